"""Whether a part holds the shaft at each support of a duty, fits it, and can clamp it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import NamedTuple

from ...catalog.bearings import find_bearing
from ...duty.records import Duty, Support
from ...language import joined, say
from ..axis import ShaftFit, shaft_fits
from ..contacts import beside, face_overlap, faces_in_reach, pins_in_holes
from ..forms import BoreFace, bores_in, is_round
from ..machine import Machine, role_of
from ..propose.names import is_named_a_bush
from ..scene import Part, remembered
from ..standard_bearings import designations
from ..supports import support_fits, supports
from ..thresholds import CLAMP, COAXIAL, ENGAGED, FIT, GROOVE, NEAR, PAIRED, SEATED
from .objection import Objection


class Holder(NamedTuple):
    """A part that sits on the shaft and is not carried."""

    part: Part
    fit: ShaftFit


def holders_at(machine: Machine, support: Support) -> list[Holder]:
    """The parts that hold the shaft at a support: one that is there, or a pair on either side."""
    z, reach = _as_drawn(machine, support), PAIRED * machine.scene.spline.diameter
    near = [
        each for each in _holders(machine) if each.fit.start - reach <= z <= each.fit.end + reach
    ]
    bearings = [each for each in near if role_of(machine, each.part) != "frame"]
    if bearings and _covers(bearings, z):
        return bearings
    return [each for each in near if _covers([each], z)]


def missing_supports(machine: Machine, duty: Duty) -> Iterator[Objection]:
    """Once any support is drawn, each must be. A joint or a FEM constraint shows one too."""
    if not _is_any_drawn(machine, duty):
        return
    spare = _spare_holders(machine, duty)
    for support in _not_drawn(machine, duty):
        name, z = _name(support), _as_drawn(machine, support)
        parts: tuple[Part, ...] = ()
        if spare:
            nearest = min(spare, key=lambda each: abs(each.fit.middle - z))
            spare.remove(nearest)
            parts = (nearest.part,)
            text = say("{}: move it to {:g} mm, where it is sized.", nearest.part.label, support.at)
        else:
            text = say(
                "{}: no part holds the shaft at {:g} mm. Draw a bearing or a block that fits "
                "there, or delete this support.",
                name,
                support.at,
            )
        title = say("Support not drawn")
        yield Objection("support_not_drawn", "unproven", title, text, parts, support=support.name)


def to_be_moved(machine: Machine, duty: Duty) -> list[Part]:
    """The drawn supports that the duty has at another place."""
    return [each.part for each in _spare_holders(machine, duty) if _not_drawn(machine, duty)]


def tight_bores(machine: Machine, duty: Duty) -> Iterator[Objection]:
    """A bore that the shaft cannot enter means a journal that the sizing does not know of."""
    scene = machine.scene
    holding = {each.part for support in duty.supports for each in holders_at(machine, support)}
    for part in beside(scene, scene.spline.shaft):
        role = role_of(machine, part)
        is_inside_the_shaft = max(part.size[:2]) <= scene.spline.diameter
        is_left_out = role == "ignored" or part not in machine.records
        if (is_left_out and part not in holding) or is_inside_the_shaft:
            continue
        allowed = GROOVE if role == "carried" else NEAR  # a circlip needs no groove to be drawn
        tight = [bore for bore in bores_in(part) if _too_thick_for(bore, part, duty) > allowed]
        if tight:
            text = say(
                "{}: its {:g} mm bore needs a journal from {:.4g} mm to {:.4g} mm. Add or lengthen "
                "a shaft end for it, or change the bore.",
                part.label,
                2 * tight[0].radius,
                max(tight[0].start, 0.0),
                min(tight[0].end, duty.length),
            )
            yield _misfit(part, text)


def loose_bores(machine: Machine, duty: Duty) -> Iterator[Objection]:
    """A support whose bore is too wide for the shaft, or has too little of the shaft in it."""
    assert duty.part is not None
    thinner = max(machine.scene.spline.diameter - duty.part.model.shaft.diameter, 0.0) / 2
    for support in duty.supports:
        bored = [
            each for each in holders_at(machine, support) if shaft_fits(machine.scene, each[0])
        ]
        if bored and not any(_is_seated(machine, each, thinner) for each in bored):
            part, fit = min(bored, key=lambda each: each.fit.play)
            text = say(
                "{}: the shaft does not fill its {:g} mm bore. Make the shaft or its journal fit "
                "that bore along its whole width.",
                part.label,
                2 * fit.radius,
            )
            yield _misfit(part, text)


def bearings_at(machine: Machine, support: Support) -> list[str]:
    """The designations of the standard bearings that are drawn at a support."""
    holders = (each.part for each in holders_at(machine, support))
    return designations(machine, (part for part in holders if role_of(machine, part) != "frame"))


def other_bearings(machine: Machine, duty: Duty) -> Iterator[Objection]:
    """A support that is sized with one bearing, where another is drawn."""
    for support in (each for each in duty.supports if each.bearing):
        drawn = bearings_at(machine, support)
        numbers = {find_bearing(each).number for each in drawn}
        if drawn and find_bearing(support.bearing, _name(support)).number not in numbers:
            text = say(
                "{}: it is sized with the bearing {}, but a {} is drawn. Change one or the other.",
                _name(support),
                support.bearing,
                drawn[0],
            )
            parts = tuple(each.part for each in holders_at(machine, support))
            yield Objection("other_bearing", "unproven", say("Another bearing"), text, parts)


def bearing_notes(machine: Machine, duty: Duty) -> Iterator[str]:
    """A note for each support whose standard bearings are not rated."""
    for support in (each for each in duty.supports if not each.bearing):
        if drawn := bearings_at(machine, support):
            yield say(
                "{}: the life and safety of {} are not checked. That takes a simple support "
                "with one bearing, which it names.",
                _name(support),
                joined(say(" and "), drawn),
            )


def missing_clamps(machine: Machine, duty: Duty, insisted: Collection[str]) -> Iterator[Objection]:
    """A support is fixed only in a long clamp, or in two bearings."""
    for support in duty.supports:
        holders = holders_at(machine, support) if support.type == "fixed" else []
        if not holders or _can_clamp(machine, holders):
            continue
        parts = tuple(dict.fromkeys(each.part for each in holders))
        text = say(
            "{}: it is sized as fixed, but it lets the shaft tilt. That takes two bearings, or a "
            "clamp {:g} mm long.",
            joined(", ", (part.label for part in parts)),
            CLAMP * machine.scene.spline.diameter,
        )
        if support.name in insisted:
            text += say(" It counts as fixed on your word.")
            yield Objection("no_clamp", "caution", say("No clamp"), text, parts)
        else:
            text += say(" Draw that, add another support, or confirm that it is fixed.")
            title = say("No clamp")
            yield Objection("no_clamp", "unproven", title, text, parts, support=support.name)


@remembered
def _holders(machine: Machine) -> list[Holder]:
    """An ignored part counts too: typed inputs may stand for a bearing that is really there."""
    scene, found = machine.scene, []
    for part in beside(scene, scene.spline.shaft):
        role = role_of(machine, part)
        if role == "support":
            found += [Holder(part, fit) for fit in support_fits(machine, part)]
        elif role in ("frame", "ignored") and not (part.is_hidden or part.is_link_source):
            found += [Holder(part, fit) for fit in shaft_fits(scene, part) if fit.play <= COAXIAL]
    return found


def _as_drawn(machine: Machine, support: Support) -> float:
    """A moving shaft's supports stay with the nuts, so they are drawn further along it."""
    inputs = machine.scene.inputs
    return support.at + (inputs.drawn_slide if inputs.moving == "shaft" else 0.0)


