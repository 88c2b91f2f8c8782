# Units: mm, m/s², °, mm/s, rpm, rad/s², s, 1/min, °C, N/mm, MPa, N, N·m, kg, kg·m², h, km, °/m, Hz
format: 1
part: SSP25A-1-600
moving: nuts
nuts: [300]
stroke: 100
supports:
- {name: Support at BearingA, at: 20, type: fixed}
- {name: Support at BearingB, at: 580, type: simple}
loads:
- name: Push on Carriage
  acts_on: nuts
  at: 300
  offset: [30, 0]
  force: [80, 0, 0]
masses:
- {name: Mass of Carriage, acts_on: nuts, at: 300, mass: 0.97352, inertia: 0.0008152429647436296}
- name: Mass of Motor
  acts_on: nuts
  at: 300
  mass: 2.4
  offset: [0, 50]
  inertia: 0.0006399999999999998
- name: Mass of Bracket
  acts_on: nuts
  at: 300
  mass: 0.06912
  offset: [-40, 0]
  inertia: 1.151999999999999e-05
- name: Mass of Flag
  acts_on: nuts
  at: 300
  mass: 0.00096
  offset: [35, 0]
  inertia: 1.600000000000008e-08
gravity: [3.5460493974, -4.9749502145, -7.6753829895]
guide:
  at: [0, -60]
