from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from SplineWorkbench.catalog.describe import describe_part
from SplineWorkbench.catalog.library import all_models
from SplineWorkbench.catalog.part_number import PartSpec, check_offered, options, parse_part_number
from SplineWorkbench.errors import InputError

EVERY_MODEL = all_models(discontinued=True)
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
    "2 LT30 UU CL +500L H K": "2 LT30 UU CL +500L H K",
    "2 LTR32A K UU ZZ CL +500L P K": "2 LTR32 K UU ZZ CL A +500L P K",
    "2 LTR32 K UU ZZ CL A +500L P K": "2 LTR32 K UU ZZ CL A +500L P K",
    "2 SLS50 UU CL +700L P K": "2 SLS50 UU CL +700L P K",
    "2 SLF50 UU CL +700L P K": "2 SLF50 UU CL +700L P K",
    "2 LT20X UU CL +700L P K": "2 LT20X UU CL +700L P K",
    "2 LF20X UU CL +700L P K": "2 LF20X UU CL +700L P K",
    "MAGLT 5 C1 R150 T1 H /N": "MAGLT5 C1 R150 T1 H /N",
    "MAGF 10 C2 R200 T1 H /N": "MAGF10 C2 R200 T1 H /N",
    "LBS20 A CL+500L H": "LBS20 A CL +500L H",
    "BNS2020A +500L": "BNS2020A +500L",
    "LSAGF 10 C2 R200 T1 H S2 /OH": "LSAGF10 C2 R200 T1 H S2 /OH",
    "LSAGF L T 10 C1 R200 T1 H /OH": "LSAGFLT10 C1 R200 T1 H /OH",
    "LSB 10 C2 R300 SL T1 H S2 /N": "LSB10 C2 R300 SL T1 H S2 /N",
}
TYPED = {
    "sspf25a–2—t1−600": "SSPF25A-2-T1-600",
    "ＳＳＰ２５Ａ－２－６００": "SSP25A-2-600",
    "SSP25A-600": "SSP25A-1-600",
    "bsp20-2-bspc20x500": "BSP20-2-BSPC20×500",
    "2dpm 2040+360l": "2 DPM2040 +360L",
    "2 DPM 20 40 SS20 +360L": "2 DPM2040 +360L",
    "BSP20-2-BSPC20": "BSP20-2",
    "2lbst40uucl+1000lpk": "2 LBST40 UU CL +1000L P K",
    "LT20-UU-500": "LT20 UU +500L",
    "1 LF 16 + 300 mm N": "LF16 +300L N",
    "ns 1616 a+400": "NS1616A +400L",
    "LSAGT10C2R200T1HS2/OHQ": "LSAGT10 C2 R200 T1 H S2 /OHQ",
    "lsag 10 r200 /n/s": "LSAG10 C1 R200 /NS",
    "LSBT10SL C2 R300": "LSBT10 C2 R300 SL S1",
    "lsag 10 r200 /yaf": "LSAG10 C1 R200 /YAF",
    "\u200bSSP25A\xad2-600\ufeff": "SSP25A-2-600",
}


@pytest.mark.parametrize(("text", "number"), [*PRINTED.items(), *TYPED.items()])
def test_reads(text, number):
    assert parse_part_number(text).number == number


@pytest.mark.parametrize("family", sorted({model.family for model in EVERY_MODEL}))
def test_every_choice_of_every_model_is_read_back(family):
    for model in (model for model in EVERY_MODEL if model.family == family):
        bare = PartSpec(model, min(2, options(model).max_nuts), 900)
        chosen = [bare.with_code(o.key, c.code) for o in options(model).all for c in o.choices[1:]]
        assert len({spec.number for spec in (bare, *chosen)}) == 1 + len(chosen)
        for spec in (bare, *chosen):
            assert parse_part_number(spec.number) == spec


@st.composite
def parts(draw):
    model = draw(st.sampled_from(all_models()))
    offer = options(model)
    length = draw(st.none() | st.integers(1600, 9000).map(lambda n: n / 2))
    spec = PartSpec(model, draw(st.integers(1, min(3, offer.max_nuts))), length)
    for option in offer.all:
        changed = spec.with_code(option.key, draw(st.sampled_from(option.choices)).code)
        with suppress(InputError):
            check_offered(changed)
            spec = changed
    return spec


@settings(max_examples=300, derandomize=True, deadline=None)
@given(parts())
def test_writing_then_reading_gives_the_same_part(spec):
    spaced = spec.number.lower().replace("-", " – ").replace(" ", "  ")
    for text in (spec.number, spaced, spec.number.replace(" ", "")):
        assert parse_part_number(text) == spec


