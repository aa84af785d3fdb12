"""`run` from Python: what it refuses, and when."""

from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from pyforte.diagnostics import InputError
from pyforte.run import NotAccepted, RunResult, run
from pyforte.run.values import Deferred
from pyforte.surface import read_source

EXAMPLES = Path(__file__).parents[2] / "examples"
UNREAD = Deferred(lambda: pytest.fail("the data was read"))
KERNELS = read_source("""
#[spec(fn(x: SInt[1, 0, 0]) -> SInt[0, 0, 0])]
fn wrong(x: SInt) -> SInt { x }
#[spec(fn(x: SInt[1, 0, 0]) -> SInt[0, 0, 0])]
fn middle(x: SInt) -> SInt { wrong(x) }
#[spec(fn(x: SInt[1, 0, 0]) -> i64)]
fn outer(x: SInt) -> i64 { release_insensitive(middle(x)) }

#[spec(fn(x: SInt[@s], b: Budget[@e], scale: i64{scale > 0}) -> i64
       requires s.b == 0 && s.c == 0 && e.eps * scale >= 1_000_000 * s.a)]
fn generic(x: SInt, b: Budget, scale: i64) -> i64 { laplace_release_a(x, b, scale, 0) }
#[spec(fn(x: SInt[@s], b: Budget[@e]) -> i64
       requires s.a >= 3 && s.b + s.c <= 0 && e.eps >= 1_000_000 * s.a)]
fn at_least_three(x: SInt, b: Budget) -> i64 { laplace_release_a(x, b, 1, 0) }
#[spec(fn(x: SInt[@s], k: i64) -> i64 requires s.a <= k && s.b == 0 && s.c == 0)]
fn capped(x: SInt, k: i64) -> i64 { k }
#[spec(fn(x: SInt[k, 0, 0], k: i64) -> i64)]
fn declared(x: SInt, k: i64) -> i64 { k }

#[spec(fn(b: Budget[500_000]))]
fn half(b: Budget) { b.spend() }
#[spec(fn(b: Budget{e: e.eps >= 100_000}) -> Budget)]
fn tenth(b: Budget) -> Budget { let (used, rest) = b.split(100_000); used.spend(); rest }
fn two(a: Budget, b: Budget) { a.spend(); b.spend() }
fn paired(p: (i64, Budget)) -> i64 { let (n, b) = p; b.spend(); n }

#[spec(fn(v: &SVecBnd[0, 10, 1, 0, 0]) -> SInt[10, 0, 0])]
fn marks(v: &SVecBnd) -> SInt { v.sum() }
#[spec(fn(v: &SVecBnd[@lo, @hi, 1, 0, 0]) -> SInt[hi - lo, 0, 0])]
fn bounded(v: &SVecBnd) -> SInt { v.sum() }
#[spec(fn(v: &Vec<i64>[@n], k: i64[n + 1], flag: bool[n > 1]) -> i64)]
fn tied(v: &Vec<i64>, k: i64, flag: bool) -> i64 { k }
fn grow(v: &mut Vec<i64>, n: &mut i64) { v.push(*n); *n += 1; }
fn at(v: &Vec<i64>, i: usize) -> i64 { v[i] }
fn halve(x: SReal) -> SReal { x.div(2) }

#[trusted]
#[spec(fn(v: &Vec<i64>[@n]) -> (i64{r: r >= 0}, Vec<i64>[n]))]
fn fetch(v: &Vec<i64>) -> (i64, Vec<i64>) { unimplemented!() }
fn fetched(v: &Vec<i64>) -> (i64, i64) { let (a, w) = fetch(v); (a + w[0], v[0]) }
#[trusted]
fn bump(n: &mut i64) { unimplemented!() }
fn bumped() -> i64 { let mut n = 1; bump(&mut n); n }
""")


def refusal(function, arguments=None, kernel=KERNELS, **options):
    with pytest.raises(InputError) as caught:
        run(kernel, function, arguments, **options)
    assert caught.value.__context__ is None
    return str(caught.value)


