"""Text in any script on a diagram. matplotlib's own font has no Chinese, Japanese or Korean."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.text import Text

_LETTER = "\u0591-\u065f\u066e-\u06d3"  # Hebrew and Arabic, without the digits
_RIGHT_TO_LEFT = re.compile(f"[{_LETTER}](?:[{_LETTER} ]*[{_LETTER}])?")
_FORMS = {(False, False): "isolated", (False, True): "initial"}  # joined before, and after
_FORMS |= {(True, False): "final", (True, True): "medial"}


def literal(text: str) -> str:
    """Escape dollar signs, since matplotlib takes what lies between them for mathematics."""
    return text.replace("$", r"\$")


def make_legible(label: Text) -> None:
    """Give a label fonts that have its letters. A letter in no font is shown as U+1234."""
    text = label.get_text()
    if text.isascii():
        return
    text = unicodedata.normalize("NFC", text)
    families, missing = _fonts_for(frozenset(text) - {"\n"})
    text = "".join(f"U+{ord(letter):04X} " if letter in missing else letter for letter in text)
    label.set_text(_RIGHT_TO_LEFT.sub(_laid_out, text) if _lays_out_left_to_right() else text)
    label.set_fontfamily(list(families))


@lru_cache(maxsize=256)
def _fonts_for(letters: frozenset[str]) -> tuple[tuple[str, ...], frozenset[str]]:
    """As few families as cover the letters, and the letters that are left over."""
    from matplotlib import font_manager

    usual = font_manager.get_font(font_manager.findfont(font_manager.FontProperties()))
    families = [usual.family_name]
    missing = frozenset(letter for letter in letters if not usual.get_char_index(ord(letter)))
    while missing:
        name, has = max(_coverage(missing).items(), key=lambda font: len(font[1]), default=("", ()))
        if not has:
            break
        families.append(name)
        missing = missing.difference(has)
    return tuple(families), missing


def _coverage(letters: frozenset[str]) -> dict[str, list[str]]:
    from matplotlib import font_manager, ft2font

    found = {}
    for entry in sorted(font_manager.fontManager.ttflist, key=lambda entry: entry.name):
        # That one has a box for every letter.
        is_last_resort = "lastresort" in entry.name.lower().replace(" ", "")
        if entry.style == "normal" and entry.name not in found and not is_last_resort:
            try:
                font = ft2font.FT2Font(entry.fname)
            except (OSError, RuntimeError):  # it has been removed since matplotlib listed it
                continue
            found[entry.name] = [letter for letter in letters if font.get_char_index(ord(letter))]
    return found


def _lays_out_left_to_right() -> bool:
    """Before it had libraqm, matplotlib neither reversed Hebrew nor joined Arabic."""
    from matplotlib import ft2font

    return not hasattr(ft2font, "__libraqm_version__")


def _laid_out(run: re.Match[str]) -> str:
    """Hebrew or Arabic words as they are seen from the left, with each letter's joined form."""
    letters, forms = [c for c in run[0] if not unicodedata.combining(c)], _joined_forms()
    links = [
        (first, "initial") in forms and (second, "final") in forms
        for first, second in zip(["", *letters], [*letters, ""], strict=True)
    ]
    shaped = [forms.get((c, _FORMS[links[i], links[i + 1]]), c) for i, c in enumerate(letters)]
    return "".join(reversed(shaped))


@cache
def _joined_forms() -> dict[tuple[str, str], str]:
    """The joined shape of each Arabic letter, by the letter and its place in a word."""
    forms = {}
    for code in (*range(0xFB50, 0xFBB2), *range(0xFBFC, 0xFC00), *range(0xFE80, 0xFEF5)):
        form, letter = unicodedata.decomposition(chr(code)).split()
        forms[chr(int(letter, 16)), form.strip("<>")] = chr(code)
    return forms
