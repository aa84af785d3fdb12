"""Subtyping, and the choice of values under which types fit a scheme."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, zip_longest
from typing import NamedTuple

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.logic import plain
from pyforte.arithmetic.normal_forms import Signed, assume
from pyforte.arithmetic.polynomial import TooLarge, is_whole, normal, simplify
from pyforte.calculus import types
from pyforte.calculus.index import (
    ZERO,
    Apply,
    Compare,
    Const,
    Formula,
    Index,
    Truth,
    Var,
    Whole,
    conjuncts,
    equal,
    flag,
    iff,
    indicator,
    substitute,
    substitute_formula,
    variables,
)
from pyforte.calculus.terms import Span
from pyforte.calculus.types import (
    Coordinates,
    EnvVar,
    Indexed,
    Sensitive,
    Type,
    coordinates,
    instantiate,
    mentioned,
)
from pyforte.typecheck.context import Checker, Faulty
from pyforte.typecheck.derivation import Condition, Family, Fit

_MOST_NODES, _MOST_BITS, _HIGHEST_DEGREE = 5000, 4096, 64


class Pair(NamedTuple):
    """A part of a value's type, and the part of a wanted type that it must fit."""

    actual: Type
    wanted: Type
    path: tuple[int, ...] = ()  # the position within tuples


class Goal(NamedTuple):
    """A formula to prove. One that subtyping asks for has its `pair`."""

    formula: Formula
    pair: Pair | None = None
    source: int | None = None  # whose coordinate it compares


def pairs(actual: Type, wanted: Type, path: tuple[int, ...] = ()) -> Iterator[Pair]:
    """Matching parts, as deep as both types are tuples of one length."""
    match actual, wanted:
        case types.Product(left), types.Product(right) if len(left) == len(right):
            for position, (a, b) in enumerate(zip(left, right, strict=True)):
                yield from pairs(a, b, (*path, position))
        case _:
            yield Pair(actual, wanted, path)


def alike(left: Type, right: Type) -> bool:
    """Whether two parts from `pairs` differ in their indices alone."""
    if isinstance(left, Sensitive) and isinstance(right, Sensitive):
        return left.kind == right.kind
    return type(left) is type(right) and not isinstance(left, types.Product)


def mismatch(actual: Type, wanted: Type) -> Pair | None:
    """The first part that no choice of indices can make fit."""
    for pair in pairs(actual, wanted):
        excused = isinstance(pair.actual, Faulty) or isinstance(pair.wanted, types.Moved)
        if not excused and not alike(pair.actual, pair.wanted):
            return pair
    return None


def subtype(actual: Type, wanted: Type) -> Iterator[Goal]:
    """What `actual <: wanted` asks of the indices, where the two have no `mismatch`."""
    for pair in pairs(actual, wanted):
        match pair.actual, pair.wanted:
            case Sensitive(_, low, bounds), Sensitive(_, high, limits):
                for a, b in zip(bounds, limits, strict=False):
                    yield Goal(equal(a, b), pair)
                both = zip_longest(coordinates(low), coordinates(high), fillvalue=ZERO)
                for source, (a, b) in enumerate(both):
                    if a is not b:
                        yield Goal(Compare("<=", a, b), pair, source)
            case types.Bool(p), types.Bool(q) if p != q:
                yield Goal(iff(p, q), pair)
            case left, right if isinstance(left, Indexed) and isinstance(right, Indexed):
                if left.value is not right.value:
                    yield Goal(equal(left.value, right.value), pair)


def settled(formula: Formula) -> bool:
    """Whether normal forms alone show that it holds. Lean asks for no proof of these."""
    match formula:
        case Compare():
            return all(isinstance(part, Signed) and part.truth for part in assume(formula))
        case Whole(value):
            return is_whole(normal(value))
    return isinstance(formula, Truth)


def fit(values: Iterable[Index], facts: Facts, goals: Iterable[Goal], span: Span | None) -> Fit:
    return Fit(tuple(values), tuple(Condition(facts.formulas, g.formula, span) for g in goals))


@lru_cache(maxsize=1 << 10)
def _compact(expression: Index) -> Index:
    """The normal form. `x = x * x` or `x = x % m`, line after line, would double it each time."""
    pending = [result := simplify(expression)]
    for node in pending:
        if isinstance(node, Apply):
            pending += (node.left, node.right)
        huge = isinstance(node, Const) and node.value.bit_length() > _MOST_BITS
        if huge or len(pending) > _MOST_NODES:
            raise TooLarge("an index is too large")
    if any(len(monomial) > _HIGHEST_DEGREE for monomial in normal(result).terms):
        raise TooLarge("an index has too high a degree")
    return result


def simplified(leaf: Type) -> Type:
    def change(value: Index) -> Index:
        return _compact(value) if isinstance(value, Apply) else value

    if isinstance(leaf, Sensitive):
        env = tuple(map(change, coordinates(leaf.env)))
        return Sensitive(leaf.kind, env, tuple(map(change, leaf.bounds)))
    if isinstance(leaf, types.Bool) and next(islice(variables(leaf.formula), _MOST_NODES, None), 0):
        raise TooLarge("a truth value is too large")
    return type(leaf)(change(leaf.value)) if isinstance(leaf, Indexed) else leaf


def truth_value(formula: Formula) -> Index:
    """A number that is positive just where the formula holds."""
    return flag(formula) or indicator(plain(formula))


