"""Frozen dataclasses that are quick to define.

`dataclass` compiles six methods for each class, and `forte check` loads about a hundred classes.
"""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, cast, dataclass_transform

_T = TypeVar("_T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[_T]) -> type[_T]:
    """`dataclass(frozen=True, slots=True)`. With `_hash = 0` in a base, the hash is kept."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` works one out, slowly
    made: Any = dataclass(frozen=True, slots=True, repr=False, eq=False)(cls)
    key = attrgetter("__class__.__name__", *(f.name for f in fields(made) if f.compare))

    def equal(self: _T, other: object) -> bool:
        return key(self) == key(other) if type(other) is type(self) else NotImplemented

    def kept_hash(self: Any) -> Any:
        if not (found := self._hash):
            object.__setattr__(self, "_hash", found := hash(key(self)))
        return found

    made.__eq__, made.__repr__ = equal, _shown
    made.__hash__ = kept_hash if hasattr(made, "_hash") else lambda self: hash(key(self))
    return cast(type[_T], made)


def _shown(self: Any) -> str:
    parts = (f"{f.name}={getattr(self, f.name)!r}" for f in fields(self) if f.repr)
    return f"{type(self).__qualname__}({', '.join(parts)})"
