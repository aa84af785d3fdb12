"""Refutations through a long chain of disjunctions, such as the joins of many `if`s.

Splitting them all would take exponentially many cases. Here they are consumed one at a time,
newest first. After each, a lemma lists the cases that remain, without the atoms that no later
disjunction mentions, so that paths which differ only in those atoms become one.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, islice, product
from typing import TypeAlias

from pyforte.arithmetic.certificates import products
from pyforte.arithmetic.certificates.proof import Refutation, with_lemmas
from pyforte.arithmetic.certificates.scope import Wholes
from pyforte.arithmetic.certificates.search import Search, State
from pyforte.arithmetic.descent import cancel
from pyforte.arithmetic.normal_forms import (
    Conjunct,
    Conjuncts,
    Either,
    Sign,
    Signed,
    assume,
    formula_of,
)
from pyforte.arithmetic.polynomial import Atom, atoms, primitive, rank
from pyforte.calculus.index import Formula

_Cube: TypeAlias = tuple[Signed, ...]
_CASES = 64  # in a lemma
_CONJUNCTS = 16  # in a case
_STEPS = 600  # to prove a lemma


def _cubes(conjuncts: Conjuncts) -> Iterator[_Cube]:
    if not conjuncts:
        yield ()
        return
    first, rest = conjuncts[0], conjuncts[1:]
    if isinstance(first, Either):
        yield from (cube for side in first.sides for cube in _cubes(side + rest))
    else:
        yield from ((first, *cube) if isinstance(first, Signed) else cube for cube in _cubes(rest))


def _eliminate(conjuncts: Sequence[Signed], atom: Atom) -> list[Signed] | None:
    """What they say without the atom: by an equation if there is one, else pair by pair."""
    free = [c for c in conjuncts if atom not in atoms(c.value)]
    bound = [c for c in conjuncts if c not in free]
    linear = [c for c in bound if all(atom not in m or m == (atom,) for m in c.value.terms)]
    if equation := next((c for c in linear if c.sign == Sign.ZERO), None):
        pairs = list(product(bound, (equation, Signed(Sign.ZERO, -equation.value))))
    elif linear == bound:
        pairs = list(combinations(linear, 2))
    else:
        return None
    steps = ((c, cancel(c.value, atom, other)) for c, other in pairs)
    return free + [Signed(max(c.sign, s.fact.sign), primitive(s.rest)) for c, s in steps if s]


class _Chain:
    def __init__(self, simple: Sequence[Conjunct], wholes: Wholes) -> None:
        self.simple, self.wholes = simple, wholes
        self.base = State().with_conjuncts(simple, wholes)

    def project(self, cube: _Cube, live: set[Atom]) -> _Cube:
        conjuncts = list(cube)
        unused = [conjunct for conjunct in self.simple if isinstance(conjunct, Signed)]
        kept = set(live)
        while dead := {atom for conjunct in conjuncts for atom in atoms(conjunct.value)} - kept:
            atom = max(dead, key=rank)
            kept.add(atom)
            # An equation says all that is to be said of the atom. Other facts would add bulk.
            solved = any(c.sign == Sign.ZERO and (atom,) in c.value.terms for c in conjuncts)
            related = [] if solved else [c for c in unused if atom in atoms(c.value)]
            smaller = _eliminate([*conjuncts, *related], atom)
            if smaller is not None and len(smaller := self.informative(smaller)) <= _CONJUNCTS:
                conjuncts = smaller
                unused = [conjunct for conjunct in unused if conjunct not in related]
        return tuple(self.informative(conjuncts))

    def informative(self, conjuncts: Iterable[Signed]) -> list[Signed]:
        distinct = {(conjunct.sign, conjunct.value): conjunct for conjunct in conjuncts}
        return [c for c in distinct.values() if not self.base.implies(c, self.wholes)]

    def possible(self, cube: _Cube) -> State | None:
        state = self.base.with_conjuncts(cube, self.wholes)
        if state.impossible:
            return None
        if any(conjunct.nonlinear for conjunct in cube):
            bounds = products.prepared(state.bounds, state.tableau, self.wholes)
            return None if products.contradiction(bounds, 0) else state
        return state

    def weakest(self, cubes: Iterable[_Cube]) -> list[_Cube]:
        """The cases that are possible and lie within no other."""
        kept: list[tuple[_Cube, State]] = []

        def within(state: State, cube: _Cube) -> bool:
            return all(map(state.meets, cube)) and all(state.implies(c, self.wholes) for c in cube)

        for cube in cubes:
            state = self.possible(cube)
            if state is not None and not any(within(state, other) for other, _ in kept):
                kept = [*(pair for pair in kept if not within(pair[1], cube)), (cube, state)]
        return [cube for cube, _ in kept]

    def cases(
        self, goal: Conjuncts, links: Sequence[Either], guarded: bool
    ) -> list[list[_Cube]] | None:
        """The cases that remain after each link, until there are none or the links run out.

        Unless `guarded`, a case forgets which way each disjunction went.
        """
        cubes = list(islice(_cubes(goal), _CASES + 1))
        stages: list[list[_Cube]] = []
        for done, link in enumerate(links, 1):
            sides = list(islice(_cubes((link,)), _CASES + 1))
            if max(len(cubes), len(sides)) > _CASES or len(cubes) * len(sides) > 8 * _CASES:
                return None
            live = {atom for later in links[done:] for atom in later.atoms}
            guards = set() if guarded else {primitive(c.value) for side in sides for c in side}
            joined = (cube + side for cube in cubes for side in sides)
            smaller = (self.project(cube, live) for cube in joined if self.possible(cube))
            cubes = self.weakest(
                tuple(c for c in cube if primitive(c.value) not in guards) for cube in smaller
            )
            if () in cubes and not guarded:
                return None
            stages.append(cubes)
            if not cubes:
                break
        return stages if guarded or not cubes else None


def refute_chain(goal: Conjuncts, others: Sequence[Conjunct], wholes: Wholes) -> Refutation | None:
    """`goal` holds the conjuncts of the negated goal."""
    simple = [conjunct for conjunct in others if not isinstance(conjunct, Either)]
    links = [conjunct for conjunct in others if isinstance(conjunct, Either)]
    links.sort(key=lambda conjunct: max(map(rank, conjunct.atoms), default=()), reverse=True)
    chain = _Chain(simple, wholes)
    stages = chain.cases(goal, links, False) or chain.cases(goal, links, True)
    if not stages:
        return None
    known, unproved = goal, list[Conjunct]()
    lemmas: dict[Formula, Refutation] = {}
    for link, cubes in zip(links, stages[:-1], strict=False):
        unproved.append(link)
        if () in cubes:
            continue
        lemma = formula_of([Either(tuple(cubes))])
        denial = assume(lemma, False)
        step = Search(wholes, _STEPS).refute((*known, *denial), [*unproved, *simple])
        if step is None:
            return None
        known, unproved = assume(lemma), []
        lemmas.setdefault(lemma, step)
    last = [*unproved, links[len(stages) - 1], *simple]
    refutation = Search(wholes, _STEPS, effort=1).refute(known, last)
    return refutation and with_lemmas(refutation, lemmas)
