name: Transfer slide
layout: carriage
orientation: 15
stroke: 12 in
move_time: 0.8
dwell: 0.5
payload: {mass: 6, offset: 25, overhang: 10, inertia: 0.02}
force: 40
side_force: 2 kgf
torque: 1.5
require: {life: 5000 km, deflection: 0.3}
max_length: 900
vibration: light
temperature: 30
factors: {load: 1.6}
notes: [Greased every month]
maker: NB
shape: flange
max_nut_diameter: 90
