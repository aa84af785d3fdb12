"""Operators, on public and on sensitive values, and assignment."""

from __future__ import annotations

from functools import partial

from tree_sitter import Node

from pyforte.calculus.terms import Assign, Borrow, Let, Read, Span, Term
from pyforte.primitives import floats
from pyforte.surface import shapes
from pyforte.surface.code import numbers, places
from pyforte.surface.code.borrows import Loan
from pyforte.surface.code.lowering import Lowering, Shaped, close, joined, prim
from pyforte.surface.code.places import Place, owned, place_of
from pyforte.surface.shapes import UNKNOWN, Ref, Shape, Vector
from pyforte.surface.syntax import COMPARISONS, excerpt, field, parts, text, unwrapped

_ARITHMETIC = {"+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem"}
# A negation, where swapping the operands would change the order of their effects.
_RELATIONS = {"<": "lt", "<=": "le", "==": "eq", ">": "le", ">=": "lt", "!=": "eq"}
_NEGATED = (">", ">=", "!=")
_SENSITIVE_NUMBERS = ("SInt", "SReal")
_BITWISE = "write it with `*`, `/` and `%`, or with `&&` and `||`"


def unary(cx: Lowering, node: Node, span: Span) -> Shaped:
    sign = node.children[0].type
    if sign == "*":
        return places.dereference(cx, node, span)
    operand = cx.lower(parts(node)[0])
    shape = shapes.bare(operand.shape)
    if sign == "!":
        if shapes.is_integer(shape):
            cx.file.refuse(node, "the bitwise operator `!`")
        return Shaped(prim("bool::not", span, owned(operand.term)), "bool")
    if shape in _SENSITIVE_NUMBERS:
        return Shaped(prim(f"{shape}::neg", span, owned(operand.term)), shape)
    return Shaped(numbers.negate(cx, operand, span), _number(shape))


def _number(*operands: Shape) -> Shape:
    """The result of arithmetic. The checker rejects an operand that is no number."""
    found = (shapes.bare(shape) for shape in operands)
    return next((s for s in found if s == "f64" or shapes.is_integer(s)), UNKNOWN)


def _multiple(kind: Shape, value: Term, factor: Term, span: Span) -> Term:
    plain = (number := numbers.known(factor)) is not None and number >= 0
    return prim(f"{kind}::{'scale' if plain else 'mul'}", span, value, factor)


def _arithmetic(cx: Lowering, name: str, left: Shaped, right: Shaped, span: Span) -> Shaped:
    first, second = shapes.bare(left.shape), shapes.bare(right.shape)
    a, b = owned(left.term), owned(right.term)
    if first in _SENSITIVE_NUMBERS and name in ("add", "sub") and shapes.is_sensitive(second):
        return Shaped(prim(f"{first}::{name}", span, a, b), first)
    if first in _SENSITIVE_NUMBERS and name == "mul" and shapes.is_integer(second):
        return Shaped(_multiple(first, a, b, span), first)
    if second in _SENSITIVE_NUMBERS and name == "mul" and shapes.is_integer(first):
        prefixes, (factor,) = numbers.named(cx, (a,), span)
        return Shaped(close(prefixes, _multiple(second, b, factor, span)), second)
    cx.agree(second, first, right.term.span)
    shape = _number(first, second)
    if shapes.is_erased(first) and first != "f64":
        cx.report("type", span, f"`{shapes.show(first)}` is no number")
    return Shaped(numbers.operate(cx, name, a, b, shape, span), shape)


def compare(cx: Lowering, at: Node, sign: str, left: Shaped, right: Shaped, span: Span) -> Term:
    owner, operands = shapes.bare(left.shape), [owned(left.term), owned(right.term)]
    equality = owner == "bool" and sign in ("==", "!=")
    if not equality and (
        owner in ("bool", "str") or isinstance(owner, tuple | Vector | shapes.Struct)
    ):
        cx.file.refuse(at, f"the operator `{sign}` on `{shapes.show(owner)}`")
    cx.agree(right.shape, owner, right.term.span)
    if owner == "f64" and sign in (">", ">="):  # which is no negation, since a NaN is in no order
        prefixes, operands = numbers.named(cx, operands, span)
        return close(prefixes, floats.call("lt" if sign == ">" else "le", operands[::-1], span))
    if owner == "f64":
        term = floats.call(_RELATIONS[sign], operands, span)
    else:
        term = prim("bool::eq" if equality else f"i64::{_RELATIONS[sign]}", span, *operands)
    return prim("bool::not", span, term) if sign in _NEGATED else term


def binary(cx: Lowering, node: Node, span: Span) -> Shaped:
    operator, first = field(node, "operator"), field(node, "left")
    sign = operator.type
    chained = first.type == "binary_expression" and field(first, "operator").type in COMPARISONS
    if chained and sign in COMPARISONS:
        cx.file.fail(operator, "comparisons cannot be chained", "join them with `&&`")
    left, right = cx.lower(first), cx.lower(field(node, "right"))
    if sign in _ARITHMETIC:
        return _arithmetic(cx, _ARITHMETIC[sign], left, right, span)
    if sign in _RELATIONS:
        return Shaped(compare(cx, operator, sign, left, right, span), "bool")
    if sign not in ("&&", "||"):
        cx.file.refuse(operator, f"the bitwise operator `{sign}`", _BITWISE)
    cx.conform(right, "bool", cx.file.span(field(node, "right")))
    return Shaped(joined((left.term, right.term), sign == "&&", span), "bool")


