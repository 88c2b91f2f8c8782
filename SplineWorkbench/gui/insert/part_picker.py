"""Choosing a whole part: its model, and only those options that the maker offers for it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...catalog.availability import availability_warning
from ...catalog.library import all_models
from ...catalog.models import Model
from ...catalog.part_number import PartSpec, carried_over, check_offered, options, parse_part_number
from ...errors import InputError
from ...language import localised, translatable
from ...report.part_text import marks_of, unusual_texts
from ...report.wording import mark_texts
from ..kit.display_units import format_quantity
from ..kit.fixed_height import FloatingProblem
from ..kit.qt import QtWidgets, Signal, plain_tooltip, tr
from ..kit.quantity_field import QuantityField
from ..kit.text_fields import TextField, WholeBox
from ..kit.widgets import column, plain_label, quietly
from .catalog_browser import CatalogBrowser
from .option_form import OptionForm
from .part_facts import MARK, fact_rows

_FIRST_PART = "SSPF25A-2-600"
_SHORT_CODE = 28  # letters that fit the panel in large type


class PartPicker(QtWidgets.QWidget):
    """A part, chosen from the catalog or typed as a number, with its options and its data."""

    changed = Signal()
    wished: PartSpec  # what the user last asked for. A size that lacks an option does not lose it
    _spec: PartSpec

    def __init__(self) -> None:
        super().__init__()
        self.search = TextField()
        self.search.setPlaceholderText(tr("Search, or paste a part number"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self._search)
        self.browser = CatalogBrowser(all_models())
        self.browser.chosen.connect(self._choose_model)
        self.code = plain_label()
        self.code.setFixedHeight(3 * self.fontMetrics().height() // 2)
        self.code.setToolTip(tr("The order code"))
        self.code.setWordWrap(False)  # a second line would move the options
        sizes = self._size_row()
        self._options = OptionForm()
        self._options.chosen.connect(lambda *pair: self.set_spec(self._spec.with_code(*pair)))
        self.facts = QtWidgets.QGridLayout()
        self.facts.setVerticalSpacing(1)
        self.notes = plain_label()
        layout = column(self)
        for widget in (self.search, self.browser, self.code):
            layout.addWidget(widget)
        layout.addLayout(sizes)
        layout.addWidget(self._options)
        layout.addLayout(self.facts)
        layout.addWidget(self.notes)
        layout.addStretch()
        self.problem = FloatingProblem(self)
        self.set_spec(parse_part_number(_FIRST_PART))

    @property
    def choices(self) -> dict[str, Any]:
        """The list for each option that is on offer, by its key."""
        return self._options.choices

    def spec(self) -> PartSpec:
        """The part that is shown. While the entries make no part, InputError says why."""
        if self.problem.text():
            raise InputError(self.problem.text())
        return self._spec

    def set_spec(self, spec: PartSpec) -> None:
        """Show this part. One with no length keeps the present length."""
        self.wished = replace(spec, length=self._spec.length) if spec.length is None else spec
        self._show(self.wished)

    def _show(self, spec: PartSpec) -> None:
        self._spec = spec
        self.browser.show_model(spec.model)
        self._show_options(spec)
        self._show_facts(spec)
        try:
            check_offered(spec)
            self.code.setText(spec.number)
            size = "; font-size: 12pt" * (len(spec.number) <= _SHORT_CODE)
            self.code.setStyleSheet(f"font-weight: bold{size}")
            self.problem.report("")
        except InputError as error:
            self.code.setText("—")
            self.problem.report(localised(error))
        self.changed.emit()

    def _size_row(self) -> Any:
        self.length = QuantityField("mm", tr("Length"), positive=True)
        self.length.changed.connect(lambda length: self._change(length=length))
        self.length.refused.connect(lambda why: self.problem.report(why))
        self.nuts = WholeBox()
        self.nuts.setMinimum(1)
        self.nuts.valueChanged.connect(lambda count: self._change(nuts=count))
        row = QtWidgets.QHBoxLayout()
        row.addWidget(self.browser.sizes, 5)
        for caption, editor, share in ((tr("Length"), self.length, 4), (tr("Nuts"), self.nuts, 0)):
            row.addWidget(QtWidgets.QLabel(caption))
            row.addWidget(editor, share)
        return row

    def _search(self, text: str) -> None:
        try:
            spec = parse_part_number(text)
        except InputError as error:
            self.browser.search(text)
            if not self.browser.shown and any(letter.isdigit() for letter in text):
                self.problem.report(localised(error))
        else:
            self.set_spec(spec)

    def _change(self, **changes: Any) -> None:
        self.wished = replace(self.wished, **changes)
        self._show(replace(self._spec, **changes))

    def _choose_model(self, model: Model | None) -> None:
        if model is None:
            self.code.setText("—")
            self.problem.report(tr("No model matches. Clear the search, or widen a filter."))
        else:
            self._show(carried_over(self.wished, model))

    def _show_options(self, spec: PartSpec) -> None:
        self._options.show_spec(spec)
        with quietly(self.nuts):
            self.nuts.setMaximum(options(spec.model).max_nuts)
            self.nuts.setValue(spec.nuts)
        self.length.set_value(spec.length)
        lengths = ", ".join(format_quantity(x, "mm") for x in spec.model.shaft.standard_lengths)
        self.length.set_hint(tr("Standard lengths: {0}").format(lengths) if lengths else "")

    def _show_facts(self, spec: PartSpec) -> None:
        cells = [
            cell
            for caption, text, reason in fact_rows(spec.model)
            for cell in ((caption, ""), (text, reason))
        ]
        for index in range(self.facts.count(), len(cells)):
            label = plain_label() if index % 2 else QtWidgets.QLabel()
            self.facts.addWidget(label, *divmod(index, 4))
        for index in range(self.facts.count()):
            text, reason = cells[index] if index < len(cells) else ("", "")
            label = self.facts.itemAt(index).widget()
            label.setText(text)
            label.setToolTip(plain_tooltip(reason))
            label.setVisible(bool(text))
        notes = [spec.model.source]
        if spec.model.method.old_edition:
            notes.append(localised(translatable(spec.model.method.old_edition)))
        if spec.length is not None and spec.length > spec.longest:
            warning = tr("Longer than the catalog's {0}: ask the maker for a quote.")
            notes.insert(0, warning.format(format_quantity(spec.longest, "mm")))
        if warning := availability_warning(spec):
            notes.insert(0, localised(warning))
        notes += [localised(line) for line in unusual_texts(spec.model)]
        notes += [f"{MARK} {localised(line)}" for line in mark_texts(marks_of(spec))]
        self.notes.setText("\n".join(notes))
