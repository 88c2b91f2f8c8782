"""A catalog's models and parts, as text."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ..catalog.audit import doubts
from ..catalog.availability import availability_warning
from ..catalog.equivalents import value_at
from ..catalog.library import extra_columns
from ..catalog.models import Mark, Model
from ..catalog.mounting import mounting_notes
from ..catalog.part_number import PartSpec, options
from ..language import NO_VALUE, format_number, format_quantity, joined, say
from .text import list_text, table_text, wrapped
from .wording import KINDS, SHAPES, mark_texts

_RATINGS = {
    "C": (say("Dynamic load rating"), "N"),
    "C0": (say("Static load rating"), "N"),
    "CT": (say("Dynamic torque rating"), "N·m"),
    "C0T": (say("Static torque rating"), "N·m"),
    "M01": (say("Static moment, one nut"), "N·m"),
    "M02": (say("Static moment, two that touch"), "N·m"),
    "T": (say("Permissible torque"), "N·m"),
}
_LISTED_RATINGS = ("C", "C0", "CT", "C0T", "T")


def part_rows(part: PartSpec, used: Collection[Mark] | None = None) -> list[list[str]]:
    """The order code, options, sizes and ratings, as pairs of a name and a value.

    `used` are the marks that a result rests on. Any other marked rating is then left out.
    """
    model, length = part.model, part.length
    kind = [KINDS[model.kind], *[SHAPES[model.nut.shape]] * (model.nut.shape != model.kind)]
    rows = [
        [say("Order code"), part.number],
        [say("Maker and model"), f"{model.maker} {model.name}"],
        [say("Kind"), joined(", ", kind)],
        [say("Nuts"), str(part.nuts)],
        [
            say("Shaft length"),
            say("not given") if length is None else format_quantity(length, "mm"),
        ],
        # Standard choices that the maker does not name, such as "no coating", say nothing.
        *(
            [option.title, choice.label]
            for option, choice in part.chosen
            if choice.text or choice.code
        ),
    ]
    values = [
        (say("Shaft diameter"), "shaft.diameter", "mm"),
        (say("Root diameter"), "shaft.root_diameter", "mm"),
        *[(say("Shaft's bore"), "shaft.hollow.bore", "mm")] * part.hollow,
        (say("Block width"), "nut.block.width", "mm")
        if model.nut.block
        else (say("Nut diameter"), "nut.diameter", "mm"),
        (say("Axis height"), "nut.block.axis_height", "mm"),
        (say("Outer ring's diameter"), "nut.bearing.ring_diameter", "mm"),
        (say("Flange diameter"), "nut.flange.diameter", "mm"),
        (say("Nut length"), "nut.length", "mm"),
        (say("Nut mass"), "nut.mass", "kg"),
        *((title + f" ({key})", f"ratings.{key}", unit) for key, (title, unit) in _RATINGS.items()),
        *[(say("Rated distance"), "method.rated_distance", "km")] * bool(model.ratings.C),
        (say("Support bearing's C"), "nut.bearing.C", "N"),
        (say("Support bearing's C0"), "nut.bearing.C0", "N"),
        (say("Support bearing's speed"), "nut.bearing.max_rpm", "rpm"),
        (say("Screw lead"), "screw.lead", "mm"),
        (say("Screw's dynamic rating (Ca)"), "screw.Ca", "N"),
        (say("Screw's static rating (C0a)"), "screw.C0a", "N"),
    ]
    unused = {mark.field for mark in model.marks if used is not None and mark not in used}
    for title, path, unit in values:
        if path.startswith("ratings.") and path in unused:
            continue
        if (value := value_at(model, path)) is not None:
            status = _status(model, path)
            rows.append(
                [title, format_quantity(value, unit, 6) + (status and say(" ({})", status))]
            )
    return [*rows, [say("Source"), model.source]]


def marks_of(part: PartSpec) -> list[Mark]:
    """The part's corrected and estimated data. A solid shaft has none of the hollow one's."""
    is_hollow = part.section is part.model.shaft.hollow
    return [m for m in part.model.marks if is_hollow or not m.field.startswith("shaft.hollow")]


def unusual_texts(model: Model) -> list[str]:
    """A warning for each unusual figure that the model's file has not acknowledged."""
    return [say("Warning: {}", doubt.advice) for doubt in doubts(model)]


def part_text(part: PartSpec) -> str:
    """A part's data, its options, its mounting and its marked values."""
    model = part.model
    extras = [[column.heading, column.text(model)] for column in extra_columns()]
    offered = [
        f"{option.title}: {'; '.join(choice.label for choice in option.choices)}"
        for option in options(model).all
    ]
    warnings = availability_warning(part), model.method.old_edition, *unusual_texts(model)
    blocks = (
        table_text([*part_rows(part), *(row for row in extras if row[1])]),
        "\n".join(map(wrapped, filter(None, warnings))),
        list_text("Options on offer", offered),
        list_text("Mounting", [f"{topic}: {note}" for topic, note in mounting_notes(part)]),
        list_text("Data that the maker did not print so", mark_texts(marks_of(part))),
    )
    return "\n\n".join(block for block in blocks if block)


def models_text(models: Sequence[Model]) -> str:
    """A table with a line for each model."""
    if not models:
        return "No model meets the filters."
    columns = {
        "Shaft": "shaft.diameter",
        "Nut": "nut.diameter",
        "Length": "nut.length",
        "Mass": "nut.mass",
        **{name: f"ratings.{name}" for name in _LISTED_RATINGS},
    }
    extras = [c for c in extra_columns() if any(c.text(model) for model in models)]
    rows = [["Model", "Maker", "Kind", "Shape", *columns, *(c.heading for c in extras)]] + [
        [model.name + "!" * bool(doubts(model)), model.maker, model.kind, model.nut.shape]
        + [
            format_number(value_at(model, p)) + "*" * bool(_status(model, p))
            for p in columns.values()
        ]
        + [column.text(model) or NO_VALUE for column in extras]
        for model in models
    ]
    keys = [
        f"{len(models)} models. In mm, kg, N and N·m. * is corrected or estimated: `part MODEL` "
        "gives the reason.",
        *["! has an unusual figure."] * any(map(doubts, models)),
        *dict.fromkeys(
            f"{model.maker} rates C and CT for {model.method.rated_distance:g} km, not 50 km."
            for model in models
            if model.ratings.C and model.method.rated_distance != 50
        ),
        *dict.fromkeys(filter(None, (model.method.old_edition for model in models))),
    ]
    return "\n".join([table_text(rows), "", *map(wrapped, keys)])


def _status(model: Model, path: str) -> str:
    marks = (mark for mark in model.marks if f"{path}.".startswith(f"{mark.field}."))
    return next((mark.status_word for mark in marks), "")
