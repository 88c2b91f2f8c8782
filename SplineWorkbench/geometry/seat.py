"""The seat that a nut needs in its housing. All shapes here are in the nut's frame."""

from __future__ import annotations

from dataclasses import dataclass
from math import dist

import Part
from FreeCAD import Vector

from ..catalog.models import Block, Model, Nut
from ..errors import InputError
from ..language import joined, say, translatable
from .nut import flange_span, lock_span
from .primitives import Span, Y, box, machined, rod, sleeve, turned
from .threads import nominal_diameter, tap_drill, thread_within

# Ours, where the makers print nothing.
_CLEARANCE = 1.0  # on a diameter that must not touch
_USUAL_CHAMFER = 0.5
_THREAD_DEPTH = 2.0  # bolt diameters
_LEAST_THREAD = 1.0  # bolt diameters
_CLEARANCE_HOLE = 1.1  # bolt diameters
_SKIN = 0.2  # on a diameter: material that is this near a ring holds it
# Of a flange's width, where its rim locates it. NB Ball Spline (Japanese edition), Figure B-33.
_SPIGOT = 0.6


@dataclass(frozen=True)
class SeatCut:
    """A housing after its seat is cut, and what to tell the designer."""

    shape: Part.Shape  # the housing, with the seat in it
    notes: tuple[str, ...]  # what to machine
    warning: str = ""
    tools: tuple[Part.Shape, ...] = ()  # what was cut away with, which may overlap


def cut_seat_shape(
    housing: Part.Shape, model: Model, nut: Nut, *, light_load: bool = False
) -> SeatCut:
    """Bore through the wall that the nut sits in, and leave the housing's other walls alone.

    Under a `light_load`, a flange that is located by its rim needs no spigot.
    """
    if nut.block:
        return _block_seat(housing, model, nut, nut.block)
    fitted, bore = seat_diameters(nut)
    face, way = mounting_face(nut)
    recess = recess_diameter(nut)
    # These are measured the way that the nut goes in, which is along z times `way`.
    shoulder = way * face
    front, back = _wall(housing, max(bore + _CLEARANCE, recess), (shoulder, nut.length / 2), way)
    mouth = max(front, shoulder) if recess else front
    fillet = nut.flange.fillet if nut.flange else 0.0
    chamfer = min(max(model.mouth_chamfer or _USUAL_CHAMFER, fillet), (back - mouth) / 2)

    outline = [(bore + 2 * chamfer, mouth), (bore, mouth + chamfer), (bore, back)]
    held, needed = _ring_in_bore(housing, nut)
    fit = translatable(model.housing_fit) if model.housing_fit else say("(the maker gives no fit)")
    notes = [say("Bore Ø{:g} {}", fitted, fit)]
    if needed and not (light_load and fitted != bore):
        notes[0] += say(", at least {:g} deep", needed)
    if fitted != bore:
        notes = [*(notes if held else ()), say("clearance bore Ø{:g}", bore)]
    if mouth - front > 1e-6:
        outline[:0] = [(recess, front), (recess, mouth)]
        notes.append(say("recess Ø{:g} × {:g} deep", recess, mouth - front))
    notes.append(
        say("chamfer {:g} × 45°", chamfer) + ("" if model.mouth_chamfer else say(" (our choice)"))
    )
    tools = [turned((size, way * at) for size, at in [(0, front), *outline, (0, back)])]
    warnings = [_gap(front - shoulder if recess else 0)]
    if held < needed - 0.001:
        warnings.append(_too_shallow(nut, held, needed, light_load=light_load))

    if key := nut.keyway:
        top = bore / 2 + key.housing_depth
        tools.append(box((-key.width / 2, key.width / 2), (0, top), (way * front, way * back)))
        note = say("keyway {:g} wide × {:g} deep", key.width, key.housing_depth)
        notes.append(note + _marked(model, nut, "keyway.housing_depth", say("depth")))
    if nut.countersink:
        screw = thread_within(2 * nut.countersink)
        if drill := _through_a_wall(housing, tap_drill(screw), Y * (bore / 2), Y):
            tools.append(Part.makeCylinder(tap_drill(screw) / 2, bore / 2 + drill[1], Vector(), Y))
            notes.append(say("M{:g} for the set screw (our choice)", screw))
            warnings.append(_short_thread(screw, drill[1] - drill[0], _LEAST_THREAD * screw))
        else:
            warnings.append(say("The housing is not over the countersink for the set screw."))
    centres, bolt, depth = _bolts(nut)
    if centres:
        span = way * mouth, way * min(mouth + depth, back)
        tools += [rod(tap_drill(bolt), *span, *at) for at in centres]
        note = say("{} × M{:g}, {:g} deep", len(centres), bolt, min(depth, back - mouth))
        notes.append(note + _marked(model, nut, "flange.holes", say("hole count")))
        thread = _shortest_thread(housing, centres, bolt, span)
        warnings.append(_short_thread(bolt, thread, min(depth, _LEAST_THREAD * bolt)))
    warning = joined(" ", filter(None, warnings))
    return SeatCut(machined(housing, tools), tuple(notes), warning, tuple(tools))


