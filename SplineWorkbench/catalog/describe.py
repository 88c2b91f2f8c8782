"""A model or a part as plain data."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from .audit import doubts
from .availability import availability_warning
from .equivalents import Difference, Equivalent
from .library import extra_columns
from .models import Model
from .mounting import mounting_notes
from .part_number import PartSpec, options


def describe_model(model: Model) -> dict[str, Any]:
    """The ratings given are the maker's alone, never our estimates."""
    ratings = ("C", "C0", "CT", "C0T", "M01", "M02", "T")
    return {
        "model": model.name,
        "maker": model.maker,
        "family": model.family,
        "kind": model.kind,
        "shape": model.nut.shape,
        "stainless": model.shaft.material.stainless,
        "shaft_diameter": model.shaft.diameter,
        "root_diameter": model.shaft.root_diameter,
        "max_length": model.shaft.max_length[""],
        "nut_diameter": model.nut.diameter,
        "nut_length": model.nut.length,
        "nut_mass": model.nut.mass,
        **{name: model.values[name] for name in ratings if name in model.values},
        "rated_distance": model.method.rated_distance if model.ratings.C else None,
        "source": model.source,
        "old_edition": model.method.old_edition or None,
        "marks": [asdict(mark) for mark in model.marks],
        "warnings": [str(doubt.advice) for doubt in doubts(model)],
        "extras": {column.heading: column.value(model) for column in extra_columns()},
    }


def describe_part(spec: PartSpec) -> dict[str, Any]:
    """Its model's data, with the order code, the options chosen and the mounting notes."""
    chosen = ("length", "nuts", "preload", "hollow", "grade", "coating", "grease", "special")
    return {
        **describe_model(spec.model),
        "part_number": spec.number,
        "discontinued": str(availability_warning(spec)) or None,
        **{name: getattr(spec, name) for name in chosen},
        "max_length": spec.longest,
        "options": {
            option.key: {
                "code": spec.code(option.key),
                "offered": [
                    {"code": choice.code, "means": choice.means, "text": choice.text}
                    for choice in option.choices
                ],
            }
            for option in options(spec.model).all
        },
        "notes": [f"{topic}: {note}" for topic, note in mounting_notes(spec)],
    }


def describe_equivalent(equivalent: Equivalent) -> dict[str, Any]:
    """In each difference, `own` is the value of the part whose place it would take."""
    model = equivalent.part.model
    return {
        "part_number": equivalent.part.number,
        "model": model.name,
        "maker": model.maker,
        "differences": _by_name(equivalent.differences),
        "ratings": _by_name(equivalent.ratings),
        "centre_shift": equivalent.centre_shift,
        "marks": [{"model": name, **asdict(mark)} for name, mark in equivalent.marks],
        "old_edition": model.method.old_edition or None,
        "warnings": [str(doubt.advice) for doubt in doubts(model)],
    }


def _by_name(differences: tuple[Difference, ...]) -> dict[str, Any]:
    return {each.name: asdict(each) | {"ratio": each.ratio} for each in differences}
