"""Blocks, `let` and its patterns, branches and loops."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeAlias

from tree_sitter import Node

from pyforte.calculus.terms import (
    Assign,
    If,
    Let,
    Lit,
    Read,
    Seq,
    Span,
    Term,
    Tuple,
    Unpack,
    While,
)
from pyforte.surface import places, shapes
from pyforte.surface.attributes import Role, read_attributes
from pyforte.surface.constants import Constants
from pyforte.surface.context import Context, Typed
from pyforte.surface.expressions import prim
from pyforte.surface.hints import read_hint
from pyforte.surface.shapes import UNKNOWN, Ref, Shape
from pyforte.surface.syntax import excerpt, field, has, name_of, parts, text

Prefix: TypeAlias = Callable[[Term], Term]
"""A statement, waiting for the rest of its block."""

_LOOPS = ("while_expression", "for_expression")
_BLOCK_LIKE = ("block", "if_expression", *_LOOPS)


def close(prefixes: Sequence[Prefix], last: Term) -> Term:
    for prefix in reversed(prefixes):
        last = prefix(last)
    return last


def simple_pattern(node: Node) -> tuple[str, bool] | None:
    """The name that `x` or `mut x` binds, and whether it is mutable."""
    inner = parts(node)[-1] if node.type == "mut_pattern" else node
    return (name_of(inner), inner is not node) if inner.type == "identifier" else None


def _subpatterns(node: Node) -> list[Node]:
    punctuation = ("(", ")", ",", "line_comment", "block_comment")
    return [child for child in node.children if child.type not in punctuation]


def bind(
    cx: Context, pattern: Node, value: Typed, span: Span, seen: set[str], mutable: bool = False
) -> list[Prefix]:
    """Declare a pattern's locals. `seen` holds the names that it must not bind again."""
    prefixes: list[Prefix] = []
    declared: list[str] = []

    def visit(node: Node, shape: Shape, term: Term | None, path: str, depth: int) -> str:
        """Inside a tuple there is no `term`: the caller binds the name that this returns."""
        cx.source.check_depth(node, depth)
        if node.type == "tuple_pattern":
            items = _subpatterns(node)
            if len(items) == 1 and not has(node, ","):
                return visit(items[0], shape, term, path, depth + 1)
            inner = _item_shapes(cx, node, shape, len(items))
            position = len(prefixes)
            names = tuple(
                visit(item, inner[i], None, f"{path}.{i}", depth + 1)
                for i, item in enumerate(items)
            )
            whole = term or Read(path, span=span)
            prefixes.insert(position, partial(Unpack, names, whole, span=span))
            return path
        name = path
        if node.type != "_":
            name, own = simple_pattern(node) or cx.source.refuse(
                node, f"the pattern {excerpt(text(node))}"
            )
            check_new_name(cx, node, name, seen)
            cx.declare(name, shape, mutable or own, value.lenders)
            declared.append(name)
        if term:
            prefixes.append(partial(Let, name, term, span=span))
        return name

    visit(pattern, value.shape, value.term, "%part", 0)
    return prefixes + [prefix for name in declared for prefix in places.split(cx, name, span)]


def check_new_name(cx: Context, node: Node, name: str, seen: set[str]) -> None:
    if name in seen:
        cx.source.fail(node, f"`{name}` is bound twice")
    if cx.constants.find([name]) is not None:
        cx.source.fail(node, f"`{name}` is a constant, so no local can have its name")
    seen.add(name)


def _item_shapes(cx: Context, pattern: Node, shape: Shape, count: int) -> Sequence[Shape]:
    items = shapes.bare(shape)
    if isinstance(items, tuple) and len(items) == count:
        return [Ref(shapes.bare(item)) for item in items] if isinstance(shape, Ref) else items
    if items != UNKNOWN:
        message = f"expected a tuple of {count}, found `{shapes.show(shape)}`"
        cx.report("type", cx.source.span(pattern), message)
    return [UNKNOWN] * count


def _let(cx: Context, node: Node) -> list[Prefix]:
    if has(node, "else"):
        cx.source.refuse(node, "`let … else`")
    right = node.child_by_field_name("value") or cx.source.refuse(node, "a `let` with no value")
    pattern, place = field(node, "pattern"), places.place_of(cx, right)
    annotation = node.child_by_field_name("type")
    wanted = shapes.read_shape(cx.source, annotation) if annotation else UNKNOWN
    if any(map(shapes.is_exclusive, shapes.nodes(wanted))) or (
        place and place.is_mutable_reference and not isinstance(wanted, Ref)
    ):
        cx.source.refuse(node, "a `&mut` borrow in a local", "borrow in the call that needs it")
    if place and pattern.type == "_" and not annotation:  # which neither moves nor borrows
        return []
    value = cx.lower(right)
    if annotation:
        cx.conform(value, wanted, cx.source.span(right))
        if UNKNOWN not in shapes.nodes(wanted):
            value = Typed(value.term, wanted, value.lenders)
    return bind(cx, pattern, value, cx.source.span(node), set(), has(node, "mutable_specifier"))


def _check_start(cx: Context, node: Node) -> None:
    """Rust ends a statement at the `}` of a leading block, where tree-sitter may read on."""
    while node.type not in _BLOCK_LIKE and node.child_count:
        first = node.children[0]
        if first.type in _BLOCK_LIKE and node.type != "field_expression":
            cx.source.refuse(node, "a statement that starts with a block", "add parentheses or `;`")
        node = first


