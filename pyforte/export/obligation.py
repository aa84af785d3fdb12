"""What the exporter hands to the gate: claims, and the Lean files that state them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Statement:
    """A theorem, and the emitted proposition that the audit holds it to."""

    theorem: str  # full Lean name of the proof
    file: str  # where the proof is, from the project's root
    proposition: str  # full Lean name of an emitted `def … : Prop`
    stated_in: str  # the emitted file that defines the proposition
    text: str  # that definition, as emitted


@dataclass(frozen=True)
class Evidence:
    """A further theorem without which an obligation does not count."""

    # "tie", or inputs that meet the hypotheses: they reach the constant ("tight"), they fall short
    # of it ("reachable"), or there is none ("instance").
    role: str
    description: str  # in words, with the witness's numbers
    statement: Statement


@dataclass(frozen=True)
class Obligation:
    """One claim of the manifest."""

    id: str
    kind: str  # "leaf", "refutation", "metatheory", "agreement" or "certificate"
    signatures: tuple[str, ...]
    claim: str  # in words
    statement: Statement
    evidence: tuple[Evidence, ...] = ()
    sources: tuple[str, ...] = ()  # each signature as Python holds it, in Flux's notation


@dataclass(frozen=True)
class Emission:
    """Obligations, with the files under `lean/Forte/Generated/` that they need."""

    files: Mapping[str, str] = field(default_factory=dict)  # path from the root → text
    obligations: tuple[Obligation, ...] = ()

    @staticmethod
    def join(parts: Iterable[Emission]) -> Emission:
        files: dict[str, str] = {}
        obligations: list[Obligation] = []
        for part in parts:
            if clash := files.keys() & part.files.keys():
                raise ValueError(f"two emitters write {min(clash)}")
            files.update(part.files)
            obligations.extend(part.obligations)
        return Emission(files, tuple(obligations))
