"""Conditions 2 and 3: run the audit, and read Lean's answer for each theorem."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from pyforte.check import layout
from pyforte.check.lean.axioms import Axioms
from pyforte.check.lean.environment import compiled
from pyforte.check.lean.lexer import components
from pyforte.check.lean.objects import UnknownFormat
from pyforte.check.lean.session import Session
from pyforte.check.lean.sources import Sources, with_files
from pyforte.check.result import Build
from pyforte.export.audit import Audit, AuditItem, emit_audit
from pyforte.export.obligation import Statement

ALLOWED_AXIOMS = frozenset({"propext", "Quot.sound", "Classical.choice"})
AUDIT_MODULE = layout.module_name(layout.AUDIT)
_REPORT = re.compile(
    r"'Forte\.Audit\..+' (?:does not depend on any axioms|depends on axioms: \[(.*)\])\s*", re.S
)


@dataclass
class Answers:
    """Each audited statement is in just one of `axioms` and `refusals`."""

    axioms: dict[Statement, tuple[str, ...]] = field(default_factory=dict)
    refusals: dict[Statement, str] = field(default_factory=dict)
    runs: list[Build] = field(default_factory=list)
    unread: str | None = None  # why the axioms could not be computed from the object files too


def modules_of(statements: Iterable[Statement]) -> set[str]:
    return {layout.module_name(path) for s in statements for path in (s.stated_in, s.file)}


def audit_of(statements: Sequence[Statement]) -> Audit:
    return emit_audit(statements, modules_of(statements))


def run_audit(session: Session, sources: Sources, statements: Sequence[Statement]) -> Answers:
    """Audit statements whose modules are built: in one Lean run, if all is well.

    A theorem is accepted only by a run with no complaint at all. After a complaint, the theorems
    that it does not concern are audited again without the others.
    """
    answers = Answers()
    batches = [list(statements)]
    walker = Axioms(session.cache)
    built = session.builder.build(sources, modules_of(statements))
    # The library's object files are walked while Lean runs the audit.
    walking = session.builder.start(lambda: _walk(walker, session, built))
    while batches:
        if not (batch := batches.pop()):
            continue
        audit = audit_of(batch)
        extended = with_files(sources, {layout.AUDIT: audit.text}, session.cache)
        builds = session.builder.build(extended, [AUDIT_MODULE])
        run = builds[AUDIT_MODULE]
        answers.runs.append(run)
        if run.ok:
            answers.unread = walking.result() or _walk(walker, session, builds)
            _record(answers, run, audit, None if answers.unread else walker)
        elif refusals := _refusals(run, audit):
            answers.refusals.update(refusals)
            batches.append([statement for statement in batch if statement not in refusals])
        elif run.state == "failed" and len(files := sorted({s.file for s in batch})) > 1:
            # No theorem is to blame: two proof files may declare one name. Look at them apart.
            first = files[: len(files) // 2]
            batches.append([statement for statement in batch if statement.file in first])
            batches.append([statement for statement in batch if statement.file not in first])
        else:
            reason = "\n".join(problem.text for problem in run.problems)
            answers.refusals.update(dict.fromkeys(batch, reason))
    return answers


def _walk(walker: Axioms, session: Session, builds: Mapping[str, Build]) -> str | None:
    """None, or why the object files cannot be read."""
    try:
        walker.add(compiled(builds, session.engine, builds))
    except (UnknownFormat, IndexError, ValueError) as error:
        if session.engine.standin:  # the wheel's format is known
            raise
        return str(error)
    return None


def _record(answers: Answers, run: Build, audit: Audit, walker: Axioms | None) -> None:
    for statement, item in audit.items.items():
        axioms = _axioms(run, item)
        computed = walker.of(tuple(components(item.name))) if walker else axioms
        if axioms is None:
            answers.refusals[statement] = "Lean did not list its axioms"
        elif computed != axioms:
            shown = f"its object files show {list(computed or ())}"
            answers.refusals[statement] = f"Lean lists the axioms {list(axioms)}, but {shown}"
        else:
            answers.axioms[statement] = axioms


def _axioms(run: Build, item: AuditItem) -> tuple[str, ...] | None:
    """The answer must be the only message at the question's own line of the audit's own run."""
    answers = [message.text for message in run.messages if message.line == item.report_line]
    if len(answers) != 1 or not (report := _REPORT.fullmatch(answers[0])):
        return None
    return tuple(sorted(name.strip() for name in report[1].split(","))) if report[1] else ()


def _refusals(run: Build, audit: Audit) -> dict[Statement, str]:
    found: dict[Statement, str] = {}
    for statement, item in audit.items.items():
        for problem in run.problems:
            if item.line <= problem.line <= item.report_line:
                found.setdefault(statement, problem.text)
    return found
