"""Qt, from whichever binding the host runs: PySide2 or PySide6. FreeCAD is not needed."""

from __future__ import annotations

import html
from importlib import import_module
from typing import Any

TRANSLATION_CONTEXT = "SplineWorkbench"


def _binding() -> str:
    try:
        # FreeCAD's wrapper tells which Qt is running; loading the other one would crash it.
        import PySide
    except ImportError:
        return "PySide6"
    return "PySide2" if PySide.__version_info__[0] == 5 else "PySide6"


QtCore: Any = import_module(f"{_binding()}.QtCore")
QtGui: Any = import_module(f"{_binding()}.QtGui")
QtWidgets: Any = import_module(f"{_binding()}.QtWidgets")
Qt: Any = QtCore.Qt
Signal: Any = QtCore.Signal


def tr(text: str) -> str:
    """Translate a string literal; scripts/update-translations collects these calls."""
    return str(QtCore.QCoreApplication.translate(TRANSLATION_CONTEXT, text))


def flag_value(flags: Any) -> int:
    """PySide6's flags are enums that int() refuses."""
    return int(getattr(flags, "value", flags))


def run_dialog(dialog: Any) -> int:
    return int((getattr(dialog, "exec_", None) or dialog.exec)())


def plain_label(text: str = "") -> Any:
    """A wrapping label that never takes a user's text for markup, nor widens its panel."""
    label = QtWidgets.QLabel()
    label.setTextFormat(Qt.PlainText)
    label.setText(text)
    label.setWordWrap(True)
    label.setMinimumWidth(1)
    label.setTextInteractionFlags(Qt.TextSelectableByMouse)
    return label


def plain_tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so make it markup that shows `text` as it is."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


class ProblemLabel(QtWidgets.QLabel):
    """Says why input was refused, in colours of its own so that it reads on any theme."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.PlainText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        self.setStyleSheet("background: #fde7e4; color: #7a1408; padding: 4px; border-radius: 3px")
        self.hide()

    def report(self, message: str) -> None:
        """An empty message hides the label."""
        self.setText(message)
        self.setVisible(bool(message))
