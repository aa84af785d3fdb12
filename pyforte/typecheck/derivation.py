"""What the type checker hands on: the choices that it made, and what it asked of arithmetic.

A derivation holds no verdict and no computed type. Lean recomputes those from the program.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from pyforte.calculus.index import Formula, Index, Var
from pyforte.calculus.terms import Span
from pyforte.calculus.types import Coordinates, EnvVar, Type


class Condition(NamedTuple):
    """A side condition: the facts in scope, oldest first, imply the goal."""

    facts: tuple[Formula, ...]
    goal: Formula
    span: Span | None


class Fit(NamedTuple):
    """Values for a scheme's variables, under which the current types fit it."""

    values: tuple[Index, ...]
    conditions: tuple[Condition, ...]


class Family(NamedTuple):
    """A loop's invariant, or the join of two branches.

    For some `variables` that meet `facts`, the listed locals have the listed types. Every other
    local has the type that it had before the loop, or after the branch's guard.
    """

    variables: tuple[Var, ...]
    facts: tuple[Formula, ...]
    locals: tuple[tuple[str, Type], ...]
    result: Type


class CallStep(NamedTuple):
    """A call. `opened` are the new variables that stand for the signature's chosen ones."""

    fit: Fit
    envs: Mapping[EnvVar, Coordinates]
    opened: tuple[Var, ...]


class BranchStep(NamedTuple):
    guard: Steps
    yes: Steps
    no: Steps
    join: Family
    yes_fit: Fit
    no_fit: Fit


class LoopStep(NamedTuple):
    invariant: Family
    entry_fit: Fit
    guard: Steps
    body: Steps
    body_fit: Fit


Step: TypeAlias = CallStep | BranchStep | LoopStep
Steps: TypeAlias = tuple[Step, ...]
"""One step for each call, `if` and `while`, in the order of evaluation. No other term needs one."""


class Derivation(NamedTuple):
    """`exit_fit` gives the signature's chosen variables, at the end of the body."""

    steps: Steps
    exit_fit: Fit
