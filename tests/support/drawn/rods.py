"""The same machines as they were before they had a spline: with a plain rod, and bushes."""

import Part

from SplineWorkbench import api
from SplineWorkbench.host.part import nut_data
from SplineWorkbench.model.actions.members import remove
from SplineWorkbench.model.shaft_end import ends_of

from .shapes import ring


def with_a_rod(m):
    """Draw a rod in place of the shaft, and a bush in place of each nut. Returns the rod."""
    bar = Part.makeCylinder(m.diameter / 2, m.length)
    for end in (end for end in ends_of(m.shaft) if end.kind in ("journal", "thread")):
        bar = bar.cut(ring(2 * m.diameter, end.diameter, end.span(m.length)))
    bushes = [(m.bounds(nut), nut_data(nut).outside) for nut in api.nuts(m.shaft)]
    remove(m.shaft)
    for box, outside in bushes:
        m.add("Sleeve", ring(outside, m.diameter, (box.ZMin, box.ZMax)), "ignored")
    rod = m.add("Bar", bar.Solids[0], "ignored")
    m.doc.recompute()
    return rod