@pytest.mark.parametrize("form", [list, np.array])
def test_the_census_releases_sums_near_the_truth(form):
    columns = {"ages": form([40, 200] * 500), "incomes": form([-5, 90_000] * 500)}
    outcome = run(EXAMPLES / "census.rs", "census_release", columns, epsilon=2)
    people, years, earnings = outcome.result
    assert (people, outcome.epsilon_spent) == (1000, 2)
    assert abs(years - 165 * 500) < 40 * 125
    assert abs(earnings - 90_000 * 500) < 40 * 200_000


def test_a_rejected_callee_at_any_depth_stops_the_run():
    with pytest.raises(NotAccepted, match="`wrong` is rejected") as caught:
        run(KERNELS, "outer", {"x": UNREAD})
    assert [verdict.function.name for verdict in caught.value.verdicts] == ["wrong"]


def test_a_fault_that_the_reader_finds_stops_the_run():
    module = read_source("fn f(x: i64) -> i64 { x = 1; x }")
    with pytest.raises(NotAccepted):
        run(module, "f", {"x": 0})


@pytest.mark.parametrize("epsilon", [0, 1, "1.999999", "1.99999999999999999999", 1.9999999])
def test_a_small_budget_is_refused_before_data_is_read(epsilon):
    columns = {"ages": UNREAD, "incomes": UNREAD}
    message = refusal("census_release", columns, EXAMPLES / "census.rs", epsilon=epsilon)
    assert message.endswith("is below the contract of `census_release`, which needs 2")


@pytest.mark.parametrize("epsilon", [0.3, "0.3", "3/10", "3E-1", Fraction(3, 10), Decimal("0.3")])
def test_epsilon_is_exact_and_only_what_is_consumed_is_spent(epsilon):
    assert run(KERNELS, "tenth", epsilon=epsilon) == RunResult(200_000, Fraction(1, 10), {})


@pytest.mark.parametrize("epsilon", [-1, "nan", float("inf"), "1/0", "", "1e999999999", True])
def test_epsilon_must_be_a_number(epsilon):
    assert "epsilon must be a number" in refusal("tenth", epsilon=epsilon)


def test_only_epsilon_mints_a_budget_and_only_one():
    assert "mint it with --epsilon" in refusal("tenth")
    assert "only --epsilon can mint" in refusal("tenth", {"b": 10**6}, epsilon=1)
    assert "only --epsilon can mint" in refusal("paired", {"p": (1, 10**6)}, epsilon=1)
    assert "mints just one" in refusal("two", epsilon=1)
    assert run(KERNELS, "paired", {"p.0": 4}, epsilon=1) == RunResult(4, 1, {})


def test_a_budget_of_a_fixed_size_takes_just_that():
    assert run(KERNELS, "half", epsilon=3).epsilon_spent == Fraction(1, 2)
    assert "which needs 0.5" in refusal("half", epsilon=0.4)


def test_an_open_sensitivity_is_one_and_never_shrinks_to_fit():
    assert run(KERNELS, "generic", {"x": 5, "scale": 4}, epsilon=0.25).epsilon_spent == 0.25
    assert "which needs 0.25" in refusal("generic", {"x": UNREAD, "scale": 4}, epsilon=0.2)
    assert "which needs 1" in refusal("generic", {"x": UNREAD, "scale": 1}, epsilon=0)
    assert "which needs 3" in refusal("at_least_three", {"x": UNREAD}, epsilon=2)
    assert run(KERNELS, "at_least_three", {"x": 5}, epsilon=3).epsilon_spent == 3
    assert "with s.a = 1" in refusal("capped", {"x": UNREAD, "k": 0})
    assert "k >= 0" in refusal("declared", {"x": UNREAD, "k": -1})


def test_preconditions_are_checked_before_data_is_read():
    arguments = {"rows": UNREAD, "lo": 5, "hi": 4}
    message = refusal("sized_bounded_sum", arguments, EXAMPLES / "sum_bounded.rs", reveal=True)
    assert "break a precondition of `sized_bounded_sum`" in message
    assert "i >= 0" in refusal("at", {"v": UNREAD, "i": -1})


