"""The primitives of tables against pandas, and the metric of people against real files."""

from dataclasses import replace
from fractions import Fraction
from random import Random

import pandas as pd
import pytest

from pyforte import calculus, evaluate
from pyforte.calculus import terms
from pyforte.calculus.metrics import STABLE, SUSERS
from pyforte.calculus.rows import Binary, Captured, Closure, Column, Field, Layout, Numeral
from pyforte.primitives import PRIMITIVES, table_reference

AT_LEAST = Closure((Binary("<=", Captured(0), Field(1)),), ("least",))


def call(name, *args):
    return PRIMITIVES[name].reference(*args)


def visits(seed, count=400):
    random = Random(seed)
    return tuple(
        [random.randint(-5, 30), random.randint(-2, 6), random.randint(-99, 99)]
        for _ in range(count)
    )


def frame(table):
    return pd.DataFrame(table, columns=["id", "age", "cost"])


def rows_of(found):
    return tuple(found.to_numpy().tolist())


@pytest.mark.parametrize("seed", range(3))
def test_tables_are_pandas(seed):
    table = visits(seed)
    data = frame(table)
    assert call("SUsers::count_users", table) == data.id.nunique()
    for k in (0, 1, 7, 1000):
        assert call("SUsers::truncate", table, k) == rows_of(data.groupby("id").head(k))
    assert call("STable::filter", AT_LEAST, table, [2]) == rows_of(data[data.age >= 2])
    product = Closure((Binary("*", Field(1), Field(2)),))
    assert call("STable::map", product, table, []) == (data.age * data.cost).tolist()
    sums = data.cost.clip(-20, 50).groupby(data.age).sum().reindex(range(5), fill_value=0)
    by_age = Closure((Field(1), Field(2)))
    assert call("STable::sum_by", by_age, table, [], 5, -20, 50) == sums.tolist()


def test_a_shrunk_row_is_within_the_norm_and_near_the_exact_projection():
    random = Random(0)
    for _ in range(2000):
        size = 10 ** random.choice([1, 2, 6, 25])
        vector = [random.randint(-size, size) for _ in range(random.randint(1, 5))]
        c, squares = random.randint(0, size), sum(x * x for x in vector)
        shrunk = table_reference.shrunk(vector, c)
        assert sum(y * y for y in shrunk) <= c * c
        if squares <= c * c:
            assert shrunk == vector
            continue
        for x, y in zip(vector, shrunk, strict=True):
            assert x * y >= 0
            assert y * y <= Fraction(x * x * c * c, squares) < (abs(y) + 2) ** 2


@pytest.mark.parametrize("seed", range(3))
def test_a_file_without_one_person_is_one_apart_before_and_after_a_filter(seed):
    table = visits(seed, 120)
    for person in {row[0] for row in table}:
        rest = tuple(row for row in table if row[0] != person)
        assert SUSERS.distance(table, rest) == SUSERS.distance(rest, table) == 1
        kept = [call("SUsers::filter", AT_LEAST, t, [5]) for t in (table, rest)]
        assert SUSERS.distance(*kept) == any(row[0] == person for row in kept[0])
        assert STABLE.distance(*(call("SUsers::truncate", t, 2) for t in kept)) <= 2


def test_the_order_of_a_persons_own_rows_counts():
    table, swapped = ([1, 10], [2, 0], [1, 20]), ([1, 20], [2, 0], [1, 10])
    assert SUSERS.distance(table, ([2, 0], [1, 10], [1, 20])) == 0
    assert SUSERS.distance(table, swapped) == 2
    assert STABLE.distance(*(call("SUsers::truncate", t, 1) for t in (table, swapped))) == 2


def test_a_layout_puts_the_id_first_and_does_not_change_the_kind():
    layout = Layout.of("Visit", [Column("age", "u8"), Column("id", "i64"), Column("ill", "bool")])
    assert [column.name for column in layout.columns] == ["id", "age", "ill"]
    assert SUSERS.of(layout) == SUSERS and SUSERS.of(layout).layout == layout


def test_a_closure_reads_the_locals_that_it_captures():
    shifted = Binary("+", Binary("*", Field(0), Captured(1)), Binary("-", Captured(0), Numeral(1)))
    closure = Closure((shifted,), ("a", "b"))
    args = (calculus.Read("v"), terms.captured_vector(closure.captures))
    params = (
        calculus.Param("v", calculus.sensitive(STABLE, 1)),
        *(calculus.Param(name, calculus.Int(calculus.Var(name))) for name in "ab"),
    )
    body = calculus.Prim("STable::map", args, closure=closure)
    program = calculus.Program((calculus.Function("f", calculus.Signature(params=params), body),))
    assert evaluate(program, "f", [([1], [2]), 5, 100]).result == [104, 204]
    bare = replace(program.functions[0], body=replace(body, closure=None))
    with pytest.raises(calculus.Stopped, match="`STable::map` needs a closure"):
        evaluate(calculus.Program((bare,)), "f", [(), 5, 100])
