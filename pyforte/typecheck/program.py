"""Checking a whole program: each function by itself, against the others' signatures."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from types import MappingProxyType

from pyforte.calculus.interpreter import Operation
from pyforte.calculus.polynomial import TooLarge
from pyforte.calculus.terms import Function, Program, Term
from pyforte.diagnostics import Diagnostic, Status
from pyforte.primitives import PRIMITIVES
from pyforte.typecheck import functions, messages, pruning, signatures
from pyforte.typecheck.context import Checker, Findings, Scope
from pyforte.typecheck.derivation import Derivation, LoopStep
from pyforte.typecheck.display import explanation
from pyforte.typecheck.solver import Solver
from pyforte.typecheck.verdict import Explanation, Verdict

_NO_PROBLEMS: Mapping[str, Sequence[Diagnostic]] = MappingProxyType({})
_STACK = 4000


@contextmanager
def _deep_stack() -> Iterator[None]:
    """Python's usual limit is too low for the deepest nesting that the reader allows."""
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(max(usual, _STACK))
    try:
        yield
    finally:
        sys.setrecursionlimit(usual)


def _attempt(checker: Checker, body: Term) -> Derivation | None:
    try:
        return functions.check_function(checker, body)
    except RecursionError:
        checker.report(messages.too_deep(checker.function))
    except TooLarge:
        checker.report(messages.too_large(checker.function.span))
    return None


def _pruned(checker: Checker, derivation: Derivation | None) -> Derivation | None:
    if derivation is None or checker.findings.diagnostics:
        return None
    derivation = pruning.prune(derivation, checker.solver)
    loops = (step for step in pruning.walk(derivation.steps) if isinstance(step, LoopStep))
    smaller = {loop.invariant.variables: loop.invariant for loop in loops}
    shown = checker.findings.invariants
    shown[:] = [(span, smaller[family.variables]) for span, family in shown]
    return derivation


def _best_attempt(
    scope: Scope, function: Function, body: Term
) -> tuple[Checker, Derivation | None]:
    """Try with small invariants first. Larger ones are slower to find, to read and to certify."""
    declared = (*function.signature.given, *function.signature.chosen)
    horizon = 1 + max([0, *(variable.serial for variable in declared)])
    quick = Checker(scope, function, Solver(), horizon)
    derivation = _attempt(quick, body)
    if quick.guessed and quick.findings.models:
        thorough = Checker(scope, function, quick.solver, horizon, thorough=True)
        better = _attempt(thorough, body)
        if len(thorough.findings.diagnostics) < len(quick.findings.diagnostics):
            return thorough, _pruned(thorough, better)
    return quick, derivation


def _with_witness(
    program: Program, function: Function, scope: Scope, findings: Findings
) -> list[Diagnostic]:
    """A witness breaks the function's own claim, so it goes with the last such diagnostic."""
    diagnostics = list(findings.diagnostics)
    places = [n for n, diagnostic in enumerate(diagnostics) if diagnostic.code == "sensitivity"]
    if not places:
        return diagnostics
    from pyforte.typecheck.witness import find_witness

    models = [model for model in findings.models if model]
    if (witness := find_witness(program, function, scope.library, models)) is not None:
        place = next((n for n in places if messages.is_claim(diagnostics[n])), places[0])
        diagnostics[place] = messages.witnessed(diagnostics[place], witness)
    return diagnostics


def _merged(known: Sequence[Diagnostic], found: Sequence[Diagnostic]) -> tuple[Diagnostic, ...]:
    """The reader may have seen the same fault already, on that line or where it begins."""
    seen = {fault.code for fault in known}
    new = (fault for fault in found if fault.code not in seen)
    return tuple(sorted((*known, *new), key=lambda fault: fault.span.line if fault.span else 0))


def _status(diagnostics: Sequence[Diagnostic]) -> Status:
    if not diagnostics:
        return "accepted"
    return "unknown" if all(fault.undecided for fault in diagnostics) else "rejected"


@_deep_stack()
def check_program(
    program: Program,
    *,
    problems: Mapping[str, Sequence[Diagnostic]] = _NO_PROBLEMS,
    library: Mapping[str, Operation] = PRIMITIVES,
    explain: bool = False,
    witnesses: bool = True,
) -> tuple[Verdict, ...]:
    """One verdict for each function, in order. `problems` are faults that a reader has found."""
    counts = Counter(function.name for function in program.functions)
    faults = [
        [messages.defined_twice(function)]
        if counts[function.name] > 1
        else signatures.check_signature(function, len(program.sources))
        for function in program.functions
    ]
    checked = list(zip(program.functions, faults, strict=True))
    ill_formed = frozenset(function.name for function, found in checked if found)
    scope = Scope(library, {f.name: f for f, _ in checked}, ill_formed, program.sources, explain)

    def judge(function: Function, found: list[Diagnostic]) -> Verdict:
        derivation, story = None, Explanation() if explain else None
        if function.body is None:
            found = found + signatures.check_external(function)
        elif not found:
            checker, derivation = _best_attempt(scope, function, function.body)
            found = checker.findings.diagnostics
            if witnesses:
                found = _with_witness(program, function, scope, checker.findings)
            story = explanation(checker) if explain else None
        placed = [fault if fault.span else replace(fault, span=function.span) for fault in found]
        diagnostics = _merged(problems.get(function.name, ()), placed)
        proof = None if diagnostics else derivation
        return Verdict(function, _status(diagnostics), diagnostics, proof, story)

    return tuple(judge(function, found) for function, found in checked)
