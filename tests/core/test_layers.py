"""Imports point one way, and each layer keeps to the libraries that it is allowed."""

import ast
import sys

import pytest
from checkout import PROJECT

PACKAGE = PROJECT / "SplineWorkbench"
LAYERS = [
    *("__init__", "errors", "language", "tracking", "inputs", "catalog", "sizing", "report"),
    *("geometry", "model", "gui", "api", "cli", "__main__"),
]
FIRST_LAYER_THAT_MAY_USE = {
    "yaml": "inputs",
    "numpy": "sizing",
    "matplotlib": "report",
    "FreeCAD": "geometry",
    "Part": "geometry",
    "TechDraw": "geometry",  # its projections need no document
    "FreeCADGui": "gui",
    "PySide": "gui",
    "PySide2": "gui",
    "PySide6": "gui",
    "pivy": "gui",
}
SOURCES = sorted(PACKAGE.rglob("*.py"))


def imported_by(path):
    """Each import as the parts of its absolute name."""
    package = path.relative_to(PROJECT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            module = node.module.split(".") if node.module else []
            yield from ([*base, *module, alias.name] for alias in node.names)


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: str(path.relative_to(PACKAGE)))
def test_imports_point_up_the_list(path):
    own = LAYERS.index(path.relative_to(PACKAGE).parts[0].removesuffix(".py"))
    for name in imported_by(path):
        if name[0] == PACKAGE.name:
            needs = name[1] if name[1:] and name[1] in LAYERS else "__init__"
        elif name[0] in sys.stdlib_module_names:
            continue
        else:  # Any other module is one of FreeCAD's workbenches.
            needs = FIRST_LAYER_THAT_MAY_USE.get(name[0], "model")
        assert LAYERS.index(needs) <= own, ".".join(name)


def test_nothing_is_evaluated_as_code():
    calls = [
        f"{path.name}:{node.lineno}"
        for path in SOURCES
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("eval", "exec")
    ]
    assert calls == []
