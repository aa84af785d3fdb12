"""Have Lean judge the certificates of some source files."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from pyforte.check import result
from pyforte.check.gate import check_certificates
from pyforte.check.lean.session import Session
from pyforte.export.certificate import files
from pyforte.export.certificate.draft import Draft, Gap, Reason
from pyforte.export.certificate.guarantee import Allowance, allowances
from pyforte.export.certificate.premises import Assertions, premises
from pyforte.export.certificate.text import function_name
from pyforte.export.obligation import Emission


@dataclass(frozen=True)
class Certificate:
    """What became of one accepted function. An external is `assumed`."""

    status: result.ProofStatus | Literal["assumed"]
    theorems: Mapping[str, str] = field(default_factory=dict)  # Lean names, by their role
    axioms: tuple[str, ...] = ()
    allowance: Allowance | None = None  # only if what the function leaves is public
    premises: Assertions = field(default_factory=Assertions)
    reasons: tuple[Reason, ...] = ()  # why it is not verified

    @staticmethod
    def of(
        standing: result.Standing, allowance: Allowance | None, asked: Assertions
    ) -> Certificate:
        if standing.status != "verified":
            reasons = tuple(Reason(str(breach), None) for breach in standing.breaches)
            return Certificate(standing.status, reasons=reasons)
        theorems = {theorem.role: theorem.statement.theorem for theorem in standing.theorems}
        return Certificate("verified", theorems, standing.axioms, allowance, asked)


@dataclass(frozen=True)
class CertifiedFile:
    """`texts` are the two Lean files by name, proofs last. They hold verified functions alone."""

    certificates: Mapping[str, Certificate]
    texts: Mapping[str, str] = field(default_factory=dict)


def certify(
    session: Session, drafts: Sequence[Draft]
) -> tuple[list[CertifiedFile], result.Result | None]:
    """Each draft's certificates, and the gate's last run if there was one.

    A file's functions share one theorem. So when Lean refuses some of them, the file is judged
    again without those and their callers.
    """
    while True:
        emissions = [files.emit_certificates([d], _module(d.subject.name)) for d in drafts]
        joined = Emission.join(emissions)
        if not joined.obligations:
            return [_certified(draft, Emission(), {}) for draft in drafts], None
        found = check_certificates(session, joined)
        refused = [dict(_refusals(d, e, found)) for d, e in zip(drafts, emissions, strict=True)]
        if found.engine_failed or not any(refused):
            standings = {standing.obligation.id: standing for standing in found.standings}
            done = [_certified(d, e, standings) for d, e in zip(drafts, emissions, strict=True)]
            return done, found
        drafts = [draft.without(gaps) for draft, gaps in zip(drafts, refused, strict=True)]


def _module(name: str) -> str:
    return f"{files.NAMESPACE}.{name}"


def _refusals(draft: Draft, emission: Emission, found: result.Result) -> Iterator[tuple[str, Gap]]:
    """The functions in whose own part of the files Lean found fault."""
    functions = {function_name(function.name): function for function in draft.functions}
    for breach in reversed(found.breaches):
        owner = files.owner(emission.files.get(breach.file, ""), breach.line)
        if owner in functions:
            reason = Reason(_refusal(breach.message), functions[owner].span)
            yield functions[owner].name, Gap("failed", (reason,))


def _refusal(message: str) -> str:
    said = " ".join(message.split())
    if said.startswith("Tactic `decide` proved that"):
        return "Lean's kernel ran the checker on its derivation, and refused it"
    return f"Lean refused it: {said[:400]}"


def _certified(
    draft: Draft, emission: Emission, standings: Mapping[str, result.Standing]
) -> CertifiedFile:
    subject = draft.subject
    certificates = {
        n: Certificate(gap.status, reasons=gap.reasons) for n, gap in draft.gaps.items()
    }
    certificates |= dict.fromkeys(draft.externals, Certificate("assumed"))
    asked, allowed = premises(subject, draft.derived), allowances(subject)
    for name in draft.derived:
        standing = standings[files.obligation_id(subject, name)]
        certificates[name] = Certificate.of(standing, allowed.get(name), asked[name])
    if any(certificates[name].status != "verified" for name in draft.derived):
        return CertifiedFile(certificates)
    return CertifiedFile(certificates, {Path(p).name: text for p, text in emission.files.items()})
