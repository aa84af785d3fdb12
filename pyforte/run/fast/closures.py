"""Row expressions, evaluated on whole columns.

Each result carries bounds on its entries. An operation uses 64-bit integers where the bounds show
that it cannot overflow, and Python's integers elsewhere.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from pyforte.calculus import rows
from pyforte.calculus.machine import Range
from pyforte.calculus.rows import RowExpr, RowOperator

_ROOM = 2**63 - 1


class Entries(NamedTuple):
    """An array whose entries are from `lo` to `hi`. An array of one stands for each row alike."""

    array: Any
    lo: int
    hi: int

    @classmethod
    def of(cls, array: Any) -> Entries:
        return cls(array, int(array.min()), int(array.max()))

    @classmethod
    def constant(cls, number: int) -> Entries:
        return cls(np.array([number], dtype=exact_type(number)), number, number)

    @property
    def reach(self) -> int:
        return max(-self.lo, self.hi)

    def holding(self, *numbers: int) -> Any:
        """The array, in a type that also holds these numbers."""
        array = self.array.view(np.int8) if self.array.dtype == np.bool_ else self.array
        return array.astype(exact_type(self.reach, *numbers), copy=False)


def exact_type(*numbers: int) -> type:
    return np.int64 if all(abs(number) <= _ROOM for number in numbers) else object


def quotients(a: Any, b: Any) -> Any:
    """Rounded toward zero, and 0 where the divisor is."""
    size = abs(a) // np.where(b == 0, 1, abs(b))
    return np.where(b == 0, 0, np.where((a < 0) != (b < 0), -size, size))


def _remainders(a: Any, b: Any) -> Any:
    return np.where(b == 0, 0, a - b * quotients(a, b))


_OPERATORS: Mapping[RowOperator, Callable[[Any, Any], Any]] = {
    **rows.OPERATORS,
    "/": quotients,
    "%": _remainders,
    "min": np.minimum,
    "max": np.maximum,
}


def _bounds(name: RowOperator, left: Entries, right: Entries) -> tuple[int, int]:
    if name in ("<", "<=", "=="):
        return 0, 1
    if name in ("/", "%"):
        return -left.reach, left.reach
    corners = [rows.OPERATORS[name](a, b) for a in (left.lo, left.hi) for b in (right.lo, right.hi)]
    return min(corners), max(corners)


def binary(name: RowOperator, left: Entries, right: Entries) -> Entries:
    if exact_type(*_bounds(name, left, right), left.reach, right.reach) is object:
        # Bounds widen with each operation, so the entries themselves may still fit.
        left, right = Entries.of(left.array), Entries.of(right.array)
    lo, hi = _bounds(name, left, right)
    held = (lo, hi, left.reach, right.reach)
    return Entries(_OPERATORS[name](left.holding(*held), right.holding(*held)), lo, hi)


def _chosen(test: Entries, yes: Entries, no: Entries) -> Entries:
    lo, hi = min(yes.lo, no.lo), max(yes.hi, no.hi)
    taken = test.array.astype(np.bool_, copy=False)
    if lo >= 0 and hi <= 1:
        # Tests that are joined by `&&` or `||` need no branch for each row.
        first, second = (each.array.astype(np.bool_, copy=False) for each in (yes, no))
        return Entries((taken & first) | (~taken & second), lo, hi)
    return Entries(np.where(taken, yes.holding(lo, hi), no.holding(lo, hi)), lo, hi)


def _wrapped(entries: Entries, target: Range) -> Entries:
    if entries.lo in target and entries.hi in target:
        return entries
    array = entries.holding(entries.reach + target.size)
    return Entries.of((array - target.lo) % target.size + target.lo)


class Slice:
    """Some rows of a table, at least one, with what a closure captured."""

    def __init__(self, columns: Sequence[Any], captured: Sequence[int]) -> None:
        self._columns, self._captured = columns, captured
        self._fields: dict[int, Entries] = {}

    def _field(self, position: int) -> Entries:
        if not 0 <= position < len(self._columns):
            return Entries.constant(0)
        if position not in self._fields:
            self._fields[position] = Entries.of(self._columns[position])
        return self._fields[position]

    def _evaluate(self, expression: RowExpr, bound: Sequence[Entries]) -> Entries:
        def within(part: RowExpr) -> Entries:
            return self._evaluate(part, bound)

        match expression:
            case rows.Field(position):
                return self._field(position)
            case rows.Captured(position):
                return Entries.constant(rows.entry(self._captured, position))
            case rows.LetValue(position):
                return bound[position] if 0 <= position < len(bound) else Entries.constant(0)
            case rows.Numeral(value):
                return Entries.constant(value)
            case rows.Bind(value, body):
                return self._evaluate(body, (within(value), *bound))
            case rows.Choose(test, yes, no):
                return _chosen(within(test), within(yes), within(no))
            case rows.Binary(name, left, right):
                return binary(name, within(left), within(right))
            case rows.Wrap(body, target):
                return _wrapped(within(body), target)
            case rows.Fits(body):
                return within(body)

    def value(self, expression: RowExpr) -> Entries:
        """One entry for each row."""
        array, lo, hi = self._evaluate(expression, ())
        return Entries(np.broadcast_to(array, len(self._columns[0])), lo, hi)
