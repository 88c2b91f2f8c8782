"""Life and static safety of nuts that roll on balls.

C, C0     the dynamic and static load ratings; C0T is that for torque
Pm        the cube mean of the equivalent load, over the distance travelled
fc, fw    the contact factor and the load factor
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...catalog.models import Method, Model
from ...catalog.part_number import PartSpec
from ...duty.cycle import Cycle
from ...duty.records import Duty
from ...language import format_quantity, say
from ..mechanics.layout import Layout
from ..mechanics.nut_loads import BlockLife, NutLoads, Worst
from ..mechanics.sweep import Sweep
from ..result import Check, Figure, Where
from .equivalent_load import (
    bare_rating,
    equivalent,
    expression,
    moment_factor,
    moment_fields,
    moment_rating,
    tilt_expression,
    torque_field,
)
from .factors import (
    contact_factors,
    contact_source,
    contact_table,
    load_factor,
    load_factors,
    safety_source,
    static_safeties,
)
from .judging import AFTER_NB, Judged, ResultDraft, Rule, cited, gathered, ratios

RATED_DISTANCE = Method.rated_distance  # km, unless the maker's data give another
_ROUNDING = 1e-9  # N or N·m: less is no load
_LARGE_MOMENT = 0.1  # of the static moment rating
_SHORTEST_STROKE = 0.1  # of the nut's length

LIFE_DISTANCE = Rule(
    "life_distance",
    say("Catalog life, distance"),
    "km",
    say("The rated life of a ball nut"),
    makers_rule=False,
    at_least=True,
)
LIFE_HOURS = replace(LIFE_DISTANCE, name="life_hours", title=say("Catalog life, hours"), unit="h")
_TILT_LIVES = (
    replace(LIFE_DISTANCE, title=say("Life, distance")),
    replace(LIFE_HOURS, title=say("Life, hours")),
)
STATIC_SAFETY = Rule(
    "static_safety",
    say("Static safety"),
    "",
    say("Our equivalent load"),
    makers_rule=False,
    at_least=True,
)
TORQUE_SAFETY = Rule(
    "torque_safety",
    say("Torque safety"),
    "",
    say("The static torque rating over the torque"),
    makers_rule=False,
    at_least=True,
)
MOMENT = Rule(
    "moment_load", say("Moment on the nuts"), "N·m", say("The maker rates none"), makers_rule=False
)
UNTIMED = say(
    "The cycle's time is not known. Give a time for a move, a speed, or the cycles per minute."
)
PARKED = say("The axis never travels, so it is checked statically.")
_NO_STROKE = say("The axis never travels. Give its stroke, or require no life.")


def equivalent_loads(loads: NutLoads) -> tuple[np.ndarray, np.ndarray]:
    """Each nut's dynamic and static equivalent load, (parts, blocks, rows)."""
    dynamic, static = equivalent(loads)[0]
    return dynamic, static


def check_ball_nuts(
    loads: NutLoads, found: Sequence[ResultDraft] = (), *, rows: bool = True
) -> list[Judged]:
    """Judge the worst nut's life and static safety. With `rows`, each nut's loads are listed."""
    sweep, parts = loads.response.sweep, loads.response.parts
    (dynamic, static), close = equivalent(loads)
    fc = np.array(contact_factors(sweep.duty, parts))
    # fc allows for nuts that share a load unevenly. Springs have worked that out already.
    uneven = np.ones_like(fc) if sweep.layout.springs else fc
    judged = [
        *_life(loads, dynamic, close, uneven, found, rows=rows),
        _static_safety(loads, static, close, uneven, found),
        *_torque_safety(loads, fc, found),
        _unrated_moment(loads, found),
    ]
    for index, findings in enumerate(found):
        _describe(findings, sweep, fc.item(index), loads.moment[index].max().item())
    return judged


def add_nut_rows(
    loads: NutLoads, found: Sequence[ResultDraft], lives: Sequence[Sequence[BlockLife]] = ()
) -> None:
    """List each nut's extreme loads. `lives` are by part and block, where the nuts have any."""
    if found:
        unknown = [[(None, None, None)] * loads.radial.shape[1]] * len(found)
        for findings, nuts in zip(found, loads.results(lives or unknown), strict=True):
            findings.nuts = nuts


