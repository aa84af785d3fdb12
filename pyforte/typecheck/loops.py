"""The rule for `while`: find an invariant, and then check it as if a stranger had written it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from pyforte.arithmetic.logic import plain
from pyforte.arithmetic.polynomial import is_whole, normal
from pyforte.arithmetic.solver import Answer
from pyforte.calculus import terms, types
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import (
    ZERO,
    Formula,
    Index,
    Var,
    all_of,
    conjuncts,
    substitute_formula,
    variables,
)
from pyforte.calculus.terms import Hint, Mention, Term, While
from pyforte.calculus.types import UNIT, coordinates, copyable, instantiate
from pyforte.typecheck import effects, subtyping
from pyforte.typecheck.context import FAULTY, Checker, Ctx, LocalType, Typed, is_faulty, is_lost
from pyforte.typecheck.derivation import Family, Fit, LoopStep
from pyforte.typecheck.inference import closed_forms as inference
from pyforte.typecheck.inference.candidates import Round, Slot
from pyforte.typecheck.inference.closed_forms import Guess
from pyforte.typecheck.messages import on_conditions, on_terms
from pyforte.typecheck.messages.display import Display
from pyforte.typecheck.messages.on_conditions import Failure
from pyforte.typecheck.slots import IndexPlace, SlotSort, merge
from pyforte.typecheck.subtyping import Goal, truth_value


class Premises(NamedTuple):
    """The rules that the loop's own rule appeals to."""

    guard: Callable[[Checker, Ctx, Term], tuple[Formula, Ctx]]
    term: Callable[[Checker, Ctx, Term], Typed]


@frozen
class _Havoc:
    """The locals that the loop may change, with a new variable in place of every index."""

    count: Var
    locals: Mapping[str, LocalType]
    starts: Mapping[Var, tuple[SlotSort, Index]]
    written: tuple[Formula, ...]


def _changing(context: Ctx, loop: While) -> dict[str, LocalType]:
    return {
        use.name: local
        for use in effects.uses(loop)
        if (local := context.locals.get(use.name)) is not None
        and not (isinstance(use, terms.Read) and copyable(local.type))
        and not is_faulty(local.type)
    }


def _index_of(context: Ctx, mention: Mention, sources: int) -> Index | None:
    local = context.locals.get(mention.local)
    match local and local.type:
        case types.Sensitive(_, env) if mention.source in range(sources):
            return (*coordinates(env), *[ZERO] * sources)[mention.source or 0]
        case types.Bool(formula) if mention.source is None:
            return truth_value(formula)
        case leaf if isinstance(leaf, types.Indexed) and mention.source is None:
            return leaf.value
    return None


def _read_hint(checker: Checker, context: Ctx, hint: Hint) -> tuple[Formula, ...] | None:
    """The written invariant's facts about the context, unless it names what is not there."""
    values = {}
    for mention in hint.mentions:
        if (value := _index_of(context, mention, len(checker.scope.sources))) is None:
            local = context.locals.get(mention.local)
            if local is None or not is_faulty(local.type):
                checker.report(on_conditions.bad_mention(mention.local, hint.span))
            return None
        values[mention.variable] = value
    for variable in variables(hint.formula):
        if variable not in values and variable not in checker.function.signature.given:
            checker.report(on_conditions.bad_mention(variable.name, hint.span))
            return None
    return tuple(conjuncts(substitute_formula(hint.formula, values)))


def _havoc(checker: Checker, context: Ctx, loop: While, entry: Mapping[str, LocalType]) -> _Havoc:
    count, starts = checker.fresh("rounds"), dict[Var, tuple[SlotSort, Index]]()

    def number(place: IndexPlace, start: Index, _: Index) -> Index:
        whole = place.sort != "sensitivity" and is_whole(normal(start))
        starts[variable := checker.fresh(place.name, whole)] = (place.sort, start)
        return variable

    def truth(place: IndexPlace, start: Formula, _: Formula) -> Formula:
        return number(place, truth_value(start), ZERO) > 0

    sources = checker.scope.sources
    changed = {
        name: local._replace(type=merge(name, local.type, local.type, sources, number, truth))
        for name, local in entry.items()
    }
    with checker.aside():
        written = loop.hint and _read_hint(checker, context.bind(changed), loop.hint)
    return _Havoc(count, changed, starts, written or ())


