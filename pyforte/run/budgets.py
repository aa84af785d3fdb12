"""Amounts of ε and ρ, as a user writes and reads them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from fractions import Fraction

from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.types import Currency
from pyforte.diagnostics import InputError
from pyforte.run.values import quantity

NAMES: Mapping[Currency, str] = {"eps": "epsilon", "rho": "rho"}
"""Each currency's option, and its word in a message."""

DELTA = 1e-6


def millionths(amount: object, currency: Currency) -> int:
    """The amount as a token holds it, rounded down."""
    if (exact := quantity(amount)) is None:
        name = NAMES[currency]
        raise InputError(f"{name} must be a number that is not negative, such as 2, 0.5 or 1/4")
    return math.floor(exact * MICRO)


def epsilon_of(rho: Fraction) -> Fraction:
    """An ε for which ρ-zCDP gives (ε, `DELTA`)-differential privacy, rounded up to thousandths.

    This is the conversion of Canonne, Kamath and Steinke, which OpenDP uses too. Each order of
    Rényi divergence gives a valid ε, so the search for the best need not be exact.
    """
    if rho == 0:
        return rho

    def at(order: float) -> float:
        slack = (math.log(1 / DELTA) - math.log(order)) / (order - 1) + math.log1p(-1 / order)
        return order * float(rho) + slack

    # The best order is near that of the simpler bound, ρ + 2√(ρ ln(1/δ)).
    guess = max(math.sqrt(math.log(1 / DELTA) / rho), 1e-9)
    least = min(at(1 + guess * step / 500) for step in range(100, 600))
    return Fraction(math.ceil(max(least, 0) * (1 + 1e-12) * 1000), 1000)
