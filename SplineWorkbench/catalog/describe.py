"""A model or a part as plain data, and what the maker says about mounting it."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from .models import Model
from .part_number import PartSpec

# NB Ball Spline (Japanese edition), Table B-34: alloy steel bolts in a steel housing, N·m,
# by the largest clearance hole that each bolt is used in.
_BOLTS = (
    (2.4, "M2", 0.4),
    (2.9, "M2.5", 0.9),
    (3.4, "M3", 1.4),
    (4.5, "M4", 3.2),
    (5.5, "M5", 6.6),
    (6.6, "M6", 11.2),
    (9.0, "M8", 27.6),
)
_ACCURACY = {
    "groove_twist": "groove twist per 100 mm",
    "journal_runout": "runout of a part's seat",
    "end_runout": "runout of the spline's end face",
    "flange_runout": "runout of the flange's face",
    "bearing_runout": "runout of the support bearing",
}


_TOLERANCES = {
    "shaft_fit": "shaft {}",
    "nut_fit": "nut {}",
    "length_tolerance": "nut length 0 to {:g} mm",
    "keyway_fit": "nut's keyway {}",
    "key_tolerance": "key width +{0[0]:g} to +{0[1]:g} µm",
    "housing_keyway_tolerance": "housing's keyway +{0[0]:g} to +{0[1]:g} µm",
    "lead_grade": "lead grade {}",
}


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
        "source": model.source,
        "marks": [asdict(mark) for mark in model.marks],
    }


def describe_part(spec: PartSpec) -> dict[str, Any]:
    chosen = ("length", "nuts", "preload", "hollow", "grade", "coating", "grease", "special")
    return {
        **describe_model(spec.model),
        "part_number": spec.number,
        **{name: getattr(spec, name) for name in chosen},
        "max_length": spec.model.shaft.max_length[spec.grade],
        "notes": [f"{topic}: {note}" for topic, note in mounting_notes(spec)],
    }


def mounting_notes(spec: PartSpec) -> list[tuple[str, str]]:
    model, nut = spec.model, spec.model.nut
    notes = []
    longest = model.shaft.max_length[spec.grade]
    if spec.length and spec.length > longest:
        notes.append(("Length", f"Past the maximum of {longest:g} mm. Ask {model.maker} to quote."))
    if model.housing_fit:
        notes.append(("Fit", f"Housing bore {model.housing_fit}."))
    if model.mouth_chamfer:
        notes.append(("Chamfer", f"At least {model.mouth_chamfer:g} mm at the housing's mouth."))
    if key := nut.keyway:
        size = f"{key.width:g} × {key.key_height:g} × {key.length:g} mm"
        notes.append(("Key", f"{size}; the housing's keyway is {key.housing_depth:g} mm deep."))
    if lock := nut.lock:
        notes.append(("Lock plates", f"Two come with each nut, held by {lock.screw} screws."))
    values = {k: v for k, v in model.values.items() if _applies(k, model)}
    if plate := values.get("optional_plate"):
        size = " × ".join(f"{side:g}" for side in values.get("optional_plate_size", ()))
        radius = "".join(f"{each:g}" for each in values.get("optional_plate_screw_radius", ()))
        notes.append(("Other plate", f"{plate}, {size} mm, sold apart; screws at {radius} mm."))
    if held := [text.format(values[name]) for name, text in _TOLERANCES.items() if name in values]:
        notes.append(("Tolerances", f"Held to: {', '.join(held)}."))
    if nut.flange:
        notes.append(("Bolts", _bolt_note(model, nut.flange.holes.diameter)))
    accuracy = [
        f"{title} {values[column][bool(spec.grade)]:g} µm"
        for column, title in _ACCURACY.items()
        if len(values.get(column, ())) > bool(spec.grade)
    ]
    if accuracy:
        notes.append(("Accuracy", f"At most: {', '.join(accuracy)}."))
    notes.append(("Lubrication", _lubrication(spec)))
    if model.temperature_range:
        notes.append(("Temperature", "{:g} to {:g} °C.".format(*model.temperature_range)))
    else:
        notes.append(("Temperature", f"{model.maker} prints no range. Ask, if it runs warm."))
    return notes


def _applies(column: str, model: Model) -> bool:
    """Shared tables give flange and key figures to nuts that have neither."""
    if "key" in column:
        return model.nut.keyway is not None
    return column != "flange_runout" or model.nut.flange is not None


def _bolt_note(model: Model, hole: float) -> str:
    for clearance, bolt, torque in _BOLTS:
        if hole == clearance:
            is_own = model.maker == "NB" and model.nut.bearing
            origin = "" if is_own else " (our suggestion, from NB's table for rotary nuts)"
            return f"{bolt} in alloy steel, tightened crosswise to {torque:g} N·m{origin}."
    return f"For {hole:g} mm holes. The catalog gives no torque."


def _lubrication(spec: PartSpec) -> str:
    if spec.model.kind == "plain":
        return "Oil, by bath or drip. Lithium soap grease No. 2 will do for slow, rare moves."
    return f"{spec.grease or 'Lithium soap'} grease, topped up at intervals that suit the duty."
