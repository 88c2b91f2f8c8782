"""Saves each machine's scene and its truth into tests/data/scenes, for the reader's own tests.

Run it when a machine or the scene's records have changed:

    scripts/freecad-1.0 scripts/pytest-in headless -q tests/freecad/detect/save_scenes.py
"""

import gzip
import json
from contextlib import suppress
from dataclasses import replace

import pytest
from drawn import MACHINES
from drawn.shapes import measure
from saved_machines import FOLDER, Saved

from SplineWorkbench import api
from SplineWorkbench.model.detect.search import roles_now
from SplineWorkbench.reading.as_drawn.last_step import objections
from SplineWorkbench.reading.contacts import beside
from SplineWorkbench.reading.saved_scene import Recorder


def true_piece(m, part, solids):
    """The piece that a part is, by its place and size, or else by its object."""
    drawn = part.details
    same = [
        piece
        for piece, volume, centre in (
            solids if part.is_measured and not part.is_link_source else ()
        )
        if (centre - drawn.centre).Length < 0.5 and abs(volume / part.volume - 1) < 0.02
    ]
    own = [piece for piece in m.pieces if piece.obj in drawn.chain]
    return next(iter([piece for piece in same if piece in own] or same or own), None)


def ask_everything(machine):
    """All that the tests ask, and every contact, so that a new rule seldom needs new scenes."""
    scene = machine.scene
    for part in scene.parts:
        for other in beside(scene, part):
            scene.contact(part, other)
        with suppress(api.InputError):
            scene.weigh(part, scene.parts)
    for read in (machine.read(), machine.truly_answered()):
        with suppress(api.InputError):
            objections(read, machine.duty_as_read(read))


@pytest.mark.parametrize("name", MACHINES)
def test_save(doc, name):
    m = MACHINES[name](doc)
    m.settings(Moving=m.moving)
    api.detect(m.shaft)  # which takes in the stroke that joints give
    scene = roles_now(m.shaft).machine.scene
    recorder = Recorder(replace(scene, inputs=replace(scene.inputs, taken_in=frozenset())))
    solids = [(piece, *measure(solid)) for piece in m.pieces for solid in piece.shape.Solids]
    pieces = {part.key: true_piece(m, part, solids) for part in scene.parts}
    truth = {
        "duty": m.duty(),
        "does": {key: piece.does for key, piece in pieces.items() if piece},
        "share": 0.5 if m.twin else None,
    }
    ask_everything(Saved(recorder.scene, **truth))
    text = json.dumps(truth) + "\n" + recorder.to_json()
    (FOLDER / f"{name}.json.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
