"""Everything that Python emits for `forte proofs`."""

from __future__ import annotations

from pathlib import Path

from pyforte.export import agreement, leaves, metatheory
from pyforte.export.arithmetic import library
from pyforte.export.certificate import examples
from pyforte.export.obligation import Emission


def emit_project(root: Path) -> Emission:
    """The project's obligations, in the manifest's order, and the files that state them."""
    parts: list[Emission] = [
        library.emit(),
        leaves.emit(),
        metatheory.emit(),
        agreement.emit(),
        examples.emit(root),
    ]
    return Emission.join(parts)
