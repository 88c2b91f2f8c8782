format: 1
families:
  - {family: LT, name: "LT{size}", tables: [thk-lt, thk-lt-series]}
  - {family: LF, name: "LF{size}", tables: [thk-lf, thk-lt-series]}
tables:
  thk-lt:
    source: THK General Catalog 511 (undated), table of model LT
    values: {shape: cylinder, note_fixing: "Retain the nut along its axis. The fit alone must not hold it."}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, without: ""}
    rows:
      - ["4", 10, 16, 2, 1.2, 6, 2, 1, null, null, 0.44, 0.61, 0.59, 0.78, 0.88, 6.4, 0.65, 0.096, 0.0052, [A, DD, D]]
      - ["5", 12, 20, 2.5, 1.2, 8, 2.5, 1.5, null, null, 0.66, 0.88, 0.88, 1.37, 1.5, 11.6, 0.55, 0.076, 0.0091, [A, DD, D]]
      - ["6", 14, 25, 2.5, 1.2, 10.5, 2.5, 1.5, 1, 2, 1.18, 2.16, 0.98, 1.96, 4.9, 36.3, 0.47, 0.06, 0.017, [A, DD, D]]
      - ["8", 16, 25, 2.5, 1.2, 10.5, 2.5, 1.5, 1.5, 2, 1.47, 2.55, 1.96, 2.94, 5.9, 44.1, 0.47, 0.058, 0.018, [A, DD, D]]
      - ["10", 21, 33, 3, 1.5, 13, 3, 1.7, 1.5, 2, 2.84, 4.9, 3.92, 7.84, 15.7, 98, 0.31, 0.045, 0.05, [A, DD, D]]
      - ["13", 24, 36, 3, 1.5, 15, 3, 1.7, 1.5, 2, 3.53, 5.78, 5.88, 10.8, 19.6, 138, 0.3, 0.042, 0.055, [A, DD, D]]
      - ["16", 31, 50, 3.5, 2, 17.5, 3.5, 1.7, 2, 3, 7.06, 12.6, 31.4, 34.3, 67.6, 393, 0.19, 0.032, 0.165, [DD, D]]
      - ["20", 35, 63, 4, 2.5, 29, 4, 1.7, 2, 3, 10.2, 17.8, 56.9, 55.9, 118, 700, 0.16, 0.026, 0.225, [DD, D]]
      - ["25", 42, 71, 4, 2.5, 36, 4, 1.7, 3, 3, 15.2, 25.8, 105, 103, 210, 1140, 0.13, 0.023, 0.335, [DD, D]]
      - ["30", 47, 80, 4, 2.5, 42, 4, 1.7, 3, 3, 20.5, 34, 171, 148, 290, 1710, 0.12, 0.02, 0.375, [DD, D]]
      - ["40", 64, 100, 6, 3.5, 52, 6, 2.7, 4, 3, 37.8, 60.5, 419, 377, 687, 3760, 0.088, 0.016, 1, [DD, D]]
      - ["50", 80, 125, 8, 4, 58, 7, 3.2, 4, 3, 60.9, 94.5, 842, 769, 1340, 7350, 0.071, 0.013, 1.95, [DD, D]]
      - ["60", 90, 140, 12, 5, 67, 8, 3.2, 5, 3, 73.5, 111.7, 1220, 1040, 1600, 9990, 0.07, 0.011, 2.5, [DD, D]]
      - ["80", 120, 160, 16, 6, 76, 10, 4.2, 5, 3, 104.9, 154.8, 2310, 1920, 2510, 16000, 0.062, 0.009, 4.68, [DD, D]]
      - ["100", 150, 185, 20, 7, 110, 13, 6.2, 5, 3, 136.2, 195, 3730, 3010, 3400, 24000, 0.057, 0.008, 9.55, [DD, D]]
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  thk-lf:
    source: THK General Catalog 511 (undated), table of model LF
    values: {shape: flange}
    columns: {nut_diameter: mm, nut_length: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, counterbore: mm, counterbore_depth: mm, oil_from_flange: mm, holes: "", oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, without: ""}
    rows:
      - ["6", 14, 25, 30, 5, 22, 3.4, 6.5, 3.3, 7.5, 4, 1.5, 2, 1.18, 2.16, 0.98, 1.96, 4.9, 36.3, 0.47, 0.06, 0.035, [A, DD, D]]
      - ["8", 16, 25, 32, 5, 24, 3.4, 6.5, 3.3, 7.5, 4, 1.5, 2, 1.47, 2.55, 1.96, 2.94, 5.9, 44.1, 0.47, 0.058, 0.037, [A, DD, D]]
      - ["10", 21, 33, 42, 6, 32, 4.5, 8, 4.4, 10.5, 4, 1.5, 2, 2.84, 4.9, 3.92, 7.84, 15.7, 98, 0.31, 0.045, 0.09, [A, DD, D]]
      - ["13", 24, 36, 44, 7, 33, 4.5, 8, 4.4, 11, 4, 1.5, 2, 3.53, 5.78, 5.88, 10.8, 19.6, 138, 0.3, 0.042, 0.11, [A, DD, D]]
      - ["16", 31, 50, 51, 7, 40, 4.5, 8, 4.4, 18, 4, 2, 3, 7.06, 12.6, 31.4, 34.3, 67.6, 393, 0.19, 0.032, 0.23, [DD, D]]
      - ["20", 35, 63, 58, 9, 45, 5.5, 9.5, 5.4, 22.5, 4, 2, 3, 10.2, 17.8, 56.9, 55.9, 118, 700, 0.16, 0.026, 0.33, [DD, D]]
      - ["25", 42, 71, 65, 9, 52, 5.5, 9.5, 5.4, 26.5, 4, 3, 3, 15.2, 25.8, 105, 103, 210, 1140, 0.13, 0.023, 0.455, [DD, D]]
      - ["30", 47, 80, 75, 10, 60, 6.6, 11, 6.5, 30, 4, 3, 3, 20.5, 34, 171, 148, 290, 1710, 0.12, 0.02, 0.565, [DD, D]]
      - ["40", 64, 100, 100, 14, 82, 9, 14, 8.6, 36, 4, 4, 3, 37.8, 60.5, 419, 377, 687, 3760, 0.088, 0.016, 1.46, [DD, D]]
      - ["50", 80, 125, 124, 16, 102, 11, 17.5, 11, 46.5, 4, 4, 3, 60.9, 94.5, 842, 769, 1340, 7350, 0.071, 0.013, 2.76, [DD, D]]
  thk-lt-series:
    source: THK General Catalog 511 (undated), rotational clearance
    then: [thk-lt-shafts, thk-runouts, thk-accuracy]
    values: {note_single_nut: "For steady accuracy, THK advises two of these nuts that touch."}
    columns: {clearance: µm, clearance_light: µm, clearance_medium: µm}
    rows:
      - [4 5 6 8 10 13, [-2, 1], [-6, -2], null]
      - [16 20, [-2, 1], [-6, -2], [-9, -5]]
      - [25 30, [-3, 2], [-10, -4], [-14, -8]]
      - [40 50, [-4, 2], [-16, -8], [-22, -14]]
      - [60 80, [-5, 2], [-22, -12], [-30, -20]]
      - ["100", [-6, 3], [-26, -14], [-36, -24]]
  thk-lt-shafts:
    source: THK General Catalog 511 (undated), spline shafts of LT
    then: [thk-lt-tubes, thk-lt-lengths, scheme-thk-ball, thk-lt-thin, thk-ball]
    values: {groove_layout: paired, load_angle: 70}
    columns: {shaft_diameter: mm, root_diameter: mm, grooves: "", ball_circle: mm, loaded_rows: "", shaft_mass: kg/m, Ix: mm⁴, Zx: mm³, Ip: mm⁴, Zp: mm³, without: "", unusual: ""}
    rows:
      - ["4", 4, 3.5, 4, 4.6, 2, 0.1, 11.39, 5.84, 22.78, 11.68, [N], null]
      - ["5", 5, 4.5, 4, 5.7, 2, 0.15, 27.88, 11.43, 55.76, 22.85, [N], null]
      - ["6", 6, 5, 4, 7, 2, 0.23, 57.80, 19.7, 119, 40.50, [N], [Ip, shaft_mass]]
      - ["8", 8, 7, 4, 9.3, 2, 0.4, 186, 47.4, 381, 96.60, [N], [Ip, shaft_mass]]
      - ["10", 10, 8.5, 4, 11.5, 2, 0.62, 454, 92.6, 932, 189, [N], [Ip]]
      - ["13", 13, 11.5, 4, 14.8, 2, 1.1, 1320, 209, 2700, 419, [N], [Ip, shaft_mass]]
      - ["16", 16, 14.5, 6, 17.8, 3, 1.6, 3090, 390, 6180, 780, null, null]
      - ["20", 20, 18.5, 6, 22.1, 3, 2.5, 7610, 767, 15200, 1530, null, [shaft_mass, C0T/CT]]
      - ["25", 25, 23, 6, 27.6, 3, 3.9, 18600, 1500, 37100, 2990, null, [C0T/CT]]
      - ["30", 30, 28, 6, 33.2, 3, 5.6, 38600, 2590, 77100, 5180, null, [C0T/CT]]
      - ["32", 32, 30, 6, 35.2, 3, 6.2, 50100, 3150, 99000, 6270, null, [C0T/CT]]
      - ["40", 40, 37.5, 6, 44.2, 3, 9.9, 122000, 6140, 240000, 12100, null, [C0T/CT]]
      - ["50", 50, 46.5, 6, 55.2, 3, 15.5, 297000, 12000, 594000, 24000, null, [C0T/CT]]
      - ["60", 60, 56.5, 6, 66.3, 3, 22.3, 616000, 20700, 1230000, 41400, [N], [C0T/CT]]
      - ["80", 80, 75.5, 6, 87.9, 3, 39.6, 1950000, 49100, 3900000, 98200, [N], [C0T/CT]]
      - ["100", 100, 95, 6, 109.5, 3, 61.8, 4780000, 96200, 9560000, 192000, [N], [C0T/CT]]
    marks:
      - {rows: [4 5 6 8 10 13], columns: [groove_layout], status: assumed, reason: "The maker prints no profile. The grooves are fitted to its section."}
      # Three pairs: the 120° pitch follows from Ip = 2I, and the angle within a pair is not printed.
      - {rows: [16 20 25 30 32 40 50 60 80 100], columns: [groove_layout], status: assumed, reason: "The maker prints no profile. The grooves are fitted to its section."}
      - {rows: ["32"], columns: [shaft_mass], status: corrected, reason: "THK repeats size 30's 5.6 kg/m. The section's 6.2 is used."}
      - {rows: [6 13], columns: [shaft_mass], status: assumed, reason: "THK's mass is kept, though it is 8 to 18 % above that of the section."}
  thk-lt-tubes:
    source: THK General Catalog 511 (undated), spline shafts of LT, type K
    columns: {bore: mm, hollow_mass: kg/m, hollow_Ix: mm⁴, hollow_Zx: mm³, hollow_Ip: mm⁴, hollow_Zp: mm³}
    rows:
      - ["6", 2.5, 0.2, 55.87, 18.9, 116, 39.20]
      - ["8", 3, 0.35, 181, 46.0, 374, 94.60]
      - ["10", 4, 0.52, 441, 89.5, 909, 184]
      - ["13", 5, 0.95, 1290, 200, 2630, 409]
      - ["16", 7, 1.3, 2970, 375, 5950, 751]
      - ["20", 10, 1.8, 7120, 718, 14200, 1430]
      - ["25", 12, 3, 17500, 1410, 35100, 2830]
      - ["30", 16, 4, 35300, 2370, 70700, 4740]
      - ["32", 18, 4.3, 45000, 2830, 88700, 5610]
      - ["40", 22, 6.9, 110000, 5550, 217000, 11000]
      - ["50", 25, 11.6, 278000, 11200, 556000, 22400]
      - ["60", 32, 16, 556000, 19000, 1130000, 37900]
      - ["80", 52.5, 22.6, 1580000, 39700, 3150000, 79500]
      - ["100", 67.5, 33.7, 3760000, 75700, 7520000, 151000]
    marks:
      - {rows: ["8"], columns: [hollow_mass], status: assumed, reason: "THK's mass is kept, though it is 8 to 18 % above that of the section."}
  thk-lt-thin:
    source: THK General Catalog 511 (undated), spline shafts of LT, type N
    options:
      - {option: tube, code: N, means: thin, text: Thin-walled tube, table: thk-lt-thin-tubes}
  thk-lt-thin-tubes:
    source: THK General Catalog 511 (undated), spline shafts of LT, type N
    columns: {bore: mm, hollow_mass: kg/m, hollow_Ix: mm⁴, hollow_Zx: mm³, hollow_Ip: mm⁴, hollow_Zp: mm³, max_length: mm, max_length_H: mm}
    rows:
      - ["16", 11, 0.8, 2370, 299, 4740, 599, 1000, 1000]
      - ["20", 14, 1.3, 5720, 577, 11400, 1150, 1000, 1000]
      - ["25", 18, 1.9, 13400, 1080, 26800, 2160, 1000, 1000]
      - ["30", 21, 2.8, 29000, 1950, 58000, 3890, 1250, 1250]
      - ["32", 23, 3.1, 36400, 2290, 71500, 4530, 1250, 1250]
      - ["40", 29, 4.7, 87000, 4390, 171000, 8640, 1500, 1500]
      - ["50", 36, 7.4, 214000, 8630, 429000, 17300, 1500, 1500]
  thk-lt-lengths:
    source: THK General Catalog 511 (undated), page A3-116
    columns: {max_length: mm, max_length_H: mm, max_length_P: mm}
    rows:
      - ["4", 600, 200, 200]
      - ["5", 600, 315, 200]
      - ["6", 600, 400, 315]
      - ["8", 1000, 500, 400]
      - ["10", 1000, 630, 500]
      - ["13", 1000, 800, 630]
      - ["16", 2000, 1000, 1000]
      - ["20", 2000, 1500, 1000]
      - ["25", 3000, 1500, 1000]
      - [30 32, 3000, 1600, 1250]
      - [40 50, 3000, 2000, 1500]
      - [60 80, 4000, 2000, 2000]
      - ["100", 4000, 3000, 3000]
    marks:
      - {rows: ["32"], columns: [max_length, max_length_H, max_length_P], status: assumed, reason: "THK prints no lengths for size 32. Those of size 30 are used."}
      - {rows: ["40"], columns: [max_length_P], status: corrected, reason: "THK prints 1520 mm, more than the next size's 1500, which is used."}
