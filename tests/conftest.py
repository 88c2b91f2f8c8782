import gc
import importlib.util
from collections import defaultdict
from zlib import crc32

import pytest

if importlib.util.find_spec("FreeCAD") is None:
    collect_ignore = ["freecad", "gui"]


def pytest_addoption(parser):
    parser.addoption("--sample", type=int, metavar="N", help="run at most N cases of each test")


def pytest_collection_modifyitems(config, items):
    """With --sample, take each test's first cases in the order of a checksum of their names.

    So every run takes the same ones, and tests that sweep the same cases share their fixtures.
    """
    if not (most := config.getoption("sample")):
        return
    cases = defaultdict(list)
    for item in sorted(items, key=lambda item: crc32(item.name.partition("[")[2].encode())):
        cases[item.nodeid.partition("[")[0]].append(item)
    left_out = {item for each in cases.values() for item in each[most:]}
    config.hook.pytest_deselected(items=list(left_out))
    items[:] = [item for item in items if item not in left_out]


def pytest_collection_finish():
    gc.freeze()  # or each full collection walks thousands of test items


@pytest.fixture
def doc():
    """A new document. Every document that the test leaves open is closed after it."""
    import FreeCAD

    yield FreeCAD.newDocument("Test")
    for name in list(FreeCAD.listDocuments()):
        if name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
