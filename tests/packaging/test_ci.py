"""The CI script and scripts/test, in a copy whose suites and checkers are short stand-ins."""

import os
import shutil
import subprocess
import sys

import pytest
from checkout import PROJECT

# Waits, for at most ten seconds, until the other lane has made a file.
MEET = "touch {0}; for _ in $(seq 200); do [ -e {1} ] && break; sleep 0.05; done; [ -e {1} ]"
STAND_INS = {
    "scripts/test": '[ "$1" = --install ] && exec touch installed; echo "a1 $1"; '
    f"{MEET.format('a', 'b')} || exit 9; echo a2 >&2; echo '3 passed'",
    "scripts/freecad-1.0": '[ -e installed ] || exit 9; echo "b1 $2 $4"; '
    f"{MEET.format('b', 'a')} || exit 9; echo b2 >&2; echo '4 passed'",
    "scripts/example": "echo example",
    ".venv/bin/mypy": "echo mypy",
    ".venv/bin/ruff": 'echo "ruff $1"',
}


def start(folder, changed=(), command=(".ci/run",)):
    for name, body in (STAND_INS | dict(changed)).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(f"#!/bin/sh\n{body}\n")
        (folder / name).chmod(0o755)
    (folder / ".ci").mkdir()
    for name in ("scripts/lanes.sh", command[0]):
        shutil.copy(PROJECT / name, folder / name)
    common = f"project={folder}; need_packages() {{ :; }}; need_test_packages() {{ :; }}\n"
    (folder / "scripts" / "common.sh").write_text(common)
    environment = {name: value for name, value in os.environ.items() if name != "LANES"}
    return subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True)


def test_two_suites_run_at_once_and_each_output_stays_whole(tmp_path):
    run = start(tmp_path)
    printed, _ = run.communicate()
    assert run.returncode == 0, printed
    parts = ("headless tests/freecad", "headless tests/core", "headless tests/core/design")
    suites = [
        f"b1 {part}\nb2\n4 passed"
        for part in (*parts, "gui tests/gui", "gui tests/freecad/documents")
    ]
    suites.append("a1 --all\na2\n3 passed")
    for output in (*suites, "example", "mypy", "ruff check", "ruff format"):
        assert printed.count(f" s\n{output}\n") == 1


@pytest.mark.parametrize("name", STAND_INS)
def test_any_failure_fails_the_run_and_the_rest_still_run(tmp_path, name):
    run = start(tmp_path, {name: f"{STAND_INS[name]}; exit 3"})
    printed, _ = run.communicate()
    summary = printed.partition("All jobs")[2]
    assert run.returncode == 1
    assert "FAILED (exit code 3)" in summary
    assert summary.count("passed") + summary.count("FAILED") == 10


def test_a_failed_install_starts_no_job(tmp_path):
    run = start(tmp_path, {"scripts/test": "exit 100"})
    assert (run.communicate()[0], run.returncode) == ("", 100)


def test_a_run_that_is_stopped_shows_how_far_it_got(tmp_path):
    slow = f"echo so far; {MEET.format('b', 'a')}; echo ready >ready; sleep 60"
    subprocess.run(["mkfifo", tmp_path / "ready"], check=True)
    run = start(tmp_path, {"scripts/freecad-1.0": slow})
    (tmp_path / "ready").read_text()
    run.terminate()
    assert "STOPPED\nso far\n" in run.communicate()[0]
    assert run.returncode == 143


@pytest.mark.parametrize(("options", "runs", "sampled"), [((), 4, 4), (("--all",), 4, 0)])
def test_the_test_script_runs_every_suite_and_fails_if_one_does(tmp_path, options, runs, sampled):
    stand_ins = {
        "requirements-dev.txt": "",
        ".venv/bin/pip": "",
        ".venv/bin/python": '[ "$1" != -m ] || echo "ran $*"',
        "scripts/pytest-in": 'echo "ran $*"; [ "$1" = headless ]',
    }
    run = start(tmp_path, stand_ins, ("scripts/test", *options))
    printed, _ = run.communicate()
    assert (run.returncode, printed.count("\nran "), printed.count("--sample")) == (
        1,
        runs,
        sampled,
    )
    for suite in (PROJECT / "tests").iterdir():
        assert f"tests/{suite.name}" in printed or not any(suite.rglob("test_*.py"))


SWEEPS = """
import pytest
each = pytest.mark.parametrize("n", range(50))
@each
def test_first(n): pass
@each
def test_second(n): pass
def test_alone(): pass
"""


def test_a_sample_has_every_test_and_always_the_same_cases(tmp_path):
    shutil.copy(PROJECT / "tests" / "conftest.py", tmp_path)
    (tmp_path / "test_sweeps.py").write_text(SWEEPS)

    def collected(*options):
        command = [sys.executable, "-m", "pytest", "--collect-only", "-q", *options]
        lines = subprocess.check_output(command, cwd=tmp_path, text=True).splitlines()
        return [line.partition("::test_")[2] for line in lines if "::" in line]

    assert len(collected()) == 101
    *first, third, fourth, alone = sample = collected("--sample=2")
    assert [name.replace("first", "second") for name in first] == [third, fourth]
    assert alone == "alone"
    assert collected("--sample=2") == sample
