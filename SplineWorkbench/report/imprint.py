"""Whose calculation a report is, and the lines on which it is signed."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field, replace

from .. import __version__
from ..language import joined, say
from .markup import form

_PROJECT_IN_THE_FOOTER = 40  # characters


@dataclass(frozen=True)
class Imprint:
    """The report's title block. An empty field becomes a line to fill in by hand."""

    project: str = ""
    author: str = ""
    company: str = ""
    file: str = ""
    date: datetime.date = field(default_factory=datetime.date.today)

    def given(self, **values: str | None) -> Imprint:
        """A copy with these fields changed. A value of None changes nothing."""
        return replace(self, **{k: v for k, v in values.items() if v is not None})  # type: ignore[arg-type]


def heading_block(imprint: Imprint) -> str:
    """The project, the file, the date and the version, as markup."""
    rows = [
        [say("Project"), imprint.project, say("Date"), imprint.date.isoformat()],
        [say("File"), imprint.file, say("Made with"), _workbench()],
    ]
    if imprint.company:
        rows.append([say("Company"), imprint.company])
    return form(rows, (46, 29))


def signature_block(imprint: Imprint) -> str:
    """A line each for the author, the checker and the approver, as markup."""
    names = {say("Author"): imprint.author, say("Checked"): "", say("Approved"): ""}
    rows = [[role, name, say("Date"), "", say("Signature"), ""] for role, name in names.items()]
    return form(rows, (28, 14, 23), padding=7)


def footer_text(imprint: Imprint, order_code: str) -> str:
    """The project, order code and date, which say what report a loose page belongs to."""
    project = " ".join(imprint.project.split())
    if len(project) > _PROJECT_IN_THE_FOOTER:
        project = project[: _PROJECT_IN_THE_FOOTER - 1] + "…"
    return joined(" · ", filter(None, (project, order_code, imprint.date.isoformat())))


def _workbench() -> str:
    return say("Spline Workbench {}", __version__)
