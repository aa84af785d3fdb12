"""Releases, budgets and stability maps."""

from __future__ import annotations

import operator

from pyforte.calculus.index import Var
from pyforte.calculus.metrics import SINT, SVEC_L1, Kind
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.types import (
    Budget,
    EnvScale,
    Int,
    OwnSource,
    Param,
    Product,
    Signature,
    Transformation,
    Vec,
)
from pyforte.primitives import reference
from pyforte.primitives.record import Primitive, Theorem, apart, data, number, same, signature

SENSITIVITY = Var("sens", whole=False)
EPS, SCALE, K, N, Y = Var("eps"), Var("scale"), Var("k"), Var("n"), Var("y")
C, C0, C1, D_IN = Var("c"), Var("c0"), Var("c1"), Var("d_in")
BUDGET = Param("budget", Budget(EPS))

LAPLACE = Theorem(
    "laplace_calibration",
    "Releases",
    "At every output, a calibrated Laplace release loses at most its budget, per unit of source"
    " distance.",
)
STABILITY_MAP = Theorem(
    "stability_map_exact", "Releases", "A stability map multiplies a distance by its constant."
)


def _laplace(kind: Kind) -> Signature:
    return signature(
        data("v", kind, EnvScale(SENSITIVITY, OwnSource())),
        BUDGET,
        number(SCALE),
        number(Var("seed")),
        requires=(SCALE > 0, MICRO * SENSITIVITY <= EPS * SCALE),
        result=Vec(N) if kind.vector else Int(Y),
        ensures=(N >= 0,) if kind.vector else (),
    )


TABLE = (
    Primitive(
        name="release_insensitive",
        signature=signature(data("x", SINT, ()), result=Int(Y)),
        reference=int,
        lean="same",
        theorems=(
            Theorem(
                "release_insensitive_equal",
                "Definitional",
                "A number of zero sensitivity is the same in both runs.",
            ),
        ),
        witness=same(7),
    ),
    Primitive(
        name="laplace_release_x",
        signature=_laplace(SINT),
        reference=reference.laplace_scalar,
        effectful=True,
        per_source=True,
        draws=True,
        lean="laplace",
        theorems=(LAPLACE,),
        witness=apart(0, 5, MICRO // 2, 10, 42),
    ),
    Primitive(
        name="laplace_release_vec_x",
        signature=_laplace(SVEC_L1),
        reference=reference.laplace,
        effectful=True,
        per_source=True,
        draws=True,
        lean="laplaceVec",
        theorems=(LAPLACE,),
        witness=apart([0, 0], [2, -3], MICRO // 2, 10, 42),
    ),
    Primitive(
        name="Budget::split",
        signature=signature(
            BUDGET,
            number(K),
            requires=(K >= 0, K <= EPS),
            result=Product((Budget(K), Budget(EPS - K))),
        ),
        reference=lambda eps, k: (k, eps - k),
        lean="split",
        theorems=(
            Theorem(
                "split_conserves",
                "Releases",
                "Splitting a budget gives two that are not negative and add up to it.",
            ),
        ),
        witness=same(MICRO, MICRO // 4),
    ),
    Primitive(
        name="Budget::spend",
        signature=signature(BUDGET),
        reference=reference.spend,
        effectful=True,
        lean="",  # it returns nothing
        theorems=(Theorem("spend_discards", "Releases", "Spending a budget creates none."),),
        witness=same(MICRO),
    ),
    Primitive(
        name="Transformation::new_from_constant",
        signature=signature(number(C), requires=(C >= 0,), result=Transformation(C)),
        reference=int,
        lean="same",
        theorems=(STABILITY_MAP,),
        witness=same(3),
    ),
    Primitive(
        name="Transformation::stability_map",
        signature=signature(
            Param("t", Transformation(C), "&"),
            number(D_IN),
            requires=(D_IN >= 0,),
            result=Int(C * D_IN),
        ),
        reference=operator.mul,
        lean="mul",
        theorems=(STABILITY_MAP,),
        witness=same(3, 2),
    ),
    Primitive(
        name="Transformation::chain_tt",
        signature=signature(
            Param("t1", Transformation(C1)),
            Param("t0", Transformation(C0)),
            result=Transformation(C1 * C0),
        ),
        reference=operator.mul,
        lean="mul",
        theorems=(
            Theorem("chain_tt_constant", "Releases", "A chain's constant is the product of two."),
        ),
        witness=same(3, 2),
    ),
)
