"""Break sizing/rules in one small way at a time, in memory, and list what no test notices.

Run: .venv/bin/python scripts/mutate_rules.py [MODULE ...], such as `shaft factors`.
"""

import ast
import os
import signal
import sys
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol

SIZING = "SplineWorkbench.sizing."
BOUND = (SIZING + "rules.", SIZING + "estimate", SIZING + "check", SIZING + "lazy_result")
QUICK = 0.15  # s; a test that takes longer is left out
PAIRS = [(ast.Add, ast.Sub), (ast.Mult, ast.Div), (ast.And, ast.Or), (ast.Eq, ast.NotEq)]
PAIRS += [(ast.Lt, ast.GtE), (ast.Gt, ast.LtE), ("min", "max"), ("any", "all")]
SWAPS = dict(PAIRS) | {b: a for a, b in PAIRS} | {ast.Pow: ast.Mult}


def judged_nodes(node):
    """All but wording, annotations, the indices and axes of arrays, and the 0 in `x or 0`."""
    if isinstance(node, ast.BoolOp) and getattr(node.values[-1], "value", None) == 0:
        node = ast.Tuple(node.values[:-1])
    if getattr(getattr(node, "func", None), "id", "") != "say":
        yield node
        for name, value in ast.iter_fields(node):
            if (
                name not in ("slice", "annotation", "returns")
                and getattr(node, "arg", "") != "axis"
            ):
                for child in value if isinstance(value, list) else [value]:
                    yield from judged_nodes(child) if isinstance(child, ast.AST) else ()


def changes(node):
    """Each as what holds a part of the node, its key and its new value."""
    fields, value = vars(node), getattr(node, "value", None)
    # Allowances for rounding are left alone.
    if isinstance(node, ast.Constant) and type(value) in (int, float) and not 0 < value < 1e-5:
        is_count = type(value) is int and value < 20
        yield fields, "value", value + 1 if is_count else 1.05 * value or 1.0
    if type(fields.get("op")) in SWAPS:
        yield fields, "op", SWAPS[type(node.op)]()
    for index, op in enumerate(fields.get("ops", ())):
        if type(op) in SWAPS:
            yield node.ops, index, SWAPS[type(op)]()
    for field in ("id", "attr"):
        if fields.get(field) in SWAPS:
            yield fields, field, SWAPS[fields[field]]


@dataclass(eq=False)
class Mutant:
    file: str
    node: ast.AST
    holder: dict | list
    key: str | int
    value: object

    def toggle(self):
        self.holder[self.key], self.value = self.value, self.holder[self.key]

    def __str__(self):
        before = ast.unparse(self.node)
        self.toggle()
        after = ast.unparse(self.node)
        self.toggle()
        return f"{Path(self.file).name}:{self.node.lineno}: {before[:70]}  →  {after[:70]}"


class Mutator:
    """A pytest plugin. Each test runs with all the live mutants at once, and if it fails, with each
    half of them, until it fails with one alone. So one may hide another, but never kill it.
    """

    def __init__(self, names):
        self.names, self.solved, self.loaded = names, {}, None

    def pytest_runtestloop(self, session):
        # In the order of their import, so that running them again binds each to the others.
        self.modules = {m.__file__: m for name, m in sys.modules.items() if name.startswith(BOUND)}
        self.trees = {file: ast.parse(Path(file).read_text("utf-8")) for file in self.modules}
        mutants = [
            Mutant(file, node, *change)
            for file, tree in self.trees.items()
            if Path(file).parent.name == "rules"
            and (not self.names or Path(file).stem in self.names)
            for node in judged_nodes(tree)
            for change in changes(node)
        ]
        self.compiled = lru_cache(200)(self.compile)
        signal.signal(signal.SIGPROF, lambda *_: pytest.fail("it takes too long"))
        tests, live = [test for test in session.items if self.passes(test, [], QUICK)], mutants
        # Neighbours hide each other most, so the survivors are then tried apart.
        for groups in (1, 5):
            shares = [live[first::groups] for first in range(groups)]
            left = {mutant for share in shares for mutant in self.survivors(tests, share)}
            live = [mutant for mutant in live if mutant in left]
        count = len(mutants) - len(live)
        print("", *live, sep="\n")
        print(f"{len(tests)} of {len(session.items)} tests are quick, and pass with no mutant.")
        print(f"They kill {count} of {len(mutants)} mutants: {count / len(mutants):.1%}")
        return True

    def survivors(self, tests, live):
        for test in tests:
            killed = set(self.killed(test, live))
            live = [mutant for mutant in live if mutant not in killed]
        return live

    def killed(self, test, mutants):
        if not mutants or self.passes(test, mutants, 5 * QUICK):
            return []
        if len(mutants) == 1:
            return mutants
        half = len(mutants) // 2
        return self.killed(test, mutants[:half]) + self.killed(test, mutants[half:])

    def passes(self, test, mutants, seconds):
        try:
            self.load(mutants)
            signal.setitimer(signal.ITIMER_PROF, seconds)
            return all(report.passed for report in runtestprotocol(test, log=False))
        except (Exception, pytest.fail.Exception):
            return False
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)

    def compile(self, file, mutants):
        for mutant in mutants:
            mutant.toggle()
        code = compile(self.trees[file], file, "exec")
        for mutant in mutants:
            mutant.toggle()
        return code

    def load(self, mutants):
        """The beam does not depend on the rules, so each duty's solution is kept."""
        if mutants == self.loaded:
            return
        self.loaded = None
        for file, module in self.modules.items():
            exec(self.compiled(file, tuple(m for m in mutants if m.file == file)), vars(module))
        check = sys.modules[SIZING + "check"]
        solve = check.responses

        def responses(duty, parts, cycle=None, **_):
            key = repr((replace(duty, part=None), [(p.number, p.model.ratings) for p in parts]))
            if key not in self.solved:
                self.solved[key] = list(solve(duty, parts, cycle))
            return self.solved[key]

        check.responses, self.loaded = responses, mutants


if __name__ == "__main__":
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    tests = Path(__file__).resolve().parents[1] / "tests" / "core" / "sizing"
    # These test the solver, or count how often it runs.
    others = "not pynite and not pycba and not solved_once"
    arguments = [str(tests), "-qqs", "--tb=no", "--assert=plain", "-Wignore", "-k", others]
    sys.exit(pytest.main(arguments, plugins=[Mutator(sys.argv[1:])]))
