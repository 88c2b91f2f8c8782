"""Keeps accepted findings true to their sources, and lists what has not been taken in."""

from __future__ import annotations

from collections.abc import Iterator
from math import isclose
from typing import Any

from ...errors import InputError
from ...host.family import ITEM_KINDS, members, sizing_of
from ...host.fields import get_value, is_bound
from ...host.frames import Frame
from ...language import say
from ...reading.findings import SETTINGS, Finding
from ...reading.reasons import QUESTIONS
from ...reading.thresholds import PAIRED
from ..scene.mates import is_suppressed
from .memory import Survey
from .search import at_travel_zero, surveyed
from .typed_masses import typed_mass

NO_GUIDE = dict.fromkeys(("GuideAtX", "GuideAtY", "GuideDiameter"))
_MOST_NAMED = 3  # with one question. More make one line.


def live_values(obj: Any, frame: Frame) -> dict[str, Any] | None:
    """What an object's source says now; None while that source is suppressed."""
    survey = surveyed(obj.Shaft)
    if obj.SplineKind == "Sizing":
        return _settings(obj, survey, frame)
    found = survey.by_key.get(obj.SourceKey)
    if held_because(obj, survey):
        return {}
    if found is None and is_switched_off(obj):
        return None
    if found is None:
        raise InputError(
            say(
                "{}: its source ({}) is gone, or is no longer on the axis. Put it back, run Read "
                "model again, or delete {}.",
                obj.Label,
                obj.Origin,
                obj.Label,
            )
        )
    if found.question and not is_weighed_by_hand(obj):
        raise InputError(say("{}: {}.", obj.Label, found.question))
    acts_on = obj.ActsOn if "ActsOn" in obj.Edited else ""
    values = at_travel_zero(found, frame.moving, frame.slide, acts_on)
    if found.kind == "Mass":
        mass = get_value(obj, "Mass") if is_weighed_by_hand(obj) else values["Mass"]
        mass = typed.mass if (typed := typed_mass(obj, survey)) else mass
        values["Inertia"] = mass * found.gyration
    return values


def is_switched_off(obj: Any) -> bool:
    """Whether the joint or the constraint that an item was read from is suppressed."""
    return obj.SplineKind != "Mass" and any(map(is_suppressed, obj.Sources))


def is_weighed_by_hand(obj: Any) -> bool:
    """Whether it is a mass whose value was typed over."""
    return obj.SplineKind == "Mass" and ("Mass" in obj.Edited or is_bound(obj, "Mass"))


def held_because(obj: Any, survey: Survey) -> str:
    """Why an item keeps the values that it has, and the verdict waits; nothing if it does not."""
    found = survey.by_key.get(obj.SourceKey)
    if obj.SplineKind == "Mass" and found is None and parts_of(obj):
        return say(
            "its part can no longer be measured, and it still counts as it was. Mend the part and "
            "run Read model, or delete this mass"
        )
    if obj.SplineKind != "Support" or not survey.roles.table.inherited:
        return ""
    if not obj.Sources or (found is None and is_switched_off(obj)):
        return ""
    is_same = found and (found.values["Type"] == obj.Type or "Type" in obj.Edited)
    return "" if is_same else say("an earlier release guessed this. Run Read model")


def parts_of(obj: Any) -> list[Any]:
    """The parts that an item was read from, and that have not been deleted."""
    return [source for source in obj.Sources if hasattr(source, "Placement")]


def state(shaft: Any, found: Finding) -> str:
    """ "new", "accepted" or "ignored"."""
    return States(shaft).of(found)


def item_for(shaft: Any, found: Finding) -> Any:
    """The support, load or mass that stands for a finding, if there is one."""
    return States(shaft).item_for(found)


