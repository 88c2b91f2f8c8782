"""Every command's name, icon and words. Its code is imported when it first runs."""

from __future__ import annotations

from dataclasses import dataclass
from importlib import import_module

import FreeCAD
import FreeCADGui

from ..kit.messages import explaining
from ..kit.qt import tr
from ..resources import EXAMPLES, icon_path

_SEPARATOR = "Separator"
_ADD = "Spline_Add"  # the button that holds every command whose name starts so


@dataclass(frozen=True)
class Command:
    """A menu entry. Its action, "module.function", is imported when it is first run."""

    name: str
    icon: str
    action: str  # "module.function", in this package
    text: str
    tip: str
    arguments: tuple[str, ...] = ()
    needs_document: bool = True
    beside_a_panel: bool = False  # it changes nothing, so it may run while a task panel is open

    def GetResources(self) -> dict[str, str]:
        """Its icon and words, for FreeCAD."""
        resources = {"Pixmap": icon_path(self.icon), "MenuText": self.text, "ToolTip": self.tip}
        return resources | ({"CmdType": "ForEdit"} if self.beside_a_panel else {})

    def IsActive(self) -> bool:
        """Not while a task panel is open, nor with no document if it needs one."""
        # Runs on every selection change, so it never looks into the document.
        ready = FreeCAD.ActiveDocument is not None or not self.needs_document
        return ready and (self.beside_a_panel or not FreeCADGui.Control.activeDialog())

    def Activated(self) -> None:
        """Run the action, and explain a refusal in a message box."""
        module, function = self.action.split(".")
        with explaining(self.text):
            getattr(import_module(f".{module}", __package__), function)(*self.arguments)


@dataclass(frozen=True)
class DropDown:
    """One toolbar button for several commands. A click runs the one that was used last."""

    commands: tuple[str, ...]
    text: str
    tip: str

    def GetCommands(self) -> tuple[str, ...]:
        """The names of its commands, for FreeCAD."""
        return self.commands

    def GetResources(self) -> dict[str, str]:
        """Its words, for FreeCAD."""
        return {"MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        """As its commands."""
        return FreeCAD.ActiveDocument is not None and not FreeCADGui.Control.activeDialog()


# fmt: off
def _toolbar_groups() -> list[list[Command]]:
    return [
        [
            Command("Design", "design", "design.design_spline", tr("Design a spline…"),
                    tr("Say what the axis must do, and choose among the splines that can"),
                    needs_document=False),
            Command("Insert", "insert", "design.insert", tr("Insert spline…"),
                    tr("Insert a catalog shaft with its nuts, on the selected bore if any"),
                    needs_document=False),
            Command("CutSeat", "seat", "design.cut_seat", tr("Cut seat"),
                    tr("Select a nut and its housing to cut the bore, keyway and bolt holes")),
            Command("ShaftEnd", "shaft_end", "design.add_end", tr("Shaft end…"),
                    tr("Machine a journal, thread, tapped centre, flat, keyway or ring groove")),
        ],
        [
            Command("ReadModel", "read_model", "duty.read_model", tr("Read model…"),
                    tr("Find the bearings, joints, loads and carried parts in the model")),
            Command("AddSupport", "support", "duty.add_item", tr("Add support…"),
                    tr("Add a bearing at the selected geometry, or at a typed position"),
                    ("Support",)),
            Command("AddLoad", "load", "duty.add_item", tr("Add load…"),
                    tr("Add a force and moment at the selected geometry, or at a typed position"),
                    ("Load",)),
            Command("AddDistributedLoad", "distributed", "duty.add_item",
                    tr("Add distributed load…"),
                    tr("Add a load spread along the selected geometry, or a typed stretch"),
                    ("DistributedLoad",)),
            Command("AddMass", "mass", "duty.add_item", tr("Add mass…"),
                    tr("Add a carried mass, which gives weight and inertia forces"), ("Mass",)),
        ],
        [
            Command("Size", "size", "duty.size", tr("Size…"),
                    tr("Check the spline against its duty, and compare the catalog")),
            Command("Annotate", "annotate", "duty.annotate", tr("Annotate"),
                    tr("Put the verdict and the governing checks on the model as labels")),
        ],
        [
            Command("Report", "report", "outputs.report", tr("Report…"),
                    tr("Save the calculation as HTML or PDF, with a picture of the current view")),
            Command("Drawing", "drawing", "outputs.drawing", tr("Drawing"),
                    tr("Make a TechDraw sheet of the shaft")),
            Command("OrderList", "order_list", "outputs.order_list", tr("Order list"),
                    tr("List the sets to order in a spreadsheet")),
        ],
    ]


def _menu_only_groups() -> list[list[Command]]:
    return [
        [
            Command("TitleBlock", "report", "outputs.title_block", tr("Title block…"),
                    tr("Set the project and author of the report, and the drawing's number and "
                       "revision")),
            Command("ExportOrderList", "order_list", "outputs.export_order_list",
                    tr("Export order list…"), tr("Save the sets to order as a CSV file")),
            Command("ExportDuty", "export_duty", "outputs.export_duty", tr("Export duty…"),
                    tr("Save the spline's duty as a file that the command line can check")),
            Command("ImportDuty", "import_duty", "duty.import_duty", tr("Import duty…"),
                    tr("Build a duty file as a new spline, or apply it to the selected one"),
                    needs_document=False),
        ],
        [
            Command("Repair", "repair", "design.repair", tr("Repair"),
                    tr("Revive splines in a document that was saved without this workbench")),
            Command("UpdateCatalog", "repair", "design.update_catalog", tr("Update catalog data"),
                    tr("Replace the document's copy of the part's data with today's catalog")),
        ],
    ]


def _help() -> Command:
    return Command("Help", "help", "manual.open_manual", tr("Help"), tr("Open the manual"),
                   needs_document=False, beside_a_panel=True)
# fmt: on


def _examples() -> list[Command]:
    """Each is named by its script's first line. The slide has no spline, for Design to try on."""
    titles = {
        path: tr(path.read_text(encoding="utf-8").partition("\n")[0].strip('"'))
        for path in sorted(EXAMPLES.glob("[!_]*.py"))
    }
    titles[EXAMPLES / "_slide.py"] = tr("Slide on a plain rod, with no spline yet")
    return [
        Command(
            f"Example_{path.stem.lstrip('_')}",
            "workbench",
            "examples.open_example",
            title.partition(":")[0].rstrip("."),
            title,
            (str(path),),
            needs_document=False,
        )
        for path, title in titles.items()
    ]


def _add(groups: list[list[Command]]) -> list[str]:
    names = []
    for group in groups:
        names.append(_SEPARATOR)
        for command in group:
            names.append(f"Spline_{command.name}")
            FreeCADGui.addCommand(names[-1], command)
    return names[1:]


def register() -> tuple[list[str], list[str], list[str]]:
    """Add the commands, and give the names for the toolbar, the menu and its Examples."""
    main = _add(_toolbar_groups())
    adders = tuple(name for name in main if name.startswith(_ADD))
    FreeCADGui.addCommand(_ADD, DropDown(adders, tr("Add"), tr("Add a support, load or mass")))
    toolbar = [_ADD if name == adders[0] else name for name in main if name not in adders[1:]]
    return toolbar, [*main, _SEPARATOR, *_add(_menu_only_groups())], _add([_examples()])


def register_help() -> list[str]:
    """Add Help, and give the entries that end the menu, below its Examples."""
    return [_SEPARATOR, *_add([[_help()]])]
