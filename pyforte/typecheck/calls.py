"""The rule for calls, of primitives and declared functions alike."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pyforte.arithmetic.polynomial import TooLarge
from pyforte.calculus import terms, types
from pyforte.calculus.index import Formula, Var, substitute_formula, variables
from pyforte.calculus.notation import name_at
from pyforte.calculus.terms import Borrow, Call, Function, Prim, Span, Term
from pyforte.calculus.types import Param, Sensitive, Signature, Type, instantiate
from pyforte.diagnostics import Code
from pyforte.typecheck import effects, messages, subtyping
from pyforte.typecheck.context import FAULTY, Checker, Ctx, LocalType, Typed, is_faulty
from pyforte.typecheck.derivation import CallStep
from pyforte.typecheck.messages import OPERAND, on_conditions, on_signatures, on_terms
from pyforte.typecheck.messages.advice import Called
from pyforte.typecheck.messages.display import Display
from pyforte.typecheck.messages.on_conditions import Failure
from pyforte.typecheck.subtyping import Choice, Goal


class Argument(NamedTuple):
    param: Param
    type: Type
    span: Span | None


class _Demand(NamedTuple):
    """A goal of a call. It comes from an argument's type, or else from a precondition."""

    goal: Goal
    argument: Argument | None = None
    requirement: Formula | None = None


def callee_name(checker: Checker, term: Prim | Call) -> str:
    sources = checker.scope.sources
    if isinstance(term, Prim) and term.source in range(len(sources)):
        return name_at(term.name, sources[term.source or 0])
    return term.name


def find_signature(checker: Checker, term: Prim | Call) -> Signature | None:
    """The callee's signature, if it has one that takes these many arguments."""
    scope, name = checker.scope, callee_name(checker, term)
    if isinstance(term, Prim):
        operation = scope.library.get(term.name)
        if operation is None:
            checker.report(on_terms.no_primitive(term, name, scope))
            return None
        if term.source not in (range(len(scope.sources)) if operation.per_source else (None,)):
            checker.report(on_terms.wrong_source(term, operation.per_source, scope.sources))
            return None
        signature = operation.signature
    elif term.name not in scope.functions:
        checker.report(on_terms.unknown_name("function", name, term.span, scope.functions))
        return None
    elif term.name in scope.ill_formed:
        checker.report(on_terms.unusable_callee(term))
        return None
    else:
        signature = scope.functions[term.name].signature
    if len(term.args) != len(signature.params):
        checker.report(on_terms.wrong_arity(term, name, signature))
        return None
    return signature


def _shared(arg: Term | Borrow, by_reference: bool) -> Iterator[terms.Read]:
    if isinstance(arg, terms.Read) and (arg.shared or by_reference):
        yield arg
    elif isinstance(arg, terms.Tuple):
        for item in arg.items:
            yield from _shared(item, False)


def check_distinct(checker: Checker, term: Prim | Call, signature: Signature) -> bool:
    """While a borrow lives, no later argument may change the local, nor borrow a `&mut` one."""
    live: dict[str, Borrow | terms.Read] = {}
    for arg, param in zip(term.args, signature.params, strict=True):
        shared = list(_shared(arg, param.mode == "&"))
        if live:
            writes = [use for use in effects.uses(arg) if not isinstance(use, terms.Read)]
            clashes = [use for use in writes if use.name in live]
            reads = [use for use in shared if isinstance(live.get(use.name), Borrow)]
            for use in (*clashes, *reads):
                checker.report(on_terms.aliased(live[use.name], use, term.span))
                return False
        live.update({use.name: use for use in ([arg] if isinstance(arg, Borrow) else shared)})
    return True


def check_mode(checker: Checker, term: Prim | Call, arg: Term | Borrow, param: Param) -> bool:
    """A plain read may fill a `&` parameter, since the local may itself be a reference."""
    shared = isinstance(arg, terms.Read) and arg.shared
    if isinstance(arg, Borrow) == (param.mode == "&mut") and not (shared and param.mode == "value"):
        return True
    checker.report(on_terms.wrong_mode(callee_name(checker, term), param, arg.span or term.span))
    return False


