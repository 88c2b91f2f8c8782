"""A job file, or the data in one, to a Job and the filters that it sets."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import fields as dataclass_fields
from dataclasses import replace
from typing import Any

from ...duty.job import Job, Payload, validate_job
from ...duty.orientation import angle_named
from ...duty.reader import loaded, values_in
from ...duty.records import FORMAT, inputs_of, record_to_dict
from ...errors import InputError
from ...inputs.fields import Fields, as_text, plain_key
from ...inputs.signs import AT_MOST
from ...language import say
from ..filters import Filters

EXAMPLE = """\
# A job: what the machine must do. The spline, its nuts and its length are left open.
# A bare number is in the unit that its comment names. Any other may be written, as in "8 in".
name: Z axis
layout: quill          # the shaft slides through fixed nuts; or carriage: nuts ride on the shaft
orientation: vertical  # or horizontal, or degrees from level; a quill may also be vertical up
stroke: 200            # mm, out and back
move_time: 0.4         # s for each move; or give speed (mm/s) and acceleration (m/s²)
dwell: 0.5             # s of rest after each move
turn: 180              # degrees with each move; or rpm. On a quill it takes a rotary nut
payload:
  mass: 3              # kg
  offset: 20           # mm from the axis to its centre of gravity
  overhang: 50         # mm to that from a quill's end, or from a carriage's middle
  inertia: 0.01        # kg·m² about its centre of gravity
force: 0               # N along the axis; also side_force (N) and torque (N·m)
require:
  life: 20000          # h; or a distance, such as 5000 km
  deflection: 0.2      # mm, at most
max_length: 600        # mm of shaft, at most
# Also: cycles_per_minute, drive_offset (mm), belt_pull (N), spin_up (s), frame_acceleration (m/s²),
# vibration (none, light, impact), temperature (°C), and the filters maker, kind, shape, stainless,
# hollow, max_nut_diameter and max_nut_length.
# What you leave out is assumed as in an ordinary machine, and listed. 0 takes an assumption away.
"""

_FILTERS = [field.name for field in dataclass_fields(Filters)]
_LISTS = {"maker": "makers", "kind": "kinds", "shape": "shapes"}  # either spelling will do
_FILTER_KEYS = (*_LISTS, *_FILTERS)
_MOST_NAMES = 50


def read_job(
    source: str | os.PathLike[str] | Mapping[str, Any], given: Mapping[str, Any] | None = None
) -> tuple[Job, Filters]:
    """The job in a YAML or JSON file, or in a dict of the same form.

    `given` has values for fields of the Job that the source may leave out, such as the layout.
    The job is then left for the caller to validate, who knows what else the machine supplies.
    """
    data, name = loaded(source, "job")
    if data is None:
        raise InputError(say("{}: it is empty. `design --example` prints a job.", name))
    if isinstance(data, Mapping) and "nuts" in map(plain_key, data):
        raise InputError(say("{}: it is a duty, not a job. Run `select` on it.", name))
    schema = {each.key: each for each in inputs_of(Job)}
    fields = Fields(data, name, (*schema, *_FILTER_KEYS, "filters", "format"))
    said = dict(given or {})
    schema = {
        key: replace(each, default=None) if each.field in said else each
        for key, each in schema.items()
    }
    is_typed = "orientation" in fields or "orientation" not in said
    if is_typed and str(fields["orientation"]).strip()[:1].isalpha():
        said["orientation"] = angle_named(fields.text("orientation"), fields.where("orientation"))
        del schema["orientation"]
    if "payload" in fields and not isinstance(fields["payload"], Mapping):
        said["payload"] = Payload(fields.quantity("payload", "kg", AT_MOST))
        del schema["payload"]
    job = Job(**said | values_in(fields, schema))
    filters = _filters(fields, Filters())
    if "filters" in fields:
        filters = _filters(fields.child(fields["filters"], _FILTER_KEYS, "filters"), filters)
    fields.refuse_mixed_marks()
    fields.doubt_thousands_points()
    job = replace(job, doubts=(*job.doubts, *fields.doubts))
    try:
        if given is None:
            validate_job(job)
    except InputError as error:
        raise InputError(say("{}: {}", name, error.message)) from None
    return job, filters


def job_to_dict(job: Job, filters: Filters | None = None) -> dict[str, Any]:
    """The job and its filters as a job file holds them. `read_job` reads the same back."""
    chosen = {
        key: list(value) if isinstance(value, tuple) else value
        for key, value in vars(filters or Filters()).items()
        if value not in (None, ())
    }
    return {"format": FORMAT} | record_to_dict(job) | chosen


def _filters(fields: Fields, filters: Filters) -> Filters:
    for key in (key for key in _FILTER_KEYS if key in fields):
        field = _LISTS.get(key, key)
        value: Any
        if field in _LISTS.values():
            names = (as_text(item, fields.where(key)) for item, _ in fields.items(key, _MOST_NAMES))
            value = (*getattr(filters, field), *names)
        elif field.startswith("max_"):
            value = fields.quantity(key, "mm", AT_MOST)
            if value <= 0:
                raise InputError(say("{}: that admits no nut. Give more.", fields.where(key)))
        else:
            value = fields.flag(key)
        filters = replace(filters, **{field: value})
    return filters
