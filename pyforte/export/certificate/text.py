"""How users' names and words reach Lean: as ASCII names with a prefix, or in line comments."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from pyforte.export.lean.templates import render

FORMAT = 1
MARK = "-- Forte certificate, format "

_PLAIN_FUNCTION = re.compile(r"[A-Za-z0-9_]+(::[A-Za-z0-9_]+)*")
_PLAIN_FILE = re.compile(r"([A-Za-z][A-Za-z0-9_]{0,99})\.(rs|crate)")


def certificate_file(template: str, used: Mapping[str, str], **values: object) -> str:
    """One of a certificate's two files. `used` has the meanings of its short names."""
    short = sorted(used.items(), key=lambda item: (item[0][0], len(item[0]), item[0]))
    tools = {"comment": comment, "printable": printable, "digest": _digest}
    return render(template, mark=f"{MARK}{FORMAT}", shorthand=short, **tools, **values)


def printable(text: str) -> str:
    """One line, with each character that an editor would hide or act on as an escape."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def comment(text: str, indent: str = "") -> str:
    """Only the end of a line ends such a comment, so no text can close it or open another."""
    lines = text.replace("\r\n", "\n").expandtabs(4).split("\n")
    return "".join(f"{indent}-- {printable(line)}".rstrip() + "\n" for line in lines)


def function_name(name: str) -> str:
    """`fn_total` for `total`, and `fn_stats'total` for `stats::total`.

    No such name is a keyword, or one of the library's own.
    """
    if len(name) <= 100 and _PLAIN_FUNCTION.fullmatch(name):
        return "fn_" + name.replace("::", "'")
    return f"fn{_mangled(name)}"


def label(root: str, package: bool) -> str:
    """What a kernel's certificate is named after: `kernel.rs`, or `census.crate` for a package."""
    path = Path(root)
    if package:
        path = next((p for p in path.resolve().parents if (p / "Cargo.toml").is_file()), path)
    return f"{path.resolve().name.replace('-', '_')}.crate" if path.is_dir() else path.name


def file_names(files: Iterable[str]) -> list[str]:
    """`kernel_rs` for `kernel.rs`. The names differ, even where a file system ignores case."""
    names: list[str] = []
    taken: set[str] = set()
    for file in files:
        plain = _PLAIN_FILE.fullmatch(file)
        name = first = f"{plain[1]}_{plain[2]}" if plain else f"file{_mangled(file)}"
        copies = 1
        while name.lower() in taken:
            copies += 1
            name = f"{first}_{copies}"
        taken.add(name.lower())
        names.append(name)
    return names


def _mangled(name: str) -> str:
    return "_".join([_digest(name)[:12], *re.findall(r"[A-Za-z0-9]+", name[:40])])


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()
