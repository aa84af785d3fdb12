"""Arithmetic on public integers and floats, and casts.

Outside a closure an overflow stops both runs alike, so the integers may be unbounded. Inside one it
would depend on a row, so each result is marked with the range that it must be proved to keep.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial, reduce

from tree_sitter import Node

from pyforte.calculus.machine import FIXED_WIDTH, INTEGER_TYPES, Range
from pyforte.calculus.terms import If, Let, Lit, Prim, Read, Seq, Span, Term, subterms
from pyforte.primitives import floats
from pyforte.surface import shapes
from pyforte.surface.code.lowering import Lowering, Prefix, Shaped, close, prim
from pyforte.surface.code.places import owned
from pyforte.surface.names.definitions import ConstItem, read_shape
from pyforte.surface.shapes import UNKNOWN, Shape, Undecided
from pyforte.surface.syntax import excerpt, field, text

I32, I64, U64 = (FIXED_WIDTH[name] for name in ("i32", "i64", "u64"))
UNSIGNED = "i64::from_unsigned"
_FIXED_NAMES = {bounds: name for name, bounds in FIXED_WIDTH.items()}
_SATURATING = {f"saturating_{name}": name for name in ("add", "sub", "mul")}
_SMALL_POWER = 8
INTEGER_METHODS = {"abs": 0, "min": 1, "max": 1, "pow": 1, "clamp": 2} | dict.fromkeys(
    _SATURATING, 1
)
FLOAT_METHODS = {
    **{name: 0 for name in floats.UNARY if name != "neg"},
    **dict.fromkeys(("min", "max", "powf"), 1),
    "clamp": 2,
}
"""With the number of each one's arguments."""


def constant(found: ConstItem, span: Span) -> Shaped:
    value = found.value
    if isinstance(value, float):
        value = floats.bits(value)
    return Shaped(Lit(tuple(value) if isinstance(value, bytes) else value, span=span), found.shape)


def known(term: Term) -> int | None:
    return term.value if isinstance(term, Lit) and type(term.value) is int else None


def named(cx: Lowering, terms: Sequence[Term], span: Span) -> tuple[list[Prefix], list[Term]]:
    """The terms' values, evaluated once and in order, in a form that can be repeated."""
    prefixes: list[Prefix] = []
    reads: list[Term] = []
    for term in terms:
        if not isinstance(term, Lit):
            prefixes.append(partial(Let, name := cx.fresh("operand"), term, span=span))
            term = Read(name, span=term.span)
        reads.append(term)
    return prefixes, reads


def _ends(bounds: Range, span: Span) -> tuple[Term, Term]:
    return Lit(bounds.lo, span=span), Lit(bounds.hi, span=span)


def values_of(cx: Lowering, shape: Shape) -> Range | None:
    """A range that holds every value of an integer type."""
    width = cx.width(shape)
    if isinstance(width, Undecided):
        return None if width.large else I64
    return INTEGER_TYPES.get(width)


def check_literals(cx: Lowering) -> None:
    """rustc rejects these by a lint, and would wrap them without it."""
    for span, (number, shape) in cx.integers.items():
        name = shapes.bare(shape)
        bounds = INTEGER_TYPES.get(name) if isinstance(name, str) else None
        if bounds and not -bounds.size // 2 <= number <= bounds.hi:
            cx.report("type", span, f"{number} does not fit in `{name}`")


def _fitting(cx: Lowering, term: Term, shape: Shape, span: Span) -> Term:
    if not cx.in_closure:
        return term
    width = cx.width(shape)
    bounds = INTEGER_TYPES.get(width, I32) if isinstance(width, str) else I32
    return prim("i64::within", span, term, *_ends(bounds, span))


def operate(cx: Lowering, name: str, left: Term, right: Term, shape: Shape, span: Span) -> Term:
    """`name` is add, sub, mul, div or rem."""
    if shapes.bare(shape) == "f64":
        return floats.call(name, (left, right), span)
    if not (cx.in_closure and name == "rem"):
        return _fitting(cx, prim(f"i64::{name}", span, left, right), shape, span)
    # A remainder panics wherever the quotient would.
    prefixes, operands = named(cx, (left, right), span)
    quotient = _fitting(cx, prim("i64::div", span, *operands), shape, span)
    return close(prefixes, Seq(quotient, prim("i64::rem", span, *operands), span=span))


def negate(cx: Lowering, value: Shaped, span: Span) -> Term:
    if shapes.bare(value.shape) == "f64":
        return floats.call("neg", (owned(value.term),), span)
    number = known(value.term)
    if number is not None and not (cx.in_closure and number < 0):
        if (at := value.term.span) and at in cx.integers:
            cx.integers[span] = -number, cx.integers.pop(at)[1]
        return Lit(-number, span=span)
    return operate(cx, "sub", Lit(0, span=span), owned(value.term), value.shape, span)


