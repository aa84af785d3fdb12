"""Which item a path means. Where rustc might pick another, the answer is `Unknown`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, TypeAlias, get_args

from tree_sitter import Node

from pyforte.surface import limits
from pyforte.surface.names import library
from pyforte.surface.names.attributes import Attributes
from pyforte.surface.names.library import Foreign, Namespace
from pyforte.surface.syntax import RustFile, RustPath, name_of, parts


@dataclass(eq=False, repr=False, slots=True)
class Item:
    """A function, constant, type or other item. `name` is its path from the crate's root."""

    name: str
    label: Node
    node: Node
    scope: Scope
    attributes: Attributes
    impl: Node | None = None  # the `impl` block that it is in
    members: dict[str, list[Item]] = field(default_factory=dict)  # of a struct's own `impl`s


class Unknown(NamedTuple):
    """If not `certain`, the name may have no meaning here at all."""

    reason: str
    advice: str | None = None
    certain: bool = True


class Associated(NamedTuple):
    """`Type::name`, for one of the crate's structs or aliases."""

    owner: Item
    name: str


Meaning: TypeAlias = "Scope | Item | Foreign | Associated | Unknown"


class Binding(NamedTuple):
    meaning: Meaning
    reach: Scope | None = None  # the module that it is private to


class Import(NamedTuple):
    path: RustPath
    reach: Scope | None
    conditional: bool  # it has an attribute such as `cfg`
    types_only: bool = False  # as `self` is, in `use a::{self}`

    def __str__(self) -> str:
        return "::".join(self.path)


@dataclass(eq=False, repr=False, slots=True)
class Scope:
    """A module, or a block that has items."""

    file: RustFile
    path: RustPath
    parent: Scope | None
    is_block: bool = False
    items: dict[tuple[str, Namespace], list[Binding]] = field(default_factory=dict)
    imports: dict[str, list[Import]] = field(default_factory=dict)
    globs: list[Import] = field(default_factory=list)
    macro: str | None = None  # one that is expanded here, and so may define any name
    crates: dict[str, Meaning] = field(default_factory=dict)  # of a root: those it gives names to

    def outwards(self) -> Iterator[Scope]:
        scope: Scope | None = self
        while scope:
            yield scope
            scope = scope.parent

    def lexical(self) -> Iterator[Scope]:
        """The blocks around this one, and last their module."""
        for scope in self.outwards():
            yield scope
            if not scope.is_block:
                return

    @property
    def module(self) -> Scope:
        return list(self.lexical())[-1]

    @property
    def root(self) -> Scope:
        return list(self.outwards())[-1]

    def sees(self, reach: Scope | None) -> bool:
        return reach is None or reach in self.outwards()


_Key: TypeAlias = tuple[Scope, str, Namespace]
_NAME_IT = "import what you need by name, or move that code into a module of its own"
_DOUBT = Binding(Unknown("", certain=False))


def _narrower(first: Scope | None, second: Scope | None) -> Scope | None:
    return first if first and first.sees(second) else second


