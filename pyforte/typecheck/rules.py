"""The typing rules, each named after its constructor in `lean/Forte/Spec/Calculus/Typing.lean`.

`check_var` is `copy` and `move`, and `check_call` is also `prim`. `sub` is in `subtyping.py`.
"""

from __future__ import annotations

from pyforte.calculus import terms, types
from pyforte.calculus.index import FALSE, TRUE, Const, Formula, Index
from pyforte.calculus.terms import Borrow, Span, Term
from pyforte.calculus.types import UNIT, Moved, Product, Type, copyable
from pyforte.typecheck import calls, closures, joins, loops, subtyping
from pyforte.typecheck.context import FAULTY, Checker, Ctx, LocalType, Typed, is_lost
from pyforte.typecheck.derivation import BranchStep, Family, Fit
from pyforte.typecheck.messages import on_conditions, on_terms
from pyforte.typecheck.messages.display import Display
from pyforte.typecheck.messages.on_conditions import Failure
from pyforte.typecheck.subtyping import Pair


def check_term(checker: Checker, context: Ctx, term: Term) -> Typed:
    """`Γ ⊢ e : τ ⊣ Γ'`. Faults go to the checker, and the result is then of no use as a proof."""
    match term:
        case terms.Read():
            return check_var(checker, context, term)
        case terms.Prim() | terms.Call():
            return check_call(checker, context, term)
        case terms.Lit():
            return check_lit(checker, context, term)
        case terms.Let() | terms.Unpack() | terms.Seq():
            return check_seq(checker, context, term)
        case terms.Assign():
            return check_assign(checker, context, term)
        case terms.Tuple():
            return check_pair(checker, context, term)
        case terms.If():
            return check_branch(checker, context, term)
        case terms.While():
            return loops.check_loop(checker, context, term, loops.Premises(check_guard, check_term))
    checker.report(on_terms.not_a_term(term))
    return Typed(FAULTY, context, None)


def check_lit(checker: Checker, context: Ctx, term: terms.Lit) -> Typed:
    match term.value:
        case bool(value):
            return Typed(types.Bool(TRUE if value else FALSE), context, term.span)
        case int(value):
            return Typed(types.Int(Const(value)), context, term.span)
        case tuple(rows) if all(type(row) is int for row in rows):
            return Typed(types.Vec(Const(len(rows))), context, term.span)
    checker.report(on_terms.not_a_term(term))
    return Typed(FAULTY, context, term.span)


def consume(context: Ctx, term: terms.Read) -> Ctx:
    """Reading a budget moves it, even through `&`, since the calculus passes that as a value."""
    if copyable(context.locals[term.name].type):
        return context
    return context.bind(
        {term.name: LocalType(Moved(), term.span, "borrow" if term.shared else "move")}
    )


def _look_up(checker: Checker, context: Ctx, use: terms.Read | Borrow) -> Type | None:
    """The type of a local that can be used."""
    local = context.locals.get(use.name)
    if local is None:
        checker.report(on_terms.unknown_name("local", use.name, use.span, context.locals))
    elif is_lost(local.type):
        checker.report(on_terms.lost(use.name, local, use.span))
    else:
        return local.type
    return None


def check_var(checker: Checker, context: Ctx, term: terms.Read) -> Typed:
    if (type_ := _look_up(checker, context, term)) is None:
        return Typed(FAULTY, context, term.span)
    return Typed(type_, consume(context, term), term.span)


def check_pair(checker: Checker, context: Ctx, term: terms.Tuple) -> Typed:
    parts = []
    for item in term.items:
        parts.append(check_term(checker, context, item))
        context = parts[-1].context
    spans = tuple(part.span for part in parts)
    return Typed(Product(tuple(part.type for part in parts)), context, term.span, spans)


def check_assign(checker: Checker, context: Ctx, term: terms.Assign) -> Typed:
    value = check_term(checker, context, term.value)
    if term.name not in value.context.locals:
        checker.report(on_terms.unknown_name("local", term.name, term.span, context.locals))
        return Typed(UNIT, value.context, term.span)
    changed = {term.name: LocalType(value.type, term.span, "mixed")}
    return Typed(UNIT, checker.update(value.context, changed), term.span)


def check_bind(checker: Checker, value: Typed, term: terms.Let) -> dict[str, LocalType]:
    return {term.name: LocalType(value.type, term.span, "mixed")}


def check_unpack(checker: Checker, value: Typed, term: terms.Unpack) -> dict[str, LocalType]:
    parts: tuple[Type, ...] = (FAULTY,) * len(term.names)
    if isinstance(value.type, Product) and len(value.type.items) == len(term.names):
        parts = value.type.items
    elif value.type != FAULTY:
        checker.report(on_terms.wrong_pattern(value.type, len(term.names), value.span or term.span))
    return {
        name: LocalType(t, term.span, "mixed") for name, t in zip(term.names, parts, strict=True)
    }


