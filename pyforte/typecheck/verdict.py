"""What the checker says of one function."""

from __future__ import annotations

from typing import NamedTuple

from pyforte.calculus.frozen import frozen
from pyforte.calculus.terms import Function, Span
from pyforte.diagnostics import Diagnostic, Status
from pyforte.typecheck.derivation import Derivation


class LetType(NamedTuple):
    """The type that a local gets at `span`, written as a signature would write it."""

    span: Span | None
    name: str
    type: str


class Invariant(NamedTuple):
    """What holds before each test of the loop at `span`, such as `acc.a <= 100 * i`."""

    span: Span | None
    facts: tuple[str, ...]


class Explanation(NamedTuple):
    """Bindings and invariants, each in the order of evaluation."""

    bindings: tuple[LetType, ...] = ()
    invariants: tuple[Invariant, ...] = ()


@frozen
class Verdict:
    """Only an accepted function with a body has a `derivation`.

    `warnings` say why its signature promises less than it seems to.
    """

    function: Function
    status: Status
    diagnostics: tuple[Diagnostic, ...] = ()
    derivation: Derivation | None = None
    explanation: Explanation | None = None
    warnings: tuple[str, ...] = ()
    reason: str | None = None  # why it was skipped
    inferred: bool = False  # whether `function` has a signature that inference gave it
