"""What a run says about its releases, and that nothing else it prints depends on the data."""

import io
import re
import sys
from fractions import Fraction
from itertools import count
from pathlib import Path

import pytest

from pyforte import InputError, run_kernel
from pyforte.calculus.index import evaluate, index
from pyforte.calculus.types import Sensitive, returned
from pyforte.cli import run_output
from pyforte.primitives import PRIMITIVES
from pyforte.run.data import stream
from pyforte.run.ledger import Ledger, Tracked
from pyforte.run.marshalling import spread
from pyforte.surface.parts import Part

EXAMPLES = Path(__file__).parents[2] / "examples"
KERNELS = """\
#[spec(fn(v: &SBag[1, 0, 0], b: Budget{e: e.eps >= 500_000}) -> i64)]
fn total(v: &SBag, b: Budget) -> i64 { laplace_release_a(v.clamp(-3, 10).sum(), b, 20, 0) }

#[spec(fn(x: SInt[0, 1, 0], b: Budget[3_000_000]) -> i64)]
fn growing(x: SInt, b: Budget) -> i64 {
    let mut sum = SInt::constant(0);
    for _ in 0..6 { sum.add_assign(x); }
    let (first, second) = b.split(1_000_000);
    laplace_release_b(sum, first, 6, 0) + laplace_release_b(x, second, 6, 0)
}

#[spec(fn(v: &SBag[1, 0, 0], r: RhoBudget{r.rho >= 125_000}, b: Budget[1_000_000]) -> (i64, i64))]
fn both(v: &SBag, r: RhoBudget, b: Budget) -> (i64, i64) {
    (gaussian_release_a(v.count(), r, 2), laplace_release_a(v.count(), b, 1, 0))
}

#[spec(fn(v: &SBag[1, 0, 0], b: Budget[3_000_000]) -> (usize, usize, usize))]
fn choices(v: &SBag, b: Budget) -> (usize, usize, usize) {
    let counts = v.histogram(4).to_linf();
    let (first, rest) = b.split(1_000_000);
    let (second, third) = rest.split(1_000_000);
    let most = select_max_a(&counts, first, 2);
    let least = select_min_a(&counts, second, 2);
    (most, least, above_threshold_a(&counts, 700, third, 2))
}
"""


@pytest.fixture
def kernel(tmp_path):
    (path := tmp_path / "kernel.rs").write_text(KERNELS)
    return path


def test_a_release_says_how_far_off_it_may_be(forte, kernel):
    words = ("run", kernel, "total", "--arg", "v=[1,2]", "--epsilon", 0.5)
    outcome = forte(*words)
    assert (outcome.err, outcome.out.splitlines()[1:]) == (
        "",
        ["line 2: Laplace noise at scale 20 (95% error ±60)", "epsilon spent: 0.5"],
    )
    answer = forte(*words, "--json").json
    release = {"line": 2, "mechanism": "laplace", "scale": 20, "within_95": 60, "path": None}
    assert (answer["releases"], answer["rho_spent"], answer["warnings"]) == ([release], 0, [])


def test_a_token_that_is_far_too_large_gets_a_warning(forte, kernel):
    words = ("run", kernel, "total", "--arg", "v=[1,2]", "--json", "--epsilon")
    assert forte(*words, 1).err == ""
    outcome = forte(*words, 5)
    assert "line 2: the release spends epsilon 5, but its noise needs only 0.5;" in outcome.err
    assert (outcome.status, outcome.err) == (0, f"forte: warning: {outcome.json['warnings'][0]}\n")


def test_the_need_follows_the_sensitivity_through_a_loop(kernel):
    (warning,) = run_kernel(kernel, "growing", {"x": 1}, epsilon=3).warnings
    assert "spends epsilon 2, but its noise needs only 0.166667;" in warning


