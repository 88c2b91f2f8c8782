"""The Read model panel's widgets as a whole. They know nothing of FreeCAD."""

from __future__ import annotations

from typing import Any

from ...duty.schema import BODIES
from ..kit.display_units import format_quantity
from ..kit.fixed_height import stacked
from ..kit.qt import Qt, QtWidgets, Signal, tr
from ..kit.quantity_field import QuantityField, report_typing
from ..kit.widgets import ChoiceBox, Text, button, choices_of, column, row
from .parts_list import PartsList
from .role_bar import DensityCheck, DensityField, RoleBar
from .view import FindingsView

_ASKING = "#asking {background: #ffe2a8} QLabel {color: #3d2900; background: none}"


class ReadView(QtWidgets.QWidget):
    """The verdict, the answers that concern all parts, and a tab each for parts and findings."""

    covered = Signal()
    refused = Signal(str)
    typed = Signal()  # at each key in a quantity

    def __init__(self, check: DensityCheck) -> None:
        super().__init__()
        self.moving = ChoiceBox(choices_of(BODIES))
        self.moving.setAccessibleName(tr("What moves"))
        self.stroke = QuantityField("mm", tr("Stroke"), minimum=0.0)
        self.density = DensityField(tr("Density for all"), check)
        self.share = QuantityField("", tr("Share"), optional=True, positive=True)
        self.share.setPlaceholderText("100")
        self.share.set_hint(tr("The spline's share of what moves. The guide takes the rest"))
        self.parts, self.bar, self.findings = PartsList(), RoleBar(check), FindingsView()
        self.verdict = self.findings.verdict
        self.mass, self.lacking = Text(), Text(bold=True)
        self.mass.setToolTip(tr("The moving mass, and its centre, which the 3D view marks"))
        self.cover = button(
            tr("The inputs that I typed cover all of these"),
            tr("Leave all that is undecided out of the sizing"),
            self.covered.emit,
        )
        self.cover.setMinimumWidth(1)
        for source in (self.stroke, self.density, self.share, self.bar, self.findings):
            source.refused.connect(self.refused)
        for field in (self.stroke, self.density, self.share, self.bar.density, self.bar.mass):
            report_typing(field, self.typed)
        self.findings.typed.connect(self.typed)
        self._lay_out()

    def show_motion(self, moving: str, stroke: float, lock: str = "") -> None:
        """`lock` says why the stroke cannot be typed, if it cannot."""
        self.moving.set_value(moving)
        self.stroke.show_value(stroke)
        self.stroke.setEnabled(not lock)
        self.stroke.set_hint(lock)

    def show_density(self, density: float | None, lacking: int) -> None:
        """It is asked for in colour while `lacking` parts cannot be weighed without it."""
        self.density.show_value(density)
        self.lacking.setText(tr("Parts that need a density: {0}").format(lacking))
        self._status.setCurrentWidget(self.lacking if lacking else self.mass)
        self._density_box.setStyleSheet(_ASKING if lacking else "")

    def show_share(self, share: float | None, *, has_guide: bool) -> None:
        """The fraction is shown and typed in per cent."""
        self.share.show_value(None if share is None or not has_guide else round(100 * share, 6))
        self._share_box.setVisible(has_guide)

    def show_mass(self, mass: float, off_axis: float, along: float) -> None:
        """The moving mass, and where its centre is."""
        text = tr("⊕ Moving {0}: {1} off axis, at {2}").format(
            format_quantity(mass, "kg", 3),
            format_quantity(round(off_axis, 1), "mm", 3),
            format_quantity(round(along, 1), "mm", 3),
        )
        self.mass.setText(text if mass else "")

    def _lay_out(self) -> None:
        motion = row()
        motion.addWidget(QtWidgets.QLabel(tr("What moves")))
        motion.addWidget(self.moving, 1)
        motion.addWidget(QtWidgets.QLabel(tr("Stroke")))
        motion.addWidget(self.stroke, 1)
        self._density_box = _boxed(tr("Density for all"), self.density)
        self._density_box.setObjectName("asking")
        for line in (self.mass, self.lacking):
            line.setWordWrap(False)
        self.lacking.setStyleSheet("background: #ffe2a8; color: #3d2900")
        self._status = stacked(self.mass, self.lacking)
        self._share_box = _boxed(tr("Share, %"), self.share)
        self.share.setFixedWidth(48)
        answers = row(self._density_box)
        answers.addWidget(self._share_box, 0, Qt.AlignBottom)
        page = QtWidgets.QWidget()
        listing = column(page, margin=2, spacing=2)
        listing.addWidget(self.parts, 1)
        self.cover.setStyleSheet("QPushButton {min-width: 0; margin: 0; padding: 3px}")
        column(self.bar.spare).addWidget(self.cover)
        listing.addWidget(self.bar)
        self.tabs = QtWidgets.QTabWidget()
        self.tabs.tabBar().setStyleSheet("QTabBar::tab {min-width: 0; padding: 3px 10px}")
        self.tabs.addTab(page, tr("Parts"))
        self.tabs.addTab(self.findings, tr("Values read"))
        layout = column(self, spacing=3)
        layout.addWidget(self.verdict)
        layout.addLayout(motion)
        layout.addLayout(answers)
        layout.addWidget(self._status)
        layout.addWidget(self.tabs, 1)


def _boxed(caption: str, field: Any) -> Any:
    box = QtWidgets.QFrame()
    line = row(field)
    line.insertWidget(0, QtWidgets.QLabel(caption))
    line.addStretch()
    column(box, spacing=2).addLayout(line)
    return box