def _covers(holders: list[Holder], z: float) -> bool:
    return min(h.fit.start for h in holders) - FIT <= z <= max(h.fit.end for h in holders) + FIT


def _is_any_drawn(machine: Machine, duty: Duty) -> bool:
    standing = (each for each in _holders(machine) if each.part not in machine.carriers)
    return bool(
        machine.having("support")
        or any(holders_at(machine, support) for support in duty.supports)
        or any(role_of(machine, each.part) == "ignored" for each in standing)
    )


def _not_drawn(machine: Machine, duty: Duty) -> list[Support]:
    stated = [(each.values["Position"], each.reach + FIT) for each in supports(machine)]
    return [
        support
        for support in duty.supports
        if not holders_at(machine, support)
        if all(abs(at - _as_drawn(machine, support)) > reach for at, reach in stated)
    ]


def _spare_holders(machine: Machine, duty: Duty) -> list[Holder]:
    used = [each for support in duty.supports for each in holders_at(machine, support)]
    return [h for h in _holders(machine) if h not in used and role_of(machine, h.part) == "support"]


def _name(support: Support) -> str:
    return support.name or say("the support at {:g} mm", support.at)


def _misfit(part: Part, text: str) -> Objection:
    return Objection("misfit", "unproven", say("Misfit"), text, (part,), depends_on_size=True)


