"""Seeded jobs, and a search that tries every layout on each model alone."""

import math
import random

from SplineWorkbench.catalog.part_number import PartSpec
from SplineWorkbench.sizing.check import check_parts
from SplineWorkbench.sizing.design.axis import Arrangement, NutSpace, duty_of
from SplineWorkbench.sizing.design.job_file import read_job
from SplineWorkbench.sizing.design.shaft_ends import bearings_for
from SplineWorkbench.sizing.selection import candidates

Z_AXIS = {
    "layout": "quill",
    "orientation": "vertical",
    "stroke": 200,
    "move_time": 0.4,
    "dwell": 0.5,
    "turn": 180,
    "payload": {"mass": 3, "offset": 20, "overhang": 50, "inertia": 0.01},
    "force": 0,
    "require": {"life": 20000, "deflection": 0.2},
    "max_length": 600,
}
CARRIAGE = {
    "layout": "carriage",
    "orientation": "horizontal",
    "stroke": 400,
    "speed": 500,
    "acceleration": 3,
    "payload": {"mass": 8, "offset": 30, "overhang": 80},
    "require": {"life": "5000 km", "deflection": 0.5},
}


def seeded_job(seed):
    dice = random.Random(seed)

    def between(low, high):
        return float(f"{math.exp(dice.uniform(math.log(low), math.log(high))):.3g}")

    def sometimes(low, high, chance=0.5):
        return between(low, high) if dice.random() < chance else 0

    stroke, mass = round(between(20, 600)), between(0.1, 60)
    job = {
        "layout": dice.choice(["quill", "carriage"]),
        "orientation": dice.choice(["vertical", "horizontal", "vertical", 30, -90]),
        "stroke": stroke,
        "move_time": round(math.sqrt(4.5 * stroke / between(300, 15000)), 3),
        "dwell": sometimes(0.1, 3),
        "turn": sometimes(30, 360, 0.25),
        "payload": {"mass": mass, "offset": sometimes(3, 100), "overhang": sometimes(10, 200)},
        "force": sometimes(mass, 30 * mass, 0.2),
        "side_force": sometimes(mass, 10 * mass, 0.2),
        "torque": sometimes(0.02 * mass, 0.3 * mass, 0.2),
        "require": dice.choice([{}, {"life": between(2000, 50000)}, {"life": "20000 km"}]),
    }
    if dice.random() < 0.4:
        job["require"] = job["require"] | {"deflection": between(0.02, 1)}
    if dice.random() < 0.2:
        job["max_length"] = round(1.2 * stroke + between(80, 300))
    return job


def every_layout(job, models):
    """All that the manual allows for models of one outline, with none left out as hopeless."""
    space, model = NutSpace.for_all(models), models[0]
    nuts = [(1, 0)]
    if model.kind in ("ball", "stroke"):
        widest = 4 * model.nut.length // 5 * 5
        nuts += [(2, min(lengths * space.nut // 5 * 5, widest)) for lengths in (0, 2, 3, 4)]
    bearings = bearings_for(models) if job.layout == "carriage" and job.turns else [None]
    layouts = (Arrangement(space, *each, bearing) for each in nuts for bearing in bearings)
    return [each for each in layouts if each.length(job) <= (job.max_length or math.inf)]


def sound_by_brute_force(job, models, most_nuts=2):
    """The part numbers that pass on some layout of their own, and have no caution."""
    job, outlines = read_job(job)[0], {}
    for model in (PartSpec(model).with_meaning("seals", "both ends").model for model in models):
        shaft, nut = model.shaft, model.nut
        outline = shaft.diameter, shaft.root_diameter, model.kind, nut.length, nut.outside
        outlines.setdefault((*outline, nut.shape), []).append(model)
    duties = (
        (duty_of(job, layout), alike)
        for alike in outlines.values()
        for layout in every_layout(job, alike)
        if layout.count <= most_nuts
    )
    return [
        result.part.number
        for duty, alike in duties
        for result in check_parts(duty, candidates(duty, alike, hollow=False), estimates=False)
        if result.outcome == "pass" and not own_cautions(result)
    ]


def own_cautions(result):
    """Its cautions, but for those that every answer to the job has."""
    return {caution.name for caution in result.cautions} - {"point_payload", "high_speed"}
