"""HTML pieces that browsers and Qt's rich text both lay out. Text is localised and escaped."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable, Sequence
from html import escape

from ..language import joined, localised, say

PAGE_WIDTH = 600  # px
_STYLE = f"""
body {{ font-family: Helvetica, Arial, sans-serif; font-size: 9pt; color: #1f2933;
       background-color: #ffffff; max-width: {PAGE_WIDTH + 120}px; margin: 16px auto; }}
h1 {{ font-size: 17pt; margin-bottom: 6px; }}
h2 {{ font-size: 12pt; color: #17558f; margin-top: 20px; margin-bottom: 6px; }}
h3 {{ font-size: 10pt; margin-top: 12px; margin-bottom: 4px; }}
h2, h3 {{ break-after: avoid; }}
p, ul {{ margin-top: 4px; margin-bottom: 4px; }}
table {{ border-collapse: collapse; }}
tr {{ break-inside: avoid; }}
th {{ background-color: #e9eef3; text-align: left; }}
td, th {{ border-bottom: 1px solid #cfd7df; vertical-align: top; padding-right: 9px; }}
img {{ max-width: 100%; }}
.chapter {{ page-break-before: always; }}
.small {{ color: #52606d; font-size: 8pt; }}
.caption {{ color: #52606d; font-size: 8pt; border-bottom: none; vertical-align: bottom;
           white-space: nowrap; padding-right: 4px; }}
.entry {{ border-bottom: 1px solid #52606d; vertical-align: bottom; overflow-wrap: anywhere; }}
.verdict {{ font-size: 15pt; font-weight: bold; }}
.pass {{ background-color: #dff3e3; }}
.fail {{ background-color: #fbe0dd; }}
.unproven {{ background-color: #fdf1cf; }}
"""
# A sheet of its own, since Qt gives up on one at a rule that it does not know.
_PRINT_STYLE = """
@page {{ margin: 15mm 15mm 20mm;
  @bottom-left {{ content: {footer}; font: 8pt Helvetica, Arial, sans-serif; color: #52606d; }}
  @bottom-right {{ content: {number}; font: 8pt Helvetica, Arial, sans-serif; color: #52606d;
                  white-space: nowrap; }} }}
body {{ print-color-adjust: exact; -webkit-print-color-adjust: exact; }}
"""


def page_number(number: object, count: object) -> str:
    """A page's number in words, such as "Page 2 of 7"."""
    return say("Page {} of {}", number, count)


def page(title: str, blocks: Iterable[str], footer: str = "") -> str:
    """A whole HTML document of these blocks of markup. Printed, each page has the footer."""
    counters = {"\0": "counter(page)", "\1": "counter(pages)"}
    pieces = re.split("([\0\1])", localised(page_number(*counters)))
    number = " ".join(counters.get(piece) or _css_text(piece) for piece in pieces if piece)
    printed = _PRINT_STYLE.format(footer=_css_text(localised(footer)), number=number)
    body = "\n".join(block for block in blocks if block)
    language = _text(say("en"))  # a translation gives its own code here
    return (
        f'<!DOCTYPE html>\n<html lang="{language}">\n<head>\n<meta charset="utf-8">\n'
        f"<title>{_text(title)}</title>\n<style>{_STYLE}</style>\n"
        f"<style>{printed}</style>\n</head>\n"
        f"<body>\n{body}\n</body>\n</html>\n"
    )


def tag(name: str, text: str, css: str = "") -> str:
    """An element around text, which is localised and escaped."""
    attribute = f' class="{css}"' if css else ""
    return f"<{name}{attribute}>{_text(text)}</{name}>"


def section(title: str, *blocks: str, level: int = 2, new_page: bool = False) -> str:
    """A heading over `blocks` of markup; nothing when they are all empty."""
    heading = tag(f"h{level}", title, "chapter" if new_page else "")
    return "\n".join([heading, *filter(None, blocks)]) if any(blocks) else ""


def bullets(items: Iterable[str]) -> str:
    """A list of texts; nothing if there are none."""
    listed = "\n".join(tag("li", item) for item in items)
    return f"<ul>\n{listed}\n</ul>" if listed else ""


def table(
    rows: Sequence[Sequence[str]],
    tints: Sequence[str] = (),
    underneath: str = "",
    most_columns: int | None = None,
) -> str:
    """An HTML table whose first row is the headings. An empty column is left out.

    The column headed `underneath` is prose, and runs the table's width under each row. So do the
    columns past `most_columns`, which would squeeze the others. Prose that every row has is
    said once.
    """
    headings, *body = rows
    filled = [index for index in range(len(headings)) if any(row[index] for row in body)]
    kept = [index for index in filled if headings[index] != underneath][:most_columns]
    alike = [i for i in filled if headings[i] == underneath and len({row[i] for row in body}) == 1]
    once = alike if len(body) > 1 else []
    below = [i for i in filled if i not in kept and i not in once]

    def prose(words: str) -> str:
        return f'<tr><td class="small" colspan="{len(kept)}">{_text(words)}</td></tr>'

    lines = ["<thead><tr>" + "".join(tag("th", headings[i]) for i in kept) + "</tr></thead>"]
    for row, tint in zip(body, tints or [""] * len(body), strict=True):
        lines.append("<tr>" + "".join(tag("td", row[i], tint) for i in kept) + "</tr>")
        if rest := [say("{}: {}", headings[i], row[i]) for i in below if row[i]]:
            lines.append(prose(joined("; ", rest)))
    lines += [prose(say("{}, of each: {}", headings[i], body[0][i])) for i in once]
    return _framed(lines, padding=3) if body else ""


def form(rows: Sequence[Sequence[str]], widths: Sequence[int], padding: int = 3) -> str:
    """Rows of captions and entries by turns. `widths` are the entries', in per cent.

    Each entry stands on a line, so an empty one can be filled in by hand.
    """
    lines = []
    for row in rows:
        cells = (
            tag("td", caption, "caption")
            + f'<td class="entry" width="{width}%">{_text(entry) or "&nbsp;"}</td>'
            for caption, entry, width in zip(row[::2], row[1::2], widths, strict=False)
        )
        lines.append(f"<tr>{''.join(cells)}</tr>")
    return _framed(lines, padding)


def banner(tint: str, blocks: Iterable[str]) -> str:
    """Blocks of markup in a frame that is tinted by an outcome."""
    return _framed([f'<tr><td class="{tint}">', *blocks, "</td></tr>"], padding=8)


def image(png: bytes, description: str) -> str:
    """A picture no wider or higher than the page is wide."""
    width, height = (int.from_bytes(png[at : at + 4], "big") for at in (16, 20))
    shown = min(width, PAGE_WIDTH, PAGE_WIDTH * width // max(height, 1))
    data = base64.b64encode(png).decode("ascii")
    return (
        f'<p align="center"><img alt="{_text(description)}" width="{shown}" '
        f'src="data:image/png;base64,{data}"></p>'
    )


def _text(text: str) -> str:
    return escape(localised(text))


def _css_text(text: str) -> str:
    """The text as a CSS string, escaped so that it cannot end the string or the style sheet."""
    return '"' + re.sub(r"[^\w .+-]", lambda found: f"\\{ord(found[0]):06x} ", text) + '"'


def _framed(lines: Sequence[str], padding: int) -> str:
    opening = f'<table width="100%" cellspacing="0" cellpadding="{padding}">'
    return "\n".join([opening, *lines, "</table>"])
