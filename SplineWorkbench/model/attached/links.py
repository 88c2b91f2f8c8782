"""Finding and rewriting the links that name an element of a solid, whatever object has them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import FreeCAD

from ...host.compat import element_name
from ...host.fields import put
from ...host.references import owner_of
from ...moved import names_that_left

__getattr__ = names_that_left(__name__)

GONE = "?"  # FreeCAD's own mark, in front of the name of an element that is lost
Pick = tuple[Any, str]  # an object, and a subname in it


@dataclass
class Link:
    """One property of an object that can name elements."""

    user: Any
    name: str
    connector: Any = field(init=False, compare=False)  # a joint's, when the link was found

    def __post_init__(self) -> None:
        self.connector = getattr(self.user, self._connector_name, None) if self.is_joint else None

    @property
    def _connector_name(self) -> str:
        return self.name.replace("Reference", "Placement")

    @property
    def picks(self) -> list[Pick]:
        """Each object and subname that the link names, in order."""
        value = self.user.getPropertyByName(self.name)
        groups = value if isinstance(value, list) else [value]
        return [
            (group[0], subname)
            for group in groups
            if isinstance(group, tuple) and group[0] is not None
            for subname in ([group[1]] if isinstance(group[1], str) else group[1] or [""])
        ]

    @property
    def owners(self) -> list[Any]:
        """For each pick, the object whose shape the element belongs to."""
        return [owner_of(*pick) for pick in self.picks]

    @property
    def is_joint(self) -> bool:
        """Whether it is one end of an Assembly's joint."""
        return self.name in ("Reference1", "Reference2") and hasattr(self.user, "JointType")

    def write(self, picks: list[Pick]) -> None:
        """Set the link to these picks, unless it has them already. A joint keeps its connector."""
        if picks != self.picks:
            is_list = isinstance(self.user.getPropertyByName(self.name), list)
            value = picks if is_list else (picks[0][0], [subname for _, subname in picks])
            try:
                setattr(self.user, self.name, value)
            except Exception:  # a FEM constraint takes a lost element, and then complains of it
                if picks != self.picks:
                    raise
        # From 1.1 a joint works its connector out at each change of a link, even to a lost edge.
        if self.connector is not None:
            put(self.user, self._connector_name, self.connector)

    def counts_in_its_face(self, position: int) -> bool:
        """Whether this pick is an edge that is numbered within a face, not within the shape.

        A joint on a face names the edge for its centre in that way.
        """
        kinds = [kind_of_element(subname) for _, subname in self.picks]
        return self.is_joint and position == 1 and kinds == ["Face", "Edge"]


def names_elements(obj: Any, name: str) -> bool:
    """Whether this property of the object is of a type that can name elements."""
    type_id = obj.getTypeIdOfProperty(name)
    return "LinkSub" in type_id or type_id == "App::PropertyXLink"


def links_of(users: Iterable[Any]) -> Iterator[Link]:
    """Every property of these objects that can name elements."""
    for user in users:
        yield from (Link(user, name) for name in user.PropertiesList if names_elements(user, name))


def links_to(solid: Any) -> list[Link]:
    """The links to the solid from every open document, also through Links and containers."""
    users = {user.FullName: user for user in solid.InListRecursive}
    for document in FreeCAD.listDocuments().values():  # a joint's links are no dependencies
        features = document.findObjects("App::FeaturePython")
        users |= {obj.FullName: obj for obj in features if hasattr(obj, "JointType")}
    return [link for link in links_of(users.values()) if solid in link.owners]


def kind_of_element(subname: str) -> str:
    """ "Face", "Edge" or "Vertex", whichever the subname names; "" for a whole object."""
    return element_name(subname).lstrip(GONE).rstrip("0123456789")


def edges_in(shape: Any, face: str) -> list[str]:
    """The names in the whole shape of one face's edges, in the face's own order."""
    edges = shape.Edges
    return [
        next(f"Edge{number}" for number, edge in enumerate(edges, 1) if edge.isSame(own))
        for own in shape.getElement(face).Edges
    ]
