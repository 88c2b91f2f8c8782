"""Seeded carriages and quills with a payload on an arm, against a finite element model."""

import math
from dataclasses import replace

import numpy as np
import pytest
from frame_model import Frame
from pytest import approx
from sizing_duties import C0, EI, GIP, ROOT_EI, ROOT_KG_PER_MM, duty, figure, mass, push

from SplineWorkbench.sizing.check import check

SEEDS = range(12)  # an even one is a carriage, and an odd one a quill
SPRINGS = 20, 20_000  # mm from a nut's centre, and N/mm
POLAR_INERTIA = ROOT_KG_PER_MM * 22.4**2 / 8  # kg·mm² for each mm


class Axis:
    """A random layout of an SSP25A of 600 mm, with one or two nuts."""

    def __init__(self, seed):
        self.rng = rng = np.random.default_rng(seed)
        first = 20 * int(rng.integers(6, 14))
        nuts = [first, first + 40 * int(rng.integers(3, 5))][: 1 + seed // 2 % 2]
        self.keys = {"part": f"SSP25A-{len(nuts)}-600", "nuts": nuts}
        self.body, self.at = ("shaft", 600) if seed % 2 else ("nuts", float(np.mean(nuts)))
        ends = (20 * int(rng.integers(0, 3)), 600 - 20 * int(rng.integers(0, 4)))
        held = [{"at": at, "type": str(rng.choice(["simple", "fixed"]))} for at in ends]
        self.keys |= {"moving": self.body, "supports": None if seed % 2 else held}

    def vector(self, size, count=2):
        return self.rng.normal(0, size, count).tolist()

    def arm(self):
        return {"offset": self.vector(120), "overhang": self.rng.uniform(20, 300)}

    def guide(self, seed):
        at = self.rng.uniform(60, 250) * np.exp(1j * self.rng.uniform(0, math.tau))
        rod = {"diameter": self.rng.uniform(12, 30)} if seed % 3 else {}
        return {"at": [at.real, at.imag]} | rod

    def duty(self, **keys):
        return duty(**self.keys | keys)

    def on_springs(self, **keys):
        """The nuts get a moment rating that puts their springs on nodes of the model."""
        (arm, rate), asked = SPRINGS, self.duty(nut_model="elastic", **keys)
        model = asked.part.model
        model = replace(model, ratings=replace(model.ratings, M01=C0 * arm / 2000))
        return replace(asked, part=replace(asked.part, model=model), nut_stiffness=2 * rate)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_payloads_deflection(seed):
    axis = Axis(seed)
    loads = [
        push(axis.at, on=axis.body, force=axis.vector(40, 3), torque=2, **axis.arm()),
        push(520, force=[*axis.vector(40), 0], **axis.arm()),
    ]
    # The model has no magnifier, so the force along the shaft is too slight to need one.
    loads[0]["force"][2] /= 20
    asked = axis.duty(loads=loads)
    result, frame = check(asked), Frame(asked, EI, GIP)
    expected = [frame.deflection_at(load) for load in asked.loads]
    assert [each.deflection for each in result.deflections] == approx(expected, rel=1e-3)
    assert result["payload_deflection"].value == approx(max(expected), rel=1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_guides_share(seed):
    axis = Axis(seed)
    load = push(axis.at, on=axis.body, force=[*axis.vector(100), 0], offset=axis.vector(200))
    asked = axis.duty(loads=[load], guide=axis.guide(seed))
    result, frame, (load,) = check(asked), Frame(asked, EI, GIP), asked.loads
    moment = load.offset[0] * load.force[1] - load.offset[1] * load.force[0]
    left = abs(moment - frame.guides_force() * math.hypot(*asked.guide.at)) / 1000
    assert figure(result, "guide_force") == approx(abs(frame.guides_force()), rel=1e-3)
    assert sum(nut.max_torque for nut in result.nuts) == approx(left, rel=1e-3)
    assert result["payload_deflection"].value == approx(frame.deflection_at(load), rel=1e-3)


@pytest.mark.parametrize("seed", range(8))
def test_the_payload_and_the_guide_on_elastic_nuts(seed):
    axis = Axis(seed)
    load = push(axis.at, on=axis.body, force=[*axis.vector(100), 0], offset=axis.vector(200))
    guide = axis.guide(seed) if seed >= 4 else None
    asked = axis.on_springs(loads=[load], guide=guide)
    result, frame = check(asked), Frame(asked, EI, GIP, SPRINGS)
    expected = frame.deflection_at(asked.loads[0])
    assert result["payload_deflection"].value == approx(expected, rel=1e-3)
    if guide:
        assert figure(result, "guide_force") == approx(abs(frame.guides_force()), rel=1e-3)
    beside = check(replace(asked, nut_model="both")).estimate
    assert {c.name: c.value for c in beside.checks}["deflection"] == approx(
        result["deflection"].value, rel=1e-3
    )


@pytest.mark.parametrize("seed", range(18))
def test_the_coupled_frequency(seed):
    axis = Axis(seed)
    masses = [
        mass(at, axis.rng.uniform(1, 10), on, inertia=axis.rng.uniform(0, 0.2), **axis.arm())
        for at, on in [(axis.at, axis.body), (520, "shaft"), (axis.at, axis.body)][: 1 + seed % 3]
    ]
    guide = axis.guide(seed + 1) if seed >= 12 else None
    asked = axis.duty(masses=masses, gravity=[0, 0, 0], guide=guide)
    if guide and axis.body == "shaft":  # the guide is then joined at the shaft's end
        asked = replace(asked, masses=asked.masses[::2])
    expected = Frame(asked, ROOT_EI, GIP).frequency(ROOT_KG_PER_MM, POLAR_INERTIA)
    assert figure(check(asked), "natural_frequency") == approx(expected, rel=5e-3)


@pytest.mark.parametrize("seed", range(18))
def test_buckling_through_an_arm(seed):
    axis = Axis(seed)
    at, on = (axis.at, axis.body) if seed < 12 else (600, "shaft")
    load = push(at, on=on, force=[0, 0, -1000], overhang=axis.rng.uniform(50, 600))
    asked = axis.duty(loads=[load])
    held_at = asked.supports[0].at if asked.supports else 0
    expected = Frame(asked, EI, GIP).buckling_load(asked.loads[0], held_at)
    assert check(asked)["buckling"].limit == approx(expected / 2, rel=5e-3)


@pytest.mark.parametrize("seed", range(8))
def test_buckling_and_the_frequency_on_elastic_nuts(seed):
    axis = Axis(seed)
    load = push(axis.at, on=axis.body, force=[0, 0, -1000], overhang=axis.rng.uniform(50, 600))
    carried = mass(axis.at, 5, axis.body, **axis.arm())
    asked = axis.on_springs(loads=[load], masses=[carried], gravity=[0, 0, 0])
    result = check(asked)
    euler = Frame(asked, EI, GIP, SPRINGS).buckling_load(asked.loads[0], 0)
    assert result["buckling"].limit == approx(euler / 2, rel=5e-3)
    hertz = Frame(asked, ROOT_EI, GIP, SPRINGS).frequency(ROOT_KG_PER_MM, POLAR_INERTIA)
    assert figure(result, "natural_frequency") == approx(hertz, rel=5e-3)
