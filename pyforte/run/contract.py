"""Hold a call's arguments to its signature, and read data only once nothing else is wrong."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from pyforte.arithmetic.points import root
from pyforte.calculus import types
from pyforte.calculus.index import (
    Formula,
    Number,
    Var,
    Whole,
    conjuncts,
    equal,
    evaluate,
    holds,
    variables,
)
from pyforte.calculus.metrics import Value
from pyforte.calculus.notation import show_amount, show_formula
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.terms import Function
from pyforte.calculus.types import Currency, Sensitive, Token, Type, mentioned
from pyforte.diagnostics import InputError
from pyforte.run import sensitivities
from pyforte.run.budgets import NAMES, millionths
from pyforte.run.data.options import suggestion
from pyforte.run.data.sources import DataSources
from pyforte.run.ledger import Indices
from pyforte.run.marshalling import gathered, spread
from pyforte.run.values import Deferred, check_bounds, convert
from pyforte.surface.parts import Part

_OWN_SERIAL = -2  # no variable of a signature has it
_SEEDS = ("seed", "_seed")


def _own_variable(type_: Type) -> Var | None:
    """No argument fixes the size of a budget: the run mints it."""
    return None if isinstance(type_, Token) else types.own_variable(type_)


def observe(part: Part, value: Value, known: dict[Var, Number]) -> list[Formula]:
    """Add what a public value fixes to `known`. Returns what else its type demands of it."""
    label, type_ = part.label, part.type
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


def private_value(label: str, type_: Sensitive, given: object, values: Mapping[Var, Number]) -> Any:
    """Data of a sensitive type, within its bounds, as the run's primitives take it."""
    value = convert(type_, given, label)
    if type_.kind.bounded:
        lo, hi = (int(evaluate(end, values)) for end in type_.bounds)
        check_bounds(value, lo, hi, label)
    return Indices(dict(values)).tracked(type_, value)


def _names(labels: Iterable[str]) -> str:
    return ", ".join(f"`{label}`" for label in labels)


