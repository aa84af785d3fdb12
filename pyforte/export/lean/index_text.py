"""Indices and formulas as Lean text. Statements are printed here, so this module is trusted."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import accumulate

from pyforte.calculus.index import (
    And,
    Apply,
    Compare,
    Const,
    Formula,
    Index,
    Not,
    Or,
    Truth,
    Var,
    Whole,
    variables,
)

CONSTRUCTORS = {"+": "add", "-": "sub", "*": "mul", "<=": "le", "<": "lt", "==": "eq"}
_RELATIONS = {"<=": "≤", "<": "<", "==": "="}
_FUNCTIONS = {"quot": "quot", "max": "max", "less": "Fn.eval Fn.less"}
# Lean's precedences.
_OR, _AND, _NOT, _RELATION, _SUM, _PRODUCT, _CALL, ARGUMENT = (
    30, 35, 40, 50, 65, 70, 1023, 1024,
)  # fmt: skip


class Shorthand(dict[Var, int]):
    """The numbers of variables, in a file that names its leaves: `x3`, `n7`, `h0`.

    People and Lean both read those faster. `used` collects what the file must define.
    """

    def __init__(self, numbers: Mapping[Var, int], used: dict[str, str]) -> None:
        super().__init__(numbers)
        self.used = used


def leaf(numbers: Mapping[Var, int], name: str, term: str) -> str:
    if not isinstance(numbers, Shorthand):
        return f"({term})"
    numbers.used[name] = term
    return name


def nat_term(value: int) -> str:
    """A raw literal, which needs no instance to elaborate and no unfolding in the kernel."""
    return f"(nat_lit {value})"


def int_term(value: int) -> str:
    if value < 0:
        return f"(Int.negSucc {nat_term(-value - 1)})"
    return f"(Int.ofNat {nat_term(value)})"


def list_term(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"


def indices_term(indices: Iterable[Index], numbers: Mapping[Var, int]) -> str:
    return list_term(index_term(index, numbers) for index in indices)


def argument(text: str) -> str:
    """The term, in brackets unless all its spaces are inside some."""
    depths = accumulate((character in "([⟨") - (character in ")]⟩") for character in text)
    loose = any(c.isspace() and not depth for c, depth in zip(text, depths, strict=True))
    return f"({text})" if loose else text


def index_term(expression: Index, numbers: Mapping[Var, int]) -> str:
    """A term of type `Ix`, fit to be an argument."""
    match expression:
        case Var():
            return leaf(
                numbers, f"x{numbers[expression]}", f"Ix.var {nat_term(numbers[expression])}"
            )
        case Const(value) if 0 <= value < 10**12:
            return leaf(numbers, f"n{value}", f"Ix.lit {int_term(value)}")
        case Const(value):
            return f"(Ix.lit {int_term(value)})"
        case Apply(operator, left, right):
            head = CONSTRUCTORS.get(operator, f"app Fn.{operator}")
            return f"(Ix.{head} {index_term(left, numbers)} {index_term(right, numbers)})"


def formula_term(formula: Formula, numbers: Mapping[Var, int]) -> str:
    """A term of type `Formula`, fit to be an argument."""
    match formula:
        case Truth():
            return "Formula.true"
        case Compare(relation, left, right):
            sides = f"{index_term(left, numbers)} {index_term(right, numbers)}"
            return f"(Formula.{CONSTRUCTORS[relation]} {sides})"
        case Whole(value):
            return f"(Formula.whole {index_term(value, numbers)})"
        case Not(body):
            return f"(Formula.not {formula_term(body, numbers)})"
        case And(p, q):
            return f"(Formula.and {formula_term(p, numbers)} {formula_term(q, numbers)})"
        case Or(p, q):
            return f"(Formula.or {formula_term(p, numbers)} {formula_term(q, numbers)})"


def index_text(expression: Index, names: Mapping[Var, str], above: int = 0) -> str:
    """Lean arithmetic that `Ix.eval` unfolds to, bracketed if it binds less than `above`.

    Each name must be a Lean term of the field's type: an application, or an argument.
    """
    match expression:
        case Var():
            return argument(names[expression]) if above == ARGUMENT else names[expression]
        case Const(value):
            text, level = (str(value), ARGUMENT) if value >= 0 else (f"ofInt ({value})", _CALL)
        case Apply("+" | "-" | "*" | "div" as operator, left, right):
            level = _SUM if operator in ("+", "-") else _PRODUCT
            sign = "/" if operator == "div" else operator
            text = f"{index_text(left, names, level)} {sign} {index_text(right, names, level + 1)}"
        case Apply(operator, left, right):
            operands = (index_text(operand, names, ARGUMENT) for operand in (left, right))
            text, level = " ".join([_FUNCTIONS[operator], *operands]), _CALL
    return text if level >= above else f"({text})"


def formula_text(formula: Formula, names: Mapping[Var, str], above: int = 0) -> str:
    """The proposition that `Formula.Holds` unfolds to, over a field that is called `R`."""
    match formula:
        case Truth():
            return "True"
        case Compare(relation, left, right):
            # With no variable in it, nothing else would tell Lean the numbers' type.
            typed = any(True for _ in variables(formula))
            first = index_text(left, names) if typed else f"({index_text(left, names)} : R)"
            text, level = f"{first} {_RELATIONS[relation]} {index_text(right, names)}", _RELATION
        case Whole(Var() as value):
            text, level = f"Whole {argument(names[value])}", _CALL
        case Whole(value):
            text, level = f"Whole ({index_text(value, names)} : R)", _CALL
        case Not(body):
            text, level = f"¬{formula_text(body, names, _NOT)}", _NOT
        case And(p, q) | Or(p, q):
            sign, level = ("∧", _AND) if isinstance(formula, And) else ("∨", _OR)
            text = f"{formula_text(p, names, level + 1)} {sign} {formula_text(q, names, level)}"
    return text if level >= above else f"({text})"
