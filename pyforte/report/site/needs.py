"""The definitions that a statement needs: all that must be read to know what it says."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from pyforte.graphs import reachable
from pyforte.report.declarations import Declaration, Declarations

# The primitives with their schemes and their actions, and the map from each to its signature.
_SIGMA_MODULE, _SIGMA = "Forte.Generated.Sigma", "Forte.sigma"


@dataclass(frozen=True)
class Needs:
    """Each list has a definition after those that it uses."""

    apart: list[Declaration]  # the statement, and what it needs without going through Σ
    sigma: list[Declaration]  # Σ, and what is needed only for that


def needs_of(declarations: Declarations, statement: Declaration) -> Needs:
    """Proofs are left out, since no meaning depends on one, and so is `Init`."""

    def reach(enter: Callable[[Declaration], bool]) -> set[Declaration]:
        def needed(user: Declaration) -> list[Declaration]:
            return [used for used in declarations.uses(user) if not used.is_theorem and enter(used)]

        return reachable([statement], needed)

    apart = reach(lambda used: used.name != _SIGMA and used.module != _SIGMA_MODULE)
    sigma = reach(lambda _: True) - apart
    return Needs(*(sorted(part, key=declarations.position) for part in (apart, sigma)))
