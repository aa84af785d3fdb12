"""Amounts, indices, formulas, types and signatures as text, in Flux's notation."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal

from pyforte.calculus import types
from pyforte.calculus.index import (
    ZERO,
    And,
    Apply,
    Compare,
    Const,
    Formula,
    Index,
    Not,
    Number,
    Or,
    Truth,
    Var,
    Whole,
    all_of,
)
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.types import Env, Param, Signature, Type

SOURCES = ("a", "b", "c")

# How tightly each form binds. `_SECOND` is the right operand of a product.
_OR, _AND, _COMPARE, _SUM, _PRODUCT, _SECOND = range(6)
_NEGATED = {"<=": ">", "<": ">=", "==": "!="}
_MIRRORED = {"<=": ">=", "<": ">", ">=": "<=", ">": "<", "==": "==", "!=": "!="}


def show_amount(amount: Number) -> str:
    """An ε or a ρ as a decimal, rounded up to millionths."""
    whole, part = divmod(abs(millionths := math.ceil(amount * MICRO)), MICRO)
    return f"{'-' * (millionths < 0)}{Decimal(whole)}.{part:06}".rstrip("0").rstrip(".")


def show_tuple(items: Iterable[str]) -> str:
    texts = list(items)
    return f"({', '.join(texts)}{',' * (len(texts) == 1)})"


def name_at(primitive: str, source: str) -> str:
    """The name as Rust has it: `laplace_release_a`, not `laplace_release_x`."""
    return primitive[:-1] + source if primitive.endswith("_x") else primitive


def as_written(node: Apply) -> tuple[str, Index, Index]:
    """The operator and its operands, with `min`, `neg`, `%` and `abs` for what they stand for."""
    match node:
        case Apply("-", Const(0), Apply("max", Apply("-", Const(0), a), Apply("-", Const(0), b))):
            return "min", a, b
        case Apply("-", Const(0), a):
            return "neg", a, a
        case Apply("-", a, Apply("*", b, Apply("quot", c, d))) if (a, b) == (c, d):
            return "%", a, b
        case Apply("max", a, Apply("-", Const(0), b)) if a == b:
            return "abs", a, a
    return node.operator, node.left, node.right


def _wrap(text: str, strength: int, context: int) -> str:
    return f"({text})" if strength < context else text


def _fractional(node: Index) -> bool:
    if isinstance(node, Apply):
        return node.operator == "div" or _fractional(node.left) or _fractional(node.right)
    return isinstance(node, Var) and not node.whole


def _index(node: Index, context: int, exact: bool) -> str:
    if not isinstance(node, Apply):
        return node.name if isinstance(node, Var) else str(node.value)
    operator, left, right = as_written(node)
    if operator == "less":
        return _wrap(f"if {show_formula(left < right)} {{ 1 }} else {{ 0 }}", _OR, context)
    if operator == "neg":
        text = _index(left, _SECOND, exact)
        return f"-({text})" if text.startswith("-") else f"-{text}"
    if operator in ("min", "max", "abs") or (operator == "quot" and exact):
        args = [left] if operator == "abs" else [left, right]
        return f"{operator}({', '.join(_index(arg, _SUM, exact) for arg in args)})"
    sign = "/" if operator in ("div", "quot") else operator
    strength = _SUM if sign in "+-" else _PRODUCT
    text = f"{_index(left, strength, exact)} {sign} {_index(right, strength + 1, exact)}"
    return _wrap(text, strength, context)


def show_index(node: Index, *, exact: bool = False) -> str:
    """Where `/` is exact, as in a sensitivity, Rust's integer division is written `quot(a, b)`."""
    return _index(node, _OR, exact or _fractional(node))


def _formula(formula: Formula, context: int) -> str:
    def compare(left: Index, sign: str, right: Index) -> str:
        if isinstance(left, Const) and not isinstance(right, Const):
            left, sign, right = right, _MIRRORED[sign], left
        exact = _fractional(left) or _fractional(right)
        text = f"{_index(left, _SUM, exact)} {sign} {_index(right, _SUM, exact)}"
        return _wrap(text, _COMPARE, context)

    match formula:
        case Truth():
            return "true"
        case Not(Truth()):
            return "false"
        case Compare(relation, left, right):
            return compare(left, relation, right)
        case Not(Compare(relation, left, right)):
            return compare(left, _NEGATED[relation], right)
        case Whole(value):
            return f"is_int({show_index(value)})"
        case Not(body):
            return f"!{_formula(body, _SUM)}"
        case And(p, q):
            return _wrap(f"{_formula(p, _AND)} && {_formula(q, _AND)}", _AND, context)
        case Or(p, q):
            return _wrap(f"{_formula(p, _OR)} || {_formula(q, _OR)}", _OR, context)


