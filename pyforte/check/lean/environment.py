"""The object files behind some builds, with those of a toolchain's own library."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from pyforte.check.files import digest_of
from pyforte.check.lean.engine import Engine
from pyforte.check.lean.objects import Constant, Name, ObjectFile, UnknownFormat, dotted
from pyforte.check.result import Build
from pyforte.graphs import reachable


@dataclass(frozen=True)
class Compiled:
    """One module's object file. `key` changes whenever it or one of its imports does."""

    name: str
    key: str
    parts: tuple[bytes, ...]

    @cached_property
    def file(self) -> ObjectFile:
        return ObjectFile(*self.parts)

    @cached_property
    def imports(self) -> list[str]:
        return list(map(dotted, self.file.imports()))


def compiled(builds: Mapping[str, Build], engine: Engine, roots: Iterable[str]) -> list[Compiled]:
    """These modules and all that they import, imports first. Raises `UnknownFormat`."""

    @cache
    def module(name: str) -> Compiled:
        build = builds.get(name)
        return Compiled(name, build.key, (build.olean,)) if build else _stock(name, engine)

    names = sorted(reachable(roots, lambda name: module(name).imports))
    order = graphlib.TopologicalSorter({name: module(name).imports for name in names})
    return list(map(module, order.static_order()))


def constants(modules: Iterable[Compiled]) -> dict[Name, Constant]:
    """Two modules may each prove the same equation of a definition. The first one's is kept."""
    found: dict[Name, Constant] = {}
    for module in modules:
        for constant in module.file.constants():
            found.setdefault(constant.name, constant)
    return found


def _stock(name: str, engine: Engine) -> Compiled:
    parts = tuple(_parts(engine.library / name.replace(".", "/"))) if engine.library else ()
    if not parts:
        raise UnknownFormat(f"the toolchain has no object file for {name}")
    return Compiled(name, digest_of(engine.identity, name), parts)


def _parts(stem: Path) -> Iterator[bytes]:
    for suffix in (".olean", ".olean.server", ".olean.private"):
        if (path := stem.with_name(stem.name + suffix)).is_file():
            yield path.read_bytes()