def in_the_way(housing: Part.Shape, shaft: Part.Shape, diameter: float) -> str:
    """A warning if the housing has material where the shaft is. Both are in the shaft's axes."""
    # A plain rod is far quicker than the grooved shaft, and usually meets nothing.
    walls = housing.common(rod(diameter - _SKIN, shaft.BoundBox.ZMin, shaft.BoundBox.ZMax)).Solids
    clashes = sorted(span for wall in walls for span in _extents(wall.common(shaft)))
    if not clashes:
        return ""
    return say(
        "The housing is in the shaft's way, from {:.4g} mm to {:.4g} mm along the shaft. Give it "
        "a hole of Ø{:g} or more there.",
        *clashes[0],
        diameter + _CLEARANCE,
    )


def mounting_face(nut: Nut) -> tuple[float, int]:
    """The z of the face that a round nut is mounted on, and the side (1 or -1) of its housing."""
    if not nut.flange:
        return (lock_span(nut, nut.lock)[1] if nut.lock else -nut.length / 2), 1
    front, back = flange_span(nut, nut.flange)
    if ring := nut.bearing:
        ahead = nut.flange.setback - ring.ring_setback
        if ahead > max(ring.ring_width - nut.flange.thickness - ahead, 0) + 1e-6:
            return front, -1  # a reversed flange, at the back of the ring
    return back, 1


def spigot_depth(nut: Nut) -> float:
    """How far a flange that is located by its rim is sunk in the housing; 0 for any other nut."""
    fitted, bore = seat_diameters(nut)
    return round(_SPIGOT * nut.flange.thickness, 6) if nut.flange and fitted != bore else 0.0


def bore_diameter(nut: Nut) -> float:
    """The diameter of the bore through the housing's wall."""
    return seat_diameters(nut)[1]


def seat_diameters(nut: Nut) -> Span:
    """The diameter that locates the nut, and that of the bore through the wall."""
    if not nut.bearing:
        return nut.diameter, nut.diameter
    ring = nut.bearing.ring_diameter
    if nut.flange and ring >= nut.flange.diameter:  # the bolts go through the outer ring itself
        return ring, nut.diameter + _CLEARANCE
    return ring, ring


def recess_diameter(nut: Nut) -> float:
    """The diameter of the recess for a sunk flange or lock plates; 0 if the nut has neither."""
    if nut.flange:
        return nut.flange.diameter + _CLEARANCE * (nut.flange.diameter > seat_diameters(nut)[0])
    if nut.lock:
        return 2 * nut.lock.screw_radius + 2 * nominal_diameter(nut.lock.screw) + _CLEARANCE
    return 0.0


def _ring_in_bore(housing: Part.Shape, nut: Nut) -> Span:
    """How deep the housing holds a rotary nut's outer ring, and how deep it must hold it."""
    if not (ring := nut.bearing):
        return 0.0, 0.0
    face, way = mounting_face(nut)
    near = ring.ring_setback - nut.length / 2
    span = near, near + ring.ring_width
    if needed := spigot_depth(nut):
        way = -way  # the ring is the flange, which lies above the face
    else:
        needed = round(max(way * (z - face) for z in span), 6)
    skin = sleeve(ring.ring_diameter, ring.ring_diameter + _SKIN, *span)
    reaches = (way * (z - face) for piece in _extents(housing.common(skin)) for z in piece)
    return max([0.0, *reaches]), needed


def _too_shallow(nut: Nut, held: float, needed: float, *, light_load: bool) -> str:
    if not spigot_depth(nut):
        return say(
            "The bore holds {:.3g} mm of the {:g} mm of outer ring beside the flange. All of it "
            "must be inside, or the rings can part under load: make the housing deeper.",
            held,
            needed,
        )
    warning = say(
        "The flange is sunk {:.3g} mm, and needs a spigot {:g} mm deep: {:g} % of its width. Move "
        "the nut into the housing, or set the seat's Light Load if the load is light.",
        held,
        needed,
        100 * _SPIGOT,
    )
    return "" if light_load else warning


def _marked(model: Model, nut: Nut, field: str, what: str) -> str:
    """Such as " (hole count assumed)", for a value of the nut's that the maker does not print."""
    path = f"screw.nut.{field}" if model.screw and nut == model.screw.nut else f"nut.{field}"
    marks = (mark for mark in model.marks if mark.field == path and mark.status != "corrected")
    return next((say(" ({} {})", what, mark.status_word) for mark in marks), "")


