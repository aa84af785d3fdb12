"""The gate: the seven conditions for a project, and the first five for certificates."""

from __future__ import annotations

import time
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from pyforte.check import conditions, emission, layout, paper, running
from pyforte.check.audit import audit_of
from pyforte.check.files import read_source, write_atomically
from pyforte.check.lean.session import Session
from pyforte.check.lean.sources import Sources, read_sources, with_files
from pyforte.check.manifest import Listed, Manifest, make_manifest, read_manifest
from pyforte.check.proving import Proved, prove, standings_of
from pyforte.check.result import Breach, Result
from pyforte.diagnostics import InputError
from pyforte.export.audit import statements
from pyforte.export.obligation import Emission, Obligation, Statement

_EMITTED = (layout.GENERATED, layout.RUST_GENERATED)


def check_project(session: Session, *, update: bool = False) -> Result:
    """Check every obligation that Python emits, and that the tree records just those.

    Lean is given the emitted text, whatever `Generated/` holds. An update writes that text and the
    manifest first, so it cures staleness and nothing else.
    """
    started = time.monotonic()
    found = _current_manifest(session.root, update)
    on_disk: Sources
    emitted: emission.Emitted | Breach
    if recalled := emission.recall(session):
        on_disk, emitted = session.sources(), recalled
    else:
        on_disk, emitted = _emit_while_building(session)
    if isinstance(emitted, Breach):
        return _nothing_emitted(session, found, emitted, started)

    obligations = emitted.emission.obligations
    audit = audit_of([statement for o in obligations for statement in statements(o)])
    everything = {**emitted.emission.files, layout.AUDIT: audit.text}
    files = {path: text for path, text in everything.items() if path.startswith(layout.LEAN)}
    crate = {path: text for path, text in everything.items() if path not in files}
    retired = {p for p in found.emitted if p.startswith(_EMITTED)} - everything.keys()
    kept = {name: source for name, source in on_disk.items() if source.path not in retired}
    sources = with_files(kept, files, session.cache)
    pinned = conditions.trusted(sources, obligations)
    code = running.running_code(session.root)
    pins = {source.path: source.digest for source in pinned} | running.digests(code)
    wanted = make_manifest(obligations, pins, everything, emitted.emission.paper)
    written: list[str] = []
    replaced = found if update and found.text not in ("", wanted.text) else None
    if update:
        removed = sorted(retired & {*code, *(source.path for source in on_disk.values())})
        written = _update(session.root, {**everything, layout.MANIFEST: wanted.text}, removed)
        found, on_disk, code = wanted, sources, running.running_code(session.root)

    reach = conditions.Reach(sources, obligations)
    proved = prove(session, sources, obligations, reach)
    stale = [
        *conditions.check_generated(on_disk, files, reach),
        *conditions.check_pins(found, pinned, sources, reach),
        *running.check_running(found, code, crate, obligations),
        *conditions.check_claims(found, wanted),
    ]
    if not stale:
        stale += conditions.check_emitted(layout.MANIFEST, found.text.encode(), wanted.text, ())
    uncovered = list(conditions.check_signatures(emitted.signatures, obligations))
    breaches = (
        *proved.breaches,
        *uncovered,
        *conditions.check_lacking(emitted.emission),
        *conditions.check_imported(sources),
        *conditions.check_evidence(obligations, sources),
        *stale,
    )
    absent = [
        *(_unstated(claim) for name, claim in found.claims.items() if name not in wanted.claims),
        *(
            _unstated(Listed(name, "leaf", (name,), "", "", f"{name} keeps its signature.", ""))
            for breach in uncovered
            for name in breach.obligations
        ),
    ]
    standings = standings_of([*obligations, *absent], proved, reach, breaches)
    mapped = paper.check_map(wanted, standings, sources, proved.modules)
    return Result(
        session.root,
        session.engine,
        standings,
        (*breaches, *(breach for entry in mapped for breach in entry.breaches)),
        proved.modules,
        pinned,
        time.monotonic() - started,
        tuple(written),
        wanted,
        replaced,
        proved.notes,
        mapped,
    )


def check_certificates(session: Session, certificates: Emission) -> Result:
    """Hold these obligations to conditions 1 to 5, with their files laid over the library.

    Nothing is written. With the library cached, Lean runs once for each file, and once to audit.
    """
    started = time.monotonic()
    if flaw := next(emission.flaws(certificates, layout.LIBRARY), None):
        raise InputError(flaw)
    manifest = read_manifest(session.root / layout.MANIFEST)
    library = session.sources()
    for path in certificates.files:
        taken = layout.module_name(path) in library and not path.startswith(layout.GENERATED)
        if taken or path.startswith(layout.SPEC):
            raise InputError(f"a certificate may not take the library's place at {path}")
    obligations = certificates.obligations
    sources = with_files(library, certificates.files, session.cache)
    pinned = [
        s for s in conditions.trusted(sources, obligations) if s.path not in certificates.files
    ]
    reach = conditions.Reach(sources, obligations)
    proved = prove(session, sources, obligations, reach)
    breaches = (*proved.breaches, *conditions.check_pins(manifest, pinned, sources, reach))
    return Result(
        session.root,
        session.engine,
        standings_of(obligations, proved, reach, breaches),
        breaches,
        proved.modules,
        tuple(pinned),
        time.monotonic() - started,
        notes=proved.notes,
    )


def _current_manifest(root: Path, update: bool) -> Manifest:
    path = root / layout.MANIFEST
    if not path.exists():
        if update:
            return Manifest()
        raise InputError(f"{path} is missing: `forte proofs --update` writes it")
    try:
        return read_manifest(path)
    except InputError as error:
        advice = "\nNothing was updated. Mend the file, or delete it to start afresh."
        raise InputError(f"{error}{advice if update else ''}") from None


def _emit_while_building(session: Session) -> tuple[Sources, emission.Emitted | Breach]:
    """The stand-in need not wait for the scan of the library, nor most of the library for Z3."""
    reading = session.builder.start(session.sources)
    standin = read_sources(session.root, session.cache, layout.STANDIN)
    session.builder.build(standin, standin, until=reading)
    on_disk = reading.result()
    emitting = session.builder.start(lambda: emission.emit(session))
    handwritten = [n for n, s in on_disk.items() if not s.path.startswith(layout.GENERATED)]
    session.builder.build(on_disk, handwritten, until=emitting)
    return on_disk, emitting.result()


def _nothing_emitted(session: Session, found: Manifest, breach: Breach, started: float) -> Result:
    breaches = (replace(breach, obligations=tuple(found.claims)),)
    claims = map(_unstated, found.claims.values())
    lost = standings_of(claims, Proved({}, {}, ()), conditions.Reach({}, ()), breaches)
    seconds, mapped = time.monotonic() - started, paper.unchecked(found, lost)
    return Result(session.root, session.engine, lost, breaches, {}, (), seconds, mapped=mapped)


def _unstated(claim: Listed) -> Obligation:
    """An obligation that is owed, and for which Python emitted no statement."""
    statement = Statement(claim.theorem, claim.file, proposition="", stated_in="", text="")
    return Obligation(claim.id, claim.kind, claim.signatures, claim.claim, statement)


def _update(root: Path, files: Mapping[str, str], removed: Iterable[str]) -> list[str]:
    """The manifest is last in `files`, so a killed update leaves a tree that reads as stale."""
    written = []
    for path in removed:
        (root / path).unlink(missing_ok=True)
        written.append(path)
    for path, text in files.items():
        if not (root / path).exists() or read_source(root / path) != text.encode():
            write_atomically(root / path, text.encode())
            written.append(path)
    return written
