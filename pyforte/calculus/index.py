"""Index expressions and formulas: one exact sort for public values and sensitivities."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import reduce
from typing import Literal, TypeAlias

from pyforte.calculus.frozen import frozen
from pyforte.graphs import preorder

Number: TypeAlias = int | Fraction
Operator: TypeAlias = Literal["+", "-", "*", "div", "quot", "max", "less"]
Relation: TypeAlias = Literal["<=", "<", "=="]


class _Node:
    """Provers hash the same trees again and again, so each remembers its hash."""

    _hash = 0


class _Arithmetic(_Node):
    """Python's operators build expressions. `/` is exact, and `//` is Rust's integer division."""

    __slots__ = ()

    def __add__(self, other: IndexLike) -> Index:
        return Apply("+", index(self), index(other))

    def __radd__(self, other: IndexLike) -> Index:
        return index(other) + index(self)

    def __sub__(self, other: IndexLike) -> Index:
        return Apply("-", index(self), index(other))

    def __rsub__(self, other: IndexLike) -> Index:
        return index(other) - index(self)

    def __mul__(self, other: IndexLike) -> Index:
        return Apply("*", index(self), index(other))

    def __rmul__(self, other: IndexLike) -> Index:
        return index(other) * index(self)

    def __truediv__(self, other: IndexLike) -> Index:
        return Apply("div", index(self), index(other))

    def __floordiv__(self, other: IndexLike) -> Index:
        return Apply("quot", index(self), index(other))

    def __mod__(self, other: IndexLike) -> Index:
        return self - index(other) * (self // other)

    def __neg__(self) -> Index:
        return ZERO - index(self)

    def __le__(self, other: IndexLike) -> Formula:
        return Compare("<=", index(self), index(other))

    def __lt__(self, other: IndexLike) -> Formula:
        return Compare("<", index(self), index(other))

    def __ge__(self, other: IndexLike) -> Formula:
        return Compare("<=", index(other), index(self))

    def __gt__(self, other: IndexLike) -> Formula:
        return Compare("<", index(other), index(self))


@frozen
class Var(_Arithmetic):
    """A variable: an integer if `whole`, else a rational. `serial` tells equal names apart."""

    name: str
    whole: bool = True
    serial: int = 0


@frozen
class Const(_Arithmetic):
    value: int


@frozen
class Apply(_Arithmetic):
    """`div` is exact, `quot` rounds towards zero, and `less` is 1 if `left < right`, else 0."""

    operator: Operator
    left: Index
    right: Index


Index: TypeAlias = Var | Const | Apply
IndexLike: TypeAlias = _Arithmetic | int | Fraction
ZERO, ONE = Const(0), Const(1)


class _Logic(_Node):
    """`&`, `|` and `~` build formulas."""

    __slots__ = ()

    def __and__(self, other: Formula) -> Formula:
        assert isinstance(self, Formula)
        return And(self, other)

    def __or__(self, other: Formula) -> Formula:
        assert isinstance(self, Formula)
        return Or(self, other)

    def __invert__(self) -> Formula:
        assert isinstance(self, Formula)
        return Not(self)

    def __bool__(self) -> bool:
        # `0 <= k <= eps` would otherwise drop its first half in silence.
        raise TypeError("a formula has no truth value: join formulas with &, | and ~")


@frozen
class Truth(_Logic):
    """The formula that always holds."""


@frozen
class Compare(_Logic):
    relation: Relation
    left: Index
    right: Index


@frozen
class Whole(_Logic):
    """The number is an integer."""

    value: Index


@frozen
class Not(_Logic):
    body: Formula


@frozen
class And(_Logic):
    left: Formula
    right: Formula


@frozen
class Or(_Logic):
    left: Formula
    right: Formula


Formula: TypeAlias = Truth | Compare | Whole | Not | And | Or
TRUE: Formula = Truth()
FALSE: Formula = Not(TRUE)


def index(value: IndexLike) -> Index:
    if isinstance(value, Index):
        return value
    if isinstance(value, int):
        return Const(int(value))
    if isinstance(value, Fraction):
        top = Const(value.numerator)
        return top if value.denominator == 1 else top / value.denominator
    raise TypeError(f"an index is an integer, a Fraction or an expression, not {value!r}")


def equal(left: IndexLike, right: IndexLike) -> Formula:
    return Compare("==", index(left), index(right))


def maximum(left: IndexLike, right: IndexLike) -> Index:
    return Apply("max", index(left), index(right))


def minimum(left: IndexLike, right: IndexLike) -> Index:
    return -maximum(-index(left), -index(right))


def absolute(value: IndexLike) -> Index:
    return maximum(value, -index(value))


def all_of(formulas: Iterable[Formula]) -> Formula:
    parts = list(formulas)
    return reduce(And, parts) if parts else TRUE


def iff(p: Formula, q: Formula) -> Formula:
    return (~p | q) & (~q | p)


def indicator(formula: Formula) -> Index:
    """1 where the formula holds, and 0 elsewhere."""
    match formula:
        case Truth():
            return ONE
        case Compare("<", left, right):
            return Apply("less", left, right)
        case Compare("<=", left, right):
            return 1 - Apply("less", right, left)
        case Compare(_, left, right):
            return 1 - Apply("less", left, right) - Apply("less", right, left)
        case Whole(value):
            return indicator(equal(value // 1, value))
        case Not(body):
            return 1 - indicator(body)
        case And(p, q):
            return indicator(p) * indicator(q)
        case Or(p, q):
            return maximum(indicator(p), indicator(q))


def flag(formula: Formula) -> Var | None:
    """The variable of `0 < variable`, which is how a scheme names a truth value."""
    match formula:
        case Compare("<", Const(0), Var() as variable):
            return variable
    return None


def truncate(left: int, right: int) -> int:
    """Rust's integer division. As in Lean, it is 0 for a zero divisor."""
    size = abs(left) // abs(right) if right else 0
    return size if (left < 0) == (right < 0) else -size


