"""`while`, `loop` and `for`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from tree_sitter import Node

from pyforte.calculus.terms import Assign, Hint, Let, Lit, Read, Seq, Span, Term, Tuple
from pyforte.surface import shapes
from pyforte.surface.code import exits, flags, numbers, operators, patterns, places
from pyforte.surface.code.hints import read_hint
from pyforte.surface.code.lowering import Enclosing, Lowering, Prefix, Shaped, close, prim
from pyforte.surface.code.statements import block
from pyforte.surface.shapes import NEVER, UNKNOWN, Ref, Shape, Vector
from pyforte.surface.syntax import (
    excerpt,
    field,
    name_of,
    parts,
    simple_pattern,
    subpatterns,
    text,
    unwrapped,
)

_ADAPTERS = ("iter", "into_iter", "copied", "cloned", "rev", "enumerate")
_SEQUENCES = "loop over `a..b`, `a..=b`, a vector or `v.iter()`, with `rev` or `enumerate`"


def _hint(cx: Lowering, counters: dict[str, str]) -> Hint | None:
    with cx.recovering():
        return read_hint(cx, counters)
    return None


def _body(cx: Lowering, node: Node, shape: Shape | None, span: Span) -> tuple[Shaped, Enclosing]:
    label = name_of(parts(first)[0]) if (first := node.children[0]).type == "label" else None
    loop = Enclosing(label, exits.new_way_out(cx), shape)
    cx.enclosing.append(loop)
    try:
        return block(cx, field(node, "body"), span), loop
    finally:
        cx.enclosing.pop()


def while_loop(cx: Lowering, node: Node, span: Span) -> Shaped:
    """A `loop` is one with no condition, which may be left with a value."""
    hint, condition = _hint(cx, {}), node.child_by_field_name("condition")
    with cx.borrows.loop():
        guard = cx.lower(condition).term if condition else None
        body, loop = _body(cx, node, () if condition else None, span)
    if condition and guard and exits.has_exit(guard):
        cx.file.refuse(condition, "an early exit in a loop's condition", "write `loop`")
    round_ = body.term if body.shape == () else Seq(body.term, Tuple(span=span), span=span)
    term = flags.loop(cx, flags.Loop(guard, round_, None, hint, loop.way_out, span))
    return Shaped(term, NEVER if loop.shape is None else loop.shape)


class _Sequence(NamedTuple):
    """What a `for` loop goes through: the item at each position from `start` up to `end`."""

    setup: list[Prefix]
    start: Term
    end: Term
    inclusive: bool
    item: Callable[[Term], Shaped]
    backwards: bool = False
    counts: bool = False  # the item, or its first part, is the position


def _range(cx: Lowering, node: Node) -> _Sequence | None:
    first = node
    while first.type != "range_expression" and first.child_count:
        first = first.children[0]
    if first.type != "range_expression":
        return None
    dots = next((child for child in first.children[1:] if child.type in ("..", "..=")), None)
    if dots is None or dots.end_byte == node.end_byte:
        cx.file.refuse(node, f"a `for` loop over {excerpt(text(node))}", _SEQUENCES)
    # tree-sitter takes `0..*n` for the product of `0..` and `n`, so the ends are parsed apart.
    code, at, width = node.text or b"", dots.start_byte - node.start_byte, len(dots.type)
    with cx.reparsed(node.start_byte, code[:at] + b",".ljust(width) + code[at + width :]) as ends:
        low, high = [cx.lower(end) for end in parts(ends)]
    cx.agree(high.shape, low.shape, high.term.span)
    cx.agree(low.shape, "i64" if shapes.is_erased(low.shape) else UNKNOWN, low.term.span)
    shape = shapes.bare(low.shape) if shapes.is_integer(low.shape) else UNKNOWN
    terms = places.owned(low.term), places.owned(high.term)
    return _Sequence([], *terms, dots.type == "..=", lambda at: Shaped(at, shape), counts=True)


def _elements(cx: Lowering, node: Node, lent: bool, span: Span) -> _Sequence:
    """The loop reads a copy, as Rust lets nothing change the vector meanwhile."""
    if not lent and (place := places.place_of(cx, node)) and place.is_mutable_reference:
        cx.file.refuse(node, "a `for` loop over a `&mut` borrow", "loop over its positions")
    vector = places.borrowed(cx, node) if lent else cx.lower(node)
    shape = shapes.bare(vector.shape)
    if not isinstance(shape, Vector) and shape != UNKNOWN:
        advice = "only a primitive reads private rows" if shapes.is_library(shape) else _SEQUENCES
        cx.file.refuse(node, f"a `for` loop over `{shapes.show(shape)}`", advice)
    element = operators.element_of(cx, node, shape)
    element = Ref(element) if isinstance(vector.shape, Ref) else element
    whole = Read(name := cx.fresh("items"), shared=True, span=span)
    return _Sequence(
        [partial(Let, name, vector.term, span=span)],
        Lit(0, span=span),
        prim("Vec::len", span, whole),
        False,
        lambda at: Shaped(prim("Vec::get", span, whole, at), element),
    )


def _adapted(cx: Lowering, label: Node, inner: _Sequence, span: Span) -> _Sequence:
    def copy(at: Term) -> Shaped:
        return (item := inner.item(at))._replace(shape=shapes.bare(item.shape))

    def numbered(at: Term) -> Shaped:
        item = inner.item(at)
        return Shaped(Tuple((at, item.term), span=span), ("usize", item.shape))

    match text(label):
        case "rev":
            return inner._replace(backwards=not inner.backwards)
        case "copied" | "cloned":
            return inner._replace(item=copy)
        case "enumerate" if inner.backwards or numbers.known(inner.start) != 0:
            cx.file.refuse(label, "`enumerate` here", "count the rounds in a local")
        case "enumerate":
            return inner._replace(item=numbered, counts=True)
    return inner


def _sequence(cx: Lowering, node: Node, span: Span) -> _Sequence:
    adapters, node = list[Node](), unwrapped(node)
    while node.type == "call_expression" and field(node, "function").type == "field_expression":
        receiver, label = parts(field(node, "function"))
        if text(label) not in _ADAPTERS or parts(field(node, "arguments")):
            if text(unwrapped(receiver)).endswith(".iter()") or ".." in text(receiver):
                cx.file.refuse(node, f"a `for` loop over {excerpt(text(node))}", _SEQUENCES)
            break
        if cx.site.names.traits.may_claim(text(label), None):
            cx.file.fail(label, f"`{text(label)}` may be a method of one of the crate's traits")
        adapters.insert(0, label)
        cx.file.check_depth(label, len(adapters))
        node = unwrapped(receiver)
    lent = bool(adapters) and text(adapters[0]) == "iter"
    sequence = _range(cx, node) or _elements(cx, node, lent, span)
    for label in adapters:
        sequence = _adapted(cx, label, sequence, span)
    return sequence


def for_loop(cx: Lowering, node: Node, span: Span) -> Shaped:
    """The ends are evaluated once, and each round binds a copy of a hidden counter."""
    pattern, head = field(node, "pattern"), cx.file.span(field(node, "value"))
    written, unread = cx.invariants, Lit(0)
    items = _Sequence([], unread, unread, False, lambda at: Shaped(at, UNKNOWN))
    with cx.recovering():
        items = _sequence(cx, field(node, "value"), head)
    first = subpatterns(pattern)[:1] if pattern.type == "tuple_pattern" else [pattern]
    name, _ = (items.counts and first and simple_pattern(first[0])) or ("_", False)
    with cx.scope():
        counter, limit = (cx.declare(n, "i64", True).slot for n in (f"%{name}", f"%{name}.limit"))
        cx.slots[counter].wrapped = numbers.may_be_wrapped(cx, Tuple((items.start, items.end)))
        cx.invariants = written
        hint = _hint(cx, {name: counter})
        now, bound, one = Read(counter, span=head), Read(limit, span=head), Lit(1, span=head)
        if items.backwards:
            last = items.end if items.inclusive else prim("i64::sub", head, items.end, one)
            ends, guard = ((limit, items.start), (counter, last)), prim("i64::le", head, bound, now)
        else:
            ends = (counter, items.start), (limit, items.end)
            guard = prim("i64::le" if items.inclusive else "i64::lt", head, now, bound)
        with cx.borrows.loop():
            bindings = patterns.bind(cx, pattern, items.item(now), cx.file.span(pattern), set())
            body, loop = _body(cx, node, (), span)
    change = prim("i64::sub" if items.backwards else "i64::add", head, now, one)
    round_, step = close(bindings, body.term), Assign(counter, change, span=head)
    term = flags.loop(cx, flags.Loop(guard, round_, step, hint, loop.way_out, span))
    return Shaped(close([*items.setup, *(partial(Let, *end, span=span) for end in ends)], term), ())
