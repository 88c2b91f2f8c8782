"""The one radial load that stands for all that a ball nut carries.

P, T, M   a nut's radial load (N) and torque (N·m), and its block's moment (N·m)
C, C0     the dynamic and static load ratings; CT and C0T are those for torque
M0        the static moment rating: M01 for one nut, M02 for two that touch
K         the maker's own load for a unit of moment, where it prints one

Where the nuts are springs, life takes the moment as 0.4·(C0/M01)·M. The full term stands for the
worst ball, which decides a dent; fatigue is shared among all of them.

Each pair of values, and each array's first axis, is for life and then for static safety.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ...catalog.models import Model, Ratings
from ..mechanics.nut_loads import NutLoads
from .factors import contact_factor

TILT_SHARE = 0.4  # fitted to a model of every ball

Pair = tuple[float, float]


def equivalent(loads: NutLoads) -> tuple[np.ndarray, np.ndarray]:
    """(2, parts, blocks, rows): the equivalent load, and how much of it is for standing close."""
    layout = loads.response.sweep.layout
    models = [part.model for part in loads.response.parts]
    count, nuts = layout.blocks[0].count, int(layout.counts.sum())
    flat: list[float] = []
    for model in models:
        ratings = model.ratings
        flat += _per_torque(model)
        flat += _per_tilt(ratings) if layout.springs else _per_moment(ratings, count)
        flat += _per_moment(ratings, nuts)
        flat += sideways_factors(ratings)
    torque, moment, as_one, sideways = np.array(flat).reshape(-1, 4, 2).transpose(1, 2, 0)
    close = np.broadcast_to(loads.for_closeness(as_one), (2, *loads.radial.shape))
    across = _radial(loads, sideways[..., None, None]) + moment[..., None, None] * loads.moment
    return across + close + torque[..., None, None] * loads.torque, close


def expression(model: Model, count: int, *, static: bool) -> str:
    """The equivalent load in symbols, with the terms that count for this model."""
    ratings = model.ratings
    radial = f"P/{gain:g}" if (gain := sideways_factors(ratings)[static]) < 1 else "P"
    torque = "(C0/C0T)·T" if static else "(C/CT)·T"
    if torque_field(model, static=static) == "ratings.torque_term":
        torque = "4T/(i·dp·cos α)"
    own = _makers_rate(ratings, count)
    moment = "K·M" if own and _per_moment(ratings, count)[static] == own else "(C0/M0)·M"
    return f"{radial} + {torque} + {moment}"


def tilt_expression(model: Model) -> str:
    """As `expression`, for the life of a nut that is taken as springs."""
    others = expression(model, 1, static=False).rpartition(" + ")[0]
    return f"{others} + {TILT_SHARE:g}·(C0/M01)·M"


def torque_field(model: Model, *, static: bool) -> str:
    """The catalog value that the torque's term rests on."""
    term = model.ratings.torque_term
    if term and _per_torque(model)[static] == 1000 * term:
        return "ratings.torque_term"
    return "ratings.C0T" if static else "ratings.CT"


def moment_fields(ratings: Ratings, count: int, *, static: bool) -> tuple[str, ...]:
    """The catalog values that the moment's term rests on, for this many nuts that touch."""
    own = _makers_rate(ratings, count)
    if own and _per_moment(ratings, count)[static] == own:
        return ("ratings.K2" if count > 1 else "ratings.K1",)
    fields = "ratings.C0", "ratings.M02" if count > 1 and ratings.M02 else "ratings.M01"
    if own or not (ratings.K1 or ratings.K2):
        return fields
    return *fields, *(
        ("ratings.K1", "ratings.M01") if ratings.K1 else ("ratings.K2", "ratings.M02")
    )


def bare_rating(model: Model) -> float:
    """C before any contact factor. A double block's is printed with one, and its CT without."""
    rating, inner = model.ratings.C or 0.0, model.ratings.inner_nuts
    return rating if inner == 1 else rating / contact_factor(inner, model)


def moment_rating(ratings: Ratings, count: int) -> float | None:
    """Where the catalog stops short, take no more than it gives for fewer nuts."""
    if count > 1 and ratings.M02:
        return min(ratings.M02, ratings.sideways_M02 or math.inf)
    return ratings.M01 and count * min(ratings.M01, ratings.sideways_M01 or math.inf)


def moment_factor(ratings: Ratings, count: int) -> float | None:
    """The maker's K in 1/mm. For more than two nuts it is that for two."""
    return ratings.K2 if count > 1 else ratings.K1


def sideways_factors(ratings: Ratings) -> Pair:
    """The rating for a load sideways, over the one in the table."""
    return ratings.sideways_factor, ratings.sideways_static_factor or ratings.sideways_factor


def _makers_rate(ratings: Ratings, count: int) -> float:
    return 1000 * (moment_factor(ratings, count) or 0.0)


def _per_torque(model: Model) -> Pair:
    """N for each N·m. The maker's term never lets a nut carry more than its torque rating."""
    ratings = model.ratings
    dynamic = bare_rating(model) / (ratings.CT or math.nan)
    static = (ratings.C0 or 0.0) / (ratings.C0T or math.nan)
    if ratings.torque_term:
        return max(dynamic, 1000 * ratings.torque_term), max(static, 1000 * ratings.torque_term)
    return dynamic, static


def _per_moment(ratings: Ratings, count: int) -> Pair:
    """N for each N·m. Life goes by the maker's K; at rest, the moment rating holds as well."""
    ours = (ratings.C0 or 0.0) / (moment_rating(ratings, count) or math.inf)
    if not (ratings.K1 or ratings.K2):
        return ours, ours
    if makers := _makers_rate(ratings, count):
        return makers, max(makers, ours)
    other = 1 if ratings.K1 else 2  # its one K shows how far ours falls short
    rate = (ratings.C0 or math.inf) / (moment_rating(ratings, other) or 1e-300)
    ours *= max(1.0, _makers_rate(ratings, other) / rate)
    return ours, ours


def _per_tilt(ratings: Ratings) -> Pair:
    """N for each N·m on a nut that is taken as springs. The maker's K has no part in its life."""
    worst_ball = (ratings.C0 or 0.0) / (moment_rating(ratings, 1) or math.inf)
    return TILT_SHARE * worst_ball, _per_moment(ratings, 1)[1]


def _radial(loads: NutLoads, sideways: np.ndarray) -> np.ndarray:
    """The radial load in the nut's weaker direction, less what it gains from a known one."""
    response = loads.response
    weak, angle = np.minimum(sideways, 1.0), response.sweep.duty.strong_direction
    if angle is None or response.sweep.cycle.rpm:
        return loads.radial / weak
    terms = response.vectors["block_force"].swapaxes(2, 3) / response.sweep.layout.counts[:, None]
    steady, any_way = terms[0] * cmath.rect(1, -math.radians(angle)), abs(terms[1:]).sum(axis=0)
    resolved = abs(steady.real) / np.maximum(sideways, 1.0) + (abs(steady.imag) + any_way) / weak
    return np.minimum(loads.radial / weak, resolved)
