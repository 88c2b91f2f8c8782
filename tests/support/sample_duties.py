"""Duty files that the reader, report and command-line tests share."""

CARRIAGE = """\
format: 1
part: SSP25A-2-800
moving: nuts
nuts: [150, 300]
stroke: 350
self_weight: false
cycles_per_minute: 10
factors: {load: 1.5}
supports:
- {at: 20, type: simple}
- {at: 780, type: simple}
loads:
- acts_on: nuts
  at: 260
  force: [0, -600, 0]
  moment: [0, 0, 8]
"""


def carriage_file(folder, old="", new="", name="duty.yaml"):
    """The carriage duty with one piece of its text replaced."""
    assert old in CARRIAGE
    path = folder / name
    path.write_text(CARRIAGE.replace(old, new), encoding="utf-8")
    return path
