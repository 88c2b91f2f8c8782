"""In an Assembly, a new spline takes over the work of the joints that held the rod."""

from __future__ import annotations

from typing import Any

from ...host.family import container_of, nuts
from ...host.frames import along_z
from ...language import say
from ..attached.handover import ground_instead
from ..mating.joining import join_set
from ..mating.joint_objects import AssemblyPart, add_joint, component_of, set_active
from ..mating.linkage import GROUND, Linkage
from ..scene.mates import Mates
from ..scene.solids import DocumentScene
from .answers import Fitted
from .fit import Fitter


def join_in_place_of_the_rod(shaft: Any, fitted: Fitted) -> None:
    """Switch off the rod's joints, and join the shaft to what held it and the nuts to theirs."""
    place, assembly = fitted.site.place, container_of(shaft)
    fits = [bore for bore in Fitter(place, fitted.given).on_shaft if bore in place.line.fits]
    parts = [(bore, component_of(bore.solid.chain, assembly)) for bore in fits if bore.solid]
    holders = [(bore, part) for bore, part in parts if part]
    if rod := place.line.rod:
        for mate in Mates(DocumentScene(shaft)).all:
            if any({solid.steps for solid in side} == {rod.steps} for side in mate.sides):
                set_active(mate.joint, is_active=False)
        if holders:
            ground_instead(rod.chain[-1], holders[0][1].part)

    def hold(_housings: list[AssemblyPart]) -> list[AssemblyPart]:
        """What stands comes first. A part that joints tie to the shaft already needs no more."""
        held, linkage = [], Linkage(shaft)
        stands = [linkage.are_joined(linkage.solid_of(part.part), GROUND) for _, part in holders]
        for _, (bore, part) in sorted(zip(stands, holders, strict=True), key=lambda e: not e[0]):
            linkage = Linkage(shaft)
            if not linkage.are_joined(linkage.solid_of(part.part), linkage.shaft):
                purpose = "bearing" if fitted.site.layout == "carriage" else "tool"
                at = along_z(fitted.fit.tail + place.along(bore.middle))
                label = say("{} in {}", shaft.Label, part.part.Label)
                add_joint("Fixed", purpose, label, part, shaft, at)
                held.append(part)
        return held

    seated = zip(nuts(shaft), fitted.fit.nuts, strict=True)
    join_set(shaft, [(nut, each.housing) for nut, each in seated if each.housing], hold)
