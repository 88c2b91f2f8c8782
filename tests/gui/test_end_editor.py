"""The editor of a shaft end, on a shaft that has no room to spare."""

from gui_driver import press, run_command, screenshot, settle, type_into

from SplineWorkbench import api

# The nut is 71 mm long, so it comes to 34.5 mm from either end.
DUTY = {
    "format": 1,
    "part": "SSP25A-1-340",
    "moving": "nuts",
    "nuts": [70],
    "stroke": 200,
    "supports": [{"at": 15, "torque": True}, {"at": 325, "bearing": "6003"}],
    "loads": [{"acts_on": "nuts", "at": 70, "force": [0, -50, 0]}],
}


def test_the_shaft_is_as_much_longer_as_the_end_now_needs(doc):
    shaft = api.build(DUTY, doc)
    panel = run_command("ShaftEnd")
    assert (shaft.PartNumber, shaft.Placement.Base.z) == ("SSP25A-1-360", -20)
    assert panel.note.text().startswith("The shaft is now SSP25A-1-360")
    screenshot("end-lengthens.png")
    panel.fields.edited.emit("Side", "end")
    assert (panel.subject.Diameter.Value, panel.subject.Length.Value) == (17, 20)  # the 6003's
    assert (shaft.PartNumber, shaft.Placement.Base.z) == ("SSP25A-1-340", 0)
    for length, number in (("100", "SSP25A-1-415"), ("40", "SSP25A-1-355")):
        type_into(panel.fields.editors["Length"], length)
        assert shaft.PartNumber == number
    press("Ok")
    assert api.sizing(shaft).Verdict == "PASS"
    doc.undo()
    assert (shaft.PartNumber, shaft.Ends) == ("SSP25A-1-340", [])
    run_command("ShaftEnd")
    press("Cancel")
    doc.recompute()
    settle()
    assert (shaft.PartNumber, api.nuts(shaft)[0].Placement.Base.z) == ("SSP25A-1-340", 70)
