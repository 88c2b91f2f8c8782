"""Save documents with a release that keeps roles, from 29359a7 on: `freeze-read freeze_roles.py`.

Beside each document go its duty, its roles and its outcome, as that release gave them. The files
in frozen_roles/ stand for what users have saved. They are added to, and never rewritten.
"""

import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path

import FreeCAD
import ObjectsFem
import Part
from FreeCAD import Vector

RELEASE = Path(os.environ["RELEASE"]).resolve()
sys.path[:0] = [str(RELEASE), str(RELEASE / "tests" / "support")]

from axis import axis, carriage, in_units, ring, side, solid, steel  # noqa: E402

from SplineWorkbench import api  # noqa: E402
from SplineWorkbench.host.migrations import FORMAT  # noqa: E402
from SplineWorkbench.model.actions import adopt  # noqa: E402
from SplineWorkbench.model.detect.search import find  # noqa: E402
from SplineWorkbench.model.drawing import drawings  # noqa: E402

HERE = Path(__file__).resolve().parent
HOST = ".".join(FreeCAD.Version()[:2])
FOLDER = HERE / "frozen_roles" / (HOST if FORMAT == 1 else f"{HOST}-format-{FORMAT}")
JOB = HERE.parents[1] / "data" / "released-files" / "job.yaml"


def block(x, y, z):
    return Part.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], Vector(x[0], y[0], z[0]))


def settle(doc):
    """In the window, the tree claims its children a moment later."""
    doc.recompute()
    for _ in range(4 * FreeCAD.GuiUp):
        sys.modules["FreeCADGui"].updateGui()
        time.sleep(0.1)


def finding(shaft, label):
    (found,) = (found for found in find(shaft) if found.label == label)
    return found


def in_a_frame(doc):
    parent, shaft = axis(doc, bearings=())
    walls = []
    for name, z in (("BearingA", 20), ("BearingB", 580)):
        solid(parent, name, ring(52, 25, 16), z)
        bore = Part.makeCylinder(26, 16, Vector(0, 0, z - 8))
        walls.append(block((-40, 40), (-90, 40), (z - 8, z + 8)).cut(bore))
    solid(parent, "Frame", block((-40, 40), (-100, -90), (12, 588)).fuse(walls).removeSplitter())
    api.sizing(shaft).Stroke = 100
    return parent, shaft


def answered(doc):
    """Each kind of answer that a user can give, with the makers' nut model."""
    parent, shaft = in_a_frame(doc)
    carriage(parent)
    solid(parent, "Motor", block((-20, 20), (30, 70), (-20, 20)), 300)
    solid(parent, "Bracket", block((-50, -30), (-20, 20), (-20, 20)), 300)
    solid(parent, "Flag", block((30, 40), (-5, 5), (-5, 5)), 300)
    solid(parent, "Dummy", block((-20, 20), (70, 110), (-20, 20)), 300)
    solid(parent, "Rail", block((-10, 10), (-90, -30), (100, 500)))
    for name, newtons in (("Push", 100), ("Crash", 6000)):
        force = ObjectsFem.makeConstraintForce(doc, name)
        force.References = [side(doc.Carriage)]
        in_units(force, "Force", newtons, "N")
    settle(doc)
    api.detect(shaft)
    api.set_role(shaft, doc.Rail, "guide", share=0.8)
    api.set_role(shaft, doc.Dummy, "ignored")
    api.set_role(shaft, doc.Motor, "carried", mass=3)
    api.set_role(shaft, doc.Bracket, "carried", density=2700)
    api.set_density(shaft, 1200)
    adopt.ignore(shaft, finding(shaft, "Crash on Carriage"))
    adopt.accept(shaft, finding(shaft, "Support at BearingA"), {"Type": "fixed"})
    api.annotate(shaft)
    return shaft


def unanswered(doc):
    """A part that rides on the carriage has no material, and the verdict waits for it."""
    parent, shaft = in_a_frame(doc)
    carriage(parent)
    solid(parent, "Motor", block((-20, 20), (30, 70), (-20, 20)), 300)
    settle(doc)
    api.detect(shaft)
    return shaft


def machined(doc):
    """A seat, shaft ends and a signed drawing, with the elastic nut model."""
    parent, shaft = in_a_frame(doc)
    housing = solid(parent, "Housing", block((-30, 30), (-30, 30), (-35, 35)), 300)
    settle(doc)
    steel(api.cut_seat(api.nuts(shaft)[0], housing))
    api.add_shaft_end(shaft, "journal", side="start", diameter=20, length=10, fit="h6", fillet=0.5)
    api.add_shaft_end(shaft, "tapped", side="end", diameter=8, length=10)
    settle(doc)
    api.detect(shaft)
    api.sizing(shaft).NutModel = "elastic"
    api.drawing(shaft)
    (drawing,) = drawings(doc)
    drawing.DrawingNumber, drawing.Revision, drawing.CheckedBy = "Z-101", "B", "QA"
    return shaft


def in_a_body(doc):
    """A flanged nut's seat, which is a feature of its carriage."""
    parent, shaft = in_a_frame(doc)
    shaft.PartNumber = "SSPF25A-1-600"
    body = parent.newObject("PartDesign::Body", "Body")
    box = body.newObject("PartDesign::AdditiveBox", "Box")
    box.Length, box.Width, box.Height = 240, 80, 50
    box.Placement.Base = Vector(-40, -40, 273.5)
    settle(doc)
    api.cut_seat(api.nuts(shaft)[0], body)
    steel(body)
    settle(doc)
    api.detect(shaft)
    return shaft


def designed(doc):
    """The first answer to a job, built with no machine round it."""
    return api.build(api.design(JOB)[0].duty, doc)


def screw_table(doc):
    """The released example: an Assembly with a guide and a drive."""
    return runpy.run_path(str(RELEASE / "examples" / "screw_table.py"))["build"](doc)


if (Path(FreeCAD.getHomePath()) / "Mod" / "Assembly").exists():
    MACHINES = [screw_table, machined] if FreeCAD.GuiUp else []
else:
    MACHINES = [answered, machined] if FreeCAD.GuiUp else [unanswered, designed, in_a_body]


def freeze(machine):
    path = FOLDER / f"{machine.__name__}.FCStd"
    if path.with_suffix(".json").exists():
        return
    doc = FreeCAD.newDocument(machine.__name__)
    shaft = machine(doc)
    settle(doc)
    for name, module in sys.modules.items():
        if name.startswith("SplineWorkbench"):
            assert Path(module.__file__).resolve().is_relative_to(RELEASE), module
    doc.saveAs(str(path))
    api.export_duty(shaft, path.with_suffix(".yaml"))
    roles = {each.label: [each.role, each.mass] for each in api.roles(shaft)}
    facts = {"outcome": api.check(shaft).outcome, "roles": roles}
    path.with_suffix(".json").write_text(json.dumps(facts) + "\n")
    FreeCAD.closeDocument(doc.Name)


def freeze_all():
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    settings.SetBool("SaveThumbnail", False)
    settings.SetBool("CreateBackupFiles", False)
    settings.SetInt("CompressionLevel", 9)
    FOLDER.mkdir(parents=True, exist_ok=True)
    try:
        if FreeCAD.GuiUp:
            sys.modules["FreeCADGui"].activateWorkbench("SplineWorkbench")
        for machine in MACHINES:
            freeze(machine)
        Path("window.done" if FreeCAD.GuiUp else "console.done").touch()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    os._exit(0)  # The window would stay open.


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(500, freeze_all)
else:
    freeze_all()
