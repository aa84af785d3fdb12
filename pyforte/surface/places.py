"""Reading, borrowing and writing locals."""

from __future__ import annotations

from typing import NamedTuple

from tree_sitter import Node

from pyforte.calculus.terms import Lit, Read, Span, Unpack
from pyforte.surface import shapes
from pyforte.surface.borrows import Local
from pyforte.surface.context import Context, Typed
from pyforte.surface.shapes import UNKNOWN, Ref, Shape
from pyforte.surface.syntax import excerpt, field, has, parts, text


class Place(NamedTuple):
    """`x`, or `*x` for a reference."""

    local: Local
    dereferenced: bool

    @property
    def shape(self) -> Shape:
        shape = self.local.shape
        return shape.target if self.dereferenced and isinstance(shape, Ref) else shape

    @property
    def is_mutable_reference(self) -> bool:
        return shapes.is_exclusive(self.shape)


def unwrapped(node: Node) -> Node:
    while node.type == "parenthesized_expression":
        node = parts(node)[0]
    return node


def is_mutable_borrow(node: Node) -> bool:
    return node.type == "reference_expression" and has(node, "mutable_specifier")


def place_of(cx: Context, node: Node) -> Place | None:
    node = unwrapped(node)
    if node.type == "unary_expression" and node.children[0].type == "*":
        local = cx.local(unwrapped(parts(node)[0]))
        return Place(local, True) if local and isinstance(local.shape, Ref) else None
    local = cx.local(node)
    return Place(local, False) if local else None


def share(cx: Context, place: Place, span: Span) -> Typed:
    local = place.local
    cx.borrows.use(local, span)
    cx.borrows.share(local, span)
    # What a shared reference points to outlives the local that holds the reference.
    through = isinstance(local.shape, Ref) and not local.shape.mutable
    lenders = local.lenders if through else local.lenders | {local}
    return Typed(Read(local.name, shared=True, span=span), Ref(shapes.bare(local.shape)), lenders)


def read(cx: Context, place: Place, span: Span) -> Typed:
    local = place.local
    if isinstance(place.shape, Ref):
        return share(cx, place, span)
    cx.borrows.use(local, span)
    if shapes.holds_budget(place.shape):
        if place.dereferenced:
            cx.moved_out(span)
        else:
            cx.borrows.write(local, "moved", span)
    return Typed(Read(local.name, span=span), place.shape, local.lenders)


def borrowed(cx: Context, node: Node) -> Typed:
    """The expression behind a shared reference, written or implied."""
    if place := place_of(cx, node):
        return share(cx, place, cx.source.span(node))
    value = cx.lower(node)
    lenders = value.lenders if shapes.holds_reference(value.shape) else frozenset()
    return Typed(value.term, Ref(shapes.bare(value.shape)), lenders)


def check_writable(cx: Context, local: Local, span: Span) -> None:
    """For a reference, the question is about what it points to."""
    name = local.name
    if isinstance(local.shape, Ref):
        if not local.shape.mutable:
            message = f"`{name}` is a shared borrow, so nothing can be changed through it"
            cx.report("type", span, message, "borrow it as `&mut`")
    elif not local.mutable:
        cx.report("type", span, f"`{name}` is not mutable", f"declare it as `mut {name}`")


def name(cx: Context, node: Node, span: Span) -> Typed:
    if local := cx.local(node):
        return read(cx, Place(local, False), span)
    value = cx.constants.find(cx.source.path_of(node))
    if value is None:
        cx.source.fail(node, f"there is no local or constant {excerpt(text(node))} in scope")
    return Typed(Lit(value, span=span), "bool" if isinstance(value, bool) else "i64")


def reference(cx: Context, node: Node, span: Span) -> Typed:
    if has(node, "raw"):
        cx.source.refuse(node, "a raw pointer")
    if is_mutable_borrow(node):
        cx.source.refuse(node, "a `&mut` borrow that is not an argument of a call")
    if place := place_of(cx, field(node, "value")):
        return share(cx, place, span)
    return borrowed(cx, field(node, "value"))


def dereference(cx: Context, node: Node, span: Span) -> Typed:
    if place := place_of(cx, node):
        return read(cx, place, span)
    value = cx.lower(parts(node)[0])
    if not isinstance(value.shape, Ref):
        if value.shape != UNKNOWN:
            cx.report("type", span, f"`{shapes.show(value.shape)}` is not a reference")
    elif shapes.holds_budget(value.shape):
        cx.moved_out(span)
    return Typed(value.term, shapes.bare(value.shape), value.lenders)


def tuple_field(cx: Context, node: Node, span: Span) -> Typed:
    whole, label = cx.lower(field(node, "value")), text(field(node, "field"))
    items = shapes.bare(whole.shape)
    if items == UNKNOWN:
        return whole
    names = [f"%{i}" for i in range(len(items))] if isinstance(items, tuple) else []
    if not isinstance(items, tuple) or f"%{label}" not in names:
        cx.source.refuse(node, f"the field {excerpt(label)} of `{shapes.show(items)}`")
    if shapes.holds_budget(items):
        advice = "take the tuple apart with `let (a, b) = …`"
        cx.source.refuse(node, "a field of a tuple that holds a budget", advice)
    term = Unpack(tuple(names), whole.term, Read(f"%{label}", span=span), span=span)
    return Typed(term, items[int(label)], whole.lenders)
