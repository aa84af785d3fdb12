"""`proofs_manifest.toml`: each claim, the paper's map, and a digest of all that must be believed.

It holds no status: that is for a run to say.
"""

from __future__ import annotations

import json
import re
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import MISSING, asdict, dataclass, field, fields
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from pyforte.check.files import digest_of, read_source
from pyforte.diagnostics import InputError
from pyforte.export.audit import statements
from pyforte.export.obligation import Obligation, Paper, Passage

FORMAT = 1
_HEADER = """\
# What this project claims, and digests of what must be believed.
# Written by `forte proofs --update`. Review each change to it."""
_DIGEST = re.compile(r"[0-9a-f]{64}")


@dataclass(frozen=True)
class Listed:
    id: str
    kind: str
    signatures: tuple[str, ...]
    theorem: str
    file: str
    claim: str
    digest: str

    @staticmethod
    def of(obligation: Obligation) -> Listed:
        """The digest covers what is said, evidence included, and not where it is proved."""
        said = digest_of(
            obligation.sources,
            [(statement.proposition, statement.text) for statement in statements(obligation)],
            [evidence.role for evidence in obligation.evidence],
        )
        proof = obligation.statement
        return Listed(
            obligation.id,
            obligation.kind,
            obligation.signatures,
            proof.theorem,
            proof.file,
            obligation.claim,
            said,
        )


_Row = TypeVar("_Row", Listed, Passage)


def differences(one: _Row, other: _Row) -> tuple[str, ...]:
    return tuple(name for name, value in vars(one).items() if value != getattr(other, name))


@dataclass(frozen=True)
class Manifest:
    claims: Mapping[str, Listed] = field(default_factory=dict)  # by id
    pinned: Mapping[str, str] = field(default_factory=dict)  # path → digest
    emitted: tuple[str, ...] = ()  # the files that an update wrote, and so may remove
    text: str = ""
    paper: Paper | None = None

    @property
    def passages(self) -> dict[str, Passage]:
        return {passage.name: passage for passage in self.paper.passages} if self.paper else {}

    def line_of(self, claim: str) -> int:
        return _line(self.text, rf"id\s*=\s*{re.escape(_toml(claim))}")

    def line_of_passage(self, name: str) -> int:
        return _line(self.text, rf"name\s*=\s*{re.escape(_toml(name))}")

    def line_of_pin(self, path: str) -> int:
        return _line(self.text, rf"{re.escape(_toml(path))}\s*=")


@dataclass(frozen=True)
class Change:
    subject: str  # a claim's id, a pinned file's path, or a passage's name
    how: str  # "added", "removed" or "changed"
    fields: tuple[str, ...] = ()  # of a changed claim or passage


@dataclass(frozen=True)
class Changes:
    claims: tuple[Change, ...]
    pinned: tuple[Change, ...]
    paper: tuple[Change, ...] = ()


def make_manifest(
    obligations: Iterable[Obligation],
    pinned: Mapping[str, str],
    emitted: Iterable[str],
    paper: Paper | None = None,
) -> Manifest:
    claims = {obligation.id: Listed.of(obligation) for obligation in obligations}
    paths = tuple(sorted(emitted))
    lines = [_HEADER, f"format = {FORMAT}", "", "emitted = ["]
    lines += [*(f"    {_toml(path)}," for path in paths), "]", "", "[pinned]"]
    lines += [f"{_toml(path)} = {_toml(pinned[path])}" for path in sorted(pinned)]
    for claim in claims.values():
        lines += ["", "[[obligation]]", *(f"{k} = {_toml(v)}" for k, v in asdict(claim).items())]
    if paper:
        lines += ["", "[paper]", f"title = {_toml(paper.title)}", f"author = {_toml(paper.author)}"]
        for passage in paper.passages:
            said = (f"{k} = {_toml(v)}" for k, v in asdict(passage).items() if v != ())
            lines += ["", "[[paper.passage]]", *said]
    return Manifest(claims, pinned, paths, "\n".join(lines) + "\n", paper)


def compare(old: Manifest, new: Manifest) -> Changes:
    def changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterable[Change]:
        for name in {**after, **before}:
            was, now = before.get(name), after.get(name)
            if was is None or now is None:
                yield Change(name, "added" if was is None else "removed")
            elif was != now:
                yield Change(name, "changed", () if isinstance(was, str) else differences(was, now))

    return Changes(
        tuple(changes(old.claims, new.claims)),
        tuple(changes(old.pinned, new.pinned)),
        tuple(changes(old.passages, new.passages)),
    )