class Choice(NamedTuple):
    values: dict[Var, Index]
    envs: dict[EnvVar, Coordinates]


@dataclass(eq=False, repr=False, slots=True)
class _Matcher:
    """Finds each unknown where it stands alone: a value, or a floor for a sensitivity."""

    facts: Facts
    unknowns: set[Var]
    source: int | None
    values: dict[Var, Index]
    floors: dict[Var, Index] = field(default_factory=dict)
    envs: dict[EnvVar, Coordinates] = field(default_factory=dict)

    def match(self, pair: Pair) -> None:
        match pair.actual, pair.wanted:
            case Sensitive(kind, env, bounds), Sensitive(other, shape, limits) if kind == other:
                for limit, bound in zip(limits, bounds, strict=True):
                    self.exactly(limit, bound)
                self.environment(shape, coordinates(env))
            case types.Bool(formula), types.Bool(pattern):
                self.exactly(flag(pattern), truth_value(formula))
            case left, right if isinstance(left, Indexed) and type(left) is type(right):
                assert isinstance(right, Indexed)
                self.exactly(right.value, left.value)

    def environment(self, shape: types.Env, found: Coordinates) -> None:
        if isinstance(shape, EnvVar):
            both = zip_longest(self.envs.get(shape, found), found, fillvalue=ZERO)
            self.envs[shape] = tuple(a if a is b else self.facts.larger(a, b) for a, b in both)
        elif isinstance(shape, tuple):
            for pattern, value in zip_longest(shape, found, fillvalue=ZERO):
                self.at_least(pattern, value)
        elif isinstance(shape, types.EnvScale) and self.source is not None:
            self.at_least(shape.factor, found[self.source] if self.source < len(found) else ZERO)

    def exactly(self, pattern: Index | None, value: Index) -> None:
        if isinstance(pattern, Var) and pattern in self.unknowns:
            self.values.setdefault(pattern, value)

    def at_least(self, pattern: Index, value: Index) -> None:
        if isinstance(pattern, Var) and pattern in self.unknowns:
            old = self.floors.get(pattern)
            self.floors[pattern] = value if old is None else self.facts.larger(old, value)


def choose(
    checker: Checker,
    facts: Facts,
    unknowns: Sequence[Var],
    fitting: Iterable[tuple[Type, Type]],
    demands: Iterable[Formula] = (),
    known: Mapping[Var, Index] | None = None,
    source: int | None = None,
) -> Choice:
    """The least values of the unknowns under which each actual type may fit its wanted one.

    An unknown that only a faulty type could have given is left out.
    """
    matcher = _Matcher(facts, set(unknowns), source, dict(known or {}))
    for actual, pattern in fitting:
        for pair in pairs(actual, pattern):
            matcher.match(pair)
    values, floors, wanted = matcher.values, matcher.floors, matcher.unknowns
    raisable = floors.keys() - values.keys()
    values = {**floors, **values}
    if raisable:
        for demand in demands:
            for part in conjuncts(demand):
                _meet(checker, facts, part, values, raisable, wanted)
    return Choice(values, matcher.envs)


def _meet(
    checker: Checker,
    facts: Facts,
    demand: Formula,
    values: dict[Var, Index],
    raisable: set[Var],
    unknowns: set[Var],
) -> None:
    """An environment is an upper bound, so raise it to meet `e <= v`, `e < v` or `v == e`."""
    if not isinstance(demand, Compare):
        return
    sides = [(demand.left, demand.right)]
    if demand.relation == "==":
        sides.append((demand.right, demand.left))
    for floor, target in sides:
        if not isinstance(target, Var) or target not in raisable:
            continue
        inside = set(variables(floor))
        if target in inside or not inside & unknowns <= values.keys():
            continue
        least, value = simplify(substitute(floor, values)), values[target]
        if demand.relation == "==" and not inside & raisable:
            values[target] = least
        elif demand.relation == "<":
            if not facts.proves(least < value):
                values[target] = facts.larger(value, simplify(least + 1))
        elif least != ZERO or not (
            checker.exploring or checker.decide(facts, least <= value).status != "refuted"
        ):
            values[target] = facts.larger(value, least)


def wholeness(unknowns: Iterable[Var], values: Mapping[Var, Index]) -> Iterator[Goal]:
    chosen = (values[v] for v in unknowns if v.whole and v in values)
    return (Goal(Whole(value)) for value in chosen if not is_whole(normal(value)))


def family_goals(
    family: Family, fitting: Iterable[tuple[Type, Type]], values: Mapping[Var, Index]
) -> list[tuple[int | None, Goal]]:
    """What a fit leaves to prove, each with the number of its fact, or None for a type's."""
    goals: list[tuple[int | None, Goal]] = []
    for actual, wanted in fitting:
        goals += ((None, goal) for goal in subtype(actual, instantiate(wanted, values)))
    goals += ((None, goal) for goal in wholeness(family.variables, values))
    goals += enumerate(Goal(substitute_formula(fact, values)) for fact in family.facts)
    return [(number, goal) for number, goal in goals if not settled(goal.formula)]


def determined(pattern: Type | Formula, unknowns: Iterable[Var], choice: Choice) -> bool:
    """Whether the choice gives every unknown of a type or a formula."""
    missing = {unknown for unknown in unknowns if unknown not in choice.values}
    return not any(
        part not in choice.envs if isinstance(part, EnvVar) else part in missing
        for part in mentioned(pattern)
    )
