"""The conditions that Lean decides: the build (1, and 4 before it) and the audit (2, 3)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from pyforte.check import layout
from pyforte.check.audit import ALLOWED_AXIOMS, AUDIT_MODULE, Answers, modules_of, run_audit
from pyforte.check.conditions import Reach
from pyforte.check.lean.session import Session
from pyforte.check.lean.sources import Sources
from pyforte.check.result import Audited, Breach, Build, Standing
from pyforte.export.audit import statements
from pyforte.export.obligation import Obligation, Statement


@dataclass(frozen=True)
class Proved:
    modules: Mapping[str, Build]
    theorems: Mapping[str, tuple[Audited, ...]]  # by the obligation's id
    breaches: tuple[Breach, ...]
    notes: tuple[str, ...] = ()


def prove(
    session: Session, sources: Sources, obligations: Sequence[Obligation], reach: Reach
) -> Proved:
    """Build what the obligations rest on, and audit each theorem that is left standing."""
    owners: dict[Statement, tuple[str, ...]] = {}
    for obligation in obligations:
        for statement in dict.fromkeys(statements(obligation)):
            owners[statement] = (*owners.get(statement, ()), obligation.id)
    modules = session.builder.build(sources, modules_of(owners))
    breaches = [
        Breach(condition, "failed", p.text, p.file, p.line, reach.resting_on(p.file))
        for module in modules.values()
        for condition in [4 if module.state == "refused" else 1]
        for p in dict.fromkeys(module.problems)  # a tactic may fail alike in each case
    ]
    lines = {s: _line(sources, s.file, s.theorem) for s in owners}
    auditable = []
    for statement, ids in owners.items():
        stated_at = _line(sources, statement.stated_in, statement.proposition)
        if stated_at is None:
            message = f"{statement.proposition} is not defined here"
            breaches.append(Breach(2, "missing", message, statement.stated_in, 1, ids))
        elif lines[statement] is None:
            message = f"{statement.file} has no theorem {statement.theorem} to prove this"
            breaches.append(Breach(6, "missing", message, statement.stated_in, stated_at, ids))
        elif all(modules[name].ok for name in modules_of([statement])):
            auditable.append(statement)

    answers = run_audit(session, sources, auditable)
    for statement in auditable:
        breaches += _audit_breaches(statement, answers, lines[statement] or 1, owners[statement])
    if answers.runs:
        crashed = [run for run in answers.runs if run.state == "crashed"]
        modules[AUDIT_MODULE] = whole = (crashed or answers.runs)[0]
        # Lean may accept every part of an audit and refuse the whole, which `lake` could not build.
        if not answers.refusals:
            breaches += [Breach(2, "failed", p.text, p.file, p.line) for p in whole.problems]
    theorems = {
        obligation.id: tuple(
            Audited(statement, role, lines[statement], answers.axioms.get(statement))
            for statement, role in zip(
                statements(obligation),
                ["claim", *(evidence.role for evidence in obligation.evidence)],
                strict=True,
            )
        )
        for obligation in obligations
    }
    unread = f"the axioms are Lean's word alone, as its object files are unknown: {answers.unread}"
    return Proved(modules, theorems, tuple(breaches), (unread,) if answers.unread else ())


def standings_of(
    obligations: Iterable[Obligation], proved: Proved, reach: Reach, breaches: Sequence[Breach]
) -> tuple[Standing, ...]:
    return tuple(
        Standing(
            obligation,
            proved.theorems.get(obligation.id, ()),
            tuple(sorted(reach.modules.get(obligation.id, set()) & proved.modules.keys())),
            tuple(breach for breach in breaches if obligation.id in breach.obligations),
        )
        for obligation in obligations
    )


def _line(sources: Sources, path: str, declaration: str) -> int | None:
    source = sources.get(layout.module_name(path))
    return source.line_of(declaration) if source else None


def _audit_breaches(
    statement: Statement, answers: Answers, line: int, ids: tuple[str, ...]
) -> Iterator[Breach]:
    if statement in answers.refusals:
        message = (
            f"the audit does not accept {statement.theorem} as a proof of "
            f"{statement.proposition}\n{answers.refusals[statement]}"
        )
        yield Breach(2, "failed", message, statement.file, line, ids)
    elif foreign := sorted(set(answers.axioms[statement]) - ALLOWED_AXIOMS):
        message = f"{statement.theorem} rests on an axiom that is not allowed: {', '.join(foreign)}"
        yield Breach(3, "failed", message, statement.file, line, ids)
