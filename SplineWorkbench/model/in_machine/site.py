"""The place in a machine for which Design finds splines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from math import asin, degrees, floor
from typing import Any

import FreeCAD
import numpy as np

from ...duty.job import Job, Payload
from ...duty.schema import GRAVITY
from ...errors import InputError
from ...host.family import container_of, nuts, shaft_of, sizing_of
from ...host.frames import Frame
from ...host.part import nut_data, spec_of
from ...language import joined, say
from ...reading.axis import ground
from ...reading.scene import Scene, SizingInputs, boxes_meet
from ...reading.thresholds import NEAR, TOUCHING
from ...sizing.filters import Filters
from ...sizing.result import Result
from ..mating.bores import Bore
from ..mating.line import AxisLine, line_around
from ..mating.site import PickedAxis, axis_of_a_bar, axis_of_a_shaft, site_at
from ..scene.materials import LIGHTEST
from ..scene.solids import Solid
from .answers import answers_at, obstacle_at
from .given import Given, given_by_its_spline, given_for_a_new_spline
from .place import OVERTRAVEL, ShaftPlace
from .stand_in import SceneWithStandIns, StandIn, StandInDescription, StandInRoles, part_for

_STEEL = 7850.0  # kg/m³: what a carried part with no material is taken to have
_SLEEVE_WALL = 1.5  # mm, of a stand-in for a nut where the housing has only the shaft's bore
_SLEEVE_LENGTH = 0.9  # of its bore, so that the housing meets an obstacle first
_MOVING = {"carriage": "nuts", "quill": "shaft"}


class MachineSite:
    """A line through a machine, taken as that of a "carriage" or of a "quill"."""

    def __init__(self, at: Any, axis: PickedAxis, line: AxisLine, layout: str, shaft: Any) -> None:
        """`at` is what was picked, and `shaft` the spline that is there already, or None."""
        self.at, self.layout, self.shaft = at, layout, shaft
        way = 1 if shaft else _way(axis, line, layout)
        self.place = ShaftPlace(axis, line, way)
        self._read: dict[tuple[float, float], Given] = {}

    @property
    def container(self) -> Any:
        """The document, the Part or the Assembly that the spline belongs in."""
        if self.shaft is not None:
            return container_of(self.shaft) or self.shaft.Document
        return self.place.axis.container()

    @cached_property
    def given(self) -> dict[str, Any]:
        """By field of a Job, what the model gives."""
        found = self.read(self._some_stroke)
        along = (found.duty.gravity or (0.0, 0.0, 0.0))[2] / GRAVITY
        angle = round(degrees(asin(max(-1.0, min(along, 1.0)))), 3) + 0.0
        values: dict[str, Any] = {"layout": self.layout, "orientation": angle}
        if found.mass:
            values["payload"] = Payload(round(found.mass, 3))
        if found.has_drive:
            values["drive_offset"] = round(abs(complex(*found.duty.drive)), 1)
        return values

    @cached_property
    def text(self) -> str:
        """What was found, in a few sentences."""
        found, line = self.read(self._some_stroke), self.place.line
        places = [support.at for support in found.duty.supports]
        housings, said = _labels(bore.solid for bore in line.housings), []
        if housings and self.layout == "carriage":
            said.append(say("{} rides on the shaft.", housings))
        elif housings:
            said.append(say("The shaft slides through {}.", housings))
        if len(places) > 1:
            said.append(say("The supports span {:.4g} mm.", max(places) - min(places)))
        if found.mass:
            said.append(say("{:.3g} kg is carried.", found.mass))
        if found.unweighed:
            said.append(
                say("No material is given for {}, so steel is assumed.", _labels(found.unweighed))
            )
        if guides := found.machine.having("guide"):
            said.append(say("{} guides it.", _labels(guides)))
        if drives := found.machine.having("drive"):
            said.append(say("{} drives it.", _labels(drives)))
        if line.replaced:
            said.append(say("The spline replaces {}.", _labels(line.replaced)))
        return joined(" ", said)

    def design(self, job: Job, filters: Filters | None = None, rank: str = "size") -> list[Result]:
        """Each spline that can be fitted here, checked for the job, and the best first."""
        if job.layout != self.layout:
            return site_of(self.at, job.layout).design(job, filters, rank)
        job = replace(job, orientation=self.given["orientation"])
        if job.payload == self.given.get("payload"):  # so that a saved job follows the model
            job = replace(job, payload=Payload())
        found = self.read(job.stroke, job.payload.mass)
        return answers_at(self, found, job, filters or Filters(), rank)

    def obstacle(self, job: Job, results: Sequence[Result]) -> str:
        """Why none of these answers to the job passes; "" if one does."""
        return obstacle_at(self.place, results)

    def read(self, stroke: float, payload: float = 0.0) -> Given:
        """The machine for this stroke. A payload in kg weighs the parts that have no material."""
        if (stroke, payload) not in self._read:
            self._read[stroke, payload] = self._read_anew(stroke, payload)
        return self._read[stroke, payload]

    def is_a_carriage(self) -> bool:
        """For a site that is taken as one. Otherwise what holds the shaft is a quill's tool."""
        scene, line = self._description.scene, self.place.line

        def is_grounded(solids: list[Any]) -> bool:
            return any(part_for(scene, solid) in ground(scene) for solid in solids)

        housing_stands = is_grounded([bore.solid for bore in line.housings])
        shaft_stands = is_grounded([line.rod, *(bore.solid for bore in line.fits)])
        if housing_stands != shaft_stands:
            return shaft_stands
        found = self.read(self._some_stroke)
        is_on_a_frame = any(each.reason == "housed" for each in found.machine.records.values())
        # One clamp looks just like a tool. If it is in doubt, an upright shaft is a quill.
        is_in_doubt = found.duty.unread and abs(self.given["orientation"]) > 45
        is_clamped = len(found.duty.supports) == 1 and not is_in_doubt
        return line.has_twin_ends or is_on_a_frame or is_clamped

    def _read_anew(self, stroke: float, payload: float) -> Given:
        if self.shaft is not None:
            return given_by_its_spline(self.shaft, stroke)
        found = self._as_drawn_at(self._travel_of_a_quill(stroke), stroke, _STEEL)
        # What runs into something ahead may be drawn part of the way along its stroke.
        if hits := found.collisions:
            free = min(each.free_stroke for each in hits)
            travel = min(found.travel + stroke - free + OVERTRAVEL, stroke)
            further = self._as_drawn_at(travel, stroke, _STEEL)
            found = found if further.collisions else further
        if 0 < payload < found.mass and (litres := sum(found.unweighed.values()) / 1e6):
            density = max(_STEEL - 1000 * (found.mass - payload) / litres, LIGHTEST)
            found = self._as_drawn_at(found.travel, stroke, round(density, 1))
        return found

    def _as_drawn_at(self, travel: float, stroke: float, density: float) -> Given:
        inputs = SizingInputs(_MOVING[self.layout], stroke, travel)
        return given_for_a_new_spline(StandInRoles(self._description, self._scene, inputs, density))

    def _travel_of_a_quill(self, stroke: float) -> float:
        """A quill that has too little shaft behind its housing, and enough ahead, is drawn out."""
        behind, ahead = self.place.free_lengths(self.place.line.fits)
        lacking = max(stroke - behind, 0.0)
        return lacking if self.layout == "quill" and lacking <= ahead - OVERTRAVEL else 0.0

    @property
    def _some_stroke(self) -> float:
        """A stroke to read the machine with before one is typed."""
        behind, ahead = self.place.free_lengths(self.place.line.fits)
        return max(floor((ahead if self.layout == "carriage" else behind) / 2), 1.0)

    @cached_property
    def _description(self) -> StandInDescription:
        place, diameter = self.place, self.place.line.diameter
        least, first = diameter + 2 * _SLEEVE_WALL, place.free_start + OVERTRAVEL
        sleeves = [
            StandIn(
                place.along(bore.middle), _SLEEVE_LENGTH * bore.length, max(bore.diameter, least)
            )
            for bore in place.housings
        ] or [StandIn(first + diameter, 2 * diameter, least)]
        bar = StandIn(place.length / 2, place.length, diameter)
        return StandInDescription(SceneWithStandIns(self.container, place.frame, bar, sleeves))

    @cached_property
    def _scene(self) -> Scene:
        return self._description.without(self.place.line.replaced)


