"""Contradictions that need products of bounds.

Equations are solved first. The products that remain are the rows of one linear program.
"""

from __future__ import annotations

from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import combinations, combinations_with_replacement, islice
from math import gcd
from typing import TypeAlias

from pyforte.arithmetic.certificates import cores
from pyforte.arithmetic.certificates.bounds import Bound, Weighted, total
from pyforte.arithmetic.certificates.factors import cofactor, factors, lead_of, order, square_roots
from pyforte.arithmetic.certificates.scope import Wholes
from pyforte.arithmetic.certificates.simplex import Tableau
from pyforte.arithmetic.normal_forms import Sign, Signed
from pyforte.arithmetic.polynomial import (
    Atom,
    Monomial,
    Polynomial,
    atoms,
    degree,
    leading,
    normal,
    primitive,
    rank,
)

_DIRECTED = (300, 1500, 4000)  # products, by effort
_BLIND = (0, 1200, 5000)
_RESOLVENTS = 40
_SMALL_PROGRAM = 150  # rows; Z3 solves the larger ones


def above_zero(value: Polynomial, tableau: Tableau, sign: Sign) -> Bound | None:
    """A positive multiple of the value with that sign, if the tableau's bounds imply it."""
    if not tableau.meets(sign, value):
        return None
    denial = Bound.of(Signed(Sign.WEAK if sign == Sign.STRICT else Sign.STRICT, -value))
    conflict = tableau.extended([denial]).conflict
    if conflict is None:
        return None
    parts = [(weight, bound) for weight, bound in conflict if bound is not denial]
    if margin := -total(conflict).value.terms.get((), 0):
        parts.append((1, Bound.positive(margin)))
    return total(parts) if parts else None


def sign_of(value: Polynomial, tableau: Tableau, sign: Sign) -> Bound | None:
    return above_zero(value, tableau, sign) or above_zero(-value, tableau, sign)


def _distinct(bounds: Iterable[Bound]) -> list[Bound]:
    """Without repeats, and without constants that say nothing."""
    kept: dict[tuple[Sign, Polynomial], Bound] = {}
    for bound in bounds:
        if not Signed(bound.sign, bound.value).truth:
            kept.setdefault((bound.sign, primitive(bound.value)), bound)
    return list(kept.values())


