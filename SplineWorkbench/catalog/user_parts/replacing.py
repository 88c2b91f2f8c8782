"""A user's row in the place of a shipped model, such as the figures of a newer edition."""

from __future__ import annotations

from dataclasses import replace

from ...language import say
from ..models import Mark
from ..record import Record

# The columns that together make one of a maker's rules, and the rating that is then marked.
_RULES = {
    ("K1",): "ratings.K1",
    ("K2",): "ratings.K2",
    ("loaded_rows", "ball_circle", "load_angle"): "ratings.torque_term",
    ("sideways_factor", "sideways_static_factor"): "",
    ("band_speeds", "band_factors"): "",
    ("static_safety", "static_safety_shaken"): "",
}
_KEPT = say("Your row does not give it, so it is that of the shipped model of this name.")


def with_rules_of(shipped: Record, own: Record) -> Record:
    """The row with its maker's rules where it is silent, as ours could overstate its life."""
    if str(own.get("maker", "")).casefold() != shipped["maker"].casefold():
        return own
    values, marks = dict(own.values), list(own.marks)
    for columns, rating in _RULES.items():
        given = {column: shipped.get(column) for column in columns if shipped.get(column)}
        if given and not any(map(own.get, columns)):
            values |= given
            marks += [Mark(rating, "inferred", _KEPT)] * bool(rating)
    return replace(own, values=values, marks=tuple(marks))