def _check_shapes(checker: Checker, term: Prim | Call, arguments: Sequence[Argument]) -> bool:
    sound = True
    for argument in arguments:
        if (pair := subtyping.mismatch(argument.type, argument.param.type)) is None:
            continue
        name, sound = callee_name(checker, term), False
        kinds = isinstance(pair.actual, Sensitive) and isinstance(pair.wanted, Sensitive)
        if kinds and isinstance(term, Prim) and argument is arguments[0]:
            checker.report(on_terms.no_rule(name, term, pair, argument.span))
        else:
            role = messages.argument_role(name, argument.param)
            checker.report(on_terms.wrong_type(pair, role, argument.span))
            if role == OPERAND:  # the other operand has the same fault, if any
                break
    return sound


def _demands(
    signature: Signature, arguments: Sequence[Argument], choice: Choice, source: int | None
) -> Iterator[_Demand]:
    """In Lean's order: by-value arguments, borrowed ones, and then the preconditions."""
    partial = any(is_faulty(argument.type) for argument in arguments)
    for argument in sorted(arguments, key=lambda a: a.param.mode == "&mut"):
        if not partial or subtyping.determined(argument.param.type, signature.given, choice):
            wanted = instantiate(argument.param.type, choice.values, choice.envs, source)
            for goal in subtyping.subtype(argument.type, wanted):
                yield _Demand(goal, argument)
    yield from map(_Demand, subtyping.wholeness(signature.given, choice.values))
    for formula in signature.requires:
        if not partial or subtyping.determined(formula, signature.given, choice):
            yield _Demand(Goal(substitute_formula(formula, choice.values)), None, formula)


def _releases(term: Prim | Call, signature: Signature) -> bool:
    return isinstance(term, Prim) and any(isinstance(p.type, Sensitive) for p in signature.params)


def _code(checker: Checker, term: Prim | Call, signature: Signature, demand: _Demand) -> Code:
    """An inferred signature stands for the primitives in its function's body."""
    if isinstance(term, Prim) or term.name in checker.scope.inferred:
        tokens = [p.type.value for p in signature.params if isinstance(p.type, types.Token)]
        if tokens and (demand.goal.source is not None or _releases(term, signature)):
            return "calibration"
        if demand.requirement is not None and set(tokens) & set(variables(demand.requirement)):
            return "calibration"
        wanted = demand.argument.param.type if demand.argument else None
        if isinstance(wanted, Sensitive) and wanted.env == ():
            return "leak"
    return "precondition" if demand.goal.source is None else "sensitivity"


def _culprit(demand: _Demand, arguments: Sequence[Argument]) -> Argument | None:
    """The argument at fault: for a precondition, the last one that it speaks of."""
    if demand.requirement is None:
        return demand.argument
    inside = set(variables(demand.requirement))
    involved = [a for a in arguments if not inside.isdisjoint(types.mentioned(a.param.type))]
    return involved[-1] if involved else None


def _prove(
    checker: Checker,
    context: Ctx,
    term: Prim | Call,
    signature: Signature,
    arguments: Sequence[Argument],
    demands: Sequence[_Demand],
    choice: Choice,
) -> set[Var]:
    """Report the demands that fail, and return the variables of the failed preconditions."""
    doubtful: set[Var] = set()
    blamed: list[Function | Argument | None] = []
    for demand in demands:
        answer = checker.decide(context.facts, demand.goal.formula)
        if answer.status == "proved":
            continue
        code = _code(checker, term, signature, demand)
        checker.fall_short(context.facts, demand.goal.formula, answer, curable=code != "leak")
        if demand.requirement is not None and not checker.gathering:
            doubtful.update(variables(demand.requirement))
        failure = Failure(demand.goal, answer, Display(checker, context))
        culprit = _culprit(demand, arguments)
        if (cause := failure.display.vague_helper(demand.goal.formula) or culprit) in blamed:
            continue
        blamed.append(cause)
        called = Called(
            callee_name(checker, term), signature, choice.values, isinstance(term, Prim)
        )
        span = culprit.span if culprit else term.span
        if demand.argument is not None:
            param = demand.argument.param
            checker.report(on_conditions.unfit_argument(code, called, param, failure, span))
        else:
            checker.report(on_conditions.unmet(code, called, demand.requirement, failure, span))
            if demand.requirement is None:  # the preconditions speak of whole numbers
                break
    return doubtful


