"""Rewrite the table of marked values in docs/catalog-data.md: python3 -m scripts.list_marks"""

from collections import defaultdict
from pathlib import Path

from SplineWorkbench.catalog.builder import each_variant
from SplineWorkbench.catalog.columns import value_title
from SplineWorkbench.catalog.library import all_models

HEADER = "| Models | Value | Mark | Reason |\n|---|---|---|---|\n"
MOST_FAMILIES = 4  # of more, only the makers are named

models = all_models(discontinued=True)
makers = {model.family: model.maker for model in models}
marked = defaultdict(lambda: defaultdict(set))
titles = defaultdict(dict)
for model in models:
    for mark in (mark for each in (model, *each_variant(model)) for mark in each.marks):
        marked[mark.status, mark.reason][model.family].add(model.name)
        titles[mark.status, mark.reason][value_title(mark.field)] = None
rows = []
for (status, reason), families in sorted(marked.items()):
    names = [", ".join(sorted(own)) if len(own) < 3 else f for f, own in families.items()]
    if len(names) > MOST_FAMILIES:
        names = sorted({makers[family] for family in families})
    values = ", ".join(titles[status, reason])
    rows.append(f"| {', '.join(names)} | {values} | {status} | {reason} |\n")
page = Path(__file__).parents[1] / "docs" / "catalog-data.md"
introduction = page.read_text(encoding="utf-8").partition(HEADER)[0]
page.write_text(introduction + HEADER + "".join(rows), encoding="utf-8")
