"""Reading, borrowing and writing locals. Each field of a struct or a tuple is a local too."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from tree_sitter import Node

from pyforte.calculus.terms import Assign, Borrow, Let, Read, Span, Term, Tuple, Unpack, subterms
from pyforte.surface import shapes
from pyforte.surface.code.borrows import Loan, Local
from pyforte.surface.code.lowering import Lowering, Prefix, Shaped, sequence
from pyforte.surface.shapes import UNKNOWN, Ref, Shape
from pyforte.surface.syntax import excerpt, field, has, name_of, parts, unwrapped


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

    def part(self, label: str) -> Place:
        """A field is reached through the reference, if the whole is one."""
        return Place(self.local.parts[label], isinstance(self.local.shape, Ref))


def is_mutable_borrow(node: Node) -> bool:
    return node.type == "reference_expression" and has(node, "mutable_specifier")


def place_of(cx: Lowering, node: Node) -> Place | None:
    steps: list[str] = []
    while True:
        node = unwrapped(node)
        if node.type == "field_expression":
            steps.append(name_of(field(node, "field")))
        elif node.type == "unary_expression" and node.children[0].type == "*":
            steps.append("*")
        else:
            break
        node = parts(node)[0]
    if (local := cx.local(node)) is None:
        return None
    place = Place(local, False)
    for step in reversed(steps):
        if step in place.local.parts:
            place = place.part(step)
        elif step == "*" and isinstance(place.shape, Ref) and not place.dereferenced:
            place = Place(place.local, True)
        else:
            return None
    return place


def split(cx: Lowering, local: Local, span: Span) -> list[Prefix]:
    """Give each field of a new local a local of its own, so that it moves and changes alone."""
    shape = local.shape
    for label, item in (shapes.fields(shape) or {}).items():
        item = Ref(item, shape.mutable) if isinstance(shape, Ref) else item
        local.parts[label] = cx.declare(f"{local.name}.{label}", item, local.mutable, local.lenders)
    if not local.parts:
        return []
    names = tuple(part.slot for part in local.parts.values())
    first = partial(Unpack, names, Read(local.slot, span=span), span=span)
    return [first, *(prefix for part in local.parts.values() for prefix in split(cx, part, span))]


def alias(cx: Lowering, name: str, place: Place, span: Span) -> Local:
    """`let name = &mut place`. The term goes on using the place itself."""
    target = place.local
    check_writable(cx, target, span)
    if not target.parts:
        cx.borrows.write(target, "borrowed as `&mut`", span)
    fields = {
        label: alias(cx, f"{name}.{label}", place.part(label), span) for label in target.parts
    }
    shape = Ref(shapes.bare(target.shape), True)
    local = cx.declare(name, shape, False, target.lenders | {target}, target.slot)
    local.parts, cx.moves_code = fields, True
    return local


def gathered(local: Local, span: Span | None) -> Term:
    """The local's value, with no check of its borrows."""
    if not local.parts:
        return Read(local.slot, span=span)
    return Tuple(tuple(gathered(part, span) for part in local.parts.values()), span=span)


def stored(cx: Lowering, local: Local, value: Term, span: Span | None) -> Term:
    if not local.parts:
        return Assign(local.slot, value, span=span)
    names = tuple(cx.fresh("field") for _ in local.parts)
    pairs = zip(local.parts.values(), names, strict=True)
    steps = [stored(cx, part, Read(name, span=span), span) for part, name in pairs]
    return Unpack(names, value, sequence(steps, span), span=span)


def share(cx: Lowering, place: Place, span: Span) -> Shaped:
    local = place.local
    shape = Ref(shapes.bare(local.shape))
    if local.parts:
        items = [share(cx, place.part(label), span) for label in local.parts]
        lenders = frozenset(lender for item in items for lender in item.lenders)
        return Shaped(Tuple(tuple(item.term for item in items), span=span), shape, lenders)
    cx.borrows.use(local, span)
    cx.borrows.share(local, span)
    # What a shared reference points to outlives the local that holds the reference.
    through = isinstance(local.shape, Ref) and not local.shape.mutable
    lenders = local.lenders if through else local.lenders | {local}
    return Shaped(Read(local.slot, shared=True, span=span), shape, lenders)


