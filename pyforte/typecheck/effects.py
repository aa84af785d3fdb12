"""Which locals a term may change."""

from __future__ import annotations

from collections.abc import Iterator

from pyforte.calculus import terms
from pyforte.calculus.terms import Borrow, Term

Use = terms.Read | terms.Assign | Borrow


def subterms(term: Term | Borrow) -> Iterator[tuple[Term | Borrow, frozenset[str]]]:
    """Each part of the term in source order, with the names that the term binds around it."""
    stack: list[tuple[Term | Borrow, frozenset[str]]] = [(term, frozenset())]
    while stack:
        node, bound = stack.pop()
        yield node, bound
        match node:
            case terms.Let(name, value, body):
                stack += ((body, bound | {name}), (value, bound))
            case terms.Unpack(names, value, body):
                stack += ((body, bound.union(names)), (value, bound))
            case terms.Assign(_, value):
                stack.append((value, bound))
            case terms.Seq(first, second) | terms.While(first, second):
                stack += ((second, bound), (first, bound))
            case terms.If(guard, yes, no):
                stack += ((no, bound), (yes, bound), (guard, bound))
            case terms.Tuple(parts) | terms.Prim(_, parts) | terms.Call(_, parts):
                stack += ((part, bound) for part in reversed(parts))


def uses(term: Term | Borrow) -> Iterator[Use]:
    """Each read, assignment and `&mut` borrow of a local from outside the term."""
    for node, bound in subterms(term):
        if isinstance(node, Use) and node.name not in bound:
            yield node
