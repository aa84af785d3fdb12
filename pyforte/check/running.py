"""Condition 5 for the code that runs on real data, which Lean never sees.

That is the reference functions, the interpreter, the fast paths, the noise and the Rust crate.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from pyforte.check import layout
from pyforte.check.conditions import check_emitted, check_pin
from pyforte.check.emission import package_of
from pyforte.check.files import digest, read_source, walk
from pyforte.check.manifest import Manifest
from pyforte.check.result import Breach
from pyforte.export.obligation import Obligation


def running_code(root: Path) -> dict[str, bytes]:
    """Each file that the tree has, by its path in a checkout."""
    found = {}
    for part in layout.RUNNING:
        base = package_of(root).parent if part.startswith("pyforte/") else root
        for file in [base / part] if (base / part).is_file() else walk(base / part):
            if file.suffix in (".py", ".rs") or file.is_relative_to(root / layout.RUST_GENERATED):
                found[file.relative_to(base).as_posix()] = read_source(file)
    return found


def digests(code: Mapping[str, bytes]) -> dict[str, str]:
    """Without the emitted files, which are compared whole."""
    return {p: digest(data) for p, data in code.items() if not p.startswith(layout.RUST_GENERATED)}


def check_running(
    manifest: Manifest,
    code: Mapping[str, bytes],
    emitted: Mapping[str, str],
    obligations: Sequence[Obligation],
) -> Iterator[Breach]:
    """A change makes stale each obligation that says what this code computes."""
    costs = tuple(o.id for o in obligations if o.kind in ("leaf", "agreement"))
    pins = digests(code)
    for path in {**pins, **{p: "" for p in manifest.pinned if not p.startswith(layout.LEAN)}}:
        yield from check_pin(manifest, path, pins.get(path), costs)
    for path in {**emitted, **{p: "" for p in code if p not in pins}}:
        yield from check_emitted(path, code.get(path), emitted.get(path), costs)
