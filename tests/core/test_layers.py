"""Imports point one way, and each layer keeps to the libraries that it is allowed."""

import ast
import sys
from graphlib import TopologicalSorter

import pytest
from checkout import PROJECT

PACKAGE = PROJECT / "SplineWorkbench"
LAYERS = [
    *("moved", "__init__", "errors", "language", "tracking", "inputs", "catalog", "duty"),
    *("sizing", "reading", "report", "geometry", "host", "model", "startup", "gui", "api", "cli"),
    "__main__",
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
            needs = FIRST_LAYER_THAT_MAY_USE.get(name[0], "host")
        assert LAYERS.index(needs) <= own, ".".join(name)


def module_name(path):
    return ".".join(path.relative_to(PROJECT).with_suffix("").parts).removesuffix(".__init__")


def imports_by_module():
    """What each module imports from the package, late imports included."""
    known = {module_name(path) for path in SOURCES}
    graph = {}
    for path in SOURCES:
        names = [(".".join(parts), ".".join(parts[:-1])) for parts in imported_by(path)]
        graph[module_name(path)] = {full if full in known else up for full, up in names} & known
    return graph


def test_no_modules_import_each_other_in_a_circle():
    graph = imports_by_module()
    order = list(TopologicalSorter(graph).static_order())  # its error names the circle
    assert set(order) == set(graph)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("sizing.mechanics", ("sizing.rules",)),
        ("model.scene", ("model.detect", "model.labels", "model.actions")),
        ("gui.kit", ("catalog", "sizing", "model")),
    ],
)
def test_a_folder_does_not_know_what_is_built_on_it(folder, forbidden):
    prefixes = tuple(f"{PACKAGE.name}.{name}" for name in forbidden)
    assert [
        (module, other)
        for module, imported in imports_by_module().items()
        for other in imported
        if module.startswith(f"{PACKAGE.name}.{folder}") and other.startswith(prefixes)
    ] == []


def test_only_known_modules_ask_for_a_result():
    """Each of these passes a document's result through `Reading.completed`."""
    sizers = {
        f"{PACKAGE.name}.sizing.{name}" for name in ("check", "selection", "design", "equivalents")
    }
    asking = {
        module.partition(".")[2]
        for module, imported in imports_by_module().items()
        if imported & sizers and not module.startswith(f"{PACKAGE.name}.sizing")
    }
    panel = {"gui.sizing_panel.view", "gui.sizing_panel.candidates"}
    panel |= {"gui.parts.equivalents"}
    of_a_job = {"cli.commands", "gui.design_panel.view"}  # which belongs to no document
    of_a_job |= {"model.in_machine.answers"}  # it holds each answer against the solids itself
    # These take only the names of the rankings, and the records of a comparison.
    assert asking - {"cli.arguments", "report.equivalents_text"} == {
        "api",
        "cli.axes",
        "model.read",
        *panel,
        *of_a_job,
    }


# A saved document names each of these classes by its module.
SAVED_CLASSES = {
    "model/shaft": {"Shaft"},
    "model/nut": {"Nut"},
    "model/shaft_end": {"End"},
    "model/seat": {"Seat"},
    "model/drawing": {"Drawing"},
    "model/items": {"Support", "Load", "DistributedLoad", "Mass", "Section", "Move"},
    "model/sizing_object": {"Sizing"},
    "gui/view_providers": {"SolidView", "GlyphView"},
}


@pytest.mark.parametrize("module", SAVED_CLASSES)
def test_the_classes_that_documents_name_stay_where_they_are(module):
    tree = ast.parse((PACKAGE / f"{module}.py").read_text(encoding="utf-8"))
    assert SAVED_CLASSES[module] <= {n.name for n in tree.body if isinstance(n, ast.ClassDef)}


def test_nothing_is_evaluated_as_code():
    calls = [
        f"{path.name}:{node.lineno}"
        for path in SOURCES
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("eval", "exec")
    ]
    assert calls == []