def hours(cycle: Cycle, km: float) -> float | None:
    """How long the cycle takes to travel `km`; None if its time is not known."""
    return _hours(cycle.distance, cycle.period, km) if cycle.period else None


def _hours(mm_per_cycle: float, period: float, km: Any) -> Any:
    return km * 1e6 / mm_per_cycle * period / 3600


def wants_life(duty: Duty) -> bool:
    """Whether a life is required, in hours or as a distance."""
    return bool(duty.require.life or duty.require.life_distance)


def no_life(duty: Duty, reason: str) -> tuple[Check, Check]:
    """The two checks of life, not rated. One that is required leaves the result not proven."""
    km, asked = duty.require.life_distance, duty.require.life
    return (
        LIFE_DISTANCE.unrated(reason, needed=km is not None, limit=km),
        LIFE_HOURS.unrated(reason, needed=asked is not None, limit=asked),
    )


def _life(
    loads: NutLoads,
    dynamic: np.ndarray,
    close: np.ndarray,
    fc: np.ndarray,
    found: Sequence[ResultDraft],
    *,
    rows: bool,
) -> list[Judged]:
    """L = (fc·C/(fw·Pm))³ × the rated distance, for each block of nuts. The shortest counts."""
    sweep, parts = loads.response.sweep, loads.response.parts
    duty, cycle, blocks = sweep.duty, sweep.cycle, sweep.layout.blocks
    if not cycle.distance:
        add_nut_rows(loads, found if rows else ())
        return gathered(
            [no_life(duty, _NO_STROKE if wants_life(duty) else PARKED)] * len(parts), found
        )

    rating = _temperature_factor(duty) * np.array([bare_rating(part.model) for part in parts])
    rated = np.array([part.model.method.rated_distance for part in parts])
    fw = np.array(load_factors(duty, cycle, parts))
    mean = np.cbrt((dynamic * dynamic * dynamic) @ sweep.distance)  # (parts, blocks)
    km = ratios((fc * rating)[:, None], fw[:, None] * mean) ** 3 * rated[:, None]
    distance, time = _judge_life(sweep, parts, km.min(axis=1))

    for index, findings in enumerate(found):
        model, block = findings.part.model, int(km[index].argmin())
        numbers = fc.item(index), rating.item(index), fw.item(index), mean.item(index, block)
        formula = _life_formula(model, sweep.layout, *numbers)
        where = Where(z=blocks[block].at, nut=loads.first_nuts[block])
        marks = findings.marks(*_fields_used(loads, index, close, static=False))
        findings.add(distance, index, formula, where, marks, _life_source(model))
        life = format_quantity(km.item(index, block), "km", 6)
        timing = say("{}, at {:g} mm every {:.4g} s", life, cycle.distance, cycle.period or 0.0)
        if sweep.layout.springs:  # these hours may be shown with no distance beside them
            timing += say(". That distance is {}", formula)
        findings.add(time, index, timing, where, marks, _life_source(model))
    if found and rows:
        lives = [
            [(load, life, hours(cycle, life)) for load, life in zip(*own, strict=True)]
            for own in zip(mean.tolist(), km.tolist(), strict=True)
        ]
        add_nut_rows(loads, found, lives)
    return [distance, time]


def _judge_life(sweep: Sweep, parts: Sequence[PartSpec], km: np.ndarray) -> tuple[Judged, Judged]:
    """Each part's life against the distance and the hours that are required."""
    cycle, require = sweep.cycle, sweep.duty.require
    in_km, in_hours = _TILT_LIVES if sweep.layout.springs else (LIFE_DISTANCE, LIFE_HOURS)
    distance = _unless_too_short(in_km.judge_all(km, require.life_distance), cycle, parts)
    time = in_hours.judge_all(_hours(cycle.distance, cycle.period or np.nan, km), require.life)
    if not cycle.period:
        return distance, time.unrated(UNTIMED, needed=require.life is not None)
    return distance, _unless_too_short(time, cycle, parts)


