# Units: mm, m/s², °, mm/s, rpm, rad/s², s, 1/min, °C, N/mm, MPa, N, N·m, kg, kg·m², h, km, °/m, Hz
format: 1
part: SSP25A-2-T1-600
moving: nuts
nuts: [150, 270]
stroke: 200
supports:
- {name: Support at Left bearing, at: 20, type: simple}
- {name: Support at Right bearing, at: 580, type: simple}
masses:
- {name: Mass of Nut housing, acts_on: nuts, at: 210, mass: 1.897861, inertia: 0.001995935246208891}
- name: Mass of Table
  acts_on: nuts
  at: 210
  mass: 1.4904
  offset: [80, 41]
  inertia: 0.006588064799999996
- name: Mass of Rail block
  acts_on: nuts
  at: 210
  mass: 0.788768
  offset: [160, 20.101911]
  inertia: 0.00021352018133333735
- name: Mass of Ball nut
  acts_on: nuts
  at: 210
  mass: 0.162766
  offset: [80, 0]
  inertia: 2.115958000000018e-05
- name: Mass of Ball nut bracket
  acts_on: nuts
  at: 210
  mass: 0.194859
  offset: [80, 10.059594]
  inertia: 9.651625934000528e-05
- name: Mass of Fixture
  acts_on: nuts
  at: 210
  mass: 6.7824
  offset: [80, 77]
  inertia: 0.010173600000000001
- name: Mass of Cap screw 1
  acts_on: nuts
  at: 125
  mass: 0.003699
  offset: [-22, 50]
  inertia: 3.4215750000001284e-08
- name: Mass of Cap screw 2
  acts_on: nuts
  at: 125
  mass: 0.003699
  offset: [22, 50]
  inertia: 3.4215750000001284e-08
- name: Mass of Cap screw 3
  acts_on: nuts
  at: 295
  mass: 0.003699
  offset: [-22, 50]
  inertia: 3.421574999999761e-08
- name: Mass of Cap screw 4
  acts_on: nuts
  at: 295
  mass: 0.003699
  offset: [22, 50]
  inertia: 3.421574999999761e-08
gravity: [0, -9.81, 0]
drive: [80, 0]
speed: 250
acceleration: 2
cycles_per_minute: 12
require: {life: 20000, deflection: 0.5}
guide:
  at: [160, 4]
