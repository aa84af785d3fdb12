"""Types and signatures as terms of `lean/Forte/Spec/Library/Scheme.lean`. It is trusted."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from pyforte.calculus import types
from pyforte.calculus.index import Formula, Var, Whole
from pyforte.calculus.rows import Closure
from pyforte.calculus.types import Env, EnvVar, Signature, Type
from pyforte.export.lean.index_text import (
    Shorthand,
    argument,
    formula_term,
    index_term,
    indices_term,
    list_term,
    nat_term,
)
from pyforte.export.lean.row_text import closure_term

SOURCE = "source"
"""The Lean variable that holds the number of a primitive's own source."""

SHAPES: Mapping[type[types.Indexed], str] = {
    types.Int: "int",
    types.Vec: "ints",
    types.Budget: "budget",
    types.RhoBudget: "rhoBudget",
    types.Transformation: "transformation",
}


def _env(env: Env, numbers: Mapping[Var, int], envs: Sequence[EnvVar]) -> str:
    match env:
        case tuple():
            return f"(EnvIx.coords {indices_term(env, numbers)})"
        case EnvVar():
            return f"(EnvIx.var {nat_term(envs.index(env))})"
        case types.OwnSource():
            return f"(EnvIx.source {SOURCE})"
        case types.EnvSum(left, right):
            return f"(EnvIx.add {_env(left, numbers, envs)} {_env(right, numbers, envs)})"
        case types.EnvMax(left, right):
            return f"(EnvIx.max {_env(left, numbers, envs)} {_env(right, numbers, envs)})"
        case types.EnvScale(factor, inner):
            return f"(EnvIx.scale {index_term(factor, numbers)} {_env(inner, numbers, envs)})"


def shape_text(type_: Type, numbers: Mapping[Var, int], envs: Sequence[EnvVar] = ()) -> str:
    """A term of type `Shape`, fit to be an argument."""
    match type_:
        case types.Int() | types.Vec() | types.Token() | types.Transformation():
            return f"(Shape.{SHAPES[type(type_)]} {index_term(type_.value, numbers)})"
        case types.Bool(formula):
            return f"(Shape.bool {formula_term(formula, numbers)})"
        case types.Sensitive(kind, env, bounds):
            limits = indices_term(bounds, numbers)
            return f"(Shape.sens Kind.{kind.lean} {limits} {_env(env, numbers, envs)})"
        case types.Product(items):
            text = "Shape.unit"
            for item in reversed(items):
                text = f"(Shape.pair {shape_text(item, numbers, envs)} {text})"
            return text
        case types.Moved():
            return "Shape.moved"


def variable_numbers(signature: Signature) -> dict[Var, int]:
    return {v: n for n, v in enumerate((*signature.given, *signature.chosen))}


def facts_text(
    bound: Iterable[Var], formulas: Iterable[Formula], numbers: Mapping[Var, int]
) -> str:
    """A `List Formula`: which of the variables are whole, and then the formulas."""
    every = (*(Whole(v) for v in bound if v.whole), *formulas)
    return list_term(formula_term(formula, numbers) for formula in every)


def scheme_text(
    signature: Signature,
    *,
    whole_given: bool = True,
    separator: str = " ",
    used: dict[str, str] | None = None,
) -> str:
    """A term of type `Scheme`, whose variables are the given ones and then the chosen ones.

    `requires` and `ensures` each start by saying which of their variables are whole. A primitive
    holds without that demand on its callers, and `whole_given=False` leaves it out. With `used`
    it is written in shorthand.
    """
    numbers = variable_numbers(signature)
    numbers = numbers if used is None else Shorthand(numbers, used)
    envs = types.env_variables(signature)

    def shapes(parts: Iterable[Type]) -> str:
        return list_term(shape_text(part, numbers, envs) for part in parts)

    fields = (
        f"Scheme.mk {nat_term(len(signature.given))}",
        facts_text(signature.given if whole_given else (), signature.requires, numbers),
        shapes(param.type for param in signature.borrowed),
        shapes(param.type for param in signature.by_value),
        nat_term(len(signature.chosen)),
        shapes(param.out for param in signature.borrowed),
        shape_text(signature.result, numbers, envs),
        facts_text(signature.chosen, signature.ensures, numbers),
    )
    return f"({separator.join(fields)})"


def constructor(name: str) -> str:
    """The name of a primitive in Lean's `Prim`: `SInt::add` is `SInt_add`."""
    return name.replace("::", "_")


def prim_text(name: str, source: int | None = None, closure: Closure | None = None) -> str:
    """A term of type `Prim`, fit to be an argument."""
    words = [f"Prim.{constructor(name)}"]
    if source is not None:
        words.append(nat_term(source))
    if closure is not None:
        words.append(closure_term(closure))
    return argument(" ".join(words))
