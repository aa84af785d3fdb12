"""Warnings of signatures that are kept, and yet promise less than they seem to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.points import some_point
from pyforte.arithmetic.solver import Solver
from pyforte.calculus import terms, types
from pyforte.calculus.index import Const, Formula, evaluate
from pyforte.calculus.metrics import DATASETS, Kind
from pyforte.calculus.terms import Function
from pyforte.calculus.types import Sensitive, Signature, Type, coordinates, leaves
from pyforte.graphs import reachable
from pyforte.typecheck.messages import on_signatures
from pyforte.typecheck.verdict import Verdict


def is_dataset(kind: Kind) -> bool:
    return kind.table or kind in DATASETS


def _inhabited(type_: Type) -> Iterator[Formula]:
    """What must hold if the type is to have a value."""
    for leaf in leaves(type_):
        if isinstance(leaf, types.Token | types.Vec | types.Transformation):
            yield leaf.value >= 0
        elif isinstance(leaf, Sensitive) and leaf.bounds:
            yield leaf.bounds[0] <= leaf.bounds[1]


def assumptions(function: Function) -> tuple[Formula, ...]:
    """What the function's theorem takes for granted of the numbers in its signature."""
    signature = function.signature
    entry = (*signature.requires, *_inhabited(types.inputs_of(signature)))
    if function.body is not None:
        return entry
    return (*entry, *signature.ensures, *_inhabited(types.outputs_of(signature)))


@lru_cache(maxsize=1)
def _assumed(known: tuple[Formula, ...]) -> Facts:
    return Facts().assume(known)


def _odd_sensitivities(
    what: str, type_: Type, known: tuple[Formula, ...], sources: Sequence[str]
) -> Iterator[str]:
    example = some_point(known)
    for leaf in types.leaves_like(Sensitive, type_):
        for source, value in zip(sources, coordinates(leaf.env), strict=False):
            if isinstance(value, Const) and value.value >= 0:
                continue
            if example and (value >= 0) in known and evaluate(value, example) >= 1:
                continue  # never negative, and not always below 1
            facts = _assumed(known)
            if not facts.proves(value >= 0):
                if (answer := Solver().decide(known, value >= 0)).status == "refuted":
                    yield on_signatures.negative(what, source, value, answer.model)
            elif is_dataset(leaf.kind) and facts.proves(value < 1) and not facts.proves(value <= 0):
                yield on_signatures.fractional(what, source, value)


def warnings(function: Function, sources: Sequence[str]) -> Iterator[str]:
    signature, known = function.signature, assumptions(function)
    if Solver().contradictory(known):
        unmet = function.body is not None or Solver().contradictory(signature.requires)
        yield on_signatures.NEVER_CALLED if unmet else on_signatures.NEVER_KEPT
        return
    data = [(f"`{param.name}`", param.type) for param in signature.params]
    if function.body is None:
        data.append(("what it returns", types.outputs_of(signature)))
    for what, type_ in data:
        yield from _odd_sensitivities(what, type_, known, sources)


def _unfinished(signature: Signature) -> bool:
    paid = any(isinstance(leaf, types.Token) for leaf in leaves(types.inputs_of(signature)))
    return paid and any(isinstance(leaf, Sensitive) for leaf in leaves(types.outputs_of(signature)))


def with_callers_warned(verdicts: Sequence[Verdict]) -> tuple[Verdict, ...]:
    """A loader's empty assumption is also that of each function that reaches it."""
    callers = terms.callers(verdict.function for verdict in verdicts)
    added = defaultdict[str, list[str]](list)
    for verdict in verdicts:
        function = verdict.function
        if function.body is None and verdict.warnings:
            for name in reachable(callers[function.name], callers.__getitem__):
                added[name].append(on_signatures.rests_on(function, verdict.warnings[0]))
        elif verdict.derivation and not callers[function.name] and _unfinished(function.signature):
            added[function.name].append(on_signatures.STILL_SENSITIVE)
    return tuple(replace(v, warnings=(*v.warnings, *added[v.function.name])) for v in verdicts)
