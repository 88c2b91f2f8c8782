"""Catalog parts as solids. Uses Part, and no document."""