class Arguments:
    """Those of one call from outside. Making them checks all that needs no file."""

    def __init__(
        self,
        function: Function,
        params: Sequence[Part],
        given: Mapping[str, object],
        offers: Mapping[Currency, object],
        sources: DataSources,
    ) -> None:
        self._name, self._params = function.name, params
        self._leaves = {leaf.label: leaf for param in params for leaf in param.leaves()}
        self._private = {
            label: leaf.type
            for label, leaf in self._leaves.items()
            if isinstance(leaf.type, Sensitive)
        }
        self._values: dict[str, Any] = {}
        self._known: dict[Var, Number] = {}
        self._facts = [fact for whole in function.signature.requires for fact in conjuncts(whole)]
        self._facts += (c >= 0 for t in self._private.values() for c in types.coordinates(t.env))

        fixed = {_own_variable(leaf.type) for leaf in self._leaves.values()}
        ends = (end for t in self._private.values() for end in t.bounds if isinstance(end, Var))
        bounds = {end.name: end for end in ends if end not in fixed}
        self._given = self._by_label(given, bounds)
        for name, end in bounds.items():
            self._known[end] = convert(types.Int(end), self._given[name], name)
        self._offers: dict[Var, Currency] = {}  # the variables that hold what the options offer
        for currency in NAMES:
            self._mint(currency, offers.get(currency), fixed)
        for label in (label for label in self._leaves if label in self._given):
            self._given[label] = sources.bind(label, self._leaves[label].type, self._given[label])
        unknown = (v for v in function.signature.given if v not in fixed)
        self._open = [variable for variable in unknown if variable not in self._known]
        self._facts += (Whole(variable) for variable in self._open if variable.whole)
        self._take_public(deferred=False)

    def _by_label(self, given: Mapping[str, object], bounds: Collection[str]) -> dict[str, object]:
        parts = {name: Part.of(name, types.Moved()) for name in bounds}
        parts |= {part.label: part for param in self._params for part in param.within()}
        tokens = {n: leaf.type for n, leaf in self._leaves.items() if isinstance(leaf.type, Token)}
        wanted = [label for label in (*self._leaves, *bounds) if label not in tokens]
        found: dict[str, object] = {}
        for name, value in given.items():
            if name not in parts:
                takes = (
                    f"it takes {_names(wanted) or 'no arguments'}{suggestion(str(name), wanted)}"
                )
                raise InputError(f"`{self._name}` has no parameter `{name}`; {takes}")
            for label, item in spread(parts[name], value):
                if label in tokens:
                    option = NAMES[tokens[label].currency]
                    raise InputError(f"`{label}` is a budget, which only --{option} can mint")
                if label in found:
                    raise InputError(f"`{label}` is given twice")
                found[label] = item
        for label in _SEEDS:
            if label in self._leaves and isinstance(self._leaves[label].type, types.Int):
                found.setdefault(label, 0)
        if missing := [label for label in wanted if label not in found]:
            note = "" if missing[-1] in self._leaves else "; bounds are never taken from the data"
            raise InputError(f"`{self._name}` needs a value for {_names(missing)}{note}")
        return found

    def _mint(self, currency: Currency, amount: object, fixed: set[Var | None]) -> None:
        offered = None if amount is None else millionths(amount, currency)
        sizes = {
            label: leaf.type.value
            for label, leaf in self._leaves.items()
            if isinstance(leaf.type, Token) and leaf.type.currency == currency
        }
        if not sizes:
            return
        if len(sizes) > 1:
            raise InputError(
                f"`{self._name}` takes the budgets {_names(sizes)}, but a run mints just one; "
                "call it from a function that splits one"
            )
        ((label, size),) = sizes.items()
        option = NAMES[currency]
        if offered is None:
            raise InputError(f"`{self._name}` takes the budget `{label}`; mint it with --{option}")
        if isinstance(size, Var) and size not in fixed and size not in self._known:
            offer = size
        else:
            # The type names an amount, which is split off what is offered.
            offer = Var(option, serial=_OWN_SERIAL)
            self._facts += (size <= offer, size >= 0, Whole(size))
        self._known[offer], self._offers[offer] = offered, currency

    def _take_public(self, deferred: bool) -> None:
        for label, leaf in self._leaves.items():
            value = self._given.get(label)
            late = isinstance(leaf.type, types.Vec) and isinstance(value, Deferred)
            if not isinstance(leaf.type, Sensitive | Token) and late == deferred:
                self._values[label] = convert(leaf.type, value, label)
                self._facts += observe(leaf, self._values[label], self._known)
        available = {*self._known, *self._open}
        facts = [fact for fact in self._facts if available.issuperset(variables(fact))]
        chosen = sensitivities.choose(self._open, facts, self._known, [*self._private.values()])
        self._valuation = {**self._known, **chosen}
        if broken := [fact for fact in facts if not holds(fact, self._valuation)]:
            raise InputError(self._complaint(broken))
        for label, type_ in self._private.items():
            if available.issuperset(mentioned(type_)):
                sensitivities.check_protected(label, type_, self._valuation)

    def _demand(self, fact: Formula) -> str:
        assumed = [f"{v.name} = {self._valuation[v]}" for v in self._open if v in variables(fact)]
        return f"`{show_formula(fact)}`" + (f", with {', '.join(assumed)}" if assumed else "")

    def _least_offer(self, offer: Var, broken: Sequence[Formula]) -> int | None:
        offered = self._known[offer]
        roots = [root(offer, fact, self._valuation) for fact in broken]
        least = math.ceil(max((root for root in roots if root is not None), default=offered))
        for amount in (least, least + 1):
            raised = {**self._valuation, offer: amount}
            if amount > offered and all(holds(fact, raised) for fact in broken):
                return amount
        return None

    def _complaint(self, broken: Sequence[Formula]) -> str:
        for fact in broken:
            if self._offers.keys().isdisjoint(variables(fact)):
                return f"the arguments break a precondition of `{self._name}`: {self._demand(fact)}"
        offer = next(each for each in self._offers if each in variables(broken[0]))
        offered = show_amount(Fraction(self._known[offer], MICRO))
        budget = f"the budget of {NAMES[self._offers[offer]]} {offered}"
        least = self._least_offer(offer, [fact for fact in broken if offer in variables(fact)])
        if least is None:
            demand = self._demand(broken[0])
            return f"{budget} does not meet the contract of `{self._name}`: {demand}"
        needed = show_amount(Fraction(least, MICRO))
        return f"{budget} is below the contract of `{self._name}`, which needs {needed}"

    def read(self) -> list[Any]:
        """The arguments in order. Public columns come first: a precondition may name a length."""
        self._take_public(deferred=True)
        values = self._values
        for label, leaf in self._leaves.items():
            if isinstance(leaf.type, Token):
                values[label] = int(evaluate(leaf.type.value, self._valuation))
            elif isinstance(leaf.type, Sensitive):
                values[label] = private_value(label, leaf.type, self._given[label], self._valuation)
        return [gathered(param, values) for param in self._params]
