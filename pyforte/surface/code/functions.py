"""A function's body, as a term."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from pyforte.calculus.terms import Assign, Let, Prim, Read, Seq, Span, Term
from pyforte.diagnostics import Diagnostic
from pyforte.surface import literals, shapes
from pyforte.surface.code import (
    calls,
    exits,
    expressions,
    flags,
    loops,
    macros,
    matches,
    numbers,
    operators,
    patterns,
    places,
    statements,
    tails,
)
from pyforte.surface.code.lowering import (
    UNREADABLE,
    Enclosing,
    Hindsight,
    Lowering,
    Prefix,
    Rule,
    Shaped,
    close,
)
from pyforte.surface.names.scopes import Item
from pyforte.surface.specs.headers import Header
from pyforte.surface.syntax import Refusal, field, has, simple_pattern

# The whole expression language. Any other node is refused.
_RULES: dict[str, Rule] = {
    **dict.fromkeys(literals.KINDS, expressions.literal),
    **dict.fromkeys(("identifier", "scoped_identifier", "self"), expressions.name),
    **dict.fromkeys(("unit_expression", "tuple_expression"), expressions.tuple_),
    **dict.fromkeys(("assignment_expression", "compound_assignment_expr"), operators.assignment),
    "parenthesized_expression": expressions.parenthesized,
    "struct_expression": expressions.struct,
    "array_expression": expressions.array,
    "index_expression": expressions.index,
    "unary_expression": operators.unary,
    "binary_expression": operators.binary,
    "type_cast_expression": numbers.cast,
    "reference_expression": places.reference,
    "field_expression": places.field_of,
    "call_expression": calls.call,
    "macro_invocation": macros.macro,
    "block": statements.block,
    "if_expression": statements.branch,
    "match_expression": matches.match,
    "while_expression": loops.while_loop,
    "loop_expression": loops.while_loop,
    "for_expression": loops.for_loop,
    "return_expression": exits.return_,
    "break_expression": exits.break_,
    "continue_expression": exits.continue_,
}
_OPEN_ON_THE_LEFT = ("binary", "type_cast", "call", "index", "field", "assignment")
_RULES |= {f"{n}_expression": exits.or_exit(_RULES[f"{n}_expression"]) for n in _OPEN_ON_THE_LEFT}


class Body(NamedTuple):
    """With any `refusals`, the term is of no use."""

    term: Term | None  # None for a trusted function
    problems: Sequence[Diagnostic]
    refusals: Sequence[Refusal]
    callees: Mapping[Item, Span]


def _parameters(cx: Lowering) -> tuple[list[Prefix], list[Prefix]]:
    """What comes before the body, and what puts each `&mut` struct together again after it."""
    before: list[Prefix] = []
    after: list[Prefix] = []
    seen: set[str] = set()
    for node, (name, shape) in zip(cx.header.nodes, cx.header.params, strict=True):
        pattern, at = node.child_by_field_name("pattern"), cx.file.span(node)
        if pattern is None or simple_pattern(pattern):
            patterns.check_new_name(cx, pattern or node, name, seen)
            mutable = has(node, "mutable_specifier") and not has(node, "&")
            local = cx.declare(name, shape, mutable or (pattern or node).type == "mut_pattern")
            before += places.split(cx, local, at)
            if local.parts and shapes.is_exclusive(shape):
                after.append(
                    partial(Seq, Assign(name, places.gathered(local, at), span=at), span=at)
                )
        elif pattern.type != "_":
            if shapes.is_exclusive(shape):
                cx.file.refuse(pattern, "a pattern for a `&mut` parameter")
            before += patterns.bind(cx, pattern, Shaped(Read(name, span=at), shape), at, seen)
    return before, after


def _lower(cx: Lowering) -> Term | None:
    header = cx.header
    before, after = _parameters(cx)
    if header.trusted:
        return None
    cx.enclosing.append(Enclosing(None, exits.RETURN, header.result))
    value, label = cx.lower(field(header.item.node, "body")), header.item.label
    if shapes.borrows_budget(value.shape):
        cx.moved_out(cx.file.span(label))
    end = tails.spine(value.term)[1].span
    cx.agree(value.shape, header.result, end)
    numbers.check_literals(cx)
    term = flags.function_body(cx, value.term)
    if term is None:
        cx.file.fail(label, "this function never returns, so every claim would be true of it")
    if after:
        result = cx.fresh("result")
        term = Let(result, term, close(after, Read(result, span=end)), span=end)
    return close(before, term)


def lower_body(header: Header, headers: Mapping[Item, Header | Refusal]) -> Body:
    hindsight: Hindsight | None = Hindsight()
    while hindsight:
        cx = Lowering(_RULES, header, headers, hindsight)
        try:
            term = _lower(cx)
        except Refusal as refusal:
            term = cx.refused(refusal).term
        except RecursionError:
            span = header.site.file.span(header.item.label)
            message = "the code nests deeper than the limit of the reader's stack"
            term = cx.refused(Refusal(header.site.file, span, message, "split it")).term
        hindsight = cx.second_thoughts()
    return Body(term, list(cx.problems.values()), cx.refusals, cx.callees)


def unreadable(span: Span) -> Term:
    return Prim(UNREADABLE, span=span)
