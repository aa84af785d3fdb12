"""Signatures for the functions that have no spec.

Inference starts from the weakest signature. It adds the preconditions that the body needs and the
promises that it keeps, and the result is checked as if it had been written.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import islice

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.logic import both
from pyforte.arithmetic.normal_forms import clause, formula_of
from pyforte.arithmetic.solver import Solver
from pyforte.calculus import terms, types
from pyforte.calculus.index import TRUE, ZERO, Formula, Index, Var, conjuncts, substitute_formula
from pyforte.calculus.terms import Function, subterms
from pyforte.calculus.types import Sensitive, Signature, leaves, specialise, types_of
from pyforte.typecheck import subtyping
from pyforte.typecheck.attempts import Attempt, attempt, best_attempt
from pyforte.typecheck.context import Effort, Globals
from pyforte.typecheck.inference.preconditions import is_given, precondition
from pyforte.typecheck.inference.promises import promises

_PASSES = 4  # each may need the preconditions of the one before
_LONGEST = 500  # terms of a public function whose results are worth following


def _requiring(signature: Signature, added: Formula) -> Signature:
    """A source that may not move an argument gets a 0 in its type, in place of a precondition."""
    parts = list(conjuncts(added))
    zeros: dict[Var, Index] = {
        v: ZERO for v in signature.given if not v.whole and (v <= 0) in parts
    }
    signature = specialise(signature, zeros)
    requires = list(signature.requires)
    for part in parts:
        part = formula_of(clause(substitute_formula(part, zeros)))
        if not Facts().assume(requires).proves(part):
            requires.append(part)
    return replace(signature, requires=tuple(f for f in requires if not subtyping.settled(f)))


def _needed(draft: Attempt) -> Signature:
    """The draft's signature, with a precondition for each shortfall that one can mend."""
    signature = wider = draft.checker.function.signature
    added = TRUE
    for facts, goal, _, curable in draft.checker.findings.shortfalls:
        if curable and (new := precondition(wider, draft.checker.horizon, facts, goal)) is not None:
            wider, added = replace(wider, requires=(*wider.requires, new)), both(added, new)
    return _requiring(signature, added) if added != TRUE else signature


def _draft(
    scope: Globals, function: Function, wanted: bool, demanding: bool
) -> tuple[Attempt, Signature]:
    """A check that goes on past each shortfall, and the signature that would mend them.

    A larger invariant may mend them too, and is sought first unless the function is already
    `demanding`, or what fails has nothing to do with any loop.
    """
    draft = best_attempt(scope, function, gathering=True, informative=wanted, most=Effort.QUICK)
    signature, checker = _needed(draft), draft.checker
    demanding |= signature.given != function.signature.given  # a source is ruled out
    demanding |= any(is_given(s.goal, checker.horizon) for s in checker.findings.shortfalls)
    if (
        checker.guessed
        and draft.diagnostics
        and not (demanding and signature != function.signature)
    ):
        draft = best_attempt(scope, function, gathering=True, informative=wanted)
        signature = _needed(draft)
    return draft, signature


def _infer(scope: Globals, function: Function, wanted: bool) -> tuple[Attempt, frozenset[Var]]:
    """The check of the inferred signature, and its vague variables."""
    for done in range(_PASSES):
        draft, signature = _draft(scope, function, wanted, demanding=done > 0)
        if signature == function.signature:
            break
        function = replace(function, signature=signature)
    # A function at fault has had its thorough search, which is not made again unless it helped.
    most = max(draft.checker.effort, Effort.QUICK) if draft.diagnostics else Effort.THOROUGH
    modest = best_attempt(scope, function, most=most) if draft.diagnostics else draft
    if wanted and draft.end is not None and draft.checker.function is function:
        found = promises(draft.checker, draft.end)
        if (
            most > draft.checker.effort
            and draft.checker.guessed
            and not all(v.whole for v in found.vague)
        ):
            longer = attempt(scope, function, Effort.THOROUGH, Solver(), gathering=True)
            found = promises(longer.checker, longer.end) if longer.end else found
        if found.signature == function.signature:
            return modest, found.vague
        bold = best_attempt(scope, replace(function, signature=found.signature), most=most)
        if len(bold.diagnostics) <= len(modest.diagnostics):
            return bold, found.vague
    return modest, frozenset(function.signature.chosen)


def _callees_first(calls: Mapping[str, Collection[str]]) -> list[str]:
    """The functions that are not recursive, each after those that it calls."""
    while True:
        graph = {name: [callee for callee in calls[name] if callee in calls] for name in calls}
        try:
            return list(TopologicalSorter(graph).static_order())
        except CycleError as error:
            calls = {name: graph[name] for name in graph if name not in error.args[1]}


def _is_private(signature: Signature) -> bool:
    return any(isinstance(leaf, Sensitive | types.Token) for leaf in leaves(types_of(signature)))


def infer_all(
    scope: Globals, unspecified: Sequence[Function], eager: bool
) -> tuple[Globals, dict[str, Attempt]]:
    """The scope with the inferred signatures, and the check of each."""
    functions = dict(scope.functions)
    inferred = {f.name: frozenset(f.signature.chosen) for f in unspecified}
    scope = scope._replace(functions=functions, inferred=inferred)
    called = terms.callers(functions.values() if unspecified else ())
    attempts = {}
    for name in _callees_first({f.name: terms.callees(f) for f in unspecified}):
        function = functions[name]
        short = next(islice(subterms(function.body), _LONGEST, None), None) is None
        wanted = _is_private(function.signature) or (short and (eager or name in called))
        attempts[name], inferred[name] = _infer(scope._replace(explain=False), function, wanted)
        functions[name] = attempts[name].checker.function
    return scope, attempts
