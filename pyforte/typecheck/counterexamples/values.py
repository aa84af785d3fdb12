"""Values, taken apart by their types."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from pyforte.calculus import types
from pyforte.calculus.index import Number, Var
from pyforte.calculus.metrics import Value
from pyforte.calculus.types import Product, Sensitive, Type, leaves
from pyforte.diagnostics import Rows
from pyforte.typecheck.subtyping import flag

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
        match type_, value:
            case types.Vec(Var() as var), list():
                known[var] = len(value)
            case types.Bool(formula), bool() if named := flag(formula):
                known[named] = int(value)
            case types.Int() | types.Token() | types.Transformation(), int():
                if isinstance(type_.value, Var):
                    known[type_.value] = value
    return known


def is_private(type_: Type) -> bool:
    return any(isinstance(leaf, Sensitive) for leaf in leaves(type_))


def shown(type_: Type, value: Value) -> Value:
    """The value, with the names of its tables' fields."""
    if isinstance(type_, Product) and isinstance(value, tuple):
        return tuple(map(shown, type_.items, value))
    if isinstance(type_, Sensitive) and type_.kind.layout and isinstance(value, tuple):
        return Rows.of(value, type_.kind.layout)
    return value
