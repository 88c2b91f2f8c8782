"""Machines made of bought parts, as their libraries draw them."""

import math

import Part
from FreeCAD import Vector

from SplineWorkbench import api

from ..machine import ALONG, ALU, BRONZE, PLASTIC, UPRIGHT, Machine, machine
from ..shapes import about, belt, bored, box, long_belt, pin, prism, races, ring, rod
from ..stock.assemblies import ASSEMBLY
from ..stock.axis import Axis


def eased(shape):
    return shape.makeChamfer(0.8, shape.Edges)


def toothed(pitch, count, bore, z, y=0):
    """A gear or a sprocket about z."""
    step = math.pi / count / 2
    polar = [(pitch / 2 + (2 if i % 4 < 2 else -2), i * step) for i in range(4 * count)]
    corners = [Vector(r * math.cos(a), y + r * math.sin(a), z[0]) for r, a in polar]
    disc = Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(Vector(0, 0, z[1] - z[0]))
    return disc.cut(rod(bore, z, y=y))


def lift(doc, **how):
    """Upright, with the load far out, so that the drive's line decides the result."""
    m = Axis(doc, gravity=UPRIGHT, **how).unloaded()
    m.add("Arm", box((30, 160), (-25, 25), (120, 140)), "nuts", ALU)
    m.add("Load", box((70, 170), (-50, 50), (140, 240)), "nuts")
    return m


def quill(doc, **how):
    """A level ram in two nuts. Its nose is from z = 440 on."""
    m = Machine(doc, "SSP20A-2-460", (130, 220), 80, moving="shaft", **how)
    m.add("Housing", bored((-32, 32), (-32, 32), (95, 255), 35), density=ALU)
    m.add("Tool plate", bored((-32, 32), (-32, 32), (440, 460), 20), "shaft", ALU)
    m.add("Gripper", box((-45, 45), (-45, 45), (460, 570)), "shaft")
    return m


@machine
def shielded_bearings_in_pieces(doc):
    m = Axis(doc).without_bearings()
    for z in (20, 580):
        unit = m.group("6004-2Z")
        shields = [ring(35, 27.4, about(z + side, 0.4)) for side in (-5.5, 5.5)]
        for shape in (*races(z), *shields, ring(32, 30, about(z + 3.5, 0.6))):
            m.add("SOLID", shape, "support", into=unit)
    return m


@machine
def pillow_units_with_collars(doc):
    """Each UCP204 is one solid with its long inner ring. The nut block is chamfered all over."""
    m = Axis(doc)
    m.plate()
    for z in (20, 580):
        m.add("Riser", eased(box((-65, 65), (-60, -33.3), about(z, 38))), density=ALU)
        foot = box((-63, 63), (-33.3, -18), about(z, 38))
        body = foot.fuse([rod(64, about(z, 24)), rod(29, about(z, 31))]).cut(rod(20, about(z, 40)))
        m.add("UCP204", body.removeSplitter(), "support")
    m.held_at(20, 580)
    m.add("Carriage", eased(bored((-30, 30), (-30, 30), about(150, 63), 35)), "nuts", ALU)
    m.add("Workpiece", eased(box((-70, 70), (30, 160), about(150, 140))), "nuts")
    return m


@machine
def flange_units_on_extrusions(doc):
    """Side plates with clearance holes stand on T-slot bars. The flange units are outside them."""
    m = Axis(doc)
    for x in (-70, 70):
        slots = [box(about(x, 8), y, (40, 560)) for y in ((-80, -70), (-50, -40))]
        m.add("4040", box(about(x, 40), (-80, -40), (40, 560)).cut(slots), density=ALU)
    for plate, unit in (((30, 40), (10, 30)), ((560, 570), (570, 590))):
        m.add("Side plate", bored((-90, 90), (-80, 45), plate, 21.5), density=ALU)
        m.add("KFL004", bored((-45, 45), (-22, 22), unit, 20), "support")
    m.held_at(20, 580)
    m.carriage()
    m.load()
    return m


