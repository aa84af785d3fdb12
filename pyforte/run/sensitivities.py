"""The sensitivities of a run's inputs, where a signature leaves them open."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import TypeAlias

from pyforte.arithmetic.points import root
from pyforte.calculus.index import Formula, Number, Var, evaluate, holds, maximum, variables
from pyforte.calculus.metrics import SREAL
from pyforte.calculus.types import Sensitive, coordinates
from pyforte.diagnostics import InputError
from pyforte.graphs import reachable

Values: TypeAlias = Mapping[Var, Number]
_TRIES = 10_000


class _Search:
    """For values that meet the facts, as near `start` as may be. Earlier variables choose first."""

    def __init__(self, start: Values, facts: Sequence[Formula], known: Values) -> None:
        self._start, self._values = start, {**known, **start}
        self._uses = [(fact, start.keys() & set(variables(fact))) for fact in facts]
        self._free = self._tied_to_broken_facts()
        self._order = [variable for variable in start if variable in self._free]

    def _tied_to_broken_facts(self) -> set[Var]:
        """The other variables keep their values, and so cost no backtracking."""
        broken = {v for fact, used in self._uses if not holds(fact, self._values) for v in used}
        return reachable(broken, lambda x: (v for _, used in self._uses if x in used for v in used))

    def _may_hold(self, chosen: Values) -> bool:
        settled = (fact for fact, used in self._uses if used & self._free <= chosen.keys())
        return all(holds(fact, {**self._values, **chosen}) for fact in settled)

    def _candidates(self, variable: Var, chosen: Values, may_lower: bool) -> list[Number]:
        """The best comes last."""
        usual, values = self._start[variable], {**self._values, **chosen}
        roots = (root(variable, fact, values) for fact, used in self._uses if variable in used)
        near = {usual, 0, *(x for r in roots if r is not None for x in (r, r + 1, r / 2))}
        allowed = (x for x in near if x >= (0 if may_lower else usual))
        return sorted(allowed, key=lambda x: (x < usual, abs(x - usual)), reverse=True)

    def solve(self, may_lower: bool) -> Values | None:
        pending: list[Values] = [{}]
        for _ in range(_TRIES):
            if not pending:
                break
            if not self._may_hold(chosen := pending.pop()):
                continue
            if len(chosen) == len(self._order):
                return {**self._start, **chosen}
            variable = self._order[len(chosen)]
            values = self._candidates(variable, chosen, may_lower)
            pending += ({**chosen, variable: value} for value in values)
        return None


def _env_variables(type_: Sensitive) -> set[Var]:
    return {variable for each in coordinates(type_.env) for variable in variables(each)}


def _protections(private: Sequence[Sensitive], unknowns: Values) -> Iterator[Formula]:
    for type_ in private:
        if type_.kind != SREAL and set() < _env_variables(type_) <= unknowns.keys():
            yield reduce(maximum, coordinates(type_.env)) >= 1


def choose(
    unknowns: Sequence[Var], facts: Sequence[Formula], known: Values, private: Sequence[Sensitive]
) -> Values:
    """1 for each variable, unless the facts forbid it. The caller checks that they hold.

    Only a fact about sensitivities alone may lower one. Otherwise a budget or a scale that is too
    small would be made to fit by taking the data to be less sensitive. Values that protect each
    of the `private` inputs come first, and `check_protected` refuses any others.
    """
    ones: Values = dict.fromkeys(unknowns, 1)
    own = [fact for fact in facts if ones.keys() >= set(variables(fact))]
    least = (
        _Search(ones, [*own, *_protections(private, ones)], {}).solve(may_lower=True)
        or _Search(ones, own, {}).solve(may_lower=True)
        or ones
    )
    return _Search(least, facts, known).solve(may_lower=False) or least


def check_protected(label: str, type_: Sensitive, values: Values) -> None:
    """Whole numbers move by 1 or not at all, so a lower sensitivity would protect nobody.

    Only a 0 that is written in the type may call data public.
    """
    sizes = [evaluate(each, values) for each in coordinates(type_.env)]
    low = [size for size in sizes if size < 0 or (0 < size < 1 and type_.kind != SREAL)]
    if low or (_env_variables(type_) and not any(sizes)):
        raise InputError(
            f"this call gives `{label}` a sensitivity of {min(low, default=0)}, so no change to it "
            "would be protected; relax the precondition, budget or argument that limits it"
        )
