"""A project's Lean files, read once: what is hashed and scanned is what Lean is given."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from pyforte.check import layout
from pyforte.check.files import digest, digest_of, digest_of_code, read_source, walk
from pyforte.check.lean.cache import Cache, Entry
from pyforte.check.lean.lexer import components
from pyforte.check.lean.scan import Scan, scan
from pyforte.graphs import reachable

_MODULE_PATH = re.compile(r"lean/(Forte(/\w+)+|Standin/Init(/\w+)*)\.lean")
_SCANNER = [str(Path(__file__).with_name(name)) for name in ("lexer.py", "scan.py", "sources.py")]


@dataclass(frozen=True)
class LeanFile:
    name: str  # of the module
    path: str  # from the project's root
    data: bytes
    digest: str
    scan: Scan

    @property
    def text(self) -> str:
        return self.data.decode(errors="replace")

    @property
    def standin(self) -> bool:
        return self.path.startswith(layout.STANDIN)

    @functools.cached_property
    def imports(self) -> dict[str, int]:
        """Each imported module with its line, the implicit `Init` too."""
        return {**({} if self.scan.prelude else {"Init": 1}), **dict(self.scan.imports)}

    def line_of(self, declaration: str) -> int | None:
        wanted = ".".join(components(declaration))
        return next((line for name, line in self.scan.declarations if name == wanted), None)

    def unscanned(self) -> LeanFile:
        return replace(self, scan=replace(self.scan, findings=()))


Sources = Mapping[str, LeanFile]  # by module name


def is_module_path(path: str) -> bool:
    return bool(_MODULE_PATH.fullmatch(path))


def make_source(path: str, data: bytes, cache: Cache) -> LeanFile:
    content = digest(data)
    grammar_allowed = path == layout.NOTATION
    key = digest_of("scan", digest_of_code(*_SCANNER), content, grammar_allowed)
    if entry := cache.get(key):
        scanned = Scan(**entry.record)
    else:
        scanned = _scan_bytes(data, grammar_allowed)
        cache.put(key, Entry(vars(scanned)))
    if not is_module_path(path):
        complaint = "this is no module's path: use plain words under Forte/ or Standin/Init/"
        return LeanFile(path, path, data, content, replace(scanned, findings=[(complaint, 1)]))
    source = LeanFile(layout.module_name(path), path, data, content, scanned)
    # The stand-in defines what the scan bans. It is pinned instead.
    return source.unscanned() if source.standin else source


def read_sources(root: Path, cache: Cache, folder: str = layout.LEAN) -> dict[str, LeanFile]:
    found = [
        make_source(file.relative_to(root).as_posix(), read_source(file), cache)
        for file in walk(root / folder)
        if file.suffix == ".lean"
    ]
    return {source.name: source for source in found}


def with_files(sources: Sources, files: Mapping[str, str], cache: Cache) -> dict[str, LeanFile]:
    """The sources, with these texts added or put in place of those at the same paths."""
    added = [make_source(path, text.encode(), cache) for path, text in files.items()]
    return {**sources, **{source.name: source for source in added}}


def closure(sources: Sources, names: Iterable[str]) -> set[str]:
    """Those of these modules that exist, and all that they import."""
    known = sources.keys()
    return reachable(known & set(names), lambda name: known & sources[name].imports.keys())


def _scan_bytes(data: bytes, grammar_allowed: bool) -> Scan:
    try:
        return scan(data.decode(), grammar_allowed=grammar_allowed)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        return Scan((), False, (), [("the file is not UTF-8", line)])
