"""A model of every ball in a nut, on a shaft that bends in one plane. No physical test backs it.

Four rows of balls bear on the shaft at 45°: two above it and two below. Each row is cut into
slices. A slice is a Hertz contact, which pushes as its squeeze to the power 1.5 and can lift off.
Each nut is a rigid sleeve, which sits in a rigid housing on two rings that have a little play. The
shaft is a row of beam elements. The balance is the least of the total energy, by Newton's method.
The life follows Lundberg and Palmgren, summed over every slice. Units are mm and N.

The balls and their track are not printed, so they are worked back from the ratings C, C0 and M01.
"""

import math
from dataclasses import dataclass

import numpy as np

SLICES = 12
COSINE = math.cos(math.radians(45))
STATIC_FACTOR = 94.64  # ISO 14728-2: a ball of diameter D bears this times D² at the static rating
SEAT_STIFFNESS = 17_500  # N/mm of one ring, for each mm of the nut's length: an aluminium housing
RATED_KM, WEIBULL_SLOPE = 50, 10 / 9


@dataclass(frozen=True)
class Build:
    """What no catalog prints, and so is assumed."""

    give: float  # a contact's deflection over that of Hertz, since the nut's body gives too
    crown: float  # the relief at the track's ends, over a ball's deflection at the static rating
    preload: float  # from 0 at the loose end of the part's class to 1 at the tight end
    play: float  # of the nut in its housing, over the nut's diameter


TIGHT, USUAL, LOOSE = (
    Build(1.0, 0.0, 1.0, 0.0),
    Build(1.3, 0.25, 0.5, 2.5e-4),
    Build(1.6, 0.5, 0.0, 5e-4),
)


class Nut:
    """The rows of one nut. Loads and squeezes are of one row, along its contact normal."""

    def __init__(self, part, build=USUAL):
        ratings, nut = part.model.ratings, part.model.nut
        # Two rows carry a radial load. Together they have 50 km at C, so each alone has more.
        self.static_rating = ratings.C0 / (2 * COSINE)
        self.dynamic_rating = ratings.C / (2 * COSINE) * 2 ** (1 / (3 * WEIBULL_SLOPE))
        # Under M01 the end balls reach their static limit, and the load falls as x^1.5 toward the
        # middle. That moment is C0·track/7.
        track = 7000 * ratings.M01 / ratings.C0
        ball = self.static_rating / (STATIC_FACTOR * track)
        # Palmgren: a ball between two grooves gives 4.36e-4·Q^(2/3)/D^(1/3).
        at_rating = build.give * 4.36e-4 * STATIC_FACTOR ** (2 / 3) * ball
        self.stiffness = self.static_rating / SLICES / at_rating**1.5

        self.places = track * ((np.arange(SLICES) + 0.5) / SLICES - 0.5)
        into_the_crown = np.maximum(1 - (track / 2 - abs(self.places)) / (1.5 * ball), 0)
        tight, loose = sorted(part.model.preloads[part.preload])  # µm of clearance in rotation
        clearance = (loose + build.preload * (tight - loose)) / 1000
        self.gaps = clearance / 2 * COSINE + build.crown * at_rating * into_the_crown**2
        self.rings = np.array([-0.4, 0.4]) * nut.length
        self.ring_stiffness, self.ring_gap = (
            SEAT_STIFFNESS * nut.length,
            build.play * nut.diameter / 2,
        )

    def kilometres(self, loads):
        """The life under the slices' `loads`, (travels, sides, slices), at evenly spread travels.

        A spot of the nut's track always meets the same slice. A spot of the shaft meets them all.
        """
        cubes = ((loads * SLICES / self.dynamic_rating) ** 3).mean(axis=0)
        of_the_nut = (cubes**WEIBULL_SLOPE).mean(axis=1)
        of_the_shaft = cubes.mean(axis=1) ** WEIBULL_SLOPE
        risk = 2 * ((of_the_nut + of_the_shaft) / 2).sum()  # each side has two rows
        return RATED_KM * max(risk, 1e-30) ** (-1 / WEIBULL_SLOPE)


def beam_stiffness(z, rigidity, shear_rigidity):
    """For a deflection and a slope at each of the places `z`, with Timoshenko's shear."""
    matrix = np.zeros((2 * len(z), 2 * len(z)))
    for element, h in enumerate(np.diff(z)):
        s, ends = 12 * rigidity / (shear_rigidity * h * h), slice(2 * element, 2 * element + 4)
        pattern = np.array(
            [[12, 6, -12, 6], [6, 4 + s, -6, 2 - s], [-12, -6, 12, -6], [6, 2 - s, -6, 4 + s]]
        ) / (1 + s)
        matrix[ends, ends] += rigidity / h**3 * pattern * np.outer([1, h, 1, h], [1, h, 1, h])
    return matrix


