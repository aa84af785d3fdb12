"""The patterns of `let`, of parameters and of `for`, which match every value."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from tree_sitter import Node

from pyforte.calculus.terms import Let, Read, Span, Term, Tuple, Unpack
from pyforte.surface import shapes
from pyforte.surface.code import numbers, places
from pyforte.surface.code.expressions import struct_named
from pyforte.surface.code.lowering import Lowering, Prefix, Shaped
from pyforte.surface.names.scopes import Item
from pyforte.surface.shapes import NEVER, UNKNOWN, Ref, Shape
from pyforte.surface.syntax import (
    excerpt,
    field,
    has,
    leaves,
    name_of,
    parts,
    simple_pattern,
    subpatterns,
    text,
)


def check_new_name(cx: Lowering, node: Node, name: str, seen: set[str]) -> None:
    if name in seen:
        cx.file.fail(node, f"`{name}` is bound twice")
    scopes = cx.site.scope.lexical()
    bindings = (cx.site.names.resolver.member(scope, name, "value") for scope in scopes)
    found = next((binding.meaning for binding in bindings if binding), None)
    if isinstance(found, Item) and not found.node.type.startswith("function"):
        cx.file.fail(node, f"`{name}` is a constant, so no local can have its name")
    seen.add(name)


def declare_unknown(cx: Lowering, pattern: Node) -> None:
    """Keep the names of a refused binding, so that their uses are not refused as well."""
    for leaf in leaves(pattern):
        if leaf.type in ("identifier", "shorthand_field_identifier"):
            cx.declare(name_of(leaf), UNKNOWN, mutable=True)


class _Binder:
    def __init__(self, cx: Lowering, value: Shaped, span: Span, seen: set[str]) -> None:
        self.cx, self.value, self.span, self.seen = cx, value, span, seen
        self.hidden: dict[str, list[str] | None] = {}  # the parts of each, or None for a `_`
        self.wrapped = numbers.may_be_wrapped(cx, value.term)

    def name(self, node: Node, name: str, shape: Shape, mutable: bool) -> tuple[str, list[Prefix]]:
        check_new_name(self.cx, node, name, self.seen)
        local = self.cx.declare(name, shape, mutable, self.value.lenders)
        prefixes = places.split(self.cx, local, self.span)
        for leaf in local.leaves():
            leaf.wrapped = self.wrapped
        return local.slot, prefixes

    def visit(
        self, node: Node, shape: Shape, mutable: bool, depth: int
    ) -> tuple[str, list[Prefix]]:
        """The name to bind the value to, and what then binds the pattern's other names."""
        cx = self.cx
        cx.file.check_depth(node, depth)
        if simple := simple_pattern(node):
            return self.name(node, simple[0], shape, mutable or simple[1])
        items = subpatterns(node)
        match node.type:
            case "_":
                return self.wildcard()
            case "tuple_pattern" if len(items) == 1 and not has(node, ","):
                return self.visit(items[0], shape, mutable, depth + 1)
            case "reference_pattern" if len(items) == 1 and not shapes.holds_budget(shape):
                return self.visit(items[0], shapes.bare(shape), False, depth + 1)
            case "tuple_pattern":
                inner = self.item_shapes(node, shape, len(items))
                found = [
                    self.visit(i, s, False, depth + 1) for i, s in zip(items, inner, strict=True)
                ]
            case "struct_pattern":
                found = self.fields(node, shape, depth)
            case _:
                cx.file.refuse(node, f"the pattern {excerpt(text(node))}")
        whole = cx.fresh("part")
        names = tuple(name for name, _ in found)
        self.hidden[whole] = list(names)
        first = partial(Unpack, names, Read(whole, span=self.span), span=self.span)
        return whole, [first, *(prefix for _, prefixes in found for prefix in prefixes)]

    def wildcard(self) -> tuple[str, list[Prefix]]:
        self.hidden[name := self.cx.fresh("part")] = None
        return name, []

    def taken(self, term: Term, name: str) -> Term:
        """The value without the fields that the pattern ignores, which Rust does not move."""
        if name not in self.hidden:
            return term
        names = self.hidden[name]
        if isinstance(term, Tuple):
            names = [name] * len(term.items) if names is None else names
            if len(names) == len(term.items):
                return replace(term, items=tuple(map(self.taken, term.items, names)))
        return Tuple(span=term.span) if names is None and isinstance(term, Read) else term

    def item_shapes(self, pattern: Node, shape: Shape, count: int) -> list[Shape]:
        items = shapes.bare(shape)
        if isinstance(items, tuple) and len(items) == count:
            return [Ref(shapes.bare(item)) if isinstance(shape, Ref) else item for item in items]
        if items not in (UNKNOWN, NEVER):
            message = f"expected a tuple of {count}, found `{shapes.show(shape)}`"
            self.cx.report("type", self.cx.file.span(pattern), message)
        return [UNKNOWN] * count

    def fields(self, node: Node, shape: Shape, depth: int) -> list[tuple[str, list[Prefix]]]:
        cx = self.cx
        struct = struct_named(cx, field(node, "type"))
        cx.agree(shape, struct, cx.file.span(node))
        inner = {name: Ref(t) if isinstance(shape, Ref) else t for name, t in struct.fields}
        found = {}
        for part in (part for part in parts(node) if part.type == "field_pattern"):
            label, pattern = field(part, "name"), part.child_by_field_name("pattern")
            if has(part, "ref"):
                cx.file.refuse(part, f"the pattern {excerpt(text(part))}")
            if (key := name_of(label)) in found or key not in inner:
                cx.file.fail(label, f"`{struct.name}` has no further field `{key}`")
            if pattern:
                found[key] = self.visit(pattern, inner[key], False, depth + 1)
            else:
                found[key] = self.name(label, key, inner[key], has(part, "mutable_specifier"))
        return [found.get(key) or self.wildcard() for key in inner]


def bind(
    cx: Lowering, pattern: Node, value: Shaped, span: Span, seen: set[str], mutable: bool = False
) -> list[Prefix]:
    """Declare a pattern's locals. `seen` holds the names that it must not bind again."""
    binder = _Binder(cx, value, span, seen)
    name, prefixes = binder.visit(pattern, value.shape, mutable, 0)
    term = binder.taken(value.term, name)
    first = prefixes[0](Read(name)) if name.startswith("%") and prefixes else None
    if isinstance(first, Unpack):  # the whole needs no name
        return [partial(Unpack, first.names, term, span=span), *prefixes[1:]]
    return [partial(Let, name, term, span=span), *prefixes]
