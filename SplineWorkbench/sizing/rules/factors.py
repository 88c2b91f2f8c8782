"""The factors and least safeties: each maker's from its data, and ours where it prints none."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...catalog.models import LoadFactorBand, Model
from ...catalog.part_number import PartSpec
from ...duty.cycle import Cycle
from ...duty.records import Duty
from ...duty.torque import torque_reverses
from ...language import say
from ..mechanics.layout import blocks_of, nearly_touching, parting
from .judging import AFTER_NB, cited
from .preload import Conditions, advised_preload, code_for

_CONTACT_FACTORS = (1.0, 0.81, 0.72, 0.66, 0.61)
_BANDS = (
    LoadFactorBand(250.0, 1.0, 1.5),
    LoadFactorBand(1000.0, 1.5, 2.0),
    LoadFactorBand(math.inf, 2.0, 3.5),
)
_FAST = 1000.0  # mm/s: above this, no running is taken as smooth
_CALM, _SHAKEN = 3.0, 5.0  # our least static safeties
_PRELOADS = {"": "none", "T1": "light", "T2": "medium"}
_SET = say("Set in the duty")


def contact_table(model: Model | None) -> tuple[float, ...]:
    """fc for one nut, two, and so on."""
    return (model and model.method.contact_factors) or _CONTACT_FACTORS


def contact_factor(nuts: int, model: Model | None = None) -> float:
    """fc, for this many nuts. Past the end of the table it is the last one."""
    table = contact_table(model)
    return table[min(nuts, len(table)) - 1]


def contact_factors(duty: Duty, parts: Sequence[PartSpec]) -> list[float]:
    """Each part's fc. Where it is only for nuts that touch, it fades as a small gap opens."""
    if duty.factors.contact:
        return [duty.factors.contact] * len(parts)
    touching: dict[float, tuple[int, int, float]] = {}
    found = []
    for part in parts:
        model = part.model
        inner, length = model.ratings.inner_nuts, model.nut.length
        if not model.method.contact_when_touching:
            found.append(contact_factor(part.nuts * inner, model))
            continue
        if length not in touching:
            touching[length] = _touching(duty, length)
        near, tight, apart = touching[length]
        factor = contact_factor(near * inner, model)
        if near > tight:
            factor += apart * (contact_factor(tight * inner, model) - factor)
        found.append(factor)
    return found


def contact_source(duty: Duty, model: Model) -> str:
    """Whose fc it is."""
    if duty.factors.contact:
        return _SET
    if not model.method.contact_factors:
        return AFTER_NB
    source = cited(model, "contact_factor", say("{}'s table", model.maker))
    return source + say(", for nuts that touch") if model.method.contact_when_touching else source


def _touching(duty: Duty, nut_length: float) -> tuple[int, int, float]:
    """The most nuts that nearly touch, the most that do, and how far the former count as apart."""
    if len(duty.nuts) == 1:
        return duty.nuts[0].count, duty.nuts[0].count, 0.0
    blocks = blocks_of(duty, nut_length)
    near, tight = (
        max(b.count for b in each) for each in (nearly_touching(duty, nut_length), blocks)
    )
    return near, tight, parting(blocks, nut_length) if len(blocks) == 2 else 0.0


def load_factor(duty: Duty, cycle: Cycle, model: Model) -> tuple[float, str]:
    """fw and its source: the safe end of the band for the speed or the vibration."""
    if duty.factors.load is not None:
        return duty.factors.load, _SET
    band = _band(model, fastest(cycle), duty.vibration)
    if not model.load_factor_bands:
        return band.high, say("{}: the safe end of {:g} to {:g}", AFTER_NB, band.low, band.high)
    source = say("The safe end of {}'s band, {:g} to {:g}", model.maker, band.low, band.high)
    if _ignores_speed(model.load_factor_bands) and band != _band(model, 0.0, duty.vibration):
        source += say("; by our rule, its middle band above {:g} mm/s", _FAST)
    return band.high, source


