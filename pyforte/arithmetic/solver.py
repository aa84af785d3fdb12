"""Side conditions that the quick prover leaves open go to Z3."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import field
from itertools import chain
from typing import Literal

from pyforte.arithmetic import laws
from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.normal_forms import Conjunct, assume, clause, connected, operations
from pyforte.arithmetic.points import some_point
from pyforte.arithmetic.polynomial import is_whole
from pyforte.arithmetic.smt import Z3, Encoder, Solution
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import FALSE, Formula, Number, Var

RESOURCE_LIMIT = 1_000_000
"""Z3's `rlimit` for one attempt. It counts steps, so a verdict repeats on any machine."""

_SMALL = 16

# The question itself, then its relaxation to the reals, which can only prove, and then its
# restriction to small numbers, which can only refute.
_Mode = Literal["exact", "real", "small"]


@frozen
class Answer:
    status: Literal["proved", "refuted", "unknown"]
    model: Mapping[Var, Number] = field(default_factory=dict)


PROVED = Answer("proved")


class Solver:
    """One function's questions. Z3 starts afresh for each function, so none affects another."""

    def __init__(self) -> None:
        self._z3: Z3 | None = None
        self._exact, self._relaxed = Encoder(is_whole), Encoder(None)
        self._solutions: dict[tuple[str, int], Solution] = {}

    def decide(self, facts: Sequence[Formula], goal: Formula) -> Answer:
        """Whether the facts imply the goal, with a counter-model if they do not."""
        every, denial = list(chain(*map(clause, facts))), clause(goal, False)
        near, short = connected(assume(goal), every), RESOURCE_LIMIT // 10 or 1
        plan: tuple[tuple[_Mode, int], ...] = (
            ("exact", short),
            ("real", short),
            ("small", short),
            ("exact", RESOURCE_LIMIT),
        )
        for mode, limit in plan:
            if (answer := self._ask([*near, *denial], mode, limit)).status != "unknown":
                break
        if answer.status == "proved" or len(near) == len(set(map(id, every))):
            return answer
        # The other facts matter only if they contradict one another, as in a dead branch.
        overall = self._ask([*every, *denial], "exact", RESOURCE_LIMIT)
        return answer if overall.status == "unknown" else overall

    def contradictory(self, facts: Sequence[Formula]) -> bool:
        """True only if no values meet the facts. Most often Z3 need not be started to find some."""
        if some_point(tuple(facts)) is not None:
            return False
        return Facts().assume(facts).proves(FALSE) or self.decide(facts, FALSE).status == "proved"

    def glance(self, facts: Sequence[Formula], goal: Formula) -> Answer:
        """One short attempt, for a guess that may be dropped."""
        near = connected(assume(goal), list(chain(*map(clause, facts))))
        return self._ask([*near, *clause(goal, False)], "exact", RESOURCE_LIMIT // 20 or 1)

    def _ask(self, asked: list[Conjunct], mode: _Mode, limit: int) -> Answer:
        """Proved if the conjuncts contradict one another."""
        asked += chain(*map(laws.known, operations(asked)))
        unknowns = {a: None for conjunct in asked for a in conjunct.atoms if isinstance(a, Var)}
        if mode == "small":
            small = (v for v in unknowns if v.whole)
            asked += chain(*(clause((v >= -_SMALL) & (v <= _SMALL)) for v in small))
        encoder = self._relaxed if mode == "real" else self._exact
        script = "\n".join((*encoder.declare(asked), f"(assert {encoder.all(asked)})"))
        if (found := self._solutions.get((script, limit))) is None:
            self._z3 = self._z3 or Z3()
            found = self._solutions[script, limit] = self._z3.solve(script, limit, mode == "real")
        if found == "unsat" and mode != "small":
            return PROVED
        if isinstance(found, str) or mode == "real":
            return Answer("unknown")
        values = ((variable, found.get(encoder.name(variable), 0)) for variable in unknowns)
        return Answer("refuted", {variable: x for variable, x in values if x is not None})
