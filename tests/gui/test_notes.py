"""What a document has to add to a result is there, whichever way the result is reached."""

import json
from dataclasses import replace

import pytest
from gui_driver import choosing_file, press, run_command, screenshot, settle, type_into
from machines import CARRIAGE, on_an_older_catalog

from SplineWorkbench import api
from SplineWorkbench.model import read

NOTE = "The belt is taken to be slack."


@pytest.fixture
def shaft(doc, monkeypatch):
    made = read.Reading
    monkeypatch.setattr(read, "Reading", lambda *a, **k: replace(made(*a, **k), notes=(NOTE,)))
    return on_an_older_catalog(api.build(CARRIAGE, doc))


def has_both(text):
    return "SSP25A has changed" in text and NOTE in text


def test_the_api_and_its_json(shaft):
    api.sizing(shaft).MaxDeflection = 1
    remedies = [remedy.result for remedy in api.remedies(shaft, "deflection")]
    selected = api.select(shaft)
    assert remedies and selected
    for result in (api.check(shaft), *selected, *remedies):
        assert has_both(json.dumps(result.to_dict()))
    assert "sized on this machine's catalog" in selected[0].notes[1]


def test_the_panel_before_and_after_an_edit_and_its_parts_tab(shaft):
    view = run_command("Size").view
    settle(0.1)
    assert has_both(view.checks.notes.text())
    type_into(view.editor.controls["speed",].field, "900")
    assert has_both(" ".join(view.result.notes))
    view.open_tab(view.candidates)
    settle(0.1)
    screenshot("parts-notes.png")
    assert view.candidates.notes_fold.isVisible() and has_both(view.candidates.notes.text())
    press("Cancel")


def test_the_report_and_the_label(shaft, tmp_path):
    with choosing_file(tmp_path / "report.html"):
        run_command("Report")
    assert has_both((tmp_path / "report.html").read_text(encoding="utf-8"))
    label = " ".join(api.annotate(shaft)[0].LabelText)
    assert "copy of the catalog" in label
