"""Verdicts as terminal text, in the manner of rustc."""

from __future__ import annotations

import os
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple, TextIO

from pyforte.calculus.metrics import Value
from pyforte.calculus.notation import show_tuple
from pyforte.calculus.terms import Function, Span
from pyforte.checking import CheckedFile
from pyforte.diagnostics import Diagnostic, InputError, Label, Rows, Witness
from pyforte.typecheck import Verdict
from pyforte.typecheck.messages import counted

_TAB = "    "
_WINDOW = 160  # characters of a source line that are shown
_RED, _GREEN, _YELLOW, _BLUE, _BOLD = "1;31", "1;32", "1;33", "1;34", "1"
_STATUS_COLOURS = {
    "accepted": _GREEN,
    "rejected": _RED,
    "unknown": _YELLOW,
    "trusted": _BLUE,
    "skipped": _BLUE,
}


def wants_colour(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def harmless(text: str) -> str:
    """The text with an escape in place of each character that could steer a terminal."""
    text = text.replace("\t", _TAB)
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else f"\\u{{{ord(c):x}}}" for c in text)


def _width(text: str) -> int:
    visible = (c for c in harmless(text) if unicodedata.category(c) not in ("Mn", "Me"))
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in visible)


def show_value(value: Value) -> str:
    if isinstance(value, Rows):
        rows = (
            ", ".join(f"{k}: {show_value(x)}" for k, x in value.named(r).items()) for r in value
        )
        return f"[{', '.join(f'{value.layout.name} {{ {row} }}' for row in rows)}]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list):
        return f"[{', '.join(map(show_value, value))}]"
    if isinstance(value, tuple):
        return show_tuple(map(show_value, value))
    return str(value)


def witness_lines(function: Function, witness: Witness) -> list[str]:
    names = [param.name for param in function.signature.params]

    def beside(values: Mapping[str, Value]) -> list[str]:
        return [f"{k} = {show_value(v)}" for k, v in values.items() if k not in names]

    def call(own: Mapping[str, Value]) -> str:
        values = {**witness.public, **own}
        args = ", ".join(
            f"{'_' if name.startswith('%') else name}: {show_value(values[name])}"
            for name in names
            if name in values
        )
        data = f" with {', '.join(beside(own))}" if beside(own) else ""
        return f"  {function.name}({args}){data}"

    shared = [f"  in both, {', '.join(beside(witness.public))}"] if beside(witness.public) else []
    gap = f"{witness.observed} apart, where the claim allows {witness.claimed}"
    return [f"these two runs end {gap}", call(witness.left), call(witness.right), *shared]


class Finding(NamedTuple):
    """An error or a warning, as every format shows it. `trailers` are labelled notes."""

    level: Literal["error", "undecided", "warning"]
    code: str | None
    message: str
    span: Span | None
    labels: Sequence[Label] = ()
    trailers: Sequence[tuple[str, str]] = ()


def _trailers(function: Function, diagnostic: Diagnostic) -> Iterator[tuple[str, str]]:
    yield "note", f"in `{function.name}`"
    for note in diagnostic.notes:
        label, _, rest = note.partition(": ")
        yield (label, rest) if rest and label.isalpha() else ("note", note)
    if diagnostic.witness:
        head, *calls = witness_lines(function, diagnostic.witness)
        yield from (("counterexample", head), *(("", line) for line in calls))
    if diagnostic.help:
        yield "help", diagnostic.help


def findings(verdict: Verdict) -> Iterator[Finding]:
    function = verdict.function
    for d in verdict.diagnostics:
        level: Literal["error", "undecided"] = "undecided" if d.undecided else "error"
        yield Finding(
            level, d.code, d.message, d.span or function.span, d.labels, [*_trailers(function, d)]
        )
    for warning in verdict.warnings:
        yield Finding(
            "warning", None, warning, function.span, (), [("note", f"in `{function.name}`")]
        )


def error_finding(error: InputError) -> Finding:
    return Finding("error", None, error.message, error.span)


@lru_cache(maxsize=8)
def source_lines(text: str) -> list[str]:
    return text.split("\n") if text else []


