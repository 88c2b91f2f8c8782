"""A TechDraw page of a shaft, which is drawn again whenever the shaft changes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from hashlib import sha256
from itertools import count
from pathlib import Path
from textwrap import wrap
from typing import Any

import FreeCAD

from ..errors import InputError
from ..geometry.ends import ShaftEnd, check_ends
from ..geometry.sheet.chamfers import Chamfer, chamfers_of
from ..geometry.sheet.notes import notes
from ..geometry.sheet.title_block import TitleBlock
from ..geometry.sheet.views import lay_out, scale_text
from ..host import observer
from ..host.base import SHAFT_LINK, Proxy
from ..host.compat import is_replaying
from ..host.family import kind_of, may_delete, members
from ..host.fields import FLAG, INTERNAL, LENGTH, TEXT, Field, get_value, is_bound, put
from ..host.migrations import is_newer
from ..host.part import spec_of
from ..host.state import state_of
from ..language import joined, localised, say
from .imprint import imprint_of
from .shaft_end import ends_of
from .sheet import template as templates
from .sheet.page import Page, delete_taken_off, forget_with, take_off

_LONGEST_STEM = 30  # characters of a drawing number that is made from a name
_GENERAL_TOLERANCE = "ISO 2768-m"
SMALLEST_CHAMFER = 0.1  # mm
# Each property of the title block, with its field of TitleBlock and its caption.
ENTRIES = {
    name: (entry, templates.CAPTIONS[entry])
    for name, entry in (
        ("DrawingNumber", "number"),
        ("Revision", "revision"),
        ("Date", "date"),
        ("Project", "project"),
        ("Company", "company"),
        ("DrawnBy", "drawn_by"),
        ("CheckedBy", "checked_by"),
        ("ApprovedBy", "approved_by"),
        ("GeneralTolerance", "tolerance"),
    )
}
_SIGNATURES = ("CheckedBy", "ApprovedBy")
_SHOWN = ("Label", "Template", "EditableTexts", "Scale", "X", "Y")
_NO_DRAWING = say("NO DRAWING")
_NO_PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'


class Drawing(Proxy):
    """Holds the title block's entries, and keeps the page's views, dimensions and notes right.

    It shows nothing itself. It is a symbol because earlier releases drew the whole sheet as one.
    """

    kind = "Drawing"
    type_id = "TechDraw::DrawViewSymbolPython"
    fields = (
        SHAFT_LINK,
        Field("SheetObjects", "App::PropertyLinkListHidden", "Spline", "Its own", flags=INTERNAL),
        *(Field(name, TEXT, "Title block", caption) for name, (_, caption) in ENTRIES.items()),
        Field("Chamfers", FLAG, "Chamfers", say("Draw the lead-in chamfers, and call them out")),
        Field("ChamferSize", LENGTH, "Chamfers", say("0: a usual size for each diameter")),
        Field("Signed", "App::PropertyMap", "Spline", "What each name signed", flags=INTERNAL),
    )

    def onDocumentRestored(self, obj: Any) -> None:
        """A drawing must be right with no recompute, whichever FreeCAD saved it."""
        super().onDocumentRestored(obj)
        observer.subscribe(_LISTENER)
        if not getattr(obj.ViewObject, "LegacyScaling", True):
            obj.ViewObject.LegacyScaling = True  # or 1.1 draws an earlier release's sheet at 38 %
        _repaint(obj)
        if obj.Document.Importing and not is_newer(obj):
            _renew(obj)  # a copy must not show its original's number
        elif any(other.ID < obj.ID for other in _sharing_number(obj)):
            state_of(obj.Document).left_behind.add(obj.Name)  # an earlier release allowed that

    def update(self, obj: Any) -> None:
        """Draw the shaft as it now is, or say why it cannot be drawn."""
        if not is_replaying(obj.Document):  # TechDraw recomputes a page's views as it opens
            _renew(obj)


def make_drawing(shaft: Any) -> Any:
    """The shaft's page: the one that it has, or else a new one."""
    document, spec = shaft.Document, spec_of(shaft)
    observer.subscribe(_LISTENER)
    drawing = next(filter(_page_of, members(shaft, "Drawing")), None)
    if drawing is None:
        page = document.addObject("TechDraw::DrawPage", "ShaftPage")
        page.Label = localised(say("{} shaft drawing", spec.model.family))
        templates.use_our_template(page)
        drawing = Drawing.create(document, say("Title block and chamfers"))
        drawing.Shaft = shaft
        page.Views = [drawing]  # addView refuses a view with a Python proxy on 1.x
    if not any(getattr(drawing, name, True) for name in ENTRIES):
        _fill_in(drawing)  # it is new, or from a release that had no title block
    drawing.touch()
    document.recompute()
    return _page_of(drawing)


