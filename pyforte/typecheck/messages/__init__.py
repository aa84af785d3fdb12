"""The wording of every diagnostic of the checker. Here is what all of them share."""

from __future__ import annotations

from collections.abc import Sequence

from pyforte.calculus import types
from pyforte.calculus.metrics import Kind
from pyforte.calculus.notation import show_tuple
from pyforte.calculus.spans import Span
from pyforte.calculus.types import Moved, Param, Sensitive, Type
from pyforte.diagnostics import Label
from pyforte.primitives import PRIMITIVES

OPERAND = "an operand"


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def rust_name(type_: Type) -> str:
    """The type as Rust writes it, with no indices."""
    match type_:
        case Sensitive(kind):
            return kind.name
        case types.Product(items):
            return show_tuple(map(rust_name, items))
    names = {types.Int: "i64", types.Bool: "bool", types.Vec: "Vec<i64>"}
    return "_" if isinstance(type_, Moved) else names.get(type(type_), type(type_).__name__)


def on_line(span: Span | None) -> str:
    return f" on line {span.line}" if span else ""


def argument_role(callee: str, param: Param) -> str:
    if callee.startswith(("i64::", "bool::")):
        return OPERAND
    if param.name.startswith("%"):
        return f"an unnamed argument of `{callee}`"
    return f"the argument `{param.name}` of `{callee}`"


def end_role(name: str | None, path: Sequence[int]) -> str:
    whole = "the result" if name is None else f"`{name}` at the end"
    return f"field `{'.'.join(map(str, path))}` of {whole}" if path else whole


def label(span: Span | None, text: str) -> tuple[Label, ...]:
    return (Label(span, text),) if span else ()


def how_to_release(kind: Kind, source: str = "*", like: str = "") -> str:
    """Only what works for this kind of value. A release whose name starts `like` comes first."""
    for name in sorted(PRIMITIVES, key=lambda name: not name.startswith(like)):
        first = PRIMITIVES[name].signature.params[0].type if PRIMITIVES[name].draws else None
        if isinstance(first, Sensitive) and first.kind == kind:
            return f"release it with noise, as by `{name.removesuffix('x')}{source}` and a budget"
    if kind.vector or kind.table:
        return "aggregate it, as by a count or a clamped sum, and release that with noise"
    return "a fraction has no release: release the sum with noise, and then divide"
