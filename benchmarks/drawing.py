"""What a drawing adds to an edit of its shaft, and to a move of it.

freecadcmd benchmarks/drawing.py
"""

from statistics import median
from time import process_time

import FreeCAD
import Part

from SplineWorkbench import api

doc = FreeCAD.newDocument()
shaft = api.insert("SSPF25A-2-T1-600", doc)
journal = api.add_shaft_end(shaft, "journal", diameter=20, length=45)
api.add_shaft_end(shaft, "thread", diameter=16, length=15)
api.add_shaft_end(shaft, "journal", side="end", diameter=20, length=40)
api.add_shaft_end(shaft, "keyway", side="end", width=6, depth=3.5, length=20, offset=3)
for z in (20, 575):
    outside, bore = (Part.makeCylinder(r, 12, FreeCAD.Vector(0, 0, z)) for r in (21, 10))
    doc.addObject("Part::Feature", "Bearing").Shape = outside.cut(bore)
doc.recompute()
api.detect(shaft)


def lengthen():
    journal.Length = journal.Length.Value + 0.1


def turn():
    shaft.Placement = shaft.Placement * FreeCAD.Placement(
        FreeCAD.Vector(), FreeCAD.Rotation(1, 0, 0)
    )


def seconds(change):
    start = process_time()
    change()
    doc.recompute()
    return process_time() - start


def times():
    return [median(seconds(change) for _ in range(5)) for change in (lengthen, turn)]


bare = times()
api.drawing(shaft)
for title, without, drawn in zip(
    ("Editing a journal", "Moving the shaft"), bare, times(), strict=True
):
    print(
        f"\n{title}: {1000 * without:.0f} ms, and {drawn / without:.1f} times that with a drawing"
    )
