"""Literals, operators, vectors and assignment."""

from __future__ import annotations

from tree_sitter import Node

from pyforte.calculus.terms import Assign, Borrow, If, Let, Lit, Prim, Read, Seq, Span, Term, Tuple
from pyforte.surface import calls, limits, places, shapes
from pyforte.surface.constants import COMPARISONS
from pyforte.surface.context import Context, Typed
from pyforte.surface.places import Place, place_of
from pyforte.surface.shapes import INTEGERS, LIBRARY_TYPES, UNKNOWN, Ref
from pyforte.surface.syntax import excerpt, field, parts, text

_ARITHMETIC = {"+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem"}
# A negation, where swapping the operands would change the order of their effects.
_RELATIONS = {"<": "lt", "<=": "le", "==": "eq", ">": "le", ">=": "lt", "!=": "eq"}
_NEGATED = (">", ">=", "!=")


def prim(name: str, span: Span, *args: Term | Borrow) -> Prim:
    return Prim(name, args, span=span)


def integer(cx: Context, node: Node, span: Span) -> Typed:
    return Typed(Lit(cx.source.integer(node), span=span), "i64")


def boolean(cx: Context, node: Node, span: Span) -> Typed:
    return Typed(Lit(text(node) == "true", span=span), "bool")


def parenthesized(cx: Context, node: Node, span: Span) -> Typed:
    return cx.lower(parts(node)[0])


def tuple_(cx: Context, node: Node, span: Span) -> Typed:
    items = []
    with cx.borrows.call():
        for part in cx.source.listed(node):
            items.append(item := cx.lower(part))
            calls.hold(cx, item, cx.source.span(part))
    shape = tuple(item.shape for item in items)
    if sum(1 for _ in shapes.nodes(shape)) > limits.TUPLE_PARTS + 1:
        cx.source.fail(node, f"the tuple has more parts than the limit of {limits.TUPLE_PARTS}")
    cx.source.check_depth(node, shapes.depth(shape))
    lenders = frozenset(lender for item in items for lender in item.lenders)
    return Typed(Tuple(tuple(item.term for item in items), span=span), shape, lenders)


def unary(cx: Context, node: Node, span: Span) -> Typed:
    sign = node.children[0].type
    if sign == "*":
        return places.dereference(cx, node, span)
    operand = cx.lower(parts(node)[0])
    if sign == "!":
        if shapes.is_integer(operand.shape):
            cx.source.refuse(node, "the bitwise operator `!`")
        return Typed(prim("bool::not", span, operand.term), "bool")
    if isinstance(operand.term, Lit) and type(operand.term.value) is int:
        return Typed(Lit(-operand.term.value, span=span), "i64")
    return Typed(prim("i64::sub", span, Lit(0, span=span), operand.term), "i64")


def binary(cx: Context, node: Node, span: Span) -> Typed:
    operator, first = field(node, "operator"), field(node, "left")
    sign = operator.type
    if sign not in (*_ARITHMETIC, *_RELATIONS, "&&", "||"):
        cx.source.refuse(operator, f"the bitwise operator `{sign}`")
    chained = first.type == "binary_expression" and field(first, "operator").type in COMPARISONS
    if chained and sign in COMPARISONS:
        cx.source.fail(operator, "comparisons cannot be chained; join them with `&&`")
    left, right = cx.lower(first), cx.lower(field(node, "right"))
    if sign in _ARITHMETIC:
        return Typed(prim(f"i64::{_ARITHMETIC[sign]}", span, left.term, right.term), "i64")
    if sign in ("&&", "||"):
        cx.conform(right, "bool", cx.source.span(field(node, "right")))
        short = Lit(sign == "||", span=span)
        yes, no = (short, right.term) if sign == "||" else (right.term, short)
        return Typed(If(left.term, yes, no, span=span), "bool")
    owner = shapes.bare(left.shape)
    equality = owner == "bool" and sign in ("==", "!=")
    if not equality and (owner in ("bool", "Vec") or isinstance(owner, tuple)):
        cx.source.refuse(operator, f"the operator `{sign}` on `{shapes.show(owner)}`")
    term = prim("bool::eq" if equality else f"i64::{_RELATIONS[sign]}", span, left.term, right.term)
    return Typed(prim("bool::not", span, term) if sign in _NEGATED else term, "bool")


def cast(cx: Context, node: Node, span: Span) -> Typed:
    value, target = cx.lower(field(node, "value")), text(field(node, "type"))
    if target not in INTEGERS:
        cx.source.refuse(node, f"a cast to {excerpt(target)}")
    if shapes.bare(value.shape) == "bool":
        cx.source.refuse(node, "a cast from `bool`", "write `if b { 1 } else { 0 }`")
    cx.conform(value, target, span)
    return Typed(value.term, target)


