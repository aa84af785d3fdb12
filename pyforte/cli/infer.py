"""`forte infer`: a spec for each function that has none."""

from __future__ import annotations

import argparse
import sys

from pyforte.checking import CheckedFile, check_paths
from pyforte.cli.check import exit_status, first_error
from pyforte.cli.command import print_json
from pyforte.report.messages import harmless, render_diagnostics, render_error, wants_colour
from pyforte.report.verdicts import files_json

EXAMPLE = "forte infer kernel.rs"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="PATH", help="a Rust file, a folder or a crate")


def _print(file: CheckedFile) -> int:
    """Specs go to the standard output as Rust, and all else to the standard error."""
    colour, specs = wants_colour(sys.stderr), file.inferred_specs()
    faults = render_error(file.error, colour) if file.error else render_diagnostics(file, colour)
    print(faults, end="", file=sys.stderr, flush=True)
    for function in (verdict.function for verdict in file.verdicts):
        if (spec := specs.get(function.name)) and (span := function.span):
            print(harmless(f"// `{function.name}`, at {file.path_of(span)}:{span.line}"))
            print(harmless(spec), end="\n\n", flush=True)
    return len(specs)


def handle(arguments: argparse.Namespace) -> int:
    files = list(check_paths(arguments.files, eager=True))
    if arguments.json:
        print_json(files_json(files) | first_error(files))
    elif not sum(map(_print, files)) and all(file.accepted for file in files):
        print("Every checked function has a spec. Host code needs none.", file=sys.stderr)
    return exit_status(files)
