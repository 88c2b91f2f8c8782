"""For an ordinary job, the first answer is one that a designer would buy."""

import pytest
import yaml
from checkout import PROJECT

from SplineWorkbench.sizing.design.job_file import read_job
from SplineWorkbench.sizing.design.search import admitted, design_among

JOBS = yaml.safe_load((PROJECT / "tests" / "data" / "ordinary-jobs.yaml").read_text("utf-8"))


@pytest.mark.parametrize("name", JOBS)
def test_the_first_answer_is_fit_to_buy(name):
    (thinnest, thickest), typed = JOBS[name]["shaft"], JOBS[name]["job"]
    job, filters = read_job(typed)
    # To save time, only the range and the size below it are offered. Any miss still shows.
    offered = admitted(job, filters)
    models = [model for model in offered if 0.7 * thinnest <= model.shaft.diameter <= thickest]
    best = design_among(job, models)[0]
    model, centres = best.part.model, [nut.at for nut in best.nuts]
    figures = {figure.name: figure.value for figure in best.figures}
    sag = typed.get("require", {}).get("deflection", max(0.1, job.stroke / 1000))

    assert (best.outcome, best.cautions) == ("pass", ())
    assert model.shaft.diameter >= thinnest
    assert figures["natural_frequency"] >= 10
    assert max(each.deflection for each in best.deflections) <= sag
    assert best.life.hours >= 20000
    assert model.kind != "plain"
    assert len(centres) <= (1 if model.nut.bearing else 2)
    assert max(centres) - min(centres) <= 4 * model.nut.length
    if job.layout == "quill":
        assert best.part.length - max(centres) - model.nut.length / 2 >= 1.5 * model.shaft.diameter
