"""Primitives that several sensitive types share."""

from __future__ import annotations

from pyforte.calculus.index import Var
from pyforte.calculus.metrics import SINT, Kind, Value
from pyforte.calculus.types import Int, OwnSource, Product, Sensitive
from pyforte.primitives import reference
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
    same,
    secret,
    signature,
    vector,
)

FROM_SOURCE = Theorem(
    "from_source_distance", "Definitional", "A source's data moves by at most its own distance."
)
DUP = Theorem("dup_sensitivity", "Definitional", "Each copy moves as far as the original.")
LENGTH = Theorem(
    "length_invariant", "Definitional", "A sized vector has the same length in both runs."
)
GET = Theorem("get_sensitivity", "Vectors", "An entry moves no further than its vector.")
BAG_COUNT = Theorem("bag_count_stable", "Bags", "An added row moves the count by 1.")
CLAMP_BOUNDED = Theorem(
    "clamp_bounded", "Rows", "Every clamped row lies between lo and hi.", bounds_only=True
)


def from_source(kind: Kind) -> Primitive:
    """The witness has one argument: it is the two runs' worlds that differ."""
    return Primitive(
        name=f"{kind.name}::from_source_x",
        signature=signature(
            vector("v", "value") if kind.vector else number(Var("v")),
            result=secret(kind, OwnSource()),
        ),
        reference=reference.injection(kind),
        effectful=True,
        per_source=True,
        lean=f"injectRows .{kind.lean}" if kind.vector else "injectInt",
        theorems=(FROM_SOURCE,),
        witness=same([1, 2] if kind.vector else 7),
    )


def dup(kind: Kind, left: Value, right: Value) -> Primitive:
    return Primitive(
        name=f"{kind.name}::dup",
        signature=signature(data("x", kind), result=Product((secret(kind, S),) * 2)),
        reference=lambda x: (x, x),
        lean="dup",
        theorems=(DUP,),
        witness=apart(left, right),
    )


def length(kind: Kind) -> Primitive:
    n = Var("n")
    return Primitive(
        name=f"{kind.name}::len",
        signature=signature(data("v", kind), result=Int(n), ensures=(n >= 0,)),
        reference=len,
        lean="size",
        theorems=(LENGTH,),
        witness=apart([1, 2], [1, 3]),
    )


def get(kind: Kind) -> Primitive:
    return Primitive(
        name=f"{kind.name}::get",
        signature=signature(data("v", kind), number(Var("i")), result=secret(SINT, S)),
        reference=reference.get,
        stops=True,
        lean="getAt",
        theorems=(GET,),
        witness=apart([1, 2], [1, 5], 1),
    )


def count(kind: Kind, *, sized: bool) -> Primitive:
    return Primitive(
        name=f"{kind.name}::count",
        signature=signature(data("v", kind), result=secret(SINT, () if sized else S)),
        reference=len,
        lean="size",
        theorems=(LENGTH if sized else BAG_COUNT,),
        witness=apart([1, 2], [1, 3]) if sized else apart([1], [1, 2]),
    )


def clamp(kind: Kind, result: Kind, theorem: Theorem, witness: TightPair) -> Primitive:
    return Primitive(
        name=f"{kind.name}::clamp",
        signature=signature(
            data("v", kind), number(LO), number(HI), requires=(LO <= HI,), result=secret(result, S)
        ),
        reference=reference.clamp_rows,
        lean="clampRows",
        theorems=(theorem, CLAMP_BOUNDED) if result.bounded else (theorem,),
        witness=witness,
    )


def histogram(
    kind: Kind, result: Sensitive, theorem: Theorem, witness: TightPair, name: str = "histogram"
) -> Primitive:
    return Primitive(
        name=f"{kind.name}::{name}",
        signature=signature(data("v", kind), number(Var("bins")), result=result),
        reference=reference.histogram,
        stops=True,
        sizes=("bins",),
        lean="histogram",
        theorems=(theorem,),
        witness=witness,
    )
