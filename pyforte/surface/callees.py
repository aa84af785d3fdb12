"""What a called name refers to: one of the file's functions, or a primitive."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tree_sitter import Node

from pyforte.calculus.terms import Borrow, Call, Prim, Span, Term
from pyforte.calculus.types import Mode, Signature
from pyforte.primitives import PRIMITIVES
from pyforte.surface import shapes
from pyforte.surface.constants import MODULE_ROOTS, Constants
from pyforte.surface.shapes import INTEGERS, LIBRARY_TYPES, TYPE_NAMES, UNKNOWN, Shape
from pyforte.surface.syntax import Source, excerpt, field, name_of, parts

# The other public primitives stand for operators. Rust's own `Vec::get` means something else.
_STANDARD = frozenset({"i64::min", "i64::max", "i64::abs", "Vec::len", "Vec::push"})
_FAMILIES = [name[:-1] for name, primitive in PRIMITIVES.items() if primitive.per_source]


class Callee(NamedTuple):
    name: str
    signature: Signature | None  # None for an operation that Σ lacks
    primitive: bool = True
    source: int | None = None

    @property
    def result(self) -> Shape:
        return shapes.of_type(self.signature.result) if self.signature else UNKNOWN

    def mode(self, position: int) -> Mode | None:
        params = self.signature.params if self.signature else ()
        return params[position].mode if position < len(params) else None

    def apply(self, args: Sequence[Term | Borrow], span: Span) -> Term:
        if self.primitive:
            return Prim(self.name, tuple(args), self.source, span=span)
        return Call(self.name, tuple(args), span=span)


class Callees:
    def __init__(self, sources: Sequence[str], functions: Mapping[str, Signature]) -> None:
        self.sources, self._functions = sources, functions

    def primitive(self, name: str) -> Callee | None:
        if (found := PRIMITIVES.get(name)) and not found.per_source:
            return Callee(name, found.signature)
        for family in _FAMILIES:
            if name.startswith(family) and (suffix := name[len(family) :]) in self.sources:
                found = PRIMITIVES[f"{family}x"]
                return Callee(found.name, found.signature, source=self.sources.index(suffix))
        return None

    def _check_source(self, source: Source, node: Node, name: str) -> None:
        if families := [family for family in _FAMILIES if name.startswith(family)]:
            suffix, known = name[max(map(len, families)) :], ", ".join(self.sources)
            source.fail(node, f"there is no source `{suffix}`; the sources are {known}")

    def method(self, source: Source, node: Node, owner: Shape, name: str) -> Callee:
        qualified = f"{'i64' if owner in INTEGERS else owner}::{name}"
        if not (owner in LIBRARY_TYPES or owner == UNKNOWN or qualified in _STANDARD):
            source.refuse(node, f"the method `{name}` of `{shapes.show(owner)}`")
        if found := self.primitive(qualified):
            return found
        self._check_source(source, node, qualified)
        return Callee(qualified, None)

    def function(self, source: Source, node: Node, path: Sequence[str]) -> Callee:
        *prefix, name = path
        if prefix and prefix[-1] in TYPE_NAMES:
            return self.method(source, node, prefix[-1], name)
        if not (prefix and prefix[-1][:1].isupper()):
            if name in self._functions and (not prefix or prefix[0] in MODULE_ROOTS):
                return Callee(name, self._functions[name], primitive=False)
            if name in ("min", "max") and prefix[-1:] in ([], ["cmp"]):
                return self.method(source, node, "i64", name)
            if found := self.primitive(name):
                return found
            self._check_source(source, node, name)
        missing = f"there is no function {excerpt('::'.join(path))} in this file or the library"
        source.fail(node, missing + self._suggestion(name))

    def check_use(self, source: Source, declaration: Node, hides: Constants | None = None) -> None:
        """`use` is ignored, so it must not give a new meaning to a name that has one.

        Inside a function it `hides` the file's functions and constants.
        """
        pending = [field(declaration, "argument")]
        while pending:
            node = pending.pop()
            if node.type in ("use_list", "scoped_use_list"):
                pending += parts(node) if node.type == "use_list" else [field(node, "list")]
                continue
            alias = node.child_by_field_name("alias")
            name = name_of(alias or node.child_by_field_name("name") or node)
            library = name in (*TYPE_NAMES, "min", "max", "vec") or self.primitive(name)
            own = name in self._functions or (hides and hides.find([name]) is not None)
            if (library and alias) or (own and (alias or hides)):
                source.refuse(node, f"a `use` that gives `{name}` another meaning")

    def _suggestion(self, name: str) -> str:
        from difflib import get_close_matches

        library = [known for known in PRIMITIVES if known.split("::")[0] not in ("i64", "bool")]
        close = get_close_matches(name[:100], [*self._functions, *library], n=1)
        if close:
            return f"; did you mean `{close[0]}`?"
        return "; define it, or declare it as `#[trusted]`"
