"""Lasting names for the faces, edges and vertices of our solids.

FreeCAD numbers the elements of a shape, and the numbers change when a part is swapped. So we give
each element a name that says what it is, such as "flange_back". That name is called its meaning.

Meanings are read from the finished shape, so they do not depend on how it was built. Users'
documents save them, so never rename one: all that is attached to it would be lost.
"""
