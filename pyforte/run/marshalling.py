"""Between a caller's values and the interpreter's.

The calculus has only integers, vectors and tuples. Here floats, text and structs pass in and out.
"""

from __future__ import annotations

import contextlib
import os
from collections import namedtuple
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache
from numbers import Real
from typing import Any

from pyforte.calculus.types import Product, Sensitive
from pyforte.diagnostics import InputError
from pyforte.primitives import floats
from pyforte.run.fast.forms import plain
from pyforte.run.ledger import Tracked
from pyforte.run.literals import Written
from pyforte.surface.parts import Part
from pyforte.surface.shapes import Struct, Vector

_FLOATS = Vector("f64")


@cache
def _record(struct: Struct) -> Any:
    """A named tuple. A field whose name Python does not allow is named by its position."""
    record: Any = namedtuple("Struct", dict(struct.fields), rename=True)  # type: ignore[misc]
    record.__name__ = struct.name.rpartition("::")[2]
    return record


def _float_bits(value: object, label: str) -> int:
    if isinstance(value, Real | Decimal) and not isinstance(value, bool):
        with contextlib.suppress(OverflowError, ValueError):
            return floats.bits(float(value))
    raise InputError(f"`{label}` must be a number that an f64 can hold")


def _text_bytes(value: object, label: str) -> list[int]:
    text = value.text if isinstance(value, Written) else value
    if not isinstance(text, str | os.PathLike):
        raise InputError(f"`{label}` must be text, but is of type {type(text).__name__}")
    return list(os.fsdecode(text).encode(errors="surrogateescape"))


def _row(part: Part) -> Struct | None:
    """The struct of a table's rows. A raw table is a `Vec` of them in Rust."""
    row = getattr(part.shape, "row", None) or getattr(part.shape, "element", None)
    return row if isinstance(row, Struct) else None


def _leaf(part: Part, value: Any) -> object:
    if part.shape == "f64":
        return _float_bits(value, part.label)
    if part.shape == _FLOATS:
        if not isinstance(value, Iterable) or isinstance(value, str | bytes | Mapping):
            raise InputError(f"`{part.label}` must be a list of numbers")
        return [_float_bits(entry, part.label) for entry in value]
    if (struct := _row(part)) and isinstance(value, list | tuple):
        names = list(dict(struct.fields))
        return [
            dict(zip(names, row, strict=True))
            if type(row) in (list, tuple) and len(row) == len(names)
            else row
            for row in value
        ]
    return value


def _items(part: Part, value: Any) -> Sequence[tuple[Part, object]]:
    """A mapping may leave members out, as it must a budget."""
    if isinstance(part.shape, Struct) and isinstance(value, Mapping):
        members = dict(zip(dict(part.shape.fields), part.members, strict=True))
        if unknown := [name for name in value if name not in members]:
            raise InputError(f"`{part.label}` has no field `{unknown[0]}`")
        return [(members[name], item) for name, item in value.items()]
    items = () if value is None else value
    if not isinstance(items, tuple | list) or len(items) != len(part.members):
        raise InputError(f"`{part.label}` must be a tuple of {len(part.members)}")
    return list(zip(part.members, items, strict=True))


def spread(part: Part, value: Any) -> Iterator[tuple[str, Any]]:
    """What a caller's value gives for each leaf."""
    if part.shape == "str":
        yield part.label, _text_bytes(value, part.label)
        return
    if isinstance(value, Written):
        value = value.value()
    if isinstance(part.type, Product):
        for member, item in _items(part, value):
            yield from spread(member, item)
    else:
        yield part.label, _leaf(part, value)


def gathered(part: Part, leaves: Mapping[str, Any]) -> Any:
    """The interpreter's value, from those of the leaves."""
    if isinstance(part.type, Product):
        return tuple(gathered(member, leaves) for member in part.members)
    return leaves[part.label]


def shown(part: Part, value: Any) -> Any:
    """The caller's value, from the interpreter's."""
    if isinstance(part.type, Product):
        items = tuple(map(shown, part.members, value))
        return _record(part.shape)(*items) if isinstance(part.shape, Struct) else items
    own: Any = plain(value.value if isinstance(value, Tracked) else value)
    if part.shape == "f64":
        return floats.value(own)
    if part.shape == _FLOATS:
        return list(map(floats.value, own))
    if part.shape == "str":
        return bytes(own).decode(errors="surrogateescape")
    return _shown_rows(part, struct, own) if (struct := _row(part)) else own


def _shown_rows(part: Part, struct: Struct, rows: Sequence[Sequence[int]]) -> list[Any]:
    assert isinstance(part.type, Sensitive) and part.type.kind.layout
    names = [column.name for column in part.type.kind.layout.columns]
    cells = [(names.index(n), bool if shape == "bool" else int) for n, shape in struct.fields]
    return [_record(struct)(*(make(row[at]) for at, make in cells)) for row in rows]
