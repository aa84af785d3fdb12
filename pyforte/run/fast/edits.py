"""The primitives that change or read one entry of a vector, in constant time."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from pyforte.primitives import reference
from pyforte.run.fast.forms import Edited

Editable: TypeAlias = Edited | list[int]
Changed: TypeAlias = tuple[Edited, tuple[()]]


def _items(vector: Editable) -> list[int]:
    return vector.items() if isinstance(vector, Edited) else vector


def _length(vector: Editable) -> int:
    return len(_items(vector))


def _get(vector: Editable, i: int) -> int:
    return reference.get(_items(vector), i)


def _put(vector: Editable, i: int, x: int) -> Changed:
    _get(vector, i)  # which stops the run if there is no such entry
    return Edited.of(vector).written(i, [x]), ()


def _extend(vector: Editable, more: Editable) -> Changed:
    entries = _items(more).copy()
    return Edited.of(vector).written(_length(vector), entries), ()


def _push(vector: Editable, x: int) -> Changed:
    return _extend(vector, [x])


EDITS: Mapping[str, Callable[..., Any]] = {
    "Vec::len": _length,
    "Vec::get": _get,
    "Vec::set": _put,
    "Vec::push": _push,
    "SVecL1::len": _length,
    "SVecL1::get": _get,
    "SVecL1::add_at": lambda vector, i, y: _put(vector, i, _get(vector, i) + y),
    "SVecL1::concat_assign": _extend,
    "SVecLInf::len": _length,
    "SVecLInf::get": _get,
    "SVecLInf::push": _push,
}