@pytest.mark.parametrize(
    ("text", "name", "codes"),
    [
        ("LTR32A +500L", "LTR32A", {}),
        ("LTR32 +500L", "LTR32", {}),
        ("LT20A +500L", "LT20", {"cage": "A"}),
        ("LTR32K +500L", "LTR32", {"flange": "K"}),
        ("LTR32 +500LK", "LTR32", {"tube": "K"}),
        ("LTR32 + K", "LTR32", {"tube": "K"}),
        ("LTR32AK", "LTR32A", {"flange": "K"}),
        ("LTR32 A + K", "LTR32A", {"tube": "K"}),
        ("SLS25L500L", "SLS25L", {}),
        ("SLS25 500L", "SLS25", {}),
        ("LT5XL+100L", "LT5XL", {}),
        ("LT20K", "LT20", {"tube": "K"}),
        ("LBST20 +500L", "LBST20", {}),
        ("LBS100 +500L", "LBS100", {}),
        ("LBS10 100", "LBS10", {}),
        ("LSAGT10 R200", "LSAG10", {"tube": "T"}),
        ("LSAGLT10 R200", "LSAGL10", {"tube": "T"}),
        ("LSAG10 R200 S1", "LSAG10", {"interchange": "S1"}),
        ("LSAG10 R200 /NS", "LSAG10", {"seals": "N", "shaft_steel": "S"}),
        ("LSB10 R200 SL", "LSB10SL", {}),
    ],
)
def test_names_that_run_into_options(text, name, codes):
    spec = parse_part_number(text)
    assert spec.model.name == name
    assert {option.key: choice.code for option, choice in spec.chosen if choice.code} == codes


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
        ("SSP2-5-600", "no model SSP2"),
        # Another maker's options.
        ("SSP25A-2-CL-600", "not how NB writes it"),
        ("SSP25A-2-600-H", "not how NB writes it"),
        ("2 LT20 T1 +500L", r"not how THK writes it. Follow 2 LT20 \+300L.*CL CM"),
        ("LT20-2-500-LB", "not how THK writes it"),
        ("DPM2040 UU +360L", "not how THK writes it"),
        ("LSAG10 C1 R200 UU", "not how IKO writes it"),
        ("LSAG10 C1 R200 T2", "not how IKO writes it"),
        ("BSP20-1-T1-BSPC20×500", "not how Ozak writes it"),
        # The maker's own, where this family or size lacks them.
        ("LT13 CM +300L", r"no preload CM.*CL\."),
        ("LT13 A +300L", "no cage A"),
        ("LT20 DD +300L", "no seals DD"),
        ("LBST60 D +900L", "no seals D"),
        ("LT13 +300L N", "no tube N"),
        ("LBS20 +300L N", "not how THK writes it"),
        ("LBS15 +300L K", "solid shaft only.*Leave out the K"),
        ("LT20 ZZ +300L", "not how THK writes it"),
        ("LTR32A A +500L", "not how THK writes it"),
        ("BNS2020 CM +500L", "not how THK writes it"),
        ("2 NS1616 +500L", "one spline nut"),
        ("LT20x500", r"two models. Follow LT20 \+300L or LT20X \+300L"),
        ("LF10 × 200", "two models"),
        ("SLS25 DD +300L", "no seals DD"),
        ("LT20X A +300L", "no cage A"),
        ("LT13X CM +300L", "no preload CM"),
        ("LT13X +300L N", "no tube N"),
        ("SLS70 +900L K", "solid shaft only"),
        ("MAG4 C1 R100 T1", "no preload T1"),
        ("MAG8 C1 R100 /Q", "no lubricator Q"),
        ("MAGT8 C1 R100 /S", "not made with both"),
        ("LSAGT15 C1 R300", "solid shaft only"),
        ("LSAG15 C1 R300 /Q", "no lubricator Q"),
        ("LSB10 C1 R300 /S", "not how IKO writes it"),
        ("LSB13 C1 R300 SL", "not how IKO writes it"),
        ("LSAG2 C25", "1 to 20 nuts"),
        ("LBS60 +900L", "nearest are LBST60"),
        # Pairs that are not made.
        ("LBS20 A DD +300L", "not made with both.*Felt.*Metal cage"),
        ("LSAGT10 C1 R200 /S", "not made with both.*Stainless.*Hollow"),
        ("3 LSAG10 R100 /Q", "not how IKO writes it"),
        ("LSAG10 C3 R100 /Q", "need 114 mm"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(InputError, match=message):
        parse_part_number(text)


def test_a_length_past_the_maximum_is_flagged():
    assert "maximum of 630 mm" in describe_part(parse_part_number("SSP10-1-700"))["notes"][0]
