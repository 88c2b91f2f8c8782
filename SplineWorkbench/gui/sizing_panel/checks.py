"""Every check as a row that opens to its working and to the changes that would fix it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from ...duty.records import Duty
from ...errors import InputError
from ...language import joined, say
from ...report.estimate_text import other_figure
from ...report.result_tables import deflection_rows, nut_rows, support_rows
from ...report.wording import (
    case_text,
    caution_titles,
    figure_text,
    leading_checks,
    mark_texts,
    rule_text,
    value_and_limit,
    where_text,
)
from ...sizing.changes import NOTHING_MENDS
from ...sizing.remedies import Remedy, remedies
from ...sizing.result import Caution, Check, Figure, Result
from ..kit.progress import Cancelled, progress
from ..kit.qt import QtCore, QtWidgets, tr
from ..kit.widgets import Fold, Text, button, clear, column, row, single_shot
from .bar import UtilisationBar
from .wording import figures_text, status_text

Row = TypeVar("Row", bound="_FixableRow")
FindRemedies = Callable[[Duty, str], Sequence[Remedy]]


class _FixableRow(Fold):
    """A check or a caution that opens to its working, and to the changes that would fix it."""

    fix_chosen = QtCore.Signal(object)  # the Duty

    def __init__(self) -> None:
        super().__init__()
        self.find_remedies: FindRemedies = remedies
        self.figures = Text()
        self.figures.setIndent(20)
        self.frame.insertWidget(1, self.figures)
        self.working = Text()
        self.working.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        self.fixes = column()
        self.body.addLayout(self.fixes)
        self.body.addWidget(self.working)
        self.fix_buttons: list[QtWidgets.QPushButton] = []
        # Each fix is verified by running it, which waits until the user pauses.
        self._search = single_shot(self, 100, self._offer_fixes)
        self.opened.connect(self._explain)
        font = self.title.font()
        font.setBold(True)
        self.title.setFont(font)

    def withdraw_fixes(self) -> None:
        """Remove the fixes, since they hold only for the duty that they were tried on."""
        self._search.stop()
        clear(self.fixes)
        self.fix_buttons = []

    def discard(self) -> None:
        """Take the row away for good."""
        self.withdraw_fixes()
        self.hide()
        self.deleteLater()

    def _show(self, duty: Duty, name: str) -> None:
        self._duty, self._name = duty, name
        self.withdraw_fixes()
        if self.is_open:
            self._explain()

    def _explain(self) -> None:
        raise NotImplementedError

    def _offer_fixes(self) -> None:
        self.withdraw_fixes()
        duty = self._duty
        try:
            with progress(tr("Trying changes…")):
                found = self.find_remedies(duty, self._name)
        except InputError as error:
            self.fixes.addWidget(Text(error.message))
            return
        except Cancelled:
            self.fixes.addWidget(button(tr("Find fixes"), "", self._search.start))
            return
        if duty != self._duty:  # The model changed meanwhile.
            return
        none = tr("No single nearby change fixes this. See the Parts tab.")
        self.fixes.addWidget(Text(tr("Changes that fix it:") if found else none, bold=True))
        for remedy in found:
            self._add_fix(remedy)

    def _add_fix(self, remedy: Remedy) -> None:
        result = remedy.result
        # A check that the change makes needless is not in the new result.
        figures = [figures_text(c) for c in result.checks if c.name == self._name]
        overall = tr("Then overall: {0}").format(status_text(result.outcome))
        if remedy.needs:
            overall += say("; {}", remedy.needs)
        if not result.faults:
            overall += joined("", (say("\n{}", line) for line in result.unread))
        if result.cautions:
            overall += say("\nCaution: {}", caution_titles(result))
        apply = button(tr("Apply"), remedy.description, lambda: self.fix_chosen.emit(remedy.duty))
        self.fix_buttons.append(apply)
        self.fixes.addLayout(
            row(Text(joined("\n", [remedy.description, *figures, overall])), apply)
        )


class CheckRow(_FixableRow):
    """One check: its figures and bar and, once opened, its working and fixes."""

    def __init__(self) -> None:
        super().__init__()
        self.bar = UtilisationBar()
        self.heading.addWidget(self.bar, 0, QtCore.Qt.AlignTop)
        self.other_model = Text()  # the elastic estimate, or the makers' figure if that decides
        self.body.addWidget(self.other_model)

    def show_check(self, duty: Duty, check: Check) -> None:
        """Show a check of this duty, and drop the fixes of the last."""
        self.check = check
        self.title.setText(check.title)
        figures = "" if check.value is None else value_and_limit(check) + case_text(check)
        self.figures.show_text(figures)
        self.bar.show_check(check)
        self._show(duty, check.name)

    def _explain(self) -> None:
        check = self.check
        lines = [check.formula, where_text(check), rule_text(check)]
        lines += ["⚠ " + line for line in mark_texts(check.marks)]
        self.working.setText(joined("\n", filter(None, lines)))
        if check.status == "fail" or (check.status == "not_rated" and check.needed):
            self._search.start()


class CautionRow(_FixableRow):
    """The cautions of one kind and, once opened, whose rule that is and what clears them."""

    def show_cautions(self, duty: Duty, cautions: Sequence[Caution]) -> None:
        """Show them for this duty, and drop the fixes of the last."""
        self.title.setText("⚠ " + cautions[0].title)
        self.figures.show_text(joined("\n", (caution.text for caution in cautions)))
        self.working.setText(rule_text(cautions[0]))
        self._show(duty, cautions[0].name)

    def _explain(self) -> None:
        if self._name not in NOTHING_MENDS:
            self._search.start()


class ChecksView(QtWidgets.QWidget):
    """The Checks tab."""

    fix_chosen = QtCore.Signal(object)

    def __init__(self, find_remedies: FindRemedies = remedies) -> None:
        super().__init__()
        self._find_remedies = find_remedies
        self.rows: dict[str, CheckRow] = {}
        self.cautions: dict[str, CautionRow] = {}
        self._rows = column(spacing=5)
        self.others = Fold(bold=True)  # the idle checks, and each life
        self._order: tuple[list[str], list[str]] = [], []  # the names above the fold, and in it
        self.notes = Text()
        self.reactions = Text()
        self.figures = Text()
        layout = column(self, margin=4)
        layout.addLayout(self._rows)
        layout.addWidget(self.others)
        layout.addWidget(self.notes)
        for title, text in (
            (tr("Nut loads, reactions and deflections"), self.reactions),
            (tr("Drive, factors, play and runout"), self.figures),
        ):
            fold = Fold(title, bold=True)
            fold.body.addWidget(text)
            layout.addWidget(fold)
        layout.addStretch()

    def show_result(self, duty: Duty, result: Result) -> None:
        """List the checks and cautions, the most urgent first, then the notes and reactions."""
        leading = [check.name for check in leading_checks(result)]
        others = [check.name for check in result.checks if check.name not in leading]
        if (leading, others) != self._order:
            self._arrange(leading, others)
        for check in result.checks:
            self.rows[check.name].show_check(duty, check)
            self.rows[check.name].other_model.show_text(other_figure(result, check.name))
        self._show_cautions(duty, result)
        self.notes.show_text(joined("\n", ("• " + note for note in result.notes)))
        self.reactions.setText(joined("\n", _reactions(result)))
        self.figures.setText(joined("\n", map(_figure, result.figures)))
        self.show()

    def show_nothing(self) -> None:
        """Hide all while there is no result."""
        for each in (*self.rows.values(), *self.cautions.values()):
            each.withdraw_fixes()
        self.hide()

    def _connected(self, new: Row) -> Row:
        new.find_remedies = self._find_remedies
        new.fix_chosen.connect(self.fix_chosen)
        return new

    def _show_cautions(self, duty: Duty, result: Result) -> None:
        """List the cautions after the checks that are at fault, and before the other checks."""
        cautions = result.cautions
        names = dict.fromkeys(caution.name for caution in cautions)
        first = len(result.faults)
        for each in self.cautions.values():
            self._rows.removeWidget(each)
        for name in self.cautions.keys() - names:
            self.cautions.pop(name).discard()
        for place, name in enumerate(names, first):
            if name not in self.cautions:
                self.cautions[name] = self._connected(CautionRow())
            self._rows.insertWidget(place, self.cautions[name])
            self.cautions[name].show_cautions(duty, [c for c in cautions if c.name == name])

    def _arrange(self, leading: list[str], others: list[str]) -> None:
        self._order = leading, others
        for name, check_row in list(self.rows.items()):
            self._rows.removeWidget(check_row)
            self.others.body.removeWidget(check_row)
            if name not in (*leading, *others):
                self.rows.pop(name).discard()
        for name in (*leading, *others):
            if name not in self.rows:
                self.rows[name] = self._connected(CheckRow())
            (self._rows if name in leading else self.others.body).addWidget(self.rows[name])
        self.others.title.setText(tr("Other checks ({0})").format(len(others)))
        self.others.setVisible(bool(others))


def _figure(figure: Figure) -> str:
    return say("{}: {} ({})", figure.title, figure_text(figure), figure.source)


def _reactions(result: Result) -> Iterator[str]:
    """The report's tables of nuts, supports and deflections, with a line for each row."""
    for headings, *rows in (nut_rows(result), support_rows(result), deflection_rows(result)):
        for name, *cells in rows:
            values = (say("{} {}", *pair) for pair in zip(headings[1:], cells, strict=True))
            yield say("{}: {}\n{}", headings[0], name, joined(", ", values))
