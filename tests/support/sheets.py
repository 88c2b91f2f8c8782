"""What a TechDraw page shows, read from TechDraw's own objects."""

import re

import pytest


def views_of(page, kind):
    return [view for view in page.Views if view.TypeId == f"TechDraw::DrawView{kind}"]


def sizes(page):
    """Each dimension, by its text."""
    return {dimension.FormatSpec: dimension for dimension in views_of(page, "Dimension")}


def notes(page):
    """The annotations as one text, from the top of the page down."""
    lines = sorted(views_of(page, "Annotation"), key=lambda note: -note.Y.Value)
    return " ".join(line for note in lines for line in note.Text)


def words(page):
    """Every text on the page, as one."""
    return " | ".join([*sizes(page), notes(page), *page.Template.EditableTexts.values()])


def assert_measured(page):
    """Each dimension's figure is what TechDraw measures between the vertices that it hangs on."""
    for dimension in views_of(page, "Dimension"):
        text = dimension.FormatSpec
        figure = re.search(r"([\d.]+) (long|deep)$", text) or re.search(r"([\d.]+)", text)
        assert figure, text
        assert dimension.getRawValue() == pytest.approx(float(figure[1]), abs=0.003), text
