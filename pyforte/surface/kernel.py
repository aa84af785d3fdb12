"""What the reader gives: a program, and what it knows of the Rust behind it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from typing import NamedTuple

from pyforte.calculus.frozen import frozen
from pyforte.calculus.terms import Program, Span
from pyforte.diagnostics import Diagnostic, Skipped
from pyforte.surface.shapes import Shape


class RawInput(NamedTuple):
    """Data that reaches `from_source_x`. In the program its type is sensitive from the start."""

    function: str
    parameter: str | None  # such as `rows` or `pair.0`; None for what a loader gives
    kind: str  # the name of the sensitive type
    source: str
    span: Span | None  # of a `from_source_x` that it reaches
    unsigned: bool = False  # it is a `usize` or `u64`, so it is taken to be below 2⁶³


class RustTypes(NamedTuple):
    """A function's types as Rust has them. The calculus knows no width, float, text or struct."""

    params: tuple[Shape, ...]
    result: Shape


@frozen
class Kernel:
    """A lone file or a Cargo package, read through each `mod`.

    Spans count the characters of `text`, or of `texts[span.path]`. All lines end in `\\n`.
    """

    path: str  # the root file
    text: str
    program: Program
    problems: Mapping[str, tuple[Diagnostic, ...]]  # why a function cannot be accepted, by name
    signatures: Mapping[str, str]  # each function's spec and header, as written
    texts: Mapping[str, str] = field(default_factory=dict)  # of the other files, by path
    specs: Mapping[str, Span] = field(default_factory=dict)  # where each written spec stands
    unspecified: frozenset[str] = frozenset()  # the functions with a body and no spec
    skipped: tuple[Skipped, ...] = ()  # host code, which is not in the program
    raw: tuple[RawInput, ...] = ()
    rust_types: Mapping[str, RustTypes] = field(default_factory=dict)
    package: str | None = None  # its name, if a manifest was read and asks for overflow checks

    def text_at(self, span: Span | None) -> tuple[str, str]:
        """The path and the text of the file that a span is in."""
        if span is None or span.path is None:
            return self.path, self.text
        return span.path, self.texts[span.path]