def _solve_for(equation: Bound, tableau: Tableau) -> tuple[Atom, Bound, Bound] | None:
    """`(x, equation, slope)`: the equation's term in `x` is `slope·x`, and the slope is above 0."""
    for atom in sorted(set(atoms(equation.value)), key=rank, reverse=True):
        power, slope = leading(equation.value, atom)
        if power != 1:
            continue
        if (constant := slope.constant()) is not None:
            return atom, equation.scaled(1 if constant > 0 else -1), Bound.positive(abs(constant))
        if positive := sign_of(slope, tableau, Sign.STRICT):
            monomial, coefficient = next(iter(slope.terms.items()))
            return atom, equation.scaled(positive.value.terms[monomial] // coefficient), positive
    return None


def _without(bound: Bound, atom: Atom, equation: Bound, slope: Bound) -> Bound:
    while (found := leading(bound.value, atom))[0]:
        power, top = found
        cancel = equation.times(-top * Polynomial({(atom,) * (power - 1): 1}))
        bound = (bound if slope.value.constant() == 1 else slope * bound) + cancel
    return bound


def _solve_equations(bounds: Sequence[Bound], tableau: Tableau) -> list[Bound]:
    equations = [bound for bound in bounds if bound.sign == Sign.ZERO]
    others = [bound for bound in bounds if bound.sign != Sign.ZERO]
    while equations:
        equations.sort(key=lambda bound: order(lead_of(bound.value)))
        equation = equations.pop()
        if solved := _solve_for(equation, tableau):
            equations = [_without(bound, *solved) for bound in equations]
            others = [_without(bound, *solved) for bound in others]
        else:
            others.append(equation)
    return others


def _resolvents(bounds: Sequence[Bound]) -> Iterator[Bound]:
    """What opposite bounds on one monomial say of smaller ones, as `0 ≤ i < n` says `0 < n`."""
    by_lead: dict[Monomial, list[Bound]] = defaultdict(list)
    pending = deque(bounds)
    while pending:
        bound = pending.popleft()
        if not (lead := lead_of(bound.value)):
            continue
        for other in by_lead[lead]:
            for resolvent in _cancellations(bound, other, [lead]):
                pending.append(resolvent)
                yield resolvent
        by_lead[lead].append(bound)


def _cancellations(first: Bound, second: Bound, among: Iterable[Monomial]) -> Iterator[Bound]:
    """The least multiples of the two whose sum lacks one of the first's monomials."""
    for monomial in filter(None, among):
        if (a := first.value.terms[monomial]) * (b := second.value.terms.get(monomial, 0)) < 0:
            common = gcd(a, b)
            yield total([(abs(b) // common, first), (abs(a) // common, second)])


def _cuts(bounds: Sequence[Bound], wholes: Wholes) -> Iterator[Bound]:
    """Sums that rounding strengthens, as `2x ≤ n` and `n ≤ 2y + 1` give `x ≤ y`."""
    for first, second in combinations(bounds, 2):
        for bound in _cancellations(first, second, first.value.terms):
            yield from (cut for cut in bound.rounded(wholes) if cut is not bound)


def with_consequences(bounds: Sequence[Bound], wholes: Wholes) -> list[Bound]:
    found = islice(_resolvents(bounds), _RESOLVENTS + len(bounds))
    return _distinct([*bounds, *(tight for bound in found for tight in bound.rounded(wholes))])


def prepared(bounds: Sequence[Bound], tableau: Tableau, wholes: Wholes) -> list[Bound]:
    """The bounds with their equations solved, and with the signs of atoms made explicit."""
    result = _distinct(_solve_equations(bounds, tableau))
    multiplied = dict.fromkeys(a for b in result for m in b.value.terms if len(m) > 1 for a in m)
    for value in map(normal, multiplied):
        known = sign_of(value, tableau, Sign.STRICT) or sign_of(value, tableau, Sign.WEAK)
        result += [known] if known else []
    result = _distinct(result)
    result += islice(_cuts(result, wholes), _RESOLVENTS)
    return with_consequences([tight for bound in result for tight in bound.rounded(wholes)], wholes)


_Led: TypeAlias = Sequence[tuple[Monomial, Bound]]


def _choices(led: _Led, monomial: Monomial, start: int) -> Iterator[tuple[int, tuple[Bound, ...]]]:
    """Inequalities whose leading terms multiply to the monomial, and that product's sign."""
    if not monomial:
        yield 1, ()
        return
    top = max(monomial, key=rank)
    options = [(n, *led[n]) for n in range(start, len(led)) if top in led[n][0]]
    if monomial.count(top) > 1:
        options.append((len(led), (top, top), Bound.square(normal(top))))
    for n, lead, bound in options:
        if bound.sign != Sign.ZERO and (rest := cofactor(monomial, lead)) is not None:
            for sign, others in _choices(led, rest, n if top in rest else 0):
                yield sign if bound.value.terms[lead] > 0 else -sign, (bound, *others)


def _cancelling(led: _Led, monomial: Monomial, positive: bool) -> Iterator[Bound]:
    for lead, bound in led:
        if bound.sign == Sign.ZERO and lead and (rest := cofactor(monomial, lead)):
            yield bound.times(Polynomial({rest: 1}))
    for sign, parts in _choices(led, monomial, 0):
        if (sign > 0) != positive:
            yield reduce(Bound.__mul__, parts)


def _signed_terms(bound: Bound) -> Iterator[tuple[Monomial, bool]]:
    """Each monomial, and whether its term is positive. An equation may be read either way."""
    for monomial, coefficient in bound.value.terms.items():
        for positive in (True, False) if bound.sign == Sign.ZERO else (coefficient > 0,):
            yield monomial, positive


def _directed(bounds: Sequence[Bound]) -> Iterator[Bound]:
    """Products whose leading term cancels a term that is already there."""
    led = [(lead_of(bound.value), bound) for bound in bounds]
    seen: set[tuple[Monomial, bool]] = set()
    pending = deque(bounds)
    while pending:
        for monomial, positive in _signed_terms(pending.popleft()):
            if len(monomial) > 1 and (monomial, positive) not in seen:
                seen.add((monomial, positive))
                for product in _cancelling(led, monomial, positive):
                    pending.append(product)
                    yield product


def _squares(bounds: Sequence[Bound]) -> list[Bound]:
    parts = [part for bound in bounds if degree(bound.value) > 1 for part in factors(bound.value)]
    squared = {a: None for b in bounds for m in b.value.terms for a in m if m.count(a) > 1}
    single = [normal(atom) for atom in squared]
    roots = [*single, *(root for part in parts for root in square_roots(part))]
    roots += (part for part in parts if degree(part) <= 2)
    roots += (root for x, y in combinations(single, 2) for root in (x - y, x + y))
    return _distinct(map(Bound.square, roots))


def _blind(bounds: Sequence[Bound], most: int) -> Iterator[Bound]:
    """All products up to that degree, those of fewer factors first."""
    squares = _squares(bounds)
    yield from squares
    unknowns = [normal(a) for a in dict.fromkeys(a for b in bounds for a in atoms(b.value))]
    equations = [bound for bound in bounds if bound.sign == Sign.ZERO]
    pool = [bound for bound in (*bounds, *squares) if bound.sign != Sign.ZERO]
    layer = list(enumerate(pool))
    for size in range(1, most):
        for equation in equations:
            if degree(equation.value) + size <= most:
                for parts in combinations_with_replacement(unknowns, size):
                    yield equation.times(reduce(Polynomial.__mul__, parts))
        previous, layer = layer, []
        for start, product in previous:
            room = most - degree(product.value)
            for n in range(start, len(pool)):
                if 0 < degree(pool[n].value) <= room:
                    layer.append((n, product * pool[n]))
                    yield layer[-1][1]


def _usable(bounds: Sequence[Bound]) -> Sequence[Bound]:
    """Without the bounds that hold a term which no other bound can cancel."""
    while True:
        uses = Counter(term for bound in bounds for term in _signed_terms(bound))

        def cancellable(bound: Bound, uses: Counter[tuple[Monomial, bool]] = uses) -> bool:
            terms = [(m, c) for m, c in bound.value.terms.items() if m]
            if bound.sign == Sign.ZERO:
                return all(uses[m, True] + uses[m, False] > 2 for m, _ in terms)
            return all(uses[m, c < 0] for m, c in terms)

        kept = list(filter(cancellable, bounds))
        if len(kept) == len(bounds):
            return kept
        bounds = kept


def _solve(bounds: Iterable[Bound]) -> Weighted | None:
    rows = _usable(_distinct(bounds))
    if len(rows) > _SMALL_PROGRAM:
        return cores.multipliers(rows)
    return Tableau().extended(rows).conflict


def contradiction(bounds: Sequence[Bound], effort: int) -> Weighted | None:
    """The bounds are `prepared`. An effort of 0, 1 or 2 says how many products to try."""
    directed = [*bounds, *islice(_directed(bounds), _DIRECTED[effort])]
    if found := _solve(directed):
        return found
    most = max([2, *(degree(bound.value) for bound in bounds)])
    for extra in range(effort):
        if found := _solve([*directed, *islice(_blind(bounds, most + extra), _BLIND[effort])]):
            return found
    return None
