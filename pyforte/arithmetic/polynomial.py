"""Normal forms of index expressions: polynomials with integer coefficients."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from itertools import chain
from math import gcd
from typing import TypeAlias

from pyforte.calculus.index import ZERO, Apply, Const, Index, Var, operate

# An atom is a variable, or an operation that is not polynomial, on simplified operands.
Atom: TypeAlias = Var | Apply
Monomial: TypeAlias = tuple[Atom, ...]
WholeTest: TypeAlias = Callable[["Polynomial"], bool]
Rank: TypeAlias = tuple[int, str, int, str]
"""Atoms are ordered by age. An operation comes just after the newest variable in it."""

_MOST_PRODUCTS = 100_000
_RUN = 32  # a longer sum is written as a balanced tree, which costs less stack


class TooLarge(ArithmeticError):
    """A normal form would be too large to work with."""


@lru_cache(maxsize=1 << 14)
def _order(node: Index) -> tuple[object, ...]:
    match node:
        case Const(value):
            return (0, value)
        case Var(name, whole, serial):
            return (1, serial, name, whole)
        case Apply(operator, left, right):
            return (2, operator, _order(left), _order(right))


@dataclass(slots=True)
class Polynomial:
    """Sorted monomials with their non-zero coefficients. Never changed once built."""

    terms: dict[Monomial, int]
    _hash: int = field(default=0, compare=False, repr=False)

    @staticmethod
    def of(terms: Iterable[tuple[Monomial, int]]) -> Polynomial:
        total: dict[Monomial, int] = {}
        for monomial, coefficient in terms:
            total[monomial] = total.get(monomial, 0) + coefficient
        return Polynomial({m: c for m, c in total.items() if c} if 0 in total.values() else total)

    def __hash__(self) -> int:
        self._hash = self._hash or hash(frozenset(self.terms.items()))
        return self._hash

    def __add__(self, other: Polynomial) -> Polynomial:
        return self._plus(other, 1)

    def _plus(self, other: Polynomial, sign: int) -> Polynomial:
        # Copying a dictionary hashes no key again, and hashing atoms is most of the cost.
        total = self.terms.copy()
        for monomial, coefficient in other.terms.items():
            if value := total.pop(monomial, 0) + sign * coefficient:
                total[monomial] = value
        return Polynomial(total)

    def __neg__(self) -> Polynomial:
        return Polynomial({monomial: -c for monomial, c in self.terms.items()})

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self._plus(other, -1)

    def __mul__(self, other: Polynomial) -> Polynomial:
        if len(self.terms) * len(other.terms) > _MOST_PRODUCTS:
            raise TooLarge("a product of index expressions has too many terms")
        return Polynomial.of(
            (tuple(sorted(m + n, key=_order)) if m and n else m + n, a * b)
            for m, a in self.terms.items()
            for n, b in other.terms.items()
        )

    def __floordiv__(self, divisor: int) -> Polynomial:
        """Each coefficient is rounded down."""
        return Polynomial({m: q for m, c in self.terms.items() if (q := c // divisor)})

    def constant(self) -> int | None:
        """The polynomial's value, if it has no atoms."""
        return None if any(self.terms) else self.terms.get((), 0)

    def index(self) -> Index:
        """The one expression that stands for this polynomial: added terms first."""
        ranked = sorted(
            self.terms.items(), key=lambda t: (t[1] < 0, -len(t[0]), *map(_order, t[0]))
        )
        return _sum(ranked)


def _sum(terms: list[tuple[Monomial, int]]) -> Index:
    if len(terms) > _RUN:
        # Cutting at a power of two keeps the first part the same as the sum grows.
        cut = 1 << (len(terms) - 1).bit_length() - 1
        return _sum(terms[:cut]) + _sum(terms[cut:])
    result: Index | None = None
    for monomial, coefficient in terms:
        size = coefficient if result is None else abs(coefficient)
        factors: list[Index] = [*monomial] if size == 1 and monomial else [Const(size), *monomial]
        term = reduce(lambda a, b: a * b, factors)
        result = term if result is None else result + term if coefficient > 0 else result - term
    return ZERO if result is None else result


@lru_cache(maxsize=1 << 14)
def normal(expression: Index) -> Polynomial:
    """`quot`, `max` and `less` are computed on constants. `div` is always an atom."""
    match expression:
        case Var():
            return Polynomial({(expression,): 1})
        case Const(value):
            return number(value)
    operator, left, right = expression.operator, normal(expression.left), normal(expression.right)
    match operator:
        case "+":
            return left + right
        case "-":
            return left - right
        case "*":
            return left * right
    a, b = left.constant(), right.constant()
    if operator != "div" and a is not None and b is not None:
        return normal(Const(int(operate(operator, a, b))))
    return Polynomial({(Apply(operator, left.index(), right.index()),): 1})


def simplify(expression: Index) -> Index:
    return normal(expression).index() if isinstance(expression, Apply) else expression


def number(value: int) -> Polynomial:
    return Polynomial({(): value} if value else {})


def times(polynomial: Polynomial, factor: int) -> Polynomial:
    if factor == 1:
        return polynomial
    return Polynomial({m: c * factor for m, c in polynomial.terms.items()} if factor else {})


def atoms(polynomial: Polynomial) -> Iterator[Atom]:
    return chain.from_iterable(polynomial.terms)


@lru_cache(maxsize=1 << 14)
def rank(atom: Atom) -> Rank:
    if isinstance(atom, Var):
        return (atom.serial, atom.name, 0, "")
    inner = (*atoms(normal(atom.left)), *atoms(normal(atom.right)))
    serial, name, depth, _ = max(map(rank, inner), default=(-1, "", 0, ""))
    return (serial, name, depth + 1, repr(atom))


def newest(polynomial: Polynomial) -> Atom | None:
    return max(atoms(polynomial), key=rank, default=None)


def leading(polynomial: Polynomial, atom: Atom) -> tuple[int, Polynomial]:
    """The highest power of the atom, and its coefficient."""
    highest, terms = 0, dict[Monomial, int]()
    for monomial, coefficient in polynomial.terms.items():
        if (power := monomial.count(atom)) > highest:
            highest, terms = power, {}
        if power == highest:
            at = monomial.index(atom) if power else 0  # equal atoms are sorted together
            terms[monomial[:at] + monomial[at + power :]] = coefficient
    return highest, Polynomial(terms)


def degree(value: Polynomial) -> int:
    return max(map(len, value.terms), default=0)


def primitive(value: Polynomial) -> Polynomial:
    """The polynomial without its coefficients' common factor."""
    common = gcd(*value.terms.values())
    return value // common if common > 1 else value


def whole_if(polynomial: Polynomial) -> Iterator[Atom]:
    """The variables and exact divisions on which it depends whether this is an integer."""
    for atom in atoms(polynomial):
        if isinstance(atom, Var) or atom.operator == "div":
            yield atom
        elif atom.operator == "max":
            yield from chain(whole_if(normal(atom.left)), whole_if(normal(atom.right)))


def is_whole(polynomial: Polynomial) -> bool:
    """Whether its form alone makes it an integer. `Ix.isWhole` is its twin in Lean."""
    return all(isinstance(atom, Var) and atom.whole for atom in whole_if(polynomial))
