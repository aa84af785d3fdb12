"""Plainer inputs near given ones: fewer rows, and numbers nearer to zero."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import TypeVar

from pyforte.calculus import types
from pyforte.calculus.index import Number, Var, evaluate, holds, truncate
from pyforte.calculus.metrics import Kind, Value
from pyforte.calculus.relatedness import related
from pyforte.calculus.types import Product, Sensitive, Signature, coordinates
from pyforte.typecheck.counterexamples.neighbours import divides_by_zero
from pyforte.typecheck.counterexamples.trials import Inputs
from pyforte.typecheck.counterexamples.values import Position, parts

_T = TypeVar("_T")


def _put(whole: tuple[Value, ...], path: Position, part: Value) -> tuple[Value, ...]:
    at, inner = path[0], whole[path[0]]
    changed = _put(inner, path[1:], part) if isinstance(inner, tuple) and path[1:] else part
    return (*whole[:at], changed, *whole[at + 1 :])


def _with(inputs: Inputs, path: Position, left: Value, right: Value) -> Inputs:
    return replace(
        inputs, left=_put(inputs.left, path, left), right=_put(inputs.right, path, right)
    )


def _plainer(number: int, landmarks: Sequence[int] = ()) -> list[int]:
    near = {0, 1, 2, -1, -number, truncate(number, 2), number - (1 if number > 0 else -1)}

    def size(x: int) -> tuple[int, bool]:
        return abs(x), x < 0

    return sorted((x for x in near.union(landmarks) if size(x) < size(number)), key=size)


def _revalued(whole: Product, inputs: Inputs, valuation: Mapping[Var, Number]) -> Inputs:
    """The inputs with the public arguments that the valuation names."""
    for path, type_, value, _ in parts(whole, inputs.left, inputs.right):
        if isinstance(type_, types.Bool):
            value = holds(type_.formula, valuation)
        elif isinstance(type_, types.Indexed):
            number = int(evaluate(type_.value, valuation))
            value = value[:number] if isinstance(value, list) else number
        else:
            continue
        inputs = _with(inputs, path, value, value)
    return replace(inputs, valuation=valuation)


def _public(whole: Product, inputs: Inputs) -> Iterator[Inputs]:
    for variable, value in inputs.valuation.items():
        for number in _plainer(int(value)) if variable.whole else ():
            yield _revalued(whole, inputs, {**inputs.valuation, variable: number})


def _shorter(left: list[_T], right: list[_T]) -> Iterator[tuple[list[_T], list[_T]]]:
    length = run = max(len(left), len(right))
    while run:
        for start in range(0, length, run):
            yield left[:start] + left[start + run :], right[:start] + right[start + run :]
        run //= 2


def _tables(
    kind: Kind, left: tuple[Value, ...], right: tuple[Value, ...], landmarks: Sequence[int]
) -> Iterator[tuple[Value, Value]]:
    """Fewer rows, and then a plainer number in place of one that a column holds."""
    tables = [[row for row in table if isinstance(row, list)] for table in (left, right)]
    yield from ((tuple(a), tuple(b)) for a, b in _shorter(*tables))
    for at, old in dict.fromkeys(cell for row in chain(*tables) for cell in enumerate(row)):
        for new in _plainer(old, landmarks):
            if kind.layout is None or new in kind.layout.columns[at].range:
                a, b = (
                    [[*r[:at], new, *r[at + 1 :]] if r[at] == old else r for r in t] for t in tables
                )
                yield tuple(a), tuple(b)


def _data(whole: Product, inputs: Inputs) -> Iterator[Inputs]:
    for path, type_, left, right in parts(whole, inputs.left, inputs.right):
        if isinstance(type_, Sensitive) and isinstance(left, tuple) and isinstance(right, tuple):
            pairs = _tables(type_.kind, left, right, inputs.chooser.numbers)
            yield from (_with(inputs, path, *pair) for pair in pairs)
        elif isinstance(left, list) and isinstance(right, list):
            yield from (_with(inputs, path, *pair) for pair in _shorter(left, right))
            if least := min(left + right, key=abs, default=0):
                yield _with(inputs, path, [x - least for x in left], [x - least for x in right])
            for old in dict.fromkeys(left + right):
                for new in _plainer(old, inputs.chooser.numbers):
                    pair = ([new if x == old else x for x in rows] for rows in (left, right))
                    yield _with(inputs, path, *pair)
        elif isinstance(type_, types.Sensitive) and isinstance(left, int):
            assert not isinstance(right, list | tuple)
            yield from (_with(inputs, path, new, right - left + new) for new in _plainer(left))


def shrink(signature: Signature, inputs: Inputs, keeps: Callable[[Inputs, bool], bool]) -> None:
    """Offer ever plainer inputs that meet the signature, going on from each one that is kept.

    `keeps` is also told whether a public value changed.
    """
    whole = types.inputs_of(signature)
    sizes = [c for leaf in types.leaves_like(Sensitive, whole) for c in coordinates(leaf.env)]

    def meets(new: Inputs) -> bool:
        if any(divides_by_zero(size, new.valuation) for size in sizes):
            return False
        return all(holds(fact, new.valuation) for fact in signature.requires) and related(
            whole, new.left, new.right, new.distances, new.valuation
        )

    for step in (_public, _data, _public, _data):
        while plainer := next(
            (new for new in step(whole, inputs) if meets(new) and keeps(new, step is _public)), None
        ):
            inputs = plainer
