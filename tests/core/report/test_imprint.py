"""A report says whose it is, and can be signed."""

import re
from datetime import date
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest
from checkout import PROJECT
from sample_duties import carriage_file

from SplineWorkbench import __version__, api
from SplineWorkbench.cli.program import run
from SplineWorkbench.report import html
from SplineWorkbench.report.imprint import Imprint
from SplineWorkbench.report.markup import table


@pytest.fixture
def report(tmp_path, monkeypatch):
    monkeypatch.setattr(html, "_drawings", lambda duty: ("", ""))  # slow, and tested elsewhere
    duty = api.read(carriage_file(tmp_path))
    return lambda imprint: html.report_html(duty, api.check(duty), imprint=imprint)


def entries(page):
    pairs = re.findall(r'"caption"[^>]*>([^<]*)</td><td class="entry"[^>]*>([^<]*)<', page)
    return [(caption, unescape(entry).strip()) for caption, entry in pairs]


def test_the_addon_and_the_package_have_the_version_of_the_code():
    assert ElementTree.parse(PROJECT / "package.xml").findtext("{*}version") == __version__
    assert 'attr = "SplineWorkbench.__version__"' in (PROJECT / "pyproject.toml").read_text("utf-8")


def test_the_report_says_whose_it_is(report):
    imprint = Imprint("搬送機 <2>", "Автор", "R & D", "lift.FCStd", date(2031, 2, 3))
    assert entries(report(imprint)) == [
        *(("Project", "搬送機 <2>"), ("Date", "2031-02-03"), ("File", "lift.FCStd")),
        *(("Made with", f"Spline Workbench {__version__}"), ("Company", "R & D")),
        *(("Author", "Автор"), ("Date", ""), ("Signature", "")),
        *(("Checked", ""), ("Date", ""), ("Signature", "")),
        *(("Approved", ""), ("Date", ""), ("Signature", "")),
    ]


def test_what_is_unknown_is_a_line_to_fill_in(report):
    before = date.today().isoformat()
    filled = {caption: entry for caption, entry in entries(report(None)) if entry}
    assert filled.keys() == {"Date", "Made with"}
    assert before <= filled["Date"] <= date.today().isoformat()


def test_a_printed_page_has_its_number_and_no_name_breaks_the_footer(report):
    page = report(Imprint('5" \\ </style>\n<i>', date=date(2031, 2, 3)))
    style = re.search(r"<style>\s(@page.*?)</style>", page, re.DOTALL)[1]
    assert 'content: "Page " counter(page) " of " counter(pages);' in style
    footer = re.search('bottom-left { content: "([^"]*)";', style)[1]
    shown = re.sub(r"\\(\w{6}) ", lambda code: chr(int(code[1], 16)), footer)
    assert shown == '5" \\ </style> <i> · SSP25A-2-800 · 2031-02-03'


def test_only_what_is_given_replaces_what_is_known():
    assert Imprint("A", "B").given(project=None, author="") == Imprint("A", "")


def test_an_old_edition_is_told_once_and_beside_the_verdict(monkeypatch):
    monkeypatch.setattr(html, "_drawings", lambda duty: ("", ""))
    duty = api.read({"format": 1, "part": "NS2020 +300L", "moving": "shaft", "nuts": [100]})
    page, said = html.report_html(duty, api.check(duty)), "from the 2006 edition"
    assert page.count(said) == 1
    assert page.index(said) < page.index("Approved")


def test_the_command_line_heads_a_duty_files_report(tmp_path, monkeypatch):
    monkeypatch.setattr(html, "_drawings", lambda duty: ("", ""))
    path = carriage_file(tmp_path)
    run(["report", str(path), "--project", "Palletiser", "-o", str(tmp_path / "r.html")])
    found = dict(entries((tmp_path / "r.html").read_text("utf-8")))
    assert (found["Project"], found["Author"], found["File"]) == ("Palletiser", "", Path(path).name)


def test_an_origin_that_all_rows_share_is_said_once():
    def shown(*origins):
        rows = [["Load", "Origin"], *(["a", origin] for origin in origins)]
        return re.findall('class="small"[^>]*>([^<]*)', table(rows, underneath="Origin"))

    assert shown("typed", "typed") == ["Origin, of each: typed"]
    assert shown("typed", "", "FEM") == ["Origin: typed", "Origin: FEM"]
