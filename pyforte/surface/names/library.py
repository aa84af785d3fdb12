"""What the reader knows of other crates: all of `forte`, and a little of `std`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from pyforte.calculus.machine import INTEGER_TYPES
from pyforte.calculus.notation import name_at
from pyforte.primitives import PRIMITIVES, Primitive
from pyforte.surface.shapes import LIBRARY_TYPES, SCALARS
from pyforte.surface.syntax import RustPath

Namespace: TypeAlias = Literal["type", "value", "macro"]
"""Rust's namespaces. Modules are among the types."""

_MACROS = frozenset({"spec", "sig", "trusted", "invariant", "sources", "Person"})
_ALIASES = {
    "core": "std",
    "alloc": "std",
    "flux_rs": "flux",
    "flux_attrs": "flux",
    "forte_rs": "forte",
}
_FAMILIES = [name_at(name, "") for name, primitive in PRIMITIVES.items() if primitive.per_source]


class Foreign(NamedTuple):
    """An item of another crate, by the one path that the reader uses for it."""

    path: RustPath

    def __str__(self) -> str:
        return "::".join(self.path)

    def child(self, name: str) -> Foreign:
        path = self.path
        if path == ("std", "primitive") or (path[0] in ("forte", "flux") and path[-1].islower()):
            path = path[:1]  # any module of these two only repeats the root's names
        return Foreign((*path, name))

    @property
    def type_name(self) -> str | None:
        """The type that this is, if the reader knows it."""
        match self.path:
            case ("std", name) if name in SCALARS:
                return name
            case ("forte", name) if name in LIBRARY_TYPES:
                return name
        return "Vec" if self == VEC else None


VEC = Foreign(("std", "vec", "Vec"))


def crate(name: str) -> Foreign:
    return Foreign((_ALIASES.get(name, name),))


def find_primitive(name: str, sources: Sequence[str]) -> tuple[Primitive, int | None] | None:
    """The primitive of a name such as `SVec::from_source_a`, and the number of its source."""
    if (found := PRIMITIVES.get(name)) and not found.per_source:
        return found, None
    for family in _FAMILIES:
        if name.startswith(family) and (suffix := name[len(family) :]) in sources:
            return PRIMITIVES[f"{family}x"], sources.index(suffix)
    return None


def named_source(name: str) -> str | None:
    """The `x` of a name such as `laplace_release_x`, whether or not there is such a source."""
    lengths = [len(family) for family in _FAMILIES if name.startswith(family)]
    return name[max(lengths) :] if lengths else None


def made_for(sources: Sequence[str]) -> list[tuple[str, Namespace]]:
    """The names that `forte::sources!` defines."""
    functions = [family for family in _FAMILIES if "::" not in family]
    made: list[tuple[str, Namespace]] = [(f"from_source_{source}", "type") for source in sources]
    return made + [(family + source, "value") for family in functions for source in sources]


def releases(sources: Sequence[str]) -> set[str]:
    """The functions that make a sensitive value public."""
    noisy = [name_at(name, "") for name, primitive in PRIMITIVES.items() if primitive.draws]
    return {"release_insensitive", *(family + x for family in noisy for x in {*sources, *"abc"})}


def exported(name: str, space: Namespace, sources: Sequence[str]) -> Foreign | None:
    """What `use forte::*` brings in."""
    if space == "value":
        known = find_primitive(name, (*sources, *"abc")) is not None
    else:
        known = name in (LIBRARY_TYPES if space == "type" else _MACROS)
    return Foreign(("forte", name)) if known else None


def prelude(name: str, space: Namespace, sources: Sequence[str]) -> Foreign | None:
    """What a name means if nothing in scope has it. A kernel need not import the library."""
    if found := exported(name, space, sources):
        return found
    if space == "value":
        return Foreign(("std", "cmp", name)) if name in ("min", "max") else None
    if space == "macro" or name in SCALARS:
        return Foreign(("std", name))
    return VEC if name == "Vec" else None


def in_glob(module: Foreign, name: str, space: Namespace, sources: Sequence[str]) -> bool | None:
    """Whether `use module::*` brings in the name, or None if the reader cannot know."""
    match module.path:
        case ("forte",) | ("forte", "prelude"):
            return exported(name, space, sources) is not None
        case ("flux", *_):
            return False
        case ("std", integer) if integer in INTEGER_TYPES:
            return space == "value" and name in ("MIN", "MAX")
        case ("std", "cmp") if space == "value":
            return name.startswith(("min", "max"))
        case ("std", *_) if space != "value" or exported(name, space, sources):
            # Its types and modules have no name that the reader knows with another meaning.
            return False
    return None
