import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from SplineWorkbench.catalog.describe import describe_part
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.catalog.part_number import PartSpec, options, parse_part_number
from SplineWorkbench.errors import InputError

PRINTED = {
    "SSP 25A - 1 T1 - 450 T - P - LB - KGLA / CU": "SSP25A-1-T1-450T-P-LB-KGLA/CU",
    "SSP 80A L - 2 T1 - 600 - P - LB - KGLA / CU": "SSP80AL-2-T1-600-P-LB-KGLA/CU",
    "SSP 80 L - 2 - T1 - 600 - P / CU": "SSP80AL-2-T1-600-P/CU",
    "SSP 8 AM - 1 - T1 - 450 T - P - LB - KGLA / CU": "SSP8AM-1-T1-450T-P-LB-KGLA/CU",
    "SSP 4 AM-2 T1-200-P/CU": "SSP4AM-2-T1-200-P/CU",
    "SSPM 10-2-T1-200 T-P-LB-KGLA /CU": "SSPM10-2-T1-200T-P-LB-KGLA/CU",
    "SSPM 10 - 2 - T1 - 200 - P / CU": "SSPM10-2-T1-200-P/CU",
    "SSPF 25A - 2 - T1 - 450 T - P - LB - KGLA /CU": "SSPF25A-2-T1-450T-P-LB-KGLA/CU",
    "SSPF 25-2-T1-436-P/CU": "SSPF25-2-T1-436-P/CU",
    "SSPT 10 - 2 - T1 - 200 T - P -LB -KGLA /CU": "SSPT10-2-T1-200T-P-LB-KGLA/CU",
    "SSPT 10-2-T1-436-P/CU": "SSPT10-2-T1-436-P/CU",
    "SSPK 10 AM-2 T1 400-P/CU": "SSPK10AM-2-T1-400-P/CU",
    "SSPF 25 C - 2 - 436 / CU": "SSPF25C-2-436/CU",
    "SPA 10 W - 2 - T1 - 200 / CU": "SPA10W-2-T1-200/CU",
    "SPR 25A - 2 - T1 - 450 T - P - LB - KGLA /CU": "SPR25A-2-T1-450T-P-LB-KGLA/CU",
    "SPB 20 - 1 - T1 - 450 T - P - LB - KGLA /CU": "SPB20-1-T1-450T-P-LB-KGLA/CU",
    "SPLFS 16 - 2 - 200 -LB -KGLA /CU": "SPLFS16-2-200-LB-KGLA/CU",
    "SPBF 20 KP-450 T-LB-KGLA /CU": "SPBF20KP-450T-LB-KGLA/CU",
    "SPBR 20 - 450 T -LB -KGLA /CU": "SPBR20-450T-LB-KGLA/CU",
    "SPBF 20 - 450 T -LB -KGLA /CU": "SPBF20-450T-LB-KGLA/CU",
    "BSP20 -1 -BSPC20 ×500": "BSP20-1-BSPC20×500",
    "BSPF20 -1 -BSPC20 ×500": "BSPF20-1-BSPC20×500",
    "2 DPM2040 +360L": "2 DPM2040 +360L",
    "2 DP20 +360L": "2 DP20 +360L",
    "DPM2040": "DPM2040",
}
TYPED = {
    "sspf25a–2—t1−600": "SSPF25A-2-T1-600",
    "ＳＳＰ２５Ａ－２－６００": "SSP25A-2-600",
    "SSP25A-600": "SSP25A-1-600",
    "bsp20-2-bspc20x500": "BSP20-2-BSPC20×500",
    "2dpm 2040+360l": "2 DPM2040 +360L",
}


@pytest.mark.parametrize(("text", "number"), [*PRINTED.items(), *TYPED.items()])
def test_reads(text, number):
    assert parse_part_number(text).number == number


@st.composite
def parts(draw):
    model = draw(st.sampled_from(all_models()))
    offer = options(model)
    offered = (offer.preloads, offer.hollow, offer.grades, offer.coatings, offer.greases)
    return PartSpec(
        model,
        draw(st.integers(1, min(3, offer.max_nuts))),
        draw(st.integers(1600, 9000)) / 2,
        *(draw(st.sampled_from(choices)) for choices in offered),
        special=offer.special and draw(st.booleans()),
    )


@settings(max_examples=500, derandomize=True, deadline=None)
@given(parts())
def test_writing_then_reading_gives_the_same_part(spec):
    assert parse_part_number(spec.number) == spec
    assert parse_part_number(spec.number.lower().replace("-", " – ")) == spec


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("SSP10-1-T2-300", r"no preload T2.*T1"),
        ("SSP25AC-1-T1-300", "no preload T1"),
        ("SSPS10-1-300T", "solid shaft only"),
        ("SSP25A-3-200", "need 213 mm"),
        ("SSP25A-0-200", "1 to"),
        ("SPBR20-2-450", "one spline nut"),
        ("BSP20-1-BSPC25×500", "runs on BSPC20"),
        ("SS20 +1500L", "bare shaft.*DPM2040"),
        ("SSPF26A-1-500", "nearest are.*SSPF2"),
        ("SSP25AM-1-500", "no model SSP25AM"),
        ("SSP25A-1-1,250", "Follow SSP25A-2-300"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(InputError, match=message):
        parse_part_number(text)


def test_a_length_past_the_maximum_is_flagged():
    assert "maximum of 630 mm" in describe_part(parse_part_number("SSP10-1-700"))["notes"][0]
