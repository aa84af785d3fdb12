"""`SVec` and `SVecBnd`: datasets of public size, under the number of substituted rows."""

from __future__ import annotations

from pyforte.calculus.index import Const, Var, maximum
from pyforte.calculus.metrics import SINT, SREAL, SVEC, SVEC_BND, SVEC_L1, SVEC_LINF
from pyforte.calculus.types import EnvScale
from pyforte.primitives import families, reference
from pyforte.primitives.record import (
    HI,
    LO,
    Primitive,
    S,
    Theorem,
    apart,
    data,
    number,
    secret,
    signature,
    vector,
)

NUM, DEN, N = Var("num"), Var("den"), Var("n")
ROWS, BOUNDED = data("v", SVEC), data("v", SVEC_BND)

LARGEST_SQUARE = maximum(LO * LO, HI * HI)
_NEAREST = maximum(0, maximum(LO, -HI))  # the distance from 0 to the interval

TABLE = (
    families.from_source(SVEC),
    families.clamp(
        SVEC,
        SVEC_BND,
        Theorem("clamp_rowwise_stable", "Rows", "Clamping substitutes no further rows."),
        apart([-3, 4], [20, 4], 0, 10),
    ),
    Primitive(
        name="SVec::bucketize",
        signature=signature(ROWS, vector("edges"), result=secret(SVEC, S)),
        reference=reference.bucketize,
        lean="bucketize",
        theorems=(
            Theorem(
                "map_vals_subst_stable", "Rows", "A map of each row substitutes no further rows."
            ),
        ),
        witness=apart([5, 30], [25, 30], [10, 20]),
    ),
    families.histogram(
        SVEC,
        secret(SVEC_L1, EnvScale(Const(2), S)),
        Theorem("histogram_subst_l1", "Rows", "A substituted row moves a histogram by 2 in L1."),
        apart([0, 2], [1, 2], 3),
    ),
    Primitive(
        name="SVec::prefix_counts",
        signature=signature(ROWS, vector("candidates"), result=secret(SVEC_LINF, S)),
        reference=reference.prefix_counts,
        lean="prefixCounts",
        theorems=(
            Theorem(
                "count_le_subst_stable",
                "Rows",
                "A substituted row moves the count at or below each candidate by at most 1.",
            ),
        ),
        witness=apart([1, 5], [9, 5], [2, 6]),
    ),
    Primitive(
        name="SVec::quantile_scores",
        signature=signature(
            ROWS,
            vector("candidates"),
            number(NUM),
            number(DEN),
            requires=(NUM >= 0, NUM <= DEN),
            result=secret(SVEC_LINF, EnvScale(DEN, S)),
        ),
        reference=reference.quantile_scores,
        lean="quantileScores",
        theorems=(
            Theorem(
                "quantile_scores_subst_linf",
                "Rows",
                "A substituted row moves each score of the num/den quantile by at most den.",
            ),
        ),
        witness=apart([0, 0], [0, 9], [5], 1, 4),
    ),
    families.count(SVEC, sized=True),
    families.length(SVEC),
    families.count(SVEC_BND, sized=True),
    Primitive(
        name="SVecBnd::sum",
        signature=signature(BOUNDED, result=secret(SINT, EnvScale(HI - LO, S))),
        reference=sum,
        lean="sum",
        theorems=(
            Theorem(
                "sum_clamped_k_subst_diameter",
                "Sums",
                "A substituted row moves a bounded sum by at most hi − lo.",
            ),
        ),
        witness=apart([-2, 4], [10, 4]),
        always_tight=True,
    ),
    Primitive(
        name="SVecBnd::sum_squares",
        signature=signature(
            BOUNDED, result=secret(SINT, EnvScale(LARGEST_SQUARE - _NEAREST * _NEAREST, S))
        ),
        reference=reference.sum_squares,
        lean="sumSquares",
        theorems=(
            Theorem(
                "sum_squares_bounded_k_subst",
                "Sums",
                "A substituted row moves a sum of squares by at most the largest square between"
                " the bounds less the smallest.",
            ),
        ),
        witness=apart([0, -5], [5, -5]),
        always_tight=True,
    ),
    Primitive(
        name="SVecBnd::sum_squared_deviations",
        signature=signature(
            BOUNDED,
            number(N),
            requires=(N > 0,),
            result=secret(SREAL, EnvScale((HI - LO) * (HI - LO) * (N - 1) / N, S)),
        ),
        reference=reference.sum_squared_deviations,
        stops=True,
        lean="sumSquaredDeviations",
        theorems=(
            Theorem(
                "sum_squared_deviations_subst",
                "Deviations",
                "One substituted row of n moves the sum of squared deviations from the mean by at"
                " most (hi − lo)²(n − 1)/n.",
            ),
        ),
        witness=apart([1, 1, 1], [5, 1, 1], 3),
        edges=(([1], 2**64 + 1),),
    ),
)