def operate(operator: Operator, left: Number, right: Number) -> Number:
    """As in Lean's rationals, a division by zero is 0."""
    match operator:
        case "+":
            return left + right
        case "-":
            return left - right
        case "*":
            return left * right
        case "div":
            return Fraction(left, right) if right else 0
        case "quot":
            defined = left.denominator == right.denominator == 1
            return truncate(int(left), int(right)) if defined else 0
        case "max":
            return max(left, right)
        case "less":
            return int(left < right)


def evaluate(expression: Index, valuation: Mapping[Var, Number]) -> Number:
    match expression:
        case Var():
            return valuation[expression]
        case Const(value):
            return value
        case Apply(operator, left, right):
            return operate(operator, evaluate(left, valuation), evaluate(right, valuation))


def holds(formula: Formula, valuation: Mapping[Var, Number]) -> bool:
    match formula:
        case Truth():
            return True
        case Compare(relation, left, right):
            a, b = evaluate(left, valuation), evaluate(right, valuation)
            return a <= b if relation == "<=" else a < b if relation == "<" else a == b
        case Whole(value):
            return evaluate(value, valuation).denominator == 1
        case Not(body):
            return not holds(body, valuation)
        case And(p, q):
            return holds(p, valuation) and holds(q, valuation)
        case Or(p, q):
            return holds(p, valuation) or holds(q, valuation)


def substitute(expression: Index, values: Mapping[Var, Index]) -> Index:
    match expression:
        case Var():
            return values.get(expression, expression)
        case Const():
            return expression
        case Apply(operator, left, right):
            return Apply(operator, substitute(left, values), substitute(right, values))


def substitute_formula(formula: Formula, values: Mapping[Var, Index]) -> Formula:
    match formula:
        case Truth():
            return formula
        case Compare(relation, left, right):
            return Compare(relation, substitute(left, values), substitute(right, values))
        case Whole(value):
            return Whole(substitute(value, values))
        case Not(body):
            return Not(substitute_formula(body, values))
        case And(p, q) | Or(p, q):
            return type(formula)(substitute_formula(p, values), substitute_formula(q, values))


def operands(node: Index | Formula) -> tuple[Index | Formula, ...]:
    if isinstance(node, (Apply, Compare, And, Or)):
        return node.left, node.right
    return (
        (node.body,) if isinstance(node, Not) else (node.value,) if isinstance(node, Whole) else ()
    )


def applications(node: Index | Formula) -> Iterator[Apply]:
    return (part for part in preorder(node, operands) if isinstance(part, Apply))


def variables(node: Index | Formula) -> Iterator[Var]:
    """Each occurrence of a variable, left to right."""
    if isinstance(node, Var):
        yield node
    else:
        for part in operands(node):
            yield from variables(part)


def conjuncts(formula: Formula) -> Iterator[Formula]:
    if isinstance(formula, And):
        yield from conjuncts(formula.left)
        yield from conjuncts(formula.right)
    elif not isinstance(formula, Truth):
        yield formula
