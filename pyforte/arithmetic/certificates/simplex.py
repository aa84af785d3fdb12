"""Exact linear feasibility, with each monomial as an unknown.

The search asks thousands of tiny questions that each extend an earlier one, and needs the
multipliers of every contradiction. Z3 gives no multipliers, and one call to it costs more than
most whole proofs do here. The method is Dutertre and de Moura's, with Bland's rule.
"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from math import gcd
from typing import TypeAlias

from pyforte.arithmetic.certificates.bounds import Bound, Weighted
from pyforte.arithmetic.normal_forms import Sign
from pyforte.arithmetic.polynomial import Monomial, Polynomial, rank
from pyforte.calculus.index import Number

Perturbed: TypeAlias = tuple[Number, Number]
"""A number, plus a multiple of an infinitesimal that strict bounds use."""

# A row says that a sum of multiples of columns is 0. Column `n ≥ 0` is the slack of bound `n`,
# and those below `_TINY` are monomials.
_Row: TypeAlias = dict[int, int]
_UNIT, _TINY = -1, -2
_NOTHING: Perturbed = (0, 0)


def _eliminate(row: _Row, column: int, pivot: _Row) -> _Row:
    """The pivot's entry at the column is negative, so the row is scaled by a positive number."""
    scale, factor = -pivot[column], row[column]
    result = {key: entry * scale for key, entry in row.items()} if scale != 1 else {**row}
    for key, entry in pivot.items():
        if total := result.get(key, 0) + factor * entry:
            result[key] = total
        else:
            del result[key]
    common = gcd(*result.values())
    return {key: entry // common for key, entry in result.items()} if common > 1 else result


def _solved_for(column: int, row: _Row) -> _Row:
    return row if row[column] < 0 else {key: -entry for key, entry in row.items()}


class Tableau:
    """Bounds, with a point that meets them all or else a `conflict`. `extended` makes a copy."""

    def __init__(self) -> None:
        self.conflict: Weighted | None = None
        self._columns: dict[Monomial, int] = {(): _UNIT}  # shared by all copies
        self._entered: list[Bound] = []
        self._waiting: list[Bound] = []  # a bound gets a row only once the point breaks it
        self._monomials: dict[int, _Row] = {}  # each in terms of later ones and of slacks
        self._slacks: dict[int, _Row] = {}  # each in terms of slacks that have no row
        self._point: dict[int, Perturbed] = {}

    def extended(self, bounds: Iterable[Bound]) -> Tableau:
        if self.conflict is not None:
            return self
        copy = Tableau()
        copy._columns, copy._entered, copy._point = self._columns, [*self._entered], self._point
        copy._monomials, copy._slacks = {**self._monomials}, {**self._slacks}
        copy._waiting = [*bounds]
        copy._sweep()
        copy._waiting += self._waiting
        moved = len(copy._entered) > len(self._entered)
        while moved and copy.conflict is None:
            moved = copy._sweep()
        return copy

    def value(self, polynomial: Polynomial) -> Perturbed:
        real: Number = 0
        tiny: Number = 0
        for monomial, coefficient in polynomial.terms.items():
            if not monomial:
                real += coefficient
            elif (column := self._columns.get(monomial)) in self._monomials:
                x, y = self._coordinate(column)
                real, tiny = real + coefficient * x, tiny + coefficient * y
        return real, tiny

    def meets(self, sign: Sign, polynomial: Polynomial) -> bool:
        value = self.value(polynomial)
        return sign != Sign.STRICT if value == _NOTHING else sign != Sign.ZERO and value > _NOTHING

    def in_slacks(self, monomial: Monomial) -> tuple[int, Weighted]:
        """`(d, parts)`: `d` times the monomial is the parts, plus unknowns that no bound fixes."""
        own = len(self._entered)
        row = self._reduced({self._column(monomial): 1, own: -1})
        return -row[own], [(c, self._entered[n]) for n, c in row.items() if 0 <= n < own]

    def _column(self, monomial: Monomial) -> int:
        return self._columns.setdefault(monomial, _TINY - len(self._columns))

    def _coordinate(self, wanted: int) -> Perturbed:
        point = self._point
        if wanted not in point:
            for column in reversed(self._monomials):
                if column not in point:
                    point[column] = self._evaluate(column, self._monomials[column])
                if column == wanted:
                    break
        return point[wanted]

    def _evaluate(self, column: int, row: _Row) -> Perturbed:
        real: Number = row.get(_UNIT, 0)
        tiny: Number = row.get(_TINY, 0)
        for key, entry in row.items():
            if key in self._slacks and key not in self._point and key != column:
                self._point[key] = self._evaluate(key, self._slacks[key])
            if key in self._point:
                x, y = self._point[key]
                real, tiny = real + entry * x, tiny + entry * y
        if (divisor := -row[column]) == 1:
            return real, tiny
        return Fraction(real, divisor), Fraction(tiny, divisor) if tiny else 0

    def _sweep(self) -> bool:
        """Enter each waiting bound that the point breaks. Whether there was one."""
        waiting, self._waiting = self._waiting, []
        for bound in waiting:
            if self.conflict is not None:
                break
            if self.meets(bound.sign, bound.value):
                self._waiting.append(bound)
            else:
                self._enter(bound)
        return len(self._waiting) < len(waiting)

    def _reduced(self, row: _Row) -> _Row:
        for solved in (self._monomials, self._slacks):
            for column, pivot in solved.items():
                if column in row:
                    row = _eliminate(row, column, pivot)
        return row

    def _enter(self, bound: Bound) -> None:
        slack = len(self._entered)
        self._entered.append(bound)
        self._point = {}
        # Solving for the newest atom first follows a chain of assignments without fill-in.
        ranked = sorted(bound.value.terms, key=lambda m: max(map(rank, m), default=()))
        row = {self._column(monomial): bound.value.terms[monomial] for monomial in ranked}
        row[slack] = -1
        if bound.sign == Sign.STRICT:
            row[_TINY] = -1
        row = self._reduced(row)
        if free := [column for column in row if column < _TINY]:
            column = min(reversed(free), key=lambda column: abs(row[column]))
            self._monomials[column] = _solved_for(column, row)
        else:
            self._slacks[slack] = row
            self._repair()

    def _is_fixed(self, slack: int) -> bool:
        return self._entered[slack].sign == Sign.ZERO

    def _broken(self) -> tuple[int, int] | None:
        """The first slack out of its range, and the direction in which it must move."""
        for slack in sorted(self._slacks):
            row = self._slacks[slack]
            value = (row.get(_UNIT, 0), row.get(_TINY, 0))
            if value < _NOTHING:
                return slack, 1
            if value > _NOTHING and self._is_fixed(slack):
                return slack, -1
        return None

    def _repair(self) -> None:
        while broken := self._broken():
            leaving, direction = broken
            row = self._slacks.pop(leaving)
            slacks = sorted((n, c * direction) for n, c in row.items() if n >= 0)
            helpful = (n for n, c in slacks if c > 0 and n != leaving and not self._is_fixed(n))
            if (entering := next(helpful, None)) is None:
                common = gcd(*(c for _, c in slacks))
                self.conflict = [(-c // common, self._entered[n]) for n, c in slacks]
                return
            pivot = _solved_for(entering, row)
            for slack, other in self._slacks.items():
                if entering in other:
                    self._slacks[slack] = _eliminate(other, entering, pivot)
            self._slacks[entering] = pivot
