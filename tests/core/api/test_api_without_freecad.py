import json

import pytest

from SplineWorkbench import api

BEAM = {
    "part": "SSP25A-1-800",
    "moving": "nuts",
    "nuts": [400],
    "self_weight": False,
    "supports": [{"at": 20}, {"at": 780}],
    "loads": [{"acts_on": "nuts", "at": 400, "force": [0, -600, 0]}],
}


def test_check_takes_a_dict_a_path_or_a_duty(tmp_path):
    path = tmp_path / "duty.json"
    path.write_text(json.dumps(BEAM))
    for source in (BEAM, path, str(path), api.read(BEAM)):
        assert [each.max_radial for each in api.check(source).supports] == pytest.approx([300] * 2)


def test_select_takes_filters():
    results = api.select(BEAM, api.Filters(makers=("Ozak",)))
    assert {result.part.model.maker for result in results} == {"Ozak"}


@pytest.mark.parametrize("source", [None, 5, [BEAM]])
def test_what_is_no_shaft_or_duty_is_refused(source):
    with pytest.raises(api.InputError, match="not part of a spline"):
        api.check(source)
