"""Reading, borrowing and writing locals."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from tree_sitter import Node

from pyforte.calculus.terms import Lit, Read, Span, Term, Tuple, Unpack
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
    labels = []
    while node.type == "field_expression":
        labels.append(text(field(node, "field")))
        node = unwrapped(field(node, "value"))
    local = cx.local(node)
    while local and labels:
        local = {str(i): part for i, part in enumerate(local.parts)}.get(labels.pop())
    return Place(local, False) if local else None


def split(cx: Context, name: str, span: Span) -> list[Callable[[Term], Term]]:
    """Keep a new tuple that holds a budget as a local for each part, so that `t.0` moves alone."""
    local = cx.locals[name]
    shape = local.shape
    whole = local.mutable or shapes.holds_reference(shape) or not shapes.holds_budget(shape)
    if whole or not isinstance(shape, tuple):
        return []
    names = tuple(f"{name}.{position}" for position in range(len(shape)))
    for part, item in zip(names, shape, strict=True):
        cx.declare(part, item, mutable=False)
    local.parts = tuple(cx.locals[part] for part in names)
    first = partial(Unpack, names, Read(name, span=span), span=span)
    return [first, *(prefix for part in names for prefix in split(cx, part, span))]


def share(cx: Context, place: Place, span: Span) -> Typed:
    local = place.local
    if local.parts:
        items = [share(cx, Place(part, False), span) for part in local.parts]
        lenders = frozenset(lender for item in items for lender in item.lenders)
        return Typed(Tuple(tuple(i.term for i in items), span=span), Ref(local.shape), lenders)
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
    if local.parts:
        items = (read(cx, Place(part, False), span).term for part in local.parts)
        return Typed(Tuple(tuple(items), span=span), local.shape)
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
        advice = "write `&mut` in each call that needs it"
        cx.source.refuse(node, "a `&mut` borrow that is not an argument of a call", advice)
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
    if place := place_of(cx, node):
        return read(cx, place, span)
    whole, label = cx.lower(field(node, "value")), text(field(node, "field"))
    items = shapes.bare(whole.shape)
    if items == UNKNOWN:
        return whole
    names = [f"%{i}" for i in range(len(items))] if isinstance(items, tuple) else []
    if not isinstance(items, tuple) or f"%{label}" not in names:
        cx.source.refuse(node, f"the field {excerpt(label)} of `{shapes.show(items)}`")
    stays = place_of(cx, field(node, "value")) or shapes.holds_reference(whole.shape)
    if stays and shapes.holds_budget(items):
        advice = "take the tuple apart with `let (a, b) = …`"
        cx.source.refuse(node, "a field of a `mut` or borrowed tuple that holds a budget", advice)
    term = Unpack(tuple(names), whole.term, Read(f"%{label}", span=span), span=span)
    return Typed(term, items[int(label)], whole.lenders)
