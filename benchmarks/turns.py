"""Long jobs that take turns on the machine, so that a drift in its speed slows them alike."""

from __future__ import annotations

import contextlib
import os
import signal
import subprocess
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from pyforte.graphs import reachable


def _children(pid: int) -> Iterator[int]:
    with contextlib.suppress(OSError):
        for listing in Path(f"/proc/{pid}/task").glob("*/children"):
            yield from map(int, listing.read_text().split())


def _send(root: int, number: signal.Signals) -> None:
    """To its descendants too, since each Lean leads a group of its own."""

    def signalled(pid: int) -> Iterator[int]:
        with contextlib.suppress(ProcessLookupError):
            os.kill(pid, number)
        return _children(pid)

    reachable([root], signalled)


def cpu_seconds(jobs: Sequence[tuple[subprocess.Popen[bytes], float]]) -> list[float]:
    """Each job, just started, has the machine to itself for so many seconds in each round."""
    spent: dict[int, float] = {}
    try:
        if not any(Path("/proc/self/task").glob("*/children")):
            raise SystemExit("this system lists no process's children, so jobs cannot take turns")
        for job, _ in jobs:
            _send(job.pid, signal.SIGSTOP)
        while running := [(job, turn) for job, turn in jobs if job.pid not in spent]:
            for job, turn in running:
                _send(job.pid, signal.SIGCONT)
                time.sleep(turn)
                _send(job.pid, signal.SIGSTOP)
                ended, job_status, usage = os.wait4(job.pid, os.WNOHANG)
                if ended:
                    spent[job.pid] = usage.ru_utime + usage.ru_stime
                    job.returncode = os.waitstatus_to_exitcode(job_status)
                if job.returncode:
                    raise SystemExit(f"{job.args!r} exited with {job.returncode}")
    finally:
        for job, _ in jobs:
            if job.pid not in spent:
                _send(job.pid, signal.SIGKILL)
    return [spent[job.pid] for job, _ in jobs]
