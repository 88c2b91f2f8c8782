"""What a title block says, and the names that templates give to their editable fields."""

from __future__ import annotations

from dataclasses import dataclass

# Each entry, with its names in FreeCAD's own templates and in others that follow ISO 7200.
_FIELD_NAMES = {
    "number": "drawingnumber drawingno dwgno dn number identificationnumber sachnummer номер",
    "revision": "revision revisionindex rev fcrev version",
    "date": "date date1 fcdate creationdate dateofissue issuedate датаразработки",
    "project": "project projectname projecttitle projekt",
    "company": "company companyname ownername owner1 legalowner1 организация1",
    "drawn_by": "drawnby author authorname creator createdby designedby designedbyname разработал",
    "checked_by": "checkedby checkedname supervisorname проверил",
    "approved_by": "approvedby approved1 approvername approvalperson genehmiger утвердил",
    "tolerance": "tolerance generaltolerance generaltolerances",
    "title": "title fctitle drawingtitle drawingtitle1 titleline1 drawingname partname название",
    "order_code": "ordercode partnumber pn subtitle supplementarytitle1 drawingtitle2",
    "material": "material partmaterial materialmark pm материал1",
    "scale": "scale fcsc fcscale sheetscale pagescale масштаб",
}
_ENTRIES = {name: entry for entry, names in _FIELD_NAMES.items() for name in names.split()}


@dataclass(frozen=True)
class TitleBlock:
    """The entries. An empty one leaves its box to be filled in by hand."""

    number: str = ""
    revision: str = ""
    date: str = ""
    project: str = ""
    company: str = ""
    drawn_by: str = ""
    checked_by: str = ""
    approved_by: str = ""
    tolerance: str = ""  # the general one
    title: str = ""
    order_code: str = ""
    material: str = ""
    scale: str = ""


def entry_of(field_name: str) -> str:
    """The field of TitleBlock that a template's field of this name is for; "" if there is none."""
    return _ENTRIES.get("".join(filter(str.isalnum, field_name)).lower(), "")
