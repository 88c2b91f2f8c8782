format: 1
families:
  - {family: BNS, name: "BNS{size}", tables: [thk-bns-a, thk-screw-nuts-a]}
  - {family: BNS, name: "BNS{size}", tables: [thk-bns, thk-screw-nuts]}
  - {family: NS, name: "NS{size}", tables: [thk-ns-a, thk-screw-nuts-a]}
  - {family: NS, name: "NS{size}", tables: [thk-ns, thk-screw-nuts]}
tables:
  thk-bns-a:
    source: THK General Catalog (2006 edition), table of model BNS-A
    values: {shape: rotary, rolling: ball, contact_angle: 45}
    columns: {nut_diameter: mm, nut_length: mm, ring_diameter: mm, ring_width: mm, ring_setback: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, holes: "", pulley_circle: mm, pulley_thread: "", pulley_depth: mm, pulley_holes: "", bearing_C: kN, bearing_C0: kN, tail_diameter: mm, nut_inertia: kg·cm², unusual: "", C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, K1: 1/mm, nut_mass: kg}
    rows:
      - [0812A, 24, 25, 32, 10.5, 6, 44, 3, 38, 3.4, 4, 19, M2.6, 3, 4, 0.6, 0.2, 16, 0.03, [bearing_C0/C, bearing_C0], 1.5, 2.6, 2, 2.9, 5.9, 0.47, 0.08]
      - [1015A, 28, 33, 36, 10.5, 9, 48, 3, 42, 3.4, 4, 23, M3, 4, 4, 0.8, 0.3, 21, 0.08, [bearing_C0/C, bearing_C0], 2.7, 4.9, 3.9, 7.8, 15.7, 0.312, 0.13]
      - [1616A, 36, 50, 48, 21, 10, 64, 6, 56, 4.5, 6, 30, M4, 6, 6, 6.7, 6.4, 31, 0.44, null, 7.1, 12.6, 31.4, 34.3, 67.6, 0.19, 0.35]
      - [2020A, 43.5, 63, 56, 21, 12, 72, 6, 64, 4.5, 6, 36, M5, 8, 6, 7.4, 7.8, 35, 0.99, null, 10.2, 17.8, 56.8, 55.8, 118, 0.16, 0.51]
      - [2525A, 52, 71, 66, 25, 13, 86, 7, 75, 5.5, 6, 44, M5, 8, 6, 9.7, 10.6, 42, 2.2, null, 15.2, 25.8, 105, 103, 210, 0.13, 0.79]
      - [3232A, 63, 80, 78, 25, 17, 103, 8, 89, 6.6, 6, 54, M6, 10, 6, 10.5, 12.5, 52, 5.17, null, 20.5, 34, 180, 157, 290, 0.12, 1.25]
      - [4040A, 79.5, 100, 100, 33, 20, 130, 10, 113, 9, 6, 68, M6, 10, 6, 16.5, 20.7, 64, 16.1, null, 37.8, 60.5, 418, 377, 687, 0.088, 2.51]
    marks:
      - {rows: [0812A 1015A], columns: [bearing_C, bearing_C0], status: assumed, reason: "THK's figure is kept, on the safe side, though it is a tenth of the next size's."}
      - {rows: [1015A], columns: [C], status: assumed, reason: "THK's 2.7 kN is kept, on the safe side, though its like nuts have 2.8."}
      - {columns: [holes, pulley_holes], status: inferred, reason: "The hole count is read from loose labels of the maker's drawing."}
  thk-bns:
    source: THK General Catalog (2006 edition), table of model BNS
    values: {shape: rotary, rolling: ball, contact_angle: 30}
    columns: {nut_diameter: mm, nut_length: mm, ring_diameter: mm, ring_width: mm, ring_setback: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, holes: "", pulley_circle: mm, pulley_thread: "", pulley_depth: mm, pulley_holes: "", bearing_C: kN, bearing_C0: kN, nut_inertia: kg·cm², C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, K1: 1/mm, nut_mass: kg}
    rows:
      - ["1616", 39.5, 50, 52, 37, 10, 68, 5, 60, 4.5, 6, 32, M5, 8, 6, 12.7, 11.8, 0.52, 7.1, 12.6, 31.4, 34.3, 67.6, 0.19, 0.51]
      - ["2020", 43.5, 63, 56, 48, 12, 72, 6, 64, 4.5, 6, 36, M5, 8, 6, 16.2, 15.5, 0.87, 10.2, 17.8, 56.8, 55.8, 118, 0.16, 0.7]
      - ["2525", 53, 71, 62, 55, 13, 78, 6, 70, 4.5, 6, 45, M6, 8, 6, 17.6, 18, 1.72, 15.2, 25.8, 105, 103, 210, 0.13, 0.93]
      - ["3232", 65.5, 80, 80, 60, 17, 105, 9, 91, 6.6, 6, 55, M6, 10, 6, 20.1, 24, 5.61, 20.5, 34, 180, 157, 290, 0.12, 1.8]
      - ["4040", 79.5, 100, 100, 74, 23, 130, 11, 113, 9, 6, 68, M6, 10, 6, 37.2, 42.5, 14.7, 37.8, 60.5, 418, 377, 687, 0.088, 3.9]
      - ["5050", 99.5, 125, 120, 97, 25, 156, 12, 136, 11, 6, 85, M10, 15, 6, 41.6, 54.1, 62.5, 60.9, 94.5, 842, 768, 1340, 0.071, 6.7]
    marks:
      - {columns: [holes, pulley_holes], status: inferred, reason: "The hole count is read from loose labels of the maker's drawing."}
  thk-ns-a:
    source: THK General Catalog (2006 edition), table of model NS-A
    values: {shape: flange}
    columns: {nut_diameter: mm, nut_length: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, counterbore: mm, counterbore_depth: mm, oil_from_flange: mm, holes: "", oil_hole: mm, C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, K1: 1/mm, nut_mass: kg}
    rows:
      - [0812A, 16, 25, 32, 5, 24, 3.4, 6.5, 3.3, 7.5, 4, 1.5, 1.5, 2.6, 2, 2.9, 5.9, 0.47, 0.04]
      - [1015A, 21, 33, 42, 6, 32, 4.5, 8, 4.4, 10.5, 4, 1.5, 2.8, 4.9, 3.9, 7.8, 15.7, 0.312, 0.09]
      - [1616A, 31, 50, 51, 7, 40, 4.5, 8, 4.4, 18, 4, 2, 7.1, 12.6, 31.4, 34.3, 67.6, 0.19, 0.23]
      - [2020A, 35, 63, 58, 9, 45, 5.5, 9.5, 5.4, 22.5, 4, 2, 10.2, 17.8, 56.8, 55.8, 118, 0.16, 0.33]
      - [2525A, 42, 71, 65, 9, 52, 5.5, 9.5, 5.4, 26.5, 4, 3, 15.2, 25.8, 105, 103, 210, 0.13, 0.45]
      - [3232A, 49, 80, 77, 10, 62, 6.6, 11, 6.5, 30, 4, 3, 20.5, 34, 180, 157, 290, 0.12, 0.58]
      - [4040A, 64, 100, 100, 14, 82, 9, 14, 8.6, 36, 4, 4, 37.8, 60.5, 418, 377, 687, 0.088, 1.46]
  thk-ns:
    source: THK General Catalog (2006 edition), table of model NS
    values: {shape: flange}
    columns: {nut_diameter: mm, nut_length: mm, flange_diameter: mm, flange_thickness: mm, bolt_circle: mm, hole: mm, counterbore: mm, counterbore_depth: mm, oil_from_flange: mm, holes: "", oil_hole: mm, C: kN, C0: kN, CT: N·m, C0T: N·m, M01: N·m, K1: 1/mm, nut_mass: kg}
    rows:
      - ["1616", 31, 50, 51, 7, 40, 4.5, 8, 4.4, 18, 4, 2, 7.1, 12.6, 31.4, 34.3, 67.6, 0.19, 0.23]
      - ["2020", 35, 63, 58, 9, 45, 5.5, 9.5, 5.4, 22.5, 4, 2, 10.2, 17.8, 56.9, 55.9, 118, 0.16, 0.33]
      - ["2525", 42, 71, 65, 9, 52, 5.5, 9.5, 5.4, 26.5, 4, 3, 15.2, 25.8, 105, 103, 210, 0.13, 0.45]
      - ["3232", 49, 80, 77, 10, 62, 6.6, 11, 6.5, 30, 4, 3, 20.5, 34, 180, 157, 290, 0.12, 0.58]
      - ["4040", 64, 100, 100, 14, 82, 9, 14, 8.6, 36, 4, 4, 37.8, 60.5, 419, 377, 687, 0.088, 1.46]
      - ["5050", 80, 125, 124, 16, 102, 11, 17.5, 11, 46.5, 4, 4, 60.9, 94.5, 842, 769, 1340, 0.071, 2.76]
  thk-screw-nuts-a:
    source: THK General Catalog (2006 edition), tables of models BNS-A and NS-A
    then: [thk-screw]
    values: {screw_contact_angle: 45}
    columns: {shaft_diameter: mm, bore: mm, hollow_only: "", root_diameter: mm, shaft_mass: kg/m, shaft_inertia: kg·cm², lead: mm, Ca: kN, C0a: kN, screw_rpm: rpm, screw_nut_diameter: mm, screw_nut_length: mm, screw_ring_diameter: mm, screw_ring_width: mm, screw_ring_setback: mm, screw_flange_diameter: mm, screw_flange_thickness: mm, screw_bolt_circle: mm, screw_hole: mm, screw_holes: "", screw_pulley_circle: mm, screw_pulley_thread: "", screw_pulley_depth: mm, screw_pulley_holes: "", screw_bearing_C: kN, screw_bearing_C0: kN, screw_nut_inertia: kg·cm², screw_nut_mass: kg, screw_tail_diameter: mm}
    rows:
      - [0812A, 8, null, null, 6.6, 0.35, 0.0000316, 12, 1.1, 1.8, 8333, 22, 28.5, 32, 10.5, 7, 44, 3, 38, 3.4, 4, 14.5, M2.6, 10, 4, 0.8, 0.5, 0.03, 0.08, 19]
      - [1015A, 10, null, null, 8.3, 0.52, 0.0000771, 15, 1.7, 2.7, 6666, 26, 34.5, 36, 10.5, 8, 48, 3, 42, 3.4, 4, 18, M3, 11.5, 4, 0.9, 0.7, 0.08, 0.15, 23]
      - [1616A, 16, 11, true, 13.7, 0.8, 0.000392, 16, 3.9, 7.2, 4204, 36, 40, 48, 21, 10, 64, 6, 56, 4.5, 6, 25, M4, 13.5, 4, 8.7, 10.5, 0.35, 0.31, 32]
      - [2020A, 20, 14, true, 17.5, 1.21, 0.000937, 20, 6.1, 12.3, 3373, 43.5, 48, 56, 21, 11, 72, 6, 64, 4.5, 6, 31, M5, 16.5, 4, 9.7, 13.4, 0.85, 0.54, 39]
      - [2525A, 25, 18, true, 22, 1.79, 0.0022, 25, 9.1, 19.3, 2692, 52, 58, 66, 25, 13, 86, 7, 75, 5.5, 6, 38, M6, 20, 4, 12.7, 18.2, 2.12, 0.88, 47]
      - [3232A, 32, 23, true, 28.3, 2.96, 0.00592, 32, 13, 29.8, 2105, 63, 72, 78, 25, 14, 103, 8, 89, 6.6, 6, 48, M6, 21, 4, 13.6, 22.3, 5.42, 1.39, 58]
      - [4040A, 40, 29, true, 35.2, 4.51, 0.0143, 40, 21.4, 49.7, 1676, 79.5, 88, 100, 33, 16.5, 130, 10, 113, 9, 6, 61, M8, 24.5, 4, 21.5, 36.8, 17.2, 3.16, 73]
    marks:
      - {rows: [1015A], columns: [shaft_mass], status: assumed, reason: "THK's mass is kept, though it is a tube's and no bore is printed. Ask THK if it matters."}
  thk-screw-nuts:
    source: THK General Catalog (2006 edition), tables of models BNS and NS
    then: [thk-screw]
    values: {screw_contact_angle: 60}
    columns: {shaft_diameter: mm, bore: mm, hollow_only: "", root_diameter: mm, shaft_mass: kg/m, shaft_inertia: kg·cm², lead: mm, Ca: kN, C0a: kN, screw_rpm: rpm, screw_nut_diameter: mm, screw_nut_length: mm, screw_ring_diameter: mm, screw_ring_width: mm, screw_ring_setback: mm, screw_flange_diameter: mm, screw_flange_thickness: mm, screw_bolt_circle: mm, screw_hole: mm, screw_holes: "", screw_pulley_circle: mm, screw_pulley_thread: "", screw_pulley_depth: mm, screw_pulley_holes: "", screw_bearing_C: kN, screw_bearing_C0: kN, screw_nut_inertia: kg·cm², screw_nut_mass: kg}
    rows:
      - ["1616", 16, 11, true, 13.7, 0.8, 0.000392, 16, 3.9, 7.2, 4204, 40, 43.5, 52, 27.5, 9, 68, 5, 60, 4.5, 6, 25, M4, 12, 4, 19.4, 19.2, 0.48, 0.38]
      - ["2020", 20, 14, true, 17.5, 1.21, 0.000937, 20, 6.1, 12.3, 3373, 50, 54, 62, 34, 11, 78, 6, 70, 4.5, 6, 31, M5, 16, 4, 26.8, 29.3, 1.44, 0.68]
      - ["2525", 25, 18, true, 22, 1.79, 0.0022, 25, 9.1, 19.3, 2692, 58, 65, 72, 43, 12.5, 92, 8, 81, 5.5, 6, 38, M6, 19, 4, 28.2, 33.3, 3.23, 1.1]
      - ["3232", 32, 23, true, 28.3, 2.96, 0.00592, 32, 13, 29.8, 2105, 66, 80, 80, 55, 14, 105, 9, 91, 6.6, 6, 48, M6, 19, 4, 30, 39, 6.74, 1.74]
      - ["4040", 40, 29, true, 35.2, 4.51, 0.0143, 40, 21.4, 49.7, 1676, 90, 98, 110, 68, 16.5, 140, 11, 123, 9, 6, 61, M8, 22, 4, 59.3, 74.1, 27.9, 3.95]
      - ["5050", 50, 36, true, 44.1, 7.16, 0.0352, 50, 31.8, 77.6, 1340, 100, 126, 120, 80, 25, 156, 12, 136, 11, 6, 75, M10, 28, 4, 62.2, 83, 58.2, 6.22]
  thk-screw:
    source: THK General Catalog (2006 edition), pages A-466, A-481, A-697 and B-410
    then: [thk-2006, thk-ball]
    values: {kind: screw, scheme: thk-screw, order_code: ["{model}[ +{length}L]", "[{nuts>1} ]{model}[ +{length}L]"], lead_grade: C5,
      screw_shape: rotary, screw_rolling: ball, groove_layout: paired, load_angle: 70, housing_fit: H7,
      source_screw_speed: "THK General Catalog (2006 edition), page A-697"}
    columns: {grooves: "", ball_circle: mm, loaded_rows: "", clearance: µm, max_length: mm, unusual: ""}
    rows:
      - [0812A, 4, 9.3, 2, [-6, -2], 400, null]
      - [1015A, 4, 11.5, 2, [-6, -2], 500, null]
      - [1616A 1616, 6, 17.8, 3, [-6, -2], 1000, null]
      - [2020A 2020, 6, 22.1, 3, [-6, -2], 1000, [C0T/CT]]
      - [2525A 2525, 6, 27.6, 3, [-10, -4], 1000, [C0T/CT]]
      - [3232A 3232, 6, 35.2, 3, [-10, -4], 1250, [C0T/CT]]
      - [4040A 4040, 6, 44.2, 3, [-16, -8], 1500, [C0T/CT]]
      - ["5050", 6, 55.2, 3, [-16, -8], 1500, [C0T/CT]]
    options:
      - {option: preload, code: "", means: light, text: "Light preload (CL), always"}
      - {option: grade, code: "", means: high, text: "High grade (H), always"}
    marks:
      - {columns: [K1], status: assumed, reason: "THK prints no K for this nut. It is the larger of LT's and C0 over the moment rating."}
      - {columns: [ball_circle], status: inferred, reason: "Taken from LT of the same size, whose ratings this nut shares."}
      - {columns: [groove_layout], status: assumed, reason: "The maker prints no profile. The grooves are fitted to its section."}
      - {columns: [max_length], status: assumed, reason: "THK's longest shaft is not in the source. It is LT's in the precision grade, on the safe side."}
      - {columns: [screw_rpm], status: inferred, reason: "It is THK's limit for precision ball screws: 70000 over the ball circle."}
      - {columns: [screw_holes, screw_pulley_holes], status: inferred, reason: "The hole count is read from loose labels of the maker's drawing."}
  thk-2006:
    source: THK General Catalog (2006 edition), pages A-458 to A-511
    # No newer table of the screw splines was found, so they keep that edition's rules.
    values: {static_safety: [1, 1.5], static_safety_shaken: [2.5, 7], regrease_months: null,
      old_edition: "THK's figures are from the 2006 edition of its catalog. Check them against the current one before you order.",
      source_life: "THK General Catalog (2006 edition), page A-465",
      source_load_factor: "THK General Catalog (2006 edition), page A-467, Table 6",
      source_contact_factor: "THK General Catalog (2006 edition), page A-467, Table 5",
      source_static_safety: "THK General Catalog (2006 edition), page A-9",
      source_equivalent_load: "THK General Catalog (2006 edition), page A-466",
      source_bending: "THK General Catalog (2006 edition), page A-458",
      source_torsion: "THK General Catalog (2006 edition), pages A-458 and A-459",
      source_twist: "THK General Catalog (2006 edition), page A-459",
      source_deflection: "THK General Catalog (2006 edition), page A-460, Table 1",
      source_critical_speed: "THK General Catalog (2006 edition), page A-462",
      source_preload: "THK General Catalog (2006 edition), page A-480, Table 11"}
