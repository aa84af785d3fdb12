"""The releases that draw noise. `lean/Forte/Spec/Library/World.lean` has their twins."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from pyforte.calculus.index import Formula, Var
from pyforte.calculus.interpreter import Effects, Mechanism, Stopped
from pyforte.calculus.metrics import SINT, SVEC_L1, SVEC_L2, SVEC_LINF, Kind
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.types import (
    Budget,
    EnvScale,
    Int,
    OwnSource,
    Param,
    RhoBudget,
    Signature,
    Vec,
)
from pyforte.primitives.record import Primitive, Theorem, TightPair, apart, data, number, signature


def laplace_vector(
    effects: Effects, source: int, centres: list[int], eps: int, scale: int, seed: int
) -> list[int]:
    """The seed is ignored: noise drawn from a public seed would hide nothing."""
    effects.spent += eps
    return effects.release(centres, scale)


def laplace(effects: Effects, source: int, centre: int, eps: int, scale: int, seed: int) -> int:
    return laplace_vector(effects, source, [centre], eps, scale, seed)[0]


def gaussian_vector(
    effects: Effects, source: int, centres: list[int], rho: int, scale: int
) -> list[int]:
    effects.rho_spent += rho
    return effects.release(centres, scale, "gaussian")


def gaussian(effects: Effects, source: int, centre: int, rho: int, scale: int) -> int:
    return gaussian_vector(effects, source, [centre], rho, scale)[0]


def select_max(effects: Effects, source: int, scores: list[int], eps: int, scale: int) -> int:
    if not scores:
        raise Stopped("there is no candidate to select")
    effects.spent += eps
    return effects.choose(scores, scale, "exponential")


def select_min(effects: Effects, source: int, scores: list[int], eps: int, scale: int) -> int:
    return select_max(effects, source, [-score for score in scores], eps, scale)


def above_threshold(
    effects: Effects, source: int, answers: list[int], threshold: int, eps: int, scale: int
) -> int:
    effects.spent += eps
    return effects.choose([answer - threshold for answer in answers], scale, "above_threshold")


SENSITIVITY = Var("sens", whole=False)
EPS, RHO, SCALE, N, Y = map(Var, ("eps", "rho", "scale", "n", "y"))
BUDGET = Param("budget", Budget(EPS))


def _released(kind: Kind) -> Param:
    return data("v", kind, EnvScale(SENSITIVITY, OwnSource()))


def _noisy(kind: Kind, calibrated: Formula, *params: Param) -> Signature:
    return signature(
        _released(kind),
        *params,
        requires=(SCALE > 0, calibrated),
        result=Vec(N) if kind.vector else Int(Y),
        ensures=(N >= 0,) if kind.vector else (),
    )


def _laplace(kind: Kind) -> Signature:
    calibrated = MICRO * SENSITIVITY <= EPS * SCALE
    return _noisy(kind, calibrated, BUDGET, number(SCALE), number(Var("seed")))


def _gaussian(kind: Kind) -> Signature:
    calibrated = MICRO * (SENSITIVITY * SENSITIVITY) <= 2 * RHO * (SCALE * SCALE)
    return _noisy(kind, calibrated, Param("budget", RhoBudget(RHO)), number(SCALE))


def _choice(*public: Param) -> Signature:
    return signature(
        _released(SVEC_LINF),
        *public,
        BUDGET,
        number(SCALE),
        requires=(SCALE > 0, 2 * MICRO * SENSITIVITY <= EPS * SCALE),
        result=Int(Y),
        ensures=(Y >= 0,),
    )


def _theorem(name: str, claim: str) -> tuple[Theorem]:
    return (Theorem(f"{name}_calibration", "Mechanisms", claim),)


_THEOREMS: dict[Mechanism, tuple[Theorem]] = {
    "laplace": _theorem(
        "laplace",
        "At every output, a calibrated Laplace release loses at most its budget, per unit of source"
        " distance.",
    ),
    "exponential": _theorem(
        "selection",
        "A calibrated selection costs at most its budget, per unit of source distance, however many"
        " candidates it has.",
    ),
    "above_threshold": _theorem(
        "above_threshold",
        "A calibrated AboveThreshold costs at most its budget, per unit of source distance, however"
        " many queries it tests.",
    ),
    "gaussian": _theorem(
        "gaussian",
        "A calibrated Gaussian release costs at most its budget of ρ, per unit of squared source"
        " distance.",
    ),
}


def _release(
    name: str,
    mechanism: Mechanism,
    typed: Signature,
    reference: Callable[..., Any],
    lean: str,
    witness: TightPair,
) -> Primitive:
    return Primitive(
        name=name,
        signature=typed,
        reference=reference,
        effectful=True,
        per_source=True,
        mechanism=mechanism,
        stops=mechanism == "exponential",
        lean=lean,
        theorems=_THEOREMS[mechanism],
        witness=witness,
    )


_SCORES = apart([0, 4, 1], [5, 2, 1], MICRO, 10)

TABLE = (
    _release(
        "laplace_release_x",
        "laplace",
        _laplace(SINT),
        laplace,
        "laplace",
        apart(0, 5, MICRO // 2, 10, 42),
    ),
    _release(
        "laplace_release_vec_x",
        "laplace",
        _laplace(SVEC_L1),
        laplace_vector,
        "laplaceVec",
        apart([0, 0], [2, -3], MICRO // 2, 10, 42),
    ),
    _release("select_max_x", "exponential", _choice(), select_max, "selectMax", _SCORES),
    _release("select_min_x", "exponential", _choice(), select_min, "selectMin", _SCORES),
    _release(
        "above_threshold_x",
        "above_threshold",
        _choice(number(Var("threshold"))),
        above_threshold,
        "aboveThreshold",
        apart([0, 4, 1], [5, 2, 1], 3, MICRO, 10),
    ),
    _release(
        "gaussian_release_x",
        "gaussian",
        _gaussian(SINT),
        gaussian,
        "noisy .gaussian",
        apart(0, 5, MICRO // 8, 10),
    ),
    _release(
        "gaussian_release_vec_x",
        "gaussian",
        _gaussian(SVEC_L2),
        gaussian_vector,
        "noisyVec .gaussian",
        apart([0, 0], [3, -4], MICRO // 8, 10),
    ),
)
