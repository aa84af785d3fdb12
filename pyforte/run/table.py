"""A column of integers from a CSV file, as people save them.

Rows are numbered as a spreadsheet shows them. A message never quotes the file, not even its
header, since a file with no header has data there.
"""

from __future__ import annotations

import contextlib
import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from pyforte.diagnostics import InputError
from pyforte.run import numerals
from pyforte.surface.text import wide_encoding

HEADER_ROWS = 100
_DELIMITERS = ",;\t|"
# Digits and delimiters are the same in all of these, so the choice only has to find the header.
_CODE_PAGES = (
    *("cp1252", "utf-8-sig", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257"),
    *("cp874", "mac-roman", "cp850", "cp437", "cp866", "koi8-r", "iso8859-2", "iso8859-15"),
    *("cp932", "gb18030", "cp949", "cp950", "euc-jp"),
)
_OTHER_FORMATS = {
    b"PK\x03\x04": "a workbook or a zip archive",
    b"\xd0\xcf\x11\xe0": "an Excel workbook",
    b"\x1f\x8b": "compressed",
}
_DECLARED = re.compile(r'"?sep=([^"\r\n])"?\s*', re.IGNORECASE)
_SPACE_AT_LINE_END = re.compile(rb" (?:[\r\n]|\Z)")
_TOTAL = re.compile(r"((grand |sub)?totals?|sum|summe|gesamt|mean|average):?")


@dataclass(frozen=True, slots=True)
class _Header:
    encoding: str
    delimiter: str
    above: list[list[str]]
    cells: list[str]

    @property
    def row(self) -> int:
        return len(self.above) + 1


def _key(name: str) -> str:
    """What is left of a name without its letter case and spacing."""
    text = unicodedata.normalize("NFKC", name).casefold().replace("\ufeff", "")
    return " ".join(text.replace("_", " ").split())


def _filled(cells: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


@contextlib.contextmanager
def _cells_of_any_length() -> Iterator[None]:
    previous = csv.field_size_limit(2**31 - 1)
    try:
        yield
    finally:
        csv.field_size_limit(previous)


class Table:
    """A file that is read once, when its first column is asked for. It may be a pipe."""

    def __init__(self, path: str, decimal_mark: str | None = None) -> None:
        self.path, self._mark = path, decimal_mark
        self.notes: set[str] = set()  # what the user should be told, though the run goes on

    def _error(self, message: str) -> InputError:
        return InputError(message, path=self.path)

    @cached_property
    def _data(self) -> bytes:
        try:
            data = Path(self.path).expanduser().read_bytes()
        except (OSError, RuntimeError, ValueError) as error:
            cause = getattr(error, "strerror", None) or error
            raise self._error(f"cannot read the file: {cause}") from None
        for magic, what in _OTHER_FORMATS.items():
            if data.startswith(magic):
                raise self._error(f"the file is {what}; save it as plain CSV")
        if encoding := wide_encoding(data):
            data = data.decode(encoding, errors="replace").encode()
        if b"\0" in data:
            raise self._error("the file holds a zero byte, so it is not text; save it as CSV")
        return data.replace(b"\r\r\n", b"\n").removesuffix(b"\x1a")

    @cached_property
    def _encodings(self) -> tuple[str, ...]:
        with contextlib.suppress(UnicodeDecodeError):
            self._data.decode()
            return ("utf-8-sig",)
        return ("utf-8-sig",) if self._data.startswith(b"\xef\xbb\xbf") else _CODE_PAGES

    def _lines(self, encoding: str) -> Iterator[str]:
        text = io.TextIOWrapper(io.BytesIO(self._data), encoding, errors="replace", newline="")
        if not _SPACE_AT_LINE_END.search(self._data):
            return text
        return (line if line.strip(" \r\n") else "\n" for line in text)

    def _header_in(self, name: str, encoding: str, delimiter: str) -> _Header | None:
        reader = csv.reader(self._lines(encoding), delimiter=delimiter, skipinitialspace=True)
        rows = list(islice(reader, HEADER_ROWS))
        found = None
        for number, cells in enumerate(rows):
            if _key(name) in map(_key, cells):
                if _filled(cells) > 1:
                    return _Header(encoding, delimiter, rows[:number], cells)
                # A name that stands alone may be a title, with the header still to come.
                if not found or not any(map(_filled, rows[found.row : number])):
                    found = _Header(encoding, delimiter, rows[:number], cells)
            elif found and any(map(numerals.is_number, cells)):
                break
        return found

    def _header(self, name: str) -> _Header:
        for encoding in self._encodings:
            declared = _DECLARED.fullmatch(next(self._lines(encoding), ""))
            delimiters = declared[1] if declared and declared[1] != " " else _DELIMITERS
            headers = [h for d in delimiters if (h := self._header_in(name, encoding, d))]
            if headers:
                return max(headers, key=lambda header: len(header.cells))
        if not self._data.strip():
            raise self._error(f"the file is empty, so it has no column `{name}`")
        raise self._error(
            f"there is no column `{name}`: none of the first {HEADER_ROWS} rows is a header with "
            "that name between commas, semicolons, tabs or bars"
        )

    def _position(self, header: _Header, name: str) -> int:
        alike = [n for n, cell in enumerate(header.cells) if _key(cell) == _key(name)]
        places = [n for n in alike if header.cells[n].strip() == name] or alike
        if len(places) > 1:
            both = f"columns {places[0] + 1} and {places[1] + 1}"
            raise self._error(f"row {header.row}: {both} are both called `{name}`; rename one")
        return places[0]

    def column(self, name: str) -> list[int]:
        """One integer for each row below the header that has `name`."""
        with _cells_of_any_length():
            header = self._header(name)
            position = self._position(header, name)
            body = _Body(header, position, self._mark)
            try:
                values = body.read(self._lines(header.encoding))
            except numerals.Unreadable as error:
                fault = str(error)
            except csv.Error:
                body.row += 1
                fault = "a quoted cell of the row is not closed, or has text after its last quote"
            else:
                if body.empty_row:
                    place = f"{self.path}: from row {body.empty_row} on"
                    self.notes.add(f"{place} every cell is empty; those rows are not counted")
                if not values:
                    self.notes.add(f"{self.path}: there are no rows below the header")
                return values
        raise self._error(f"row {body.row}, column {position + 1} (`{name}`): {fault}")


class _Body:
    """One pass over the rows. After a fault, `row` says where it was."""

    def __init__(self, header: _Header, position: int, mark: str | None) -> None:
        self._header, self._position, self._mark = header, position, mark
        self._named = max(n for n, cell in enumerate(header.cells, 1) if cell.strip())
        self.row = 0
        self.empty_row = 0  # the first since the last value that has cells, all of them empty

    def _check_above(self) -> None:
        for row, cells in enumerate(self._header.above, 1):
            self.row = row
            if len(cells) == len(self._header.cells) and numerals.is_number(cells[self._position]):
                raise numerals.Unreadable(
                    f"the row looks like data, but is above the header in row {self._header.row}; "
                    "move it or delete it"
                )

    def _check_width(self, cells: list[str], width: int | None) -> None:
        """Rows may end in spare delimiters, if all do. Otherwise their cells may have shifted."""
        if len(cells) < self._named or _filled(cells[self._named :]):
            expected = f"the header names {self._named}"
        elif width not in (None, len(cells)):
            expected = f"the rows before it have {width}"
        else:
            return
        raise numerals.Unreadable(
            f"the row has {len(cells)} cell{'s' * (len(cells) != 1)}, but {expected}; "
            "quote any cell that holds the delimiter, and delete any note"
        )

    def _check_merged(self, cells: list[str]) -> None:
        """Two stray quotes, such as ditto marks, make one row of all the lines between them."""
        delimiter = self._header.delimiter
        lines = [line.split(delimiter) for line in delimiter.join(cells).splitlines() if line]
        whole = (len(p) == len(cells) and numerals.is_number(p[self._position]) for p in lines)
        if len(lines) > 1 and all(whole):
            raise numerals.Unreadable(
                "a quoted cell spans lines that look like rows; delete the stray quotes"
            )

    def _rows(self, lines: Iterator[str]) -> Iterator[list[str]]:
        header, named = self._header, self._named
        # A title is free text, so only the rows below the header must be well formed.
        top = csv.reader(lines, delimiter=header.delimiter, skipinitialspace=True)
        for _ in range(header.row):
            next(top)
        reader = csv.reader(lines, delimiter=header.delimiter, skipinitialspace=True, strict=True)
        first = header.row
        self.row, width, gap, further_lines = first, None, 0, 0
        for self.row, cells in enumerate(reader, first + 1):
            if not cells:
                # With one column, a missing value is saved as a blank line.
                gap = gap or (self.row if len(header.cells) == 1 else 0)
            elif len(cells) > 1 and not (cells[0].strip() or "".join(cells).strip()):
                self.empty_row = self.empty_row or self.row
            elif gap or self.empty_row:
                self.row = gap or self.empty_row
                raise numerals.Unreadable(
                    "the row is empty, which may be a gap or a missing value; "
                    "delete it or fill it in"
                )
            else:
                if not len(cells) == width == named:
                    self._check_width(cells, width)
                    width = len(cells)
                if (further := reader.line_num - (self.row - first)) > further_lines:
                    further_lines = further
                    self._check_merged(cells)
                yield cells

    def read(self, lines: Iterator[str]) -> list[int]:
        self._check_above()
        commas, position = self._header.delimiter == ",", self._position
        values: list[int] = []
        last: tuple[int, list[str]] = (0, [])
        for cells in self._rows(lines):
            cell = cells[position]
            if cell.isdecimal() and len(cell) <= numerals.LONGEST:
                values.append(int(cell))
            elif cell == self._header.cells[position]:
                raise numerals.Unreadable("the header is repeated; delete the row")
            else:
                values.append(numerals.integer(cell, self._mark, comma_groups=commas))
            last = self.row, cells
        self.row, cells = last
        if _TOTAL.fullmatch(next(filter(None, map(_key, cells)), "")):
            raise numerals.Unreadable("the last row looks like a summary of the others; delete it")
        return values
