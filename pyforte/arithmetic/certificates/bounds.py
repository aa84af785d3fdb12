"""Polynomials of known sign. Each operation also builds the step that Lean will repeat."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd

from pyforte.arithmetic.certificates.proof import Combination
from pyforte.arithmetic.certificates.scope import Wholes
from pyforte.arithmetic.normal_forms import Integral, Sign, Signed
from pyforte.arithmetic.polynomial import Polynomial, normal, number


@dataclass(frozen=True, slots=True, eq=False)
class Bound:
    sign: Sign
    value: Polynomial
    why: Combination

    @staticmethod
    def of(conjunct: Signed | Integral) -> Bound:
        """That a value is whole is read as an equation."""
        why = Combination("fact", (conjunct,))
        if isinstance(conjunct, Signed):
            return Bound(conjunct.sign, conjunct.value, why)
        return Bound(Sign.ZERO, conjunct.value - normal(conjunct.value.index() // 1), why)

    @staticmethod
    def positive(constant: int) -> Bound:
        return Bound(Sign.STRICT, number(constant), Combination("number", (constant,)))

    @staticmethod
    def square(root: Polynomial) -> Bound:
        return Bound(Sign.WEAK, root * root, Combination("square", (root.index(),)))

    def __add__(self, other: Bound) -> Bound:
        why = Combination("add", (self.why, other.why))
        return Bound(max(self.sign, other.sign), self.value + other.value, why)

    def __mul__(self, other: Bound) -> Bound:
        why = Combination("mul", (self.why, other.why))
        return Bound(min(self.sign, other.sign), self.value * other.value, why)

    def times(self, factor: Polynomial) -> Bound:
        """Only for an equation."""
        if factor.constant() == 1:
            return self
        why = Combination("times", (factor.index(), self.why))
        return Bound(Sign.ZERO, factor * self.value, why)

    def scaled(self, factor: int) -> Bound:
        """The factor is positive, unless this is an equation."""
        if factor < 0:
            return self.times(number(factor))
        return self if factor == 1 else Bound.positive(factor) * self

    def divided(self, divisor: int) -> Bound:
        why = Combination("divide", (divisor, self.why))
        return self if divisor == 1 else Bound(self.sign, self.value // divisor, why)

    def halves(self) -> tuple[Bound, ...]:
        return (self, self.scaled(-1)) if self.sign == Sign.ZERO else (self,)

    def tight(self, wholes: Wholes) -> Bound:
        """With the value that `inequality` gives it."""
        return self.divided(gcd(*self.value.terms.values()) or 1).rounded(wholes)[0]

    def rounded(self, wholes: Wholes) -> list[Bound]:
        """Bounds that say as much, and more over the integers: `2x > 0` becomes `x - 1 ≥ 0`."""
        step = gcd(*(c for monomial, c in self.value.terms.items() if monomial))
        if not step:
            return [self]
        excess = self.value.terms.get((), 0) % step
        if not excess and self.sign != Sign.STRICT:
            return [self]
        if not wholes.hold(self.value):
            return [self]
        if self.sign == Sign.ZERO:
            halves = (Bound(Sign.WEAK, half.value, half.why) for half in self.halves())
            return [bound for half in halves for bound in half.rounded(wholes)]
        strict = (self + Bound.positive(step - excess) if excess else self).divided(step)
        why = Combination("round", (strict.why,), wholes.reasons(self.value))
        return [Bound(Sign.WEAK, strict.value + number(-1), why)]


Weighted = Sequence[tuple[int, Bound]]
"""A sum of multiples of bounds."""


def total(parts: Weighted) -> Bound:
    """Added as a balanced tree, which keeps Lean's recursion shallow."""
    if len(parts) == 1:
        return parts[0][1].scaled(parts[0][0])
    middle = len(parts) // 2
    return total(parts[:middle]) + total(parts[middle:])
