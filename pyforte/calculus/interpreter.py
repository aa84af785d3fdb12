"""Evaluation, by reference and with fuel. `lean/Forte/Spec/Calculus/Semantics.lean` is its twin."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias, TypeVar

from pyforte.calculus import terms
from pyforte.calculus.frozen import frozen
from pyforte.calculus.metrics import Kind, Value
from pyforte.calculus.rows import Closure
from pyforte.calculus.terms import Borrow, Function, Program, Span, Term
from pyforte.calculus.types import Signature

_T = TypeVar("_T")

Mechanism: TypeAlias = Literal["laplace", "exponential", "above_threshold", "gaussian"]
"""`lean/Forte/Spec/Privacy/Mechanisms.lean` gives each one's weights and cost."""


class Stopped(Exception):
    """The run cannot go on, as after a division by zero. The message holds no private value."""

    span: Span | None = None
    draws: tuple[Draw, ...] = ()  # the releases that the run had made


class Stuck(Stopped):
    """The run met a type error, which no well-typed program does."""


class OutOfFuel(Stopped):
    """The run made more loop rounds and calls than it had fuel for."""


class World:
    """What a run takes from outside. Override the parts that a program needs."""

    def inject(self, kind: Kind, source: int, call: int, value: Value) -> Value:
        """The data behind `from_source_x(value)`, after `call` earlier primitive calls."""
        return value

    def external(self, function: Function, args: Sequence[Value]) -> Value:
        """The result of an external. With `&mut` parameters: their new values, then the result."""
        raise Stopped(f"the external `{function.name}` has no implementation")

    def draw(self, position: int, centres: Sequence[int], scale: int) -> Sequence[int]:
        """Each centre with discrete Laplace noise, after `position` earlier outputs."""
        raise Stopped("this run has no source of noise")

    def gaussian(self, position: int, centres: Sequence[int], scale: int) -> Sequence[int]:
        """Each centre with discrete Gaussian noise, whose σ is `scale`."""
        raise Stopped("this run has no source of Gaussian noise")

    def select(self, position: int, scores: Sequence[int], scale: int) -> int:
        """An index, drawn with weight `exp(score / scale)`. There is at least one score."""
        raise Stopped("this run has no way to select")

    def above_threshold(self, position: int, margins: Sequence[int], scale: int) -> int:
        """The first index whose margin, with Laplace noise at `2 * scale`, reaches one draw of
        Laplace noise at `scale`; else the length. A margin is an entry less the threshold."""
        raise Stopped("this run has no way to test a threshold")


@frozen
class Draw:
    """One output, and how it was drawn. A mechanism that chooses an index has a centre for each."""

    centre: int | tuple[int, ...]
    scale: int
    output: int
    mechanism: Mechanism = "laplace"

    @property
    def centres(self) -> tuple[int, ...]:
        return self.centre if isinstance(self.centre, tuple) else (self.centre,)


@frozen
class Release:
    """What is public of one call of a mechanism, which made `count` draws."""

    mechanism: Mechanism
    scale: int
    count: int
    span: Span | None


@frozen
class Outcome:
    result: Value
    outs: tuple[Value, ...]  # what the `&mut` arguments hold afterwards
    draws: tuple[Draw, ...]
    spent: int  # millionths of ε, in the tokens that releases and `spend` consumed
    rho_spent: int = 0  # millionths of ρ, likewise
    releases: tuple[Release, ...] = field(default=(), compare=False)


@dataclass(eq=False, repr=False, slots=True)
class Effects:
    """The world, and what the run has taken from it so far."""

    world: World
    calls: int = 0
    draws: list[Draw] = field(default_factory=list)
    spent: int = 0
    rho_spent: int = 0
    releases: list[Release] = field(default_factory=list)
    span: Span | None = None  # of the primitive's call that is under way

    def release(
        self, centres: Sequence[int], scale: int, mechanism: Mechanism = "laplace"
    ) -> list[int]:
        """Each centre, with noise."""
        noisy = self.world.gaussian if mechanism == "gaussian" else self.world.draw
        outputs = list(noisy(len(self.draws), centres, scale))
        self.draws += (Draw(c, scale, y, mechanism) for c, y in zip(centres, outputs, strict=True))
        self.releases.append(Release(mechanism, scale, len(outputs), self.span))
        return outputs

    def choose(self, centres: Sequence[int], scale: int, mechanism: Mechanism) -> int:
        """An index. As in Lean, an output below 0 has no chance and reads as 0."""
        drawn = self.world.select if mechanism == "exponential" else self.world.above_threshold
        output = drawn(len(self.draws), centres, scale)
        self.draws.append(Draw(tuple(centres), scale, output, mechanism))
        self.releases.append(Release(mechanism, scale, 1, self.span))
        return max(0, output)


@dataclass(frozen=True, kw_only=True)
class Operation:
    """A primitive, as far as the calculus needs to know it.

    `reference` takes the `Effects` if `effectful`, the source's number if `per_source`, the call's
    closure if `per_row`, and then the arguments in order. With `&mut` parameters it returns their
    new values, then the result, as one tuple.
    """

    name: str
    signature: Signature
    reference: Callable[..., Any]
    effectful: bool = False
    per_source: bool = False
    per_row: bool = False
    sizes: tuple[str, ...] = ()  # the parameters that say how many rows to allocate

    def leading(
        self, effects: Effects, source: int | None, closure: Closure | None
    ) -> list[object]:
        """What `reference` takes before the arguments."""
        return [*[effects] * self.effectful, *[source] * self.per_source, *[closure] * self.per_row]


