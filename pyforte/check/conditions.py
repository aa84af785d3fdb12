"""The conditions that need no Lean: pins (5), coverage (6) and evidence (7)."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import zip_longest

from pyforte.check import layout
from pyforte.check.audit import AUDIT_MODULE, modules_of
from pyforte.check.emission import EMITTER
from pyforte.check.lean.sources import LeanFile, Sources, closure
from pyforte.check.manifest import Manifest, differences
from pyforte.check.result import Breach
from pyforte.export.audit import statements
from pyforte.export.obligation import Emission, Obligation

UPDATE = "run `forte proofs --update` and review the change"
_FOUNDATIONS = (layout.STANDIN, layout.SPEC)


class Reach:
    """Which modules each obligation rests on."""

    def __init__(self, sources: Sources, obligations: Sequence[Obligation]) -> None:
        self.modules = {o.id: closure(sources, modules_of(statements(o))) for o in obligations}

    def resting_on(self, path: str) -> tuple[str, ...]:
        name = layout.module_name(path)
        return tuple(claim for claim, modules in self.modules.items() if name in modules)

    def believing(self, path: str) -> tuple[str, ...]:
        """The obligations that a change to a pinned file makes stale."""
        return tuple(self.modules) if path.startswith(_FOUNDATIONS) else self.resting_on(path)


def trusted(sources: Sources, obligations: Sequence[Obligation]) -> tuple[LeanFile, ...]:
    """The stand-in, `Spec/`, the statements, and every file that one of them imports."""
    roots = [name for name, source in sources.items() if source.path.startswith(_FOUNDATIONS)]
    roots += [layout.module_name(s.stated_in) for o in obligations for s in statements(o)]
    return tuple(sorted((sources[n] for n in closure(sources, roots)), key=lambda s: s.path))


def check_pins(
    manifest: Manifest, pinned: Sequence[LeanFile], sources: Sources, reach: Reach
) -> Iterator[Breach]:
    for source in pinned:
        if manifest.pinned.get(source.path) != source.digest:
            yield from check_pin(manifest, source.path, source.digest, reach.believing(source.path))
    for path in manifest.pinned:
        if path.startswith(layout.LEAN) and layout.module_name(path) not in sources:
            yield from check_pin(manifest, path, None, reach.believing(path))


def check_pin(
    manifest: Manifest, path: str, digest: str | None, costs: tuple[str, ...]
) -> Iterator[Breach]:
    """`digest` is None if the file is gone."""
    if digest is None:
        message, line = f"{path} is pinned and gone: {UPDATE}", manifest.line_of_pin(path)
        yield Breach(5, "stale", message, layout.MANIFEST, line, costs)
    elif path not in manifest.pinned:
        message = f"this file must be believed, and the manifest does not pin it: {UPDATE}"
        yield Breach(5, "stale", message, path, 1, costs)
    elif manifest.pinned[path] != digest:
        line = manifest.line_of_pin(path)
        message = f"this file does not match its digest at {layout.MANIFEST}:{line}: {UPDATE}"
        yield Breach(5, "stale", message, path, 1, costs)


def check_claims(found: Manifest, wanted: Manifest) -> Iterator[Breach]:
    for name, claim in wanted.claims.items():
        if name not in found.claims:
            message = f"the manifest does not list {name}: {UPDATE}"
            yield Breach(5, "stale", message, layout.MANIFEST, 1, (name,))
        elif fields := differences(claim, found.claims[name]):
            message = f"Python gives {name} another {' and '.join(fields)}: {UPDATE}"
            yield Breach(5, "stale", message, layout.MANIFEST, found.line_of(name), (name,))
    for name in found.claims:
        if name not in wanted.claims:
            message = f"Python no longer emits {name}: {UPDATE}"
            yield Breach(5, "stale", message, layout.MANIFEST, found.line_of(name), (name,))


def check_generated(on_disk: Sources, files: Mapping[str, str], reach: Reach) -> Iterator[Breach]:
    found = {s.path: s.data for s in on_disk.values() if s.path.startswith(layout.GENERATED)}
    for path in {**files, **found}:
        costs = tuple(reach.modules) if path == layout.AUDIT else reach.resting_on(path)
        yield from check_emitted(path, found.get(path), files.get(path), costs)


def check_emitted(
    path: str, found: bytes | None, text: str | None, costs: tuple[str, ...]
) -> Iterator[Breach]:
    if text is None:
        yield Breach(5, "stale", "no emitter writes this file: remove it", path, 1, costs)
    elif found is None:
        yield Breach(5, "stale", f"this emitted file is absent: {UPDATE}", path, 1, costs)
    elif found != text.encode():
        line = _first_difference(found.decode(errors="replace"), text)
        yield Breach(5, "stale", f"this is not what Python emits: {UPDATE}", path, line, costs)


def check_imported(sources: Sources) -> Iterator[Breach]:
    reached = closure(sources, [AUDIT_MODULE])
    for name, source in sources.items():
        if name not in reached:
            yield Breach(6, "failed", "the audit does not import this file", source.path)
            for complaint, line in source.scan.findings:
                yield Breach(4, "failed", complaint, source.path, line)


def check_signatures(
    signatures: Collection[str], obligations: Sequence[Obligation]
) -> Iterator[Breach]:
    if not obligations:
        yield Breach(6, "missing", "the project emits no obligation", EMITTER)
    covered = {name for o in obligations if o.kind == "leaf" for name in o.signatures}
    for name in signatures:
        if name not in covered:
            yield Breach(
                6, "missing", f"the signature {name} has no obligation", EMITTER, 1, (name,)
            )


def check_lacking(emission: Emission) -> Iterator[Breach]:
    leaves = [obligation for obligation in emission.obligations if obligation.kind == "leaf"]
    for lack in emission.lacking:
        costs = tuple(leaf.id for leaf in leaves if lack.signature in leaf.signatures)
        yield Breach(6, "missing", lack.message, lack.file, 1, costs)


def check_evidence(obligations: Sequence[Obligation], sources: Sources) -> Iterator[Breach]:
    needs = (
        ({"tie"}, "no facts tie its Python body to its Lean definition"),
        (
            {"tight", "reachable", "instance"},
            "no neighbouring inputs show that its hypotheses can be met",
        ),
    )
    for leaf in obligations:
        for roles, complaint in needs if leaf.kind == "leaf" else ():
            if not any(evidence.role in roles for evidence in leaf.evidence):
                path = leaf.statement.stated_in
                line = sources[layout.module_name(path)].line_of(leaf.statement.proposition)
                yield Breach(7, "missing", f"{leaf.id}: {complaint}", path, line or 1, (leaf.id,))


def _first_difference(one: str, other: str) -> int:
    pairs = enumerate(zip_longest(one.split("\n"), other.split("\n")), 1)
    return next((line for line, (a, b) in pairs if a != b), 1)