def read_manifest(path: Path) -> Manifest:
    """Raises `InputError`, with the line, unless the file is a well-formed manifest."""
    try:
        data = read_source(path)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    try:
        return _parse(data.decode())
    except UnicodeDecodeError as error:
        line, complaint = data.count(b"\n", 0, error.start) + 1, "this is not UTF-8"
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"at line (\d+)", str(error))
        line, complaint = int(place[1]) if place else data.rstrip().count(b"\n") + 1, str(error)
    except RecursionError:
        line, complaint = 1, "values are nested too deeply"
    except _Malformed as error:
        complaint, line = error.args
    raise InputError(f"{path}:{line}: malformed manifest at line {line}: {complaint}")


class _Malformed(Exception):
    """A complaint and its line."""


def _at_key(text: str, key: str, complaint: str) -> _Malformed:
    return _Malformed(complaint, _line(text, rf"""\[*["']?{re.escape(key)}\b"""))


def _paper(table: Any, text: str) -> Paper:
    refuse = partial(_at_key, text, "paper")
    if not isinstance(table, dict) or table.keys() - {"passage"} != {"title", "author"}:
        raise refuse("[paper] must have a `title`, an `author` and its passages")
    if not _is_list_of(str, [table["title"], table["author"]]):
        raise refuse("the paper's `title` and `author` must be strings")
    if not _is_list_of(dict, table.get("passage", [])):
        raise refuse("each passage must be a [[paper.passage]] table")
    passages = _rows(Passage, "paper.passage", "name", table.get("passage", []), text)
    return Paper(table["title"], table["author"], tuple(passages.values()))


def _parse(text: str) -> Manifest:
    table, refuse = tomllib.loads(text), partial(_at_key, text)
    if "format" not in table:
        raise _Malformed("`format` is missing", 1)
    if type(table["format"]) is not int or table["format"] != FORMAT:
        raise refuse("format", f"the format is {table['format']!r}, and this forte reads {FORMAT}")
    for key in table.keys() - {"format", "emitted", "pinned", "obligation", "paper"}:
        raise refuse(key, f"`{key}` is not a key of the manifest")
    emitted, pinned = table.get("emitted", []), table.get("pinned", {})
    rows = table.get("obligation", [])
    if not _is_list_of(str, emitted):
        raise refuse("emitted", "`emitted` must be a list of paths")
    if not isinstance(pinned, dict):
        raise refuse("pinned", "`pinned` must be a table")
    for path, pin in pinned.items():
        if not (isinstance(pin, str) and _DIGEST.fullmatch(pin)):
            raise refuse(path, f"the digest of {path} must be 64 hexadecimal digits")
    if not _is_list_of(dict, rows):
        raise refuse("obligation", "each obligation must be an [[obligation]] table")
    claims = _rows(Listed, "obligation", "id", rows, text)
    paper = _paper(table["paper"], text) if "paper" in table else None
    return Manifest(claims, pinned, tuple(emitted), text, paper)


def _rows(
    kind: type[_Row], table: str, key: str, rows: list[dict[str, Any]], text: str
) -> dict[str, _Row]:
    """The `[[table]]` tables, by their `key`."""
    heading = rf"(?m)^\s*\[\[\s*{re.escape(table)}\s*\]\]"
    starts = [found.end() for found in re.finditer(heading, text)]
    read: dict[str, _Row] = {}
    for number, row in enumerate(rows):
        start = starts[number] if number < len(starts) else 0
        _check_row(kind, table.rpartition(".")[2], row, text, start)
        if row[key] in read:
            raise _Malformed(f"the {key} {row[key]} is used twice", _line(text, rf"{key}\b", start))
        values: dict[str, Any] = {k: v if isinstance(v, str) else tuple(v) for k, v in row.items()}
        read[row[key]] = kind(**values)
    return read


def _check_row(kind: type[_Row], noun: str, row: dict[str, Any], text: str, start: int) -> None:
    """Each field is a string, or else a list of them."""
    types = {f.name: f.type for f in fields(kind)}
    for key, value in row.items():
        if key not in types:
            complaint = f"`{key}` is not a key of this {noun}"
        elif types[key] != "str" and not _is_list_of(str, value):
            complaint = f"`{key}` must be a list of strings"
        elif types[key] == "str" and not isinstance(value, str):
            complaint = f"`{key}` must be a string"
        else:
            continue
        raise _Malformed(complaint, _line(text, rf"{re.escape(key)}\b", start))
    for wanted in fields(kind):
        if wanted.default is MISSING and wanted.name not in row:
            raise _Malformed(f"this {noun} has no `{wanted.name}`", text.count("\n", 0, start) + 1)


def _is_list_of(kind: type, value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, kind) for item in value)


def _line(text: str, pattern: str, start: int = 0) -> int:
    """The first line from `start` on that begins with the pattern, or else the line of `start`."""
    found = re.compile(rf"(?m)^[ \t]*{pattern}").search(text, start)
    return text.count("\n", 0, found.start() if found else start) + 1


def _toml(value: object) -> str:
    """A string or a list of strings. JSON's escapes are TOML's, but for DEL."""
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
