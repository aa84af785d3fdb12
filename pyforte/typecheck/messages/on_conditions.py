"""Side conditions that were not proved."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from pyforte.arithmetic.solver import Answer
from pyforte.calculus import types
from pyforte.calculus.hazards import Hazard
from pyforte.calculus.index import Formula, evaluate, variables
from pyforte.calculus.notation import show_formula, show_type
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.spans import Span
from pyforte.calculus.terms import While
from pyforte.calculus.types import Param, Sensitive, coordinates, inputs_of, leaves_like
from pyforte.diagnostics import Code, Diagnostic, Label, Witness
from pyforte.typecheck.context import Checker
from pyforte.typecheck.messages import advice, argument_role, how_to_release, label, rust_name
from pyforte.typecheck.messages.advice import Called
from pyforte.typecheck.messages.display import Display
from pyforte.typecheck.subtyping import Goal

_UNPROVED = "cannot prove the claimed bound on "
_UNDECIDED = "the solver reached its limit, so this may well hold"
_SIMPLIFY = "simplify the claim, or split the function so that each part claims less"
_SINCE = ", since "
_LOWER = "claim the derived bound, or lower the sensitivity, as by a tighter clamp"
_SHOWN_VALUES = 8


class Failure(NamedTuple):
    """A goal that was not proved, and the means to print it."""

    goal: Goal
    answer: Answer
    display: Display

    def report(
        self,
        code: Code,
        message: str,
        span: Span | None,
        notes: Iterable[str],
        step: str,
        labels: tuple[Label, ...] = (),
    ) -> Diagnostic:
        fault = Diagnostic(code, message, span, tuple(notes), step, labels=labels)
        if (helper := self.display.vague_helper(self.goal.formula)) is not None:
            return replace(
                fault,
                message=f"{message}{_SINCE}`{helper.name}` needs a spec",
                help=f"give `{helper.name}` a `#[spec]` that says what it returns",
                labels=labels + label(helper.span, "too little could be inferred of this"),
                topic="needs-spec",
            )
        if self.answer.status == "unknown":
            return replace(fault, notes=(*fault.notes, _UNDECIDED), help=_SIMPLIFY, undecided=True)
        return replace(fault, notes=(*fault.notes, *self.example()))

    def spec_of(self, called: Called) -> tuple[Label, ...]:
        if called.primitive:
            return ()
        scope, name = self.display.checker.scope, called.name
        if name in scope.inferred:
            return label(scope.functions[name].span, "its signature is inferred from this function")
        return label(scope.specs.get(name), "required by this spec")

    def example(self) -> list[str]:
        """Values at which the arithmetic fails. They show nothing of any run."""
        model = self.answer.model
        inside = [v for v in dict.fromkeys(variables(self.goal.formula)) if v in model]
        values = [f"{self.display.index(v)} = {model[v]}" for v in inside[:_SHOWN_VALUES]]
        return [f"nothing known rules out {', '.join(values)}"] if values else []


def _sides(failure: Failure, wanted: str) -> list[str]:
    if (pair := failure.goal.pair) is None:
        return [f"needs: {failure.display.formula(failure.goal.formula)}"]
    claimed, derived = failure.display.type(pair.wanted), failure.display.bound(pair.actual)
    return [f"{wanted}: {claimed}", f"derived: {derived}"]


def unfit_argument(
    code: Code, called: Called, param: Param, failure: Failure, span: Span | None
) -> Diagnostic:
    callee, source = called.name, failure.goal.source
    role = argument_role(callee, param)
    message = f"cannot prove that {role} has the index that it needs"
    step = "pass a value with that index, or let the callee's signature take any"
    if failure.display.vague_helper(failure.goal.formula):
        message = f"cannot bound {role}"
    elif source is not None:
        name = failure.display.sources[source]
        message = f"cannot prove that {role} is within its bound for source `{name}`"
        step = "lower the value's sensitivity, or let the callee's signature allow more"
        if code == "leak" and isinstance(param.type, Sensitive):
            message = f"`{callee}` adds no noise, but source `{name}` may move this value"
            step = how_to_release(param.type.kind)
        elif code == "calibration":
            message = f"`{callee}` does not protect source `{name}`, which may move this value"
            step = "release each source's part by itself, and combine the public results"
    labels = failure.spec_of(called)
    return failure.report(code, message, span, _sides(failure, "allowed"), step, labels)


def _uncovered(called: Called, requirement: Formula, failure: Failure) -> tuple[str, str]:
    """The message and the next step, where a budget or a scale is too small."""
    display, goal = failure.display, failure.goal.formula
    if any(isinstance(param.type, Sensitive) for param in called.signature.params):
        step = advice.enough(called, requirement, display) or advice.requirement(goal, display)
        return (
            f"cannot prove that the noise of `{called.name}` covers the value's sensitivity",
            step or "raise the scale or the budget, or clamp the value more tightly",
        )
    step = advice.requirement(goal, display) or advice.deficit(goal, display)
    return (
        f"cannot prove that the token covers what `{called.name}` takes from it",
        step or "take less, or require a larger budget in the signature",
    )


def _fractional_budget(checker: Checker, use: Span | None) -> Diagnostic | None:
    """The fault of `Budget[0.5]` shows at a call, and lies in the spec."""
    function = checker.function
    tokens = leaves_like(types.Token, inputs_of(function.signature))
    for leaf in (token for token in tokens if not any(variables(token.value))):
        if (size := evaluate(leaf.value, {})) % 1:
            return Diagnostic(
                "calibration",
                f"a budget is a whole number of millionths, not {float(size):g}",
                checker.scope.specs.get(function.name) or function.span,
                help=f"write `{rust_name(leaf)}[{ceil(size * MICRO):_}]`",
                labels=label(use, "it is used here"),
            )
    return None


def unmet(
    code: Code, called: Called, requirement: Formula | None, failure: Failure, span: Span | None
) -> Diagnostic:
    callee, display, goal = called.name, failure.display, failure.goal.formula
    here = display.formula(goal)
    if requirement is None and (slip := _fractional_budget(display.checker, span)):
        return slip
    if requirement is None:
        message = f"cannot prove that a call of `{callee}` gets an integer where it needs one"
        return failure.report(code, message, span, [f"needs: {here}"], "pass a whole number")
    inside = [v for v in called.signature.given if v in variables(requirement)]
    shown = ((v.name, display.index(called.values[v])) for v in inside)
    given = ", ".join(f"{name} = {value}" for name, value in shown if name != value)
    notes = [f"needs: {show_formula(requirement)}", *[f"here: {given}"] * bool(given)]
    if code == "calibration":
        message, step = _uncovered(called, requirement, failure)
        notes += advice.units(called)
    elif any(variables(goal)):
        message = f"cannot prove `{here}`, which `{callee}` requires"
        own = advice.requirement(goal, display)
        step = f"{own or 'pass values that meet it'}, or test it with an `if` before the call"
    else:
        message = f"this call breaks `{show_formula(requirement)}`, which `{callee}` requires"
        step = "pass values that meet it"
    return failure.report(code, message, span, notes, step, failure.spec_of(called))


_PANICS = {
    "overflow": (
        "overflow",
        "widen or clamp its operands, or write `saturating_add`, `_sub` or `_mul`",
    ),
    "zero divisor": ("divide by zero", "test the divisor, as in `if d > 0 { n / d } else { 0 }`"),
    "crossed bounds": ("clamp with `lo` above `hi`", "write `x.min(hi).max(lo)`"),
}


def may_panic(hazard: Hazard, answer: Answer, span: Span | None) -> Diagnostic:
    what, step = _PANICS[hazard.cause]
    note = "a panic in a closure would show that some private row caused it"
    message, undecided = f"this may {what} for some row", answer.status == "unknown"
    return Diagnostic("closure", message, hazard.span or span, (note,), step, undecided)


def unkept_claim(
    role: str, claim: Formula | None, failure: Failure, span: Span | None
) -> Diagnostic:
    display, pair = failure.display, failure.goal.pair
    labels = label(display.checker.scope.specs.get(display.checker.function.name), "claimed here")

    def unproved_bound(notes: Sequence[str], step: str) -> Diagnostic:
        return failure.report("sensitivity", _UNPROVED + role, span, notes, step, labels)

    def broken_promise(message: str, notes: Sequence[str], step: str) -> Diagnostic:
        fault = failure.report("type", message, span, notes, step, labels)
        return replace(fault, topic=fault.topic or "promise")

    if pair is None:
        text = display.formula(failure.goal.formula) if claim is None else show_formula(claim)
        step = advice.requirement(failure.goal.formula, display) or "weaken the `ensures`"
        return broken_promise(f"cannot prove `{text}` of {role}", (), step)
    claimed = display.type(pair.wanted) if claim is None else show_formula(claim)
    if claim is None and isinstance(pair.wanted, Sensitive):
        claimed = show_type(pair.wanted, display.sources)
    notes = [f"claimed: {claimed}", f"derived: {display.bound(pair.actual)}"]
    if isinstance(pair.actual, Sensitive) and (
        claim is not None or failure.goal.source is not None
    ):
        looping = "bound the number of rounds and what each adds, or write the loop's invariant"
        endless = any(map(display.unbounded, coordinates(pair.actual.env)))
        return unproved_bound(notes, looping if endless else _LOWER)
    step = "claim the derived index, or change the body to match the claim"
    if isinstance(pair.actual, types.Transformation):
        above = isinstance(pair.wanted, types.Transformation) and display.facts.proves(
            pair.actual.value <= pair.wanted.value
        )
        if claim is not None or not above:
            return unproved_bound(notes, step)
    return broken_promise(f"cannot prove the claimed type of {role}", notes, step)


def witnessed(fault: Diagnostic, witness: Witness) -> Diagnostic:
    """Only two real runs make a claim false. The solver's values are then of no more use."""
    fault, sure = replace(fault, witness=witness, undecided=False), not fault.undecided
    if not fault.message.startswith(_UNPROVED):
        return fault
    role = fault.message.removeprefix(_UNPROVED).partition(_SINCE)[0]
    step = fault.help if sure else _LOWER
    return replace(
        fault, message=f"the claimed bound on {role} is false", notes=fault.notes[:2], help=step
    )


def broken_join(failure: Failure, span: Span | None) -> Diagnostic:
    message = "cannot join the two branches of this `if`"
    step = "move the branches into functions with signatures"
    return failure.report("type", message, span, _sides(failure, "joined"), step)


def bad_mention(name: str, span: Span | None) -> Diagnostic:
    message = f"the invariant mentions `{name}`, which has no such index here"
    step = "name a parameter, a public local, or a sensitive local's coordinate such as `acc.a`"
    return Diagnostic("type", message, span, help=step)


def broken_invariant(loop: While, failure: Failure, *, entry: bool) -> Diagnostic:
    hint = loop.hint
    when = "holds before the loop" if entry else "is kept by each round"
    sensitive = hint is not None and any(m.source is not None for m in hint.mentions)
    notes = [f"claimed: {show_formula(hint.formula)}"] if hint else []
    notes.append(f"needs: {failure.display.formula(failure.goal.formula)}")
    return failure.report(
        "sensitivity" if sensitive else "precondition",
        f"cannot prove that the invariant {when}",
        (hint.span if hint else None) or loop.span,
        notes,
        "correct the invariant, or remove it and let the checker infer one",
    )
