"""The rows below a CSV file's header, one at a time. This reader decides what a file means.

Rows are numbered as a spreadsheet shows them.
"""

from __future__ import annotations

import csv
import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pyforte.diagnostics import InputError
from pyforte.run.data import numerals
from pyforte.run.data.columns import Converted
from pyforte.run.data.conversions import Conversion, Notation
from pyforte.run.data.header import CsvHeader, filled, separators
from pyforte.run.data.numerals import Unreadable

_CLOSING = re.compile(r'(?:[^"]|"")*+"')


class Target(NamedTuple):
    position: int
    conversion: Conversion


@dataclass(frozen=True, slots=True)
class Plan:
    """All that says how a row is read."""

    header: CsvHeader
    targets: Sequence[Target]
    notation: Notation

    def fault(self, row: int, cause: str, target: Target | None = None) -> InputError:
        position, conversion = target or self.targets[0]
        return InputError(f"row {row}, column {position + 1} (`{conversion.field.name}`): {cause}")

    def cells(self, line: str) -> list[str]:
        """The cells of one line by itself."""
        return next(csv.reader([line], delimiter=self.header.delimiter, skipinitialspace=True))

    @property
    def echo(self) -> bytes | None:
        """The line that would repeat the header, if it could not be a row."""
        cells = self.header.cells
        return self.header.lines[-1] if filled(cells) > 1 and not _all_numbers(cells) else None


def _all_numbers(cells: Sequence[str]) -> bool:
    return all(numerals.is_number(cell) for cell in cells if cell.strip())


@dataclass(frozen=True, slots=True)
class Batch:
    """A block that was read at once, since each of its lines is a whole row of `width` cells."""

    columns: Sequence[Converted]
    width: int
    last: list[str]


