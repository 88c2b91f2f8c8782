"""A record's columns for the maker's own sizing rules."""

from __future__ import annotations

import math
from itertools import pairwise

from ...language import say
from ..columns import RULES
from ..models import LoadFactorBand, Method
from ..record import Record

_RATED_DISTANCES = (50, 100)  # km: the two of ISO 14728


def build_method(record: Record) -> Method:
    """Refuse a figure that would overrate the part."""
    distance, contact = (
        record.get("rated_distance", Method.rated_distance),
        record.get("contact_factors", ()),
    )
    if distance not in _RATED_DISTANCES:
        raise record.error(say("rated_distance must be 50 km or 100 km."))
    if any(more > fewer for fewer, more in pairwise([1, *contact])):
        raise record.error(say("contact_factors must start at 1 or less, and fall."))
    safeties = [record.pair(column) for column in ("static_safety", "static_safety_shaken")]
    if any(not 1 <= low <= high for low, high in filter(None, safeties)):
        raise record.error(say("a static safety's range must rise from 1 or more."))
    sources = ((rule, record.get(f"source_{rule}")) for rule in RULES)
    return Method(
        rated_distance=distance,
        contact_factors=tuple(contact),
        contact_when_touching=record.get("contact_when_touching") == "true",
        static_safety=safeties[0],
        static_safety_shaken=safeties[1],
        friction=record.get("friction"),
        light_preload_for=tuple(record.get("light_preload_for", ())),
        medium_preload_for=tuple(record.get("medium_preload_for", ())),
        old_edition=record.get("old_edition", ""),
        sources=tuple((rule, source) for rule, source in sources if source),
        regrease_distance=record.get("regrease_distance"),
        regrease_months=record.pair("regrease_months"),
    )


def load_factor_bands(record: Record) -> tuple[LoadFactorBand, ...]:
    """With no `band_speeds`, the bands go by vibration alone."""
    if not (factors := record.get("band_factors")):
        return ()
    speeds = [*(record.get("band_speeds") or [math.inf] * (len(factors) - 2)), math.inf]
    if len(factors) != len(speeds) + 1:
        raise record.error(say("band_factors needs two more values than band_speeds."))
    return tuple(map(LoadFactorBand, speeds, factors, factors[1:]))
