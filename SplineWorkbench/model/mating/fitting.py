"""Whether a bore is for a nut or for the shaft, and which sizes fit it."""

from __future__ import annotations

from collections.abc import Sequence

from ...catalog.models import Model, Nut
from ...geometry.seat import bore_diameter
from ...language import say
from ...reading.forms import is_round
from ...reading.thresholds import FIT, NEAR, TOUCHING
from .bores import Bore, is_beside
from .site import PickedAxis

LEAST_JOURNAL = 0.6  # of the shaft's diameter


def play(bore: Bore, model: Model, holds: str) -> float:
    """How much wider the bore is than the "nut" or the "shaft". A block goes into none."""
    return bore.diameter - model.shaft.diameter if holds == "shaft" else _play(bore, model.nut)


def takes(bore: Bore, nut: Nut) -> bool:
    """Whether the nut goes in, with no more than the clearance that designers leave."""
    return -TOUCHING <= _play(bore, nut) <= NEAR + TOUCHING


def fitting(site: PickedAxis, models: Sequence[Model], holds: str) -> list[Model]:
    """The sizes that the bore was drawn for or, failing those, that have up to 1 mm of play."""
    for most in (2 * FIT, NEAR + TOUCHING):
        if found := [each for each in models if -TOUCHING <= play(site.bore, each, holds) <= most]:
            return found
    return []


def likeliest(site: PickedAxis, models: Sequence[Model]) -> str:
    """Whether the picked bore is for a "nut" or for the "shaft"."""
    bore = site.bore
    if not bore.radius:
        return "shaft"

    def merit(holds: str) -> tuple[float, ...]:
        found = fitting(site, models, holds)
        if not found:
            return 0, -min(abs(play(bore, model, holds)) for model in models)
        is_exact = play(bore, found[0], holds) <= 2 * FIT
        return (
            1,
            is_exact,
            any(fits_the_rest(site, each, holds) for each in found),
            holds == by_shape,
        )

    # A nut is longer than it is wide, and bearings are rings or come in pairs, far apart.
    twins = [other for other in site.bores if abs(other.radius - bore.radius) < TOUCHING]
    is_paired = any(other is not bore and not is_beside(bore, other) for other in twins)
    is_ring = bore.solid is not None and is_round(bore.solid.part)
    length = sum(other.length for other in twins) if twins else 0.0
    is_long = length >= (1.4 if is_ring else 1.0) * bore.diameter
    has_bolts = any(
        bore.holes_at(abs(complex(*model.nut.flange.holes.centres[0])))
        for model in fitting(site, models, "nut")
        if model.nut.flange
    )
    by_shape = "nut" if not is_paired and (is_long or has_bolts) else "shaft"
    return max(("nut", "shaft"), key=merit)


def housings(site: PickedAxis, nut: Nut, holds: str) -> list[Bore]:
    """The bores of one carriage or head that can take this nut, the likeliest first."""
    free = [b for b in site.bores if b is not site.bore and takes(b, nut) and _is_empty(site, b)]
    free.sort(key=lambda bore: (_play(bore, nut) > 2 * FIT, abs(bore.middle - site.bore.middle)))
    if holds == "nut":
        first = site.bore
    elif found := [b for b in free if _play(b, nut) <= 2 * FIT and not _leads_to(site.bore, b)]:
        first = found[0]
    else:
        return []
    return [first, *(bore for bore in free if bore is not first and is_beside(first, bore))]


def bearings(site: PickedAxis, model: Model, holds: str) -> list[Bore]:
    """The bores that the shaft, or a journal of it, could lie in, in order along the axis."""
    diameter = model.shaft.diameter
    housed = housings(site, model.nut, holds)
    # The blocks on both sides of a carriage are meant for the shaft, whatever their size.
    is_a_carriage = site.bore in site.line.housings and site.line.is_held_on_both_sides
    blocks = site.line.fits if is_a_carriage else []

    def is_one(bore: Bore) -> bool:
        if holds == "shaft" and abs(bore.radius - site.bore.radius) < TOUCHING:
            return not any(_leads_to(bore, other) for other in housed)
        is_sized = LEAST_JOURNAL * diameter <= bore.diameter <= diameter + NEAR / 2
        return (is_sized or bore in blocks) and not any(_leads_to(bore, other) for other in housed)

    found = [bore for bore in site.bores if bore is not site.bore and is_one(bore)]
    return sorted([*found, *[site.bore] * (holds == "shaft")], key=lambda bore: bore.middle)


def misfit(site: PickedAxis, model: Model, holds: str) -> str:
    """What is wrong with this size in the picked bore; nothing if it fits."""
    bore, gap = site.bore, play(site.bore, model, holds)
    if not bore.radius or -TOUCHING <= gap <= 2 * FIT:
        return ""
    if holds == "nut" and model.nut.block:
        return say("{} is a block, which goes into no bore.", model.name)
    size = bore.diameter - gap
    if gap > 0:
        return say("Ø{:.5g} mm leaves {:.3g} mm of play in the bore.", size, gap)
    if holds == "nut":
        return say("The nut needs Ø{:.5g} mm. Cut seat opens the bore.", size)
    return say("The shaft is Ø{:.5g} mm. Give it a journal with Shaft end.", size)


def _play(bore: Bore, nut: Nut) -> float:
    return -float("inf") if nut.block else bore.diameter - bore_diameter(nut)


def fits_the_rest(site: PickedAxis, model: Model, holds: str) -> bool:
    """Whether the axis has a housing for its nut as well as a bearing for its shaft."""
    if holds == "shaft":
        return bool(housings(site, model.nut, holds))
    others = bearings(site, model, holds)
    return any(-TOUCHING <= play(bore, model, "shaft") <= 2 * FIT for bore in others)


def _is_empty(site: PickedAxis, bore: Bore) -> bool:
    """A bearing's seat may have a nut's size, and has the bearing in it."""
    inside = (other for other in site.bores if other.radius < bore.radius - TOUCHING)
    return not any(other.overlaps(bore.start, bore.end) for other in inside)


def _leads_to(narrow: Bore, wide: Bore) -> bool:
    """Whether the two are steps of one hole."""
    ends = [*narrow.through, *wide.through]
    return max(ends[0], ends[2]) - min(ends[1], ends[3]) <= NEAR and narrow.solid is wide.solid
