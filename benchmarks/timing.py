"""Whole processes, timed beside two yardsticks so that a ratio means the same on any machine.

A machine's speed drifts, so a yardstick is measured again beside each figure.
"""

from __future__ import annotations

import os
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from pyforte.check.lean import process
from pyforte.check.lean.engine import environment
from pyforte.check.lean.session import Session

ROOT = Path(__file__).parents[1]
_GENEROUS = process.Limits(seconds=3000, megabytes=20_000)


@dataclass(frozen=True)
class Row:
    what: str
    figure: float
    target: float  # the figure must not exceed it
    detail: str = ""


def timed(command: Sequence[str | Path], cwd: Path = ROOT, **variables: str) -> process.Finished:
    words = [os.fspath(word) for word in command]
    done = process.run(words, limits=_GENEROUS, cwd=cwd, env=environment() | variables)
    if done.status:
        raise SystemExit(f"{' '.join(words)} exited with {done.status}:\n{done.output[-2000:]}")
    return done


def forte(*words: str | Path, cwd: Path = ROOT, **variables: str) -> process.Finished:
    return timed([sys.executable, "-m", "pyforte", *words], cwd, **variables)


def typical(job: Callable[[], process.Finished], repeats: int) -> float:
    return median(job().seconds for _ in range(repeats))


def import_z3(repeats: int = 11) -> float:
    return typical(lambda: timed([sys.executable, "-c", "import z3"]), repeats)


def over_z3(job: Callable[[], process.Finished]) -> tuple[float, float, int]:
    """The median ratio to the yardstick, run by run; the median seconds; the highest peak MB."""
    pairs = [(job(), import_z3(1)) for _ in range(31)]
    return (
        median(run.seconds / yardstick for run, yardstick in pairs),
        median(run.seconds for run, _ in pairs),
        max(run.peak_mb for run, _ in pairs),
    )


def compile_init() -> float:
    """The time that Lean takes for `yardstick/Init.lean`, a file that never changes."""
    with Session() as session, tempfile.TemporaryDirectory() as out:
        command = [*session.engine.command, "-o", f"{out}/Init.olean", "Init.lean"]
        return typical(lambda: timed(command, ROOT / "benchmarks/yardstick", LEAN_PATH=out), 5)
