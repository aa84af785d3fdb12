"""Types and signatures. `lean/Forte/Spec/Library/Scheme.lean` gives their meaning."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from typing import ClassVar, Literal, TypeAlias, TypeVar

from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import (
    ONE,
    ZERO,
    Formula,
    Index,
    IndexLike,
    Var,
    flag,
    index,
    maximum,
    operands,
    substitute,
    substitute_formula,
)
from pyforte.calculus.metrics import Kind
from pyforte.graphs import preorder

_T = TypeVar("_T")
Coordinates: TypeAlias = tuple[Index, ...]
"""One sensitivity for each source. Missing ones are 0."""


@frozen
class EnvVar:
    """A whole environment. Like the four forms below, it is for primitives' signatures alone."""

    name: str


@frozen
class OwnSource:
    """1 for the source that the call names, as `from_source_a` names `a`, and else 0."""


@frozen
class EnvSum:
    left: Env
    right: Env


@frozen
class EnvScale:
    factor: Index
    env: Env


@frozen
class EnvMax:
    """The larger of the two for each source."""

    left: Env
    right: Env


Env: TypeAlias = Coordinates | EnvVar | OwnSource | EnvSum | EnvScale | EnvMax
Currency: TypeAlias = Literal["eps", "rho"]


@frozen
class Int:
    """The public integer `value`."""

    value: Index


@frozen
class Bool:
    """The public truth value of `formula`."""

    formula: Formula


@frozen
class Vec:
    """A public vector of integers, of length `value`."""

    value: Index


@frozen
class Token:
    """A budget of `value` millionths of its currency. Reading it moves it."""

    value: Index
    currency: ClassVar[Currency]


@frozen
class Budget(Token):
    """A token for `value` millionths of ε."""

    currency = "eps"


@frozen
class RhoBudget(Token):
    """A token for `value` millionths of zCDP's ρ."""

    currency = "rho"


@frozen
class Transformation:
    """A stability map whose constant is `value`."""

    value: Index


@frozen
class Sensitive:
    """A value that moves by at most `env · d` in its kind's metric when the sources move by `d`."""

    kind: Kind
    env: Env
    bounds: tuple[Index, ...] = ()  # `lo` and `hi`, for a bounded kind


@frozen
class Product:
    items: tuple[Type, ...]


@frozen
class Moved:
    """What is left of a local after a move. It says nothing of the value."""


Indexed: TypeAlias = Int | Vec | Token | Transformation
Type: TypeAlias = Indexed | Bool | Sensitive | Product | Moved
UNIT = Product(())

Mode: TypeAlias = Literal["value", "&", "&mut"]


@frozen
class Param:
    """A parameter. A `&mut` one leaves the call at `ensures`, or without that at `type`."""

    name: str
    type: Type
    mode: Mode = "value"
    ensures: Type | None = None

    @property
    def out(self) -> Type:
        return self.type if self.ensures is None else self.ensures


@frozen
class Signature:
    """For all `given` that meet `requires`, there are `chosen` that meet `ensures`.

    A call finds each given variable where it stands alone as an index of a parameter's type. For a
    `Bool` that is `0 < variable`, and in a primitive also `EnvScale(variable, OwnSource())`.
    """

    given: tuple[Var, ...] = ()
    params: tuple[Param, ...] = ()
    result: Type = UNIT
    requires: tuple[Formula, ...] = ()
    chosen: tuple[Var, ...] = ()
    ensures: tuple[Formula, ...] = ()

    @property
    def borrowed(self) -> tuple[Param, ...]:
        return tuple(p for p in self.params if p.mode == "&mut")

    @property
    def by_value(self) -> tuple[Param, ...]:
        """A shared borrow cannot change, so the calculus passes it as a value."""
        return tuple(p for p in self.params if p.mode != "&mut")


def inputs_of(signature: Signature) -> Product:
    return Product(tuple(param.type for param in signature.params))


def outputs_of(signature: Signature) -> Product:
    """The result, and then what each `&mut` parameter is left with."""
    return Product((signature.result, *(param.out for param in signature.borrowed)))


def types_of(signature: Signature) -> Product:
    return Product((inputs_of(signature), outputs_of(signature)))


def returned(signature: Signature) -> Type:
    """The type of what a reference function or an external gives: `&mut` values, then a result."""
    outs = [param.out for param in signature.borrowed]
    return Product((*outs, signature.result)) if outs else signature.result


def sensitive(kind: Kind, *indices: IndexLike) -> Sensitive:
    """The type with its indices in Rust's order: `sensitive(SVEC_BND, lo, hi, 1, 0, 0)`."""
    parts = tuple(map(index, indices))
    split = 2 if kind.bounded else 0
    return Sensitive(kind, parts[split:], parts[:split])


