"""`SInt` and `SReal`: one number, under the absolute distance."""

from __future__ import annotations

import operator
from collections.abc import Callable
from fractions import Fraction

from pyforte.calculus.index import ONE, Number, Var, absolute
from pyforte.calculus.metrics import SINT, SREAL, Kind
from pyforte.calculus.types import EnvMax, EnvScale, EnvSum
from pyforte.primitives import families, reference
from pyforte.primitives.record import (
    HI,
    LO,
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
)

C, N = Var("c"), Var("n")

CONSTANT = Theorem("constant_sensitivity", "Definitional", "A public constant does not move.")
ADD = Theorem("add_sensitivity", "Scalars", "A sum moves by at most the sum of the movements.")
SUB = Theorem(
    "sub_sensitivity", "Scalars", "A difference moves by at most the sum of the movements."
)
SCALE = Theorem("scale_sensitivity", "Scalars", "A public factor c ≥ 0 scales the movement by c.")
MUL = Theorem("mul_sensitivity", "Scalars", "A public factor c scales the movement by |c|.")
NEG = Theorem("neg_sensitivity", "Scalars", "Negation keeps the movement.")
EXTREMUM = Theorem(
    "extremum_sensitivity",
    "Scalars",
    "A minimum or a maximum moves by the larger of two movements.",
)
CLAMP = Theorem("clamp_lipschitz", "Scalars", "Clamping a number does not increase its movement.")
DIV = Theorem(
    "div_sensitivity", "Scalars", "Exact division by a public n > 0 divides the movement by n."
)


def _arithmetic(kind: Kind, of: Callable[[Number], Number]) -> tuple[Primitive, ...]:
    """`of` makes a value of the kind from a number."""
    x, y = data("x", kind), data("y", kind, T)
    near, far = of(3), of(5)
    real = kind == SREAL
    return (
        Primitive(
            name=f"{kind.name}::constant",
            signature=signature(number(C), result=secret(kind, ())),
            reference=of,
            lean="toReal" if real else "same",
            theorems=(CONSTANT,),
            witness=same(7),
        ),
        Primitive(
            name=f"{kind.name}::add",
            signature=signature(x, y, result=secret(kind, EnvSum(S, T))),
            reference=operator.add,
            lean="add",
            theorems=(ADD,),
            witness=TightPair((near, of(0)), (far, of(1))),
        ),
        Primitive(
            name=f"{kind.name}::add_assign",
            signature=signature(updated("x", kind, EnvSum(S, T)), y),
            reference=lambda x, y: (x + y, ()),
            lean="add",
            theorems=(ADD,),
            witness=TightPair((near, of(0)), (far, of(1))),
        ),
        Primitive(
            name=f"{kind.name}::sub",
            signature=signature(x, y, result=secret(kind, EnvSum(S, T))),
            reference=operator.sub,
            lean="sub",
            theorems=(SUB,),
            witness=TightPair((near, of(1)), (far, of(0))),
        ),
        Primitive(
            name=f"{kind.name}::scale",
            signature=signature(
                x, number(C), requires=(C >= 0,), result=secret(kind, EnvScale(C, S))
            ),
            reference=operator.mul,
            lean="scale",
            theorems=(SCALE,),
            witness=apart(near, far, 4),
            always_tight=True,
        ),
        Primitive(
            name=f"{kind.name}::mul",
            signature=signature(x, number(C), result=secret(kind, EnvScale(absolute(C), S))),
            reference=operator.mul,
            lean="scale",
            theorems=(MUL,),
            witness=apart(near, far, -4),
        ),
        Primitive(
            name=f"{kind.name}::neg",
            signature=signature(x, result=secret(kind, S)),
            reference=operator.neg,
            lean="opposite",
            theorems=(NEG,),
            witness=apart(near, far),
        ),
        Primitive(
            name=f"{kind.name}::clamp",
            signature=signature(
                x, number(LO), number(HI), requires=(LO <= HI,), result=secret(kind, S)
            ),
            reference=lambda x, lo, hi: of(reference.clamp(x, lo, hi)),
            lean="clamp",
            theorems=(CLAMP,),
            witness=apart(near, far, 0, 10),
        ),
        families.dup(kind, near, far),
        Primitive(
            name=f"{kind.name}::div",
            signature=signature(
                x, number(N), requires=(N > 0,), result=secret(SREAL, EnvScale(ONE / N, S))
            ),
            reference=reference.divide,
            stops=True,
            lean="divideReal" if real else "divide",
            theorems=(DIV,),
            witness=apart(near, far, 3),
        ),
    )


def _extremum(pick: Callable[[int, int], int], lean: str, witness: TightPair) -> Primitive:
    return Primitive(
        name=f"SInt::{pick.__name__}",
        signature=signature(data("x", SINT), data("y", SINT, T), result=secret(SINT, EnvMax(S, T))),
        reference=pick,
        lean=lean,
        theorems=(EXTREMUM,),
        witness=witness,
    )


TABLE = (
    families.from_source(SINT),
    *_arithmetic(SINT, int),
    Primitive(
        name="SInt::abs",
        signature=signature(data("x", SINT), result=secret(SINT, S)),
        reference=abs,
        lean="magnitude",
        theorems=(
            Theorem("abs_sensitivity", "Scalars", "A magnitude moves no further than its number."),
        ),
        witness=apart(-3, -5),
    ),
    _extremum(min, "least", TightPair((0, 9), (3, 8))),
    _extremum(max, "greatest", TightPair((0, -9), (3, -8))),
    *_arithmetic(SREAL, Fraction),
)
