"""Values at which some facts hold, found one variable at a time and with no solver."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import chain
from math import ceil, floor
from typing import TypeAlias

from pyforte.calculus.index import (
    Compare,
    Formula,
    Number,
    Var,
    conjuncts,
    evaluate,
    holds,
    variables,
)

Guesses: TypeAlias = Callable[[Var, Sequence[Number]], Iterable[Number]]
"""The values to try for a variable, given those around which the facts flip."""


def root(variable: Var, fact: Formula, values: Mapping[Var, Number]) -> Fraction | None:
    """Where the two sides of a comparison meet, taking them to be linear in the variable."""
    if not isinstance(fact, Compare):
        return None
    gap = fact.left - fact.right
    at_0, at_1 = (evaluate(gap, {**values, variable: x}) for x in (0, 1))
    return None if at_0 == at_1 else Fraction(at_0, at_0 - at_1)


def edges(variable: Var, fact: Formula, values: Mapping[Var, Number]) -> list[Number]:
    """The values around which a comparison flips."""
    if (exact := root(variable, fact, values)) is None:
        return []
    below, above = floor(exact), ceil(exact)
    return [below - 1, below, above, above + 1] + ([exact] if below != above else [])


def find_point(
    unknowns: Iterable[Var],
    facts: Iterable[Formula],
    known: Mapping[Var, Number],
    guesses: Guesses = lambda _, flips: (1, *flips, 0),
) -> dict[Var, Number] | None:
    """Extend `known` so that the facts hold. None says nothing."""
    values = dict(known)
    pending = [(fact, set(variables(fact))) for whole in facts for fact in conjuncts(whole)]
    for var in unknowns:
        ready = [fact for fact, uses in pending if uses - values.keys() == {var}]
        for guess in guesses(var, [x for fact in ready for x in edges(var, fact, values)]):
            values[var] = guess
            if (guess.denominator == 1 or not var.whole) and all(holds(f, values) for f in ready):
                break
        else:
            return None
    return values if all(holds(fact, values) for fact, _ in pending) else None


@lru_cache(maxsize=1)
def some_point(facts: tuple[Formula, ...]) -> Mapping[Var, Number] | None:
    """Values for all of the facts' variables, which are 1 where they may be."""
    unknowns = list(dict.fromkeys(chain(*map(variables, facts))))
    found = (find_point(order, facts, {}) for order in (unknowns, unknowns[::-1]))
    return next((point for point in found if point is not None), None)
