"""Moving each early exit to the end of its path, by moving what follows it into the other branch.

A *tail tree* is a term whose exits are all last on their paths, with none inside a bound value, a
guard or an argument. No local hides another in a function that has exits, so code may change scope.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeAlias

from pyforte.calculus.terms import (
    Assign,
    Borrow,
    Call,
    If,
    Let,
    Lit,
    Prim,
    Read,
    Seq,
    Term,
    Tuple,
    Unpack,
    subterms,
)
from pyforte.surface import limits
from pyforte.surface.code.exits import STOP, has_exit, is_exit, value_of
from pyforte.surface.code.lowering import Lowering, Prefix, close, prim

Sequenced: TypeAlias = Let | Unpack | Seq
Merge: TypeAlias = Callable[[Lowering, Term], Term | None]
"""Turns a tail tree of no value into one whose paths that go on have met again, if it can."""

_COPIED = 80  # the terms that may be copied, to spare a flag


def _first(statement: Sequenced) -> Term:
    return statement.first if isinstance(statement, Seq) else statement.value


def _rebuilt(statement: Sequenced, first: Term, rest: Term) -> Term:
    if isinstance(statement, Seq):
        plain = isinstance(first, Tuple) and not first.items
        return rest if plain else Seq(first, rest, span=statement.span)
    return replace(statement, value=first, body=rest)


def spine(term: Term) -> tuple[list[Sequenced], Term]:
    """A block's statements, and its last expression."""
    statements = []
    while isinstance(term, Let | Unpack | Seq):
        statements.append(term)
        term = term.second if isinstance(term, Seq) else term.body
    return statements, term


def ends(tree: Term) -> Iterator[Term]:
    """The last term of each path: an exit, or one that has none."""
    _, last = spine(tree)
    if isinstance(last, If) and has_exit(last):
        yield from ends(last.yes)
        yield from ends(last.no)
    else:
        yield last


def map_ends(tree: Term, change: Callable[[Term], Term]) -> Term:
    statements, last = spine(tree)
    if isinstance(last, If) and has_exit(last):
        last = replace(last, yes=map_ends(last.yes, change), no=map_ends(last.no, change))
    else:
        last = change(last)
    return after(statements, last)


def after(statements: list[Sequenced], last: Term) -> Term:
    return close([partial(_rebuilt, each, _first(each)) for each in statements], last)


def only_stops(tree: Term) -> bool:
    return all(is_exit(end) and end.source == STOP for end in ends(tree))


def _size(term: Term) -> int:
    return sum(1 for _ in subterms(term))


class _Mover:
    def __init__(self, cx: Lowering, merge: Merge) -> None:
        self.cx, self.merge = cx, merge

    def tree(self, term: Term) -> Term:
        statements, last = spine(term)
        rest = self.last(last) if has_exit(last) else last
        for statement in reversed(statements):
            first = _first(statement)
            if has_exit(first):
                rest = self.followed(statement, self.tree(first), rest)
            else:
                rest = _rebuilt(statement, first, rest)
        return rest

    def followed(self, statement: Sequenced, tree: Term, rest: Term) -> Term:
        if not has_exit(tree):
            return _rebuilt(statement, tree, rest)
        copies = sum(not is_exit(end) for end in ends(tree)) - 1
        added = copies * _size(rest) if copies > 0 else 0
        if added > _COPIED and isinstance(statement, Seq) and (met := self.merge(self.cx, tree)):
            tree, added = met, 0
        self.cx.counts["terms"] += added
        if self.cx.counts["terms"] > limits.TERMS:
            limit = f"the limit of {limits.TERMS} terms"
            message = f"with the code after its early exits copied, this is longer than {limit}"
            self.cx.header.site.file.past_limit(self.cx.header.item.label, message, "split it")
        tree = map_ends(tree, lambda end: end if is_exit(end) else _rebuilt(statement, end, rest))
        return self.asserted(tree) if only_stops(rest) else tree

    def asserted(self, tree: Term) -> Term:
        statements, last = spine(tree)
        if isinstance(last, If) and has_exit(last):
            last = self.branch(last, self.asserted(last.yes), self.asserted(last.no))
        return after(statements, last)

    def named(self, parts: tuple[Term | Borrow, ...]) -> tuple[list[Prefix], list[Term | Borrow]]:
        """Bind the parts in order, up to the last one with an exit."""
        count = max(n for n, part in enumerate(parts, 1) if has_exit(part))
        prefixes: list[Prefix] = []
        found = list(parts)
        for position, part in enumerate(parts[:count]):
            if not isinstance(part, Borrow | Lit):
                prefixes.append(partial(Let, name := self.cx.fresh("value"), part, span=part.span))
                found[position] = Read(name, span=part.span)
        return prefixes, found

    def last(self, term: Term) -> Term:
        match term:
            case If(guard, yes, no) if not has_exit(guard):
                return self.branch(term, self.tree(yes), self.tree(no))
            case If(guard):
                prefixes, (read,) = self.named((guard,))
                assert not isinstance(read, Borrow)
                return self.tree(close(prefixes, replace(term, guard=read)))
            case Assign(_, value):
                name = self.cx.fresh("value")
                assigned = replace(term, value=Read(name, span=value.span))
                return self.tree(Let(name, value, assigned, span=term.span))
            case Tuple(items):
                prefixes, parts = self.named(items)
                values = tuple(part for part in parts if not isinstance(part, Borrow))
                return self.tree(close(prefixes, replace(term, items=values)))
            case Prim() if is_exit(term) and not has_exit(value_of(term)):
                return term
            case Prim(_, args) | Call(_, args):
                prefixes, parts = self.named(args)
                return self.tree(close(prefixes, replace(term, args=tuple(parts))))
        raise AssertionError(f"an exit is left in {type(term).__name__}")

    def branch(self, term: If, yes: Term, no: Term) -> Term:
        """A branch that can only panic becomes the assertion that it is not taken."""
        if only_stops(yes) == only_stops(no):
            return replace(term, yes=yes, no=no)
        name, nothing = self.cx.fresh("guard"), Tuple(span=term.span)
        stopping, going = (yes, no) if only_stops(yes) else (no, yes)
        at = next(ends(stopping)).span
        safe: Term = Read(name, span=term.guard.span)
        safe = prim("bool::not", at, safe) if stopping is yes else safe
        going = Seq(prim("bool::assert", at, safe), going, span=term.span)
        if (before := map_ends(stopping, lambda _: nothing)) != nothing:
            going = Seq(If(safe, nothing, before, span=term.span), going, span=term.span)
        return Let(name, term.guard, going, span=term.span)


def tail_tree(cx: Lowering, term: Term, merge: Merge) -> Term:
    """Either all of its paths panic, or none does."""
    return _Mover(cx, merge).tree(term)
