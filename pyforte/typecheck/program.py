"""Checking a whole program: each function by itself, against the others' signatures."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from types import MappingProxyType
from typing import Any

from pyforte.calculus.frozen import frozen
from pyforte.calculus.interpreter import Operation
from pyforte.calculus.spans import Span
from pyforte.calculus.terms import Function, Program
from pyforte.diagnostics import Diagnostic, Status
from pyforte.primitives import PRIMITIVES
from pyforte.typecheck import signatures, vacuity
from pyforte.typecheck.attempts import Attempt, best_attempt
from pyforte.typecheck.context import Globals
from pyforte.typecheck.inference import specs
from pyforte.typecheck.messages import on_signatures
from pyforte.typecheck.messages.display import explanation
from pyforte.typecheck.verdict import Explanation, Verdict

_NOTHING: Mapping[str, Any] = MappingProxyType({})
_STACK = 4000  # Python's usual limit is too low for the deepest nesting that the reader allows
_UNREADABLE = ("unsupported", "host", "closure")  # the reader could not give such a body a meaning


@contextmanager
def deep_stack(frames: int) -> Iterator[None]:
    """Raise Python's limit on recursion for a while."""
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(max(usual, frames))
    try:
        yield
    finally:
        sys.setrecursionlimit(usual)


def _merged(known: Sequence[Diagnostic], found: Sequence[Diagnostic]) -> tuple[Diagnostic, ...]:
    """The reader may have seen the same fault already, on that line or where it begins."""

    def line(fault: Diagnostic) -> int:
        return fault.span.line if fault.span else 0

    def repeats(fault: Diagnostic, other: Diagnostic) -> bool:
        return fault.code == other.code and (fault.code != "leak" or line(fault) == line(other))

    new = (fault for fault in found if not any(repeats(fault, other) for other in known))
    return tuple(sorted((*known, *new), key=line))


def _status(diagnostics: Sequence[Diagnostic]) -> Status:
    if not diagnostics:
        return "accepted"
    return "unknown" if all(fault.undecided for fault in diagnostics) else "rejected"


@frozen
class _Judge:
    program: Program
    problems: Mapping[str, Sequence[Diagnostic]]
    ill_formed: Sequence[list[Diagnostic]]  # for each function
    scope: Globals
    witnesses: bool

    def readable(self, function: Function) -> bool:
        known = self.problems.get(function.name, ())
        return function.body is not None and not any(d.code in _UNREADABLE for d in known)

    def attempt(self, scope: Globals, function: Function) -> Attempt:
        return best_attempt(scope, function, witnesses=self.witnesses, informative=scope.explain)

    def verdict(
        self, function: Function, found: Sequence[Diagnostic], tried: Attempt | None
    ) -> Verdict:
        story, warnings = Explanation() if self.scope.explain else None, list[str]()
        if not found:
            warnings += vacuity.warnings(function, self.program.sources)
            found = signatures.check_external(function) if function.body is None else ()
        if tried is not None:
            found, story = tried.diagnostics, story and explanation(tried.checker)
            warnings += tried.checker.findings.warnings
        placed = [fault if fault.span else replace(fault, span=function.span) for fault in found]
        diagnostics = _merged(self.problems.get(function.name, ()), placed)
        proof = tried.derivation if tried and not diagnostics else None
        said = tuple(dict.fromkeys(warnings))
        return Verdict(function, _status(diagnostics), diagnostics, proof, story, said)

    def verdicts(self, unspecified: Collection[str], eager: bool) -> Iterator[Verdict]:
        usable = (f for f in self.scope.functions.values() if f.name not in self.scope.ill_formed)
        open_ = [f for f in usable if f.name in unspecified and self.readable(f)]
        scope, tried = specs.infer_all(self.scope, open_, eager)
        for declared, faults in zip(self.program.functions, self.ill_formed, strict=True):
            function = declared if faults else scope.functions[declared.name]
            done = tried.get(function.name)
            if function is not declared:  # nothing that inference makes is trusted
                faults = signatures.check_signature(function, len(scope.sources))
            if not faults and self.readable(function) and (not done or scope.explain):
                done = self.attempt(scope, function)
            verdict = self.verdict(function, faults, None if faults else done)
            yield replace(verdict, inferred=function.signature != declared.signature)


@deep_stack(_STACK)
def check_program(
    program: Program,
    *,
    problems: Mapping[str, Sequence[Diagnostic]] = _NOTHING,
    library: Mapping[str, Operation] = PRIMITIVES,
    explain: bool = False,
    witnesses: bool = True,
    spec_spans: Mapping[str, Span] = _NOTHING,
    unspecified: Collection[str] = (),
    eager: bool = False,
) -> tuple[Verdict, ...]:
    """One verdict for each function, in order. `problems` are faults that a reader has found.

    The signatures of the `unspecified` functions are inferred, and their verdicts hold those. What
    a function of public values returns is left unsaid if nothing calls it, unless `eager`.
    """
    counts = Counter(function.name for function in program.functions)
    faults = [
        [on_signatures.defined_twice(function)]
        if counts[function.name] > 1
        else signatures.check_signature(function, len(program.sources))
        for function in program.functions
    ]
    functions = {function.name: function for function in program.functions}
    ill_formed = frozenset(
        f.name for f, found in zip(program.functions, faults, strict=True) if found
    )
    scope = Globals(library, functions, ill_formed, program.sources, explain, spec_spans, {})
    judge = _Judge(program, problems, faults, scope, witnesses)
    verdicts = list(judge.verdicts(unspecified, eager))
    if any(v.inferred for v in verdicts) and _spoiled(judge, verdicts):
        verdicts = list(judge.verdicts((), eager))
    return vacuity.with_callers_warned(verdicts)


def _spoiled(judge: _Judge, verdicts: Sequence[Verdict]) -> bool:
    """Whether all is accepted without inference, and not with it. Exact results can be large."""
    failed = [verdict for verdict in verdicts if verdict.diagnostics]
    if not failed or judge.problems or any(judge.ill_formed):
        return False
    if any(v.function.body is None or any(d.witness for d in v.diagnostics) for v in failed):
        return False
    names = dict.fromkeys(verdict.function.name for verdict in (*failed, *verdicts))
    bodies = (f for name in names if (f := judge.scope.functions[name]).body is not None)
    return not any(best_attempt(judge.scope, function).diagnostics for function in bodies)
