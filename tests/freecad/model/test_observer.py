"""The one document observer, and what is kept for each open document."""

import FreeCAD
import pytest
from checkout import PROJECT
from machines import reopened

from SplineWorkbench.host import observer
from SplineWorkbench.host.state import state_of


class Listener:
    def __init__(self, action):
        self.action = action

    def slotCreatedObject(self, obj):
        self.action(self, obj.Name)


@pytest.fixture
def listen():
    listeners = []

    def add(listener):
        listeners.append(listener)
        observer.subscribe(listener)

    yield add
    for listener in listeners:
        observer.unsubscribe(listener)


def test_listeners_hear_in_order_though_one_fails_or_leaves(doc, listen):
    heard = []
    first = Listener(lambda _, name: heard.append(f"first {name}"))
    listen(first)
    listen(Listener(lambda *_: 1 / 0))
    listen(Listener(lambda own, name: (heard.append(f"once {name}"), observer.unsubscribe(own))))
    listen(Listener(lambda _, name: heard.append(f"last {name}")))
    listen(first)
    doc.addObject("Part::Box", "A")
    doc.addObject("Part::Box", "B")
    assert heard == ["first A", "once A", "last A", "first B", "last B"]


def test_what_is_known_of_a_document_lasts_until_all_have_heard_that_it_closes(doc, listen):
    name, seen = doc.Name, []

    class Closing:
        def slotDeletedDocument(self, document):
            seen.append(set(state_of(document).unchecked))

    listen(Closing())
    state_of(doc).unchecked.add("SplineSizing")
    FreeCAD.closeDocument(name)
    assert seen == [{"SplineSizing"}]
    assert state_of(FreeCAD.newDocument(name)).unchecked == set()


def test_an_edit_is_noted_but_not_opening_recomputing_or_renaming(doc, tmp_path):
    for name in ("Edited", "Renamed", "Driven"):
        doc.addObject("Part::Box", name)
    doc.Driven.setExpression("Length", "Edited.Length")
    doc.recompute()
    doc = reopened(doc, tmp_path / "boxes.FCStd")
    assert state_of(doc).edited == set()
    doc.Edited.Length = 20
    doc.Renamed.Label, doc.Renamed.Visibility = "Other", False
    doc.recompute()
    assert state_of(doc).edited == {"Edited"}


def test_there_is_no_other_observer():
    sources = (PROJECT / "SplineWorkbench").rglob("*.py")
    found = [path.name for path in sources if "addDocumentObserver" in path.read_text("utf-8")]
    assert found == ["observer.py"]
