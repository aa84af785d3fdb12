"""The checker's verdicts as JSON."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from pyforte.calculus.metrics import Root, Value
from pyforte.calculus.terms import Span
from pyforte.checking import CheckedFile
from pyforte.diagnostics import Diagnostic, Rows, Witness
from pyforte.typecheck import Verdict


def value_json(value: Value | Root) -> Any:
    """Tuples and vectors are lists, a table's row is an object, and a rational is such as "7/2"."""
    if isinstance(value, Root):
        return str(value)
    if isinstance(value, Rows):
        return [value.named(row) for row in value]
    if isinstance(value, Fraction):
        return value.numerator if value.denominator == 1 else str(value)
    if isinstance(value, list | tuple):
        return [value_json(item) for item in value]
    return value


def _file(span: Span | None) -> dict[str, str]:
    """Only a place outside the crate's root file names its own."""
    return {"path": span.path} if span and span.path else {}


def _place(span: Span | None) -> dict[str, Any]:
    keys = ("line", "column", "end_line", "end_column")
    return {key: getattr(span, key, None) for key in keys} | _file(span)


def witness_json(witness: Witness) -> dict[str, Any]:
    def named(values: Mapping[str, Value]) -> dict[str, Any]:
        return {name: value_json(value) for name, value in values.items()}

    return {
        "public": named(witness.public),
        "left": named(witness.left),
        "right": named(witness.right),
        "claimed": value_json(witness.claimed),
        "observed": value_json(witness.observed),
    }


def _diagnostic_json(diagnostic: Diagnostic, fallback: Span | None) -> dict[str, Any]:
    return {
        "code": diagnostic.code,
        "message": diagnostic.message,
        **_place(diagnostic.span or fallback),
        "notes": list(diagnostic.notes),
        "help": diagnostic.help,
        "undecided": diagnostic.undecided,
        "witness": diagnostic.witness and witness_json(diagnostic.witness),
        "labels": [{"text": label.text, **_place(label.span)} for label in diagnostic.labels],
        "explain": diagnostic.topic or diagnostic.code,
    }


def _function_json(verdict: Verdict, spec: str | None) -> dict[str, Any]:
    function = verdict.function
    fields: dict[str, Any] = {
        "name": function.name,
        "status": verdict.status,
        "external": function.body is None and verdict.status != "skipped",
        "line": function.span and function.span.line,
        "diagnostics": [_diagnostic_json(d, function.span) for d in verdict.diagnostics],
        **_file(function.span),
    }
    optional = {
        "warnings": list(verdict.warnings),
        "inferred": verdict.inferred,
        "reason": verdict.reason,
    }
    fields |= {key: value for key, value in optional.items() if value}
    if explanation := verdict.explanation:
        fields["explanation"] = {
            "bindings": [
                {"line": b.span and b.span.line, "name": b.name, "type": b.type}
                for b in explanation.bindings
            ],
            "invariants": [
                {"line": i.span and i.span.line, "facts": list(i.facts)}
                for i in explanation.invariants
            ],
        }
    if spec is not None:
        fields["spec"] = spec
    return fields


def file_json(file: CheckedFile) -> dict[str, Any]:
    """`functions` is in the order of `file.verdicts`, so that a caller can add to its entries."""
    specs = file.inferred_specs()
    functions = [_function_json(v, specs.get(v.function.name)) for v in file.verdicts]
    fields: dict[str, Any] = {"path": file.path, "functions": functions}
    if file.error:
        fields["error"] = {"message": file.error.message, **_place(file.error.span)}
        if file.error.path not in (None, file.path):
            fields["error"]["path"] = file.error.path
    return fields


def files_json(files: Iterable[CheckedFile]) -> dict[str, Any]:
    return {"files": [file_json(file) for file in files]}
