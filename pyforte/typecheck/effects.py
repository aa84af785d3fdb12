"""Which locals a term reads, and which it may change."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from pyforte.calculus import terms
from pyforte.calculus.terms import Borrow, Term, Use, bound_by


class _Scope(NamedTuple):
    """The start (1) or the end (-1) of the names' scope."""

    names: tuple[str, ...]
    change: int


def uses(term: Term | Borrow) -> Iterator[Use]:
    """Each read, assignment and `&mut` borrow of a local from outside the term, in source order."""
    stack: list[Term | Borrow | _Scope] = [term]
    bound = Counter[str]()
    while stack:
        node = stack.pop()
        if isinstance(node, _Scope):
            for name in node.names:
                bound[name] += node.change
        elif isinstance(node, terms.Let | terms.Unpack):
            stack += (_Scope(bound_by(node), -1), node.body, _Scope(bound_by(node), 1), node.value)
        else:
            if isinstance(node, Use) and not bound[node.name]:
                yield node
            stack += reversed(terms.children(node))
