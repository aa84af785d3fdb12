"""Seeded random side conditions."""

import random

from pyforte.calculus.index import Const, Var, absolute, equal, indicator, maximum, minimum

INTEGERS = [Var(name, serial=serial) for serial, name in enumerate("nmki")]
RATIONALS = [Var(name, False, serial) for serial, name in enumerate("st")]


def _linear(rng, pool):
    result = Const(rng.randint(-3, 3))
    for variable in rng.sample(pool, rng.randint(1, 2)):
        result += rng.choice([-2, -1, 1, 1, 2, 3]) * variable
    return result


def index(rng, pool, depth):
    if depth == 0 or rng.random() < 0.3:
        return rng.choice(pool) if rng.random() < 0.6 else _linear(rng, pool)
    left, right = index(rng, pool, depth - 1), index(rng, pool, depth - 1)
    whole = index(rng, INTEGERS, depth - 1)
    return rng.choice(
        [
            left + right,
            left - right,
            left * rng.choice(pool),
            maximum(left, right),
            minimum(left, right),
            absolute(left),
            whole // rng.choice([2, 3, -2, INTEGERS[0]]),
            whole % rng.choice([2, 3, INTEGERS[0]]),
            left / rng.choice([2, 3]) if pool is not INTEGERS else left,
            indicator(left < right),
        ]
    )


def formula(rng, depth):
    if depth == 0 or rng.random() < 0.5:
        pool = rng.choice([INTEGERS, INTEGERS + RATIONALS])
        a, b = index(rng, pool, rng.randint(0, 2)), index(rng, pool, rng.randint(0, 1))
        return rng.choice([a <= b, a <= b, a < b, a >= b, equal(a, b)])
    p, q = formula(rng, depth - 1), formula(rng, depth - 1)
    return rng.choice([p & q, p | q, ~p])


def arbitrary(seed):
    """Facts and a goal, which may or may not follow."""
    rng = random.Random(seed)
    signs = [v >= rng.randint(0, 1) for v in INTEGERS + RATIONALS if rng.random() < 0.7]
    return [*(formula(rng, 1) for _ in range(rng.randint(1, 4))), *signs], formula(rng, 1)


def valid(seed):
    """The goal is a sum of products of the facts and of a square, so it follows."""
    rng = random.Random(seed)
    parts = [_linear(rng, INTEGERS + RATIONALS) for _ in range(rng.randint(2, 5))]
    total = Const(rng.randint(0, 2))
    for _ in range(rng.randint(1, 3)):
        term = rng.randint(1, 3) * rng.choice(parts)
        total += term * rng.choice(parts) if rng.random() < 0.6 else term
    if rng.random() < 0.2:
        total += RATIONALS[0] * RATIONALS[0]
    return [part >= 0 for part in parts], total >= 0
