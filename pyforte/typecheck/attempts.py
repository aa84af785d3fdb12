"""One function, checked with more and more effort. Small invariants are quicker to certify too."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyforte.arithmetic.polynomial import TooLarge
from pyforte.arithmetic.solver import Solver
from pyforte.calculus.terms import Function, If, Program, While, subterms
from pyforte.diagnostics import Diagnostic
from pyforte.typecheck import functions
from pyforte.typecheck.context import Checker, Doubt, Effort, Globals, Insufficient, Typed
from pyforte.typecheck.derivation import Derivation, LoopStep
from pyforte.typecheck.inference import pruning
from pyforte.typecheck.messages import on_conditions, on_signatures


class Attempt(NamedTuple):
    """`derivation` and `end` are None if the check was cut short."""

    checker: Checker
    derivation: Derivation | None
    end: Typed | None
    diagnostics: Sequence[Diagnostic]


def attempt(
    scope: Globals, function: Function, effort: Effort, solver: Solver, gathering: bool = False
) -> Attempt:
    assert function.body is not None
    declared = (*function.signature.given, *function.signature.chosen)
    horizon = 1 + max([0, *(variable.serial for variable in declared)])
    checker = Checker(scope, function, solver, horizon, effort, gathering)
    faults = checker.findings.diagnostics
    try:
        return Attempt(checker, *functions.check_function(checker, function.body), faults)
    except RecursionError:
        faults.append(on_signatures.too_deep(function))
    except (TooLarge, Insufficient):
        faults.append(on_signatures.too_large(function.span))
    return Attempt(checker, None, None, faults)


def _pruned(tried: Attempt) -> Attempt:
    if tried.derivation is None or tried.diagnostics:
        return tried
    derivation = pruning.prune(tried.derivation, tried.checker.solver)
    loops = (step for step in pruning.walk(derivation.steps) if isinstance(step, LoopStep))
    smaller = {loop.invariant.variables: loop.invariant for loop in loops}
    shown = tried.checker.findings.invariants
    shown[:] = [(span, smaller[family.variables]) for span, family in shown]
    return tried._replace(derivation=derivation)


def _witnessed(tried: Attempt, brief: bool = False) -> Attempt:
    """A witness goes with the claim that it breaks. If only a call is at fault, it goes there."""
    checker, scope = tried.checker, tried.checker.scope
    faults = [fault for fault in tried.diagnostics if fault.code == "sensitivity"]
    if not faults:
        return tried
    from pyforte.typecheck.counterexamples.witness import find_witnesses

    owners: dict[Doubt | None, Diagnostic] = {
        checker.doubts[fault]: fault for fault in faults if fault in checker.doubts
    }
    program = Program(tuple(scope.functions.values()), scope.sources)
    models = [shortfall.model for shortfall in checker.findings.shortfalls if shortfall.model]
    doubts = list(filter(None, owners))
    found = find_witnesses(program, checker.function, scope.library, doubts, models, brief)
    shown = {owners.get(doubt, faults[0]): witness for doubt, witness in found.items()}
    changed = [on_conditions.witnessed(d, shown[d]) if d in shown else d for d in tried.diagnostics]
    return tried._replace(diagnostics=changed)


def best_attempt(
    scope: Globals,
    function: Function,
    *,
    witnesses: bool = False,
    gathering: bool = False,
    informative: bool = False,
    most: Effort = Effort.THOROUGH,
) -> Attempt:
    """If `informative`, the bare attempt is a last resort, since it learns nothing to show."""
    solver, nodes = Solver(), subterms(function.body)

    def tried(effort: Effort) -> Attempt:
        return attempt(scope, function, effort, solver, gathering)

    bare = tried(Effort.BARE) if any(isinstance(node, If | While) for node in nodes) else None
    if bare and not bare.diagnostics and not informative:
        return bare
    quick = tried(Effort.QUICK)
    if bare and not bare.diagnostics and quick.diagnostics:
        return bare
    if most == Effort.THOROUGH and quick.checker.guessed and quick.checker.findings.shortfalls:
        found = _witnessed(quick, brief=True) if witnesses else quick
        if all(fault.witness for fault in found.diagnostics):  # which no invariant can mend
            return found
        if len((thorough := tried(Effort.THOROUGH)).diagnostics) < len(found.diagnostics):
            quick = _pruned(thorough)
    return _witnessed(quick) if witnesses else quick
