"""Programs written for a released version keep their imports and their calls."""

from importlib import import_module

import pytest
from released import NEED_FREECAD, RELEASED, RETIRED, changed_call, faults, is_retired


def test_released_names_keep_their_signatures():
    modules = [name for name in RELEASED if not name.startswith(NEED_FREECAD)]
    assert {module: found for module in modules if (found := faults(module))} == {}


def test_only_what_was_released_is_retired_and_nothing_of_the_api():
    for module, name in RETIRED:
        names = [entry.partition("(")[0] for entry in RELEASED[module]]
        assert name == "*" or name in names, (module, name)
    assert not any(is_retired("api", entry.partition("(")[0]) for entry in RELEASED["api"])


@pytest.mark.parametrize(
    ("today", "is_kept"),
    [
        (lambda part, length=0, *, flip=False: None, True),
        (lambda part=0, length=0, more=0, flip=False: None, True),
        (lambda part, length, *, flip=False: None, False),
        (lambda part, length=0, *, flip=False, more: None, False),
        (lambda part, more=0, length=0, *, flip=False: None, False),
        (lambda spec, length=0, *, flip=False: None, False),
        (lambda part, *, length=0, flip=False: None, False),
        (lambda part, length=0: None, False),
    ],
)
def test_a_signature_may_only_gain_what_has_a_default(today, is_kept):
    assert (changed_call("part,length=,*,flip=", today) == "") == is_kept


def test_an_old_path_gives_the_very_same_module():
    from SplineWorkbench.sizing import duty

    records = import_module("SplineWorkbench.duty.records")
    assert duty is records is import_module("SplineWorkbench.sizing.duty")
    assert records.__spec__.name == "SplineWorkbench.duty.records"


def test_a_path_that_never_was_is_refused():
    with pytest.raises(ModuleNotFoundError):
        import_module("SplineWorkbench.sizing.dutty")