def block(cx: Context, node: Node, span: Span) -> Typed:
    children = parts(node)
    cx.count(node, len(children))
    prefixes: list[Prefix] = []
    pending: list[Node] = []
    closing = cx.source.between(node.end_byte - 1, node.end_byte)
    last = Typed(Tuple(span=closing), ())
    with cx.scope():
        _declare_constants(cx, [child for child in children if child.type == "const_item"])
        for child in children:
            if child.type == "attribute_item":
                pending.append(child)
                continue
            inner = parts(child)[0] if child.type == "expression_statement" else child
            allowed: tuple[Role, ...] = ("invariant",) if inner.type in _LOOPS else ()
            cx.invariants = read_attributes(cx.source, pending, allowed)
            pending = []
            match child.type:
                case "let_declaration":
                    prefixes += _let(cx, child)
                case "use_declaration":
                    cx.callees.check_use(cx.source, child, hides=cx.constants)
                case "inner_attribute_item":
                    read_attributes(cx.source, [child])
                case "const_item" | "empty_statement":
                    pass
                case _:
                    _check_start(cx, inner)
                    value = cx.lower(inner)
                    if child is children[-1] and (inner is child or not has(child, ";")):
                        last = value
                    else:
                        prefixes.append(partial(Seq, value.term, span=value.term.span))
    if pending:
        cx.source.fail(pending[0], "this attribute has no statement after it")
    return Typed(close(prefixes, last.term), last.shape, last.lenders)


def _declare_constants(cx: Context, items: list[Node]) -> None:
    if not items:
        return
    for item in items:
        if local := cx.local(field(item, "name")):
            cx.source.refuse(item, f"a constant that hides the local `{local.name}`")
    cx.constants = Constants(cx.source, items, cx.constants)


def branch(cx: Context, node: Node, span: Span) -> Typed:
    guard = cx.lower(field(node, "condition"))
    start = cx.borrows.clock
    yes = block(cx, field(node, "consequence"), span)
    no = Typed(Tuple(span=span), ())
    if other := node.child_by_field_name("alternative"):
        with cx.borrows.instead_of(start):
            no = cx.lower(parts(other)[0])
    # Of a borrowed and an owned value keep the borrow, which allows less.
    shape = no.shape if shapes.holds_reference(no.shape) else yes.shape
    if shapes.borrows_budget(yes.shape) or shapes.borrows_budget(no.shape):
        cx.source.refuse(node, "an `if` that yields a borrowed budget")
    return Typed(If(guard.term, yes.term, no.term, span=span), shape, yes.lenders | no.lenders)


def _check_unlabelled(cx: Context, node: Node) -> None:
    if (first := node.children[0]).type == "label":
        cx.source.refuse(first)


def while_loop(cx: Context, node: Node, span: Span) -> Typed:
    _check_unlabelled(cx, node)
    hint = read_hint(cx, {})
    with cx.borrows.loop():
        guard = cx.lower(field(node, "condition"))
        body = block(cx, field(node, "body"), span)
    return Typed(While(guard.term, _discarded(body), hint, span=span), ())


def _discarded(body: Typed) -> Term:
    span = body.term.span
    return body.term if body.shape == () else Seq(body.term, Tuple(span=span), span=span)


def _range(cx: Context, node: Node) -> tuple[Term, Term, bool, bool]:
    """The two ends, whether the second is included, and whether the loop counts down."""
    inner, backwards = places.unwrapped(node), False
    if inner.type == "call_expression" and not parts(field(inner, "arguments")):
        method = field(inner, "function")
        if method.type == "field_expression" and text(field(method, "field")) == "rev":
            inner, backwards = places.unwrapped(field(method, "value")), True
    first = inner
    while first.type != "range_expression" and first.child_count:
        first = first.children[0]
    dots = next((child for child in first.children[1:] if child.type in ("..", "..=")), None)
    if dots is None or dots.end_byte == inner.end_byte:
        advice = "loop over `a..b`, `a..=b` or `(a..b).rev()`"
        cx.source.refuse(node, f"a `for` loop over {excerpt(text(node))}", advice)
    # tree-sitter takes `0..*n` for the product of `0..` and `n`, so the ends are parsed apart.
    code, at, width = inner.text or b"", dots.start_byte - inner.start_byte, len(dots.type)
    with cx.reparsed(inner.start_byte, code[:at] + b",".ljust(width) + code[at + width :]) as ends:
        low, high = [cx.lower(end).term for end in parts(ends)]
    return low, high, dots.type == "..=", backwards


def for_loop(cx: Context, node: Node, span: Span) -> Typed:
    """The ends are evaluated once, and each round binds a copy of a hidden counter."""
    _check_unlabelled(cx, node)
    pattern, head = field(node, "pattern"), cx.source.span(field(node, "value"))
    name, _ = simple_pattern(pattern) or ("_", False)
    counter, limit = f"%{name}", f"%{name}.limit"
    hint = read_hint(cx, {name: counter})
    start, end, inclusive, backwards = _range(cx, field(node, "value"))
    now, bound, one = Read(counter, span=head), Read(limit, span=head), Lit(1, span=head)
    if backwards:
        ends = (limit, start), (counter, end if inclusive else prim("i64::sub", head, end, one))
        guard = prim("i64::le", head, bound, now)
    else:
        ends = (counter, start), (limit, end)
        guard = prim("i64::le" if inclusive else "i64::lt", head, now, bound)
    with cx.borrows.loop(), cx.scope():
        bindings = bind(cx, pattern, Typed(now, "i64"), cx.source.span(pattern), set())
        body = close(bindings, block(cx, field(node, "body"), span).term)
    step = Assign(counter, prim("i64::sub" if backwards else "i64::add", head, now, one), span=head)
    loop = While(guard, Seq(body, step, span=span), hint, span=span)
    return Typed(close([partial(Let, *end, span=span) for end in ends], loop), ())
