"""A machine in a document, and the truth about it, which is kept apart from the document.

Everything is in the shaft's coordinates, with gravity along -y unless a machine says otherwise.

The truth keeps to the manual's conventions. A support is at the middle of its bore, and is simple
unless it is the only one. Of several guides, the farthest counts. A twin takes half of the load.
"""

from dataclasses import dataclass

import Part
from FreeCAD import Placement, Rotation, Vector

from SplineWorkbench import api
from SplineWorkbench.host.fields import set_value

from .shapes import about, bored, box, measure, moved, ring, shift

STEEL, ALU, BRONZE, PLASTIC = 7850, 2700, 8800, 1200
ACROSS, ALONG, UPRIGHT = (0, -9.81, 0), (0, 0, 9.81), (0, 0, -9.81)
SIDES = ("nuts", "shaft")
MACHINES = {}


def machine(build):
    """Register a function that draws a machine in the document that it is given."""
    MACHINES[build.__name__] = build
    return build


def turned(tilt, heading):
    """A place in the world. At a tilt of 0 the shaft points up; at 90 it lies, with its y up."""
    turn = Rotation(Vector(0, 0, 1), heading) * Rotation(Vector(1, 0, 0), tilt)
    return Placement(Vector(310, -140, 85), turn)


def in_world(container):
    """The placement of a Part or an Assembly through its parents; None is the document."""
    if container is None:
        return Placement()
    return in_world(container.getParentGeoFeatureGroup()) * container.Placement


@dataclass(eq=False)
class Piece:
    """One real part. `does` is its role or, if it is carried, the side that carries it."""

    obj: object
    shape: object
    does: str
    density: float = STEEL

    @property
    def role(self):
        return "carried" if self.does in SIDES else self.does


