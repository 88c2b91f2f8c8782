"""A duty file and a job of release 29359a7 are read as that release read them."""

import json
from dataclasses import asdict, replace

from checkout import PROJECT
from saved_values import assert_kept

from SplineWorkbench import api
from SplineWorkbench.sizing.design.job_file import read_job

FILES = PROJECT / "tests" / "data" / "released-files"
AS_READ = json.loads((FILES / "as-read.json").read_text())


def test_a_released_duty_file_is_read_whole():
    duty = api.read(FILES / "duty.yaml")
    assert duty.part.number == "SSPF25A-3-T1-600"
    assert_kept(AS_READ["duty"], asdict(replace(duty, part=None)))
    assert api.check(duty).checks


def test_a_released_job_is_read_whole():
    job, filters = read_job(FILES / "job.yaml")
    assert_kept(AS_READ["job"], asdict(job))
    assert_kept(AS_READ["filters"], asdict(filters))
    assert api.design(FILES / "job.yaml")[0].outcome == "pass"
