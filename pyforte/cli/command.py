"""What every command shares: its parser, its exit statuses, its errors and its JSON."""

from __future__ import annotations

import argparse
import json
from collections.abc import Callable, Mapping
from typing import TypeAlias

Subparsers: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"

HOLDS, REJECTED, UNUSABLE, ENGINE_FAILED = range(4)
JSON_FORMAT = 1


class CommandError(Exception):
    """Ends a command with a message in place of its result."""

    def __init__(self, message: str, status: int = UNUSABLE) -> None:
        super().__init__(message)
        self.status = status


def add_command(
    subparsers: Subparsers,
    name: str,
    handler: Callable[[argparse.Namespace], int],
    *,
    summary: str,
    example: str,
) -> argparse.ArgumentParser:
    """A parser for `forte NAME`, with `--json`. The handler returns the exit status."""
    parser = subparsers.add_parser(
        name,
        help=summary,
        description=summary,
        epilog="example:\n" + "\n".join(f"  {line}" for line in example.splitlines()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.set_defaults(handler=handler)
    return parser


def error_json(error: object, status: int = UNUSABLE) -> dict[str, object]:
    return {"error": {"message": str(error), "status": status}}


def print_json(fields: Mapping[str, object]) -> None:
    print(json.dumps({"format": JSON_FORMAT, **fields}, indent=2))
