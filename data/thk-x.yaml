format: 1
families:
  - {family: LT-X, name: "LT{size}X", tables: [thk-lt-x, thk-x-shafts]}
  - {family: LT-X, name: "LT{size}XL", tables: [thk-lt-xl, thk-x-shafts]}
  - {family: LF-X, name: "LF{size}X", tables: [thk-lf-x, thk-x-shafts]}
  - {family: LF-X, name: "LF{size}XL", tables: [thk-lf-xl, thk-x-shafts]}
# A row is the nut with no seals, as a bare code orders it. Seals make it longer.
tables:
  thk-lt-x:
    source: THK General Catalog 511 (undated), table of model LT-X
    values: {shape: cylinder, note_fixing: "Retain the nut along its axis. The fit alone must not hold it."}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, countersink: mm, countersink_angle: °, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg}
    rows:
      - ["4", 8, 12, null, null, null, null, null, 1, 120, 1, 2, 0.42, 0.7, 0.49, 0.82, 0.84, 5.0, 0.995, 0.135, 0.0022]
      - ["5", 10, 13.6, 2, 1.2, 4.7, 2, 1, null, null, 1, 2, 0.56, 0.85, 0.82, 1.25, 1.04, 6.6, 0.980, 0.125, 0.0033]
      - ["6", 12, 17.6, 2, 1.2, 6, 2, 1, null, null, 1, 2, 0.98, 1.58, 1.73, 2.77, 2.85, 15.2, 0.660, 0.0993, 0.0066]
      - ["8", 15, 23.8, 2.5, 1.2, 8, 2.5, 1.5, null, null, 1, 2, 1.39, 2.15, 2.53, 3.91, 5.13, 27.4, 0.420, 0.0626, 0.0143]
      - ["10", 19, 30.8, 3, 1.5, 13, 3, 1.7, null, null, 1.5, 2, 2.94, 5.40, 9.41, 17.3, 21.5, 104, 0.251, 0.0470, 0.03]
      - ["13", 23, 32.4, 3, 1.5, 15, 3, 1.7, null, null, 1.5, 2, 4.16, 6.96, 17.1, 28.7, 28.9, 149, 0.241, 0.0420, 0.04]
      - ["16", 28, 46.4, 3.5, 2, 17.5, 3.5, 1.7, null, null, 2, 2, 8.40, 13.4, 42.9, 68.6, 77.4, 381, 0.173, 0.0320, 0.081]
      - ["20", 32, 59, 4, 2.5, 29, 4, 1.7, null, null, 2, 2, 10.5, 18.6, 66.4, 117, 144, 669, 0.129, 0.0250, 0.13]
      - ["25", 40, 67, 4, 2.5, 36, 4, 1.7, null, null, 3, 2, 15.9, 26.2, 125, 207, 230, 1077, 0.114, 0.0220, 0.235]
      - ["30", 45, 75.6, 4, 2.5, 42, 4, 1.7, null, null, 3, 2, 20.8, 34.0, 196, 319, 335, 1560, 0.101, 0.0200, 0.295]
    options:
      - {option: seals, code: UU, means: both ends, text: Rubber seals at both ends, table: thk-lt-x-sealed}
      - {option: seals, code: U, means: one end, text: A rubber seal at one end, table: thk-lt-x-one-seal,
         assumed: &one-seal "THK prints no figures for one seal. The nut is drawn with two, and rated with none."}
    marks:
      - {columns: [key_height], status: assumed, reason: "THK prints the keyway only; the key is as high as LT's of that width."}
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
      # Printed: 6.00 and 9.23 N·m.
      - {rows: ["8"], columns: [CT, C0T], status: corrected, reason: "THK's figure is too high beside its other sizes. That of its torque formula is used."}
  thk-lt-x-sealed:
    source: THK General Catalog 511 (undated), table of model LT-X
    columns: {nut_length: mm, M02: N·m}
    rows:
      - ["4", 14.4, 6.2]
      - ["5", 15, 8.2]
      - ["6", 19, 19]
      - ["8", 25, 34.3]
      - ["10", 33, 114]
      - ["13", 36, 164]
      - ["16", 50, 419]
      - ["20", 63, 735]
      - ["25", 71, 1183]
      - ["30", 80, 1714]
  thk-lt-x-one-seal:
    source: THK General Catalog 511 (undated), table of model LT-X
    columns: {nut_length: mm}
    rows:
      - ["4", 14.4]
      - ["5", 15]
      - ["6", 19]
      - ["8", 25]
      - ["10", 33]
      - ["13", 36]
      - ["16", 50]
      - ["20", 63]
      - ["25", 71]
      - ["30", 80]
  thk-lt-xl:
    source: THK General Catalog 511 (undated), table of model LT-X
    values: {shape: cylinder, note_fixing: "Retain the nut along its axis. The fit alone must not hold it."}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg}
    rows:
      - ["5", 10, 24.6, 2, 1.2, 4.7, 2, 1, 1, 2, 1.09, 2.19, 1.59, 3.20, 6.11, 28.4, 0.430, 0.0740, 0.008]
      - ["6", 12, 28.6, 2, 1.2, 6, 2, 1, 1, 2, 1.60, 3.15, 2.81, 5.54, 10.6, 47.8, 0.360, 0.0633, 0.0133]
      - ["8", 15, 38.8, 2.5, 1.2, 8, 2.5, 1.5, 1, 2, 2.35, 4.53, 4.28, 8.24, 21.1, 88.7, 0.210, 0.0409, 0.0243]
    options:
      - {option: seals, code: UU, means: both ends, text: Rubber seals at both ends, table: thk-lt-xl-sealed}
      - {option: seals, code: U, means: one end, text: A rubber seal at one end, table: thk-lt-xl-one-seal,
         assumed: *one-seal}
    marks:
      - {columns: [key_height], status: assumed, reason: "THK prints the keyway only; the key is as high as LT's of that width."}
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
      # Printed: 10.10 and 19.4 N·m.
      - {rows: ["8"], columns: [CT, C0T], status: corrected, reason: "THK's figure is too high beside its other sizes. That of its torque formula is used."}
  thk-lt-xl-sealed:
    source: THK General Catalog 511 (undated), table of model LT-X
    columns: {nut_length: mm, M02: N·m}
    rows:
      - ["5", 26, 35.5]
      - ["6", 30, 59.8]
      - ["8", 40, 110.9]
  thk-lt-xl-one-seal:
    source: THK General Catalog 511 (undated), table of model LT-X
    columns: {nut_length: mm}
    rows:
      - ["5", 26]
      - ["6", 30]
      - ["8", 40]
  thk-lf-x:
    source: THK General Catalog 511 (undated), table of model LF-X
    values: {shape: flange}
    columns: {nut_diameter: mm, nut_length: mm, flange_setback: mm, holes: "", flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, counterbore: mm, counterbore_depth: mm, oil_from_flange: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg}
    rows:
      - ["4", 8, 12, 2.24, 2, 20, 2.5, 15, 3.4, null, null, null, null, null, 0.42, 0.7, 0.49, 0.82, 0.84, 4.9, 0.995, 0.135, 0.0047]
      - ["5", 10, 13.6, 3.15, 4, 23, 2.7, 17, 3.4, null, null, null, null, null, 0.56, 0.85, 0.82, 1.25, 1.04, 6.5, 0.980, 0.125, 0.0099]
      - ["6", 12, 17.6, 3.7, 4, 25, 2.7, 19, 3.4, null, null, 2.4, 1, 2, 0.98, 1.58, 1.73, 2.77, 2.85, 15.2, 0.660, 0.0993, 0.0138]
      - ["8", 15, 23.8, 4.6, 4, 28, 3.8, 22, 3.4, null, null, 3.5, 1.5, 2, 1.39, 2.15, 2.53, 3.91, 5.13, 27.4, 0.420, 0.0626, 0.0265]
      - ["10", 19, 30.8, 3.45, 4, 39, 6, 29, 4.5, 8, 4.4, 5.95, 1.5, 2, 2.94, 5.40, 9.41, 17.3, 21.5, 104, 0.251, 0.0470, 0.066]
      - ["13", 23, 32.4, 4.2, 4, 43, 6, 33, 4.5, 8, 4.4, 6, 1.5, 2, 4.16, 6.96, 17.1, 28.7, 28.9, 149, 0.241, 0.0420, 0.082]
      - ["16", 28, 46.4, 5.5, 4, 48, 6, 38, 4.5, 8, 4.4, 11.7, 2, 2, 8.40, 13.4, 42.9, 68.6, 77.4, 381, 0.173, 0.0320, 0.131]
      - ["20", 32, 59, 5.8, 4, 54, 8, 43, 5.5, 9.5, 5.4, 15.7, 2, 2, 10.5, 18.6, 66.4, 117, 144, 669, 0.129, 0.0250, 0.212]
      - ["25", 40, 67, 7.2, 4, 62, 8, 51, 5.5, 9.5, 5.4, 18.3, 3, 2, 15.9, 26.2, 125, 207, 230, 1077, 0.114, 0.0220, 0.335]
      - ["30", 45, 75.6, 8, 4, 74, 10, 60, 6.6, 11, 6.5, 19.8, 3, 2, 20.8, 34.0, 196, 319, 335, 1560, 0.101, 0.0200, 0.489]
    options:
      - {option: seals, code: UU, means: both ends, text: Rubber seals at both ends, table: thk-lf-x-sealed}
      - {option: seals, code: U, means: one end, text: A rubber seal at one end, table: thk-lf-x-one-seal,
         assumed: *one-seal}
    marks:
      - {rows: ["5"], columns: [flange_setback], status: corrected, reason: "THK's 5.35 mm for the unsealed nut does not fit its lengths. They give 5.85."}
      - {rows: ["4"], columns: [flange_diameter], status: assumed, reason: "THK prints no width across the flange's flats. It is drawn round, which takes more room."}
      # Printed: 6.00 and 9.23 N·m.
      - {rows: ["8"], columns: [CT, C0T], status: corrected, reason: "THK's figure is too high beside its other sizes. That of its torque formula is used."}
  thk-lf-x-sealed:
    source: THK General Catalog 511 (undated), table of model LF-X
    columns: {nut_length: mm, flange_setback: mm, M02: N·m}
    rows:
      - ["4", 14.4, 3.45, 6.2]
      - ["5", 15, 3.85, 8.2]
      - ["6", 19, 4.4, 19]
      - ["8", 25, 5.2, 34.3]
      - ["10", 33, 4.55, 114]
      - ["13", 36, 6, 164]
      - ["16", 50, 7.3, 419]
      - ["20", 63, 7.8, 735]
      - ["25", 71, 9.2, 1183]
      - ["30", 80, 10.2, 1714]
  thk-lf-x-one-seal:
    source: THK General Catalog 511 (undated), table of model LF-X
    columns: {nut_length: mm, flange_setback: mm}
    rows:
      - ["4", 14.4, 3.45]
      - ["5", 15, 3.85]
      - ["6", 19, 4.4]
      - ["8", 25, 5.2]
      - ["10", 33, 4.55]
      - ["13", 36, 6]
      - ["16", 50, 7.3]
      - ["20", 63, 7.8]
      - ["25", 71, 9.2]
      - ["30", 80, 10.2]
  thk-lf-xl:
    source: THK General Catalog 511 (undated), table of model LF-X
    values: {shape: flange}
    columns: {nut_diameter: mm, nut_length: mm, flange_setback: mm, holes: "", flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, counterbore: mm, counterbore_depth: mm, oil_from_flange: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg}
    rows:
      - ["5", 10, 24.6, 3.15, 4, 23, 2.7, 17, 3.4, null, null, 6.5, 1, 2, 1.09, 2.19, 1.59, 3.20, 6.11, 28.4, 0.430, 0.0740, 0.0146]
      - ["6", 12, 28.6, 3.7, 4, 25, 2.7, 19, 3.4, null, null, 7.9, 1, 2, 1.60, 3.15, 2.81, 5.54, 10.6, 47.8, 0.360, 0.0633, 0.0205]
      - ["8", 15, 38.8, 4.6, 4, 28, 3.8, 22, 3.4, null, null, 11, 1.5, 2, 2.35, 4.53, 4.28, 8.24, 21.1, 88.7, 0.210, 0.0409, 0.0365]
    options:
      - {option: seals, code: UU, means: both ends, text: Rubber seals at both ends, table: thk-lf-xl-sealed}
      - {option: seals, code: U, means: one end, text: A rubber seal at one end, table: thk-lf-xl-one-seal,
         assumed: *one-seal}
    marks:
      - {rows: ["5"], columns: [flange_setback], status: corrected, reason: "THK's 5.35 mm for the unsealed nut does not fit its lengths. They give 5.85."}
      - {rows: ["6"], columns: [oil_hole], status: assumed, reason: "THK prints the oil hole's place only. The holes are those of LF6X."}
      # Printed: 10.10 and 19.4 N·m.
      - {rows: ["8"], columns: [CT, C0T], status: corrected, reason: "THK's figure is too high beside its other sizes. That of its torque formula is used."}
  thk-lf-xl-sealed:
    source: THK General Catalog 511 (undated), table of model LF-X
    columns: {nut_length: mm, flange_setback: mm, M02: N·m}
    rows:
      - ["5", 26, 3.85, 35.5]
      - ["6", 30, 4.4, 59.8]
      - ["8", 40, 5.2, 110.9]
  thk-lf-xl-one-seal:
    source: THK General Catalog 511 (undated), table of model LF-X
    columns: {nut_length: mm, flange_setback: mm}
    rows:
      - ["5", 26, 3.85]
      - ["6", 30, 4.4]
      - ["8", 40, 5.2]
  thk-x-shafts:
    source: THK General Catalog 511 (undated), spline shafts of LT-X, and page A3-116
    then: [thk-x-tubes, thk-x-preloads, thk-x-runouts, thk-accuracy, scheme-thk-ball, thk-x-thin, thk-ball]
    values: {groove_layout: paired, grooves: 4, loaded_rows: 2, load_angle: 65, without: [cage, DD, D], unusual: [Ip]}
    columns: {shaft_diameter: mm, root_diameter: mm, ball_circle: mm, shaft_mass: kg/m, Ix: mm⁴, Zx: mm³, Ip: mm⁴, Zp: mm³, max_length: mm, max_length_H: mm, max_length_P: mm}
    rows:
      - ["4", 4, 3.6, 4.4, 0.1, 11.2, 5.7, 23.2, 11.8, 200, 200, 200]
      - ["5", 5, 4.5, 5.5, 0.15, 27.7, 11.3, 57.2, 23.3, 250, 200, 200]
      - ["6", 6, 5.4, 6.6, 0.21, 57.7, 19.6, 119.1, 40.4, 315, 250, 200]
      - ["8", 8, 7, 8.6, 0.38, 175.6, 45, 366.2, 93.9, 500, 400, 315]
      - ["10", 10, 8.6, 10.7, 0.59, 422.3, 86.5, 896.9, 183.8, 1000, 630, 500]
      - ["13", 13, 11.3, 13.8, 1.01, 1215.3, 191.3, 2574.6, 405.3, 1000, 800, 630]
      - ["16", 16, 13.9, 17.1, 1.52, 2734.3, 350.8, 5844.5, 749.7, 2000, 1000, 1000]
      - ["20", 20, 17.9, 21.1, 2.41, 7043.9, 716.5, 14731.7, 1498.5, 2000, 1500, 1000]
      - ["25", 25, 22.4, 26.4, 3.71, 17268.2, 1404.2, 36067.4, 2932.9, 3000, 1500, 1000]
      - ["30", 30, 27, 31.6, 5.37, 36115.8, 2444.1, 75160, 5086.3, 3000, 1600, 1250]
    marks:
      # Two loaded rows each way, and an Ip above 2I, make two pairs of grooves.
      - {columns: [groove_layout], status: assumed, reason: "The maker prints no profile. The grooves are fitted to its section."}
  thk-x-tubes:
    source: THK General Catalog 511 (undated), spline shafts of LT-X, type K
    columns: {bore: mm, hollow_mass: kg/m, hollow_Ix: mm⁴, hollow_Zx: mm³, hollow_Ip: mm⁴, hollow_Zp: mm³}
    rows:
      - ["10", 4, 0.49, 409.7, 84, 871.7, 178.6]
      - ["13", 5, 0.85, 1184.6, 186.5, 2513.2, 395.6]
      - ["16", 7, 1.22, 2616.4, 335.6, 5608.8, 719.5]
      - ["20", 10, 1.79, 6553, 666.6, 13749.9, 1398.7]
      - ["25", 12, 2.82, 16250.3, 1321.4, 34031.6, 2767.4]
      - ["30", 16, 3.78, 32898.8, 2226.4, 68726.1, 4650.9]
  thk-x-preloads:
    source: THK General Catalog 511 (undated), rotational clearance
    columns: {clearance: µm, clearance_light: µm, clearance_medium: µm}
    rows:
      - [4 5 6 8, [-2, 1], [-6, -2], null]
      - [10 13, [-2, 1], [-4, -2], null]
      - [16 20, [-2, 1], [-5, -2], [-8, -5]]
      - [25 30, [-3, 1], [-7, -3], [-11, -7]]
    marks:
      - {rows: ["30"], columns: [clearance], status: inferred, reason: "THK's row is headed 25 and 35. It is read as 25 and 30."}
  thk-x-thin:
    source: THK General Catalog 511 (undated), spline shafts of LT-X, type N
    columns: {without: ""}
    rows: [[4 5 6 8 10 13, [N]]]
    options:
      - {option: tube, code: N, means: thin, text: Thin-walled tube, table: thk-x-thin-tubes,
         assumed: "THK makes LT's thin tube no longer than in grade P. The same limit is taken here."}
  thk-x-thin-tubes:
    source: THK General Catalog 511 (undated), spline shafts of LT-X, type N
    columns: {bore: mm, hollow_mass: kg/m, hollow_Ix: mm⁴, hollow_Zx: mm³, hollow_Ip: mm⁴, hollow_Zp: mm³, max_length: mm, max_length_H: mm}
    rows:
      - ["16", 11, 0.77, 2015.6, 258.6, 4407.2, 565.4, 1000, 1000]
      - ["20", 14, 1.19, 5158.1, 524.7, 10960.2, 1114.9, 1000, 1000]
      - ["25", 18, 1.7, 12115.2, 985.2, 25761.4, 2094.8, 1000, 1000]
      - ["30", 21, 2.63, 26569.7, 1798, 56067.4, 3794.2, 1250, 1250]
  thk-x-runouts:
    source: THK General Catalog 511 (undated), accuracy standards
    columns: {runout_lengths: mm, runout: µm, runout_H: µm, runout_P: µm}
    rows:
      - ["4", [200], [72], [46], [26]]
      - ["5", [200, 250], [72, 133], [46], [26]]
      - ["6", [200, 250, 315], [72, 133, 133], [46, 89], [26]]
      - ["8", [200, 315, 400, 500], [72, 133, 171, 214], [46, 89, 114], [26, 57]]
      - ["10", [200, 315, 400, 500, 630, 800], [59, 83, 103, 123, 151, 190], [36, 54, 68, 82, 102], [20, 32, 41, 51]]
      - [13 16 20, [200, 315, 400, 500, 630, 800, 1000], [56, 71, 83, 95, 112, 137, 170], [34, 45, 53, 62, 75, 92, 115], [18, 25, 31, 38, 46, 58, 75]]
      - [25 30, [200, 315, 400, 500, 630, 800, 1000, 1250, 1600], [53, 58, 70, 78, 88, 103, 124, 151, 190], [32, 39, 44, 50, 57, 68, 83, 102, 130], [18, 21, 25, 29, 34, 42, 52, 65, 85]]
