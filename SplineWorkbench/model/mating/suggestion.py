"""The part to offer first for a picked bore."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

from ...catalog.models import Model
from ...catalog.part_number import PartSpec, carried_over, options
from .fitting import fits_the_rest, fitting, housings, play
from .layout import Mating, Positioning, has_fixings
from .site import PickedAxis


def suggested(
    site: PickedAxis, models: Sequence[Model], mating: Mating, like: PartSpec
) -> PartSpec:
    """A size that fits, with a nut for each seat and a shaft that reaches through the bearings.

    In all else it is as near to `like` as may be.
    """
    if not site.bore.radius:
        return like
    holds = mating.holds

    def merit(model: Model) -> tuple[bool, ...]:
        return (
            fits_the_rest(site, model, holds),
            any(has_fixings(bore, model.nut) for bore in housings(site, model.nut, holds)[:1]),
            model.name == like.model.name,
            model.family == like.model.family,
            model.kind == like.model.kind,
            model.nut.shape == like.model.nut.shape,
        )

    family = [model for model in models if model.family == like.model.family] or [like.model]
    nearest = min(family, key=lambda model: abs(play(site.bore, model, holds)))
    spec = carried_over(like, max(fitting(site, models, holds), key=merit, default=nearest))
    layout = Positioning(site, replace(spec, nuts=min(2, options(spec.model).max_nuts)), mating)
    seats = sum(each is not None for each in layout.seatings) - bool(spec.model.screw)
    ends = [z for bore in (*layout.bearings, *layout.housings) for z in (bore.start, bore.end)]
    reach = max(ends) - min(ends) + spec.model.nut.length
    length = ceil(round(layout.span or max(spec.length or 0.0, reach), 3))
    return replace(spec, nuts=max(seats, 1) if any(layout.seatings) else spec.nuts, length=length)
