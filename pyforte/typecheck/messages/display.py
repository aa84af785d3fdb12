"""Types and facts as text, in the names of the source."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.logic import plain
from pyforte.arithmetic.polynomial import Polynomial, normal
from pyforte.arithmetic.readable import readable, readable_formula
from pyforte.calculus import types
from pyforte.calculus.index import (
    ZERO,
    Compare,
    Formula,
    Index,
    Var,
    substitute,
    substitute_formula,
    variables,
)
from pyforte.calculus.notation import show_formula, show_index, show_type
from pyforte.calculus.terms import Function
from pyforte.calculus.types import Sensitive, Type, coordinates, leaves_like
from pyforte.typecheck.context import Checker, Ctx, is_faulty
from pyforte.typecheck.derivation import Family
from pyforte.typecheck.slots import IndexPlace, merge
from pyforte.typecheck.verdict import Explanation, Invariant, LetType

_LONGEST = 40  # terms of a sum that are worth printing


def _hidden(name: str) -> bool:
    return name.startswith("%")


def _abridged(expression: Index) -> Index:
    terms = normal(expression).terms
    if len(terms) > _LONGEST:
        return Polynomial(dict(islice(terms.items(), _LONGEST))).index() + Var("…")
    return readable(expression)


class Display:
    """Gives each variable one name, and no two the same."""

    def __init__(self, checker: Checker, context: Ctx | None = None) -> None:
        self.checker = checker
        self.horizon, self.sources = checker.horizon, checker.scope.sources
        self.facts = context.facts if context else Facts()
        self.names: dict[Var, Index] = {}
        self.taken = Counter(variable.name for variable in checker.function.signature.given)
        self.holders = {
            local.type.value: name
            for name, local in (context.locals.items() if context else ())
            if isinstance(local.type, types.Int) and not _hidden(name)
        }

    def _name(self, inside: Iterable[Var]) -> dict[Var, Index]:
        """`acc.a` is the local's sensitivity now, and `acc.a#1` is one that it has had."""
        for variable in inside:
            if variable.serial >= self.horizon and variable not in self.names:
                held = self.holders.get(variable) or self.checker.counts.get(variable)
                name = (held or variable.name).lstrip("%")
                self.taken[name] += 1
                bare = self.taken[name] == 1 and (held or name.endswith(")"))
                suffix = "" if bare else f"#{self.taken[name]}"
                self.names[variable] = replace(variable, name=name + suffix)
        return self.names

    def _index(self, value: Index) -> Index:
        value = _abridged(self.facts.simplified(value))
        return substitute(value, self._name(variables(value)))

    def _formula(self, formula: Formula) -> Formula:
        formula = readable_formula(plain(formula), _abridged)
        return substitute_formula(formula, self._name(variables(formula)))

    def index(self, value: Index) -> str:
        return show_index(self._index(value))

    def formula(self, formula: Formula) -> str:
        """A comparison of two constants stays as it is, to show why it fails."""
        if isinstance(formula, Compare) and not any(True for _ in variables(formula)):
            return show_formula(readable_formula(formula))
        return show_formula(self._formula(formula))

    def type(self, type_: Type) -> str:
        def number(_: IndexPlace, value: Index, __: Index) -> Index:
            return self._index(value)

        def truth(_: IndexPlace, formula: Formula, __: Formula) -> Formula:
            return self._formula(formula)

        return show_type(merge("", type_, type_, self.sources, number, truth), self.sources)

    def bound(self, type_: Type) -> str:
        """The type, with each sensitivity raised to a bound in the signature's own variables."""

        def raised(value: Index) -> Index:
            tops = self.facts.upper_bounds(normal(value), self.horizon)
            return tops[0].index() if tops else value

        if isinstance(type_, Sensitive):
            type_ = replace(type_, env=tuple(map(raised, coordinates(type_.env))))
        return self.type(type_)

    def vague_helper(self, goal: Formula) -> Function | None:
        """A function with no spec, of whose result the goal needs more than was inferred."""
        reached = dict.fromkeys(v for v in variables(goal) if v.serial >= self.horizon)
        for fact in reversed(self.facts.formulas):
            own = [v for v in variables(fact) if v.serial >= self.horizon]
            if own and max(own, key=lambda v: v.serial) in reached:
                reached |= dict.fromkeys(own)
        name = next(filter(None, map(self.checker.opened.get, reached)), None)
        return self.checker.scope.functions[name] if name else None

    def unbounded(self, value: Index) -> bool:
        return not self.facts.upper_bounds(normal(value), self.horizon)

    def described(self, type_: Type, facts: Facts) -> str:
        """The type, and a bound on each sensitivity that is only a name."""
        text, bounds = self.type(type_), list[str]()
        sensitive = leaves_like(Sensitive, type_)
        for value in dict.fromkeys(c for leaf in sensitive for c in coordinates(leaf.env)):
            if isinstance(value, Var) and value.serial >= self.horizon:
                tops = facts.upper_bounds(normal(value), value.serial)
                bounds += (self.formula(value <= top.index()) for top in tops[:1])
        return f"{text} where {' && '.join(bounds)}" if bounds else text

    def invariant(self, family: Family) -> tuple[str, ...]:
        """Within it, the invariant's own variables go by the names of the locals that have them."""
        said: list[str] = []

        def number(place: IndexPlace, value: Index, _: Index) -> Index:
            named = isinstance(value, Var) and self.index(value) == place.name
            if not named and (place.sort != "sensitivity" or value != ZERO):
                sign = "<=" if place.sort == "sensitivity" else "=="
                said.append(f"{place.name} {sign} {self.index(value)}")
            return value

        own = family.variables[1:]
        outside = {variable: self.names[variable] for variable in own if variable in self.names}
        self.names |= {v: replace(v, name=v.name.lstrip("%")) for v in own}
        for name, type_ in family.locals:
            if not _hidden(name):
                merge(name, type_, type_, self.sources, number, lambda _, p, __: p)
        said += map(self.formula, family.facts)
        self.names |= outside
        return tuple(said)


def explanation(checker: Checker) -> Explanation:
    display, findings = Display(checker), checker.findings
    bindings = [
        LetType(local.span, name, display.described(local.type, facts))
        for name, local, facts in findings.bindings
        if not _hidden(name) and not is_faulty(local.type)
    ]
    loops = (Invariant(span, display.invariant(f)) for span, f in findings.invariants)
    return Explanation(tuple(bindings), tuple(loops))
