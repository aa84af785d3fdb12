"""Values and outcomes as Lean text, with `Q` for the field. Statements are printed here."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction

from pyforte.calculus.interpreter import Draw, Stopped, Stuck
from pyforte.calculus.metrics import Value
from pyforte.calculus.types import Signature
from pyforte.export.lean.index_text import list_term

_SORTS = {bool: "bool", int: "int", Fraction: "real", list: "ints"}
_MECHANISMS = {"above_threshold": "aboveThreshold"}


def plain(value: Value) -> str:
    """A `Bool`, an `Int`, a `Q`, a `List Int` or a `Table`, fit to be an argument."""
    match value:
        case bool():
            return str(value).lower()
        case list():
            return list_term(map(_integer, value))
        case Fraction(denominator=1):
            return f"(ofInt {plain(value.numerator)})"
        case Fraction():
            return f"(ofInt {plain(value.numerator)} / ofInt {value.denominator})"
        case int():
            return str(value) if value >= 0 else f"({_integer(value)})"
        case tuple():
            return list_term(map(plain, value))


def _integer(value: int) -> str:
    """Lean takes several times as long to elaborate a minus sign."""
    return str(value) if value >= 0 else f"Int.neg {-value}"


def val_text(value: Value) -> str:
    """A `Val Q`."""
    if isinstance(value, tuple):
        return f".pair ({val_text(value[0])}) ({val_text(value[1:])})" if value else ".unit"
    return f".{_SORTS[type(value)]} {plain(value)}"


def values_text(values: Iterable[Value]) -> str:
    """A `List (Val Q)`."""
    return list_term(map(val_text, values))


def arguments_text(signature: Signature, args: Iterable[Value]) -> tuple[str, str]:
    """A call's `&mut` arguments and its others, each a `List (Val Q)`."""
    passed = list(zip(signature.params, args, strict=True))
    borrowed = values_text(arg for param, arg in passed if param.mode == "&mut")
    return borrowed, values_text(arg for param, arg in passed if param.mode != "&mut")


def draws_text(draws: Iterable[Draw]) -> str:
    """A `List Draw`."""
    return list_term(
        f"Draw.mk .{_MECHANISMS.get(d.mechanism, d.mechanism)} {plain(list(d.centres))}"
        f" {plain(d.scale)} {plain(d.output)}"
        for d in draws
    )


def returned_text(outs: Iterable[Value], result: Value, draws: Iterable[Draw]) -> str:
    """The `Result (Outcome Q)` of a call that returns."""
    return f".returns ⟨{values_text(outs)}, {val_text(result)}, {draws_text(draws)}⟩"


def stopped_text(stop: Stopped) -> str:
    """The `Result (Outcome Q)` of a call that stops or is stuck. It must not lack fuel."""
    return ".stuck" if isinstance(stop, Stuck) else f".halts .stop {draws_text(stop.draws)}"
