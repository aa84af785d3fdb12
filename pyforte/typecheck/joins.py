"""The join of two branches. It loses nothing about an index, and remembers which way it came."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.logic import both, either, negation, plain
from pyforte.arithmetic.normal_forms import comparison
from pyforte.arithmetic.polynomial import Polynomial, is_whole, normal, times
from pyforte.calculus.index import (
    TRUE,
    ZERO,
    Formula,
    Index,
    Or,
    Var,
    Whole,
    all_of,
    conjuncts,
    equal,
    maximum,
    substitute,
    substitute_formula,
    variables,
)
from pyforte.calculus.terms import Span
from pyforte.calculus.types import Type
from pyforte.typecheck.context import Checker, Ctx, LocalType, Typed, is_lost
from pyforte.typecheck.derivation import Family
from pyforte.typecheck.slots import IndexPlace, merge
from pyforte.typecheck.subtyping import settled, truth_value

_CASE_SIZE = 300  # occurrences of variables; past it, a join keeps only bounds from each branch
_FORMULA_SIZE = 24  # occurrences of variables; a larger truth value gets a variable of its own


class Join(NamedTuple):
    """The family, its locals with their places, and each branch's values for its variables."""

    family: Family
    locals: dict[str, LocalType]
    values: tuple[tuple[Index, ...], tuple[Index, ...]]


@dataclass(eq=False, repr=False, slots=True)
class _Side:
    """A branch. Its own variables survive only as variables of the join."""

    facts: Facts
    guard: Formula
    own: Sequence[Formula]
    renamed: dict[Var, Index] = field(default_factory=dict)
    equations: list[Formula] = field(default_factory=list)


def _size(*formulas: Formula) -> int:
    return sum(1 for formula in formulas for _ in variables(formula))


def _envelope(before: Facts, left: Polynomial, right: Polynomial) -> Polynomial:
    """The larger of the two. What they share stays outside the `max`, so sums stay linear."""
    gap = left - right
    if before.nonnegative(gap):
        return left
    if before.nonnegative(-gap):
        return right
    surplus = Polynomial({monomial: c for monomial, c in gap.terms.items() if c > 0})
    return left - surplus + normal(maximum(surplus.index(), (surplus - gap).index()))


