"""Side conditions of the kinds that kernels give rise to, and false neighbours of them."""

from fractions import Fraction
from itertools import pairwise

from pyforte.calculus.index import (
    FALSE,
    TRUE,
    Var,
    Whole,
    absolute,
    equal,
    indicator,
    maximum,
    minimum,
    variables,
)

lo, hi, n, m, eps, c, d, k, x, y, z, i, j = (
    Var(name, serial=serial)
    for serial, name in enumerate(
        ["lo", "hi", "n", "m", "eps", "c", "d", "k", "x", "y", "z", "i", "j"]
    )
)
s, t, u, acc = (
    Var(name, False, serial) for name, serial in [("s", 0), ("t", 1), ("u", 2), ("acc", 20)]
)


def condition(facts, goal):
    """With the `Whole` facts that the type checker would give."""
    mentioned = dict.fromkeys(v for formula in [*facts, goal] for v in variables(formula))
    return [*facts, *(Whole(v) for v in mentioned if v.whole)], goal


def numbering(facts, goal):
    mentioned = dict.fromkeys(v for formula in [goal, *facts] for v in variables(formula))
    return {variable: number for number, variable in enumerate(mentioned)}


def joins(count, yes, no, whole=False):
    """The facts of a chain of `if`s, newest first, and the last value. The first value is 0."""
    facts, last = [], 0
    for step in range(count):
        guard, new = Var("g", serial=100 + 2 * step), Var("v", whole, 101 + 2 * step)
        facts.append(((guard > 0) & equal(new, yes(last))) | (~(guard > 0) & equal(new, no(last))))
        last = new
    return facts[::-1], last


def paired_joins(count):
    """Each `if` adds 1 to a counter and `s` to a sensitivity, or does neither."""
    facts, a, b = [], 0, 0
    for step in range(count):
        g, p, q = (
            Var("g", True, 100 + 3 * step),
            Var("p", True, 101 + 3 * step),
            Var("q", False, 102 + 3 * step),
        )
        both = (g > 0) & equal(p, a + 1) & equal(q, b + s)
        facts.append(both | ((g <= 0) & equal(p, a) & equal(q, b)))
        a, b = p, q
    return facts[::-1], a, b


