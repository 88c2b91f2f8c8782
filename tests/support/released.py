"""What programs written for a release may import and call, and whether they still can.

tests/data/released-signatures/ lists each release's modules and public names, with parameters as
in `insert(part_number,parent=,*,flip=)`. retired-names.txt lists what has gone, and why.
"""

import inspect
from collections import defaultdict
from functools import reduce
from importlib import import_module

from checkout import PROJECT

NEED_FREECAD = ("geometry", "host", "model", "startup", "gui")
_DATA = PROJECT / "tests" / "data"


def _rows(path):
    lines = path.read_text("utf-8").splitlines()
    return [line.split() for line in lines if line and not line.startswith("#")]


def _released():
    found = defaultdict(dict)
    for path in (_DATA / "released-names.txt", *sorted(_DATA.glob("released-signatures/*.txt"))):
        for module, *entries in _rows(path):
            found[module] |= dict.fromkeys(entries)
    return {module: list(entries) for module, entries in found.items()}


RELEASED = _released()
# A module with no names after it has gone whole. A class takes its methods with it.
RETIRED = [
    (module, name) for module, *names in _rows(_DATA / "retired-names.txt") for name in names or "*"
]


def is_retired(module, name):
    return any((module, each) in RETIRED for each in ("*", name, name.partition(".")[0]))


def faults(module):
    """What a program that uses this released module would trip over, a line for each name."""
    if (module, "*") in RETIRED:
        return []
    found = import_module(f"SplineWorkbench.{module}")
    kept = [entry for entry in RELEASED[module] if not is_retired(module, entry.partition("(")[0])]
    return [f"{entry}: {fault}" for entry in kept if (fault := fault_of(found, entry))]


def fault_of(module, entry):
    name, bracket, parameters = entry.partition("(")
    *owners, last = name.split(".")
    try:
        owner = reduce(getattr, owners, module)
        if not bracket and last in getattr(owner, "__dataclass_fields__", ()):
            return ""  # a property has become a field
        found = getattr(owner, last)
    except AttributeError:
        return "it is gone"
    return changed_call(parameters.rstrip(")"), found) if bracket else ""


def changed_call(released, function):
    """Why a call with the released parameters would not mean the same today; "" if it would."""
    if not callable(function):
        return "it cannot be called"
    today = inspect.signature(function)
    before = inspect.signature(eval(f"lambda {released.replace('=', '=None')}: None"))
    old, new = before.parameters.values(), today.parameters.values()

    in_order = [each.name for each in old if each.kind <= each.POSITIONAL_OR_KEYWORD]
    if in_order != [each.name for each in new if each.kind < each.VAR_POSITIONAL][: len(in_order)]:
        return f"it takes {list(today.parameters)}"
    starred = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    if {each.kind for each in old if each.kind in starred} - {each.kind for each in new}:
        return "it takes no further arguments"
    named = [each for each in old if each.kind not in starred]
    for call in (named, [each for each in named if each.default is each.empty]):
        by_name = {each.name: None for each in call if each.kind == each.KEYWORD_ONLY}
        try:
            today.bind(*[None] * (len(call) - len(by_name)), **by_name)
        except TypeError as error:
            return str(error)
    return ""