def show_formula(formula: Formula) -> str:
    return _formula(formula, _OR)


class _Types:
    """Prints types in turn, with `mark` where one of `unbound` first stands alone."""

    def __init__(self, sources: Sequence[str], unbound: Sequence[Var | types.EnvVar] = ()) -> None:
        self.sources = sources
        self.unbound = set(unbound)
        self.mark = "@"

    def binder(self, node: Index | types.EnvVar) -> str:
        if node not in self.unbound:
            return ""
        self.unbound -= {node}
        return self.mark

    def index(self, node: Index, exact: bool = False) -> str:
        return self.binder(node) + show_index(node, exact=exact)

    def env(self, env: Env, context: int = _SUM) -> str:
        match env:
            case tuple():
                padded = (*env, *[ZERO] * (len(self.sources) - len(env)))
                return ", ".join(self.index(c, exact=True) for c in padded) or "0"
            case types.EnvVar(name):
                return self.binder(env) + name
            case types.OwnSource():
                return "unit(x)"
            case types.EnvSum(left, right):
                return _wrap(f"{self.env(left)} + {self.env(right, _PRODUCT)}", _SUM, context)
            case types.EnvMax(left, right):
                return f"max({self.env(left)}, {self.env(right)})"
            case types.EnvScale(factor, inner):
                scale = self.binder(factor) + _index(factor, _PRODUCT, exact=True)
                return _wrap(f"{scale} * {self.env(inner, _SECOND)}", _PRODUCT, context)

    def type(self, type_: Type) -> str:
        match type_:
            case types.Int(value):
                return f"i64[{self.index(value)}]"
            case types.Vec(length):
                return f"Vec<i64>[{self.index(length)}]"
            case types.Token(value) | types.Transformation(value):
                return f"{type(type_).__name__}[{self.index(value)}]"
            case types.Bool(Compare("<", Const(0), Var() as flag)) if flag in self.unbound:
                return f"bool[{self.index(flag)} > 0]"
            case types.Bool(formula):
                return f"bool[{show_formula(formula)}]"
            case types.Sensitive(kind, env, bounds):
                return f"{kind.name}[{', '.join([*map(self.index, bounds), self.env(env)])}]"
            case types.Product(items):
                return show_tuple(map(self.type, items))
            case types.Moved():
                return "moved"

    def param(self, param: Param) -> str:
        borrow = {"value": "", "&": "&", "&mut": "&mut "}[param.mode]
        return (
            f"{param.name}: {borrow if param.ensures is None else '&strg '}{self.type(param.type)}"
        )


def show_type(type_: Type, sources: Sequence[str] = SOURCES) -> str:
    """Such as `SVecBnd[0, 100, 1, 0, 0]`, with one coordinate for each source."""
    return _Types(sources).type(type_)


def show_signature(name: str, signature: Signature, sources: Sequence[str] = SOURCES) -> str:
    """Such as `fn scale(x: SInt[@s], c: i64[@c]) -> SInt[c * s] requires c >= 0`.

    `@` binds a variable that the caller gives, and `#` one that the callee chooses.
    """
    printer = _Types(sources, (*signature.given, *types.env_variables(signature)))
    text = f"fn {name}({', '.join(map(printer.param, signature.params))})"
    printer.unbound, printer.mark = set(signature.chosen), "#"
    if signature.result != types.UNIT:
        text += f" -> {printer.type(signature.result)}"
    if signature.requires:
        text += f" requires {show_formula(all_of(signature.requires))}"
    after = [f"{p.name}: {printer.type(p.out)}" for p in signature.params if p.ensures is not None]
    after += map(show_formula, signature.ensures)
    return f"{text} ensures {', '.join(after)}" if after else text
