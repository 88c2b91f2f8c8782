# Units: mm, m/s², °, mm/s, rpm, rad/s², s, 1/min, °C, N/mm, MPa, N, N·m, kg, kg·m², h, km, °/m, Hz
format: 1
part: SSPF25A-1-600
moving: nuts
nuts: [300]
stroke: 100
supports:
- {name: Support at BearingA, at: 20, type: simple}
- {name: Support at BearingB, at: 580, type: simple}
masses:
- name: Mass of Body
  acts_on: nuts
  at: 298.512915
  mass: 6.987733
  offset: [86.276907, 0]
  inertia: 0.036284863948281405
gravity: [3.5460493974, -4.9749502145, -7.6753829895]
