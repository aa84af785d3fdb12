"""Why a function is not accepted, and why an input cannot be used."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from pyforte.diagnostics.codes import Code as Code
from pyforte.diagnostics.codes import Topic

if TYPE_CHECKING:  # the gate raises `InputError`, and need not load the calculus for it
    from pyforte.calculus.index import Number
    from pyforte.calculus.metrics import Root, Value
    from pyforte.calculus.rows import Layout
    from pyforte.calculus.terms import Span

Status: TypeAlias = Literal["accepted", "rejected", "unknown", "skipped"]


class Rows(tuple["Value", ...]):
    """A table in a witness, which knows its rows' struct."""

    layout: Layout

    @classmethod
    def of(cls, rows: Iterable[Value], layout: Layout) -> Rows:
        table = cls(rows)
        table.layout = layout
        return table

    def named(self, row: Value) -> dict[str, int]:
        assert isinstance(row, list)
        cells = zip(self.layout.columns, row, strict=False)
        return {column.name: bool(x) if column.type == "bool" else x for column, x in cells}


@dataclass(frozen=True, slots=True)
class Witness:
    """Two neighbouring inputs that the interpreter ran, and how far apart they ended."""

    public: Mapping[str, Value]
    left: Mapping[str, Value]
    right: Mapping[str, Value]
    claimed: Number
    observed: Number | Root  # a `Root` only for a distance in L2


class Label(NamedTuple):
    """A further place that explains a diagnostic, such as the spec or an earlier move."""

    span: Span
    text: str


@dataclass(frozen=True, slots=True)
class Diagnostic:
    code: Code
    message: str
    span: Span | None
    notes: tuple[str, ...] = ()  # such as the claimed and the derived bound
    help: str | None = None  # a next step
    undecided: bool = False  # the solver reached its limit
    witness: Witness | None = None
    labels: tuple[Label, ...] = ()
    topic: Topic | None = None  # what `forte explain` has on it that is narrower than the code


class Skipped(NamedTuple):
    """An item of host code, which is neither checked nor callable from checked code."""

    name: str
    span: Span | None
    reason: str


class InputError(Exception):
    """An input is broken, unsupported or past a limit. The command line exits with 2."""

    def __init__(self, message: str, *, path: str | None = None, span: Span | None = None) -> None:
        super().__init__(message)
        self.message, self.path, self.span = message, path, span
        self.text: str | None = None  # the source that `span` points into, if it was read

    def __str__(self) -> str:
        place = [self.path] if self.path else []
        if self.span:
            place += [str(self.span.line), str(self.span.column)]
        return f"{':'.join(place)}: {self.message}" if place else self.message


def near_name(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The advice for a name that may be a slip for one of these."""
    from difflib import get_close_matches

    close = get_close_matches(name, list(known), 1, cutoff)
    return f"did you mean `{close[0]}`?" if close else None
