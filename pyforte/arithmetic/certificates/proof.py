"""Certificates, whose steps cite conjuncts."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from pyforte.arithmetic.certificates.scope import Law
from pyforte.arithmetic.normal_forms import Conjunct, Conjuncts, Either, assume
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Formula, Index
from pyforte.graphs import reachable


@dataclass(frozen=True, slots=True, eq=False)
class Combination:
    """A constructor of `Arith.Combination`. `reasons` are the `whole` facts that it relies on."""

    rule: Literal["fact", "number", "square", "add", "mul", "times", "divide", "round"]
    arguments: tuple[Combination | Conjunct | Index | int, ...]
    reasons: Conjuncts = ()

    def cites(self) -> frozenset[Conjunct]:
        steps = reachable([self], lambda s: (a for a in s.arguments if isinstance(a, Combination)))
        cited = (part for step in steps for part in (*step.reasons, *step.arguments))
        return frozenset(part for part in cited if isinstance(part, Conjunct))


@frozen
class Case:
    """A refutation that may cite some further conjuncts."""

    added: Conjuncts
    refutation: Refutation

    @property
    def needless(self) -> bool:
        return self.refutation.needs.isdisjoint(self.added)


Operand: TypeAlias = Combination | Conjunct | Index | Formula | Law


@dataclass(frozen=True, slots=True, eq=False)
class Refutation:
    """A constructor of `Arith.Refutation`, with the conjuncts that must be in scope for it."""

    rule: Literal["absurd", "cases", "cut", "law", "differs"]
    arguments: tuple[Operand, ...]
    cases: tuple[Case, ...]
    needs: frozenset[Conjunct]


def absurd(combination: Combination) -> Refutation:
    return Refutation("absurd", (combination,), (), combination.cites())


def _step(
    rule: Literal["cases", "cut", "law", "differs"],
    arguments: tuple[Operand, ...],
    cases: tuple[Case, ...],
    reasons: Conjuncts = (),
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


def with_lemmas(refutation: Refutation, lemmas: Mapping[Formula, Refutation]) -> Refutation:
    """Each lemma comes with a refutation of its negation, which may cite the earlier lemmas."""
    for lemma, proof in reversed(list(lemmas.items())):
        refutation = split(
            lemma, Case(assume(lemma), refutation), Case(assume(lemma, False), proof)
        )
    return refutation


def cite(law: Law, rest: Refutation) -> Refutation:
    return _step("law", (law,), (Case(law.conjuncts, rest),), law.reasons)


def differs(conjunct: Conjunct, whole: Index, reasons: Conjuncts, rest: Case) -> Refutation:
    return _step("differs", (conjunct, whole), (rest,), (conjunct, *reasons))


@dataclass(frozen=True, slots=True, eq=False)
class Proof:
    """`start` holds the conjuncts of the negated goal, then those of the facts at `uses`."""

    uses: tuple[int, ...]
    start: Case
