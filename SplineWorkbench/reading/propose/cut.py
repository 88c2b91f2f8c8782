"""The cheapest set of contacts to part so that nothing leads from one side to the other."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)

_NONE_LEFT = 1e-9


def least_cut(
    seeds: Iterable[Node],
    is_far_side: Callable[[Node], bool],
    neighbours: Callable[[Node], Iterable[Node]],
    cost: Callable[[Node, Node], float],
    are_linked: Callable[[Node, Node], bool] = lambda first, second: True,
) -> tuple[list[Node], list[tuple[Node, Node]]]:
    """What stays with the seeds, and the edges from that to the rest.

    It sends a flow to the far side along shortest paths until all are full (Edmonds and Karp).
    Only an edge that lies on such a path is ever asked its cost, which must be above zero.
    `neighbours` may name too many nodes, if `are_linked` says which of them really are.
    """
    seeds = list(seeds)
    flow: dict[tuple[Node, Node], float] = defaultdict(float)
    costs: dict[tuple[Node, Node], float] = {}

    def capacity_left(edge: tuple[Node, Node]) -> float:
        if edge not in costs:
            costs[edge] = cost(*edge)
        return costs[edge] - flow[edge]

    while True:
        came_from: dict[Node, Node | None] = dict.fromkeys(seeds)
        waiting, end = list(came_from), None
        for node in waiting:
            if came_from[node] is not None and is_far_side(node):
                end = node
                break
            for other in neighbours(node):
                edge = (node, other)
                if other in came_from or not are_linked(*edge):
                    continue
                if flow[edge] <= 0 or capacity_left(edge) > _NONE_LEFT:
                    came_from[other] = node
                    waiting.append(other)
        if end is None:
            beyond = ((a, b) for a in waiting for b in neighbours(a) if b not in came_from)
            return waiting, [edge for edge in beyond if are_linked(*edge)]
        path = []
        while (before := came_from[end]) is not None:
            path.append((before, end))
            end = before
        least = min(map(capacity_left, path))
        for first, second in path:
            flow[first, second] += least
            flow[second, first] -= least