def drawings(document: Any) -> list[Any]:
    """The document's own drawings of shafts: the objects that hold the title blocks."""
    symbols = document.findObjects("TechDraw::DrawViewSymbol")
    return [obj for obj in symbols if kind_of(obj) == "Drawing"]


class _Listener:
    """Hears of the edits on a sheet that FreeCAD's dependencies do not carry to its drawing."""

    def slotChangedObject(self, obj: Any, name: str) -> None:
        """The next recompute takes in a name, a template, a typed entry or a view's new place."""
        if name not in _SHOWN or not obj.Name or is_replaying(obj.Document):
            return
        if name == "Template":
            templates.forget_given(obj)
        for drawing in () if obj.Document.Recomputing else drawings(obj.Document):
            if (page := _page_of(drawing)) and hasattr(drawing, "SheetObjects"):
                shown = (page, page.Template, *drawing.SheetObjects)
                if obj in ((drawing.Shaft,) if name == "Label" else shown):
                    drawing.touch()

    def slotDeletedObject(self, obj: Any) -> None:
        """Leave nothing of a drawing behind."""
        if obj.TypeId.startswith("TechDraw::") and not is_replaying(obj.Document):
            forget_with(obj)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        """Tidy up after the last recompute."""
        if may_delete(document) and not is_replaying(document):
            delete_taken_off(document)

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """Tidy up while that still belongs to the user's undo step."""
        for document in FreeCAD.listDocuments().values():
            if document.HasPendingTransaction and not (is_aborted or document.Recomputing):
                delete_taken_off(document)

    def slotUndoDocument(self, document: Any) -> None:
        """The lines have come back with the step, but TechDraw keeps what it drew of them."""
        for drawing in drawings(document):
            if any("Touched" in obj.State for obj in getattr(drawing, "SheetObjects", ())):
                _repaint(drawing)

    slotRedoDocument = slotAbortTransaction = slotUndoDocument


_LISTENER = _Listener()


def _page_of(drawing: Any) -> Any:
    return next((user for user in drawing.InList if user.isDerivedFrom("TechDraw::DrawPage")), None)


def _repaint(drawing: Any) -> None:
    page = _page_of(drawing)
    if page is not None and not is_newer(drawing):
        Page(drawing, page).repaint()


def _renew(drawing: Any) -> None:
    page = _page_of(drawing)
    if page is None:
        return
    if drawing.Symbol != _NO_PICTURE:
        _clear_picture(drawing, page)
    has_fields = hasattr(page.Template, "EditableTexts")
    taken = _take_typed(drawing, page.Template) if has_fields else {}
    _keep_number_apart(drawing)
    sheet = Page(drawing, page)
    try:
        block = _draw(drawing, sheet)
    except InputError as error:
        sheet.withdraw([_NO_DRAWING, error.message])
        entries = {entry: getattr(drawing, name) for name, (entry, _) in ENTRIES.items()}
        block = TitleBlock(**entries, title=_NO_DRAWING)
    if has_fields:
        templates.fill(page.Template, block, taken)


def _draw(drawing: Any, sheet: Page) -> TitleBlock:
    shaft = drawing.Shaft
    if shaft is None:
        raise InputError(say("The shaft has been deleted. Delete this page too."))
    spec, ends = spec_of(shaft), ends_of(shaft)
    check_ends(spec, ends)
    chamfers = chamfers_of(spec, ends, _chamfer_size(drawing)) if drawing.Chamfers else []
    keyed = dict(zip(_end_keys(shaft), ends, strict=True))
    views, left_out = lay_out(spec, keyed, chamfers, sheet.users_scales(), sheet.zoom)
    block = replace(
        _title_block(drawing, _state(drawing, spec.number, ends, chamfers)),
        title=shaft.Label,
        order_code=spec.number,
        material=f"{spec.model.maker}, {spec.model.shaft.material.name}",
        scale=scale_text(views[0].scale),
    )
    numbered = notes(spec, ends, block.tolerance, bool(chamfers), left_out)
    sheet.show(views, [_headline(block), *numbered])
    return block


def _end_keys(shaft: Any) -> list[str]:
    """The key that names each end's faces. Until the shaft has given it one, its name will do."""
    keys = [getattr(end, "ElementKey", "") for end in shaft.Ends]
    pairs = zip(keys, shaft.Ends, strict=True)
    return [key if key and keys.count(key) == 1 else end.Name for key, end in pairs]


