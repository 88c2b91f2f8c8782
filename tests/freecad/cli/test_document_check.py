"""The command line, in a plain Python, checks a saved document through FreeCADCmd."""

import json
import os
import shutil

import FreeCAD
import pytest
from command_line import run_program
from machines import on_an_older_catalog
from sample_duties import carriage_file

from SplineWorkbench import api


def save(doc, folder, **changes):
    for label, change in changes.items():
        api.build(carriage_file(folder, *change), doc).Label = label
    doc.recompute()
    path = folder / "Träger 1.FCStd"
    doc.saveAs(str(path))
    return path


def test_every_spline_is_checked_and_the_file_is_untouched(doc, tmp_path):
    path = save(doc, tmp_path, Light=(), Heavy=("-600", "-1500"))
    saved = path.read_bytes()
    done = run_program("check", path.name, "--json", cwd=tmp_path)
    assert done.returncode == 1, done.stderr
    results = {result["spline"]: result for result in json.loads(done.stdout)}
    assert [results[label]["verdict"] for label in ("Light", "Heavy")] == ["pass", "fail"]
    assert results["Light"]["nuts"][1]["max_radial"] == pytest.approx(600 * 110 / 150)
    assert run_program("report", path, "--spline", "Light").returncode == 0
    assert "PASS: SSP25A-2-800" in path.with_suffix(".html").read_text(encoding="utf-8")
    assert path.read_bytes() == saved


def test_a_broken_spline_gives_2_and_does_not_hide_the_other(doc, tmp_path):
    path = save(doc, tmp_path, Good=(), Broken=())
    doc.getObjectsByLabel("Broken")[0].PartNumber = "SSP26A-2-800"
    doc.save()
    done = run_program("check", path)
    assert done.returncode == 2
    assert "== Good ==\nPASS" in done.stdout
    assert "Broken" in done.stderr


def test_a_document_with_no_spline_is_no_pass(doc, tmp_path):
    done = run_program("check", save(doc, tmp_path))
    assert (done.returncode, done.stdout) == (2, "")
    assert "holds no spline" in done.stderr


def test_a_program_that_exits_with_0_and_no_answer_is_no_pass(doc, tmp_path):
    done = run_program("check", save(doc, tmp_path), "--freecad", shutil.which("true"))
    assert (done.returncode, done.stdout) == (2, "")
    assert "no answer" in done.stderr


@pytest.fixture
def assembly(tmp_path):
    """A file that holds one good spline, and links to the shaft of an overloaded one."""
    unit, top = FreeCAD.newDocument("Unit"), FreeCAD.newDocument("Top")
    shaft = api.build(carriage_file(tmp_path, "-600", "-1500"), unit)
    unit.saveAs(str(tmp_path / "unit.FCStd"))
    path = save(top, tmp_path, Good=())
    top.addObject("App::Link", "Bought").LinkedObject = shaft
    top.recompute()
    top.save()
    for name in (top.Name, unit.Name):
        FreeCAD.closeDocument(name)
    return path


def test_a_spline_in_a_linked_file_is_checked_with_all_its_loads(assembly):
    done = run_program("check", assembly, "--json")
    assert done.returncode == 1, done.stderr
    assert json.loads(done.stdout)[1]["nuts"][1]["max_radial"] == pytest.approx(1500 * 110 / 150)


def test_a_missing_linked_file_is_no_pass(assembly):
    assembly.with_name("unit.FCStd").unlink()
    done = run_program("check", assembly)
    assert done.returncode == 2
    assert "Bought" in done.stderr


def test_every_command_says_that_the_catalog_has_changed(doc, tmp_path):
    on_an_older_catalog(api.build(carriage_file(tmp_path), doc))
    path = save(doc, tmp_path)
    checked = json.loads(run_program("check", path, "--json").stdout)
    run_program("report", path)
    page = path.with_suffix(".html").read_text(encoding="utf-8")
    for text in (checked["notes"][0], run_program("select", path).stdout, page):
        assert "SSP25A has changed" in text


def launcher(path, body):
    """Stands in for a packager's launcher: it runs the real FreeCADCmd if it is asked rightly."""
    path.parent.mkdir(parents=True, exist_ok=True)
    console = shutil.which("freecadcmd") or shutil.which("FreeCADCmd")
    path.write_text(f'#!/bin/bash\nscript=${{@: -1}}\n{body} && exec {console} "$script"\n')
    path.chmod(0o755)
    return path


def appimage(home):
    return launcher(home / "FreeCAD.AppImage", "[[ $1 == freecadcmd ]]")


def confined_to(folder):
    """Neither the job nor the package that it loads lies outside the folder."""
    return f'[[ $script == {folder}/* ]] && grep -q \'"package": "{folder}/\' "$script"'


def snap(home):
    real = launcher(home / "snapd" / "snap", confined_to(home / "snap/freecad/common"))
    for name in ("freecad", "freecad.cmd"):
        (home / name).symlink_to(real)
    return home / "freecad"


def flatpak(home):
    asked = f'[[ "$1 $2 $3" == "run --command=FreeCADCmd --filesystem={home}" ]]'
    launcher(home / "bin/flatpak", f"{asked} && {confined_to(home / '.var/app')}")
    return launcher(home / "org.freecad.FreeCAD", "false")


def window(home):
    return shutil.which("freecad") or shutil.which("FreeCAD")


def window_alone(home):
    return launcher(home / "cad", f'exec {window(home)} "$@"')


@pytest.mark.parametrize("install", [appimage, snap, flatpak, window, window_alone])
def test_each_kind_of_installation_gives_the_verdict(doc, tmp_path, install):
    path = save(doc, tmp_path, Light=())
    environment = {"HOME": str(tmp_path), "PATH": f"{tmp_path}/bin:{os.environ['PATH']}"}
    done = run_program("check", path, "--freecad", install(tmp_path), environment=environment)
    assert (done.returncode, done.stdout[:16]) == (0, "== Light ==\nPASS"), done.stderr


def test_no_argument_for_freecad_is_other_than_ascii_as_windows_needs(doc, tmp_path):
    home = tmp_path / "Jürgen 山田"
    home.mkdir()
    path = save(doc, home, Light=())
    console = launcher(tmp_path / "FreeCADCmd.exe", "! LC_ALL=C grep -q '[^ -~]' <<< \"$*\"")
    arguments = ("report", path.name, "-o", "Prüfung.html", "--freecad", console)
    done = run_program(*arguments, environment={"TMPDIR": str(home)}, cwd=home)
    assert done.returncode == 0, done.stderr
    assert "PASS: SSP25A-2-800" in (home / "Prüfung.html").read_text(encoding="utf-8")


def test_a_report_never_replaces_a_model(doc, tmp_path):
    path = save(doc, tmp_path, Light=())
    other = shutil.copy(path, tmp_path / "model.FCStd")
    assert run_program("report", path, "-o", other).returncode == 2
    assert other.read_bytes() == path.read_bytes()


def test_the_api_never_replaces_a_model(doc, tmp_path):
    path = save(doc, tmp_path, Light=())
    saved = path.read_bytes()
    for export, source in ((api.export_duty, doc.SplineShaft), (api.export_order_list, doc)):
        with pytest.raises(api.InputError, match="ends in"):
            export(source, path)
    assert path.read_bytes() == saved
