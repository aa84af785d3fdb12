"""A number as a spreadsheet writes it.

A cell is read by itself. To learn the decimal mark from other rows would let one person's row
change everyone's values, which no sensitivity accounts for.
"""

from __future__ import annotations

import re
from fractions import Fraction
from typing import NamedTuple

MARKS = (".", ",")
LONGEST = 1000
_SPACES = " \u00a0\u2009\u202f"
_MINUS = "-\u2212\u2013"
_AS_TEXT = re.compile(r"""="(.*)"|'(.*)""")  # how spreadsheets keep a number from being reformatted
_ACCOUNTING = re.compile(r"\((.+)\)|(.+)-")  # two ways to write a negative number


class Unreadable(Exception):
    """Says what is wrong with a cell, and never what it holds."""


class Reading(NamedTuple):
    """What a cell says, under one decimal mark."""

    number: Fraction
    abridged: bool  # whether an exponent stands in for digits that may have been cut off


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    # Groups have three digits or, in India, two before the last three.
    grouped = (
        rf"(?!0)\d{{1,3}}(?P<gap>[{other}{_SPACES}'’_])"
        r"(?:(?:\d{3}(?P=gap))*|(?:\d\d(?P=gap))+)\d{3}"
    )
    return re.compile(
        rf"(?P<sign>[{_MINUS}+]?)(?P<whole>\d+|{grouped}|(?=[{mark}]\d))"
        rf"(?:[{mark}](?P<part>\d*))?(?:[eE](?P<power>[-+]?\d{{1,3}}))?"
    )


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def _reading(text: str, mark: str) -> Reading | None:
    if not (found := _PATTERNS[mark].fullmatch(text)):
        return None
    if found["gap"] and found["power"]:
        return None
    part = found["part"] or ""
    shift = int(found["power"] or 0) - len(part)
    size = int(re.sub(r"\D", "", found["whole"]) + part) * Fraction(10) ** shift
    return Reading(size if found["sign"] in ("", "+") else -size, bool(part) and shift > 0)


def is_number(cell: str) -> bool:
    return any(pattern.fullmatch(cell.strip()) for pattern in _PATTERNS.values())


def readings(text: str, mark: str | None = None) -> list[Reading]:
    """One for each decimal mark under which the text is a number. `mark` is the user's choice."""
    if len(text) > LONGEST:
        raise Unreadable(f"the cell has more than {LONGEST} characters")
    if quoted := _AS_TEXT.fullmatch(text):
        text = quoted[1] or quoted[2] or ""
    if negative := _ACCOUNTING.fullmatch(text):
        text = f"-{negative[1] or negative[2]}"
    return [r for each in ((mark,) if mark else MARKS) if (r := _reading(text, each))]
