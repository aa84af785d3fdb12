"""Run a function twice, on small neighbouring inputs, in worlds that meet the hypotheses."""

from __future__ import annotations

import dataclasses
import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from pyforte.calculus import rows, terms, types
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Const, Number, Var
from pyforte.calculus.interpreter import (
    Operation,
    Outcome,
    OutOfFuel,
    Stopped,
    Stuck,
    World,
    invoke,
)
from pyforte.calculus.machine import Range
from pyforte.calculus.metrics import Value
from pyforte.calculus.spans import Span
from pyforte.calculus.terms import Function, Program
from pyforte.calculus.types import Signature, inputs_of, outputs_of
from pyforte.typecheck.counterexamples.neighbours import Chooser, Unsuitable
from pyforte.typecheck.counterexamples.values import Compared, fixed_by, parts
from pyforte.typecheck.counterexamples.worlds import Worlds

_LARGEST = 1 << 30  # from here on, a constant is most likely the end of a machine type
_WORK = 3_000
"""What one run may do: a unit for each primitive call, and for each 10 rows that one returns."""


@frozen
class Inputs:
    """The arguments of two runs. `chooser` and `seed` make all else that the runs ask for."""

    valuation: Mapping[Var, Number]
    distances: tuple[int, ...]
    left: tuple[Value, ...]
    right: tuple[Value, ...]
    chooser: Chooser
    seed: int


@frozen
class Trial:
    """Two runs. `second` is None if that run stopped, which no accepted function allows."""

    inputs: Inputs
    public: Mapping[str, Value]  # arguments, loaders' answers and noisy outputs, by name
    left: Mapping[str, Value]  # those that differ, and the data behind each injection
    right: Mapping[str, Value]
    first: Outcome
    second: Outcome | None

    @property
    def distances(self) -> tuple[int, ...]:
        return self.inputs.distances

    def ends(self, function: Function) -> Iterator[Compared]:
        """The `parts` of what the two runs left: the result, and then the `&mut` arguments."""
        if self.second is not None:
            left, right = ((run.result, *run.outs) for run in (self.first, self.second))
            yield from parts(outputs_of(function.signature), left, right)

    def final_valuation(self, function: Function) -> dict[Var, Number]:
        """The valuation, with those chosen variables that the first run's public results fix."""
        return fixed_by(self.ends(function)) | dict(self.inputs.valuation)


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
            case terms.Lit(int(value)) | Const(value) | rows.Numeral(value) if (
                abs(value) < _LARGEST
            ):
                found |= {value - 1, int(value), value + 1, -value}
            case tuple():
                stack += node
            case terms.Lit(tuple(values)):
                found |= set(values[:8])
            case Span() | Range():
                pass
            case _ if dataclasses.is_dataclass(node):
                stack += (getattr(node, f.name) for f in dataclasses.fields(node))
                if isinstance(node, terms.Call) and node.name in functions:
                    stack.append(functions.pop(node.name))
    return sorted(found)


class Runner:
    """Runs one function on many inputs, and counts the `work` that they take."""

    def __init__(
        self, program: Program, function: Function, library: Mapping[str, Operation]
    ) -> None:
        self.program, self.function, self.work = program, function, 0
        self._meter = _Meter()
        self._library = {name: self._meter.metered(op) for name, op in library.items()}

    def _once(self, args: Sequence[Value], world: World) -> Outcome | None:
        self._meter.left = _WORK
        try:
            name = self.function.name
            return invoke(self._library, self.program, name, args, world=world, fuel=_WORK)
        except OutOfFuel:
            self._meter.left = 0
            raise Unsuitable from None
        except Stuck:
            raise
        except Stopped:
            return None
        finally:
            self.work += _WORK - max(self._meter.left, 0)

    def run(self, inputs: Inputs) -> Trial | None:
        """None if the first run stops. Equal inputs give equal trials.

        Raises `Stuck` if a run meets a type error, as no accepted function's can.
        """
        signature = self.function.signature
        chooser = dataclasses.replace(inputs.chooser, rng=random.Random(inputs.seed))
        public = _free_bounds(signature, inputs.valuation)
        world = Worlds(chooser, self.program.sources, inputs.distances, public, {}, {})
        for param, a, b in zip(signature.params, inputs.left, inputs.right, strict=True):
            world.note(param.name, param.type, a, b)
        try:
            if (first := self._once(inputs.left, world)) is None:
                return None
            world.replay()
            named = zip(signature.params, inputs.left, inputs.right, strict=True)
            args = [world.vary(p.name, a) if p.name in public else b for p, a, b in named]
            return Trial(inputs, public, world.left, world.right, first, self._once(args, world))
        except Unsuitable:
            return None


def _free_bounds(signature: Signature, valuation: Mapping[Var, Number]) -> dict[str, Value]:
    """The bounds of clamped arguments that no public argument shows."""
    parts = list(types.leaves(inputs_of(signature)))
    shown = {leaf.value for leaf in parts if isinstance(leaf, types.Int)}
    ends = (end for leaf in parts if isinstance(leaf, types.Sensitive) for end in leaf.bounds)
    return {v.name: valuation[v] for v in ends if isinstance(v, Var) and v not in shown}


def attempts(
    program: Program, function: Function, count: int, wishes: Sequence[Mapping[Var, Number]] = ()
) -> Iterator[Inputs]:
    """The inputs of `count` seeded attempts. The smallest come first.

    Every third attempt takes its public values from one of the `wishes`.
    """
    base, signature = Chooser(random.Random(0), _constants(program, function)), function.signature
    for attempt in range(count):
        early = attempt < count // 2
        distances = _distances(base.rng, len(program.sources), attempt, 4 * attempt < 3 * count)
        wished = base.rng.choice(wishes) if wishes and attempt % 3 == 2 else {}
        if early:
            # One source moves, so only its coordinates matter: show neighbours, not far inputs.
            wished = {**wished, **{var: 1 for var in signature.given if not var.whole}}
        try:
            valuation = base.valuation(signature.given, signature.requires, {}, wished)
            chooser = base.aimed(valuation, 1 if attempt < count // 4 else base.rng.randint(1, 6))
            pairs = [chooser.pair(p.type, valuation, distances) for p in signature.params]
        except Unsuitable:
            continue
        left, right = tuple(a for a, _ in pairs), tuple(b for _, b in pairs)
        yield Inputs(valuation, distances, left, right, chooser, attempt)


def _distances(rng: random.Random, sources: int, attempt: int, alone: bool) -> tuple[int, ...]:
    if alone:
        moving = rng.randrange(sources) if attempt else 0
        return tuple(int(source == moving) for source in range(sources))
    return tuple(rng.choice((0, 1, 1, 2)) for _ in range(sources))
