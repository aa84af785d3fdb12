"""Rust's types, without indices: enough to resolve a method and to hold a spec to its function."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias, TypeGuard

from tree_sitter import Node

from pyforte.calculus import types
from pyforte.calculus.metrics import KINDS
from pyforte.surface.syntax import Source, excerpt, field, has, parts, text

_WIDTHS = ("8", "16", "32", "64", "128", "size")
INTEGERS = frozenset(sign + width for sign in "iu" for width in _WIDTHS)
LIBRARY_TYPES = frozenset({*KINDS, "Budget", "Transformation"})
TYPE_NAMES = INTEGERS | LIBRARY_TYPES | {"bool", "Vec"}


@dataclass(frozen=True, slots=True)
class Ref:
    target: Shape
    mutable: bool = False


Shape: TypeAlias = "str | Ref | tuple[Shape, ...]"
UNKNOWN = "_"  # of a term that the checker will reject, or of a hole in an annotation


def bare(shape: Shape) -> Shape:
    while isinstance(shape, Ref):
        shape = shape.target
    return shape


def nodes(shape: Shape) -> Iterator[Shape]:
    pending = [shape]
    while pending:
        yield (shape := pending.pop())
        if not isinstance(shape, str):
            pending += [shape.target] if isinstance(shape, Ref) else shape


def depth(shape: Shape) -> int:
    shape = bare(shape)
    return 1 + max(map(depth, shape), default=0) if isinstance(shape, tuple) else 0


def is_exclusive(shape: Shape) -> TypeGuard[Ref]:
    return isinstance(shape, Ref) and shape.mutable


def is_integer(shape: Shape) -> bool:
    return bare(shape) in INTEGERS


def is_sensitive(shape: Shape) -> bool:
    return any(node in KINDS for node in nodes(shape))


def holds_budget(shape: Shape) -> bool:
    return "Budget" in nodes(shape)


def holds_reference(shape: Shape) -> bool:
    return any(isinstance(node, Ref) for node in nodes(shape))


def borrows_budget(shape: Shape) -> bool:
    return any(isinstance(node, Ref) and holds_budget(node) for node in nodes(shape))


def mismatch(wanted: Shape, found: Shape) -> tuple[Shape, Shape] | None:
    """The first parts that differ. Widths of integers and shared borrows do not count."""
    wanted, found = bare(wanted), bare(found)
    if isinstance(wanted, tuple) and isinstance(found, tuple) and len(wanted) == len(found):
        return next(filter(None, map(mismatch, wanted, found)), None)
    if UNKNOWN in (wanted, found) or wanted == found or (is_integer(wanted) and is_integer(found)):
        return None
    return wanted, found


def show(shape: Shape) -> str:
    match shape:
        case Ref(target, mutable):
            return ("&mut " if mutable else "&") + show(target)
        case tuple():
            return f"({', '.join(map(show, shape))}{',' * (len(shape) == 1)})"
    return "Vec<i64>" if shape == "Vec" else shape


def of_type(type_: types.Type) -> Shape:
    match type_:
        case types.Product(items):
            return tuple(map(of_type, items))
        case types.Sensitive(kind):
            return kind.name
        case types.Int():
            return "i64"
        case types.Bool():
            return "bool"
    return type(type_).__name__


def read_shape(source: Source, node: Node, depth: int = 0) -> Shape:
    source.check_depth(node, depth)
    match node.type:
        case "unit_type":
            return ()
        case "tuple_type":
            items = tuple(read_shape(source, part, depth + 1) for part in source.listed(node))
            return items if has(node, ",") else items[0]
        case "reference_type":
            target = read_shape(source, field(node, "type"), depth + 1)
            return Ref(target, has(node, "mutable_specifier"))
        case "primitive_type" | "type_identifier" | "scoped_type_identifier":
            name = source.path_of(node)[-1]
            if name == UNKNOWN or (name in TYPE_NAMES and name != "Vec"):
                return name
        case "generic_type" if source.path_of(field(node, "type"))[-1] == "Vec":
            if [text(part) for part in parts(field(node, "type_arguments"))] in (["i64"], ["_"]):
                return "Vec"
        case "array_type" if node.child_by_field_name("length") is None:
            if text(field(node, "element")) == "i64":
                return "Vec"
    source.refuse(node, f"the type {excerpt(text(node))}")
