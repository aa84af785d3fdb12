"""Fast paths for datasets that arrive as NumPy arrays.

Each takes the place of one reference function. It is given a one-dimensional int64 array that is
not empty, and returns None where 64 bits might not do; the reference then runs on Python integers.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from pyforte.primitives import PRIMITIVES, reference
from pyforte.run.fast.forms import I64, magnitude

IntArray: TypeAlias = NDArray[np.int64]


def _fit(*numbers: int) -> bool:
    return all(number in I64 for number in numbers)


def _clamp(rows: IntArray, lo: int, hi: int) -> IntArray | None:
    return np.clip(rows, lo, max(lo, hi)) if _fit(lo, hi) else None


def _filter_range(rows: IntArray, lo: int, hi: int) -> IntArray | None:
    return rows[(rows >= lo) & (rows <= hi)] if _fit(lo, hi) else None


def _sum(rows: IntArray) -> int | None:
    return int(rows.sum()) if _fit(len(rows) * magnitude(rows)) else None


def _sum_squares(rows: IntArray) -> int | None:
    return int(rows @ rows) if _fit(len(rows) * magnitude(rows) ** 2) else None


def _bucketize(rows: IntArray, edges: list[int]) -> IntArray | None:
    if not _fit(*edges):
        return None
    ordered = np.array(sorted(edges), dtype=np.int64)
    return np.searchsorted(ordered, rows, side="right").astype(np.int64, copy=False)


def _histogram(rows: IntArray, bins: int) -> list[int]:
    counts = reference.repeat(0, bins)
    seen = np.bincount(rows[(rows >= 0) & (rows < bins)])
    counts[: len(seen)] = seen.tolist()
    return counts


def count_distinct(rows: NDArray[Any]) -> int:
    ordered = np.sort(rows)
    return 1 + int(np.count_nonzero(ordered[1:] != ordered[:-1]))


def _ranks(ordered: IntArray, candidates: list[int], side: Literal["left", "right"]) -> list[int]:
    return list(np.searchsorted(ordered, np.array(candidates, dtype=np.int64), side).tolist())


def _prefix_counts(rows: IntArray, candidates: list[int]) -> list[int] | None:
    return _ranks(np.sort(rows), candidates, "right") if _fit(*candidates) else None


def _quantile_scores(rows: IntArray, candidates: list[int], num: int, den: int) -> list[int] | None:
    if not _fit(*candidates):
        return None
    ordered = np.sort(rows)
    ranks = zip(
        _ranks(ordered, candidates, "left"), _ranks(ordered, candidates, "right"), strict=True
    )
    return [abs((den - num) * below - num * (len(rows) - up_to)) for below, up_to in ranks]


def _sum_squared_deviations(rows: IntArray, n: int) -> Fraction | None:
    total, squares = _sum(rows), _sum_squares(rows)
    if total is None or squares is None or n != len(rows):
        return None
    return Fraction(n * squares - total * total, n)


FAST: Mapping[Callable[..., Any], Callable[..., Any]] = {
    len: len,
    sum: _sum,
    PRIMITIVES["SVec::to_bag"].reference: lambda rows: rows,
    reference.bucketize: _bucketize,
    reference.clamp_rows: _clamp,
    reference.count_distinct: count_distinct,
    reference.filter_range: _filter_range,
    reference.histogram: _histogram,
    reference.prefix_counts: _prefix_counts,
    reference.quantile_scores: _quantile_scores,
    reference.sum_squared_deviations: _sum_squared_deviations,
    reference.sum_squares: _sum_squares,
}
"""Keyed by reference function, so that a primitive whose meaning changes loses its fast path."""