class Resolver:
    """Imports may be circular, so a question is asked again until no answer changes."""

    def __init__(self, sources: Sequence[str], paths_from_root: bool) -> None:
        self._sources = sources
        self._paths_from_root = paths_from_root  # as imports are in the 2015 edition
        self._settled: dict[_Key, Binding | None] = {}
        self._guesses: dict[_Key, Binding | None] = {}
        self._asked: set[_Key] | None = None
        self.resolve = cache(self._resolve)

    def member(self, scope: Scope, name: str, space: Namespace) -> Binding | None:
        """What the scope's own items, imports and globs make of the name."""
        if (key := (scope, name, space)) in self._settled:
            return self._settled[key]
        if self._asked is not None:
            if key not in self._asked:
                self._asked.add(key)
                self._guesses[key] = self._look(scope, name, space)
            return self._guesses.get(key)
        try:
            for _ in range(limits.NESTING):
                before, self._asked = dict(self._guesses), set()
                found = self.member(scope, name, space)
                if self._guesses == before:
                    self._settled |= {asked: before[asked] for asked in self._asked}
                    return found
            return Binding(Unknown(f"the imports of `{name}` depend on each other"))
        finally:
            self._asked, self._guesses = None, {}

    def _look(self, scope: Scope, name: str, space: Namespace) -> Binding | None:
        imports = scope.imports.get(name, ())
        explicit = scope.items.get((name, space)) or [
            found for each in imports if (found := self._imported(scope, each, space))
        ]
        if len({binding.meaning for binding in explicit}) > 1:
            return Binding(Unknown(f"`{name}` is defined twice"))
        if explicit:
            return explicit[0]
        if scope.macro:
            reason = f"`{name}` may be something that the macro {scope.macro} defines"
            return Binding(Unknown(reason, _NAME_IT, certain=False))
        return self._through_globs(scope, name, space)

    def _imported(self, scope: Scope, import_: Import, space: Namespace) -> Binding | None:
        if import_.types_only and space != "type":
            return None
        found = self._follow(scope, import_.path, space, importing=True)
        if found is None:
            if any(
                self._follow(scope, import_.path, s, importing=True) for s in get_args(Namespace)
            ):
                return None
            found = Binding(Unknown(f"there is no `{import_}` to import"))
        elif import_.conditional:
            found = Binding(Unknown(f"the import of `{import_}` depends on an attribute"))
        return Binding(found.meaning, _narrower(import_.reach, found.reach))

    def _through_globs(self, scope: Scope, name: str, space: Namespace) -> Binding | None:
        """Two globs that give a name two meanings do not compile, so a sure one settles it."""
        found = [b for glob in scope.globs if (b := self._in_glob(scope, glob, name, space))]
        sure = [b for b in found if not isinstance(b.meaning, Unknown) or b.meaning.certain]
        if len({binding.meaning for binding in sure}) > 1:
            return Binding(Unknown(f"`{name}` is ambiguous: two globs import it", _NAME_IT))
        found = sure or found
        return min(found, key=lambda b: len(b.reach.path) if b.reach else -1, default=None)

    def _in_glob(self, scope: Scope, glob: Import, name: str, space: Namespace) -> Binding | None:
        target = self._follow(scope, glob.path, "type", importing=True) if glob.path else None
        found: Binding | None = _DOUBT
        match target and target.meaning:
            case Scope() as module:
                found = self.member(module, name, space)
                found = found if found and scope.sees(found.reach) else None
            case Foreign() as module:
                if (known := library.in_glob(module, name, space, self._sources)) is not None:
                    found = Binding(module.child(name)) if known else None
            case Item(node=node) if node.type == "enum_item":
                variants = (v.child_by_field_name("name") for v in parts(parts(node)[-1]))
                found = _DOUBT if name in (name_of(v) for v in variants if v) else None
        if found is None:
            return None
        if found is _DOUBT or glob.conditional:
            reason = f"`{name}` may be something that `use {glob}::*` imports"
            return Binding(Unknown(reason, _NAME_IT, certain=False), glob.reach)
        return Binding(found.meaning, _narrower(glob.reach, found.reach))

    def _first(self, scope: Scope, name: str, space: Namespace, early: bool) -> Binding | None:
        """For an import or a macro, a glob that hid an outer name would not compile."""
        for inner in scope.lexical():
            found = self.member(inner, name, space)
            doubtful = found and isinstance(found.meaning, Unknown) and not found.meaning.certain
            if found and not (early and doubtful):
                return found
        known = library.prelude(name, space, self._sources)
        return Binding(known) if known else None

    def _crate(self, scope: Scope, name: str) -> Binding:
        return Binding(scope.root.crates.get(name) or library.crate(name))

    def _follow(
        self, scope: Scope, path: RustPath, space: Namespace, importing: bool
    ) -> Binding | None:
        first, *rest = path
        found: Binding | None
        if first in ("self", "super", "crate"):
            found = Binding(scope.root if first == "crate" else scope.module)
            rest = [first] * (first == "super") + rest
            if not rest and space != "type":
                return None
        elif self._paths_from_root and (importing or not first):
            first, *rest = path[not first :]
            found = self.member(scope.root, first, "type" if rest else space)
            found = found or self._crate(scope, first)
        elif not first:
            found = self._crate(scope, rest.pop(0))
        else:
            found = self._first(
                scope, first, "type" if rest else space, importing or space == "macro"
            )
            if found is None and (rest or (importing and space == "type")):
                found = self._crate(scope, first)
        for position, name in enumerate(rest, 1):
            if found is None:
                missing = "::".join(path[: position - len(rest) - 1])
                return Binding(Unknown(f"there is no module `{missing}` in the crate"))
            found = self._step(scope, found, name, space if position == len(rest) else "type")
        return found

    def _step(self, scope: Scope, owner: Binding, name: str, space: Namespace) -> Binding | None:
        match owner.meaning:
            case Scope(parent=parent) if name == "super":
                if parent is None:
                    advice = "a lone file is its own crate root, so check the crate's folder"
                    return Binding(Unknown("there is no module above the crate's root", advice))
                return Binding(parent) if space == "type" else None
            case Scope() as module:
                found = self.member(module, name, space)
                return found if found and scope.sees(found.reach) else None
            case Foreign() as foreign:
                return Binding(foreign.child(name))
            case Item() as item:
                return Binding(Associated(item, name))
            case Associated():
                return None
        return owner

    def _resolve(
        self, scope: Scope, path: RustPath, space: Namespace, importing: bool = False
    ) -> Meaning | None:
        found = self._follow(scope, path, space, importing)
        return found.meaning if found else None
