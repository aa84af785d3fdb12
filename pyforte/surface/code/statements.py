"""Blocks, `let` and `if`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from tree_sitter import Node

from pyforte.calculus.terms import If, Seq, Span, Tuple
from pyforte.surface import shapes
from pyforte.surface.code import exits, patterns, places
from pyforte.surface.code.lowering import Lowering, Prefix, Shaped, close
from pyforte.surface.code.places import Place
from pyforte.surface.names import attributes, items
from pyforte.surface.names.attributes import Attributes
from pyforte.surface.names.definitions import read_shape
from pyforte.surface.names.scopes import Scope
from pyforte.surface.shapes import NEVER, UNKNOWN, Ref, Shape, Vector
from pyforte.surface.syntax import field, has, parts, simple_pattern, unwrapped

_LOOPS = ("while_expression", "for_expression", "loop_expression")
_BLOCK_LIKE = ("block", "if_expression", "match_expression", *_LOOPS)
_ITEMS = ("const_item", "type_item", "use_declaration")


def _filled(wanted: Shape, found: Shape) -> Shape:
    """An annotation, with the value's shape in the place of each `_`."""
    found = found.target if isinstance(found, Ref) and wanted != UNKNOWN else found
    match wanted, found:
        case Ref(target, mutable), _:
            return Ref(_filled(target, found), mutable)
        case Vector(element), Vector(inner):
            return Vector(_filled(element, inner))
        case tuple(some), tuple(others) if len(some) == len(others):
            return tuple(map(_filled, some, others))
    return found if wanted == UNKNOWN else wanted


def _borrowed_place(cx: Lowering, node: Node, wanted: Shape) -> Place | None:
    """The place that a `let` borrows exclusively, if it does."""
    if places.is_mutable_borrow(inner := unwrapped(node)):
        place = places.place_of(cx, field(inner, "value"))
        if place is None or isinstance(place.shape, Ref):
            advice = "bind the value with `let mut`, or assign to `v[i]` itself"
            cx.file.refuse(inner, "a `&mut` borrow of anything but a local or its field", advice)
        return place
    place = places.place_of(cx, node)
    shared = isinstance(wanted, Ref) and not wanted.mutable
    return place if place and place.is_mutable_reference and not shared else None


def _let(cx: Lowering, node: Node) -> list[Prefix]:
    if has(node, "else"):
        cx.file.refuse(node, "`let … else`", "write `match`")
    right = node.child_by_field_name("value") or cx.file.refuse(
        node, "a `let` with no value", "give it one, such as an `if` or a `match`"
    )
    pattern, span = field(node, "pattern"), cx.file.span(node)
    annotation = node.child_by_field_name("type")
    wanted: Shape = UNKNOWN
    with cx.recovering():
        wanted = read_shape(cx.site, annotation) if annotation else UNKNOWN
    if pattern.type == "_" and not annotation and places.place_of(cx, right):
        return []  # which neither moves nor borrows
    if place := _borrowed_place(cx, right, wanted):
        name, _ = simple_pattern(pattern) or cx.file.refuse(
            pattern, "a pattern for a `&mut` borrow"
        )
        cx.agree(place.shape, wanted, span)
        patterns.check_new_name(cx, pattern, name, set())
        places.alias(cx, name, place, cx.file.span(right))
        return []
    if any(map(shapes.is_exclusive, shapes.nodes(wanted))):
        cx.file.refuse(node, "a `&mut` borrow in this place", "write `let r = &mut x`")
    value = cx.lower(right)
    if annotation:
        cx.conform(value, wanted, cx.file.span(right))
        value = value._replace(shape=_filled(wanted, value.shape))
    return patterns.bind(cx, pattern, value, span, set(), has(node, "mutable_specifier"))


