"""Which rings hold the shaft. Any other ring is carried.

`choose_bearings` tries these rules in order:

1. `_vouched_for`: the user, a joint or a typed support says so. Only this holds for a moving shaft.
2. `_held_by_a_frame`: one frame holds them, and they look like bearings or are needed.
3. `_standing_out`: no frame is drawn, and they are the ones that the shaft cannot do without.
4. `_jointed_without_a_bore`: nothing is on the shaft, but joints hold it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from ..axis import ground, holds_a_nut
from ..joints import joints_of
from ..scene import LOADING, HeldPlace, Part
from ..supports import places_held, shaft_joints
from ..thresholds import COAXIAL, HOLDING_BORE, NARROW_BORE, NEAR, PAIRED, WALL
from .graph import Graph
from .rings import Ring
from .stations import Station, is_beside, merit, on_one_frame, stations_of


@dataclass(frozen=True)
class Bearings:
    """The rings that hold the shaft, and those that are left to the user."""

    chosen: Mapping[Ring, str] = field(default_factory=dict)  # each with the key of its reason
    asked: tuple[Ring, ...] = ()
    jointed: frozenset[Part] = frozenset()  # they hold it by a joint, with no bore


def choose_bearings(graph: Graph, rings: list[Ring]) -> Bearings:
    """Say which of the rings are supports."""
    candidates = [ring for ring in rings if _may_be_a_bearing(graph, ring)]
    vouched = _vouched_for(graph, rings, candidates)
    if graph.scene.inputs.moving == "shaft":
        return Bearings(vouched)

    places, reach = places_held(graph.machine), PAIRED * graph.scene.spline.diameter
    stations = stations_of(list(vouched), [ring for ring in candidates if ring not in vouched])
    placed = [s for s in stations if not s.is_known and _is_at_a_held_place(s, places, reach)]
    vouched |= _outcome(placed, "joint").chosen
    stations = [replace(s, is_known=True) if s in placed else s for s in stations]

    known = [station.at for station in stations if station.is_known]
    for place in places:
        if all(abs(place.at - at) > reach for at in known):
            known.append(place.at)
    needed = 0 if any(place.is_fixed for place in places) else max(2 - len(known), 0)
    clear = [s for s in stations if s.is_known or not _is_in_a_nuts_way(graph, s.ring)]
    if sum(not station.is_known for station in clear) >= needed:
        stations = clear

    if frame := on_one_frame(graph, stations):
        found = _held_by_a_frame(frame, stations, needed)
    else:
        found = _standing_out(stations, known) if needed else Bearings()
    if needed and not (vouched or found.chosen or found.asked):
        return _jointed_without_a_bore(graph)
    return replace(found, chosen={**vouched, **found.chosen})


def _outcome(
    chosen: Iterable[Station] = (), reason: str = "", asked: Iterable[Station] = ()
) -> Bearings:
    return Bearings(
        {ring: reason for station in chosen for ring in station.rings},
        tuple(ring for station in asked for ring in station.rings),
    )


def _may_be_a_bearing(graph: Graph, ring: Ring) -> bool:
    """What has a FEM load on it is carried, and a wide clearance hole holds nothing."""
    is_loaded = any(c.part is ring.part and c.type in LOADING for c in graph.scene.constraints)
    return not (graph.answer(ring.part) or is_loaded) and ring.fit.play <= COAXIAL + 1e-6


def _is_in_a_nuts_way(graph: Graph, ring: Ring) -> bool:
    """What a nut would run into goes along with it, as a bush in the same carriage does."""
    ahead = graph.scene.inputs.stroke - graph.scene.inputs.travel
    fronts = (nut.box[1, 2] for nut in graph.scene.spline.nuts)
    return any(front - NEAR <= ring.fit.start < front + ahead / 2 for front in fronts)


# Rule 1


def _vouched_for(graph: Graph, rings: list[Ring], candidates: list[Ring]) -> dict[Ring, str]:
    by_user = {ring: "user" for ring in rings if graph.answer(ring.part) == "support"}
    return by_user | {
        ring: "joint"
        for ring in candidates
        if _is_jointed(graph, ring)
        if not any(is_beside(other, ring) and merit(other) > merit(ring) for other in candidates)
    }


def _is_jointed(graph: Graph, ring: Ring) -> bool:
    """Grounding a part, or fixing it to the frame, may be done just to place it: a collar too."""
    scene, shaft = graph.scene, graph.scene.spline.shaft
    joints = joints_of(scene, ring.part)
    stands = ring.part in ground(scene) or any(
        joint.type in ("Revolute", "Ball") and far & ground(scene) - {shaft}
        for joint, far in joints
    )
    shaft_turns_in_it = any(shaft in far and joint.type != "Fixed" for joint, far in joints)
    is_shaped = ring.looks_like_a_bearing or (ring.fits and ring.is_held)
    return stands and (shaft_turns_in_it or is_shaped)


def _is_at_a_held_place(station: Station, places: list[HeldPlace], reach: float) -> bool:
    """Whether a typed support or a constraint means this ring. A bare one must be right there."""
    if not station.signs and station.ring.is_round:
        reach = min(reach, station.ring.part.size[2])
    return any(abs(place.at - station.at) <= reach for place in places)


# Rule 2


def _held_by_a_frame(frame: list[Station], stations: list[Station], needed: int) -> Bearings:
    """`frame` are the stations that one structure holds, and `needed` how many supports lack."""
    if not needed and not any(station.is_known for station in frame):
        # This is another structure than the supports' own.
        return _outcome(asked=[s for s in frame if s.ring.looks_like_a_bearing])
    chosen = _likeliest_in(frame, needed)
    holding = [station for station in frame if station.is_known or station in chosen]
    others = [station for station in stations if not station.is_known and station not in chosen]
    outside = [station for station in others if not holding[0].at <= station.at <= holding[-1].at]
    bare = _bare_bearings([s for s in others if s not in frame], chosen, outside)
    if needed and len(bare) > 1:
        return _outcome(asked=[*chosen, *bare])
    doubted = [station for station in chosen if _is_doubtful(station, holding)]
    # To take a true bearing for carried is safe, but a sound shaft may then fail. So ask.
    is_sure = all(station.ring.has_section for station in chosen)
    rivals = [
        station
        for station in others
        if station in frame and station.ring.is_housed
        if _is_like(station, chosen) or (station in outside and not is_sure)
    ]
    taken = [station for station in chosen if station not in doubted]
    return _outcome(taken, "housed", [*doubted, *rivals, *([] if is_sure else bare)])


def _likeliest_in(frame: list[Station], needed: int) -> list[Station]:
    """Those that look like bearings; of the others only what is needed, a wide pair first."""
    free = [station for station in frame if not station.is_known]
    chosen = [s for s in free if s.ring.looks_like_a_bearing and not s.ring.could_be_a_seal]

    def rank(station: Station) -> tuple[float, ...]:
        held = [s.at for s in frame if s.is_known or s in chosen] or [frame[-1].at]
        return station.ring.has_section, station.has_twin, min(abs(station.at - at) for at in held)

    while len(chosen) < needed and (others := [s for s in free if s not in chosen]):
        chosen.append(max(others, key=rank))
    return chosen


def _bare_bearings(
    loose: list[Station], chosen: list[Station], outside: list[Station]
) -> list[Station]:
    """Bearings that were drawn with nothing around them, where the "frame" may be a yoke."""
    are_plain = not any(each.ring.is_housed or each.ring.has_section for each in chosen)
    return [
        station
        for station in loose
        if station.ring.looks_like_a_bearing
        if (station in outside and station.ring.has_section) or (are_plain and station.signs > 1)
    ]


def _is_doubtful(station: Station, holding: list[Station]) -> bool:
    """A hole in a cover holds nothing, and a block between the supports may be the carriage's."""
    ring = station.ring
    is_flimsy = station.width < NARROW_BORE or not ring.fits
    if is_flimsy and not (station.has_twin or ring.has_section):
        return True
    return station in holding[1:-1] and not any(
        _footing(station) & _footing(other) for other in holding if other is not station
    )


