# Units: mm, m/s², °, mm/s, rpm, rad/s², s, 1/min, °C, N/mm, MPa, N, N·m, kg, kg·m², h, km, °/m, Hz
format: 1
part: SSPF25A-3-T1-600
moving: shaft
nuts:
- {at: 260, count: 2}
- 400
stroke: 100
supports:
- {name: Guide, at: 150, type: fixed, torque: true}
loads:
- name: Push
  acts_on: shaft
  at: 590
  offset: [1, 2]
  force: [10, -100, 3]
  moment: [0.5, 0, 2]
  during: [back]
- name: Cable
  acts_on: shaft
  from: 0
  to: 600
  distributed: [0, -0.05]
masses:
- name: Gripper
  acts_on: shaft
  at: 600
  mass: 2
  offset: [50, 0]
  inertia: 0.002
  during: [out]
sections:
- {name: Neck, from: 570, to: 600, diameter: 18, bore: 4}
gravity: [0, -9.81, 0]
drive: [5, -7]
strong_direction: 0
speed: 250
acceleration: 2
rpm: 60
angular_acceleration: 30
cycles_per_minute: 5
cycle:
- {name: out, to: 100, speed: 100, turn: 90, dwell: 1, time: 2}
- {name: back, to: 0, acceleration: 1, rpm: 0, angular_acceleration: 10}
vibration: light
temperature: 30
factors: {load: 1.5, contact: 0.81, temperature: 1}
require: {life: 200, static_safety: 2, torque_safety: 4, deflection: 1, twist: none,
  life_distance: 10}
core_strength: 700
core_yield: 400
name: Quill
notes: [Greased]
nut_model: elastic
nut_stiffness: 100000
move_time: 3
drive_at: 0
