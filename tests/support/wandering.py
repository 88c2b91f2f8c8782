"""Random work on two files, each with a machine that has been read. B may link to A."""

import math
import random
from contextlib import suppress

import FreeCAD
from level_axis import ASSEMBLY, LEVEL, at, link, settle
from two_files import close_all, labelled_axis, saved, step

from SplineWorkbench import api
from SplineWorkbench.host.family import kind_of, shafts, sizings
from SplineWorkbench.host.state import state_of
from SplineWorkbench.report.wording import outcome_label

NUMBERS = ("SSP25A-1-600", "SSP25A-2-600", "SSPF25A-1-600", "SSP25A-1-700", "SSP20A-1-600")
EDITS = ("insert", "swap", "move", "move", "weigh", "link", "copy", "delete", "read", "add")
EDITS += ("merge", "relink", "relink", "bind", "bind", "retype", "retype")
# What each cell may hold: a part number, a stroke, a mass and a force.
CELLS = {
    "A1": [f"'{number}" for number in NUMBERS],
    "B1": ["=0 mm", "=60 mm", "=100 mm"],
    "C1": ["'1 kg", "'30 kg", "'150 kg"],
    "D1": ["=-200 N", "=-3 kN", "=5 kg"],
}
BINDINGS = (
    ("SplineShaft", "PartNumber", "Sheet.A1"),
    ("SplineSizing", "Stroke", "Sheet.B1"),
    ("Carriage", "Mass", "Sheet.C1"),
    ("SplineLoad", "ForceY", "Sheet.D1"),
    ("BearingB", "Placement.Base.z", "580 mm - SplineSizing.Stroke"),
)
STEPS = 16  # FreeCAD keeps 20


def design(document):
    """What the user has made. Results and labels are not part of it."""
    return {
        obj.Name: (
            [round(value, 4) + 0.0 for value in obj.Placement.toMatrix().A]
            if hasattr(obj, "Placement")
            else None,
            getattr(obj, "PartNumber", None) if kind_of(obj) == "Shaft" else None,
            getattr(obj, "Mass", None) if obj.TypeId == "Part::Feature" else None,
            obj.getLinkedObject(False).FullName,
            getattr(obj.getParentGeoFeatureGroup(), "Name", None),
        )
        for obj in document.Objects
        if kind_of(obj) != "Label"
    }


def results(document):
    return {each.Name: (each.Verdict, each.Message) for each in sizings(document)}


def fresh(shaft):
    """The verdict and the utilisation, from nothing that was remembered."""
    state = state_of(shaft.Document)
    kept, state.surveys = state.surveys, {}
    try:
        result = api.check(shaft)
        return outcome_label(result), result.governing.utilisation
    except api.InputError:
        return "NO VERDICT", None
    finally:
        state.surveys = kept


def bind(document, name, path, expression):
    if (obj := document.getObject(name)) and document.getObject("SplineSizing"):
        with suppress(RuntimeError):  # FreeCAD refuses a circle
            obj.setExpression(path, expression)


