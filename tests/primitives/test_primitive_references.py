"""The reference functions against independent oracles."""

import statistics
from fractions import Fraction

import numpy as np
import opendp.prelude as dp
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pyforte.calculus.interpreter import Stopped
from pyforte.primitives import PRIMITIVES

QUICK = settings(max_examples=60, derandomize=True, deadline=None, database=None)
SMALL = st.integers(-12, 12)
ROWS = st.lists(SMALL, max_size=12)


def call(name, *args):
    return PRIMITIVES[name].reference(*args)


def array(rows):
    return np.array(rows, dtype=np.int64)


@QUICK
@given(ROWS, SMALL, st.integers(0, 12))
def test_clamp_and_filter(rows, lo, width):
    hi, data = lo + width, array(rows)
    assert call("SVec::clamp", rows, lo, hi) == np.clip(data, lo, hi).tolist()
    assert [call("SInt::clamp", row, lo, hi) for row in rows] == np.clip(data, lo, hi).tolist()
    assert call("SBag::filter_range", rows, lo, hi) == data[(lo <= data) & (data <= hi)].tolist()


@QUICK
@given(ROWS, ROWS)
def test_edges_and_candidates_need_not_be_sorted_or_distinct(rows, marks):
    at_most = array(rows)[:, None] <= array(marks)
    at_least = array(rows)[:, None] >= array(marks)
    assert call("SVec::prefix_counts", rows, marks) == at_most.sum(axis=0).tolist()
    assert call("SVec::bucketize", rows, marks) == at_least.sum(axis=1).tolist()


@QUICK
@given(ROWS, st.integers(0, 9))
def test_histogram_drops_rows_outside_its_bins(rows, bins):
    assert call("SVec::histogram", rows, bins) == [rows.count(n) for n in range(bins)]


@QUICK
@given(st.lists(SMALL, min_size=1, max_size=12), st.integers(1, 14))
def test_sums(rows, k):
    data = array(rows)
    assert call("SVecL1::prefix_sums", rows) == data.cumsum().tolist()
    assert call("SVecL1::chunk_sums", rows, k) == list(
        np.add.reduceat(data, range(0, len(rows), k))
    )
    assert call("SVecBnd::sum_squares", rows) == data @ data
    variance = statistics.pvariance(map(Fraction, rows))
    assert call("SVecBnd::sum_squared_deviations", rows, len(rows)) == len(rows) * variance


@QUICK
@given(
    st.lists(SMALL, min_size=1, max_size=12),
    st.sets(SMALL, min_size=1, max_size=5).map(sorted),
    st.integers(0, 8).map(lambda n: Fraction(n, 8)),
    st.booleans(),
)
def test_quantile_scores_are_opendps(rows, candidates, alpha, sized):
    dp.enable_features("contrib")
    domain = dp.vector_domain(dp.atom_domain(T="i64"), size=len(rows) if sized else None)
    theirs = dp.t.make_quantile_score_candidates(
        domain, dp.symmetric_distance(), candidates, float(alpha)
    )
    name = "SVec::quantile_scores" if sized else "SBag::quantile_scores"
    assert call(name, rows, candidates, alpha.numerator, alpha.denominator) == theirs(rows)


@QUICK
@given(st.integers(-999, 999), SMALL.filter(bool))
def test_division_rounds_towards_zero(a, b):
    assert call("i64::div", a, b) == int(Fraction(a, b))
    assert call("i64::rem", a, b) == np.fmod(a, b)
    assert call("SInt::div", a, b) * b == a


def test_arithmetic_never_wraps():
    largest = 2**63 - 1
    assert call("SVecBnd::sum", [largest, largest]) == 2 * largest
    assert call("SVecBnd::sum_squares", [largest]) == largest**2


@pytest.mark.parametrize(
    ("name", "args", "message"),
    [
        ("i64::div", (1, 0), "division by zero"),
        ("i64::rem", (1, 0), "division by zero"),
        ("Vec::get", ([7], -1), "index -1 is out of range for a vector of length 1"),
        ("Vec::set", ([7], 1, 0), "index 1 is out of range"),
        ("SVecL1::add_at", ([], 0, 5), "index 0 is out of range"),
        ("SVecL1::zeros", (-1,), "cannot have -1 entries"),
        ("SVec::histogram", ([1], 2**62), "does not fit in memory"),
        ("Vec::repeat", (0, 10**30), "does not fit in memory"),
        ("SVecBnd::sum_squared_deviations", ([4, 5], 3), "has 2 rows, not 3"),
    ],
)
def test_a_stop_names_its_cause(name, args, message):
    with pytest.raises(Stopped, match=message):
        call(name, *args)
