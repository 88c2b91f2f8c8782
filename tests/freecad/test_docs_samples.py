"""Every Python sample in the manual runs, and does what its page says."""

import runpy

import pytest
from manual import PAGES, samples

OUTCOMES = {
    "design-in.md": lambda made, _: "H7" in made["seat"].Fit and len(made["shaft"].Ends) == 2,
    "outputs.md": lambda _, folder: "SSPF25A-2-T1-600" in (folder / "order.csv").read_text("utf-8"),
    "python.md": lambda made, _: made["labels"][0].LabelText[0] == "SSPF30A-2-T1-600",
}


@pytest.mark.parametrize("name", [page.name for page in PAGES if samples(page.name, "python")])
def test_the_samples_run(doc, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    for sample in samples(name, "python"):
        (tmp_path / "sample.py").write_text(sample, "utf-8")
        made = runpy.run_path("sample.py")
    assert OUTCOMES[name](made, tmp_path)