class Records:
    """One pass over the rows, a block at a time."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._named = plan, plan.header.named
        self._single = len(plan.header.cells) == 1
        self._takes_empty = all(target.conversion.takes_missing for target in plan.targets)
        self._echo = plan.echo and plan.echo.decode(errors="surrogateescape")
        delimiter = re.escape(plan.header.delimiter)
        self._cell_start = re.compile(f' *"(?:[^"]|"")*+"|(?P<bare>[^{delimiter}\n]+)')
        self._row = plan.header.row
        self._width: int | None = None
        self._empty = 0  # the first empty row, which only other empty ones may follow
        self._spanning = self._closing = 0  # a row with such a cell; see `_check_quotes`
        self.last: tuple[int, list[str]] = (0, [])

    def accept(self, batch: Batch) -> bool:
        """Count a batch's rows, unless the rows before it make one of them a fault."""
        if self._empty or self._width not in (None, batch.width):
            return False
        self._width = batch.width
        self._row += len(batch.columns[0].values)
        self.last = self._row, batch.last
        return True

    def read(self, block: bytes, further: Callable[[], bytes]) -> list[Converted]:
        """A quoted cell may run past the block. Then the `further` one is read too."""
        plan = self._plan
        columns: list[list[int | None]] = [[] for _ in plan.targets]
        pairs = list(zip(plan.targets, columns, strict=True))
        target = plan.targets[0]
        try:
            for cells, lines in self._records(block, further):
                target = plan.targets[0]
                if self._is_row(cells, lines):
                    self.last = self._row, cells
                    for target, column in pairs:
                        column.append(target.conversion.cell(cells[target.position], plan.notation))
        except Unreadable as error:
            named = plan.header.cells[target.position]
            repeated = self.last[0] == self._row and self.last[1][target.position] == named
            cause = "the header is repeated; delete the row" if repeated else str(error)
        except csv.Error:
            self._row += 1
            target = plan.targets[0]
            cause = "a quoted cell of the row is not closed, or has text after its last quote"
        else:
            return [Converted.of(column, target.conversion) for target, column in pairs]
        raise plan.fault(self._row, cause, target)

    def _records(
        self, block: bytes, further: Callable[[], bytes]
    ) -> Iterator[tuple[list[str], list[str]]]:
        """Each row's cells, and the lines that they came from."""
        waiting, taken = _lines(block), list[str]()

        def source() -> Iterator[str]:
            while True:
                if not waiting:
                    waiting.extend(_lines(further()))
                if not waiting:
                    return
                taken.append(line := waiting.popleft())
                yield line

        delimiter = self._plan.header.delimiter
        reader = csv.reader(source(), delimiter=delimiter, skipinitialspace=True, strict=True)
        while waiting:
            taken.clear()
            cells = next(reader)
            self._row += 1
            yield cells or [""], taken

    def _is_row(self, cells: list[str], lines: list[str]) -> bool:
        """Whether the cells are data. Raises `Unreadable` if they are not clearly one whole row."""
        if not (cells[0].strip() or filled(cells)):
            # With one column, a missing value is saved as a blank line.
            blank = not lines[0].strip(" \n")
            if blank and not self._single:
                return False
            if not self._takes_empty and (blank or len(cells) > 1):
                self._empty = self._empty or self._row
                return False
        if self._empty:
            self._row = self._empty
            raise Unreadable(
                "the row is empty, which may be a gap or a missing value; delete it, "
                "or give --missing for each column that is read"
            )
        if not len(cells) == self._width == self._named:
            self._check_width(cells)
        if lines[0] == self._echo:
            raise Unreadable("the header is repeated; delete the row")
        if len(lines) > 1 or ('"' in lines[0] and any(cell[-1:] == '"' for cell in cells)):
            self._check_quotes(cells, lines)
        if self._single and not cells[0].isdecimal() and not lines[0].lstrip(" ").startswith('"'):
            self._check_alone(cells[0])
        return True

    def _check_alone(self, cell: str) -> None:
        if any(each in cell for each in separators(self._plan.notation.mark)):
            raise Unreadable("the row has several cells, but the header names 1; quote the cell")

    def _check_width(self, cells: list[str]) -> None:
        """Rows may end in spare delimiters, if all do. Otherwise their cells may have shifted."""
        if len(cells) < self._named or filled(cells[self._named :]):
            expected = f"the header names {self._named}"
        elif self._width not in (None, len(cells)):
            expected = f"the rows before it have {self._width}"
        else:
            self._width = len(cells)
            return
        raise Unreadable(
            f"the row has {len(cells)} cell{'s' * (len(cells) != 1)}, but {expected}; "
            "quote any cell that holds the delimiter, and delete any note"
        )

    def _check_quotes(self, cells: list[str], lines: list[str]) -> None:
        """A stray quote in one row, with a cell such as `5'11"` below it, could merge their rows.

        So a file may have such cells or cells that span lines, and not both. And a cell may span
        lines only if they could not be rows that it swallowed.
        """
        bare = (found["bare"] for found in self._cell_start.finditer("".join(lines)))
        if any(cell and _CLOSING.fullmatch(cell) for cell in bare):
            self._closing = self._row
        if len(lines) > 1:
            self._spanning = self._row
            *_, before, last = (line for line in lines if line.strip(" \n"))
            alone = self._as_row(last, len(cells))
            if alone and (self._as_row(before, len(cells)) or alone != self._read_cells(cells)):
                raise Unreadable(
                    "a quoted cell spans lines that look like rows; delete the stray quotes"
                )
        if self._closing and self._spanning:
            raise Unreadable(
                f"a quoted cell spans lines in row {self._spanning}, and a cell of row "
                f"{self._closing} ends in a stray quote, so rows may have merged; quote that cell "
                "and double its quote"
            )

    def _read_cells(self, cells: Sequence[str]) -> list[str]:
        return [cells[target.position] for target in self._plan.targets]

    def _as_row(self, line: str, width: int) -> list[str] | None:
        """The cells that would be read from the line, if it could be a row."""
        plan = self._plan
        for cells in (plan.cells(line[:-1]), line[:-1].split(plan.header.delimiter)):
            if len(cells) == width:
                try:
                    for position, conversion in plan.targets:
                        conversion.cell(cells[position], plan.notation)
                except Unreadable:
                    continue
                return self._read_cells(cells)
        return None


def _lines(block: bytes) -> deque[str]:
    """Bytes that are not UTF-8 are kept as they are, so that each cell is decoded by itself."""
    return deque(line + "\n" for line in block.decode(errors="surrogateescape").split("\n")[:-1])
