"""`SVecL1`: vectors of public length, under the L1 distance."""

from __future__ import annotations

import operator
from collections.abc import Callable

from pyforte.calculus.index import Var
from pyforte.calculus.metrics import SINT, SVEC_L1, SVEC_LINF, Value
from pyforte.calculus.types import EnvSum
from pyforte.primitives import families, reference
from pyforte.primitives.record import (
    Primitive,
    S,
    T,
    Theorem,
    TightPair,
    apart,
    data,
    number,
    same,
    secret,
    signature,
    updated,
    vector,
)
from pyforte.primitives.scalars import CONSTANT

K = Var("k")
VALUES = data("v", SVEC_L1)
_JOINED = signature(data("u", SVEC_L1), data("v", SVEC_L1, T), result=secret(SVEC_L1, EnvSum(S, T)))

CONCAT = Theorem("concat_l1_additive", "Aggregates", "The L1 distances of joined vectors add up.")
ENTRYWISE = Theorem(
    "entrywise_l1",
    "Vectors",
    "The L1 distances of two vectors that are added or subtracted add up.",
)
EACH_ENTRY = Theorem(
    "each_entry_l1",
    "Vectors",
    "An offset, a clamp or a magnitude of each entry does not increase the L1 distance.",
)


def _entrywise(name: str, function: Callable[..., Value], lean: str, moved: list[int]) -> Primitive:
    return Primitive(
        name=f"SVecL1::{name}",
        signature=_JOINED,
        reference=function,
        stops=True,
        lean=lean,
        theorems=(ENTRYWISE,),
        witness=TightPair(([1, 2], [1, 3]), ([2, 4], moved)),
    )


TABLE = (
    families.from_source(SVEC_L1),
    Primitive(
        name="SVecL1::zeros",
        signature=signature(number(Var("n")), result=secret(SVEC_L1, ())),
        reference=lambda n: reference.repeat(0, n),
        stops=True,
        sizes=("n",),
        lean="zeros",
        theorems=(CONSTANT,),
        witness=same(3),
    ),
    families.dup(SVEC_L1, [1, 2], [2, 4]),
    families.length(SVEC_L1),
    Primitive(
        name="SVecL1::sum",
        signature=signature(VALUES, result=secret(SINT, S)),
        reference=sum,
        lean="sum",
        theorems=(
            Theorem("sum_le_sum_absdiff", "Aggregates", "A sum moves by at most the L1 distance."),
        ),
        witness=apart([1, 2], [2, 4]),
    ),
    Primitive(
        name="SVecL1::prefix_sums",
        signature=signature(VALUES, result=secret(SVEC_LINF, S)),
        reference=reference.prefix_sums,
        lean="prefixSums",
        theorems=(
            Theorem(
                "prefix_sums_l1_linf",
                "Aggregates",
                "Each running total moves by at most the L1 distance.",
            ),
        ),
        witness=apart([1, 2], [2, 4]),
    ),
    Primitive(
        name="SVecL1::chunk_sums",
        signature=signature(VALUES, number(K), requires=(K > 0,), result=secret(SVEC_L1, S)),
        reference=reference.chunk_sums,
        stops=True,
        lean="chunkSums",
        theorems=(
            Theorem(
                "chunk_sums_l1_stable",
                "Aggregates",
                "Summing each run of k entries does not increase the L1 distance.",
            ),
        ),
        witness=apart([1, 2, 3], [2, 4, 0], 2),
    ),
    Primitive(
        name="SVecL1::concat",
        signature=_JOINED,
        reference=operator.add,
        lean="concat",
        theorems=(CONCAT,),
        witness=TightPair(([1, 2], [3]), ([1, 4], [2])),
    ),
    Primitive(
        name="SVecL1::concat_assign",
        signature=signature(updated("u", SVEC_L1, EnvSum(S, T)), data("v", SVEC_L1, T)),
        reference=lambda u, v: (u + v, ()),
        lean="concat",
        theorems=(CONCAT,),
        witness=TightPair(([1, 2], [3]), ([1, 4], [2])),
    ),
    Primitive(
        name="SVecL1::add_at",
        signature=signature(
            updated("v", SVEC_L1, EnvSum(S, T)), number(Var("i")), data("y", SINT, T)
        ),
        reference=lambda v, i, y: (reference.add_at(v, i, y), ()),
        stops=True,
        lean="addAt",
        theorems=(
            Theorem(
                "add_at_l1",
                "Aggregates",
                "Adding a number at a public index adds its movement to the L1 distance.",
            ),
        ),
        witness=TightPair(([1, 2], 1, 0), ([3, 2], 1, 1)),
        edges=(([1], 0, 2**64),),
    ),
    families.get(SVEC_L1),
    _entrywise("add", reference.add_vectors, "addVectors", [1, 5]),
    _entrywise("sub", reference.sub_vectors, "subVectors", [1, 0]),
    Primitive(
        name="SVecL1::offset",
        signature=signature(VALUES, vector("shift"), result=secret(SVEC_L1, S)),
        reference=reference.add_vectors,
        stops=True,
        lean="addVectors",
        theorems=(EACH_ENTRY,),
        witness=apart([1, 2], [2, 4], [7, -7]),
    ),
    families.clamp(SVEC_L1, SVEC_L1, EACH_ENTRY, apart([1, 2, 20], [2, 4, 20], 0, 10)),
    Primitive(
        name="SVecL1::abs",
        signature=signature(VALUES, result=secret(SVEC_L1, S)),
        reference=reference.magnitudes,
        lean="magnitudes",
        theorems=(EACH_ENTRY,),
        witness=apart([1, -2], [2, -4]),
    ),
)
