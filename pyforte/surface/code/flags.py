"""Leaving a loop: an exit sets a flag that ends it, and a later test goes on from there."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from pyforte.calculus.terms import (
    Assign,
    Borrow,
    Hint,
    If,
    Let,
    Lit,
    Prim,
    Read,
    Seq,
    Span,
    Term,
    Tuple,
    Unpack,
    While,
    bound_by,
    children,
    subterms,
)
from pyforte.surface import shapes
from pyforte.surface.code import tails
from pyforte.surface.code.exits import STOP, has_exit, is_exit, marker, value_of
from pyforte.surface.code.lowering import Lowering, Prefix, close, joined, prim, sequence
from pyforte.surface.shapes import UNKNOWN, Shape, Vector
from pyforte.surface.syntax import Refusal


class Loop(NamedTuple):
    guard: Term | None  # None for `loop`
    body: Term
    step: Term | None  # of a `for` loop's counter
    hint: Hint | None
    way_out: int
    span: Span


def _placeholder(shape: Shape, span: Span | None) -> Term | None:
    """A value of the shape that depends on nothing, to hold the place of one that may come."""
    shape, zero = shapes.bare(shape), Lit(0, span=span)
    if shapes.is_integer(shape) or shape in ("f64", UNKNOWN):
        return zero
    if isinstance(shape, Vector) or shape in ("str", "bool"):
        return Lit(False if shape == "bool" else (), span=span)
    zeros = prim("SVecL1::zeros", span, zero)
    return {
        "SInt": prim("SInt::constant", span, zero),
        "SReal": prim("SReal::constant", span, zero),
        "SVecL1": zeros,
        "SVecL2": prim("SVecL1::to_l2", span, zeros),
        "SVecLInf": prim("SVecLInf::new", span),
        "Transformation": prim("Transformation::new_from_constant", span, zero),
    }.get(shapes.name(shape))


def _is_plain(term: Term | Borrow) -> bool:
    return all(isinstance(part, Lit | Read | Tuple) for part in subterms(term))


@dataclass(eq=False, repr=False, slots=True)
class _Exits:
    """Replaces the exits of one tail tree, and keeps what must stand before and after it."""

    cx: Lowering
    way_out: int | None  # of the loop, if it is one
    inner: set[str]  # the locals that the tree binds
    before: list[Prefix] = field(default_factory=list)
    ways: list[tuple[str, Term]] = field(default_factory=list)  # each flag, and what follows it
    spares: dict[str, str] = field(default_factory=dict)

    def budget(self, name: str) -> str | None:
        """The type of a budget from outside the tree."""
        local = self.cx.slots.get(name)
        outer = local is not None and name not in self.inner and local.shape in shapes.TOKENS
        return shapes.name(local.shape) if local and outer else None

    def moved(self, term: Term | Borrow, gone: frozenset[str]) -> frozenset[str]:
        """The outer budgets that Rust may have moved after a term with no exit."""
        if isinstance(term, Let | Unpack | Seq):
            statements, term = tails.spine(term)
            for statement in statements:
                gone = self.moved(children(statement)[0], gone)
        match term:
            case Read(name, shared=False) if self.budget(name):
                return gone | {name}
            case Assign(name, value):
                return self.moved(value, gone) - {name}
            case If(guard, yes, no):
                gone = self.moved(guard, gone)
                return self.moved(yes, gone) | self.moved(no, gone)
        for part in children(term):
            gone = self.moved(part, gone)
        return gone

    def refill(self, name: str, span: Span | None) -> Term:
        """Put an empty budget in the place of one that a leaving path has moved.

        The types of all paths then agree, and Rust lets no later code look at it.
        """
        split, zero = f"{self.budget(name)}::split", Lit(0, span=span)
        if name not in self.spares:
            self.spares[name], rest = self.cx.fresh("spare"), self.cx.fresh("rest")
            whole = prim(split, span, Read(name, span=span), zero)
            self.before += (
                partial(Unpack, (self.spares[name], rest), whole, span=span),
                partial(Seq, Assign(name, Read(rest, span=span), span=span), span=span),
            )
        spare, empty, rest = self.spares[name], self.cx.fresh("empty"), self.cx.fresh("rest")
        steps: list[Term] = [
            Assign(n, Read(m, span=span), span=span) for n, m in ((name, empty), (spare, rest))
        ]
        halves = prim(split, span, Read(spare, span=span), zero)
        return Unpack((empty, rest), halves, sequence(steps, span), span=span)

    def saved(self, value: Term, shape: Shape, last: bool, steps: list[Term]) -> Term:
        """How to give the value after the tree. `last` says that nothing is evaluated after it."""
        span, items = value.span, list((shapes.fields(shape) or {}).values())
        outer = all(p.name not in self.inner for p in subterms(value) if isinstance(p, Read))
        if isinstance(value, Lit) or (last and outer and _is_plain(value)):
            return value
        if isinstance(value, Tuple) and len(value.items) == len(items):
            found = []
            for n, (item, inner) in enumerate(zip(value.items, items, strict=True), 1):
                found.append(
                    self.saved(item, inner, last and all(map(_is_plain, value.items[n:])), steps)
                )
            return replace(value, items=tuple(found))
        if shapes.fields(shape) is not None:
            names, inside = tuple(self.cx.fresh("field") for _ in items), list[Term]()
            self.inner |= set(names)
            parts = Tuple(tuple(Read(name, span=span) for name in names), span=span)
            whole = self.saved(parts, shape, last, inside)
            steps.append(
                Unpack(names, value, sequence([*inside, Tuple(span=span)], span), span=span)
            )
            return whole
        if (start := _placeholder(shape, span)) is None:
            what = f"leaving a loop with a new `{shapes.show(shape)}` is not supported"
            advice = "assign it to a local from before the loop, and leave with that"
            raise Refusal(
                self.cx.file, span or self.cx.file.span(self.cx.header.item.label), what, advice
            )
        self.before.append(partial(Let, name := self.cx.fresh("kept"), start, span=span))
        steps.append(Assign(name, value, span=span))
        return Read(name, span=span)

    def leave(self, exit_: Prim, gone: frozenset[str]) -> Term:
        way_out, span, steps = exit_.source or 0, exit_.span, list[Term]()
        if way_out == STOP:
            return Seq(
                prim("bool::assert", span, Lit(False, span=span)), Tuple(span=span), span=span
            )
        if way_out - 1 == self.way_out:
            return Tuple(span=span)
        value = self.saved(value_of(exit_), self.cx.left_with.get(way_out, ()), True, steps)
        gone = self.moved(sequence([*steps, Tuple()], span), gone)
        # A budget that the value still needs stays gone, and the checker reports that.
        gone -= {part.name for part in subterms(value) if isinstance(part, Read)}
        steps += (self.refill(name, span) for name in sorted(gone))
        then = value if way_out == self.way_out else marker(way_out, value, span)
        flag = next((flag for flag, other in self.ways if other == then), None)
        if flag is None:
            self.ways.append((flag := self.cx.fresh("exit"), then))
            self.before.append(partial(Let, flag, Lit(False, span=span), span=span))
        return sequence([*steps, Assign(flag, Lit(True, span=span), span=span)], span)

    def replaced(self, tree: Term, gone: frozenset[str] = frozenset()) -> Term:
        statements, last = tails.spine(tree)
        for statement in statements:
            gone = self.moved(children(statement)[0], gone)
        if is_exit(last):
            last = self.leave(last, gone)
        elif isinstance(last, If) and has_exit(last):
            gone = self.moved(last.guard, gone)
            last = replace(last, yes=self.replaced(last.yes, gone), no=self.replaced(last.no, gone))
        elif not (isinstance(last, Assign | While) or last == Tuple()):
            last = Seq(last, Tuple(span=last.span), span=last.span)
        return tails.after(statements, last)

    def around(self, term: Term, otherwise: Term | None, span: Span | None) -> Term:
        """The term, and then the way out that it took. With no `otherwise`, it took one."""
        ways = [(flag, then) for flag, then in self.ways if then != otherwise]
        if otherwise is None:
            otherwise = ways.pop()[1] if ways else marker(STOP, Tuple(span=span), span)
        for flag, then in reversed(ways):
            otherwise = If(Read(flag, span=span), then, otherwise, span=span)
        return close(self.before, Seq(term, otherwise, span=span))


def _exits(cx: Lowering, tree: Term, way_out: int | None) -> _Exits:
    return _Exits(cx, way_out, {name for part in subterms(tree) for name in bound_by(part)})


def _merge(cx: Lowering, tree: Term) -> Term | None:
    exits = _exits(cx, tree, None)
    try:
        return exits.around(exits.replaced(tree), Tuple(span=tree.span), tree.span)
    except Refusal:
        return None


def loop(cx: Lowering, parts: Loop) -> Term:
    """The counter also steps in the round that leaves, so that it counts the rounds."""
    guard, body, span = parts.guard or Lit(True, span=parts.span), parts.body, parts.span
    exits = None
    if has_exit(body) or parts.guard is None:
        exits = _exits(cx, tree := tails.tail_tree(cx, body, _merge), parts.way_out)
        body = exits.replaced(tree)
        for flag, _ in reversed(exits.ways):
            going = prim("bool::not", span, Read(flag, span=span))
            guard = going if guard == Lit(True) else joined((going, guard), True, span)
    body = Seq(body, parts.step, span=span) if parts.step else body
    term = While(guard, body, parts.hint, span=span)
    return exits.around(term, parts.guard and Tuple(span=span), span) if exits else term


def function_body(cx: Lowering, body: Term) -> Term | None:
    """None if it can only panic or run for ever."""
    if not has_exit(body):
        return body
    tree = tails.tail_tree(cx, body, _merge)
    if tails.only_stops(tree):
        return None
    return tails.map_ends(tree, lambda end: value_of(end) if is_exit(end) else end)
