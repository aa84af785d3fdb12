"""Building modules in parallel, through the cache, longest chain first."""

from __future__ import annotations

import graphlib
import sys
import tempfile
import threading
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal, TypeVar

from pyforte.check.files import digest_of, digest_of_code
from pyforte.check.lean import compiler
from pyforte.check.lean.cache import Cache, Entry
from pyforte.check.lean.engine import Engine
from pyforte.check.lean.forks import Forks
from pyforte.check.lean.process import Limits, spawn
from pyforte.check.lean.sources import LeanFile, Sources, closure
from pyforte.check.result import Build, Message

T = TypeVar("T")
Progress = Callable[[int, int, list[str]], None]  # modules done, all of them, those running

# Starting Lean takes about as long as checking this many bytes.
_START_COST = 4000


@dataclass(frozen=True)
class _Plan:
    """What one call of `build` has to do. `order` puts imports first."""

    sources: Sources
    needs: Mapping[str, list[str]]
    order: list[str]
    keys: Mapping[str, str]


class Builder:
    """Remembers what it built, so several calls to `build` share their work."""

    def __init__(
        self, engine: Engine, cache: Cache, limits: Limits, jobs: int, progress: Progress | None
    ) -> None:
        self.stop = threading.Event()
        self._engine, self._cache, self._limits, self._jobs = engine, cache, limits, jobs
        self._progress = progress
        self._pool = ThreadPoolExecutor(jobs)
        self._forks = Forks(engine.command)
        self._start = self._forks.start if engine.standin and sys.platform == "linux" else spawn
        self._busy: set[Future[Any]] = set()
        self._builds: dict[str, Future[Build]] = {}  # by key
        self._objects: dict[str, Path] = {}  # by key
        self._scratch = tempfile.TemporaryDirectory(prefix="forte-")
        self._rules = digest_of_code(compiler.__file__)

    def close(self) -> None:
        self.stop.set()
        self._pool.shutdown(cancel_futures=True)
        self._forks.close()
        self._scratch.cleanup()

    def start(self, job: Callable[[], T]) -> Future[T]:
        """Run a job on one of the cores that Lean would use."""
        future = self._pool.submit(job)
        self._busy.add(future)
        return future

    def build(
        self, sources: Sources, targets: Iterable[str], until: Future[Any] | None = None
    ) -> dict[str, Build]:
        """Build the targets and their imports. With `until`, return early when that is done."""
        plan, done = self._plan(sources, targets)
        chain = _chain_costs(plan)
        # A module's chain is longer than any importer's, so imports come first here too.
        waiting = sorted(set(plan.order) - done.keys(), key=lambda name: (-chain[name], name))
        while True:
            self._busy = {future for future in self._busy if not future.done()}
            for name in waiting:
                if build := self._advance(plan, name, done):
                    done[name] = build
            waiting = [name for name in waiting if name not in done]
            if not waiting or (until is not None and until.done()):
                return {name: done[name] for name in plan.order if name in done}
            if self._progress:
                running = [name for name in waiting if plan.keys[name] in self._builds]
                self._progress(len(done), len(plan.order), running)
            wait(self._busy, return_when=FIRST_COMPLETED)

    def _plan(self, sources: Sources, targets: Iterable[str]) -> tuple[_Plan, dict[str, Build]]:
        """The plan, and the modules that fail before Lean sees them."""
        if not self._engine.standin:
            sources = {name: source for name, source in sources.items() if not source.standin}
        names = sorted(closure(sources, targets))
        needs = {name: [i for i in sources[name].imports if i in sources] for name in names}
        unbuildable = self._unbuildable(sources, needs)
        needs.update({name: [] for name in unbuildable})
        order = list(graphlib.TopologicalSorter(needs).static_order())
        keys: dict[str, str] = {}
        for name in order:
            keys[name] = self._key(sources[name], [keys[needed] for needed in needs[name]])
        return _Plan(sources, needs, order, keys), unbuildable

    def _key(self, source: LeanFile, imports: list[str]) -> str:
        engine, options = self._engine.identity, compiler.options(source)
        return digest_of(
            "module", self._rules, engine, options, source.name, source.digest, imports
        )

    def _unbuildable(self, sources: Sources, needs: Mapping[str, list[str]]) -> dict[str, Build]:
        """The modules that Lean is never given: refused by the scan, or with a bad import."""
        found = {}
        cyclic = _on_cycles(needs)
        for name in needs:
            source = sources[name]
            if source.scan.findings:
                found[name] = _without_lean(source, "refused", source.scan.findings)
                continue
            errors = [
                (f"there is no module {imported}", line)
                for imported, line in source.imports.items()
                if imported not in sources and (self._engine.standin or imported != "Init")
            ]
            if name in cyclic:
                errors.append((f"{name} imports itself", source.imports[cyclic[name]]))
            if errors:
                found[name] = _without_lean(source, "failed", errors)
        return found

    def _advance(self, plan: _Plan, name: str, done: Mapping[str, Build]) -> Build | None:
        """The module if it is ready. Otherwise start it, if its imports and a core are."""
        source, key = plan.sources[name], plan.keys[name]
        if not all(needed in done for needed in plan.needs[name]):
            return None
        if not all(done[needed].ok for needed in plan.needs[name]):
            return Build(source, "blocked")
        if key not in self._builds:
            if build := self._recall(source, key):
                self._builds[key] = Future()
                self._builds[key].set_result(build)
            elif len(self._busy) < self._jobs:
                visible = closure(plan.sources, source.imports)
                imports = {module: self._object_file(done[module]) for module in visible}
                self._builds[key] = self.start(lambda: self._make(source, key, imports))
            else:
                return None
        future = self._builds[key]
        return future.result() if future.done() else None

    def _object_file(self, build: Build) -> Path:
        """A private copy of checked bytes, which no other run can prune or damage."""
        if (path := self._objects.get(build.key)) is None:
            path = self._objects[build.key] = Path(self._scratch.name, build.key)
            path.write_bytes(build.olean)
        return path

    def _recall(self, source: LeanFile, key: str) -> Build | None:
        entry = self._cache.get(key)
        if entry is None:
            return None
        messages = tuple(Message(**fields) for fields in entry.record["messages"])
        kept = {**entry.record["figures"], "olean": entry.payload, "key": key}
        return Build(source, "built", messages, **kept, cached=True)

    def _make(self, source: LeanFile, key: str, imports: Mapping[str, Path]) -> Build:
        with self._cache.turn(key, self._limits.seconds, self.stop):
            if build := self._recall(source, key):
                return build
            scratch = Path(self._scratch.name)
            build = compiler.compile_module(
                source, imports, self._engine, self._limits, scratch, self.stop, self._start
            )
            if build.ok:
                figures = {n: getattr(build, n) for n in ("seconds", "cpu_seconds", "peak_mb")}
                record = {"messages": [vars(m) for m in build.messages], "figures": figures}
                self._cache.put(key, Entry(record, build.olean))
            return replace(build, key=key)


def _without_lean(
    source: LeanFile, state: Literal["refused", "failed"], errors: Iterable[tuple[str, int]]
) -> Build:
    return Build(source, state, tuple(Message("error", t, source.path, n) for t, n in errors))


def _on_cycles(needs: Mapping[str, list[str]]) -> dict[str, str]:
    """Modules whose removal leaves no cycle, each with the import that leads back to it."""
    found: dict[str, str] = {}
    while True:
        try:
            graphlib.TopologicalSorter({n: needs[n] for n in needs if n not in found}).prepare()
        except graphlib.CycleError as error:
            imported, importer = error.args[1][:2]
            found[importer] = imported
        else:
            return found


def _chain_costs(plan: _Plan) -> dict[str, int]:
    """For each module, the estimated cost of the longest chain of builds that starts with it."""
    chain = dict.fromkeys(plan.order, 0)
    for name in reversed(plan.order):
        chain[name] += _START_COST + len(plan.sources[name].data)
        for needed in plan.needs[name]:
            chain[needed] = max(chain[needed], chain[name])
    return chain
