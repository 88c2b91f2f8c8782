"""Text files in the encodings that editors and spreadsheets save."""

from __future__ import annotations

import codecs
import locale
import os
import re
from pathlib import Path

from ..errors import InputError
from ..language import say
from .limits import MAX_FILE_BYTES

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Western text read as Shift JIS gives lone kanji and half-width kana, but none of these.
_JAPANESE = re.compile(
    "[\u3000-\u30ff\uff01-\uff5e\u3300-\u33ff°×℃−μφ]|[\u4e00-\u9fff]{2}|[\uff66-\uff9f]{3}"
)


def read_text(path: str | os.PathLike[str]) -> str:
    """A file's text, with no byte-order mark and with \\n for every kind of line end."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(
            say("{}: cannot be read ({}). Check the file's name.", path, cause)
        ) from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(
            say(
                "{}: the file is over the limit of {:g} MB. Check that it is the right file.",
                path,
                MAX_FILE_BYTES / 1000000.0,
            )
        )
    text = data.decode(_encoding(data), errors="replace")
    if "\0" in text:
        raise InputError(say("{}: this is not a text file. Save it as plain text in UTF-8.", path))
    # DOS tools end a file with Ctrl-Z.
    return re.sub("\r\r?\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def _encoding(data: bytes) -> str:
    """A wrong guess between code pages can garble a name, but a garbled unit is refused."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data:
        even, odd = data[::2].count(0), data[1::2].count(0)
        if abs(even - odd) * 8 > len(data):
            return "utf-16-le" if odd > even else "utf-16-be"
    # A stray byte must not garble the rest of a file that is plainly UTF-8.
    wide = re.sub("[\0-\x7f]+", "", data.decode("utf-8", errors="replace"))
    if wide.count("\ufffd") * 4 <= len(wide):
        return "utf-8"
    japanese, local = _decoded(data, "cp932"), _local_code_page()
    has_kana = japanese and re.search("[\u3041-\u30ff]", japanese)
    if local not in ("", "cp932", "cp1252") and not has_kana and _decoded(data, local):
        return local
    if japanese and (_JAPANESE.search(japanese) or _decoded(data, "cp1252") is None):
        return "cp932"
    return "cp1252"


def _local_code_page() -> str:
    """That in which this computer's programs save, on Windows; the bytes alone cannot tell it."""
    name = codecs.lookup(getattr(locale, "getencoding", locale.getpreferredencoding)()).name
    return name if re.fullmatch(r"cp\d+|gbk", name) else ""


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None
