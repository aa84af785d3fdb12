"""From one symbolic round of a loop to closed forms and bounds that every round keeps."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from pyforte.arithmetic.facts import Facts, Ratio
from pyforte.arithmetic.logic import negation, plain
from pyforte.arithmetic.normal_forms import NEVER, Conjuncts, Signed, clause, comparison, subsumes
from pyforte.arithmetic.polynomial import leading, normal, simplify, times
from pyforte.calculus.index import (
    ZERO,
    Formula,
    Index,
    Number,
    Var,
    all_of,
    conjuncts,
    equal,
    holds,
    substitute,
    substitute_formula,
    variables,
)
from pyforte.typecheck.context import Checker
from pyforte.typecheck.inference import candidates
from pyforte.typecheck.inference.candidates import Round, Slot

_PASSES = 6  # each may bound the indices whose increments the one before bounded
_MOST_GUESSES = 150
_MOST_PRUNED = 24


class Guess(NamedTuple):
    """Closed forms for some slots, facts about the others, and the facts that the user wrote."""

    forms: Mapping[Var, Index]
    facts: tuple[Formula, ...]
    written: tuple[Formula, ...]


def _stable(slots: Sequence[Slot]) -> dict[Var, Index]:
    """The most slots that end a round as they entered the loop, if all of them start it so."""
    forms = {slot.variable: slot.start for slot in slots}
    while changing := [
        slot.variable
        for slot in slots
        if slot.variable in forms and normal(substitute(slot.end, forms)) != normal(slot.start)
    ]:
        for variable in changing:
            del forms[variable]
    return forms


def _refuted(checker: Checker, facts: Facts, goals: Mapping[Formula, Formula]) -> list[Formula]:
    """Some of the guesses whose goals cannot be proved. None, only if all can."""
    if checker.thorough and len(goals) > 1:
        answer = checker.solver.glance(facts.formulas, all_of(goals.values()))
        if answer.status == "proved":
            return []
        if answer.status == "refuted":
            model: Mapping[Var, Number] = defaultdict(int, answer.model)
            if false := [guess for guess, goal in goals.items() if not holds(goal, model)]:
                return false
    return [
        guess
        for guess, goal in goals.items()
        if not facts.proves(goal)
        and not (
            checker.thorough and checker.solver.glance(facts.formulas, goal).status == "proved"
        )
    ]


def _strongest(facts: Iterable[Formula]) -> list[Formula]:
    """A thorough search adopts `x <= 1` with `x <= 2` and `p || x <= 2`, and each fact costs."""
    kept: dict[Formula, Conjuncts] = {}
    for fact in facts:
        new = clause(fact)
        if not any(subsumes(old, new) for old in kept.values()):
            kept = {f: old for f, old in kept.items() if not subsumes(new, old)} | {fact: new}
    return list(kept)


class _Inference:
    def __init__(self, checker: Checker, round_: Round, written: Sequence[Formula]) -> None:
        self.checker, self.round = checker, round_
        self.forms: dict[Var, Index] = {}
        self.facts: list[Formula] = []
        self.written = list(written)
        self.bounded: set[tuple[Var, int]] = set()
        self.growth: dict[Formula, Var] = {}
        self.until_exit: dict[Formula, Formula] = {}  # each such fact, with its pattern
        self.after_exit: dict[Formula, Formula] = {}

    def known(self, facts: Iterable[Formula] | None = None) -> Facts:
        """What holds before a test of the guard."""
        rest = self.facts if facts is None else facts
        return self.round.before.assume((self.round.count >= 0, *self.written, *rest))

    def during(self, facts: Iterable[Formula] | None = None) -> Facts:
        """What holds at the end of a round."""
        return self.known(facts).assume(self.round.facts)

    def close(self, forms: Mapping[Var, Index]) -> None:
        if forms:
            self.forms.update(forms)
            self.round = self.round.solved(forms)
            self.facts = [substitute_formula(fact, forms) for fact in self.facts]
            self.written = [substitute_formula(fact, forms) for fact in self.written]

    def summed(self, slot: Slot, step: Ratio) -> dict[Var, Index]:
        total = self.round.total(step)
        if total.scale != 1:
            return {}
        return {slot.variable: (normal(slot.start) + total.value).index()}

    def close_steady(self) -> None:
        """Solve each slot whose increment is, as written, a polynomial in the round's number."""
        while self.round.slots:
            forms = _stable(self.round.slots)
            for slot in self.round.slots:
                if slot.directions and self.round.steady(step := slot.increment):
                    forms = self.summed(slot, Ratio(step)) | forms
            if not forms:
                return
            self.close(forms)

    def close_exact(self, during: Facts) -> bool:
        """Solve each slot whose increment reaches its bound, as after an inner loop."""
        forms: dict[Var, Index] = {}
        for slot in self.round.slots:
            if slot.sort in ("number", "size"):
                for step in candidates.increments(self.round, during, slot, 1):
                    if during.proves(comparison(times(slot.increment, step.scale) - step.value)):
                        forms |= self.summed(slot, step)
        self.close(forms)
        self.close_steady()
        return bool(forms)

    def adopt(self, guesses: Iterable[Formula]) -> list[Formula]:
        """Houdini: keep the most guesses that hold on entry and that one round keeps, together."""
        round_, seen = self.round, {(), NEVER, *map(clause, self.facts)}
        fresh = {clause(g): g for g in guesses if round_.nameable(g) and clause(g) not in seen}
        kept = list(islice(fresh.values(), _MOST_GUESSES))
        first = {round_.count: ZERO} | {slot.variable: slot.start for slot in round_.slots}
        following = {round_.count: round_.count + 1} | {s.variable: s.end for s in round_.slots}
        while kept:
            goals = {guess: substitute_formula(guess, first) for guess in kept}
            wrong = _refuted(self.checker, round_.before, goals)
            kept = [guess for guess in kept if guess not in wrong]
            if not wrong or not self.checker.thorough:
                break
        during = self.during() if kept else round_.before
        while kept:
            goals = {guess: substitute_formula(guess, following) for guess in kept}
            if not (wrong := _refuted(self.checker, during.assume(kept), goals)):
                break
            kept = [guess for guess in kept if guess not in wrong]
        self.facts += kept
        if kept and self.checker.thorough:
            self.facts = _strongest(self.facts)
        return kept

    def follow_exits(self) -> None:
        """Where flags end the loop, find what holds until one does, and after.

        The round that leaves may break a pattern that all the others keep, as when it does not
        count. Each round starts with the flags down, so it may rely on that pattern.
        """
        running, flags = candidates.exit_flags(self.round)
        if not flags:
            return
        ends = {slot.variable: slot.end for slot in flags}
        again = substitute_formula(running, ends)
        slots = tuple(slot for slot in self.round.slots if slot not in flags)
        guard, facts = plain(self.round.guard & again), (*self.round.facts, again)
        inner = _Inference(
            self.checker, replace(self.round, slots=slots, guard=guard, facts=facts), self.written
        )
        inner.search_fully()
        pattern = as_facts(Guess(inner.forms, tuple(inner.facts), ()), slots).facts
        cases = {negation(running) | part: part for fact in pattern for part in conjuncts(fact)}
        self.until_exit = {case: cases[case] for case in self.adopt(cases)}
        during = self.during()
        for test in conjuncts(running):
            leaving = during.assume([negation(substitute_formula(test, ends))])
            useful = (slot for slot in slots if self.checker.thorough or slot.sort != "number")
            cases = {
                test | bound: bound
                for s in useful
                for bound in candidates.last_values(self.round, leaving, s)
            }
            self.after_exit |= {case: cases[case] for case in self.adopt(cases)}

    def last_guard(self) -> Iterator[Formula]:
        """What a round starts with held one round ago."""
        if not self.until_exit:
            return candidates.last_guard(self.round, self.known())
        guard = substitute_formula(
            all_of((self.round.guard, *self.until_exit.values())), self.forms
        )
        return candidates.last_guard(replace(self.round, guard=guard), self.known().assume([guard]))

    def grow(self) -> bool:
        """Bound the slots that have no bound yet. True if that taught something."""
        during = self.during()
        if self.close_exact(during):
            return True
        guesses: dict[Formula, tuple[Var, int]] = {}
        for slot in self.round.slots:
            v = slot.variable
            if not (ways := [way for way in slot.directions if (v, way) not in self.bounded]):
                continue
            # Bounds that rest on the slot's own earlier ones only get longer.
            others = [fact for fact in self.facts if self.growth.get(fact) != v]
            known = during if len(others) == len(self.facts) else self.during(others)
            for way in ways:
                guesses |= dict.fromkeys(candidates.growth(self.round, known, slot, way), (v, way))
        adopted = self.adopt(guesses)
        self.bounded.update(guesses[guess] for guess in adopted)
        self.growth |= {guess: guesses[guess][0] for guess in adopted}
        return bool(adopted)

    def search(self) -> None:
        signs = [guess for slot in self.round.slots for guess in candidates.signs(slot)]
        self.adopt((*signs, *self.last_guard()))
        for _ in range(_PASSES):
            if not self.round.slots or not self.grow():
                return
            if any(v.serial > self.round.count.serial for v in variables(self.round.guard)):
                self.adopt(self.last_guard())

    def search_further(self) -> None:
        """The guesses that are seldom needed and cost the most."""
        round_ = self.round
        numbers = [slot.variable for slot in round_.slots if slot.sort in ("number", "size")]
        moving = [f for v, f in self.forms.items() if v.whole and round_.count in variables(f)]
        counters = list(dict.fromkeys((round_.count, *moving, *numbers)))
        signs = [guess for slot in round_.slots for guess in candidates.signs(slot)]
        if self.adopt(candidates.first_round(round_, self.during())):
            self.search()
            round_ = self.round
        during = self.during()
        self.adopt((*signs, *candidates.proportions(round_, during)))
        self.adopt(candidates.shares(round_, during))
        unbounded = (
            s for s in round_.slots if s.directions and (s.variable, 1) not in self.bounded
        )
        if any(unbounded):
            self.adopt(candidates.unrolled(round_, self.known(), during))
        self.adopt(candidates.tests(round_))
        claims = candidates.scraped(round_, self.checker.function.signature, counters)
        self.adopt((*claims, *candidates.triggers(round_)))
        self.adopt(self.last_guard())

    def search_fully(self) -> None:
        self.search()
        if self.checker.thorough and not self.checker.exploring and self.round.slots:
            self.search_further()

    def prune(self) -> None:
        """Drop each fact that the others imply. Every fact costs the certificate two proofs."""
        if cases := self.until_exit | self.after_exit:
            always = self.known(fact for fact in self.facts if fact not in cases)
            needless = [case for case, part in cases.items() if always.proves(part)]
            self.facts = [fact for fact in self.facts if fact not in needless]
        for fact in self.facts[::-1] if 1 < len(self.facts) <= _MOST_PRUNED else ():
            others = [other for other in self.facts if other is not fact]
            if self.known(others).proves(fact):
                self.facts = others

    def ceiling(self, slot: Slot) -> Index | None:
        """A sensitivity's one upper bound, which can then stand in its place."""
        v = slot.variable
        about = [fact for fact in self.facts if v in variables(fact) and fact != (v >= 0)]
        if len(about) != 1 or any(v in variables(fact) for fact in self.written):
            return None
        if len(parts := clause(about[0])) != 1 or not isinstance(bound := parts[0], Signed):
            return None
        degree, slope = leading(bound.value, v)
        top = bound.value + normal(v)
        if degree != 1 or slope.constant() != -1 or bound.strict:
            return None
        if any(w.serial > self.round.count.serial for w in variables(top.index())):
            return None
        rest = [fact for fact in self.facts if v not in variables(fact)]
        return top.index() if self.known(rest).nonnegative(top) else None

    def finish(self) -> Guess:
        self.prune()
        for slot in self.round.slots:
            if slot.sort == "sensitivity" and (top := self.ceiling(slot)) is not None:
                self.facts = [fact for fact in self.facts if slot.variable not in variables(fact)]
                self.forms[slot.variable] = top
        return Guess(self.forms, (self.round.count >= 0, *self.facts), tuple(self.written))


def infer(checker: Checker, round_: Round, written: Sequence[Formula] = ()) -> Guess:
    """An invariant for the round. It takes the `written` facts for granted."""
    inference = _Inference(checker, round_, written)
    inference.close_steady()
    inference.follow_exits()
    inference.search_fully()
    return inference.finish()


def as_facts(guess: Guess, slots: Iterable[Slot]) -> Guess:
    """The same invariant with no closed forms, so that each part can be dropped alone."""
    facts = list(guess.facts)
    for slot in slots:
        if (form := guess.forms.get(v := slot.variable)) is not None:
            upper = slot.sort == "sensitivity"
            facts += (v >= 0, v <= simplify(form)) if upper else (equal(v, form),)
    return Guess({}, tuple(facts), guess.written)
