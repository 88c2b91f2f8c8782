"""The machines of `drawn`, as saved scenes that are read with no FreeCAD."""

import gzip
import json
from dataclasses import dataclass, replace
from functools import cache

from checkout import PROJECT

from SplineWorkbench import api
from SplineWorkbench.reading.guides import guide
from SplineWorkbench.reading.machine import undecided, with_roles
from SplineWorkbench.reading.motion import drive
from SplineWorkbench.reading.payloads import payloads
from SplineWorkbench.reading.propose.proposal import propose
from SplineWorkbench.reading.reasons import IF_THRUST
from SplineWorkbench.reading.roles import PartRole, RoleTable
from SplineWorkbench.reading.saved_scene import scene_from_json
from SplineWorkbench.reading.scene import Scene
from SplineWorkbench.reading.supports import supports

FOLDER = PROJECT / "tests" / "data" / "scenes"
NAMES = sorted(path.name.removesuffix(".json.gz") for path in FOLDER.glob("*.json.gz"))
STEEL = 7850


@dataclass(frozen=True)
class Saved:
    scene: Scene
    duty: dict  # the true one
    does: dict  # by key: a part's true role or, if it is carried, its side
    share: float | None

    def true_role(self, part):
        does = self.does.get(part.key, "ignored")
        return "carried" if does in ("nuts", "shaft") else does

    def part(self, label):
        return next(part for part in self.scene.parts if part.label.startswith(label))

    def read(self, table=None):
        """The machine as Read model leaves it. What has no material is steel."""
        table = table or RoleTable(density=STEEL, share=self.share)
        return with_roles(self.scene, propose(with_roles(self.scene, table)))

    def questions(self, machine):
        """Those that the verdict waits for."""
        has_thrust = abs(self.scene.inputs.gravity.z) > 0.5 or "acceleration" in self.duty
        found = undecided(machine).items()
        return {part: key for part, key in found if has_thrust or key not in IF_THRUST}

    def answered(self, machine, roles):
        """Read again, with these roles as the user's word."""
        given = {part.key: PartRole(role, "user") for part, role in roles.items()}
        return self.read(machine.table.with_records({**machine.table.records, **given}))

    def truly_answered(self):
        machine = self.read()
        for _ in range(3):
            if asked := self.questions(machine):
                machine = self.answered(machine, {part: self.true_role(part) for part in asked})
        return machine

    def duty_as_read(self, machine):
        """The true duty's motion, with the supports, masses, drive and guide that were found."""
        inputs, length = self.scene.inputs, self.scene.spline.length
        held = [
            {
                "name": found.label,
                "at": found.values["Position"] - inputs.drawn_slide * (inputs.moving == "shaft"),
                "type": found.values["Type"],
            }
            for found in supports(machine)
        ]
        masses = []
        for values in (found.values for found in payloads(machine) if not found.question):
            z = values["Position"] - inputs.drawn_slide * (values["ActsOn"] == "nuts")
            at = min(max(z, 0), length)
            share = machine.share if values["ActsOn"] == inputs.moving else 1
            place = {"at": at, "overhang": z - at, "offset": [values["OffsetX"], values["OffsetY"]]}
            masses.append({"acts_on": values["ActsOn"], "mass": share * values["Mass"], **place})
        read = {"supports": held, "masses": masses, "drive": [0, 0], "guide": None}
        for values in (found.values for found in drive(machine)):
            read["drive"] = [values["DriveX"], values["DriveY"]]
        for values in (found.values for found in guide(machine)):
            at, diameter = [values["GuideAtX"], values["GuideAtY"]], values["GuideDiameter"]
            read["guide"] = {"at": at} | ({"diameter": diameter} if diameter else {})
        return api.read(
            {key: value for key, value in (self.duty | read).items() if value is not None}
        )


@cache
def saved(name):
    truth, scene = gzip.decompress((FOLDER / f"{name}.json.gz").read_bytes()).decode().split("\n")
    return Saved(scene_from_json(scene), **json.loads(truth))


def with_inputs(name, **changes):
    machine = saved(name)
    inputs = replace(machine.scene.inputs, **changes)
    return replace(machine, scene=replace(machine.scene, inputs=inputs))