def _power(cx: Lowering, base: Term, exponent: Term, span: Span) -> Term:
    times = known(exponent)
    if times is None or not 0 <= times <= _SMALL_POWER:
        return prim("i64::pow", span, base, exponent)
    prefixes, factor = named(cx, (base,), span)
    product = reduce(partial(prim, "i64::mul", span), factor * times or [Lit(1, span=span)])
    return close(prefixes, product)


def _float_method(cx: Lowering, name: str, terms: Sequence[Term], span: Span) -> Term:
    if name != "clamp":
        return floats.call(name, terms, span)
    prefixes, (x, lo, hi) = named(cx, terms, span)
    ordered = prim("bool::assert", span, floats.call("le", (lo, hi), span))
    capped = If(floats.call("lt", (hi, x), span), hi, x, span=span)
    raised = If(floats.call("lt", (x, lo), span), lo, capped, span=span)
    return close(prefixes, Seq(ordered, raised, span=span))


def method(cx: Lowering, node: Node, name: str, operands: Sequence[Shaped], span: Span) -> Shaped:
    """One of `INTEGER_METHODS` or `FLOAT_METHODS`. The receiver is the first operand."""
    shape, terms = shapes.bare(operands[0].shape), [owned(each.term) for each in operands]
    for other in operands[1:]:
        cx.agree(other.shape, "u32" if name == "pow" else shape, other.term.span)
    if shape == "f64":
        return Shaped(_float_method(cx, name, terms, span), shape)
    if name in _SATURATING:
        if isinstance(width := cx.width(shape), Undecided):
            cx.file.fail(node, f"`{name}` needs to know its type", "write a literal as `0i64`")
        exact = prim(f"i64::{_SATURATING[name]}", span, *terms)
        return Shaped(
            prim("i64::clamp", span, exact, *_ends(INTEGER_TYPES.get(width, I64), span)), shape
        )
    term = (
        _power(cx, terms[0], terms[1], span)
        if name == "pow"
        else prim(f"i64::{name}", span, *terms)
    )
    return Shaped(_fitting(cx, term, shape, span) if name in ("abs", "pow") else term, shape)


def may_be_wrapped(cx: Lowering, term: Term) -> bool:
    """Whether the text itself shows that an unsigned value may be 2⁶³ or more."""
    for part in subterms(term):
        match part:
            case Prim("i64::as_u64" | "i64::clamp" | "f64::apply"):
                return True
            case Lit(int(number)) if number >= I64.hi:
                return True
            case Read(name) if name in cx.slots and cx.slots[name].wrapped:
                return True
    return False


def _between_integers(cx: Lowering, value: Shaped, target: str, span: Span) -> Term:
    term, wanted = owned(value.term), INTEGER_TYPES[target]
    if (number := known(term)) is not None:
        return Lit(wanted.wrap(number), span=span)
    held = values_of(cx, value.shape)
    if held and held.lo in wanted and held.hi in wanted:
        return term
    if not cx.in_closure and held:
        if (held, wanted) == (U64, I64) and not may_be_wrapped(cx, term):
            return prim(UNSIGNED, span, term)
        # Every value of the type passes this, and the checker learns its range.
        term = prim("i64::within", span, term, *_ends(held, span))
    return prim(f"i64::as_{_FIXED_NAMES[wanted]}", span, term)


def convert(cx: Lowering, value: Shaped, target: str, span: Span) -> Shaped:
    """`value as target`, for an integer type or `f64`."""
    found, term = shapes.bare(value.shape), owned(value.term)
    if found == "bool" and target != "f64":
        term = If(term, Lit(1, span=span), Lit(0, span=span), span=span)
    elif found == "f64":
        if target != "f64":
            whole = floats.call("to_int", (term,), span)
            term = prim("i64::clamp", span, whole, *_ends(INTEGER_TYPES[target], span))
    elif not shapes.is_integer(found):
        cx.conform(value, "i64", span)
    elif target == "f64":
        term = floats.call("from_int", (term,), span)
    else:
        term = _between_integers(cx, value, target, span)
    return Shaped(term, target)


def cast(cx: Lowering, node: Node, span: Span) -> Shaped:
    value, written = cx.lower(field(node, "value")), field(node, "type")
    target = read_shape(cx.site, written)
    if not isinstance(target, str) or not (target in INTEGER_TYPES or target == "f64"):
        advice = "name the type" if target == UNKNOWN else None
        cx.file.refuse(node, f"a cast to {excerpt(text(written))}", advice)
    return convert(cx, value, target, span)
