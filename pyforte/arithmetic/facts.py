"""The facts in scope, with a quick prover that is sound and incomplete.

It adds to the descent what the operations mean, and a few case splits.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, product

from pyforte.arithmetic import laws
from pyforte.arithmetic.descent import Chain, Descent, Elimination, cancel
from pyforte.arithmetic.normal_forms import (
    NEVER,
    Conjunct,
    Conjuncts,
    Either,
    Integral,
    Sign,
    Signed,
    alternatives,
    clause,
    comparison,
    implies,
    inequalities,
    inequality,
    opposite,
)
from pyforte.arithmetic.polynomial import (
    Atom,
    Polynomial,
    atoms,
    degree,
    is_whole,
    leading,
    normal,
    number,
    rank,
    simplify,
    times,
)
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import And, Apply, Compare, Formula, Index, Operator, Or, Var, maximum

_SPLITS = 4  # nested case splits
_CASES = 24  # disjunctions kept for each atom
_RESOLVENTS = 12  # consequences kept for each new fact
_BOUNDS = 6  # answers to one request for bounds


@frozen
class Ratio:
    """The number `value / scale`, where `scale > 0`."""

    value: Polynomial
    scale: int = 1

    def size(self) -> tuple[int, int]:
        return degree(self.value), len(self.value.terms)

    def index(self) -> Index:
        return self.value.index() if self.scale == 1 else self.value.index() / self.scale


def _atom(operator: Operator, left: Polynomial, right: Polynomial) -> Polynomial:
    return normal(Apply(operator, left.index(), right.index()))


class Facts:
    """Formulas that hold at a point of a function, oldest first. `assume` gives a new set."""

    __slots__ = ("_answers", "absurd", "bounds", "cases", "formulas", "refuted")

    def __init__(self) -> None:
        self.formulas: tuple[Formula, ...] = ()
        self.bounds: dict[Atom | None, tuple[Signed, ...]] = {}  # by their newest atom
        self.cases: dict[Atom | None, tuple[Either, ...]] = {}  # the latest first
        self.refuted: dict[Signed, Chain | None] = {}
        self.absurd = False
        self._answers: dict[Conjuncts, bool] = {}

    def assume(self, formulas: Iterable[Formula]) -> Facts:
        added = tuple(formulas)
        if not added:
            return self
        result = self._with(chain(*map(clause, added)))
        for formula in added:
            # Bounds are found with no case splits, and would not see that a cast keeps its value.
            match formula:
                case Or(Compare("==") as equation, And(outside)) if result.proves(~outside):
                    result = result._with(clause(equation))
        result.formulas = self.formulas + added
        return result

    def proves(self, goal: Formula) -> bool:
        """True only if the facts imply the goal. False says nothing."""
        denial = clause(goal, False)
        if self.absurd or denial == NEVER:
            return True
        if (answer := self._answers.get(denial)) is None:
            search = _Search(self)
            answer = all(self._by_cases(side, search, ()) for side in alternatives(denial))
            self._answers[denial] = answer
        return answer

    def nonnegative(self, value: Polynomial) -> bool:
        """Like `proves`, with no case splits."""
        return _Search(self).shows(value)

    def upper_bounds(self, value: Polynomial, horizon: int, keep: Var | None = None) -> list[Ratio]:
        """Bounds in the variables whose serial is below `horizon`, and polynomial in `keep`.

        The simplest come first, and none is known to be above another.
        """
        found = _Search(self, horizon).ceilings(value, keep)
        best: list[Ratio] = []
        for bound in sorted(islice(found, _BOUNDS), key=Ratio.size):
            if is_whole(value) and (constant := bound.value.constant()) is not None:
                bound = Ratio(number(constant // bound.scale))
            if not any(self._below(other, bound) for other in best):
                best = [*(other for other in best if not self._below(bound, other)), bound]
        return best

    def limits(self, name: Var, value: Index, ways: Sequence[int], horizon: int) -> list[Formula]:
        """The value's simplest upper (1) or lower (-1) bounds, said of a variable in its place."""
        return [
            comparison(top.value - times(normal(name), way * top.scale))
            for way in ways
            for top in self.upper_bounds(times(normal(value), way), horizon)[:1]
        ]

    def simplified(self, value: Index) -> Index:
        """An equal index, without each `max` whose larger side is known."""
        if not isinstance(value, Apply):
            return value
        left, right = self.simplified(value.left), self.simplified(value.right)
        if value.operator == "max":
            return self.larger(left, right)
        return Apply(value.operator, left, right)

    def larger(self, left: Index, right: Index) -> Index:
        gap = normal(left) - normal(right)
        if self.nonnegative(gap):
            return left
        return right if self.nonnegative(-gap) else simplify(maximum(left, right))

    def _below(self, low: Ratio, high: Ratio) -> bool:
        return self.nonnegative(times(high.value, low.scale) - times(low.value, high.scale))

    def _with(self, conjuncts: Iterable[Conjunct]) -> Facts:
        result = Facts()
        result.absurd, result.bounds, result.cases = self.absurd, {**self.bounds}, self.cases
        pending = list(conjuncts)
        for fact in pending:
            if isinstance(fact, Signed):
                result._insert(fact)
                pending += result._forced(fact)
            elif isinstance(fact, Either):
                pending += result._file(fact)
        return result

    def _denied(self, side: Conjuncts) -> bool:
        """Whether a bound plainly contradicts the side."""
        denials = (part.denial for part in side if isinstance(part, Signed))
        return any(implies(b, d) for d in denials for b in self.bounds.get(d.subject, ()))

    def _file(self, fact: Either) -> Conjuncts:
        """Keep the disjunction for later, unless only one side of it is left."""
        sides = [side for side in fact.sides if not self._denied(side)]
        self.absurd |= not sides
        if len(sides) == 1:
            return sides[0]
        inside = (atom for part in inequalities([fact]) for atom in atoms(part.value))
        self.cases = self.cases | {a: (fact, *self.cases.get(a, ())[:_CASES]) for a in inside}
        return ()

    def _forced(self, fact: Signed) -> Iterator[Conjunct]:
        """The last side of each disjunction that the new fact decides, as a flag's test does."""
        for case in self.cases.get(fact.subject, ()):
            tests = (part for part in chain(*case.sides) if isinstance(part, Signed))
            if any(implies(fact, test.denial) for test in tests):
                sides = [side for side in case.sides if not self._denied(side)]
                self.absurd |= not sides
                if len(sides) == 1:
                    others = {
                        a: tuple(c for c in self.cases.get(a, ()) if c is not case)
                        for a in case.atoms
                    }
                    self.cases = self.cases | others
                    yield from sides[0]

    def _insert(self, first: Signed) -> None:
        """Also keep what opposite bounds say of older atoms, as `0 ≤ i < n` says `1 ≤ n`."""
        queue = [first]
        for fact in queue:
            if (atom := fact.subject) is None:
                self.absurd |= not fact.truth
                continue
            known = self.bounds.get(atom, ())
            if any(implies(other, fact) for other in known):
                continue
            self.bounds[atom] = (fact, *(other for other in known if not implies(fact, other)))
            for other in known[:_RESOLVENTS]:
                step = cancel(fact.value, atom, other) if len(queue) <= _RESOLVENTS else None
                if step and (step.factor.constant() or 0) > 0:
                    queue.append(inequality(step.rest, fact.strict or other.strict))

    def _by_cases(self, denial: Conjuncts, search: _Search, done: tuple[Either, ...]) -> bool:
        """Whether the conjuncts contradict the facts, given that the cases `done` are split."""
        search.splits = {}
        if self._refutes(denial, search):
            return True
        split = next((case for case in search.splits if case not in done), None)
        if split is None or len(done) >= _SPLITS:
            return False
        return all(self._with(s)._by_cases(denial, search, (*done, split)) for s in split.sides)

    def _refutes(self, denial: Conjuncts, search: _Search) -> bool:
        if self.absurd:
            return True
        match denial:
            case (Signed() as only,):
                return search.within(self).contradict(only) is not None
            case (Either(sides),):
                return all(self._refutes(side, search) for side in sides)
            case () | (Integral(),):
                return False
        stated = [case for atom in denial[0].atoms for case in self.cases.get(atom, ())]
        if opposite(denial)[0] in stated:
            return True
        inner = self._with(denial)
        return any(inner._refutes((part,), search) for part in denial)


