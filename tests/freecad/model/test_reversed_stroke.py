"""A machine that is drawn at the far end of its stroke."""

from dataclasses import replace

import attaching as on
import pytest
from bored import pick, places, table
from FreeCAD import Vector

from SplineWorkbench import api
from SplineWorkbench.host.family import members
from SplineWorkbench.model.actions.apply import apply_changes
from SplineWorkbench.model.mating.joint_objects import joints_of

# The nut is 71 mm long. A press works on the way out.
CARRIAGE = {
    "format": 1,
    "part": "SSP25A-1-400",
    "moving": "nuts",
    "nuts": [320],
    "stroke": 200,
    "supports": [{"at": 15, "torque": True}, {"at": 385}],
    "masses": [{"acts_on": "nuts", "at": 330, "mass": 3}],
    "loads": [{"acts_on": "nuts", "at": 320, "force": [0, -50, 0], "during": ["out"]}],
    "gravity": [0, -9.81, 0],
}
QUILL = CARRIAGE | {
    "moving": "shaft",
    "nuts": [120],
    "supports": [{"at": 40}],
    "masses": [{"acts_on": "shaft", "at": 400, "mass": 1}],
    "loads": [],
    "cycle": [{"name": "out", "to": 200}, {"name": "half", "to": 50}, {"name": "back", "to": 0}],
}


def layout(shaft):
    duty = api.read(shaft)
    along = [each.at for each in (*duty.nuts, *duty.supports, *duty.masses, *duty.loads)]
    return along, [move.to for move in duty.cycle], api.nuts(shaft)[0].Placement.Base.z


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        (CARRIAGE, ([120, 15, 385, 130, 120], [0, 200], 320)),
        (QUILL, ([320, 240, 400], [0, 150, 200], 120)),
    ],
    ids=["carriage", "quill"],
)
def test_a_stroke_that_runs_off_the_shaft_is_reversed_by_its_remedy(doc, duty, expected):
    shaft = api.build(duty, doc)
    before, remedy = layout(shaft), api.remedies(shaft, "stroke")[0]
    assert (remedy.description, remedy.result.outcome) == ("Reverse the stroke", "pass")
    api.apply_remedy(shaft, remedy)
    assert (layout(shaft), api.read(shaft)) == (expected, remedy.duty)
    assert api.sizing(shaft).Verdict == "PASS"
    assert api.remedies(shaft, "stroke") == []
    with pytest.raises(api.InputError, match="mm off the shaft"):
        api.reverse_stroke(shaft)
    api.sizing(shaft).Stroke = 20
    api.reverse_stroke(shaft)
    assert layout(shaft)[::2] == before[::2]


def test_a_new_stroke_still_ends_where_the_machine_is_drawn(doc):
    shaft = api.build(CARRIAGE, doc)
    api.reverse_stroke(shaft)
    api.sizing(shaft).Stroke = 250
    assert layout(shaft) == ([70, 15, 385, 80, 70], [0, 250], 320)
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    api.sizing(shaft).setExpression("Stroke", "Sheet.A1")
    for stroke in (150, 100):
        sheet.set("A1", f"={stroke} mm")
        doc.recompute()
        assert api.sizing(shaft).Verdict == "PASS"
        assert all("Touched" not in obj.State for obj in doc.Objects)
    assert layout(shaft) == ([220, 15, 385, 230, 220], [0, 100], 320)
    api.sizing(shaft).setExpression("Stroke", None)
    old = api.read(shaft)
    apply_changes(shaft, old, replace(old, stroke=50.0, nuts=(replace(old.nuts[0], at=200.0),)))
    assert api.read(shaft).nuts[0].at == 200  # a duty that places the nuts has the last word


def test_what_cannot_be_reversed_is_refused_and_not_offered(doc):
    shaft = api.build(CARRIAGE, doc)
    members(shaft, "Mass")[0].setExpression("Position", "330 mm")
    assert "Reverse the stroke" not in [each.description for each in api.remedies(shaft)]
    with pytest.raises(api.InputError, match="comes from an expression"):
        api.reverse_stroke(shaft)


@pytest.mark.parametrize("container", ["App::Part", on.ASSEMBLY])
def test_a_carriage_that_is_drawn_at_the_far_end(doc, container):
    """It is 140 mm long, and lies at 420 mm. The blocks leave it the room from 30 to 570 mm."""
    if container == on.ASSEMBLY:
        pytest.importorskip("AssemblyApp")
    machine = doc.addObject(container, "Assembly")
    _, left, _, carriage = table(machine)
    carriage.Placement.Base = Vector(420, 0, 0)
    shaft = api.insert_on("SSP25A-1-600", pick(left, 25))
    api.sizing(shaft).Stroke = 400
    api.detect(shaft)
    assert "Reverse the stroke" not in [each.description for each in api.remedies(shaft)]
    api.sizing(shaft).Stroke = 380
    api.annotate(shaft)
    before, drawn = places(doc), api.read(shaft).nuts[0].at
    assert (shaft.Placement.Base.x, 420 < drawn < 560) == (pytest.approx(0), True)
    remedy = api.remedies(shaft)[0]
    assert (remedy.description, remedy.result.outcome) == ("Reverse the stroke", "pass")
    api.apply_remedy(shaft, remedy)
    assert api.read(shaft) == replace(remedy.duty, unread=())
    assert (api.sizing(shaft).Verdict, places(doc)) == ("PASS", before)
    assert api.read(shaft).masses[0].at == 490 - 380
    if container == on.ASSEMBLY:
        (slider,) = joints_of(shaft, "guide")
        assert (float(slider.LengthMin), float(slider.LengthMax)) == (drawn - 380, drawn)
        assert (machine.solve(), places(doc)) == (0, before)
    api.sizing(shaft).Stroke = 400
    assert "10 mm inside Left" in api.check(shaft)["stroke"].formula
