"""The options of every command that runs Lean."""

from __future__ import annotations

import argparse
import contextlib
import math
import shutil
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from pyforte.check.files import write_output
from pyforte.check.lean.engine import EngineError
from pyforte.check.lean.environment import compiled
from pyforte.check.lean.objects import UnknownFormat
from pyforte.check.lean.process import Limits
from pyforte.check.lean.session import Session, Settings
from pyforte.check.result import Result
from pyforte.cli.command import ENGINE_FAILED, HOLDS, REJECTED, CommandError

_CLEAR_LINE = "\r\x1b[K"


def add_lean_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("running Lean")
    add = group.add_argument
    add("--lean", metavar="PATH", help="a Lean toolchain (also FORTE_LEAN)")
    add("--no-cache", action="store_true", help="neither read nor write the cache")
    add("--jobs", type=_count, metavar="N", help="Lean runs at once (default: the cores)")
    add("--timeout", type=_seconds, metavar="SECONDS", help="for each Lean run (default: 300)")
    add("--memory", type=_count, metavar="MB", help="for each Lean run (default: 2000)")


@contextlib.contextmanager
def lean_session(arguments: argparse.Namespace, root: Path | None = None) -> Iterator[Session]:
    """A session as the options ask, on `root` or else the running package's own project."""
    on_terminal = sys.stderr.isatty()
    settings = Settings(
        limits=Limits(**_given(seconds=arguments.timeout, megabytes=arguments.memory)),
        progress=_show_progress if on_terminal else None,
        **_given(lean=arguments.lean, jobs=arguments.jobs),
    )
    if arguments.no_cache:
        settings = replace(settings, cache=None)
    try:
        with Session(root, settings) as session:
            yield session
    except EngineError as error:
        raise CommandError(str(error), ENGINE_FAILED) from None
    finally:
        if on_terminal:
            print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)


def add_export_option(parser: argparse.ArgumentParser) -> None:
    about = "also write every checked declaration in lean4export's format, for another kernel"
    parser.add_argument("--export", type=Path, metavar="FILE", help=about)


def write_export(path: Path, result: Result | None) -> None:
    """Only a run that holds is exported, so that no file looks like a proof and lacks a part."""
    from pyforte.check.lean import ndjson

    if result is None or not result.ok:
        print(f"forte: {path} was not written, since nothing whole was verified", file=sys.stderr)
        return
    try:
        text = ndjson.export(compiled(result.modules, result.engine, result.modules), result.engine)
    except UnknownFormat as error:
        message = f"this Lean's object files cannot be exported: {error}"
        raise CommandError(message, ENGINE_FAILED) from None
    write_output(path, text)


def exit_status(result: Result) -> int:
    if result.engine_failed:
        return ENGINE_FAILED
    return HOLDS if result.ok else REJECTED


def _given(**values: object) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


def _show_progress(done: int, total: int, running: list[str]) -> None:
    line = f"[{done}/{total}] {', '.join(running)}"[: shutil.get_terminal_size().columns - 1]
    print(_CLEAR_LINE + line, end="", file=sys.stderr, flush=True)


def _count(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 10**9):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 to 999999999")
    return int(text)


def _seconds(text: str) -> float:
    with contextlib.suppress(ValueError):
        if 0 < float(text) < math.inf:
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")
