"""The search for two neighbouring inputs that break a claimed bound."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from pyforte.calculus.index import Number, Var, variables
from pyforte.calculus.interpreter import Operation
from pyforte.calculus.relatedness import allowance
from pyforte.calculus.terms import Function, Program
from pyforte.calculus.types import Sensitive, coordinates
from pyforte.diagnostics import Witness
from pyforte.typecheck.trials import trials

_ATTEMPTS = 600


def find_witness(
    program: Program,
    function: Function,
    library: Mapping[str, Operation],
    hints: Sequence[Mapping[Var, Number]] = (),
) -> Witness | None:
    """Two runs that end further apart than the signature allows. `hints` are counter-models."""
    for trial in trials(program, function, library, _ATTEMPTS, hints):
        valuation = trial.final_valuation(function)
        for type_, left, right in trial.ends(function):
            if not isinstance(type_, Sensitive) or isinstance(left, list) != type_.kind.vector:
                continue
            # A coordinate that the signature leaves open bounds nothing if its source moves.
            pairs = list(zip(coordinates(type_.env), trial.distances, strict=False))
            if any(d and not valuation.keys() >= set(variables(s)) for s, d in pairs):
                continue
            moving = Sensitive(type_.kind, tuple(s for s, d in pairs if d))
            claimed = allowance(moving, [d for _, d in pairs if d], valuation)
            observed = type_.kind.distance(left, right)
            if observed is not None and observed > claimed:
                return Witness(trial.public, trial.left, trial.right, claimed, observed)
    return None
