"""YAML and JSON as plain data with line numbers, free of YAML's traps.

Only plain decimals become numbers, and only true and false become flags: `0350`, `1:30` and `no`
stay text, for the reader that knows what is wanted there. Data is built straight from the parser's
events, so no tag can construct an object and every limit applies before memory is spent.
"""

from __future__ import annotations

import itertools
import json
import os
import re
from collections.abc import Iterator
from typing import Any

import yaml

from ..errors import InputError
from ..language import say
from .limits import MAX_NESTING, MAX_VALUES
from .messages import shown
from .numbers import TypedFloat
from .text import read_text

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_INTEGER = re.compile(r"[+-]?(0|[1-9][0-9]{0,17})")
_DECIMAL = re.compile(r"[+-]?((0|[1-9][0-9]{0,17})(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]{1,2})?")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_BEFORE_ANY_QUOTE = re.compile(r"^[^\"'#\n]+", re.MULTILINE)
_TOO_DEEP = say("nesting is over the limit of {}. Flatten it.", MAX_NESTING)


class LinedDict(dict[Any, Any]):
    """A mapping that knows the line of each key."""

    def __init__(self) -> None:
        self.lines: dict[Any, int] = {}


class LinedList(list[Any]):
    """A list that knows the line of each item."""

    def __init__(self) -> None:
        self.lines: list[int] = []


def load_yaml(path: str | os.PathLike[str]) -> Any:
    """The one document in a file; None if there is none."""
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, source: str) -> Any:
    """The one document in `text`. `source` names it in messages."""
    text = _BEFORE_ANY_QUOTE.sub(_with_plain_signs, _tidied(text))
    try:
        return _Builder(yaml.parse(text, Loader=_PARSER), source).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        if "nesting depth" in str(error.problem):  # a newer parser meets its own limit first
            raise InputError(say("{}, line {}: {}", source, line, _TOO_DEEP)) from None
        has_tab = "\t" in "".join(text.split("\n")[line - 1 : line])
        remedy = (
            say("Indent with spaces, not tabs.")
            if has_tab
            else say("Check the indentation, brackets and quotes on this line and the one before.")
        )
        raise InputError(
            say("{}, line {}: not YAML ({}). {}", source, line, error.problem, remedy)
        ) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(
            say("{}: the file holds a control character. Save it as plain text in UTF-8.", source)
        ) from None


def is_plain_text(text: str) -> bool:
    """Whether `text` is still the same text when read with no quotes round it."""
    return text.isprintable() and _scalar(text) == text


def _tidied(text: str) -> str:
    """Text whose spaces of every kind are those that YAML knows."""
    text = re.sub("[\xa0\u202f\u2009]", " ", text).replace("\u3000", "  ")
    if text.lstrip().startswith(("{", "[")):
        return _SURROGATE_PAIR.sub(lambda m: json.loads(f'"{m[0]}"'), text).replace("\t", " ")
    # How far a tab indents is unknown, so tabs can only indent where spaces never do.
    if not re.search(r"^\t* +\t*[^\s#]", text, re.MULTILINE):
        return text.replace("\t", "  ")
    return "\n".join(
        line if line.lstrip()[:1] not in ("", "#") else line.lstrip() for line in text.split("\n")
    )


def _with_plain_signs(line: re.Match[str]) -> str:
    """In `life: >20000` YAML would take the > for the start of a text. A wide one is no syntax."""
    return re.sub(r"(: +)>(?==? *\.?\d)", r"\1＞", line[0])


class _Builder:
    def __init__(self, events: Iterator[Any], source: str) -> None:
        self._events = events
        self._source = source
        self._anchors: dict[str, tuple[Any, int]] = {}  # the value, and how many it holds
        self._count = 0

    def document(self) -> Any:
        found = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self._value(next(self._events), 0)
                if found is not None and value is not None:
                    raise self._error(
                        event, say("a second document starts here. Keep one to a file.")
                    )
                found = found if value is None else value
        return found

    def _value(self, event: Any, depth: int) -> Any:
        if depth > MAX_NESTING:
            raise self._error(event, _TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(
                    event, say("{} is no anchor. Define it above.", shown(event.anchor))
                )
            value, size = self._anchors[str(event.anchor)]
            self._spend(size, event)
            return value
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self._error(event, say("the tag {} is not allowed. Remove it.", shown(event.tag)))
        before = self._count
        self._spend(1, event)
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style or event.tag else _scalar(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._list(depth + 1)
        else:
            value = self._mapping(depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = value, self._count - before
        return value

    def _list(self, depth: int) -> LinedList:
        items, starts = LinedList(), []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            starts.append(event)
            items.lines.append(event.start_mark.line + 1)
            items.append(self._value(event, depth))
        # [0,5,0] is a compact list, but in [0,5, 0] one comma is unlike the other.
        pairs = list(itertools.pairwise(starts))
        if any(_gap(*pair) > 1 for pair in pairs):
            for first, second in pairs:
                self._refuse_split_number(first, second)
        return items

    def _mapping(self, depth: int) -> LinedDict:
        mapping, merged, previous = LinedDict(), [], None
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(
                    event, say("a key must be a word. Check the brackets and colons.")
                )
            key, start = self._value(event, depth), next(self._events)
            value = self._value(start, depth)
            if value is None and previous is not None:
                self._refuse_split_number(previous, event)
            previous = start
            if key == "<<":
                merged += value if isinstance(value, list) else [value]
                if not all(isinstance(other, LinedDict) for other in merged):
                    raise self._error(event, say("<< merges only keys. Give it a mapping's alias."))
            elif key in mapping:
                raise self._error(
                    event,
                    say(
                        "the key {} is repeated from line {}. Keep one.",
                        shown(key),
                        mapping.lines[key],
                    ),
                )
            else:
                mapping[key], mapping.lines[key] = value, _line(event)
        for other in merged:
            for key in other:
                mapping.setdefault(key, other[key])
                mapping.lines.setdefault(key, other.lines[key])
        return mapping

    def _refuse_split_number(self, first: Any, second: Any) -> None:
        if (
            _gap(first, second) == 1
            and not any(getattr(event, "style", "not a scalar") for event in (first, second))
            and first.value[-1:].isdigit()
            and second.value[:1].isdigit()
        ):
            raise self._error(
                first,
                say(
                    "{} is ambiguous: inside brackets a comma separates values. Use a decimal "
                    "point and no thousands mark, or put a space after every comma.",
                    shown(f"{first.value},{second.value}"),
                ),
            )

    def _spend(self, values: int, event: Any) -> None:
        self._count += values
        if self._count > MAX_VALUES:
            raise self._error(
                event,
                say(
                    "the file is over the limit of {} values, counting what its aliases stand "
                    "for. Shorten it.",
                    MAX_VALUES,
                ),
            )

    def _error(self, event: Any, message: str) -> InputError:
        return InputError(say("{}, line {}: {}", self._source, _line(event), message))


def _line(event: Any) -> int:
    return event.start_mark.line + 1


def _gap(first: Any, second: Any) -> int:
    """The characters between two events on one line; 0 when they are on different lines."""
    if first.end_mark.line != second.start_mark.line:
        return 0
    return second.start_mark.column - first.end_mark.column


def _scalar(text: str) -> Any:
    if _INTEGER.fullmatch(text):
        return int(text)
    if _DECIMAL.fullmatch(text):
        number = TypedFloat(text)
        number.typed = text
        return number
    return _WORDS.get(text.lower(), text)