def _bolts(nut: Nut) -> tuple[tuple[Span, ...], float, float]:
    """The tapped holes: their centres, nominal diameter and depth."""
    if nut.flange:
        bolt = thread_within(nut.flange.holes.diameter - 0.1)
        return nut.flange.holes.centres, bolt, _THREAD_DEPTH * bolt
    if lock := nut.lock:
        centres = ((0.0, lock.screw_radius), (0.0, -lock.screw_radius))
        return centres, nominal_diameter(lock.screw), lock.screw_depth
    return (), 0.0, 0.0


def _shortest_thread(
    housing: Part.Shape, centres: tuple[Span, ...], bolt: float, span: Span
) -> float:
    """The least length of thread in these holes. One that breaks out of the side counts in part."""
    skin = sleeve(bolt, bolt + _SKIN, *span)
    skins = [skin.translated(Vector(x, y, 0)) for x, y in centres]
    held = dict.fromkeys(centres, 0.0)
    for piece in housing.common(Part.makeCompound(skins)).Solids:
        middle = piece.CenterOfMass
        held[min(centres, key=lambda at: dist(at, (middle.x, middle.y)))] += piece.Volume
    return float(min(held.values()) / skin.Volume * abs(span[1] - span[0]))


def _short_thread(screw: float, thread: float, needed: float) -> str:
    if thread > needed - 0.001:
        return ""
    return say(
        "An M{:g} screw has {:.2g} mm of thread in the housing, and needs {:g} mm by our rule. "
        "Give the housing more material there.",
        screw,
        round(thread, 1),
        needed,
    )


def _wall(housing: Part.Shape, diameter: float, body: Span, way: int) -> Span:
    """Where the housing's wall round the nut starts and ends, measured along z times `way`."""
    bounds = housing.BoundBox
    probe = rod(diameter, bounds.ZMin - 1, bounds.ZMax + 1)
    pieces = (sorted(way * z for z in piece) for piece in _extents(housing.common(probe)))
    around = [(near, far) for near, far in pieces if near < body[1] - 1e-6 and far > body[0] + 1e-6]
    if not around:
        raise InputError(say("it has no material around the nut's body. Move the nut into it"))
    return min(near for near, _ in around), max(far for _, far in around)


def _extents(shape: Part.Shape) -> list[Span]:
    """The lowest and highest z of each of the shape's solids."""
    use_mesh = False  # FreeCAD takes this flag by position only
    boxes = (solid.optimalBoundingBox(use_mesh) for solid in shape.Solids)
    return [(round(bounds.ZMin, 6), round(bounds.ZMax, 6)) for bounds in boxes]


def _through_a_wall(
    housing: Part.Shape, diameter: float, start: Vector, along: Vector
) -> Span | None:
    """How far a drill along ±y goes before it meets the housing, and before it first leaves it."""
    reach = housing.BoundBox.DiagonalLength + (housing.BoundBox.Center - start).Length
    walls = housing.common(Part.makeCylinder(diameter / 2, reach, start, along)).Solids
    ends = [(wall.BoundBox.YMin - start.y, wall.BoundBox.YMax - start.y) for wall in walls]
    spans = [(min(map(abs, pair)), max(map(abs, pair))) for pair in ends]
    return min(spans, default=None)


def _block_seat(housing: Part.Shape, model: Model, nut: Nut, block: Block) -> SeatCut:
    """The seat of a block nut: clearance holes through the wall that it stands on."""
    face, diameter = -block.axis_height, round(_CLEARANCE_HOLE * block.holes.diameter, 1)
    tools: list[Part.Shape] = []
    gaps = []
    for x, z in block.holes.centres:
        start = Vector(x, face, z)
        if not (wall := _through_a_wall(housing, diameter, start, -Y)):
            raise InputError(say("it is not under all the block's holes. Move the block onto it"))
        tools.append(Part.makeCylinder(diameter / 2, wall[1], start, -Y))
        gaps.append(wall[0])
    half_width, half_length = (block.width + _CLEARANCE) / 2, (nut.length + _CLEARANCE) / 2
    # The shaft stands out of an open block.
    height = (face, max(face + block.height, model.shaft.diameter / 2) + _CLEARANCE)
    tools.append(box((-half_width, half_width), height, (-half_length, half_length)))
    note = say("{} × Ø{:g} through, for {}", len(gaps), diameter, block.holes.thread)
    return SeatCut(machined(housing, tools), (note,), _gap(max(gaps)), tuple(tools))


def _gap(gap: float) -> str:
    if gap < 0.001:
        return ""
    return say(
        "The nut's mounting face stands {:.3g} mm off the housing. Move one to the other.", gap
    )