def _too_thick_for(bore: BoreFace, part: Part, duty: Duty) -> float:
    """Over how many mm of one of the part's bores the shaft is thicker than it."""
    assert duty.part is not None
    shaft = duty.part.model.shaft

    def shared(start: float, end: float) -> float:
        return max(min(end, bore.end) - max(start, bore.start), 0.0)

    widest = 2 * (bore.radius + FIT)
    # A splined hole has two diameters over one stretch, and its smaller one runs in the grooves.
    is_splined = any(
        2 * (other.radius + FIT) >= shaft.diameter and shared(other.start, other.end) > NEAR
        for other in bores_in(part)
    )
    if (shaft.root_diameter if is_splined else shaft.diameter) <= widest:
        return 0.0
    turned = (cut for cut in duty.sections if cut.diameter and cut.diameter <= widest)
    return shared(0.0, duty.length) - sum(shared(cut.start, cut.end) for cut in turned)


def _is_seated(machine: Machine, holder: Holder, thinner: float) -> bool:
    """`thinner` is by how much the duty's shaft is thinner than the drawn one, on the radius."""
    (part, fit), spline = holder, machine.scene.spline
    is_on_a_journal = spline.diameter_at(fit.middle) < spline.diameter
    if fit.play + (0.0 if is_on_a_journal else thinner) > COAXIAL + 1e-6:
        return False
    alike = [bore for bore in bores_in(part) if abs(bore.radius - fit.radius) < FIT]
    own = [bore for bore in alike if bore.start < fit.end and bore.end > fit.start]
    width = max((b.end for b in own), default=0.0) - min((b.start for b in own), default=0.0)
    engaged = fit.end - fit.start
    if any(cut.start < fit.end and cut.end > fit.start for cut in spline.sections if cut.diameter):
        engaged = _fitted_length(spline.shaft, part) or engaged
    return engaged >= min(ENGAGED * width, SEATED * spline.diameter)


def _fitted_length(shaft: Part, part: Part) -> float:
    """Over how many mm the shaft's own faces fit the part's bore."""
    pins = pins_in_holes(shaft, part, faces_in_reach(shaft, part))
    lengths = {
        tuple(shaft.faces.spans[pair[0]].round(1)): face_overlap(shaft, part, pair)[2]
        for pair, gap in pins
        if gap <= COAXIAL + 1e-6
    }
    return float(sum(lengths.values()))


def _can_clamp(machine: Machine, holders: list[Holder]) -> bool:
    """A bush, a clearance bore or one ball bearing is no clamp."""
    fitting = [each for each in holders if each.fit.play <= FIT]
    rings = [each for each in fitting if _is_a_bearing(machine, each.part)]
    if any(first.fit.end <= second.fit.start + FIT for first in rings for second in rings):
        return True
    blocks = [each.fit for each in fitting if each not in rings]
    if (
        not blocks or machine.scene.inputs.moving == "shaft"
    ):  # a shaft slides only where it has play
        return False
    length = max(fit.end for fit in blocks) - min(fit.start for fit in blocks)
    return length >= CLAMP * 2 * blocks[0].radius - FIT


def _is_a_bearing(machine: Machine, part: Part) -> bool:
    """Whether it is a ring in a housing, or is called a bearing or a bush."""
    around = (p for p in beside(machine.scene, part) if p not in machine.carriers)
    outside = float(part.size[0]) / 2
    is_housed = any(abs(bore.radius - outside) <= NEAR for p in around for bore in bores_in(p))
    is_short = part.size[2] < part.size[0] / 2
    return is_named_a_bush(part) or (is_round(part) and bool(is_housed or is_short))
