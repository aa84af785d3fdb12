"""Values, taken apart by their types."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

from pyforte.calculus import types
from pyforte.calculus.index import Compare, Const, Number, Var
from pyforte.calculus.metrics import Value
from pyforte.calculus.types import Product, Sensitive, Type, leaves
from pyforte.diagnostics import Rows

Position: TypeAlias = tuple[int, ...]


def parts(
    type_: Type, left: Value, right: Value, path: Position = ()
) -> Iterator[tuple[Position, Type, Value, Value]]:
    """The parts of two values that are not tuples, each with its position and its type."""
    if isinstance(type_, types.Product) and isinstance(left, tuple) and isinstance(right, tuple):
        for position, part in enumerate(zip(type_.items, left, right, strict=False)):
            yield from parts(*part, (*path, position))
    else:
        yield path, type_, left, right


def fixed_by(type_: Type, value: Value) -> dict[Var, Number]:
    match type_, value:
        case types.Vec(Var() as var), list():
            return {var: len(value)}
        case types.Bool(Compare("<", Const(0), Var() as var)), bool():
            return {var: int(value)}
        case types.Int(Var() as var) | types.Token(Var() as var), int():
            return {var: value}
        case types.Transformation(Var() as var), int():
            return {var: value}
    return {}


def is_private(type_: Type) -> bool:
    return any(isinstance(leaf, Sensitive) for leaf in leaves(type_))


def shown(type_: Type, value: Value) -> Value:
    """The value, with the names of its tables' fields."""
    if isinstance(type_, Product) and isinstance(value, tuple):
        return tuple(map(shown, type_.items, value))
    if isinstance(type_, Sensitive) and type_.kind.layout and isinstance(value, tuple):
        return Rows.of(value, type_.kind.layout)
    return value