def _signs(havoc: _Havoc) -> tuple[Formula, ...]:
    return tuple(v >= 0 for v, (sort, _) in havoc.starts.items() if sort in ("size", "sensitivity"))


def _try_round(
    checker: Checker,
    context: Ctx,
    loop: While,
    premises: Premises,
    havoc: _Havoc,
    supposed: Iterable[Formula] = (),
) -> tuple[Round, dict[str, LocalType]]:
    """Run one round from any state. Also give the locals that it leaves in another shape."""
    start = context.bind(havoc.locals).assume((*_signs(havoc), *havoc.written, *supposed))
    with checker.aside(exploring=True):
        guard, tested = premises.guard(checker, start, loop.guard)
        end = premises.term(checker, tested.assume([guard]), loop.body).context
    ends: dict[Index, Index] = {}

    def number(_: IndexPlace, variable: Index, value: Index) -> Index:
        ends[variable] = value
        if isinstance(variable, Var):
            checker.derive(variable, value, havoc.starts[variable][1])
        return variable

    def truth(place: IndexPlace, flag: Formula, value: Formula) -> Formula:
        number(place, truth_value(flag), truth_value(value))
        return flag

    reshaped = {}
    for name, local in havoc.locals.items():
        after = end.locals[name]
        if is_faulty(after.type):
            continue
        merged = merge(name, local.type, after.type, checker.scope.sources, number, truth)
        if merged != local.type:
            moved = is_lost(after.type) and after.loss != "mixed"
            reshaped[name] = LocalType(merged, after.span, "loop" if moved else "mixed")
    slots = tuple(Slot(v, sort, first, ends.get(v, v)) for v, (sort, first) in havoc.starts.items())
    added = end.facts.formulas[len(start.facts.formulas) :]
    return Round(context.facts, havoc.count, slots, plain(guard), added), reshaped


def _explore(
    checker: Checker, context: Ctx, loop: While, premises: Premises
) -> tuple[_Havoc, Round]:
    """What one round moves, or leaves at another type, is lost to the next."""
    entry = _changing(context, loop)
    while True:
        havoc = _havoc(checker, context, loop, entry)
        round_, reshaped = _try_round(checker, context, loop, premises, havoc)
        if not reshaped:
            return havoc, round_
        starts = {variable: start for variable, (_, start) in havoc.starts.items()}
        entry |= {n: at._replace(type=instantiate(at.type, starts)) for n, at in reshaped.items()}


def _guess(
    checker: Checker, context: Ctx, loop: While, premises: Premises
) -> tuple[_Havoc, Round, Guess]:
    checker.guessed = True
    havoc, round_ = _explore(checker, context, loop, premises)
    if checker.bare:
        return havoc, round_, Guess({}, _signs(havoc), havoc.written)
    guess = inference.infer(checker, round_, havoc.written)
    inner = terms.subterms(loop.body)
    if checker.thorough and not checker.exploring and any(isinstance(n, While) for n in inner):
        # An inner loop's invariant may rest on this one's, as `j != i` rests on `0 <= i`.
        supposed = inference.as_facts(guess, round_.slots).facts
        round_, _ = _try_round(checker, context, loop, premises, havoc, supposed)
        guess = inference.infer(checker, round_, havoc.written)
    return havoc, round_, guess


def _family(havoc: _Havoc, guess: Guess) -> Family:
    """The count of rounds is the first variable."""
    return Family(
        (havoc.count, *(variable for variable in havoc.starts if variable not in guess.forms)),
        (*guess.facts, *guess.written),
        tuple((name, instantiate(local.type, guess.forms)) for name, local in havoc.locals.items()),
        UNIT,
    )


def _count_name(havoc: _Havoc, guess: Guess, loop: While) -> str:
    """A local that equals the count of rounds lends it its name."""
    equal = (v for v, form in guess.forms.items() if form == havoc.count and v.name != "%_")
    counters = (v.name for v in equal if havoc.starts[v][0] == "number")
    return next(counters, f"rounds@{loop.span.line}" if loop.span else "rounds")


def _suppose(context: Ctx, havoc: _Havoc, family: Family) -> Ctx:
    changed = {name: havoc.locals[name]._replace(type=type_) for name, type_ in family.locals}
    return context.bind(changed).assume(family.facts, family.variables)


