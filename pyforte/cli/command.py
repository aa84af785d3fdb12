"""What every command shares: its exit statuses, its errors and its JSON."""

from __future__ import annotations

import json
from collections.abc import Mapping

HOLDS, REJECTED, UNUSABLE, ENGINE_FAILED = range(4)
JSON_FORMAT = 1


class CommandError(Exception):
    """Ends a command with a message in place of its result."""

    def __init__(self, message: str, status: int = UNUSABLE) -> None:
        super().__init__(message)
        self.status = status


def error_json(error: object, status: int = UNUSABLE) -> dict[str, object]:
    return {"error": {"message": str(error), "status": status}}


def print_json(fields: Mapping[str, object]) -> None:
    print(json.dumps({"format": JSON_FORMAT, **fields}, indent=2))
