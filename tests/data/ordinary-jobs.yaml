# Ordinary jobs, typed as a designer first would. `shaft` is the range of diameters that is sensible
# for each, in mm. The ranges are model-labelled, and were written before the answers were known.
arm-3kg-stiff:
  shaft: [15, 42]
  job: {layout: quill, orientation: horizontal, stroke: 300, move_time: 0.6, dwell: 0.5, payload: {
      mass: 3, overhang: 50}, require: {life: 20000, deflection: 0.2}}
capper:
  shaft: [12, 40]
  job: {layout: quill, orientation: vertical, stroke: 100, move_time: 0.5, dwell: 0.5, rpm: 300, torque: 4,
    force: 150, payload: 2, require: {life: 20000}}
carriage-20kg:
  shaft: [16, 46]
  job: {layout: carriage, orientation: horizontal, stroke: 800, speed: 500, acceleration: 2, payload: 20,
    require: {life: 20000}}
carriage-5kg:
  shaft: [10, 27]
  job: {layout: carriage, orientation: horizontal, stroke: 500, move_time: 1, payload: 5}
incline-feed:
  shaft: [8, 23]
  job: {layout: quill, orientation: 45, stroke: 120, move_time: 0.5, dwell: 1, payload: {mass: 1.5,
      overhang: 40}, force: 40}
lift-up-20kg:
  shaft: [14, 38]
  job: {layout: quill, orientation: -90, stroke: 150, move_time: 1, dwell: 2, payload: 20}
press-2kN:
  shaft: [16, 40]
  job: {layout: quill, orientation: vertical, stroke: 100, move_time: 1, dwell: 1, force: 2000, payload: 5,
    require: {life: 20000}}
probe:
  shaft: [3, 8]
  job: {layout: quill, orientation: horizontal, stroke: 50, move_time: 0.3, dwell: 1, payload: 0.2}
pusher:
  shaft: [10, 27]
  job: {layout: quill, orientation: horizontal, stroke: 200, move_time: 0.5, dwell: 1, payload: 1,
    force: 100}
slitter:
  shaft: [18, 51]
  job: {layout: carriage, orientation: horizontal, stroke: 600, speed: 50, acceleration: 0.5, rpm: 600,
    torque: 20, side_force: 200, payload: 4, require: {life: 20000}}
vertical-carriage:
  shaft: [10, 27]
  job: {layout: carriage, orientation: vertical, stroke: 400, move_time: 1, dwell: 1, payload: {mass: 10,
      offset: 80}, require: {life: 20000}}
z-lift-2kg:
  shaft: [6, 17]
  job: {layout: quill, orientation: vertical, stroke: 150, move_time: 0.3, payload: 2}
z-lift-5kg-offset:
  shaft: [10, 27]
  job: {layout: quill, orientation: vertical, stroke: 200, move_time: 0.5, dwell: 0.5, payload: {mass: 5,
      offset: 30}, require: {life: 20000}}
ztheta-3kg-bare:
  shaft: [12, 34]
  job: {layout: quill, orientation: vertical, stroke: 150, move_time: 0.3, turn: 180, payload: 3}
ztheta-5kg-full:
  shaft: [14, 39]
  job: {layout: quill, orientation: vertical, stroke: 200, move_time: 0.4, dwell: 0.4, turn: 180, payload: {
      mass: 5, offset: 30, overhang: 60, inertia: 0.02}, require: {life: 20000}}
nozzle-z-theta:
  shaft: [4, 10]
  job: {layout: quill, orientation: vertical, stroke: 40, move_time: 0.1, dwell: 0.2, turn: 90, payload: 0.08}
pipette-z:
  shaft: [5, 13]
  job: {layout: quill, orientation: vertical, stroke: 120, move_time: 0.8, dwell: 2, payload: 0.5}
gripper-z-10kg:
  shaft: [13, 32]
  job: {layout: quill, orientation: vertical, stroke: 300, move_time: 0.8, dwell: 1, payload: 10}
palletiser-z:
  shaft: [25, 60]
  job: {layout: quill, orientation: vertical, stroke: 600, move_time: 1.5, dwell: 2, payload: 40, frame_acceleration: 2}
gantry-z:
  shaft: [13, 32]
  job: {layout: quill, orientation: vertical, stroke: 250, move_time: 0.5, payload: 3, frame_acceleration: 5}
screwdriver:
  shaft: [8, 25]
  job: {layout: quill, orientation: vertical, stroke: 80, move_time: 0.6, dwell: 1.5, rpm: 800, torque: 1.5,
    force: 50, payload: 0.6}
drill-spindle:
  shaft: [16, 40]
  job: {layout: quill, orientation: vertical, stroke: 120, speed: 40, acceleration: 0.5, dwell: 2,
    rpm: 1200, torque: 8, force: 600, payload: 2, spin_up: 0.5}
scara-10kg:
  shaft: [20, 50]
  job: {layout: quill, orientation: vertical, stroke: 300, move_time: 0.6, dwell: 0.6, turn: 360, payload: 10}
stopper:
  shaft: [6, 16]
  job: {layout: quill, orientation: -90, stroke: 30, move_time: 0.2, dwell: 3, payload: 0.3, side_force: 60}
loader-arm:
  shaft: [25, 60]
  job: {layout: quill, orientation: horizontal, stroke: 500, move_time: 1.2, dwell: 1, payload: 6}
labeller:
  shaft: [8, 20]
  job: {layout: quill, orientation: horizontal, stroke: 100, cycles_per_minute: 60, payload: 0.8}
camera-slide:
  shaft: [8, 20]
  job: {layout: carriage, orientation: horizontal, stroke: 300, move_time: 0.8, dwell: 0.5, payload: 1.5}
long-transfer:
  shaft: [25, 60]
  job: {layout: carriage, orientation: horizontal, stroke: 1200, speed: 1000, acceleration: 3, dwell: 1,
    payload: 15}
tray-lifter:
  shaft: [20, 50]
  job: {layout: carriage, orientation: vertical, stroke: 600, move_time: 2, dwell: 3, payload: {mass: 25,
      offset: 120}}
winder-traverse:
  shaft: [13, 32]
  job: {layout: carriage, orientation: horizontal, stroke: 250, speed: 100, acceleration: 1, rpm: 900,
    torque: 5, payload: 3}
sliding-gear:
  shaft: [20, 50]
  job: {layout: carriage, orientation: horizontal, stroke: 80, move_time: 1, dwell: 10, rpm: 400, torque: 60,
    side_force: 900, payload: 2}
