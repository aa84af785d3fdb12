"""From a caller's objects to the interpreter's values. No message holds a value."""

from __future__ import annotations

import contextlib
import operator
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from pyforte.calculus import types
from pyforte.calculus.metrics import SBAG, SBAG_BND, SREAL, SVEC, SVEC_BND, Value
from pyforte.calculus.types import Product, Sensitive, Type
from pyforte.diagnostics import InputError

DATASETS = (SVEC, SVEC_BND, SBAG, SBAG_BND)
"""The kinds whose rows may stay in a NumPy array throughout a run."""


@dataclass(frozen=True, slots=True)
class Deferred:
    """Rows that are read only once the rest of the call is known to be in order."""

    read: Callable[[], list[int]]


def labelled(type_: Type, label: str) -> Iterator[tuple[str, Type]]:
    """The parts of a type that are not tuples, named `p.0`, `p.1` and so on."""
    if isinstance(type_, Product):
        for position, item in enumerate(type_.items):
            yield from labelled(item, f"{label}.{position}")
    else:
        yield label, type_


def spread(type_: Type, value: object, label: str) -> Iterator[tuple[str, object]]:
    """The value's parts, under the names that `labelled` gives."""
    if not isinstance(type_, Product):
        yield label, value
        return
    items = () if value is None else value
    if not isinstance(items, tuple | list) or len(items) != len(type_.items):
        raise InputError(f"`{label}` must be a tuple of {len(type_.items)}")
    for position, (part, item) in enumerate(zip(type_.items, items, strict=True)):
        yield from spread(part, item, f"{label}.{position}")


def gathered(type_: Type, label: str, parts: dict[str, Value]) -> Value:
    """The inverse of `spread`."""
    if isinstance(type_, Product):
        return tuple(gathered(item, f"{label}.{n}", parts) for n, item in enumerate(type_.items))
    return parts[label]


def is_array(value: object) -> bool:
    """NumPy is optional and slow to import. Whoever made an array has imported it."""
    numpy = sys.modules.get("numpy")
    return numpy is not None and isinstance(value, numpy.ndarray)


def plain(value: Any) -> Value:
    """A copy that shares no list with the value, and holds no array."""
    if isinstance(value, tuple):
        return tuple(map(plain, value))
    copy: Value = value.tolist() if is_array(value) else value
    return copy.copy() if isinstance(copy, list) else copy


def _exact(value: Any) -> Fraction | None:
    """The number that a Python or NumPy scalar stands for. A truth value is none."""
    if isinstance(value, bool) or is_array(value):
        return None
    with contextlib.suppress(TypeError):
        return Fraction(operator.index(value))
    with contextlib.suppress(AttributeError, OverflowError, ValueError):
        return Fraction(*value.as_integer_ratio())
    return None


def _integer(value: object, what: str) -> int:
    if type(value) is int:
        return value
    number = _exact(value)
    if number is not None and number.denominator == 1:
        return number.numerator
    if number is not None:
        raise InputError(f"{what} has a fractional part; round it, or scale it to whole units")
    if hasattr(value, "as_integer_ratio") and not isinstance(value, bool):
        raise InputError(f"{what} is NaN or infinite; it must be an integer")
    found = "a column" if isinstance(value, Deferred) else f"of type {type(value).__name__}"
    raise InputError(f"{what} must be an integer, but is {found}")


def _rational(value: object, what: str) -> Fraction:
    number = _exact(value)
    # A float such as 0.1 is not the number that its writer meant.
    if number is None or (number.denominator != 1 and not isinstance(value, Fraction | Decimal)):
        raise InputError(f"{what} must be an integer or an exact fraction")
    return number


def _truth(value: Any, what: str) -> bool:
    if isinstance(value, bool) or (getattr(value, "dtype", None) == "bool" and not value.shape):
        return bool(value)
    raise InputError(f"{what} must be true or false")


def _rows(value: Any, what: str, keep_array: bool) -> Any:
    if isinstance(value, Deferred):
        return value.read()
    if hasattr(value, "__array__"):
        from pyforte.run import arrays

        value = arrays.unpack(value, what)
        if is_array(value):
            return value if keep_array else value.tolist()
    if not isinstance(value, Sequence) or isinstance(value, str | bytes | bytearray):
        found = type(value).__name__
        raise InputError(f"{what} must be a list of integers, but is of type {found}")
    if set(map(type, value)) <= {int}:
        return list(value)
    return [_integer(row, f"row {n} of {what}") for n, row in enumerate(value, 1)]


def convert(type_: Type, value: object, label: str) -> Any:
    """The value of a type that is not a tuple. A dataset may come back as an int64 array."""
    what = f"`{label}`"
    match type_:
        case types.Bool():
            return _truth(value, what)
        case types.Vec():
            return _rows(value, what, keep_array=False)
        case Sensitive(kind) if kind.vector:
            return _rows(value, what, keep_array=kind in DATASETS)
        case Sensitive(kind) if kind == SREAL:
            return _rational(value, what)
    return _integer(value, what)


def check_bounds(rows: Any, lo: int, hi: int, label: str) -> None:
    if is_array(rows) and len(rows) and lo <= int(rows.min()) and int(rows.max()) <= hi:
        return
    for n, row in enumerate(rows.tolist() if is_array(rows) else rows, 1):
        if not lo <= row <= hi:
            raise InputError(f"row {n} of `{label}` is outside its type's bounds, {lo} to {hi}")
