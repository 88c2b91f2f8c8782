"""A record's order code and options as an Ordering: what this one size offers."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...errors import InputError
from ...inputs.messages import suggestion
from ...language import say
from ..columns import column_name
from ..models import Choice, Option, Ordering
from ..record import Record
from ..tables import merged
from .files import TABLES
from .form import COUNTS, FIELDS, fields_of

OWN_SCHEME, PLAIN_SCHEME = "own", "plain"  # with an order code of its own, and with none
_SCHEME = "scheme-"  # starts the name of a table that holds a scheme
_STANDARD_MEANS = {"preload": "none", "tube": "solid"}
_CLEARANCES = {"light": "clearance_T1", "medium": "clearance_T2"}
_GRADE_ENDINGS = {"high": "_H", "precision": "_P"}


def with_scheme(record: Record) -> Record:
    """A record that lacks its own order code or options takes those of the scheme that it names."""
    if record.get("order_code") and record.get("options") is not None:
        return record
    name = record.get("scheme", OWN_SCHEME if record.get("order_code") else PLAIN_SCHEME).lower()
    if _SCHEME + name not in TABLES and not record.get("order_code"):
        known = [table.removeprefix(_SCHEME) for table in TABLES if table.startswith(_SCHEME)]
        raise record.error(say("there is no scheme {}. {}", name, suggestion(name, known)))
    scheme = {
        "options": [],
        **(TABLES.get(_SCHEME + name) or TABLES[_SCHEME + PLAIN_SCHEME]).values,
    }
    if record.get("order_code"):
        keys = _checked_fields(record, record["order_code"][0])
        scheme["options"] = [choice for choice in scheme["options"] if choice["option"] in keys]
        scheme["without"] = [key for key in scheme.get("without", ()) if key in keys] or None
    given = {column: value for column, value in record.values.items() if value is not None}
    return replace(record, values=merged(given, scheme) | {"scheme": name})


def build_ordering(record: Record) -> Ordering:
    """Refuse an order code that could not say all that is on offer."""
    listed: dict[str, dict[str, dict[str, Any]]] = {}
    for entry in record["options"]:
        code = "" if "standard" in entry else entry["code"]
        listed.setdefault(entry["option"], {}).setdefault(code, entry)
    forms = tuple(record["order_code"])
    for form in forms:
        for key in _checked_fields(record, form):
            if key not in FIELDS and key not in listed:
                raise record.error(
                    say("order_code has a field {}, but no option has that name.", key)
                )
    _refuse_unknown_words(record)
    order = fields_of(forms[0])
    if taken := [key for key in listed if key in FIELDS]:
        raise record.error(say("an option cannot be called {}. Rename it.", taken[0]))
    keys = sorted(listed, key=lambda key: order.index(key) if key in order else len(order))
    options = {key: _option(record, key, listed[key]) for key in keys}
    needed = ["length", *(key for key, option in options.items() if option.choices[-1].code)]
    if record["kind"] != "screw" and not set(COUNTS) & set(order):
        needed.append("nuts")
    if missing := [key for key in needed if key not in order]:
        raise record.error(say("order_code has no field {}. Add it, in braces.", missing[0]))
    names = (name.replace("{model}", record.name) for name in record.get("also_called", ()))
    together = (tuple(word.split("+")) for word in record.get("not_listed", ()) if "+" in word)
    return Ordering(forms, options, tuple(names), tuple(together))


def preloads(record: Record, ordering: Ordering) -> dict[str, tuple[float, float] | None]:
    """The rotational clearance of each class on offer, where the maker prints it."""
    bands = {"": record.pair("clearance")}
    for choice in ordering.options["preload"].choices[1:] if "preload" in ordering.options else ():
        own = replace(record, values=choice.values).pair("clearance")
        bands[choice.code] = own or record.pair(_CLEARANCES.get(choice.means, ""))
    return bands


def grade_column(column: str, grade: Choice) -> str:
    """The column that holds this one's value for a grade, such as max_length_P."""
    return column + _GRADE_ENDINGS.get(grade.means, "") if grade.code else column


def _checked_fields(record: Record, form: str) -> tuple[str, ...]:
    try:
        fields = fields_of(form)
    except InputError as error:
        raise record.error(error.message) from None
    if "model" not in fields and not {"prefix", "size", "suffix"} <= set(fields):
        raise record.error(say("order_code has no field {}. Add it, in braces.", "model"))
    if len(set(fields)) < len(fields):
        raise record.error(say("order_code has a field twice. Remove one."))
    return fields


def _refuse_unknown_words(record: Record) -> None:
    """One that is misspelt would leave on offer what is not made."""
    entries = record["options"]
    known = {word for entry in entries for word in (entry["option"], entry["code"])}
    words = [*record.get("without", ()), *(w for e in entries for w in e.get("not_with", ()))]
    words += [word for joined in record.get("not_listed", ()) for word in joined.split("+")]
    for word in words:
        if word not in known:
            raise record.error(say("{} is no option or code. {}", word, suggestion(word, known)))


def _option(record: Record, key: str, entries: dict[str, dict[str, Any]]) -> Option:
    codes = [code for code in entries if code]
    made = [code for code in codes if _is_made(record, key, entries[code])]
    dropped = record.get("not_listed", ())
    not_listed = [code for code in made if key in dropped or code in dropped]
    offered = [code for code in made if code not in not_listed]
    if not (key == "tube" and offered and record.get("hollow_only") == "true"):
        offered.insert(0, "")
    return Option(
        key,
        tuple(_choice(key, code, entries.get(code, {})) for code in offered),
        withheld=tuple(code for code in codes if code not in offered),
        retired=tuple(code for code in codes if "retired" in entries[code]),
        not_listed=tuple(_choice(key, code, entries[code]) for code in not_listed),
    )


def _is_made(record: Record, key: str, entry: dict[str, Any]) -> bool:
    without, grades = record.get("without", ()), record.get("grades", ())
    if "retired" in entry or key in without or entry["code"] in without:
        return False
    if key == "grade" and grades and entry["code"] not in map(str.upper, grades):
        return False
    if key == "tube" and not record.get("bore"):
        return False
    return "needs" not in entry or bool(record.get(column_name(entry["needs"], record.where)))


def _choice(key: str, code: str, entry: dict[str, Any]) -> Choice:
    return Choice(
        code,
        means=entry.get("means", "" if code else _STANDARD_MEANS.get(key, "")),
        text=entry.get("text", ""),
        written=entry.get("code", ""),
        not_with=tuple(entry.get("not_with", ())),
        rating_factor=entry.get("rating_factor", 1.0),
        values=entry.get("values", {}),
        assumed=entry.get("assumed", ""),
    )