def read(cx: Lowering, place: Place, span: Span) -> Shaped:
    local = place.local
    if isinstance(place.shape, Ref):
        return share(cx, place, span)
    if local.parts:
        items = (read(cx, place.part(label), span).term for label in local.parts)
        return Shaped(Tuple(tuple(items), span=span), place.shape, local.lenders)
    cx.borrows.use(local, span)
    if shapes.holds_budget(place.shape):
        if place.dereferenced:
            cx.moved_out(span)
        else:
            cx.borrows.write(local, "moved", span)
    return Shaped(Read(local.slot, span=span), place.shape, local.lenders)


def written(term: Term) -> set[str]:
    """The locals that the term may change."""
    return {part.name for part in subterms(term) if isinstance(part, Assign | Borrow)}


def owned(term: Term) -> Term:
    """The value behind a shared borrow, as an operator or `clone` takes it."""
    if isinstance(term, Tuple):
        return Tuple(tuple(map(owned, term.items)), span=term.span)
    return Read(term.name, span=term.span) if isinstance(term, Read) else term


def copied(cx: Lowering, value: Shaped, span: Span) -> Term:
    """The checker takes a plain read in the place of a `&` parameter for a borrow of the local."""
    term, kind = owned(value.term), shapes.kind(value.shape)
    if shapes.is_integer(value.shape) or (kind and not kind.vector and not kind.table):
        return term
    return Let(name := cx.fresh("copy"), term, Read(name, span=span), span=span)


def borrowed(cx: Lowering, node: Node) -> Shaped:
    """The expression behind a shared reference, written or implied."""
    if place := place_of(cx, node):
        return share(cx, place, cx.file.span(node))
    value = cx.lower(node)
    lenders = value.lenders if shapes.holds_reference(value.shape) else frozenset()
    return Shaped(value.term, Ref(shapes.bare(value.shape)), lenders)


def hold(cx: Lowering, value: Shaped, span: Span) -> Term:
    """Keep the value's borrows alive until the call that takes it."""
    if value.lenders and shapes.holds_reference(value.shape):
        for lender in sorted(value.lenders, key=lambda local: local.born):
            cx.borrows.lend(Loan(lender, "shared", span))
    return value.term


def check_writable(cx: Lowering, local: Local, span: Span) -> None:
    """For a reference, the question is about what it points to."""
    name = local.name.partition(".")[0]
    if isinstance(local.shape, Ref):
        if not local.shape.mutable:
            message = f"`{name}` is a shared borrow, so nothing can be changed through it"
            cx.report("type", span, message, "borrow it as `&mut`")
    elif not local.mutable:
        cx.report("type", span, f"`{name}` is not mutable", f"declare it as `mut {name}`")


def reference(cx: Lowering, node: Node, span: Span) -> Shaped:
    if has(node, "raw"):
        cx.file.refuse(node, "a raw pointer")
    if is_mutable_borrow(node):
        advice = "write it as an argument, or as all of `let r = &mut x`"
        cx.file.refuse(node, "a `&mut` borrow in this place", advice)
    if place := place_of(cx, field(node, "value")):
        return share(cx, place, span)
    return borrowed(cx, field(node, "value"))


def dereference(cx: Lowering, node: Node, span: Span) -> Shaped:
    if place := place_of(cx, node):
        return read(cx, place, span)
    value = cx.lower(parts(node)[0])
    if not isinstance(value.shape, Ref):
        if value.shape != UNKNOWN:
            cx.report("type", span, f"`{shapes.show(value.shape)}` is not a reference")
    elif shapes.holds_budget(value.shape):
        cx.moved_out(span)
    return Shaped(owned(value.term), shapes.bare(value.shape), value.lenders)


def field_of(cx: Lowering, node: Node, span: Span) -> Shaped:
    if place := place_of(cx, node):
        return read(cx, place, span)
    whole, label = cx.lower(field(node, "value")), name_of(field(node, "field"))
    items = shapes.fields(whole.shape) or {}
    if shapes.bare(whole.shape) == UNKNOWN:
        return whole
    if label not in items:
        cx.file.refuse(node, f"the field {excerpt(label)} of `{shapes.show(whole.shape)}`")
    if shapes.borrows_budget(whole.shape):
        cx.moved_out(span)
    names = {name: cx.fresh("field") for name in items}
    term = Unpack(tuple(names.values()), whole.term, Read(names[label], span=span), span=span)
    return Shaped(term, items[label], whole.lenders)
