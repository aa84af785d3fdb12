"""The audit: a Lean file that holds each theorem to its statement and asks for its axioms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from pyforte.export.obligation import Obligation, Statement

# No template: this runs on every check, and loading Jinja2 would take longer than the check.
_HEADER = """\
/-!
# The audit

Emitted by `forte proofs --update`. Do not edit.

Each theorem is given the statement that Python emitted for it, and Lean lists what it rests on.
-/"""


@dataclass(frozen=True)
class AuditItem:
    name: str  # of the audit's own theorem
    line: int  # of that theorem
    report_line: int  # of the command that lists its axioms


@dataclass(frozen=True)
class Audit:
    text: str
    items: Mapping[Statement, AuditItem]


def statements(obligation: Obligation) -> tuple[Statement, ...]:
    return (obligation.statement, *(evidence.statement for evidence in obligation.evidence))


def emit_audit(audited: Iterable[Statement], modules: Iterable[str]) -> Audit:
    """Names start at `_root_`, so no alias or namespace of a proof file can stand in for one."""
    lines = [f"import {module}" for module in sorted(set(modules))] + _HEADER.split("\n")
    items: dict[Statement, AuditItem] = {}
    taken: set[str] = set()
    for statement in dict.fromkeys(audited):
        name = "Forte.Audit." + statement.proposition.removeprefix("Forte.")
        while name in taken:
            name += ".again"
        taken.add(name)
        items[statement] = AuditItem(name, len(lines) + 2, len(lines) + 4)
        lines += [
            "",
            f"theorem _root_.{name} :",
            f"    _root_.{statement.proposition} := @_root_.{statement.theorem}",
            f"#print axioms _root_.{name}",
        ]
    return Audit("\n".join(lines) + "\n", items)
