"""What the model itself says that a solid weighs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container
from typing import Any

import numpy as np
from FreeCAD import Units

from ...errors import InputError
from ...host.compat import physical_value
from ...host.family import kind_of
from ...host.part import nut_data, spec_of
from ...inputs.units import parse_quantity
from ...language import say
from ...reading.scene import Weight
from .constraints import documents_of, references_of
from .mates import is_suppressed
from .solids import DocumentScene, Solid
from .stated_mass import Piece, pieces_of, stated_mass, states_a_mass
from .walk import copied_by, operands_of

# kg/m³. FreeCAD's "Default" material has 1, and any metal's density in g/cm³ is below this too.
LIGHTEST = 25.0
HEAVIEST = 23_000.0


class Materials:
    """The masses and densities of one scene."""

    def __init__(self, scene: DocumentScene) -> None:
        self.scene = scene
        self._naming: dict[str, list[Any]] = defaultdict(list)
        self._general: dict[str, list[Any]] = defaultdict(list)
        for document in documents_of(scene):
            for card in document.findObjects("App::MaterialObject"):
                if hasattr(card, "References") and not is_suppressed(card):
                    cards = self._naming if card.References else self._general
                    cards[document.Name].append(card)

    def weight_of(self, solid: Solid, riders: Container[Solid]) -> Weight | None:
        """None if the model does not say. Raises InputError if what it says cannot be used."""
        return self._stated(solid, riders) or self._by_density(solid)

    def _stated(self, solid: Solid, riders: Container[Solid]) -> Weight | None:
        """A bought part of several solids states one mass. It is shared by volume."""
        for depth, holder in enumerate(solid.chain[solid.shared : -1], solid.shared + 1):
            is_array = solid.steps[depth].isdigit()
            if hasattr(holder, "Mass") and not is_array:
                inside = [s for s in self.scene.under(solid.steps[:depth]) if not s.is_spare]
                if all(each in riders for each in inside):
                    how = say("its share of the Mass of {}", holder.Label)
                    mass = stated_mass(holder)
                    return _stating(mass * _share(solid, inside), how, mass)
        if kind_of(solid.source) in ("Shaft", "Nut"):
            return _stating(_catalog_mass(solid), say("the catalog's mass"))
        siblings = self.scene.under(solid.steps)
        for obj in filter(states_a_mass, (solid.chain[-1], solid.source)):
            mass = stated_mass(obj) * (solid.scale if obj == solid.source else 1.0)
            how = say("its own Mass property ({})", obj.Label)
            return _stating(mass * _share(solid, siblings), how, stated_mass(obj))
        pieces = pieces_of(solid.source)
        return self._handed_on(solid, siblings, pieces) if pieces else None

    def _handed_on(self, solid: Solid, siblings: list[Solid], pieces: list[Piece]) -> Weight | None:
        """The part is made from others, of which some state a mass."""
        if len({tuple(piece.centre) for piece in pieces}) > 1:  # each lies in one of the solids
            placed = (piece._replace(centre=solid.matrix.multVec(piece.centre)) for piece in pieces)
            own, share = [p for p in placed if _nearest(siblings, p.centre) is solid], solid.scale
        else:
            own = [piece._replace(centre=solid.centre) for piece in pieces]
            share = solid.scale * _share(solid, siblings)
        owners = dict.fromkeys(piece.owner for piece in own if piece.mass)
        if not owners:
            return None
        whole = self._by_density(solid)
        general = whole.mass * 1e9 / solid.volume if whole else 0.0
        masses = [p.mass or (_own_density(p.owner) or general) * p.volume / 1e9 for p in own]
        bare = [0.0 if mass else piece.volume for piece, mass in zip(own, masses, strict=True)]
        centres = [tuple(piece.centre) for piece in own]
        how = say("the Mass property of {}", ", ".join(obj.Label for obj in owners))
        return _stating(share * sum(masses), how, sum(map(stated_mass, owners)))._replace(
            centre=tuple(np.average(centres, axis=0, weights=masses)),
            unweighed=share * sum(bare),
            unweighed_centre=tuple(np.average(centres, axis=0, weights=bare))
            if any(bare)
            else None,
        )

    def _by_density(self, solid: Solid) -> Weight | None:
        if not solid.volume:
            return None
        home = solid.source.Document.Name
        named = [card for card in self._naming[home] if references_of(card, [solid])]
        # By name: FreeCAD takes any call on an attribute's value for a change of that attribute.
        origins = (obj for obj in _made_of(solid.source) if "ShapeMaterial" in obj.PropertiesList)
        own = [obj.getPropertyByName("ShapeMaterial") for obj in origins]
        for choices in (
            [_from_card(card) for card in named],
            *([(_density(physical_value(each, "Density")), each.Name, ())] for each in own),
            [_from_card(card) for card in self._general[home]],
        ):
            # Two analyses may try two materials.
            density, name, cards = max(choices, key=lambda each: each[0], default=(0.0, "", ()))
            if density >= LIGHTEST:
                how = say("{}, {:g} kg/m³", name, density)
                return Weight(density * solid.volume / 1e9, how, cards, f"{density:g}kg/m³")
        return None


def checked_density(value: float | str, where: str) -> float:
    """A density in kg/m³ that a machine's part can have."""
    density = parse_quantity(value, "kg/m³", where)
    if not LIGHTEST <= density <= HEAVIEST:
        message = say(
            "{}: {:g} kg/m³ is no material's density. Steel has 7850 kg/m³, or 7.85 g/cm³.",
            where,
            density,
        )
        raise InputError(message)
    return density