def test_arguments_must_agree_with_their_indices():
    column = Deferred(lambda: [7, 8])
    assert run(KERNELS, "tied", {"v": column, "k": 3, "flag": True}).result == 3
    assert "k == n.len + 1" in refusal("tied", {"v": column, "k": 2, "flag": True})
    assert "precondition" in refusal("tied", {"v": [7, 8], "k": 3, "flag": False})
    assert "true or false" in refusal("tied", {"v": [7, 8], "k": 3, "flag": 1})


def test_names_must_match():
    assert "no function `nothing`" in refusal("nothing")
    assert "no parameter `j`; it takes `v`, `i`" in refusal("at", {"v": [1], "j": 0})
    assert "needs a value for `i`" in refusal("at", {"v": [1]})


def test_a_sensitive_output_needs_reveal():
    assert "the result of `marks` is still sensitive" in refusal("marks", {"v": UNREAD})
    arguments = {"grown": 1, "kept": 2}
    assert "argument `grown`" in refusal("pour", arguments, EXAMPLES / "borrows.rs")
    outcome = run(EXAMPLES / "borrows.rs", "pour", arguments, reveal=True)
    assert outcome == RunResult((), 0, {"grown": 3, "kept": 2})


def test_public_borrows_come_back_and_the_callers_list_is_untouched():
    rows = [1]
    assert run(KERNELS, "grow", {"v": rows, "n": 5}).outs == {"v": [1, 5], "n": 6}
    assert rows == [1]


@pytest.mark.parametrize("form", [list, np.array])
def test_bounded_data_is_held_to_its_bounds(form):
    assert run(KERNELS, "marks", {"v": form([0, 10])}, reveal=True).result == 10
    for row in (-1, 11):
        message = refusal("marks", {"v": form([3, row])}, reveal=True)
        assert message == "row 2 of `v` is outside its type's bounds, 0 to 10"
    arguments = {"v": form([3, 4]), "lo": 0, "hi": 4}
    assert run(KERNELS, "bounded", arguments, reveal=True).result == 7
    assert "row 2" in refusal("bounded", arguments | {"hi": 3}, reveal=True)
    assert "never taken from the data" in refusal("bounded", {"v": UNREAD}, reveal=True)


def test_rationals_are_exact():
    assert run(KERNELS, "halve", {"x": Fraction(1, 3)}, reveal=True).result == Fraction(1, 6)
    assert "exact fraction" in refusal("halve", {"x": 0.1}, reveal=True)


def test_a_stopped_run_says_where():
    assert "<source>:34:40:" in (message := refusal("at", {"v": [1], "i": 1}))
    assert "the run stopped: index 1 is out of range" in message


def test_externals_supply_data():
    days = {"load_day": lambda day: np.array([day, 500])}
    arguments = {"n": 3, "lo": 0, "hi": 100}
    path = EXAMPLES / "sum_bounded.rs"
    assert run(path, "sum_over_days", arguments, reveal=True, externals=days).result == 303
    assert "needs the external `load_day`" in refusal("sum_over_days", arguments, path)
    assert run(KERNELS, "bumped", externals={"bump": lambda n: (n + 1, None)}).result == 2


def test_an_external_cannot_change_what_it_borrows():
    def fetch(v):
        v[0] = 10
        return 1, v

    assert run(KERNELS, "fetched", {"v": [2]}, externals={"fetch": fetch}).result == (11, 2)


@pytest.mark.parametrize(
    ("fetch", "cause"),
    [
        (lambda v: (-7351, v), ">= 0` does not hold"),
        (lambda v: (1, [7351, 7351]), "`result.1.len() == n.len` does not hold"),
        (lambda v: (7351.5, v), "`result.0` has a fractional part"),
        (lambda v: 7351, "must be a tuple of 2"),
        (lambda v: int("7351 years"), "raised ValueError"),
    ],
)
def test_an_external_is_held_to_its_signature(fetch, cause):
    message = refusal("fetched", {"v": [2]}, externals={"fetch": fetch})
    assert "the external `fetch`" in message and cause in message
    assert "7351" not in message
