"""Finding the raw inputs, and rewriting the program so that they are sensitive from the start.

Lean's `from_source_x` takes an argument that both runs share, and a real one takes the data itself.
After this rewriting the two agree: only a constant is injected, and the ordinary rules would find
each leak. They are reported here because the reader can say why the value is private.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from pyforte.calculus import types
from pyforte.calculus.terms import Function, Prim, Span, subterms
from pyforte.diagnostics import Diagnostic, Label
from pyforte.surface import shapes
from pyforte.surface.kernel import Kernel, RawInput
from pyforte.surface.raw.flows import INJECTION, Walk
from pyforte.surface.raw.graph import Graph, Port, Protection, Vertex, Visit, reached
from pyforte.surface.raw.retyping import kind_for, parts_of, retyped

_Wanted: TypeAlias = dict[Vertex, dict[Protection, Span | None]]
_RELEASE = "use the sensitive value instead, and release what must be public"
_COMPUTED = "inject the input itself and compute afterwards; a public number is `SInt::constant(n)`"


def _graph(functions: Collection[Function]) -> Graph:
    walk = Walk(functions, {}, {})
    for function in functions:
        walk.function(function)
    return walk.graph


def _injections(graph: Graph) -> list[Visit]:
    return [visit for visit in graph.visits if isinstance(visit.target, Protection)]


class _Analysis:
    def __init__(self, kernel: Kernel, fragments: Sequence[Function]) -> None:
        self.kernel, self.functions = kernel, {f.name: f for f in kernel.program.functions}
        self.parts = {n: parts_of(f, kernel.rust_types[n]) for n, f in self.functions.items()}
        self.problems: dict[str, list[Diagnostic]] = defaultdict(list)
        self.loaders = {name: f for name, f in self.functions.items() if f.body is None}
        graph = _graph(self.functions.values())
        sinks = [*_injections(graph), *(self._injected_elsewhere(fragments) if fragments else ())]
        while True:
            self.wanted = self._wanted(graph, sinks)
            inputs = graph.inputs_behind((sink.vertex for sink in sinks), self.loaders)
            every = (port for parts in self.parts.values() for port in parts)
            self.origins = [port for port in every if port in inputs and self._fits(port)]
            self.origin_of = reached(self.origins, graph.moves, self._may_be_raw)
            self.raw = {v: next(iter(self.wanted[start])) for v, start in self.origin_of.items()}
            if not (more := list(self._refilled(graph))):
                break
            sinks += more

    def _injected_elsewhere(self, fragments: Sequence[Function]) -> Iterator[Visit]:
        """A loader is raw in checked code even if it is host code that injects what it gives."""
        graph = _graph((self.functions | {f.name: f for f in fragments}).values())
        for port, said in self._wanted(graph, _injections(graph)).items():
            if isinstance(port, Port) and port.outgoing and port.function in self.loaders:
                yield from (Visit(port, port.function, span, each) for each, span in said.items())

    def _refilled(self, graph: Graph) -> Iterator[Visit]:
        """A function that leaves raw data in a `&mut` parameter may also be given some there."""
        for vertex, function, _, port in graph.visits:
            if vertex in self.raw and isinstance(port, Port) and port not in self.wanted:
                after = port._replace(outgoing=True)
                if after in self.raw and port.function not in self.loaders:
                    protection, span = next(iter(self.wanted[after].items()))
                    yield Visit(port, function, span, protection)

    def _fits(self, port: Port) -> bool:
        return bool(kind_for(self.parts[port.function][port], next(iter(self.wanted[port]))))

    def _is_lent(self, port: Port) -> bool:
        """Whether it is part of a `&mut` parameter of checked code, which then stays raw."""
        lent = port._replace(outgoing=True) in self.parts.get(port.function, ())
        return lent and not (port.outgoing or port.function in self.loaders)

    def _may_be_raw(self, vertex: Vertex) -> bool:
        return not isinstance(vertex, Port) or (vertex in self.wanted and self._fits(vertex))

    def _wanted(self, graph: Graph, sinks: Iterable[Visit]) -> _Wanted:
        """The values that are moved into an injection, with each thing that is said of them."""
        wanted: _Wanted = {}
        for start, _, span, protection in sinks:
            pending = [start]
            while pending and isinstance(protection, Protection):
                if protection not in (said := wanted.setdefault(vertex := pending.pop(), {})):
                    said[protection] = span
                    pending += graph.back.get(vertex, ())
                    if isinstance(vertex, Port) and self._is_lent(vertex):
                        pending.append(vertex._replace(outgoing=True))
        return wanted

    def _called(self, protection: Protection) -> str:
        return f"`{protection.kind}::from_source_{self.kernel.program.sources[protection.source]}`"

    def _describe(self, origin: Vertex) -> str:
        if not isinstance(origin, Port):
            return f"what the loader `{origin}` gives"
        if origin.outgoing:
            return f"what `{origin.function}` gives"
        return f"the parameter `{self.parts[origin.function][origin].label}`"

    def leak(
        self, function: str, span: Span | None, message: str, advice: str, *raw: Vertex
    ) -> None:
        places = (each for vertex in raw for each in self.wanted[self.origin_of[vertex]].items())
        labels = [
            Label(at, f"it reaches {self._called(p)} here") for p, at in places if at and at != span
        ]
        found = Diagnostic("leak", message, span, help=advice, labels=tuple(labels))
        if all(other.span != span for other in self.problems[function]):
            self.problems[function].append(found)

    def check_visit(self, visit: Visit, depends: Mapping[Vertex, Vertex]) -> None:
        vertex, function, span, target = visit
        if vertex not in self.raw:
            if isinstance(target, Protection) and vertex in depends:
                what, origin = self._called(target), self._describe(depends[vertex])
                message = f"the data of {what} is computed from {origin}, so it may move any amount"
                self.leak(function, span, message, _COMPUTED)
            return
        what = self._describe(self.origin_of[vertex])
        said = self.raw.get(target) if isinstance(target, Port) else target
        if said is None:
            how = "used as public" if target is None else "given back as public"
            if isinstance(target, Port) and not target.outgoing:
                how = f"passed to `{target.function}` as public"
            self.leak(function, span, f"raw data is {how}: this is {what}", _RELEASE, vertex)
        elif said != self.raw[vertex]:
            message = (
                f"{what} reaches both {self._called(self.raw[vertex])} and {self._called(said)}"
            )
            advice = "data has one source and one kind; give each its own parameter or loader"
            self.leak(function, span, message, advice, vertex)

    def check_loader(self, name: str) -> None:
        """Both runs would have to agree on any other part of what it gives."""
        given = {port: part for port, part in self.parts[name].items() if port.outgoing}
        raw = [port for port in given if port in self.raw]
        span = self.functions[name].span
        for port, part in given.items() if raw else ():
            if port not in raw and not isinstance(part.type, types.Sensitive):
                message = (
                    f"the loader `{name}` is raw, but its `{part.label}` reaches no `from_source_x`"
                )
                self.leak(name, span, message, "load what is public with another function", raw[0])
            elif port in raw and len(self.wanted[port]) > 1:
                message = f"what `{name}` gives is injected in two ways"
                self.leak(name, span, message, "declare a loader for each source and kind", port)

    def rewritten(self) -> Kernel:
        walk = Walk(self.functions.values(), self.raw, self.wanted)
        functions = []
        for name, function in self.functions.items():
            signature, spoken = retyped(function, self.parts[name], self.raw)
            functions.append(replace(walk.function(function), signature=signature))
            if name in self.loaders:
                self.check_loader(name)
            for label in spoken:
                message = (
                    f"the spec speaks of `{label}`, which is raw data and differs between the runs"
                )
                advice = "leave it unrefined, or declare it with its sensitive type"
                self.leak(name, self.kernel.specs.get(name, function.span), message, advice)
        inputs: list[Vertex] = [p for parts in self.parts.values() for p in parts if not p.outgoing]
        depends = reached([*inputs, *self.loaders], walk.graph.influences)
        for visit in walk.graph.visits:
            self.check_visit(visit, depends)
        known = self.kernel.problems
        problems = {n: (*known.get(n, ()), *self.problems.get(n, ())) for n in self.functions}
        return replace(
            self.kernel,
            program=replace(self.kernel.program, functions=tuple(functions)),
            problems={name: found for name, found in problems.items() if found},
            raw=tuple(map(self._input, self.origins)),
        )

    def _input(self, port: Port) -> RawInput:
        protection, span = next(iter(self.wanted[port].items()))
        part, source = (
            self.parts[port.function][port],
            self.kernel.program.sources[protection.source],
        )
        label = None if port.outgoing else part.label
        unsigned = shapes.name(part.shape) in ("usize", "u64")
        return RawInput(port.function, label, protection.kind, source, span, unsigned)


def with_raw_inputs(kernel: Kernel, fragments: Sequence[Function]) -> Kernel:
    """`fragments` are the functions that are not checked, as far as they could be read."""
    terms = (part for f in (*kernel.program.functions, *fragments) for part in subterms(f.body))
    if any(isinstance(term, Prim) and term.name.endswith(INJECTION) for term in terms):
        return _Analysis(kernel, fragments).rewritten()
    return kernel
