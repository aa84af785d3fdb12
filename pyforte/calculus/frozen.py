"""Frozen dataclasses that are quick to define and to make.

`dataclass` compiles six methods for each class, and `forte check` loads about a hundred classes.
Here only `__init__` is compiled.
"""

from __future__ import annotations

from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, cast, dataclass_transform

_T = TypeVar("_T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[_T]) -> type[_T]:
    """`dataclass(frozen=True, slots=True)`. With `_hash = 0` in a base, the hash is kept."""
    made = _with_fields(cls)
    names = [f.name for f in fields(made)]
    key = attrgetter("__class__.__name__", *(f.name for f in fields(made) if f.compare))

    def equal(self: _T, other: object) -> bool:
        return key(self) == key(other) if type(other) is type(self) else NotImplemented

    def kept_hash(self: Any) -> Any:
        if not (found := self._hash):
            object.__setattr__(self, "_hash", found := hash(key(self)))
        return found

    def change(self: _T, name: str, *value: object) -> None:
        if type(self) is made or name in names:
            raise FrozenInstanceError(f"cannot change field {name!r}")
        (object.__setattr__ if value else object.__delattr__)(self, name, *value)

    def restore(self: _T, values: list[object]) -> None:
        for name, value in zip(names, values, strict=True):
            object.__setattr__(self, name, value)

    made.__init__, made.__eq__, made.__repr__ = _initializer(made), equal, _shown
    made.__hash__ = kept_hash if hasattr(made, "_hash") else lambda self: hash(key(self))
    made.__setattr__ = made.__delattr__ = change
    made.__getstate__, made.__setstate__ = lambda self: [getattr(self, n) for n in names], restore
    return cast(type[_T], made)


def _with_fields(cls: type) -> Any:
    """A dataclass with no methods, which counts as frozen for whoever extends it."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` works one out, slowly
    inherited = [vars(base).get("__dataclass_params__") for base in cls.__mro__]
    for options in filter(None, inherited):
        options.frozen = False
    made: Any = dataclass(slots=True, init=False, repr=False, eq=False)(cls)
    for options in filter(None, [made.__dataclass_params__, *inherited]):
        options.frozen = True
    return made


def _initializer(cls: type) -> Any:
    """It stores straight into the slots, past the `__setattr__` that refuses."""
    scope: dict[str, Any] = {"MISSING": MISSING}
    parameters, body = ["self"], ["pass"]
    for f in sorted(fields(cls), key=attrgetter("kw_only")):
        x, fresh = f.name, f.default_factory is not MISSING
        scope |= {f"set_{x}": getattr(cls, x).__set__, f"field_{x}": f}
        parameters += ["*"] * bool(f.kw_only and "*" not in parameters)
        parameters.append(x + f"=field_{x}.default" * (fresh or f.default is not MISSING))
        value = f"field_{x}.default_factory() if {x} is MISSING else {x}" if fresh else x
        body.append(f"set_{x}(self, {value})")
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(body)}", scope)
    scope["__init__"].__qualname__ = f"{cls.__qualname__}.__init__"
    return scope["__init__"]


def _shown(self: Any) -> str:
    parts = (f"{f.name}={getattr(self, f.name)!r}" for f in fields(self) if f.repr)
    return f"{type(self).__qualname__}({', '.join(parts)})"
