format: 1
tables:
  thk-ball:
    source: THK General Catalog 511 (undated), ball splines
    values: {maker: THK, kind: ball, material: hardened steel, max_temperature: 80, replaceable: true,
      rated_distance: 50, band_speeds: [250, 1000, 2000], band_factors: [1, 1.2, 1.5, 2, 3.5],
      contact_factors: [1, 0.81, 0.72, 0.66, 0.61], contact_when_touching: true,
      # THK also prints 3 to 6 for smooth running, and 5 to 8 for combined loads with vibration.
      # Our 3, 5 and 7 lie within all three. The first is left out here, or its 6 would be taken.
      static_safety_shaken: [4, 7], friction: 0.003,
      # Page A3-120 has 6 to 12 months. These are the shorter ones of page A3-124.
      regrease_distance: 100, regrease_months: [3, 6],
      light_preload_for: [overhang, moment, reversing], medium_preload_for: [impact, vibration, lone_moment],
      source_life: "THK General Catalog 511 (undated), Rated life",
      source_load_factor: "THK General Catalog 511 (undated), Load factor",
      source_contact_factor: "THK General Catalog 511 (undated), Contact factor",
      source_static_safety: "THK General Catalog 511 (undated), page A3-21",
      source_equivalent_load: "THK General Catalog 511 (undated), Equivalent load",
      source_bending: "THK General Catalog 511 (undated), Strength of the spline shaft",
      source_torsion: "THK General Catalog 511 (undated), Strength of the spline shaft",
      source_twist: "THK General Catalog 511 (undated), Strength of the spline shaft",
      source_deflection: "THK General Catalog 511 (undated), Deflection of the spline shaft",
      source_critical_speed: "THK General Catalog 511 (undated), Critical speed",
      source_preload: "THK General Catalog 511 (undated), Selecting a preload",
      housing_fit: "H7 (clearance) or J6 (transition)",
      note_lubrication: "A nut with seals comes filled with lithium soap grease No. 2; grease one without them before use. Regrease about every 100 km of travel.",
      note_handling: "Press the nut in with a jig, never by its seal. If it must come off the shaft, put it back with the matching marks in line, and without force.",
      note_shaft: "Never let the nut run onto the part of the shaft where the grooves run out."}
  scheme-thk-ball:
    source: THK General Catalog 511 (undated), model number coding of the ball splines
    values: {scheme: thk-ball,
      order_code: "[{nuts>1} ]{model}[ {cage}][ {seals}][ {preload}][ +{length}L][ {grade}][ {tube}]"}
    options:
      - {option: cage, code: "", text: Resin cage}
      - {option: cage, code: A, means: high temperature, text: "Metal cage, for up to 100 °C", values: {max_temperature: 100},
         assumed: "Over 80 °C THK asks for high-temperature seals too. Give it the temperature when you order."}
      - {option: seals, code: "", means: none, text: No seals}
      - {option: seals, code: UU, means: both ends, text: Rubber seals at both ends}
      - {option: seals, code: U, means: one end, text: A rubber seal at one end}
      - {option: seals, code: DD, means: both ends, text: Felt seals at both ends, not_with: [A]}
      - {option: seals, code: D, means: one end, text: A felt seal at one end, not_with: [A]}
      - {option: preload, code: "", text: Normal clearance}
      - {option: preload, code: CL, means: light, text: Light preload, needs: clearance_light}
      - {option: preload, code: CM, means: medium, text: Medium preload, needs: clearance_medium}
      - {option: grade, code: "", means: normal, text: Normal grade}
      - {option: grade, code: H, means: high, text: High grade, needs: max_length_H}
      - {option: grade, code: P, means: precision, text: Precision grade, needs: max_length_P}
      - {option: tube, code: "", text: Solid shaft}
      - {option: tube, code: K, means: thick, text: Thick-walled tube}
  thk-runouts:
    source: THK General Catalog 511 (undated), accuracy standards
    columns: {runout_lengths: mm, runout: µm, runout_H: µm, runout_P: µm}
    rows:
      - ["4", [200, 315], [72, 133], [46], [26]]
      - [5 6 8, [200, 315], [72, 133], [46, 89], [26]]
      - ["10", [200, 315, 400, 500], [59, 83, 103, 123], [36, 54, 68], [20, 32]]
      - [13 15 16 20, [200, 315, 400, 500, 630], [56, 71, 83, 95, 112], [34, 45, 53, 62], [18, 25, 31, 38]]
      - [25 30 32, [200, 315, 400, 500, 630, 800, 1000], [53, 58, 70, 78, 88, 103, 124], [32, 39, 44, 50, 57, 68, 83], [18, 21, 25, 29, 34, 42]]
      - [40 50, [200, 315, 400, 500, 630, 800, 1000, 1250, 1600], [53, 58, 63, 68, 74, 84, 97, 114, 139], [32, 36, 39, 43, 47, 54, 63, 76, 93], [16, 19, 21, 24, 27, 32, 38, 47]]
      - [60 70 80, [200, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500], [51, 55, 58, 61, 65, 71, 79, 90, 106, 128, 156], [30, 34, 36, 38, 41, 45, 51, 59, 70, 86], [16, 17, 19, 21, 23, 26, 30, 35, 43, 54]]
      - [85 100 120, [200, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3000], [51, 53, 55, 57, 60, 64, 69, 76, 86, 99, 117, 143], [30, 32, 34, 35, 37, 40, 43, 48, 55, 65, 78, 96], [16, 17, 17, 19, 20, 22, 24, 28, 33, 40, 49, 61]]
      - ["150", [500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3000], [46, 49, 53, 58, 63, 80, 100, 125, 150], [36, 39, 43, 48, 55, 65, 80, 100, 129], [19, 21, 24, 27, 32, 40, 50, 68, 84]]
  thk-accuracy:
    source: THK General Catalog 511 (undated), accuracy standards
    # Each list is the normal, the high and the precision grade.
    columns: {end_runout: µm, journal_runout: µm, flange_runout: µm}
    rows:
      - [4 5 6 8, [22, 9, 6], [33, 14, 8], [27, 11, 8]]
      - ["10", [22, 9, 6], [41, 17, 10], [33, 13, 9]]
      - ["13", [27, 11, 8], [46, 19, 12], [33, 13, 9]]
      - [15 16 20, [27, 11, 8], [46, 19, 12], [39, 16, 11]]
      - [25 30, [33, 13, 9], [53, 22, 13], [39, 16, 11]]
      - ["32", [33, 13, 9], [53, 22, 13], null]
      - [40 50, [39, 16, 11], [62, 25, 15], [46, 19, 13]]
      - [60 70 80, [46, 19, 13], [73, 29, 17], [54, 22, 15]]
      - ["85", [54, 22, 15], [86, 34, 20], [54, 22, 15]]
      - ["100", [54, 22, 15], [86, 34, 20], [63, 25, 18]]
      - ["120", [54, 22, 15], [86, 34, 20], null]
      - ["150", [63, 25, 18], [100, 40, 23], null]
