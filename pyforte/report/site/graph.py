"""A layered drawing of modules and their imports."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

HEIGHT = 34
_ROW, _GAP, _LETTER, _SWEEPS = 64, 10, 7, 6


@dataclass(frozen=True)
class Node:
    name: str
    folder: str
    label: str
    x: int
    y: int
    width: int


@dataclass(frozen=True)
class Edge:
    importer: str
    imported: str
    path: str  # in SVG's notation


@dataclass(frozen=True)
class Drawing:
    nodes: tuple[Node, ...]
    edges: tuple[Edge, ...]
    width: int
    height: int


def draw(imports: Mapping[str, Collection[str]]) -> Drawing:
    """Each module lies above all that it imports. An import that others imply is left out."""
    below: dict[str, set[str]] = {}
    depth: dict[str, int] = {}
    direct: dict[str, list[str]] = {}

    def visit(name: str, above: frozenset[str]) -> None:
        # An import that closes a cycle is left out too: the gate reports it.
        wanted = sorted(other for other in imports[name] if other in imports and other not in above)
        for other in wanted:
            if other not in depth:
                visit(other, above | {other})
        implied = {deeper for other in wanted for deeper in below[other]}
        below[name] = implied.union(wanted)
        direct[name] = [other for other in wanted if other not in implied]
        depth[name] = 1 + max((depth[other] for other in wanted), default=-1)

    for name in sorted(imports):
        if name not in depth:
            visit(name, frozenset({name}))

    # An edge has a place of its own in each row that it crosses, so it passes behind no module.
    # Edges to one module share those places.
    rows: list[list[str]] = [[] for _ in range(max(depth.values(), default=0) + 1)]
    routes: list[list[str]] = []
    for name in sorted(direct):
        rows[depth[name]].append(name)
        for other in direct[name]:
            crossed = {f"{other} {row}": row for row in range(depth[name] - 1, depth[other], -1)}
            for place, row in crossed.items():
                if place not in depth:
                    depth[place] = row
                    rows[row].append(place)
            routes.append([name, *crossed, other])

    labels = {name: name.removeprefix("Forte.").rpartition(".")[::2] for name in direct}
    widths = dict.fromkeys(depth, 0) | {
        name: _LETTER * max(map(len, label)) + 14 for name, label in labels.items()
    }
    x = _arrange(rows, routes, widths)
    y = {name: (len(rows) - 1 - row) * _ROW + _GAP for name, row in depth.items()}

    def path(route: list[str]) -> str:
        bend, text = (_ROW - HEIGHT) // 2, f"M{x[route[0]]} {y[route[0]] + HEIGHT}"
        for place in route[1:]:
            text += f"S{x[place]} {y[place] - bend} {x[place]} {y[place]}"
            text += f"v{HEIGHT}" * (place != route[-1])
        return text

    return Drawing(
        tuple(Node(n, *labels[n], x[n] - widths[n] // 2, y[n], widths[n]) for n in sorted(direct)),
        tuple(Edge(route[0], route[-1], path(route)) for route in routes),
        max((x[name] + widths[name] // 2 for name in x), default=0) + _GAP,
        max(y.values(), default=0) + HEIGHT + _GAP,
    )


def _arrange(
    rows: list[list[str]], routes: list[list[str]], widths: Mapping[str, int]
) -> dict[str, int]:
    """The centre of each place, with each row in the order of its neighbours' mean."""
    neighbours: dict[str, set[str]] = {name: set() for name in widths}
    for route in routes:
        for upper, lower in pairwise(route):
            neighbours[upper].add(lower)
            neighbours[lower].add(upper)
    spans = [sum(widths[name] + _GAP for name in row) for row in rows]
    x = dict.fromkeys(widths, 0)
    for sweep in range(_SWEEPS):
        for row, span in list(zip(rows, spans, strict=True))[:: -1 if sweep % 2 else 1]:
            row.sort(key=lambda name: fmean([x[other] for other in neighbours[name]] or [0]))
            spare = min((max(spans) - span) // len(row), 2 * _GAP) if row else 0
            left = (max(spans) - span - spare * len(row)) // 2 + _GAP
            for name in row:
                x[name] = left + (widths[name] + spare) // 2
                left += widths[name] + spare + _GAP
    return x
