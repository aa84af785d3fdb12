"""A run of the gate, arranged as the templates ask for it."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup

from pyforte.calculus.notation import show_signature
from pyforte.check import layout
from pyforte.check.lean.cache import Cache
from pyforte.check.lean.lexer import tokens
from pyforte.check.lean.sources import closure
from pyforte.check.result import FAULTS, Audited, Breach, Build, Mapped, Result, Standing
from pyforte.export.obligation import Obligation
from pyforte.primitives import PRIMITIVES
from pyforte.report.declarations import Declaration, Declarations
from pyforte.report.site.listing import module_page
from pyforte.report.site.needs import Needs, needs_of
from pyforte.report.site.readings import read_modules
from pyforte.report.site.two_runs import TwoRuns
from pyforte.report.site.typeset import Inference, Twin, chapters, code_digest

KINDS = {
    "metatheory": "Theorems",
    "refutation": "Refutations",
    "agreement": "Agreement of Python and Lean",
    "leaf": "Primitives",
    "certificate": "Certificates of the examples",
}
_THEOREM_1 = "metric_preservation"
_HEADLINES = (_THEOREM_1, "correspondence", "differential_privacy")


@dataclass(frozen=True)
class SignatureRow:
    name: str
    notation: str  # Flux's
    formula: Inference | None
    standings: list[Standing]


class Review:
    def __init__(self, result: Result, cache: Cache) -> None:
        self.result = result
        self.declarations = Declarations(result)
        self.sources = self.declarations.sources
        self.listings = read_modules(result, self.declarations, cache)
        self.pinned = {source.name for source in result.pinned}
        self.standings = {standing.obligation.id: standing for standing in result.standings}
        self.headlines = [self.standings[name] for name in _HEADLINES if name in self.standings]
        self.by_rank = sorted(result.standings, key=lambda s: s.obligation.id not in _HEADLINES)
        self.axioms = sorted({axiom for standing in result.standings for axiom in standing.axioms})
        self.twins = {twin.declaration: twin for part in chapters() for twin in part.twins}
        self._modules = {source.path: name for name, source in self.sources.items()}
        self._breaches: dict[str, list[Breach]] = {}
        self.state = functools.cache(self._state)
        self.code = functools.cache(self._code)
        self.lines = functools.cache(self._lines)
        self.is_current = functools.cache(self._is_current)
        self._needs = functools.cache(functools.partial(needs_of, self.declarations))
        for breach in result.breaches:
            if module := self._modules.get(breach.file):
                self._breaches.setdefault(module, []).append(breach)

    # The paper.

    def sections(self) -> dict[str, list[Mapped]]:
        sections: dict[str, list[Mapped]] = {}
        for entry in self.result.mapped:
            sections.setdefault(entry.passage.section, []).append(entry)
        return sections

    def passages(self, standing: Standing) -> list[Mapped]:
        """Those that the obligation itself answers, and not the definitions that it is about."""
        name = standing.obligation.id
        named = [entry for entry in self.result.mapped if name in entry.passage.obligations]
        return [entry for entry in named if not entry.passage.declarations] or named

    def beyond(self) -> dict[str, list[Standing]]:
        """The obligations that the map does not name, by kind, with the headlines first."""
        named = {name for entry in self.result.mapped for name in entry.passage.obligations}
        kinds: dict[str, list[Standing]] = {kind: [] for kind in KINDS}
        for standing in self.by_rank:
            if standing.obligation.id not in named:
                kinds.setdefault(standing.obligation.kind, []).append(standing)
        return {kind: standings for kind, standings in kinds.items() if standings}

    # Signatures.

    def families(self) -> dict[str, list[SignatureRow]]:
        """The methods of each type."""
        rows: dict[str, SignatureRow] = {}
        for standing in self.result.standings:
            for row in self.signatures(standing, bounds=False):
                rows.setdefault(row.name, row).standings.append(standing)
        families: dict[str, list[SignatureRow]] = {}
        for name, row in rows.items():
            families.setdefault(name.rpartition("::")[0] or "Releases", []).append(row)
        return families

    def signatures(self, standing: Standing, bounds: bool = True) -> list[SignatureRow]:
        obligation = standing.obligation
        names = obligation.signatures if obligation.kind == "leaf" else ()
        notations = dict(zip(names, obligation.sources, strict=False))
        return [
            SignatureRow(name, notations.get(name, name), _formula(name, obligation, bounds), [])
            for name in names
        ]

    # Lean's text.

    def statement(self, theorem: Audited) -> Declaration | None:
        module = layout.module_name(theorem.statement.stated_in)
        return self.declarations.find(module, theorem.statement.proposition)

    def proof(self, theorem: Audited) -> Declaration | None:
        return self.declarations.proof(theorem.statement)

    def members(self, owner: Declaration) -> list[Declaration]:
        """What is declared under this name, and before it."""
        return [found for found in self.declarations.members(owner) if found.line < owner.line]

    def _code(self, found: Declaration) -> Markup:
        return self.listings[found.module].html(found.first, found.last, self.faulty(found.module))

    def _lines(self, found: Declaration) -> int:
        """Its lines of code: those that are neither blank nor all comment."""
        return len({token.line for token in tokens(self.declarations.text(found))})

    def total(self, declarations: Iterable[Declaration]) -> int:
        return sum(map(self.lines, declarations))

    def needs(self, standing: Standing | None) -> Needs | None:
        stated = self.statement(standing.theorems[0]) if standing and standing.theorems else None
        return self._needs(stated) if stated and stated.constant else None

    def past_theorem_1(self, standing: Standing) -> list[Declaration] | None:
        """What it needs that Theorem 1 does not."""
        own, first = self.needs(standing), self.needs(self.standings.get(_THEOREM_1))
        if not own or not first or own is first:
            return None
        known = set(first.apart)
        return [found for found in own.apart if found not in known]

    def typeset(self, stated: Declaration) -> list[Twin]:
        """Its own twin, or for a certificate that of the definition which it applies."""
        names = [stated.name, *(used.name for used in self.declarations.uses(stated))]
        twins = (self.twins[name] for name in names if name in self.twins)
        return [twin for twin in twins if twin.form == "theorem"][:1]

    def _is_current(self, name: str) -> bool:
        """Whether the twin was written for the Lean that this run has."""
        found = self.declarations.by_name[name]
        return code_digest(self.declarations.text(found)) == self.twins[name].digest

    # Modules.

    def breaches(self, module: str) -> list[Breach]:
        return self._breaches.get(module, [])

    def faulty(self, module: str) -> set[int]:
        return {breach.line for breach in self.breaches(module)}

    def causes(self, module: str) -> list[str]:
        """The modules with a breach that this one imports, directly or not."""
        return sorted(closure(self.sources, [module]) & self._breaches.keys() - {module})

    def _state(self, module: str) -> str:
        faults = {breach.status for breach in self.breaches(module)}
        if fault := next((fault for fault in FAULTS if fault in faults), None):
            return fault
        if self.causes(module):
            return "affected"
        built = self.result.modules.get(module)
        return built.state if built else "unbuilt"

    def place(self, path: str, line: int | None = None) -> str | None:
        """The address of a file or of one of its lines, if it has a page."""
        if (module := self._modules.get(path)) is None:
            return None
        there = line and line <= len(self.listings[module].lines)
        return module_page(module) + (f"#L{line}" if there else "")

    def builds(self, standing: Standing) -> list[Build]:
        return [self.result.modules[name] for name in standing.modules]

    def own_build(self, standing: Standing) -> Build | None:
        return self.result.modules.get(layout.module_name(standing.obligation.statement.file))

    def resting_on(self, module: str) -> list[Standing]:
        return [standing for standing in self.result.standings if module in standing.modules]


def _formula(name: str, obligation: Obligation, bounds: bool) -> Inference | None:
    """None unless our record is the one that was emitted: the run may be of another checkout."""
    primitive = PRIMITIVES.get(name)
    if not primitive or show_signature(name, primitive.signature, ()) not in obligation.sources:
        return None
    partial = any(t.bounds_only for t in primitive.theorems if t.id == obligation.id)
    return TwoRuns(primitive).bounds() if partial and bounds else TwoRuns(primitive).obligation()
