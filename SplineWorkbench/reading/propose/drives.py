"""Whether a second path from the moving side to the frame is a drive or a guide, and its line."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..axis import holds_a_nut, on_nuts, shaft_fits
from ..contacts import beside, passing
from ..forms import axis_of, belt_axis, is_rod, is_slender, is_threaded, is_toothed
from ..roles import PartRole
from ..scene import Part
from ..thresholds import BELT_SLOT, NEAR, PAIRED, STRIP
from .names import is_named_a_drive, is_named_a_guide
from .parting import is_piston
from .sides import Sides, is_held_fast

_GUIDE = PartRole("guide", "rail")
_TURNS_THE_AXIS = PartRole("drive", "turns")


def drives_and_guides(sides: Sides) -> dict[Part, PartRole]:
    """A role for all that the moving side runs on or in, and for each belt and gear."""
    found, rods = _by_shapes(sides)
    found |= {rod: _drive(sides, rod, "screw") for rod in rods if _is_turned(sides, rod)}
    found |= dict.fromkeys(sides.wheels, _TURNS_THE_AXIS) | _belts(sides)
    rods = {rod: nut for rod, nut in rods.items() if rod not in found}
    # A strip may be a scale, and a cylinder a damper.
    unsure = [part for part, record in found.items() if record.reason in ("strip", "cylinder")]
    is_driven = (
        any(record.line and part not in unsure for part, record in found.items())
        or any(sides.graph.answer(standing) == "drive" for _, standing in sides.runs)
        or sides.scene.spline.has_screw
    )
    if is_driven:
        return found | dict.fromkeys([*unsure, *rods], _GUIDE)
    found |= {
        rod: _smooth_rod(sides, rod, nut, is_alone=len(rods) == 1) for rod, nut in rods.items()
    }
    rivals = [*unsure, *(rod for rod in rods if not is_named_a_guide(rod, rods[rod]))]
    if unsure and len({found[part].reason for part in rivals}) > 1:
        found |= {part: replace(found[part], question="which_rod") for part in rivals}
    return found


def line_of(sides: Sides, drive: Part) -> tuple[float, ...]:
    """A drive's line, from the middle of its box.

    There is none for what turns the axis, or does not meet what moves.
    """
    scene = sides.scene
    if drive in sides.wheels:
        return ()
    moving = [p for p in beside(scene, drive) if sides.riders.get(p) == scene.inputs.moving]
    contacts = [contact for part in moving if (contact := scene.contact(drive, part))]
    is_belt = sides.graph.is_belt(drive)
    if is_belt:
        contacts = contacts or [c for part in moving if (c := passing(drive, part, BELT_SLOT))]
        if abs(belt_axis(drive).z) > 0.5 or not contacts:
            return ()
    met = (each.second for each in contacts if each.second not in scene.spline.parts)
    if rod := next(filter(is_rod, (drive, *met)), None):
        return _from_middle(drive, axis_of(rod))
    contact = min(contacts, key=lambda each: (each.gap, each.second.volume), default=None)
    if contact and contact.pairs and (is_belt or not contact.is_fit):
        return _from_middle(drive, contact.middle[:2])  # where it is clamped, or meshes
    return _from_middle(drive, axis_of(drive)) if contact or is_slender(drive) else ()


def grip_of(sides: Sides, drive: Part) -> str:
    """The key of the one part through which a drive pushes a moving shaft; "" if there is none."""
    graph, shaft = sides.graph, sides.scene.spline.shaft
    if sides.scene.inputs.moving != "shaft":
        return ""
    on_the_shaft = set(graph.neighbours(shaft)) | {ring.part for ring in sides.rings}
    met = graph.meeting(drive, lambda part: part in sides.riders and part is not shaft)
    way = graph.reach(
        met, lambda first, second: first not in on_the_shaft and second in sides.riders
    )
    grips = [part for part in way if part in on_the_shaft]
    return grips[0].key if len(grips) == 1 else ""


def _from_middle(part: Part, point: object) -> tuple[float, ...]:
    offset = np.array(point) - part.box[:, :2].mean(axis=0)
    return tuple(round(float(each), 6) + 0.0 for each in offset)


def _drive(sides: Sides, part: Part, reason: str) -> PartRole:
    return PartRole("drive", reason, line=line_of(sides, part))


def _by_shapes(sides: Sides) -> tuple[dict[Part, PartRole], dict[Part, Part]]:
    """The roles that shapes settle, and the smooth rods, each with what runs on it."""
    scene = sides.scene
    found: dict[Part, PartRole] = {}
    rods: dict[Part, Part] = {}
    for moving, standing in sides.runs:
        is_housing = holds_a_nut(scene, standing) or shaft_fits(scene, standing)
        if sides.graph.answer(standing) or standing in sides.asked or is_housing:
            continue
        record = _by_shape(sides, moving, standing)
        if record is None:
            rods[standing] = moving
        elif record.role == "drive" or standing not in found:
            found[standing] = record
    return found, {rod: nut for rod, nut in rods.items() if rod not in found}


def _by_shape(sides: Sides, moving: Part, standing: Part) -> PartRole | None:
    """The standing part's role. None for a smooth rod, which could be a drive or a guide."""
    is_longer = moving.size[2] > standing.size[2]
    if standing in sides.screws:
        return _drive(sides, standing, "screw")
    if standing.kind:  # a second spline
        return _GUIDE
    if is_threaded(standing) or (is_longer and is_threaded(moving)):
        return _drive(sides, standing, "screw")
    if is_piston(sides.scene, moving, standing):
        cylinder = _drive(sides, standing, "cylinder")
        return _unless_it_flatters(sides, standing, cylinder) if _is_a_tube(standing) else cylinder
    if is_longer and is_rod(moving):
        return _GUIDE
    if is_rod(standing):
        return None
    if is_toothed(standing):
        return _drive(sides, standing, "rack")
    if is_slender(standing) and (min(standing.size[:2]) <= STRIP or is_named_a_drive(standing)):
        return _unless_it_flatters(sides, standing, _drive(sides, standing, "strip"))
    return _GUIDE


