"""The indices of a type, one by one, so that joins and invariants can replace them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from pyforte.calculus import types
from pyforte.calculus.index import ZERO, Formula, Index
from pyforte.calculus.types import Moved, Product, Sensitive, Type, coordinates
from pyforte.typecheck.context import FAULTY
from pyforte.typecheck.subtyping import alike

SlotSort = Literal["number", "size", "sensitivity", "truth"]
"""A `size` is never negative. A `sensitivity` may be raised, and the others may not."""


class IndexPlace(NamedTuple):
    """One index of a type, named as a signature would name it: `acc.a`, `rows.lo`, `pair.0`."""

    name: str
    sort: SlotSort


def merge(
    name: str,
    left: Type,
    right: Type,
    sources: Sequence[str],
    number: Callable[[IndexPlace, Index, Index], Index],
    truth: Callable[[IndexPlace, Formula, Formula], Formula],
) -> Type:
    """Combine two types index by index. Where their shapes differ, the result is `Moved`."""
    if FAULTY in (left, right):
        return FAULTY
    match left, right:
        case Product(ours), Product(theirs) if len(ours) == len(theirs):
            parts = enumerate(zip(ours, theirs, strict=True))
            return Product(
                tuple(merge(f"{name}.{n}", a, b, sources, number, truth) for n, (a, b) in parts)
            )
        case Sensitive(kind, low, bounds), Sensitive(other, high, limits) if kind == other:
            ends = zip(("lo", "hi"), bounds, limits, strict=False)
            merged = tuple(
                number(IndexPlace(f"{name}.{end}", "number"), a, b) for end, a, b in ends
            )
            padding = (ZERO,) * len(sources)
            rows = zip(
                sources, coordinates(low) + padding, coordinates(high) + padding, strict=False
            )
            env = tuple(number(IndexPlace(f"{name}.{s}", "sensitivity"), a, b) for s, a, b in rows)
            return Sensitive(kind, env, merged)
        case types.Bool(p), types.Bool(q):
            return types.Bool(truth(IndexPlace(name, "truth"), p, q))
    if isinstance(left, types.Indexed) and isinstance(right, types.Indexed) and alike(left, right):
        suffix = {types.Vec: ".len", types.Transformation: ".c"}.get(type(left), "")
        sort: SlotSort = "number" if isinstance(left, types.Int) else "size"
        place = IndexPlace(
            name + (f".{left.currency}" if isinstance(left, types.Token) else suffix), sort
        )
        return type(left)(number(place, left.value, right.value))
    return Moved()