def _stating(mass: float, how: str, stated: float | None = None) -> Weight:
    """`stated` is the mass in the model, of which this solid has `mass`."""
    return Weight(mass, how, given=f"{stated or mass:g}kg")


def _nearest(solids: list[Solid], point: Any) -> Solid:
    def distance(solid: Solid) -> tuple[float, float]:
        outside = np.maximum(solid.box[0] - tuple(point), tuple(point) - solid.box[1]).max()
        return max(float(outside), 0.0), (solid.centre - point).Length

    return min(solids, key=distance)


def _own_density(obj: Any) -> float:
    """Of the object's own material, or that of what it is cut from; 0 if it has none."""
    origins = (each for each in _made_of(obj) if "ShapeMaterial" in each.PropertiesList)
    densities = (
        _density(physical_value(e.getPropertyByName("ShapeMaterial"), "Density")) for e in origins
    )
    return next((density for density in densities if density >= LIGHTEST), 0.0)


def _made_of(obj: Any) -> list[Any]:
    """The object, then what it is a mirror, an array or a cut of."""
    origins = copied_by(obj) or [each for each in operands_of(obj) if each == _base_of(obj)]
    return [
        obj,
        *(_made_of(origins[0].getLinkedObject(recursive=True)) if len(origins) == 1 else ()),
    ]


def _base_of(obj: Any) -> Any:
    return None if obj.TypeId == "Part::Fuse" else getattr(obj, "Base", None)


def _share(solid: Solid, among: list[Solid]) -> float:
    if len(among) == 1:
        return 1.0
    whole = sum(each.volume for each in among)
    return solid.volume / whole if whole else 1 / len(among)


def _catalog_mass(solid: Solid) -> float:
    if kind_of(solid.source) == "Nut":
        return nut_data(solid.source).mass / solid.lumps
    spec = spec_of(solid.source)
    return spec.shaft_mass


def _from_card(card: Any) -> tuple[float, str, tuple[Any, ...]]:
    return _density(card.Material.get("Density")), card.Label, (card,)


def _density(value: Any) -> float:
    try:
        density = float(Units.Quantity(value or "").getValueAs("kg/m^3"))
    except (ValueError, TypeError):
        return 0.0
    return density if density == density else 0.0
