"""Each shaft and each nut of the catalog once, however many models and options share it."""

from dataclasses import replace

from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.catalog.part_number import PartSpec
from SplineWorkbench.geometry.profile import shaft_profile


def nuts_of(model):
    return [model.nut, model.screw.nut] if model.screw else [model.nut]


def as_offered(model):
    """The standard part, and that with each choice of tube or of anything that changes it."""
    spec = PartSpec(model, length=3 * model.nut.length)
    yield spec
    for key, option in model.ordering.options.items():
        for choice in option.choices[1:]:
            if choice.values or key == "tube":
                yield spec.with_code(key, choice.code)


def _outside(nut):
    ring = nut.bearing and replace(
        nut.bearing, C=0, C0=0, max_rpm=0, inertia=0, contact_angle=0, rpm_printed=True
    )
    return replace(nut, mass=0, material=None, inertia=0, bearing=ring)


def _distinct():
    shafts, nuts = {}, {}
    for spec in (spec for model in all_models(discontinued=True) for spec in as_offered(model)):
        shaft = spec.model.shaft
        shafts.setdefault((shaft_profile(shaft), spec.section.bore), spec)
        for nut in nuts_of(spec.model):
            nuts.setdefault((_outside(nut), shaft.diameter, shaft.teeth), (spec, nut))
    return list(shafts.values()), list(nuts.values())


def nut_id(pair):
    spec, nut = pair
    return spec.number + " screw nut" * (nut is not spec.model.nut)


SHAFTS, NUTS = _distinct()
