"""`forte explain`: what an error code means."""

from __future__ import annotations

import argparse
import textwrap

from pyforte.cli.command import HOLDS, CommandError, print_json
from pyforte.diagnostics.codes import EXPLAINED, CodeEntry

EXAMPLE = "forte explain calibration"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("code", nargs="?", metavar="CODE", help="with none, list them all")


def _page(code: str, entry: CodeEntry) -> str:
    before = "This gets a warning:" if code == "warning" else "This is not accepted:"
    return "\n\n".join(
        (
            textwrap.fill(f"{code}: {entry.summary}", 80),
            textwrap.fill(entry.details, 80),
            before,
            textwrap.indent(entry.rejected, "    "),
            textwrap.fill(f"{entry.remedy} For example:", 80),
            textwrap.indent(entry.mended, "    "),
        )
    )


def handle(arguments: argparse.Namespace) -> int:
    if (code := arguments.code) is None:
        summaries = {name: entry.summary for name, entry in EXPLAINED.items()}
        if arguments.json:
            print_json({"codes": summaries})
        else:
            print(*(f"{name:<14}{summary}" for name, summary in summaries.items()), sep="\n")
    elif (entry := EXPLAINED.get(code)) is None:
        raise CommandError(f"there is no code {code!r}; the codes are {', '.join(EXPLAINED)}")
    elif arguments.json:
        keys = ("summary", "details", "remedy", "rejected", "mended")
        print_json({"code": code} | {key: getattr(entry, key) for key in keys})
    else:
        print(_page(code, entry))
    return HOLDS
