"""Hold a call's arguments to its signature, and read data only once nothing else is wrong."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction

from pyforte.calculus import types
from pyforte.calculus.index import (
    Formula,
    Index,
    Number,
    Var,
    Whole,
    conjuncts,
    equal,
    evaluate,
    holds,
    variables,
)
from pyforte.calculus.metrics import SREAL, Value
from pyforte.calculus.notation import show_formula
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.terms import Function
from pyforte.calculus.types import Budget, Sensitive, Type
from pyforte.diagnostics import InputError
from pyforte.run import environments
from pyforte.run.values import Deferred, check_bounds, convert, gathered, labelled, spread
from pyforte.typecheck.subtyping import flag, mentioned

_OWN_SERIAL = -2  # no variable of a signature has it
_OFFERED = Var("epsilon", serial=_OWN_SERIAL)
_EPSILON = re.compile(
    r"\+?(\d{1,99}/0*[1-9]\d{0,99}|(\d{1,99}\.?\d{0,99}|\.\d{1,99})(e[-+]?\d\d?)?)"
)
_SEEDS = ("seed", "_seed")


def millionths(epsilon: object) -> int:
    """ε as a budget, rounded down. A float stands for the decimal that it prints as."""
    text = str(epsilon).strip().lower()
    if not _EPSILON.fullmatch(text):
        raise InputError("epsilon must be a number that is not negative, such as 2, 0.5 or 1/4")
    return math.floor(Fraction(text) * MICRO)


def show_epsilon(epsilon: Fraction) -> str:
    """A whole number of millionths, as a decimal."""
    whole, part = divmod(int(epsilon * MICRO), MICRO)
    return f"{Decimal(whole)}.{part:06}".rstrip("0").rstrip(".")


def _own_variable(type_: Type) -> Var | None:
    """The variable that a public value of the type fixes."""
    if isinstance(type_, types.Bool):
        return flag(type_.formula)
    if isinstance(type_, types.Int | types.Vec | types.Transformation):
        return type_.value if isinstance(type_.value, Var) else None
    return None


def observe(label: str, type_: Type, value: Value, known: dict[Var, Number]) -> list[Formula]:
    """Add what a public value fixes to `known`. Returns what else its type demands of it."""
    number = len(value) if isinstance(value, list | tuple) else int(value)
    if (variable := _own_variable(type_)) is not None and variable not in known:
        known[variable] = number
        return []
    if isinstance(type_, types.Bool):
        return [type_.formula if value else ~type_.formula]
    assert isinstance(type_, types.Int | types.Vec | types.Transformation)
    seen = Var(f"{label}.len()" if isinstance(value, list) else label, serial=_OWN_SERIAL)
    known[seen] = number
    return [equal(seen, type_.value)]


def _names(labels: Iterable[str]) -> str:
    return ", ".join(f"`{label}`" for label in labels)


class Call:
    """One call from outside. Making it checks all that can be checked without reading a file."""

    def __init__(self, function: Function, given: Mapping[str, object], epsilon: object) -> None:
        self._name, self._signature = function.name, function.signature
        params = self._signature.params
        self._parts = dict(part for p in params for part in labelled(p.type, p.name))
        self._values: dict[str, Value] = {}
        self._known: dict[Var, Number] = {}
        self._facts = [fact for whole in self._signature.requires for fact in conjuncts(whole)]

        fixed = {_own_variable(type_) for type_ in self._parts.values()}
        private = [type_ for type_ in self._parts.values() if isinstance(type_, Sensitive)]
        self._facts += (c >= 0 for type_ in private for c in types.coordinates(type_.env))
        ends = (end for type_ in private for end in type_.bounds if isinstance(end, Var))
        bounds = {end.name: end for end in ends if end not in fixed}
        self._given = self._by_label(given, bounds)
        for name, end in bounds.items():
            self._known[end] = convert(types.Int(end), self._given[name], name)
        self._offer = _OFFERED  # the variable that holds what `epsilon` offers
        self._budget = self._mint(epsilon, fixed)
        self._open = [v for v in self._signature.given if v not in fixed and v not in self._known]
        self._facts += (Whole(variable) for variable in self._open if variable.whole)
        self._take_public(deferred=False)

    def _by_label(self, given: Mapping[str, object], bounds: Iterable[str]) -> dict[str, object]:
        whole = {param.name: param.type for param in self._signature.params}
        wanted = [label for label, t in self._parts.items() if not isinstance(t, Budget)]
        wanted += bounds
        found: dict[str, object] = {}
        for name, value in given.items():
            if name not in whole and name not in self._parts and name not in wanted:
                takes = _names(wanted) or "no arguments"
                raise InputError(f"`{self._name}` has no parameter `{name}`; it takes {takes}")
            for label, part in spread(whole.get(name, types.Moved()), value, name):
                if isinstance(self._parts.get(label), Budget):
                    raise InputError(f"`{label}` is a budget, which only --epsilon can mint")
                if label in found:
                    raise InputError(f"`{label}` is given twice")
                found[label] = part
        for label in _SEEDS:
            if isinstance(self._parts.get(label), types.Int):
                found.setdefault(label, 0)
        if missing := [label for label in wanted if label not in found]:
            note = "" if missing[-1] in self._parts else "; bounds are never taken from the data"
            raise InputError(f"`{self._name}` needs a value for {_names(missing)}{note}")
        return found

    def _mint(self, epsilon: object, fixed: set[Var | None]) -> tuple[str, Index] | None:
        offered = None if epsilon is None else millionths(epsilon)
        budgets = {label: t.value for label, t in self._parts.items() if isinstance(t, Budget)}
        if not budgets:
            return None
        if len(budgets) > 1:
            raise InputError(
                f"`{self._name}` takes the budgets {_names(budgets)}, but a run mints just one; "
                "call it from a function that splits one"
            )
        ((label, size),) = budgets.items()
        if offered is None:
            raise InputError(f"`{self._name}` takes the budget `{label}`; mint it with --epsilon")
        if isinstance(size, Var) and size not in fixed and size not in self._known:
            self._offer = size
        else:
            # The type names an amount, which is split off what is offered.
            self._facts += (size <= _OFFERED, size >= 0, Whole(size))
        self._known[self._offer] = offered
        return label, size

    def _take_public(self, deferred: bool) -> None:
        for label, type_ in self._parts.items():
            value = self._given.get(label)
            late = isinstance(type_, types.Vec) and isinstance(value, Deferred)
            if not isinstance(type_, Sensitive | Budget) and late == deferred:
                self._values[label] = convert(type_, value, label)
                self._facts += observe(label, type_, self._values[label], self._known)
        available = {*self._known, *self._open}
        facts = [fact for fact in self._facts if available.issuperset(variables(fact))]
        self._valuation = self._known | environments.choose(self._open, facts, self._known)
        if broken := [fact for fact in facts if not holds(fact, self._valuation)]:
            raise InputError(self._complaint(broken))
        for label, type_ in self._parts.items():
            if isinstance(type_, Sensitive) and available.issuperset(mentioned(type_)):
                self._check_protected(label, type_)

    def _check_protected(self, label: str, type_: Sensitive) -> None:
        """Whole numbers move by 1 or not at all, so a lower sensitivity would protect nobody."""
        env = types.coordinates(type_.env)
        sizes = [evaluate(coordinate, self._valuation) for coordinate in env]
        low = [size for size in sizes if 0 < size < 1 and type_.kind != SREAL]
        # Only the signature may call data public. A small budget or scale may not.
        derived = any(variable in self._known for c in env for variable in variables(c))
        if low or (derived and not any(sizes)):
            raise InputError(
                f"this call gives `{label}` a sensitivity of {min(low, default=0)}, so no change "
                "to it would be protected; raise the budget, argument or bound that limits it"
            )

    def _complaint(self, broken: Sequence[Formula]) -> str:
        offer = self._offer
        fact = next((f for f in broken if offer not in variables(f)), broken[0])
        assumed = [f"{v.name} = {self._valuation[v]}" for v in self._open if v in variables(fact)]
        demand = f"`{show_formula(fact)}`" + (f", with {', '.join(assumed)}" if assumed else "")
        if offer not in variables(fact):
            return f"the arguments break a precondition of `{self._name}`: {demand}"
        offered = self._known[offer]
        budget = f"the budget of epsilon {show_epsilon(Fraction(offered, MICRO))}"
        roots = [environments.root(offer, each, self._valuation) for each in broken]
        least = math.ceil(max((r for r in roots if r is not None), default=offered))
        for amount in (least, least + 1):
            if amount > offered and all(
                holds(f, self._valuation | {offer: amount}) for f in broken
            ):
                needed = show_epsilon(Fraction(amount, MICRO))
                return f"{budget} is below the contract of `{self._name}`, which needs {needed}"
        return f"{budget} does not meet the contract of `{self._name}`: {demand}"

    def read(self) -> list[Value]:
        """The arguments in order. Public columns come first: a precondition may name a length."""
        self._take_public(deferred=True)
        if self._budget:
            label, size = self._budget
            self._values[label] = int(evaluate(size, self._valuation))
        for label, type_ in self._parts.items():
            if isinstance(type_, Sensitive):
                self._values[label] = convert(type_, self._given[label], label)
                if type_.kind.bounded:
                    lo, hi = (int(evaluate(end, self._valuation)) for end in type_.bounds)
                    check_bounds(self._values[label], lo, hi, label)
        return [gathered(p.type, p.name, self._values) for p in self._signature.params]
