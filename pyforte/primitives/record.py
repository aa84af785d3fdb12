"""The record that defines a primitive, and shorthands for its signature."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from pyforte.calculus import types
from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Formula, Var
from pyforte.calculus.interpreter import Mechanism, Operation
from pyforte.calculus.metrics import Kind, Value
from pyforte.calculus.rows import Closure
from pyforte.calculus.types import Env, EnvVar, Param, Sensitive, Signature, Type


@frozen
class Theorem:
    """A leaf obligation, proved as `Forte.<id>` in `lean/Forte/Leaves/<module>.lean`.

    It states the two-run claim of each primitive that names it. With `bounds_only` it states just
    that the result's rows lie between its bounds.
    """

    id: str
    module: str
    claim: str
    bounds_only: bool = False


@frozen
class TightPair:
    """The arguments of two runs, whose results are as far apart as the signature allows."""

    left: tuple[Value, ...]
    right: tuple[Value, ...]
    closure: Closure | None = None


@dataclass(frozen=True, kw_only=True)
class Primitive(Operation):
    """A signature, its reference function in both languages, and the theorems that join them."""

    lean: str  # the reference function's name in Lean's namespace `Forte.Ref`
    theorems: tuple[Theorem, ...]
    witness: TightPair
    edges: tuple[tuple[Value, ...], ...] = ()  # samples that only this primitive needs
    stops: bool = False  # whether it may raise `Stopped`; Lean's function then gives an `Option`
    mechanism: Mechanism | None = None  # how it draws; Lean's function then gives a `Released`
    inspects: bool = False  # whether Rust lends by `&` the token that the calculus borrows
    always_tight: bool = False  # whether Lean proves the constant tight for all its parameters

    @property
    def draws(self) -> bool:
        return self.mechanism is not None


def apart(left: Value, right: Value, *public: Value) -> TightPair:
    """Two runs that differ in their first argument alone."""
    return TightPair((left, *public), (right, *public))


def same(*args: Value) -> TightPair:
    return TightPair(args, args)


S, T = EnvVar("s"), EnvVar("t")
LO, HI = Var("lo"), Var("hi")


def secret(kind: Kind, env: Env) -> Sensitive:
    """The sensitive type, between `LO` and `HI` if its kind is bounded."""
    return Sensitive(kind, env, (LO, HI) if kind.bounded else ())


def data(name: str, kind: Kind, env: Env = S) -> Param:
    """A sensitive parameter. Vectors and tables are passed by `&`."""
    return Param(name, secret(kind, env), "&" if kind.vector or kind.table else "value")


def updated(name: str, kind: Kind, after: Env) -> Param:
    return Param(name, secret(kind, S), "&mut", secret(kind, after))


def number(variable: Var) -> Param:
    return Param(variable.name, types.Int(variable))


def vector(name: str, mode: types.Mode = "&") -> Param:
    """A public vector of any length."""
    return Param(name, types.Vec(Var(f"{name}_len")), mode)


def signature(
    *params: Param,
    result: Type = types.UNIT,
    requires: tuple[Formula, ...] = (),
    ensures: tuple[Formula, ...] = (),
) -> Signature:
    """The parameters' variables are given, and the result's other variables are chosen."""
    given = tuple(dict.fromkeys(v for p in params for v in _variables(p.type)))
    chosen = tuple(v for v in dict.fromkeys(_variables(result)) if v not in given)
    return Signature(given, params, result, requires, chosen, ensures)


def _variables(type_: Type) -> Iterator[Var]:
    return (each for each in types.mentioned(type_) if isinstance(each, Var))
