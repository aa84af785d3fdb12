"""`return`, `break`, `continue` and panics, which the calculus lacks.

Each is first lowered to a marker. `tails.py` then moves the markers to the ends of their loop or
function, and `flags.py` replaces those that end a loop.
"""

from __future__ import annotations

from typing import TypeGuard

from tree_sitter import Node

from pyforte.calculus.terms import Borrow, Prim, Span, Term, Tuple, subterms
from pyforte.surface import limits, shapes
from pyforte.surface.code.lowering import Enclosing, Lowering, Rule, Shaped
from pyforte.surface.shapes import NEVER
from pyforte.surface.syntax import name_of, parts

_MARKER = "%exit"
STOP, RETURN = -1, 0
"""The numbers of two ways out. Each loop has two more, for `break` and then `continue`."""


def marker(way_out: int, value: Term, span: Span | None) -> Prim:
    return Prim(_MARKER, (value,), way_out, span=span)


def is_exit(term: Term | Borrow) -> TypeGuard[Prim]:
    return isinstance(term, Prim) and term.name == _MARKER


def value_of(exit_: Prim) -> Term:
    value = exit_.args[0]
    assert not isinstance(value, Borrow)
    return value


def has_exit(term: Term | Borrow) -> bool:
    return any(map(is_exit, subterms(term)))


def leaves_function(term: Term) -> bool:
    """Whether no exit in the term is that of a loop."""
    return all(part.source in (STOP, RETURN) for part in subterms(term) if is_exit(part))


def new_way_out(cx: Lowering) -> int:
    cx.counts["loops"] += 1
    return 2 * cx.counts["loops"]


def _exit(cx: Lowering, node: Node, way_out: int, value: Term, span: Span) -> Prim:
    cx.counts["exits"] += 1
    if cx.counts["exits"] > limits.EXITS:
        limit = f"the limit of {limits.EXITS}"
        cx.file.past_limit(node, f"the function has more early exits than {limit}", "split it")
    cx.moves_code = True
    return marker(way_out, value, span)


def stop(cx: Lowering, node: Node, span: Span) -> Prim:
    return _exit(cx, node, STOP, Tuple(span=span), span)


def _leave(cx: Lowering, node: Node, target: Enclosing, given: Node | None, span: Span) -> Shaped:
    value = cx.lower(given) if given else Shaped(Tuple(span=span), ())
    if shapes.borrows_budget(value.shape):
        cx.moved_out(span)
    if target.shape is None:
        if shapes.holds_reference(value.shape):
            cx.file.refuse(node, "a borrow as the value of a loop", "give it a `clone()`")
        target.shape = value.shape
    cx.conform(value, target.shape, value.term.span or span)
    cx.left_with[target.way_out] = target.shape
    return Shaped(_exit(cx, node, target.way_out, value.term, span), NEVER)


def _check_end(cx: Lowering, node: Node) -> None:
    """In Rust an exit's value takes in all that follows it, whatever operator stands before it."""
    last = node
    while last.parent and (last.next_sibling is None or last.next_sibling.is_extra):
        last = last.next_sibling or last.parent
    if last.next_sibling and last.next_sibling.type not in (";", ",", ")", "]", "}"):
        cx.file.refuse(node, "an exit inside a longer expression", "put it in braces")


def return_(cx: Lowering, node: Node, span: Span) -> Shaped:
    _check_end(cx, node)
    return _leave(cx, node, cx.enclosing[0], next(iter(parts(node)), None), span)


def _loop(cx: Lowering, node: Node) -> Enclosing:
    label = next((name_of(parts(p)[0]) for p in parts(node) if p.type == "label"), None)
    for outer in reversed(cx.enclosing):
        if outer.way_out != RETURN and label in (None, outer.label):
            return outer
    cx.file.fail(node, f"this is in no loop{f' labelled `{label}`' if label else ''}")


def break_(cx: Lowering, node: Node, span: Span) -> Shaped:
    _check_end(cx, node)
    given = next((part for part in parts(node) if part.type != "label"), None)
    return _leave(cx, node, _loop(cx, node), given, span)


def continue_(cx: Lowering, node: Node, span: Span) -> Shaped:
    return Shaped(_exit(cx, node, _loop(cx, node).way_out + 1, Tuple(span=span), span), NEVER)


def or_exit(rule: Rule) -> Rule:
    """tree-sitter takes `break -1` for a difference, and `break (a) as u8` for a call's cast."""

    def lower(cx: Lowering, node: Node, span: Span) -> Shaped:
        first = node.descendant_for_byte_range(node.start_byte, node.start_byte + 1)
        if first is None or first.type not in ("break", "return") or first.parent is None:
            return rule(cx, node, span)
        _check_end(cx, node)
        target = _loop(cx, first.parent) if first.type == "break" else cx.enclosing[0]
        start = next((p for p in first.parent.children if p.type == "label"), first).end_byte
        with cx.reparsed(start, (node.text or b"")[start - node.start_byte :]) as array:
            return _leave(cx, array, target, parts(array)[0], span)

    return lower
