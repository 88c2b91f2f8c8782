"""Fatigue at the notches that machining leaves.

σa, τa   the amplitudes of bending and torsional stress
σmv      the equivalent mean stress, √(σm² + 3τm²)
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...catalog.models import Mark
from ...duty.records import Duty
from ...duty.schema import NOTCHES
from ...language import say
from ..mechanics.endurance import ROUGHNESS, Endurance, endurance
from ..mechanics.notches import FIBRES, Site, at_site, sites_of, stations_of
from ..mechanics.response import Response
from ..result import Check, Where
from .judging import Judged, ResultDraft, Rule, gathered, ratio

FATIGUE_SAFETY = 1.2
CORE_STRENGTH, CORE_YIELD = 650.0, 380.0  # MPa

FATIGUE = Rule(
    "fatigue",
    say("Fatigue at machined ends"),
    "",
    say("After DIN 743, from two public implementations and not from the standard's text"),
    makers_rule=False,
    at_least=True,
)
_UNPRINTED = say("No maker prints the strength of the shaft's core.")
_NO_FILLET = say("No fillet is given for this corner.")


@dataclass(frozen=True)
class _Worst:
    used: float  # 1/S
    site: Site
    z: float
    bears: Endurance
    stresses: tuple[float, float, float]  # σa, τa and σmv


def check_fatigue(response: Response, found: Sequence[ResultDraft] = ()) -> list[Judged]:
    """Judge the least safety of any notch, for each part that has one."""
    duty = response.sweep.duty
    if not duty.sections:
        return []
    sites = [sites_of(duty, part) for part in response.parts]
    for findings, own in zip(found, sites, strict=False):
        if any(site.kind == "thread" for site in own):
            findings.notes.append(say("In fatigue, a thread is taken as a ring groove."))
    checks = [[_fatigue(response, index, own)] if own else [] for index, own in enumerate(sites)]
    return gathered(checks, found)


def _fatigue(response: Response, index: int, sites: Sequence[Site]) -> Check:
    duty, axial = response.sweep.duty, response.sweep.loading.shaft_axial
    stations, strengths, ranges = (
        stations_of(duty),
        core_strengths(duty),
        response.notch_ranges[index],
    )
    bar = response.parts[index].model.shaft.diameter
    each = (
        _worst(site, endurance(site, bar, *strengths), stations, ranges, axial) for site in sites
    )
    worst = max(each, key=lambda worst: worst.used)
    formula, marks = _formula(worst, strengths), tuple(_marks(duty, worst.site))
    return FATIGUE.judge(ratio(1.0, worst.used), FATIGUE_SAFETY, formula, Where(z=worst.z), marks)


def core_strengths(duty: Duty) -> tuple[float, float]:
    """σB and σS. Where only one is given, the other keeps the assumed ratio to it."""
    share = CORE_YIELD / CORE_STRENGTH
    tensile = duty.core_strength or min(CORE_STRENGTH, (duty.core_yield or CORE_YIELD) / share)
    yielding = duty.core_yield or share * tensile
    return max(tensile, yielding), yielding


def _worst(
    site: Site, bears: Endurance, stations: np.ndarray, ranges: list[np.ndarray], axial: float
) -> _Worst:
    """The axial force is taken to come and go, and to pass through every notch."""
    here, section = at_site(site, stations), site.section
    pull = axial / section.root_area / 2
    bending, bending_mean = (values[here] / section.modulus + pull for values in ranges[:2])
    torsion, torsion_mean = (values[here] / section.polar_modulus for values in ranges[2:])
    mean = np.sqrt(bending_mean**2 + 3 * torsion_mean**2)
    used = bears.used((bending, torsion), mean)
    station, fibre = divmod(int(used.argmax()), len(FIBRES))
    stresses = bending.item(station, fibre), torsion.item(station), mean.item(station, fibre)
    z = round(stations[here].item(station), 4)
    return _Worst(used.item(station, fibre), site, z, bears, stresses)


def _formula(worst: _Worst, strengths: tuple[float, float]) -> str:
    site = worst.site
    notch = say("{} on a diameter of {:.4g} mm", NOTCHES[site.kind], site.diameter)
    if site.kind != "keyway":
        notch += say(", {:.3g} mm deep with a radius of {:.2g} mm", site.depth, site.radius)
    return say(
        "1/√(((σa + ψ·σmv)/σWK)² + ((τa + ψτ·σmv/√3)/τWK)²), at the {}{}: σa = {:.4g} MPa, "
        "τa = {:.4g} MPa, σmv = {:.4g} MPa; β = {:.3g}, βτ = {:.3g}, σWK = {:.4g} MPa, "
        "τWK = {:.4g} MPa, ψ = {:.2g}, ψτ = {:.2g}, from a core of σB = {:.4g} MPa and "
        "σS = {:.4g} MPa, with Rz {:g}",
        notch,
        say(" ({})", site.cut.name) if site.cut.name else "",
        *(round(stress, 6) for stress in worst.stresses),
        *worst.bears.notch_factor,
        *worst.bears.strength,
        *worst.bears.sensitivity,
        *strengths,
        ROUGHNESS,
    )


def _marks(duty: Duty, site: Site) -> Iterator[Mark]:
    if duty.core_strength is None:
        yield Mark("shaft.core_strength", "assumed", _UNPRINTED)
    if duty.core_yield is None:
        yield Mark("shaft.core_yield", "assumed", _UNPRINTED)
    if site.kind in ("shoulder", "ring_groove") and not site.cut.fillet:
        yield Mark("shaft.fillet", "assumed", _NO_FILLET)
