"""Every distance and ratio that decides a role, each with its reason. Distances are in mm.

They are ours, and are chosen for how designers draw. None comes from a maker or a standard.
"""

# Gaps. For a bore they are measured on the radius.
TOUCHING = 0.02  # a smaller gap is rounding
FIT = 0.1  # a bore this close was drawn to fit
COAXIAL = 0.5  # a bore this far from the axis, or this loose, is still about the shaft
NEAR = 1.0  # designers leave gaps this wide between parts that are bolted together
LOOSE = 1.0  # NB lets a flanged nut sit in a hole that is this much too large
BELT_SLOT = 3.0  # between a belt and a clamp that was drawn open
THREAD_DEPTH = 5.0  # between a screw that is drawn at its core and its nut
HOVER = 10.0  # a part that floats this near to a carried one may be meant to lie on it
STANDOFF = 30.0  # one this near to what travels may stand on spacers that were not drawn

# Directions, as the cosine of the angle between two.
PARALLEL = 0.9995  # within 2°
SQUARE = 0.01  # within 0.6° of a right angle

# Shapes
ROUND_SIDES = 0.83  # a round part's least reach from the axis, of its greatest: a hexagon has 0.87
ROUND_CORNERS = 1.16  # its corners' reach, of its least: a hexagon has 1.155
SLENDER = 4.0  # a rod or a rail is this many times as long as it is wide
ROD_SECTION = 0.7  # a rod's thickness, of its width; a flat or a keyway takes some
ROD_CORE = 0.25  # a cylinder of this share of a rod's width gives its axis
MANY_RIBS = 16  # so many faces along a part are teeth, or the turns of a thread
STRIP = 3.0  # a strip this thin guides nothing
BALL_FACES = 5  # a ball or a roller has no more faces
BALL_SECTION = 1.2  # nor is it this many times as wide as it is thick
BALLS = 5  # so many alike around a ring make it a bearing
WHEEL_SECTION = 0.1  # a wheel's width and height differ by less than this share
BELT_SPAN = 30.0  # no belt is smaller
BELT_RADIUS = 4.0  # nor bends more tightly
BELT_THICKNESS = 8.0  # nor is it thicker
BELT_SOLIDITY = 0.35  # nor thicker than this share of its small wheel's radius, as a lever is
BELT_WIDTH = 4.0  # nor wider than this many radii of its large wheel

# Supports. Those marked D are in diameters of the shaft.
PAIRED = 2.0  # D: rings this close are one support. As two, they would clamp the shaft
OIL_GROOVE = 0.25  # D: a gap this short does not part a bore in two
CHAMFER = 2.5  # a bore that ends this near to its part's face ends in a chamfer
ONE_BEARING = 3.0  # D: all the solids of a bought bearing lie this near to its inner ring
OTHER_END = 4.0  # D: supports this far apart stand on blocks of their own
WALL = 5.0  # D: a plate this wide is a wall or a base, and no tool
WELL_CLEAR = 3.0  # D: a bore of this radius is a guard or a casing, and holds nothing
FRAME_STEPS = 4  # parts from a bearing's block to where it meets the next one's: riser, plate, beam
USUAL_BEARING = 2.1  # a ball bearing's outside diameter, in bores
SECTION_MATCH = 0.3  # a ring this near to a standard bearing's size was drawn as one
SECTION_SLACK = 0.8  # its bore may be drawn this much too large
NARROW_BORE = 0.3  # in bores: one this narrow is a hole in a cover
HOLDING_BORE = 0.6  # in bores: a block this wide could hold the shaft alone

# What moves
SLIDING_LENGTH = 0.8  # of the stroke: a face that is this much longer than its contact is slid on
WRAPS = 0.2  # of a rail's section: a block that covers this much runs on it
PISTON_CENTRED = 0.2  # of a cylinder's width: its rod is this near to its middle
LIGHT = 0.02  # of the moving volume: so little is assumed to move, and is not asked about
HEAVY = 0.2  # of the moving volume: so much could balance the rest
OUT_OF_REACH = 2.0  # D: a part this far along from the carriage is not part of it
THICKEST_SCREW = 2.0  # D: a thicker threaded bar may be the workpiece
MANY_ALIKE = 5  # so many equal parts on the nuts are one mass

# Answers
VARIANT = 0.5  # a hidden part that shares this much of its box with a shown one is its variant
SAME_VOLUME = 0.1  # a part whose volume has changed by a larger share is asked about again

# Holding a duty against the solids
CLAMP = 1.5  # in bores: a shorter clamp lets the shaft tilt
ENGAGED = 2 / 3  # of a nut's length or a bearing's width: so much of it must be held
SEATED = 0.5  # D: a shaft that is this far into a longer bore is held by it
GROOVE = 3.0  # a carried ring this narrow is a circlip, and may be drawn into the shaft
HOUSING_BORE = 1.5  # a bore up to this many times a nut's diameter was meant for that nut
PRESS_FIT = 0.3  # parts may be drawn this far into each other across the travel
GRAZE = 0.5  # and this far along it, as at an end stop
