"""Run an accepted kernel on data."""

from pyforte.run.kernel import NotAccepted, RunResult, run

__all__ = ["NotAccepted", "RunResult", "run"]
