"""Rewrite the table of properties in docs/model.md: python3 -m scripts.list_properties"""

from pathlib import Path

from SplineWorkbench.duty import records
from SplineWorkbench.duty.declaration import Input

HEADER = "| Kind | Properties |\n|---|---|\n"
KINDS = {
    "`Support`": records.Support,
    "`Load`": records.PointLoad,
    "`DistributedLoad`": records.DistributedLoad,
    "`Mass`": records.Mass,
    "`Move`": records.Move,
    "`Section`": records.MachinedSection,
    "The sizing": records.Duty,
}


def entry(declared: Input) -> str:
    """One input's property, with its axes or its choices."""
    has_components = declared.kind == "vector" and not declared.one_property
    name = declared.property_name + "/".join(declared.axes.upper() * has_components)
    choices = ", ".join(f"`{choice}`" for choice in declared.choices)
    return f"`{name}` ({choices})" if choices else f"`{name}`"


rows = ""
for kind, record in KINDS.items():
    saved = (each for each in records.values_of(record) if each.saved is not None)
    rows += f"| {kind} | {', '.join(map(entry, saved))} |\n"
page = Path(__file__).parents[1] / "docs" / "model.md"
before, _, rest = page.read_text(encoding="utf-8").partition(HEADER)
page.write_text(before + HEADER + rows + "\n" + rest.partition("\n\n")[2], encoding="utf-8")
