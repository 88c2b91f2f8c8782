"""pip installs the command line with its data, and it runs with no FreeCAD."""

import json
import os
import subprocess
import sys

import pytest
from checkout import publish

PIP = [sys.executable, "-m", "pip", "-q"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]
# Case 1 of NB's deflection table: 400 N at the middle of 500 mm, on I = 7350 mm⁴.
DUTY = """
format: 1
part: SSP20A-1-600
moving: nuts
nuts: [300]
stroke: 0
self_weight: false
supports: [{at: 50}, {at: 550}]
loads: [{acts_on: nuts, at: 300, force: [0, -400, 0]}]
"""


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installed_command_line_runs(tmp_path, source):
    repository, site = publish(tmp_path / "repository"), tmp_path / "site"
    package = f"git+{repository.as_uri()}"
    if source == "wheel":
        subprocess.run([*PIP, "wheel", *OFFLINE, "-w", tmp_path, repository], check=True)
        (package,) = tmp_path.glob("*.whl")
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, package], check=True)

    def run(*arguments):
        command = [site / "bin" / "spline-workbench", *arguments, "--json"]
        environment = {**os.environ, "PYTHONPATH": str(site)}
        return json.loads(subprocess.check_output(command, cwd=tmp_path, env=environment))

    (tmp_path / "duty.yaml").write_text(DUTY)
    deflection = run("check", "duty.yaml")["checks"]["deflection"]["value"]
    assert deflection == pytest.approx(400 * 500**3 / (48 * 2.06e5 * 7350), rel=1e-3)
    assert len(run("parts")) == 439  # of 442: three are no longer made
