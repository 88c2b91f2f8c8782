"""Shafts that move in their nuts."""

from SplineWorkbench import api

from ..machine import ALONG, ALU, PLASTIC, machine
from ..shapes import belt, bored, box, ring, rod
from .axis import Axis


def _quill(doc, clamp):
    m = Axis(doc, "SSP20A-2-500", (100, 190), 60, moving="shaft")
    m.add("Housing", bored((-35, 35), (-35, 35), (65, 230), 35), density=ALU)
    m.add(clamp, ring(47, 20, (470, 500)), "shaft")
    m.add("Tool", rod(100, (500, 600)), "shaft")
    return m


@machine
def quill(doc):
    """Two nuts in a housing; a clamp at the shaft's end holds a 6 kg tool."""
    return _quill(doc, "Tool flange")


@machine
def quill_with_locking_bush(doc):
    """The tool is held by a keyless locking bush."""
    return _quill(doc, "Taper lock bush")


@machine
def scara(doc):
    """A rotary nut in an arm, turned by a belt. The gripper is closed on its workpiece."""
    m = Axis(doc, "SPR20A-1-450", (200,), 140, moving="shaft", gravity=ALONG)
    nut = api.nuts(m.shaft)[0].Shape
    top, bottom = nut.BoundBox.ZMin, nut.BoundBox.ZMax
    arm = box((-45, 45), (-45, 260), (top + 20, bottom))
    m.add("Arm", arm.cut(nut).cut(rod(46, (150, 250))), density=ALU)
    m.add("Pulley 60T", ring(76, 24, (top - 14, top)), density=ALU)
    m.add("Belt", belt((top - 12, top - 2), 76, 200), density=PLASTIC)
    m.add("Motor", rod(76, (top - 14, top + 20), y=200))
    m.clamped("Top stop", 36, (0, 12))
    m.add("Tool flange", ring(50, 20, (425, 450)), "shaft", ALU)
    m.add("Gripper", box((-20, 150), (-25, 25), (450, 480)), "shaft", ALU)
    for x in ((70, 80), (140, 150)):
        m.add("Finger", box(x, (-15, 15), (480, 540)), "shaft", ALU)
    m.add("Workpiece", box((80, 140), (-50, 50), (490, 600)), "shaft")
    return m
