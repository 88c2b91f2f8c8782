format: 1
families:
  - {family: LBS, name: "LBS{size}", tables: [thk-lbs, thk-lb-shafts]}
  - {family: LBST, name: "LBST{size}", tables: [thk-lbst, thk-lb-shafts]}
  - {family: LBF, name: "LBF{size}", tables: [thk-lbf, thk-lb-shafts]}
  - {family: LBR, name: "LBR{size}", tables: [thk-lbr, thk-lb-shafts]}
  - {family: LBH, name: "LBH{size}", tables: [thk-lbh, thk-lb-shafts]}
tables:
  thk-lbs:
    source: THK General Catalog 511 (undated), tables of model LBS
    values: {shape: cylinder, note_fixing: "Retain the nut along its axis. The fit alone must not hold it.",
      note_single_nut: "For steady accuracy, THK advises two of these nuts that touch, or one LBST."}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, without: ""}
    rows:
      - ["6", 12, 20, 2, 0.8, 10, 1.3, 0.7, 1.2, 2, 0.637, 0.785, 1.53, 2.41, 2.2, 19.4, 0.61, 0.074, 0.0066, [A, DD, D]]
      - ["8", 16, 25, 2.5, 1.2, 12.5, 2, 1, 1.2, 2, 1.18, 1.42, 4.07, 6.16, 5.1, 39.6, 0.46, 0.060, 0.0154, [A, DD, D]]
      - ["10", 19, 30, 3, 1.5, 17, 2.5, 1.2, 1.5, 2, 1.62, 1.96, 7.02, 10.4, 8.1, 67.6, 0.54, 0.049, 0.0367, [A, DD, D]]
      - ["15", 23, 40, 3.5, 2, 20, 3.5, 1.7, 2, 3, 4.4, 8.4, 30.4, 74.5, 25.4, 185, 0.331, 0.039, 0.06, [A, DD, D]]
      - ["20", 30, 50, 4, 2.5, 26, 4, 1.7, 2, 3, 7.8, 14.9, 74.5, 160, 60.2, 408, 0.24, 0.03, 0.14, null]
      - ["25", 37, 60, 5, 3, 33, 5, 2.2, 2, 3, 13, 23.5, 154, 307, 118, 760, 0.19, 0.026, 0.25, null]
      - ["30", 45, 70, 7, 4, 41, 7, 3.2, 3, 3, 19.3, 33.8, 273, 538, 203, 1270, 0.16, 0.022, 0.44, null]
      - ["40", 60, 90, 10, 4.5, 55, 8, 3.7, 3, 3, 31.9, 53.4, 599, 1140, 387, 2640, 0.12, 0.017, 1, null]
      - ["50", 75, 100, 15, 5, 60, 10, 5.2, 4, 3, 46.6, 73, 1100, 1940, 594, 4050, 0.11, 0.015, 1.7, null]
      - ["70", 100, 110, 18, 6, 68, 12, 6.2, 4, 3, 66.4, 102, 2190, 3800, 895, 6530, 0.1, 0.013, 3.1, null]
      - ["85", 120, 140, 20, 7, 80, 13, 6.2, 5, 3, 90.5, 141, 3620, 6360, 2000, 12600, 0.08, 0.011, 5.5, null]
      - ["100", 140, 160, 28, 9, 93, 18, 9.2, 5, 3, 126, 237, 5190, 12600, 3460, 20600, 0.08, 0.009, 9.5, null]
    options:
      - {option: seals, code: UU, means: both ends, text: Rubber seals at both ends, table: thk-lbs-sealed}
      - {option: seals, code: U, means: one end, text: A rubber seal at one end, table: thk-lbs-sealed}
      - {option: seals, code: DD, means: both ends, text: Felt seals at both ends, not_with: [A], assumed: &felt "With felt seals the nut has another length, which THK does not print. Ask THK before you make the housing."}
      - {option: seals, code: D, means: one end, text: A felt seal at one end, not_with: [A], assumed: *felt}
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
      - {rows: ["15"], columns: [K1], status: corrected, reason: "THK's K of 0.22 is below size 20's, and doubtful. C0 over the moment rating is used."}
      - {rows: ["10"], columns: [K1], status: assumed, reason: "THK's K of 0.54 is kept, on the safe side, though it is above LBS8's."}
      - {rows: ["100"], columns: [CT], status: assumed, reason: "THK's 5190 N·m is kept, on the safe side, though LBF100, the same nut, has 5910."}
  thk-lbs-sealed:
    source: THK General Catalog 511 (undated), notes to the tables of model LBS
    columns: {nut_length: mm}
    rows:
      - ["6", 20.8]
      - ["8", 26.4]
  thk-lbst:
    source: THK General Catalog 511 (undated), table of model LBST
    values: {shape: cylinder, note_fixing: "Retain the nut along its axis. The fit alone must not hold it."}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, without: ""}
    rows:
      - ["20", 30, 60, 4, 2.5, 26, 4, 1.7, 2, 3, 9.4, 20.1, 90.2, 213, 103, 632, 0.17, 0.027, 0.17, null]
      - ["25", 37, 70, 5, 3, 33, 5, 2.2, 2, 3, 14.9, 28.7, 176, 381, 171, 1060, 0.14, 0.023, 0.29, null]
      - ["30", 45, 80, 7, 4, 41, 7, 3.2, 3, 3, 22.5, 41.4, 312, 657, 295, 1740, 0.12, 0.02, 0.5, null]
      - ["40", 60, 100, 10, 4.5, 55, 8, 3.7, 3, 3, 37.1, 66.9, 696, 1420, 586, 3540, 0.1, 0.016, 1.1, null]
      - ["50", 75, 112, 15, 5, 60, 10, 5.2, 4, 3, 55.1, 94.1, 1290, 2500, 941, 5610, 0.09, 0.014, 1.9, null]
      - ["60", 90, 127, 18, 6, 68, 12, 6.2, 4, 3, 66.2, 121, 1870, 3830, 1300, 8280, 0.08, 0.013, 3.3, [DD, D]]
      - ["70", 100, 135, 18, 6, 68, 12, 6.2, 4, 3, 90.8, 164, 3000, 6090, 2080, 11800, 0.08, 0.012, 3.8, null]
      - ["85", 120, 155, 20, 7, 80, 13, 6.2, 5, 3, 119, 213, 4740, 9550, 3180, 17300, 0.07, 0.01, 6.1, null]
      - ["100", 140, 175, 28, 9, 93, 18, 9.2, 5, 3, 137, 271, 6460, 14400, 4410, 25400, 0.06, 0.009, 10.4, null]
      - ["120", 160, 200, 28, 9, 123, 18, 9.2, 6, 3, 148, 306, 8380, 19400, 5490, 32400, 0.05, 0.008, 12.9, [DD, D]]
      - ["150", 205, 250, 32, 10, 157, 20, 10.2, 6, 3, 196, 405, 13900, 32200, 8060, 55400, 0.045, 0.006, 28, [DD, D]]
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  thk-lbf:
    source: THK General Catalog 511 (undated), table of model LBF
    values: {shape: flange, holes: 4, note_single_nut: "For steady accuracy, THK advises two of these nuts that touch."}
    columns: {nut_diameter: mm, nut_length: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, counterbore: mm, counterbore_depth: mm, oil_from_flange: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, without: ""}
    rows:
      - ["15", 23, 40, 43, 7, 32, 4.5, 8, 4.4, 13, 2, 3, 4.4, 8.4, 30.4, 74.5, 25.4, 185, 0.331, 0.039, 0.11, [A, DD, D]]
      - ["20", 30, 50, 49, 7, 38, 4.5, 8, 4.4, 18, 2, 3, 7.8, 14.9, 74.5, 160, 60.2, 408, 0.24, 0.03, 0.2, null]
      - ["25", 37, 60, 60, 9, 47, 5.5, 9.5, 5.4, 21, 2, 3, 13, 23.5, 154, 307, 118, 760, 0.19, 0.026, 0.36, null]
      - ["30", 45, 70, 70, 10, 54, 6.6, 11, 6.5, 25, 3, 3, 19.3, 33.8, 273, 538, 203, 1270, 0.16, 0.022, 0.6, null]
      - ["40", 57, 90, 90, 14, 70, 9, 14, 8.6, 31, 3, 3, 31.9, 53.4, 599, 1140, 387, 2640, 0.12, 0.017, 1.2, null]
      - ["50", 70, 100, 108, 16, 86, 11, 17.5, 11, 34, 4, 3, 46.6, 73, 1100, 1940, 594, 4050, 0.11, 0.015, 1.9, null]
      - ["60", 85, 127, 124, 18, 102, 11, 17.5, 11, 45.5, 4, 3, 66.2, 121, 1870, 3830, 1300, 8280, 0.08, 0.013, 3.5, [DD, D]]
      - ["70", 95, 110, 142, 20, 117, 14, 20, 13, 35, 4, 3, 66.4, 102, 2190, 3800, 895, 6530, 0.1, 0.013, 3.6, null]
      - ["85", 115, 140, 168, 22, 138, 16, 23, 15.2, 48, 5, 3, 90.5, 141, 3620, 6360, 2000, 12600, 0.08, 0.011, 6.2, null]
      - ["100", 135, 160, 195, 25, 162, 18, 26, 17.5, 55, 5, 3, 126, 237, 5910, 12600, 3460, 20600, 0.08, 0.009, 11, null]
    marks:
      - {columns: [holes], status: assumed, reason: "THK's hole count is not in the source; four are drawn, as on LF."}
      - {rows: ["15"], columns: [K1], status: corrected, reason: "THK's K of 0.22 is below size 20's, and doubtful. C0 over the moment rating is used."}
  thk-lbr:
    source: THK General Catalog 511 (undated), table of model LBR
    values: {shape: flange, holes: 4}
    columns: {nut_diameter: mm, nose_diameter: mm, nut_length: mm, flange_diameter: mm, flange_thickness: mm, flange_setback: mm, bolt_circle: mm, hole: mm, oil_from_flange: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, without: ""}
    rows:
      - ["15", 25, 25.35, 40, 45.4, 9, 15.5, 34, 4.5, 7.5, 2, 3, 4.4, 8.4, 30.4, 74.5, 25.4, 185, 0.331, 0.039, 0.14, [A, DD, D]]
      - ["20", 30, 30.35, 60, 56.4, 12, 24, 44, 5.5, 12, 2, 3, 9.4, 20.1, 90.2, 213, 103, 632, 0.17, 0.027, 0.33, null]
      - ["25", 40, 40.35, 70, 70.4, 14, 28, 54, 5.5, 14, 2, 3, 14.9, 28.7, 176, 381, 171, 1060, 0.14, 0.023, 0.54, null]
      - ["30", 45, 45.4, 80, 75.4, 16, 32, 61, 6.6, 16, 3, 3, 22.5, 41.4, 312, 657, 295, 1740, 0.12, 0.02, 0.9, null]
      - ["40", 60, 60.4, 100, 96.4, 18, 41, 78, 9, 20.5, 3, 3, 37.1, 66.9, 696, 1420, 586, 3540, 0.1, 0.016, 1.7, null]
      - ["50", 75, 75.4, 112, 112.4, 20, 46, 94, 11, 23, 4, 3, 55.1, 94.1, 1290, 2500, 941, 5610, 0.09, 0.014, 2.7, null]
      - ["60", 90, 90.5, 127, 134.5, 22, 52.5, 112, 11, 26, 4, 3, 66.2, 121, 1870, 3830, 1300, 8280, 0.08, 0.013, 3.7, [DD, D]]
      - ["70", 95, 95.6, 135, 140.6, 24, 55.5, 117, 14, 27, 4, 3, 90.8, 164, 3000, 6090, 2080, 11800, 0.08, 0.012, 6, null]
      - ["85", 120, 120.6, 155, 170.6, 26, 64.5, 146, 16, 32, 5, 3, 119, 213, 4740, 9550, 3180, 17300, 0.07, 0.01, 8.3, null]
      - ["100", 140, 140.6, 175, 198.6, 34, 70.5, 170, 18, 35, 5, 3, 137, 271, 6460, 14400, 4410, 25400, 0.06, 0.009, 14.2, null]
    marks:
      - {columns: [holes], status: assumed, reason: "THK's hole count is not in the source; four are drawn, as on LF."}
      - {rows: ["15"], columns: [K1], status: corrected, reason: "THK's K of 0.22 is below size 20's, and doubtful. C0 over the moment rating is used."}
      - {columns: [nose_diameter, oil_from_flange], status: assumed, reason: "Which side of the flange has the larger diameter D3, and the oil holes, needs THK's drawing."}
  thk-lbh:
    source: THK General Catalog 511 (undated), table of model LBH
    values: {shape: block, housing_fit: null, runout: null, runout_H: null, runout_P: null}
    columns: {nut_diameter: mm, nut_length: mm, block_length: mm, block_width: mm, block_height: mm, axis_height: mm, holes_across: mm, holes_along: mm, thread: "", thread_depth: mm, C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg, without: "", unusual: ""}
    rows:
      - ["15", 23, 43, 43, 34, 29, 15, 26, 26, M4, 10, 4.4, 8.4, 30.4, 74.5, 25.4, 0.331, 0.039, 0.23, [DD, D], [K2]]
      - ["20", 30, 62, 62, 48, 38, 20, 35, 35, M6, 12, 9.4, 20.1, 90.2, 213, 103, 0.17, 0.027, 0.58, null, null]
      - ["25", 37, 73, 73, 60, 47, 25, 40, 40, M8, 16, 14.9, 28.7, 176, 381, 171, 0.14, 0.023, 1.1, null, null]
      - ["30", 45, 83, 83, 70, 57, 30, 50, 50, M8, 16, 22.5, 41.4, 312, 657, 295, 0.12, 0.02, 1.73, null, null]
      - ["40", 60, 102, 102, 86, 70, 38, 60, 60, M10, 20, 37.1, 66.9, 696, 1420, 586, 0.1, 0.016, 3.18, null, null]
      - ["50", 75, 115, 115, 100, 88, 48, 75, 75, M12, 25, 55.1, 94.1, 1290, 2500, 941, 0.09, 0.014, 5.1, null, null]
    marks:
      - {rows: ["15"], columns: [K1], status: corrected, reason: "THK's K of 0.22 is below size 20's, and doubtful. C0 over the moment rating is used."}
      - {columns: [nut_diameter, block_length], status: assumed, reason: "The block is drawn as its full box, round LBST's diameter. Its reliefs need THK's drawing."}
  thk-lb-shafts:
    source: THK General Catalog 511 (undated), spline shafts of LBS
    then: [thk-lb-tubes, thk-lb-lengths, thk-lb-preloads, thk-runouts, thk-accuracy, scheme-thk-ball, thk-ball]
    values: {load_angle: 45}
    columns: {shaft_diameter: mm, root_diameter: mm, grooves: "", groove_layout: "", ball_circle: mm, loaded_rows: "", shaft_mass: kg/m, Ix: mm⁴, Zx: mm³, Ip: mm⁴, Zp: mm³, unusual: ""}
    rows:
      - ["6", 6, 5.3, 4, paired, 6, 2, 0.22, 50.6, 17.8, 103, 36.2, null]
      - ["8", 8, 7.3, 4, paired, 8, 2, 0.42, 164, 42.9, 335, 87.8, [shaft_mass]]
      - ["10", 10, 8.3, 4, paired, 10, 2, 0.55, 332, 73.0, 680, 150, null]
      - ["15", 14.5, 11.7, 6, crests, 15, 3, 1, 1270, 200, 2550, 403, null]
      - ["20", 19.7, 15.3, 6, crests, 20, 3, 1.8, 3820, 458, 7720, 926, null]
      - ["25", 24.5, 19.5, 6, crests, 25, 3, 2.7, 9620, 914, 19400, 1850, null]
      - ["30", 29.6, 22.5, 6, crests, 30, 3, 3.8, 18700, 1500, 37700, 3040, null]
      - ["40", 39.8, 31, 6, crests, 40, 3, 6.8, 61700, 3690, 125000, 7460, null]
      - ["50", 49.5, 39, 6, crests, 50, 3, 10.6, 149000, 7150, 301000, 14500, null]
      - ["60", 60, 46.5, 6, crests, 60, 3, 15.6, 317000, 12600, 633000, 25300, null]
      - ["70", 70, 54.5, 6, crests, 70, 3, 21.3, 577000, 19700, 1160000, 39900, null]
      - ["85", 84, 67, 6, crests, 85, 3, 32, 1330000, 36900, 2620000, 73200, null]
      - ["100", 99, 81, 6, crests, 100, 3, 45, 2690000, 62500, 5330000, 125000, null]
      - ["120", 117, 101, 6, crests, 120, 3, 69.5, 5950000, 113000, 11800000, 226000, null]
      - ["150", 147, 130, 6, crests, 150, 3, 116.6, 16100000, 240000, 32000000, 476000, null]
    marks:
      # Sizes 6 to 10 have two loaded rows each way, which makes four grooves.
      - {columns: [groove_layout], status: assumed, reason: "The maker prints no profile. The grooves are fitted to its section."}
      - {rows: [6 8 10], columns: [ball_circle], status: assumed, reason: "THK prints no ball circle for this size. The shaft's diameter is taken, on the safe side."}
      - {rows: [6 8 10], columns: [shaft_mass], status: assumed, reason: "THK's mass is kept, though it is 8 to 18 % above that of the section."}
  thk-lb-tubes:
    source: THK General Catalog 511 (undated), spline shafts of LBS, type K
    columns: {bore: mm, hollow_mass: kg/m, hollow_Ix: mm⁴, hollow_Zx: mm³, hollow_Ip: mm⁴, hollow_Zp: mm³}
    rows:
      - ["20", 6, 1.6, 3790, 456, 7590, 911]
      - ["25", 8, 2.3, 9500, 905, 19000, 1810]
      - ["30", 12, 2.9, 17800, 1440, 35700, 2880]
      - ["40", 18, 4.9, 57100, 3420, 114000, 6840]
      - ["50", 24, 7, 134000, 6460, 269000, 12900]
      - ["60", 30, 10, 277000, 11100, 554000, 22100]
      - ["70", 35, 13.7, 507000, 17400, 1010000, 34900]
      - ["85", 45, 19.5, 1110000, 31000, 2220000, 62000]
      - ["100", 56, 25.7, 2180000, 51000, 4370000, 102000]
      - ["120", 60, 47.3, 5280000, 101000, 10600000, 202000]
      - ["150", 80, 77.1, 14000000, 208000, 27900000, 416000]
  thk-lb-lengths:
    source: THK General Catalog 511 (undated), page A3-116
    columns: {max_length: mm, max_length_H: mm, max_length_P: mm}
    rows:
      - ["6", 200, 150, 100]
      - ["8", 600, 200, 150]
      - ["10", 600, 400, 300]
      - ["15", 1800, 600, 600]
      - ["20", 1800, 700, 700]
      - [25 30 40 50, 3000, 1400, 1400]
      - [60 70, 3800, 2500, 2000]
      - ["85", 3800, 3000, 3000]
      - ["100", 4000, 3000, 3000]
      - [120 150, 3000, 3000, 3000]
  thk-lb-preloads:
    source: THK General Catalog 511 (undated), rotational clearance
    columns: {clearance: µm, clearance_light: µm, clearance_medium: µm}
    rows:
      - [6 8, [-2, 1], [-6, -2], null]
      - [10 15, [-3, 2], [-9, -3], [-15, -9]]
      - [20 25 30, [-4, 2], [-12, -4], [-20, -12]]
      - [40 50 60, [-6, 3], [-18, -6], [-30, -18]]
      - [70 85, [-8, 4], [-24, -8], [-40, -24]]
      - [100 120, [-10, 5], [-30, -10], [-50, -30]]
      - ["150", [-15, 7], [-40, -15], [-70, -40]]
