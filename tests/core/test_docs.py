"""The manual's commands run as they are printed, and its links lead somewhere."""

import math
import re
import shlex

import pytest
from checkout import PROJECT
from command_line import run_program
from manual import PAGES, samples

from SplineWorkbench import api
from SplineWorkbench.duty import records

COMMANDS = [
    command
    for page in PAGES
    for command in re.findall(r"python3 -m SplineWorkbench ([^`\n]+)", page.read_text("utf-8"))
]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_runs(tmp_path, command):
    (tmp_path / "duty.yaml").write_text(samples("duty-file.md", "yaml")[0], "utf-8")
    (tmp_path / "job.yaml").write_text(samples("duty-file.md", "yaml")[-1], "utf-8")
    (tmp_path / "catalog").mkdir()
    (tmp_path / "catalog" / "house.csv").write_text(samples("own-parts.md", "csv")[0], "utf-8")
    done = run_program(*shlex.split(command), cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_samples_need_nothing_but_the_api(page):
    lines = "".join(samples(page.name, "python")).splitlines()
    assert {line for line in lines if "SplineWorkbench" in line} <= {
        "from SplineWorkbench import api"
    }


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_a_heading(page):
    for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_readme_lists_every_page_of_a_short_manual():
    listed = re.findall(r"^\|.*?\]\(docs/(.*?\.md)\)", PAGES[0].read_text("utf-8"), re.MULTILINE)
    assert sorted(listed) == [page.name for page in PAGES[1:]]
    assert len(listed) <= 14


def test_maintainers_commands_are_on_the_development_page_alone():
    command = re.compile(r"scripts[/.]\w|benchmarks/|pytest|\.venv")
    named = [page.name for page in PAGES[1:] if command.search(page.read_text("utf-8"))]
    assert named == ["development.md"]


def test_the_example_by_hand_adds_up_and_agrees_with_the_product(tmp_path):
    page = (PROJECT / "docs" / "method.md").read_text("utf-8")
    example = page.partition("## An example by hand")[2].partition("\n## ")[0]
    (tmp_path / "duty.yaml").write_text(samples("method.md", "yaml")[0], "utf-8")
    result = api.check(tmp_path / "duty.yaml")
    rows = [line.split("|")[1:-1] for line in example.splitlines() if line.startswith("| ")][1:]
    as_python = str.maketrans({"×": "*", "−": "-", "²": "**2", "³": "**3", "√": "sqrt", "π": "pi"})
    compared = 0
    for step, _, working, figure, limit in ([cell.strip() for cell in row] for row in rows):
        printed = pytest.approx(float(figure.split()[0]), rel=5e-4)
        assert eval(working.translate(as_python), dict(vars(math))) == printed, step
        if step.startswith("`"):
            check = result[step.strip("`")]
            assert check.value == printed, step
            assert check.limit == (float(limit[1:]) if limit else None), step
            compared += 1
    assert compared >= 8
    governing = result.governing
    assert f"verdict is {result.outcome.upper()}" in example
    assert f"{governing.name} governs at {100 * governing.utilisation:.0f} %" in example


def test_the_manual_lists_every_property_of_an_input():
    """`python3 -m scripts.list_properties` renews that table."""
    page = (PROJECT / "docs" / "model.md").read_text("utf-8")
    kinds = (
        records.Duty,
        *(kind for each in records.lists_of(records.Duty) for kind in each.holds),
    )
    saved = [each for kind in kinds for each in records.values_of(kind) if each.saved is not None]
    assert [each.property_name for each in saved if f"`{each.property_name}" not in page] == []
