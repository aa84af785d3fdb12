"""A derivation as the list of steps that `lean/Forte/Checker/Symbolic.lean` reads."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from pyforte.calculus.index import ZERO, Index, Var
from pyforte.calculus.notation import show_formula, show_type
from pyforte.calculus.terms import Borrow, Call, Function, If, Prim, Term, While, children
from pyforte.calculus.types import UNIT, Coordinates, Moved, Type, env_variables
from pyforte.export.certificate.statement import legend
from pyforte.export.certificate.subject import Subject
from pyforte.export.certificate.text import comment
from pyforte.export.certificate.why import why_term
from pyforte.export.lean.index_text import Shorthand, index_term, indices_term, list_term, nat_term
from pyforte.export.lean.scheme_text import facts_text, shape_text
from pyforte.export.lean.term_text import local_numbers
from pyforte.primitives import PRIMITIVES
from pyforte.typecheck.derivation import (
    BranchStep,
    CallStep,
    Condition,
    Derivation,
    Family,
    Fit,
    LoopStep,
    Steps,
)

_INDENT = "  "
_SHORT_CALL = 4  # values


@dataclass(frozen=True)
class Derived:
    """Each step as commented Lean text, and the conditions for which no proof was found."""

    steps: tuple[str, ...]
    open: tuple[Condition, ...]
    used: Mapping[str, str]  # the short names in the steps


def derive(subject: Subject, function: Function, derivation: Derivation) -> Derived:
    assert function.body is not None
    writer = _Writer(subject, local_numbers(function))
    scope = writer.steps(
        function.body, derivation.steps, _enter(Shorthand({}, {}), function.signature.given)
    )
    writer.fit("The result fits the signature.", derivation.exit_fit, scope)
    return Derived(tuple(writer.written), tuple(writer.open), scope.used)


def _enter(scope: Shorthand, variables: tuple[Var, ...]) -> Shorthand:
    """Lean numbers variables in the order in which they come into scope."""
    if not variables:
        return scope
    size = next(reversed(list(scope.values())), -1) + 1
    return Shorthand(scope | {v: size + n for n, v in enumerate(variables)}, scope.used)


def _sites(term: Term) -> Iterator[Prim | Call | If | While]:
    """The terms that take a step, in the order of evaluation. An `if` or a loop holds its own."""
    pending: list[tuple[Term | Borrow, bool]] = [(term, False)]
    while pending:
        node, arguments_done = pending.pop()
        if isinstance(node, If | While) or (arguments_done and isinstance(node, Prim | Call)):
            yield node
            continue
        if isinstance(node, Prim | Call):
            pending.append((node, True))
        pending.extend((child, False) for child in reversed(children(node)))


def _at(term: Term) -> str:
    return f"Line {term.span.line}: " if term.span else ""


def _env(coordinates: Coordinates, scope: Shorthand) -> str:
    """Without the zeros at its end, which go without saying."""
    used = max((n + 1 for n, coordinate in enumerate(coordinates) if coordinate != ZERO), default=0)
    return indices_term(coordinates[:used], scope)


def _short_call(envs: Sequence[str], values: Sequence[Index], scope: Shorthand) -> str:
    """A call with nothing to prove, as in `call1_2 [n1] x0 x1`. Lean reads lists slowly."""
    name = f"call{len(envs)}_{len(values)}"
    lists = [f"s{n}" for n in range(len(envs))], [f"a{n}" for n in range(len(values))]
    binders = "".join(f"fun {each} => " for names in lists for each in names)
    scope.used[name] = f"{binders}Checker.Step.call {' '.join(map(list_term, lists))} []"
    return " ".join([name, *envs, *(index_term(value, scope) for value in values)])


def _new(variables: tuple[Var, ...], scope: Shorthand) -> str:
    return legend("New variables", {scope[v]: v.name for v in variables}, _INDENT)


@dataclass
class _Writer:
    subject: Subject
    locals: Mapping[str, int]
    written: list[str] = field(default_factory=list)
    open: list[Condition] = field(default_factory=list)

    def steps(self, term: Term, steps: Steps, scope: Shorthand) -> Shorthand:
        """Write the steps of a term, and return the variables that are in scope after it."""
        for site, step in zip(_sites(term), steps, strict=True):
            match site, step:
                case (Prim() | Call()) as call, CallStep() as called:
                    scope = self.call(call, called, scope)
                case If() as branch, BranchStep() as branched:
                    scope = self.branch(branch, branched, scope)
                case While() as loop, LoopStep() as looped:
                    scope = self.loop(loop, looped, scope)
                case _:
                    raise ValueError("the derivation does not follow the function's body")
        return scope

    def call(self, call: Prim | Call, step: CallStep, scope: Shorthand) -> Shorthand:
        callee = (PRIMITIVES if isinstance(call, Prim) else self.subject.functions)[call.name]
        envs = [_env(step.envs[e], scope) for e in env_variables(callee.signature)]
        after = _enter(scope, step.opened)
        about = comment(f"{_at(call)}{call.name}", _INDENT) + _new(step.opened, after)
        if step.fit.conditions or len(step.fit.values) > _SHORT_CALL:
            self.write(about, f"Checker.Step.call {list_term(envs)}", step.fit, scope)
        else:
            self.written.append(f"{about}{_INDENT}{_short_call(envs, step.fit.values, scope)}")
        return after

    def branch(self, term: If, step: BranchStep, scope: Shorthand) -> Shorthand:
        scope = self.steps(term.guard, step.guard, scope)
        joined = self.family(f"{_at(term)}after the `if`,", step.join, step.join.result, scope)
        yes = self.steps(term.yes, step.yes, scope)
        self.fit(f"{_at(term)}the first branch reaches the join.", step.yes_fit, yes)
        no = self.steps(term.no, step.no, scope)
        self.fit(f"{_at(term)}the second branch reaches the join.", step.no_fit, no)
        return joined

    def loop(self, term: While, step: LoopStep, scope: Shorthand) -> Shorthand:
        inside = self.family(f"{_at(term)}the loop's invariant is", step.invariant, Moved(), scope)
        self.fit(f"{_at(term)}the invariant holds on entry.", step.entry_fit, scope)
        tested = self.steps(term.guard, step.guard, inside)
        end = self.steps(term.body, step.body, tested)
        self.fit(f"{_at(term)}the body keeps the invariant.", step.body_fit, end)
        return tested

    def family(self, title: str, family: Family, result: Type, scope: Shorthand) -> Shorthand:
        scope = _enter(scope, family.variables)
        sources = self.subject.program.sources
        words = [
            *(f"{name}: {show_type(type_, sources)}" for name, type_ in family.locals),
            *([] if result in (UNIT, Moved()) else [f"its value: {show_type(result, sources)}"]),
            *map(show_formula, family.facts),
        ]
        types = (f"({nat_term(self.locals[x])}, {shape_text(t, scope)})" for x, t in family.locals)
        self.written.append(
            comment("\n  ".join([title, *(words or ["that no type changes"])]), _INDENT)
            + _new(family.variables, scope)
            + f"\n{_INDENT * 2}".join(
                [
                    f"{_INDENT}Checker.Step.family {nat_term(len(family.variables))}",
                    facts_text(family.variables, family.facts, scope),
                    list_term(types),
                    shape_text(result, scope),
                ]
            )
        )
        return scope

    def fit(self, title: str, fit: Fit, scope: Shorthand) -> None:
        self.write(comment(title, _INDENT), "Checker.Step.fit", fit, scope)

    def write(self, about: str, head: str, fit: Fit, scope: Shorthand) -> None:
        proofs, indent = [], _INDENT * 2
        for condition in fit.conditions:
            proof = why_term(condition.facts[::-1], condition.goal, scope)
            if proof is None:
                self.open.append(condition)
            else:
                words = comment(show_formula(condition.goal), indent)
                proofs.append(f"\n{words}{indent}{proof}")
        values = indices_term(fit.values, scope)
        self.written.append(f"{about}{_INDENT}{head} {values} [{','.join(proofs)}]")
