"""The tilt life against a model of every ball, on seeded duties, as in docs/validation.md."""

from dataclasses import replace
from functools import cache

import numpy as np
from ball_model import LOOSE, TIGHT, USUAL, Build, Nut, kilometres, slice_loads
from pytest import approx
from sizing_duties import C0, M01, C, duty, push

from SplineWorkbench.catalog.library import find_model
from SplineWorkbench.sizing.check import check

MODELS = ("SSP16A", "SSP20A", "SSP25A", "SSP30A", "SSP40A")
LOAD_FACTOR, DUTIES = 1.5, 60
SHORT, LONG = 5_000, 100_000  # km: a life under the first is short; past the second, all are alike
IDEAL = Build(give=1.0, crown=0.0, preload=0.0, play=0.0)


def seeded(seed):
    """A carriage or a quill on one nut or two, which the makers' rule would pass.

    Its force gives a catalog life of 10,000 km to 10 million, and at most 95 MPa in the shaft.
    """
    rng = np.random.default_rng(seed)
    model = find_model(str(rng.choice(MODELS)))
    length, spacing = 30 * round(model.shaft.diameter), rng.uniform(1.2, 3) * model.nut.length
    stroke, count = round(0.2 * length), 1 if seed % 4 == 3 or seed % 8 == 2 else 2
    middle = rng.uniform(0.35, 0.45) * length if seed % 2 == 0 else 0.6 * length
    keys = {
        "part": f"{model.name}-{count}-T1-{length}",
        "nuts": [middle] if count == 1 else [middle - spacing / 2, middle + spacing / 2],
        "stroke": stroke,
        "speed": 200,
        "factors": {"load": LOAD_FACTOR},
    }
    if seed % 2:
        keys |= {"moving": "shaft", "supports": None}
        at, on = length, "shaft"
    else:
        kind = str(rng.choice(["simple", "fixed"]))
        keys["supports"] = [{"at": 0, "type": kind}, {"at": length, "type": kind}]
        at, on = middle + rng.uniform(-1, 1) * spacing, "nuts"
    unit = check(duty(**keys, loads=[push(at, 1, on)], nut_model="makers"))
    force = (unit["life_distance"].value / 10 ** rng.uniform(4, 7)) ** (1 / 3)
    return duty(**keys, loads=[push(at, min(force, 95 / unit["bending"].value), on)])


@cache
def lives():
    """Each duty's life in km: by the balls, by the makers' rule, and the one life that we give."""
    found = []
    for asked in map(seeded, range(DUTIES)):
        result = check(asked)
        found.append(
            (kilometres(asked, LOAD_FACTOR), result["life_distance"].value, result.life.distance)
        )
    return np.array(found).T


def counts(balls, rule):
    """How many are within a factor of 3; how many short lives are found; how many sound doubted."""
    ratio = np.minimum(rule, LONG) / np.minimum(balls, LONG)
    short = balls < SHORT
    agree = (ratio < 3) & (ratio > 1 / 3)
    return (
        int(agree.sum()),
        int((short & (rule < SHORT)).sum()),
        int((~short & (rule < SHORT)).sum()),
    )


def on_a_stiff_shaft(loads):
    """One ideal SSP25A with no clearance, which holds a shaft that cannot bend."""
    asked = duty(moving="shaft", supports=None, loads=loads)
    model = asked.part.model
    shaft = replace(model.shaft, material=replace(model.shaft.material, E=2e9, G=1e9))
    part = replace(
        asked.part, model=replace(model, shaft=shaft, preloads={asked.part.preload: (0, 0)})
    )
    nut = Nut(part, IDEAL)
    return nut, slice_loads(replace(asked, part=part), nut, 0)


def test_the_model_has_the_rated_life_at_the_dynamic_rating():
    nut, loads = on_a_stiff_shaft([push(500, C)])
    assert nut.kilometres(loads) == approx(50, rel=0.01)


def test_the_model_reaches_its_static_limit_at_the_static_ratings():
    nut, loads = on_a_stiff_shaft([push(500, C0)])
    assert loads.sum() == approx(nut.static_rating, rel=0.01)
    nut, loads = on_a_stiff_shaft([push(0, M01), push(1000, -M01)])
    at_the_end = loads.max() * (len(nut.places) / (len(nut.places) - 1)) ** 1.5
    assert at_the_end * len(nut.places) == approx(nut.static_rating, rel=0.02)


def test_the_tilt_life_finds_the_short_lives_that_the_makers_rule_misses():
    balls, makers, ours = lives()
    assert (balls < SHORT).sum() == 12
    assert counts(balls, makers) == (36, 0, 0)
    agree, found, doubted = counts(balls, ours)
    assert agree >= 49
    assert found >= 11
    assert doubted == 0


def test_the_tilt_life_is_never_far_from_the_balls():
    balls, _, ours = np.minimum(lives(), LONG)
    assert (ours / balls).min() > 1 / 6
    assert (ours / balls).max() < 6
    assert np.median((ours / balls)[balls < SHORT]) == approx(3, rel=0.15)


def test_what_is_assumed_of_a_nut_moves_a_short_life_by_a_factor_of_about_three():
    keys = {"nuts": [229, 371], "stroke": 150, "supports": [20, 580]}
    asked = duty(part="SSP25A-2-T1-600", loads=[push(300, 800, "nuts")], **keys)
    tight, usual, loose = (kilometres(asked, LOAD_FACTOR, each) for each in (TIGHT, USUAL, LOOSE))
    assert 2 < usual / tight < 4
    assert 2 < loose / usual < 4
