"""Writing to the sheet's objects without undoing what the user has changed there.

Each object remembers the values that it was given. A value that differs from those is the user's.
"""

from __future__ import annotations

from typing import Any

from ...host.fields import INTERNAL, Field, is_bound, put

GIVEN = Field("Given", "App::PropertyMap", "Spline", "What the workbench wrote", flags=INTERNAL)


def note_given(obj: Any, **values: object) -> bool:
    """Remember these values. Return whether any of them is new."""
    before = obj.Given
    put(obj, "Given", before | {name: str(value) for name, value in values.items()})
    return bool(obj.Given != before)


def is_users(obj: Any, name: str) -> bool:
    """Whether the user has changed this number, or has bound it to an expression."""
    given = obj.Given.get(name)
    is_changed = given is not None and abs(float(getattr(obj, name)) - float(given)) > 1e-4
    return is_changed or is_bound(obj, name)


def offer(obj: Any, **numbers: float) -> None:
    """Set numbers that belong together, such as X and Y, unless the user has set one of them."""
    if not any(is_users(obj, name) for name in numbers):
        for name, number in numbers.items():
            put(obj, name, round(number, 6))
        # Read back, since FreeCAD 1.0 snaps a view to its neighbours, and that is not the user.
        note_given(obj, **{name: float(getattr(obj, name)) for name in numbers})


def reworded(obj: Any, present: str, text: str) -> str:
    """The text to show. The user's own wording lasts as long as what it stands for is the same.

    What they have only added behind ours, such as a tolerance, lasts longer.
    """
    before = obj.Given.get("text", "")
    if not note_given(obj, text=text):
        return present
    return text + present.removeprefix(before) if present.startswith(f"{before} ") else text