def check_seq(checker: Checker, context: Ctx, term: Term) -> Typed:
    """A chain of `let`s and statements, in a loop so that its length costs no stack."""
    shadowed: dict[str, LocalType | None] = {}
    while isinstance(term, terms.Let | terms.Unpack | terms.Seq):
        if isinstance(term, terms.Seq):
            if isinstance(first := term.first, terms.Seq):
                term = terms.Seq(first.first, terms.Seq(first.second, term.second))
            else:
                context, term = check_term(checker, context, first).context, term.second
            continue
        value = check_term(checker, context, term.value)
        if isinstance(term, terms.Let):
            bound = check_bind(checker, value, term)
        else:
            bound = check_unpack(checker, value, term)
        for name in bound:
            shadowed.setdefault(name, value.context.locals.get(name))
        context, term = checker.update(value.context, bound), term.body
    result = check_term(checker, context, term)
    return result._replace(context=result.context.restore(shadowed))


def check_guard(checker: Checker, context: Ctx, term: Term) -> tuple[Formula, Ctx]:
    """A guard is a public truth value, so both runs go the same way."""
    guard = check_term(checker, context, term)
    if isinstance(guard.type, types.Bool):
        return guard.type.formula, guard.context
    if guard.type != FAULTY:
        checker.report(
            on_terms.wrong_type(Pair(guard.type, types.Bool(TRUE)), "a guard", guard.span)
        )
    return checker.fresh("guard") > 0, guard.context


def _fit_arm(
    checker: Checker,
    arm: Typed,
    start: int,
    family: Family,
    values: tuple[Index, ...],
    span: Span | None,
) -> Fit:
    """The arm's facts from `start` on are its guard and then its own."""
    guard, *own = arm.context.facts.formulas[start:]
    choice = dict(zip(family.variables, values, strict=True))
    fitting = [(arm.type, family.result)]
    fitting += ((arm.context.locals[name].type, type_) for name, type_ in family.locals)
    goals = [goal for _, goal in subtyping.family_goals(family, fitting, choice)]
    for goal in (goal for goal in goals if not joins.restates(goal.formula, guard, own)):
        if (answer := checker.decide(arm.context.facts, goal.formula)).status != "proved":
            failure = Failure(goal, answer, Display(checker, arm.context))
            checker.report(on_conditions.broken_join(failure, span))
            break
    return subtyping.fit(values, arm.context.facts, goals, span)


def check_branch(checker: Checker, context: Ctx, term: terms.If) -> Typed:
    start = len(checker.steps)
    guard, tested = check_guard(checker, context, term.guard)
    guard_steps, horizon = checker.take_steps(start), checker.next_serial
    yes = check_term(checker, tested.assume([guard]), term.yes)
    yes_steps = checker.take_steps(start)
    no = check_term(checker, tested.assume([~guard]), term.no)
    no_steps = checker.take_steps(start)
    join = joins.join(checker, tested, guard, horizon, (yes, no), term.span)
    family = join.family
    if not checker.exploring:
        shared = len(tested.facts.formulas)
        yes_fit = _fit_arm(checker, yes, shared, family, join.values[0], term.span)
        no_fit = _fit_arm(checker, no, shared, family, join.values[1], term.span)
        checker.steps.append(BranchStep(guard_steps, yes_steps, no_steps, family, yes_fit, no_fit))
    after = checker.update(tested.assume(family.facts, family.variables), join.locals)
    return Typed(family.result, after, term.span, arms=(yes, no))


def check_call(checker: Checker, context: Ctx, term: terms.Prim | terms.Call) -> Typed:
    """The by-value arguments run first. The borrowed locals are read as the call begins."""
    values: dict[int, Typed] = {}
    for position, arg in enumerate(term.args):
        if not isinstance(arg, Borrow):
            values[position] = check_term(checker, context, arg)
            context = values[position].context
    # A reader cannot name the method of a value that has no type, and that is no new fault.
    nameless = isinstance(term, terms.Prim) and term.name not in checker.scope.library
    if nameless and 0 in values and values[0].type == FAULTY:
        return calls.abandon(context, term)
    if (signature := calls.find_signature(checker, term)) is None:
        return calls.abandon(context, term)
    if isinstance(term, terms.Prim):
        closures.check_closure(checker, values[1].context if 1 in values else context, term)
    passed = list(zip(term.args, signature.params, strict=True))
    if not all(calls.check_mode(checker, term, arg, param) for arg, param in passed):
        return calls.abandon(context, term)
    if not calls.check_distinct(checker, term, signature):
        return calls.abandon(context, term)
    arguments = []
    for position, (arg, param) in enumerate(passed):
        if isinstance(arg, Borrow):
            type_, span = _look_up(checker, context, arg) or FAULTY, arg.span
        else:
            type_, span = values[position].type, values[position].span
        arguments.append(calls.Argument(param, type_, span or term.span))
    return calls.apply_signature(checker, context, term, signature, arguments)
