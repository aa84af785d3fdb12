"""Σ, statements and derivations as Lean text. Private."""