class Machine:
    """With a `place`, gravity is the world's. `home` is the type of a container for everything."""

    def __init__(
        self, doc, part, nuts, stroke, *, moving="nuts", gravity=ACROSS, place=None, home=None
    ):
        self.doc, self.part, self.nuts, self.stroke = doc, part, list(nuts), stroke
        self.moving, self.gravity, self.place = moving, gravity, place or Placement()
        self.pieces, self.supports, self.sections, self.joined = [], [], [], set()
        self.drive, self.travel, self.twin, self.home = (0, 0), 0, None, None
        self.motion = {}
        self.is_read = self.has_materials = True
        if home:
            self.home = self.group("Machine", home)
            self.home.Placement = self.place
        self.shaft = api.insert(part, self.home or doc, None if home else self.place)
        for nut, at in zip(api.nuts(self.shaft), nuts, strict=True):
            nut.Position = at
        self.settings(Moving=moving, Stroke=stroke)
        if place is None:
            self.settings(GravityAxes="shaft")
            api.sizing(self.shaft).Gravity = Vector(*gravity)
        else:
            self.gravity = tuple(place.Rotation.inverted().multVec(Vector(*UPRIGHT)))
        doc.recompute()
        bounds = self.bounds(self.shaft)
        self.length, self.diameter = round(bounds.ZLength, 3), round(bounds.XLength, 3)

    def bounds(self, member):
        """The box of the shaft or a nut."""
        shape = member.Shape.copy()
        shape.Placement = self.shaft.Placement.inverse() * member.Placement
        return shape.BoundBox

    def settings(self, **values):
        for name, value in values.items():
            set_value(api.sizing(self.shaft), name, value)

    def duty(self):
        """The true duty, at travel 0."""
        masses = []
        for piece in self.pieces:
            if piece.role == "carried":
                is_shared = self.twin and piece.does == "nuts"
                share, middle = (0.5, self.twin.Placement.Base.x / 2) if is_shared else (1, 0)
                volume, centre = measure(piece.shape)
                z = centre.z - self.travel * (piece.does == "nuts")
                at = min(max(z, 0), self.length)
                place = {"at": at, "overhang": z - at, "offset": [centre.x - middle, centre.y]}
                mass = share * volume * piece.density / 1e9
                masses.append({"acts_on": piece.does, "mass": mass, **place})
        duty = {
            "part": self.part,
            "moving": self.moving,
            "nuts": self.nuts,
            "stroke": self.stroke,
            "gravity": list(self.gravity),
            "drive": list(self.drive),
            "supports": [{"at": at, "type": kind} for at, kind in self.supports],
            "masses": masses,
            "sections": self.sections,
            **self.motion,
        }
        if guide := self.guide():
            duty["guide"] = guide
        if api.nuts(self.shaft)[-1].Role == "screw":
            duty |= {"nuts": self.nuts[:-1], "screw_nut": self.nuts[-1]}
        return duty

    def guide(self):
        """The guide that lies farthest from the spline. It is a rod if it is round."""
        shapes = [piece.shape for piece in self.pieces if piece.does == "guide"]
        shapes += [Part.getShape(self.twin)] if self.twin else []
        shape = max(
            shapes, key=lambda each: abs(complex(*tuple(each.BoundBox.Center)[:2])), default=None
        )
        if shape is None:
            return None
        bounds = shape.BoundBox
        is_round = shape.Volume < 0.8 * bounds.XLength * bounds.YLength * bounds.ZLength
        is_rod = is_round and abs(bounds.XLength - bounds.YLength) < 0.5
        at = {"at": [bounds.Center.x, bounds.Center.y]}
        return at | {"diameter": bounds.XLength} if is_rod else at

    # Drawing

    def add(self, label, shape, does="frame", density=STEEL, into=None):
        """Draw a plain solid, and note what it truly does."""
        obj = self.new("Part::Feature", label, into)
        obj.Shape = shape
        obj.Placement = self.within(obj.getParentGeoFeatureGroup())
        return self.note(obj, shape, does, density)

    def new(self, kind, label, into=None):
        obj = self.doc.addObject(kind, kind.replace("::", "__"))
        obj.Label = label
        if parent := into or self.home:
            parent.addObject(obj)
        return obj

    def group(self, label, kind="App::Part", into=None):
        group = self.new(kind, label, into)
        if kind == "Assembly::AssemblyObject":
            group.Type = "Assembly"
        return group

    def link(self, label, source, placement, into=None):
        link = self.new("App::Link", label, into)
        link.LinkedObject = source
        link.Placement = self.within(link.getParentGeoFeatureGroup()) * placement
        return link

    def master(self, label, shape, density=STEEL):
        """A hidden solid that is there only to be copied."""
        obj = self.add(label, shape, "ignored", density)
        obj.Visibility = False
        return obj

    def within(self, container):
        """The shaft's coordinates, as seen in a container."""
        return in_world(container).inverse() * self.place

    def note(self, obj, shape, does, density=STEEL):
        """Note what an object truly is, and give it its material."""
        self.pieces.append(Piece(obj, shape, does, density))
        self._give_material(self.pieces[-1])
        return obj

    def note_copy(self, obj, shape, does, density=STEEL):
        """The same for a Link, clone or array, whose material is its source's."""
        self.pieces.append(Piece(obj, shape, does, density))

    def _give_material(self, piece):
        obj = piece.obj
        if not self.has_materials:
            return
        if hasattr(obj, "ShapeMaterial"):
            card = obj.ShapeMaterial
            card.setPhysicalValue("Density", f"{piece.density} kg/m^3")
            obj.ShapeMaterial = card
            return
        if not hasattr(obj, "Mass"):  # FreeCAD 0.20 has no materials on solids
            obj.addProperty("App::PropertyString", "Mass")
        obj.Mass = f"{measure(piece.shape)[0] * piece.density / 1e9:.9f} kg"

    def piece(self, obj):
        (piece,) = (piece for piece in self.pieces if piece.obj == obj)
        return piece

    def redraw(self, obj, shape):
        """Give a plain solid another shape, and keep its placement."""
        piece, placement = self.piece(obj), obj.Placement
        to_own = placement.inverse() * self.within(obj.getParentGeoFeatureGroup())
        piece.shape, obj.Shape = shape, moved(shape, to_own)
        obj.Placement = placement
        self._give_material(piece)

    def run_to(self, travel):
        """Push the nuts along, with all that has been drawn on them."""
        self.travel = travel
        riding = [piece for piece in self.pieces if piece.does == "nuts"]
        for piece in riding:
            piece.shape = moved(piece.shape, shift(z=travel))
        for obj in (*api.nuts(self.shaft), *(piece.obj for piece in riding)):
            axes = self.within(obj.getParentGeoFeatureGroup())
            obj.Placement = axes * shift(z=travel) * axes.inverse() * obj.Placement

    def joint(self, kind, first, second=None, at=(0, 0, 0)):
        """A joint that holds as the parts stand. "Ground" takes one part."""
        import JointObject
        import UtilsAssembly

        self.joined |= {part.Name for part in (first, second) if part}
        joint = UtilsAssembly.getJointGroup(self.home).newObject("App::FeaturePython", "Joint")
        if kind == "Ground":
            JointObject.GroundedJoint(joint, first)
            return
        JointObject.Joint(joint, JointObject.JointTypes.index(kind))
        joint.Detach1 = joint.Detach2 = True
        for number, part in enumerate((first, second), 1):
            setattr(joint, f"Reference{number}", (self.home, [f"{part.Name}."] * 2))
            setattr(joint, f"Placement{number}", part.Placement.inverse() * shift(*at))

    # What many machines share

    def bed(self, label, half_width, top, beyond=0):
        """A plate under the whole shaft."""
        z = (-beyond, self.length + beyond)
        return self.add(label, box(about(0, 2 * half_width), (top - 12, top), z))

    def on_bearings(self, labels, at, size, floor):
        """Bearings of (bore, outside, width) in blocks. `labels` are a block's and a bearing's."""
        bore, outside, width = size
        half = outside / 2 + 6
        for z in at:
            block = bored((-half, half), (floor, half), about(z, width), outside)
            self.add(labels[0], block, density=ALU)
            self.add(labels[1], ring(outside, bore, about(z, width)), "support")
            self.supports.append((z, "simple"))

    def in_posts(self, label, at, bore, width, floor):
        """Plain posts that the shaft goes through."""
        for z in at:
            post = bored((-bore, bore), (floor, bore), about(z, width), bore)
            self.add(label, post, "support", ALU)
            self.supports.append((z, "simple"))

    def nut_block(self, label, half, bore, z, density=ALU):
        return self.add(label, bored((-half, half), (-half, half), z, bore), "nuts", density)