class Wanderer:
    def __init__(self, seed, folder):
        self.random, self.log = random.Random(seed), []
        self.files = [saved(name, folder) for name in "AB"]
        has_assembly = int(FreeCAD.Version()[0]) and seed % 2
        for document in self.files:
            is_assembly = has_assembly and self.random.random() < 0.7
            sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
            for cell, texts in CELLS.items():
                sheet.set(cell, texts[0])
            labelled_axis(document, ASSEMBLY if is_assembly else "App::Part")
        driven = self.random.choice(self.files)
        for binding in BINDINGS:
            bind(driven, *binding)
        driven.recompute()
        driven.clearUndos()
        self.library = str(folder / "library.FCStd")
        driven.saveCopy(self.library)
        self.note_start()

    def note_start(self):
        for document in self.files:
            document.UndoMode = 1
            settle(document)
        self.start = [(design(each), results(each)) for each in self.files]

    def wander(self):
        for _ in range(STEPS):
            document = self.random.choice(self.files)
            action = self.random.choice((*EDITS, "undo", "undo", "undo", "redo", "redo", "save"))
            if self.random.random() < 0.04:
                self.reopen()
            else:
                self.act(document, action)
            self.check_verdicts()
        self.undo_everything()

    def act(self, document, action):
        a, b = self.files
        other = b if document == a else a
        is_linked = a in b.OutList
        # FreeCAD itself recomputes, with a parent, what is still touched in a linked file.
        is_pending = other == a and any("Touched" in obj.State for obj in a.Objects)
        before = design(other), other.UndoNames, other.RedoNames, results(other)
        when = self.random.choice(("inside", "inside", "after", "never"))
        if action in ("bind", "retype"):  # FreeCAD cannot undo what an expression sets later
            when = "inside"
        self.log.append([document.Label, action, when])
        if action in EDITS:
            with step(document, action):
                getattr(self, action)(document)
                if when == "inside":
                    document.recompute()
        elif action == "save":
            document.save()
        elif getattr(document, f"{action.title()}Count"):
            getattr(document, action)()
        if when == "after":
            document.recompute()
        if FreeCAD.GuiUp:
            from gui_driver import settle as let_timers_fire

            let_timers_fire()
        is_linked = is_linked or a in b.OutList
        after = design(other), other.UndoNames, other.RedoNames, results(other)
        if not is_linked or (other == a and not is_pending):
            assert after == before
        elif other == b:
            assert after[:3] == before[:3]
        if when == "after" or (when == "inside" and action in EDITS):
            assert "OUT OF DATE" not in [each.Verdict for each in sizings(document)]

    def check_verdicts(self):
        for sizing in (each for document in self.files for each in sizings(document)):
            assert sizing.Shaft is not None
            for label in sizing.Group:
                if getattr(label, "Role", "") == "verdict":
                    assert label.LabelText[1] == sizing.Verdict
            assert sizing.Passes == (sizing.Verdict == "PASS")
            if sizing.Verdict != "OUT OF DATE":
                verdict, used = fresh(sizing.Shaft)
                assert sizing.Verdict == verdict, (sizing.FullName, sizing.Message)
                assert used is None or math.isclose(sizing.Utilisation, used, rel_tol=1e-6)

    def undo_everything(self):
        self.log.append("undo everything")
        for document in self.files[::-1]:
            while document.UndoCount:
                document.undo()
                self.check_verdicts()
        for document, (made, shown) in zip(self.files, self.start, strict=True):
            document.recompute()
            assert design(document) == made
            assert results(document) == shown
            assert document.UndoCount == 0

    def reopen(self):
        self.log.append("reopen")
        for document in self.files:
            document.save()
        paths = [each.FileName for each in self.files]
        close_all()
        self.files = [FreeCAD.openDocument(path) for path in paths]
        if FreeCAD.GuiUp:
            from gui_driver import settle as let_timers_fire

            let_timers_fire(0.05)
        self.check_verdicts()
        self.note_start()

    def pick(self, objects):
        """One of them, or None."""
        chosen = self.random.choice(list(objects) or [None])
        self.log[-1].append(chosen and chosen.Name)
        return chosen

    def spot(self):
        turn = self.random.choice((None, LEVEL))
        return at(400 * self.random.randint(1, 30), turn=turn)

    def parts(self, document):
        return [
            obj
            for obj in document.Objects
            if obj.TypeId in ("Part::Feature", "App::Link") or kind_of(obj) in ("Shaft", "Nut")
        ]

    def insert(self, document):
        parent = self.random.choice((document, document.Machine))
        api.insert(self.random.choice(NUMBERS), parent, self.spot())

    def swap(self, document):
        if shaft := self.pick(shafts(document)):
            shaft.PartNumber = self.random.choice(NUMBERS)

    def move(self, document):
        obj = self.pick([*self.parts(document), document.Machine])
        by = at(z=self.random.choice((-15, 8, 40)))
        obj.Placement = (
            at(turn=LEVEL).multiply(obj.Placement)
            if obj == document.Machine
            else obj.Placement.multiply(by)
        )

    def weigh(self, document):
        if obj := self.pick(document.findObjects("Part::Feature", "Carriage.*")):
            obj.Mass = self.random.choice(("1 kg", "30 kg", "150 kg"))

    def link(self, document):
        source = self.random.choice((self.files[0], document)).Machine
        link(document, source, self.spot())

    def copy(self, document):
        obj = self.pick(
            [document.Machine, *shafts(document), *document.findObjects(Name="Spline(Nut|Mass).*")]
        )
        made = document.copyObject(obj, obj == document.Machine)
        if kind_of(made) in ("", "Shaft"):
            made.Placement = self.spot()

    def delete(self, document):
        items = document.findObjects(Name="Spline(Support|Mass|Load|Label).*")
        if obj := self.pick([*self.parts(document), *self.random.sample(items, len(items) // 3)]):
            document.removeObject(obj.Name)

    def read(self, document):
        if shaft := self.pick(shafts(document)):
            try:
                api.detect(shaft)
                api.annotate(shaft)
            except api.InputError:
                self.log[-1].append("refused")

    def add(self, document):
        shaft, part = (
            self.pick(shafts(document)),
            self.pick(document.findObjects("Part::Feature", "Carriage.*")),
        )
        if shaft and part:
            api.add(shaft, "Load", (part, ""), ForceY=-200)

    def merge(self, document):
        """The machine that expressions drive, as it was at first. It is put out of the way."""
        before = set(document.Objects)
        document.mergeProject(self.library)
        for obj in document.findObjects("App::Part"):
            if obj not in before:
                obj.Placement = self.spot()

    def relink(self, document):
        """A Link gets another source. With no Link, a Link takes the place of the carriage."""
        homes = (self.files[0], document)
        if made := self.pick(document.findObjects("App::Link")):
            name = "Carriage.*" if made.getParentGeoFeatureGroup() else "Machine.*"
            made.LinkedObject = self.pick(o for home in homes for o in home.findObjects(Name=name))
        elif part := self.pick(document.findObjects("Part::Feature", "Carriage.*")):
            link(document.Machine, part, part.Placement)
            part.Visibility = False

    def bind(self, document):
        binding = self.random.choice(BINDINGS)
        self.log[-1].append(binding)
        bind(document, *binding)

    def retype(self, document):
        for cell, texts in CELLS.items():
            document.Sheet.set(cell, self.random.choice(texts))
        self.log[-1].append(document.Sheet.getContents("A1"))
