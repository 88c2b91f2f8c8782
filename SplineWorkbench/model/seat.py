"""A nut's seat, cut in a Part solid or a PartDesign Body. It follows the nut and its size."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from typing import Any

import FreeCAD

from ..errors import InputError
from ..geometry.naming.elements import Names
from ..geometry.naming.seat import HOUSING, name_seat
from ..geometry.seat import SeatCut, cut_seat_shape, in_the_way
from ..host.compat import follow_material, is_assembly, is_replaying, lasting_names
from ..host.family import container_of, containers_of, kind_of, nuts
from ..host.fields import FLAG, HIDDEN, INTERNAL, RESULT, TEXT, Field, put
from ..host.frames import outer_placement, placement_on_shaft, world_placement
from ..host.migrations import is_newer
from ..host.part import nut_data, spec_of
from ..host.references import elements_of
from ..host.state import state_of
from ..language import as_printed, joined, localised, say
from .attached.handover import (
    Attachment,
    attachments,
    ground_instead,
    hand_over,
    ingredients,
    survives,
    take_out,
)
from .detect.role_storage import Aliases
from .joints import join_seated
from .mating.joint_objects import note
from .solid import NAMES, Named


class Seat(Named):
    """Like a Part Cut, this stands in for the solid that it is cut from."""

    kind, title = "Seat", say("Seat")
    fields = (
        *NAMES,
        Field("Nut", "App::PropertyLinkGlobal", "Seat", say("The nut that it is cut for")),
        Field(
            "Base", "App::PropertyLinkGlobal", "Seat", say("The solid it is cut from, if no Body")
        ),
        # A hidden link, since the Link itself depends on what is cut.
        Field("Instance", "App::PropertyLinkHidden", "Seat", "The Link to cut for", flags=HIDDEN),
        Field(
            "LightLoad",
            FLAG,
            "Seat",
            say("The load is light, so a flange may stand on the housing's face with no spigot"),
        ),
        Field("Fit", TEXT, "Seat", say("What to machine, with the maker's fit"), flags=RESULT),
        Field("Warning", TEXT, "Seat", say("What to look at"), flags=RESULT),
        Field("CutWarning", TEXT, "Seat", "What the cut itself warns of", flags=INTERNAL),
        Field("GivenMaterial", TEXT, "Seat", "The material last given", flags=INTERNAL),
    )

    def names(self, obj: Any, shape: Any) -> Names:
        """The seat's bore, chamfer, keyway and holes, and the faces that the housing had."""
        base, data, to_nut = _base_of(obj), None, FreeCAD.Matrix()
        if base is None or base.Shape.isNull():
            raise InputError(_lost_housing(obj))
        to_own = base.Placement.inverse().toMatrix()
        if obj.Nut is not None and _holder(obj) is not None:
            to_nut = (
                _to_nut(obj.Nut, _holder(obj), obj.Instance).multiply(base.Placement).toMatrix()
            )
            with suppress(InputError):  # the housing is uncut then
                data = nut_data(obj.Nut)
        housing = base.Shape.transformed(to_nut.multiply(to_own), copy=True)
        key = f"seat{len(_seats_under(obj))}"
        return name_seat(shape.transformed(to_nut, copy=True), housing, _faces(base), data, key)

    def onDocumentRestored(self, obj: Any) -> None:
        """An earlier release left the joints on the housing."""
        if not hasattr(obj, "Elements") and not is_newer(obj):
            state_of(obj.Document).seats_to_take_joints.add(obj.Name)
        super().onDocumentRestored(obj)

    def onChanged(self, obj: Any, name: str) -> None:
        """The seat is what one sees and drags, so its housing goes where it goes."""
        base = getattr(obj, "Base", None)
        if name == "Placement" and base is not None and not is_replaying(obj.Document):
            was_touched = "Touched" in base.State
            put(base, "Placement", obj.Placement)
            if obj.Document.Recomputing and not was_touched:  # an Assembly's solver
                base.purgeTouched()

    def take_joints(self, obj: Any) -> None:
        """Take the housing's joints, unless the user has given the seat joints of its own."""
        is_jointed = any(each.link.is_joint for each in attachments(obj))
        if obj.Base is not None and obj.Instance is None and obj.Elements and not is_jointed:
            joints = [each for each in attachments(obj.Base) if each.link.is_joint]
            _stand_in(obj, joints, may_leave=False)  # a file that is closed may name the housing

    def hand_back(self, obj: Any) -> None:
        """Before the seat is deleted: the housing takes its place again."""
        base, container = _base_of(obj), container_of(obj)
        if base is None or is_newer(obj) or base.Shape.isNull():
            return
        attached, heirs = attachments(obj), {new: old for old, new in _heirs(obj).items()}
        if obj.Base is None:  # the Body sees to the rest
            hand_over(attached, obj, base, heirs)
            return
        if container is not None and container_of(base) is None:
            at_root = ingredients(base, lambda each: _is_hidden_part(each, None))
            container.Group = [*container.Group, *at_root]
        for user in obj.InList:
            if getattr(user, "LinkedObject", None) == obj:
                user.LinkedObject = base
            elif kind_of(user) == "Seat" and user.Base == obj:
                user.Base = base
        hand_over(attached, obj, base, heirs)
        ground_instead(obj, base)
        _hand_on_role(obj, base)
        base.Visibility = obj.Visibility

    def update(self, obj: Any) -> None:
        """Cut the housing again, or leave it whole and say why in Warning."""
        base = _base_of(obj)
        if base is None or base.Shape.isNull():
            _warn(obj, _lost_housing(obj))
            return
        # FreeCAD puts this object's Placement in the place of its shape's own.
        to_own = base.Placement.inverse().toMatrix()
        try:
            if has_lost_its_nut(obj):
                raise InputError(say("{} has lost its nut. Set its Nut, or delete it.", obj.Label))
            cut = _cut(obj.Nut, _holder(obj), base.Shape, obj.Instance, light_load=obj.LightLoad)
            shape = cut.shape.transformed(to_own, copy=True)
        except InputError as error:  # the housing goes on uncut, so that what follows it survives
            shape = base.Shape.copy()
            cut = SeatCut(shape, (), error.message)
        put(obj, "Placement", base.Placement)
        self.take_shape(obj, shape)
        if cut.tools and "AddSubShape" in obj.PropertiesList:  # what a mirror or a pattern repeats
            first, *others = cut.tools
            tool = first.fuse(others) if others else first
            obj.AddSubShape = tool.transformed(to_own, copy=True)
        if obj.Base is not None:
            put(obj, "GivenMaterial", follow_material(obj, obj.Base, obj.GivenMaterial))
        _show_stated_mass(obj)
        put(obj, "Fit", localised(as_printed(joined("; ", cut.notes))))
        _warn(obj, cut.warning)


