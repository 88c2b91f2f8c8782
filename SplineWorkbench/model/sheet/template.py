"""The page's template: ours, or a company's, whose editable fields are filled."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from ...geometry.sheet.title_block import TitleBlock, entry_of
from ...geometry.sheet.views import HEIGHT, WIDTH
from ...host.fields import put
from ...language import localised, say
from .given import GIVEN, note_given

OUR_TEMPLATE = Path(__file__).parents[3] / "resources" / "templates" / "A3_shaft.svg"
CAPTIONS = {
    "number": say("Drawing number"),
    "revision": say("Revision"),
    "date": say("Date"),
    "project": say("Project"),
    "company": say("Company"),
    "drawn_by": say("Drawn by"),
    "checked_by": say("Checked by"),
    "approved_by": say("Approved by"),
    "tolerance": say("General tolerance"),
    "title": say("Part"),
    "order_code": say("Order code"),
    "material": say("Maker, material"),
    "scale": say("Scale"),
}
_DRAWN = ("path", "rect", "line", "polyline", "polygon", "text", "image", "use")


def use_our_template(page: Any) -> None:
    """Give the page our frame and title block, unless it has a template that shows something."""
    if page.Template is None:
        page.Template = page.Document.addObject("TechDraw::DrawSVGTemplate", "ShaftTemplate")
    template = page.Template
    if any(each.tag.endswith(_DRAWN) for each in _elements(template.PageResult)):
        return
    template.Template = str(OUR_TEMPLATE)
    texts = template.EditableTexts
    for name in filter(entry_of, template.EditableTexts):
        texts[f"caption_{name}"] = localised(CAPTIONS[entry_of(name)])
    template.EditableTexts = texts


def zoom_of(page: Any) -> float:
    """How much larger than A3 the paper is."""
    template = page.Template
    zoom = template and min(template.Width.Value / WIDTH, template.Height.Value / HEIGHT)
    return round(zoom or 1.0, 3)


def typed_entries(template: Any) -> dict[str, str]:
    """What the user has typed on the sheet, by the field of TitleBlock that it is for."""
    given, texts = _given(template), template.EditableTexts
    return {entry_of(name): text for name, text in texts.items() if given.get(name, text) != text}


def fill(template: Any, block: TitleBlock, taken: dict[str, str]) -> None:
    """Fill each field that is empty or as we left it, or whose typed text `block` has `taken`."""
    given, texts = _given(template), template.EditableTexts
    for name in filter(entry_of, texts):
        entry = entry_of(name)
        text = " ".join(localised(getattr(block, entry)).split())
        if entry == "company":  # the sample in a company's template is its name, so that is kept
            note_given(template, sample=given.get("sample", texts[name]))
            text = text or template.Given["sample"]
        if texts[name] in ("", given.get(name), taken.get(entry)):
            texts[name] = text
            note_given(template, **{name: text})
    put(template, "EditableTexts", texts)
    template.purgeTouched()


def forget_given(template: Any) -> None:
    """Another file has been chosen, so its fields hold their samples again."""
    if hasattr(template, GIVEN.name):
        template.Given = {n: text for n, text in template.EditableTexts.items() if entry_of(n)}


def _given(template: Any) -> dict[str, str]:
    if not hasattr(template, GIVEN.name):
        GIVEN.add_to(template)
        template.Given = _samples(template)
    return dict(template.Given)


def _samples(template: Any) -> dict[str, str]:
    """What the template's fields held before anyone typed in them, as far as that is known."""
    # Once a document has been opened again, 0.20 has only a copy with the typed texts in it.
    is_copy = Path(template.Template).parent == Path(template.Document.TransientDir)
    samples = {}
    for element in () if is_copy else _elements(template.Template):
        marks = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
        if entry_of(name := marks.get("editable", "")) and name in template.EditableTexts:
            # From 1.0, FreeCAD fills such a field itself as it reads the file.
            is_filled = "autofill" in marks
            samples[name] = template.EditableTexts[name] if is_filled else _first_text(element)
    return samples


def _first_text(element: ElementTree.Element) -> str:
    return next((child.text or "" for child in element if child.tag.endswith("tspan")), "")


def _elements(path: str) -> list[ElementTree.Element]:
    with suppress(OSError, ElementTree.ParseError):
        return list(ElementTree.parse(path).iter())
    return []
