format: 1
families:
  - {family: MAG, name: "MAG{size}", tables: [iko-mag, iko-mag-series]}
  - {family: MAG, name: "MAGL{size}", tables: [iko-magl, iko-mag-series]}
  - {family: MAGF, name: "MAGF{size}", tables: [iko-magf, iko-mag-series]}
tables:
  iko-mag:
    source: IKO CAT-1579E (2019), table of MAG
    values: {shape: cylinder}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g, countersink: mm, countersink_angle: °}
    rows:
      - ["4", 8, 15, null, null, null, null, null, 303, 380, 0.70, 0.87, 0.52, 3.80, 0.90, 6.50, 2.5, 1, 120]
      - ["5", 10, 18, 2, 1.2, 6, 2, 1, 587, 641, 1.8, 1.9, 1.0, 7.9, 1.8, 13.6, 4.8, null, null]
      - ["6", 12, 21, 2, 1.2, 8, 2, 1, 711, 855, 2.5, 3.0, 1.7, 11.7, 3.0, 20.3, 8.9, null, null]
      - ["8", 15, 25, 2.5, 1.5, 8.5, 2.5, 1.2, 1190, 1330, 5.5, 6.2, 3.3, 22.0, 5.6, 38.1, 15.9, null, null]
      - ["10", 19, 30, 3, 1.8, 11, 3, 1.4, 1880, 2150, 10.9, 12.5, 7.0, 41.5, 12.1, 71.9, 31.5, null, null]
      - ["12", 21, 35, 3, 1.8, 15, 3, 1.4, 2180, 2690, 14.8, 18.3, 10.6, 59.1, 18.3, 102, 44, null, null]
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  iko-magl:
    source: IKO CAT-1579E (2019), table of MAG
    values: {shape: cylinder}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g, countersink: mm, countersink_angle: °}
    rows:
      - ["4", 8, 21, null, null, null, null, null, 441, 665, 1.00, 1.50, 1.50, 8.60, 2.60, 15.0, 4.1, 1, 120]
      - ["5", 10, 26, 2, 1.2, 6, 2, 1, 879, 1180, 2.6, 3.5, 3.2, 19.3, 5.5, 33.4, 8.1, null, null]
      - ["6", 12, 30, 2, 1.2, 8, 2, 1, 1030, 1500, 3.6, 5.2, 5.0, 27.6, 8.6, 47.8, 14.5, null, null]
      - ["8", 15, 37, 2.5, 1.5, 8.5, 2.5, 1.2, 1800, 2470, 8.4, 11.5, 10.3, 56.3, 17.8, 97.5, 26.5, null, null]
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  iko-magf:
    source: IKO CAT-1579E (2019), table of MAGF
    columns: {shape: "", nut_diameter: mm, nut_length: mm, flange_diameter: mm, across_flats: mm, flange_thickness: mm, flange_setback: mm, bolt_circle: mm, hole: mm, holes: "", C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g}
    rows:
      - ["5", square, 10, 18, 23, 18, 2.7, 4.3, 17, 3.4, 4, 587, 641, 1.8, 1.9, 1.0, 7.9, 1.8, 13.6, 8.9]
      - ["6", square, 12, 21, 25, 20, 2.7, 4.3, 19, 3.4, 4, 711, 855, 2.5, 3.0, 1.7, 11.7, 3.0, 20.3, 13.9]
      - ["8", square, 15, 25, 28, 22, 3.8, 5.2, 22, 3.4, 4, 1190, 1330, 5.5, 6.2, 3.3, 22.0, 5.6, 38.1, 23.5]
      - ["10", square, 19, 30, 36, 28, 4.1, 5.9, 28, 4.5, 4, 1880, 2150, 10.9, 12.5, 7.0, 41.5, 12.1, 71.9, 45]
      - ["12", square, 21, 35, 38, 30, 4, 6, 30, 4.5, 4, 2180, 2690, 14.8, 18.3, 10.6, 59.1, 18.3, 102, 59]
  iko-mag-series:
    source: IKO CAT-1579E (2019), pages II-111, II-115 and II-122
    then: [iko-lsag-shafts]
    values: {max_temperature: 80, regrease_months: null,
      note_lubrication: "The nut has a lubricating part built in, so it needs grease less often than LSAG. IKO prints no interval."}
    columns: {without: ""}
    rows:
      - ["4", [T1, interchange, BS, RE, grease, N, OH, Q, S]]
      - [5 6 8 10 12, [T0, BS, RE, grease, OH, Q]]
