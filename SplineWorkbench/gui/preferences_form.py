"""The widgets of the preferences page."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from ..duty.declaration import Input
from ..duty.records import Duty, shown_values
from ..language import localised
from .kit.input_form import InputForm
from .kit.qt import QtWidgets, tr
from .kit.text_fields import TextField
from .kit.widgets import ProblemLabel, plain_label


def _preferred() -> list[Input]:
    """The inputs of which a new spline can take a value from the preferences."""
    grouped = (each for each in shown_values(Duty) if each.within and each.within[0].preferences)
    return [each for each in grouped if each.kind == "number" and each.is_optional]


class PreferencesForm(QtWidgets.QWidget):
    """`fields` are by the name of the sizing's property."""

    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(tr("General"))
        self.problem = ProblemLabel()
        form = InputForm(self)
        form.refused.connect(self.problem.report)
        form.changed.connect(lambda *_: self.problem.report(""))
        layout = QtWidgets.QVBoxLayout(self)
        for title, inputs in groupby(_preferred(), lambda each: each.within[0].preferences):
            group = QtWidgets.QGroupBox(localised(title))
            form.add({each.property_name: each for each in inputs}, QtWidgets.QVBoxLayout(group))
            layout.addWidget(group)
        self.fields = {name: control.inputs[0] for name, control in form.controls.items()}
        for field in self.fields.values():
            field.set_hint(tr("Splines that are already in a document keep their own value"))
        layout.addWidget(self._folder_group())
        layout.addWidget(self.problem)
        layout.addStretch()

    def show_settings(self, defaults: Mapping[str, float], folder: str) -> None:
        """Show what is stored."""
        for name, field in self.fields.items():
            field.set_value(defaults.get(name))
        self.folder.setText(folder)

    def _folder_group(self) -> Any:
        group = QtWidgets.QGroupBox(tr("Your own catalog"))
        self.folder = TextField()
        browse = QtWidgets.QPushButton(tr("Browse…"))
        browse.clicked.connect(self._browse)
        note = tr("A folder of YAML or CSV families. Keep it outside the addon's own folder.")
        layout = QtWidgets.QGridLayout(group)
        layout.addWidget(plain_label(note), 0, 0, 1, 2)
        layout.addWidget(self.folder, 1, 0)
        layout.addWidget(browse, 1, 1)
        return group

    def _browse(self) -> None:
        title = tr("Your own catalog")
        if folder := QtWidgets.QFileDialog.getExistingDirectory(self, title, self.folder.text()):
            self.folder.setText(folder)
