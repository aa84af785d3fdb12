"""Small inputs for a signature: public values that meet it, and pairs of neighbouring data."""

from __future__ import annotations

import math
import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from pyforte.arithmetic.points import find_point
from pyforte.calculus import types
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Formula, Index, Number, Var, applications, evaluate, holds
from pyforte.calculus.metrics import (
    SBAG,
    SBAG_BND,
    SREAL,
    SUSERS,
    SVEC_L1,
    SVEC_L2,
    SVEC_LINF,
    Kind,
    Value,
)
from pyforte.calculus.relatedness import allowance, related
from pyforte.calculus.types import Type

_LONGEST = 200
_MOST_VISITS = 24  # rows of one person
_WIDTH = 3  # of a table whose struct is not known
_SMALL = (0, 1, 1, 2, 3, 5, -1, -3)


class Unsuitable(Exception):
    """These choices lead to no small input. Others may."""


@frozen
class Chooser:
    """The random choices of one trial.

    Worst cases move every value the same way between two extremes, such as a clamp's bounds. So a
    trial picks one pair `low`, `high`, and strays from it with probability `noise`.
    """

    rng: random.Random
    numbers: Sequence[int]  # the program's constants and their neighbours
    low: int = 0
    high: int = 1
    noise: float = 0.0
    rows: int = 1

    def aimed(self, valuation: Mapping[Var, Number], rows: int) -> Chooser:
        """This chooser with its extremes chosen, given the public values."""
        near = [*self.numbers, *(int(x) for var, x in valuation.items() if var.whole)]
        ends = [min(near), max(near), 0]
        low, high = (self.rng.choice(self.rng.choice((ends, near))) for _ in range(2))
        noise = self.rng.choice((0.0, 0.0, 0.3, 1.0))
        # A public value may have to be the number of rows.
        sizes = [x for x in near if 0 < x <= _LONGEST] if rows > 1 else []
        length = self.rng.choice(sizes) if sizes and self.rng.random() < 0.5 else rows
        return Chooser(self.rng, near, low, high, noise, length)

    def valuation(
        self,
        unknowns: Iterable[Var],
        facts: Iterable[Formula],
        known: Mapping[Var, Number],
        wished: Mapping[Var, Number] | None = None,
    ) -> dict[Var, Number]:
        """Extend `known` so that the facts hold, one variable at a time, by `wished` if it can."""
        if (
            found := find_point(unknowns, facts, known, partial(self._guesses, wished or {}))
        ) is None:
            raise Unsuitable
        return found

    def _guesses(
        self, wished: Mapping[Var, Number], var: Var, edges: Sequence[Number]
    ) -> Iterator[Number]:
        if var in wished:
            yield wished[var]
        likely: Sequence[Number] = _SMALL if var.whole else (1, 1, 1, 1, 2, 0)
        pools = [likely, edges, self.numbers]
        if var.whole and self.rng.random() < 0.4:
            self.rng.shuffle(pools)
        for pool in pools:
            yield from self.rng.sample(pool, min(len(pool), 12))

    def number(self, usual: int) -> int:
        return self.rng.choice(self.numbers) if self.rng.random() < self.noise else usual

    def pair(
        self, type_: Type, valuation: Mapping[Var, Number], distances: Sequence[Number]
    ) -> tuple[Value, Value]:
        """Two values that are related at the type, as far apart as it lets them be."""
        match type_:
            case types.Product(items):
                pairs = [self.pair(item, valuation, distances) for item in items]
                return tuple(a for a, _ in pairs), tuple(b for _, b in pairs)
            case types.Sensitive():
                return self._neighbours(type_, valuation, distances)
            case types.Bool(formula):
                return (holds(formula, valuation),) * 2
            case types.Moved():
                return (), ()
        number = int(evaluate(type_.value, valuation))
        return (self._rows(number) if isinstance(type_, types.Vec) else number,) * 2

    def _neighbours(
        self, type_: types.Sensitive, valuation: Mapping[Var, Number], distances: Sequence[Number]
    ) -> tuple[Value, Value]:
        kind, reach = type_.kind, allowance(type_, distances, valuation)
        if reach < 0 or any(divides_by_zero(c, valuation) for c in types.coordinates(type_.env)):
            raise Unsuitable
        bounds = [int(evaluate(bound, valuation)) for bound in type_.bounds]
        rows = max(self.rows, min(int(reach), 3))
        start: Value = self._rows(rows) if kind.vector else self.number(self.low)
        if kind.table:
            start = tuple(self._record(kind, row // 2) for row in range(rows - 1))
        left, right = _within(start, bounds), _within(self.moved(kind, start, reach), bounds)
        if not related(type_, left, right, distances, valuation):
            raise Unsuitable
        return left, right

    def _record(self, kind: Kind, person: int) -> list[int]:
        """A row of a table. Each field takes an extreme by itself, so that some pass any filter."""
        ranges = (
            [column.range for column in kind.layout.columns] if kind.layout else [None] * _WIDTH
        )
        cells = (
            self.rng.choice((self.high, self.high, self.low, *self.rng.sample(self.numbers, 1)))
            for _ in ranges
        )
        row = [within.saturate(x) if within else x for within, x in zip(ranges, cells, strict=True)]
        return [person, *row[1:]] if kind == SUSERS else row

    def _joined(self, kind: Kind, table: tuple[Value, ...], people: int) -> tuple[Value, ...]:
        """The table with more people. Only in `SUsers` may one have several rows."""
        sizes = [n for n in self.numbers if 0 < n <= _MOST_VISITS] if kind == SUSERS else [1]
        each = self.rng.choice((max(sizes), self.rng.choice(sizes)))
        newcomers = range(len(table), len(table) + min(people, _MOST_VISITS))
        return table + tuple(row for new in newcomers for row in [self._record(kind, new)] * each)

    def _rows(self, length: int) -> list[int]:
        if length > _LONGEST:
            raise Unsuitable
        return [self.number(self.low) for _ in range(length)]

    def moved(self, kind: Kind, value: Value, reach: Number) -> Value:
        """A value at most `reach` from this one, in the kind's metric."""
        steps = math.floor(reach)
        if isinstance(value, tuple):
            return self._joined(kind, value, steps)
        if not isinstance(value, list):
            return value + self._sign() * (reach if kind == SREAL else steps)
        rows = list(value)
        if kind in (SBAG, SBAG_BND):
            steps = min(steps, _LONGEST)
            if self.rng.random() < 0.3:
                return rows[steps:]
            return rows + [self.number(self.high) for _ in range(steps)]
        if kind == SVEC_LINF:
            return [row + self._sign() * steps for row in rows]
        normed = kind in (SVEC_L1, SVEC_L2)
        for at in self.rng.sample(range(len(rows)), min(len(rows), 1 if normed else steps)):
            rows[at] = rows[at] + self._sign() * steps if normed else self.number(self.high)
        return rows

    def _sign(self) -> int:
        return 1 if self.number(self.high) >= self.number(self.low) else -1


def divides_by_zero(value: Index, valuation: Mapping[Var, Number]) -> bool:
    """Lean leaves such a quotient unspecified, so no run can show what the index allows."""
    return any(
        a.operator == "div" and not evaluate(a.right, valuation) for a in applications(value)
    )


def _within(value: Value, bounds: Sequence[int]) -> Value:
    if not bounds or not isinstance(value, list):
        return value
    return [min(max(row, bounds[0]), bounds[1]) for row in value]
