"""A number such as 1.500 may have been meant as 1500."""

import pytest

from SplineWorkbench import api

FILE = """\
part: SSP20A-1-600
moving: nuts
nuts: [150]
stroke: {stroke}
speed: 100
rpm: {rpm}
supports: [0, 600]
loads: [{{acts_on: nuts, at: 150, force: [0, {force}, 0]}}]
"""


def doubts(tmp_path, stroke="300", rpm="0", force="-100"):
    path = tmp_path / "duty.yaml"
    path.write_text(FILE.format(stroke=stroke, rpm=rpm, force=force), encoding="utf-8")
    return [each.text for each in api.check(path).cautions if each.name == "doubtful_number"]


def test_a_file_gets_one_caution_that_names_its_numbers(tmp_path):
    (text,) = doubts(tmp_path, rpm="3.000", force="-1.500 N")
    assert "3.000" in text
    assert "-1.500 N" in text


@pytest.mark.parametrize("force", ["1.5", "1.50", "1.505", "0.500", "1.5000", "1234.500"])
def test_other_decimals_are_no_doubt(tmp_path, force):
    assert doubts(tmp_path, force=force) == []


@pytest.mark.parametrize("stroke", ["1.500 in", "'1.500\"'"])
def test_inches_are_written_so(tmp_path, stroke):
    assert doubts(tmp_path, stroke=stroke) == []


@pytest.mark.parametrize(("other", "count"), [("0.5", 0), ("9.81", 0), ("1.234", 1)])
def test_another_number_may_prove_that_the_point_is_decimal(tmp_path, other, count):
    assert len(doubts(tmp_path, rpm=other, force="1.500")) == count