Unproved = list[tuple[int | None, Goal, Answer]]
"""Goals that fail, each with the number of its fact in the invariant, or None for a type's."""


def validate_invariant(
    checker: Checker, context: Ctx, goals: Sequence[tuple[int | None, Goal]]
) -> Unproved:
    if checker.thorough and len(goals) > 1:
        # A thorough search adopts many facts, and one question about them all is far cheaper.
        together = all_of(goal.formula for _, goal in goals)
        if checker.solver.glance(context.facts.formulas, together).status == "proved":
            return []
    answers = ((n, goal, checker.decide(context.facts, goal.formula)) for n, goal in goals)
    return [failure for failure in answers if failure[2].status != "proved"]


def _fit(
    checker: Checker, context: Ctx, family: Family, count: Index, loop: While
) -> tuple[Fit, Unproved]:
    """Fit the context to the invariant, after `count` rounds."""
    fitting = [(context.locals[name].type, type_) for name, type_ in family.locals]
    known = {family.variables[0]: count}
    choice = subtyping.choose(
        checker, context.facts, family.variables, fitting, family.facts, known
    )
    goals = subtyping.family_goals(family, fitting, choice.values)
    values = [choice.values[variable] for variable in family.variables]
    fit = subtyping.fit(values, context.facts, (goal for _, goal in goals), loop.span)
    return fit, validate_invariant(checker, context, goals)


def _weaken(guess: Guess, round_: Round, unproved: Unproved) -> Guess | None:
    """The guess without the inferred parts that failed, if any did."""
    failed = {number for number, _, _ in unproved}
    if None in failed and guess.forms:
        return inference.as_facts(guess, round_.slots)
    kept = tuple(fact for number, fact in enumerate(guess.facts) if number not in failed)
    return guess._replace(facts=kept) if len(kept) < len(guess.facts) else None


def _blame(checker: Checker, context: Ctx, loop: While, unproved: Unproved, *, entry: bool) -> None:
    for _, goal, answer in unproved[:1]:
        failure = Failure(goal, answer, Display(checker, context))
        checker.report(on_conditions.broken_invariant(loop, failure, entry=entry))


def check_loop(checker: Checker, context: Ctx, loop: While, premises: Premises) -> Typed:
    havoc, round_, guess = _guess(checker, context, loop, premises)
    if checker.exploring:
        guard, tested = premises.guard(
            checker, _suppose(context, havoc, _family(havoc, guess)), loop.guard
        )
        return Typed(UNIT, tested.assume([~guard]), loop.span)
    checker.counts[havoc.count] = _count_name(havoc, guess, loop)
    if loop.hint is not None:
        _read_hint(checker, context.bind(havoc.locals), loop.hint)
    while True:
        family = _family(havoc, guess)
        with checker.aside() as findings:
            entry_fit, on_entry = _fit(checker, context, family, ZERO, loop)
            guard, tested = premises.guard(checker, _suppose(context, havoc, family), loop.guard)
            guard_steps = checker.take_steps(0)
            end = premises.term(checker, tested.assume([guard]), loop.body).context
            body_steps = checker.take_steps(0)
        spoiled = [
            name
            for name, wanted in family.locals
            if is_faulty(actual := end.locals[name].type) or subtyping.mismatch(actual, wanted)
        ]
        if spoiled:
            break
        body_fit, on_return = _fit(checker, end, family, family.variables[0] + 1, loop)
        if (weaker := _weaken(guess, round_, on_entry + on_return)) is None:
            break
        guess = weaker
    checker.findings.invariants.append((loop.span, family))
    checker.findings.extend(findings)
    after = tested.assume([~guard])
    if spoiled:
        if not checker.findings.diagnostics:
            checker.report(on_terms.unstable_type(spoiled[0], loop.span))
        return Typed(UNIT, after.bind(dict.fromkeys(spoiled, LocalType(FAULTY))), loop.span)
    _blame(checker, context, loop, on_entry, entry=True)
    _blame(checker, end, loop, [] if on_entry else on_return, entry=False)
    checker.steps.append(LoopStep(family, entry_fit, guard_steps, body_steps, body_fit))
    kept = {n: at for n in havoc.locals if not is_lost((at := after.locals[n]).type)}
    final = {name: LocalType(local.type, loop.span) for name, local in kept.items()}
    return Typed(UNIT, checker.update(after, final), loop.span)