class _Joiner:
    def __init__(
        self, checker: Checker, before: Facts, horizon: int, sides: tuple[_Side, _Side]
    ) -> None:
        self.checker, self.before, self.horizon, self.sides = checker, before, horizon, sides
        self.coarse = any(_size(*side.own) > _CASE_SIZE for side in sides)
        self.values: dict[Var, tuple[Index, Index]] = {}
        self.shared: dict[tuple[Index, Index], Var] = {}
        self.hull: list[Formula] = []

    def carry(self, side: _Side, node: Index | Formula) -> None:
        """Give each of the branch's own variables in the node a variable of the join."""
        for old in variables(node):
            if old.serial >= self.horizon and old not in side.renamed:
                new = side.renamed[old] = self.checker.fresh(old.name, old.whole)
                self.values[new] = (old, ZERO) if side is self.sides[0] else (ZERO, old)

    def number(self, place: IndexPlace, yes: Index, no: Index) -> Index:
        if yes is no or normal(yes) == normal(no):
            return yes
        if (yes, no) in self.shared:
            return self.shared[yes, no]
        ends = () if self.checker.bare else tuple(zip(self.sides, (yes, no), strict=True))
        for side, value in ends:
            if not self.coarse and not isinstance(value, Var):
                self.carry(side, value)
        whole = is_whole(normal(yes)) and is_whole(normal(no))
        new = self.shared[yes, no] = self.checker.fresh(place.name, whole)
        self.values[new] = (yes, no)
        self.checker.derive(new, yes, no)
        for side, value in ends:
            self.relate(side, new, value)
        self.hull += self.bounds(place, new, normal(yes), normal(no))
        return new

    def is_own(self, node: Index | Formula) -> bool:
        return any(variable.serial >= self.horizon for variable in variables(node))

    def relate(self, side: _Side, new: Var, value: Index) -> None:
        """Say what the join's variable is, on one side."""
        if self.coarse and self.is_own(value):
            side.equations += side.facts.limits(new, value, (1, -1), self.horizon)
        elif isinstance(value, Var) and self.is_own(value) and value not in side.renamed:
            side.renamed[value] = new
            if value.whole and not new.whole:
                side.equations.append(Whole(new))
        else:
            side.equations.append(equal(new, substitute(value, side.renamed)))

    def bounds(
        self, place: IndexPlace, new: Var, yes: Polynomial, no: Polynomial
    ) -> Iterator[Formula]:
        """Bounds that hold either way. They spare later proofs a case split for each `if`."""
        ends = tuple(zip(self.sides, (yes, no), strict=True))
        floor = None
        for sign in () if self.checker.bare else (1,) if place.sort == "sensitivity" else (1, -1):
            tops = [side.facts.upper_bounds(times(v, sign), self.horizon) for side, v in ends]
            if all(tops):
                a, b = tops[0][0], tops[1][0]
                top = _envelope(self.before, times(a.value, b.scale), times(b.value, a.scale))
                floor = top.constant() if sign < 0 else None
                yield comparison(top - times(normal(new), sign * a.scale * b.scale))
        if self.checker.bare and place.sort == "number":
            return
        if (floor is None or floor > 0) and all(side.facts.nonnegative(v) for side, v in ends):
            yield new >= 0

    def truth(self, place: IndexPlace, yes: Formula, no: Formula) -> Formula:
        if yes == no:
            return yes
        first, second = self.sides
        if self.checker.bare or (self.coarse and (self.is_own(yes) or self.is_own(no))):
            return self.flag(place, yes, no) > 0
        self.carry(first, yes)
        self.carry(second, no)
        p = substitute_formula(plain(yes), first.renamed)
        q = substitute_formula(plain(no), second.renamed)
        if TRUE in (p, q):
            formula = either(first.guard, q) if p == TRUE else either(second.guard, p)
        else:
            formula = either(both(first.guard, p), both(second.guard, q))
        if _size(formula) <= _FORMULA_SIZE:
            return formula
        new = self.flag(place, yes, no)
        for side, value in ((first, p), (second, q)):
            side.equations.append(either(both(new > 0, value), both(new <= 0, negation(value))))
        return new > 0

    def flag(self, place: IndexPlace, yes: Formula, no: Formula) -> Var:
        new = self.checker.fresh(place.name)
        self.values[new] = (truth_value(yes), truth_value(no))
        return new

    def case(self, side: _Side) -> list[Formula]:
        """What the branch says of the join's variables: the facts that reach them, and no more."""
        kept: dict[int, Formula] = {}
        while reached := [
            (position, fact)
            for position, fact in enumerate(side.own)
            if position not in kept and any(v in side.renamed for v in variables(fact))
        ]:
            for position, fact in reached:
                self.carry(side, fact)
                kept[position] = substitute_formula(fact, side.renamed)
        return [*(kept[position] for position in sorted(kept)), *side.equations]

    def facts(self) -> tuple[Formula, ...]:
        cases = [self.case(side) for side in self.sides]
        if not any(cases):
            return tuple(self.hull)
        yes, no = (both(s.guard, all_of(case)) for s, case in zip(self.sides, cases, strict=True))
        return (*self.hull, either(yes, no))


def restates(goal: Formula, guard: Formula, own: Sequence[Formula]) -> bool:
    """Whether one side of the goal only repeats a branch's guard and facts."""
    stated = [part for fact in (plain(guard), *own) for part in conjuncts(fact)]
    sides = (goal.left, goal.right) if isinstance(goal, Or) else ()
    return any(all(settled(p) or p in stated for p in conjuncts(side)) for side in sides)


def join(
    checker: Checker,
    before: Ctx,
    guard: Formula,
    horizon: int,
    arms: tuple[Typed, Typed],
    span: Span | None,
) -> Join:
    """`before` is the context after the guard. The arms' own variables start at `horizon`."""
    start, test = len(before.facts.formulas) + 1, plain(guard)

    def side(arm: Typed, formula: Formula) -> _Side:
        own = [
            fact
            for fact in arm.context.facts.formulas[start:]
            if not (isinstance(fact, Whole) and is_whole(normal(fact.value)))
        ]
        return _Side(arm.context.facts, formula, own)

    yes, no = arms
    joiner = _Joiner(checker, before.facts, horizon, (side(yes, test), side(no, negation(test))))

    def combine(name: str, left: Type, right: Type) -> Type:
        return merge(name, left, right, checker.scope.sources, joiner.number, joiner.truth)

    changed = {}
    for name, old in before.locals.items():
        left, right = yes.context.locals[name], no.context.locals[name]
        if left is old and right is old:
            continue
        merged = combine(name, left.type, right.type)
        if moved := [local for local in (left, right) if is_lost(local.type)]:
            changed[name] = LocalType(merged, moved[0].span, moved[0].loss)
        else:
            changed[name] = LocalType(merged, span, "mixed")
    result = combine("if", yes.type, no.type)
    facts = joiner.facts()
    listed = tuple((name, local.type) for name, local in changed.items())
    first, second = (tuple(pair[n] for pair in joiner.values.values()) for n in (0, 1))
    return Join(Family(tuple(joiner.values), facts, listed, result), changed, (first, second))
