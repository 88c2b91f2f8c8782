# Units: mm, m/s², °, mm/s, rpm, rad/s², s, 1/min, °C, N/mm, MPa, N, N·m, kg, kg·m², h, km, °/m, Hz
format: 1
part: SSPF20-1-T1-415
moving: nuts
nuts: [55]
stroke: 304.8
supports:
- {name: Start bearing, at: 10, type: simple, torque: true}
- {name: End bearing, at: 404.8, type: simple}
loads:
- name: Working force
  acts_on: nuts
  at: 55
  offset: [25, 0]
  force: [0, 0, 40]
  overhang: 10
- name: Working torque
  acts_on: nuts
  at: 55
  moment: [0, 0, -1.5]
  overhang: 10
- name: Side force, twisting
  acts_on: nuts
  at: 55
  offset: [25, 0]
  force: [0, -19.6133, 0]
  overhang: 10
  case: twisting
- name: Side force, bending
  acts_on: nuts
  at: 55
  offset: [25, 0]
  force: [-6.435542, -18.527421, 0]
  overhang: 10
  case: bending
masses:
- name: Payload
  acts_on: nuts
  at: 55
  mass: 6
  offset: [25, 0]
  inertia: 0.02
  overhang: 10
gravity: [0, -9.475732, 2.539015]
cycle:
- {name: out, to: 304.8, dwell: 0.5}
- {name: back, to: 0, dwell: 0.5}
vibration: light
temperature: 30
factors: {load: 1.6}
require: {deflection: 0.3, life_distance: 5000}
name: Transfer slide
notes: [Greased every month]
move_time: 0.8
designed: true