@machine
def screw_with_bk_and_bf(doc):
    m = lift(doc)
    m.drive = x, _ = (-75, 0)
    screw = rod(16, (50, 560), x).fuse([rod(12, (-30, 50), x), rod(10, (560, 590), x)])
    m.add("SFU1605", screw.removeSplitter(), "drive")
    m.add("BK12", bored((-105, -45), (-60, 18), (20, 50), 28, m.drive))
    for z in (30, 40):
        m.add("7001", ring(28, 12, about(z, 8), x))
    m.add("Locknut", ring(19, 12, (10, 26), x))
    m.add("BF12", bored((-105, -45), (-60, 18), (560, 580), 26, m.drive))
    m.add("6000", ring(26, 10, (560, 568), x))
    m.add("Coupling", ring(30, 12, (-50, -15), x), density=ALU)
    m.add("NEMA23", box(about(x, 57), (-60, 28), (-120, -60)).fuse(rod(12, (-60, -35), x)))
    m.add("DSG16H", bored((-101, -30), (-20, 20), (130, 170), 28.5, m.drive), "nuts", ALU)
    m.add("Ball nut", ring(28, 16, (130, 170), x).fuse(ring(40, 16, (120, 130), x)), "nuts")
    return m


@machine
def open_belt_with_teeth(doc):
    """Only the two lengths that end at the carriage are drawn, each to its pulley."""
    m = lift(doc)
    m.drive = (-70, 0)
    m.add("Belt anchor", box((-80, -30), (-12, 12), (125, 175)), "nuts", ALU)
    for low, high in ((-40, 125), (175, 640)):
        teeth = [(-69 + i // 2 % 2, low + (i + 1) // 2 * 5) for i in range((high - low) * 2 // 5)]
        m.add("HTD5", prism([(-71, low), *teeth, (-71, high)], (-8, 8)), "drive", PLASTIC)
    for z in (-40, 640):
        m.add("Pulley", pin(38, (-10, 10), z, -90).fuse(pin(10, (-60, -10), z, -90)), density=ALU)
    return m


@machine
def chain_of_links(doc):
    """The lift hangs on a chain whose every link is a solid."""
    m = lift(doc)
    m.drive = (-70, 0)
    m.add("Chain anchor", box((-80, -30), (-12, 12), (150, 175)), "nuts", ALU)
    for z in range(175, 625, 25):
        m.add("Link", box((-74, -66), (-4, 4), (z, z + 25)), "drive")
    m.add("Sprocket", pin(40, (-3, 3), 620, -94).fuse(pin(12, (-60, -3), 620, -94)))
    return m


@machine
def counterweight_on_a_rope(doc):
    m = lift(doc)
    m.drive = (-55, 0)
    m.add("Eye", box((-65, -30), (-10, 10), (160, 180)), "nuts", ALU)
    m.add("Rope", rod(4, (180, 660), -55), "drive")
    m.add("Sheave", pin(46, (-5, 5), 660, -80).fuse(pin(12, (-60, -5), 660, -80)))
    m.add("Rope", rod(4, (560, 660), -105), "drive")
    m.add("Counterweight", rod(60, (420, 560), -105))
    return m


@machine
def dampers_switches_and_flag(doc):
    """At home the carriage presses a shock absorber, and its flag is in a slotted sensor."""
    m = Axis(doc).usual()
    m.add("Damper mount", bored((10, 40), (-60, -10), (60, 72), 12, (22, -22)), density=ALU)
    m.add("Shock absorber", rod(12, (40, 100), 22, -22).fuse(rod(5, (100, 118.5), 22, -22)))
    m.add("Flag", box((-21, -20), (-52, -30), (120, 140)), "nuts")
    slot = box((-22, -19), (-53, -40), (120, 140))
    m.add("EE-SX672", box((-30, -11), (-60, -44), (125, 135)).cut(slot), density=PLASTIC)
    return m


@machine
def bellows_on_both_sides(doc):
    m = Axis(doc).usual()
    for low, high in ((26, 118.5), (181.5, 574)):
        folds = [(22 + 5 * (i % 2), low + (high - low) * i / 16) for i in range(17)]
        outline = [*folds, *((r - 0.6, z) for r, z in reversed(folds))]
        bellows = prism(outline, (0, 1)).Faces[-2].revolve(Vector(), Vector(0, 0, 1), 360)
        m.add("Bellows", bellows, "ignored", PLASTIC)
    return m


@machine
def keyed_sprocket_overhung(doc):
    """A heavy keyed wheel outside the bearings meshes with a pinion on a motor."""
    m = Axis(doc, nuts=(200,), stroke=100)
    m.frame((20, 420))
    m.bearings(at=(20, 420))
    m.carriage()
    key = box((-3, 3), (10, 13), (560, 590))
    m.add("Gear", toothed(110, 20, 20, (550, 600)).cut(key), "shaft")
    m.add("Key", key, "shaft")
    m.add("Pinion", toothed(44, 8, 12, (560, 590), 78))
    m.add("Motor", rod(12, (560, 610), y=78).fuse(box((-30, 30), (48, 108), (610, 700))))
    m.add("Motor stand", box((-30, 30), (-60, 48), (610, 700)))
    return m


@machine
def gear_shifted_by_a_fork(doc):
    m = Axis(doc, stroke=120)
    m.frame()
    m.bearings()
    hub = ring(50, 35, (118.5, 150)).cut(ring(50, 44, (125, 135)))
    m.add("Sliding gear", toothed(110, 20, 35, (150, 181.5)).fuse(hub), "nuts")
    fork = bored((-30, 95), (-30, 30), (125.2, 134.8), 44.5).cut(box((-30, 0), (-30, 30), (0, 200)))
    m.add("Fork", fork.cut(rod(12, (0, 200), 80)), "drive", BRONZE)
    m.add("Shift rod", rod(12, (10, 590), 80), "guide")
    for z in (20, 580):
        m.add("Rod post", bored((65, 95), (-60, 15), about(z, 20), 12, (80, 0)))
    return m


@machine
def nut_in_a_bore_3_over(doc):
    m = Axis(doc)
    m.frame()
    m.bearings()
    m.nut_block("Carriage", 30, 38, about(150, 63))
    m.load()
    return m


@machine
def flanged_nut_in_sheet_metal(doc):
    m = Machine(doc, "SSPF16A-1-450", (120,), 220)
    m.bed("Base", 70, -45)
    m.in_posts("SK16", (8, 442), 16, 16, -45)
    web = bored((-35, 35), (-35, 40), (102, 105), 33)
    m.add("Bracket", web.fuse(box((-35, 35), (37, 40), (105, 180))).removeSplitter(), "nuts")
    m.add("Camera", box((-45, 45), (43, 130), (105, 180)), "nuts")
    for x in (-25, 25):
        m.add("Washer", pin(10, (40, 43), 140, x), "nuts")
    return m


@machine
def two_carriages(doc):
    m = Machine(doc, "SSP20A-2-700", (110, 330), 240)
    m.bed("Base", 90, -45)
    m.in_posts("SK20", (10, 690), 20, 20, -45)
    for z in m.nuts:
        m.nut_block("Carriage", 30, 35, about(z, 63))
        m.add("Jaw", box((-50, 50), (30, 130), about(z, 100)), "nuts")
    return m


@machine
def stroke_left_at_zero(doc):
    m = lift(doc, stroke=0)
    m.drive = (-70, 0)
    m.add("Nut holder", bored((-92, -30), (-22, 22), (125, 175), 16, m.drive), "nuts", BRONZE)
    m.add("Tr16x4", rod(16, (0, 600), *m.drive), "drive")
    for z in (20, 580):
        m.add("Screw post", bored((-95, -45), (-60, 20), about(z, 20), 16, m.drive))
    return m


@machine
def drawn_at_the_far_end(doc):
    """The carriage stands against the stop collar that ends its stroke."""
    m = Axis(doc, stroke=380).usual()
    m.add("Stop", ring(34, 20, (561.5, 574)), "shaft")
    m.run_to(380)
    return m


@machine
def quill_with_moving_left_alone(doc):
    m = quill(doc)
    m.settings(Moving="nuts")
    return m


@machine
def press_with_a_gas_spring(doc):
    m = Machine(doc, "SSP20A-2-460", (130, 220), 80, moving="shaft", gravity=ALONG)
    m.drive = (-70, 0)
    m.add("Housing", bored((-90, 32), (-32, 32), (95, 255), 35), density=ALU)
    m.add("Yoke", bored((-90, 130), (-25, 25), (440, 460), 20), "shaft", ALU)
    m.add("Tool", rod(80, (460, 580), 90), "shaft")
    spring = rod(22, (255, 350), -70).fuse(rod(10, (350, 440), -70))
    m.add("Gas spring", spring, "drive")
    return m


@machine
def turning_quill_with_a_belt(doc):
    """A pulley on the shaft's tail is turned by a motor that rides on a bearing beside it."""
    m = quill(doc)
    m.stroke = 75  # at 78 mm the bearing reaches the housing
    m.settings(Stroke=m.stroke)
    m.add("Pulley", ring(40, 20, (0, 12)), "shaft", ALU)
    m.add("Belt", belt((2, 10), 40, 90), "shaft", PLASTIC)
    m.add("6004", ring(42, 20, (13, 17)), "shaft")
    m.add("Motor plate", bored((-30, 30), (-30, 120), (13, 17), 42), "shaft", ALU)
    m.add("Motor", rod(40, (0, 13), y=90).fuse(rod(56, (17, 90), y=90)), "shaft")
    return m


@machine
def assembly_all_grounded(doc):
    m = Axis(doc, home=ASSEMBLY).usual()
    doc.recompute()
    for obj in (m.shaft, *(piece.obj for piece in m.pieces)):
        m.joint("Ground", obj)
    return m


@machine
def assembly_payload_grounded(doc):
    """The payload was inserted first, which grounds it."""
    m = Axis(doc, home=ASSEMBLY).unloaded()
    load = m.load()
    doc.recompute()
    m.joint("Ground", load)
    m.joint("Ground", m.base)
    return m


@machine
def assembly_payload_placed_from_the_base(doc):
    """A Distance joint to the base parks the payload."""
    m = Axis(doc, home=ASSEMBLY)
    m.frame()
    m.bearings()
    slide, load = m.carriage(), m.load()
    doc.recompute()
    m.joint("Ground", m.base)
    m.joint("Ground", m.shaft)
    m.joint("Fixed", api.nuts(m.shaft)[0], slide, (0, 0, 150))
    m.joint("Distance", m.base, load, (0, 30, 150))
    return m


@machine
def assembly_with_a_screw_joint(doc):
    m = lift(doc, home=ASSEMBLY)
    m.drive = (-70, 0)
    holder = m.add("Holder", bored((-92, -30), (-22, 22), (125, 175), 20, m.drive), "nuts")
    screw = m.add("Spindle", rod(16, (0, 600), *m.drive), "drive")
    doc.recompute()
    m.joint("Ground", m.base)
    m.joint("Ground", m.shaft)
    m.joint("Revolute", m.base, screw, (*m.drive, 0))
    m.joint("Screw", holder, screw, (*m.drive, 150))
    return m


@machine
def belt_with_a_tensioner(doc):
    """The belt's idler is in a fork that a bolt pulls. A roller presses on the free strand."""
    m = lift(doc)
    m.drive = (-60, 0)
    strap = long_belt(-81, (-8, 8), (-40, 640), 40)
    m.add("Belt", strap, "drive", PLASTIC)
    m.add("Clamp", box((-70, -30), (-15, 15), (125, 175)).cut(strap), "nuts", ALU)
    m.add("Pulley", pin(40, (-10, 10), -40, -81).fuse(pin(10, (-60, -10), -40, -81)), density=ALU)
    m.add("Idler", pin(40, (-10, 10), 640, -81), density=ALU)
    m.add("Fork", box((-91, -71), (-16, 16), (630, 680)).cut(box((-91, -71), (-10, 10), (0, 670))))
    m.add("Bolt", rod(6, (680, 700), -81))
    m.add("Angle", box((-96, -66), (-60, 15), (700, 706)))
    m.add("Roller", pin(20, (-60, 10), 150, -113))
    return m


@machine
def block_nut_under_a_plate(doc):
    m = Machine(doc, "SPA10-1-300", (60,), 170)
    nut = m.bounds(api.nuts(m.shaft)[0])
    m.bed("Base", 70, -45)
    m.in_posts("SK10", (5, 295), 10, 10, -45)
    m.add("Plate", box((-50, 50), (nut.YMax, nut.YMax + 10), about(60, 50)), "nuts", ALU)
    m.add("Load", box((-50, 50), (nut.YMax + 10, 60), about(60, 50)), "nuts")
    return m
