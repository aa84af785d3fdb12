"""Values, and the metric of each sensitive type."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import field, replace
from fractions import Fraction
from math import isqrt
from typing import Any, TypeAlias

from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Number
from pyforte.calculus.rows import Layout, Row, Table, entry

# A vector is a list that nobody changes in place, and a table is a tuple of them, one for each row.
# Budgets and transformations are integers.
Value: TypeAlias = "bool | int | Fraction | list[int] | tuple[Value, ...]"
Ints: TypeAlias = Sequence[int]


@frozen
class Root:
    """The square root of an integer that is no square. It compares exactly with any `Number`."""

    square: int

    def __le__(self, other: Number) -> bool:
        return other >= 0 and self.square <= other * other

    def __gt__(self, other: Number) -> bool:
        return not self <= other

    # It is irrational, so it equals no `Number`.
    __lt__, __ge__ = __le__, __gt__

    def __str__(self) -> str:
        return f"√{self.square}"


@frozen
class Kind:
    """A sensitive type without its indices.

    `distance` gives a `Number` or a `Root`. For sized vectors of two lengths it gives None.
    """

    name: str
    lean: str = field(repr=False)
    distance: Callable[[Any, Any], Any] = field(repr=False, compare=False)
    vector: bool = field(repr=False, default=True)
    bounded: bool = field(repr=False, default=False)  # whether `lo` and `hi` lead its indices
    table: bool = field(repr=False, default=False)  # whether a value is a `Table`
    layout: Layout | None = field(repr=False, default=None, compare=False)

    def of(self, layout: Layout) -> Kind:
        """This kind of table, knowing its rows' struct. The two are equal."""
        return replace(self, layout=layout)

    @property
    def sized(self) -> bool:
        """Whether neighbours have one length, which is then public."""
        return self.vector and self.distance is not _added_or_removed


def _absolute(left: Number, right: Number) -> Number:
    return max(left - right, right - left)


def _gaps(left: Ints, right: Ints) -> list[int]:
    return [abs(a - b) for a, b in zip(left, right, strict=True)]


def _sized(
    combine: Callable[[list[int]], int | Root],
) -> Callable[[Ints, Ints], int | Root | None]:
    return lambda left, right: combine(_gaps(left, right)) if len(left) == len(right) else None


def _euclidean(gaps: list[int]) -> int | Root:
    square = sum(gap * gap for gap in gaps)
    return root if (root := isqrt(square)) ** 2 == square else Root(square)


def _added_or_removed(left: Iterable[Hashable], right: Iterable[Hashable]) -> int:
    rows = Counter(left)
    rows.subtract(right)
    return sum(map(abs, rows.values()))


def people(table: Table) -> list[list[Row]]:
    """Each person's rows, in the table's order. A row's first entry says whose it is."""
    found: dict[int, list[Row]] = {}
    for row in table:
        found.setdefault(entry(row, 0), []).append(row)
    return list(found.values())


def _rows_apart(left: Table, right: Table) -> int:
    return _added_or_removed(map(tuple, left), map(tuple, right))


def _people_apart(left: Table, right: Table) -> int:
    """One whose rows differ, even in their order alone, is removed and added again."""
    first, second = ([tuple(map(tuple, rows)) for rows in people(t)] for t in (left, right))
    return _added_or_removed(first, second)


_substituted = _sized(lambda gaps: sum(map(bool, gaps)))

SINT = Kind("SInt", "int", _absolute, vector=False)
SREAL = Kind("SReal", "real", _absolute, vector=False)
SVEC = Kind("SVec", "rows", _substituted)
SVEC_BND = Kind("SVecBnd", "boundedRows", _substituted, bounded=True)
SVEC_L1 = Kind("SVecL1", "l1", _sized(sum))
SVEC_LINF = Kind("SVecLInf", "linf", _sized(lambda gaps: max(gaps, default=0)))
SBAG = Kind("SBag", "bag", _added_or_removed)
SBAG_BND = Kind("SBagBnd", "boundedBag", _added_or_removed, bounded=True)
SVEC_L2 = Kind("SVecL2", "l2", _sized(_euclidean))
STABLE = Kind("STable", "table", _rows_apart, vector=False, table=True)
SUSERS = Kind("SUsers", "users", _people_apart, vector=False, table=True)

# The kinds that are one column of people's rows.
DATASETS = (SVEC, SVEC_BND, SBAG, SBAG_BND)
KINDS = {
    kind.name: kind
    for kind in (
        *(SINT, SREAL, SVEC, SVEC_BND, SVEC_L1, SVEC_LINF, SBAG, SBAG_BND),
        *(SVEC_L2, STABLE, SUSERS),
    )
}
