"""`match` on integers, `bool`s and tuples of them, as a chain of `if`s."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import product
from math import prod
from typing import NamedTuple, TypeAlias

from tree_sitter import Node

from pyforte.calculus.machine import INTEGER_TYPES, TRUTH
from pyforte.calculus.terms import If, Let, Lit, Read, Span, Term, Unpack
from pyforte.surface import limits, literals, shapes
from pyforte.surface.code import numbers, patterns, places, statements
from pyforte.surface.code.lowering import Lowering, Prefix, Shaped, close, joined, prim
from pyforte.surface.names import attributes, definitions
from pyforte.surface.names.library import Foreign
from pyforte.surface.shapes import NEVER, UNKNOWN, Shape
from pyforte.surface.syntax import excerpt, field, has, parts, simple_pattern, subpatterns, text


class _Subject(NamedTuple):
    """The value that is matched, or a part of it, in a hidden local."""

    slot: str
    shape: Shape
    items: tuple[_Subject, ...] = ()


class _Between(NamedTuple):
    """The test of one local. A `bool` counts as 0 or 1, and None is no bound."""

    subject: _Subject
    lo: int | None
    hi: int | None

    def admits(self, value: int) -> bool:
        return (self.lo is None or self.lo <= value) and (self.hi is None or value <= self.hi)


_Cases: TypeAlias = list[tuple[_Between, ...]]
"""A pattern matches if all the tests of one of its cases hold."""


def _subject(
    cx: Lowering, node: Node, shape: Shape, prefixes: list[Prefix], span: Span
) -> _Subject:
    slot, inner = cx.fresh("match"), shapes.bare(shape)
    if not isinstance(inner, tuple):
        if shapes.is_sensitive(inner):
            cx.conform(Shaped(Read(slot), inner), "i64", span)
            inner = UNKNOWN
        if not (shapes.is_integer(inner) or inner in ("bool", UNKNOWN, NEVER)):
            cx.file.refuse(node, f"`match` on `{shapes.show(inner)}`", "write `if`")
        return _Subject(slot, inner)
    later: list[Prefix] = []
    items = tuple(_subject(cx, node, item, later, span) for item in inner)
    names = tuple(item.slot for item in items)
    prefixes += (partial(Unpack, names, Read(slot, span=span), span=span), *later)
    return _Subject(slot, inner, items)


class _Pattern:
    def __init__(self, cx: Lowering) -> None:
        self.cx = cx
        self.bindings: list[tuple[Node, _Subject]] = []

    def number(self, node: Node, subject: _Subject) -> int:
        cx, negative = self.cx, node.type == "negative_literal"
        inner = parts(node)[0] if negative else node
        shape: Shape
        value: definitions.Fixed
        if inner.type in literals.KINDS:
            value = literals.value(cx.file, inner)
            shape = "bool" if type(value) is bool else literals.suffix(inner) or shapes.Undecided()
        elif constant := definitions.find_constant(cx.site, node, cx.file.path_of(node)):
            value, shape = constant
        else:
            cx.file.fail(node, f"there is no constant {excerpt(text(node))}")
        if not isinstance(value, int) or shapes.unify(subject.shape, shape):
            cx.file.fail(node, f"this pattern is not of type `{shapes.show(subject.shape)}`")
        return -value if negative else int(value)

    def is_binding(self, node: Node) -> bool:
        """A name is a constant if there is one in scope, whatever local there may be."""
        if (simple := simple_pattern(node)) is None:
            return False
        found = definitions.find_value(self.cx.site, node, (simple[0],))
        if isinstance(found, Foreign) and found.path[0] != "forte" and found.path[1:2] != ("cmp",):
            self.cx.file.fail(node, f"`{simple[0]}` may be a constant of another crate")
        return definitions.find_constant(self.cx.site, node, (simple[0],)) is None

    def cases(self, node: Node, subject: _Subject, depth: int = 0) -> _Cases:
        cx, items = self.cx, subpatterns(node)
        cx.file.check_depth(node, depth)
        if node.type == "_":
            return [()]
        if self.is_binding(node):
            self.bindings.append((node, subject))
            return [()]
        match node.type:
            case "captured_pattern":
                self.bindings.append((items[0], subject))
                return self.cases(items[1], subject, depth + 1)
            case "tuple_pattern" | "reference_pattern" if len(items) == 1 and not has(node, ","):
                return self.cases(items[0], subject, depth + 1)
            case "tuple_pattern" if subject.shape == UNKNOWN or len(items) == len(subject.items):
                inner = zip(items, subject.items or [subject] * len(items), strict=True)
                parts_ = [self.cases(item, part, depth + 1) for item, part in inner]
                _check_count(cx, node, prod(map(len, parts_)), limits.NESTING)
                return [sum(case, ()) for case in product(*parts_)]
            case "or_pattern":
                bound = len(self.bindings)
                found = [case for item in items for case in self.cases(item, subject, depth + 1)]
                if len(self.bindings) > bound:
                    cx.file.refuse(node, "a binding inside `|`", "write `name @ (a | b)`")
                _check_count(cx, node, len(found), limits.NESTING)
                return found
            case "range_pattern":
                lo, hi = (node.child_by_field_name(end) for end in ("left", "right"))
                top = self.number(hi, subject) - has(node, "..") if hi else None
                return [(_Between(subject, self.number(lo, subject) if lo else None, top),)]
            case kind if kind in (
                *literals.KINDS,
                "negative_literal",
                "identifier",
                "scoped_identifier",
            ):
                return [(_Between(subject, value := self.number(node, subject), value),)]
        cx.file.refuse(node, f"the pattern {excerpt(text(node))}")


def _check_count(cx: Lowering, node: Node, count: int, limit: int) -> None:
    if count > limit:
        cx.file.past_limit(node, f"this has more cases than the limit of {limit}")


def _comparisons(test: _Between, span: Span) -> Iterator[Term]:
    value = Read(test.subject.slot, span=span)
    if test.subject.shape == "bool":
        yield from [value] * (not test.admits(0)) + [prim("bool::not", span, value)] * (
            not test.admits(1)
        )
    elif test.lo == test.hi and test.lo is not None:
        yield prim("i64::eq", span, value, Lit(test.lo, span=span))
    else:
        if test.lo is not None:
            yield prim("i64::le", span, Lit(test.lo, span=span), value)
        if test.hi is not None:
            yield prim("i64::le", span, value, Lit(test.hi, span=span))


def _check_exhaustive(cx: Lowering, node: Node, cases: _Cases) -> None:
    """The last arm is taken untested. If a value is missed, so is one at the edge of a test."""
    if () in cases:
        return
    edges: dict[str, set[int]] = {}
    for subject, lo, hi in (test for case in cases for test in case):
        if subject.shape == UNKNOWN:
            return
        width = cx.width(subject.shape)
        held = INTEGER_TYPES.get(width, TRUTH) if isinstance(width, str) else numbers.I32
        near = (held.lo, lo, None if hi is None else hi + 1)
        edges.setdefault(subject.slot, set()).update(n for n in near if n is not None and n in held)
    _check_count(cx, node, prod(map(len, edges.values())) * len(cases), limits.MATCH_CASES)
    for values in product(*map(sorted, edges.values())):
        at = dict(zip(edges, values, strict=True))
        if not any(all(test.admits(at[test.subject.slot]) for test in case) for case in cases):
            cx.file.fail(node, "this `match` does not cover every value", "add an arm for `_`")


def match(cx: Lowering, node: Node, span: Span) -> Shaped:
    scrutinee, arms = field(node, "value"), parts(field(node, "body"))
    value, prefixes = cx.lower(scrutinee), list[Prefix]()
    cx.file.check_depth(node, len(arms))
    subject = _subject(cx, scrutinee, value.shape, prefixes, cx.file.span(scrutinee))
    tests: list[Term] = []
    covered: _Cases = []

    def lower_arm(arm: Node) -> Shaped:
        attributes.demand(cx.file, [p for p in parts(arm) if p.type.endswith("attribute_item")])
        head, reader = field(arm, "pattern"), _Pattern(cx)
        at, guard = cx.file.span(head), head.child_by_field_name("condition")
        cases: _Cases = [()]
        with cx.scope():
            refused = len(cx.refusals)
            with cx.recovering():
                cases = reader.cases(subpatterns(head)[0], subject)
            if len(cx.refusals) > refused:
                patterns.declare_unknown(cx, subpatterns(head)[0])
            seen, bound = set[str](), list[Prefix]()
            for pattern, part in reader.bindings:
                shape = (
                    shapes.Ref(part.shape) if isinstance(value.shape, shapes.Ref) else part.shape
                )
                bound += patterns.bind(
                    cx, pattern, Shaped(Read(part.slot, span=at), shape), at, seen
                )
            # Rust runs a guard again for each alternative that matches.
            last = [close(bound, cx.lower(guard).term)] if guard else []
            covered.extend([] if guard else cases)
            each = (
                [*(c for test in case for c in _comparisons(test, at)), *last] for case in cases
            )
            tests.append(joined([joined(case, True, at) for case in each], False, at))
            body = cx.lower(field(arm, "value"))
        return body._replace(term=close(bound, body.term))

    bodies = statements.alternatives(cx, node, [partial(lower_arm, arm) for arm in arms])
    _check_exhaustive(cx, node, covered)
    term = bodies[-1].term
    for test, body in reversed(list(zip(tests, bodies, strict=True))[:-1]):
        term = body.term if test == Lit(True) else If(test, body.term, term, span=span)
    whole = Let(subject.slot, places.owned(value.term), close(prefixes, term), span=span)
    return bodies[-1]._replace(term=whole)
