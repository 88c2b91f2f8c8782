"""A finite element model of an axis at rest, which shares no code or method with the product.

The shaft is a row of beam elements. Each node has five freedoms: x, its slope, y, its slope, and
the twist. A carriage is one more node. Supports, nuts and a guide are constraints between freedoms.
Units are mm, N and kg.
"""

import math

import numpy as np

STEP = 20  # the length of an element: every place in a duty must be a multiple of it
X, X_SLOPE, Y, Y_SLOPE, TWIST = range(5)
PLANES = ((X, X_SLOPE), (Y, Y_SLOPE))
STEEL = 2.06e5  # MPa

# An element's matrices for (w, θ) at its two ends, with the powers of its length taken out.
BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
MASS = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
PUSH = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
LENGTHS = np.outer([1, STEP, 1, STEP], [1, STEP, 1, STEP])


class Frame:
    """The duty's axis at travel 0. With `springs`, (arm, N/mm), each nut is two of them."""

    def __init__(self, duty, rigidity, torsional_rigidity, springs=None):
        self.duty, self.nodes = duty, round(duty.length / STEP) + 1
        self.size = 5 * (2 * self.nodes + 1)  # the spline, a guide rod, and the carriage
        self.stiffness, self.constraints = np.zeros((self.size, self.size)), []
        self.nuts = [block.at for block in duty.nuts]
        self.middle = float(np.mean(self.nuts))

        self._add_bending(self.stiffness, "spline", rigidity / STEP**3 * BENDING)
        for z in range(0, round(duty.length), STEP):
            twisting = self.freedom("spline", z + STEP, TWIST) - self.freedom("spline", z, TWIST)
            self._add_spring(twisting, torsional_rigidity / STEP)
        self._add_supports("spline")
        if duty.moving == "nuts":
            self.constraints.append(self.freedom("spline", duty.supports[0].at, TWIST))
        else:  # the nuts' housing stands still
            self.constraints += [self.freedom("carriage", 0, n) for n in range(5)]
        for z in self.nuts:
            self._add_nut(z, springs)
        self.guide_constraint = self._add_guide()

    def freedom(self, body, z, which):
        """A row that picks one freedom."""
        first = {"spline": 0, "rod": self.nodes, "carriage": 2 * self.nodes}[body]
        row = np.zeros(self.size)
        row[5 * (first + round(z / STEP)) + which] = 1
        return row

    def motion(self, acts_on, at, overhang=0.0, offset=(0.0, 0.0)):
        """Rows for the x, y, z and twist of a point on a rigid arm from the shaft or carriage."""
        body, z = ("spline", at) if acts_on == "shaft" else ("carriage", 0)
        arm = overhang if acts_on == "shaft" else at + overhang - self.middle
        x, x_slope, y, y_slope, twist = (self.freedom(body, z, n) for n in range(5))
        return np.array(
            [
                x + arm * x_slope - offset[1] * twist,
                y + arm * y_slope + offset[0] * twist,
                -offset[0] * x_slope - offset[1] * y_slope,
                twist,
            ]
        )

    def motion_of(self, item):
        return self.motion(item.acts_on, item.at, item.overhang, item.offset)

    def _add_bending(self, matrix, body, element, start=0, end=None):
        for z in range(round(start), round(self.duty.length if end is None else end), STEP):
            for plane in PLANES:
                ends = [self.freedom(body, at, n).argmax() for at in (z, z + STEP) for n in plane]
                matrix[np.ix_(ends, ends)] += element * LENGTHS

    def _add_spring(self, stretch, rate):
        self.stiffness += rate * np.outer(stretch, stretch)

    def _add_supports(self, body):
        for support in self.duty.supports:
            held = (X, X_SLOPE, Y, Y_SLOPE) if support.type == "fixed" else (X, Y)
            self.constraints += [self.freedom(body, support.at, n) for n in held]

    def _add_nut(self, z, springs):
        """A rigid nut is a pin, or a clamp if it is the only one.

        In a housing every nut holds the twist. On a carriage the first does, and the others have
        play, so that a torque on the shaft does not pass through the carriage.
        """
        slip = self.motion("shaft", z) - self.motion("nuts", z)
        if self.duty.moving == "shaft" or z == self.nuts[0]:
            self.constraints.append(slip[3])
        if springs:
            arm, rate = springs
            for at in (z - arm, z + arm):
                for stretch in (self.motion("shaft", at) - self.motion("nuts", at))[:2]:
                    self._add_spring(stretch, rate)
            return
        self.constraints += [slip[0], slip[1]]
        if len(self.nuts) == 1:
            for slope in (X_SLOPE, Y_SLOPE):
                tilt = self.freedom("spline", z, slope) - self.freedom("carriage", 0, slope)
                self.constraints.append(tilt)

    def _add_guide(self):
        """It holds what moves square to the plane of the two. Gives that constraint's index."""
        guide, duty = self.duty.guide, self.duty
        has_rod = bool(guide and guide.diameter)
        unused = (TWIST,) if has_rod else range(5)
        places = range(0, round(duty.length) + 1, STEP)
        self.constraints += [self.freedom("rod", z, n) for z in places for n in unused]
        if not guide:
            return None
        if has_rod:
            rigidity = STEEL * math.pi * guide.diameter**4 / 64
            self._add_bending(self.stiffness, "rod", rigidity / STEP**3 * BENDING)
            self._add_supports("rod")
            if duty.moving == "shaft":  # it slides in bushes beside the nuts
                held = (X, X_SLOPE, Y, Y_SLOPE) if len(self.nuts) == 1 else (X, Y)
                self.constraints += [self.freedom("rod", z, n) for z in self.nuts for n in held]
        joints = self.nuts if duty.moving == "nuts" else [duty.length]
        on_the_rod = np.mean([[self.freedom("rod", z, n) for n in (X, Y)] for z in joints], axis=0)
        moving = self.motion(duty.moving, float(np.mean(joints)), offset=guide.at)[:2]
        square = np.array([-guide.at[1], guide.at[0]]) / math.hypot(*guide.at)
        self.constraints.append(square @ (moving - on_the_rod))
        return len(self.constraints) - 1

    def solve(self):
        """The freedoms under the duty's point loads, and the force in each constraint."""
        force = np.zeros(self.size)
        for load in self.duty.loads:
            force += [*load.force, 1000 * load.moment[2]] @ self.motion_of(load)
        held, count = np.array(self.constraints), len(self.constraints)
        matrix = np.block([[self.stiffness, held.T], [held, np.zeros((count, count))]])
        found = np.linalg.solve(matrix, np.append(force, np.zeros(count)))
        return found[: self.size], found[self.size :]

    def deflection_at(self, load):
        """How far the point at which a load acts moves."""
        return np.linalg.norm(self.motion_of(load)[:3] @ self.solve()[0])

    def guides_force(self):
        return self.solve()[1][self.guide_constraint]

    def frequency(self, kg_per_mm, polar_inertia_per_mm):
        """The lowest in Hz, with the duty's masses."""
        mass = np.zeros_like(self.stiffness)
        self._add_bending(mass, "spline", kg_per_mm * STEP * MASS)
        for z in range(0, round(self.duty.length) + 1, STEP):
            twist = self.freedom("spline", z, TWIST)
            mass += polar_inertia_per_mm * STEP * np.outer(twist, twist)
        for each in self.duty.masses:
            rows = self.motion_of(each)
            mass += rows.T @ np.diag([each.mass] * 3 + [1e6 * each.inertia]) @ rows
        return math.sqrt(1000 / self._largest_root(mass)) / math.tau

    def buckling_load(self, load, held_at=None):
        """The push at the load's arm that buckles the axis. The shaft bears it up to `held_at`."""
        softening = np.zeros_like(self.stiffness)
        if load.acts_on == "shaft":
            self._add_bending(softening, "spline", PUSH / STEP, held_at, load.at)
        body, z = ("spline", load.at) if load.acts_on == "shaft" else ("carriage", 0)
        arm = load.overhang + (0 if load.acts_on == "shaft" else load.at - self.middle)
        for slope in (self.freedom(body, z, n) for n in (X_SLOPE, Y_SLOPE)):
            softening += arm * np.outer(slope, slope)  # a tilted arm's end sinks by arm·θ²/2
        return 1 / self._largest_root(softening)

    def _largest_root(self, other):
        """The largest λ for which other·u = λ·stiffness·u, among the motions that are allowed."""
        free = np.linalg.svd(np.array(self.constraints))[2][len(self.constraints) :].T
        root = np.linalg.inv(np.linalg.cholesky(free.T @ self.stiffness @ free))
        return np.linalg.eigvalsh(root @ free.T @ other @ free @ root.T)[-1]
