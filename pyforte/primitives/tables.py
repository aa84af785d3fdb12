"""`STable` and `SUsers`, under added and removed rows and people; and the closures of datasets."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from pyforte.calculus.index import Var
from pyforte.calculus.metrics import SBAG, SINT, STABLE, SUSERS, SVEC, SVEC_L1, SVEC_L2, Kind, Value
from pyforte.calculus.rows import Binary, Captured, Closure, Field
from pyforte.calculus.types import EnvScale
from pyforte.primitives import table_reference as reference
from pyforte.primitives.bags import MAGNITUDE
from pyforte.primitives.record import (
    HI,
    LO,
    Primitive,
    S,
    Theorem,
    TightPair,
    apart,
    data,
    number,
    secret,
    signature,
    vector,
)

C, K, GROUPS = Var("c"), Var("k"), Var("groups")
ROWS, PEOPLE, CAPTURED = data("v", STABLE), data("v", SUSERS), vector("captured")

FILTER = Theorem(
    "filter_stable", "Tables", "Whatever its test, a filter adds or removes no further rows."
)
MAP = Theorem(
    "map_stable", "Tables", "Whatever its function, a map changes no further rows than differed."
)

_FIRST_AT_LEAST = Closure((Binary("<=", Captured(0), Field(0)),))
_FIRST_TIMES = Closure((Binary("*", Captured(0), Field(0)),))
_FIRST_TWO = Closure((Field(0), Binary("+", Field(1), Captured(0))))


def _each_row(
    name: str,
    kinds: tuple[Kind, Kind],
    function: Callable[..., Any],
    lean: str,
    theorem: Theorem,
    left: Value,
    right: Value,
) -> Primitive:
    given, result = kinds
    closure = _FIRST_AT_LEAST if name == "filter" else _FIRST_TIMES
    return Primitive(
        name=f"{given.name}::{name}",
        signature=signature(data("v", given), CAPTURED, result=secret(result, S)),
        reference=function,
        per_row=True,
        lean=lean,
        theorems=(theorem,),
        witness=TightPair((left, [2]), (right, [2]), closure),
    )


TABLE = (
    _each_row(
        "filter",
        (STABLE, STABLE),
        reference.filter_rows,
        "filterRows",
        FILTER,
        ([1, 7],),
        ([1, 7], [2, 7]),
    ),
    _each_row(
        "filter",
        (SUSERS, SUSERS),
        reference.filter_rows,
        "filterRows",
        Theorem(
            "filter_people_stable",
            "Tables",
            "Whatever its test, a filter adds or removes no further people.",
        ),
        ([1, 7], [3, 7]),
        ([2, 5], [1, 7], [2, 6], [3, 7]),
    ),
    _each_row(
        "filter", (SBAG, SBAG), reference.filter_numbers, "filterNumbers", FILTER, [1], [1, 2]
    ),
    _each_row(
        "map", (STABLE, SBAG), reference.map_rows, "mapRows", MAP, ([1, 7],), ([1, 7], [2, 7])
    ),
    _each_row("map", (SBAG, SBAG), reference.map_numbers, "mapNumbers", MAP, [1], [1, 2]),
    _each_row("map", (SVEC, SVEC), reference.map_numbers, "mapNumbers", MAP, [1, 2], [1, 3]),
    Primitive(
        name="STable::count",
        signature=signature(ROWS, result=secret(SINT, S)),
        reference=len,
        lean="countRows",
        theorems=(Theorem("count_rows_stable", "Tables", "An added row moves the count by 1."),),
        witness=apart(([1, 7],), ([1, 7], [1, 7])),
    ),
    Primitive(
        name="STable::sum_by",
        signature=signature(
            ROWS,
            CAPTURED,
            number(GROUPS),
            number(LO),
            number(HI),
            requires=(LO <= HI,),
            result=secret(SVEC_L1, EnvScale(MAGNITUDE, S)),
        ),
        reference=reference.sum_by,
        per_row=True,
        edges=((([0, -1],), [0], 1, -(2**64), 0),),
        stops=True,
        sizes=("groups",),
        lean="sumBy",
        theorems=(
            Theorem(
                "sum_by_l1",
                "Tables",
                "Whatever its key and value, an added row moves the groups' sums by at most"
                " max(|lo|, |hi|) in L1.",
            ),
        ),
        witness=TightPair(
            (([0, 2],), [0], 3, -9, 4), (([0, 2], [2, -20]), [0], 3, -9, 4), _FIRST_TWO
        ),
    ),
    Primitive(
        name="STable::clipped_sum",
        signature=signature(
            ROWS, CAPTURED, number(C), requires=(C >= 0,), result=secret(SVEC_L2, EnvScale(C, S))
        ),
        reference=reference.clipped_sum,
        per_row=True,
        lean="clippedSum",
        theorems=(
            Theorem(
                "clipped_sum_l2",
                "Tables",
                "Whatever its vector, an added row moves a clipped sum by at most c in L2.",
            ),
        ),
        witness=TightPair((([1, 2],), [0], 5), (([1, 2], [-6, 8]), [0], 5), _FIRST_TWO),
    ),
    Primitive(
        name="SUsers::count_users",
        signature=signature(PEOPLE, result=secret(SINT, S)),
        reference=reference.count_people,
        lean="countPeople",
        theorems=(
            Theorem("count_people_stable", "Tables", "An added person moves the count by 1."),
        ),
        witness=apart(([1, 7],), ([2, 5], [1, 7], [2, 6])),
    ),
    Primitive(
        name="SUsers::truncate",
        signature=signature(
            PEOPLE, number(K), requires=(K >= 0,), result=secret(STABLE, EnvScale(K, S))
        ),
        reference=reference.truncate,
        lean="truncate",
        theorems=(
            Theorem(
                "truncate_stable",
                "Tables",
                "An added person adds at most k rows to each person's first k.",
            ),
        ),
        witness=apart(([1, 7],), ([2, 5], [1, 7], [2, 6], [2, 4]), 2),
    ),
)
