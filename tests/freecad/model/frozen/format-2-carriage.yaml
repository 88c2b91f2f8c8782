# Units: mm, m/s², °, mm/s, rpm, rad/s², s, 1/min, °C, N/mm, MPa, N, N·m, kg, kg·m², h, km, °/m, Hz
format: 1
part: SSP25A-2-800
moving: nuts
nuts: [150, 300]
stroke: 350
supports:
- {name: Left, at: 20, type: simple}
- {name: Right, at: 780, type: simple}
loads:
- name: Cut
  acts_on: nuts
  at: 260
  force: [0, -600, 0]
  moment: [0, 0, 2]
- name: Tool
  acts_on: nuts
  at: 185
  offset: [0, -0.045719]
  force: [20, 0, 0]
sections:
- {name: Journal, from: 0, to: 30, diameter: 20}
self_weight: false
cycles_per_minute: 10
unread: ['Housing with seat: it is near the axis and has no role. Run Read model.']
