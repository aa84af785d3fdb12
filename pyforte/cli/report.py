"""`forte report`."""

from __future__ import annotations

import argparse
import json
from pathlib import Path

from pyforte.check.files import write_output
from pyforte.check.gate import check_project
from pyforte.check.layout import find_root
from pyforte.cli.command import CommandError, print_json
from pyforte.cli.lean_options import add_lean_options, exit_status, lean_session
from pyforte.report import dojo, proofs
from pyforte.report.site import folder, pages

EXAMPLE = "forte report\nforte report -o pages --dojo theorems.json"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    folder = Path("build/report")
    add("-o", "--output", type=Path, default=folder, metavar="DIR", help=f"default: {folder}")
    add("--root", type=Path, metavar="DIR", help="default: this checkout, or the installed copy")
    add("--dojo", type=Path, metavar="FILE", help="also export the obligations for LeanDojo")
    add_lean_options(parser)


def handle(arguments: argparse.Namespace) -> int:
    root = find_root(arguments.root)
    if arguments.dojo:
        if arguments.dojo.suffix != ".json":
            raise CommandError(f"--dojo needs a file that ends in .json, not {arguments.dojo}")
        dojo.head_commit(root)
    folder.clear(arguments.output)
    with lean_session(arguments, root) as session:
        result = check_project(session)
    index = folder.save(arguments.output, pages.render(result, session.cache))
    if arguments.dojo:
        write_output(arguments.dojo, json.dumps(dojo.records(result), indent=2) + "\n")

    if arguments.json:
        exported = arguments.dojo and str(arguments.dojo)
        print_json({**proofs.as_json(result, None), "index": str(index), "dojo": exported})
    else:
        print(f"{'ok' if result.ok else 'FAILED'}: {proofs.headline(result)}")
        for path in filter(None, (index, arguments.dojo)):
            print(f"wrote {path}")
    return exit_status(result)
