"""With a compiled translation installed, no English is left in a panel or a label."""

import FreeCAD
import FreeCADGui
import pytest
from gui_driver import press, run_command, screenshot, settle
from machines import FULL
from made_up_language import english_in, release
from panel_cases import open_every_fold, overflowing
from real_input import wait_until

from SplineWorkbench import api
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.duty.job import Job, Payload
from SplineWorkbench.gui.commands import table
from SplineWorkbench.gui.editing import edit
from SplineWorkbench.gui.kit.qt import QtWidgets
from SplineWorkbench.gui.kit.task_panel import TaskPanel
from SplineWorkbench.gui.preferences import PreferencesPage
from SplineWorkbench.gui.workbench import add_translations
from SplineWorkbench.host.family import kind_of, shafts
from SplineWorkbench.sizing.filters import Filters

# The user's own names, and the catalogs' titles.
KEPT = [
    "Guide",
    "Gripper",
    "Push",
    "Cable",
    "Neck",
    "out",
    "back",
    "<qt>",
    "</qt>",
    "Ozak",
    "&quot",
]
KEPT += {model.source for model in all_models()}


@pytest.fixture(scope="module", autouse=True)
def translated(tmp_path_factory):
    FreeCADGui.activateWorkbench("SplineWorkbench")
    add_translations(release(tmp_path_factory.mktemp("translations")).parent)
    FreeCADGui.setLocale("German")
    yield
    FreeCADGui.setLocale("English")


def english_on(form, also=()):
    open_every_fold(form)
    settle(0.4)
    texts = [form.windowTitle()]
    for widget in form.findChildren(QtWidgets.QWidget):
        for name in ("text", "toolTip", "placeholderText", "title"):
            texts.append(getattr(widget, name)() if hasattr(type(widget), name) else "")
        if isinstance(widget, QtWidgets.QComboBox):
            texts += map(widget.itemText, range(widget.count()))
    return english_in("\n".join(texts).replace("\u200b", ""), but=[*KEPT, *also])


def test_the_sizing_panel_and_the_labels(doc):
    labels = api.annotate(api.build({**FULL, "rpm": 6000, "cycle": FULL["cycle"][::-1]}, doc))
    assert (
        english_in(" ".join(line for x in labels for line in (x.Label, *x.LabelText)), KEPT)
        == set()
    )
    panel = run_command("Size")
    for index in range(panel.view.tabs.count()):
        panel.view.tabs.setCurrentIndex(index)
        assert english_on(panel.form) == set()
        assert not overflowing(panel.form)
        screenshot(f"translated-{index}.png")


def test_every_editor(doc):
    api.build(FULL, doc)
    run_command("ShaftEnd")
    press("Ok")
    for obj in filter(kind_of, doc.Objects):
        edit(obj)
        assert english_on(TaskPanel.current.form) == set(), obj.Label
        press("Cancel")


def test_read_model_on_an_example():
    run_command("Example_lifter")
    document = FreeCAD.ActiveDocument
    named_by_the_user = [obj.Label for obj in document.Objects if not kind_of(obj)]
    assert api.sizing(shafts(document)[0]).Verdict == "PASS"  # for expressions, in any language
    assert (
        english_on(run_command("ReadModel").form, [*named_by_the_user, "Steel", "Aluminium"])
        == set()
    )


def test_the_design_panel_and_its_table(doc):
    panel = run_command("Design")
    job = Job("carriage", 0.0, 200.0, 1.0, payload=Payload(5.0))
    panel.view.show_job(job, Filters(makers=("NB",), shapes=("flange",)))
    wait_until(panel.view.answers.isVisible, 120)
    makers = {model.maker for model in all_models()}
    assert english_on(panel.form) | english_on(panel.view.answers, makers) == set()


def test_the_commands_and_the_preferences():
    groups = (*table._toolbar_groups(), *table._menu_only_groups(), table._examples())
    assert english_in(" ".join(f"{c.text} {c.tip}" for group in groups for c in group)) == set()
    page = PreferencesPage()
    assert english_on(page.form) == set()
