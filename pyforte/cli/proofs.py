"""`forte proofs`."""

from __future__ import annotations

import argparse
from pathlib import Path

from pyforte.check.files import write_output
from pyforte.check.gate import check_project
from pyforte.check.layout import find_root
from pyforte.check.manifest import compare, read_manifest
from pyforte.cli.command import print_json
from pyforte.cli.lean_options import (
    add_export_option,
    add_lean_options,
    exit_status,
    lean_session,
    write_export,
)
from pyforte.report import proofs

EXAMPLE = "forte proofs\nforte proofs --junit proofs.xml --against old_manifest.toml"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--root", type=Path, metavar="DIR", help="default: this checkout, or the installed copy")
    add("--update", action="store_true", help="first rewrite the emitted files and the manifest")
    add("--against", type=Path, metavar="OLD_MANIFEST", help="list the claims that differ from it")
    add("--junit", type=Path, metavar="FILE", help="write JUnit XML")
    add("--summary", type=Path, metavar="FILE", help="write a Markdown summary")
    add("--report", type=Path, metavar="DIR", help="write the reviewer's pages of this run")
    add_export_option(parser)
    add_lean_options(parser)


def handle(arguments: argparse.Namespace) -> int:
    root = find_root(arguments.root)
    old = read_manifest(arguments.against) if arguments.against else None
    if arguments.report:
        from pyforte.report.site import folder, pages

        folder.clear(arguments.report)
    with lean_session(arguments, root) as session:
        result = check_project(session, update=arguments.update)
    old = old or result.replaced
    changes = compare(old, result.manifest) if old and result.manifest else None

    if arguments.json:
        print_json(proofs.as_json(result, changes))
    else:
        print(proofs.as_text(result, changes), flush=True)
    if arguments.export:
        write_export(arguments.export, result)
    if arguments.junit:
        from pyforte.report.junit import junit_xml

        write_output(arguments.junit, junit_xml(result))
    if arguments.summary:
        from pyforte.report.summary import markdown_summary

        write_output(arguments.summary, markdown_summary(result, changes))
    if arguments.report:
        index = folder.save(arguments.report, pages.render(result, session.cache))
        if not arguments.json:
            print(f"wrote {index}")
    return exit_status(result)