class _Search(Descent):
    """With a `horizon` it looks for bounds, in which variables from that serial on are unwanted."""

    def __init__(self, facts: Facts, horizon: int | None = None) -> None:
        super().__init__(facts.bounds, facts.refuted)
        self.cases, self.horizon = facts.cases, horizon
        self.splits: dict[Either, None] = {}  # those that it has come across

    def within(self, facts: Facts) -> _Search:
        self.bounds, self.refuted, self.cases = facts.bounds, facts.refuted, facts.cases
        return self

    def shows(self, value: Polynomial, strict: bool = False) -> bool:
        horizon, self.horizon = self.horizon, None
        answer = super().shows(value, strict)
        self.horizon = horizon
        return answer

    def steps(self, value: Polynomial, atom: Atom) -> Iterator[Elimination]:
        yield from super().steps(value, atom)
        self.splits.update(dict.fromkeys(self.cases.get(atom, ())[: _SPLITS + 1]))

    def bounds_on(self, atom: Atom, value: Polynomial) -> Sequence[Signed]:
        facts = super().bounds_on(atom, value)
        if isinstance(atom, Apply):
            return (*facts, *self._implied(atom, laws.known(atom)), *self._undecided(atom))
        if self.horizon is None and is_whole(value):
            return facts
        return (*facts, *self._rounded(atom, facts))

    def ceilings(self, value: Polynomial, keep: Var | None) -> Iterator[Ratio]:
        assert self.horizon is not None
        stack, seen = [Ratio(value)], {Ratio(value)}
        while stack and self.proceed():
            bound = stack.pop()
            unwanted = (a for a in atoms(bound.value) if a != keep and rank(a)[0] >= self.horizon)
            if (atom := max(unwanted, key=rank, default=None)) is None:
                yield bound
                continue
            higher = [Ratio(s.rest, bound.scale * s.scale) for s in self.steps(bound.value, atom)]
            stack += (b for b in reversed(higher) if b not in seen)
            seen.update(higher)

    def _rounded(self, atom: Var, facts: Iterable[Signed]) -> Iterator[Signed]:
        """From `a·x ≤ r` on integers, `x ≤ r / a` with Rust's division."""
        for fact in facts:
            power, slope = leading(fact.value, atom)
            if power != 1 or slope.constant() in (1, -1) or not is_whole(fact.value):
                continue
            if self.shows(-slope, strict=True):
                own = normal(atom)
                yield inequality(_atom("quot", fact.value - slope * own, -slope) - own)

    def _implied(self, atom: Apply, law: Conjuncts) -> Iterator[Signed]:
        """The law's bounds on the atom, where its operands' signs leave only one case."""

        def possible(side: Conjuncts) -> bool:
            tests = (c for c in side if isinstance(c, Signed) and atom not in c.atoms)
            return not any(self.shows(-test.value, not test.strict) for test in tests)

        for part in law:
            if isinstance(part, Either):
                if len(left := list(islice(filter(possible, part.sides), 2))) == 1:
                    yield from self._implied(atom, left[0])
            elif isinstance(part, Signed) and atom in part.atoms:
                yield part

    def _undecided(self, atom: Apply) -> Iterator[Signed]:
        """Where the operands' signs are open: note a split, and bound a `max` by its sides."""
        left, right = normal(atom.left), normal(atom.right)
        divides = atom.operator in ("div", "quot")
        if divides and not self.shows(right, strict=True):
            return
        pivot = left if divides else left - right
        if self.shows(pivot) or self.shows(-pivot, strict=atom.operator == "less"):
            return
        self.splits[Either(((inequality(pivot),), (inequality(-pivot, True),)))] = None
        if atom.operator == "max" and self.horizon is not None and rank(atom)[0] >= self.horizon:
            tops = (list(islice(self.ceilings(side, None), 2)) for side in (left, right))
            for a, b in product(*tops):
                top = _atom("max", times(a.value, b.scale), times(b.value, a.scale))
                yield Signed(Sign.WEAK, top - times(normal(atom), a.scale * b.scale))
