"""Supports: from the parts that have that role, from joints and from FEM constraints."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..language import joined, say
from .axis import ShaftFit, ground, on_nuts, shaft_fits
from .findings import Finding
from .forms import bores_in, is_round
from .joints import HOLDING, fixed_to
from .machine import Machine
from .scene import HeldPlace, Joint, Part, Scene, boxes_meet, remembered
from .standard_bearings import designations
from .thresholds import FIT, NEAR, PAIRED


class ShaftJoint(NamedTuple):
    """A joint on the shaft's axis, with what is on its other side."""

    joint: Joint
    far: frozenset[Part]
    at: float


@remembered
def supports(machine: Machine) -> list[Finding]:
    """The supports along the shaft. One is fixed only if FEM says so, or if there is no other."""
    scene = machine.scene
    found = _from_bores(machine)
    bores, reach = len(found), PAIRED * scene.spline.diameter
    for other in (*_from_joints(machine, bores), *_from_constraints(scene)):
        gaps = [abs(_at(known) - _at(other)) - reach * (n < bores) for n, known in enumerate(found)]
        if min(gaps, default=1.0) > FIT:
            found.append(other)
        else:
            index = gaps.index(min(gaps))
            found[index] = _merged([found[index]], [other])
    if len(found) == 1 and (bores or _is_clamped(machine)) and _is_alone(scene, _at(found[0])):
        origin = found[0].origin + say("; fixed, as it is the only support")
        found = [replace(found[0], values=found[0].values | {"Type": "fixed"}, origin=origin)]
    return sorted((_with_its_bearing(machine, each) for each in found), key=_at)


def places_held(machine: Machine) -> list[HeldPlace]:
    """Where the shaft is held by anything but a part's bore."""
    scene = machine.scene
    stated = [
        HeldPlace(_at(found), found.values["Type"] == "fixed")
        for found in _from_constraints(scene)
        if found.key not in scene.inputs.set_aside
    ]
    jointed = [
        HeldPlace(each.at, is_fixed=False)
        for each in shaft_joints(scene)
        if each.joint.type != "Fixed" and _is_held(machine, each)
        if not any(shaft_fits(scene, part) for part in each.far)
        if f"joint:{each.joint.key}" not in scene.inputs.set_aside
    ]
    return [*scene.inputs.supports, *stated, *jointed]


def shaft_joints(scene: Scene) -> Iterator[ShaftJoint]:
    """The joints that could hold the shaft, or what is fixed to it."""
    shaft = scene.spline.shaft
    with_shaft = (fixed_to(scene, [shaft]) - ground(scene)) | {shaft}
    no_supports = with_shaft | set(scene.spline.nuts) | on_nuts(scene)
    for joint in scene.joints:
        for own in (0, 1):
            far = joint.sides[1 - own]
            if joint.type not in (*HOLDING, "Cylindrical") or not joint.sides[own] & with_shaft:
                continue
            # A Cylindrical joint slides, so the bearing's own connector says where it is.
            at = joint.places[1 - own if joint.type == "Cylindrical" else own]
            if abs(complex(at.x, at.y)) <= scene.spline.diameter and not far & no_supports:
                yield ShaftJoint(joint, far, at.z)


def support_fits(machine: Machine, part: Part) -> list[ShaftFit]:
    """Where a part whose role is support holds the shaft.

    The user may give that role to a V-block, a mesh or a bearing that was drawn for another size.
    """
    scene, spline = machine.scene, machine.scene.spline
    if fits := shaft_fits(scene, part):
        return [fit for fit in fits if fit.play <= min(each.play for each in fits) + FIT]
    is_named_by_user = machine.records[part].by_user and part.has_shape
    if not is_named_by_user or not boxes_meet(part.box, spline.shaft.box):
        return []
    if any(shaft_fits(scene, p) and boxes_meet(p.box, part.box) for p in machine.having("support")):
        return []  # it is the housing of one
    bores = bores_in(part)
    narrowest = min((bore.radius for bore in bores), default=0.0)
    spans = [bore[:2] for bore in bores if bore.radius <= narrowest + FIT]
    if not spans and part.size[2] <= 2 * PAIRED * spline.diameter:
        spans = [tuple(part.box[:, 2])]
    spans = [(max(float(start), 0.0), min(float(end), spline.length)) for start, end in spans]
    return [ShaftFit(start, end, spline.diameter / 2, NEAR) for start, end in spans if end >= start]


def _at(found: Finding) -> float:
    return float(found.values["Position"])


