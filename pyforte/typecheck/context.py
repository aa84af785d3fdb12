"""The immutable context that the rules pass along, and the record of one function's check."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Literal, NamedTuple

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.solver import PROVED, Answer, Solver
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Formula, Index, Number, Var, Whole, variables
from pyforte.calculus.interpreter import Operation
from pyforte.calculus.terms import Function, Span
from pyforte.calculus.types import Moved, Type, leaves
from pyforte.diagnostics import Diagnostic
from pyforte.typecheck.derivation import Family, Step, Steps


@frozen
class Faulty(Moved):
    """The type of what follows from a fault already reported. It fits every type in silence."""


FAULTY = Faulty()


def is_faulty(type_: Type) -> bool:
    return Faulty in map(type, leaves(type_))


def is_lost(type_: Type) -> bool:
    return Moved in map(type, leaves(type_))


Loss = Literal["move", "borrow", "loop", "mixed"]
"""Why a local may be `Moved`: a read, a shared borrow, an earlier round, or two unlike types."""


class LocalType(NamedTuple):
    """A local's type, and the place that last changed it."""

    type: Type
    span: Span | None = None
    loss: Loss = "move"


class Ctx(NamedTuple):
    """The innermost local of each name, and the facts in scope."""

    locals: Mapping[str, LocalType]
    facts: Facts

    def bind(self, changes: Mapping[str, LocalType]) -> Ctx:
        return Ctx({**self.locals, **changes}, self.facts) if changes else self

    def restore(self, outer: Mapping[str, LocalType | None]) -> Ctx:
        """Leave a scope: each name gets back what it shadowed, if anything."""
        if not outer:
            return self
        merged = {**self.locals, **outer}
        return Ctx({n: local for n, local in merged.items() if local is not None}, self.facts)

    def assume(self, formulas: Iterable[Formula], new: Iterable[Var] = ()) -> Ctx:
        """Bring variables into scope, with facts. Lean adds the same facts in the same order."""
        wholeness = (Whole(variable) for variable in new if variable.whole)
        return Ctx(self.locals, self.facts.assume((*wholeness, *formulas)))


class Typed(NamedTuple):
    """The right side of the judgment `Γ ⊢ e : τ ⊣ Γ'`, with where the value comes from."""

    type: Type
    context: Ctx
    span: Span | None
    items: tuple[Span | None, ...] = ()  # the places of a written tuple's parts
    arms: tuple[Typed, ...] = ()  # the two sides of an `if`


class Globals(NamedTuple):
    """What every function of a program may refer to."""

    library: Mapping[str, Operation]
    functions: Mapping[str, Function]
    ill_formed: frozenset[str]
    sources: tuple[str, ...]
    explain: bool
    specs: Mapping[str, Span]  # where each written spec stands
    # For each function with no spec, the chosen variables of which inference could say too little.
    inferred: Mapping[str, frozenset[Var]]


class Effort(IntEnum):
    """How much an attempt learns at joins and in loops."""

    BARE = 0  # nothing but signs, which is enough where nothing is claimed
    QUICK = 1
    THOROUGH = 2  # it guesses more invariants, and with Z3


class Insufficient(Exception):
    """A bare attempt has met a fault, which a fuller one will report or mend."""


class Shortfall(NamedTuple):
    """A goal that the facts were not shown to imply. A precondition may mend it, if `curable`."""

    facts: Facts
    goal: Formula
    model: Mapping[Var, Number]
    curable: bool


class Doubt(NamedTuple):
    """An unproved bound of the function's own signature, and the facts where it fails."""

    path: tuple[int, ...]  # 0 for the result or n for the nth `&mut`, then the place within tuples
    facts: tuple[Formula, ...]


@dataclass(eq=False, repr=False, slots=True)
class Findings:
    """What one pass over some terms has found."""

    diagnostics: list[Diagnostic] = field(default_factory=list)
    shortfalls: list[Shortfall] = field(default_factory=list)
    bindings: list[tuple[str, LocalType, Facts]] = field(default_factory=list)
    invariants: list[tuple[Span | None, Family]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def extend(self, other: Findings) -> None:
        self.diagnostics += other.diagnostics
        self.shortfalls += other.shortfalls
        self.bindings += other.bindings
        self.invariants += other.invariants
        self.warnings += other.warnings


@dataclass(eq=False, repr=False, slots=True)
class Checker:
    """One attempt at one function."""

    scope: Globals
    function: Function
    solver: Solver
    horizon: int  # the serial of the first variable that is not the signature's
    effort: Effort = Effort.QUICK
    gathering: bool = False  # for inference: go on after a shortfall as if there were none
    exploring: bool = False  # in a trial round of a loop, which proves and reports nothing
    findings: Findings = field(default_factory=Findings)
    steps: list[Step] = field(default_factory=list)
    doubts: dict[Diagnostic, Doubt] = field(default_factory=dict)
    created: int = 0
    counts: dict[Var, str] = field(default_factory=dict)  # the name of each loop's count of rounds
    guessed: bool = False  # whether an invariant was inferred, which more effort might improve
    opened: dict[Var, str | None] = field(
        default_factory=dict
    )  # by calls; with the callee if vague

    @property
    def thorough(self) -> bool:
        return self.effort == Effort.THOROUGH

    @property
    def bare(self) -> bool:
        return self.effort == Effort.BARE

    @property
    def next_serial(self) -> int:
        return self.horizon + self.created

    def fresh(self, name: str, whole: bool = True) -> Var:
        self.created += 1
        return Var(name, whole, self.next_serial - 1)

    def derive(self, variable: Var, *values: Index) -> None:
        """A variable that stands for a vague helper's result is as vague."""
        helpers = (self.opened.get(old) for value in values for old in variables(value))
        if helper := next(filter(None, helpers), None):
            self.opened[variable] = helper

    def report(self, diagnostic: Diagnostic) -> None:
        if self.bare and not self.exploring:
            raise Insufficient
        self.findings.diagnostics.append(diagnostic)

    def fall_short(self, facts: Facts, goal: Formula, answer: Answer, curable: bool) -> None:
        if self.bare:
            raise Insufficient
        self.findings.shortfalls.append(Shortfall(facts, goal, answer.model, curable))

    def decide(self, facts: Facts, goal: Formula) -> Answer:
        # The quick prover is slow to fail among the many facts that a thorough search adopts.
        if self.thorough and self.solver.glance(facts.formulas, goal).status == "proved":
            return PROVED
        if facts.proves(goal):
            return PROVED
        return Answer("unknown") if self.bare else self.solver.decide(facts.formulas, goal)

    def update(self, context: Ctx, changes: Mapping[str, LocalType]) -> Ctx:
        """Bind locals, and note their types for the explanation."""
        if self.scope.explain:
            self.findings.bindings += ((*change, context.facts) for change in changes.items())
        return context.bind(changes)

    def take_steps(self, start: int) -> Steps:
        """Remove and return the steps from `start` on, which belong inside another step."""
        taken = tuple(self.steps[start:])
        del self.steps[start:]
        return taken

    @contextmanager
    def aside(self, *, exploring: bool = False) -> Iterator[Findings]:
        """Keep findings and steps apart, so that the caller may drop them."""
        saved = self.findings, self.steps, self.exploring
        self.findings, self.steps, self.exploring = Findings(), [], self.exploring or exploring
        try:
            yield self.findings
        finally:
            self.findings, self.steps, self.exploring = saved
