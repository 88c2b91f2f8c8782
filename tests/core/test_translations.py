import runpy
from pathlib import Path
from xml.etree import ElementTree


def test_the_template_holds_the_commands_and_the_fields():
    script = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "update-translations"))
    sources = {
        source.text for source in ElementTree.fromstring(script["template"]()).iter("source")
    }
    assert {"Insert spline…", "Position", "fixed"} <= sources
