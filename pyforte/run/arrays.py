"""Fast paths for datasets that arrive as NumPy arrays.

Each takes the place of one reference function. It is given a one-dimensional int64 array that is
not empty, and returns None where 64 bits might not do; the reference then runs on Python integers.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from pyforte.calculus.interpreter import Operation
from pyforte.calculus.types import Sensitive
from pyforte.diagnostics import InputError
from pyforte.primitives import PRIMITIVES, reference
from pyforte.run.values import DATASETS

Rows: TypeAlias = NDArray[np.int64]
_LEAST, _GREATEST = -(2**63), 2**63 - 1


def unpack(value: Any, what: str) -> Rows | list[object]:
    """An int64 array if that loses nothing. Otherwise the entries, still to be checked."""
    array = np.asarray(value)
    if array.ndim != 1:
        raise InputError(f"{what} must have one dimension, but has {array.ndim}")
    if np.ma.isMaskedArray(value) and (hidden := np.flatnonzero(np.ma.getmaskarray(value))).size:
        raise InputError(f"row {hidden[0] + 1} of {what} is masked; fill it in")
    if array.dtype.kind not in "iufO":
        raise InputError(f"{what} must hold integers, but its dtype is {array.dtype.name}")
    if array.dtype.kind == "f":
        whole = np.isfinite(array).all() and (array == np.trunc(array)).all()
    else:
        whole = array.dtype.kind != "O"
    if whole and (array.dtype.kind == "i" or not array.size or _magnitude(array) <= _GREATEST):
        return array.astype(np.int64, copy=False)
    return list(array.tolist())


def _magnitude(rows: NDArray[Any]) -> int:
    return max(-int(rows.min()), int(rows.max()))


def _fit(*numbers: int) -> bool:
    return all(_LEAST <= number <= _GREATEST for number in numbers)


def _clamp(rows: Rows, lo: int, hi: int) -> Rows | None:
    return np.clip(rows, lo, max(lo, hi)) if _fit(lo, hi) else None


def _filter_range(rows: Rows, lo: int, hi: int) -> Rows | None:
    return rows[(rows >= lo) & (rows <= hi)] if _fit(lo, hi) else None


def _sum(rows: Rows) -> int | None:
    return int(rows.sum()) if _fit(len(rows) * _magnitude(rows)) else None


def _sum_squares(rows: Rows) -> int | None:
    return int(rows @ rows) if _fit(len(rows) * _magnitude(rows) ** 2) else None


def _bucketize(rows: Rows, edges: list[int]) -> Rows | None:
    if not _fit(*edges):
        return None
    ordered = np.array(sorted(edges), dtype=np.int64)
    return np.searchsorted(ordered, rows, side="right").astype(np.int64, copy=False)


def _histogram(rows: Rows, bins: int) -> list[int]:
    counts = reference.repeat(0, bins)
    seen = np.bincount(rows[(rows >= 0) & (rows < bins)])
    counts[: len(seen)] = seen.tolist()
    return counts


FAST: Mapping[Callable[..., Any], Callable[..., Any]] = {
    len: len,
    sum: _sum,
    reference.bucketize: _bucketize,
    reference.clamp_rows: _clamp,
    reference.filter_range: _filter_range,
    reference.histogram: _histogram,
    reference.sum_squares: _sum_squares,
}
"""Keyed by reference function, so that a primitive whose meaning changes loses its fast path."""


def _accepting_arrays(operation: Operation) -> Operation:
    kinds = (p.type.kind for p in operation.signature.params if isinstance(p.type, Sensitive))
    if not any(kind in DATASETS for kind in kinds):
        return operation
    slow, fast = operation.reference, FAST.get(operation.reference)

    def either(*args: Any) -> Any:
        suits = isinstance(args[0], np.ndarray) and len(args[0]) > 0
        if fast and suits and (result := fast(*args)) is not None:
            return result
        return slow(*(arg.tolist() if isinstance(arg, np.ndarray) else arg for arg in args))

    return replace(operation, reference=either)


LIBRARY: Mapping[str, Operation] = {name: _accepting_arrays(p) for name, p in PRIMITIVES.items()}
