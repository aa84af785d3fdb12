"""The rule for a declaration: its body, from the parameters' types to the signature's claims."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pyforte.arithmetic.facts import Facts
from pyforte.calculus import types
from pyforte.calculus.index import Formula, conjuncts, substitute_formula, variables
from pyforte.calculus.terms import Function, Span, Term, bound_by, subterms
from pyforte.calculus.types import Moved, Type, instantiate
from pyforte.diagnostics import Diagnostic
from pyforte.typecheck import messages, rules, subtyping
from pyforte.typecheck.context import Checker, Ctx, Doubt, LocalType, Typed
from pyforte.typecheck.derivation import Derivation, Fit
from pyforte.typecheck.messages import on_conditions, on_terms
from pyforte.typecheck.messages.display import Display
from pyforte.typecheck.messages.on_conditions import Failure
from pyforte.typecheck.subtyping import Choice, Goal, Pair


class _End(NamedTuple):
    """The result, or what a `&mut` parameter is left with, and the type claimed for it."""

    name: str | None
    actual: Type
    claimed: Type
    span: Span | None
    items: tuple[Span | None, ...] = ()

    def place(self, pair: Pair) -> Span | None:
        return (self.items[pair.path[0]] if pair.path and self.items else None) or self.span


def _ends(checker: Checker, body: Typed) -> list[_End]:
    function = checker.function
    ends = [
        _End(None, body.type, function.signature.result, body.span or function.span, body.items)
    ]
    for param in function.signature.borrowed:
        ends.append(_End(param.name, body.context.locals[param.name].type, param.out, ends[0].span))
    return ends


def _shape_faults(checker: Checker, body: Typed) -> Iterator[Diagnostic]:
    for end in _ends(checker, body):
        if (pair := subtyping.mismatch(end.actual, end.claimed)) is None:
            continue
        if end.name is not None and isinstance(pair.actual, Moved):
            yield on_terms.not_returned(end.name, body.context.locals[end.name], end.span)
        else:
            yield on_terms.wrong_type(pair, messages.end_role(end.name, pair.path), end.place(pair))


def choose_at_exit(checker: Checker, body: Typed) -> Choice:
    signature = checker.function.signature
    fitting = [(end.actual, end.claimed) for end in _ends(checker, body)]
    return subtyping.choose(
        checker, body.context.facts, signature.chosen, fitting, signature.ensures
    )


def _claims(
    checker: Checker, body: Typed, choice: Choice
) -> Iterator[tuple[Goal, _End, Formula | None]]:
    """Each goal at the exit, with the end that it speaks of, and its `ensures` if it is one."""
    signature, ends = checker.function.signature, _ends(checker, body)
    for end in ends:
        if subtyping.determined(end.claimed, signature.chosen, choice):
            for goal in subtyping.subtype(end.actual, instantiate(end.claimed, choice.values)):
                yield goal, end, None
    yield from ((g, ends[0], None) for g in subtyping.wholeness(signature.chosen, choice.values))
    for claim in signature.ensures:
        if subtyping.determined(claim, signature.chosen, choice):
            end, pair = _subject(ends, claim, checker)
            yield Goal(substitute_formula(claim, choice.values), pair), end, claim


def _subject(ends: Sequence[_End], claim: Formula, checker: Checker) -> tuple[_End, Pair | None]:
    """The part of an end that gives the claim a variable. A sensitive one comes first."""
    inside = set(variables(claim)).intersection(checker.function.signature.chosen)
    found = [
        (end, pair)
        for end in ends
        for pair in subtyping.pairs(end.actual, end.claimed)
        if not inside.isdisjoint(types.mentioned(pair.wanted))
    ]
    found.sort(key=lambda item: not isinstance(item[1].wanted, types.Sensitive))
    return found[0] if found else (ends[0], None)


def _claim_faults(checker: Checker, body: Typed) -> Iterator[Diagnostic]:
    choice, facts = choose_at_exit(checker, body), body.context.facts
    blamed = set()
    for goal, end, claim in _claims(checker, body, choice):
        if subtyping.settled(goal.formula):
            continue
        if (answer := checker.decide(facts, goal.formula)).status == "proved":
            continue
        checker.fall_short(facts, goal.formula, answer, curable=claim is not None)
        for part in conjuncts(claim) if claim is not None else ():
            narrow = substitute_formula(part, choice.values)
            if (verdict := checker.decide(facts, narrow)).status != "proved":
                end, pair = _subject(_ends(checker, body), part, checker)
                goal, claim, answer = Goal(narrow, pair), part, verdict
                break
        if (key := (end.name, goal.pair and goal.pair.path)) not in blamed:
            blamed.add(key)
            failure = Failure(goal, answer, Display(checker, body.context))
            span = end.place(goal.pair) if goal.pair else end.span
            path = goal.pair.path if goal.pair else ()
            fault = on_conditions.unkept_claim(
                messages.end_role(end.name, path), claim, failure, span
            )
            if fault.code == "sensitivity":
                names = [None, *(param.name for param in checker.function.signature.borrowed)]
                checker.doubts[fault] = Doubt((names.index(end.name), *path), facts.formulas)
            yield fault


def _faults(checker: Checker, body: Typed) -> list[Diagnostic]:
    return list(_shape_faults(checker, body)) or list(_claim_faults(checker, body))


def _arms(body: Typed) -> Iterator[Typed]:
    """The innermost branches that the value may come from."""
    for arm in body.arms:
        yield from _arms(arm) if arm.arms else (arm,)


def _exit_faults(checker: Checker, body: Typed) -> list[Diagnostic]:
    """Where the value comes from an `if`, blame the branches that are at fault by themselves."""
    faults = _faults(checker, body)
    if not faults or _hides_parameter(checker.function):
        return faults
    inner = {(f.code, f.span, f.message): f for arm in _arms(body) for f in _faults(checker, arm)}
    return list(inner.values()) or faults


def _hides_parameter(function: Function) -> bool:
    """A branch's context would then show a `let` in place of the `&mut` parameter."""
    borrowed = {param.name for param in function.signature.borrowed}
    return any(not borrowed.isdisjoint(bound_by(node)) for node in subterms(function.body))


def check_exit(checker: Checker, body: Typed) -> Fit:
    choice, chosen = choose_at_exit(checker, body), checker.function.signature.chosen
    goals = [g for g, _, _ in _claims(checker, body, choice) if not subtyping.settled(g.formula)]
    answers = (checker.decide(body.context.facts, goal.formula) for goal in goals)
    if any(_shape_faults(checker, body)) or any(answer.status != "proved" for answer in answers):
        for fault in _exit_faults(checker, body):
            checker.report(fault)
    values = [choice.values[variable] for variable in chosen if variable in choice.values]
    return subtyping.fit(values, body.context.facts, goals, body.span)


def check_function(checker: Checker, body: Term) -> tuple[Derivation, Typed]:
    """With how the body ends. The derivation proves nothing if the checker has diagnostics."""
    function, signature = checker.function, checker.function.signature
    start = Ctx({}, Facts()).assume(signature.requires, signature.given)
    params = {
        param.name: LocalType(param.type, function.span, "mixed") for param in signature.params
    }
    typed = rules.check_term(checker, checker.update(start, params), body)
    return Derivation(checker.take_steps(0), check_exit(checker, typed)), typed