class _BodyFeature(Seat):
    """Only to make the object: once made, every seat has the one proxy class."""

    type_id = "PartDesign::FeatureSubtractivePython"


def has_lost_its_nut(seat: Any) -> bool:
    """Whether its nut is deleted, or is on no shaft and waits to be."""
    return seat.Nut is None or seat.Nut.Shaft is None


def cut_seat(nut: Any, housing: Any) -> Any:
    """`housing` is a Part solid, a Body or one of its features, or a Link to one of those."""
    if kind_of(nut) != "Nut":
        raise InputError(say("{} is not a spline nut. Select the nut and its housing.", nut.Label))
    nut.Document.recompute()
    target = _target(housing, nut)
    instance = housing if housing.getLinkedObject(recursive=True) != housing else None
    in_body = target.isDerivedFrom("PartDesign::Body")
    _cut(nut, target, target.Tip.Shape if in_body else target.Shape, instance)  # refuse it early

    previous = target.Tip if in_body else target
    attached, was_shown = attachments(previous), previous.Visibility
    if in_body:
        seat = _BodyFeature.create(nut.Document, Seat.title, target)
        seat.Proxy = Seat()
    else:
        seat = Seat.create(nut.Document, say("{} with seat", target.Label), container_of(target))
        seat.Placement = target.Placement
        seat.Base = target
        if instance is not None:
            instance.LinkedObject = seat
    seat.Nut, seat.Instance = nut, instance
    seat.Visibility, previous.Visibility = was_shown, False
    seat.recompute()
    if in_body:
        target.recompute()
    _stand_in(seat, attached)
    seat.touch()
    if is_assembly(container_of(nut)):
        nut.Document.recompute()
        if joint := join_seated(nut, instance or seat):
            note(joint, "SplineSeat", "App::PropertyLinkHidden", seat)  # it goes with the seat
    return seat


