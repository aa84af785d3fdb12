"""`forte check`: type-check kernels."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from pyforte.checking import CheckedFile, check_paths
from pyforte.cli.command import HOLDS, REJECTED, UNUSABLE, CommandError, error_json, print_json
from pyforte.report import messages
from pyforte.report.verdicts import files_json

EXAMPLE = "forte check kernel.rs\nforte check --explain --sarif forte.sarif my-crate"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="PATH", help="a Rust file, a folder or a crate")
    parser.add_argument("--sarif", type=Path, metavar="PATH", help="also write SARIF 2.1.0 there")
    parser.add_argument(
        "--explain", action="store_true", help="print each local's type and each loop's invariant"
    )
    parser.add_argument(
        "--message-format",
        choices=("human", "json"),
        default="human",
        help="json prints Cargo's messages, for rust-analyzer",
    )


def exit_status(files: Sequence[CheckedFile]) -> int:
    if any(file.refusal for file in files):
        return UNUSABLE
    return HOLDS if all(file.accepted for file in files) else REJECTED


def _check_destination(path: Path, inputs: Sequence[str]) -> None:
    # `--sarif *.rs` would otherwise take the first kernel for its PATH.
    existing = [name for name in inputs if path.exists() and Path(name).exists()]
    if path.suffix == ".rs" or any(path.samefile(name) for name in existing):
        raise CommandError(f"--sarif would overwrite the source file {path}; give it another path")


def _print_file(file: CheckedFile, arguments: argparse.Namespace) -> None:
    if arguments.message_format == "json":
        from pyforte.report.cargo import compiler_messages

        for message in compiler_messages(file):
            print(json.dumps(message), flush=True)
    elif file.error:
        text = messages.render_error(file.error, messages.wants_colour(sys.stderr))
        print(text, end="", file=sys.stderr, flush=True)
    elif not arguments.json:
        print(messages.render_file(file, messages.wants_colour(sys.stdout)), end="", flush=True)


def first_error(files: Sequence[CheckedFile]) -> dict[str, object]:
    """The top-level key of a command's JSON, if its exit status is 2."""
    error = next(filter(None, (file.refusal for file in files)), None)
    return error_json(error) if error else {}


def _print_end(files: Sequence[CheckedFile], arguments: argparse.Namespace) -> None:
    if arguments.message_format == "json":
        from pyforte.report.cargo import build_finished

        print(json.dumps(build_finished(files)))
    elif arguments.json:
        print_json(files_json(files) | first_error(files))
    else:
        print(*filter(None, (messages.further_reading(files), messages.summary(files))), sep="\n")


def handle(arguments: argparse.Namespace) -> int:
    if arguments.json and arguments.message_format == "json":
        raise CommandError("--json and --message-format json are two formats; choose one")
    if arguments.sarif:
        _check_destination(arguments.sarif, arguments.files)
    files = []
    for file in check_paths(arguments.files, explain=arguments.explain):
        files.append(file)
        _print_file(file, arguments)
    _print_end(files, arguments)
    if arguments.sarif:
        from pyforte.report.sarif import sarif

        arguments.sarif.parent.mkdir(parents=True, exist_ok=True)
        arguments.sarif.write_text(json.dumps(sarif(files), indent=2) + "\n", encoding="utf-8")
    return exit_status(files)
