import json

import pytest
from command_line import run_program
from sample_duties import carriage_file

from SplineWorkbench.__main__ import main
from SplineWorkbench.catalog.library import all_models

TOO_HEAVY = ("-600", "-1500")


@pytest.fixture
def run(capsys):
    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return run


def strict_json(text):
    return json.loads(text, parse_constant=pytest.fail)


def test_check_passes_with_the_lever_rules_loads(run, tmp_path):
    code, output, problems = run("check", carriage_file(tmp_path), "--json")
    result = strict_json(output)
    assert (code, result["verdict"], result["part"], problems) == (0, "pass", "SSP25A-2-800", "")
    loads = [600 * 40 / 150, 600 * 110 / 150]
    assert [nut["max_radial"] for nut in result["nuts"]] == pytest.approx(loads)


def test_a_failed_check_is_worked_through_with_remedies(run, tmp_path):
    code, output, _ = run("check", carriage_file(tmp_path, *TOO_HEAVY))
    assert (code, output.splitlines()[0]) == (1, "FAIL  SSP25A-2-800")
    assert "Bending stress: FAIL" in output
    assert "Remedy: " in output


def test_something_unread_is_never_a_pass(run, tmp_path):
    code, output, _ = run("check", carriage_file(tmp_path, "format: 1", "unread: [Spring]"))
    assert code == 1
    assert output.startswith("NOT PROVEN")
    assert "Not read from the model: Spring" in output.split("\n\n")[0]


@pytest.mark.parametrize("command", ["check", "select", "report"])
def test_bad_input_gives_2_and_only_a_cause(run, tmp_path, command):
    code, output, problems = run(command, carriage_file(tmp_path, "at: 780", "at: 900"))
    assert (code, output) == (2, "")
    assert "duty.yaml: Support 2 is off the shaft" in problems
    assert not (tmp_path / "duty.html").exists()


def test_select_filters_ranks_and_agrees_with_check(run, tmp_path):
    duty = carriage_file(tmp_path, "part: SSP25A-2-800", "length: 800")
    code, output, _ = run("select", duty, "--json", "--maker", "nb", "--shape", "flange")
    results = strict_json(output)
    verdicts = [result["verdict"] for result in results]
    assert code == 0
    assert verdicts == sorted(verdicts, reverse=True)
    assert set(verdicts) == {"pass", "fail"}
    assert not any(result["model"].startswith(("BSP", "SSPM")) for result in results)
    assert run("check", carriage_file(tmp_path, "SSP25A-2-800", results[0]["part"]))[0] == 0


def test_select_gives_1_and_the_nearest_when_none_passes(run, tmp_path):
    code, output, _ = run("select", carriage_file(tmp_path), "--max-nut-diameter", "0.75 in")
    assert code == 1
    assert output.startswith("0 of ")
    assert "FAIL" in output


def test_an_unknown_maker_is_refused(run):
    code, _, problems = run("parts", "--maker", "Ozac")
    assert code == 2
    assert "'Ozac' is not known. Use IKO, NB, Ozak, THK" in problems


def test_parts_lists_the_whole_catalog(run):
    assert len(strict_json(run("parts", "--json")[1])) == len(all_models())
    assert f"{len(all_models())} models" in run("parts")[1]


def test_part_takes_a_number_as_typed(run):
    part = strict_json(run("part", "sspf", "25a-2-t1-600", "--json")[1])
    assert (part["part_number"], part["length"], part["nuts"]) == ("SSPF25A-2-T1-600", 600, 2)
    assert "Mounting" in run("part", "SSPF25A")[1]


def test_report_writes_beside_its_input_and_never_over_it(run, tmp_path):
    duty = carriage_file(tmp_path, *TOO_HEAVY)
    assert run("report", duty)[0] == 1
    assert "FAIL: SSP25A-2-800" in (tmp_path / "duty.html").read_text(encoding="utf-8")
    assert run("report", duty, "-o", duty)[0] == 2
    assert duty.read_text().startswith("format")


def test_a_missing_catalog_folder_is_refused(run, tmp_path):
    code, _, problems = run("parts", "--catalog", tmp_path / "nowhere")
    assert code == 2
    assert "nowhere" in problems


def test_a_bad_catalog_file_is_named_and_the_rest_loads(tmp_path):
    (tmp_path / "ours.yaml").write_text("a: 1\na: 2")
    done = run_program("--catalog", tmp_path, "part", "SSP25A")
    assert done.returncode == 0
    assert "ours.yaml, line 2" in done.stderr


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp932"])
def test_any_console_can_show_a_result(tmp_path, encoding):
    duty = carriage_file(tmp_path, "{at: 20,", '{name: "軸受\\e[2J", at: 20,')
    done = run_program("check", duty, "--explain", environment={"PYTHONIOENCODING": encoding})
    assert (done.returncode, done.stderr) == (0, "")
    assert "<= 98 MPa" in done.stdout
    assert "\x1b" not in done.stdout
