"""Reading a large machine with a rail and a ball screw: freecadcmd benchmarks/read_model.py

With MACHINE=FILE it also times a document of your own, which must hold one spline.
"""

import math
import os
import sys
import tempfile
import time
from pathlib import Path

import FreeCAD
import ObjectsFem
import Part
from FreeCAD import Vector

sys.path.insert(0, str(Path.cwd()))
from SplineWorkbench import api
from SplineWorkbench.host.family import shafts

LEAD, SCREW_X = 5, -90
UP = Vector(0, 1, 0)


def box(x, y, z):
    return Part.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], Vector(x[0], y[0], z[0]))


def rod(diameter, z, x=0):
    return Part.makeCylinder(diameter / 2, z[1] - z[0], Vector(x, 0, z[0]))


def pin(diameter, y):
    return Part.makeCylinder(diameter / 2, y[1] - y[0], Vector(0, y[0], 0), UP)


def drilled(x, y, z, spots):
    corners = [Vector(x[i], y[0], z[j]) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
    holes = [Part.Wire(Part.makeCircle(1.5, Vector(a, y[0], b), UP)) for a, b in spots]
    face = Part.makeFace([Part.makePolygon(corners), *holes], "Part::FaceMakerCheese")
    return face.extrude(UP * (y[1] - y[0]))


def thread(radius, start, turns):
    """A ball track's land and two flanks for each turn, and the wires round its two ends."""

    def pole(across, along):
        depth = 1.6 * math.sqrt(max(1 - (3 * across - 2) ** 2, 0))
        turned = Vector(*(f(math.tau * (across + along)) for f in (math.cos, math.sin)), 0)
        return turned * (radius - depth) + Vector(SCREW_X, 0, start + LEAD * along)

    def knots(poles):
        return [4, *[1] * (poles - 4), 4], list(range(poles - 2))

    strips = []
    for third in range(3):
        poles = [[pole((third + i / 11) / 3, j / 24) for j in range(25)] for i in range(12)]
        (u_counts, u_knots), (v_counts, v_knots) = knots(12), knots(25)
        strips.append(Part.BSplineSurface())
        strips[-1].buildFromPolesMultsKnots(
            poles, u_counts, v_counts, u_knots, v_knots, False, False, 3, 3
        )
    end = Part.Wire([strip.vIso(0).toShape() for strip in strips])
    ends = [end, end.translated(Vector(0, 0, LEAD * turns))]
    faces = []
    for strip in strips:
        for _ in range(turns):
            faces.append(strip.copy().toShape())
            strip.translate(Vector(0, 0, LEAD))
    return faces, ends


def sewn(faces):
    shell = Part.Compound(faces)
    shell.sewShape()
    solid = Part.Solid(shell.Shells[0])
    solid.fix(1e-7, 1e-7, 1e-5)
    assert solid.isValid() and solid.Volume > 0
    return solid


def ball_screw():
    """16 × 5, and 300 long: 180 helical faces, as a maker's STEP file has."""
    faces, ends = thread(8, 40, 60)
    return sewn([*faces, *map(Part.Face, ends)])


def ball_nut():
    faces, ends = thread(8.05, 150, 8)
    rims = [Part.Wire(Part.makeCircle(14, Vector(SCREW_X, 0, z))) for z in (150, 190)]
    caps = [
        Part.makeFace(list(wires), "Part::FaceMakerBullseye")
        for wires in zip(rims, ends, strict=True)
    ]
    return sewn([*faces, *caps, rod(28, (150, 190), SCREW_X).Faces[0]])


def spread(count, columns, rows):
    """So many places, taken evenly from a grid."""
    grid = [(x, z) for z in rows for x in columns]
    return [grid[index * len(grid) // count] for index in range(count)]


def build(document, screws, *, has_drive):
    shaft = api.insert("SSP20A-1-600", document)
    api.nuts(shaft)[0].Position = 150
    sizing = api.sizing(shaft)
    sizing.Stroke, sizing.GravityAxes, sizing.Gravity = 100, "shaft", UP * -9.81
    ObjectsFem.makeMaterialSolid(document).Material = {"Name": "Steel", "Density": "7850 kg/m^3"}

    def add(name, shape):
        obj = document.addObject("Part::Feature", name)
        obj.Shape = shape
        return obj

    on_table = screws * 3 // 20
    top = spread(on_table, (-64, -57, -50, -43, 43, 50, 57, 64), range(85, 216, 7))
    base = spread(screws - on_table, (-64, -57, -50, -43, *range(80, 116, 7)), range(-110, 711, 7))
    add("Base", drilled((-120, 120), (-75, -60), (-120, 720), base))
    for z in ((14, 26), (574, 586)):
        add("Block", box((-35, 35), (-60, 28), z).cut(rod(42, z)))
        add("Bearing", rod(42, z).cut(rod(20, z)))
    add("Carriage", box((-30, 30), (-30, 30), (118, 182)).cut(rod(35, (118, 182))))
    add("Table", drilled((-70, 70), (30, 42), (80, 220), top))
    add("Workpiece", box((-35, 35), (42, 140), (80, 220)))
    screw = add("Screw", pin(3, (-12, 0)).fuse(pin(5.5, (0, 3))).cut(pin(2.5, (1, 3))))
    screw.Placement.Base, screw.Visibility = Vector(900, 0, 0), False
    for spots, y in ((top, 42), (base, -60)):
        for x, z in spots:
            link = document.addObject("App::Link", "Screw")
            link.LinkedObject, link.Placement.Base = screw, Vector(x, y, z)
    rail = add("Rail", box((54, 66), (-60, -52), (40, 560)))
    add("Runner", box((47, 73), (-57, -47), (128, 172)).cut(rail.Shape))
    add("Leg", box((50, 70), (-47, 30), (140, 160)))
    if has_drive:
        add("BallScrew", ball_screw())
        add("BallNut", ball_nut())
        add("Bracket", box((-115, -30), (-22, 22), (160, 180)).cut(rod(28, (160, 180), SCREW_X)))
        for z in ((25, 40), (340, 355)):
            add("EndBlock", box((-110, -70), (-60, 20), z))
    add("Far", box((2000, 2010), (0, 10), (0, 10)))
    document.recompute()


def seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def measure(folder, screws, *, has_drive):
    """The times of opening, reading, reading again, moving an unrelated part, and one check."""
    document, path = FreeCAD.newDocument(), str(Path(folder) / f"{screws}.FCStd")
    build(document, screws, has_drive=has_drive)
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)

    opening = seconds(lambda: FreeCAD.openDocument(path))
    document = FreeCAD.ActiveDocument
    reading = seconds(lambda: api.detect(document.SplineShaft))
    again = seconds(lambda: api.detect(document.SplineShaft))
    duty = api.read(document.SplineShaft)
    assert sorted(support.at for support in duty.supports) == [20, 580], duty.supports

    def move():
        document.Far.Placement.Base.x += 1
        document.recompute()

    moving = min(seconds(move) for _ in range(3))
    check = min(seconds(lambda: api.check(duty)) for _ in range(3))
    FreeCAD.closeDocument(document.Name)
    return opening, reading, again, moving, check


def report(name, opening, reading, again):
    print(f"\n{name}: reading takes {reading / opening:.1f} times as long as opening (at most 6).")
    print(f"Reading again takes {again / reading:.2f} of that (at most 0.25).")


def measure_own(path):
    """The times of opening a document, of reading it, and of reading it again."""
    FreeCAD.closeDocument(FreeCAD.openDocument(path).Name)  # pays for the imports
    opening = seconds(lambda: FreeCAD.openDocument(path))
    (shaft,) = shafts(FreeCAD.ActiveDocument)
    shaft.Document.recompute()
    return opening, seconds(lambda: api.detect(shaft)), seconds(lambda: api.detect(shaft))


with tempfile.TemporaryDirectory() as scratch:
    measure(scratch, 10, has_drive=False)  # pays for the imports
    opening, reading, again, moving, check = measure(scratch, 240, has_drive=True)
    # With no drive, whose cost does not grow and would flatter the ratio.
    small, large = (measure(scratch, screws, has_drive=False)[1] for screws in (100, 1000))
report("The large machine", opening, reading, again)
print(f"An unrelated move takes {moving / check:.1f} times as long as a check (at most 3).")
print(f"Ten times the screws take {large / small:.1f} times as long to read (at most 10).")
if own := os.environ.get("MACHINE"):
    report(Path(own).name, *measure_own(own))
