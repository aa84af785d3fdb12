"""Refinements as environments: `SInt{v: v.a <= e}` is the type `SInt[e, …]`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

from pyforte.calculus import index as ix
from pyforte.calculus import types
from pyforte.calculus.index import Compare, Formula, Index, Var
from pyforte.calculus.types import Signature
from pyforte.surface import limits


class Refinement(NamedTuple):
    """The conditions written on one sensitive type, and the coordinates that the type binds."""

    coordinates: tuple[Var, ...]
    atoms: tuple[Formula, ...]


def _indices(signature: Signature) -> Iterator[Index | Formula]:
    yield from signature.requires + signature.ensures
    outs = [param.out for param in signature.borrowed]
    for type_ in (*(param.type for param in signature.params), *outs, signature.result):
        for leaf in types.leaves(type_):
            match leaf:
                case types.Sensitive(_, env, bounds):
                    yield from types.coordinates(env) + bounds
                case types.Bool(formula):
                    yield formula
                case types.Int() | types.Vec() | types.Token() | types.Transformation():
                    yield leaf.value


def _upper_bound(variable: Var, atom: Formula) -> Index | None:
    if isinstance(atom, Compare) and atom.relation != "<":
        if atom.left == variable:
            return atom.right
        if atom.right == variable and atom.relation == "==":
            return atom.left
    return None


def _is_lower_bound(variable: Var, atom: Formula) -> bool:
    below = isinstance(atom, Compare) and atom.right == variable and atom.relation != "=="
    return below and list(ix.variables(atom)).count(variable) == 1


def _is_obvious(formula: Formula) -> bool:
    if isinstance(formula, Compare) and next(ix.variables(formula), None) is None:
        return ix.holds(formula, {})
    return formula == ix.TRUE


def _bounded(
    signature: Signature, refinements: Sequence[Refinement]
) -> Iterator[tuple[Var, list[tuple[Formula, Index]]]]:
    """The coordinates that can give way to their upper bounds without a change of meaning.

    In `x: {SInt[@s] | s.a <= 5} -> SInt[s.a, …]` the result follows the argument and not the 5, so
    a coordinate that is used elsewhere stays a variable, unless an equation fixes it.
    """
    uses = Counter(v for node in _indices(signature) for v in ix.variables(node))
    for refinement in refinements:
        for variable in refinement.coordinates:
            atoms = refinement.atoms
            upper = [(a, bound) for a in atoms if (bound := _upper_bound(variable, a)) is not None]
            lower = sum(_is_lower_bound(variable, atom) for atom in atoms)
            # The two other uses are its place in the type and the fact that it is not negative.
            alone = uses[variable] == len(upper) + lower + 2
            fixed = [isinstance(a, Compare) and a.relation == "==" for a, _ in upper] == [True]
            if upper and (alone or fixed):
                yield variable, upper


def absorb_bounds(
    signature: Signature, refinements: Sequence[Refinement]
) -> tuple[Signature, dict[Var, Index]]:
    candidates = dict(_bounded(signature, refinements)) if refinements else {}
    values: dict[Var, Index] = {}
    settled: set[Formula] = set()
    for variable, upper in candidates.items():
        mentioned = [v for _, bound in upper for v in ix.variables(bound)]
        # A bound that rests on another bound stays a fact, as does a long list of them.
        if len(upper) <= limits.NESTING // 4 and not any(v in candidates for v in mentioned):
            values[variable] = reduce(ix.minimum, [bound for _, bound in upper])
            settled |= {variable >= 0, *(atom for atom, _ in upper)}

    def facts(formulas: Sequence[Formula]) -> tuple[Formula, ...]:
        if values:
            formulas = [ix.substitute_formula(f, values) for f in formulas if f not in settled]
        return tuple(dict.fromkeys(f for f in formulas if not _is_obvious(f)))

    signature = replace(
        signature, requires=facts(signature.requires), ensures=facts(signature.ensures)
    )
    if values:
        params = tuple(
            replace(
                param,
                type=types.instantiate(param.type, values),
                ensures=param.ensures and types.instantiate(param.ensures, values),
            )
            for param in signature.params
        )
        signature = replace(
            signature,
            given=tuple(v for v in signature.given if v not in values),
            params=params,
            result=types.instantiate(signature.result, values),
            chosen=tuple(v for v in signature.chosen if v not in values),
        )
    return signature, values
