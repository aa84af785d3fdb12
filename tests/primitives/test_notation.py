"""Flux's notation."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pyforte.calculus import types
from pyforte.calculus.index import (
    FALSE,
    TRUE,
    Apply,
    Const,
    Var,
    absolute,
    equal,
    evaluate,
    indicator,
    minimum,
)
from pyforte.calculus.metrics import SINT, SREAL, SVEC_BND
from pyforte.calculus.notation import show_formula, show_index, show_signature, show_type
from pyforte.calculus.types import Param, Signature, sensitive

A, B, C, S = Var("a"), Var("b"), Var("c"), Var("s.a", whole=False)


@pytest.mark.parametrize(
    ("node", "text"),
    [
        (A - B - C, "a - b - c"),
        (A - (B - C), "a - (b - c)"),
        ((A + B) * C, "(a + b) * c"),
        (A * (B // 2), "a * (b / 2)"),
        (S * (B // 2), "s.a * quot(b, 2)"),
        (-(A + B), "-(a + b)"),
        (A % B, "a % b"),
        (minimum(absolute(A), B), "min(abs(a), b)"),
        (2 * indicator(A < B), "2 * (if a < b { 1 } else { 0 })"),
    ],
)
def test_indices(node, text):
    assert show_index(node) == text


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(
    st.recursive(
        st.sampled_from([A, B]) | st.integers(-2, 2).map(Const),
        lambda inner: st.builds(Apply, st.sampled_from(["+", "-", "*", "max"]), inner, inner),
        max_leaves=8,
    )
)
def test_brackets_keep_the_value(node):
    assert eval(show_index(node), {"a": 7, "b": -11}) == evaluate(node, {A: 7, B: -11})


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (A >= 0, "a >= 0"),
        (~(A <= B), "a > b"),
        (~equal(3, A), "a != 3"),
        (((A < B) | (B < C)) & TRUE, "(a < b || b < c) && true"),
        (((A < B) & (B < C)) | FALSE, "a < b && b < c || false"),
        (~((A < B) & (B < C)), "!(a < b && b < c)"),
    ],
)
def test_formulas(formula, text):
    assert show_formula(formula) == text


def test_a_type_has_one_coordinate_for_each_source():
    assert show_type(sensitive(SVEC_BND, 0, 100, 1)) == "SVecBnd[0, 100, 1, 0, 0]"
    assert show_type(sensitive(SREAL, A / B), ("north", "south")) == "SReal[a / b, 0]"
    assert show_type(types.Product((types.Budget(A),))) == "(Budget[a],)"


def test_a_signature_binds_each_variable_once():
    params = (
        Param("x", sensitive(SINT, S), "&mut", sensitive(SINT, A * S)),
        Param("m", types.Int(A)),
        Param("n", types.Int(A)),
    )
    signature = Signature((S, A), params, types.Int(B), (A >= 0,), (B,), (B <= A,))
    assert show_signature("f", signature, ("a",)) == (
        "fn f(x: &strg SInt[@s.a], m: i64[@a], n: i64[a]) -> i64[#b]"
        " requires a >= 0 ensures x: SInt[a * s.a], b <= a"
    )
