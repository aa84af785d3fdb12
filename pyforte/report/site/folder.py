"""The folder that holds the pages. No file but one of the pages is ever replaced or removed."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from pyforte.check.files import digest, write_atomically
from pyforte.diagnostics import InputError

INDEX = "index.html"
_COMMENTS = {".html": "<!-- {} -->\n", ".css": "/* {} */\n", ".js": "/* {} */\n"}


def page_name(kind: str, subject: str) -> str:
    """A file name that is also a URL. Two subjects differ even where letter case does not count."""
    plain = re.sub(r"[^a-z0-9_.]", "_", subject.lower())[:80]
    suffix = "" if plain == subject else f"-{digest(subject.encode(errors='replace'))[:8]}"
    return f"{kind}-{plain}{suffix}.html"


def clear(folder: Path) -> None:
    """Remove the pages of an earlier run, so that no verdict outlives a run that gives none."""
    if folder.exists() and not folder.is_dir():
        raise InputError("this is not a folder, so it cannot hold the pages", path=str(folder))
    _demand_room(folder / INDEX)
    for path in folder.iterdir() if folder.exists() else ():
        if _is_ours(path):
            path.unlink(missing_ok=True)


def save(folder: Path, pages: Mapping[str, str]) -> Path:
    """Write every page or none, the index last, and return the index."""
    for name in pages:
        _demand_room(folder / name)
    clear(folder)
    for name in sorted(pages, key=lambda name: name == INDEX):
        path = folder / name
        write_atomically(path, _mark(path) + pages[name].encode(errors="backslashreplace"))
    return folder / INDEX


def _mark(path: Path) -> bytes:
    # It has the file's name, so a copy that someone keeps under another name is theirs.
    words = f"Written by forte report, format 1: {path.name}"
    return _COMMENTS[path.suffix].format(words).encode(errors="replace")


def _is_ours(path: Path) -> bool:
    if path.suffix not in _COMMENTS or path.is_symlink() or not path.is_file():
        return False
    try:
        with path.open("rb") as stream:
            return stream.read(len(_mark(path))) == _mark(path)
    except PermissionError:
        return False


def _demand_room(path: Path) -> None:
    if (path.exists() or path.is_symlink()) and not _is_ours(path):
        message = "this is not one of the report's pages: move it, or choose another folder"
        raise InputError(message, path=str(path))