@dataclass(eq=False, repr=False, slots=True)
class _Cell:
    value: Value


@dataclass(eq=False, repr=False, slots=True)
class _Machine:
    library: Mapping[str, Operation]
    functions: Mapping[str, Function]
    effects: Effects
    fuel: int | None

    def burn(self) -> None:
        if self.fuel is not None:
            self.fuel -= 1
            if self.fuel < 0:
                raise OutOfFuel("the run used up its fuel")

    def run(self, term: Term, scope: Mapping[str, _Cell]) -> Value:
        # Tail positions loop, so that a long function does not deepen Python's stack.
        while True:
            match term:
                case terms.Let(name, value, body):
                    term, scope = body, {**scope, name: _Cell(self.run(value, scope))}
                case terms.Unpack(names, value, body):
                    items = self.run(value, scope)
                    if not isinstance(items, tuple) or len(items) != len(names):
                        raise Stuck(f"the value is not a tuple of {len(names)}")
                    cells = zip(names, map(_Cell, items), strict=True)
                    term, scope = body, {**scope, **dict(cells)}
                case terms.Seq(first, second):
                    self.run(first, scope)
                    term = second
                case terms.If(guard, yes, no):
                    term = yes if self.test(guard, scope) else no
                case terms.While(guard, body):
                    while self.test(guard, scope):
                        self.burn()
                        self.run(body, scope)
                    return ()
                case terms.Lit(constant):
                    return list(constant) if isinstance(constant, tuple) else constant
                case terms.Read(name):
                    return _find(scope, name, "local").value
                case terms.Tuple(parts):
                    return tuple([self.run(part, scope) for part in parts])
                case terms.Assign(name, value):
                    _find(scope, name, "local").value = self.run(value, scope)
                    return ()
                case terms.Prim() | terms.Call():
                    try:
                        return self.call(term, scope)
                    except Stopped as stop:
                        stop.span = stop.span or term.span
                        raise

    def test(self, guard: Term, scope: Mapping[str, _Cell]) -> bool:
        value = self.run(guard, scope)
        if not isinstance(value, bool):
            raise Stuck("a guard is not a truth value")
        return value

    def call(self, term: terms.Prim | terms.Call, scope: Mapping[str, _Cell]) -> Value:
        cells = [
            _find(scope, arg.name, "local")
            if isinstance(arg, Borrow)
            else _Cell(self.run(arg, scope))
            for arg in term.args
        ]
        if isinstance(term, terms.Call):
            return self.enter(_find(self.functions, term.name, "function"), cells)
        operation = _find(self.library, term.name, "primitive")
        if operation.per_row and term.closure is None:
            raise Stuck(f"`{term.name}` needs a closure")
        self.effects.span = term.span  # its arguments have run
        leading = operation.leading(self.effects, term.source, term.closure)
        return self.apply(operation, cells, lambda args: operation.reference(*leading, *args))

    def enter(self, function: Function, cells: list[_Cell]) -> Value:
        if function.body is None:
            world = self.effects.world
            return self.apply(function, cells, lambda args: world.external(function, args))
        self.burn()
        _check_arity(function, cells)
        names = (param.name for param in function.signature.params)
        return self.run(function.body, dict(zip(names, cells, strict=True)))

    def apply(
        self, callee: Operation | Function, cells: list[_Cell], act: Callable[[list[Value]], Any]
    ) -> Value:
        _check_arity(callee, cells)
        returned = act([cell.value for cell in cells])
        self.effects.calls += 1
        borrowed = _borrowed(callee.signature, cells)
        values: Sequence[Value] = returned if borrowed else (returned,)
        for cell, out in zip(borrowed, values[:-1], strict=True):
            cell.value = out
        return values[-1]


def _find(table: Mapping[str, _T], name: str, what: str) -> _T:
    if name not in table:
        raise Stuck(f"there is no {what} `{name}`")
    return table[name]


def _check_arity(callee: Operation | Function, cells: list[_Cell]) -> None:
    if len(cells) != (wanted := len(callee.signature.params)):
        raise Stuck(f"`{callee.name}` takes {wanted} arguments, not {len(cells)}")


def _borrowed(signature: Signature, cells: list[_Cell]) -> list[_Cell]:
    return [c for c, param in zip(cells, signature.params, strict=True) if param.mode == "&mut"]


def invoke(
    library: Mapping[str, Operation],
    program: Program,
    name: str,
    args: Sequence[Value],
    *,
    world: World | None = None,
    fuel: int | None = None,
) -> Outcome:
    """Run a function, well typed or not. Each loop round and function call burns one fuel."""
    effects = Effects(world or World())
    machine = _Machine(library, {f.name: f for f in program.functions}, effects, fuel)
    function = _find(machine.functions, name, "function")
    cells = [_Cell(arg) for arg in args]
    try:
        try:
            result = machine.enter(function, cells)
        except RecursionError:
            raise OutOfFuel("the run's calls nest too deeply") from None
    except Stopped as stop:
        stop.draws = tuple(effects.draws)
        raise
    outs = tuple(cell.value for cell in _borrowed(function.signature, cells))
    draws, releases = tuple(effects.draws), tuple(effects.releases)
    return Outcome(result, outs, draws, effects.spent, effects.rho_spent, releases)
