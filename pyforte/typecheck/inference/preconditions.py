"""From a goal that fails in a body to a precondition under which it would hold."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from itertools import chain

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.logic import either, negation, plain
from pyforte.arithmetic.normal_forms import Either, Signed, clause, formula_of, inequality
from pyforte.arithmetic.polynomial import Polynomial, atoms, leading, normal
from pyforte.arithmetic.solver import Solver
from pyforte.calculus.index import (
    FALSE,
    TRUE,
    Formula,
    Index,
    Var,
    Whole,
    all_of,
    conjuncts,
    variables,
)
from pyforte.calculus.metrics import SREAL
from pyforte.calculus.types import Sensitive, Signature, coordinates, inputs_of, leaves, mentioned


def is_given(node: Index | Formula, horizon: int) -> bool:
    """Whether it mentions the signature's variables alone."""
    return all(variable.serial < horizon for variable in variables(node))


def _cancelled(facts: Facts, value: Polynomial) -> Polynomial:
    """Without a positive factor of every term, such as a bound that the scale is a multiple of."""
    value = normal(facts.simplified(value.index()))
    for atom in dict.fromkeys(atoms(value)):
        if all(monomial.count(atom) == 1 for monomial in value.terms) and facts.proves(atom > 0):
            value = leading(value, atom)[1]
    return value


def _at_worst(facts: Facts, goal: Signed, horizon: int) -> Formula | None:
    """The inequality, with the body's own variables at their least favourable values."""
    if not (tops := facts.upper_bounds(-_cancelled(facts, goal.value), horizon)):
        return None
    top = normal(facts.simplified(tops[0].value.index()))
    moving = [[v for v in monomial if isinstance(v, Var) and not v.whole] for monomial in top.terms]
    if top.terms and all(moving) and not goal.strict and facts.proves(top.index() >= 0):
        # A multiple of a sensitivity is to be 0. The plain way is that the source has no part.
        return all_of(v <= 0 for v in dict.fromkeys(chain(*moving)))
    return formula_of([inequality(-top, goal.strict)])


def _sufficient(facts: Facts, goal: Formula, horizon: int) -> Formula | None:
    parts: list[Formula | None] = []
    for part in clause(goal):
        if isinstance(part, Signed):
            if not facts.proves(formula_of([part])):
                parts.append(_at_worst(facts, part, horizon))
        else:
            fits = isinstance(part, Either) and is_given(formula_of([part]), horizon)
            parts.append(formula_of([part]) if fits else None)
    return None if None in parts else all_of(part for part in parts if part is not None)


def _real_data(signature: Signature) -> Iterator[Formula]:
    """That one person can move each private argument. Else a precondition could excuse a leak."""
    for leaf in leaves(inputs_of(signature)):
        if isinstance(leaf, Sensitive) and any(mentioned(leaf.env)):
            moves = (c > 0 if leaf.kind == SREAL else c >= 1 for c in coordinates(leaf.env))
            yield reduce(either, moves, FALSE)


def precondition(signature: Signature, horizon: int, facts: Facts, goal: Formula) -> Formula | None:
    """One that mends the goal, and that real data can meet on the way to it."""
    if (needed := _sufficient(facts, goal, horizon)) is None or needed == TRUE:
        return None
    entry = Facts().assume(signature.requires)
    tests = (part for fact in facts.formulas for part in conjuncts(plain(fact)))
    guards = [
        test
        for test in dict.fromkeys(tests)
        if not isinstance(test, Whole) and is_given(test, horizon) and not entry.proves(test)
    ]
    if Solver().contradictory([*signature.requires, *guards, needed, *_real_data(signature)]):
        return None
    return reduce(either, map(negation, guards), FALSE) | needed if guards else needed
