"""What the checker says of one function."""

from __future__ import annotations

from dataclasses import dataclass

from pyforte.calculus.terms import Function, Span
from pyforte.diagnostics import Diagnostic, Status
from pyforte.typecheck.derivation import Derivation


@dataclass(frozen=True, slots=True)
class Binding:
    """The type that a local gets at `span`, written as a signature would write it."""

    span: Span | None
    name: str
    type: str


@dataclass(frozen=True, slots=True)
class Invariant:
    """What holds before each test of the loop at `span`, such as `acc.a <= 100 * i`."""

    span: Span | None
    facts: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Explanation:
    """Bindings and invariants, each in the order of evaluation."""

    bindings: tuple[Binding, ...] = ()
    invariants: tuple[Invariant, ...] = ()


@dataclass(frozen=True, slots=True)
class Verdict:
    """Only an accepted function with a body has a `derivation`."""

    function: Function
    status: Status
    diagnostics: tuple[Diagnostic, ...] = ()
    derivation: Derivation | None = None
    explanation: Explanation | None = None
