"""Refinements as environments: `SInt{v: v.a <= e}` is the type `SInt[e, …]`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import filterfalse
from typing import NamedTuple

from pyforte.calculus import index as ix
from pyforte.calculus import types
from pyforte.calculus.index import Compare, Formula, Index, Var
from pyforte.calculus.types import Signature, specialise, types_of
from pyforte.surface import limits


class Refinement(NamedTuple):
    """The conditions written on one sensitive type, and the coordinates that the type binds."""

    coordinates: tuple[Var, ...]
    atoms: tuple[Formula, ...]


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
    said: tuple[types.Type | Formula, ...] = (
        types_of(signature),
        *signature.requires,
        *signature.ensures,
    )
    uses = Counter(variable for node in said for variable in types.mentioned(node))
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

    def kept(signature: Signature, needless: Callable[[Formula], bool]) -> Signature:
        facts = (signature.requires, signature.ensures)
        requires, ensures = (tuple(dict.fromkeys(filterfalse(needless, each))) for each in facts)
        return replace(signature, requires=requires, ensures=ensures)

    if values:
        signature = specialise(kept(signature, settled.__contains__), values)
    return kept(signature, _is_obvious), values
