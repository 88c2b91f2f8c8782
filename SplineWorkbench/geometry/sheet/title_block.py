"""A drawing's title block: 180 mm wide, in the sheet's bottom right corner."""

from __future__ import annotations

from dataclasses import dataclass

from ...catalog.part_number import PartSpec
from ...language import say
from .svg import Point, SvgSheet

WIDTH = 180
_ROW = 8.4


@dataclass(frozen=True)
class TitleBlock:
    """What the designer fills in. An empty entry leaves its box to be filled in by hand."""

    number: str = ""
    revision: str = ""
    date: str = ""
    project: str = ""
    company: str = ""
    drawn_by: str = ""
    checked_by: str = ""
    approved_by: str = ""
    tolerance: str = ""  # the general one


def draw_title_block(
    sheet: SvgSheet, corner: Point, block: TitleBlock, spec: PartSpec, title: str, scale: str
) -> None:
    """Draw the title block on the sheet, with its bottom right corner at `corner`."""
    material = f"{spec.model.maker}, {spec.model.shaft.material.name}"
    rows = (
        ((say("Project"), block.project, 90), (say("Company"), block.company, 90)),
        ((say("Part"), title, 90), (say("Order code"), spec.number, 90)),
        (
            (say("Maker, material"), material, 90),
            (say("General tolerance"), block.tolerance, 60),
            (say("Scale, units"), say("{}, mm", scale), 30),
        ),
        (
            (say("Drawn by"), block.drawn_by, 60),
            (say("Checked by"), block.checked_by, 60),
            (say("Approved by"), block.approved_by, 60),
        ),
        (
            (say("Drawing number"), block.number, 90),
            (say("Revision"), block.revision, 30),
            (say("Date"), block.date, 40),
            (say("Sheet"), "1/1", 20),
        ),
    )
    for index, row in enumerate(rows):
        left, top = corner[0] - WIDTH, corner[1] - (len(rows) - index) * _ROW
        for caption, entry, width in row:
            sheet.frame(left, top, left + width, top + _ROW)
            sheet.fitted((left + 1.5, top + 2.6), caption, 2.1, width - 3)
            sheet.fitted((left + 1.5, top + 7.1), entry, 3.8, width - 3)
            left += width
