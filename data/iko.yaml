format: 1
families:
  - {family: LSAG, name: "LSAG{size}", tables: [iko-lsag, iko-lsag-shafts]}
  - {family: LSAG, name: "LSAG{size}", tables: [iko-lsag-discontinued, iko-lsag-shafts]}
  - {family: LSAG, name: "LSAGL{size}", tables: [iko-lsagl, iko-lsag-shafts]}
  - {family: LSAGF, name: "LSAGF{size}", tables: [iko-lsagf, iko-lsag-shafts]}
  - {family: LSAGF, name: "LSAGF{size}", tables: [iko-lsagf-discontinued, iko-lsag-shafts]}
  - {family: LSAGF, name: "LSAGFL{size}", tables: [iko-lsagfl, iko-lsag-shafts]}
  - {family: LSB, name: "LSB{size}", tables: [iko-lsb, iko-lsb-shafts]}
  - {family: MAG, name: "MAG{size}", tables: [iko-mag, iko-mag-series]}
  - {family: MAG, name: "MAGL{size}", tables: [iko-magl, iko-mag-series]}
  - {family: MAGF, name: "MAGF{size}", tables: [iko-magf, iko-mag-series]}
tables:
  iko:
    source: IKO CAT-1579E (2019), ball splines and general explanation
    values: {maker: IKO, kind: ball, material: hardened steel, grooves: 2, groove_layout: even, max_temperature: 100, replaceable: true,
      rated_distance: 50, band_factors: [1, 1.2, 1.5, 3], contact_factors: [1], static_safety: [3, 5], static_safety_shaken: [5, 7],
      friction: 0.004, regrease_months: [3, 6],
      source_life: "IKO CAT-1579E (2019), Life",
      source_load_factor: "IKO CAT-1579E (2019), Load factor",
      source_contact_factor: "IKO CAT-1579E (2019), whose life formula has none",
      source_static_safety: "IKO CAT-1579E (2019), Static safety factor",
      source_direction: "IKO CAT-1579E (2019), Load direction and load rating",
      note_lubrication: "It comes filled with lithium soap grease, unless another is ordered. Regrease every 6 months, or every 3 if it makes many long strokes.",
      note_handling: "Keep each nut on its own shaft, with the IKO marks facing the same way. Interchangeable parts go together only within one group."}
    marks:
      - {columns: [groove_layout], status: assumed, reason: "The maker prints no profile. The grooves are fitted to its section."}
      - {columns: [material], status: assumed, reason: "IKO prints no Young's modulus; that of bearing steel of its kind is used."}
  scheme-iko:
    source: IKO CAT-1579E (2019), pages II-111 to II-117
    values: {scheme: iko,
      order_code: "{prefix}{tube}{size}{suffix}[ C{nuts}][ R{length}][ {preload}][ {grade}][ {interchange}][ /{end_caps}{seals}{oil_hole}{lubricator}{special_seals}{shaft_steel}{grease}]"}
    options:
      - {option: preload, code: "", text: Standard preload}
      - {option: preload, code: T0, means: play, text: With clearance}
      - {option: preload, code: T1, means: light, text: Light preload}
      - {option: grade, code: "", means: normal, text: Ordinary grade}
      - {option: grade, code: H, means: high, text: High grade}
      - {option: grade, code: P, means: precision, text: Precision grade}
      - {option: interchange, code: "", text: A matched set}
      - {option: interchange, code: S1, means: group 1, text: "Interchangeable, group 1"}
      - {option: interchange, code: S2, means: group 2, text: "Interchangeable, group 2"}
      - {option: tube, code: "", text: Solid shaft}
      - {option: tube, code: T, means: thick, text: Hollow shaft}
      - {option: seals, code: "", means: both ends, text: Standard ends}
      - {option: seals, code: N, means: none, text: No end seals}
      - {option: end_caps, code: "", text: Resin end caps}
      - {option: end_caps, code: BS, means: stainless, text: Stainless steel end caps}
      - {option: oil_hole, code: "", text: No oil hole}
      - {option: oil_hole, code: OH, means: drilled, text: "With an oil hole, which is not drawn"}
      - {option: lubricator, code: "", text: No capillary plates}
      - {option: lubricator, code: Q, means: built in, text: "Capillary plates that hold oil, for up to 80 °C", values: {max_temperature: 80}}
      - {option: special_seals, code: "", text: No special seals}
      - {option: special_seals, code: RE, means: for heat, text: Seals for a special environment, not_with: [N]}
      - {option: shaft_steel, code: "", text: Carbon steel shaft}
      - {option: shaft_steel, code: S, means: stainless, text: "Stainless steel shaft, with 0.8 of the ratings", rating_factor: 0.8, not_with: [tube],
         values: {material: hardened stainless steel, nut_material: hardened steel}}
      - {option: grease, code: "", text: Standard grease}
      - {option: grease, code: YCG, means: low dust, text: Low-dust grease CG2}
      - {option: grease, code: YCL, means: low dust, text: Low-dust grease CGL}
      - {option: grease, code: YAF, means: anti-fretting, text: Anti-fretting grease AF2}
      - {option: grease, code: YBR, text: Molykote BR2 Plus grease}
      - {option: grease, code: YNG, means: none, text: No grease}
      - {option: grease, code: Y, text: "Another grease, to be named on the order"}
  scheme-iko-block:
    source: IKO CAT-1579E (2019), pages II-133 to II-135
    values: {scheme: iko-block,
      order_code: ["{prefix}{tube}{size}[ C{nuts}][ R{length}][ {suffix}][ {preload}][ {grade}][ {interchange}][ /{seals}{under_seals}]",
        "{prefix}{tube}{size}{suffix}[ C{nuts}][ R{length}][ {preload}][ {grade}][ {interchange}][ /{seals}{under_seals}]"]}
    options:
      - {option: preload, code: "", text: Standard preload}
      - {option: preload, code: T1, means: light, text: Light preload}
      - {option: grade, code: "", means: normal, text: Ordinary grade}
      - {option: grade, code: H, means: high, text: High grade}
      # A block is only sold in one of the two groups.
      - {option: interchange, code: S1, standard: true, means: group 1, text: "Interchangeable, group 1"}
      - {option: interchange, code: S2, means: group 2, text: "Interchangeable, group 2"}
      - {option: tube, code: "", text: Solid shaft}
      - {option: tube, code: T, means: thick, text: Hollow shaft}
      - {option: seals, code: "", means: both ends, text: Standard ends}
      - {option: seals, code: N, means: none, text: No end seals}
      - {option: under_seals, code: "", text: No under seals}
      - {option: under_seals, code: U, means: fitted, text: With under seals, not_with: [N]}
  iko-lsag:
    source: IKO CAT-1579E (2019), table of LSAG
    then: [iko-set-screws]
    values: {shape: cylinder}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g, countersink: mm}
    rows:
      - ["2", 6, 8.5, null, null, null, null, null, 222, 237, 0.28, 0.30, 0.22, 1.4, 0.39, 2.4, 1.0, 0.7]
      - ["3", 7, 10, null, null, null, null, null, 251, 285, 0.45, 0.51, 0.31, 1.9, 0.53, 3.3, 2.1, 0.8]
      - ["4", 8, 12, null, null, null, null, null, 303, 380, 0.70, 0.87, 0.52, 2.9, 0.90, 5.0, 2.5, 1]
      - ["5", 10, 18, 2, 1.2, 6, 2, 1, 587, 641, 1.8, 1.9, 1.0, 7.9, 1.8, 13.6, 4.8, null]
      - ["6", 12, 21, 2, 1.2, 8, 2, 1, 711, 855, 2.5, 3.0, 1.7, 11.7, 3.0, 20.3, 8.9, null]
      - ["8", 15, 25, 2.5, 1.5, 8.5, 2.5, 1.2, 1190, 1330, 5.5, 6.2, 3.3, 22.0, 5.6, 38.1, 15.9, null]
      - ["10", 19, 30, 3, 1.8, 11, 3, 1.4, 1880, 2150, 10.9, 12.5, 7.0, 41.5, 12.1, 71.9, 31.5, null]
      - ["12", 21, 35, 3, 1.8, 15, 3, 1.4, 2180, 2690, 14.8, 18.3, 10.6, 59.1, 18.3, 102, 44, null]
      - ["15", 23, 40, 3.5, 2, 20, 3.5, 1.7, 4180, 6070, 31.3, 45.6, 27.8, 152, 33.2, 181, 59.5, null]
      - ["20", 30, 50, 4, 2.5, 26, 4, 1.7, 6600, 9040, 66.0, 90.4, 48.6, 288, 58.0, 343, 130, null]
      - ["25", 37, 60, 5, 3, 29, 5, 2.2, 11200, 14300, 139, 178, 92.8, 551, 111, 656, 220, null]
      - ["30", 45, 70, 7, 4, 35, 7, 3.2, 15400, 19400, 231, 292, 147, 874, 176, 1040, 430, null]
    options:
      - {option: lubricator, code: Q, means: built in, text: "Capillary plates that hold oil, for up to 80 °C", table: iko-lsag-plates}
    marks:
      - {rows: [5 6 8 10 12 15 20 25 30], columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  iko-set-screws:
    source: IKO CAT-1579E (2019), pages II-121 and II-123
    columns: {countersink_angle: °, note_fixing: ""}
    rows:
      - ["2", 120, "Use a set screw of M1.2 to M1.6."]
      - ["3", 120, "Use a set screw of M1.6 to M2."]
      - ["4", 120, "Use a set screw of M2 to M2.5."]
  iko-lsagl:
    source: IKO CAT-1579E (2019), table of LSAG
    values: {shape: cylinder}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g}
    rows:
      - ["5", 10, 26, 2, 1.2, 6, 2, 1, 879, 1180, 2.6, 3.5, 3.2, 19.3, 5.5, 33.4, 8.1]
      - ["6", 12, 30, 2, 1.2, 8, 2, 1, 1030, 1500, 3.6, 5.2, 5.0, 27.6, 8.6, 47.8, 14.5]
      - ["8", 15, 37, 2.5, 1.5, 8.5, 2.5, 1.2, 1800, 2470, 8.4, 11.5, 10.3, 56.3, 17.8, 97.5, 26.5]
      - ["10", 19, 47, 3, 1.8, 11, 3, 1.4, 2850, 4040, 16.6, 23.4, 22.7, 115, 39.3, 200, 56.5]
      - ["12", 21, 54, 3, 1.8, 15, 3, 1.4, 3220, 4850, 21.9, 33.0, 32.2, 157, 55.7, 272, 76.8]
      - ["15", 23, 65, 3.5, 2, 20, 3.5, 1.7, 6400, 11500, 48.0, 86.5, 94.0, 449, 112, 535, 110]
      - ["20", 30, 71, 4, 2.5, 26, 4, 1.7, 9270, 15100, 92.7, 151, 127, 650, 151, 774, 198]
      - ["25", 37, 84, 5, 3, 29, 5, 2.2, 15400, 23200, 193, 290, 229, 1190, 273, 1420, 336]
      - ["30", 45, 98, 7, 4, 35, 7, 3.2, 21300, 31600, 320, 474, 364, 1900, 434, 2260, 634]
    options:
      - {option: lubricator, code: Q, means: built in, text: "Capillary plates that hold oil, for up to 80 °C", table: iko-lsagl-plates}
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  iko-lsagf:
    source: IKO CAT-1579E (2019), table of LSAGF
    columns: {shape: "", nut_diameter: mm, nut_length: mm, flange_diameter: mm, across_flats: mm, flange_thickness: mm, flange_setback: mm, bolt_circle: mm, hole: mm, holes: "", C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g}
    rows:
      - ["2", two_flat, 6, 8.5, 15.5, 8, 1.5, 1.9, 11, 2.4, 2, 222, 237, 0.28, 0.30, 0.22, 1.4, 0.39, 2.4, 1.9]
      - ["3", two_flat, 7, 10, 18, 9, 1.9, 2.1, 13, 2.9, 2, 251, 285, 0.45, 0.51, 0.31, 1.9, 0.53, 3.3, 3.7]
      - ["4", two_flat, 8, 12, 21, 10, 2.5, 2.1, 15, 3.4, 2, 303, 380, 0.70, 0.87, 0.52, 2.9, 0.90, 5.0, 5.1]
      - ["5", square, 10, 18, 23, 18, 2.7, 4.3, 17, 3.4, 4, 587, 641, 1.8, 1.9, 1.0, 7.9, 1.8, 13.6, 8.9]
      - ["6", square, 12, 21, 25, 20, 2.7, 4.3, 19, 3.4, 4, 711, 855, 2.5, 3.0, 1.7, 11.7, 3.0, 20.3, 13.9]
      - ["8", square, 15, 25, 28, 22, 3.8, 5.2, 22, 3.4, 4, 1190, 1330, 5.5, 6.2, 3.3, 22.0, 5.6, 38.1, 23.5]
      - ["10", square, 19, 30, 36, 28, 4.1, 5.9, 28, 4.5, 4, 1880, 2150, 10.9, 12.5, 7.0, 41.5, 12.1, 71.9, 45]
      - ["12", square, 21, 35, 38, 30, 4, 6, 30, 4.5, 4, 2180, 2690, 14.8, 18.3, 10.6, 59.1, 18.3, 102, 59]
      - ["15", square, 23, 40, 40, 31, 4.5, 6.5, 32, 4.5, 4, 4180, 6070, 31.3, 45.6, 27.8, 152, 33.2, 181, 77]
      - ["20", square, 30, 50, 46, 35, 5.5, 8.5, 38, 4.5, 4, 6600, 9040, 66.0, 90.4, 48.6, 288, 58.0, 343, 150]
      - ["25", square, 37, 60, 57, 43, 6.6, 10.4, 47, 5.5, 4, 11200, 14300, 139, 178, 92.8, 551, 111, 656, 255]
      - ["30", square, 45, 70, 65, 50, 7.5, 13.5, 54, 6.6, 4, 15400, 19400, 231, 292, 147, 874, 176, 1040, 476]
    options:
      - {option: lubricator, code: Q, means: built in, text: "Capillary plates that hold oil, for up to 80 °C", table: iko-lsagf-plates}
  iko-lsagfl:
    source: IKO CAT-1579E (2019), table of LSAGF
    columns: {shape: "", nut_diameter: mm, nut_length: mm, flange_diameter: mm, across_flats: mm, flange_thickness: mm, flange_setback: mm, bolt_circle: mm, hole: mm, holes: "", C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g}
    rows:
      - ["5", square, 10, 26, 23, 18, 2.7, 4.3, 17, 3.4, 4, 879, 1180, 2.6, 3.5, 3.2, 19.3, 5.5, 33.4, 12]
      - ["6", square, 12, 30, 25, 20, 2.7, 4.3, 19, 3.4, 4, 1030, 1500, 3.6, 5.2, 5.0, 27.6, 8.6, 47.8, 19.5]
      - ["8", square, 15, 37, 28, 22, 3.8, 5.2, 22, 3.4, 4, 1800, 2470, 8.4, 11.5, 10.3, 56.3, 17.8, 97.5, 34.1]
      - ["10", square, 19, 47, 36, 28, 4.1, 5.9, 28, 4.5, 4, 2850, 4040, 16.6, 23.4, 22.7, 115, 39.3, 200, 70.1]
      - ["12", square, 21, 54, 38, 30, 4, 6, 30, 4.5, 4, 3220, 4850, 21.9, 33.0, 32.2, 157, 55.7, 272, 91.8]
      - ["15", square, 23, 65, 40, 31, 4.5, 6.5, 32, 4.5, 4, 6400, 11500, 48.0, 86.5, 94.0, 449, 112, 535, 128]
      - ["20", square, 30, 71, 46, 35, 5.5, 8.5, 38, 4.5, 4, 9270, 15100, 92.7, 151, 127, 650, 151, 774, 218]
      - ["25", square, 37, 84, 57, 43, 6.6, 10.4, 47, 5.5, 4, 15400, 23200, 193, 290, 229, 1190, 273, 1420, 371]
      - ["30", square, 45, 98, 65, 50, 7.5, 13.5, 54, 6.6, 4, 21300, 31600, 320, 474, 364, 1900, 434, 2260, 680]
    options:
      - {option: lubricator, code: Q, means: built in, text: "Capillary plates that hold oil, for up to 80 °C", table: iko-lsagfl-plates}
  iko-lsag-plates:
    source: IKO Linear Motion general catalog (old edition), page D-36, Table 7
    values: {max_temperature: 80}
    columns: {nut_length: mm}
    rows:
      - ["5", 24]
      - ["6", 27]
      - ["8", 33]
      - ["10", 38]
      - ["12", 43]
  iko-lsagl-plates:
    source: IKO Linear Motion general catalog (old edition), page D-36, Table 7
    values: {max_temperature: 80}
    columns: {nut_length: mm}
    rows:
      - ["5", 32]
      - ["6", 36]
      - ["8", 45]
      - ["10", 55]
      - ["12", 62]
  iko-lsagf-plates:
    source: IKO Linear Motion general catalog (old edition), page D-36, Table 7
    values: {max_temperature: 80}
    columns: {nut_length: mm, flange_setback: mm}
    rows:
      - ["5", 24, 7.3]
      - ["6", 27, 7.3]
      - ["8", 33, 9.2]
      - ["10", 38, 9.9]
      - ["12", 43, 10]
  iko-lsagfl-plates:
    source: IKO Linear Motion general catalog (old edition), page D-36, Table 7
    values: {max_temperature: 80}
    columns: {nut_length: mm, flange_setback: mm}
    rows:
      - ["5", 32, 7.3]
      - ["6", 36, 7.3]
      - ["8", 45, 9.2]
      - ["10", 55, 9.9]
      - ["12", 62, 10]
  iko-lsag-shafts:
    source: IKO CAT-1579E (2019), pages II-118, II-119 and II-123 to II-130
    then: [iko-lsag-options, iko-lsag-tubes, iko-lsag-seals, iko-lsag-runouts, iko-lsag-accuracy, scheme-iko, iko]
    values: {housing_fit: "J7 (transition) or H7 (clearance)",
      source_bending: "IKO CAT-1579E (2019), page II-118", source_torsion: "IKO CAT-1579E (2019), page II-118", source_twist: "IKO CAT-1579E (2019), page II-118"}
    columns: {shaft_diameter: mm, root_diameter: mm, shaft_mass: kg/m, Ix: mm⁴, Zx: mm³, Ip: mm⁴, Zp: mm³, max_length: mm, standard_lengths: mm, sideways_factor: "", sideways_static_factor: "", unusual: ""}
    rows:
      - ["2", 2, 1.2, 0.023, 0.60, 0.65, 1.4, 1.4, 100, [50, 100], 1.47, 1.73, [Ip]]
      - ["3", 3, 2.2, 0.054, 3.6, 2.5, 7.5, 5.0, 150, [100, 150], 1.47, 1.73, [Ip]]
      - ["4", 4, 3.2, 0.096, 12, 6.0, 24, 12, 200, [100, 150], 1.47, 1.73, null]
      - ["5", 5, 4.2, 0.149, 29, 12, 59, 24, 200, [100, 150], 1.47, 1.73, [Ip]]
      - ["6", 6, 5.2, 0.217, 61, 21, 120, 41, 300, [150, 200], 1.47, 1.73, null]
      - ["8", 8, 7, 0.39, 190, 49, 390, 98, 500, [150, 200, 250], 1.47, 1.73, null]
      - ["10", 10, 8.9, 0.605, 470, 95, 960, 190, 600, [200, 300], 1.47, 1.73, null]
      - ["12", 12, 10.9, 0.875, 990, 170, 2010, 330, 800, [200, 300, 400], 1.47, 1.73, null]
      - ["15", 13.6, 11.6, 1.11, 1580, 240, 3260, 480, 1000, [200, 300, 400], 1.13, 1.19, [Ip]]
      - ["20", 18.2, 15.7, 2.02, 5100, 570, 10500, 1150, 1000, [300, 400, 500, 600], 1.13, 1.19, null]
      - ["25", 22.6, 19.4, 3.1, 12000, 1080, 24800, 2200, 1200, [300, 400, 500, 600, 800], 1.13, 1.19, [Ip]]
      - ["30", 27.2, 23.5, 4.5, 25300, 1890, 52200, 3840, 1200, [400, 500, 600, 700, 1100], 1.13, 1.19, [Ip]]
      # The discontinued sizes, from the old edition.
      - ["40", 37.2, 33.5, 8.08, 91000, 4930, null, null, 1200, null, 1.13, 1.19, null]
      - ["50", 46.6, 42.0, 13.2, 223000, 9660, null, null, 1200, null, 1.13, 1.19, null]
    options:
      - {option: tube, code: T, means: thick, text: Hollow shaft, table: iko-lsag-tube-lengths}
    marks:
      - {rows: ["6"], columns: [shaft_mass], status: corrected, reason: "IKO's mass is too low for its section. The section's is used."}
  iko-lsag-options:
    source: IKO CAT-1579E (2019), pages II-111 and II-115
    values: {not_listed: [Q+grease, interchange+BS, interchange+RE, interchange+S, interchange+grease]}
    columns: {without: "", not_listed: ""}
    rows:
      - ["2", [BS, RE, grease, N, OH, Q, S], [T1, interchange]]
      - [3 4, [BS, RE, grease, N, Q, S], [T1, interchange]]
      - [5 6 8 10 12, null, [T0]]
      - ["15", [Q], [T0]]
      - [20 25 30, [BS, RE, grease, Q], [T0]]
      - [40 50, [BS, RE, grease, Q, S], null]
  iko-lsag-tubes:
    source: IKO CAT-1579E (2019), pages II-119 and II-123 to II-130
    columns: {bore: mm, hollow_mass: kg/m, hollow_Ix: mm⁴, hollow_Zx: mm³, hollow_Ip: mm⁴, hollow_Zp: mm³}
    rows:
      - ["4", 1.5, 0.082, 12, 6.0, 24, 12]
      - ["5", 2, 0.124, 28, 11, 58, 23]
      - ["6", 2, 0.193, 60, 20, 120, 41]
      - ["8", 3, 0.33, 190, 47, 380, 96]
      - ["10", 4, 0.51, 460, 93, 940, 190]
      - ["12", 6, 0.66, 920, 160, 1880, 310]
    marks:
      - {rows: ["6"], columns: [hollow_mass], status: corrected, reason: "IKO's mass is too low for its section. The section's is used."}
  iko-lsag-tube-lengths:
    source: IKO CAT-1579E (2019), page II-123
    columns: {max_length: mm}
    rows:
      - ["4", 150]
      - ["8", 400]
  iko-lsag-seals:
    source: IKO Linear Motion general catalog (old edition), page D-18
    columns: {note_seals: ""}
    rows: [[2 3 4, "The nut has no seals. Shield it from dirt."]]
  iko-lsag-runouts:
    source: IKO CAT-1579E (2019), pages II-112 and II-113
    columns: {runout_lengths: mm, runout: µm, runout_H: µm, runout_P: µm}
    rows:
      - [2 3 4 5 6 8, [200, 315, 400, 500], [72, 133, 185, 236], [46, 89, 126, 163], [26, 57, 82, 108]]
      - [10 12, [200, 315, 400, 500, 630, 800], [59, 83, 103, 123, 151, 190], [36, 54, 68, 82, 102, 130], [20, 32, 41, 51, 65, 85]]
      - [15 20, [200, 315, 400, 500, 630, 800, 1000], [56, 71, 83, 95, 112, 137, 170], [34, 45, 53, 62, 75, 92, 115], [18, 25, 31, 38, 46, 58, 75]]
      - [25 30, [200, 315, 400, 500, 630, 800, 1000, 1250], [53, 58, 70, 78, 88, 103, 124, 151], [32, 39, 44, 50, 57, 68, 83, 102], [18, 21, 25, 29, 34, 42, 52, 65]]
  iko-lsag-accuracy:
    source: IKO CAT-1579E (2019), pages II-112 and II-113
    # Each list is the ordinary, the high and the precision grade.
    values: {groove_twist: [33, 13, 6]}
    columns: {end_runout: µm, journal_runout: µm, flange_runout: µm}
    rows:
      - [2 3 4 5 6 8, [22, 9, 6], [33, 14, 8], [27, 11, 8]]
      - [10 12, [22, 9, 6], [41, 17, 10], [33, 13, 9]]
      - [15 20, [27, 11, 8], [46, 19, 12], [33, 13, 9]]
      - [25 30, [33, 13, 9], [53, 22, 13], [39, 16, 11]]
  iko-lsag-discontinued:
    source: IKO Linear Motion general catalog (old edition), table of LSAG
    values: {shape: cylinder, discontinued: "The series now ends at size 30."}
    columns: {nut_diameter: mm, nut_length: mm, key_width: mm, keyway_depth: mm, key_length: mm, key_height: mm, housing_keyway_depth: mm, C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g}
    rows:
      - ["40", 60, 100, 10, 4.5, 55, 8, 3.7, 21300, 31600, 426, 632, 364, 1940, 434, 2310, 760]
      - ["50", 75, 100, 15, 5, 50, 10, 5.2, 28300, 36100, 707, 904, 389, 2300, 464, 2740, 1140]
    marks:
      - {columns: [housing_keyway_depth], status: assumed, reason: "The maker prints no depth for the housing's keyway. It clears the key by 0.2 mm."}
  iko-lsagf-discontinued:
    source: IKO Linear Motion general catalog (old edition), table of LSAGF
    values: {discontinued: "The series now ends at size 30. THK's SLF40 and NB's SSPF40 go into the same bore, but their bolt circle is 1 mm smaller."}
    columns: {shape: "", nut_diameter: mm, nut_length: mm, flange_diameter: mm, across_flats: mm, flange_thickness: mm, flange_setback: mm, bolt_circle: mm, hole: mm, holes: "", C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, sideways_M01: N·m, sideways_M02: N·m, nut_mass: g}
    rows:
      - ["40", square, 60, 100, 93, 73, 12, 14.6, 73, 9, 4, 21300, 31600, 426, 632, 364, 1940, 434, 2310, 962]
  iko-lsb:
    source: IKO CAT-1579E (2019), table of LSB
    values: {shape: block, groove_angles: [0, 180]}
    # The moments are TY, the weaker axis.
    columns: {series: "", material: "", nut_material: "", nut_diameter: mm, nut_length: mm, block_length: mm, block_width: mm, block_height: mm, axis_height: mm, holes: "", holes_across: mm, holes_along: mm, thread: "", thread_depth: mm, C: N, C0: N, CT: N·m, C0T: N·m, M01: N·m, M02: N·m, nut_mass: g, not_listed: ""}
    rows:
      - ["6", "6", hardened steel, hardened stainless steel, 12, 20, 12.5, 13, 7.9, 6, 2, 8, null, M2, 3, 675, 1090, 2.0, 3.3, 1.9, 11.4, 7.6, [T1]]
      - [6SL, "6", hardened stainless steel, hardened stainless steel, 12, 20, 12.5, 13, 7.9, 6, 2, 8, null, M2, 3, 540, 875, 1.6, 2.6, 1.5, 9.1, 7.6, [T, T1]]
      - ["8", "8", hardened steel, hardened stainless steel, 16, 25, 15.6, 18, 10.7, 8, 4, 12, 8, M3, 3, 1340, 1890, 5.4, 7.6, 3.9, 25.4, 18, null]
      - [8SL, "8", hardened stainless steel, hardened stainless steel, 16, 25, 15.6, 18, 10.7, 8, 4, 12, 8, M3, 3, 1070, 1510, 4.3, 6.1, 3.1, 20.3, 18, [T]]
      - ["10", "10", hardened steel, hardened stainless steel, 20, 31, 21.2, 21, 13.1, 10, 4, 15, 10, M3, 4, 1810, 2760, 9.1, 13.8, 7.6, 44.5, 34, null]
      - [10SL, "10", hardened stainless steel, hardened stainless steel, 20, 31, 21.2, 21, 13.1, 10, 4, 15, 10, M3, 4, 1450, 2200, 7.3, 11.0, 6.1, 35.6, 34, [T]]
      - ["13", "13", hardened steel, hardened steel, 26, 35, 22.4, 28, 16.3, 13, 4, 20, 15, M3, 5, 3330, 4290, 21.7, 27.9, 12.9, 80.8, 62, null]
      - ["16", "16", hardened steel, hardened steel, 32, 43, 28.8, 33, 19.8, 16, 4, 25, 20, M4, 6, 4980, 6490, 39.9, 51.9, 24.9, 148, 112, null]
      - ["20", "20", hardened steel, hardened steel, 40, 53, 37.3, 40, 24.2, 20, 4, 30, 25, M5, 10, 6670, 9080, 66.7, 90.8, 44.2, 251, 215, null]
      - ["25", "25", hardened steel, hardened steel, 50, 67, 41.8, 52, 31.5, 25, 4, 40, 30, M6, 12, 10500, 13400, 136, 175, 95.6, 566, 403, null]
    marks:
      - {columns: [block_height, block_length, nut_diameter], status: inferred, reason: "The block's height, body and holes are placed with no drawing. Check them against IKO's."}
  iko-lsb-shafts:
    source: IKO CAT-1579E (2019), pages II-135, II-137 and II-141
    then: [iko-lsb-tubes, iko-lsb-runouts, scheme-iko-block, iko]
    values: {groove_twist: [33, 13]}
    columns: {shaft_diameter: mm, root_diameter: mm, shaft_mass: kg/m, Ix: mm⁴, Zx: mm³, max_length: mm, standard_lengths: mm, sideways_factor: "", sideways_static_factor: ""}
    rows:
      - ["6", 6, 3.7, 0.212, 55, 19, 300, [150, 200], 0.84, 0.84]
      - ["8", 8, 5, 0.376, 170, 44, 500, [150, 200, 250], 0.84, 0.84]
      - ["10", 10, 6.9, 0.597, 440, 90, 600, [200, 300], 0.84, 0.84]
      - ["13", 13, 9, 1, 1220, 190, 800, [200, 300, 400], 0.84, 0.84]
      - ["16", 16, 11.4, 1.52, 2830, 360, 1000, [200, 300, 400], 0.84, 0.84]
      - ["20", 20, 15, 2.4, 7110, 730, 1000, [300, 400, 500, 600], 0.84, 0.84]
      - ["25", 25, 19.3, 3.76, 17600, 1440, 1200, [300, 400, 500, 600, 800], 1, 1]
    options:
      - {option: tube, code: T, means: thick, text: Hollow shaft, table: iko-lsb-tube-lengths}
  iko-lsb-runouts:
    source: IKO CAT-1579E (2019), page II-135
    columns: {runout_lengths: mm, runout: µm, runout_H: µm}
    rows:
      - [6 8, [200, 315, 400, 500], [72, 133, 185, 236], [46, 89, 126, 163]]
      - [10 13, [200, 315, 400, 500, 630, 800], [59, 83, 103, 123, 151, 190], [36, 54, 68, 82, 102, 130]]
      - [16 20, [200, 315, 400, 500, 630, 800, 1000], [56, 71, 83, 95, 112, 137, 170], [34, 45, 53, 62, 75, 92, 115]]
      - ["25", [200, 315, 400, 500, 630, 800, 1000, 1250], [53, 58, 70, 78, 88, 103, 124, 151], [32, 39, 44, 50, 57, 68, 83, 102]]
  iko-lsb-tubes:
    source: IKO CAT-1579E (2019), table of LSB
    columns: {bore: mm, hollow_mass: kg/m, hollow_Ix: mm⁴, hollow_Zx: mm³}
    rows:
      - ["6", 2, 0.188, 54, 19]
      - ["8", 3, 0.321, 170, 43]
      - ["10", 4, 0.498, 420, 87]
      - ["13", 6, 0.779, 1160, 180]
      - ["16", 8, 1.13, 2630, 340]
      - ["20", 10, 1.78, 6620, 680]
      - ["25", 15, 2.37, 15100, 1230]
  iko-lsb-tube-lengths:
    source: IKO CAT-1579E (2019), page II-141
    columns: {max_length: mm}
    rows:
      - ["8", 400]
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
