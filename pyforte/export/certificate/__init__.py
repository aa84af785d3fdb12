"""Certificates as Lean text: a statement for each function, and the data that proves it."""
