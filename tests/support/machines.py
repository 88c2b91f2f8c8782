"""Small models for the tests of the document objects."""

import json

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api

CARRIAGE = {
    "part": "SSP25A-2-800",
    "moving": "nuts",
    "nuts": [150, 300],
    "stroke": 350,
    "self_weight": False,
    "cycles_per_minute": 10,
    "supports": [{"name": "Left", "at": 20}, {"name": "Right", "at": 780}],
    "loads": [{"name": "Cut", "acts_on": "nuts", "at": 260, "force": [0, -600, 0]}],
}

# Sets every field of a Duty that a ball spline has.
FULL = {
    "part": "SSPF25A-3-T1-600",
    "moving": "shaft",
    "nuts": [{"at": 260, "count": 2}, 400],
    "stroke": 100,
    "supports": [{"name": "Guide", "at": 150, "type": "fixed", "torque": True}],
    "gravity": [0, -9.81, 0],
    "drive": [5, -7],
    "drive_at": 0,
    "move_time": 3,
    "core_strength": 700,
    "core_yield": 400,
    "nut_model": "elastic",
    "nut_stiffness": 100_000,
    "name": "Quill",
    "notes": ["Greased"],
    "masses": [
        {
            "name": "Gripper",
            "acts_on": "shaft",
            "at": 600,
            "offset": [50, 0],
            "mass": 2,
            "inertia": 0.002,
            "during": ["out"],
        }
    ],
    "loads": [
        {
            "name": "Push",
            "acts_on": "shaft",
            "at": 590,
            "offset": [1, 2],
            "force": [10, -100, 3],
            "moment": [0.5, 0, 2],
            "during": ["back"],
        },
        {"name": "Cable", "acts_on": "shaft", "from": 0, "to": 600, "distributed": [0, -0.05]},
    ],
    "sections": [{"name": "Neck", "from": 570, "to": 600, "diameter": 18, "bore": 4}],
    "strong_direction": 0,
    "speed": 250,
    "acceleration": 2,
    "rpm": 60,
    "angular_acceleration": 30,
    "cycles_per_minute": 5,
    "cycle": [
        {"name": "out", "to": 100, "dwell": 1, "speed": 100, "turn": 90, "time": 2},
        {"name": "back", "to": 0, "acceleration": 1, "rpm": 0, "angular_acceleration": 10},
    ],
    "vibration": "light",
    "temperature": 30,
    "factors": {"load": 1.5, "contact": 0.81, "temperature": 1},
    "require": {
        "life": 200,
        "life_distance": 10,
        "static_safety": 2,
        "torque_safety": 4,
        "deflection": 1,
        "twist": "none",
    },
}

ASKEW = Placement(Vector(120, -40, 75), Rotation(Vector(1, 2, 3), 50))


def named(doc, label):
    (found,) = doc.getObjectsByLabel(label)
    return found


def shift(obj, x=0, y=0, z=0):
    """Move an object in its own axes."""
    obj.Placement = obj.Placement.multiply(Placement(Vector(x, y, z), Rotation()))


def ring(doc, name, z, container=None):
    """A bearing, 20 mm wide, centred on z."""
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = Part.makeCylinder(26, 20).cut(Part.makeCylinder(12.5, 20))
    obj.Placement.Base = Vector(0, 0, z - 10)
    if container is not None:
        container.addObject(obj)
    return obj


def on_bearings(doc):
    """CARRIAGE inside a Part, with supports that follow two bearings."""
    machine = doc.addObject("App::Part", "Machine")
    shaft = api.build({**CARRIAGE, "supports": []}, machine)
    for label, z in (("Left", 20), ("Right", 780)):
        ring(doc, f"{label}Bearing", z, machine)
        api.add(shaft, "Support", (machine, f"{label}Bearing."), label)
    doc.recompute()
    return shaft


def reopened(doc, path):
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(str(path))


def is_settled(doc):
    return all(obj.State == ["Up-to-date"] or obj.State == ["Expanded"] for obj in doc.Objects)


def linked_bearing_moved(doc, folder):
    """A labelled machine, opened again after a bearing was moved 40 mm in its own file."""
    library = FreeCAD.newDocument("Library")
    bearing = ring(library, "Bearing", 780)
    library.saveAs(str(folder / "library.FCStd"))
    doc.saveAs(str(folder / "machine.FCStd"))
    link = doc.addObject("App::Link", "Instance")
    link.LinkedObject, link.LinkTransform = bearing, True
    shaft = api.build({**CARRIAGE, "supports": []}, doc)
    api.add(shaft, "Support", (ring(doc, "Left", 20), ""))
    api.add(shaft, "Support", (link, ""))
    assert api.annotate(shaft)[0].LabelText[1] == "PASS"
    doc.save()
    FreeCAD.closeDocument(doc.Name)
    shift(bearing, z=-40)
    library.recompute()
    library.save()
    FreeCAD.closeDocument(library.Name)
    return FreeCAD.openDocument(str(folder / "machine.FCStd"))


def on_an_older_catalog(shaft):
    """Make the shaft's copy of the catalog differ from the installed one."""
    copy = json.loads(shaft.CatalogData)
    copy["values"]["C"] *= 0.99
    shaft.CatalogData = json.dumps(copy)
    shaft.touch()
    shaft.Document.recompute()
    return shaft
