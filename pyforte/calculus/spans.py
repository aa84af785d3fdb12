"""Places in source text."""

from __future__ import annotations

from dataclasses import field

from pyforte.calculus.frozen import frozen


@frozen
class Span:
    """A stretch of source text. Lines and columns count characters from 1; the end is exclusive."""

    line: int
    column: int
    end_line: int
    end_column: int
    path: str | None = field(default=None, kw_only=True)  # if not the file that was named
