"""λ-Forte: terms, types, metrics and evaluation."""
