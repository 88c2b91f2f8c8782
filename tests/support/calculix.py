"""A cantilever cut from a real solid, meshed in quadratic wedges and solved by CalculiX."""

import re
import subprocess

import FreeCAD
import numpy as np

LAYERS = 16
STEEL = "*MATERIAL,NAME=STEEL\n*ELASTIC\n2.06e5,0.3\n*DENSITY\n7.85e-9"


def section_triangles(solid):
    """The solid's cross-section as a fan of triangles inside one ring of them."""
    (wire,) = solid.slice(FreeCAD.Vector(0, 0, 1), solid.BoundBox.Center.z)
    points = {
        (round(point.x, 5), round(point.y, 5))
        for edge in wire.Edges
        for point in edge.discretize(Number=max(7, round(edge.Length * 1.2)))
    }
    outer = np.array(sorted(points, key=lambda point: np.arctan2(point[1], point[0])))
    inner = 6 * outer / np.linalg.norm(outer, axis=1, keepdims=True)
    for this in range(len(outer)):
        last = this - 1
        yield np.array([(0, 0), inner[last], inner[this]])
        yield np.array([inner[last], outer[last], outer[this]])
        yield np.array([inner[last], outer[this], inner[this]])


def mesh(solid, length):
    nodes, wedges = {}, []
    for triangle in section_triangles(solid):
        middles = (triangle + np.roll(triangle, -1, axis=0)) / 2
        for layer in range(LAYERS):
            low, middle, high = ((layer + step) * length / LAYERS for step in (0, 0.5, 1))
            rings = [(triangle, low), (triangle, high), (middles, low), (middles, high)]
            wedges.append(
                [
                    nodes.setdefault((round(x, 6), round(y, 6), z), len(nodes) + 1)
                    for ring, z in [*rings, (triangle, middle)]
                    for x, y in ring
                ]
            )
    return nodes, wedges


def solve_cantilever(solid, length, force, folder):
    """The tip's deflection (mm) under `force` across the weaker axis, and the first mode (Hz)."""
    nodes, wedges = mesh(solid, length)
    tip = [number for (_, _, z), number in nodes.items() if z == length]
    root = [number for (_, _, z), number in nodes.items() if z == 0]
    lines = ["*NODE", *(f"{n},{x:.6f},{y:.6f},{z:.6f}" for (x, y, z), n in nodes.items())]
    lines.append("*ELEMENT,TYPE=C3D15,ELSET=SHAFT")
    lines += [",".join(map(str, [number, *wedge])) for number, wedge in enumerate(wedges, 1)]
    lines += ["*NSET,NSET=TIP", *map(str, tip), "*NSET,NSET=ROOT", *map(str, root)]
    lines += ["*NSET,NSET=CENTRE", str(nodes[0, 0, length]), STEEL]
    lines += ["*SOLID SECTION,ELSET=SHAFT,MATERIAL=STEEL", "*BOUNDARY\nROOT,1,3"]
    lines.append("*STEP\n*FREQUENCY\n2\n*END STEP")
    # In a linear model, one load along both axes gives each axis's deflection.
    share = f"{force / len(tip):.9f}"
    lines.append(f"*STEP\n*STATIC\n*CLOAD\nTIP,1,{share}\nTIP,2,{share}")
    lines.append("*NODE PRINT,NSET=CENTRE\nU\n*END STEP\n")
    (folder / "shaft.inp").write_text("\n".join(lines))
    subprocess.run(["ccx", "shaft"], cwd=folder, check=True, capture_output=True)

    output = (folder / "shaft.dat").read_text()
    frequency = float(re.search(r"^\s+1\s+\S+\s+\S+\s+(\S+)", output, re.MULTILINE)[1])
    return max(abs(float(value)) for value in output.split()[-3:-1]), frequency
