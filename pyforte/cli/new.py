"""`forte new`."""

from __future__ import annotations

import argparse
import contextlib
import os
import re
import shlex
import tomllib
from collections.abc import Mapping
from pathlib import Path

from pyforte.check.files import walk
from pyforte.check.layout import own_root
from pyforte.cli.command import HOLDS, CommandError, print_json

EXAMPLE = "forte new ages\nforte check ages\ncd ages && cargo run"
_CONFIG = ".cargo/config.toml"
# Cargo refuses a program of one of the first four names, and the others are in its build already.
_TAKEN = re.compile(r"build|deps|examples|incremental|forte([-_](rs|macros))?", re.IGNORECASE)

_MANIFEST = """\
[package]
name = "{name}"
version = "0.1.0"
edition = "2021"

[dependencies]
forte-rs = {{ path = "forte" }}

# A public number that wraps, such as a scale, would void the guarantee.
[profile.release]
overflow-checks = true

# Cargo takes profiles from a workspace's root alone, so this package is one.
[workspace]
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="where to put the package")


def handle(arguments: argparse.Namespace) -> int:
    folder: Path = arguments.folder
    name = _package_name(folder)
    files = _files(name)
    _write(folder, files)
    if arguments.json:
        print_json({"path": str(folder), "package": name, "files": list(files)})
        return HOLDS
    print(f"made the package `{name}`, with its kernel in {folder / 'src/main.rs'}")
    if _CONFIG in files:
        print(f"its dependencies come from Debian's packages, as {folder / _CONFIG} says")
    print(f"next: cd {shlex.quote(str(folder))} && forte check . && cargo run")
    return HOLDS


def _package_name(folder: Path) -> str:
    name = "-".join(re.findall(r"[A-Za-z0-9_]+", folder.resolve().name))
    usable = name[:1].isalpha() and not _TAKEN.fullmatch(name)
    return name if usable else f"kernel-{name}".rstrip("-")


def _files(name: str) -> dict[str, bytes]:
    rust = own_root() / "rust"
    files = {
        "Cargo.toml": _MANIFEST.format(name=name).encode(),
        "src/main.rs": (rust / "starter.rs").read_bytes(),
        ".gitignore": b"/target/\n/.forte/\n",
    }
    if _debian_has_dependencies(rust):
        files[_CONFIG] = (rust / "debian.toml").read_bytes()
        # Both hold for this machine alone.
        files[".gitignore"] += f"/{_CONFIG}\n/Cargo.lock\n".encode()
    library = rust / "forte"
    for path in (library / "Cargo.toml", *walk(library / "src"), *walk(library / "macros")):
        files[path.relative_to(rust).as_posix()] = path.read_bytes()
    return files


def _debian_has_dependencies(rust: Path) -> bool:
    config, manifest = (
        tomllib.loads((rust / name).read_text(encoding="utf-8"))
        for name in ("debian.toml", "forte/Cargo.toml")
    )
    registry = Path(config["source"]["debian"]["directory"])
    return all(
        any(registry.glob(f"{name}-{version}.*"))
        for name, version in manifest["dependencies"].items()
        if isinstance(version, str)
    )


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write all of the files, or leave the folder as it was."""
    if os.path.lexists(folder) and not folder.is_dir():
        raise CommandError(f"{folder} exists, and is not a folder")
    folder = folder.resolve()
    entries = [folder / top for top in dict.fromkeys(path.partition("/")[0] for path in files)]
    if taken := [entry for entry in entries if os.path.lexists(entry)]:
        raise CommandError(f"{taken[0]} exists, and `forte new` overwrites nothing")
    made: list[Path] = []
    try:
        for name, data in files.items():
            path = folder / name
            for parent in reversed([p for p in path.parents if not p.is_dir()]):
                parent.mkdir()
                made.append(parent)
            with path.open("xb") as file:
                made.append(path)
                file.write(data)
    except BaseException:
        for path in reversed(made):
            with contextlib.suppress(OSError):
                path.rmdir() if path.is_dir() else path.unlink()
        raise
