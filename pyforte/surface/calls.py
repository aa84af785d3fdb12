"""Calls, in both spellings, and the borrows in their arguments."""

from __future__ import annotations

from tree_sitter import Node

from pyforte.calculus.terms import Borrow, Lit, Span, Term
from pyforte.calculus.types import Mode
from pyforte.surface import places, shapes
from pyforte.surface.borrows import Loan
from pyforte.surface.callees import Callee
from pyforte.surface.context import Context, Typed
from pyforte.surface.places import Place, place_of
from pyforte.surface.shapes import Ref
from pyforte.surface.syntax import excerpt, field, name_of, text

_NEW_VECTOR = ("Vec::new", "Vec::<i64>::new", "std::vec::Vec::new")


def hold(cx: Context, value: Typed, span: Span) -> Term:
    """Keep the value's borrows alive until the call that takes it."""
    if value.lenders and shapes.holds_reference(value.shape):
        for lender in sorted(value.lenders, key=lambda local: local.born):
            cx.borrows.lend(Loan(lender, "shared", span))
    return value.term


def reserve(cx: Context, place: Place, span: Span) -> Borrow:
    """The `&mut` borrow that Rust adds by itself, to a receiver or a `&mut` parameter."""
    places.check_writable(cx, place.local, span)
    cx.borrows.lend(Loan(place.local, "reserved", span))
    return Borrow(place.local.name, span=span)


def _written_borrow(cx: Context, node: Node, mode: Mode | None, span: Span) -> Term | Borrow:
    place = place_of(cx, field(node, "value")) or cx.source.refuse(
        node, "a `&mut` borrow of anything but a local", "bind the value with `let mut` first"
    )
    local = place.local
    if place.is_mutable_reference and not local.mutable:
        advice = f"pass `{local.name}` itself"
        cx.report("type", span, f"`{local.name}` is a `&mut` borrow already", advice)
    places.check_writable(cx, local, span)
    # Rust turns `&mut x` into `&x` where that is wanted, but it counts as exclusive all the same.
    shared = places.share(cx, place, span).term if mode == "&" else None
    cx.borrows.lend(Loan(local, "exclusive", span))
    return shared or Borrow(local.name, span=span)


def _argument(cx: Context, node: Node, mode: Mode | None) -> Term | Borrow:
    span, inner = cx.source.span(node), places.unwrapped(node)
    if places.is_mutable_borrow(inner):
        return _written_borrow(cx, inner, mode, span)
    place = place_of(cx, inner)
    if place and place.is_mutable_reference and mode == "&mut":
        return reserve(cx, place, span)
    return _pass(cx, places.borrowed(cx, node) if mode == "&" else cx.lower(node), mode, span)


def _pass(cx: Context, value: Typed, mode: Mode | None, span: Span) -> Term:
    if mode == "&mut":
        found = shapes.show(value.shape)
        cx.report("type", span, f"expected a `&mut` borrow of a local, found `{found}`")
    elif mode == "value" and shapes.borrows_budget(value.shape):
        cx.moved_out(span)
    return hold(cx, value, span)


def _method(cx: Context, node: Node, arguments: list[Node], span: Span) -> Typed:
    receiver, label = places.unwrapped(field(node, "value")), field(node, "field")
    at = cx.source.span(receiver)
    explicit = places.is_mutable_borrow(receiver)
    place = place_of(cx, field(receiver, "value") if explicit else receiver)
    subject = place or cx.lower(receiver)
    owner = shapes.bare(subject.shape)
    if name_of(label) == "clone" and not arguments and not shapes.holds_budget(owner):
        value = places.share(cx, subject, at) if isinstance(subject, Place) else subject
        return Typed(value.term, owner, value.lenders)
    callee = cx.callees.method(cx.source, label, owner, name_of(label))
    mode = callee.mode(0)
    first: Term | Borrow
    if isinstance(subject, Typed):
        first = _pass(cx, subject, mode, at)
    elif explicit or mode == "&":
        first = _argument(cx, receiver, mode)
    elif mode == "&mut":
        first = reserve(cx, subject, at)
    else:
        through = Place(subject.local, isinstance(subject.local.shape, Ref))
        first = places.read(cx, through, at).term
    return _apply(cx, callee, [first], arguments, span)


def _apply(
    cx: Context, callee: Callee, args: list[Term | Borrow], nodes: list[Node], span: Span
) -> Typed:
    for node in nodes:
        args.append(_argument(cx, node, callee.mode(len(args))))
    return Typed(callee.apply(args, span), callee.result)


def call(cx: Context, node: Node, span: Span) -> Typed:
    function, arguments = field(node, "function"), cx.source.listed(field(node, "arguments"))
    if function.type == "field_expression":
        with cx.borrows.call():
            return _method(cx, function, arguments, span)
    if function.type not in ("identifier", "scoped_identifier") or cx.local(function):
        cx.source.refuse(function, f"a call of {excerpt(text(function))}")
    if not arguments and text(function) in _NEW_VECTOR:
        return Typed(Lit((), span=span), "Vec")
    callee = cx.callees.function(cx.source, function, cx.source.path_of(function))
    with cx.borrows.call():
        return _apply(cx, callee, [], arguments, span)