def _footing(station: Station) -> set[object]:
    """The sizes of its blocks, and the parts that they stand on."""
    graph, blocks = station.ring.graph, station.ring.holders
    beneath = {other for block in blocks for other in graph.meeting(block, graph.is_real)}
    return {*(tuple(block.size.round()) for block in blocks), *beneath - graph.scene.spline.parts}


def _is_like(station: Station, chosen: list[Station]) -> bool:
    sizes = [each.ring.size for each in chosen]
    return station.ring.size in sizes or station.ring.looks_like_a_bearing


# Rule 3


def _standing_out(stations: list[Station], known: list[float]) -> Bearings:
    """`known` are the places at which the shaft is held already: one, or none."""
    free, needed = [station for station in stations if not station.is_known], 2 - len(known)
    if len(free) == 1 and not known:
        is_clamp = _could_hold_alone(free[0]) and _is_on_a_wall(free[0].ring)
        return _outcome(free, "needed") if is_clamp else _outcome(asked=free)
    least_signs = min(sorted((s.signs for s in free), reverse=True)[:needed], default=0)
    best = [station for station in free if station.signs >= least_signs]
    if len(best) > needed:
        if len({station.ring.size for station in best}) > 1:
            return _outcome(asked=best)
        places = [*known, *(station.at for station in best)]
        best = [station for station in best if station.at in (min(places), max(places))]
    if _stand_out(best, stations):
        return _outcome(best, "needed")
    clamps = [station for station in free if _could_hold_alone(station)]
    if len(free) == 2 and len(clamps) == 1:
        return _outcome(clamps, "needed", [station for station in free if station not in clamps])
    return _outcome(asked=free)


