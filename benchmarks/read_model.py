"""Reading a large assembly, against opening it: freecadcmd benchmarks/read_model.py"""

import sys
import tempfile
import time
from pathlib import Path

import FreeCAD
import Part

sys.path.insert(0, str(Path.cwd()))
from SplineWorkbench import api


def measure(count, folder):
    document = FreeCAD.newDocument()
    machine = document.addObject("App::Part", "Machine")
    name = api.insert("SSP25A-1-600", machine).Name
    ring = Part.makeCylinder(26, 16).cut(Part.makeCylinder(12.5, 16))
    places = [(0, 0, 10), (0, 0, 570)]
    places += [(100 + 60 * (index % 30), 60 * (index // 30), 0) for index in range(count - 2)]
    parts = [document.addObject("Part::Feature", "Ring") for _ in places]
    for part, place in zip(parts, places, strict=True):
        part.Shape = ring.copy().translated(FreeCAD.Vector(*place))
    machine.addObjects(parts)
    document.recompute()
    path = str(Path(folder) / f"{count}.FCStd")
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)

    start = time.process_time()
    document = FreeCAD.openDocument(path)
    opened = time.process_time()
    api.detect(document.getObject(name))
    read = time.process_time()
    FreeCAD.closeDocument(document.Name)
    return opened - start, read - opened


with tempfile.TemporaryDirectory() as scratch:
    measure(10, scratch)  # pays for the imports
    (_, small), (opening, large) = measure(100, scratch), measure(1000, scratch)
print(f"\nReading 1,000 parts takes {large / opening:.2f} of the time to open them.")
print(f"Ten times the parts takes {large / small:.1f} times as long.")
