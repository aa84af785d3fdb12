"""`forte certify`: have Lean prove each accepted function's two-run theorem."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from pyforte.check.certificate_folder import Folder
from pyforte.check.certify import certify
from pyforte.check.files import digest
from pyforte.check.lean.cache import default_folder
from pyforte.check.result import Result
from pyforte.checking import check_paths
from pyforte.cli import check
from pyforte.cli.command import ENGINE_FAILED, HOLDS, REJECTED, print_json
from pyforte.cli.lean_options import add_export_option, add_lean_options, lean_session, write_export
from pyforte.export.certificate.draft import draft
from pyforte.export.certificate.subject import subject_of
from pyforte.export.certificate.text import file_names, label
from pyforte.report import certificates, messages
from pyforte.report.certificates import Certified

EXAMPLE = "forte certify kernel.rs\nforte certify src/*.rs -o certificates"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="PATH", help="Rust files, folders or crates")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="DIR", help="for the Lean files (default: the cache)"
    )
    add_export_option(parser)
    add_lean_options(parser)


def _folder(arguments: argparse.Namespace, source: str) -> Path | None:
    if arguments.output is not None:
        return Path(arguments.output)
    own = digest(os.fsencode(os.path.abspath(source)))[:16]
    return None if arguments.no_cache else default_folder() / "certificates" / own


def _certify(arguments: argparse.Namespace) -> tuple[list[Certified], Result | None]:
    files = list(check_paths(arguments.files))
    names = file_names(label(f.path, bool(f.module and f.module.package)) for f in files)
    folders = [
        Folder(_folder(arguments, file.path), name, wanted=arguments.output is not None)
        for file, name in zip(files, names, strict=True)
    ]
    for folder in folders:
        folder.clear()
    for folder in folders:
        folder.demand_room()
    drafts = {
        n: draft(subject_of(file.module, names[n]), file.verdicts)
        for n, file in enumerate(files)
        if file.module
    }
    outcomes, judged = [Certified(file, {}) for file in files], None
    if drafts:
        with lean_session(arguments) as session:
            certified, judged = certify(session, list(drafts.values()))
        for n, done in zip(drafts, certified, strict=True):
            outcomes[n] = Certified(files[n], done.certificates, folders[n].save(done.texts))
    return outcomes, judged


def _exit_status(outcomes: Sequence[Certified]) -> int:
    statuses = {c.status for outcome in outcomes for c in outcome.certificates.values()}
    checked = check.exit_status([outcome.file for outcome in outcomes])
    return max(checked, HOLDS if statuses <= {"verified", "assumed"} else REJECTED)


def handle(arguments: argparse.Namespace) -> int:
    outcomes, judged = _certify(arguments)
    files = [outcome.file for outcome in outcomes]
    for error in (file.error for file in files if file.error):
        text = messages.render_error(error, messages.wants_colour(sys.stderr))
        print(text, end="", file=sys.stderr)
    if arguments.json:
        fault = check.first_error(files)
        print_json({"files": list(map(certificates.outcome_json, outcomes)), **fault})
    else:
        for outcome in outcomes:
            if not outcome.file.error:
                print(certificates.render_outcome(outcome, messages.wants_colour(sys.stdout)))
        print(certificates.summary(outcomes))
    if judged and judged.engine_failed:
        return ENGINE_FAILED
    for note in judged.notes if judged else ():
        print(f"forte: {note}", file=sys.stderr)
    if arguments.export:
        write_export(arguments.export, judged)
    return _exit_status(outcomes)
