"""Machines that a release read and saved keep their inputs, and what their users typed or ignored.

freeze_read.py describes each machine. Beside each file are the duty and outcome that it had then.
"""

import json
import shutil
from dataclasses import asdict
from pathlib import Path

import FreeCAD
import pytest
from machines import reopened
from saved_values import flat

from SplineWorkbench import api
from SplineWorkbench.host.part import catalog_change

FROZEN = Path(__file__).parent / "frozen_read"
SETTINGS = ("moving", "stroke", "nuts", "gravity", "drive")
LISTS = ("supports", "loads", "masses")
# The release guessed a fixed support in these. Reading them again may put that right.
GUESSED = ("paired", "spacer", "fixed_joint")
# These leave nothing in doubt, or their users have settled it.
SOUND = ("plain", "bare", "typed", "ignored", "two_files", "assembly", "typed_stroke")
# FreeCAD 1.0 has another g than 0.20, and measures a wheel's angles from elsewhere, whichever saved
# the file. So these must give what the release gave on the FreeCAD that opens them.
BY_HOST = ("fem", "gear")


def can_open(folder):
    host = folder.name.split("-")[1]
    return [*map(int, host.split("."))] <= [*map(int, FreeCAD.Version()[:2])]


DUTIES = [path for path in sorted(FROZEN.glob("*/*.yaml")) if can_open(path.parent)]


def inputs(duty, lists=LISTS):
    """Every value by its path, in whatever order the items are listed."""
    fields = asdict(duty)
    items = {name: tuple(sorted(fields[name], key=lambda item: item["name"])) for name in lists}
    return flat({name: fields[name] for name in SETTINGS} | items)


def same_as(duty, lists=LISTS):
    return pytest.approx(inputs(duty, lists), rel=1e-5, abs=1e-6)


def recompute_all(document):
    for obj in document.Objects:
        obj.touch()
    document.recompute()


@pytest.mark.parametrize("path", DUTIES, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_read_machine_stays_as_it_was_saved(doc, tmp_path, path):
    name = path.stem
    twins = [each for each in DUTIES if each.stem == name]
    saved = api.read(twins[-1] if name in BY_HOST else path)
    outcome = json.loads(path.with_suffix(".json").read_text())["outcome"]
    for file in (f"{name}.FCStd", "library.FCStd"):
        shutil.copy(path.with_name(file), tmp_path)

    def assert_outcome(shaft):
        if name in SOUND or outcome == "fail":
            assert api.check(shaft).outcome == outcome, api.read(shaft).unread
        elif outcome != "pass":
            assert api.check(shaft).outcome != "pass"

    document = FreeCAD.openDocument(str(tmp_path / f"{name}.FCStd"))
    assert inputs(api.read(document.SplineShaft)) == same_as(saved)
    assert catalog_change(document.SplineShaft) == ""
    recompute_all(document)
    assert inputs(api.read(document.SplineShaft)) == same_as(saved)
    assert_outcome(document.SplineShaft)

    shaft = reopened(document, tmp_path / "again.FCStd").SplineShaft
    assert inputs(api.read(shaft)) == same_as(saved)
    assert_outcome(shaft)

    api.detect(shaft)
    again = api.read(shaft)
    if name == "quill":  # its guide was a bare ring, with only a name to say so
        assert (again.supports, inputs(again, ["masses"])) == ((), same_as(saved, ["masses"]))
        assert "Bush" in again.unread[0]
        return
    if name in GUESSED:
        names = [mass.name for mass in again.masses]
        assert [names.count(mass.name) for mass in saved.masses] == [1] * len(saved.masses)
        assert len(again.supports) == len(saved.supports)
        assert inputs(again, ["loads"]) == same_as(saved, ["loads"])
    else:
        assert inputs(again) == same_as(saved)
    assert_outcome(shaft)
