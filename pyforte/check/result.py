"""What a run of the gate found."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from pyforte.check.lean.engine import Engine
from pyforte.check.lean.sources import LeanFile
from pyforte.check.manifest import Manifest
from pyforte.export.obligation import Obligation, Passage, Statement

Fault = Literal["missing", "failed", "stale"]
ProofStatus = Literal["verified"] | Fault
FAULTS: tuple[Fault, ...] = ("missing", "failed", "stale")  # the gravest first
UNPROVED = "not proved"
_EARNED = {"as stated": "proved", "changed": "proved with a change"}


@dataclass(frozen=True)
class Message:
    severity: str  # "error", "warning" or "information"
    text: str
    file: str
    line: int
    column: int = 0


@dataclass(frozen=True)
class Build:
    """One Lean file's build. If it was cached, the figures are those of the run that built it.

    It is `refused` when the scan kept it from Lean, `blocked` when an import was not built, and
    `crashed` when Lean ended without a verdict.
    """

    source: LeanFile
    state: Literal["built", "failed", "refused", "blocked", "crashed"]
    messages: tuple[Message, ...] = ()
    seconds: float = 0.0
    cpu_seconds: float = 0.0
    peak_mb: int = 0
    cached: bool = False
    olean: bytes = field(default=b"", repr=False)  # its object file, if it was built
    key: str = ""  # changes whenever it, one of its imports or the engine does

    @property
    def ok(self) -> bool:
        return self.state == "built"

    @property
    def imports(self) -> tuple[str, ...]:
        return tuple(self.source.imports)

    @property
    def problems(self) -> tuple[Message, ...]:
        return tuple(message for message in self.messages if message.severity != "information")


@dataclass(frozen=True)
class Breach:
    """A condition that does not hold, where, and the obligations that it costs."""

    condition: int  # 1 to 7
    status: Fault
    message: str
    file: str
    line: int = 1
    obligations: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


@dataclass(frozen=True)
class Audited:
    """An obligation's own theorem, or one of its evidence."""

    statement: Statement
    role: str  # "claim", or the evidence's role
    line: int | None  # in `statement.file`; None if it is not there
    axioms: tuple[str, ...] | None  # None unless the audit accepted it


@dataclass(frozen=True)
class Standing:
    obligation: Obligation
    theorems: tuple[Audited, ...]  # the claim, then each piece of evidence
    modules: tuple[str, ...]  # all that its statements and proofs import
    breaches: tuple[Breach, ...]

    @property
    def status(self) -> ProofStatus:
        for fault in FAULTS:
            if any(breach.status == fault for breach in self.breaches):
                return fault
        # Verified needs Lean's word for every theorem, and not merely no complaint.
        audited = self.theorems and all(theorem.axioms is not None for theorem in self.theorems)
        return "verified" if audited else "failed"

    @property
    def axioms(self) -> tuple[str, ...]:
        return tuple(sorted({name for theorem in self.theorems for name in theorem.axioms or ()}))

    @property
    def line(self) -> int | None:
        return self.theorems[0].line if self.theorems else None

    @property
    def tight(self) -> bool | None:
        """Whether a verified leaf's constant is reached. None where there is no constant."""
        roles = {theorem.role for theorem in self.theorems} & {"tight", "reachable"}
        if self.obligation.kind != "leaf" or self.status != "verified" or not roles:
            return None
        return roles == {"tight"}


@dataclass(frozen=True)
class Mapped:
    """A passage of the paper, with what this run found of it."""

    passage: Passage
    standings: tuple[Standing, ...]  # of those of its obligations that exist
    breaches: tuple[Breach, ...]  # of its entry in the map
    unbuilt: tuple[str, ...] = ()  # its declarations whose modules Lean did not accept

    @property
    def status(self) -> str:
        """The map says what was attempted. Only verified obligations make that stand."""
        lost = any(standing.status != "verified" for standing in self.standings)
        if lost or self.breaches or self.unbuilt:
            return UNPROVED
        return _EARNED.get(self.passage.treatment, self.passage.treatment)


@dataclass(frozen=True)
class Result:
    root: Path
    engine: Engine
    standings: tuple[Standing, ...]
    breaches: tuple[Breach, ...]  # some cost no obligation, such as a file that nothing imports
    modules: Mapping[str, Build]  # by name; the audit is among them if it ran
    pinned: tuple[LeanFile, ...]  # what a reviewer must believe
    seconds: float
    written: tuple[str, ...] = ()  # the paths that an update wrote or removed
    manifest: Manifest | None = None  # as Python would write it, if it emitted anything
    replaced: Manifest | None = None  # the one that an update replaced
    notes: tuple[str, ...] = ()  # checks that this engine did not allow
    mapped: tuple[Mapped, ...] = ()  # the paper's passages, in its order

    @property
    def ok(self) -> bool:
        verified = all(standing.status == "verified" for standing in self.standings)
        return verified and not self.breaches

    @property
    def engine_failed(self) -> bool:
        return any(module.state == "crashed" for module in self.modules.values())
