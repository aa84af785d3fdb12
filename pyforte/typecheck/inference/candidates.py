"""Guesses at what a loop keeps true. None is trusted, so none needs to be right."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, pairwise, product
from math import factorial, gcd
from typing import NamedTuple

from pyforte.arithmetic.facts import Facts, Ratio
from pyforte.arithmetic.logic import negation
from pyforte.arithmetic.normal_forms import Signed, clause, comparison, formula_of, inequalities
from pyforte.arithmetic.polynomial import (
    Polynomial,
    atoms,
    leading,
    normal,
    number,
    simplify,
    times,
)
from pyforte.calculus import types
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import (
    ZERO,
    Apply,
    Compare,
    Const,
    Formula,
    Index,
    Var,
    conjuncts,
    equal,
    maximum,
    substitute,
    substitute_formula,
    variables,
)
from pyforte.calculus.types import Sensitive, Signature, coordinates, leaves, outputs_of
from pyforte.typecheck.slots import SlotSort

_UNROLLED = 12  # rounds
_BOUNDS = 2  # the simplest few; later ones are mostly long products that no claim needs


class Slot(NamedTuple):
    """An index that a loop may change: `start` before the loop, and `end` after one more round."""

    variable: Var
    sort: SlotSort
    start: Index
    end: Index

    @property
    def increment(self) -> Polynomial:
        return normal(self.end) - normal(self.variable)

    @property
    def directions(self) -> tuple[int, ...]:
        """1 where an upper bound is of use, and -1 where a lower bound is."""
        return {"truth": (), "sensitivity": (1,)}.get(self.sort, (1, -1))


@frozen
class Round:
    """One round of a loop from an arbitrary state, which the slots' variables stand for.

    `count` is the number of earlier rounds. Older variables are the same in every round, and those
    newer than the slots' belong to this round alone.
    """

    before: Facts
    count: Var
    slots: tuple[Slot, ...]
    guard: Formula
    facts: tuple[Formula, ...]  # all that the round adds, the guard included

    def solved(self, forms: Mapping[Var, Index]) -> Round:
        """The same round, with closed forms in place of some slots."""
        slots = (slot for slot in self.slots if slot.variable not in forms)
        return replace(
            self,
            slots=tuple(slot._replace(end=substitute(slot.end, forms)) for slot in slots),
            guard=substitute_formula(self.guard, forms),
            facts=tuple(substitute_formula(fact, forms) for fact in self.facts),
        )

    def at(self, value: Polynomial, count: Index) -> Polynomial:
        return normal(substitute(value.index(), {self.count: count}))

    def steady(self, value: Polynomial) -> bool:
        """Whether it is a polynomial in `count`, over what is the same in every round."""
        inside = (atom for atom in atoms(value) if atom != self.count)
        return all(v.serial < self.count.serial for atom in inside for v in variables(atom))

    def nameable(self, formula: Formula) -> bool:
        """Whether an invariant can say it, and it speaks of something that changes."""
        changing = {v for v in variables(formula) if v.serial >= self.count.serial}
        return bool(changing) and changing <= {self.count, *(s.variable for s in self.slots)}

    def total(self, step: Ratio) -> Ratio:
        """The sum of a steady increment over the earlier rounds, by Newton's differences."""
        degree, count = leading(step.value, self.count)[0], normal(self.count)
        if degree == 0:
            return Ratio(step.value * count, step.scale)
        row = [self.at(step.value, Const(n)) for n in range(degree + 1)]
        scale, result, falling = factorial(degree + 1), number(0), number(1)
        for n in range(degree + 1):
            falling *= count - number(n)
            result += times(row[0] * falling, scale // factorial(n + 1))
            row = [b - a for a, b in pairwise(row)]
        common = gcd(scale, *result.terms.values())
        return Ratio(result // common, step.scale * scale // common)


def _moved_at_most(slot: Slot, direction: int, distance: Ratio) -> Formula:
    moved = normal(slot.variable) - normal(slot.start)
    return comparison(distance.value - times(moved, direction * distance.scale))


def signs(slot: Slot) -> Iterator[Formula]:
    """That the index keeps its sign, or moves one way only."""
    v, start = slot.variable, slot.start
    if slot.sort == "truth":
        yield from ((v > 0) | (start <= 0), (v <= 0) | (start > 0))
    elif slot.sort == "sensitivity":
        yield from (v >= 0, v <= start)
    else:
        yield from (v >= 0, v >= 1, v >= start, v <= start)


def exit_flags(round_: Round) -> tuple[Formula, list[Slot]]:
    """The part of the guard that only tests flags, and those flags."""
    flags = {slot.variable: slot for slot in round_.slots if slot.sort == "truth"}
    tests = [
        part for part in clause(round_.guard) if part.atoms and part.atoms.keys() <= flags.keys()
    ]
    return formula_of(tests), [
        slot for v, slot in flags.items() if any(v in t.atoms for t in tests)
    ]


def last_guard(round_: Round, known: Facts) -> Iterator[Formula]:
    """Unless no round has run, the guard held one round ago. `known` is the invariant so far."""
    count = round_.count
    for part in clause(round_.guard):
        if not isinstance(part, Signed):
            yield from (comparison(side.value + number(1)) for side in inequalities([part]))
            formula = formula_of([part])
            if all(v.serial <= count.serial for v in variables(formula)):
                yield (count <= 0) | substitute_formula(formula, {count: count - 1})
            continue
        for room in known.upper_bounds(part.value, count.serial, count):
            degree, slope = leading(room.value, count)
            if degree == 0:
                continue
            first = round_.at(room.value, Const(-1))
            allowed = normal(round_.before.larger(first.index(), ZERO))
            yield comparison(round_.at(room.value, count - 1) - first + allowed)
            if slope.constant() is None or degree > 1:
                most = simplify(round_.at(room.value, ZERO).index() + 1)
                yield count <= round_.before.larger(most, ZERO)


def increments(round_: Round, during: Facts, slot: Slot, direction: int) -> list[Ratio]:
    """How far one round may move the slot in the direction. `during` holds at a round's end."""
    change = times(slot.increment, direction)
    return during.upper_bounds(change, round_.count.serial, round_.count)[:_BOUNDS]


def growth(round_: Round, during: Facts, slot: Slot, direction: int) -> Iterator[Formula]:
    """Bounds from adding up the increments, and from what the last round leaves."""
    count, end = round_.count, normal(slot.end)
    if not round_.steady(end):
        for step in increments(round_, during, slot, direction):
            yield _moved_at_most(slot, direction, round_.total(step))
            if leading(step.value, count)[0]:
                for top in during.upper_bounds(step.value, count.serial)[:1]:
                    most = round_.total(Ratio(top.value, top.scale * step.scale))
                    yield _moved_at_most(slot, direction, most)
    if slot.variable not in variables(slot.end) or slot.sort != "sensitivity":
        yield from _ceilings(round_, during, slot, direction, count)
    elif slot.variable not in atoms(end):  # it is within a `max`, as after `SVecLInf::push`
        first = slot._replace(end=substitute(slot.end, {slot.variable: slot.start}))
        yield from _ceilings(round_, during, first, direction, count)


def _ceilings(
    round_: Round, during: Facts, slot: Slot, direction: int, keep: Var | None
) -> Iterator[Formula]:
    """The index is either as it entered the loop, or as the last round left it."""
    count, end = round_.count, times(normal(slot.end), direction)
    for top in during.upper_bounds(end, count.serial, keep)[:_BOUNDS]:
        start = times(normal(slot.start), direction * top.scale).index()
        ceiling = round_.before.larger(start, round_.at(top.value, count - 1).index())
        yield comparison(normal(ceiling) - times(normal(slot.variable), direction * top.scale))


def last_values(round_: Round, leaving: Facts, slot: Slot) -> list[Formula]:
    """Bounds on what a round that leaves the loop puts in the slot, whichever round that is."""
    return leaving.limits(slot.variable, slot.end, slot.directions, round_.count.serial)


def first_round(round_: Round, during: Facts) -> Iterator[Formula]:
    """That an index never goes further than the first round can take it, as a running maximum."""
    starts = (equal(slot.variable, slot.start) for slot in round_.slots)
    first = during.assume(starts)
    for slot in round_.slots:
        for direction in slot.directions:
            yield from _ceilings(round_, first, slot, direction, None)


def proportions(round_: Round, during: Facts) -> Iterator[Formula]:
    """That one index moves only with another, as a sum does with a count of its terms."""
    for slot, other in product(round_.slots, repeat=2):
        if slot is other or other.sort not in ("number", "size"):
            continue
        progress = normal(other.variable) - normal(other.start)
        for direction in slot.directions:
            steps = during.upper_bounds(times(slot.increment, direction), round_.count.serial)[:1]
            for step, way in product(dict.fromkeys([*steps, Ratio(number(1))]), (1, -1)):
                paces = during.upper_bounds(times(other.increment, way), round_.count.serial)
                for pace in dict.fromkeys((1, *(p.value.constant() or 1 for p in paces))):
                    moved = Ratio(times(step.value * progress, way), step.scale * abs(pace))
                    yield _moved_at_most(slot, direction, moved)


def shares(round_: Round, during: Facts) -> Iterator[Formula]:
    """That several indices together grow no faster than one, as when a branch picks among them."""
    for sort in ("sensitivity", "number", "size"):
        slots = [slot for slot in round_.slots if slot.sort == sort]
        groups = dict.fromkeys(g for size in (2, 3) for g in combinations(slots, size))
        for group in (*groups, *[slots] * (len(slots) > 3)):
            moved = sum((normal(s.variable) - normal(s.start) for s in group), number(0))
            for step in dict.fromkeys(b for s in group for b in increments(round_, during, s, 1)):
                total = round_.total(step)
                yield comparison(total.value - times(moved, total.scale))


def unrolled(round_: Round, known: Facts, during: Facts) -> Iterator[Formula]:
    """For a loop of a few rounds, bounds round by round. An index may then even double."""
    count = round_.count
    limits = [top.value.constant() for top in known.upper_bounds(normal(count), 0)]
    rounds = min((limit for limit in limits if limit is not None), default=_UNROLLED + 1)
    ways = [(slot, direction) for slot in round_.slots for direction in slot.directions]
    state = [_moved_at_most(slot, direction, Ratio(number(0))) for slot, direction in ways]
    for done in range(rounds + 1 if rounds <= _UNROLLED else 0):
        yield from (~equal(count, done) | bound for bound in state)
        facts = during.assume((equal(count, done), *state))
        state = [bound for slot in round_.slots for bound in last_values(round_, facts, slot)]


def tests(round_: Round) -> Iterator[Formula]:
    """The comparisons that the round makes, alone and as what a flag may stand for."""
    flags = [slot.variable for slot in round_.slots if slot.sort == "truth"]
    for formula in _comparisons(round_, (0, 1, -1, 2)):
        if set(flags).isdisjoint(variables(formula)):
            yield formula
            for flag in flags:
                yield from ((flag > 0) | formula, negation(flag > 0) | formula)


def triggers(round_: Round) -> Iterator[Formula]:
    """That an index stays put until some comparison turns, as when one round alone adds to it."""
    for formula, slot in product(_comparisons(round_, (0,)), round_.slots):
        if slot.directions and slot.variable not in variables(formula):
            yield formula | (slot.variable <= slot.start)


def _comparisons(round_: Round, slacks: Sequence[int]) -> Iterator[Formula]:
    formulas = (*round_.facts, *(slot.end > 0 for slot in round_.slots if slot.sort == "truth"))
    sides = dict.fromkeys(c.value for f in formulas for c in inequalities(clause(f)))
    shifted = (times(s, way) + number(n) for n, s, way in product(slacks, sides, (1, -1)))
    return filter(round_.nameable, map(comparison, dict.fromkeys(shifted)))


def _rounded(value: Index) -> Index:
    """With Rust's division for the exact one: a count within `n / 2` is within its floor."""
    if not isinstance(value, Apply):
        return value
    operator = "quot" if value.operator == "div" else value.operator
    return Apply(operator, _rounded(value.left), _rounded(value.right))


def _claims(signature: Signature, hole: Var) -> Iterator[Formula]:
    """Each claim of the signature about one index, as a formula about `hole`."""
    chosen = set(signature.chosen)
    for leaf in leaves(outputs_of(signature)):
        if isinstance(leaf, Sensitive) and not hole.whole:
            yield from (hole <= c for c in coordinates(leaf.env) if c != ZERO)
        elif isinstance(leaf, types.Indexed) and hole.whole:
            yield from (hole <= leaf.value, hole >= leaf.value)
    for formula in (part for claim in signature.ensures for part in conjuncts(claim)):
        if len(open_ := chosen.intersection(variables(formula))) == 1:
            yield substitute_formula(formula, {open_.pop(): hole})
    for param in signature.params:
        if isinstance(param.type, types.Int):
            yield hole <= maximum(param.type.value, 0)


def scraped(round_: Round, signature: Signature, counters: Sequence[Index]) -> Iterator[Formula]:
    """The signature's claims, said of each slot, with a counter in place of a parameter."""
    for slot in round_.slots:
        if slot.sort == "truth":
            continue
        claims = list(_claims(signature, slot.variable))
        claims += [replace(c, right=_rounded(c.right)) for c in claims if isinstance(c, Compare)]
        for claim in dict.fromkeys(claims):
            if not round_.nameable(claim) or not set(signature.chosen).isdisjoint(variables(claim)):
                continue
            yield claim
            limits = [v for v in signature.given if v.whole and v in variables(claim)]
            for limit, counter in product(limits, counters):
                if counter != slot.variable:
                    yield (guess := substitute_formula(claim, {limit: counter}))
                    if isinstance(guess, Compare) and slot.start != ZERO:
                        yield substitute_formula(guess, {slot.variable: slot.variable - slot.start})
