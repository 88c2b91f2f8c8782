"""The released names that need FreeCAD or its window."""

import pytest
from released import NEED_FREECAD, RELEASED, faults


@pytest.fixture(autouse=True)
def clean_window():
    """These open no document."""


def test_released_names_keep_their_signatures():
    modules = [name for name in RELEASED if name.startswith(NEED_FREECAD)]
    assert {module: found for module in modules if (found := faults(module))} == {}
