"""No panel, label, drawing or message shows an internal name."""

import json

import pytest
from gui_driver import press, run_command, settle
from machines import FULL
from panel_cases import open_every_fold
from plain_words import internal_names, text_of
from sheets import words

from SplineWorkbench import api
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.catalog.part_number import PartSpec
from SplineWorkbench.geometry.sheet.notes import notes
from SplineWorkbench.gui.editing import edit
from SplineWorkbench.gui.insert.part_picker import PartPicker
from SplineWorkbench.gui.kit.qt import QtWidgets
from SplineWorkbench.gui.kit.task_panel import TaskPanel
from SplineWorkbench.host.family import kind_of
from SplineWorkbench.host.fields import NUMBER, OPTIONAL
from SplineWorkbench.language import localised
from SplineWorkbench.model.read import reading
from SplineWorkbench.report.html import report_html


def shown_on(form):
    return [
        getattr(widget, name)()
        for widget in form.findChildren(QtWidgets.QWidget)
        for name in ("text", "toolTip", "placeholderText", "title")
        if hasattr(type(widget), name)
    ]


def test_every_models_facts_and_drawing_notes():
    picker, texts = PartPicker(), []
    for model in all_models():
        picker.browser.chosen.emit(model)
        texts += [*shown_on(picker), *notes(PartSpec(model, length=300), ())]
        settle()
    assert internal_names(*texts) == set()


def test_the_panels_labels_drawing_and_report(doc):
    shaft = api.build(FULL, doc)
    sizing = api.sizing(shaft)
    sizing.setExpression("RequiredLife", "2 * 5000")
    sizing.Edited = ["MaxDeflection"]
    copy = json.loads(shaft.CatalogData)
    copy["values"]["housing_fit"] = "H6"
    shaft.CatalogData = json.dumps(copy)
    texts = [line for label in api.annotate(shaft) for line in label.LabelText]
    read = reading(shaft)
    texts.append(text_of(report_html(read.duty, api.check(shaft), read.origins)))

    panel = run_command("Size")
    panel.view.candidates.form.kind.set_value(("stroke",))  # few, as this duty is slow to rank
    for index in range(panel.view.tabs.count()):
        panel.view.tabs.setCurrentIndex(index)
        open_every_fold(panel.form)
        settle(0.2)
        texts += shown_on(panel.form)
    press("Cancel")
    for obj in {kind_of(obj): obj for obj in doc.Objects if kind_of(obj)}.values():
        if kind_of(obj) not in ("Label", "Sizing"):
            edit(obj)
            settle()
            texts += shown_on(TaskPanel.current.form)
            press("Cancel")
    texts.append(words(api.drawing(shaft)))
    assert any("Housing fit" in text for text in texts)
    assert internal_names(*texts) == set()


@pytest.mark.parametrize("wrong", ["-1e20", "5 A"])
def test_the_message_about_each_wrong_number(doc, wrong):
    shaft = api.build(FULL, doc)
    messages = []
    for obj in {kind_of(obj): obj for obj in doc.Objects if kind_of(obj)}.values():
        for field in obj.Proxy.fields:
            if field.key and field.type in (NUMBER, OPTIONAL):
                obj.setExpression(field.name, wrong)
                with pytest.raises(api.InputError) as refusal:
                    api.check(shaft)
                messages.append(localised(refusal.value))
                obj.setExpression(field.name, None)
    assert len(messages) > 25
    assert internal_names(*messages) == set()
