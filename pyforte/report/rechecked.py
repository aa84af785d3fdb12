"""What `forte recheck` prints, as text and as JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from pyforte.check.recheck import Judgement
from pyforte.check.stored import Stored
from pyforte.diagnostics import InputError
from pyforte.report.certificates import certificate_json, certificate_lines, tally
from pyforte.report.messages import harmless

Judged: TypeAlias = Sequence[tuple[Stored, Judgement]]


def as_json(judged: Judged, errors: Mapping[str, InputError]) -> dict[str, Any]:
    rows: list[dict[str, Any]] = [
        {
            "path": str(stored.path),
            "ok": judgement.ok,
            "sources": stored.sources,
            "faults": list(judgement.faults),
            "functions": [
                {
                    "name": f.name,
                    "signature": f.signature,
                    "certificate": certificate_json(f.certificate, stored.path, f.warnings),
                }
                for f in judgement.functions
            ],
        }
        for stored, judgement in judged
    ]
    rows += [
        {"path": path, "ok": False, "functions": [], "error": {"message": error.message}}
        for path, error in errors.items()
    ]
    return {"files": rows}


def as_text(judged: Judged, unusable: int) -> str:
    lines = [line for stored, judgement in judged for line in _lines(stored, judgement)]
    statuses = Counter(f.certificate.status for _, found in judged for f in found.functions)
    faulty = sum(bool(judgement.faults) for _, judgement in judged)
    ending = f"; {faulty} {'certificate is' if faulty == 1 else 'certificates are'} refused"
    return "\n".join([*map(harmless, lines), tally(statuses, unusable) + ending * bool(faulty)])


def _lines(stored: Stored, judgement: Judgement) -> Iterator[str]:
    yield str(stored.path)
    for file, digest in stored.sources.items():
        yield f"  it says that it is of {file}, whose text has the SHA-256 {digest}"
    for function in judgement.functions:
        yield f"  {function.certificate.status:<8}  {function.name}"
        yield f"{'':12}signature: {function.signature}"
        yield from certificate_lines(function.certificate, function.warnings, str(stored.path))
    for fault in judgement.faults:
        yield from f"  refused   {fault}".split("\n")
    yield ""
