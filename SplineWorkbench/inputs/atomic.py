"""Writing a file so that it is what its name says, and either whole or untouched."""

from __future__ import annotations

import contextlib
import os
import shutil
from pathlib import Path

from ..errors import InputError
from ..language import say


def suffix_among(path: str | os.PathLike[str], *suffixes: str) -> str:
    """The name's suffix, in lower case. Any other is refused, since it is another kind of file."""
    name = os.fspath(path)
    suffix = Path(name).suffix.lower()
    if suffix not in suffixes or "\0" in name:
        raise InputError(
            say("{}: nothing was written. Give a name that ends in {}.", name, ", ".join(suffixes))
        )
    target = Path(os.path.realpath(name))
    if target.suffix.lower() not in suffixes:
        raise InputError(
            say("{}: it is a link to {}, another kind of file. Choose another name.", name, target)
        )
    return suffix


def write_atomic(path: str | os.PathLike[str], content: str | bytes) -> None:
    """Write `content` (text as UTF-8), keeping an existing file's permissions and links to it."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    if os.path.exists(target) and not (target.is_file() and os.access(target, os.W_OK)):
        raise InputError(say("{}: this is read-only or not a file. Choose another name.", path))
    draft = target.with_name(f".{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        if isinstance(error, PermissionError) and os.path.exists(draft):
            # The folder took the draft. On Windows, a viewer holds the file that it shows.
            raise InputError(
                say(
                    "{}: cannot be replaced. If it is open in another program, close it there and "
                    "try again. Or choose another name.",
                    path,
                )
            ) from None
        raise InputError(
            say("{}: cannot be written ({}). Choose another name or folder.", path, error.strerror)
        ) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