def load_factors(duty: Duty, cycle: Cycle, parts: Sequence[PartSpec]) -> list[float]:
    """Each part's fw."""
    if duty.factors.load is not None:
        return [duty.factors.load] * len(parts)
    speed = fastest(cycle)
    return [_band(part.model, speed, duty.vibration).high for part in parts]


def fastest(cycle: Cycle) -> float:
    """The peak speed in mm/s or, where a move has none, the most that is known."""
    if cycle.speed is not None:
        return cycle.speed
    peaks = [leg.travel.peak or 0.0 for leg in cycle.legs]
    return max(*peaks, cycle.distance / (cycle.period or math.inf))


def _band(model: Model, speed: float, vibration: str) -> LoadFactorBand:
    """Light vibration starts at the second band, and impact is the last, however many there are."""
    bands = model.load_factor_bands or _BANDS
    if vibration == "impact":
        return bands[-1]
    first = 1 if vibration == "light" else 0
    if speed > _FAST and _ignores_speed(bands):
        first = max(first, len(bands) // 2)
    return next((band for band in bands[first:] if speed <= band.up_to_speed), bands[-1])


def _ignores_speed(bands: Sequence[LoadFactorBand]) -> bool:
    return math.isinf(bands[0].up_to_speed)


def static_safety(duty: Duty, model: Model | None = None) -> float:
    """The least static safety: the duty's, or else the larger of ours and the maker's."""
    return duty.require.static_safety or max(_our_safety(duty), _makers_safety(duty, model))


def static_safeties(duty: Duty, parts: Sequence[PartSpec]) -> list[float]:
    """Each part's least static safety."""
    known: dict[object, float] = {}
    found = []
    for part in parts:
        bands = part.model.method.static_safety, part.model.method.static_safety_shaken
        if bands not in known:
            known[bands] = static_safety(duty, part.model)
        found.append(known[bands])
    return found


def safety_source(duty: Duty, model: Model) -> str:
    """Whose least static safety it is."""
    if duty.require.static_safety:
        return say("your minimum")
    if (makers := _makers_safety(duty, model)) >= _our_safety(duty):
        return say("the minimum of {}", cited(model, "static_safety", model.maker))
    if makers:
        return say("our minimum, which is above {}'s {:g}", model.maker, makers)
    return say("our minimum, after THK's")


def _our_safety(duty: Duty) -> float:
    return _CALM if duty.vibration == "none" else _SHAKEN


def _makers_safety(duty: Duty, model: Model | None) -> float:
    """The safe end of its band; for light vibration, the low end of that for shocks. 0: none."""
    if model is None:
        return 0.0
    calm, shaken = model.method.static_safety, model.method.static_safety_shaken
    least = calm[1] if calm else 0.0
    if duty.vibration == "none" or not shaken:
        return least
    return max(least, shaken[duty.vibration == "impact"])


def torque_safety(duty: Duty, cycle: Cycle, *, reverses: bool = False) -> float:
    """For a plain nut: the duty's, or the safe end of the band for the kind of load.

    A static safety that is required holds too. `reverses`: from one load case to another.
    """
    least = 3.0 if cycle.distance or cycle.rpm else 2.0
    if duty.vibration != "none" or reverses or torque_reverses(duty, cycle):
        least = 4.0
    asked = duty.require.torque_safety, duty.require.static_safety
    return max(filter(None, asked), default=least)


def wanted_preload(duty: Duty, *, reverses: bool = False) -> tuple[str, str]:
    """The class for the duty's own part, as "", "T1" or "T2" for none, light or medium; and why."""
    conditions = Conditions.of(duty, reverses=reverses)
    wanted, why = advised_preload(duty.part.model if duty.part else None, conditions)
    return next(code for code, means in _PRELOADS.items() if means == wanted), why


def nearest_preload(model: Model, wanted: str) -> str:
    """The model's own code for a class or, where the size lacks it, for the next lighter.

    `wanted` is one of its own codes, a class as `wanted_preload` gives it, or one of `PRELOADS`.
    """
    return wanted if wanted in model.preloads else code_for(model, _PRELOADS.get(wanted, wanted))
