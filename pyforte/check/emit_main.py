"""A script: `python emit_main.py PACKAGE ROOT OUTPUT` runs that package's emitters for a project.

It writes JSON to OUTPUT: the emission and Σ's names, or the error that stopped them.
"""

from __future__ import annotations

import dataclasses
import gc
import importlib.util
import json
import os
import sys
import traceback
from importlib.machinery import FileFinder, SourceFileLoader
from pathlib import Path
from types import CodeType

_SETTLING_SECONDS = 2  # the coarsest tick of a file system's clock


class _FromSource(SourceFileLoader):
    """Python's own test of bytecode misses an edit that keeps a file's size and its second."""

    def get_code(self, fullname: str) -> CodeType | None:
        if _settled(self.path):
            return super().get_code(fullname)
        return compile(self.get_data(self.path), self.path, "exec", dont_inherit=True)


def _settled(source: str) -> bool:
    """Whether it is the running `forte`'s own, and was compiled well after its last change.

    No program can set `st_ctime` back. Another checkout's bytecode is never run.
    """
    try:
        compiled = os.stat(importlib.util.cache_from_source(source)).st_mtime
    except OSError:
        return False
    own = Path(source).is_relative_to(Path(__file__).parents[1])
    return own and os.stat(source).st_ctime + _SETTLING_SECONDS < compiled


def _import_from(package: Path) -> None:
    def finder(folder: str) -> FileFinder:
        if not Path(folder).is_relative_to(package):
            raise ImportError
        return FileFinder(folder, (_FromSource, [".py"]))

    sys.path_hooks.insert(0, finder)
    spec = FileFinder(str(package.parent), (_FromSource, [".py"])).find_spec(package.name)
    assert spec and spec.loader, f"{package} has no __init__.py"
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])


def _emit(package: Path, root: Path) -> dict[str, object]:
    read: set[str] = set()

    def note_reads(event: str, arguments: tuple[object, ...]) -> None:
        if event == "open" and isinstance(arguments[0], str | Path):
            read.add(os.path.abspath(arguments[0]))

    sys.addaudithook(note_reads)
    _import_from(package)
    emission = importlib.import_module("pyforte.export.project").emit_project(root)
    signatures = list(importlib.import_module("pyforte.primitives").PRIMITIVES)
    paper = getattr(emission, "paper", None)  # an older checkout has no such field
    return {
        "files": dict(emission.files),
        "obligations": [dataclasses.asdict(obligation) for obligation in emission.obligations],
        "lacking": [dataclasses.asdict(lack) for lack in getattr(emission, "lacking", ())],
        "paper": paper and dataclasses.asdict(paper),
        "signatures": signatures,
        "read": sorted(read),
    }


def _describe(error: Exception, package: Path) -> dict[str, object]:
    places = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError) and error.filename:
        places.append((error.filename, error.lineno))
    ours = [p for p in places if p[0] != __file__ and Path(p[0]).is_relative_to(package)]
    file, line = ours[-1] if ours else (str(package / "export/project.py"), 1)
    return {
        "error": f"{type(error).__name__}: {error}",
        "file": Path(file).relative_to(package.parent).as_posix(),
        "line": line or 1,
    }


def main(package: Path, root: Path, output: Path) -> None:
    gc.set_threshold(100_000)  # the emitters make many objects, and few cycles
    try:
        answer = json.dumps(_emit(package, root))
    except Exception as error:
        answer = json.dumps(_describe(error, package))
    output.write_text(answer)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