def _pieces(line: str, span: Span) -> tuple[str, str, str]:
    """The span's first line, cut to the window: before, in and after the span."""
    start = span.column - 1
    end = span.end_column - 1 if span.end_line == span.line else len(line)
    first = max(0, start - _WINDOW // 2) if len(line) > _WINDOW else 0
    last = first + _WINDOW
    end = max(start, min(end, last))
    before = "..." * (first > 0) + line[first:start]
    return before, line[start:end], line[end:last] + "..." * (last < len(line))


class Page(NamedTuple):
    file: CheckedFile
    colour: bool = False

    def paint(self, text: str, colour: str) -> str:
        return f"\x1b[{colour}m{harmless(text)}\x1b[0m" if self.colour else harmless(text)

    def _place(self, span: Span | None) -> str:
        path = self.file.path_of(span)
        return harmless(f"{path}:{span.line}:{span.column}" if span else path)

    def _excerpt(
        self, span: Span | None, width: int, mark: str, colour: str, text: str = ""
    ) -> Iterator[str]:
        if span and span.line <= len(lines := source_lines(self.file.text_of(span))):
            bar = self.paint(f"{' ' * width} |", _BLUE)
            before, marked, after = _pieces(lines[span.line - 1].rstrip(), span)
            yield bar
            number = self.paint(f"{span.line:>{width}} |", _BLUE)
            yield f"{number} {harmless(before + marked + after)}"
            marks = self.paint(f"{mark * max(1, _width(marked))} {text}".rstrip(), colour)
            yield f"{bar} {' ' * _width(before)}{marks}"

    def show(self, finding: Finding) -> str:
        level, code, message, span, labels, trailers = finding
        colour = _RED if level == "error" else _YELLOW
        width = len(str(max([span.line if span else 0, *(label.span.line for label in labels)])))
        margin = " " * width
        lines = [
            self.paint(f"{level}[{code}]" if code else level, colour)
            + self.paint(f": {message}", _BOLD),
            f"{margin}{self.paint('-->', _BLUE)} {self._place(span)}",
            *self._excerpt(span, width, "^", colour),
        ]
        for other, text in labels:
            if self.file.path_of(other) != self.file.path_of(span):
                lines.append(f"{margin}{self.paint(':::', _BLUE)} {self._place(other)}")
            lines += self._excerpt(other, width, "-", _BLUE, text)
        for label, trailer in trailers:
            lead = f"{self.paint('=', _BLUE)} {self.paint(label, _BOLD)}:" if label else " "
            lines.append(f"{margin} {lead} {harmless(trailer)}")
        return "\n".join(lines) + "\n\n"

    def explanation(self, verdict: Verdict) -> Iterator[str]:
        """Each line that binds a local or heads a loop, with what the checker found there."""
        if verdict.explanation is None or verdict.function.span is None:
            return
        remarks: dict[int, dict[str, None]] = defaultdict(dict)
        start = verdict.function.span
        for loop in verdict.explanation.invariants:
            for fact in loop.facts or ("true",):
                remarks[(loop.span or start).line][f"invariant {fact}"] = None
        for binding in verdict.explanation.bindings:
            remarks[(binding.span or start).line][f"{binding.name}: {binding.type}"] = None
        width = len(str(max(remarks, default=0)))
        for number in sorted(remarks):
            line = source_lines(self.file.text_of(start))[number - 1].rstrip()
            indent = " " * _width(line[: len(line) - len(line.lstrip())][:_WINDOW])
            code = line[:_WINDOW] + "..." * (len(line) > _WINDOW)
            yield f"{self.paint(f'{number:>{width}} |', _BLUE)} {harmless(code)}"
            for remark in remarks[number]:
                margin = self.paint(f"{' ' * width} |", _BLUE)
                yield f"{margin} {indent}{self.paint(f'// {remark}', _GREEN)}"
        yield ""


def _label(verdict: Verdict) -> str:
    external = verdict.function.body is None and verdict.status == "accepted"
    return "trusted" if external else verdict.status


def render_error(error: InputError, colour: bool = False) -> str:
    return Page(CheckedFile(error.path or "", None, error=error), colour).show(error_finding(error))


def render_diagnostics(file: CheckedFile, colour: bool = False) -> str:
    """The file's errors and warnings. Empty if it has none."""
    page = Page(file, colour)
    return "".join(page.show(finding) for verdict in file.verdicts for finding in findings(verdict))


def row_title(verdict: Verdict, inferred: Mapping[str, str]) -> str:
    """The function's name, with why it was skipped or the precondition that was inferred for it."""
    name = verdict.function.name
    if verdict.reason:
        return f"{name}: host code, since {verdict.reason}"
    return f"{name}, only under the inferred {inferred[name]}" if name in inferred else name


def render_file(file: CheckedFile, colour: bool = False) -> str:
    """The diagnostics, then each function's verdict and its explanation if it has one."""
    page = Page(file, colour)
    lines, specs = [page.paint(file.path, _BOLD)], file.inferred_specs(demanding=True)
    for verdict in file.verdicts:
        label = _label(verdict)
        status = page.paint(f"{label:<8}", _STATUS_COLOURS[label])
        lines += [f"  {status}  {harmless(row_title(verdict, specs))}", *page.explanation(verdict)]
    return render_diagnostics(file, colour) + "\n".join(lines).rstrip("\n") + "\n\n"


def summary(files: Sequence[CheckedFile]) -> str:
    counts = Counter(_label(verdict) for file in files for verdict in file.verdicts)
    total, broken = counts.total(), sum(file.error is not None for file in files)
    tally = ", ".join(f"{counts[label]} {label}" for label in _STATUS_COLOURS if counts[label])
    parts = [f"{counted(total, 'function')}: {tally}"] if total else []
    if warned := sum(len(verdict.warnings) for file in files for verdict in file.verdicts):
        parts.append(counted(warned, "warning"))
    if broken:
        parts.append(f"{counted(broken, 'file')} could not be checked")
    return "; ".join(parts)


def further_reading(files: Sequence[CheckedFile]) -> str | None:
    faults = (d for file in files for verdict in file.verdicts for d in verdict.diagnostics)
    names = [name for name, _ in Counter(d.topic or d.code for d in faults).most_common()]
    if not names:
        return None
    others = f" (or {', '.join(f'`{name}`' for name in names[1:])})" if names[1:] else ""
    return f"For more, try `forte explain {names[0]}`{others}."
