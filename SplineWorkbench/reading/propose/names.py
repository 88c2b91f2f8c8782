"""What parts are called. A name may raise a question or settle a tie, and alone proves nothing."""

from __future__ import annotations

import re

from ..scene import Part

_BEARING = re.compile(
    r"bearing|bush|guide|support|pillow|lager|roulement|palier|cuscinett|rodamiento|cojinete"
    r"|подшипник|軸受|轴承|ベアリング|베어링"
    r"|\b(1?6[0-489]\d\d\d?|7[0-3]\d\d|U[CF]P?[A-Z]*\s?\d|K[PF]L?\s?0|SK\s?\d|SHF\s?\d|LM[A-Z]?\s?\d)",
    re.IGNORECASE,
)
_NO_BEARING = re.compile(
    r"spacer|seal(?!ed)|nut|collar|washer|shim|clip|cover|cap\b|taper|lock|clamp|gear|pulley|sprocket"
    r"|coupling|wheel|hub|distanz|dicht|mutter|deckel|scheibe|stellring",
    re.IGNORECASE,
)
_DRIVE = re.compile(
    r"screw|spindel|spindle|\bvis\b|vite|husillo|винт|ねじ|ネジ|丝杠|丝杆|\bSF[A-Z]\s?\d|\bTr\s?\d|\bT8\b"
    r"|rack|zahnstange|belt|riemen|courroie|actuator|piston|pneumati|hydrauli|(air|iso)\W*cylinder|vérin",
    re.IGNORECASE,
)
_GUIDE = re.compile(
    r"guide|rail|linear|führung|schiene|guía|guida|ガイド|导轨|光轴|\bLM", re.IGNORECASE
)
_BUSH = re.compile(
    r"bearing|bush|lager|buchse|roulement|\b1?6[0-489]\d\d|\bLM[A-Z]?\s?\d", re.IGNORECASE
)
_GEAR = re.compile(
    r"gear\b|pinion|ritzel|zahnrad|pignon|engren|ingranagg|шестерн|歯車|ギ[アヤ]|齿轮|\bz\s?=\s?\d",
    re.IGNORECASE,
)


def is_named_a_gear(solid: Part) -> bool:
    """Whether it is called a gear or a pinion."""
    return any(map(_GEAR.search, solid.names))


def is_named_a_bush(solid: Part) -> bool:
    """Whether it is called a bearing or a bush, which the shaft can turn or slide in."""
    return any(map(_BUSH.search, solid.names))


def is_named_a_bearing(solid: Part) -> bool:
    """Whether it, or the bought Part that it is in, is called one."""
    labels = (*solid.names, solid.container_name)
    return not is_named_no_bearing(solid) and any(map(_BEARING.search, labels))


def is_named_no_bearing(solid: Part) -> bool:
    """Whether it is called a seal, a spacer, a collar or the like."""
    return any(map(_NO_BEARING.search, solid.names))


def is_named_a_drive(*solids: Part) -> bool:
    """Whether one of them is called a screw, a rack or the like, and none a guide."""
    return _any(_DRIVE, solids) and not _any(_GUIDE, solids)


def is_named_a_guide(*solids: Part) -> bool:
    """Whether one of them is called a guide, a rail or the like, and none a drive."""
    return _any(_GUIDE, solids) and not _any(_DRIVE, solids)


def _any(words: re.Pattern[str], solids: tuple[Part, ...]) -> bool:
    return any(words.search(solid.whole_label) for solid in solids)
