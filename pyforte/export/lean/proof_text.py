"""Arithmetic certificates as terms of `Arith.Proof`. The printer finds each conjunct's position."""

from __future__ import annotations

from collections.abc import Mapping

from pyforte.arithmetic.certificates.proof import Combination, Operand, Proof, Refutation
from pyforte.arithmetic.certificates.scope import Law
from pyforte.arithmetic.normal_forms import Conjuncts
from pyforte.calculus.index import Formula, Index, Var
from pyforte.export.lean.index_text import formula_term, index_term, leaf, list_term, nat_term


def _term(node: Refutation | Operand | int, scope: Conjuncts, numbers: Mapping[Var, int]) -> str:
    if isinstance(node, Combination | Refutation):
        parts = [_term(argument, scope, numbers) for argument in node.arguments]
        if isinstance(node, Refutation):
            parts += (_term(c.refutation, c.added + scope, numbers) for c in node.cases)
        text = f"Arith.{type(node).__name__}.{node.rule} {' '.join(parts)}"
        if node.rule == "fact":
            return leaf(numbers, f"h{scope.index(node.arguments[0])}", text)
        return f"({text})"
    if isinstance(node, Law):
        operands = (index_term(x, numbers) for atom in node.about for x in (atom.left, atom.right))
        rule = "define" if len(node.about) == 1 else "congr"
        return f"(Arith.Law.{rule} Fn.{node.about[0].operator} {' '.join(operands)})"
    if isinstance(node, Index):
        return index_term(node, numbers)
    if isinstance(node, Formula):
        return formula_term(node, numbers)
    return nat_term(node if isinstance(node, int) else scope.index(node))


def proof_term(proof: Proof, numbers: Mapping[Var, int]) -> str:
    """A term of type `Arith.Proof`, fit to be an argument."""
    refutation = _term(proof.start.refutation, proof.start.added, numbers)
    return f"(Arith.Proof.mk {list_term(map(nat_term, proof.uses))} {refutation})"
