"""The search for two neighbouring inputs that break a claimed bound."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from pyforte.arithmetic.normal_forms import clause, formula_of, inequalities
from pyforte.arithmetic.points import edges
from pyforte.arithmetic.solver import Solver
from pyforte.calculus.index import (
    Number,
    Var,
    evaluate,
    holds,
    index,
    substitute_formula,
    variables,
)
from pyforte.calculus.interpreter import Operation, Stuck
from pyforte.calculus.metrics import Root
from pyforte.calculus.terms import Function, Program
from pyforte.calculus.types import Sensitive, coordinates
from pyforte.diagnostics import Witness
from pyforte.typecheck.context import Doubt
from pyforte.typecheck.counterexamples.neighbours import divides_by_zero
from pyforte.typecheck.counterexamples.shrinking import shrink
from pyforte.typecheck.counterexamples.trials import Inputs, Runner, Trial, attempts
from pyforte.typecheck.counterexamples.values import Position

_ATTEMPTS = 600
_FURTHER = 100  # attempts after a witness, for the function's other claims
_SEARCH_WORK, _SHRINK_WORK = 60_000, 10_000
_BRIEF = 40, 2_000  # attempts and work, where the claim may yet be proved
_LARGEST = 1 << 512  # a greater distance is of no use to a reader


def _square(distance: Number | Root) -> Number:
    return distance.square if isinstance(distance, Root) else distance * distance


class _Search:
    def __init__(self, runner: Runner) -> None:
        self.runner, self.function, self.solver = runner, runner.function, Solver()

    def ceiling(
        self, variable: Var, valuation: Mapping[Var, Number], below: Number
    ) -> Number | None:
        """A bound under `below` that the `ensures` imply, as `v.a + v.b <= 1` does for `v.a`."""
        signature = self.function.signature
        values = {v: index(value) for v, value in valuation.items()}
        facts = [substitute_formula(fact, values) for fact in signature.ensures]
        zeros = dict.fromkeys(signature.chosen, 0)
        sides = (formula_of([part]) for fact in facts for part in inequalities(clause(fact)))
        roots = {root for side in sides for root in edges(variable, side, zeros)}
        for root in sorted(root for root in roots if root < below):
            if self.solver.decide(facts, variable <= root).status == "proved":
                return root
        return None

    def allowed(self, type_: Sensitive, trial: Trial, observed: Number) -> Number | None:
        """How far the signature lets the part move, if it bounds that."""
        valuation = trial.final_valuation(self.function)
        moving = [
            (s, d) for s, d in zip(coordinates(type_.env), trial.distances, strict=False) if d
        ]
        if all(valuation.keys() >= set(variables(s)) for s, _ in moving):
            if any(divides_by_zero(s, valuation) for s, _ in moving):
                return None
            return sum(evaluate(s, valuation) * d for s, d in moving)
        match moving:
            case [(Var() as variable, 1)]:
                return self.ceiling(variable, valuation, observed)
        return None

    def broken(self, inputs: Inputs) -> dict[Position, Witness]:
        """A witness for each part that ends further apart than the signature allows."""
        try:
            trial = self.runner.run(inputs)
        except (Stuck, TypeError, ValueError, AttributeError):
            return {}  # a callee that was rejected for its base types may hand a primitive anything
        if trial is None:
            return {}
        found = {}
        for path, type_, left, right in trial.ends(self.function):
            shape = (isinstance(left, list), isinstance(left, tuple))
            if not isinstance(type_, Sensitive) or shape != (type_.kind.vector, type_.kind.table):
                continue
            observed = type_.kind.distance(left, right)
            if observed is None or observed > _LARGEST:
                continue
            if (claimed := self.allowed(type_, trial, observed)) is not None and claimed < observed:
                found[path] = Witness(trial.public, trial.left, trial.right, claimed, observed)
        return found

    def plainest(
        self, inputs: Inputs, witness: Witness, path: Position, claim: Doubt | None
    ) -> Witness:
        """Plainer data must break the claim by as much, so that it still shows the true bound."""
        limit = self.runner.work + _SHRINK_WORK

        def keeps(new: Inputs, public: bool) -> bool:
            nonlocal witness
            if self.runner.work > limit or (claim and not _reaches(claim, new)):
                return False
            self.runner.work += 1
            plainer = self.broken(new).get(path)
            if plainer is None or plainer.claimed < 0:
                return False
            if not public and _square(plainer.observed) < _square(witness.observed):
                return False
            witness = plainer
            return True

        shrink(self.function.signature, inputs, keeps)
        return witness


def _reaches(claim: Doubt, inputs: Inputs) -> bool:
    """Whether the run may take the branch at fault, as far as the arguments alone tell."""
    known = (fact for fact in claim.facts if inputs.valuation.keys() >= set(variables(fact)))
    return all(holds(fact, inputs.valuation) for fact in known)


def find_witnesses(
    program: Program,
    function: Function,
    library: Mapping[str, Operation],
    claims: Sequence[Doubt],
    hints: Sequence[Mapping[Var, Number]],
    brief: bool,
) -> dict[Doubt | None, Witness]:
    """Two runs against each claim for which the search finds any. `hints` are counter-models.

    With no `claims`, it looks for one pair of runs that breaks any bound of the signature.
    """
    search = _Search(runner := Runner(program, function, library))
    wanted: Sequence[Doubt | None] = claims or [None]
    found: dict[Doubt | None, Witness] = {}
    trivial: dict[Doubt | None, Witness] = {}  # any two runs break a negative bound
    last, work = _BRIEF if brief else (_ATTEMPTS, _SEARCH_WORK)
    for number, inputs in enumerate(attempts(program, function, _ATTEMPTS, hints)):
        if number > last or runner.work > work or len(found) == len(wanted):
            break
        for path, witness in search.broken(inputs).items():
            fitting = [c for c in wanted if c is None or (c.path == path and _reaches(c, inputs))]
            if not fitting or (claim := fitting[0]) in found:
                continue
            if witness.claimed >= 0:
                found[claim] = search.plainest(inputs, witness, path, claim)
                last = number + _FURTHER
            elif not brief:
                trivial.setdefault(claim, witness)
    return trivial | found
