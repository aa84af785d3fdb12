"""A run of the gate as Markdown, for a CI job's summary page."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from pyforte.check.manifest import Changes
from pyforte.check.result import Breach, Result
from pyforte.report.proofs import costs, describe, engine_line, headline, note

# An underscore inside a word is no emphasis, and names are full of them.
_MARKUP = re.compile(r"[\\`*\[\]<>|&~#!$]|(?<![^\W_])_|_(?![^\W_])")


def markdown_summary(result: Result, changes: Changes | None) -> str:
    blocks = [
        f"# Proofs {'hold' if result.ok else 'FAILED'}: {headline(result)}",
        _text(engine_line(result)),
    ]
    if result.breaches:
        blocks += ["## Breaches", *map(_breach, result.breaches)]
    if changes:
        blocks += ["## Changes from the old manifest", *_changes(changes)]
    rows = [
        (
            standing.obligation.id,
            standing.obligation.kind,
            ", ".join(standing.obligation.signatures),
            ", ".join(filter(None, (standing.status, note(standing)))),
            ", ".join(standing.axioms),
        )
        for standing in sorted(result.standings, key=lambda standing: standing.status == "verified")
    ]
    blocks += ["## Obligations", _table(("Id", "Kind", "Signatures", "Status", "Axioms"), rows)]
    return "\n\n".join(blocks) + "\n"


def _text(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))


def _table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heads, ["---"] * len(heads), *([_text(cell) for cell in row] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _breach(breach: Breach) -> str:
    fence = "`" * (1 + max(map(len, re.findall("`+", f"`` {breach}"))))
    return f"{_text(costs(breach))}\n\n{fence}text\n{breach}\n{fence}"


def _changes(changes: Changes) -> Iterator[str]:
    for label, group in (("Claim", changes.claims), ("Pinned file", changes.pinned)):
        rows = [(change.subject, describe(change)) for change in group]
        yield _table((label, "Change"), rows) if rows else f"No {label.lower()} differs."
    if rows := [(change.subject, describe(change)) for change in changes.paper]:
        yield _table(("Passage of the paper", "Change"), rows)
