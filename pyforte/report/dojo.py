"""The obligations for LeanDojo: as records of its benchmark, and as its own objects."""

from __future__ import annotations

import importlib
import json
import os
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pyforte.check import layout
from pyforte.check.files import digest
from pyforte.check.result import Result
from pyforte.diagnostics import InputError
from pyforte.report.commit import git
from pyforte.report.declarations import Declarations

FORMAT = 1
_ADVICE = "LeanDojo names a theorem by its commit"


def head_commit(root: Path) -> str:
    """Raises `InputError` unless the project is a Git repository of its own."""
    if (root / ".git").exists() and (commit := _git(root, "rev-parse", "--verify", "HEAD")):
        return commit.decode().strip()
    raise InputError(f"{root} is not a Git repository with a commit, and {_ADVICE}")


def records(result: Result) -> list[dict[str, Any]]:
    """One for each obligation whose theorem is in its file, proved or not."""
    commit, declarations = head_commit(result.root), Declarations(result)
    for source in declarations.sources.values():
        committed = _git(result.root, "cat-file", "blob", f"{commit}:{source.path}")
        same = committed is not None and digest(committed.replace(b"\r\n", b"\n")) == source.digest
        # The audit of a failed run leaves out the failures, and no theorem imports it.
        if not same and source.path != layout.AUDIT:
            raise InputError(f"{source.path} differs from the last commit, and {_ADVICE}")
    rows = []
    for standing in result.standings:
        statement = standing.obligation.statement
        if found := declarations.proof(statement):
            rows.append(
                {
                    "url": str(result.root),
                    "commit": commit,
                    "file_path": statement.file,
                    "full_name": statement.theorem,
                    "start": [found.line, 1],
                    "end": [found.last, len(declarations.lines[found.module][found.last - 1]) + 1],
                    "traced_tactics": [],
                    "forte": {
                        "format": FORMAT,
                        "id": standing.obligation.id,
                        "status": standing.status,
                        "statement": statement.text,
                    },
                }
            )
    return rows


def dojo_theorems(path: str | os.PathLike[str]) -> Sequence[Any]:
    """A `lean_dojo.Theorem` for each record that `forte report --dojo PATH` wrote.

    Raises `InputError` if the file or its repository is unusable, and `ImportError` without the
    extra `dojo`.
    """
    try:
        rows = json.loads(Path(path).read_bytes())
        if any(row["forte"]["format"] != FORMAT for row in rows):
            raise ValueError
        places = [(r["url"], r["commit"], Path(r["file_path"]), r["full_name"]) for r in rows]
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{path} is not an export of format {FORMAT} for LeanDojo") from None
    origins = {place[:2] for place in places}
    for url, commit in origins:
        # LeanDojo would create a folder that is not there.
        if _git(Path(url), "cat-file", "-e", "--end-of-options", commit) is None:
            raise InputError(f"{path}: there is no repository with commit {commit} at {url}")
    try:
        dojo = importlib.import_module("lean_dojo")
    except ImportError:
        raise ImportError("LeanDojo is missing: install pyforte with its extra `dojo`") from None
    repositories = {origin: dojo.LeanGitRepo(*origin) for origin in origins}
    return [dojo.Theorem(repositories[url, c], file, name) for url, c, file, name in places]


def _git(root: Path, *words: str) -> bytes | None:
    if not shutil.which("git"):
        raise InputError(f"git is not on PATH, and {_ADVICE}")
    return git(root, *words)
