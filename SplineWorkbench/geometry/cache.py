"""Caches of shapes and of their elements' names. Each caller gets a copy that it may change."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, Concatenate, ParamSpec

import Part

Arguments = ParamSpec("Arguments")
_KEPT_PER_BUILDER = 128
_caches: list[Any] = []


def cached_shape(build: Callable[Arguments, Part.Shape]) -> Callable[Arguments, Part.Shape]:
    """Build once for the same arguments. Shapes change in place, so each call gets a copy."""
    remembered: Any = lru_cache(_KEPT_PER_BUILDER)(build)
    _caches.append(remembered)

    @wraps(build)
    def copy(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Part.Shape:
        return remembered(*args, **kwargs).copy()

    return copy


def cached_names(
    name: Callable[Concatenate[Part.Shape, Arguments], dict[str, str]],
) -> Callable[Concatenate[Part.Shape, Arguments], dict[str, str]]:
    """Name a shape's elements once for the same corners and the same other arguments."""

    @lru_cache(_KEPT_PER_BUILDER)
    def slot(key: object) -> dict[str, str]:
        return {}

    _caches.append(slot)

    def names(
        shape: Part.Shape, /, *args: Arguments.args, **kw: Arguments.kwargs
    ) -> dict[str, str]:
        kept = slot((tuple((at.X, at.Y, at.Z) for at in shape.Vertexes), repr((args, kw))))
        if not kept:
            kept.update(name(shape, *args, **kw))
        return dict(kept)

    return wraps(name)(names)


def clear_cache() -> None:
    """Forget every shape, so that the next of each is built anew."""
    for cache in _caches:
        cache.cache_clear()
