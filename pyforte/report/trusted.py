"""What must be believed: the one list behind the pages and `docs/trusted-base.md`.

`python -m pyforte.report.trusted docs/trusted-base.md` rewrites that page's table.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pyforte.check import layout
from pyforte.check.files import read_source, write_atomically
from pyforte.check.manifest import read_manifest

Purpose = Literal["proofs", "certify", "run", "compiled"]
USES: Mapping[Purpose, str] = {
    "proofs": "The library's theorems",
    "certify": "A certificate",
    "run": "`forte run`",
    "compiled": "Compiled code",
}
TABLE = re.compile(r"^\| Part \|.*\n(?:\|.*\n)*", re.MULTILINE)


@dataclass(frozen=True)
class TrustedPart:
    """A pinned file belongs to the first part that has a prefix of its path in `pinned`."""

    name: str
    why: str
    uses: tuple[Purpose, ...]
    pinned: tuple[str, ...] = ()
    python: tuple[str, ...] = ()  # patterns inside the package
    rust: tuple[str, ...] = ()  # patterns inside the project's `rust/`


PARTS = (
    TrustedPart(
        "Lean's kernel",
        "It judges every proof. Lean's parser and elaborator give each statement its meaning.",
        ("proofs", "certify"),
    ),
    TrustedPart(
        "The stand-in `Init`",
        "It states the three axioms, and defines the arithmetic that the kernel computes by name. "
        "A toolchain replaces it.",
        ("proofs", "certify"),
        pinned=(layout.STANDIN,),
    ),
    TrustedPart(
        "`Spec/`",
        "It defines programs, runs, distances, probabilities, and what it is to keep a signature.",
        ("proofs", "certify"),
        pinned=(layout.SPEC,),
    ),
    TrustedPart(
        "Σ in Lean",
        "It gives each primitive its signature and its action. `Spec/` imports it.",
        ("proofs", "certify"),
        pinned=(f"{layout.GENERATED}Sigma.lean",),
    ),
    TrustedPart(
        "The pinned statements",
        "They say what is proved, with the files that they import. "
        "A certificate has a statement of its own.",
        ("proofs",),
        pinned=(layout.LEAN,),
    ),
    TrustedPart(
        "The gate",
        "It scans the sources, runs Lean, writes the audit and reports Lean's answer.",
        ("proofs", "certify"),
        python=("check/**/*.py", "export/audit.py", "export/obligation.py"),
    ),
    TrustedPart(
        "The walks and records",
        "The gate, the reader and the calculus follow trees and compare their nodes with them.",
        tuple(USES),
        python=("graphs.py", "calculus/frozen.py"),
    ),
    TrustedPart(
        "The Rust reader",
        "It turns a kernel into a term and a signature. It parses with tree-sitter.",
        ("certify", "run", "compiled"),
        python=("surface/**/*.py",),
    ),
    TrustedPart(
        "The calculus",
        "The reader, the printers and the checker share its terms, types and indices.",
        ("certify", "run", "compiled"),
        python=tuple(
            f"calculus/{name}.py"
            for name in ("terms", "types", "index", "notation", "rows", "machine", "hazards")
        ),
    ),
    TrustedPart(
        "The statement's printers",
        "They write the term and the signature in Lean, through Jinja2. "
        "Reading the statement removes this trust.",
        ("certify",),
        python=(
            *(f"export/lean/{name}_text.py" for name in ("index", "scheme", "term", "row")),
            *(
                f"export/certificate/{name}.py"
                for name in ("subject", "statement", "guarantee", "premises", "text", "files")
            ),
            "export/lean/templates.py",
            "export/templates/certificate*.j2",
        ),
    ),
    TrustedPart(
        "The type checker",
        "With Z3, it decides whether a kernel may run. Certifying removes this trust, but for "
        "its proof that a row closure cannot panic.",
        ("run", "compiled"),
        python=("typecheck/**/*.py", "arithmetic/*.py", "checking.py"),
    ),
    TrustedPart(
        "The interpreter and Σ",
        "They compute the result. Lean agrees with them on samples, which is no proof.",
        ("run",),
        python=(
            *(f"calculus/{name}.py" for name in ("interpreter", "metrics", "relatedness")),
            "primitives/*.py",
        ),
    ),
    TrustedPart(
        "The runner",
        "It reads the data, mints the budget, calls the sampler and withholds sensitive results.",
        ("run",),
        python=("run/**/*.py", "cli/run.py"),
    ),
    TrustedPart(
        "OpenDP and Polars",
        "OpenDP's samplers must have the mass functions that Lean uses. Polars parses the files.",
        ("run",),
    ),
    TrustedPart(
        "The crate",
        "It computes each primitive and draws the noise. Only samples tie it to Lean.",
        ("compiled",),
        rust=("forte/src/**/*.rs", "forte/macros/src/*.rs"),
    ),
    TrustedPart(
        "rustc", "It compiles the kernel, and must be told to check for overflow.", ("compiled",)
    ),
)


@dataclass(frozen=True)
class Counted:
    part: TrustedPart
    files: Mapping[str, int]  # lines, with comments and blanks, by path from the root

    @property
    def lines(self) -> int:
        return sum(self.files.values())


def count(pinned: Mapping[str, bytes]) -> list[Counted]:
    """Each part, with its share of these pinned files and of the running package."""
    left, counted, root = dict(pinned), [], layout.own_root()
    for part in PARTS:
        texts = {p: left.pop(p) for p in list(left) if p.startswith(part.pinned)}
        for pattern in part.python:
            for file in sorted(layout.PACKAGE.glob(pattern)):
                texts[file.relative_to(layout.PACKAGE.parent).as_posix()] = read_source(file)
        for file in sorted(f for p in part.rust for f in (root / layout.RUST).glob(p)):
            texts[file.relative_to(root).as_posix()] = read_source(file)
        counted.append(Counted(part, {path: len(t.splitlines()) for path, t in texts.items()}))
    return counted


def count_project(root: Path) -> list[Counted]:
    paths = read_manifest(root / layout.MANIFEST).pinned
    return count({p: read_source(root / p) for p in paths if p.startswith(layout.LEAN)})


def markdown_table(parts: Iterable[Counted]) -> str:
    rows = [["Part", "Lines", *USES.values(), "Why"], ["---", "---:", *["---"] * (len(USES) + 1)]]
    for counted in parts:
        part = counted.part
        lines = f"{round(counted.lines, -1):,}" if counted.files else "not ours"
        rows.append([part.name, lines, *("yes" * (use in part.uses) for use in USES), part.why])
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def refresh(page: Path) -> None:
    table = markdown_table(count_project(layout.own_root()))
    text, found = TABLE.subn(lambda _: table, page.read_text(encoding="utf-8"))
    if found != 1:
        raise SystemExit(f"{page} must have one table whose first column is `Part`")
    write_atomically(page, text.encode())


if __name__ == "__main__":
    for name in sys.argv[1:]:
        refresh(Path(name))
