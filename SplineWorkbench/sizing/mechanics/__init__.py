"""The physics of an axis, with no limits: loads, the beam, and its first frequency.

A duty becomes a Layout (what holds the shaft) and a Sweep (its states and travels, with their
Loading). The beam is solved once for all the parts, which gives a ShaftState. A Batch puts each
part's own figures into that, and a Response keeps what the rules need. Axes are named alike:

    parts    the catalog parts that share one solution
    cases    the sets of loads of `loading`, not a duty's named load cases
    terms    what a part's cases add up to: a steady term, and up to two that may point any way
    states   the phases of the cycle that load the axis differently
    rows     one state at one travel
    nodes    places along the shaft, in order
    blocks   single nuts, or groups of nuts that touch
    holds    whatever holds the shaft: supports, and the blocks if the shaft moves
    zones    the stretches of the shaft that each have one section

A vector across the shaft is the complex number x + iy. Units are mm, N and N·mm unless marked.
"""