def _headline(block: TitleBlock) -> str:
    """What identifies the drawing in its DXF, to which TechDraw writes no title block."""
    issue = block.revision and say("revision {}", block.revision)
    parts = (block.number, issue, block.title, block.material, say("scale {}", block.scale))
    return say("{}. Sizes in mm.", joined(", ", filter(None, parts)))


def _clear_picture(drawing: Any, page: Any) -> None:
    """Take away the sheet that an earlier release drew, and its pictorial view unless in use."""
    drawing.Symbol, drawing.Visibility = _NO_PICTURE, False
    templates.use_our_template(page)
    picture = getattr(drawing, "Picture", None)
    if picture is not None and set(picture.InList) <= {page}:
        take_off(picture, page)


def _take_typed(drawing: Any, template: Any) -> dict[str, str]:
    """An entry that was typed on the sheet becomes the drawing's, and so the order list's."""
    typed, taken = templates.typed_entries(template), {}
    for name, (entry, _) in ENTRIES.items():
        if entry in typed and not is_bound(drawing, name):
            taken[entry] = typed[entry]
            put(drawing, name, typed[entry])
    return taken


def _fill_in(drawing: Any) -> None:
    """A first issue, of today, with the first number that the document has free."""
    document = drawing.Document
    imprint = imprint_of(document)
    names = (document.Id, Path(imprint.file).stem, imprint.project, "SHAFT")
    stem = wrap(next(filter(str.strip, names)), _LONGEST_STEM)[0]
    drawing.DrawingNumber = _free_number(document, "-".join(stem.split()))
    drawing.Revision, drawing.Date = "A", imprint.date.isoformat()
    drawing.Project, drawing.Company = imprint.project, imprint.company
    drawing.DrawnBy = imprint.author
    drawing.GeneralTolerance, drawing.Chamfers = _GENERAL_TOLERANCE, True


def _free_number(document: Any, stem: str) -> str:
    taken = {_number(other) for other in drawings(document)}
    numbers = (f"{stem}-{serial:02}" for serial in count(1))
    return next(number for number in numbers if number not in taken)


def _number(drawing: Any) -> str:
    return str(getattr(drawing, "DrawingNumber", "")).strip()


def _sharing_number(drawing: Any) -> list[Any]:
    others = (each for each in drawings(drawing.Document) if each != drawing and _number(each))
    return [each for each in others if _number(each) == _number(drawing)]


def _keep_number_apart(drawing: Any) -> None:
    """A copy, or a drawing whose shaft is unlike another's of its number, takes a free number."""
    document, number = drawing.Document, _number(drawing)
    others = _sharing_number(drawing)
    if any(document.Importing or _made(each) != _made(drawing) for each in others):
        drawing.DrawingNumber = _free_number(document, re.sub(r"-0\d$", "", number))
        message = say(
            "Another shaft has drawing {}, so this one is now {}.", number, _number(drawing)
        )
        FreeCAD.Console.PrintWarning(f"{localised(message)}\n")


def _made(drawing: Any) -> object:
    """What its shaft is, apart from labels and places; None if that cannot be read."""
    try:
        shaft = drawing.Shaft
        return shaft and (shaft.PartNumber, {replace(end, name="") for end in ends_of(shaft)})
    except InputError:
        return None


def _chamfer_size(drawing: Any) -> float:
    size = float(get_value(drawing, "ChamferSize"))
    if size and size < SMALLEST_CHAMFER:
        raise InputError(
            say(
                "The chamfer size is {:g} mm. Make it 0, or at least {:g} mm.",
                size,
                SMALLEST_CHAMFER,
            )
        )
    return size


def _state(drawing: Any, number: str, ends: Sequence[ShaftEnd], chamfers: Sequence[Chamfer]) -> str:
    """A digest of what is to be made. A label is no part of it, nor is a size that is unset."""
    features = [{k: v for k, v in vars(each).items() if v and k != "name"} for each in ends]
    made = (number, features, [each.size for each in chamfers], drawing.GeneralTolerance)
    return sha256(repr(made).encode()).hexdigest()[:16]


def _title_block(drawing: Any, state: str) -> TitleBlock:
    """A name stands for the drawing as it was when that name was entered, and for no other."""
    entries = {name: getattr(drawing, name).strip() for name in ENTRIES}
    signed = {}
    for name in filter(entries.get, _SIGNATURES):
        state_then, _, signer = drawing.Signed.get(name, "").partition(" ")
        if signer != entries[name]:
            state_then = state
        signed[name] = f"{state_then} {entries[name]}"
        if state_then != state:
            entries[name] = say("VOID, changed since: {}", entries[name])
    put(drawing, "Signed", signed)
    return TitleBlock(**{field: entries[name] for name, (field, _) in ENTRIES.items()})
