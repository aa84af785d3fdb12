"""Contradictions by replacing the newest atom with a bound in older ones, again and again.

This follows a long run of assignments and loops to a high degree, where a linear program over all
products would be far too large. Each step adds a non-negative multiple of a fact, so the steps
that convince the type checker are also a certificate for Lean.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from pyforte.arithmetic.normal_forms import Sign, Signed, inequality
from pyforte.arithmetic.polynomial import (
    Atom,
    Polynomial,
    WholeTest,
    degree,
    is_whole,
    leading,
    newest,
    number,
    times,
)

_STEPS = 600  # for one question, besides a few for each atom in scope
_GROWTH = 2  # degrees that a chain of bounds may add


class Elimination(NamedTuple):
    """`rest` is `scale` times a value plus `factor` times the fact."""

    rest: Polynomial
    scale: int
    factor: Polynomial
    fact: Signed


Chain: TypeAlias = tuple[Elimination, ...]


def cancel(value: Polynomial, atom: Atom, fact: Signed) -> Elimination | None:
    """A step that lowers the value's degree in the atom. The factor's sign is left to be shown."""
    degree, top = leading(value, atom)
    power, slope = leading(fact.value, atom)
    if power == 1 and (pivot := slope.constant()) is not None:
        if degree == 1 and (top.constant() or 0) * pivot > 0:
            return None
        scale, factor = 1, number(0)
        while degree:
            part = times(top * Polynomial({(atom,) * (degree - 1): 1}), -1 if pivot > 0 else 1)
            value = times(value, abs(pivot)) + part * fact.value
            scale, factor = scale * abs(pivot), times(factor, abs(pivot)) + part
            degree, top = leading(value, atom) if degree > 1 else (0, top)
        return Elimination(value, scale, factor, fact)
    if power == degree and top.terms.keys() == slope.terms.keys():
        ratios = {Fraction(-c, slope.terms[monomial]) for monomial, c in top.terms.items()}
        if len(ratios) == 1:
            upper, lower = ratios.pop().as_integer_ratio()
            return Elimination(
                times(value, lower) + times(fact.value, upper), lower, number(upper), fact
            )
    return None


class Descent:
    """One question. `bounds` are inequalities by their newest atom.

    `refuted` remembers the chain, or the lack of one, against each denial of a sign.
    """

    def __init__(
        self,
        bounds: Mapping[Atom | None, Sequence[Signed]],
        refuted: dict[Signed, Chain | None],
        whole: WholeTest = is_whole,
    ) -> None:
        self.bounds, self.refuted, self.whole = bounds, refuted, whole
        self.fuel = _STEPS + 12 * len(bounds)

    def proceed(self) -> bool:
        self.fuel -= 1
        return self.fuel >= 0

    def bounds_on(self, atom: Atom, value: Polynomial) -> Sequence[Signed]:
        return self.bounds.get(atom, ())

    def is_equation(self, fact: Signed, among: Sequence[Signed]) -> bool:
        return Signed(Sign.WEAK, -fact.value) in among

    def steps(self, value: Polynomial, atom: Atom) -> Iterator[Elimination]:
        """Each has `value ≤ rest / scale`, with less of the atom."""
        for fact in (facts := self.bounds_on(atom, value)):
            if not self.proceed():
                break
            if (step := cancel(value, atom, fact)) is None:
                continue
            if (constant := step.factor.constant()) is not None:
                if constant > 0:
                    yield step
            elif self.is_equation(fact, facts) or self.shows(step.factor):
                yield step

    def contradict(self, start: Signed) -> Chain | None:
        """Steps from the inequality to a constant of the wrong sign."""
        stack: list[tuple[Signed, Chain]] = [(start, ())]
        seen, ceiling = {start}, degree(start.value) + _GROWTH
        while stack and self.proceed():
            current, steps = stack.pop()
            if (atom := newest(current.value)) is None:
                if not current.truth:
                    return steps
                continue
            weaker = []
            for step in self.steps(current.value, atom):
                strict = current.strict or (step.fact.strict and step.factor.constant() is not None)
                consequence = inequality(step.rest, strict, self.whole)
                if consequence.truth is False:
                    return (*steps, step)
                if consequence not in seen and degree(step.rest) <= ceiling:
                    seen.add(consequence)
                    weaker.append((consequence, (*steps, step)))
            stack += reversed(weaker)
        return None

    def shows(self, value: Polynomial, strict: bool = False) -> bool:
        """Whether the value is at least 0, or above 0."""
        if (constant := value.constant()) is not None:
            return constant > 0 if strict else constant >= 0
        denial = inequality(-value, not strict, self.whole)
        if denial not in self.refuted:
            self.refuted[denial] = None  # a proof must not rest on itself
            self.refuted[denial] = self.contradict(denial)
            if self.refuted[denial] is None and self.fuel < 0:
                del self.refuted[denial]
        return self.refuted.get(denial) is not None
