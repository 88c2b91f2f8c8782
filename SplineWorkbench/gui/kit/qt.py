"""Qt 5 or Qt 6, through FreeCAD's wrapper. Outside FreeCAD it is PySide6."""

from __future__ import annotations

import html
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from ...language import checked_translation, localised
from ..resources import TRANSLATION_CONTEXT


def _module(*names: str) -> Any:
    """The first that FreeCAD's wrapper has. Only it knows which Qt is running."""
    package = "PySide" if find_spec("PySide") else "PySide6"
    paths = (f"{package}.{name}" for name in names)
    return import_module(next(filter(find_spec, paths)))


QtCore: Any = _module("QtCore")
QtGui: Any = _module("QtGui")
QtWidgets: Any = _module("QtWidgets", "QtGui")  # 0.20 has its widgets in QtGui
Qt: Any = QtCore.Qt
Signal: Any = QtCore.Signal


def tr(text: str) -> str:
    """Translate a string literal; scripts/update-translations collects these calls."""
    translation = str(QtCore.QCoreApplication.translate(TRANSLATION_CONTEXT, text))
    return checked_translation(text, translation)


def flag_value(flags: Any) -> int:
    """Qt flags as a number. In PySide6 they are enums, which int() refuses."""
    return int(getattr(flags, "value", flags))


def mouse_place(event: Any) -> Any:
    """Where a mouse event is in its widget, on Qt 5 and Qt 6."""
    return event.position() if hasattr(event, "position") else event.pos()


def run_dialog(dialog: Any) -> int:
    """Run a modal dialog, on Qt 5 and Qt 6."""
    name = "exec" if hasattr(dialog, "exec") else "exec_"  # Qt 6 has both, and warns of the second
    return int(getattr(dialog, name)())


def plain_tooltip(text: str) -> str:
    """A tooltip that shows the text as it is. Qt would otherwise take some text for markup."""
    return "<qt>" + html.escape(localised(text)).replace("\n", "<br>") + "</qt>" if text else ""
