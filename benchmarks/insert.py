"""Inserting a flanged set, beside the bare Part operations that build its solids.

Run it with FreeCAD:  freecadcmd benchmarks/insert.py
"""

import sys
from pathlib import Path
from statistics import median
from time import process_time

import FreeCAD

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from SplineWorkbench import api
from SplineWorkbench.catalog.part_number import parse_part_number
from SplineWorkbench.geometry.cache import clear_cache
from SplineWorkbench.geometry.nut import nut_shape
from SplineWorkbench.geometry.shaft import shaft_shape

NUMBER = "SSPF25A-2-T1-600"
SPEC = parse_part_number(NUMBER)


def build_solids(document):
    shaft_shape(SPEC)
    nut_shape(SPEC.model.nut, SPEC.model.shaft)


def insert(document):
    api.insert(NUMBER, document)


def milliseconds(work, from_cache):
    document = FreeCAD.newDocument()
    if not from_cache:
        clear_cache()
    start = process_time()
    work(document)
    elapsed = process_time() - start
    FreeCAD.closeDocument(document.Name)
    return 1000 * elapsed


cases = ((build_solids, False), (insert, False), (insert, True))
rounds = [[milliseconds(*case) for case in cases] for _ in range(15)]
bare, first, repeat = (median(times) for times in zip(*rounds, strict=True))
print(f"\nbare Part operations {bare:.1f} ms", flush=True)
print(f"insert               {first:.1f} ms  {first / bare:.2f}× (at most 2×)", flush=True)
print(f"insert again         {repeat:.1f} ms  {repeat / bare:.2f}×", flush=True)
