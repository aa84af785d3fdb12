"""The noise is discrete Laplace, unseeded, and exact around any centre."""

import math
import sys
from pathlib import Path

import pytest
from opendp import mod

from pyforte.calculus.interpreter import Stopped
from pyforte.run import run
from pyforte.run.noise import GREATEST, LEAST, Laplace, scale_as_float, unsaturated

EXAMPLES = Path(__file__).parents[2] / "examples"


def test_the_distribution_is_discrete_laplace():
    # By Hoeffding's inequality, a sound sampler fails this less than once in 10^12 runs.
    draws, ratio = Laplace().around([0] * 20_000, 2), math.exp(-1 / 2)
    for k in range(-3, 4):
        expected = (1 - ratio) / (1 + ratio) * ratio ** abs(k)
        assert draws.count(k) / len(draws) == pytest.approx(expected, abs=0.03)


@pytest.mark.parametrize("centre", [GREATEST, LEAST, 10**40 + 1])
def test_a_huge_centre_gets_noise_on_both_sides(centre):
    noise = [output - centre for output in Laplace().around([centre] * 300, 2)]
    assert -100 < min(noise) < 0 < max(noise) < 100


def test_a_huge_scale_does_not_saturate():
    draws = Laplace().around([0] * 200, 2**64)
    assert len(set(draws)) == len(draws)
    assert min(draws) < LEAST and max(draws) > GREATEST


def test_a_saturated_draw_goes_on_into_the_tail():
    def scripted(*draws):
        pending = iter(draws)
        return lambda centres: [next(pending)]

    assert unsaturated(GREATEST - 1, scripted()) == GREATEST - 1
    assert unsaturated(GREATEST, scripted(-4, LEAST, 0)) == GREATEST
    assert unsaturated(LEAST, scripted(GREATEST, -1, 5)) == LEAST - GREATEST - 5


def test_a_scale_is_never_rounded_down():
    assert [scale_as_float(n) for n in (125, 2**53, 2**53 + 1)] == [125, 2**53, 2**53 + 2]
    with pytest.raises(Stopped, match="from 1 to 2\\^64"):
        Laplace().around([0], 2**64 + 1)


def test_the_seed_is_ignored():
    arguments = {"ages": [30], "seed": 7}
    path = EXAMPLES / "dp_release.rs"
    assert len({run(path, "release_age_sum", arguments, epsilon=1).result for _ in range(8)}) > 1


@pytest.mark.parametrize("features", [set(), {"contrib"}])
def test_opendps_features_are_left_as_they_were(monkeypatch, features):
    monkeypatch.setattr(mod, "GLOBAL_FEATURES", set(features))
    assert len(Laplace().around([0, 0], 1)) == 2
    assert features == mod.GLOBAL_FEATURES


def test_a_missing_extra_is_named_before_data_is_read(forte, monkeypatch):
    for name in ("opendp", "opendp.measurements"):
        monkeypatch.setitem(sys.modules, name, None)
    words = ("release_age_sum", "--epsilon", 1, "--arg", "ages=absent.csv:age")
    outcome = forte("run", EXAMPLES / "dp_release.rs", *words)
    assert outcome.status == 3
    assert "pip install 'pyforte[run]'" in outcome.err
    assert run(EXAMPLES / "stats.rs", "count", {"rows": [4, 5]}, reveal=True).result == 2