def warn_of_walls(shaft: Any) -> None:
    """Add to each seat's Warning where the finished housing is in the shaft's way.

    A seat cannot tell this in its own recompute, as a later feature may bore that wall.
    """
    for nut in nuts(shaft):
        for seat in nut.InList:
            if kind_of(seat) == "Seat" and seat.Fit and _holder(seat) and not is_newer(seat):
                warnings = (seat.CutWarning, localised(_clash(seat)))
                put(seat, "Warning", " ".join(filter(None, warnings)))


def _warn(seat: Any, warning: str) -> None:
    for name in ("CutWarning", "Warning"):
        put(seat, name, localised(warning))


def _clash(seat: Any) -> str:
    """Every sizing asks, so the answer is kept while the shapes and their places stay."""
    shaft, holder, known = seat.Nut.Shaft, _holder(seat), state_of(seat.Document).clashes
    to_shaft = placement_on_shaft(seat.Nut).multiply(_to_nut(seat.Nut, holder, seat.Instance))
    last = holder.Tip if seat.Base is None else _finished(seat)
    if last is None or last.Shape.isNull() or shaft.Shape.isNull():
        return ""
    if seat.Name in known:
        housing, rod, place, warning = known[seat.Name]
        if housing.isSame(last.Shape) and rod.isSame(shaft.Shape) and place == to_shaft:
            return warning
    warning = in_the_way(
        last.Shape.transformed(to_shaft.toMatrix(), copy=True),
        shaft.Shape.transformed(shaft.Placement.inverse().toMatrix(), copy=True),
        spec_of(shaft).model.shaft.diameter,
    )
    known[seat.Name] = last.Shape, shaft.Shape, to_shaft, warning
    return warning


def _finished(solid: Any) -> Any:
    """The last of the seats, cuts and fillets that are made from the solid."""
    users = (user for user in solid.InList if user.isDerivedFrom("Part::Feature"))
    later = next((user for user in users if getattr(user, "Base", None) == solid), None)
    return solid if later is None else _finished(later)


def _target(housing: Any, nut: Any) -> Any:
    """The Body, or the solid with any seats that it already has."""
    target = housing.getLinkedObject(recursive=True)
    if target.Document != nut.Document:
        raise InputError(
            say("{} is in another file. Cut seats in the nut's own file.", housing.Label)
        )
    container = container_of(target)
    if container is not None and container.isDerivedFrom("PartDesign::Body"):
        target = container
    is_solid = target.isDerivedFrom("Part::Feature") and target.Shape.Solids
    if not is_solid or kind_of(target) in ("Shaft", "Nut"):
        raise InputError(say("{} is no housing. Select a Part solid or a Body.", housing.Label))
    return _shown_as(target)


def _stand_in(seat: Any, attached: list[Attachment], *, may_leave: bool = True) -> None:
    """The seat takes the housing's place in its joints, its role and the bill of materials."""
    base, heirs = _base_of(seat), _heirs(seat)
    hand_over([each for each in attached if each.now_leads_to(seat)], base, seat, heirs)
    if seat.Base is None:
        return
    direct = [each for each in attached if each.names(base)]
    ours = [each for each in direct if kind_of(each.link.user) and survives(each, heirs)]
    taken = [each for each in direct if each.link.is_joint or each in ours]
    hand_over(taken, base, seat, heirs)
    ground_instead(base, seat)
    _hand_on_role(base, seat)
    if may_leave and any(map(is_assembly, containers_of(base))):
        _leave_the_assembly(seat, [each for each in direct if each not in taken], heirs)


def _leave_the_assembly(seat: Any, attached: list[Attachment], heirs: dict[str, str]) -> None:
    """All in an Assembly is a component. The housing stays only if something else needs it."""
    base, container = seat.Base, container_of(seat.Base)
    parts = ingredients(base, lambda each: _is_hidden_part(each, container))
    can_follow = [
        each
        for each in attached
        if survives(each, heirs) and not hasattr(each.link.user, "Placement")
    ]
    settled = [seat, *parts, *(each.link.user for each in can_follow)]
    users = [obj for part in parts for obj in part.InList if not hasattr(obj, "Group")]
    needs = [obj for part in parts if not kind_of(part) for obj in part.OutList]
    needs = [obj for obj in needs if hasattr(obj, "Placement")]
    if len(can_follow) == len(attached) and all(obj in settled for obj in users + needs):
        hand_over(can_follow, base, seat, heirs)
        take_out(parts)


def _is_hidden_part(obj: Any, container: Any) -> bool:
    is_part = obj.isDerivedFrom("Part::Feature") and kind_of(obj) not in ("Shaft", "Nut")
    return bool(is_part and not obj.Visibility and container_of(obj) == container)


