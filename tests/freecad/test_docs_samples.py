"""Every Python sample in the manual runs, and does what its page says."""

import runpy

import pytest
from manual import PAGES, samples
from sheets import words


def python_page(made, folder):
    assert made["labels"][0].LabelText[0] == "SSPF30A-2-T1-600"
    assert made["remedy"].result["deflection"].value <= 0.5
    assert "H7" in made["seat"].Fit and len(made["shaft"].Ends) == 2
    assert "SSPF25A-1-400" in words(made["page"])
    return "SSPF25A-1-400" in (folder / "order.csv").read_text("utf-8")


OUTCOMES = {"python.md": python_page}


@pytest.mark.parametrize("name", [page.name for page in PAGES if samples(page.name, "python")])
def test_the_samples_run(doc, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    made = {}
    for sample in samples(name, "python"):
        (tmp_path / "sample.py").write_text(sample, "utf-8")
        made |= runpy.run_path("sample.py")
    assert OUTCOMES[name](made, tmp_path)