def site_of(at: Any, layout: str | None = None) -> MachineSite:
    """The site of a rod, of a bore as (object, subname), or of a spline that is in a machine.

    With no `layout`, the machine says which it is. Raises InputError if nothing is there.
    """
    axis, shaft = _axis_at(at)
    if shaft is not None:
        return _site_of_a_spline(at, shaft, layout)
    line = axis.line
    if not line.housings and len(line.fits) < 2:
        message = say(
            "{} is in no housing, and not between two blocks. Click the bore of a carriage or of "
            "a head, or a rod that runs through one.",
            axis.label,
        )
        raise InputError(message)
    if layout is None and line.fits:
        carriage = MachineSite(at, axis, line, "carriage", None)
        if not line.housings or carriage.is_a_carriage():
            return carriage
    return MachineSite(at, axis, line, layout or "quill", None)


def _axis_at(at: Any) -> tuple[PickedAxis, Any]:
    """The axis, and the spline that is on it already, if there is one."""
    root, subname = at if isinstance(at, tuple) and len(at) == 2 else (at, "")
    if not hasattr(root, "getSubObject") or not isinstance(subname, str):
        raise InputError(say("{!r} is no place. Give a rod, or (object, subname) of a bore.", at))
    if shaft := shaft_of(root.getSubObject(subname, retType=1)):
        return axis_of_a_shaft(shaft), shaft
    axis = site_at(root, subname) or axis_of_a_bar(root, subname)
    if axis is None:
        raise InputError(say("{} is no rod. Click a rod, or the inside of a bore.", root.Label))
    return (axis_of_a_shaft(axis.taken_by), axis.taken_by) if axis.taken_by else (axis, None)


