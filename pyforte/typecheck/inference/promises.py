"""What a body is seen to leave, in terms of its arguments."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from pyforte.arithmetic.facts import Facts, Ratio
from pyforte.arithmetic.logic import plain
from pyforte.arithmetic.normal_forms import clause, inequalities
from pyforte.arithmetic.polynomial import Polynomial, normal, simplify, times
from pyforte.calculus import types
from pyforte.calculus.index import (
    Formula,
    Index,
    Or,
    Var,
    Whole,
    flag,
    substitute_formula,
    variables,
)
from pyforte.calculus.types import Signature, Type
from pyforte.typecheck import functions
from pyforte.typecheck.context import Checker, Typed

_LARGEST = 40  # occurrences of variables in an index or a fact that is worth promising
_MACHINE = (1 << 31) - 1


class Promises(NamedTuple):
    signature: Signature
    vague: frozenset[Var]  # the chosen variables that a written spec might say more of


def _is_machine_limit(value: Polynomial) -> bool:
    """That a number fits its type is seldom of use, and would swell each caller's proofs."""
    return any(abs(coefficient) >= _MACHINE for coefficient in value.terms.values())


class _End:
    def __init__(self, checker: Checker, end: Typed) -> None:
        self.checker, self.facts, self.horizon = checker, end.context.facts, checker.horizon

    def sayable(self, node: Index | Formula, beside: Index | None = None) -> bool:
        inside = list(islice(variables(node), _LARGEST + 1))
        given = all(v.serial < self.horizon or v == beside for v in inside)
        return given and len(inside) <= _LARGEST

    def extreme(self, value: Index, direction: int) -> Ratio | None:
        for top in self.facts.upper_bounds(times(normal(value), direction), self.horizon)[:1]:
            if self.sayable(bound := self.entry.simplified(top.value.index())):
                return Ratio(normal(bound), top.scale)
        return None

    @cached_property
    def entry(self) -> Facts:
        return Facts().assume(self.checker.function.signature.requires)

    def closed(self, variable: Var, value: Index) -> Index | None:
        """The index itself, or for a sensitivity an upper bound."""
        if variable.whole and self.sayable(value):
            return value
        if (top := self.extreme(value, 1)) is None:
            return None
        exact = top.scale == 1 and self.facts.proves(top.index() <= value)
        return top.index() if exact or not variable.whole else None

    def bounds(self, variable: Var, value: Index) -> list[Formula]:
        found = []
        for way in (-1, 1):
            if (top := self.extreme(value, way)) and not _is_machine_limit(top.value):
                own, limit = simplify(top.scale * variable), times(top.value, way).index()
                found.append(own <= limit if way > 0 else own >= limit)
        return found

    def cases(self, variable: Var, value: Index) -> Iterator[Formula]:
        """What a join knows of a number that branches gave."""
        if isinstance(value, Var):
            for fact in self.facts.formulas:
                if isinstance(fact, Or) and value in variables(fact) and self.sayable(fact, value):
                    yield substitute_formula(fact, {value: variable})

    def asserted(self) -> Iterator[Formula]:
        """What holds of the arguments once the body has returned, but for overflow checks."""
        for fact in map(plain, self.facts.formulas):
            sides = (part.value for part in inequalities(clause(fact)))
            if (
                self.sayable(fact)
                and not isinstance(fact, Whole)
                and not any(map(_is_machine_limit, sides))
            ):
                yield fact

    def unsure(self, value: Index) -> bool:
        """Whether it rests on a loop, a join or a vague helper, and not on releases alone."""
        own = (v for v in variables(value) if v.serial >= self.horizon)
        return any(self.checker.opened.get(variable, "") is not None for variable in own)


def _settled(signature: Signature, values: Mapping[Var, Index]) -> Signature:
    """The signature with these values in place of some chosen variables."""

    def tidy(type_: Type) -> Type:
        return types.map_leaves(
            type_, lambda t: types.Bool(plain(t.formula)) if isinstance(t, types.Bool) else t
        )

    signs = [variable >= 0 for variable in values if not variable.whole]
    ensures = tuple(fact for fact in signature.ensures if fact not in signs)
    signature = types.specialise(replace(signature, ensures=ensures), values)
    params = tuple(replace(p, ensures=p.ensures and tidy(p.ensures)) for p in signature.params)
    return replace(signature, params=params, result=tidy(signature.result))


def promises(checker: Checker, typed: Typed) -> Promises:
    """The checker's signature, with all that can be said of its chosen variables.

    Each fact is about one of them alone, since a written spec can say no more.
    """
    signature, end = checker.function.signature, _End(checker, typed)
    flags = {
        flag(leaf.formula) for leaf in types.leaves_like(types.Bool, types.outputs_of(signature))
    }
    found = functions.choose_at_exit(checker, typed).values
    values, learned, vague = {}, list[Formula](), set(signature.chosen) - found.keys()
    for variable, value in found.items():
        if (form := end.closed(variable, value)) is not None and (
            variable not in flags or form is value
        ):
            values[variable] = form
        elif not variable.whole:
            vague.add(variable)
        elif variable not in flags:
            learned += (*(bounds := end.bounds(variable, value)), *end.cases(variable, value))
            vague |= {variable} if len(bounds) < 2 and end.unsure(value) else set()
    learned += end.asserted()
    signature, known, ensures = _settled(signature, values), end.entry, []
    for fact in (*signature.ensures, *learned):
        if not known.proves(fact):
            known = known.assume([fact])
            ensures.append(fact)
    return Promises(replace(signature, ensures=tuple(ensures)), frozenset(vague))
