"""Run a function twice, on small neighbouring inputs, in worlds that meet the hypotheses."""

from __future__ import annotations

import dataclasses
import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from pyforte.calculus import terms, types
from pyforte.calculus.index import Compare, Const, Number, Var
from pyforte.calculus.interpreter import Operation, Outcome, Stopped, World, invoke
from pyforte.calculus.metrics import Kind, Value
from pyforte.calculus.terms import Function, Program
from pyforte.calculus.types import Type
from pyforte.typecheck.neighbours import Sampler, Unsuitable

_WORK = 3_000
"""What one run may do: a unit for each primitive call, and for each 10 rows that one returns."""


@dataclass(frozen=True, slots=True)
class Trial:
    """Two runs. `second` is None if that run stopped, which no accepted function allows."""

    valuation: Mapping[Var, Number]
    distances: tuple[int, ...]
    public: Mapping[str, Value]  # arguments, externals' results and noisy outputs, by name
    left: Mapping[str, Value]  # the other arguments, and the data behind each injection
    right: Mapping[str, Value]
    first: Outcome
    second: Outcome | None

    def ends(self, function: Function) -> Iterator[tuple[Type, Value, Value]]:
        """Each part of what the two runs left, with the type that the signature gives it."""
        if self.second is not None:
            signature = function.signature
            claimed = types.Product((*(p.out for p in signature.borrowed), signature.result))
            yield from _parts(
                claimed,
                (*self.first.outs, self.first.result),
                (*self.second.outs, self.second.result),
            )

    def final_valuation(self, function: Function) -> dict[Var, Number]:
        """The valuation, with those chosen variables that the first run's public results fix."""
        values: dict[Var, Number] = {}
        for type_, value, _ in self.ends(function):
            values |= _fixed_by(type_, value)
        return values | dict(self.valuation)


def _parts(type_: Type, left: Value, right: Value) -> Iterator[tuple[Type, Value, Value]]:
    if isinstance(type_, types.Product) and isinstance(left, tuple) and isinstance(right, tuple):
        for part in zip(type_.items, left, right, strict=False):
            yield from _parts(*part)
    else:
        yield type_, left, right


def _fixed_by(type_: Type, value: Value) -> dict[Var, Number]:
    match type_, value:
        case types.Vec(Var() as var), list():
            return {var: len(value)}
        case types.Bool(Compare("<", Const(0), Var() as var)), bool():
            return {var: int(value)}
        case (
            (
                types.Int(Var() as var)
                | types.Budget(Var() as var)
                | types.Transformation(Var() as var)
            ),
            int(),
        ):
            return {var: value}
    return {}


@dataclass
class _Worlds(World):
    """The first run's world. With `replaying` set it is the second's, and moves the sources."""

    sampler: Sampler
    sources: Sequence[str]
    distances: Sequence[int]
    public: dict[str, Value]
    data: dict[str, Value]
    replaying: bool = False
    answers: list[Value] = field(default_factory=list)
    tape: list[int] = field(default_factory=list)
    injections: int = 0

    def inject(self, kind: Kind, source: int, call: int, value: Value) -> Value:
        if self.replaying:
            value = self.sampler.moved(kind, value, self.distances[source])
        self.injections += 1
        self.data[f"from_source_{self.sources[source]} #{self.injections}"] = value
        return value

    def external(self, function: Function, args: Sequence[Value]) -> Value:
        if self.replaying:
            if not self.answers:
                raise Stopped("the second run calls an external that the first did not")
            return self.answers.pop(0)
        signature = function.signature
        known: dict[Var, Number] = {}
        for param, arg in zip(signature.params, args, strict=True):
            for type_, value, _ in _parts(param.type, arg, arg):
                known |= _fixed_by(type_, value)
        ends = [*(p.out for p in signature.borrowed), signature.result]
        wished = {
            leaf.value: self.sampler.rows if isinstance(leaf, types.Vec) else self.sampler.low
            for leaf in types.leaves(types.Product(tuple(ends)))
            if isinstance(leaf, types.Vec | types.Int) and isinstance(leaf.value, Var)
        }
        valuation = self.sampler.valuation(signature.chosen, signature.ensures, known, wished)
        returned = types.Product(tuple(ends)) if signature.borrowed else signature.result
        answer, _ = self.sampler.pair(returned, valuation, ())
        self.answers.append(answer)
        self.public[f"{function.name} #{len(self.answers)}"] = answer
        return answer

    def draw(self, position: int, centres: Sequence[int], scale: int) -> Sequence[int]:
        if not self.replaying:
            self.tape += (c + self.sampler.rng.choice((0, 0, -9, 9)) for c in centres)
            self.public["noisy outputs"] = list(self.tape)
        outputs = self.tape[position : position + len(centres)]
        if len(outputs) < len(centres):
            raise Stopped("the second run releases more than the first")
        return outputs


