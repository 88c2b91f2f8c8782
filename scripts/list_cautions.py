"""Rewrite the table of cautions in docs/method.md: python3 -m scripts.list_cautions"""

from pathlib import Path

from SplineWorkbench.sizing.rules.caution_kinds import KINDS

HEADER = "| Caution | Key | When |\n|---|---|---|\n"

page = Path(__file__).parents[1] / "docs" / "method.md"
before, _, rest = page.read_text(encoding="utf-8").partition(HEADER)
rows = "".join(f"| {kind.title} | `{kind.name}` | {kind.when} |\n" for kind in KINDS)
page.write_text(before + HEADER + rows + "\n" + rest.partition("\n\n")[2], encoding="utf-8")