def _with_its_bearing(machine: Machine, found: Finding) -> Finding:
    """Name a support's one standard bearing. How a pair would share the load is not known."""
    named = designations(machine, found.solids)
    return replace(found, values=found.values | {"Bearing": named[0]}) if len(named) == 1 else found


def _is_alone(scene: Scene, at: float) -> bool:
    """Whether a support at this place is all that could hold a shaft that stands still."""
    inputs, reach = scene.inputs, PAIRED * scene.spline.diameter
    has_others = any(abs(place.at - at) > reach for place in inputs.supports)
    return inputs.moving == "nuts" and not (has_others or inputs.has_assumed_supports)


def _from_bores(machine: Machine) -> list[Finding]:
    """Rings side by side are one support, at the bearing: the widest round one that fits."""
    fits = [(fit, p) for p in machine.having("support") for fit in support_fits(machine, p)]
    counts: Counter[str] = Counter()
    stations: list[list[tuple[tuple[float, ...], Finding]]] = []
    end = before = -float("inf")
    for fit, part in sorted(fits, key=lambda each: (each[0].middle, each[1].key)):
        found = _from_bore(machine, part, fit, counts[part.whole_key])
        counts[part.whole_key] += 1
        if fit.middle - before > PAIRED * machine.scene.spline.diameter and fit.start - end > NEAR:
            stations.append([])
        end, before = max(end, fit.end), fit.middle
        merit = (fit.play <= FIT, is_round(part), round(part.size[0]), round(found.reach))
        stations[-1].append((merit, found))
    merged = []
    for station in stations:
        best = max(merit for merit, _ in station)
        bearings = [found for merit, found in station if merit == best]
        merged.append(_merged(bearings, [found for merit, found in station if merit != best]))
    return merged


def _from_bore(machine: Machine, part: Part, fit: ShaftFit, number: int) -> Finding:
    origin = say("bore of {}", part.label)
    if machine.records[part].reason == "needed":
        origin += say(" (nothing holds it: give it another role if it is no bearing)")
    return Finding(
        f"bore:{part.whole_key}:{number}",
        "Support",
        say("Support at {}", part.whole_label),
        origin,
        part,
        values={"Position": fit.middle, "Type": "simple"},
        sources=(part,),
        reach=(fit.end - fit.start) / 2,
        solids=(part,),
    )


def _merged(mains: list[Finding], others: list[Finding]) -> Finding:
    """One support for them all, in the middle of the main ones."""
    every = [*mains, *others]
    at = (_at(mains[0]) + _at(mains[-1])) / 2
    is_fixed = any(found.values["Type"] == "fixed" for found in every)
    return replace(
        mains[0],
        origin=joined(say(" and "), (found.origin for found in every)),
        values={"Position": at, "Type": "fixed" if is_fixed else "simple"},
        sources=tuple(source for found in every for source in found.sources),
        reach=max(abs(_at(found) - at) + found.reach for found in every),
        solids=tuple(part for found in every for part in found.solids),
        also=tuple(key for found in every for key in (found.key, *found.also))[1:],
    )


def _is_held(machine: Machine, joint: ShaftJoint) -> bool:
    """Whether the joint's other side is known to stand."""
    records = [machine.records[part] for part in joint.far if part in machine.records]
    if any(record.on or record.role == "ignored" for record in records):
        return False
    is_vouched = any(r.role and (r.by_user or r.reason == "joint") for r in records)
    return not joint.far or bool(joint.far & ground(machine.scene)) or is_vouched


def _is_clamped(machine: Machine) -> bool:
    joints = shaft_joints(machine.scene)
    return any(each.joint.type == "Fixed" and _is_held(machine, each) for each in joints)


def _from_joints(machine: Machine, bores: int) -> Iterator[Finding]:
    bearings = set(machine.having("support"))
    for each in shaft_joints(machine.scene):
        joint = each.joint
        # A Fixed joint is mostly made just to place the shaft, wherever its connector lies.
        only_places = joint.type == "Fixed" and bores > 1
        if _is_held(machine, each) and not (each.far & bearings or only_places):
            yield Finding(
                f"joint:{joint.key}",
                "Support",
                say("Support at {}", joint.label),
                say("{} joint {}", joint.type, joint.label),
                joint,
                values={"Position": each.at, "Type": "simple"},
                sources=(joint, *each.far),
            )


def _from_constraints(scene: Scene) -> Iterator[Finding]:
    for each in scene.constraints:
        if each.at is not None:
            yield Finding(
                f"fem:{each.key}",
                "Support",
                say("Support at {}", each.label),
                say("FEM {} constraint {}", each.type, each.label),
                each,
                values={"Position": each.at, "Type": "fixed" if each.type == "Fixed" else "simple"},
                sources=(each,),
            )
