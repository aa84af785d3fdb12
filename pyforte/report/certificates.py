"""What `forte certify` prints, as text and as JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from pyforte.check.certify import Certificate
from pyforte.checking import CheckedFile
from pyforte.report.messages import harmless, render_diagnostics, row_title
from pyforte.report.verdicts import file_json
from pyforte.typecheck import Verdict
from pyforte.typecheck.messages import counted

OVERFLOW = "compiled code keeps these theorems only with overflow checks: `overflow-checks = true`"


@dataclass(frozen=True)
class Certified:
    """A file's verdicts and certificates, and where its theorems were written."""

    file: CheckedFile
    certificates: Mapping[str, Certificate]
    written: Path | None = None

    @property
    def verified(self) -> bool:
        return any(c.status == "verified" for c in self.certificates.values())


def outcome_json(outcome: Certified) -> dict[str, Any]:
    fields = file_json(outcome.file)
    for function, verdict in zip(fields["functions"], outcome.file.verdicts, strict=True):
        if verdict.status == "accepted":
            certificate = outcome.certificates[verdict.function.name]
            function["certificate"] = certificate_json(
                certificate, outcome.written, verdict.warnings
            )
    return {**fields, "needs": [OVERFLOW] if outcome.verified else []}


def certificate_json(
    certificate: Certificate, written: Path | None, warnings: Sequence[str]
) -> dict[str, Any]:
    theorems, allowance, asked = certificate.theorems, certificate.allowance, certificate.premises
    privacy = allowance and {
        "theorem": theorems.get("privacy"),
        "bound": allowance.loss,
        "guarantee": _guarantee(certificate, warnings),
        "differential_privacy": theorems.get("differential privacy"),
    }
    return {
        "theorem": theorems.get("claim"),
        "file": str(written) if written and theorems else None,
        "axioms": list(certificate.axioms),
        "status": certificate.status,
        "privacy": privacy,
        "hypotheses": list(map(asdict, asked.hypotheses)),
        "public_inputs": list(asked.public),
        "private_inputs": list(asked.private),
        "reasons": [
            {
                "message": r.message,
                "line": r.span and r.span.line,
                "column": r.span and r.span.column,
            }
            for r in certificate.reasons
        ],
        "warnings": list(warnings),
    }


def _guarantee(certificate: Certificate, warnings: Sequence[str]) -> str | None:
    """None for a theorem that may be empty, or for an older one, which states no probability."""
    allowance = None if warnings else certificate.allowance
    if allowance and (allowance.rho is not None or "differential privacy" in certificate.theorems):
        return allowance.guarantee
    return None


def _status(outcome: Certified, verdict: Verdict) -> str:
    certificate = outcome.certificates.get(verdict.function.name)
    return certificate.status if certificate else verdict.status


def certificate_lines(certificate: Certificate, warnings: Sequence[str], path: str) -> list[str]:
    """The lines below a function's status. A reason whose span names no file is in `path`."""
    asked = certificate.premises
    lines = [f"theorem: {theorem}" for theorem in [*certificate.theorems.values()][:1]]
    if certificate.allowance:
        lines.append(f"privacy loss: at most {certificate.allowance.loss}")
    lines += filter(None, [_guarantee(certificate, warnings)])
    lines += [f"private inputs: {'; '.join(asked.private)}"] * bool(asked.private)
    lines += [f"public inputs: {', '.join(asked.public)}"] * bool(asked.public)
    lines += (f"hypothesis: {hypothesis.words}" for hypothesis in asked.hypotheses)
    lines += (f"warning: {warning}" for warning in warnings)
    for reason in certificate.reasons:
        span = reason.span
        place = f"{span.path or path}:{span.line}:{span.column}: " if span else ""
        lines += f"{place}{reason.message}".split("\n")
    return [f"{'':12}{line}" for line in lines]


def render_outcome(outcome: Certified, colour: bool) -> str:
    file = outcome.file
    lines, inferred = [file.path], file.inferred_specs(demanding=True)
    for verdict in file.verdicts:
        lines.append(f"  {_status(outcome, verdict):<8}  {row_title(verdict, inferred)}")
        if certificate := outcome.certificates.get(verdict.function.name):
            root = file.module.path if file.module else file.path
            lines += certificate_lines(certificate, verdict.warnings, root)
    lines += [f"  note: {OVERFLOW}"] * outcome.verified
    if outcome.written:
        lines.append(f"  certificate: {outcome.written}")
    return render_diagnostics(file, colour) + "".join(f"{harmless(line)}\n" for line in lines)


def summary(outcomes: Sequence[Certified]) -> str:
    counts = Counter(_status(o, verdict) for o in outcomes for verdict in o.file.verdicts)
    return tally(counts, sum(outcome.file.error is not None for outcome in outcomes))


def tally(statuses: Counter[Any], broken: int) -> str:
    counts = ", ".join(f"{count} {status}" for status, count in statuses.most_common())
    text = f"{counted(statuses.total(), 'function')}{': ' * bool(counts)}{counts}"
    return f"{text}; {counted(broken, 'file')} could not be checked" if broken else text
