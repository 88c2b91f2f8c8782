"""What a folder of 10,000 rows adds to a command, in CPU time of whole processes.

Run it with .venv/bin/python. Every row has figures of its own, so that nothing is read only once.
"""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
DUTY = str(PROJECT / "tests/data/carriage.yaml")
ROWS = 10_000
MOST = 3  # times the command with no folder
HEADINGS = (
    "model,maker,kind,shape,material,shaft_diameter (mm),root_diameter (mm),grooves,"
    "shaft_mass (kg/m),max_length (mm),nut_diameter (mm),nut_length (mm),nut_mass (g),"
    "C (kN),C0 (kN),CT (Nm),C0T (Nm),M01 (Nm),Price (EUR)"
)


def own_row(number):
    figures = (f"{value * (1 + number / 1e5):.4f}" for value in (60, 220, 8, 15, 90, 170, 95, 180))
    return (
        f"HS{number},In-house,ball,cylinder,bearing steel,20,17.5,4,2.4,1200,35,{','.join(figures)}"
    )


def seconds(*arguments):
    """The least of three runs."""

    def once():
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        command = [sys.executable, "-m", "SplineWorkbench", *arguments]
        done = subprocess.run(command, cwd=PROJECT, capture_output=True, text=True, check=False)
        assert done.returncode < 2, done.stderr
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    return min(once() for _ in range(3))


def main():
    files = {
        "own models": [HEADINGS, *map(own_row, range(ROWS))],
        "prices": [
            "Part No.,Price (EUR)",
            *(f"6{n}-2RS,{n}.50" for n in range(1, ROWS)),
            "LT20,150",
        ],
    }
    worst = 0.0
    for command in (["check", DUTY], ["part", "SSP25A"]):
        alone = seconds(*command)
        for name, lines in files.items():
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "rows.csv").write_text("\n".join(lines), encoding="utf-8")
                ratio = seconds(*command, "--catalog", folder) / alone
            worst = max(worst, ratio)
            print(f"{command[0]} with {ROWS} {name}: {ratio:.1f} times its {alone:.2f} s alone")
    print(f"The worst is {worst:.1f}; at most {MOST}.")
    return worst > MOST


if __name__ == "__main__":
    sys.exit(main())
