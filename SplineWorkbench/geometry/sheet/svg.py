"""Lines, text and dimensions on a drawing sheet: SVG in millimetres, with y downward."""

from __future__ import annotations

from collections.abc import Iterable
from math import hypot
from unicodedata import east_asian_width
from xml.sax.saxutils import escape

from ...language import as_printed, localised
from ...moved import names_that_left

__getattr__ = names_that_left(__name__)

Point = tuple[float, float]
VISIBLE = 'stroke-width="0.35"'
THIN = 'stroke-width="0.18"'
HIDDEN = 'stroke-width="0.18" stroke-dasharray="1.5,1"'
CENTRE = 'stroke-width="0.18" stroke-dasharray="6,1,0.6,1"'
PHANTOM = 'stroke-width="0.18" stroke-dasharray="4,1,0.6,1,0.6,1"'
_ARROW = 2.5
_SMALLEST_TEXT = 2.0
# Qt lays out text badly at small font sizes, so it is set large and scaled down.
_FONT_SIZE = 35
# TechDraw takes 96 pixels to the inch, while Qt would turn a size in mm into 90.
_PIXELS_PER_MM = 96 / 25.4


def printed(text: str) -> str:
    """The text in the user's language, but with millimetres like the rest of the sheet."""
    return localised(as_printed(text))


def text_width(text: str) -> float:
    """A generous estimate of the text's width in text heights. The reader's font is unknown."""

    def width(char: str) -> float:
        if east_asian_width(char) in "WF" or char in "MWmw@%…ЖШЩЮМФжшщюф":
            return 1.0
        return 0.38 if char in " .,:;'()-/fijlrtI" else 0.76 if char.isupper() else 0.65

    return sum(map(width, text))


def wrapped(text: str, width: float) -> list[str]:
    """Lines of at most `width` text heights. A word that is wider is broken."""
    lines = [""]
    for word in printed(text).split():
        if lines[-1] and text_width(f"{lines[-1]} {word}") > width:
            lines.append("")
        for char in f" {word}" if lines[-1] else word:
            if text_width(lines[-1] + char) > width:
                lines.append("")
            lines[-1] += char
    return lines


class SvgSheet:
    """Collects what is drawn, until `svg` writes it out."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._elements: list[str] = []
        # One path for each style: TechDraw takes seconds to read some thousands of elements.
        self._paths: dict[tuple[str, str], list[str]] = {}

    def line(self, points: Iterable[Point], style: str = THIN, fill: str = "none") -> None:
        """Straight segments through the points, in one of this module's styles."""
        path = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        self._paths.setdefault((style, fill), []).append(f"M{path}")

    def frame(self, left: float, top: float, right: float, bottom: float) -> None:
        """A rectangle in the line of visible edges."""
        corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
        self.line(corners, VISIBLE)

    def text(self, at: Point, text: str, size: float = 3.5, anchor: str = "start") -> None:
        """One line, `size` mm high, whose start, middle or end is `at`."""
        printable = "".join(char if char.isprintable() else " " for char in printed(text))
        self._elements.append(
            f'<text transform="translate({at[0]:.2f},{at[1]:.2f}) scale({size / _FONT_SIZE:.4f})" '
            f'font-family="sans-serif" font-size="{_FONT_SIZE}" text-anchor="{anchor}">'
            f"{escape(printable)}</text>"
        )

    def fitted(self, at: Point, text: str, size: float, room: float) -> None:
        """One line within `room` mm: set smaller if need be, and then cut short."""
        text = " ".join(printed(text).split())
        size = max(min(size, room / max(text_width(text), 1)), _SMALLEST_TEXT)
        while text_width(text) * size > room + 1e-6:
            text = text[:-2] + "…"
        if text:
            self.text(at, text, size)

    def arrow(self, tail: Point, tip: Point) -> None:
        """A thin line with a filled head at `tip`."""
        length = hypot(tail[0] - tip[0], tail[1] - tip[1])
        dx, dy = (_ARROW * (a - b) / length for a, b in zip(tail, tip, strict=True))
        barbs = [(tip[0] + dx + side * dy, tip[1] + dy - side * dx) for side in (0.15, -0.15)]
        self.line([tail, tip])
        self.line([tip, *barbs, tip], fill="#000")

    def dimension(self, left: float, right: float, part: float, y: float, text: str) -> None:
        """A horizontal dimension at height `y`, below the part's edge at `part`."""
        middle = (left + right) / 2
        has_room = right - left > 3 * _ARROW
        for x, outward in ((left, -1), (right, 1)):
            self.line([(x, part + 1), (x, y + 1.5)])
            self.arrow((middle if has_room else x + 2 * _ARROW * outward, y), (x, y))
        self.line([(left, y), (right, y)])
        if right - left > 2 * len(text):
            self.text((middle, y - 1), text, anchor="middle")
        else:
            self.text((right + 1.5, y - 1), text)

    def leader(
        self, tip: Point, knee: Point, text: str, leftward: bool = False, size: float = 3.5
    ) -> None:
        """An arrow to `tip`, with its text to the right or left of `knee`."""
        sense = -1 if leftward else 1
        self.arrow(knee, tip)
        self.line([knee, (knee[0] + 2 * sense, knee[1])])
        self.text((knee[0] + 3 * sense, knee[1] + 1.2), text, size, "end" if leftward else "start")

    def svg(self) -> str:
        """The finished sheet, sized so that TechDraw shows it at full scale."""
        paths = [
            f'<path d="{" ".join(dict.fromkeys(lines))}" fill="{fill}" stroke="#000" {style}/>'
            for (style, fill), lines in self._paths.items()
        ]
        body = "\n".join([*paths, *self._elements])
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" '
            f'width="{self.width * _PIXELS_PER_MM:.0f}" '
            f'height="{self.height * _PIXELS_PER_MM:.0f}" '
            f'viewBox="0 0 {self.width} {self.height}">\n{body}\n</svg>'
        )
