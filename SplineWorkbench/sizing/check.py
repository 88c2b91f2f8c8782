"""Running every check on a duty's part, or on many parts at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ..catalog.part_number import PartSpec
from ..duty.cases import each_case, each_drive
from ..duty.cycle import Cycle, plan
from ..duty.life_in_cycles import with_life_as_distance
from ..duty.records import Duty
from ..duty.validate import validate
from ..errors import InputError
from ..language import say
from ..tracking import tracked
from .checklist import Checklist
from .envelope import envelope, worse_of
from .lazy_result import LazyResult, Verdict, count
from .mechanics.layout import Layout, blocks_of, closed_up, parting
from .mechanics.response import Response, relative_flexibility, unsolved
from .mechanics.stability import respond_magnified
from .mechanics.sweep import Sweep
from .mechanics.whirl import relative_root_flexibility
from .mechanics.zones import zones_of
from .result import Result

_ROWS_AT_ONCE = 200_000  # parts × rows × places; bounds the memory


def check(duty: Duty) -> Result:
    """Size the duty's own part."""
    return check_parts(duty, [part_of(duty)])[0]


def part_of(duty: Duty) -> PartSpec:
    """The duty's part. A duty for selection has none, and is refused."""
    if duty.part is None:
        raise InputError(say("part: there is no part to check. Name one, or run a selection."))
    return duty.part


def check_parts(
    duty: Duty, parts: Sequence[PartSpec], *, estimates: bool = True, ringing: bool = False
) -> list[Result]:
    """The result of each part in the duty's place. Checking and selecting both come here.

    Without `estimates`, only the verdicts are found now, and the rest when a result is read.
    With `ringing`, a verdict also tells whether the part may ring.
    """
    validate(duty)
    checklist = Checklist(with_life_as_distance(duty), plan(duty))
    _refuse_unjudged(checklist, parts)
    if estimates:
        return _results(checklist, parts)
    verdicts = _verdicts(checklist, parts, ringing=ringing)
    return [
        LazyResult.of(verdict, partial(_result, checklist, part), part=part, unread=duty.unread)
        for part, verdict in zip(parts, verdicts, strict=True)
    ]


def _verdicts(checklist: Checklist, parts: Sequence[PartSpec], *, ringing: bool) -> list[Verdict]:
    verdicts = [Verdict() for _ in parts]
    is_limited = checklist.duty.require.deflection is not None
    for case, indices, response in _solved(checklist, parts, deflections=is_limited):
        rules, own = checklist.in_case(case), [verdicts[index] for index in indices]
        judged = rules.judge(response)
        count(own, judged)
        for index in rules.ringing_parts(response, judged) if ringing else ():
            own[index].rings = True
    return verdicts


def _results(checklist: Checklist, parts: Sequence[PartSpec]) -> list[Result]:
    """Each part's whole result: the worst of all its load cases, and of all the ways in each."""
    found: list[dict[str, list[Result]]] = [{} for _ in parts]
    for case, indices, response in _solved(checklist, parts):
        for index, result in zip(indices, checklist.in_case(case).results(response), strict=True):
            found[index].setdefault(case, []).append(result)
    return [envelope({case: worse_of(ways) for case, ways in own.items()}) for own in found]


def _result(checklist: Checklist, part: PartSpec) -> Result:
    return _results(checklist, [part])[0]


def _refuse_unjudged(checklist: Checklist, parts: Sequence[PartSpec]) -> None:
    """A nut that no rule looks at would pass on its shaft's checks alone."""
    judged = {kind for kinds in checklist.nut_rules().values() for kind in kinds}
    for part in parts:
        if part.model.kind not in judged:
            raise InputError(
                say(
                    "{}: there are no checks for a nut of the kind '{}'. Update the workbench, or "
                    "choose another part.",
                    part.model.name,
                    part.model.kind,
                )
            )


def _solved(
    checklist: Checklist, parts: Sequence[PartSpec], *, deflections: bool = True
) -> Iterator[tuple[str, list[int], Response]]:
    """Every response to the duty, with the name of its load case and the indices of its parts."""
    for case, loaded in tracked(each_case(checklist.duty).items()):
        for meant, chosen in _ways(loaded, parts):
            own = [parts[index] for index in chosen]
            for indices, response in responses(
                meant, own, checklist.cycle, deflections=deflections
            ):
                yield case, [chosen[index] for index in indices], response


def _ways(duty: Duty, parts: Sequence[PartSpec]) -> Iterator[tuple[Duty, list[int]]]:
    """Each way in which the duty may be meant, with the parts concerned. The worst counts."""
    lengths = [part.model.nut.length for part in parts]
    may_step = duty.moving == "shaft" and len(duty.nuts) > 2
    for driven in each_drive(duty):
        yield driven, list(range(len(parts)))
        # Nuts that almost touch would clamp a moving shaft too well. Try them touching, too.
        for length in dict.fromkeys(lengths if may_step else ()):
            if closed := closed_up(driven, length):
                yield closed, [index for index, each in enumerate(lengths) if each == length]


def responses(
    duty: Duty, parts: Sequence[PartSpec], cycle: Cycle | None = None, *, deflections: bool = True
) -> Iterator[tuple[list[int], Response]]:
    """One solution for each group of parts that the mechanics cannot tell apart.

    All the duty's loads act together here: give it one load case.
    """
    cycle = cycle or plan(duty)
    zones = [zones_of(duty, part) for part in parts]
    lengths = [part.model.nut.length for part in parts]
    blocks = {length: blocks_of(duty, length) for length in set(lengths)}
    # The groups are keyed by number, as blocks are slow to hash.
    kinds = {each: number for number, each in enumerate(dict.fromkeys(blocks.values()))}
    placings = {length: (kinds[each], parting(each, length)) for length, each in blocks.items()}
    groups: dict[tuple[int, float, bool], dict[object, list[int]]] = {}
    offset = any(duty.drive)
    for index, (part, own, length) in enumerate(zip(parts, zones, lengths, strict=True)):
        shape = duty.sections and (relative_flexibility(own), relative_root_flexibility(own))
        key = *placings[length], offset and part.model.screw is not None
        groups.setdefault(key, {}).setdefault(shape, []).append(index)
    sweeps: dict[tuple[int, bool], Sweep] = {}
    for (kind, parted, own_drive), shapes in tracked(groups.items()):
        placed, other = list(kinds)[kind], sweeps.get((kind, own_drive))
        layout = Layout.of(replace(duty, drive=(0.0, 0.0)) if own_drive else duty, placed, parted)
        sweep = sweeps[kind, own_drive] = other.on(layout) if other else Sweep.of(layout, cycle)
        places = max(1, (len(placed) + len(duty.supports)) // 4)
        batch = max(1, _ROWS_AT_ONCE // (len(sweep.samples.travel) * places))
        for members in tracked(shapes.values()):
            for first in tracked(range(0, len(members), batch)):
                chosen = members[first : first + batch]
                response = unsolved(sweep, [parts[i] for i in chosen], [zones[i] for i in chosen])
                yield chosen, respond_magnified(response, deflections=deflections)
