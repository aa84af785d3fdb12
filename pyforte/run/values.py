"""From a caller's objects to the interpreter's values. No message holds a value."""

from __future__ import annotations

import contextlib
import operator
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeGuard

from pyforte.calculus import types
from pyforte.calculus.metrics import DATASETS, SREAL
from pyforte.calculus.types import Sensitive, Type
from pyforte.diagnostics import InputError
from pyforte.run.fast.forms import I64, is_array, listed, magnitude

_FILL = "fill it in or drop it with `missing`"
_NUMBER = "number its texts with `categories`"
_QUANTITY = re.compile(
    r"\+?(\d{1,99}/0*[1-9]\d{0,99}|(\d{1,99}\.?\d{0,99}|\.\d{1,99})(e[-+]?\d\d?)?)"
)


@dataclass(frozen=True, slots=True)
class Deferred:
    """Rows that are read only once the rest of the call is known to be in order."""

    read: Callable[[], Any]


def has_rows(type_: Type) -> TypeGuard[types.Vec | Sensitive]:
    """Whether it is a vector or a table."""
    if isinstance(type_, Sensitive):
        return type_.kind.vector or type_.kind.table
    return isinstance(type_, types.Vec)


def quantity(given: object) -> Fraction | None:
    """A number that is not negative. A float stands for the decimal that it prints as."""
    text = str(given).strip().lower()
    return Fraction(text) if _QUANTITY.fullmatch(text) else None


def missing_extra(need: str, package: str) -> ImportError:
    advice = "install it with `pip install 'pyforte[run]'`"
    return ImportError(f"{need}, which is missing; {advice}", name=package)


def _exact(value: Any) -> Fraction | None:
    """The number that a Python or NumPy scalar stands for. A truth value is none."""
    if isinstance(value, bool) or is_array(value):
        return None
    with contextlib.suppress(TypeError):
        return Fraction(operator.index(value))
    with contextlib.suppress(AttributeError, OverflowError, ValueError):
        return Fraction(*value.as_integer_ratio())
    return None


def _integer(value: object, what: str, of_column: bool = False) -> int:
    if type(value) is int:
        return value
    number = _exact(value)
    if number is not None and number.denominator == 1:
        return number.numerator
    if number is not None:
        fault, advice = "has a fractional part", "choose whole units with `scale`"
    elif hasattr(value, "as_integer_ratio") and not isinstance(value, bool):
        fault, advice = "is NaN or infinite", _FILL
    else:
        fault = f"must be an integer, but is of type {type(value).__name__}"
        advice = _NUMBER if isinstance(value, str | bool) else _FILL
    raise InputError(f"{what} {fault}; {advice if of_column else 'give a whole number'}")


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


def _unpacked(value: Any, what: str) -> Any:
    """An int64 array if that loses nothing. Otherwise the entries, still to be checked."""
    import numpy as np

    array = np.asarray(value)
    if array.ndim != 1:
        raise InputError(f"{what} must have one dimension, but has {array.ndim}")
    masked = hasattr(value, "mask") and np.ma.isMaskedArray(value)
    if masked and (hidden := np.flatnonzero(np.ma.getmaskarray(value))).size:
        raise InputError(f"row {hidden[0] + 1} of {what} is masked; {_FILL}")
    if array.dtype.kind not in "iufO":
        raise InputError(
            f"{what} must hold integers, but its dtype is {array.dtype.name}; {_NUMBER}"
        )
    if array.dtype.kind == "f":
        whole = np.isfinite(array).all() and (array == np.trunc(array)).all()
    else:
        whole = array.dtype.kind != "O"
    if whole and (array.dtype.kind == "i" or magnitude(array) in I64):
        return array.astype(np.int64, copy=False)
    return array.tolist()


def _rows(value: Any, what: str, keep_array: bool) -> Any:
    deferred = isinstance(value, Deferred)
    if deferred:
        value = value.read()
    if hasattr(value, "__array__"):
        value = _unpacked(value, what)
        if is_array(value):
            return value if keep_array else value.tolist()
    if not isinstance(value, Sequence) or isinstance(value, str | bytes | bytearray):
        found = type(value).__name__
        raise InputError(f"{what} must be a list of integers, but is of type {found}")
    if deferred or set(map(type, value)) <= {int}:
        return list(value)
    return [_integer(row, f"row {n} of {what}", of_column=True) for n, row in enumerate(value, 1)]


def convert(type_: Type, value: object, label: str) -> Any:
    """The value of a type that is not a tuple. A dataset may come back as an int64 array."""
    what = f"`{label}`"
    match type_:
        case types.Bool():
            return _truth(value, what)
        case types.Vec():
            return _rows(value, what, keep_array=False)
        case Sensitive(kind) if kind.table:
            assert isinstance(value, Deferred)
            return value.read()
        case Sensitive(kind) if kind.vector:
            return _rows(value, what, keep_array=kind in DATASETS)
        case Sensitive(kind) if kind == SREAL:
            return _rational(value, what)
    return _integer(value, what)


def check_bounds(rows: Any, lo: int, hi: int, label: str) -> None:
    if is_array(rows) and len(rows) and lo <= int(rows.min()) and int(rows.max()) <= hi:
        return
    for n, row in enumerate(listed(rows), 1):
        if not lo <= row <= hi:
            raise InputError(f"row {n} of `{label}` is outside its type's bounds, {lo} to {hi}")
