"""Writing a file so that it is either whole or untouched."""

from __future__ import annotations

import contextlib
import os
import shutil
from pathlib import Path

from ..errors import InputError
from ..language import say


def write_atomic(path: str | os.PathLike[str], content: str | bytes) -> None:
    """Write `content` (text as UTF-8), keeping an existing file's permissions and links to it."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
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
        raise InputError(
            say("{}: cannot be written ({}). Choose another name or folder.", path, error.strerror)
        ) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
