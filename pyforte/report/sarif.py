"""Verdicts as SARIF 2.1.0, which code scanners and editors read."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any
from urllib.parse import quote

from pyforte.calculus.terms import Function, Span
from pyforte.checking import CheckedFile
from pyforte.diagnostics import Diagnostic
from pyforte.diagnostics.codes import CODES, WARNING, CodeEntry
from pyforte.report.messages import witness_lines
from pyforte.report.verdicts import witness_json

RULES: Mapping[str, CodeEntry] = dict([*CODES.items(), ("warning", WARNING)])
_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)


def _message(text: str) -> dict[str, str]:
    # Brackets would start a link, as `SInt[s](…)` could, and a lone brace a placeholder.
    return {"text": text.replace("](", "] (").replace("{", "{{").replace("}", "}}")}


def _rule(name: str, entry: CodeEntry) -> dict[str, Any]:
    return {
        "id": name,
        "shortDescription": _message(entry.summary),
        "fullDescription": _message(entry.details),
        "help": _message(f"{entry.remedy}\n\nBefore:\n{entry.rejected}\n\nAfter:\n{entry.mended}"),
    }


def _location(path: str, span: Span | None) -> dict[str, Any]:
    file = Path(path)
    uri = file.as_uri() if file.is_absolute() else quote(os.fsencode(file.as_posix()))
    place: dict[str, Any] = {"artifactLocation": {"uri": uri}}
    if span:
        place["region"] = {
            "startLine": span.line,
            "startColumn": span.column,
            "endLine": span.end_line,
            "endColumn": span.end_column,
        }
    return {"physicalLocation": place}


def _result(
    file: CheckedFile, function: Function, rule: str, text: str, span: Span | None
) -> dict[str, Any]:
    location = _location(file.path_of(span), span)
    location["logicalLocations"] = [{"name": function.name, "kind": "function"}]
    return {
        "ruleId": rule,
        "ruleIndex": list(RULES).index(rule),
        "level": "warning" if rule == "warning" else "error",
        "message": _message(text),
        "locations": [location],
    }


def _error(file: CheckedFile, function: Function, diagnostic: Diagnostic) -> dict[str, Any]:
    lines = [diagnostic.message, *diagnostic.notes]
    properties: dict[str, Any] = {"undecided": diagnostic.undecided}
    if diagnostic.witness:
        lines += witness_lines(function, diagnostic.witness)
        properties["witness"] = witness_json(diagnostic.witness)
    if diagnostic.help:
        lines.append(f"help: {diagnostic.help}")
    related = [
        {"id": number, **_location(file.path_of(span), span), "message": _message(text)}
        for number, (span, text) in enumerate(diagnostic.labels)
    ]
    result = _result(
        file, function, diagnostic.code, "\n".join(lines), diagnostic.span or function.span
    )
    return result | {"relatedLocations": related, "properties": properties}


def _results(file: CheckedFile) -> Iterator[dict[str, Any]]:
    for verdict in file.verdicts:
        function = verdict.function
        yield from (_error(file, function, diagnostic) for diagnostic in verdict.diagnostics)
        yield from (_result(file, function, "warning", w, function.span) for w in verdict.warnings)


def sarif(files: Sequence[CheckedFile]) -> dict[str, Any]:
    """A file that could not be checked makes the run unsuccessful, and is no finding."""
    failures = [
        {
            "level": "error",
            "message": _message(file.error.message),
            "locations": [_location(file.path_of(file.error.span), file.error.span)],
        }
        for file in files
        if file.error
    ]
    rules = [_rule(name, entry) for name, entry in RULES.items()]
    run = {
        "tool": {"driver": {"name": "forte", "version": version("pyforte"), "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "invocations": [
            {"executionSuccessful": not failures, "toolExecutionNotifications": failures}
        ],
        "results": [result for file in files for result in _results(file)],
    }
    return {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}
