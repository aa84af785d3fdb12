"""The sensitivities of a run's arguments, where the signature leaves them open."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction

from pyforte.calculus.index import Compare, Formula, Number, Var, evaluate, holds, variables

_TRIES = 10_000


def root(variable: Var, fact: Formula, values: Mapping[Var, Number]) -> Fraction | None:
    """Where the two sides of a comparison meet, taking them to be linear in the variable."""
    if not isinstance(fact, Compare):
        return None
    at_0, at_1 = (evaluate(fact.left - fact.right, {**values, variable: x}) for x in (0, 1))
    return None if at_0 == at_1 else Fraction(at_0, at_0 - at_1)


def _search(
    start: Mapping[Var, Number],
    facts: Sequence[Formula],
    known: Mapping[Var, Number],
    may_lower: bool,
) -> dict[Var, Number] | None:
    """Values that meet the facts, as near `start` as may be. Earlier variables choose first."""
    uses = [(fact, start.keys() & set(variables(fact))) for fact in facts]
    # Those that no broken fact reaches keep their values, and so cost no backtracking.
    values = {**known, **start}
    reached = {v for fact, used in uses if not holds(fact, values) for v in used}
    while more := {v for _, used in uses if used & reached for v in used} - reached:
        reached |= more
    order = [variable for variable in start if variable in reached]
    pending: list[dict[Var, Number]] = [{}]
    for _ in range(_TRIES):
        if not pending:
            break
        chosen = pending.pop()
        values = {**known, **start, **chosen}
        settled = (fact for fact, used in uses if used & reached <= chosen.keys())
        if not all(holds(fact, values) for fact in settled):
            continue
        if len(chosen) == len(order):
            return {**start, **chosen}
        variable = order[len(chosen)]
        usual = start[variable]
        roots = (root(variable, fact, values) for fact, used in uses if variable in used)
        near = {usual, 0, *(x for r in roots if r is not None for x in (r, r + 1, r / 2))}
        allowed = [x for x in near if x >= usual or (may_lower and x >= 0)]
        allowed.sort(key=lambda x: (x < usual, abs(x - usual)), reverse=True)
        pending += ({**chosen, variable: x} for x in allowed)
    return None


def choose(
    unknowns: Sequence[Var], facts: Sequence[Formula], known: Mapping[Var, Number]
) -> dict[Var, Number]:
    """1 for each variable, unless the facts forbid it. The caller checks that they hold.

    Only a fact about sensitivities alone may lower one. Otherwise a budget or a scale that is too
    small would be made to fit by taking the data to be less sensitive.
    """
    ones: dict[Var, Number] = dict.fromkeys(unknowns, 1)
    own = [fact for fact in facts if ones.keys() >= set(variables(fact))]
    least = _search(ones, own, {}, may_lower=True) or ones
    return _search(least, facts, known, may_lower=False) or least
