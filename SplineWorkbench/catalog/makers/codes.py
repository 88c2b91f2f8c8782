"""Order codes in their models' forms: writing one, and finding what a typed one says."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ...inputs.limits import MAX_NUTS
from ...moved import names_that_left
from ..models import Model, Option
from .form import COUNTS, GAP, NAME_PARTS, fields_of, name_parts, pattern, spelt, typed, written

__getattr__ = names_that_left(__name__)

_COUNT = "[0-9]{1,2}(?![0-9.])"
_LENGTH = r"[0-9]+(?:\.[0-9]+)?(?![0-9])(?: ?MM)?"


@dataclass(frozen=True)
class CodeReading:
    """What an order code says. That may not be on offer."""

    model: Model
    nuts: int
    length: float | None
    codes: Mapping[str, str]  # by option, of those that are not the standard
    shaft: str = field(default="", compare=False)  # as it was typed, if it was


def write_code(model: Model, nuts: int, length: float | None, codes: Mapping[str, str]) -> str:
    """In the model's first form. An option that is not among `codes` has its standard choice."""
    fields = {key: option.choices[0].written for key, option in model.ordering.options.items()}
    fields |= codes
    fields |= zip(NAME_PARTS, name_parts(model.name), strict=True)
    fields |= {"model": model.name, "shaft": model.shaft.name, "nuts>1": str(nuts) * (nuts > 1)}
    fields["length"] = "" if length is None else f"{length:.6f}".rstrip("0").rstrip(".")
    fields["nuts"] = fields["nuts>1"] if length is None else str(nuts)
    return written(model.ordering.forms[0], fields)


def read_code(text: str, models: Iterable[Model], *, is_loose: bool = False) -> CodeReading | None:
    """Of the models that fit, the one that writes it just so, or else that of the longest name.

    `is_loose`: if none fits, a dash may stand even within the digits of a name.
    """
    plain, first = typed(text), None
    named = _named_in(plain, models)
    for name, model in named:
        if reading := _read_as(model, name, plain):
            if typed(write_code(model, reading.nuts, reading.length, reading.codes)) == plain:
                return reading
            first = first or reading
    split = (_read_as(model, " ".join(name), plain) for name, model in named if is_loose)
    return first or next(filter(None, split), None)


def misread_code(model: Model) -> str:
    """One of the model's own codes that would be read as another order; "" if none is found."""
    offered = {k: [c.code for c in o.choices if c.code] for k, o in model.ordering.options.items()}
    singly = [{key: code} for key, codes in offered.items() for code in codes]
    for codes in ({}, *singly, {key: codes[-1] for key, codes in offered.items() if codes}):
        for nuts in (1,) if model.screw else (1, 2):
            text = write_code(model, nuts, 500.0, codes)
            always = {k: o.choices[0].code for k, o in model.ordering.options.items()}
            meant = {key: code for key, code in (always | codes).items() if code}
            if read_code(text, [model]) != CodeReading(model, nuts, 500.0, meant):
                return text
    return ""


def model_meant(text: str, models: Iterable[Model]) -> Model | None:
    """The model that a code which fits no form is for, if its name is there and ends as one."""
    plain = typed(text)
    for name, model in _named_in(plain, models):
        options = model.ordering.options.values()
        codes = "|".join(
            ["[^A-Z]", "$", "[A-Z][0-9]", *(_codes(option, GAP) for option in options)]
        )
        letters, size, rest = map(spelt, name_parts(name))
        tube = _codes(model.ordering.options.get("tube", Option("tube", ())), GAP)
        if re.match(f"[0-9 ]*{letters}{GAP}(?:{tube})?{GAP}{size}{GAP}{rest}(?={codes})", plain):
            return model
    return None


def _read_as(model: Model, name: str, plain: str) -> CodeReading | None:
    """Of the forms that fit, in the one that has just these letters and signs, or the first."""
    first = None
    # A code is first looked for unbroken, so that "A B" is not AB where A and B are codes too.
    for gap in ("", GAP):
        for form in model.ordering.forms:
            if found := re.fullmatch(pattern(form, _patterns(model, name, gap)), plain):
                texts = zip(fields_of(form), found.groups(), strict=True)
                fields = {key: text.replace(" ", "") for key, text in texts if text}
                reading = _reading(model, form, fields)
                if typed(written(form, fields)).replace(" ", "") == plain.replace(" ", ""):
                    return reading
                first = first or reading
        if first:
            break
    return first


def _named_in(plain: str, models: Iterable[Model]) -> list[tuple[str, Model]]:
    names = [(name, m) for m in models for name in (m.name, *m.ordering.other_names)]
    bare = _bare(plain)
    fitting = [pair for pair in names if all(_bare(part) in bare for part in name_parts(pair[0]))]
    return sorted(fitting, key=lambda pair: -len(_bare(pair[0])))


def _bare(text: str) -> str:
    return re.sub(r"[\W_]", "", text.upper())


def _codes(option: Option, gap: str) -> str:
    codes = {*(choice.written for choice in option.choices), *option.withheld} - {""}
    return (
        "|".join(spelt(code, gap) for code in sorted(codes, key=lambda c: (-len(c), c))) or "(?!)"
    )


def _patterns(model: Model, name: str, gap: str) -> dict[str, str]:
    letters = name_parts(model.shaft.name)[0]
    other_shaft = f"|{spelt(letters)}{GAP}[0-9]+(?![0-9])" * bool(letters)
    return {
        **{key: _codes(option, gap) for key, option in model.ordering.options.items()},
        **dict(zip(NAME_PARTS, map(spelt, name_parts(name)), strict=True)),
        **dict.fromkeys(COUNTS, _COUNT),
        "model": spelt(name),
        "shaft": spelt(model.shaft.name) + other_shaft,
        "length": _LENGTH,
    }


def _reading(model: Model, form: str, fields: dict[str, str]) -> CodeReading:
    nuts = int(next((fields[name] for name in COUNTS if name in fields), 1))
    length = float(fields["length"].removesuffix("MM")) if "length" in fields else None
    if length is None and nuts > MAX_NUTS and re.search(r"\{model\}.*\W\{nuts\}", form):
        nuts, length = 1, float(nuts)  # a bare number this large, after the name, is a length
    codes = {
        key: next((c.code for c in option.choices if c.written == fields[key]), fields[key])
        for key, option in model.ordering.options.items()
        if key in fields
    }
    chosen = {key: code for key, code in codes.items() if code}
    return CodeReading(model, nuts, length, chosen, fields.get("shaft", ""))
