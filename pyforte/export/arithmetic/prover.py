"""From a side condition to a certificate: which claims to search, and with how much effort."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from pyforte.calculus.index import Apply, Formula
from pyforte.calculus.polynomial import Atom
from pyforte.export.arithmetic import smt
from pyforte.export.arithmetic.chains import refute_chain
from pyforte.export.arithmetic.claims import (
    Claim,
    Claims,
    Either,
    Integral,
    Law,
    Wholes,
    assume,
    assume_fact,
    congruence,
    definition,
    same_operands,
)
from pyforte.export.arithmetic.proof import Case, Proof, Refutation, cite
from pyforte.export.arithmetic.search import Search, State

_QUICK_STEPS = 40
_STEPS = (120, 400, 400)  # by effort
_LAST_STEPS = 5000
_CONGRUENT = 5  # with more divisions of one kind, no two are compared


def _connected(goal: Claims, claims: Sequence[Claim]) -> list[Claim]:
    """The claims that share an atom with the goal, directly or through others. Nearest first."""
    users: dict[Atom, list[Claim]] = defaultdict(list)
    for claim in claims:
        for atom in claim.atoms:
            users[atom].append(claim)
    order = [*goal]
    reached = dict.fromkeys(claim for claim in claims if not claim.atoms)
    for claim in order:
        for other in (other for atom in claim.atoms for other in users.pop(atom, ())):
            if other not in reached:
                reached[other] = None
                order.append(other)
    return list(reached)


class _Problem:
    def __init__(self, goal: Claims, facts: Sequence[Claim]) -> None:
        self.goal, self.wholes = goal, Wholes(facts)
        self.facts = [c for c in facts if not (isinstance(c, Integral) and c.declared is not None)]
        self.laws: dict[tuple[Apply, ...], Law | None] = {}

    def meanings(self, facts: Sequence[Claim], congruent: bool = False) -> list[Claim]:
        """The laws of the operations in the goal and in the facts.

        Two divisions are compared if their operands are plainly equal, or if `congruent`.
        """
        found = dict.fromkeys(atom for claim in (*self.goal, *facts) for atom in claim.atoms)
        applied = [atom for atom in found if isinstance(atom, Apply)]
        pairs: list[tuple[Apply, Apply]] = []
        for operator in ("div", "quot"):
            alike = [atom for atom in applied if atom.operator == operator]
            pairs += combinations(alike, 2) if len(alike) <= _CONGRUENT else ()
        if pairs and not congruent:
            state = State().with_claims([*self.goal, *facts], self.wholes)
            pairs = [
                (x, y)
                for x, y in pairs
                if all(state.implies(claim, self.wholes) for claim in assume(same_operands(x, y)))
            ]
        laws = [self.law((atom,)) for atom in applied] + [self.law(pair) for pair in pairs]
        return [claim for law in laws if law for claim in law.claims]

    def law(self, about: tuple[Apply, ...]) -> Law | None:
        if about not in self.laws:
            single = len(about) == 1
            self.laws[about] = definition(about[0], self.wholes) if single else congruence(*about)
        return self.laws[about]

    def search(self, facts: Sequence[Claim], steps: int, effort: int = 0) -> Refutation | None:
        others = [*self.meanings(facts, congruent=effort > 0), *facts]
        claims = dict.fromkeys([*self.goal, *_connected(self.goal, others), *others])
        return Search(self.wholes, steps, effort).refute(list(claims))

    def attempts(self) -> Iterator[Refutation | None]:
        """Cheap attempts first. Those that leave disjunctions out give the shortest proofs."""
        near = _connected(self.goal, self.facts)
        simple = [claim for claim in near if not isinstance(claim, Either)]
        yield self.search(simple, _QUICK_STEPS)
        if len(simple) < len(near):
            yield self.search(near, _QUICK_STEPS)
        # The other facts matter only if they contradict one another, as in a dead branch.
        for facts in (near, self.facts) if len(near) < len(self.facts) else (near,):
            core = smt.core([*self.goal, *self.meanings(facts, congruent=True)], facts, self.wholes)
            if isinstance(core, list):
                yield from self.thorough(core)
            if core != "sat" and core != facts:
                yield from self.thorough(facts)

    def thorough(self, facts: Sequence[Claim]) -> Iterator[Refutation | None]:
        yield self.search(facts, _STEPS[0])
        others = [*self.meanings(facts), *facts]
        branching = sum(isinstance(claim, Either) for claim in others) > 3
        if branching:
            yield refute_chain(self.goal, others, self.wholes)
        for effort in (1, 2):
            yield self.search(facts, _STEPS[effort], effort)
        if branching:
            yield self.search(facts, _LAST_STEPS)


def find_proof(facts: Sequence[Formula], goal: Formula) -> Proof | None:
    """A certificate that the facts imply the goal, or None. It is the same on every run.

    A variable counts as an integer only if `Whole` of it is among the facts.
    """
    groups = [assume_fact(fact) for fact in facts]
    problem = _Problem(assume(goal, False), list(dict.fromkeys(c for g in groups for c in g)))
    refutation = next(filter(None, problem.attempts()), None)
    if refutation is None:
        return None
    for law in filter(None, problem.laws.values()):
        refutation = cite(law, refutation)
    missing, uses, scope = set(refutation.needs), [], problem.goal
    for position, claims in enumerate(groups):
        if not missing.isdisjoint(claims):
            missing.difference_update(claims)
            uses.append(position)
            scope += claims
    return Proof(tuple(uses), Case(scope, refutation))
