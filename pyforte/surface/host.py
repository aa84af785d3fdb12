"""Host code is not checked, so it must not release: it could pick any noise, or none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from tree_sitter import Node

from pyforte.diagnostics import Diagnostic
from pyforte.graphs import reachable
from pyforte.surface.names import items, library
from pyforte.surface.names.modules import Placed
from pyforte.surface.names.sites import Names
from pyforte.surface.syntax import RustFile, leaves, name_of

_READ_ELSEWHERE = (*items.FUNCTIONS, "impl_item", "trait_item", "use_declaration")


class Releases:
    """Host code is not resolved, so any mention of a release counts, under any of its names."""

    def __init__(self, names: Names) -> None:
        renamed = defaultdict(list)
        for scope in names.tree.scopes:
            for name in scope.imports.keys() - {"_"}:
                for import_ in scope.imports[name]:
                    renamed[import_.path[-1]].append(name)
        self._names = reachable(library.releases(names.sources), lambda old: renamed[old])

    def faults(self, file: RustFile, name: str, code: Node) -> Iterator[Diagnostic]:
        for leaf in leaves(code):
            if leaf.type == "identifier" and name_of(leaf) in self._names:
                message = f"`{name}` is not checked, so it cannot call `{name_of(leaf)}`"
                advice = "move the release into a function that is checked, and call that"
                yield Diagnostic("host", message, file.span(leaf), help=advice)

    def outside_functions(self, others: list[Placed]) -> Iterator[Diagnostic]:
        """In a macro, a `static` or a constant."""
        for node, scope in others:
            if node.type not in _READ_ELSEWHERE:
                label = node.child_by_field_name("name") or node.children[0]
                yield from self.faults(scope.file, name_of(label), node)