def _is_a_tube(part: Part) -> bool:
    """Whether a hole runs right through it, as through a long bush and not a cylinder."""
    faces = part.faces
    holes = [face for face, each in enumerate(faces.cylinders) if each and each.is_hollow]
    return any(faces.high[face, 2] - faces.low[face, 2] > part.size[2] - NEAR for face in holes)


def _belts(sides: Sides) -> dict[Part, PartRole]:
    graph, scene = sides.graph, sides.scene
    on_the_axis = {*sides.riders, *on_nuts(scene), *scene.spline.nuts}
    nearby = {other for part in on_the_axis for other in beside(scene, part)}
    found = {}
    for belt in nearby:
        is_open = graph.is_real(belt) and not graph.doubt(belt) and not graph.answer(belt)
        if not (is_open and graph.is_belt(belt)):
            continue
        met = graph.meeting(belt, graph.has)
        moves = [sides.riders.get(part) == scene.inputs.moving for part in met]
        if met and all(moves):
            found[belt] = PartRole("carried", "attached", on=scene.inputs.moving)
        elif line := line_of(sides, belt):
            found[belt] = PartRole("drive", "belt", line=line)
        elif on_the_axis.intersection(met):
            found[belt] = _TURNS_THE_AXIS
            if any(moves):  # a wheel that travels takes the other one along
                loose = [p for p in met if p not in sides.riders and not is_held_fast(sides, p)]
                found |= dict.fromkeys(loose, PartRole(question="floats"))
    return found


def _smooth_rod(sides: Sides, rod: Part, nut: Part, *, is_alone: bool) -> PartRole:
    if not is_named_a_drive(rod, nut) and _is_held_like_the_spline(sides, rod):
        # Nothing else drives the axis, so it may still be a screw that was drawn with no thread.
        return _unless_it_flatters(sides, rod, _GUIDE) if is_alone else _GUIDE
    is_drive = is_named_a_drive(rod, nut) or (
        not is_named_a_guide(rod, nut) and is_alone and _worsens(sides, rod)
    )
    return _unless_it_flatters(sides, rod, _drive(sides, rod, "rod") if is_drive else _GUIDE)


def _is_held_like_the_spline(sides: Sides, rod: Part) -> bool:
    """Whether something that stands holds the rod beside each of the spline's own supports."""
    graph, reach = sides.graph, PAIRED * sides.scene.spline.diameter
    mounts = graph.meeting(rod, lambda part: graph.has(part) and part not in sides.riders)
    spans = [part.box[:, 2] for part in mounts if graph.are_tight(rod, part)]
    places = [ring.fit.middle for ring in sides.supports]
    return bool(places) and all(
        any(start - reach <= z <= end + reach for start, end in spans) for z in places
    )


def _is_turned(sides: Sides, rod: Part) -> bool:
    """Whether a coupling, a pulley or a motor is on its end: something coaxial, and round."""
    graph, (x, y) = sides.graph, axis_of(rod)

    def is_wheel(part: Part) -> bool:
        middle = part.box.mean(axis=0)
        is_on_it = np.hypot(middle[0] - x, middle[1] - y) < NEAR
        return bool(is_on_it and part not in sides.riders and graph.has(part))

    for wheel in graph.meeting(rod, is_wheel):
        reaches_out = (
            wheel.box[0, 2] < rod.box[0, 2] - NEAR or wheel.box[1, 2] > rod.box[1, 2] + NEAR
        )
        others = graph.meeting(wheel, lambda part: part is not rod and graph.is_real(part))
        is_coupled = reaches_out and any(is_wheel(p) and p.size[0] > wheel.size[0] for p in others)
        if is_coupled or any(map(graph.is_belt, others)):
            return True
    return False


def _unless_it_flatters(sides: Sides, part: Part, record: PartRole) -> PartRole:
    """With only a name to go by, the choice that eases the load is the user's to make."""
    flatters = _worsens(sides, part) != (record.role == "drive")
    return replace(record, question="which_rod") if flatters else record


def _worsens(sides: Sides, part: Part) -> bool:
    """Whether what moves has a longer arm about this part's line than about the shaft's axis."""
    scene = sides.scene
    riders = sides.riders.items()
    moving = [p for p, on in riders if on == scene.inputs.moving and p not in scene.spline.parts]
    volume = sum(each.volume for each in moving)
    if not volume:
        return True
    centre = sum(complex(*tuple(p.details.centre)[:2]) * p.volume for p in moving) / volume
    return abs(centre - complex(*axis_of(part))) >= abs(centre)
