"""Every check as a row that opens to its working and to the changes that would fix it."""

from __future__ import annotations

from ...errors import InputError
from ...sizing.duty import Duty
from ...sizing.remedies import Remedy, remedies
from ...sizing.result import Check, Result
from ..qt import QtCore, QtWidgets, tr
from .bar import UtilisationBar
from .widgets import Fold, Text, button, clear, column, row, single_shot
from .wording import amount, status_text, value_and_limit, where_text


class CheckRow(Fold):
    fix_chosen = QtCore.Signal(object)  # the Duty

    def __init__(self) -> None:
        super().__init__()
        self.bar = UtilisationBar()
        self.heading.addWidget(self.bar, 0, QtCore.Qt.AlignTop)
        self.figures = Text()
        self.figures.setIndent(20)
        self.frame.insertWidget(1, self.figures)
        self.working = Text()
        self.working.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        self.fixes = column()
        self.body.addWidget(self.working)
        self.body.addLayout(self.fixes)
        self.fix_buttons: list[QtWidgets.QPushButton] = []
        # Each fix is verified by running it, which waits until the user pauses.
        self._search = single_shot(self, 100, self._offer_fixes)
        self.opened.connect(self._explain)
        font = self.title.font()
        font.setBold(True)
        self.title.setFont(font)

    def show_check(self, duty: Duty, check: Check) -> None:
        self._duty, self.check = duty, check
        self.title.setText(check.title)
        self.figures.show_text("" if check.value is None else value_and_limit(check))
        self.bar.show_check(check)
        self.withdraw_fixes()
        if self.is_open:
            self._explain()

    def withdraw_fixes(self) -> None:
        """A fix holds only for the duty that it was verified on."""
        self._search.stop()
        clear(self.fixes)
        self.fix_buttons = []

    def _explain(self) -> None:
        check = self.check
        rule = tr("Maker's rule: {}") if check.makers_rule else tr("This workbench's rule: {}")
        marks = {
            "corrected": tr("Corrected"),
            "inferred": tr("Inferred"),
            "assumed": tr("Assumed"),
        }
        lines = [check.formula, where_text(check), rule.format(check.source)]
        lines += [f"⚠ {marks[mark.status]} ({mark.field}): {mark.reason}" for mark in check.marks]
        self.working.setText("\n".join(filter(None, lines)))
        if check.status == "fail" or (check.status == "not_rated" and check.needed):
            self._search.start()

    def _offer_fixes(self) -> None:
        self.withdraw_fixes()
        try:
            found = remedies(self._duty, self.check.name)
        except InputError as error:
            self.fixes.addWidget(Text(str(error)))
            return
        none = tr("No single nearby change fixes this. See the Parts tab.")
        self.fixes.addWidget(Text(tr("Changes that fix it:") if found else none, bold=True))
        for remedy in found:
            self._add_fix(remedy)

    def _add_fix(self, remedy: Remedy) -> None:
        result = remedy.result
        # A check that the change makes needless is not in the new result.
        figures = [value_and_limit(c) for c in result.checks if c.name == self.check.name]
        effect = "\n".join([*figures, tr("Then overall: {}").format(status_text(result.outcome))])
        apply = button(tr("Apply"), remedy.description, lambda: self.fix_chosen.emit(remedy.duty))
        self.fix_buttons.append(apply)
        self.fixes.addLayout(row(Text(f"{remedy.description}\n{effect}"), apply))


class ChecksView(QtWidgets.QWidget):
    fix_chosen = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[str, CheckRow] = {}
        self._rows = column(spacing=5)
        self._order: list[str] = []
        self.notes = Text()
        self.reactions = Text()
        self.figures = Text()
        layout = column(self, margin=4)
        layout.addLayout(self._rows)
        layout.addWidget(self.notes)
        for title, text in (
            (tr("Nut loads and reactions"), self.reactions),
            (tr("Factors, play and runout"), self.figures),
        ):
            fold = Fold(title, bold=True)
            fold.body.addWidget(text)
            layout.addWidget(fold)
        layout.addStretch()

    def show_result(self, duty: Duty, result: Result) -> None:
        order = [check.name for check in sorted(result.checks, key=_urgency, reverse=True)]
        if order != self._order:
            self._arrange(order)
        for check in result.checks:
            self.rows[check.name].show_check(duty, check)
        self.notes.show_text("\n".join(f"• {note}" for note in result.notes))
        self.reactions.setText("\n".join(_reactions(result)))
        self.figures.setText(
            "\n".join(
                f"{figure.title}: {amount(figure.value, figure.unit)} ({figure.source})"
                for figure in result.figures
            )
        )
        self.show()

    def show_nothing(self) -> None:
        for check_row in self.rows.values():
            check_row.withdraw_fixes()
        self.hide()

    def _arrange(self, order: list[str]) -> None:
        self._order = order
        for name, check_row in list(self.rows.items()):
            self._rows.removeWidget(check_row)
            if name not in order:
                check_row.withdraw_fixes()
                check_row.hide()
                self.rows.pop(name).deleteLater()
        for name in order:
            if name not in self.rows:
                self.rows[name] = CheckRow()
                self.rows[name].fix_chosen.connect(self.fix_chosen)
            self._rows.addWidget(self.rows[name])


def _urgency(check: Check) -> tuple[bool, bool, bool, float]:
    status = check.status
    return status == "fail", status == "not_rated", status == "pass", check.utilisation or 0.0


def _reactions(result: Result) -> list[str]:
    lines = []
    for number, nut in enumerate(result.nuts, 1):
        line = tr("Nut {number} at {at}: radial {radial}, moment {moment}, torque {torque}").format(
            number=number,
            at=amount(nut.at, "mm"),
            radial=amount(nut.max_radial, "N"),
            moment=amount(nut.max_moment, "N·m"),
            torque=amount(nut.max_torque, "N·m"),
        )
        if nut.life_distance is not None:
            line += tr(", life {}").format(amount(nut.life_distance, "km"))
        lines.append(line)
    lines += [
        tr("{name} at {at}: radial {radial}, moment {moment}").format(
            name=support.name or tr("Support"),
            at=amount(support.at, "mm"),
            radial=amount(support.max_radial, "N"),
            moment=amount(support.max_moment, "N·m"),
        )
        for support in result.supports
    ]
    return lines
