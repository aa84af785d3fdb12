"""Σ: the only list of the primitives and public operators. Private."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType

from pyforte.primitives import (
    aggregates,
    bags,
    floats,
    machine,
    mechanisms,
    operators,
    releases,
    rows,
    scalars,
    tables,
    vectors,
)
from pyforte.primitives.record import Primitive, Theorem, TightPair

__all__ = ["GROUPS", "PRIMITIVES", "Primitive", "Theorem", "TightPair"]

GROUPS: Mapping[str, tuple[Primitive, ...]] = MappingProxyType(
    {
        "numbers": scalars.TABLE,
        "sized": rows.TABLE,
        "vectors": (*aggregates.TABLE, *vectors.TABLE),
        "bags": bags.TABLE,
        "tables": tables.TABLE,
        "releases": (*mechanisms.TABLE, *releases.TABLE),
        "operators": operators.TABLE,
        "machine": (*machine.TABLE, *floats.TABLE),
    }
)
"""The manual has a table for each."""

PRIMITIVES: Mapping[str, Primitive] = MappingProxyType(
    {primitive.name: primitive for group in GROUPS.values() for primitive in group}
)
