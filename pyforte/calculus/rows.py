"""Closures of one row. `lean/Forte/Spec/Library/Closures.lean` is this module's twin.

A row expression is total, over unbounded integers. A truth value is 0 or 1.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import field
from typing import Literal, TypeAlias

from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import truncate
from pyforte.calculus.machine import INTEGER_TYPES, TRUTH, Range
from pyforte.calculus.spans import Span
from pyforte.graphs import preorder

Row: TypeAlias = list[int]
Table: TypeAlias = tuple[Row, ...]


@frozen
class Column:
    name: str
    type: str  # `bool`, or one of Rust's integer types

    @property
    def range(self) -> Range:
        return TRUTH if self.type == "bool" else INTEGER_TYPES[self.type]


@frozen
class Layout:
    """A row's struct, with its fields in the order in which a row holds them."""

    name: str
    columns: tuple[Column, ...]

    @classmethod
    def of(cls, name: str, columns: Sequence[Column]) -> Layout:
        """The field `id` goes first, since a row's first entry says whose it is."""
        return cls(name, tuple(sorted(columns, key=lambda column: column.name != "id")))


@frozen
class Field:
    """An entry of the row. Like a `Captured` or a `LetValue`, it is 0 if there is no such entry."""

    position: int


@frozen
class Captured:
    position: int


@frozen
class LetValue:
    """The value of an enclosing `Bind`. The innermost is 0."""

    position: int


@frozen
class Numeral:
    value: int


@frozen
class Bind:
    value: RowExpr
    body: RowExpr


@frozen
class Choose:
    """`no` if the test is 0, and else `yes`."""

    test: RowExpr
    yes: RowExpr
    no: RowExpr


RowOperator: TypeAlias = Literal["+", "-", "*", "/", "%", "min", "max", "<", "<=", "=="]


@frozen
class Binary:
    """`/` and `%` are Rust's, and 0 for a zero divisor."""

    operator: RowOperator
    left: RowExpr
    right: RowExpr
    span: Span | None = field(default=None, compare=False, repr=False)


@frozen
class Wrap:
    """The cast `as`."""

    body: RowExpr
    range: Range


@frozen
class Fits:
    """The body's value. Compiled code panics unless it is in the range, so that must be proved."""

    body: RowExpr
    range: Range
    span: Span | None = field(default=None, compare=False, repr=False)


RowExpr: TypeAlias = Field | Captured | LetValue | Numeral | Bind | Choose | Binary | Wrap | Fits
RowFunction: TypeAlias = Callable[[Row], int]

_ZERO = Numeral(0)


@frozen
class Closure:
    """What a primitive computes from each row: a test, a key and a value, or a vector's entries.

    The primitive's second argument holds the values of the locals that `captures` names. `fields`
    and `captured` are the ranges of the Rust types of a row's entries and of those locals.
    """

    parts: tuple[RowExpr, ...]
    captures: tuple[str, ...] = ()
    fields: tuple[Range, ...] = ()
    captured: tuple[Range, ...] = ()

    def part(self, position: int, captured: Sequence[int]) -> RowFunction:
        """One part as a function of the row. A missing part is 0."""
        expression = self.parts[position] if position < len(self.parts) else _ZERO
        return lambda row: evaluate(expression, row, captured)


def negation(test: RowExpr) -> RowExpr:
    return Binary("==", test, _ZERO)


def clamp(value: RowExpr, lo: RowExpr, hi: RowExpr) -> RowExpr:
    """Rust's `clamp` also panics if `lo > hi`. See `ordered`."""
    return Binary("max", lo, Binary("min", value, hi))


def ordered(lo: RowExpr, hi: RowExpr, span: Span | None = None) -> RowExpr:
    """`lo`, with the demand that it is at most `hi`."""
    return Choose(Fits(Binary("<=", lo, hi), Range(1, 1), span), lo, lo)


def saturate(value: RowExpr, within: Range) -> RowExpr:
    return clamp(value, Numeral(within.lo), Numeral(within.hi))


def magnitude(value: RowExpr) -> RowExpr:
    return Bind(value, Binary("max", LetValue(0), Binary("-", _ZERO, LetValue(0))))


def children(expression: RowExpr) -> tuple[RowExpr, ...]:
    match expression:
        case Bind(a, b) | Binary(_, a, b):
            return a, b
        case Choose(test, yes, no):
            return test, yes, no
        case Wrap(body) | Fits(body):
            return (body,)
    return ()


def subexpressions(expression: RowExpr) -> Iterator[RowExpr]:
    return preorder(expression, children)


def _remainder(a: int, b: int) -> int:
    return a - b * truncate(a, b) if b else 0


OPERATORS: Mapping[RowOperator, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": truncate,
    "%": _remainder,
    "min": min,
    "max": max,
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
}
NAMES: Mapping[RowOperator, str] = {
    "+": "add",
    "-": "sub",
    "*": "mul",
    "/": "div",
    "%": "rem",
    "min": "min",
    "max": "max",
    "<": "lt",
    "<=": "le",
    "==": "eq",
}
"""As in Lean's `RowOp`, and in the public operators of Σ."""


def entry(values: Sequence[int], position: int) -> int:
    return values[position] if 0 <= position < len(values) else 0


def evaluate(
    expression: RowExpr, row: Sequence[int], captured: Sequence[int], bound: Sequence[int] = ()
) -> int:
    def within(part: RowExpr) -> int:
        return evaluate(part, row, captured, bound)

    match expression:
        case Field(position):
            return entry(row, position)
        case Captured(position):
            return entry(captured, position)
        case LetValue(position):
            return entry(bound, position)
        case Numeral(value):
            return value
        case Bind(value, body):
            return evaluate(body, row, captured, (within(value), *bound))
        case Choose(test, yes, no):
            return within(yes if within(test) else no)
        case Binary(name, left, right):
            return int(OPERATORS[name](within(left), within(right)))
        case Wrap(body, target):
            return target.wrap(within(body))
        case Fits(body):
            return within(body)
