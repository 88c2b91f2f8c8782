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
- {name: Mass of Carriage, acts_on: nuts, at: 300, mass: 1.216899, inertia: 0.0010190528685117492}
gravity: [3.5460493974, -4.9749502145, -7.6753829895]
unread: ['Mass of Motor: it has no real density. Give it a material, a density or
    its mass.']
