"""Where a project keeps things. Paths are from its root, with forward slashes."""

from __future__ import annotations

from pathlib import Path

from pyforte.diagnostics import InputError

MANIFEST = "proofs_manifest.toml"
LEAN = "lean/"
STANDIN = "lean/Standin/"
LIBRARY = "lean/Forte/"
SPEC = "lean/Forte/Spec/"
NOTATION = "lean/Forte/Spec/Notation.lean"
GENERATED = "lean/Forte/Generated/"
CERTIFICATES = "lean/Forte/Certificates/"
RUST = "rust/"
RUST_GENERATED = "rust/forte/src/generated/"
AUDIT = "lean/Forte/Generated/Audit.lean"

# The code that computes on real data. Lean sees only samples of it, so the manifest pins it.
RUNNING = (
    "pyforte/calculus",
    "pyforte/graphs.py",
    "pyforte/primitives",
    "pyforte/run",
    "rust/forte/src",
    "rust/forte/macros/src",
)

PACKAGE = Path(__file__).resolve().parent.parent


def module_name(path: str) -> str:
    inside = path.removeprefix(STANDIN if path.startswith(STANDIN) else LEAN)
    return inside.removesuffix(".lean").replace("/", ".")


def own_root() -> Path:
    """The running package's project: the copy that a wheel carries, or the checkout around it."""
    carried = PACKAGE / "_project"
    return carried if carried.is_dir() else PACKAGE.parent


def find_root(chosen: Path | None) -> Path:
    """The chosen project, else the checkout that holds the working directory, else our own."""
    if chosen is None:
        here = Path.cwd()
        return next((d for d in (here, *here.parents) if (d / LIBRARY).is_dir()), own_root())
    if not (chosen / LIBRARY).is_dir():
        raise InputError(f"{chosen} is not a project: it has no {LIBRARY}")
    return chosen.resolve()
