"""Rust's integer types, as ranges of the unbounded integers."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType

from pyforte.calculus.frozen import frozen


@frozen
class Range:
    """The integers from `lo` to `hi`, both included."""

    lo: int
    hi: int

    def __contains__(self, number: int) -> bool:
        return self.lo <= number <= self.hi

    @property
    def size(self) -> int:
        return self.hi - self.lo + 1

    def wrap(self, number: int) -> int:
        """What `as` gives: the member that has the same low bits."""
        return self.lo + (number - self.lo) % self.size

    def saturate(self, number: int) -> int:
        return max(self.lo, min(number, self.hi))


_WIDTHS = (8, 16, 32, 64, 128)

FIXED_WIDTH: Mapping[str, Range] = MappingProxyType(
    {f"i{bits}": Range(-(1 << bits - 1), (1 << bits - 1) - 1) for bits in _WIDTHS}
    | {f"u{bits}": Range(0, (1 << bits) - 1) for bits in _WIDTHS}
)
INTEGER_TYPES: Mapping[str, Range] = MappingProxyType(
    {**FIXED_WIDTH, "isize": FIXED_WIDTH["i64"], "usize": FIXED_WIDTH["u64"]}
)
"""The target is taken to have 64-bit pointers."""

TRUTH = Range(0, 1)
"""A `bool`, where it is stored as an integer."""
