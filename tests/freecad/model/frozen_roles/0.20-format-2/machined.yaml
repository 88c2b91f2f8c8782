# Units: mm, m/s², °, mm/s, rpm, rad/s², s, 1/min, °C, N/mm, MPa, N, N·m, kg, kg·m², h, km, °/m, Hz
format: 1
part: SSP25A-1-600
moving: nuts
nuts: [300]
stroke: 100
supports:
- {name: Support at BearingA, at: 20, type: simple}
- {name: Support at BearingB, at: 580, type: simple}
masses:
- name: Mass of Housing with seat
  acts_on: nuts
  at: 300.003635
  mass: 1.212747
  offset: [0, -0.072585]
  inertia: 0.0010170557028158734
sections:
- {name: Journal, from: 0, to: 10, diameter: 20, fillet: 0.5}
- {name: Tapped, from: 590, to: 600, bore: 8}
gravity: [3.5460493974, -4.9749502145, -7.6753829895]
nut_model: elastic
