"""Moving links from one solid to another that takes its place, as a seat does for its housing."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from ...host import references
from ...host.compat import element_name, path_of
from ...host.family import container_of, kind_of
from ...host.references import owner_of
from .follow import keep, note_for, writing
from .links import GONE, Link, Pick, edges_in, kind_of_element, links_to


@dataclass(frozen=True)
class Attachment:
    """A link as it was before the change, with the positions of its picks on the old solid."""

    link: Link
    picks: list[Pick]
    positions: list[int]

    def now_leads_to(self, solid: Any) -> bool:
        """Whether it goes through a Link or a Body that shows this other solid now."""
        return any(owner_of(*self.picks[position]) == solid for position in self.positions)

    def names(self, solid: Any) -> bool:
        """Whether it names the solid itself, and not a Link or a Body that shows it."""
        return any(_leaf(*self.picks[position]) == solid for position in self.positions)


def attachments(solid: Any) -> list[Attachment]:
    """What is attached to the solid in its own document."""
    return [
        Attachment(link, picks, [i for i, pick in enumerate(picks) if owner_of(*pick) == solid])
        for link in links_to(solid)
        if link.user.Document == solid.Document and (picks := link.picks)
    ]


def survives(attachment: Attachment, heirs: dict[str, str]) -> bool:
    """Whether the new solid has all the elements that the attachment names."""
    subnames = (attachment.picks[position][1] for position in attachment.positions)
    return all(_heir(element_name(subname), heirs) is not None for subname in subnames)


def hand_over(attached: Iterable[Attachment], old: Any, new: Any, heirs: dict[str, str]) -> None:
    """Make the links that name the old solid name the new one.

    `heirs` gives the new solid's name for each element of the old one that it still has.
    """
    # A path through a Body may name any feature that stays in it.
    stays = old.isDerivedFrom("PartDesign::Feature") and old.BaseFeature != new
    for attachment in attached:
        link, picks = attachment.link, list(attachment.picks)
        for position in attachment.positions:
            target, subname = picks[position]
            element = element_name(subname)
            if link.counts_in_its_face(position):
                face = element_name(attachment.picks[0][1])
                heir = _heir_in_face(element, face, old, new, heirs)
            else:
                heir = _heir(element, heirs)
            steps = path_of(subname).split(".")
            if steps[-2:-1] == [old.Name] and not stays:
                steps[-2] = new.Name
            name = GONE + element.lstrip(GONE) if heir is None else heir
            picks[position] = (new if target == old else target, ".".join(steps) + name)
        with writing():
            if link.is_joint:
                _move_joint(link, picks)
            else:
                link.write(picks)
            keep(link, note_for(link, is_picked_anew=True))
        if kind_of(link.user) and link.name == "Reference":
            references.remember(link.user)


def ground_instead(old: Any, new: Any) -> None:
    """Make each joint that grounds the old solid ground the new one."""
    for joint in old.InList:
        if getattr(joint, "ObjectToGround", None) == old:
            joint.ObjectToGround = new


def ingredients(solid: Any, belongs: Callable[[Any], bool]) -> list[Any]:
    """The solid and the objects that it is made from, as far as `belongs` accepts them."""
    found = [solid]
    for obj in found:
        for each in obj.OutList:
            if kind_of(obj) != "Seat" and each not in found and belongs(each):
                found.append(each)
    return found


def take_out(objects: list[Any]) -> None:
    """Move the objects to the document's root. FreeCAD's own call would move their users too."""
    for holder in {user.Name: user for obj in objects for user in obj.InList}.values():
        is_around = holder not in objects and container_of(holder) not in objects
        if is_around and holder.hasExtension("App::GroupExtension"):
            holder.Group = [obj for obj in holder.Group if obj not in objects]


def _move_joint(link: Link, picks: list[Pick]) -> None:
    """Give a joint new picks. If they would move its connector, detach it so that it stays."""
    joint, number = link.user, link.name[-1]
    if any(GONE in subname for _, subname in picks):
        picks = [(target, path_of(subname)) for target, subname in picks]
    link.write(picks)
    if not getattr(joint, f"Detach{number}"):
        found = joint.Proxy.findPlacement(joint, getattr(joint, link.name), int(number) - 1)
        if not found.isSame(getattr(joint, f"Placement{number}"), 1e-6):
            setattr(joint, f"Detach{number}", True)


def _heir(element: str, heirs: dict[str, str]) -> str | None:
    return heirs.get(element) if kind_of_element(element) in ("Face", "Edge", "Vertex") else element


def _heir_in_face(edge: str, face: str, old: Any, new: Any, heirs: dict[str, str]) -> str | None:
    if face not in heirs:
        return None
    before = {f"Edge{number}": name for number, name in enumerate(edges_in(old.Shape, face), 1)}
    after = {name: f"Edge{n}" for n, name in enumerate(edges_in(new.Shape, heirs[face]), 1)}
    return after.get(heirs.get(before.get(edge, ""), ""))


def _leaf(target: Any, subname: str) -> Any:
    return target.getSubObject(path_of(subname), retType=1)
