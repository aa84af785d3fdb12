"""Finds certificates for Lean's arithmetic checker. Nothing here is trusted."""

from pyforte.export.arithmetic.proof import Proof, proof_term
from pyforte.export.arithmetic.prover import find_proof

__all__ = ["Proof", "find_proof", "proof_term"]
