"""Values, and the metric of each sensitive type."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

from pyforte.calculus.index import Number

# A vector is a list that nobody changes in place. Budgets and transformations are integers.
Value: TypeAlias = "bool | int | Fraction | list[int] | tuple[Value, ...]"
Vector: TypeAlias = Sequence[int]


@dataclass(frozen=True, slots=True)
class Kind:
    """A sensitive type without its indices. Sized vectors of two lengths have no `distance`."""

    name: str
    lean: str = field(repr=False)
    distance: Callable[[Any, Any], Number | None] = field(repr=False, compare=False)
    vector: bool = field(repr=False, default=True)
    bounded: bool = field(repr=False, default=False)  # whether `lo` and `hi` lead its indices


def _absolute(left: Number, right: Number) -> Number:
    return max(left - right, right - left)


def _gaps(left: Vector, right: Vector) -> list[int]:
    return [abs(a - b) for a, b in zip(left, right, strict=True)]


def _sized(combine: Callable[[list[int]], int]) -> Callable[[Vector, Vector], int | None]:
    return lambda left, right: combine(_gaps(left, right)) if len(left) == len(right) else None


def _added_or_removed(left: Vector, right: Vector) -> int:
    rows = Counter(left)
    rows.subtract(right)
    return sum(map(abs, rows.values()))


_substituted = _sized(lambda gaps: sum(map(bool, gaps)))

SINT = Kind("SInt", "int", _absolute, vector=False)
SREAL = Kind("SReal", "real", _absolute, vector=False)
SVEC = Kind("SVec", "rows", _substituted)
SVEC_BND = Kind("SVecBnd", "boundedRows", _substituted, bounded=True)
SVEC_L1 = Kind("SVecL1", "l1", _sized(sum))
SVEC_LINF = Kind("SVecLInf", "linf", _sized(lambda gaps: max(gaps, default=0)))
SBAG = Kind("SBag", "bag", _added_or_removed)
SBAG_BND = Kind("SBagBnd", "boundedBag", _added_or_removed, bounded=True)

KINDS = {k.name: k for k in (SINT, SREAL, SVEC, SVEC_BND, SVEC_L1, SVEC_LINF, SBAG, SBAG_BND)}
