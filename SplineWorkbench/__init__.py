"""Spline Workbench: insert, size and annotate catalog splines. Scripts start at `api`."""

__version__ = "0.1.0"
