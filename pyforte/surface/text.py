"""From the bytes of a file, as any editor saves it, to plain text with `\\n` line ends."""

from __future__ import annotations

import codecs
import os
import re

from pyforte.calculus.terms import Span
from pyforte.diagnostics import InputError
from pyforte.surface import limits

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Each of these can make an editor show other code than the parser reads.
_DECEPTIVE = re.compile("[\0\r\u202a-\u202e\u2066-\u2069]")
_SURROGATE = re.compile("[\ud800-\udfff]")


def load(path: str | os.PathLike[str]) -> str:
    name = os.fspath(path)
    try:
        with open(name, "rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read the file: {cause}", path=name) from None
    _check_size(len(data), name)
    return _decode(data, name)


def _check_size(size: int, path: str) -> None:
    if size > limits.FILE_BYTES:
        limit = f"{limits.FILE_BYTES >> 20} MiB"
        raise InputError(f"the file is larger than the limit of {limit}; split it", path=path)


def wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows as a zero byte beside each ASCII character.
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if max(even, odd) * 4 > len(data) and min(even, odd) * 8 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode(data: bytes, path: str) -> str:
    encoding = wide_encoding(data)
    if encoding is None:
        # U+FFFD is harmless in a comment and a syntax error in code, so no code page is guessed.
        return data.decode("utf-8", errors="replace")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        message = f"the file starts as {encoding.upper()} but breaks off at byte {error.start}"
        raise InputError(f"{message}; save it as UTF-8", path=path) from None


def normalise(text: str, path: str) -> str:
    _check_size(len(text), path)
    text = _SURROGATE.sub("\ufffd", text.lstrip("\ufeff").removesuffix("\x1a"))
    if "\n" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n")
    else:
        text = text.replace("\r", "\n")
    if found := _DECEPTIVE.search(text):
        line = text.count("\n", 0, found.start()) + 1
        column = found.start() - text.rfind("\n", 0, found.start())
        message = {
            "\0": "a zero byte: this is not a text file",
            "\r": "a carriage return without a line feed, which does not end a line in Rust",
        }.get(found[0], f"U+{ord(found[0]):04X} changes the direction of the text; remove it")
        raise InputError(message, path=path, span=Span(line, column, line, column + 1))
    return text
