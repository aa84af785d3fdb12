"""A statement about several primitives, with a clause for each."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from pyforte.export.leaves.claims import projection


@dataclass
class Clauses:
    """The conjunction `Statement.<name>`. Primitives whose clauses read the same share one."""

    name: str
    words: str
    owners: dict[tuple[str, ...], list[str]] = field(default_factory=dict)
    proofs: list[str] = field(default_factory=list)  # of each clause, unless a person proves them

    def add(self, owner: str, lines: Iterable[str], proof: str = "") -> bool:
        """Whether the clause is new."""
        owners = self.owners.setdefault(tuple(lines), [])
        owners.append(owner)
        self.proofs += [proof] * (len(owners) == 1)
        return len(owners) == 1

    def part(self, owner: str, proof: str) -> str:
        """The primitive's clause, from a proof of them all."""
        position = next(n for n, owners in enumerate(self.owners.values()) if owner in owners)
        return projection(proof, position, len(self.owners))
