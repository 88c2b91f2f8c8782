"""A record as a Model."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..language import say
from .makers.codes import misread_code
from .makers.method import build_method, load_factor_bands
from .makers.ordering import OWN_SCHEME, build_ordering, grade_column, preloads, with_scheme
from .models import Choice, Mark, Model, Ordering, Ratings, Screw
from .nut_builder import NutBuilder
from .record import Record
from .shaft_builder import build_shaft

_TWO_NUT_MOMENT = Mark(
    "ratings.M02",
    "assumed",
    say("The maker prints no moment for two that touch. About the least printed ratio is used."),
)
# M02 over M01. The least that is printed is 4.78 where the balls recirculate, and 3.97 in a cage.
_TWO_NUT_RATIO, _TWO_CAGE_RATIO = 4.8, 3.9
_NO_FROST = Mark(
    "temperature_range.lowest",
    "assumed",
    say("The maker prints no lowest temperature. 0 °C is taken, on the safe side."),
)
_SCALED = ("C", "C0", "CT", "C0T", "M01", "M02", "T", "sideways_M01", "sideways_M02")


def build_model(record: Record) -> Model:
    """Refuse a record that lacks a needed column, and mark each estimate that fills a gap."""
    record = with_scheme(record)
    record.check_ranges()
    kind = record["kind"]
    if kind == "rotary" and record["shape"] != "rotary":
        raise record.error(say("a rotary spline's shape must be rotary."))
    ordering = build_ordering(record)
    shaft, estimates = build_shaft(record, ordering)
    if kind not in ("plain", "screw") and not record.get("M02"):
        estimates.append(_TWO_NUT_MOMENT)
    for column in ("key_tolerance", "housing_keyway_tolerance"):
        record.pair(column)
    temperatures = None
    if record.get("max_temperature") is not None:
        temperatures = (record.get("min_temperature", 0.0), record["max_temperature"])
        estimates += [_NO_FROST] * (record.get("min_temperature") is None)
    nut, screw_nut = NutBuilder(record), NutBuilder(record, "screw_")
    model = Model(
        name=record.name,
        family=record.family,
        maker=record["maker"],
        kind=kind,
        shaft=shaft,
        nut=nut.build(),
        ratings=_ratings(record),
        source=record.source,
        screw=_screw(record, screw_nut) if kind == "screw" else None,
        max_stroke=record["max_stroke"] if kind == "stroke" else None,
        temperature_range=temperatures,
        load_factor_bands=load_factor_bands(record),
        preloads=preloads(record, ordering),
        angular_clearance=record.get("angular_clearance"),
        runouts=dict(_runouts(record, ordering)),
        housing_fit=record.get("housing_fit", ""),
        mouth_chamfer=record.get("mouth_chamfer"),
        marks=_marks(record.marks, [*estimates, *nut.marks, *screw_nut.marks]),
        scheme=record.get("scheme", OWN_SCHEME),
        values={name: value for name, value in record.values.items() if value is not None},
        method=build_method(record),
        ordering=ordering,
        discontinued=record.get("discontinued", ""),
    )
    if model.scheme == OWN_SCHEME and (code := misread_code(model)):
        raise record.error(
            say("{} could mean two things. Put a sign between the fields of order_code.", code)
        )
    return model


def as_ordered(model: Model, codes: Mapping[str, str]) -> Model:
    """The model as these codes, by option, make it: itself if they change nothing."""
    changing = model.ordering.changing
    if changing.keys().isdisjoint(codes.items()):
        return model
    key = tuple(pair for pair in changing if codes.get(pair[0]) == pair[1])
    if key not in model.variants:
        model.variants[key] = _variant(model, {pair[0]: changing[pair] for pair in key})
    return model.variants[key]


def each_variant(model: Model) -> Iterator[Model]:
    """The model as each choice that changes it makes it, one at a time."""
    return (as_ordered(model, {key: code}) for key, code in model.ordering.changing)


def _variant(model: Model, chosen: dict[str, Choice]) -> Model:
    values, built = dict(model.values), model
    for key, choice in chosen.items():
        if choice in model.ordering.options[key].not_listed:
            values.pop("not_listed", None)  # so that it is built as it was made
        hottest = values.get("max_temperature")
        values |= choice.values
        if hottest != model.values.get("max_temperature") and hottest is not None:
            values["max_temperature"] = min(hottest, values["max_temperature"])  # both hold
    factor = math.prod(choice.rating_factor for choice in chosen.values())
    values |= {name: round(values[name] * factor, 9) for name in _SCALED if values.get(name)}
    if values != model.values:
        built = build_model(Record(model.name, model.family, model.source, values, model.marks))
    marks = [Mark(f"ordering.{k}", "assumed", c.assumed) for k, c in chosen.items() if c.assumed]
    return replace(
        built,
        marks=(*built.marks, *marks),
        preloads=model.preloads,
        ordering=model.ordering,
        ordered_from=model,
    )


def _marks(given: tuple[Mark, ...], estimates: list[Mark]) -> tuple[Mark, ...]:
    """An estimate is made afresh, so what an older copy says of it gives way."""
    estimated = {(mark.field, mark.status) for mark in estimates}
    kept = (mark for mark in given if (mark.field, mark.status) not in estimated)
    return tuple(dict.fromkeys([*kept, *estimates]))


def _ratings(record: Record) -> Ratings:
    if record["kind"] == "plain":
        return Ratings(T=record["T"])
    ratio = _TWO_CAGE_RATIO if record["kind"] == "stroke" else _TWO_NUT_RATIO
    return Ratings(
        **{name: record[name] for name in ("C", "C0", "CT", "C0T", "M01")},
        M02=record.get("M02", None if record["kind"] == "screw" else ratio * record["M01"]),
        sideways_factor=record.get("sideways_factor", 1.0),
        sideways_M01=record.get("sideways_M01"),
        sideways_M02=record.get("sideways_M02"),
        inner_nuts=int(record.get("inner_nuts", 1)),
        sideways_static_factor=record.get("sideways_static_factor"),
        K1=record.get("K1"),
        K2=record.get("K2"),
        torque_term=_torque_term(record),
    )


def _torque_term(record: Record) -> float | None:
    """4/(i·dp·cos α), from the rows that carry a torque, their circle and their angle."""
    if not any(map(record.get, ("loaded_rows", "ball_circle", "load_angle"))):
        return None
    if record["load_angle"] >= 90:
        raise record.error(say("load_angle must be under 90°."))
    lever = record["ball_circle"] * math.cos(math.radians(record["load_angle"]))
    return float(4 / (record["loaded_rows"] * lever))


def _screw(record: Record, nut: NutBuilder) -> Screw:
    if record["screw_shape"] != "rotary":
        raise record.error(say("screw_shape must be rotary."))
    columns = ("lead", "root_diameter", "Ca", "C0a", "screw_rpm", "shaft_inertia")
    return Screw(nut.build(), *(record[column] for column in columns))


def _runouts(
    record: Record, ordering: Ordering
) -> Iterator[tuple[str, tuple[tuple[float, float], ...]]]:
    for grade in ordering.options["grade"].choices if "grade" in ordering.options else [Choice()]:
        if runouts := grade.values.get("runout") or record.get(grade_column("runout", grade)):
            yield grade.code, tuple(zip(record["runout_lengths"], runouts, strict=False))
