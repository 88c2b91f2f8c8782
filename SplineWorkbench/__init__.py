"""Spline Workbench: insert, size and annotate catalog splines. Scripts start at `api`."""

from . import moved

__version__ = "0.4.0"

moved.install()
