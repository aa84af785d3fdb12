"""`SBag` and `SBagBnd`: datasets of private size, under the number of added and removed rows."""

from __future__ import annotations

from pyforte.calculus.index import Const, absolute, maximum
from pyforte.calculus.metrics import SBAG, SBAG_BND, SINT, SVEC_L1, SVEC_LINF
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
from pyforte.primitives.rows import DEN, LARGEST_SQUARE, NUM, ROWS

BAG, BOUNDED = data("v", SBAG), data("v", SBAG_BND)
MAGNITUDE = maximum(absolute(LO), absolute(HI))


def _theorem(name: str, claim: str) -> tuple[Theorem, ...]:
    return (Theorem(name, "Bags", claim),)


TABLE = (
    families.from_source(SBAG),
    Primitive(
        name="SVec::to_bag",
        signature=signature(ROWS, result=secret(SBAG, EnvScale(Const(2), S))),
        reference=lambda rows: rows,
        lean="toBag",
        theorems=_theorem("to_bag_stable", "A substituted row is one removed and one added."),
        witness=apart([1, 2], [1, 3]),
    ),
    families.count(SBAG, sized=False),
    Primitive(
        name="SBag::count_distinct",
        signature=signature(BAG, result=secret(SINT, S)),
        reference=reference.count_distinct,
        lean="countDistinct",
        theorems=(
            Theorem(
                "count_distinct_stable",
                "Tables",
                "An added row moves the number of distinct rows by at most 1.",
            ),
        ),
        witness=apart([1, 1], [1, 2, 1]),
    ),
    families.histogram(
        SBAG,
        secret(SVEC_L1, S),
        Theorem("bag_histogram_l1", "Bags", "An added row moves a histogram by at most 1 in L1."),
        apart([0], [0, 2], 3),
    ),
    Primitive(
        name="SBag::bucketize",
        signature=signature(BAG, vector("edges"), result=secret(SBAG, S)),
        reference=reference.bucketize,
        lean="bucketize",
        theorems=_theorem("bag_map_stable", "A map of each row adds or removes no further rows."),
        witness=apart([5], [5, 25], [10, 20]),
    ),
    Primitive(
        name="SBag::filter_range",
        signature=signature(BAG, number(LO), number(HI), result=secret(SBAG, S)),
        reference=reference.filter_range,
        lean="filterRange",
        theorems=_theorem(
            "bag_filter_stable", "Keeping the rows from lo to hi adds or removes no further rows."
        ),
        witness=apart([20], [20, 5], 0, 10),
    ),
    families.clamp(
        SBAG,
        SBAG_BND,
        Theorem("bag_clamp_stable", "Bags", "Clamping adds or removes no further rows."),
        apart([4], [4, 20], 0, 10),
    ),
    Primitive(
        name="SBag::quantile_scores",
        signature=signature(
            BAG,
            vector("candidates"),
            number(NUM),
            number(DEN),
            requires=(NUM >= 0, NUM <= DEN),
            result=secret(SVEC_LINF, EnvScale(maximum(NUM, DEN - NUM), S)),
        ),
        reference=reference.quantile_scores,
        lean="quantileScores",
        theorems=_theorem(
            "bag_quantile_scores_linf",
            "An added row moves each score of the num/den quantile by at most max(num, den − num).",
        ),
        witness=apart([0], [0, 0], [5], 1, 4),
    ),
    families.count(SBAG_BND, sized=False),
    Primitive(
        name="SBagBnd::sum",
        signature=signature(BOUNDED, result=secret(SINT, EnvScale(MAGNITUDE, S))),
        reference=sum,
        lean="sum",
        theorems=_theorem(
            "bag_sum_bounded", "An added row moves a bounded sum by at most max(|lo|, |hi|)."
        ),
        witness=apart([4], [4, -10]),
        always_tight=True,
    ),
    Primitive(
        name="SBagBnd::sum_squares",
        signature=signature(BOUNDED, result=secret(SINT, EnvScale(LARGEST_SQUARE, S))),
        reference=reference.sum_squares,
        lean="sumSquares",
        theorems=_theorem(
            "bag_sum_squares_bounded",
            "An added row moves a sum of squares by at most max(lo², hi²).",
        ),
        witness=apart([4], [4, -10]),
        always_tight=True,
    ),
)
