"""Metric threads, which are drawn as plain cylinders."""

from __future__ import annotations

# ISO 261 coarse pitches, by nominal diameter.
_COARSE_PITCH = {
    1.6: 0.35, 2: 0.4, 2.5: 0.45, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1.0, 8: 1.25, 10: 1.5, 12: 1.75,
    14: 2.0, 16: 2.0, 20: 2.5, 24: 3.0, 30: 3.5, 36: 4.0, 42: 4.5, 48: 5.0, 56: 5.5, 64: 6.0,
}  # fmt: skip


def thread_within(diameter: float) -> float:
    """The largest listed thread no larger than `diameter`, or else the smallest of all."""
    return max((size for size in _COARSE_PITCH if size <= diameter), default=min(_COARSE_PITCH))


def coarse_pitch(nominal: float) -> float:
    """The coarse pitch of ISO 261. A size that is not listed takes that of the next smaller one."""
    return _COARSE_PITCH[thread_within(nominal)]


def tap_drill(nominal: float) -> float:
    """The hole to drill for a coarse thread."""
    return nominal - coarse_pitch(nominal)


def core_diameter(nominal: float, pitch: float) -> float:
    """An outside thread's minor diameter, d3."""
    return nominal - 1.22687 * pitch


def nominal_diameter(thread: str) -> float:
    """The nominal diameter of a thread that is written as "M2.5" or "M6×0.75"."""
    return float(thread.lstrip("M ").replace("x", "×").partition("×")[0])
