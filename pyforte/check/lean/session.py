"""A project, an engine and a cache, for as long as one command runs."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from pyforte.check import layout
from pyforte.check.lean.build import Builder, Progress
from pyforte.check.lean.cache import Cache, default_folder
from pyforte.check.lean.engine import find_engine
from pyforte.check.lean.process import Limits
from pyforte.check.lean.sources import LeanFile, read_sources


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass(frozen=True)
class Settings:
    lean: str | None = None  # a toolchain
    cache: Path | None = field(default_factory=default_folder)
    jobs: int = field(default_factory=_cores)
    limits: Limits = field(default_factory=Limits)
    progress: Progress | None = None


class Session:
    """Use it in a `with`: leaving stops every Lean process that it started."""

    def __init__(self, root: Path | None = None, settings: Settings | None = None) -> None:
        settings = settings or Settings()
        self.root = layout.find_root(root or layout.own_root())
        self.cache = Cache(settings.cache)
        self.engine = find_engine(settings.lean, self.root, self.cache)
        self.builder = Builder(
            self.engine, self.cache, settings.limits, settings.jobs, settings.progress
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.builder.close()
        if self.cache.grew:
            self.cache.prune()

    def sources(self) -> dict[str, LeanFile]:
        return read_sources(self.root, self.cache)
