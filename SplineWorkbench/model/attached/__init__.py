"""Keeps what users attach to our solids on the right face, edge or vertex when a part changes.

A sketch, a joint or a load holds a *link*: a property that names elements by number. Each element
that it names is a *pick*. `geometry.naming` gives each element a lasting name, its *meaning*. A
*note*, saved in the object that has the link, holds the meaning of each pick.
"""
