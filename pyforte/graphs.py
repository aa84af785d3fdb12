"""Walks, for terms, types, calls, imports and proofs alike."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

_Node = TypeVar("_Node", bound=Hashable)
_Tree = TypeVar("_Tree")


def reachable(starts: Iterable[_Node], following: Callable[[_Node], Iterable[_Node]]) -> set[_Node]:
    """The starts, and all that follows from them. It asks once about each node."""
    found = set(starts)
    pending = list(found)
    while pending:
        new = set(following(pending.pop())) - found
        found |= new
        pending += new
    return found


def preorder(root: _Tree, children: Callable[[_Tree], Sequence[_Tree]]) -> Iterator[_Tree]:
    """Each node before its children, left to right. A deep tree needs no deep stack."""
    pending = [root]
    while pending:
        yield (node := pending.pop())
        pending += children(node)[::-1]
