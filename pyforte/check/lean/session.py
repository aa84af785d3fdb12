"""A project, an engine and a cache, for as long as one command runs."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from pyforte.check import layout
from pyforte.check.lean.build import Builder, Progress
from pyforte.check.lean.cache import Cache, default_folder
from pyforte.check.lean.engine import find_engine
from pyforte.check.lean.process import Limits
from pyforte.check.lean.sources import LeanFile, make_source, read_sources
from pyforte.check.result import Build
from pyforte.diagnostics import InputError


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

    def build(self, modules: Iterable[str]) -> dict[str, Build]:
        """Build these modules of the library, and all that they import."""
        sources, modules = self.sources(), list(modules)
        if unknown := set(modules) - sources.keys():
            raise InputError(f"there is no module {min(unknown)} in {self.root / layout.LEAN}")
        return self.builder.build(sources, modules)

    def check_text(self, text: str) -> Build:
        """Lean's word on one more file, which may import the library.

        The file is neither scanned nor audited. If an import does not build, the result is
        `blocked` and carries that import's problems.
        """
        extra = make_source(f"{layout.LIBRARY}_Text.lean", text.encode(), Cache(None)).unscanned()
        modules = self.builder.build({**self.sources(), extra.name: extra}, [extra.name])
        if modules[extra.name].state != "blocked":
            return modules[extra.name]
        return Build(extra, "blocked", tuple(p for m in modules.values() for p in m.problems))
