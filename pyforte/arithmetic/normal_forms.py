"""Negation normal form: polynomials of known sign, joined by and and or.

`assume` mirrors `Arith.assume` in Lean, and `clause` tightens its result for the checker's provers.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, lru_cache, reduce
from itertools import chain
from math import gcd
from typing import TypeAlias

from pyforte.arithmetic.logic import both, either, plain
from pyforte.arithmetic.polynomial import (
    Atom,
    Polynomial,
    WholeTest,
    atoms,
    degree,
    is_whole,
    newest,
    normal,
    number,
    primitive,
)
from pyforte.calculus.index import (
    FALSE,
    TRUE,
    And,
    Apply,
    Compare,
    Formula,
    Not,
    Or,
    Truth,
    Whole,
    equal,
)


class Sign(IntEnum):
    """What is known of a number. A sum has the greatest sign, and a product the least."""

    ZERO = 0
    WEAK = 1
    STRICT = 2


def _reachable(value: Polynomial) -> Iterator[Atom]:
    for atom in atoms(value):
        yield atom
        if isinstance(atom, Apply):
            yield from _reachable(normal(atom.left))
            yield from _reachable(normal(atom.right))


class _Mentions:
    @cached_property
    def atoms(self) -> dict[Atom, None]:
        """Every atom, with those inside operands, in a fixed order."""
        return dict.fromkeys(atom for value in self.values() for atom in _reachable(value))

    @cached_property
    def nonlinear(self) -> bool:
        return any(degree(value) > 1 for value in self.values())

    def values(self) -> Iterator[Polynomial]:
        if isinstance(self, Either):
            yield from (value for part in chain(*self.sides) for value in part.values())
        elif isinstance(self, Signed | Integral):
            yield self.value
            if isinstance(self, Integral) and self.truth:
                yield normal(self.value.index() // 1)


@dataclass(frozen=True)
class Signed(_Mentions):
    sign: Sign
    value: Polynomial

    @property
    def strict(self) -> bool:
        return self.sign == Sign.STRICT

    @cached_property
    def subject(self) -> Atom | None:
        """The atom that it is taken to bound."""
        return newest(self.value)

    @cached_property
    def denial(self) -> Signed:
        """The negation of an inequality."""
        return inequality(-self.value, not self.strict)

    @property
    def truth(self) -> bool | None:
        """Whether it holds, if it has no atoms."""
        if (constant := self.value.constant()) is None:
            return None
        return constant > 0 and self.sign != Sign.ZERO if constant else not self.strict


@dataclass(frozen=True)
class Integral(_Mentions):
    """The value is an integer, or it is not."""

    truth: bool
    value: Polynomial


@dataclass(frozen=True)
class Either(_Mentions):
    """`assume` gives it two sides, and `clause` any number."""

    sides: tuple[Conjuncts, ...]


Conjunct: TypeAlias = Signed | Integral | Either
Conjuncts: TypeAlias = tuple[Conjunct, ...]
NEVER: Conjuncts = (Either(()),)


@lru_cache(maxsize=1 << 14)
def assume(formula: Formula, truth: bool = True) -> Conjuncts:
    """The conjuncts of the formula or of its negation, in Lean's order."""
    match formula:
        case Truth():
            return () if truth else (Signed(Sign.STRICT, number(0)),)
        case Whole(value):
            return (Integral(truth, normal(value)),)
        case Not(body):
            return assume(body, not truth)
        case And(p, q) | Or(p, q):
            left, right = assume(p, truth), assume(q, truth)
            return left + right if isinstance(formula, And) == truth else (Either((left, right)),)
        case Compare("==", a, b) if not truth:
            return assume((a < b) | (b < a))
    gap = normal(formula.right) - normal(formula.left)
    if formula.relation == "==":
        return (Signed(Sign.ZERO, gap),)
    strict = (formula.relation == "<") == truth
    return (Signed(Sign.STRICT if strict else Sign.WEAK, gap if truth else -gap),)


def inequality(value: Polynomial, strict: bool = False, whole: WholeTest = is_whole) -> Signed:
    """In lowest terms. Over the integers it is also rounded, so `2i < 5` becomes `i ≤ 2`."""
    if not whole(value):
        return Signed(Sign.STRICT if strict else Sign.WEAK, primitive(value))
    value = value + number(-1) if strict else value
    if (common := gcd(*(c for monomial, c in value.terms.items() if monomial))) > 1:
        value //= common
    return Signed(Sign.WEAK, value)


