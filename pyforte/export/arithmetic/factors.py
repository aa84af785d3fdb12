"""Polynomials whose squares or signs may help a proof."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from math import gcd

from pyforte.calculus.polynomial import Polynomial, normal
from pyforte.typecheck.constraints import atoms, leading, rank, times


def degree(value: Polynomial) -> int:
    return max(map(len, value.terms), default=0)


def primitive(value: Polynomial) -> Polynomial:
    """The polynomial without its coefficients' common factor."""
    common = gcd(*value.terms.values())
    return Polynomial({m: c // common for m, c in value.terms.items()}) if common > 1 else value


def square_roots(value: Polynomial) -> Iterator[Polynomial]:
    """Completes the square in each atom. A quadratic of one sign is a sum of these squared."""
    for atom in sorted(set(atoms(value)), key=rank, reverse=True):
        power, top = leading(value, atom)
        if power == 2 and (a := top.constant()) is not None:
            own = normal(atom)
            lower, slope = leading(value - times(own * own, a), atom)
            root = times(own, 2 * a) + times(slope, lower)
            yield primitive(root)
            value = primitive(times(value, 4 * a) - root * root)


@lru_cache(maxsize=1 << 10)
def factors(value: Polynomial) -> tuple[Polynomial, ...]:
    """The irreducible factors, by SymPy."""
    if degree(value) < 2:
        return (value,)
    if len(value.terms) == 1:
        return tuple(map(normal, dict.fromkeys(atoms(value))))
    import sympy  # type: ignore[import-untyped]

    order = sorted(set(atoms(value)), key=rank)
    powers = {tuple(m.count(atom) for atom in order): c for m, c in value.terms.items()}
    _, found = sympy.Poly.from_dict(powers, sympy.symbols(f"x:{len(order)}")).factor_list()

    def convert(factor: sympy.Poly) -> Polynomial:
        result = Polynomial({})
        for exponents, coefficient in factor.terms():
            term = Polynomial({(): int(coefficient)})
            for atom, exponent in zip(order, exponents, strict=True):
                term *= Polynomial({(atom,) * exponent: 1})
            result += term
        return result

    return tuple(convert(factor) for factor, _ in found)
