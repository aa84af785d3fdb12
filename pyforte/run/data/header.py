"""Find a CSV file's header, which fixes its delimiter and its encoding.

The header is the first line that names the columns, so the rows below it have no say.
"""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product, takewhile

from pyforte.diagnostics import InputError
from pyforte.run.data import numerals
from pyforte.run.data.conversions import CODE_PAGES
from pyforte.run.data.options import name_key, places, suggestion

HEADER_ROWS = 100
DELIMITERS = ",;\t|"
TOP_LINES = 10 * HEADER_ROWS
_DECLARED = re.compile(rb'"?sep=([^"\n \x80-\xff])"?\s*', re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class CsvHeader:
    encoding: str
    delimiter: str
    above: Sequence[list[str]]
    cells: list[str]
    lines: Sequence[bytes]  # all of the file's, up to the header's last

    @property
    def row(self) -> int:
        return len(self.above) + 1

    @property
    def named(self) -> int:
        """The number of columns, without the empty cells that spare delimiters leave."""
        return max(n for n, cell in enumerate(self.cells, 1) if cell.strip())

    def has(self, name: str) -> bool:
        return name_key(name) in map(name_key, self.cells)


def filled(cells: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def separators(mark: str | None) -> str:
    """What a file of one column must quote, so that it cannot pass for one of several."""
    return DELIMITERS.replace(mark or ".", "")


def _rows(lines: Sequence[bytes], encoding: str, delimiter: str) -> Iterator[CsvHeader]:
    """Each of the first rows, as the header that it would be."""
    text = (line.decode(encoding, "replace").removeprefix("\ufeff") for line in lines)
    reader = csv.reader(text, delimiter=delimiter, skipinitialspace=True)
    above: list[list[str]] = []
    for cells in islice(reader, HEADER_ROWS):
        yield CsvHeader(encoding, delimiter, above.copy(), cells, lines[: reader.line_num])
        above.append(cells)


def _is_legacy(header: CsvHeader) -> bool:
    text = b"".join(header.lines)
    return not text.startswith(codecs.BOM_UTF8) and text.decode(errors="replace").encode() != text


class _Top:
    """The first rows of a file, under each delimiter and encoding that it may have."""

    def __init__(self, top: bytes, ascii_names: bool) -> None:
        self.lines = list(islice(io.BytesIO(top), TOP_LINES))
        declared = _DECLARED.fullmatch(b"".join(self.lines[:1]).removeprefix(codecs.BOM_UTF8))
        delimiters = declared[1].decode() if declared else DELIMITERS
        encodings = ("utf-8",) if ascii_names else ("utf-8", *CODE_PAGES)
        rows = (row for way in product(encodings, delimiters) for row in _rows(self.lines, *way))
        # The sort is stable, so UTF-8 and the comma win a tie.
        self.rows = sorted(
            (row for row in rows if row.encoding == "utf-8" or _is_legacy(row)),
            key=lambda row: (len(row.lines), -len(row.cells)),
        )

    def _is_followed(self, header: CsvHeader) -> bool:
        below = _rows(self.lines[len(header.lines) :], header.encoding, header.delimiter)
        return len(next((row.cells for row in below if filled(row.cells)), ())) > 1

    def below_title(
        self, title: CsvHeader, others: Sequence[CsvHeader], mark: str | None, numbers_only: bool
    ) -> CsvHeader:
        """A name that stands alone may be a title, with the header still to come.

        It is passed over only if no edit of one row could make it the header of a readable file.
        """
        single = len(title.cells) == 1
        for other in others:
            lines = self.lines[len(title.lines) : len(other.lines) - 1]
            between = b"".join(lines).decode(errors="replace")
            if any(map(numerals.is_number, between.split("\n"))):
                break
            wide = filled(other.cells) > 1 and other.delimiter in separators(mark)
            if single and wide and self._is_followed(other):
                return other
            gap = between if single else title.delimiter in between
            if numbers_only and gap and not between.strip(f" \n{title.delimiter}"):
                return other
        return title

    def complaint(self, names: Sequence[str]) -> str:
        """Only the first row that could be a header is searched for a name that is nearly right."""
        rows = [row for row in self.rows if filled(row.cells)]
        if not rows:
            return f"the file is empty, so it has no column `{names[0]}`"
        best = max(rows, key=lambda row: sum(map(row.has, names)))
        name = next(name for name in names if not best.has(name))
        texts = list(takewhile(lambda row: not any(map(numerals.is_number, row.cells)), rows))
        wide = [row for row in texts if filled(row.cells) > 1] or texts
        labels = wide[0].cells if wide else ()
        return f"there is no column `{name}`" + (
            suggestion(name, (label for label in labels if not places(label, names)))
            or f": none of the first {HEADER_ROWS} rows is a header with that name between "
            "commas, semicolons, tabs or bars"
        )


def find_header(
    top: bytes, names: Sequence[str], mark: str | None, numbers_only: bool
) -> CsvHeader:
    """`numbers_only` says that neither an empty row nor a second header could be read as a row."""
    start = _Top(top, all(map(str.isascii, names)))
    found = [row for row in start.rows if all(map(row.has, names))]
    if not found:
        raise InputError(start.complaint(names))
    if filled(found[0].cells) > 1:
        return found[0]
    later = [row for row in found if len(row.lines) > len(found[0].lines)]
    return start.below_title(found[0], later, mark, numbers_only)
