"""The values of a program, and which of them is moved into or influences which."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple, TypeAlias

from pyforte.calculus import types
from pyforte.calculus.terms import Span
from pyforte.graphs import reachable


class Port(NamedTuple):
    """A part of a parameter, of what a `&mut` parameter is left with, or of the result."""

    function: str
    parameter: int | None  # None for the result
    outgoing: bool
    path: tuple[int, ...] = ()


class Protection(NamedTuple):
    """What an injection says of its data."""

    kind: str
    source: int


Vertex: TypeAlias = Port | int | str
"""A value that is no tuple. A function's name stands for what the loaders that it reaches give."""
Flow: TypeAlias = "Vertex | list[Flow]"


class Visit(NamedTuple):
    """A value at a place in a function."""

    vertex: Vertex
    function: str
    span: Span | None
    target: Port | Protection | None = None  # None for a use that needs it to be public


@dataclass
class Graph:
    moves: dict[Vertex, list[Vertex]] = field(default_factory=lambda: defaultdict(list))
    influences: dict[Vertex, list[Vertex]] = field(default_factory=lambda: defaultdict(list))
    visits: list[Visit] = field(default_factory=list)
    # For what a call gives: the callee's port that it comes from, and that call's arguments.
    returns: dict[Vertex, tuple[Port, Mapping[Vertex, Vertex]]] = field(default_factory=dict)

    @cached_property
    def back(self) -> dict[Vertex, list[Vertex]]:
        """The moves, reversed. It is read once the graph is whole."""
        found: dict[Vertex, list[Vertex]] = defaultdict(list)
        for start, ends in self.moves.items():
            for end in ends:
                found[end].append(start)
        return found

    def inputs_behind(self, ends: Iterable[Vertex], loaders: Container[str]) -> set[Port]:
        """The parameters and the loaders' results that are moved to one of the ends.

        A helper that only hands a value back is looked through, at each call by itself.
        """
        passed: dict[Port, set[Port]] = {}

        def earlier(to_callers: bool, vertex: Vertex) -> Iterable[Vertex]:
            if vertex in self.returns:
                port, arguments = self.returns[vertex]
                inner = {port} if port.function in loaders else passed.setdefault(port, set())
                return (p if p.outgoing else arguments.get(p, vertex) for p in inner)
            goes_on = to_callers or not isinstance(vertex, Port) or vertex.outgoing
            return self.back.get(vertex, ()) if goes_on else ()

        def behind(starts: Iterable[Vertex], to_callers: bool) -> set[Port]:
            seen = reachable(starts, partial(earlier, to_callers))
            return {
                v for v in seen if isinstance(v, Port) and v.outgoing == (v.function in loaders)
            }

        ends = list(ends)
        while True:
            before = dict(passed)
            found = behind(ends, to_callers=True)
            for port in list(passed):
                passed[port] = behind([port], to_callers=False)
            if passed == before:
                return found


def vertices(flow: Flow) -> Iterator[Vertex]:
    if isinstance(flow, list):
        for part in flow:
            yield from vertices(part)
    else:
        yield flow


def ports(type_: types.Type, port: Port) -> Flow:
    if isinstance(type_, types.Product):
        inner = (port._replace(path=(*port.path, n)) for n in range(len(type_.items)))
        return list(map(ports, type_.items, inner))
    return port


def pairs(first: Flow, second: Flow) -> Iterator[tuple[Vertex, Vertex]]:
    """Values of two shapes do not meet: the checker rejects them."""
    if isinstance(first, list) and isinstance(second, list):
        for pair in zip(first, second, strict=False):
            yield from pairs(*pair)
    elif not isinstance(first, list) and not isinstance(second, list):
        yield first, second


def reached(
    starts: Iterable[Vertex],
    edges: Mapping[Vertex, list[Vertex]],
    enters: Callable[[Vertex], bool] = lambda _: True,
) -> dict[Vertex, Vertex]:
    """Each vertex that can be reached, with the first start that reaches it."""
    found: dict[Vertex, Vertex] = {start: start for start in starts}
    for start in list(found):
        pending = [start]
        while pending:
            for vertex in edges.get(pending.pop(), ()):
                if vertex not in found and enters(vertex):
                    found[vertex] = start
                    pending.append(vertex)
    return found