def test_rho_is_minted_and_reported_beside_epsilon(forte, kernel):
    words = ("run", kernel, "both", "--arg", "v=[1,2]", "--epsilon", 1)
    assert "mint it with --rho" in forte(*words).err
    assert (
        "rho 0.1 is below the contract of `both`, which needs 0.125"
        in forte(*words, "--rho", 0.1).err
    )
    assert forte(*words, "--rho", "1/8").out.splitlines()[1:] == [
        "line 14: Gaussian noise at scale 2 (95% error ±4)",
        "line 14: Laplace noise at scale 1 (95% error ±3)",
        "epsilon spent: 1",
        "rho spent: 0.125",
        "in all: epsilon 3.42 at delta 1e-6",
    ]
    answer = forte(*words, "--rho", 2, "--json").json
    assert (
        answer["rho_spent"] == 2
        and "spends rho 2, but its noise needs only 0.125" in answer["warnings"][0]
    )
    with pytest.raises(InputError, match="only --rho can mint"):
        run_kernel(kernel, "both", {"v": [1], "r": 10**6}, epsilon=1, rho=Fraction(1, 8))


def test_each_way_of_choosing_finds_a_clear_winner(kernel):
    # Each gap is 75 times the largest scale, or more.
    outcome = run_kernel(kernel, "choices", {"v": [0] * 400 + [1] * 1000 + [3] * 2000}, epsilon=3)
    assert (outcome.result, outcome.warnings) == ((3, 2, 1), ())
    assert [(each.line, each.mechanism, each.within_95) for each in outcome.releases] == [
        (22, "exponential", 8),
        (23, "exponential", 8),
        (24, "above_threshold", 27),
    ]


@pytest.mark.parametrize("name", [name for name, each in PRIMITIVES.items() if not each.effectful])
def test_the_ledger_follows_each_primitive_as_far_as_its_witness_moves(name):
    """A witness reaches its signature's bound, so the sensitivity that is carried covers it."""
    primitive, witness = PRIMITIVES[name], PRIMITIVES[name].witness
    tracking = Ledger().tracking(primitive, primitive.reference)

    def carried(param, own, other):
        if not isinstance(param.type, Sensitive):
            return own
        moved = param.type.kind.distance(own, other)
        env = (index(next(n for n in count() if moved <= n)),)
        bounds = (min(*own, *other), max(*own, *other)) if param.type.bounds else ()
        return Tracked(own, env, bounds)

    leading = [witness.closure] * primitive.per_row
    args = map(carried, primitive.signature.params, witness.left, witness.right)
    ours, other = tracking(*leading, *args), primitive.reference(*leading, *witness.right)
    part = Part.of("result", returned(primitive.signature))
    for leaf, (_, left), (_, right) in zip(
        part.leaves(), spread(part, ours), spread(part, other), strict=True
    ):
        if isinstance(leaf.type, Sensitive):
            allowed = sum(evaluate(each, {}) for each in left.env)
            assert leaf.type.kind.distance(left.value, right) <= allowed
        else:
            assert left == right


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_all_but_the_result_is_the_same_for_every_file(forte, kernel, tmp_path, monkeypatch):
    monkeypatch.setattr(run_output, "_PATIENCE", 0)
    monkeypatch.setattr(stream, "BLOCK_BYTES", 64)
    path, printed = tmp_path / "people.csv", set()
    for rows in ("", "1,a\n", "1,a\n,\n,\n", "NA,a\n\n2,Total\n", "7,b\n" * 500):
        path.write_text("age,note\n" + rows)
        monkeypatch.setattr(sys, "stderr", terminal := Terminal())
        words = ("--arg", f"v={path}:age", "--missing", "age=drop", "--epsilon", 5)
        outcome = forte("run", kernel, "total", *words)
        printed.add((outcome.status, re.sub("^result: .*", "", outcome.out), terminal.getvalue()))
    ((status, _, errors),) = printed
    assert status == 0 and "[##########          ]  50%" in errors and "100%\r\x1b[K" in errors


def test_no_bar_is_drawn_into_a_file(forte, monkeypatch):
    monkeypatch.setattr(run_output, "_PATIENCE", 0)
    words = ("--arg", f"ages={EXAMPLES}/data/census.csv:age", "--epsilon", 1)
    outcome = forte("run", EXAMPLES / "dp_release.rs", "release_age_sum", *words)
    assert (outcome.status, outcome.err) == (0, "")