def array(cx: Context, node: Node, span: Span) -> Typed:
    cx.count(node, node.named_child_count)
    items = [cx.lower(part).term for part in parts(node)]
    if node.child_by_field_name("length"):
        return Typed(prim("Vec::repeat", span, *items), "Vec")
    known = [item.value for item in items if isinstance(item, Lit) and type(item.value) is int]
    if len(known) == len(items):
        return Typed(Lit(tuple(known), span=span), "Vec")
    term: Term = Read("%vec", span=span)
    for item in reversed(items):
        term = Seq(prim("Vec::push", span, Borrow("%vec", span=span), item), term, span=span)
    return Typed(Let("%vec", Lit((), span=span), term, span=span), "Vec")


def macro(cx: Context, node: Node, span: Span) -> Typed:
    if cx.source.path_of(field(node, "macro")) not in (["vec"], ["std", "vec"], ["alloc", "vec"]):
        cx.source.refuse(node)
    tokens = parts(node)[-1]
    with cx.reparsed(tokens.start_byte + 1, (tokens.text or b"")[1:-1]) as items:
        return array(cx, items, span)


def index(cx: Context, node: Node, span: Span) -> Typed:
    base, position = parts(node)
    with cx.borrows.call():
        vector = places.borrowed(cx, base)
        args = calls.hold(cx, vector, cx.source.span(base)), cx.lower(position).term
    if (owner := shapes.bare(vector.shape)) in LIBRARY_TYPES:
        return Typed(prim(f"{owner}::index", span, *args), UNKNOWN)
    return Typed(prim("Vec::get", span, *args), "i64")


def _target(cx: Context, node: Node) -> Place:
    if place := place_of(cx, node):
        return place
    if node.type == "identifier":
        cx.source.fail(node, f"there is no local {excerpt(text(node))} in scope")
    advice = "assign to a local, to `*p` for a borrowed parameter, or to `v[i]`"
    cx.source.refuse(node, f"an assignment to {excerpt(text(node))}", advice)


def _assign_element(cx: Context, node: Node, value: Term, operation: str, span: Span) -> Term:
    base, position = parts(node)
    place = _target(cx, base)
    name, owner = place.local.name, shapes.bare(place.shape)
    with cx.borrows.call():
        vector = calls.reserve(cx, place, cx.source.span(base))
        at = cx.lower(position).term
    if owner in LIBRARY_TYPES:
        return prim(f"{owner}::index_mut", span, vector, at, value)
    # Rust evaluates the right side first, then the index.
    new: Term = Read("%value", span=value.span)
    if not operation:
        return Let("%value", value, prim("Vec::set", span, vector, at, new), span=span)
    slot = Read("%index", span=at.span)
    new = prim(operation, span, prim("Vec::get", span, Read(name, True, span=span), slot), new)
    update = Let("%index", at, prim("Vec::set", span, vector, slot, new), span=span)
    return Let("%value", value, update, span=span)


def assignment(cx: Context, node: Node, span: Span) -> Typed:
    operation = ""
    if operator := node.child_by_field_name("operator"):
        if operator.type[:-1] not in _ARITHMETIC:
            cx.source.refuse(operator, f"the bitwise operator `{operator.type}`")
        operation = f"i64::{_ARITHMETIC[operator.type[:-1]]}"
    left, right = places.unwrapped(field(node, "left")), field(node, "right")
    if left.type == "index_expression":
        return Typed(_assign_element(cx, left, cx.lower(right).term, operation, span), ())
    place = _target(cx, left)
    local, writes = place.local, len(place.local.writes)
    value = cx.lower(right)
    if shapes.holds_reference(place.shape):
        if isinstance(place.shape, Ref) and not isinstance(value.shape, Ref):
            cx.report("type", span, f"`{local.name}` is a reference", f"assign to `*{local.name}`")
        else:
            cx.source.refuse(node, "an assignment to a reference", "bind a new one with `let`")
    overwritten = len(local.writes) > writes
    places.check_writable(cx, local, span)
    cx.borrows.write(local, "assigned", span)
    if not operation:
        cx.conform(value, place.shape, cx.source.span(right))
        return Typed(Assign(local.name, value.term, span=span), ())
    # Rust evaluates the right side first, which shows only if that side writes the local.
    operand = Read("%value", span=value.term.span) if overwritten else value.term
    old = Read(local.name, span=cx.source.span(left))
    term: Term = Assign(local.name, prim(operation, span, old, operand), span=span)
    return Typed(Let("%value", value.term, term, span=span) if overwritten else term, ())
