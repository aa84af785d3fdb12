"""Digests, and reading and writing whole files."""

from __future__ import annotations

import functools
import hashlib
import json
import os
from collections.abc import Iterator
from pathlib import Path


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digest_of(*parts: object) -> str:
    """A digest of JSON values. Unlike a concatenation, it tells where each part ends."""
    return digest(json.dumps(parts, sort_keys=True).encode())


@functools.cache
def digest_of_code(*files: str) -> str:
    """A digest of our own modules, for the key of what they compute."""
    return digest(b"".join(Path(file).read_bytes() for file in files))


def read_source(path: Path) -> bytes:
    """A text file's bytes with Unix line ends, as Lean reads it, so digests survive a checkout."""
    return path.read_bytes().replace(b"\r\n", b"\n")


def walk(folder: Path) -> Iterator[Path]:
    """The files below a folder in a fixed order, without hidden ones and bytecode."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(f for f in folders if f[0] != "." and f != "__pycache__")
        yield from (Path(parent, name) for name in sorted(names) if name[0] != ".")


def write_atomically(path: Path, data: bytes) -> None:
    """A reader sees the old file or the new one, whenever this process dies."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.urandom(6).hex()}.tmp")
    try:
        draft.write_bytes(data)
        draft.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        if draft.exists():
            draft.unlink()


def write_output(path: Path, text: str) -> None:
    """Write where the user asked, which may be a link, a pipe or a device that must stay one."""
    data = text.encode(errors="backslashreplace")
    if path.is_symlink() or (path.exists() and not path.is_file()):
        path.write_bytes(data)
    else:
        write_atomically(path, data)
