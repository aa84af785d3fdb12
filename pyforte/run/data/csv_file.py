"""Read some columns of a CSV file, in one pass."""

from __future__ import annotations

import contextlib
import csv
import os
import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from importlib.util import find_spec
from itertools import chain
from typing import TypeAlias

from pyforte.diagnostics import InputError
from pyforte.run.data import numerals, stream
from pyforte.run.data.columns import Converted, joined
from pyforte.run.data.conversions import Conversion, Notation, truth
from pyforte.run.data.header import TOP_LINES, CsvHeader, find_header
from pyforte.run.data.options import name_key, places
from pyforte.run.data.records import Batch, Plan, Records, Target
from pyforte.run.fast.forms import listed

BATCH_BYTES = 128 << 10
"""A smaller block is read row by row in less time than Polars takes to load."""

Parsing: TypeAlias = tuple[bytes, Callable[[], Batch | None]]
# A character of these may end in the byte of a bar.
_DOUBLE_BYTE = ("cp932", "gb18030", "cp949", "cp950")
_SUMMARY = re.compile(r"(grand |sub)?(totals?|sum|summe|gesamt|(?P<mean>mean|average))(:)?")


@contextlib.contextmanager
def _cells_of_any_length() -> Iterator[None]:
    previous = csv.field_size_limit(2**31 - 1)
    try:
        yield
    finally:
        csv.field_size_limit(previous)


def _position(header: CsvHeader, name: str) -> int:
    found = places(name, header.cells)
    if len(found) > 1:
        both = f"columns {found[0] + 1} and {found[1] + 1}"
        raise InputError(f"row {header.row}: {both} are both called `{name}`; rename one")
    return found[0]


def _numbers_only(conversion: Conversion) -> bool:
    name = conversion.field.name
    passes = numerals.is_number(name) or truth(name) is not None
    return conversion.numeric and not (conversion.takes_missing or passes)


def _plan(top: bytes, conversions: Sequence[Conversion], mark: str | None) -> Plan:
    names = [conversion.field.name for conversion in conversions]
    header = find_header(top, names, mark, all(map(_numbers_only, conversions)))
    if len(header.cells) == 1 and header.delimiter == mark:
        header = replace(header, delimiter=";")
    notation = Notation(mark, commas=header.delimiter == ",")
    if header.encoding != "utf-8":
        notation = replace(notation, code_page=header.encoding)
    return Plan(header, [Target(_position(header, c.field.name), c) for c in conversions], notation)


def _check_above(plan: Plan, rows_below: bool) -> None:
    """A cell that happens to name a column must not make a header of its row."""
    header = plan.header
    for row, cells in enumerate(header.above, 1):
        alike = len(cells) == len(header.cells)
        suspects = [cells[target.position] for target in plan.targets if alike]
        if not rows_below:
            suspects += re.split(r"[,;\t|]", ",".join(cells))
        if any(map(numerals.is_number, suspects)):
            cause = f"the row looks like data, but is above the header in row {header.row}"
            raise plan.fault(row, f"{cause}; move it or delete it")


def _sums_the_others(column: Converted, conversion: Conversion, mean: bool) -> bool:
    *others, last = listed(column.values)
    absent = column.missing[:-1].count(1)
    total, count = sum(others) - absent * (conversion.fill or 0), len(others) - absent
    if not (count and last) or column.missing.endswith(b"\1"):
        return False
    rounding = 0 if conversion.scale is None else count
    return abs(last * count - total) <= count if mean else abs(last - total) <= rounding


def _check_last(plan: Plan, columns: Sequence[Converted], row: int, cells: Sequence[str]) -> None:
    """`Total` may be a company, so the label alone does not make a row a summary."""
    label = next(filter(None, map(name_key, cells)), "")
    listed_as = (name for _, c in plan.targets for name in c.categories or ())
    if not (found := _SUMMARY.fullmatch(label)) or label in map(name_key, listed_as):
        return
    for target, column in zip(plan.targets, columns, strict=True):
        conversion, mean = target.conversion, bool(found["mean"])
        if (
            found[1]
            or found[4]
            or (conversion.numeric and _sums_the_others(column, conversion, mean))
        ):
            cause = "the last row looks like a summary of the others"
            raise plan.fault(row, f"{cause}; delete it, or move it up if it is data", target)


def _attempts(blocks: Iterator[bytes], plan: Plan) -> Iterator[Parsing]:
    """Each block, with its batch if it has one. The next few are read meanwhile."""
    for block in blocks:
        if len(block) >= BATCH_BYTES and find_spec("polars") and find_spec("numpy"):
            break
        yield block, lambda: None
    else:
        return
    from concurrent.futures import ThreadPoolExecutor

    from pyforte.run.data.batches import read_batch

    workers = min(os.cpu_count() or 1, 4)
    ahead: deque[Parsing] = deque()
    with ThreadPoolExecutor(workers) as pool:
        for each in chain([block], blocks):
            ahead.append((each, pool.submit(read_batch, each, plan).result))
            if len(ahead) > workers:
                yield ahead.popleft()
        yield from ahead


def _top(blocks: Iterator[bytes]) -> bytes:
    top = b""
    while top.count(b"\n") < TOP_LINES and (block := next(blocks, None)):
        top += block
    return top


def read_csv(
    blocks: Iterator[bytes],
    conversions: Sequence[Conversion],
    mark: str | None,
    located: Callable[[list[int]], None],
) -> list[Converted]:
    """`located` is told where the columns stand, before any row is read."""
    with _cells_of_any_length():
        top = _top(blocks)
        plan = _plan(top, conversions, mark)
        located([target.position for target in plan.targets])
        _check_above(plan, rows_below=True)
        below: Iterator[bytes] = chain([top[sum(map(len, plan.header.lines)) :]], blocks)
        if plan.header.encoding in _DOUBLE_BYTE:
            below = stream.transcoded(below, plan.header.encoding)
        records, attempts = Records(plan), _attempts(filter(None, below), plan)
        pieces: list[Sequence[Converted]] = []
        for block, attempt in attempts:
            if (batch := attempt()) and records.accept(batch):
                pieces.append(batch.columns)
            else:
                pieces.append(records.read(block, lambda: next(attempts, (b"",))[0]))
    columns = [joined([piece[n] for piece in pieces]) for n in range(len(conversions))]
    _check_above(plan, rows_below=len(columns[0].values) > 0)
    _check_last(plan, columns, *records.last)
    return columns
