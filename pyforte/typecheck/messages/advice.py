"""What would make a failed condition hold. Each suggestion is proved before it is made."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.normal_forms import assume, clause, inequalities
from pyforte.arithmetic.polynomial import is_whole, leading, normal, number
from pyforte.arithmetic.readable import readable_formula
from pyforte.calculus import types
from pyforte.calculus.index import (
    ONE,
    Formula,
    Index,
    Var,
    flag,
    maximum,
    substitute_formula,
    variables,
)
from pyforte.calculus.notation import show_amount, show_formula
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.types import Signature, inputs_of, leaves_like
from pyforte.typecheck.inference.preconditions import precondition
from pyforte.typecheck.messages import counted
from pyforte.typecheck.messages.display import Display

_HUGE = 1 << 62
_SYMBOLS = {"eps": "ε", "rho": "ρ"}
_NAMEABLE = re.compile(r"[^\W\d]\w*(\.[^\W\d]\w*)?")


class Called(NamedTuple):
    """A callee, with the values that a call gives to its variables."""

    name: str
    signature: Signature
    values: Mapping[Var, Index]
    primitive: bool

    def meets(self, facts: Facts, variable: Var, value: Index) -> bool:
        """Whether that value would meet each precondition that speaks of the variable."""
        values = {**self.values, variable: value}
        about = (fact for fact in self.signature.requires if variable in variables(fact))
        return all(facts.proves(substitute_formula(fact, values)) for fact in about)

    def least(self, facts: Facts, variable: Var, unit: Index = ONE) -> int | None:
        """The least multiple of the unit that the quick prover finds enough."""
        low, high = -1, _HUGE
        if not self.meets(facts, variable, high * unit):
            return None
        while high - low > 1:
            middle = min((low + high) // 2, 4 * low + 4)
            low, high = (
                (low, middle) if self.meets(facts, variable, middle * unit) else (middle, high)
            )
        return high

    def solved(self, facts: Facts, requirement: Formula, variable: Var) -> Index | None:
        """A value as an expression: the least if that is linear, or a multiple of today's."""
        hole = Var("%hole")
        for part in inequalities(
            clause(substitute_formula(requirement, {**self.values, variable: hole}))
        ):
            power, slope = leading(part.value, hole)
            if power == 1 and (step := slope.constant() or 0) > 0 and is_whole(part.value):
                need = normal(facts.simplified((slope * normal(hole) - part.value).index()))
                value = need.index() if step == 1 else (need + number(step - 1)).index() // step
                options = (value, maximum(value, 1))
                return next((x for x in options if self.meets(facts, variable, x)), None)
        factor = self.least(facts, variable, self.values[variable])
        return None if factor is None else factor * self.values[variable]


def units(called: Called) -> list[str]:
    tokens = (p.type for p in called.signature.params if isinstance(p.type, types.Token))
    return [f"a budget counts millionths of {_SYMBOLS[token.currency]}" for token in tokens][:1]


def enough(called: Called, requirement: Formula, display: Display) -> str | None:
    """The least scale, and the least budget, that would each pass by itself."""
    facts, scales, budgets = display.facts, [], []
    for param in called.signature.params:
        type_ = param.type
        variable = type_.value if isinstance(type_, types.Int | types.Token) else None
        if not isinstance(variable, Var) or variable not in variables(requirement):
            continue
        if isinstance(type_, types.Token):
            if (least := called.least(facts, variable)) is not None:
                size = f"{_SYMBOLS[type_.currency]} = {show_amount(Fraction(least, MICRO))}"
                budgets.append(f"a budget of {least} ({size})")
        elif param.name == "scale":
            if (least := called.least(facts, variable)) is not None:
                scales.append(f"a scale of {least}")
            elif (value := called.solved(facts, requirement, variable)) is not None:
                scales.append(f"a scale of `{display.index(value)}`")
    first, *others = (*scales, *budgets) or ("",)
    return f"{first} would do{''.join(f', or {other}' for other in others)}" if first else None


def requirement(goal: Formula, display: Display) -> str | None:
    """A precondition to add to the function's own spec, if a spec can say one that can be met."""
    signature = display.checker.function.signature
    if (needed := precondition(signature, display.horizon, display.facts, goal)) is None:
        return None
    flags = {flag(leaf.formula) for leaf in leaves_like(types.Bool, inputs_of(signature))}
    if not all(_NAMEABLE.fullmatch(v.name) and v not in flags for v in variables(needed)):
        return None
    return f"add `requires {show_formula(readable_formula(needed))}` to this function's spec"


def deficit(goal: Formula, display: Display) -> str | None:
    """By how much a token falls short at worst, where that is a number."""
    for part in inequalities(assume(goal)):
        for top in display.facts.upper_bounds(-part.value, display.horizon)[:1]:
            if top.scale == 1 and (missing := top.value.constant() or 0) > 0:
                return f"it is short by {counted(missing, 'millionth')}: give more, or take less"
    return None
