"""Rust's types, without indices, and the inference of an integer literal's type."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias, TypeGuard

from pyforte.calculus import types
from pyforte.calculus.frozen import frozen
from pyforte.calculus.machine import INTEGER_TYPES
from pyforte.calculus.metrics import KINDS, Kind
from pyforte.calculus.notation import show_tuple
from pyforte.calculus.rows import Column, Layout

TOKENS = frozenset({"Budget", "RhoBudget"})
LIBRARY_TYPES = frozenset({*KINDS, *TOKENS, "Transformation"})
SCALARS = frozenset({*INTEGER_TYPES, "bool", "f64", "str"})
UNKNOWN = "_"  # of a term that is refused or will be rejected, or of a hole in an annotation
NEVER = "!"


@frozen
class Ref:
    target: Shape
    mutable: bool = False


@frozen
class Vector:
    """A `Vec`, a slice, or an array of `length` elements. They are numbers, or a table's rows."""

    element: Shape
    length: int | None = field(default=None, compare=False)


@frozen
class Struct:
    """`name` is the path of its item. The calculus has it as the tuple of its fields."""

    name: str
    fields: tuple[tuple[str, Shape], ...]


@frozen
class TableOf:
    """`STable<Row>` or `SUsers<Row>`."""

    kind: str
    row: Struct


@dataclass(eq=False, repr=False, slots=True)
class Undecided:
    """The type of an integer literal with no suffix. If no use decides it, it is `i32` or `i64`.

    `large` says that some literal of this type is beyond `i64`, so that it is neither.
    """

    large: bool = False
    of_elements: bool = False  # it is that of an empty vector's elements, and may be `f64` too
    same_as: Shape | None = None


Shape: TypeAlias = "str | Ref | Vector | Struct | TableOf | Undecided | tuple[Shape, ...]"


def bare(shape: Shape) -> Shape:
    """The shape behind any references, with what is known so far of a literal's type."""
    while True:
        if isinstance(shape, Ref):
            shape = shape.target
        elif isinstance(shape, Undecided) and shape.same_as is not None:
            shape = shape.same_as
        else:
            return shape


def fields(shape: Shape) -> dict[str, Shape] | None:
    """The parts of a struct or a tuple, by name."""
    shape = bare(shape)
    if isinstance(shape, tuple):
        return {str(position): item for position, item in enumerate(shape)}
    return dict(shape.fields) if isinstance(shape, Struct) else None


def nodes(shape: Shape) -> Iterator[Shape]:
    """The shape, and those of its fields and of what it refers to."""
    pending = [shape]
    while pending:
        yield (shape := pending.pop())
        if isinstance(shape, Ref):
            pending.append(shape.target)
        elif isinstance(shape, tuple | Struct):
            pending += (fields(shape) or {}).values()


def depth(shape: Shape) -> int:
    items = fields(shape)
    return 0 if items is None else 1 + max(map(depth, items.values()), default=0)


def name(shape: Shape) -> str:
    """The type's name without its arguments. It is empty for a tuple."""
    match shape := bare(shape):
        case str():
            return shape
        case Vector():
            return "Vec"
        case TableOf():
            return shape.kind
        case Struct():
            return shape.name
    return "i64" if isinstance(shape, Undecided) else ""


def kind(shape: Shape) -> Kind | None:
    """The kind of a sensitive type. A table's has the layout of its rows."""
    shape = bare(shape)
    if isinstance(shape, TableOf):
        columns = [Column(label, name(type_)) for label, type_ in shape.row.fields]
        return KINDS[shape.kind].of(Layout.of(shape.row.name, columns))
    return KINDS.get(shape) if isinstance(shape, str) else None


def mode(shape: Shape) -> types.Mode:
    return ("&mut" if shape.mutable else "&") if isinstance(shape, Ref) else "value"


def is_exclusive(shape: Shape) -> TypeGuard[Ref]:
    return isinstance(shape, Ref) and shape.mutable


def is_integer(shape: Shape) -> bool:
    shape = bare(shape)
    return isinstance(shape, Undecided) or shape in INTEGER_TYPES


def is_library(shape: Shape) -> bool:
    shape = bare(shape)
    return isinstance(shape, TableOf) or shape in LIBRARY_TYPES


def is_sensitive(shape: Shape) -> bool:
    return any(isinstance(node, TableOf) or node in KINDS for node in nodes(shape))


def holds_budget(shape: Shape) -> bool:
    return any(node in TOKENS for node in nodes(shape))


def holds_reference(shape: Shape) -> bool:
    """Text does not count: it is a literal or a parameter, so it outlives every local."""
    return any(isinstance(node, Ref) and node.target != "str" for node in nodes(shape))


def borrows_budget(shape: Shape) -> bool:
    return any(isinstance(node, Ref) and holds_budget(node) for node in nodes(shape))


def is_erased(shape: Shape) -> bool:
    """Whether the calculus takes this type for another, so only the reader tells them apart."""
    shape = bare(shape)
    shape = bare(shape.element) if isinstance(shape, Vector) else shape
    return isinstance(shape, Struct | TableOf) or shape in ("f64", "str")


def unify(wanted: Shape, found: Shape) -> tuple[Shape, Shape] | None:
    """Decide the literals' types, and give the first parts that differ.

    Widths of integers and shared borrows do not count as a difference.
    """
    wanted, found = bare(wanted), bare(found)
    if wanted is found or UNKNOWN in (wanted, found) or NEVER in (wanted, found):
        return None
    if isinstance(wanted, tuple) and isinstance(found, tuple) and len(wanted) == len(found):
        return next(filter(None, list(map(unify, wanted, found))), None)
    if isinstance(wanted, Vector) and isinstance(found, Vector):
        return (wanted, found) if unify(wanted.element, found.element) else None
    for open_, other in ((wanted, found), (found, wanted)):
        if (
            isinstance(open_, Undecided)
            and open_.of_elements
            and (other == "f64" or is_integer(other))
        ):
            open_.same_as = other
            return None
    if not (is_integer(wanted) and is_integer(found)):
        return None if wanted == found else (wanted, found)
    if isinstance(found, Undecided):
        if isinstance(wanted, Undecided):
            wanted.large |= found.large
        found.same_as = wanted
    elif isinstance(wanted, Undecided):
        wanted.same_as = found
    return None


def show(shape: Shape) -> str:
    match shape:
        case Ref(target, mutable):
            return ("&mut " if mutable else "&") + show(target)
        case tuple():
            return show_tuple(map(show, shape))
        case Vector(element):
            return f"Vec<{show(element)}>"
        case TableOf(table, row):
            return f"{table}<{row.name}>"
    return name(shape)


def of_type(type_: types.Type) -> Shape:
    """A primitive's result, where its integers are `i64`s."""
    match type_:
        case types.Product(items):
            return tuple(map(of_type, items))
        case types.Sensitive():
            return type_.kind.name
        case types.Int():
            return "i64"
        case types.Bool():
            return "bool"
        case types.Vec():
            return Vector("i64")
    return type(type_).__name__
