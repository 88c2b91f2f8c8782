"""A part's ratings and key sizes, as the Insert panel lists them."""

from __future__ import annotations

from ...catalog.models import Model
from ...language import localised
from ..kit.display_units import format_quantity
from ..kit.qt import tr

MARK = "†"


def _facts(model: Model) -> list[tuple[str, str, str]]:
    """The facts to list, each as its caption, its dotted path from the model, and its unit."""
    torque = "N·m"
    return [
        (tr("Shaft Ø"), "shaft.diameter", "mm"),
        (tr("Root Ø"), "shaft.root_diameter", "mm"),
        (tr("Block width"), "nut.block.width", "mm")
        if model.nut.block
        else (tr("Nut Ø"), "nut.diameter", "mm"),
        (tr("Nut length"), "nut.length", "mm"),
        (tr("Flange Ø"), "nut.flange.diameter", "mm"),
        (tr("Key width"), "nut.keyway.width", "mm"),
        (tr("Nut mass"), "nut.mass", "kg"),
        ("C", "ratings.C", "N"),
        ("C0", "ratings.C0", "N"),
        ("CT", "ratings.CT", torque),
        ("C0T", "ratings.C0T", torque),
        ("M01", "ratings.M01", torque),
        ("M02", "ratings.M02", torque),
        (tr("Torque"), "ratings.T", torque),
        (tr("Lead"), "screw.lead", "mm"),
        ("Ca", "screw.Ca", "N"),
        ("C0a", "screw.C0a", "N"),
        (tr("Most stroke"), "max_stroke", "mm"),
    ]


def fact_rows(model: Model) -> list[tuple[str, str, str]]:
    """A row for each fact of the model: its caption, its value, and any remark on its source."""
    rows = []
    for caption, path, unit in _facts(model):
        value: object = model
        for name in path.split("."):
            value = getattr(value, name, None)
        if isinstance(value, (int, float)):
            reasons = [localised(m.explanation) for m in model.marks if m.field == path]
            text = format_quantity(value, unit) + (f" {MARK}" if reasons else "")
            rows.append((caption, text, "\n".join(reasons)))
    return rows