def _hand_on_role(old: Any, new: Any) -> None:
    for obj in old.Document.Objects:
        if kind_of(obj) == "Sizing" and not is_newer(obj):
            Aliases(obj).hand_on(obj, old, new)
        if kind_of(obj) and old in getattr(obj, "Sources", ()):
            obj.Sources = [new if source == old else source for source in obj.Sources]


def _show_stated_mass(seat: Any) -> None:
    """A Mass property of the housing's is the seat's too, unless that has one of its own."""
    has_mass = seat.Base is not None and "Mass" in seat.Base.PropertiesList
    if has_mass and "Mass" not in seat.PropertiesList:
        tip = localised(say("The housing's. Change it there"))
        seat.addProperty(seat.Base.getTypeIdOfProperty("Mass"), "Mass", "Seat", tip, RESULT)
    if "Mass" in seat.PropertiesList and "Output" in seat.getTypeOfProperty("Mass"):
        if not has_mass:
            seat.removeProperty("Mass")
            return
        if seat.getTypeIdOfProperty("Mass") == "App::PropertyQuantity":
            seat.Mass = seat.Base.Mass.Unit
        seat.Mass = seat.Base.Mass


def _heirs(seat: Any) -> dict[str, str]:
    """For each element of the housing that is left, its name in the seat."""
    base = _base_of(seat)
    whole = base.Shape.transformed(base.Placement.inverse().toMatrix(), copy=True)
    numbers = {meaning: element for element, meaning in elements_of(seat).items()}
    before = seat.Proxy.names(seat, whole)
    return {element: numbers[name] for element, name in before.items() if name in numbers}


def _faces(base: Any) -> list[str]:
    """A name for each face of the housing that lasts as long as FreeCAD can tell the face."""
    ours, lasting = elements_of(base), lasting_names(base.Shape)
    faces = (f"Face{number}" for number in range(1, len(base.Shape.Faces) + 1))
    return [
        ours.get(face) or HOUSING + sha256(lasting.get(face, face).encode()).hexdigest()[:8]
        for face in faces
    ]


def _base_of(seat: Any) -> Any:
    return seat.BaseFeature if seat.isDerivedFrom("PartDesign::Feature") else seat.Base


def _holder(seat: Any) -> Any:
    """The Body, or the solid that it is cut from."""
    return container_of(seat) if seat.isDerivedFrom("PartDesign::Feature") else seat.Base


def _seats_under(seat: Any) -> list[Any]:
    base = _base_of(seat)
    return [seat, *(_seats_under(base) if kind_of(base) == "Seat" else ())]


def _lost_housing(seat: Any) -> str:
    return say("{} has lost its housing. Delete it and cut a new seat.", seat.Label)


def _to_nut(nut: Any, target: Any, instance: Any) -> Any:
    """To the nut's axes from those in which the Body's features, or the solid, are placed."""
    placed = instance or target
    frame = outer_placement(_shown_as(placed)).multiply(placed.Placement)
    if instance is not None and getattr(instance, "LinkTransform", False):
        frame = frame.multiply(target.Placement)
    if not target.isDerivedFrom("PartDesign::Body"):
        frame = frame.multiply(target.Placement.inverse())
    return world_placement(nut).inverse().multiply(frame)


def _shown_as(solid: Any) -> Any:
    """The last seat that is cut from it, which is in the Assembly that the solid has left."""
    seats = (user for user in solid.InList if kind_of(user) == "Seat" and user.Base == solid)
    seat = next(seats, None)
    return solid if seat is None else _shown_as(seat)


def _cut(nut: Any, target: Any, shape: Any, instance: Any, *, light_load: bool = False) -> SeatCut:
    """Cut `shape`, which is a Body's feature or else the solid `target` itself."""
    to_nut = _to_nut(nut, target, instance)
    model, data = spec_of(nut.Shaft).model, nut_data(nut)
    try:
        housing = shape.transformed(to_nut.toMatrix(), copy=True)
        cut = cut_seat_shape(housing, model, data, light_load=light_load)
    except InputError as error:
        raise InputError(
            say("{} cannot seat {}: {}.", target.Label, nut.Label, error.message)
        ) from error
    back = to_nut.inverse().toMatrix()
    whole, *tools = (each.transformed(back, copy=True) for each in (cut.shape, *cut.tools))
    return replace(cut, shape=whole, tools=tuple(tools))
