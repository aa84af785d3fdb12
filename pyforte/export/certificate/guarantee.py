"""Which privacy a function's certificate states, and its words."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from pyforte.arithmetic.polynomial import simplify
from pyforte.calculus import types
from pyforte.calculus.index import ZERO, Const, Index
from pyforte.calculus.notation import show_amount, show_index
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.terms import Prim
from pyforte.calculus.types import Budget, Moved, RhoBudget, Sensitive, Signature, Token
from pyforte.export.certificate.subject import Subject
from pyforte.primitives import PRIMITIVES


@dataclass(frozen=True)
class Allowance:
    """All the budget that a function is given, in millionths. With no ρ it is pure."""

    eps: Index
    rho: Index | None = None

    @property
    def loss(self) -> str:
        pure = f"{show_index(self.eps)} millionths of ε per unit of source distance"
        if self.rho is None:
            return pure
        rho = f"{show_index(self.rho)} millionths of ρ per unit of squared source distance"
        return rho if self.eps == ZERO else f"{rho}, and {pure}"

    @property
    def guarantee(self) -> str:
        if self.rho is None:
            per = "per unit of source distance"
            return f"ε-differentially private, with ε = {_in_units(self.eps)} {per}"
        rho = _in_units(self.rho)
        # A pure ε counts as ε²/2 in ρ.
        total = rho if self.eps == ZERO else f"{rho} + ({_in_units(self.eps)})² / 2"
        return f"ρ-zCDP, with ρ = {total} at source distance 1, by a step that is not mechanized"


def allowances(subject: Subject) -> dict[str, Allowance]:
    """For each function that takes a token or releases, and leaves nothing sensitive."""
    releasing = subject.using(_releases)
    found = {}
    for name in subject.calls:
        signature = subject.functions[name].signature
        tokens = types.leaves_like(Token, types.inputs_of(signature))
        if (tokens or name in releasing) and leaves_public(signature):
            eps, rho = ([t.value for t in tokens if type(t) is k] for k in (Budget, RhoBudget))
            found[name] = Allowance(_total(eps), _total(rho) if rho else None)
    return found


def leaves_public(signature: Signature) -> bool:
    """Whether the result and each `&mut` argument may be shown after the call."""
    return not any(
        isinstance(leaf, Sensitive | Moved) for leaf in types.leaves(types.outputs_of(signature))
    )


def _releases(call: Prim) -> bool:
    known = PRIMITIVES.get(call.name)  # an unreadable body is no primitive
    return call.name == "release_insensitive" or bool(known and known.draws)


def _total(budgets: list[Index]) -> Index:
    return simplify(sum(budgets, start=ZERO))


def _in_units(millionths: Index) -> str:
    if isinstance(millionths, Const):
        return show_amount(Fraction(millionths.value, MICRO))
    return show_index(millionths / MICRO, exact=True)
