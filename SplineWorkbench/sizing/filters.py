"""Which of the catalog's models a selection may offer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import get_args

from ..catalog.library import all_models, models_with
from ..catalog.models import Kind, Model, NutShape
from ..catalog.part_number import PartSpec
from ..errors import InputError
from ..language import say


@dataclass(frozen=True)
class Filters:
    """An empty tuple or None lets everything through, except that screws must be asked for."""

    makers: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    shapes: tuple[str, ...] = ()
    stainless: bool | None = None
    hollow: bool | None = None  # None: the solid shaft, or the hollow one where no solid is made
    max_nut_diameter: float | None = None
    max_nut_length: float | None = None

    def models(self) -> list[Model]:
        """Those of the catalog that meet every filter. Other makers' own rows are not built."""
        asked = {maker.lower() for maker in self.makers}
        models = models_with("maker", lambda maker: maker.lower() in asked) if asked else []
        is_enough = asked and asked <= {model.maker.lower() for model in models}
        return self.apply(models if is_enough else all_models())

    def apply(self, models: Sequence[Model]) -> list[Model]:
        """A misspelt name is refused, since it would pass for "no part suits"."""
        for key, asked, known in (
            ("maker", self.makers, sorted({model.maker for model in models})),
            ("kind", self.kinds, get_args(Kind)),
            ("shape", self.shapes, get_args(NutShape)),
        ):
            for name in asked:
                if name.lower() not in map(str.lower, known):
                    raise InputError(
                        say("{}: '{}' is not known. Use {}.", key, name, ", ".join(known))
                    )
        return [model for model in models if self.admit(model)]

    def overridden_by(self, other: Filters) -> Filters:
        """With each filter that `other` sets in place of this one's."""
        given = {key: value for key, value in vars(other).items() if value not in (None, ())}
        return replace(self, **given)

    def admit(self, model: Model) -> bool:
        """Whether the model meets every filter."""
        nut, shaft = model.nut, model.shaft
        return (
            (not self.makers or model.maker.lower() in map(str.lower, self.makers))
            and (model.kind in map(str.lower, self.kinds) if self.kinds else model.kind != "screw")
            and (not self.shapes or nut.shape in map(str.lower, self.shapes))
            and self.stainless in (None, nut.material.stainless and shaft.material.stainless)
            and (self.hollow is None or (shaft.hollow if self.hollow else shaft.solid) is not None)
            and (self.max_nut_diameter is None or _widest(model) <= self.max_nut_diameter)
            and (self.max_nut_length is None or _sealed_length(model) <= self.max_nut_length)
        )


def _sealed_length(model: Model) -> float:
    """A selection orders each nut with seals, which make some longer."""
    return max(
        model.nut.length, PartSpec(model).with_meaning("seals", "both ends").model.nut.length
    )


def _widest(model: Model) -> float:
    """Of a block, its larger side; of a screw spline, the larger of its two nuts."""
    if block := model.nut.block:
        return max(block.width, block.height)
    return max(model.nut.outside, model.screw.nut.outside if model.screw else 0.0)