def _open(checker: Checker, term: Prim | Call, chosen: Sequence[Var]) -> Iterator[Var]:
    stem = callee_name(checker, term).rpartition("::")[2]
    vague = checker.scope.inferred.get(term.name, ()) if isinstance(term, Call) else ()
    for variable in chosen:
        new = checker.fresh(f"{stem}()" + f".{variable.name}" * (len(chosen) > 1), variable.whole)
        checker.opened[new] = term.name if variable in vague else None
        yield new


def abandon(context: Ctx, term: Prim | Call) -> Typed:
    """The outcome of a call whose fault has been reported."""
    names = (arg.name for arg in term.args if isinstance(arg, Borrow))
    spoiled = {name: LocalType(FAULTY, term.span) for name in names if name in context.locals}
    return Typed(FAULTY, context.bind(spoiled), term.span)


def apply_signature(
    checker: Checker,
    context: Ctx,
    term: Prim | Call,
    signature: Signature,
    arguments: Sequence[Argument],
) -> Typed:
    """Fit the arguments to an instance of the signature, and strongly update the borrowed ones."""
    if not _check_shapes(checker, term, arguments):
        return abandon(context, term)
    source = term.source if isinstance(term, Prim) else None
    fitting = [(argument.type, argument.param.type) for argument in arguments]
    choice = subtyping.choose(
        checker, context.facts, signature.given, fitting, signature.requires, source=source
    )
    demands, doubtful = [], set[Var]()
    if not checker.exploring:
        every = _demands(signature, arguments, choice, source)
        demands = [demand for demand in every if not subtyping.settled(demand.goal.formula)]
        doubtful = _prove(checker, context, term, signature, arguments, demands, choice)
    spoiled = bool(doubtful) or any(is_faulty(argument.type) for argument in arguments)
    given = [choice.values[v] for v in signature.given if v in choice.values]
    opened = tuple(_open(checker, term, signature.chosen))
    values = {**choice.values, **dict(zip(signature.chosen, opened, strict=True))}

    def reliable(part: Type | Formula) -> bool:
        return not spoiled or (
            subtyping.determined(part, signature.given, choice)
            and doubtful.isdisjoint(types.mentioned(part))
        )

    ensures = [substitute_formula(f, values) for f in signature.ensures if reliable(f)]
    doubtful |= {v for f in signature.ensures if not reliable(f) for v in variables(f)}

    def instance(leaf: Type) -> Type:
        if not reliable(leaf):
            return FAULTY
        try:
            return subtyping.simplified(instantiate(leaf, values, choice.envs, source))
        except TooLarge:
            checker.report(on_signatures.too_large(term.span))
            return FAULTY

    outs = {
        arg.name: LocalType(types.map_leaves(param.out, instance), term.span)
        for arg, param in zip(term.args, signature.params, strict=True)
        if isinstance(arg, Borrow) and arg.name in context.locals
    }
    if not checker.exploring:
        fit = subtyping.fit(given, context.facts, (d.goal for d in demands), term.span)
        checker.steps.append(CallStep(fit, choice.envs, opened))
    after = checker.update(context.assume(ensures, opened), outs)
    external = isinstance(term, Call) and checker.scope.functions[term.name].body is None
    if external and after.facts.absurd and not context.facts.absurd and signature.given:
        checker.findings.warnings.append(on_signatures.never_returns(term))
    return Typed(types.map_leaves(signature.result, instance), after, term.span)
