"""A run of the gate, for a terminal and as JSON."""

from __future__ import annotations

import re
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from pyforte.check.manifest import Change, Changes
from pyforte.check.result import FAULTS, Breach, Build, Result, Standing

CONDITIONS = {
    1: "clean build",
    2: "emitted statement",
    3: "allowed axioms",
    4: "banned words",
    5: "digests",
    6: "coverage",
    7: "evidence",
}
_NAMES_SHOWN = 8
_BREACHES_SHOWN = 12


def headline(result: Result) -> str:
    following = knocked_on(result)
    counts = Counter(s.status for s in result.standings if s.obligation.id not in following)
    parts = [f"{counts['verified']} of {len(result.standings)} obligations verified"]
    parts += [f"{counts[fault]} {fault}" for fault in FAULTS if counts[fault]]
    parts += [f"{len(following)} more that rest on what is missing"] * bool(following)
    if count := len(causes(result)):
        parts.append(f"{count} {'breach' if count == 1 else 'breaches'}")
    return ", ".join(parts)


def causes(result: Result) -> list[Breach]:
    """The gravest first, without Lean's complaints that a missing theorem is unknown."""
    absent = [
        theorem.statement.theorem.removeprefix("Forte.")
        for standing in result.standings
        for theorem in standing.theorems
        if standing.status == "missing" and theorem.line is None
    ]
    echo = re.compile(rf"Unknown \w+ `(_root_\.)?(Forte\.)?({'|'.join(map(re.escape, absent))})`")
    own = [
        b for b in result.breaches if not (absent and b.condition == 1 and echo.match(b.message))
    ]
    return sorted(own, key=lambda breach: FAULTS.index(breach.status))


def knocked_on(result: Result) -> set[str]:
    """The obligations that fail only because a proof of theirs cites a missing theorem."""
    blamed = {name for breach in causes(result) for name in breach.obligations}
    return {name for breach in result.breaches for name in breach.obligations} - blamed


def engine_line(result: Result) -> str:
    engine, modules = result.engine, result.modules.values()
    built = sum(module.ok and not module.cached for module in modules)
    return (
        f"Lean {engine.version} ({engine.origin}): {built} modules built, "
        f"{sum(module.cached for module in modules)} from the cache, {result.seconds:.1f} s"
    )


def costs(breach: Breach) -> str:
    """The condition that a breach breaks, and the obligations that it costs."""
    condition = f"condition {breach.condition} ({CONDITIONS[breach.condition]})"
    if not breach.obligations:
        return condition
    return f"{condition}; {breach.status}: {_some(breach.obligations)}"


def note(standing: Standing) -> str:
    return "not tight" if standing.tight is False else ""


def describe(change: Change) -> str:
    return f"{change.how} ({', '.join(change.fields)})" if change.fields else change.how


def as_text(result: Result, changes: Changes | None) -> str:
    """A run that fails starts with its causes. Each names what it costs, so a long table is cut."""
    breaches = causes(result)
    rest = len(breaches) - _BREACHES_SHOWN
    whole = result.ok or len(result.standings) <= _NAMES_SHOWN
    sections = [
        [f"updated {path}" for path in result.written],
        *([_breach_text(breach)] for breach in breaches[:_BREACHES_SHOWN]),
        [f"and {rest} more breaches, which --json lists"] * (rest > 0),
        list(_table(result.standings) if whole else _failures(result)),
        list(_changes_text(changes)) if changes else [],
        [
            *(f"note: {note}" for note in result.notes),
            engine_line(result),
            f"{'ok' if result.ok else 'FAILED'}: {headline(result)}",
        ],
    ]
    return "\n\n".join("\n".join(lines) for lines in sections if lines)


def as_json(result: Result, changes: Changes | None) -> dict[str, object]:
    engine = result.engine
    return {
        "ok": result.ok,
        "root": str(result.root),
        "engine": {"version": engine.version, "commit": engine.commit, "standin": engine.standin},
        "obligations": [_standing_json(standing) for standing in result.standings],
        "breaches": [asdict(breach) for breach in result.breaches],
        "modules": [_module_json(module) for module in result.modules.values()],
        "updated": result.written,
        "changes": asdict(changes) if changes else None,
        "seconds": round(result.seconds, 3),
        "notes": result.notes,
        "paper": [{**asdict(entry.passage), "status": entry.status} for entry in result.mapped],
    }


def _some(names: Sequence[str]) -> str:
    rest = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" and {rest} more" if rest > 0 else "")


def _table(standings: Sequence[Standing]) -> Iterator[str]:
    width = max((len(standing.obligation.id) for standing in standings), default=0)
    for standing in standings:
        obligation = standing.obligation
        about = _some(obligation.signatures) or obligation.kind
        remark = f" ({note(standing)})" if note(standing) else ""
        yield f"{standing.status:8}  {obligation.id:{width}}  {about}{remark}"


def _failures(result: Result) -> Iterator[str]:
    following = knocked_on(result)
    failing = [
        s for s in result.standings if s.status != "verified" and s.obligation.id not in following
    ]
    failing.sort(key=lambda standing: FAULTS.index(standing.status))
    yield from _table(failing[:_NAMES_SHOWN])
    if rest := len(failing[_NAMES_SHOWN:]) + len(following):
        yield f"and {rest} more that are not verified"


def _breach_text(breach: Breach) -> str:
    first, *rest = str(breach).split("\n")
    return first + "\n" + textwrap.indent("\n".join([*rest, costs(breach)]), "    ")


def _changes_text(changes: Changes) -> Iterator[str]:
    for label, group in (("claim", changes.claims), ("pinned file", changes.pinned)):
        yield from (f"{label} {describe(change)}: {change.subject}" for change in group)
        if not group:
            yield f"no {label} differs from the old manifest"
    for change in changes.paper:
        yield f"passage of the paper {describe(change)}: {change.subject}"


def _standing_json(standing: Standing) -> dict[str, object]:
    obligation = standing.obligation
    return {
        "id": obligation.id,
        "kind": obligation.kind,
        "signatures": obligation.signatures,
        "theorem": obligation.statement.theorem,
        "file": obligation.statement.file,
        "line": standing.line,
        "axioms": standing.axioms,
        "status": standing.status,
        "tight": standing.tight,
        "evidence": [
            {"role": theorem.role, "theorem": theorem.statement.theorem, "axioms": theorem.axioms}
            for theorem in standing.theorems[1:]
        ],
    }


def _module_json(module: Build) -> dict[str, object]:
    return {
        "name": module.source.name,
        "file": module.source.path,
        "state": module.state,
        "cached": module.cached,
        "imports": module.imports,
        "seconds": round(module.seconds, 3),
        "cpu_seconds": round(module.cpu_seconds, 3),
        "peak_mb": module.peak_mb,
    }