def _unless_too_short(life: Judged, cycle: Cycle, parts: Sequence[PartSpec]) -> Judged:
    """The formula cannot prove a life on a very short stroke."""
    swept = max(leg.end for leg in cycle.legs) - min(leg.end for leg in cycle.legs)
    lengths = np.array([part.model.nut.length for part in parts])
    doubted = (swept < _SHORTEST_STROKE * lengths) & (life.status == "pass")
    if not doubted.any():
        return life
    reason = say(
        "A stroke of {:g} mm is under a tenth of the nut's length, so the balls never "
        "leave their own tracks and the life formula does not hold. Ask the maker.",
        swept,
    )
    life = replace(life, value=np.where(doubted, np.nan, life.value))
    return life.unrated(reason, needed=True, where=doubted)


def _life_formula(model: Model, layout: Layout, fc: float, c: float, fw: float, pm: float) -> str:
    rated, count = model.method.rated_distance, layout.blocks[0].count
    symbols, rating, terms = "C", say("{:.6g} N", c), tilt_expression(model)
    if not layout.springs:
        symbols, rating = "fc·C", say("{:.3g} × {:.6g} N", fc, c)
        terms = expression(model, count, static=False)
        if factor := moment_factor(model.ratings, count):
            terms += say(", with K = {:.3g}/mm", factor)
    return say(
        "({}/(fw·Pm))³ × {:g} km = ({} / ({:g} × {:.5g} N))³ × {:g} km; Pm is the cube mean of {}",
        symbols,
        rated,
        rating,
        fw,
        pm,
        rated,
        terms,
    )


def _life_source(model: Model) -> str:
    source, ratings = cited(model, "life", AFTER_NB), model.ratings
    if ratings.K1 or ratings.K2 or ratings.torque_term:
        return source + say(", with the maker's terms; torque counts as no less than C/CT")
    return source + say(", with our equivalent load")


def _static_safety(
    loads: NutLoads,
    static: np.ndarray,
    close: np.ndarray,
    fc: np.ndarray,
    found: Sequence[ResultDraft],
) -> Judged:
    """fs = fc·C0 over the largest equivalent load."""
    sweep, parts = loads.response.sweep, loads.response.parts
    duty, worst = sweep.duty, Worst.of(loads, static)
    rating = _temperature_factor(duty) * np.array([part.model.ratings.C0 or 0.0 for part in parts])
    safety = ratios(fc * rating, np.array(worst.values))
    judged = STATIC_SAFETY.judge_all(safety, static_safeties(duty, parts))
    for index, findings in enumerate(found):
        model, (load, block, row, where) = findings.part.model, worst[index]
        formula = say(
            "fc·C0/({}) = {:.3g} × {:.6g} N / {:.5g} N, with P = {:.5g} N, T = {:.5g} N·m, "
            "M = {:.5g} N·m",
            expression(model, sweep.layout.blocks[0].count, static=True),
            fc.item(index),
            rating.item(index),
            load,
            round(loads.radial.item(index, block, row), 9),
            loads.torque.item(index, 0, row),
            round(loads.moment.item(index, block, row), 9),
        )
        if (added := close.item(1, index, block, row)) > _ROUNDING:
            formula += say("; by our rule, nuts that stand so close add {:.5g} N to P", added)
        marks = findings.marks(*_fields_used(loads, index, close, static=True))
        source = say("{}; {}", STATIC_SAFETY.source, safety_source(duty, model))
        findings.add(judged, index, formula, where, marks, source)
    return judged


def _torque_safety(loads: NutLoads, fc: np.ndarray, found: Sequence[ResultDraft]) -> list[Judged]:
    """fc·C0T over the largest torque, if the duty requires it."""
    sweep, parts = loads.response.sweep, loads.response.parts
    if not (required := sweep.duty.require.torque_safety):
        return []
    factor, torque = fc * _temperature_factor(sweep.duty), loads.torque[:, 0]
    rating = np.array([part.model.ratings.C0T or 0.0 for part in parts])
    judged = TORQUE_SAFETY.judge_all(ratios(factor * rating, torque.max(axis=1)), required)
    for index, findings in enumerate(found):
        row = int(torque[index].argmax())
        formula = say(
            "fc·C0T/T = {:.3g} × {:g} N·m / {:.5g} N·m",
            factor.item(index),
            rating.item(index),
            torque.item(index, row),
        )
        where = Where(sweep.move_at(row))
        findings.add(judged, index, formula, where, findings.marks("ratings.C0T"))
    return [judged]


