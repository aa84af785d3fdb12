"""Where each argument's rows come from. A file is read once, for all the arguments that name it."""

from __future__ import annotations

import io
import os
import re
import stat
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from functools import partial
from importlib.util import find_spec
from itertools import combinations
from typing import Any, Literal, TypeAlias

from pyforte.calculus import types
from pyforte.calculus.index import evaluate, variables
from pyforte.calculus.metrics import SUSERS
from pyforte.calculus.rows import Layout
from pyforte.diagnostics import InputError
from pyforte.run.data import frames, stream
from pyforte.run.data.columns import Converted, finished, packed
from pyforte.run.data.conversions import Conversion, Destination
from pyforte.run.data.csv_file import read_csv
from pyforte.run.data.options import Options
from pyforte.run.fast.forms import ColumnTable, is_array
from pyforte.run.literals import as_typed
from pyforte.run.values import Deferred, has_rows

Role: TypeAlias = Literal["public", "sized", "rows", "people"]
ReadProgress: TypeAlias = Callable[[float], None]
"""It is told which part of a file has been read, from 0 to 1."""

_ROLES: dict[Role, str] = {
    "public": "public",
    "sized": "private, with a public number of rows",
    "rows": "private, where a row may be added or removed",
    "people": "private, where a person may be added or removed",
}
# A path may hold a colon, as on Windows, and so may a column's name.
_KNOWN_ENDING = re.compile(r"(.+?\.(?:csv|tsv|txt|gz|parquet|pq)):(.*)", re.I)
_ANY_ENDING = re.compile(r"(?![\[(])(.*[^\W\d].*):(.*)")


def _role(type_: types.Vec | types.Sensitive) -> Role:
    if isinstance(type_, types.Vec):
        return "public"
    env = types.coordinates(type_.env)
    if not any(any(True for _ in variables(c)) or evaluate(c, {}) for c in env):
        return "public"
    if type_.kind == SUSERS:
        return "people"
    return "sized" if type_.kind.sized else "rows"


@dataclass(frozen=True, slots=True)
class _Use:
    """What one argument takes from a source."""

    label: str
    role: Role
    conversions: Sequence[Conversion]
    table: bool

    def value(self, columns: Sequence[Converted]) -> Any:
        values = finished(columns, self.conversions)
        return _table(values) if self.table else values[0]


def _table(columns: Sequence[Any]) -> Any:
    if not find_spec("numpy"):
        return tuple(map(list, zip(*columns, strict=True)))
    import numpy as np

    arrays = (column if is_array(column) else packed(column) for column in columns)
    return ColumnTable(tuple(a if is_array(a) else np.array(a, dtype=object) for a in arrays))


def _clash(first: _Use, second: _Use, shared: str) -> InputError:
    return InputError(
        f"`{first.label}` and `{second.label}` are given the same {shared}, but the first takes it "
        f"as {_ROLES[first.role]}, and the second as {_ROLES[second.role]}; "
        "one would give away what the other protects"
    )


def _check_sizes(uses: Sequence[_Use], shared: str) -> None:
    """The columns of one table have one length, so all its uses must agree on what may change."""
    for first, second in combinations(uses, 2):
        if first.role != second.role and {first.role, second.role} != {"public", "sized"}:
            raise _clash(first, second, shared)


@dataclass
class _File:
    path: str
    mark: str | None
    progress: ReadProgress
    uses: list[_Use] = field(default_factory=list)
    _columns: dict[Conversion, Converted] = field(default_factory=dict)

    def _check_places(self, positions: Sequence[int]) -> None:
        owners = [use for use in self.uses for _ in use.conversions]
        for (first, at), (second, to) in combinations(zip(owners, positions, strict=True), 2):
            if at == to and first.role != second.role:
                raise _clash(first, second, "column")

    def _read(self, file: io.BufferedReader, conversions: Sequence[Conversion]) -> list[Converted]:
        if re.match(rb"PAR1\x15", file.peek(5)):
            return frames.read_parquet(file, conversions, self._check_places)
        status = os.fstat(file.fileno())
        size = status.st_size if stat.S_ISREG(status.st_mode) else 0
        blocks = stream.blocks(file, lambda: self.progress(file.tell() / (size + 1) if size else 0))
        return read_csv(blocks, conversions, self.mark, self._check_places)

    def _load(self) -> None:
        self.progress(0)
        conversions = [conversion for use in self.uses for conversion in use.conversions]
        try:
            with _opened(self.path) as file:
                self._columns = dict(zip(conversions, self._read(file, conversions), strict=True))
        except InputError as error:
            error.path = self.path
            raise
        self.progress(1)

    def take(self, use: _Use) -> Any:
        if not self._columns:
            self._load()
        return use.value([self._columns.pop(conversion) for conversion in use.conversions])


