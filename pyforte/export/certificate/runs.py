"""A run of each example, for Lean to evaluate. It shows that the example's theorem is not empty."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from pyforte.calculus.index import Number, Var
from pyforte.calculus.interpreter import Outcome, Stopped, World, invoke
from pyforte.calculus.metrics import Value
from pyforte.calculus.terms import Function
from pyforte.export.certificate.files import Justified
from pyforte.export.certificate.statement import Proposition
from pyforte.export.certificate.subject import Subject
from pyforte.export.certificate.text import function_name
from pyforte.export.lean.index_text import list_term
from pyforte.export.lean.value_text import arguments_text, plain, returned_text, val_text
from pyforte.primitives import PRIMITIVES
from pyforte.typecheck.counterexamples.neighbours import Chooser, Unsuitable
from pyforte.typecheck.counterexamples.trials import Inputs, attempts

_ATTEMPTS = 200
_FUEL = 60  # rounds and calls, since Lean's kernel is a slow interpreter


@dataclass(frozen=True)
class _Answer:
    chosen: list[int]
    result: Value


@dataclass(frozen=True)
class _Quiet(World):
    """The noise is 0, and each external always gives one answer."""

    answers: Mapping[str, _Answer]

    def external(self, function: Function, args: Sequence[Value]) -> Value:
        return self.answers[function.name].result

    def draw(self, position: int, centres: Sequence[int], scale: int) -> Sequence[int]:
        return centres

    gaussian = draw

    def select(self, position: int, scores: Sequence[int], scale: int) -> int:
        return scores.index(max(scores))

    def above_threshold(self, position: int, margins: Sequence[int], scale: int) -> int:
        return next((n for n, margin in enumerate(margins) if margin >= 0), len(margins))


def example_run(subject: Subject, function: Function) -> Iterator[Justified]:
    """Raises `ValueError` if no small input meets the signature and returns."""
    for inputs in attempts(subject.program, function, _ATTEMPTS):
        with contextlib.suppress(Unsuitable, Stopped):
            given = _whole(function.signature.given, inputs.valuation)
            externals = (f for f in subject.program.functions if f.body is None)
            world = _Quiet({f.name: _answer(f, inputs.chooser) for f in externals})
            name = function.name
            outcome = invoke(
                PRIMITIVES, subject.program, name, inputs.left, world=world, fuel=_FUEL
            )
            yield _theorem(subject, function, inputs, given, world, outcome)
            return
    raise ValueError(f"no small input was found on which `{function.name}` returns")


def _whole(variables: Sequence[Var], valuation: Mapping[Var, Number]) -> list[int]:
    if any(valuation[variable].denominator != 1 for variable in variables):
        raise Unsuitable
    return [int(valuation[variable]) for variable in variables]


def _answer(external: Function, sampler: Chooser) -> _Answer:
    signature = external.signature
    known = sampler.valuation(signature.given, signature.requires, {})
    valuation = sampler.valuation(signature.chosen, signature.ensures, known)
    result, _ = sampler.pair(signature.result, valuation, ())
    return _Answer(_whole(signature.chosen, valuation), result)


def _theorem(
    subject: Subject,
    function: Function,
    inputs: Inputs,
    given: list[int],
    world: _Quiet,
    outcome: Outcome,
) -> Justified:
    name = function_name(function.name)
    borrowed, by_value = arguments_text(function.signature, inputs.left)
    about = f"{subject.numbers[function.name]} {name}.signature {len(subject.program.sources)}"
    returned = returned_text(outcome.outs, outcome.result, outcome.draws)
    text = (
        f"def {name}.runs : Prop := crate.Runs {about}\n"
        f"  ⟨{borrowed}, {by_value},\n    {returned}⟩\n"
    )
    words = f"Some arguments of `{function.name}` meet every hypothesis, and it returns on them."
    answers = list_term(
        f"({subject.numbers[f]}, {plain(a.chosen)}, {val_text(a.result)})"
        for f, a in world.answers.items()
    )
    tape = plain([draw.output for draw in outcome.draws])
    proof = f"Example.runs {plain(given)} {tape} {answers} (by decide +kernel)"
    return Justified(Proposition("Runs", f"{name}.runs", words, text), "run", proof)
