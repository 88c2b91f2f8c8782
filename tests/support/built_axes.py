"""Jobs in the four pictures, and what must hold of an axis that is built for one."""

import json
import math
import random
from functools import cache
from itertools import combinations

import pytest
from FreeCAD import Vector

from SplineWorkbench import api
from SplineWorkbench.host.family import container_of, kind_of, members, sizing_of
from SplineWorkbench.host.frames import world_placement

Z_AXIS = {
    "layout": "quill",
    "orientation": "vertical",
    "stroke": 150,
    "move_time": 0.4,
    "payload": 2,
    "maker": "NB",
}
SLIDE = Z_AXIS | {"layout": "carriage", "orientation": "horizontal", "stroke": 300, "move_time": 1}
PICTURES = [(layout, turns) for layout in ("quill", "carriage") for turns in (False, True)]


def seeded_job(seed):
    """Each seed takes the next picture."""
    dice = random.Random(seed)
    layout, turns = PICTURES[seed % 4]

    def between(low, high):
        return float(f"{math.exp(dice.uniform(math.log(low), math.log(high))):.3g}")

    def sometimes(**values):
        return {key: value for key, value in values.items() if dice.random() < 0.3}

    stroke, mass = round(between(30, 300 if layout == "quill" else 600)), between(0.3, 25)
    inertia = mass * between(20, 100) ** 2 / 1e6
    job = {
        "layout": layout,
        "orientation": dice.choice(["vertical", "horizontal", "vertical", 30, -90]),
        "stroke": stroke,
        "move_time": round(math.sqrt(4.5 * stroke / between(300, 8000)), 3),
        "payload": {"mass": mass}
        | sometimes(offset=between(3, 120), overhang=between(10, 150), inertia=inertia),
        **sometimes(dwell=0.5, force=between(mass, 30 * mass), torque=between(0.02, 0.3) * mass),
    }
    if turns:
        job |= dice.choice([{"turn": between(30, 360)}, {"rpm": between(30, 600)}])
    if seed >= len(PICTURES) and dice.random() < 0.2:
        job["kind"] = dice.choice(["rotary", "screw"])
    return job


def seeded_answer(seed):
    """The first answer, for the first seed of each picture. Later ones take any form of nut."""
    forms = {}
    for each in answers(seeded_job(seed)):
        model, nut = each.part.model, each.part.model.nut
        is_set_back = bool(nut.flange and nut.flange.setback)
        form = nut.shape, model.kind, each.part.nuts, is_set_back, bool(nut.countersink)
        forms.setdefault(form, each)
    choices = list(forms.values()) or [None]
    return choices[0] if seed < len(PICTURES) else random.Random(seed).choice(choices)


@cache
def _answers(job):
    return [each for each in api.design(json.loads(job)) if each.outcome == "pass"]


def answers(job):
    """Those that pass, best first."""
    return _answers(json.dumps(job))


def first(job, fits=lambda part: True):
    """The best that passes, of those whose part fits."""
    return next(each for each in answers(job) if fits(each.part))


def body(shaft, label):
    (found,) = (obj for obj in container_of(shaft).Group if obj.Label == label)
    return found


def solids_of(shaft):
    """Each Body and each part of the spline."""
    group = container_of(shaft).Group
    return [o for o in group if o.TypeId == "PartDesign::Body" or kind_of(o) in ("Shaft", "Nut")]


def assert_reads_and_passes(shaft):
    """Read afresh, it asks nothing and passes. Returns that result."""
    sizing = sizing_of(shaft)
    sizing.Roles = ""
    shaft.Document.recompute()
    assert [(each.label, each.question) for each in api.detect(shaft) if each.question] == []
    shaft.Document.recompute()
    for obj in shaft.Document.Objects:
        assert obj.isValid(), obj.Label
        assert not getattr(obj, "Warning", ""), obj.Warning
    result = api.check(shaft)
    assert result.outcome == "pass", result.unread or result.governing
    return result


def assert_agrees(shaft, result, answer):
    """The axis as it was read has its row's loads, and its row's results."""
    built, promised = api.read(shaft), answer.duty
    assert built.part == promised.part
    assert built.gravity == pytest.approx(promised.gravity, abs=1e-4)
    assert built.drive == promised.drive
    assert [(s.at, s.type, s.bearing) for s in built.supports] == [
        (pytest.approx(s.at, abs=1e-3), s.type, s.bearing) for s in promised.supports
    ]
    assert [(load.force, load.moment) for load in built.loads] == [
        (load.force, load.moment) for load in promised.loads
    ]
    masses = {mass.name.removeprefix("Mass of "): mass for mass in built.masses}
    assert sorted(masses) == sorted(mass.name for mass in promised.masses)
    for wanted in promised.masses:
        drawn = masses[wanted.name]
        if wanted.name == "Housing":  # the row counts the heaviest that shares its layout
            assert drawn.mass <= 1.02 * wanted.mass
            continue
        assert drawn.mass == pytest.approx(wanted.mass)
        assert (*drawn.offset, drawn.at + drawn.overhang) == pytest.approx(
            (*wanted.offset, wanted.at + wanted.overhang), abs=0.2
        )
        assert drawn.inertia >= 0.99 * wanted.inertia
    assert {c.name for c in result.cautions} <= {c.name for c in answer.cautions}
    rows = [each["deflection"].value for each in (result, answer)]
    # A row that counts a heavier housing than its own promises more deflection than there is.
    share = sum(each.mass for each in built.masses) / sum(each.mass for each in promised.masses)
    assert 0.85 * share * rows[1] - 1e-3 < rows[0] < 1.05 * rows[1] + 1e-4, rows


def assert_runs_clear(shaft, *, turns=False):
    """No part lies in another at either end of the stroke or in its middle, however it turns."""
    sizing, solids = sizing_of(shaft), solids_of(shaft)
    carried = [source for mass in members(shaft, "Mass") for source in mass.Sources]
    moving = [*carried, *(api.nuts(shaft) if sizing.Moving == "nuts" else [shaft])]
    place = world_placement(shaft)
    along = place.Rotation.multVec(Vector(0, 0, 1))
    for share in (0, 0.5, 1):
        shapes = {}
        for obj in solids:
            shapes[obj] = shape = obj.Shape.copy()
            if obj in moving:
                shape.translate(along * share * sizing.Stroke.Value)
            if obj in moving and turns:
                shape.rotate(place.Base, along, -180 * share)
        for (a, first), (b, second) in combinations(shapes.items(), 2):
            is_new = share == 0 or (a in moving) != (b in moving)
            is_the_set = kind_of(a) and kind_of(b)  # the reader's own tests cover that
            if is_new and not is_the_set and first.BoundBox.intersect(second.BoundBox):
                assert first.common(second).Volume < 1, f"{a.Label} in {b.Label} at {share}"


def assert_sound(shaft, answer):
    result = assert_reads_and_passes(shaft)
    assert_agrees(shaft, result, answer)
    assert_runs_clear(shaft, turns=answer.plan.job.turns)
    return result


def snapshot(document):
    """Enough of a document to tell that nothing in it has changed."""
    return [
        (obj.Name, obj.Label, str(getattr(obj, "Placement", "")), getattr(obj, "DesignJob", ""))
        for obj in document.Objects
    ]
