"""`SVecLInf` and `SVecL2`: vectors of public length, under the L∞ and the L2 distance."""

from __future__ import annotations

import operator

from pyforte.calculus.index import Const
from pyforte.calculus.metrics import SINT, SVEC, SVEC_L1, SVEC_L2, SVEC_LINF
from pyforte.calculus.types import EnvMax, EnvScale, EnvSum
from pyforte.primitives import families, reference
from pyforte.primitives.record import (
    Primitive,
    S,
    T,
    Theorem,
    TightPair,
    apart,
    data,
    same,
    secret,
    signature,
    updated,
)
from pyforte.primitives.scalars import CONSTANT

ROOT_TWO = Const(1_414_214) / 1_000_000  # rounded up
_JOINED = signature(data("u", SVEC_L2), data("v", SVEC_L2, T), result=secret(SVEC_L2, EnvSum(S, T)))


def _theorem(name: str, claim: str) -> tuple[Theorem, ...]:
    return (Theorem(name, "Vectors", claim),)


TABLE = (
    Primitive(
        name="SVecL1::to_linf",
        signature=signature(data("v", SVEC_L1), result=secret(SVEC_LINF, S)),
        reference=list,
        lean="sameVector",
        theorems=_theorem("to_linf_stable", "No entry moves by more than the L1 distance."),
        witness=apart([1, 2], [1, 5]),
    ),
    Primitive(
        name="SVecLInf::new",
        signature=signature(result=secret(SVEC_LINF, ())),
        reference=list,
        lean="empty",
        theorems=(CONSTANT,),
        witness=same(),
    ),
    Primitive(
        name="SVecLInf::push",
        signature=signature(updated("v", SVEC_LINF, EnvMax(S, T)), data("x", SINT, T)),
        reference=lambda v, x: ([*v, x], ()),
        lean="push",
        theorems=_theorem(
            "push_linf", "With a further entry, a vector moves by the larger of the two movements."
        ),
        witness=TightPair(([1, 2], 0), ([2, 2], 3)),
    ),
    families.get(SVEC_LINF),
    families.length(SVEC_LINF),
    Primitive(
        name="SVecL1::to_l2",
        signature=signature(data("v", SVEC_L1), result=secret(SVEC_L2, S)),
        reference=list,
        lean="sameVector",
        theorems=_theorem("to_l2_stable", "The L2 distance is at most the L1 distance."),
        witness=apart([1, 2], [1, 5]),
    ),
    families.histogram(
        SVEC,
        secret(SVEC_L2, EnvScale(ROOT_TWO, S)),
        Theorem(
            "histogram_subst_l2",
            "Vectors",
            "A substituted row moves a histogram by at most 1.414214 in L2.",
        ),
        apart([0, 2], [1, 2], 3),
        name="histogram_l2",
    ),
    Primitive(
        name="SVecL2::add",
        signature=_JOINED,
        reference=reference.add_vectors,
        stops=True,
        lean="addVectors",
        theorems=_theorem(
            "add_l2", "Minkowski's inequality: the L2 distances of two terms add up."
        ),
        witness=TightPair(([0, 0], [1, 1]), ([3, 4], [7, 9])),
    ),
    Primitive(
        name="SVecL2::concat",
        signature=_JOINED,
        reference=operator.add,
        lean="concat",
        theorems=_theorem(
            "concat_l2", "Joined vectors move by at most the sum of their L2 distances."
        ),
        witness=TightPair(([0, 0], [1]), ([3, 4], [1])),  # it is reached only if one stands still
    ),
    families.length(SVEC_L2),
)