class States:
    """What has become of each finding of one spline, looked up once for many."""

    def __init__(self, shaft: Any) -> None:
        self.shaft, sizing = shaft, sizing_of(shaft)
        self.ignored, self.followed = set(sizing.Ignored), sizing.SourceKey.split()
        items = members(shaft, *ITEM_KINDS)
        self.items = {obj.SourceKey: obj for obj in items if obj.SourceKey}
        self._typed = [obj for obj in items if not (obj.SourceKey or getattr(obj, "During", ()))]

    def of(self, found: Finding) -> str:
        """ "new", "accepted" or "ignored"."""
        if found.key in self.ignored and not (found.solids and found.kind == "Unread"):
            return "ignored"
        if found.kind in SETTINGS:
            return "accepted" if found.key in self.followed else "new"
        return "accepted" if self.item_for(found) or self.is_made_by_hand(found) else "new"

    def item_for(self, found: Finding) -> Any:
        """None if it has not been taken in."""
        keys = (found.key, *found.also) if found.kind != "Unread" else ()
        return next((self.items[key] for key in keys if key in self.items), None)

    def is_made_by_hand(self, found: Finding) -> bool:
        """Whether the user has added the same, or has imported it with a duty."""
        survey = surveyed(self.shaft)
        if found.kind != "Support":
            roles, standing = survey.roles, survey.by_key.get(found.key, found)
            values = at_travel_zero(standing, roles.moving, roles.frame.slide)
            typed = (obj for obj in self._typed if obj.SplineKind == found.kind)
            return not found.question and any(_has_values(obj, values) for obj in typed)
        at = survey.by_key.get(found.key, found).values["Position"]
        reach = (
            max(
                found.reach,
                PAIRED * survey.roles.machine.scene.spline.diameter * bool(found.solids),
            )
            + 0.1
        )
        return any(abs(place.at - at) <= reach for place in survey.roles.typed_supports())


def _has_values(obj: Any, values: dict[str, Any]) -> bool:
    own = {name: get_value(obj, name) for name in values}
    if "Position" in own:
        own["Position"] += get_value(obj, "Overhang")
    return all(
        isclose(own[name], value, rel_tol=1e-4, abs_tol=1e-4)
        if isinstance(value, float)
        else own[name] == value
        for name, value in values.items()
    )


def _settings(sizing: Any, survey: Survey, frame: Frame) -> dict[str, Any]:
    values: dict[str, Any] = {}
    states, waiting = States(sizing.Shaft), []
    for found in survey.findings:
        status = states.of(found)
        if found.topic and not survey.roles.waits_for(found.topic):
            continue
        if found.kind == "Support" and states.item_for(found) and states.is_made_by_hand(found):
            doubled = say("one that you added is beside it, and the two act as a clamp. Delete one")
            waiting.append((found.label, doubled))
        if status == "new" and not _is_as_set(sizing, found):
            waiting.append((found.label, found.question or say("not taken in. Run Read model")))
        elif status == "accepted" and found.kind in SETTINGS:
            values |= at_travel_zero(found, frame.moving, 0.0)
            if found.travel is not None and "Stroke" not in sizing.Edited:
                now = Frame(sizing.Shaft, values.get("Moving"), values["Stroke"]).travel
                if abs(now - found.travel) > 0.01:
                    waiting.append((found.origin, say("they have moved. Run Read model again")))
    waiting += [
        (obj.Label, why) for obj in states.items.values() if (why := held_because(obj, survey))
    ]
    waiting += [
        (obj.Label, QUESTIONS["changed"])
        for obj in members(sizing.Shaft, "Mass")
        if (typed := typed_mass(obj, survey)) and typed.is_outdated
    ]
    if "guide" in states.followed and "guide" not in survey.by_key:
        values |= NO_GUIDE
    if "drive" in states.followed and "drive" not in survey.by_key:
        waiting.append((say("Drive"), say("its part is gone. Run Read model")))
    return values | {"Unread": tuple(_lines(waiting))}


def _is_as_set(sizing: Any, found: Finding) -> bool:
    """Whether taking a setting in would change nothing."""
    return found.kind in SETTINGS and all(
        name in sizing.Edited or get_value(sizing, name) == value
        for name, value in at_travel_zero(found, "", 0.0).items()
    )


def _lines(waiting: list[tuple[str, str]]) -> Iterator[str]:
    by_question: dict[str, list[str]] = {}
    for label, question in waiting:
        by_question.setdefault(question, []).append(label)
    for question, labels in by_question.items():
        if len(labels) > _MOST_NAMED:
            named = say("{}, {}", *labels[:2])
            labels = [say("{} and {} more", named, len(labels) - 2)]
        yield from (as_sentence(label, question) for label in labels)


def as_sentence(label: str, question: str) -> str:
    """A question about something, with its full stop or question mark."""
    return say("{}: {}", label, question) + ("" if question.endswith("?") else ".")
