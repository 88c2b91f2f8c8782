format: 1
families:
  - {family: LTR, name: "LTR{size}", tables: [thk-ltr, thk-rotary]}
  - {family: LTR-A, name: "LTR{size}A", tables: [thk-ltr-a, thk-rotary]}
tables:
  thk-ltr:
    source: THK General Catalog 511 (undated), table of model LTR
    values: {contact_angle: 30}
    # K is LT's, as page A3-29 says. The speed is that with grease, from page A3-114.
    columns: {nut_diameter: mm, nut_length: mm, ring_diameter: mm, ring_width: mm, ring_setback: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, holes: "", pulley_circle: mm, pulley_thread: "", pulley_depth: mm, pulley_holes: "", bearing_C: kN, bearing_C0: kN, C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, bearing_rpm: rpm}
    rows:
      - ["16", 39.5, 50, 52, 37, 10, 68, 5, 60, 4.5, 6, 32, M5, 8, 6, 12.7, 11.8, 7.06, 12.6, 31.4, 34.3, 67.6, 0.19, 0.032, 0.51, 4000]
      - ["20", 43.5, 63, 56, 48, 12, 72, 6, 64, 4.5, 6, 36, M5, 8, 6, 16.3, 15.5, 10.2, 17.8, 56.9, 55.9, 118, 0.16, 0.026, 0.7, 3600]
      - ["25", 53, 71, 62, 55, 13, 78, 6, 70, 4.5, 6, 45, M6, 8, 6, 17.6, 18, 15.2, 25.8, 105, 103, 210, 0.13, 0.023, 0.93, 3200]
      - ["32", 65.5, 80, 80, 60, 17, 105, 9, 91, 6.6, 6, 55, M6, 10, 6, 20.1, 24, 20.5, 34, 180, 157, 290, 0.12, 0.02, 1.8, 2400]
      - ["40", 79.5, 100, 100, 74, 23, 130, 11, 113, 9, 6, 68, M6, 10, 6, 37.2, 42.5, 37.8, 60.5, 419, 377, 687, 0.088, 0.016, 3.9, 2000]
      - ["50", 99.5, 125, 120, 97, 25, 156, 12, 136, 11, 6, 85, M10, 15, 6, 41.7, 54.1, 60.9, 94.5, 842, 769, 1340, 0.071, 0.013, 6.7, 1600]
      - ["60", 115, 140, 134, 112, 25, 170, 12, 150, 11, 6, 100, M10, 15, 6, 53.1, 68.4, 73.5, 111.7, 1220, 1040, 1600, 0.07, 0.011, 8.8, 1400]
    options:
      - {option: flange, code: K, means: reversed, text: Flange reversed, table: thk-ltr-reversed, assumed: "The reversed flange is drawn at the back of the outer ring. Check it against THK's drawing."}
  thk-ltr-reversed:
    source: THK General Catalog 511 (undated), table of model LTR
    columns: {ring_setback: mm, flange_setback: mm}
    rows:
      - ["16", 10, 42]
      - ["20", 12, 54]
      - ["25", 13, 62]
      - ["32", 17, 68]
      - ["40", 23, 86]
      - ["50", 25, 110]
      - ["60", 25, 125]
  thk-ltr-a:
    source: THK General Catalog 511 (undated), table of model LTR-A
    values: {contact_angle: 45}
    # K is LT's, as page A3-29 says. The speed is that with grease, from page A3-114.
    columns: {nut_diameter: mm, nut_length: mm, ring_diameter: mm, ring_width: mm, ring_setback: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, holes: "", pulley_circle: mm, pulley_thread: "", pulley_depth: mm, pulley_holes: "", bearing_C: kN, bearing_C0: kN, tail_diameter: mm, unusual: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, bearing_rpm: rpm}
    rows:
      - ["8", 24, 25, 32, 10.5, 6, 44, 3, 38, 3.4, 4, 19, M2.6, 3, 4, 0.69, 0.24, 16, [bearing_C0/C, bearing_C0], 1.47, 2.55, 1.96, 2.94, 5.9, 0.47, 0.058, 0.08, 6900]
      - ["10", 28, 33, 36, 10.5, 9, 48, 3, 42, 3.4, 4, 23, M3, 4, 4, 0.77, 0.3, 21, [bearing_C0/C, bearing_C0], 2.84, 4.9, 3.92, 7.84, 15.7, 0.31, 0.045, 0.13, 5900]
      - ["16", 36, 50, 48, 21, 10, 64, 6, 56, 4.5, 6, 30, M4, 6, 6, 6.7, 6.4, 31, null, 7.06, 12.6, 31.3, 34.3, 67.6, 0.19, 0.032, 0.35, 4000]
      - ["20", 43.5, 63, 56, 21, 12, 72, 6, 64, 4.5, 6, 36, M5, 8, 6, 7.4, 7.8, 35, null, 10.2, 17.8, 56.8, 55.8, 118, 0.16, 0.026, 0.51, 3600]
      - ["25", 52, 71, 66, 25, 13, 86, 7, 75, 5.5, 6, 44, M5, 8, 6, 9.7, 10.6, 42, null, 15.2, 25.8, 105, 103, 210, 0.13, 0.023, 0.79, 3200]
      - ["32", 63, 80, 78, 25, 17, 103, 8, 89, 6.6, 6, 54, M6, 10, 6, 10.5, 12.5, 52, null, 20.5, 34, 180, 157, 290, 0.12, 0.02, 1.25, 2400]
      - ["40", 79.5, 100, 100, 33, 20, 130, 10, 113, 9, 6, 68, M6, 10, 6, 16.5, 20.7, 64, null, 37.8, 60.4, 418, 377, 687, 0.088, 0.016, 2.51, 2000]
    options:
      - {option: flange, code: K, means: reversed, text: Flange reversed, table: thk-ltr-a-reversed, assumed: "The reversed flange is drawn at the back of the outer ring. Check it against THK's drawing."}
  thk-ltr-a-reversed:
    source: THK General Catalog 511 (undated), table of model LTR-A
    columns: {ring_setback: mm, flange_setback: mm}
    rows:
      - ["8", 8.5, 16]
      - ["10", 11.5, 19]
      - ["16", 10, 25]
      - ["20", 12, 27]
      - ["25", 13, 31]
      - ["32", 17, 34]
      - ["40", 20, 43]
  thk-rotary:
    source: THK General Catalog 511 (undated), rotational clearance, and page A3-108
    then: [thk-lt-shafts, thk-accuracy]
    values: {kind: rotary, shape: rotary, rolling: ball, housing_fit: H7, flange_runout: null, scheme: thk-rotary, without: [cage, DD, D],
      # K is the reversed flange before the plus sign, and the tube after it.
      # LTR-A's A stands after the preload. Older codes have it in the model's name.
      order_code: ["[{nuts>1} ]{prefix}{size}[ {flange}][ {seals}][ {bearing_seals}][ {preload}][ {suffix}][ +[{length}L][ {grade}][ {tube}]]",
        "[{nuts>1} ]{model}[ {flange}][ {seals}][ {bearing_seals}][ {preload}][ +[{length}L][ {grade}][ {tube}]]"]}
    columns: {clearance: µm, clearance_light: µm, clearance_medium: µm}
    rows:
      - [8 10, [-2, 1], [-6, -2], null]
      - [16 20, [-2, 1], [-6, -2], [-9, -5]]
      - [25 32, [-3, 2], [-10, -4], [-14, -8]]
      - [40 50, [-4, 2], [-16, -8], [-22, -14]]
      - ["60", [-5, 2], [-22, -12], [-30, -20]]
    options:
      - {option: flange, code: "", text: Standard flange}
      - {option: bearing_seals, code: "", means: none, text: No seals on the support bearing}
      - {option: bearing_seals, code: ZZ, means: both ends, text: Support bearing sealed at both ends}
      - {option: bearing_seals, code: Z, means: one end, text: Support bearing sealed at one end}
