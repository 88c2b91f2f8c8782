"""Slide on a plain rod, with no spline yet"""

import runpy
from pathlib import Path

import FreeCAD

Machine = runpy.run_path(str(Path(__file__).with_name("_machine.py")))["Machine"]


class Slide(Machine):
    """A machine for Design to put a spline in. It lies level, with the rod's y upward."""

    def __init__(self, document):
        self.document = document
        self.part = self.container(document, as_assembly=True)
        self.part.Label = "Slide"
        self.part.Placement.Rotation = FreeCAD.Rotation(90, 0, 90)


def build(document):
    slide = Slide(document)
    box, rod = slide.box, slide.rod
    base = slide.add("Base plate", box((-60, 60), (-65, -50), (0, 630)))
    for label, z in (("Left block", (0, 30)), ("Right block", (600, 630))):
        slide.add(label, box((-30, 30), (-50, 25), z).cut(rod(20, z)))
    slide.add("Rod", rod(20, (0, 630)))
    slide.add("Ball bush", slide.ring(32, 20, (79, 121)), "Steel")
    carriage = box((-40, 40), (-35, 35), (50, 150)).cut(rod(32, (50, 150)))
    slide.see_through(slide.add("Carriage", carriage, "Aluminium"))
    slide.add("Vice", box((-50, 50), (35, 95), (50, 150)), "Steel")
    slide.ground(base)