@dataclass
class _Meter:
    """Stops a run before its values or its time grow out of hand."""

    left: int = _WORK

    def metered(self, operation: Operation) -> Operation:
        def reference(*args: Any) -> Any:
            sizes = zip(reversed(operation.signature.params), reversed(args), strict=False)
            if any(p.name in operation.sizes and arg > 10 * self.left for p, arg in sizes):
                raise Unsuitable
            result = operation.reference(*args)
            self.left -= 1 + _size(result) // 10
            if self.left < 0:
                raise Unsuitable
            return result

        return dataclasses.replace(operation, reference=reference)


def _size(value: Value) -> int:
    if isinstance(value, int | Fraction):
        return value.numerator.bit_length() // 32
    return len(value) if isinstance(value, list) else sum(map(_size, value))


def _constants(program: Program, function: Function) -> list[int]:
    """The integers in the function and in all that it calls, and those next to them."""
    functions = {f.name: f for f in program.functions if f is not function}
    found, stack = {0, 1, 2, -2}, list[object]([function])
    while stack:
        match node := stack.pop():
            case terms.Lit(int(value)) | Const(value):
                found |= {value - 1, int(value), value + 1, -value}
            case tuple():
                stack += node
            case terms.Lit(tuple(values)):
                found |= set(values[:8])
            case terms.Span():
                pass
            case _ if dataclasses.is_dataclass(node):
                stack += (getattr(node, f.name) for f in dataclasses.fields(node))
                if isinstance(node, terms.Call) and node.name in functions:
                    stack.append(functions.pop(node.name))
    return sorted(found)


def trials(
    program: Program,
    function: Function,
    library: Mapping[str, Operation],
    count: int,
    wishes: Sequence[Mapping[Var, Number]] = (),
) -> Iterator[Trial]:
    """The trials, of `count` seeded attempts, whose first run returned. The smallest come first.

    Every third attempt takes its public values from one of the `wishes`.
    """
    base = Sampler(random.Random(0), _constants(program, function))
    signature, meter = function.signature, _Meter()
    metered = {name: meter.metered(operation) for name, operation in library.items()}

    def run(args: Sequence[Value], world: World) -> Outcome:
        meter.left = _WORK
        return invoke(metered, program, function.name, args, world=world, fuel=_WORK)

    for attempt in range(count):
        early = attempt < count // 2
        distances = _distances(base.rng, len(program.sources), attempt, early)
        wished = base.rng.choice(wishes) if wishes and attempt % 3 == 2 else {}
        if early:
            # One source moves, so only its coordinates matter: show neighbours, not far inputs.
            wished = {**wished, **{var: 1 for var in signature.given if not var.whole}}
        public: dict[str, Value] = {}
        left: dict[str, Value] = {}
        right: dict[str, Value] = {}
        try:
            valuation = base.valuation(signature.given, signature.requires, {}, wished)
            sampler = base.aimed(valuation, 1 if attempt < count // 4 else base.rng.randint(1, 6))
            pairs = [sampler.pair(p.type, valuation, distances) for p in signature.params]
            for param, (a, b) in zip(signature.params, pairs, strict=True):
                if any(isinstance(leaf, types.Sensitive) for leaf in types.leaves(param.type)):
                    left[param.name], right[param.name] = a, b
                else:
                    public[param.name] = a
            world = _Worlds(sampler, program.sources, distances, public, left)
            first = run([a for a, _ in pairs], world)
            world.replaying, world.injections, world.data = True, 0, right
            try:
                second = run([b for _, b in pairs], world)
            except Stopped:
                second = None
        except (Unsuitable, Stopped):
            continue
        except (TypeError, ValueError, AttributeError):
            # A callee that was rejected for its base types may hand a primitive anything.
            continue
        yield Trial(valuation, distances, public, left, right, first, second)


def _distances(rng: random.Random, sources: int, attempt: int, early: bool) -> tuple[int, ...]:
    if early:
        moving = rng.randrange(sources) if attempt else 0
        return tuple(int(source == moving) for source in range(sources))
    return tuple(rng.choice((0, 1, 1, 2)) for _ in range(sources))