def coordinates(
    env: Env, envs: Mapping[EnvVar, Coordinates] | None = None, source: int | None = None
) -> Coordinates:
    """The environment's coordinates, given those of its variables and the call's source."""
    match env:
        case tuple():
            return env
        case EnvVar() if envs is not None:
            return envs[env]
        case OwnSource() if source is not None:
            return (*[ZERO] * source, ONE)
        case EnvSum(left, right):
            pairs = zip_longest(coordinates(left, envs, source), coordinates(right, envs, source))
            return tuple(b if a is None else a if b is None else a + b for a, b in pairs)
        case EnvMax(left, right):
            sides = coordinates(left, envs, source), coordinates(right, envs, source)
            return tuple(maximum(a, b) for a, b in zip_longest(*sides, fillvalue=ZERO))
        case EnvScale(factor, inner):
            return tuple(factor * c for c in coordinates(inner, envs, source))
    raise ValueError(f"{env} has a meaning only in a call of a primitive")


def leaves(type_: Type) -> Sequence[Type]:
    """The parts of a type that are not tuples, left to right."""
    if isinstance(type_, Product):
        return [leaf for item in type_.items for leaf in leaves(item)]
    return (type_,)


def leaves_like(kind: type[_T], type_: Type) -> list[_T]:
    return [leaf for leaf in leaves(type_) if isinstance(leaf, kind)]


def indices(leaf: Type) -> tuple[Index, ...]:
    """In the order in which they are written. A truth value has none."""
    if isinstance(leaf, Sensitive):
        return (*leaf.bounds, *coordinates(leaf.env))
    return (leaf.value,) if isinstance(leaf, Indexed) else ()


def own_variable(leaf: Type) -> Var | None:
    """The variable that a public value of the type fixes: the value, or its length."""
    if isinstance(leaf, Bool):
        return flag(leaf.formula)
    return leaf.value if isinstance(leaf, Indexed) and isinstance(leaf.value, Var) else None


def map_leaves(type_: Type, change: Callable[[Type], Type]) -> Type:
    if isinstance(type_, Product):
        return Product(tuple(map_leaves(item, change) for item in type_.items))
    return change(type_)


def copyable(type_: Type) -> bool:
    return not any(isinstance(leaf, Token) for leaf in leaves(type_))


def instantiate(
    type_: Type,
    values: Mapping[Var, Index],
    envs: Mapping[EnvVar, Coordinates] | None = None,
    source: int | None = None,
) -> Type:
    """Replace a signature's variables, all at once. Every environment becomes coordinates."""

    def within(env: Env) -> Env:
        match env:
            case tuple():
                return tuple(substitute(c, values) for c in env)
            case EnvSum(left, right) | EnvMax(left, right):
                return type(env)(within(left), within(right))
            case EnvScale(factor, inner):
                return EnvScale(substitute(factor, values), within(inner))
        return env

    def change(leaf: Type) -> Type:
        match leaf:
            case Int() | Vec() | Token() | Transformation():
                return type(leaf)(substitute(leaf.value, values))
            case Bool(formula):
                return Bool(substitute_formula(formula, values))
            case Sensitive(kind, env, bounds):
                limits = tuple(substitute(b, values) for b in bounds)
                return Sensitive(kind, coordinates(within(env), envs, source), limits)
        return leaf

    return map_leaves(type_, change)


def specialise(signature: Signature, values: Mapping[Var, Index]) -> Signature:
    """The signature with these values in place of some of its variables."""
    within = partial(instantiate, values=values)
    return Signature(
        tuple(variable for variable in signature.given if variable not in values),
        tuple(
            replace(p, type=within(p.type), ensures=p.ensures and within(p.ensures))
            for p in signature.params
        ),
        within(signature.result),
        tuple(substitute_formula(fact, values) for fact in signature.requires),
        tuple(variable for variable in signature.chosen if variable not in values),
        tuple(substitute_formula(fact, values) for fact in signature.ensures),
    )


def env_variables(signature: Signature) -> tuple[EnvVar, ...]:
    """A primitive's environment variables, in the order that numbers them in Lean."""
    envs = (leaf.env for leaf in leaves_like(Sensitive, inputs_of(signature)))
    return tuple(dict.fromkeys(env for env in envs if isinstance(env, EnvVar)))


_Logical: TypeAlias = Index | Formula
_Node: TypeAlias = Type | Env | _Logical


def _parts(node: _Node) -> tuple[_Node, ...]:
    if isinstance(node, _Logical):
        return operands(node)
    match node:
        case Sensitive(_, env, bounds):
            return bounds, env
        case Product(parts) | tuple(parts):
            return parts
        case Bool(formula):
            return (formula,)
        case EnvSum(a, b) | EnvMax(a, b) | EnvScale(a, b):
            return a, b
    return (node.value,) if isinstance(node, Indexed) else ()


def mentioned(node: _Node) -> Iterator[Var | EnvVar]:
    """The variables of a type, a formula or an environment."""
    return (part for part in preorder(node, _parts) if isinstance(part, (Var, EnvVar)))