def opposite_joins(count):
    """`if g { v += 1 }` and then `if !g { v += 1 }`, for each of several guards."""
    facts, last = [], 0
    for step in range(2 * count):
        guard, new = Var("g", serial=step // 2), Var("v", serial=100 + step)
        test = guard > 0 if step % 2 else guard <= 0
        facts.append((test & equal(new, last + 1)) | (~test & equal(new, last)))
        last = new
    return facts[::-1], last


def assignments(count):
    values = [Var("v", False, 100 + step) for step in range(count + 1)]
    steps = [new <= old + s for old, new in pairwise(values)]
    return [*steps[::-1], values[0] <= 0], values[-1] <= count * s


width = hi - lo
nearest = maximum(maximum(lo, -hi), 0)
squares = maximum(lo * lo, hi * hi) - nearest * nearest
size = maximum(absolute(lo), absolute(hi))
counted, counted_end = joins(15, lambda v: v + 1, lambda v: v + 2, whole=True)
either_source, either_end = joins(15, lambda v: v + s, lambda v: v + t)
doubled, doubled_end = joins(15, lambda v: 2 * v, lambda v: v + 1, whole=True)
paired, paired_count, paired_sum = paired_joins(15)
opposite, opposite_end = opposite_joins(8)
far = [Var("w", False, 100 + step) >= step for step in range(1000)]

VALID = {
    "truth": ([], TRUE),
    "constant": ([], x + 1 <= x + 2),
    "transitive": ([s <= t, t < u], s < u),
    "equation": ([equal(acc, 2 * s), equal(s, t)], equal(acc, s + t)),
    "conjunction": ([(s <= t) & (t <= u)], (s <= u) & (2 * s <= t + u)),
    "iff": ([x < y], (~(x <= y) | (x < y + 1)) & (~(x < y + 1) | (x <= y))),
    "successor": ([i < n], i + 1 <= n),
    "cut": ([2 * x >= 1], x >= 1),
    "parity": ([equal(x, 2 * y), equal(x, 2 * z + 1)], FALSE),
    "branch and bound": ([2 * x + 3 * y >= 1, 2 * x + 3 * y <= 1, x >= 0, y >= 0], FALSE),
    "diamond": (
        [11 * x + 13 * y >= 27, 11 * x + 13 * y <= 45, 7 * x - 9 * y >= -10],
        7 * x - 9 * y > 4,
    ),
    "integer against a rational": ([x <= s, s < 3], x <= 2),
    "disequality": ([~equal(x, 0), x >= 0], x >= 1),
    "dead branch": ([x < y, y < x], s <= 0),
    "dead nonlinear branch": ([x * y < 0, x > 0, y > 0], s <= 0),
    "false fact": ([FALSE], s <= 0),
    "width": ([s >= 0, lo >= 0, hi <= 100], width * s <= 100 * s),
    "scaled loop": ([acc <= c * s * i, s >= 0, c >= 0], acc + c * s <= c * s * (i + 1)),
    "scaled loop's end": ([acc <= c * s * i, i <= n, s >= 0, c >= 0], acc <= c * s * n),
    "nested loop": ([acc <= (i * m + j) * s, i < n, j < m, j >= 0, s >= 0], acc + s <= n * m * s),
    "nested loop's end": ([acc <= (i * m + j) * s, j <= m, s >= 0], acc <= (i + 1) * m * s),
    "three loops": (
        [acc <= ((i * m + j) * c + k) * s, i < n, j < m, k < c, j >= 0, k >= 0, s >= 0],
        acc + s <= n * m * c * s,
    ),
    "loop of widths": (
        [acc <= width * s * i, i <= n, i >= 0, lo >= -5, hi <= 5, lo <= hi, s >= 0],
        acc <= 10 * n * s,
    ),
    "triangle": ([2 * acc <= i * (i - 1) * s, i <= n, i >= 0, s >= 0], 2 * acc <= n * (n - 1) * s),
    "budget": ([i < n, eps >= k * n, k >= 0], eps - k * i >= k),
    "budget in shares": ([i < n, i >= 0, eps >= 0], eps - (eps // n) * i >= eps // n),
    "share is not negative": ([n > 0, eps >= 0], eps // n >= 0),
    "share is at most all": ([n > 0, eps >= 0], eps // n <= eps),
    "share is positive": ([n > 0, eps >= n], eps // n >= 1),
    "calibration": ([n > 0, eps >= 1000 * n, c >= 1000, s <= 1], (eps // n) * c >= 1000000 * s),
    "remainder": ([n > 0, x >= 0], (x % n >= 0) & (x % n < n)),
    "negative remainder": ([n < 0, x <= 0], (x % n <= 0) & (x % n > n)),
    "towards zero": ([equal(x, -7)], equal(x // 2, -3)),
    "by zero": ([equal(n, 0)], equal(x // n, 0)),
    "folded": ([], equal(maximum(3, -4) * (x * 0 + 7) // -2, -10)),
    "halves": ([d >= 0], d // 2 + (d + 1) // 2 <= d),
    "half times a constant": ([c >= 0, d >= 0], 2 * (c * (d // 2)) <= c * d),
    "even": ([equal(d % 2, 0)], equal(2 * c * (d // 2), c * d)),
    "odd after even": ([equal(x % 2, 0), x >= 0], equal((x + 1) % 2, 1)),
    "exact multiple": ([n > 0, k >= 0], equal(k * n // n, k)),
    "monotone quotient": ([x <= y, x >= 0, n > 0], x // n <= y // n),
    "quotient of equals": ([equal(x, y)], equal(x // n, y // n)),
    "division of equals": ([equal(s, t)], equal(s / u, t / u)),
    "operands in another form": ([], equal((s + t) / (n * m), (t + s) / (m * n))),
    "fraction": ([s >= 0], s * Fraction(1, 3) + s * Fraction(1, 2) <= s),
    "mean": ([s >= 0, n > 0, lo >= 0, hi <= 100], width * s / n <= 100 * s / n),
    "mean in another form": ([n > 0], equal(width * s / n, width / n * s)),
    "mean of many": ([s >= 0, n >= 10, lo <= hi], width * s / n <= width * s / 10),
    "two divisors": ([s >= 0, n > 0, m >= n], s / m <= s / n),
    "twice divided": ([n > 0, m > 0], equal(s / n / m, s / (n * m))),
    "deviations": ([s >= 0, n > 0], width * width * s * (n - 1) / n <= width * width * s),
    "bounded deviations": (
        [s >= 0, n > 0, lo >= 0, lo <= hi, hi <= 10],
        width * width * s * (n - 1) / n <= 100 * s,
    ),
    "variance": (
        [s >= 0, n > 1],
        width * width * s * (n - 1) / n / (n - 1) <= width * width * s / n,
    ),
    "maximum": ([s <= u, t <= u], maximum(s, t) <= u),
    "minimum and maximum": ([], equal(minimum(s, t) + maximum(s, t), s + t)),
    "triangle inequality": ([], absolute(s + t) <= absolute(s) + absolute(t)),
    "size": ([s >= 0, lo >= -c, hi <= c, lo <= hi], size * s <= c * s),
    "width against size": ([s >= 0], width * s <= 2 * size * s),
    "size of a product": ([], equal(absolute(x * y), absolute(x) * absolute(y))),
    "squares from 0": ([s >= 0, lo >= 0, lo <= hi], squares * s <= (hi * hi - lo * lo) * s),
    "squares around 0": ([s >= 0, c >= 0, equal(lo, -c), equal(hi, c)], squares * s <= c * c * s),
    "squares are not negative": ([lo <= hi], squares >= 0),
    "squares within a range": ([s >= 0, lo >= -10, lo <= hi, hi <= 10], squares * s <= 100 * s),
    "squares against size": ([s >= 0], squares * s <= size * size * s),
    "two squares differ": (
        [lo <= x, x <= hi, lo <= y, y <= hi],
        x * x - y * y <= squares,
    ),
    "means": ([], 2 * s * t <= s * s + t * t),
    "sum of squares": ([], s * t + t * u + u * s <= s * s + t * t + u * u),
    "Cauchy and Schwarz": (
        [],
        (s * x + t * y) * (s * x + t * y) <= (s * s + t * t) * (x * x + y * y),
    ),
    "square of an integer": ([], x * x >= x),
    "cancellation": ([c > 0, c * s <= c * t], s <= t),
    "no zero divisors": ([equal(s * t, 0)], equal(s, 0) | equal(t, 0)),
    "indicator": ([indicator((x < y) & (y < z)) > 0], x + 2 <= z),
    "indicator of an or": ([equal(indicator((x < y) | equal(x, y)), 0)], x > y),
    "whole product": ([], Whole(x * y - maximum(x, 3) + x // y)),
    "whole by an equation": ([equal(s, x + 1)], Whole(s)),
    "whole half": ([equal(x, 2 * y)], Whole(x / 2)),
    "whole sum": ([Whole(s + t), s + t > 0], s + t >= 1),
    "not whole": ([s > 0, s < 1], ~Whole(s)),
    "join": (
        [((x < y) & equal(acc, c * s)) | (~(x < y) & equal(acc, s)), s >= 0, c >= 1],
        acc <= c * s,
    ),
    "counting joins": (counted, (counted_end <= 30) & (counted_end >= 15)),
    "joins of two sources": ([*either_source, s >= 0, t >= 0], either_end <= 15 * maximum(s, t)),
    "doubling joins": (doubled, doubled_end <= 2**14),
    "paired joins": (paired, paired_sum <= paired_count * s),
    "opposite joins": (opposite, equal(opposite_end, 8)),
    "long chain": assignments(200),
    "far facts": ([*far, s <= t, t <= u], s <= u),
}

INVALID = {
    "falsity": ([], FALSE),
    "strictness": ([s <= t], s < t),
    "rational successor": ([s < t], s + 1 <= t),
    "width": ([s >= 0, lo >= 0, hi <= 100], width * s <= 99 * s),
    "width without a sign": ([lo >= 0, hi <= 100], width * s <= 100 * s),
    "budget": ([i <= n, eps >= k * n, k >= 0], eps - k * i >= k),
    "floor": ([], 2 * (x // 2) <= x),
    "division by zero": ([], equal(n * (s / n), s)),
    "zero over zero": ([equal(n, 0)], equal(s / n, 0)),
    "the paper's squares": ([s >= 0, lo <= hi], squares * s <= (hi * hi - lo * lo) * s),
    "square of a rational": ([], s * s >= s),
    "whole half": ([], Whole(x / 2)),
    "joins": (counted, counted_end <= 29),
}