def _unrated_moment(loads: NutLoads, found: Sequence[ResultDraft]) -> Judged:
    """A nut that carries a moment, and has no rating for one, is not proven."""
    count, moment = loads.response.sweep.layout.blocks[0].count, loads.moment.max(axis=(1, 2))
    lacking = [not moment_rating(part.model.ratings, count) for part in loads.response.parts]
    reason = say("This nut has no moment rating. Use two nuts, set apart.")
    judged = MOMENT.judge_all(moment, None).only_for((moment > _ROUNDING) & lacking)
    judged = judged.unrated(reason, needed=True)
    for index, findings in enumerate(found):
        findings.add(judged, index)
    return judged


def _temperature_factor(duty: Duty) -> float:
    return duty.factors.temperature or 1.0


def _fields_used(loads: NutLoads, index: int, close: np.ndarray, *, static: bool) -> Iterator[str]:
    """The catalog values behind a part's life or static safety. A term with no load uses none."""
    model, layout = loads.response.parts[index].model, loads.response.sweep.layout
    yield "ratings.C0" if static else "ratings.C"
    if loads.torque[index].max() > _ROUNDING:
        yield torque_field(model, static=static)
    if layout.springs:
        yield from ("ratings.C0", "ratings.M01")  # they place the springs
    if loads.moment[index].max() > _ROUNDING and (static or not layout.springs):
        yield from moment_fields(model.ratings, layout.blocks[0].count, static=static)
    if close[int(static), index].max() > _ROUNDING:
        yield from moment_fields(model.ratings, int(layout.counts.sum()), static=static)


def _describe(findings: ResultDraft, sweep: Sweep, contact: float, moment: float) -> None:
    model, duty, count = findings.part.model, sweep.duty, sweep.layout.blocks[0].count
    ratings, longest_move = model.ratings, max(leg.travel.distance for leg in sweep.cycle.legs)
    fw, source = load_factor(duty, sweep.cycle, model)
    findings.figures += (
        Figure("load_factor", say("Load factor fw"), fw, "", source),
        Figure(
            "contact_factor", say("Contact factor fc"), contact, "", contact_source(duty, model)
        ),
    )
    counted = count if model.method.contact_when_touching else findings.part.nuts
    if 1 < (listed := len(contact_table(model))) < counted:
        findings.notes.append(say("The contact factors stop at {} nuts.", listed))
    if 0 < longest_move < 2 * model.nut.length and not model.max_stroke:
        findings.notes.append(
            say(
                "The stroke is under twice the nut's length ({:g} mm): the balls may fret, and "
                "the life formula may not hold.",
                model.nut.length,
            )
        )
    if ratings.sideways_factor != 1:
        known = duty.strong_direction is not None and not sweep.cycle.rpm
        findings.notes.append(
            (
                say("This nut is {:g} times stronger sideways. ", ratings.sideways_factor)
                if ratings.sideways_factor > 1
                else say("Sideways this nut has {:g} of its rating. ", ratings.sideways_factor)
            )
            + (
                say("That is counted, in the strong direction that you gave.")
                if known
                else say("The lower rating is used.")
            )
        )
    rating = moment_rating(ratings, count)
    if moment < _ROUNDING or not rating:
        return
    if findings.part.nuts == 1 and moment > _LARGE_MOMENT * rating:
        findings.notes.append(
            say(
                "A lone nut carries {:.3g} N·m, {:.0%} of its static moment rating, and may not "
                "run smoothly. Two nuts are better.",
                moment,
                moment / rating,
            )
        )
    elif count > 2 or (count == 2 and not ratings.M02):
        findings.notes.append(
            say(
                "The maker rates no moment for {} nuts that touch; {:g} N·m is estimated.",
                count,
                rating,
            )
        )
