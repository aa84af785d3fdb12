"""A place in the code, from which its names are read."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tree_sitter import Node

from pyforte.calculus.terms import Program
from pyforte.surface import syntax
from pyforte.surface.names.library import Foreign, Namespace
from pyforte.surface.names.modules import ModuleTree
from pyforte.surface.names.scopes import Associated, Item, Resolver, Scope, Unknown
from pyforte.surface.names.traits import Traits
from pyforte.surface.syntax import RustFile, RustPath, Where


@dataclass(eq=False, repr=False, slots=True)
class Names:
    """All that is known of a kernel's names."""

    tree: ModuleTree
    sources: tuple[str, ...]
    resolver: Resolver
    traits: Traits
    definitions: dict[Item, Any] = field(default_factory=dict)  # each type and constant, once read

    @staticmethod
    def of(tree: ModuleTree, paths_from_root: bool) -> Names:
        sources = tree.sources or Program(()).sources
        resolver = Resolver(sources, paths_from_root)
        return Names(tree, sources, resolver, Traits(tree, resolver))

    def site(self, item: Item) -> Site:
        return Site(self, item.scope, item.scope.file, item.impl)


class Site(NamedTuple):
    names: Names
    scope: Scope
    file: RustFile
    impl: Node | None = None  # the `impl` block that says what `Self` is

    def resolve(
        self, where: Where, path: RustPath, space: Namespace
    ) -> Scope | Item | Foreign | Associated | None:
        """Refuses a name that may have another meaning than the reader can see."""
        found = self.names.resolver.resolve(self.scope, path, space)
        if isinstance(found, Unknown):
            self.file.fail(where, found.reason, found.advice)
        return found

    def macro_called(self, invocation: Node) -> RustPath:
        """The full path of the macro that is invoked."""
        where = syntax.field(invocation, "macro")
        path = self.file.path_of(where)
        tree, name = self.names.tree, path[-1]
        if len(path) == 1 and name in tree.own_macros:
            self.file.fail(where, f"`{name}!` may be the crate's own macro of that name")
        found = self.resolve(where, path, "macro")
        path = found.path if isinstance(found, Foreign) else path[:0]
        if tree.macro_crates and path[:1] == ("std",):
            reason = f"`{name}!` may be a macro of the crate `{tree.macro_crates[0]}`"
            self.file.fail(where, reason, "import its macros with `use`, not `#[macro_use]`")
        return path

    def unseen_import(self) -> str | None:
        """An import that may be a trait of this crate, from a module that was not read."""
        resolver = self.names.resolver
        for scope in self.scope.lexical():
            for import_ in (each for named in scope.imports.values() for each in named):
                name = import_.path[-1]
                if name[:1].isupper() and not name.isupper():
                    found = resolver.resolve(scope, import_.path, "type", importing=True)
                    if isinstance(found, Unknown):
                        return str(import_)
        return None