def least_energy(stiffness, force, squeezes, gaps, rates, powers):
    """The force in each contact, rate·(squeeze − gap)^power, once everything is in balance."""

    def contacts(u):
        return np.maximum(squeezes @ u - gaps, 0.0)

    def unbalanced(u):
        return stiffness @ u + squeezes.T @ (rates * contacts(u) ** powers) - force

    u = np.zeros(len(force))
    for _ in range(200):
        pressed = contacts(u)
        # A contact that is open keeps a trace of stiffness, so that nothing floats in its play.
        tangent = rates * (np.where(pressed > 0, powers * pressed ** (powers - 1), 0) + 1e-7)
        step = -np.linalg.solve(
            stiffness + squeezes.T @ (tangent[:, None] * squeezes), unbalanced(u)
        )
        if abs(unbalanced(u)).max() < 1e-4 * abs(force).max():
            return rates * pressed**powers
        while unbalanced(u + step) @ step > 0:  # the energy has begun to rise again
            step *= 0.7
        u += step
    raise RuntimeError("The balls found no balance.")


def slice_loads(duty, nut, travel, factor=1.0):
    """The load on each slice of a row, (nuts, sides, slices), under the duty's forces along y."""
    on_a_carriage, count = duty.moving == "nuts", len(duty.nuts)
    shift = travel if on_a_carriage else -travel
    centres = np.array([block.at for block in duty.nuts]) + shift
    on_shaft = [
        each.at
        for each in (*duty.supports, *duty.loads)
        if getattr(each, "acts_on", "shaft") == "shaft"
    ]
    z = np.unique([*np.add.outer(centres, nut.places).ravel(), *on_shaft])
    # The freedoms are pairs of a deflection and a slope: the shaft's, each sleeve's, the housing's.
    size = 2 * (len(z) + count + 1)

    def deflection(pair, arm=0.0):
        row = np.zeros(size)
        row[2 * pair : 2 * pair + 2] = 1.0, arm
        return row

    def shaft(at):
        return deflection(abs(z - at).argmin())

    def housing(at):
        return deflection(len(z) + count, at - centres.mean())

    stiffness, force = np.zeros((size, size)), np.zeros(size)
    steel, inertia = duty.part.model.shaft.material, duty.part.section.Ix
    sheared = 0.9 * math.sqrt(4 * math.pi * inertia)  # of the round bar that is as stiff
    stiffness[: 2 * len(z), : 2 * len(z)] = beam_stiffness(z, steel.E * inertia, steel.G * sheared)
    for load in duty.loads:
        point = shaft(load.at) if load.acts_on == "shaft" else housing(load.at + shift)
        force += factor * load.force[1] * point

    # Each contact: its squeeze, its gap, its rate and its power. Two rows of balls act as one.
    balls, rings = [], []
    for index, centre in enumerate(centres):
        for side in (1, -1):
            for x, gap in zip(nut.places, nut.gaps, strict=True):
                approach = side * COSINE * (shaft(centre + x) - deflection(len(z) + index, x))
                balls.append((approach, gap, 2 * nut.stiffness, 1.5))
            for x in nut.rings:
                approach = side * (deflection(len(z) + index, x) - housing(centre + x))
                rings.append((approach, nut.ring_gap, nut.ring_stiffness, 1.0))
    squeezes, gaps, rates, powers = map(np.array, zip(*balls, *rings, strict=True))

    held = [] if on_a_carriage else [size - 2, size - 1]
    for support in duty.supports:
        first = shaft(support.at).argmax()
        held += [first, first + 1] if support.type == "fixed" else [first]
    free = np.setdiff1d(np.arange(size), held)
    forces = least_energy(
        stiffness[np.ix_(free, free)], force[free], squeezes[:, free], gaps, rates, powers
    )
    return forces[: len(balls)].reshape(count, 2, SLICES) / 2


def kilometres(duty, load_factor, build=USUAL, travels=4):
    """The life of the worst nut. The load factor raises the loads, but not the preload."""
    nut = Nut(duty.part, build)
    middles = duty.stroke * (np.arange(travels) + 0.5) / travels
    loads = np.array([slice_loads(duty, nut, travel, load_factor) for travel in middles])
    return min(nut.kilometres(loads[:, index]) for index in range(len(duty.nuts)))
