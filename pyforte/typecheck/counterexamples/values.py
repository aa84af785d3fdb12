"""Values, taken apart by their types."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from pyforte.calculus import types
from pyforte.calculus.index import Number, Var
from pyforte.calculus.metrics import Value
from pyforte.calculus.types import Product, Sensitive, Type, own_variable
from pyforte.diagnostics import Rows

Position: TypeAlias = tuple[int, ...]
Compared: TypeAlias = tuple[Position, Type, Value, Value]


def parts(type_: Type, left: Value, right: Value, path: Position = ()) -> Iterator[Compared]:
    """The parts of two values that are not tuples, each with its position and its type."""
    if isinstance(type_, types.Product) and isinstance(left, tuple) and isinstance(right, tuple):
        for position, part in enumerate(zip(type_.items, left, right, strict=False)):
            yield from parts(*part, (*path, position))
    else:
        yield path, type_, left, right


def fixed_by(seen: Iterable[Compared]) -> dict[Var, Number]:
    """The variables whose values the first run's public parts show."""
    known: dict[Var, Number] = {}
    for _, type_, value, _ in seen:
        if (variable := own_variable(type_)) and isinstance(value, list | int):
            known[variable] = len(value) if isinstance(value, list) else int(value)
    return known


def shown(type_: Type, value: Value) -> Value:
    """The value, with the names of its tables' fields."""
    if isinstance(type_, Product) and isinstance(value, tuple):
        return tuple(map(shown, type_.items, value))
    if isinstance(type_, Sensitive) and type_.kind.layout and isinstance(value, tuple):
        return Rows.of(value, type_.kind.layout)
    return value
