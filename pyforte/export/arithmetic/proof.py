"""Certificates, and their text in Lean. Steps cite claims, and the printer finds the positions."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from pyforte.calculus.index import Formula, Index, Var
from pyforte.export.arithmetic.claims import Claim, Claims, Either, Law
from pyforte.export.index_text import formula_term, index_term, list_term, nat_term


@dataclass(frozen=True, slots=True, eq=False)
class Combination:
    """A constructor of `Arith.Combination`. `reasons` are the `whole` facts that it relies on."""

    rule: Literal["fact", "number", "square", "add", "mul", "times", "divide", "round"]
    arguments: tuple[Combination | Claim | Index | int, ...]
    reasons: Claims = ()

    def cites(self) -> frozenset[Claim]:
        found: set[Claim] = set()
        seen, pending = {self}, [self]
        while pending:
            step = pending.pop()
            found.update(step.reasons)
            for argument in step.arguments:
                if isinstance(argument, Claim):
                    found.add(argument)
                elif isinstance(argument, Combination) and argument not in seen:
                    seen.add(argument)
                    pending.append(argument)
        return frozenset(found)


@dataclass(frozen=True, slots=True)
class Case:
    """A refutation that may cite some further claims."""

    added: Claims
    refutation: Refutation

    @property
    def needless(self) -> bool:
        return self.refutation.needs.isdisjoint(self.added)


_Argument: TypeAlias = Combination | Claim | Index | Formula | Law


@dataclass(frozen=True, slots=True, eq=False)
class Refutation:
    """A constructor of `Arith.Refutation`, with the claims that must be in scope for it."""

    rule: Literal["absurd", "cases", "cut", "law", "differs"]
    arguments: tuple[_Argument, ...]
    cases: tuple[Case, ...]
    needs: frozenset[Claim]


def absurd(combination: Combination) -> Refutation:
    return Refutation("absurd", (combination,), (), combination.cites())


def _step(
    rule: Literal["cases", "cut", "law", "differs"],
    arguments: tuple[_Argument, ...],
    cases: tuple[Case, ...],
    reasons: Claims = (),
) -> Refutation:
    """A case that cites nothing new stands for the whole step."""
    for case in cases:
        if case.needless:
            return case.refutation
    needs = frozenset(reasons).union(*(c.refutation.needs.difference(c.added) for c in cases))
    return Refutation(rule, arguments, cases, needs)


def split(on: Either | Formula, first: Case, second: Case) -> Refutation:
    """The two sides of a disjunction, or a formula and its negation."""
    if isinstance(on, Either):
        return _step("cases", (on,), (first, second), (on,))
    return _step("cut", (on,), (first, second))


def cite(law: Law, rest: Refutation) -> Refutation:
    return _step("law", (law,), (Case(law.claims, rest),), law.reasons)


def differs(claim: Claim, whole: Index, reasons: Claims, rest: Case) -> Refutation:
    return _step("differs", (claim, whole), (rest,), (claim, *reasons))


@dataclass(frozen=True, slots=True, eq=False)
class Proof:
    """`start` holds the claims of the negated goal, then those of the facts at `uses`."""

    uses: tuple[int, ...]
    start: Case


def _term(node: Refutation | _Argument | int, scope: Claims, numbers: Mapping[Var, int]) -> str:
    if isinstance(node, Combination | Refutation):
        parts = [_term(argument, scope, numbers) for argument in node.arguments]
        if isinstance(node, Refutation):
            parts += (_term(c.refutation, c.added + scope, numbers) for c in node.cases)
        return f"(Arith.{type(node).__name__}.{node.rule} {' '.join(parts)})"
    if isinstance(node, Law):
        operands = (index_term(x, numbers) for atom in node.about for x in (atom.left, atom.right))
        rule = "define" if len(node.about) == 1 else "congr"
        return f"(Arith.Law.{rule} Fn.{node.about[0].operator} {' '.join(operands)})"
    if isinstance(node, Index):
        return index_term(node, numbers)
    if isinstance(node, Formula):
        return formula_term(node, numbers)
    return nat_term(node if isinstance(node, int) else scope.index(node))


def proof_term(proof: Proof, numbers: Mapping[Var, int]) -> str:
    """A term of type `Arith.Proof`, fit to be an argument."""
    refutation = _term(proof.start.refutation, proof.start.added, numbers)
    return f"(Arith.Proof.mk {list_term(map(nat_term, proof.uses))} {refutation})"