def _site_of_a_spline(at: Any, shaft: Any, layout: str | None) -> MachineSite:
    spec, frame, axis = spec_of(shaft), Frame(shaft), axis_of_a_shaft(shaft)
    own = "carriage" if sizing_of(shaft).Moving == "nuts" else "quill"
    if layout not in (None, own):
        raise InputError(say("{} has the other layout. Set Moving in its sizing.", shaft.Label))
    centres = [(frame.nuts[nut.Name].Base.z, nut_data(nut).length / 2) for nut in nuts(shaft)]
    drawn = [Bore(at - half + NEAR, at + half - NEAR, 0.0) for at, half in centres]
    line = line_around(drawn, axis.bores, spec.length or 0.0, spec.model.shaft.diameter)
    if not line.housings and not line.fits:
        raise InputError(say("{} is in no machine.", shaft.Label))
    return MachineSite(at, axis, line, own, shaft)


def _way(axis: PickedAxis, line: AxisLine, layout: str) -> int:
    """A carriage runs to where it has more room, and a quill toward its tool."""
    if not line.housings:
        return 1
    behind, ahead = ShaftPlace(axis, line, 1).free_lengths(line.fits)
    middle = line.housings[0].middle
    if layout == "carriage":
        is_open_ended = not line.rod and not line.is_held_on_both_sides and line.fits
        return 1 if (line.fits[0].middle < middle if is_open_ended else ahead >= behind) else -1
    if tool := max(_on_the_shaft(axis, line), key=lambda solid: solid.volume, default=None):
        return 1 if tool.box[:, 2].mean() > middle else -1
    if abs(rise := axis.frame.Rotation.multVec(FreeCAD.Vector(0, 0, 1)).z) > TOUCHING:
        return -1 if rise > 0 else 1  # it hangs
    if line.rod:
        return 1 if ahead <= behind else -1  # it is drawn in
    return -axis.way_to_the_machine() or 1


def _on_the_shaft(axis: PickedAxis, line: AxisLine) -> list[Solid]:
    """The parts that fit on a quill, or are bolted to one end of its rod."""
    ends = [np.array([(0, 0, z)] * 2) for z in (line.start, line.end)] if line.rod else []
    bolted = (s for s in axis.solids if any(boxes_meet(s.rough_box, end) for end in ends))
    found = {*(bore.solid for bore in line.fits if bore.solid), *bolted}
    return list(found - {*line.replaced, *(bore.solid for bore in line.housings)})


def _labels(solids: Any) -> str:
    return joined(", ", dict.fromkeys(solid.whole_label for solid in solids))
