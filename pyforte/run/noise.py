"""Discrete Laplace noise, from OpenDP's sampler. It takes no seed."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Sequence
from typing import TypeAlias

from pyforte.calculus.interpreter import Stopped

Sampler: TypeAlias = Callable[[list[int]], list[int]]
LEAST, GREATEST = -(2**63), 2**63 - 1
LARGEST_SCALE = 2**64
_FEATURES = threading.Lock()


def scale_as_float(scale: int) -> float:
    """OpenDP takes a float. Rounding up adds noise, where rounding down would lose privacy."""
    nearest = float(scale)
    return nearest if nearest >= scale else math.nextafter(nearest, math.inf)


def _overshoot(sampler: Sampler) -> int:
    """How far past a limit a draw went, given that it reached it.

    The tail is geometric and has no memory, so this is distributed as a draw that is not negative.
    """
    total = 0
    while True:
        (draw,) = sampler([0])
        total += max(draw, 0)
        if 0 <= draw < GREATEST:
            return total


def unsaturated(draw: int, sampler: Sampler) -> int:
    """The sampler stops at the limits of an i64, and such an output would give its centre away."""
    if LEAST < draw < GREATEST:
        return draw
    return draw + _overshoot(sampler) * (1 if draw > 0 else -1)


class Laplace:
    """Making one imports OpenDP, so that a missing extra shows before any data is read."""

    def __init__(self) -> None:
        try:
            import opendp.measurements  # noqa: F401
        except ImportError as error:
            advice = "install it with `pip install 'pyforte[run]'`"
            message = f"a release needs OpenDP's sampler, which is missing; {advice}"
            raise ImportError(message, name="opendp") from error
        self._samplers: dict[int, Sampler] = {}

    def _sampler(self, scale: int) -> Sampler:
        from opendp import domains, measurements, metrics, mod

        # The flag is global, and the caller's own use of OpenDP may rely on its being off.
        with _FEATURES:
            enabled = "contrib" in mod.GLOBAL_FEATURES
            mod.enable_features("contrib")
            try:
                sampler: Sampler = measurements.make_laplace(
                    domains.vector_domain(domains.atom_domain(T="i64")),
                    metrics.l1_distance(T="i64"),
                    scale_as_float(scale),
                )
            finally:
                if not enabled:
                    mod.disable_features("contrib")
        return sampler

    def around(self, centres: Sequence[int], scale: int) -> list[int]:
        """The noise is drawn around 0 and added here, so a centre may have any size."""
        if not 0 < scale <= LARGEST_SCALE:
            raise Stopped("the sampler takes a scale from 1 to 2^64; use larger units")
        if not centres:
            return []
        if scale not in self._samplers:
            self._samplers[scale] = self._sampler(scale)
        sampler = self._samplers[scale]
        draws = sampler([0] * len(centres))
        return [c + unsaturated(draw, sampler) for c, draw in zip(centres, draws, strict=True)]
