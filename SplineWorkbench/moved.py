"""Where the modules and names of a released version are now. Their old paths keep working."""

from __future__ import annotations

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_PACKAGE = __name__.rpartition(".")[0]

# An old path, and today's. "module:name" is one name that has left its module, or was renamed.
MOVED = {
    "geometry.drawing_notes": "geometry.sheet.notes",
    "geometry.shaft_sheet": "geometry.sheet.views",
    "geometry.sheet.svg": "geometry.sheet.text",
    "geometry.svg": "geometry.sheet.text",
    "gui.catalog_browser": "gui.insert.catalog_browser",
    "gui.display_units": "gui.kit.display_units",
    "gui.insert_panel": "gui.insert.panel",
    "gui.kit.steady": "gui.kit.fixed_height",
    "gui.messages": "gui.kit.messages",
    "gui.part_facts": "gui.insert.part_facts",
    "gui.part_picker": "gui.insert.part_picker",
    "gui.pdf": "gui.kit.pdf",
    "gui.progress": "gui.kit.progress",
    "gui.qt": "gui.kit.qt",
    "gui.quantity_field": "gui.kit.quantity_field",
    "gui.settings": "gui.paths",
    "gui.sizing_panel.controls": "gui.kit.controls",
    "gui.sizing_panel.settings": "gui.paths",
    "gui.task_panel": "gui.kit.task_panel",
    "gui.task_view": "gui.kit.task_view",
    "gui.widgets": "gui.kit.widgets",
    "model.annotate": "model.labels.annotate",
    "model.apply": "model.actions.apply",
    "model.base": "host.base",
    "model.build": "model.actions.build",
    "model.callouts": "model.labels.callouts",
    "model.compat": "host.compat",
    "model.detect.adopt": "model.actions.adopt",
    "model.detect.constraints": "model.scene.constraints",
    "model.detect.contact": "model.scene.contact",
    "model.detect.housing": "model.scene.housing",
    "model.detect.mates": "model.scene.mates",
    "model.detect.scene": "model.scene.solids",
    "model.family": "host.family",
    "model.fields": "host.fields",
    "model.frames": "host.frames",
    "model.glyphs": "model.labels.glyphs",
    "model.inputs": "host.inputs",
    "model.instances": "model.actions.instances",
    "model.label_places": "model.labels.places",
    "model.measure": "host.measure",
    "model.migrations": "host.migrations",
    "model.order_list": "model.actions.order_list",
    "model.part": "host.part",
    "model.placing": "model.actions.placing",
    "model.preferences": "host.preferences",
    "model.references": "host.references",
    "model.repair": "model.actions.repair",
    "sizing.ball_nuts": "sizing.rules.ball_nuts",
    "sizing.beam": "sizing.mechanics.beam",
    "sizing.cycle": "duty.cycle",
    "sizing.duty": "duty.records",
    "sizing.duty_reader": "duty.reader",
    "sizing.duty_writer": "duty.writer",
    "sizing.factors": "sizing.rules.factors",
    "sizing.fields": "sizing.mechanics.shaft_state",
    "sizing.fit_checks": "sizing.rules.fit",
    "sizing.judging": "sizing.rules.judging",
    "sizing.layout": "sizing.mechanics.layout",
    "sizing.loading": "sizing.mechanics.loading",
    "sizing.nut_loads": "sizing.mechanics.nut_loads",
    "sizing.plain_nuts": "sizing.rules.plain_nuts",
    "sizing.remarks": "sizing.rules.remarks",
    "sizing.response": "sizing.mechanics.response",
    "sizing.rotary_nuts": "sizing.rules.rotary_nuts",
    "sizing.sampling": "sizing.mechanics.sampling",
    "sizing.screws": "sizing.rules.screws",
    "sizing.shaft_checks": "sizing.rules.shaft",
    "sizing.shaft_peaks": "sizing.mechanics.shaft_peaks",
    "sizing.sweep": "sizing.mechanics.sweep",
    "sizing.validate": "duty.validate",
    "sizing.whirl": "sizing.mechanics.whirl",
    "sizing.zones": "sizing.mechanics.zones",
    "catalog.columns:Column": "catalog.columns:CatalogColumn",
    "sizing.room": "sizing.refit",
    "sizing.design.axis:Room": "sizing.design.axis:NutSpace",
    "sizing.mechanics.nut_loads:Life": "sizing.mechanics.nut_loads:BlockLife",
    "sizing.refit:with_room": "sizing.refit:refitted",
    "sizing.rules.cautions:RINGING_PERIODS": "sizing.rules.caution_kinds",
    "sizing.rules.cautions:SHORT_LIFE": "sizing.rules.caution_kinds:LEAST_LIFE",
    "sizing.rules.cautions:SLENDER": "sizing.rules.caution_kinds",
    "sizing.rules.fit:has_room": "sizing.rules.fit:stroke_fits",
    "sizing.selection:select_with_room": "sizing.selection:select_for_swap",
    "model.attached.links:path_of": "host.compat",
    "model.mating.joint_objects:Component": "model.mating.joint_objects:AssemblyPart",
    "model.mating.layout:Layout": "model.mating.layout:Positioning",
    "model.mating.site:Site": "model.mating.site:PickedAxis",
    "model.actions.build:add": "model.actions.members",
    "model.scene.contact:bores_of": "host.bores",
    "model.scene.solids:operands_of": "model.scene.walk",
    "model.sizing_object:evaluate": "model.read",
    "geometry.naming.elements:Outline": "geometry.naming.elements:CrossSection",
    "gui.kit.fixed_height:SteadyText": "gui.kit.fixed_height:FixedHeightText",
    "gui.kit.task_panel:Step": "gui.kit.task_panel:UndoStep",
    "gui.kit.text_fields:Field": "gui.kit.text_fields:LineEdit",
    "gui.resources:icon": "gui.kit.widgets",
    "report.wording:BODIES": "duty.schema",
    "report.wording:SUPPORT_TYPES": "duty.schema",
    "report.wording:VIBRATIONS": "duty.schema",
    # The reader, which has become a package with no FreeCAD in it.
    "model.detect.book": "model.detect.role_storage",
    "model.detect.findings": "reading.findings",
    "model.detect.reasons": "reading.reasons",
    "model.detect.motion": "model.released_calls",
    "model.detect.payloads": "model.released_calls",
    "model.detect.supports": "model.released_calls",
    "model.detect.unread": "model.released_calls",
    "model.detect.propose": "reading.propose",
    "model.detect.propose.inherit": "model.detect.inherit",
    "model.detect.propose.visitors": "model.detect.visitors",
    "model.detect.propose.bearings": "reading.propose.bearings",
    "model.detect.propose.cut": "reading.propose.cut",
    "model.detect.propose.drives": "reading.propose.drives",
    "model.detect.propose.graph": "reading.propose.graph",
    "model.detect.propose.masses": "reading.propose.masses",
    "model.detect.propose.names": "reading.propose.names",
    "model.detect.propose.parting": "reading.propose.parting",
    "model.detect.propose.proposal": "reading.propose.proposal",
    "model.detect.propose.rest": "reading.propose.rest",
    "model.detect.propose.rings": "reading.propose.rings",
    "model.detect.propose.sides": "reading.propose.sides",
    "model.detect.propose.travel": "reading.propose.travel",
    "model.detect.propose.turning": "reading.propose.turning",
    "model.scene.axis": "reading.axis",
    "model.scene.forms": "reading.forms",
    "model.scene.zone": "reading.surroundings",
    "host.bores:COAXIAL": "reading.thresholds",
    "host.bores:FIT": "reading.thresholds",
    "host.bores:NEAR": "reading.thresholds",
    "model.actions.adopt:save_roles": "model.released_calls",
    "model.detect.inherit:inherited_book": "model.detect.inherit:inherited_table",
    "model.detect.role_storage:Book": "reading.roles:RoleTable",
    "model.detect.role_storage:Record": "reading.roles:PartRole",
    "model.detect.role_storage:BY_USER": "reading.roles",
    "model.detect.role_storage:ROLES": "reading.roles",
    "model.detect.role_storage:load_book": "model.released_calls",
    "model.detect.role_storage:save_book": "model.released_calls",
    "model.detect.roles:HOLDING": "reading.joints",
    "model.detect.roles:Roles": "model.released_calls",
    "model.detect.search:proposed": "model.released_calls",
    "model.detect.search:with_book": "model.released_calls",
    "model.released_calls:LIGHTEST": "model.scene.materials",
    "model.released_calls:NO_DENSITY": "reading.payloads",
    "model.released_calls:NO_VOLUME": "reading.payloads",
    "model.released_calls:PAIRED": "reading.thresholds",
    "model.released_calls:Place": "reading.scene:HeldPlace",
    "model.released_calls:assumed_supports": "model.detect.roles",
    "model.scene.constraints:LOADING": "reading.scene",
    "model.scene.contact:Bore": "reading.forms:BoreFace",
    "host.bores:Bore": "reading.forms:BoreFace",
    "catalog.makers.codes:Reading": "catalog.makers.codes:CodeReading",
    "gui.kit.widgets:Choice": "gui.kit.widgets:ChoiceBox",
    "sizing.rules.judging:Findings": "sizing.rules.judging:ResultDraft",
    "model.solid:Solid": "model.solid:CatalogSolid",
    "model.scene.contact:COAXIAL": "reading.thresholds",
    "model.scene.contact:FIT": "reading.thresholds",
    "model.scene.contact:LOOSE": "reading.thresholds",
    "model.scene.contact:Pair": "reading.scene:FacePair",
    "model.scene.contact:passing": "reading.contacts",
    "model.scene.solids:Scene": "model.scene.solids:DocumentScene",
    "model.scene.solids:box_around": "reading.scene",
    "model.shaft_end:add_shaft_end": "model.actions.machining",
    "model.shaft_end:remarks": "model.room_for_ends",
    "model.shaft_end:renew_warnings": "model.room_for_ends",
}


class _Finder:
    """Answers an import of an old path with the very same module as the new path gives."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != _PACKAGE or old not in MOVED:
            return None
        return ModuleSpec(name, self, loader_state=MOVED[old])  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        # Python hands out whatever stands in sys.modules once this has run.
        new = getattr(module.__spec__, "loader_state", "")
        sys.modules[module.__name__] = import_module(f"{_PACKAGE}.{new}")


def install() -> None:
    """Let Python find the old paths."""
    # First in line, as an update in place can leave an old file's byte code behind.
    sys.meta_path.insert(0, _Finder())


def names_that_left(module: str) -> Callable[[str], Any]:
    """A `__getattr__` for a module, which finds the names that were moved out of it."""

    def find(name: str) -> Any:
        new = MOVED.get(f"{module.partition('.')[2]}:{name}")
        if new is None:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        home, _, renamed = new.partition(":")
        return getattr(import_module(f"{_PACKAGE}.{home}"), renamed or name)

    return find
