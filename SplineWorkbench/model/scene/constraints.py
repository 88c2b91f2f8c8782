"""FEM constraints, and the solids that they are attached to."""

from __future__ import annotations

import re
import zipfile
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from FreeCAD import Matrix

from ...errors import InputError
from ...host.family import kind_of
from ...language import say
from ...moved import names_that_left
from .lump_of import is_on_lump
from .mates import is_suppressed
from .solids import DocumentScene, Solid
from .walk import operands_of

__getattr__ = names_that_left(__name__)

_ANALYSIS = re.compile(rb'<Object type="(Fem::Constraint|App::MaterialObject)')


@dataclass(frozen=True)
class Reference:
    """One face, edge, vertex or solid that a constraint or a material names, on one instance."""

    solid: Solid
    obj: Any
    subname: str
    matrix: Any  # from the coordinates that `obj` is placed in to the shaft's

    @property
    def element(self) -> Any:
        """The face, edge or vertex, in the coordinates that its object is placed in."""
        return element_of(self.obj, self.subname)

    @property
    def placed(self) -> Any:
        """The same in the shaft's coordinates."""
        return self.element.transformed(self.matrix, copy=False, checkScale=True)


def element_of(obj: Any, subname: str) -> Any:
    """Raises InputError if the object no longer has it."""
    element = None if "?" in subname else obj.getSubObject(subname)
    if element is None or element.isNull():
        raise InputError(say("{} no longer has {}. Pick its geometry again", obj.Label, subname))
    return element


def type_of(constraint: Any) -> str:
    """Such as "Force" or "SelfWeight"."""
    name = getattr(getattr(constraint, "Proxy", None), "Type", constraint.TypeId)
    return str(name).removeprefix("Fem::Constraint")


def documents_of(scene: DocumentScene) -> list[Any]:
    """Those that its solids come from."""
    return list({s.source.Document.Name: s.source.Document for s in scene.solids}.values())


def has_unloaded_analysis(document: Any) -> bool:
    """FreeCAD loads only the linked objects of a linked file, and not its loads or materials."""
    if not document.Partial:
        return False
    try:
        with zipfile.ZipFile(document.FileName) as saved:
            return bool(_ANALYSIS.search(saved.read("Document.xml")))
    except (OSError, KeyError, zipfile.BadZipFile):
        return True


def constraints_of(scene: DocumentScene) -> list[Any]:
    """Every FEM constraint of those documents that is not suppressed."""
    return [
        obj
        for document in documents_of(scene)
        for obj in document.Objects
        if obj.TypeId.startswith("Fem::Constraint") and not is_suppressed(obj)
    ]


def analyses_of(constraint: Any) -> list[Any]:
    """The Analyses that hold it or a Link to it, in the order that they were made."""
    found, waiting = {}, [constraint]
    for obj in waiting:
        for user in obj.InList:
            if obj in getattr(user, "Group", ()) or getattr(user, "LinkedObject", None) == obj:
                if user.isDerivedFrom("Fem::FemAnalysis"):
                    found[user.Document.Name, user.ID] = user
                elif user not in waiting:
                    waiting.append(user)
    return [found[key] for key in sorted(found)]


def picks_of(constraint: Any) -> list[tuple[Any, str]]:
    """Each object that a constraint or a material names, with its element; "" is all of it."""
    return [
        (obj, subname)
        for obj, subnames in getattr(constraint, "References", ())
        for subname in subnames or [""]
    ]


def references_of(constraint: Any, solids: Iterable[Solid]) -> list[Reference]:
    """Where a constraint or a material lies on these solids; a linked part has it on each Link."""
    solids = list(solids)
    found = [
        Reference(solid, obj, subname, matrix)
        for obj, subname in picks_of(constraint)
        for solid in solids
        if (matrix := matrix_for(obj, subname, solid)) is not None
    ]
    lumps = Counter(solid.steps for solid in solids) if found else {}
    return [
        each
        for each in found
        if max(lumps[each.solid.steps], getattr(each.solid, "lumps", 1)) == 1 or _is_on_lump(each)
    ]


def _is_on_lump(reference: Reference) -> bool:
    solid = reference.solid
    if not reference.subname and (reference.obj == solid.source or reference.obj in solid.chain):
        return True
    try:
        return is_on_lump(reference.element, reference.matrix, solid)
    except InputError:
        return True  # its element is lost, and will be asked about


def matrix_for(obj: Any, subname: str, solid: Solid) -> Any:
    """From where `obj` is placed to the shaft; None unless it is, or goes to make, this solid."""
    if (inner := _into(obj, solid.source)) is not None:
        return solid.matrix.multiply(inner)
    if obj not in solid.chain:
        return None
    depth = solid.chain.index(obj) + 1
    below = "".join(f"{step}." for step in solid.steps[depth:])
    if subname and not subname.startswith(below):
        return None
    # Only getLinkedObject() applies a Link's scale, and the Placement of its source.
    inner = solid.chain[-1].getLinkedObject(
        recursive=True, matrix=obj.getSubObject(below, retType=4), transform=False
    )[1]
    return solid.matrix.multiply(inner.inverse())


def _into(obj: Any, result: Any) -> Any:
    """From where `obj` is placed to the own coordinates of a solid that was made from it."""
    if obj == result:
        return result.Placement.inverse().toMatrix()
    if result.isDerivedFrom("PartDesign::Body") and obj in result.Group:
        return Matrix()
    for operand in operands_of(result):
        if (inner := _into(obj, operand)) is not None:
            # A seat takes over its base's Placement; a Cut or a Fusion adds its own to it.
            is_seat = kind_of(result) == "Seat"
            return inner if is_seat else operand.Placement.toMatrix().multiply(inner)
    return None
