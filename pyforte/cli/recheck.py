"""`forte recheck`: have Lean check certificates that were stored or handed over."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from pyforte.check.lean.objects import UnknownFormat
from pyforte.check.recheck import recheck
from pyforte.check.stored import Stored, find_stored, read_stored
from pyforte.cli.command import (
    ENGINE_FAILED,
    HOLDS,
    REJECTED,
    UNUSABLE,
    CommandError,
    error_json,
    print_json,
)
from pyforte.cli.lean_options import add_lean_options, lean_session
from pyforte.diagnostics import InputError
from pyforte.report import rechecked
from pyforte.report.messages import harmless

EXAMPLE = "forte recheck certificates/\nforte recheck kernel_rs.lean"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="files or folders")
    add_lean_options(parser)


def _read(paths: list[Path]) -> dict[str, Stored | InputError]:
    """An unusable path is a result too, so that it hides no other."""
    found: dict[str, Stored | InputError] = {}
    pending = list(paths)
    while pending:
        path = pending.pop(0)
        try:
            if (files := list(find_stored(path))) == [path]:
                found[str(path)] = read_stored(path)
            else:
                pending[:0] = files
        except InputError as error:
            found[str(path)] = error
    return found


def handle(arguments: argparse.Namespace) -> int:
    found = _read(arguments.paths)
    errors = {path: e for path, e in found.items() if isinstance(e, InputError)}
    usable = [stored for stored in found.values() if not isinstance(stored, InputError)]
    for error in errors.values():
        print(f"forte: {harmless(str(error))}", file=sys.stderr)
    judged = []
    if usable:
        with lean_session(arguments) as session:
            try:
                judged = [(stored, recheck(session, stored)) for stored in usable]
            except UnknownFormat as unknown:
                message = f"the statements cannot be read from this Lean's object files: {unknown}"
                raise CommandError(message, ENGINE_FAILED) from None
    if arguments.json:
        print_json(rechecked.as_json(judged, errors) | next(map(error_json, errors.values()), {}))
    else:
        print(rechecked.as_text(judged, len(errors)))
    if any(judgement.engine_failed for _, judgement in judged):
        return ENGINE_FAILED
    return UNUSABLE if errors else HOLDS if all(f.ok for _, f in judged) else REJECTED
