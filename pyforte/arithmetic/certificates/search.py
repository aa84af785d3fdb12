"""The search for a refutation: split cases until the bounds contradict each other.

A point that meets the bounds so far guides it. A split that its first case did not need is
dropped, so a poor choice costs time but leaves no trace in the certificate.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from math import floor, prod

from pyforte.arithmetic.certificates import products
from pyforte.arithmetic.certificates.bounds import Bound, total
from pyforte.arithmetic.certificates.factors import factors
from pyforte.arithmetic.certificates.proof import Case, Refutation, absurd, differs, split
from pyforte.arithmetic.certificates.replay import Replay
from pyforte.arithmetic.certificates.scope import Wholes
from pyforte.arithmetic.certificates.simplex import Tableau
from pyforte.arithmetic.normal_forms import (
    Conjunct,
    Conjuncts,
    Either,
    Integral,
    Sign,
    Signed,
    assume,
)
from pyforte.arithmetic.polynomial import Monomial, Polynomial, atoms, normal, number, times
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Apply, Formula, equal

_DEPTH = 150  # nested splits, within Python's limit on recursion
_GUESSES = (4, 8, 14)  # nested splits that no disjunction asks for, by effort
_PRICE = (0, 8, 40)  # in steps, of one attempt at products with that effort
_CUTS = 6
_STARTS = 3  # descents in one case
_LOOKAHEAD = 24  # disjunctions
_FACTORS = (30, 40, 60)  # the nearest bounds, of which products are made


@frozen
class State:
    """The conjuncts that hold in one case, the latest first."""

    tableau: Tableau = field(default_factory=Tableau)
    bounds: tuple[Bound, ...] = ()
    open: tuple[Either, ...] = ()
    fractional: tuple[Integral, ...] = ()
    depth: int = 0
    guesses: int = 0
    cuts: int = 0

    def with_bounds(self, bounds: Sequence[Bound]) -> State:
        return replace(self, tableau=self.tableau.extended(bounds), bounds=(*bounds, *self.bounds))

    def with_conjuncts(self, conjuncts: Sequence[Conjunct], wholes: Wholes) -> State:
        bounds: list[Bound] = []
        cases, fractional = [], []
        for conjunct in conjuncts:
            if isinstance(conjunct, Either):
                cases.append(conjunct)
            elif isinstance(conjunct, Integral) and not conjunct.truth:
                fractional.append(conjunct)
            elif isinstance(conjunct, Signed) or not wholes.hold(conjunct.value):
                bounds += Bound.of(conjunct).rounded(wholes)
        state = self.with_bounds(bounds)
        return replace(state, open=(*cases, *self.open), fractional=(*fractional, *self.fractional))

    @property
    def impossible(self) -> bool:
        return self.tableau.conflict is not None

    def meets(self, conjunct: Conjunct) -> bool:
        """Whether the conjunct holds at the tableau's point."""
        if isinstance(conjunct, Either):
            return any(all(map(self.meets, side)) for side in conjunct.sides)
        if isinstance(conjunct, Integral):
            return self.is_integer(conjunct.value) == conjunct.truth
        return self.tableau.meets(conjunct.sign, conjunct.value)

    def implies(self, conjunct: Conjunct, wholes: Wholes) -> bool:
        """Whether the conjunct follows from the bounds, by linear reasoning alone."""
        if isinstance(conjunct, Either):
            return any(all(self.implies(part, wholes) for part in side) for side in conjunct.sides)
        if isinstance(conjunct, Integral) or not self.meets(conjunct):
            return False
        sign = Sign.WEAK if conjunct.sign == Sign.STRICT else Sign.STRICT
        beyond = (
            (-conjunct.value, conjunct.value) if conjunct.sign == Sign.ZERO else (-conjunct.value,)
        )
        return all(
            self.with_conjuncts([Signed(sign, value)], wholes).impossible for value in beyond
        )

    def is_integer(self, value: Polynomial) -> bool:
        real, tiny = self.tableau.value(value)
        return real.denominator == 1 and not tiny

    def monomials(self) -> dict[Monomial, None]:
        values = [bound.value for bound in self.bounds]
        values += (
            value for conjunct in (*self.open, *self.fractional) for value in conjunct.values()
        )
        return dict.fromkeys(monomial for value in values for monomial in value.terms if monomial)

    def multiplies_out(self, monomial: Monomial) -> bool:
        """Whether the point gives the monomial the product of its atoms' values."""
        parts = [self.tableau.value(normal(atom)) for atom in monomial]
        expected = (prod(real for real, _ in parts), 0)
        exact = not any(tiny for _, tiny in parts)
        return exact and self.tableau.value(Polynomial({monomial: 1})) == expected