def _target(cx: Lowering, node: Node) -> Place:
    if place := place_of(cx, node):
        return place
    if node.type == "identifier":
        cx.file.fail(node, f"there is no local {excerpt(text(node))} in scope")
    advice = "assign to a local or its field, to `*p` for a borrow, or to `v[i]`"
    cx.file.refuse(node, f"an assignment to {excerpt(text(node))}", advice)


def element_of(cx: Lowering, node: Node, vector: Shape) -> Shape:
    vector = shapes.bare(vector)
    element = shapes.bare(vector.element) if isinstance(vector, Vector) else UNKNOWN
    if shapes.is_erased(vector) and element != "f64":
        rows = isinstance(vector, Vector)
        advice = "give the rows to `from_source_x`, and read them in a closure" if rows else None
        cx.file.refuse(node, f"reading the elements of `{shapes.show(vector)}`", advice)
    if isinstance(element, shapes.Undecided) and element.of_elements:
        cx.width(element)  # since a later use may make it `f64`
    return element


def position(cx: Lowering, node: Node) -> Term:
    if node.type == "range_expression":
        cx.file.refuse(node, "a slice of a vector", "loop over the range of its positions")
    at = cx.lower(node)
    cx.agree(at.shape, "usize", at.term.span)
    return at.term


def _assign_element(cx: Lowering, node: Node, value: Shaped, operation: str, span: Span) -> Term:
    base, slot = parts(node)
    place = _target(cx, base)
    local, vector = place.local, Borrow(place.local.slot, span=cx.file.span(base))
    with cx.borrows.call():
        places.check_writable(cx, local, cx.file.span(base))
        cx.borrows.lend(Loan(local, "reserved", cx.file.span(base)))
        at = position(cx, slot)
    if shapes.is_library(place.shape):
        return prim(f"{shapes.name(place.shape)}::index_mut", span, vector, at, value.term)
    cx.agree(value.shape, element := element_of(cx, node, place.shape), value.term.span)
    # Rust evaluates the right side first, then the index.
    prefixes, (new, at) = numbers.named(cx, (owned(value.term), at), span)
    if operation:
        old = prim("Vec::get", span, Read(local.slot, True, span=span), at)
        new = numbers.operate(cx, operation, old, new, element, span)
    return close(prefixes, prim("Vec::set", span, vector, at, new))


def _update(cx: Lowering, place: Place, name: str, value: Shaped, at: Span, span: Span) -> Term:
    slot, kind = place.local.slot, shapes.bare(place.shape)
    if kind in _SENSITIVE_NUMBERS and name == "add" and shapes.is_sensitive(value.shape):
        return prim(f"{kind}::add_assign", span, Borrow(slot, span=at), owned(value.term))
    if place.local.parts:
        cx.report("type", span, f"`{shapes.show(kind)}` is no number")
    new = _arithmetic(cx, name, Shaped(Read(slot, span=at), kind), value, span)
    if shapes.is_sensitive(new.shape):
        cx.conform(new, kind, span)
    return Assign(slot, new.term, span=span)


def assignment(cx: Lowering, node: Node, span: Span) -> Shaped:
    operation = ""
    if operator := node.child_by_field_name("operator"):
        if operator.type[:-1] not in _ARITHMETIC:
            cx.file.refuse(operator, f"the bitwise operator `{operator.type}`", _BITWISE)
        operation = _ARITHMETIC[operator.type[:-1]]
    left, right = unwrapped(field(node, "left")), field(node, "right")
    value = cx.lower(right)
    if left.type == "index_expression":
        return Shaped(_assign_element(cx, left, value, operation, span), ())
    place = _target(cx, left)
    local = place.local
    if shapes.holds_reference(place.shape):
        if isinstance(place.shape, Ref) and not isinstance(value.shape, Ref):
            cx.report("type", span, f"`{local.name}` is a reference", f"assign to `*{local.name}`")
        else:
            cx.file.refuse(node, "an assignment to a reference", "bind a new one with `let`")
    places.check_writable(cx, local, span)
    for leaf in local.leaves():
        cx.borrows.write(leaf, "assigned", span)
        cx.slots[leaf.slot].wrapped |= numbers.may_be_wrapped(cx, value.term)
    if not operation:
        cx.conform(value, place.shape, cx.file.span(right))
        return Shaped(places.stored(cx, local, value.term, span), ())
    # Rust evaluates the right side first, which shows only if that side writes the local.
    prefixes = []
    if local.slot in places.written(value.term):
        prefixes.append(partial(Let, name := cx.fresh("value"), value.term, span=span))
        value = value._replace(term=Read(name, span=value.term.span))
    return Shaped(
        close(prefixes, _update(cx, place, operation, value, cx.file.span(left), span)), ()
    )