def _could_hold_alone(station: Station) -> bool:
    return station.ring.is_held and station.width >= HOLDING_BORE


def _is_on_a_wall(ring: Ring) -> bool:
    """A tool on a shaft that travels looks just like a clamp, but has no plate behind it."""
    graph, scene = ring.graph, ring.graph.scene
    around = [p for block in ring.holders for p in (block, *graph.meeting(block, graph.is_real))]
    plates = (p for p in around if p not in scene.spline.parts and not holds_a_nut(scene, p))
    return any(sorted(part.size)[1] >= WALL * scene.spline.diameter for part in plates)


def _stand_out(best: list[Station], stations: list[Station]) -> bool:
    """Whether these are so much more like bearings than the rest that nobody need be asked."""
    rest = [station for station in stations if not station.is_known and station not in best]
    # A shaft may be clamped at one end alone, with a collar or a pulley at the other.
    clamps = [s for s in best if s.ring.is_held and not s.ring.has_section and not s.has_twin]
    bare = [station for station in best if not station.ring.is_held]
    if bare and clamps and not all(s.ring.has_section and s.has_twin for s in bare):
        return False
    if len(stations) == 1 or all(station.ring.has_section for station in best):
        return True  # with one, a joint or the user has given the other
    if any(not station.signs and (station in bare or rest) for station in best):
        return False
    places = [station.at for station in stations if station.is_known or station in best]
    are_outermost = all(min(places) <= station.at <= max(places) for station in rest)
    return are_outermost or all(station.signs > 1 for station in best)


# Rule 4


def _jointed_without_a_bore(graph: Graph) -> Bearings:
    joints = [each for each in shaft_joints(graph.scene) if each.joint.type != "Fixed"]
    parts = (part for each in joints for part in each.far)
    return Bearings(jointed=frozenset(part for part in parts if not graph.answer(part)))