def tightened(conjuncts: Conjuncts) -> Conjuncts:
    """The same, with no equations, nothing evident, and every inequality in lowest terms."""
    found: list[Conjunct] = []
    for conjunct in conjuncts:
        match conjunct:
            case Signed(sign, value) if conjunct.truth is None:
                halves = (value, -value) if sign == Sign.ZERO else (value,)
                found += (inequality(half, conjunct.strict) for half in halves)
            case Either(sides):
                found += _one_of(map(tightened, sides))
            case Integral(_, value) if not is_whole(value):
                found.append(conjunct)
            case _ if not conjunct.truth:
                return NEVER
    return NEVER if NEVER[0] in found else tuple(found)


def alternatives(conjuncts: Conjuncts) -> tuple[Conjuncts, ...]:
    lone = conjuncts[0] if len(conjuncts) == 1 else None
    return lone.sides if isinstance(lone, Either) else (conjuncts,)


def _one_of(options: Iterable[Conjuncts]) -> Conjuncts:
    sides = tuple(chain(*map(alternatives, options)))
    return () if () in sides else sides[0] if len(sides) == 1 else (Either(sides),)


@lru_cache(maxsize=1 << 12)
def clause(formula: Formula, truth: bool = True) -> Conjuncts:
    return tightened(assume(plain(formula), truth))


def opposite(conjuncts: Conjuncts) -> Conjuncts:
    """The negation of a `clause`."""

    def negated(conjunct: Conjunct) -> Conjuncts:
        if isinstance(conjunct, Either):
            return tuple(chain(*map(opposite, conjunct.sides)))
        if isinstance(conjunct, Integral):
            return (Integral(not conjunct.truth, conjunct.value),)
        return (conjunct.denial,)

    return _one_of(map(negated, conjuncts))


def implies(first: Signed, second: Signed) -> bool:
    """Whether the two differ by a constant alone, and the first is no weaker."""
    a, b = first.value.terms, second.value.terms
    gap = b.get((), 0) - a.get((), 0)
    if gap < 0 or (gap == 0 and second.strict and not first.strict):
        return False
    return len(a) - (() in a) == len(b) - (() in b) and all(
        b.get(monomial) == c for monomial, c in a.items() if monomial
    )


def subsumes(first: Conjuncts, second: Conjuncts) -> bool:
    """Whether one `clause` implies another by `implies` alone."""

    def within(side: Conjuncts, other: Conjuncts) -> bool:
        known = [part for part in side if isinstance(part, Signed)]
        return all(
            isinstance(part, Signed) and any(implies(k, part) for k in known) for part in other
        )

    return all(
        any(within(side, other) for other in alternatives(second)) for side in alternatives(first)
    )


def comparison(value: Polynomial, strict: bool = False) -> Formula:
    """`value ≥ 0` or `value > 0`, written without negative terms."""
    left = Polynomial({m: -c for m, c in value.terms.items() if c < 0})
    return Compare("<" if strict else "<=", left.index(), (value + left).index())


def formula_of(conjuncts: Iterable[Conjunct]) -> Formula:
    def written(conjunct: Conjunct) -> Formula:
        if isinstance(conjunct, Either):
            return reduce(either, map(formula_of, conjunct.sides), FALSE)
        value = conjunct.value.index()
        if isinstance(conjunct, Integral):
            return Whole(value) if conjunct.truth else ~Whole(value)
        if conjunct.sign == Sign.ZERO:
            return equal(0, value)
        return comparison(conjunct.value, conjunct.strict)

    return reduce(both, map(written, conjuncts), TRUE)


def inequalities(conjuncts: Iterable[Conjunct]) -> Iterator[Signed]:
    for conjunct in conjuncts:
        if isinstance(conjunct, Either):
            yield from inequalities(chain(*conjunct.sides))
        elif isinstance(conjunct, Signed):
            yield conjunct


def connected(goal: Conjuncts, facts: Sequence[Conjunct]) -> list[Conjunct]:
    """The facts that share an atom with the goal, directly or through others. Nearest first."""
    users: dict[Atom, list[Conjunct]] = defaultdict(list)
    for fact in facts:
        for atom in fact.atoms:
            users[atom].append(fact)
    order = [*goal]
    reached = {id(fact): fact for fact in facts if not fact.atoms}
    for fact in order:
        for other in (other for atom in fact.atoms for other in users.pop(atom, ())):
            if id(other) not in reached:
                reached[id(other)] = other
                order.append(other)
    return list(reached.values())


def operations(conjuncts: Iterable[Conjunct]) -> list[Apply]:
    found = dict.fromkeys(atom for conjunct in conjuncts for atom in conjunct.atoms)
    return [atom for atom in found if isinstance(atom, Apply)]
