format: 1
families:
  - {family: SLS, name: "SLS{size}", tables: [thk-sls, thk-sl-shafts]}
  - {family: SLS, name: "SLS{size}L", tables: [thk-sls-l, thk-sl-shafts]}
  - {family: SLF, name: "SLF{size}", tables: [thk-slf, thk-sl-shafts]}
tables:
  thk-sls:
    source: THK General Catalog 511 (undated), table of model SLS
    values: {shape: cylinder, note_fixing: "Retain the nut along its axis. The fit alone must not hold it."}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg}
    rows:
      - ["25", 37, 60, 5, 3, 33, 5, 2.2, 2, 3, 18.2, 22.5, 219.9, 306.8, 136, 851, 0.187, 0.030, 0.15]
      - ["30", 45, 70, 7, 4, 41, 7, 3.2, 3, 3, 25.4, 31.5, 366.5, 513.3, 233, 1341, 0.153, 0.027, 0.30]
      - ["40", 60, 90, 10, 4.5, 55, 8, 3.7, 3, 3, 42.8, 52.5, 818.9, 1135.4, 520, 2801, 0.114, 0.021, 0.69]
      - ["50", 75, 100, 15, 5, 60, 10, 5.2, 4, 3, 57.6, 66.2, 1373.4, 1783.1, 687, 4156, 0.109, 0.018, 1.30]
      - ["60", 90, 127, 18, 6, 68, 12, 6.2, 4, 3, 87.8, 103.0, 2506.7, 3321.0, 1452, 7733, 0.080, 0.015, 2.25]
      - ["70", 100, 110, 18, 6, 68, 12, 6.2, 4, 3, 89.7, 92.5, 2986.3, 3474.7, 1038, 6392, 0.101, 0.016, 2.13]
      - ["80", 120, 140, 20, 7, 80, 13, 6.2, 5, 3, 122.8, 127.7, 4664.6, 5477.4, 1739, 11482, 0.083, 0.013, 4.22]
      - ["100", 140, 160, 28, 9, 93, 18, 9.2, 5, 3, 188.2, 190.7, 8922.3, 10211.6, 3155, 19118, 0.068, 0.011, 5.20]
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  thk-sls-l:
    source: THK General Catalog 511 (undated), table of model SLS
    values: {shape: cylinder, note_fixing: "Retain the nut along its axis. The fit alone must not hold it."}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg}
    rows:
      - ["25", 37, 70, 5, 3, 33, 5, 2.2, 2, 3, 21.7, 29.0, 261.9, 394.5, 220, 1203, 0.148, 0.027, 0.18]
      - ["30", 45, 80, 7, 4, 41, 7, 3.2, 3, 3, 28.9, 37.8, 416.4, 616.0, 330, 1803, 0.129, 0.024, 0.34]
      - ["40", 60, 100, 10, 4.5, 55, 8, 3.7, 3, 3, 46.5, 59.1, 890.0, 1277.3, 652, 3529, 0.102, 0.019, 0.79]
      - ["50", 75, 112, 15, 5, 60, 10, 5.2, 4, 3, 65.9, 80.4, 1571.2, 2165.2, 996, 5349, 0.091, 0.017, 1.47]
      - ["60", 90, 140, 18, 6, 68, 12, 6.2, 4, 3, 95.3, 115.8, 2723.2, 3736.2, 1820, 9570, 0.072, 0.014, 2.50]
      - ["70", 100, 135, 18, 6, 68, 12, 6.2, 4, 3, 111.4, 126.1, 3708.4, 4738.2, 1867, 10135, 0.076, 0.014, 2.71]
      - ["80", 120, 155, 20, 7, 80, 13, 6.2, 5, 3, 136.8, 148.9, 5195.3, 6390.4, 2327, 14491, 0.072, 0.012, 4.77]
      - ["100", 140, 185, 28, 9, 93, 18, 9.2, 5, 3, 219.8, 238.4, 10424.4, 12764.6, 4816, 26463, 0.056, 0.010, 6.22]
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  thk-slf:
    source: THK General Catalog 511 (undated), table of model SLF
    values: {shape: flange, holes: 4}
    columns: {nut_diameter: mm, nut_length: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, counterbore: mm, counterbore_depth: mm, oil_from_flange: mm, oil_hole: mm, oil_holes: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, K1: 1/mm, K2: 1/mm, nut_mass: kg}
    rows:
      - ["25", 37, 60, 60, 9, 47, 5.5, 9.5, 5.4, 21, 2, 3, 18.2, 22.5, 219.9, 306.8, 136, 851, 0.187, 0.030, 0.26]
      - ["30", 45, 70, 70, 10, 54, 6.6, 11, 6.5, 25, 3, 3, 25.4, 31.5, 366.5, 513.3, 233, 1341, 0.153, 0.027, 0.45]
      - ["40", 60, 90, 90, 14, 72, 9, 14, 8.6, 31, 3, 3, 42.8, 52.5, 818.9, 1135.4, 520, 2801, 0.114, 0.021, 1.06]
      - ["50", 75, 100, 113, 16, 91, 11, 17.5, 11, 34, 4, 3, 57.6, 66.2, 1373.4, 1783.1, 687, 4156, 0.109, 0.018, 1.90]
      - ["60", 90, 127, 129, 18, 107, 11, 17.5, 11, 45.5, 4, 3, 87.8, 103.0, 2506.7, 3321.0, 1452, 7733, 0.080, 0.015, 3.08]
      - ["70", 100, 110, 142, 20, 117, 14, 20, 13, 35, 4, 3, 89.7, 92.5, 2986.3, 3474.7, 1038, 6392, 0.101, 0.016, 3.25]
      - ["80", 120, 140, 168, 22, 138, 16, 23, 15.2, 48, 5, 3, 122.8, 127.7, 4664.6, 5477.4, 1739, 11482, 0.083, 0.013, 5.82]
      - ["100", 140, 160, 195, 25, 162, 18, 26, 17.5, 55, 5, 3, 188.2, 190.7, 8922.3, 10211.6, 3155, 19118, 0.068, 0.011, 7.66]
    marks:
      - {columns: [holes], status: assumed, reason: "THK's hole count is not in the source; four are drawn, as on LF."}
  thk-sl-shafts:
    source: THK General Catalog 511 (undated), spline shafts of SLS, and page A3-116
    then: [thk-sl-tubes, thk-sl-preloads, thk-runouts, thk-accuracy, scheme-thk-ball, thk-ball]
    values: {groove_layout: paired, grooves: 6, loaded_rows: 3, load_angle: 40, without: [cage, DD, D]}
    columns: {shaft_diameter: mm, root_diameter: mm, ball_circle: mm, shaft_mass: kg/m, Ix: mm⁴, Zx: mm³, Ip: mm⁴, Zp: mm³, max_length: mm, max_length_H: mm, max_length_P: mm}
    rows:
      - ["25", 25, 21.6, 25.2, 3.51, 16100, 1290, 32200, 2570, 2000, 1500, 1000]
      - ["30", 30, 25.8, 30.2, 5.05, 33300, 2220, 66500, 4430, 2000, 1600, 1250]
      - ["40", 40, 35.2, 40.6, 9.18, 109000, 5470, 219000, 10900, 2000, 2000, 1500]
      - ["50", 50, 44.4, 50.6, 14.45, 271000, 10800, 541000, 21700, 3000, 2000, 1500]
      - ["60", 60, 54.0, 61.0, 21.23, 583000, 19400, 1170000, 38900, 4000, 2000, 2000]
      - ["70", 70, 62.8, 71.0, 28.57, 1060000, 30200, 2110000, 60400, 4000, 2000, 2000]
      - ["80", 80, 71.3, 80.8, 37.49, 1820000, 45500, 3640000, 91000, 4000, 2000, 2000]
      - ["100", 100, 90.0, 101.2, 58.97, 4500000, 90000, 9000000, 180000, 4000, 3000, 3000]
    marks:
      # Three loaded rows each way, and Ip = 2I, make three pairs of grooves.
      - {columns: [groove_layout], status: assumed, reason: "The maker prints no profile. The grooves are fitted to its section."}
      - {rows: ["70"], columns: [shaft_diameter], status: corrected, reason: "THK prints both 60 and 70 mm; only 70 fits the section."}
  thk-sl-tubes:
    source: THK General Catalog 511 (undated), spline shafts of SLS, type K
    columns: {bore: mm, hollow_mass: kg/m, hollow_Ix: mm⁴, hollow_Zx: mm³, hollow_Ip: mm⁴, hollow_Zp: mm³}
    rows:
      - ["25", 12, 2.62, 15100, 1200, 30100, 2410]
      - ["30", 16, 3.47, 30000, 2000, 60100, 4000]
      - ["40", 22, 6.19, 97900, 4900, 196000, 9790]
      - ["50", 25, 10.59, 251000, 10100, 503000, 20100]
      - ["60", 32, 14.90, 532000, 17700, 1060000, 35400]
      - ["80", 52.5, 20.48, 1450000, 36200, 2900000, 72400]
      - ["100", 67.5, 30.85, 3480000, 69600, 6960000, 136000]
  thk-sl-preloads:
    source: THK General Catalog 511 (undated), rotational clearance
    columns: {clearance: µm, clearance_light: µm, clearance_medium: µm}
    rows:
      - [25 30 40, [-2, 1], [-6, -2], [-10, -6]]
      - [50 60, [-4, 2], [-8, -4], [-12, -8]]
      - [70 80 100, [-8, 4], [-12, -8], [-20, -12]]
