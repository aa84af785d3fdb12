"""Closures on whole columns, and the fast paths for tables, against the reference functions."""

import random

import numpy as np
import pytest

from pyforte.calculus import rows
from pyforte.calculus.interpreter import Stopped
from pyforte.calculus.machine import INTEGER_TYPES
from pyforte.primitives import PRIMITIVES
from pyforte.run.data.columns import packed
from pyforte.run.fast import tables
from pyforte.run.fast.closures import Slice
from pyforte.run.fast.forms import ColumnTable, plain
from pyforte.run.fast.library import accelerated

EDGES = [
    sign * 2**bits + step
    for bits in (7, 15, 31, 32, 62, 63, 64)
    for sign in (1, -1)
    for step in (-1, 0)
] + [3037000499, 3037000500, 2**127]


def number(rng, wild):
    return rng.choice(EDGES) if rng.random() < wild else rng.randint(-4, 6)


def expression(rng, depth, wild):
    def part():
        return expression(rng, depth - 1, wild)

    leaves = [rows.Field(rng.randrange(4)), rows.Field(rng.randrange(3))]
    leaves += [rows.Captured(rng.randrange(3)), rows.LetValue(rng.randrange(2))]
    if depth == 0 or rng.random() < 0.1:
        return rng.choice([*leaves, rows.Numeral(number(rng, wild))])
    width = rng.choice(list(INTEGER_TYPES.values()))
    others = [
        lambda: rows.Bind(part(), part()),
        lambda: rows.Choose(part(), part(), part()),
        lambda: rows.Wrap(part(), width),
        lambda: rows.Fits(part(), width),
    ]
    if rng.random() < 0.4:
        return rng.choice(others)()
    return rows.Binary(rng.choice(list(rows.OPERATORS)), part(), part())


def table(rng, wild, least=0):
    data = tuple([number(rng, wild) for _ in range(3)] for _ in range(rng.randint(least, 9)))
    columns = [packed([row[n] for row in data]) for n in range(3)]
    return data, [np.array(c, dtype=object) if isinstance(c, list) else c for c in columns]


@pytest.mark.parametrize("wild", [0, 0.05, 0.4])
def test_a_closure_gives_each_row_its_own_value(wild):
    rng = random.Random(0)
    for _ in range(2000):
        data, columns = table(rng, wild, least=1)
        body, captured = expression(rng, 3, wild), [number(rng, wild), number(rng, wild)]
        expected = [rows.evaluate(body, row, captured) for row in data]
        entries = Slice(columns, captured).value(body)
        assert repr(entries.holding().tolist()) == repr(expected), (body, data, captured)
        assert entries.lo <= min(expected) and max(expected) <= entries.hi


def outcome(function, *args):
    try:
        return repr(plain(function(*args)))
    except Stopped as stop:
        return str(stop)


@pytest.mark.parametrize("name", tables.FAST)
@pytest.mark.parametrize("wild", [0, 0.05, 0.4])
def test_a_fast_path_gives_the_reference_result(name, wild, monkeypatch):
    monkeypatch.setattr(tables, "SLICE_ROWS", 4)
    rng, primitive = random.Random(1), PRIMITIVES[name]
    first, *others = primitive.signature.params
    for _ in range(150):
        data, columns = table(rng, wild)
        fast = ColumnTable(tuple(columns))
        if not first.type.kind.table:
            data = [INTEGER_TYPES["i64"].saturate(row[0]) for row in data]
            fast = np.array(data, dtype=np.int64)
        count = {"sum_by": 2, "clipped_sum": rng.randint(1, 3)}.get(name.partition("::")[2], 1)
        closure = [rows.Closure(tuple(expression(rng, 2, wild) for _ in range(count)))]
        rest = [number(rng, wild * (param.name not in primitive.sizes)) for param in others]
        if primitive.per_row:
            rest[0] = [number(rng, wild), number(rng, wild)]
        leading = closure * primitive.per_row
        expected = outcome(primitive.reference, *leading, data, *rest)
        assert outcome(accelerated(primitive), *leading, fast, *rest) == expected, (
            closure,
            data,
            rest,
        )


def test_each_primitive_of_tables_has_a_fast_path():
    def on_tables(primitive):
        kinds = (getattr(param.type, "kind", None) for param in primitive.signature.params)
        return primitive.per_row or any(kind and kind.table for kind in kinds)

    assert tables.FAST.keys() == {name for name, each in PRIMITIVES.items() if on_tables(each)}