@dataclass(slots=True)
class Search:
    """One attempt. `steps` bounds the number of cases, and `effort` the work in each."""

    wholes: Wholes
    steps: int
    effort: int = 0
    _background: int = 0  # the number of bounds that neither the goal nor a case gave

    def refute(self, goal: Conjuncts, others: Sequence[Conjunct]) -> Refutation | None:
        """`goal` holds the conjuncts of the negated goal. The others come nearest first."""
        state = State().with_conjuncts([*goal, *others], self.wholes)
        self._background = len(state.bounds) - len(State().with_conjuncts(goal, self.wholes).bounds)
        return self._close(state)

    def _close(self, state: State) -> Refutation | None:
        if state.tableau.conflict is not None:
            return absurd(total(state.tableau.conflict).why)
        self.steps -= 1
        if self.steps < 0 or state.depth > _DEPTH:
            return None
        if any(len(monomial) > 1 for bound in state.bounds for monomial in bound.value.terms):
            return self._nonlinear(state)
        broken = [conjunct for conjunct in state.open if not state.meets(conjunct)]
        if among := broken or [conjunct for conjunct in state.open if conjunct.nonlinear]:
            return self._split(state, self._forced(state, among) or among[0])
        return self._integers(state)

    def _forced(self, state: State, among: Sequence[Either]) -> Either | None:
        """A disjunction with two impossible sides, or failing that with one."""
        best = None
        for conjunct in among[:_LOOKAHEAD]:
            count = sum(
                state.with_conjuncts(side, self.wholes).impossible for side in conjunct.sides
            )
            if count == 2:
                return conjunct
            best = best or (conjunct if count else None)
        return best

    def _split(self, state: State, on: Either | Formula) -> Refutation | None:
        if isinstance(on, Either):
            sides = on.sides
            state = replace(
                state, open=tuple(conjunct for conjunct in state.open if conjunct != on)
            )
        elif state.guesses < _GUESSES[self.effort]:
            sides = (assume(on), assume(on, False))
            state = replace(state, guesses=state.guesses + 1)
        else:
            return None
        cases = []
        for side in sides:
            inner = replace(state.with_conjuncts(side, self.wholes), depth=state.depth + 1)
            if (refutation := self._close(inner)) is None:
                return None
            cases.append(Case(side, refutation))
            if cases[-1].needless:
                return refutation
        return split(on, *cases)

    def _nonlinear(self, state: State) -> Refutation | None:
        descent = Replay(products.with_consequences(state.bounds, self.wholes), self.wholes)
        starts = state.bounds[: len(state.bounds) - self._background][::-1]
        if refutation := next(filter(None, map(descent.refute, starts[:_STARTS])), None):
            return refutation
        if forced := self._forced(state, state.open):
            return self._split(state, forced)
        broken = [conjunct for conjunct in state.open if not state.meets(conjunct)]
        if not broken and all(len(m) < 2 or state.multiplies_out(m) for m in state.monomials()):
            return self._integers(state)
        nearest = state.bounds[: _FACTORS[self.effort]]
        bounds = products.prepared(nearest, state.tableau, self.wholes)
        found = products.contradiction(bounds, 0)
        if not found and self.effort and not broken:
            self.steps -= _PRICE[self.effort]
            found = products.contradiction(bounds, self.effort)
        if found:
            return absurd(total(found).why)
        on = next(chain(broken, self._further_splits(state, bounds)), None)
        return self._integers(state) if on is None else self._split(state, on)

    def _further_splits(self, state: State, bounds: Sequence[Bound]) -> Iterator[Either | Formula]:
        """Where the point meets every disjunction, and products show nothing."""
        yield from (conjunct for conjunct in state.open if not state.implies(conjunct, self.wholes))
        yield from self._signs(state, bounds)
        if not self._fractions(state):
            yield from self._pins(state)

    def _signs(self, state: State, bounds: Sequence[Bound]) -> Iterator[Formula]:
        """Splits that give a sign to a divisor, to a factor of a monomial or to one of a bound."""
        nearest = state.bounds[: _FACTORS[self.effort]]
        values = [bound.value for bound in (*nearest, *bounds)]
        inside = dict.fromkeys(atom for value in values for atom in atoms(value))
        divisions = [a for a in inside if isinstance(a, Apply) and a.operator in ("div", "quot")]
        multiplied = {a: None for b in bounds for m in b.value.terms if len(m) > 1 for a in m}
        candidates = [normal(atom.right) for atom in divisions]
        candidates += (normal(atom) for atom in (*divisions, *multiplied) if atom in multiplied)
        if self.effort:
            parts = (factors(bound.value) for bound in bounds)
            candidates += (part for found in parts if len(found) > 1 for part in found)
        candidates = [value for value in dict.fromkeys(candidates) if value.constant() is None]
        for value in candidates:
            if not products.sign_of(value, state.tableau, Sign.WEAK):
                yield value.index() >= 0
        equations = {bound.value for bound in state.bounds if bound.sign == Sign.ZERO}
        for value in candidates:
            if -value not in equations and not products.sign_of(value, state.tableau, Sign.STRICT):
                yield equal(value.index(), 0)

    def _pins(self, state: State) -> Iterator[Formula]:
        """Splits at the point's own values, for the factors of products that it gets wrong."""
        wrong = (m for m in state.monomials() if len(m) > 1 and not state.multiplies_out(m))
        for atom in dict.fromkeys(atom for monomial in wrong for atom in monomial):
            value = floor(state.tableau.value(normal(atom))[0])
            for side in (atom <= value, atom >= value):
                (conjunct,) = assume(side)
                if state.meets(conjunct) and not state.implies(conjunct, self.wholes):
                    yield side

    def _fractions(self, state: State) -> list[Polynomial]:
        """The whole monomials that are no integers at the point."""
        values = (Polynomial({monomial: 1}) for monomial in sorted(state.monomials(), key=len))
        return [v for v in values if not state.is_integer(v) and self.wholes.hold(v)]

    def _integers(self, state: State) -> Refutation | None:
        """Cuts and branches, until every whole monomial is an integer at the point."""
        for conjunct in state.fractional:
            if self.wholes.hold(conjunct.value):
                return self._differs(state, conjunct, conjunct.value)
        broken = self._fractions(state)
        for value in broken if state.cuts < _CUTS else ():
            if cuts := self._cuts(state, *value.terms):
                return self._close(replace(state.with_bounds(cuts), cuts=state.cuts + 1))
        if broken:
            real, tiny = state.tableau.value(broken[0])
            below = floor(real) - (real.denominator == 1 and tiny < 0)
            return self._split(state, broken[0].index() <= below)
        for conjunct in state.fractional:
            if state.is_integer(conjunct.value):
                return self._differs(state, conjunct, self._whole_form(state, conjunct.value))
        return None

    def _cuts(self, state: State, monomial: Monomial) -> list[Bound]:
        """Gomory's cut from the monomial's row, if it moves the point."""
        divisor, row = state.tableau.in_slacks(monomial)
        parts = [(-weight % divisor, bound) for weight, bound in row if weight % divisor]
        cuts = total(parts).rounded(self.wholes) if parts else []
        return [cut for cut in cuts if not state.tableau.meets(cut.sign, cut.value)]

    def _whole_form(self, state: State, value: Polynomial) -> Polynomial:
        """A whole polynomial that the equations make equal to the value, or the point's integer."""

        def cost(term: tuple[Monomial, int]) -> tuple[bool, int]:
            return self.wholes.hold(Polynomial({term[0]: 1})), abs(term[1])

        rows = [value, *(bound.value for bound in state.bounds if bound.sign == Sign.ZERO)]
        scale = 1
        while len(rows) > 1:
            equation = rows.pop()
            if terms := [term for term in equation.terms.items() if term[0]]:
                monomial, pivot = min(terms, key=cost)
                rows = [times(r, pivot) - times(equation, r.terms.get(monomial, 0)) for r in rows]
                scale *= pivot
        form = rows[0] // scale
        if times(form, scale) == rows[0] and self.wholes.hold(form):
            return form
        return number(int(state.tableau.value(value)[0]))

    def _differs(self, state: State, conjunct: Integral, whole: Polynomial) -> Refutation | None:
        if state.guesses >= _GUESSES[self.effort]:
            return None
        added = assume(equal(conjunct.value.index(), whole.index()), False)
        inner = replace(state.with_conjuncts(added, self.wholes), guesses=state.guesses + 1)
        if (rest := self._close(inner)) is None:
            return None
        return differs(conjunct, whole.index(), self.wholes.reasons(whole), Case(added, rest))
