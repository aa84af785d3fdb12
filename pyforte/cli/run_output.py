"""What `forte run` prints. Apart from the result, none of it depends on the data."""

from __future__ import annotations

import math
import sys
import time
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from pyforte.calculus.notation import show_amount, show_tuple
from pyforte.report.messages import harmless, show_value
from pyforte.report.verdicts import value_json
from pyforte.run import RunResult
from pyforte.run.budgets import DELTA, epsilon_of
from pyforte.run.ledger import Receipt, place

_STEPS = 20
_PATIENCE = 0.5  # seconds
_MECHANISMS = {
    "laplace": "Laplace noise at scale {scale} (95% error ±{error})",
    "gaussian": "Gaussian noise at scale {scale} (95% error ±{error})",
    "exponential": "exponential mechanism at scale {scale} (95% error {error} from the best score)",
    "above_threshold": "AboveThreshold at scale {scale} (95% error {error} from the threshold)",
}


class ProgressBar:
    """For a read that lasts, on a terminal. A count or a rate would tell how large the file is.

    So would the size of a step. It therefore draws every step, and each file prints the same text.
    """

    def __init__(self) -> None:
        self._start: float | None = None
        self._drawn = -1

    def __call__(self, done: float) -> None:
        if self._start is None:
            self._start = time.monotonic()
        due = self._drawn >= 0 or time.monotonic() - self._start >= _PATIENCE
        if due and sys.stderr.isatty():
            while self._drawn < min(int(done * _STEPS), _STEPS):
                self._drawn += 1
                bar = f"[{'#' * self._drawn:{_STEPS}}] {self._drawn / _STEPS:4.0%}"
                print(f"\rreading {bar}", end="", file=sys.stderr, flush=True)
        if done >= 1:
            self.erase()

    def erase(self) -> None:
        if self._drawn >= 0:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
        self._start, self._drawn = None, -1


def _shown(value: Any) -> str:
    if hasattr(value, "_fields"):
        fields = ", ".join(f"{name}: {_shown(item)}" for name, item in value._asdict().items())
        return f"{type(value).__name__} {{ {fields} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    if isinstance(value, tuple):
        return show_tuple(map(_shown, value))
    return f'"{harmless(value)}"' if isinstance(value, str) else show_value(value)


def _as_json(value: Any) -> Any:
    if hasattr(value, "_fields"):
        return {name: _as_json(item) for name, item in value._asdict().items()}
    if isinstance(value, list | tuple):
        return list(map(_as_json, value))
    return (
        str(value) if isinstance(value, float) and not math.isfinite(value) else value_json(value)
    )


def _release_line(receipt: Receipt, times: int) -> str:
    text = _MECHANISMS[receipt.mechanism].format(scale=receipt.scale, error=receipt.within_95)
    return f"{harmless(place(receipt))}{f', {times} times' * (times > 1)}: {text}"


def _approximate(outcome: RunResult) -> Fraction:
    """The ε of the whole run, at `DELTA`."""
    return outcome.epsilon_spent + epsilon_of(outcome.rho_spent)


def result_lines(outcome: RunResult) -> Iterator[str]:
    yield f"result: {_shown(outcome.result)}"
    yield from (f"*{name}: {_shown(value)}" for name, value in outcome.outs.items())
    yield from (_release_line(*each) for each in Counter(outcome.releases).items())
    if outcome.epsilon_spent or not outcome.rho_spent:
        yield f"epsilon spent: {show_amount(outcome.epsilon_spent)}"
    if outcome.rho_spent:
        yield f"rho spent: {show_amount(outcome.rho_spent)}"
        yield f"in all: epsilon {show_amount(_approximate(outcome))} at delta 1e-6"


def result_json(outcome: RunResult) -> dict[str, Any]:
    keys = ("line", "mechanism", "scale", "within_95", "path")
    total = {"epsilon": float(_approximate(outcome)), "delta": DELTA if outcome.rho_spent else 0}
    return {
        "result": _as_json(outcome.result),
        "epsilon_spent": value_json(outcome.epsilon_spent),
        "outs": {name: _as_json(value) for name, value in outcome.outs.items()},
        "rho_spent": value_json(outcome.rho_spent),
        "in_all": total,
        "releases": [{key: getattr(each, key) for key in keys} for each in outcome.releases],
        "warnings": list(outcome.warnings),
    }
