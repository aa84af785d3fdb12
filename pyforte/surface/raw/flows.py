"""Where each value goes: one walk builds the graph, and the same walk later rewrites the terms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import count

from pyforte.calculus import terms, types
from pyforte.calculus.terms import (
    Assign,
    Borrow,
    Call,
    Function,
    If,
    Let,
    Prim,
    Read,
    Seq,
    Span,
    Term,
    Tuple,
    Unpack,
    While,
)
from pyforte.primitives import PRIMITIVES
from pyforte.surface.code.lowering import Prefix, close, sequence
from pyforte.surface.code.numbers import UNSIGNED
from pyforte.surface.code.places import owned, written
from pyforte.surface.code.tails import spine
from pyforte.surface.raw.graph import (
    Flow,
    Graph,
    Port,
    Protection,
    Vertex,
    Visit,
    pairs,
    ports,
    vertices,
)

INJECTION = "::from_source_x"


class Walk:
    """Each walk numbers the values alike, so the second can be told which of them are raw.

    It then drops the injection of a raw value, and injects any other value where it meets one.
    """

    def __init__(
        self,
        functions: Iterable[Function],
        raw: Mapping[Vertex, Protection],
        wanted: Mapping[Vertex, object],
    ) -> None:
        self.graph = Graph()
        self._declared = {function.name: function for function in functions}
        self._raw, self._wanted = raw, wanted
        self._numbers, self._names = count(), count()
        self._function = ""
        self._locals: dict[str, Flow] = {}

    def function(self, function: Function) -> Function:
        if function.body is None:
            return function
        name, params = function.name, function.signature.params
        self._function = name
        self._locals = {p.name: ports(p.type, Port(name, n, False)) for n, p in enumerate(params)}
        body, value = self.term(function.body)
        span = spine(function.body)[1].span
        body = self._move(
            body, value, ports(function.signature.result, Port(name, None, True)), span
        )
        outs = {
            p.name: ports(p.out, Port(name, n, True))
            for n, p in enumerate(params)
            if p.mode == "&mut"
        }
        return replace(function, body=self._then(body, self._move_locals(outs, span)))

    def _new(self, like: Flow, inputs: Sequence[Vertex] = ()) -> Flow:
        """A new value of the same shape, which the inputs influence."""
        if isinstance(like, list):
            return [self._new(part, inputs) for part in like]
        vertex = next(self._numbers)
        for each in inputs:
            self.graph.influences[each].append(vertex)
        return vertex

    def _visit(
        self, flow: Flow, span: Span | None, target: Port | Protection | None = None
    ) -> None:
        self.graph.visits += (Visit(v, self._function, span, target) for v in vertices(flow))

    def _name(self) -> str:
        return f"%raw{next(self._names)}"

    def _move(self, term: Term, value: Flow, target: Flow, span: Span | None) -> Term:
        for start, end in pairs(value, target):
            self.graph.moves[start].append(end)
            if isinstance(end, Port):
                self._visit(start, span, end)
            else:
                self.graph.influences[start].append(end)
        return self._injected(term, value, target, span)

    def _injected(self, term: Term, value: Flow, target: Flow, span: Span | None) -> Term:
        met = pairs(value, target)
        if not any(a not in self._raw and b in self._raw and b in self._wanted for a, b in met):
            return term
        if isinstance(value, list) and isinstance(target, list):
            names = tuple(self._name() for _ in value)
            parts = zip(names, value, target, strict=False)
            items = tuple(self._injected(Read(n, span=span), a, b, span) for n, a, b in parts)
            return Unpack(names, term, Tuple(items, span=span), span=span)
        assert not isinstance(target, list)
        protection = self._raw[target]
        self._visit(value, span, protection)
        return Prim(protection.kind + INJECTION, (owned(term),), protection.source, span=span)

    def _move_locals(self, targets: Mapping[str, Flow], span: Span | None) -> list[Term]:
        """The assignments that inject what must be injected."""
        steps: list[Term] = []
        for name, target in targets.items():
            read = Read(name, span=span)
            if (value := self._move(read, self._locals[name], target, span)) is not read:
                steps.append(Assign(name, value, span=span))
        return steps

    def _then(self, term: Term, steps: Sequence[Term]) -> Term:
        if not steps:
            return term
        name, span = self._name(), term.span
        return Let(name, term, sequence([*steps, Read(name, span=span)], span), span=span)

    def term(self, term: Term) -> tuple[Term, Flow]:
        match term:
            case Read(name) if name in self._locals:
                return term, self._locals[name]
            case terms.Lit() | Read():
                return term, self._new(0)
            case Tuple(items):
                found = [self.term(item) for item in items]
                return replace(term, items=tuple(t for t, _ in found)), [v for _, v in found]
            case Assign(name, value):
                value, self._locals[name] = self.term(value)
                return replace(term, value=value), []
            case If():
                return self._branch(term)
            case While():
                return self._loop(term), []
            case Prim() | Call():
                return self._call(term)
        return self._block(term)

    def _block(self, term: Term) -> tuple[Term, Flow]:
        statements, last = spine(term)
        hidden: dict[str, Flow | None] = {}
        prefixes: list[Prefix] = []
        for statement in statements:
            if isinstance(statement, Seq):
                prefixes.append(partial(Seq, self.term(statement.first)[0], span=statement.span))
                continue
            value, flow = self.term(statement.value)
            bound: dict[str, Flow]
            if isinstance(statement, Let):
                bound = {statement.name: flow}
                prefixes.append(partial(Let, statement.name, value, span=statement.span))
            else:
                fits = isinstance(flow, list) and len(flow) == len(statement.names)
                parts = flow if isinstance(flow, list) and fits else [flow] * len(statement.names)
                bound = dict(zip(statement.names, parts, strict=True))
                prefixes.append(partial(Unpack, statement.names, value, span=statement.span))
            for name in bound:
                hidden.setdefault(name, self._locals.get(name))
            self._locals |= bound
        last, flow = self.term(last)
        for name, previous in hidden.items():
            if previous is None:
                del self._locals[name]
            else:
                self._locals[name] = previous
        return close(prefixes, last), flow

    def _guard(self, term: Term) -> tuple[Term, list[Vertex]]:
        guard, flow = self.term(term)
        self._visit(flow, term.span)
        return guard, list(vertices(flow))

    def _branch(self, term: If) -> tuple[Term, Flow]:
        guard, tested = self._guard(term.guard)
        before, arms = self._locals, []
        for arm in (term.yes, term.no):
            self._locals = dict(before)
            arms.append((*self.term(arm), self._locals))
        changed = (name for name in before if any(end[name] != before[name] for *_, end in arms))
        joined = {name: self._new(before[name], tested) for name in changed}
        result, done = self._new(arms[0][1], tested), []
        for arm, flow, self._locals in arms:
            span = spine(arm)[1].span
            done.append(
                self._then(self._move(arm, flow, result, span), self._move_locals(joined, span))
            )
        self._locals = before | joined
        return replace(term, guard=guard, yes=done[0], no=done[1]), result

    def _loop(self, term: While) -> Term:
        """The number of rounds influences a local after the loop, and not inside it."""
        changed = sorted(written(term) & self._locals.keys())
        heads = {name: self._new(self._locals[name]) for name in changed}
        entering = self._move_locals(heads, term.span)
        self._locals |= heads
        if hint := term.hint:
            self._visit([self._locals.get(each.local, []) for each in hint.mentions], hint.span)
        guard, tested = self._guard(term.guard)
        after = dict(self._locals)
        body = self._then(self.term(term.body)[0], self._move_locals(heads, term.span))
        ends = {name: self._new(after[name], tested) for name in heads}
        self._locals = after
        self._move_locals(ends, term.span)
        self._locals |= ends
        return sequence([*entering, replace(term, guard=guard, body=body)], term.span)

    def _call(self, term: Prim | Call) -> tuple[Term, Flow]:
        values = {
            n: self.term(arg) for n, arg in enumerate(term.args) if not isinstance(arg, Borrow)
        }
        borrowed = {n: arg.name for n, arg in enumerate(term.args) if isinstance(arg, Borrow)}
        for name in borrowed.values():  # a local whose `let` was refused has no value yet
            self._locals.setdefault(name, self._new(0))
        flows = [
            values[n][1] if n in values else self._locals[borrowed[n]]
            for n in range(len(term.args))
        ]
        args = [values[n][0] if n in values else arg for n, arg in enumerate(term.args)]
        inputs = list(vertices(flows))
        if isinstance(term, Call):
            return self._enter(term, args, flows, inputs)
        if term.name == UNSIGNED:  # a cast that is taken to keep its value
            raw = not isinstance(flows[0], list) and flows[0] in self._raw
            return values[0][0] if raw else replace(term, args=tuple(args)), flows[0]
        if (
            term.name.endswith(INJECTION)
            and term.source is not None
            and len(values) == len(args) == 1
        ):
            protection = Protection(term.name.removesuffix(INJECTION), term.source)
            self._visit(flows[0], term.span, protection)
            raw = not isinstance(flows[0], list) and self._raw.get(flows[0]) == protection
            injected = owned(values[0][0]) if raw else replace(term, args=tuple(args))
            return injected, self._new(0, inputs)
        for arg, flow in zip(term.args, flows, strict=True):
            self._visit(flow, arg.span or term.span)
        for name in borrowed.values():
            self._locals[name] = self._new(self._locals[name], inputs)
        known = PRIMITIVES.get(term.name)
        shape = ports(known.signature.result, Port("", None, True)) if known else 0
        return replace(term, args=tuple(args)), self._new(shape, inputs)

    def _enter(
        self, term: Call, args: list[Term | Borrow], flows: Sequence[Flow], inputs: Sequence[Vertex]
    ) -> tuple[Term, Flow]:
        """What comes back is influenced by this call's arguments, and by no other call's."""
        name, signature = term.name, self._declared[term.name].signature
        self.graph.influences[name].append(self._function)
        targets = [ports(p.type, Port(name, n, False)) for n, p in enumerate(signature.params)]
        arguments = dict(pairs(targets, list(flows)))

        def returned(type_: types.Type, parameter: int | None) -> Flow:
            start = ports(type_, Port(name, parameter, True))
            end = self._new(start, [*inputs, name])
            for port, vertex in pairs(start, end):
                assert isinstance(port, Port)
                self.graph.moves[port].append(vertex)
                self.graph.returns[vertex] = port, arguments
            return end

        steps: list[Term] = []
        for n, (arg, flow, param) in enumerate(zip(args, flows, signature.params, strict=False)):
            target, span = targets[n], arg.span or term.span
            if isinstance(arg, Borrow):
                steps += self._move_locals({arg.name: target}, span)
                self._locals[arg.name] = returned(param.out, n)
            else:
                args[n] = self._move(arg, flow, target, span)
        prefixes: list[Prefix] = []
        for n, arg in enumerate(args if steps else ()):
            if not isinstance(arg, Borrow):
                prefixes.append(partial(Let, held := self._name(), arg, span=arg.span))
                args[n] = Read(held, span=arg.span)
        prefixes += (partial(Seq, step, span=term.span) for step in steps)
        return close(prefixes, replace(term, args=tuple(args))), returned(signature.result, None)
