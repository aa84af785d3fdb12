"""Named arithmetic lemmas, emitted as ordinary Lean theorems that certificates prove."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pyforte.arithmetic.certificates.prover import find_proof
from pyforte.calculus.index import Formula, Var, applications, variables
from pyforte.export.lean.index_text import formula_term, formula_text, list_term
from pyforte.export.lean.proof_text import proof_term
from pyforte.export.lean.templates import render


@dataclass(frozen=True)
class Lemma:
    """Variables range over the whole ring. `Whole(x)` as a hypothesis makes one an integer."""

    name: str
    hypotheses: Sequence[Formula]
    conclusion: Formula
    docstring: str = ""


def _theorem(lemma: Lemma) -> dict[str, object]:
    formulas = [*lemma.hypotheses, lemma.conclusion]
    names: dict[Var, str] = {v: v.name for formula in formulas for v in variables(formula)}
    if len(set(names.values())) < len(names):
        raise ValueError(f"two variables of the lemma {lemma.name} have one name")
    if (proof := find_proof(lemma.hypotheses, lemma.conclusion)) is None:
        raise ValueError(f"no certificate was found for the lemma {lemma.name}: it may be false")
    numbers = {variable: n for n, variable in enumerate(names)}
    return {
        "name": lemma.name,
        "docstring": lemma.docstring,
        "field": any(a.operator in ("div", "less") for f in formulas for a in applications(f)),
        "variables": list(names.values()),
        "hypotheses": [formula_text(formula, names) for formula in lemma.hypotheses],
        "conclusion": formula_text(lemma.conclusion, names),
        "facts": list_term(formula_term(formula, numbers) for formula in lemma.hypotheses),
        "goal": formula_term(lemma.conclusion, numbers),
        "proof": proof_term(proof, numbers),
    }


def lemma_file(title: str, lemmas: Iterable[Lemma]) -> str:
    """A Lean file. Each theorem's variables are implicit, in the order of first appearance."""
    return render("lemmas.lean.j2", title=title, theorems=[_theorem(lemma) for lemma in lemmas])