def _check_start(cx: Lowering, node: Node) -> None:
    """Rust ends a statement at the `}` of a leading block, where tree-sitter may read on."""
    while node.type not in _BLOCK_LIKE and node.child_count:
        first = node.children[0]
        braced = first.type == "macro_invocation" and has(parts(first)[-1], "{")
        if (braced or first.type in _BLOCK_LIKE) and node.type != "field_expression":
            cx.file.refuse(node, "a statement that starts with a block", "add parentheses or `;`")
        node = first


def _enter(cx: Lowering, children: Sequence[Node]) -> None:
    """A block's items are in scope all through it."""
    found = [child for child in children if child.type in (*items.NAMED, "use_declaration")]
    if not found:
        return
    scope = Scope(cx.file, cx.site.scope.path, cx.site.scope, is_block=True)
    cx.site = cx.site._replace(scope=scope)
    for node in found:
        (items.declare_use if node.type == "use_declaration" else items.declare)(
            scope, node, Attributes()
        )


def block(cx: Lowering, node: Node, span: Span) -> Shaped:
    if (label := node.children[0]).type == "label":
        cx.file.refuse(label, "a labelled block", "write `loop { …; break value; }`")
    children = parts(node)
    cx.count(node, len(children))
    prefixes: list[Prefix] = []
    last, leaves = Shaped(Tuple(span=cx.file.span((node.end_byte - 1, node.end_byte))), ()), False
    with cx.scope():
        _enter(cx, children)
        for child, above in attributes.attached(cx.file, children, "statement"):
            inner = parts(child)[0] if child.type == "expression_statement" else child
            with cx.recovering():
                inside = [child] * (child.type == "inner_attribute_item")
                allowed: tuple[attributes.AttributeName, ...] = (
                    ("invariant",) if inner.type in _LOOPS else ()
                )
                cx.invariants = attributes.demand(cx.file, above + inside, allowed)
                _check_start(cx, inner)
            if child.type == "let_declaration":
                before = len(prefixes), len(cx.refusals)
                with cx.recovering():
                    prefixes += _let(cx, child)
                if len(prefixes) == before[0] and len(cx.refusals) > before[1]:
                    patterns.declare_unknown(cx, field(child, "pattern"))
            elif child.type not in (*_ITEMS, "inner_attribute_item", "empty_statement"):
                value = cx.lower(inner)
                leaves |= value.shape == NEVER
                if child is children[-1] and (inner is child or not has(child, ";")):
                    last = value
                else:
                    prefixes.append(partial(Seq, value.term, span=value.term.span))
    return Shaped(close(prefixes, last.term), NEVER if leaves else last.shape, last.lenders)


def alternatives(cx: Lowering, node: Node, arms: Sequence[Callable[[], Shaped]]) -> list[Shaped]:
    """Lower branches of which one runs. Each result has the shape and the borrows of the whole."""
    start, values = cx.borrows.clock, list[Shaped]()
    for arm in arms:
        begun = cx.borrows.clock
        with cx.borrows.instead_of(start):
            values.append(arm())
        if values[-1].shape == NEVER and exits.leaves_function(values[-1].term):
            cx.borrows.left(begun)
    found = [value.shape for value in values if value.shape != NEVER] or [NEVER]
    if any(map(shapes.borrows_budget, found)):
        cx.file.refuse(node, "a branch that yields a borrowed budget")
    for other in found[1:]:
        cx.agree(other, found[0], cx.file.span(node))
    # Of a borrowed and an owned value keep the borrow, which allows less.
    shape = max(found, key=lambda s: (s == UNKNOWN, shapes.holds_reference(s)))
    lenders = frozenset(lender for value in values for lender in value.lenders)
    return [Shaped(value.term, shape, lenders) for value in values]


def branch(cx: Lowering, node: Node, span: Span) -> Shaped:
    guard, other = cx.lower(field(node, "condition")), node.child_by_field_name("alternative")
    yes, no = alternatives(
        cx,
        node,
        (
            lambda: block(cx, field(node, "consequence"), span),
            lambda: cx.lower(parts(other)[0]) if other else Shaped(Tuple(span=span), ()),
        ),
    )
    return yes._replace(term=If(guard.term, yes.term, no.term, span=span))
