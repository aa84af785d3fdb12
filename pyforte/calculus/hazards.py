"""Where a compiled closure could panic, as goals in the index language.

A panic in a closure would depend on a private row. Lean's row expressions are total, so that these
goals are the right ones is trusted.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Literal, TypeAlias

from pyforte.calculus import rows
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import ZERO, Const, Formula, Index, Var, equal, maximum, minimum
from pyforte.calculus.machine import Range
from pyforte.calculus.rows import Closure, RowExpr
from pyforte.calculus.spans import Span

Cause: TypeAlias = Literal["overflow", "zero divisor", "crossed bounds"]


@frozen
class Hazard:
    """The closure cannot panic at `span` if the facts imply the goal. All variables are whole."""

    facts: tuple[Formula, ...]
    goal: Formula
    span: Span | None
    cause: Cause


def between(value: Index, bounds: Range) -> Formula:
    return (value >= bounds.lo) & (value <= bounds.hi)


@frozen
class _Place:
    """The guards that hold at a point of the closure, and the values of the `Bind`s around it."""

    guards: tuple[Formula, ...] = ()
    bound: tuple[Index, ...] = ()

    def given(self, guard: Formula) -> _Place:
        return _Place((*self.guards, guard), self.bound)


@dataclass(eq=False, repr=False, slots=True)
class _Walk:
    """`known` holds for every row: the types' ranges, and the definitions of new variables."""

    row: Sequence[Index]
    captured: Sequence[Index]
    known: list[Formula]
    found: list[Hazard] = field(default_factory=list)
    serials: Iterator[int] = field(default_factory=lambda: count(1))

    def demand(self, place: _Place, goal: Formula, span: Span | None, cause: Cause) -> None:
        self.found.append(Hazard((*self.known, *place.guards), goal, span, cause))

    def fresh(self, name: str) -> Var:
        return Var(f"|row| {name}", serial=next(self.serials))

    def either(self, test: Formula, yes: Index, no: Index) -> Index:
        result = self.fresh("if")
        self.known.append((test & equal(result, yes)) | (~test & equal(result, no)))
        return result

    def truth(self, expression: RowExpr, place: _Place) -> Formula:
        """That the expression is not 0."""
        match expression:
            case rows.Binary("<" | "<=" | "==" as relation, left, right):
                a, b = self.value(left, place), self.value(right, place)
                return a < b if relation == "<" else a <= b if relation == "<=" else equal(a, b)
            # `&&` and `||` name their left side once, so that a chain of them stays small.
            case rows.Choose(test, yes, rows.Numeral(0)):
                guard = self.truth(test, place)
                return guard & self.truth(yes, place.given(guard))
            case rows.Choose(test, rows.Numeral(1), no):
                guard = self.truth(test, place)
                return guard | self.truth(no, place.given(~guard))
            case rows.Choose(test, yes, no):
                guard = self.truth(test, place)
                return (guard & self.truth(yes, place.given(guard))) | (
                    ~guard & self.truth(no, place.given(~guard))
                )
        return ~equal(self.value(expression, place), 0)

    def value(self, expression: RowExpr, place: _Place) -> Index:
        match expression:
            case rows.Field(position):
                return _entry(self.row, position)
            case rows.Captured(position):
                return _entry(self.captured, position)
            case rows.LetValue(position):
                return _entry(place.bound, position)
            case rows.Numeral(number):
                return Const(number)
            case rows.Bind(value, body):
                name = self.fresh("let")
                self.known.append(equal(name, self.value(value, place)))
                return self.value(body, _Place(place.guards, (name, *place.bound)))
            case rows.Choose(test, yes, no):
                guard = self.truth(test, place)
                first, second = (
                    self.value(yes, place.given(guard)),
                    self.value(no, place.given(~guard)),
                )
                return first if first == second else self.either(guard, first, second)
            case rows.Binary():
                return self.binary(expression, place)
            case rows.Wrap(body, target):
                before, after = self.value(body, place), self.fresh("as")
                self.known += (
                    between(after, target),
                    ~between(before, target) | equal(after, before),
                )
                return after
            case rows.Fits(body, bounds, span):
                result = self.value(body, place)
                cause: Cause = "overflow" if bounds.size > 1 else "crossed bounds"
                self.demand(place, between(result, bounds), span, cause)
                return result

    def binary(self, expression: rows.Binary, place: _Place) -> Index:
        if expression.operator in ("<", "<=", "=="):
            return self.either(self.truth(expression, place), Const(1), ZERO)
        a, b = self.value(expression.left, place), self.value(expression.right, place)
        match expression.operator:
            case "+":
                return a + b
            case "-":
                return a - b
            case "*":
                return a * b
            case "min":
                return minimum(a, b)
            case "max":
                return maximum(a, b)
        self.demand(place, ~equal(b, 0), expression.span, "zero divisor")
        return a // b if expression.operator == "/" else a % b


def _entry(values: Sequence[Index], position: int) -> Index:
    return values[position] if 0 <= position < len(values) else ZERO


def hazards(closure: Closure, captured: Sequence[Index]) -> list[Hazard]:
    """Each demand of the closure, given the index of each local that it captures.

    Rust's `a % b` also panics where `a / b` overflows. A reader marks that by binding the quotient.
    """
    named = (e for part in closure.parts for e in rows.subexpressions(part))
    width = max((e.position + 1 for e in named if isinstance(e, rows.Field)), default=0)
    row = [Var(f"|row| {position}") for position in range(width)]
    typed = (
        *zip(row, closure.fields, strict=False),
        *zip(captured, closure.captured, strict=False),
    )
    walk = _Walk(row, captured, [between(*pair) for pair in typed])
    for part in closure.parts:
        walk.value(part, _Place())
    return walk.found