def _opened(path: str) -> io.BufferedReader:
    try:
        return open(os.path.expanduser(path), "rb")
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
    raise InputError(f"cannot read the file: {cause}")


def _identity(path: str) -> object:
    """The same for each spelling of a path, and for each link to its file."""
    try:
        status = os.stat(os.path.expanduser(path))
    except (OSError, ValueError):
        return path
    return status.st_dev, status.st_ino


def _path_and_column(label: str, text: str) -> tuple[str, str]:
    found = _KNOWN_ENDING.fullmatch(text) or _ANY_ENDING.fullmatch(text)
    if found and found[2].strip():
        return found[1], as_typed(found[2]).strip()
    if found or _KNOWN_ENDING.fullmatch(f"{text}:"):
        raise InputError(f"`{label}` names no column; write PATH.csv:COLUMN")
    raise InputError(f"the value of `{label}` must be a list such as [1,2,3], or PATH.csv:COLUMN")


class DataSources:
    """The vectors and tables of one call.

    `id_readers` has the fields' ranges of each kind of row whose first field a closure reads.
    A closure that lists no ranges may read any row.
    """

    def __init__(
        self, options: Options, id_readers: Collection[object], progress: ReadProgress | None
    ) -> None:
        self._options, self._id_readers = options, id_readers
        self._progress = progress or (lambda _: None)
        self._files: dict[object, _File] = {}
        self._objects: list[tuple[object, _Use]] = []

    def expect(self, type_: types.Type) -> None:
        """Try the options on a table that a loader will give later."""
        if isinstance(type_, types.Sensitive) and type_.kind.layout:
            self._fields(type_.kind.layout)

    def _fields(self, layout: Layout) -> list[Conversion]:
        ranges = tuple(column.range for column in layout.columns)
        read = ranges in self._id_readers or () in self._id_readers
        identity: Literal["key", "number"] = "number" if read else "key"
        return [
            self._options.conversion(
                Destination(c.name, c.range, c.type == "bool", identity if c.name == "id" else None)
            )
            for c in layout.columns
        ]

    def _use(self, label: str, type_: types.Vec | types.Sensitive, column: str | None) -> _Use:
        layout = type_.kind.layout if isinstance(type_, types.Sensitive) else None
        if layout:
            conversions = self._fields(layout)
        else:
            conversions = [self._options.conversion(Destination(column))] if column else []
        use = _Use(label, _role(type_), conversions, layout is not None)
        if use.role == "sized" and (dropping := [c.field.name for c in conversions if c.drops]):
            raise InputError(
                f"the number of rows of `{label}` is public, so dropping some would tell who has "
                f"no `{dropping[0]}`; give --missing {dropping[0]}=VALUE, or take an `SBag`"
            )
        return use

    def _from_file(self, path: str, use: _Use) -> Deferred:
        fresh = _File(path, self._options.decimal_mark, self._progress)
        file = self._files.setdefault(_identity(path), fresh)
        file.uses.append(use)
        _check_sizes(file.uses, "file")
        return Deferred(partial(file.take, use))

    def _note(self, given: object, use: _Use) -> None:
        for other, earlier in self._objects:
            if earlier.role != use.role and frames.overlap(other, given):
                raise _clash(earlier, use, "data")
        self._objects.append((given, use))

    def bind(self, label: str, type_: types.Type, given: Any) -> object:
        """What `values.convert` should be given for an argument. Nothing is read yet."""
        if isinstance(given, Deferred) or not has_rows(type_):
            return given
        named = os.fsdecode(given) if isinstance(given, str | os.PathLike) else None
        if isinstance(type_, types.Sensitive) and type_.kind.table:
            use = self._use(label, type_, None)
            if named is not None:
                return self._from_file(named, use)
            self._note(given, use)
            return Deferred(lambda: use.value(frames.read_frame(given, use.conversions, label)))
        if named is not None:
            path, column = _path_and_column(label, named)
            return self._from_file(path, self._use(label, type_, column))
        names = (label, getattr(given, "name", None))
        key = next((n for n in names if isinstance(n, str) and self._options.mention(n)), None)
        self._note(given, use := self._use(label, type_, key))
        if key is None:
            return given
        return Deferred(lambda: use.value([frames.column_of(given, *use.conversions)]))
