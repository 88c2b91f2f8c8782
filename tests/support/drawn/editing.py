"""Ordinary edits to a machine that has been read, each of which keeps the truth up to date."""

from contextlib import suppress

from FreeCAD import Vector

from SplineWorkbench import api

from .grading import answer
from .machine import ALU, STEEL, Machine
from .shapes import about, bored, box, measure, moved, ring, rod, shift

_PLACES = (20, 580)
_MOTOR = 2 * STEEL


class Edited(Machine):
    """A carriage on two bearings, with a workpiece. Half of them have a guide rod too."""

    def __init__(self, doc, random):
        super().__init__(doc, "SSP20A-1-600", (150,), 300)
        self.random, self.log = random, []
        self.add("Base", box((-200, 200), (-75, -60), (-120, 720)))
        self.mounts = [self._mount(z) for z in _PLACES]
        self.has_rod = random.random() < 0.5
        slide = bored((-30, 100 if self.has_rod else 30), (-30, 30), about(150, 120), 35)
        if self.has_rod:
            slide = slide.cut(rod(16, about(150, 120), 70))
            self.rod = self.add("Rod", rod(16, (0, 600), 70), "guide")
            for z in _PLACES:
                self.add("Rod post", bored((55, 85), (-60, 15), about(z, 12), 16, (70, 0)))
        self.slide = self.add("Carriage", slide, "nuts", ALU)
        self.work = self.add("Workpiece", box((-50, 50), (30, 130), about(150, 100)), "nuts")
        self.spare = self.add("Workpiece B", box((-50, 50), (30, 260), about(150, 100)), "ignored")
        self.spare.Visibility = False
        self._note_supports()
        doc.recompute()
        api.detect(self.shaft)
        answer(self)
        if random.random() < 0.5:
            self.weigh()
        self.limit = 1.1 * api.check(self.duty())["deflection"].value
        self.settings(MaxDeflection=self.limit)
        doc.recompute()

    def edit(self):
        """Make one edit at random."""
        edit = self.random.choice(EDITS)
        self.log.append(edit.__name__)
        edit(self)
        self._note_supports()
        self.doc.recompute()

    def true_fault(self):
        """Why the machine as it is drawn must not pass; "" if it may."""
        if len(self.supports) < 2 or not self._has(self.slide):
            return "it has lost a bearing, a block or its carriage"
        model = api.read(self.duty()).part.model
        if model.shaft.diameter != 20 or model.nut.diameter < 33:
            return "the spline does not fit its bores"
        if any(abs(at - 150) > 50 for at in self.nuts):
            return "a nut is outside its carriage"
        carried = [piece.shape for piece in self.pieces if piece.does == "nuts"]
        blocks = [self.piece(block).shape for block, _ in self.mounts if self._has(block)]
        for travel in range(0, int(self.stroke) + 1, 10):
            for shape in (moved(each, shift(z=travel)) for each in carried):
                near = (each for each in blocks if each.BoundBox.intersect(shape.BoundBox))
                if any(shape.common(block).Volume > 2000 for block in near):
                    return f"it runs into a block at {travel} mm"
        # The reader's masses and places may be off by a few per cent.
        result = api.check(self.duty() | {"require": {"deflection": 1.05 * self.limit}})
        return "" if result.outcome == "pass" else f"it fails on {result.governing.name}"

    # The edits

    def grow(self):
        if self.work.TypeId == "Part::Feature":
            bounds = self.piece(self.work).shape.BoundBox
            top = 30 + (bounds.YMax - 30) * self.random.choice((1.08, 1.3, 2))
            self._keeping_its_density(box((-50, 50), (30, top), (bounds.ZMin, bounds.ZMax)))

    def drill(self):
        piece, hole = self.piece(self.work), rod(4, (0, 600), self.random.uniform(-40, 40), 60)
        cut = self.new("Part::Cut", "Drilled")
        cut.Base, cut.Tool = self.work, self.master("Drill", hole)
        self.work.Visibility = False
        self.work = piece.obj = cut
        piece.shape = piece.shape.cut(hole)

    def mirror(self):
        piece = self.piece(self.work)
        top = Vector(0, piece.shape.BoundBox.YMax, 0)
        image = self.new("Part::Mirroring", "Mirror")
        image.Source, image.Base, image.Normal = self.work, top, Vector(0, 1, 0)
        self.note_copy(image, piece.shape.mirror(top, Vector(0, 1, 0)), "nuts", piece.density)
        self.work = image

    def hide(self):
        self.random.choice([p.obj for p in self.pieces if p.role != "ignored"]).Visibility = False

    def show_the_variant(self):
        self.spare.Visibility = True
        self.piece(self.spare).does = "nuts"

    def replace(self):
        shape = self.piece(self.work).shape
        self._delete(self.work)
        self.work = self.add("Workpiece", shape, "nuts", self.random.choice((ALU, 11300, 19300)))

    def delete(self):
        parts = [self.slide, *(obj for mount in self.mounts for obj in mount)]
        parts += [self.rod] if self.has_rod else []
        if parts := [obj for obj in parts if self._has(obj)]:
            self._delete(self.random.choice(parts))

    def move_a_block(self):
        block, bearing = self.random.choice(self.mounts)
        by = self.random.choice((-90, -40, -12, 12, 70))
        for obj in (block, bearing) if self.random.random() < 0.7 else (block,):
            if self._has(obj):
                obj.Placement = shift(z=by) * obj.Placement
                self.piece(obj).shape = moved(self.piece(obj).shape, shift(z=by))

    def lengthen_the_stroke(self):
        self.stroke += self.random.choice((30, 80, 140))
        self.settings(Stroke=self.stroke)

    def weigh(self):
        """The workpiece is a motor, which weighs twice what its material says."""
        piece = self.piece(self.work)
        piece.density = _MOTOR
        mass = measure(piece.shape)[0] * piece.density / 1e9
        api.set_role(self.shaft, self.work, "carried", mass=mass)

    def apply_a_remedy(self):
        """It changes the spline and its inputs, and nothing that is drawn."""
        with suppress(api.InputError):
            if remedies := api.remedies(self.shaft):
                remedy = self.random.choice(remedies)
                self.log.append(f"  {remedy.description}")
                api.apply_remedy(self.shaft, remedy)
                duty = remedy.duty
                self.part, self.stroke, self.length = duty.part.number, duty.stroke, duty.length
                self.nuts = [nut.Position.Value for nut in api.nuts(self.shaft)]

    def accept_every_proposal(self):
        api.detect(self.shaft)
        for entry in api.roles(self.shaft):
            if entry.question and entry.proposed:
                self.log.append(f"  {entry.label}: {entry.proposed}")
                with suppress(api.InputError):
                    api.set_role(self.shaft, entry, entry.proposed)

    def read_again(self):
        api.detect(self.shaft)

    # What they share

    def _mount(self, z):
        block = self.add("Block", bored((-35, 35), (-60, 28), about(z, 12), 42), density=ALU)
        return block, self.add("6004", ring(42, 20, about(z, 12)), "support")

    def _has(self, obj):
        return any(piece.obj is obj for piece in self.pieces)

    def _delete(self, obj):
        self.pieces = [piece for piece in self.pieces if piece.obj is not obj]
        self.doc.removeObject(obj.Name)

    def _keeping_its_density(self, shape):
        """Redraw the workpiece. Its material in the model may be lighter than the truth."""
        piece = self.piece(self.work)
        true = piece.density
        piece.density = STEEL if true == _MOTOR else true
        self.redraw(self.work, shape)
        piece.density = true

    def _note_supports(self):
        """A bearing holds the shaft if it is on it, and in its block."""
        self.supports = []
        for mount in (mount for mount in self.mounts if all(map(self._has, mount))):
            block, bearing = (measure(self.piece(obj).shape)[1].z for obj in mount)
            if abs(block - bearing) < 6 and 0 <= bearing <= self.length:
                self.supports.append((bearing, "simple"))
        self.supports.sort()


EDITS = (
    Edited.grow,
    Edited.drill,
    Edited.mirror,
    Edited.replace,
    Edited.weigh,
    Edited.hide,
    Edited.show_the_variant,
    Edited.delete,
    Edited.move_a_block,
    Edited.lengthen_the_stroke,
    Edited.apply_a_remedy,
    Edited.apply_a_remedy,
    Edited.accept_every_proposal,
    Edited.accept_every_proposal,
    Edited.read_again,
)
