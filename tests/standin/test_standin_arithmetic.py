"""The stand-in's numbers against Python's.

The kernel evaluates some operations of `Nat` by name and never reads their definitions, so a wrong
definition would let it prove False. Their text is copied under another name, which it must unfold.
"""

import itertools
import math
import operator
import random
import re
from fractions import Fraction
from pathlib import Path

import pytest

STANDIN = Path(__file__).parents[2] / "lean/Standin"
SOURCE = "\n".join(path.read_text("utf-8") for path in sorted(STANDIN.rglob("*.lean")))

ACCELERATED = {
    "add": operator.add,
    "sub": lambda a, b: max(a - b, 0),
    "mul": operator.mul,
    "mod": lambda a, b: a % b if b else a,
    "div": lambda a, b: a // b if b else 0,
    "gcd": math.gcd,
    "beq": operator.eq,
    "ble": operator.le,
}
ACCELERATED_AND_ABSENT = "pow|log2|land|lor|xor|shiftLeft|shiftRight|powMod"


def truncate(a, b):
    return int(Fraction(a, b)) if b else 0


def remainder(a, b):
    return a % abs(b) if b else a


INTEGERS = {
    "a + b": operator.add,
    "a - b": operator.sub,
    "a * b": operator.mul,
    "a.tdiv b": truncate,
    "a.tmod b": lambda a, b: a - b * truncate(a, b),
    "a / b": lambda a, b: (a - remainder(a, b)) // b if b else 0,
    "a % b": remainder,
    "decide (a ≤ b)": operator.le,
    "decide (a < b)": operator.lt,
    "decide (a = b)": operator.eq,
}


def literals(values):
    return "[" + ", ".join(str(value).lower() for value in values) + "]"


def table(kind, expression, function, numbers):
    """The claim that Lean's `expression` in `a` and `b` is `function` on all pairs of `numbers`."""
    grid = f"({literals(numbers)} : List {kind})"
    rows = literals(literals(function(a, b) for b in numbers) for a in numbers)
    computed = f"{grid}.map fun a => {grid}.map fun b => {expression}"
    return f"example : ({computed}) = {rows} := by decide +kernel\n"


def copies():
    """The accelerated definitions as `Copy.add` and so on, less their `extern`."""
    names = "|".join([*ACCELERATED, "euclid"])
    natural = "\n".join((STANDIN / f"Init/{m}.lean").read_text("utf-8") for m in ("Core", "Nat"))
    found = re.findall(rf"\bdef (?:Nat\.)?({names})( .*\n(?:  .*\n)*)", natural)
    assert sorted(name for name, _ in found) == sorted(names.split("|"))
    text = "".join(f"def {name}{body}" for name, body in found)
    return "namespace Copy\n" + re.sub(rf"\bNat\.({names})\b", r"Copy.\1", text) + "end Copy\n"


def claims(names):
    return "".join(table("Nat", f"Copy.{n} a b", ACCELERATED[n], range(10)) for n in names)


def test_accelerated_definitions_agree_with_python(lean):
    result = lean.check_text(copies() + claims(ACCELERATED))
    assert result.ok, result.messages


def test_a_wrong_definition_is_noticed(lean):
    wrong = copies().replace("| _, 0 => 0", "| m, 0 => m")
    [error] = [
        m for m in lean.check_text(wrong + claims(["mul"])).messages if m.severity == "error"
    ]
    assert error.line == wrong.count("\n") + 1


def test_no_other_accelerated_operation_is_defined():
    assert not re.search(rf"\b(def|abbrev|opaque) (Nat\.)?({ACCELERATED_AND_ABSENT})\b", SOURCE)


def test_integers_agree_with_python(lean):
    numbers = [-(10**20), -7, -3, -1, 0, 1, 3, 7, 10**20 + 1]
    result = lean.check_text("".join(table("Int", e, f, numbers) for e, f in INTEGERS.items()))
    assert result.ok, result.messages


def rational(value):
    return f"(ofInt ({value.numerator}) / ofInt {value.denominator} : Q)"


@pytest.fixture
def rational_pairs():
    draw = random.Random(0)
    values = [Fraction(draw.randint(-99, 99), draw.randint(1, 12)) for _ in range(2)]
    return itertools.product([*values, -values[0], Fraction(0)], repeat=2)


def test_rationals_agree_with_python(lean, rational_pairs):
    lines = ["import Forte.Algebra.Rationals", "open Forte"]
    for a, b in rational_pairs:
        x, y = rational(a), rational(b)
        results = {"+": a + b, "-": a - b, "*": a * b, "/": a / b if b else Fraction(0)}
        facts = [f"{x} {sign} {y} = {rational(value)}" for sign, value in results.items()]
        orders = {"≤": a <= b, "<": a < b, "=": a == b}
        facts += [f"{'' if holds else '¬'}{x} {sign} {y}" for sign, holds in orders.items()]
        lines.append(f"example : {' ∧ '.join(facts)} := by decide +kernel")
    result = lean.check_text("\n".join(lines))
    assert result.ok, result.messages
