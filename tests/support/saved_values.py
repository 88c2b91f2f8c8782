"""Comparing what a release saved with what is read from it today."""

import pytest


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
    assert {path: today.get(path) for path in saved} == pytest.approx(saved, rel=1e-5, abs=1e-6)
