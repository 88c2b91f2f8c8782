"""Comparing what a release saved with what is read from it today."""

import pytest

NUMBERS = (int, float)


def flat(value, path=""):
    """Every value in nested dicts, lists and tuples, by its path."""
    if isinstance(value, (list, tuple)):
        value = {"length": len(value), **dict(enumerate(value))}
    if not isinstance(value, dict):
        return {path: value}
    return {k: v for name, part in value.items() for k, v in flat(part, f"{path}/{name}").items()}


def assert_kept(saved, today):
    """Each saved value is there, and no list has grown. Today's records may have more fields."""
    saved, today = flat(saved), flat(today)
    near = {path: pytest.approx(v, 1e-5, 1e-6) for path, v in saved.items() if type(v) in NUMBERS}
    assert {path: today.get(path) for path in saved} == saved | near
