"""List a release's public names with their parameters: `freeze-read freeze_signatures.py`.

The list goes to tests/data/released-signatures/, under the name of the release's folder. It is
made in the window, where every module can be imported.
"""

import ast
import inspect
import os
import sys
import traceback
from importlib import import_module
from pathlib import Path

import FreeCAD

RELEASE = Path(os.environ["RELEASE"]).resolve()
TESTS = Path(__file__).resolve().parents[2]
HEADING = "# Each module of a release, its public names, and their parameters. Never rewrite this."


def public_names(body):
    """Each public name that these statements define, with its statement."""
    for node in body:
        names = []
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
            names = [node.name]
        elif isinstance(node, (ast.Assign, ast.AnnAssign)) and node.value:
            for target in getattr(node, "targets", None) or [node.target]:
                parts = getattr(target, "elts", [target])
                names += [part.id for part in parts if isinstance(part, ast.Name)]
        yield from ((name, node) for name in names if not name.startswith("_"))


def parameters(function):
    """As in `(part,length=,*,flip=)`. Nothing for what has no signature in Python."""
    try:
        given = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return ""
    bare = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else 0)
        for each in given
    ]
    return str(inspect.Signature(bare)).replace("=0", "=").replace(" ", "")


def entries(module, source):
    for name, node in public_names(ast.parse(source).body):
        found = getattr(module, name)
        is_defined = isinstance(node, (ast.FunctionDef, ast.ClassDef))
        yield name + (parameters(found) if is_defined else "")
        for member, inner in public_names(node.body if isinstance(node, ast.ClassDef) else ()):
            if isinstance(inner, ast.FunctionDef):
                yield f"{name}.{member}{parameters(getattr(found, member))}"


def freeze():
    lines = [HEADING]
    for path in sorted((RELEASE / "SplineWorkbench").rglob("*.py")):
        parts = path.relative_to(RELEASE).with_suffix("").parts
        name = ".".join(parts).removesuffix(".__init__")
        if "." in name and not name.endswith("__main__"):
            module = import_module(name)
            assert Path(module.__file__).resolve() == path, module
            found = dict.fromkeys(entries(module, path.read_text("utf-8")))
            lines.append(" ".join([name.partition(".")[2], *found]))
    target = TESTS / "data" / "released-signatures" / f"{RELEASE.name}.txt"
    with target.open("x", encoding="utf-8") as file:
        file.write("\n".join(lines) + "\n")


try:
    if FreeCAD.GuiUp:
        freeze()
    Path("window.done" if FreeCAD.GuiUp else "console.done").touch()
except Exception:
    traceback.print_exc(file=sys.__stderr__)
os._exit(0)  # The window would stay open.
