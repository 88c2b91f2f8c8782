import os

import pytest

from SplineWorkbench.errors import InputError
from SplineWorkbench.inputs.atomic import write_atomic
from SplineWorkbench.inputs.csv_file import read_csv
from SplineWorkbench.inputs.text import read_text
from SplineWorkbench.inputs.yaml_file import parse_yaml

WESTERN, JAPANESE = "Größe: 5 N·m, 40 °C, café\n", "軸受: 5 N・m, 40 ℃\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((JAPANESE, e) for e in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32")),
        (JAPANESE, "cp932"),
        ("t: 40 °C\n", "cp932"),
        (WESTERN, "cp1252"),
        ("t: 5 N·m, 40 °C\n", "cp1252"),
    ],
)
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, text, encoding, line_end):
    (tmp_path / "f").write_bytes(text.replace("\n", line_end).encode(encoding))
    assert read_text(tmp_path / "f") == text


def test_a_missing_or_binary_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.yaml: cannot be read"):
        read_text(tmp_path / "gone.yaml")
    (tmp_path / "book.xlsx").write_bytes(b"PK\x03\x04\0\0\0\0\xff\xfe\0")
    with pytest.raises(InputError, match=r"book\.xlsx: this is not a text file"):
        read_text(tmp_path / "book.xlsx")


def test_yaml_traps_keep_their_plain_meaning():
    data = parse_yaml("a: 0350\nb: 3.5e2\nc: 1:30\nd: no\ne: [0,5,0]\nf: 2024-01-02", "f")
    assert data == {
        "a": "0350",
        "b": 350,
        "c": "1:30",
        "d": "no",
        "e": [0, 5, 0],
        "f": "2024-01-02",
    }
    assert data.lines["d"] == 4


def test_tabs_aliases_and_merges():
    assert parse_yaml('{\n\t"a":\t["\\ud83d\\ude00"]\n}', "f") == {"a": ["😀"]}
    assert parse_yaml("a:\n\tb: 1", "f") == {"a": {"b": 1}}
    assert parse_yaml("a: &x {p: 1, q: 2}\nb: {q: 3, <<: *x}", "f")["b"] == {"p": 1, "q": 3}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\na: 2", "line 2: the key 'a' is repeated from line 1"),
        ("a: [0,5, 0]", "line 1: '0,5' is ambiguous"),
        ("a: [0, -9,81, 0]", "'-9,81' is ambiguous"),
        ("a: {at: 20,5, type: simple}", "'20,5' is ambiguous"),
        ("a: 1\n---\na: 2", "second document"),
        ("a: !!python/name:math.pi ''", "tag .* is not allowed"),
        ("a: &x [*x]", "no anchor"),
        ("a:\n  b: 1\n\tc: 2", "line 3: .*spaces, not tabs"),
        ("a: [1, 2\nb: 3", "line 2: not YAML"),
    ],
)
def test_yaml_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_yaml(text, "f")


def table(tmp_path, text):
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    return read_csv(tmp_path / "t.csv", ["model", "mass", "C"])


def test_csv_from_a_european_spreadsheet(tmp_path):
    rows = table(
        tmp_path, "sep=;\nOur parts, 2026;;\n;;\nMODEL;Mass (kg);C\nA;0,5;1,250\n;;\nB;2\n"
    )
    assert [(row.line, row.cells) for row in rows] == [
        (5, {"MODEL": "A", "Mass (kg)": "0.5", "C": "1.250"}),
        (7, {"MODEL": "B", "Mass (kg)": "2", "C": ""}),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("model,mass\nA,0,5", "line 2: '5' is in a column with no heading"),
        ("model;mass;C\nA;0,5;1.250", "line 2, C: '1.250' is ambiguous"),
        ("model,mass,Mass\n", "repeated"),
        ('model,mass\n"A,1\nB,2', "line 2: not CSV"),
        ("x,y\n1,2", "no header"),
    ],
)
def test_csv_refusals(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        table(tmp_path, text)


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    path = tmp_path / "duty.yaml"
    write_atomic(path, "old")

    def disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(InputError, match="No space left"):
        write_atomic(path, "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_write_keeps_links_and_permissions(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.write_text("old")
    real.chmod(0o640)
    link.symlink_to(real)
    write_atomic(link, "N·m")
    assert (real.read_bytes(), real.stat().st_mode & 0o777) == ("N·m".encode(), 0o640)


def test_a_stray_byte_does_not_garble_utf8(tmp_path):
    (tmp_path / "f").write_bytes(WESTERN.encode() + b"\xe9")
    assert read_text(tmp_path / "f") == WESTERN + "\ufffd"


def test_comment_rows_are_skipped_but_a_spreadsheets_errors_are_not(tmp_path):
    rows = table(tmp_path, "model,mass\n# old,1\n#REF!,2")
    assert [row.cells["model"] for row in rows] == ["#REF!"]


@pytest.mark.parametrize(
    ("code_page", "text"),
    [
        ("cp1251", "Опора 20 °C"),
        ("cp1250", "Łożysko 20 °C"),
        ("cp949", "베어링"),
        ("cp936", "轴承"),
    ],
)
def test_a_file_in_the_machines_own_code_page(tmp_path, monkeypatch, code_page, text):
    monkeypatch.setattr("locale.getencoding", lambda: code_page, raising=False)
    path = tmp_path / "names.csv"
    for saved, encoding in ((text, code_page), (text, "utf-8"), ("ベアリング", "cp932")):
        path.write_bytes(saved.encode(encoding))
        assert read_text(path) == saved


def test_a_file_that_a_viewer_holds_is_kept_and_the_message_says_to_close_it(tmp_path, monkeypatch):
    path = tmp_path / "report.pdf"
    write_atomic(path, "old")

    def as_on_windows(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "replace", as_on_windows)
    with pytest.raises(InputError, match=r"report\.pdf: .*open in another program, close it"):
        write_atomic(path, "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
