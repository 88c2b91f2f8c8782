"""What a command has to say, and saying it on any console."""

from __future__ import annotations

import contextlib
import json
import os
import sys
import unicodedata
from dataclasses import dataclass
from typing import Any, TextIO

PASSES, FAILS, BAD_INPUT = 0, 1, 2

_IN_ASCII = {"≤": "<=", "≥": ">=", "·": "*", "×": "x", "°": "deg", "µ": "u", "√": "sqrt", "π": "pi"}
_IN_ASCII |= {"²": "^2", "³": "^3", "⁴": "^4", "⁶": "^6", "λ": "lambda", "…": "...", "±": "+-"}
_IN_ASCII |= {"–": "-", "−": "-", "“": '"', "”": '"', "’": "'", "Ø": "dia ", "⌀": "dia "}


@dataclass(frozen=True)
class Answer:
    """The exit code, and what to print."""

    code: int
    output: str = ""
    problems: tuple[str, ...] = ()  # for standard error

    def show(self) -> int:
        """Print it, and return the exit code. An answer that could not be written is no verdict."""
        fault = _write(self.output, sys.stdout)
        lost = [f"error: the output cannot be written ({fault})."] if fault else []
        _write("\n".join([*self.problems, *lost]), sys.stderr)
        return BAD_INPUT if fault else self.code


def json_text(data: Any) -> str:
    """Strict JSON, which has no NaN."""
    return json.dumps(data, indent=2, allow_nan=False)


def _write(text: str, stream: TextIO | None) -> str:
    """Print the text. Returns the reason if that failed, and else an empty string."""
    if not text:
        return ""
    if stream is None:
        return "it is closed"
    encoding = getattr(stream, "encoding", None) or "utf-8"
    table = {ord(character): _printable(character, encoding) for character in set(text)}
    try:
        print(text.translate(table), file=stream, flush=True)
    except OSError as error:
        with contextlib.suppress(OSError):  # Python would flush again at exit
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if not isinstance(error, BrokenPipeError):  # a reader such as `head` has all it wants
            return error.strerror or str(error)
    return ""


def _printable(character: str, encoding: str) -> str:
    """A stand-in for what the console lacks, and for control codes in a user's label."""
    if character == "\n" or unicodedata.category(character) != "Cc":
        with contextlib.suppress(UnicodeEncodeError):
            character.encode(encoding)
            return character
    return _IN_ASCII.get(character, character.encode("unicode_escape").decode("ascii"))
