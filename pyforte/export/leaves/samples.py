"""The inputs on which each primitive's two reference functions are compared, and Python's outputs.

They may break a `requires`. Primitives whose parameters are of the same sorts share them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from random import Random
from typing import TypeAlias

from pyforte.calculus import rows
from pyforte.calculus.interpreter import Draw, Effects, Outcome, Stopped, World
from pyforte.calculus.machine import INTEGER_TYPES
from pyforte.calculus.metrics import SBAG, SVEC, SVEC_L1, Kind, Value
from pyforte.calculus.rows import Binary, Captured, Field, LetValue, Numeral, RowExpr
from pyforte.calculus.types import Param, Sensitive, Token
from pyforte.export.leaves.claims import constructor_of
from pyforte.primitives import Primitive, floats

SampleArguments: TypeAlias = tuple[Value, ...]

SAMPLE_SOURCE, _CALLS, _DRAWS = 1, 3, 2  # as in `Sample.Agrees`

_HUGE = 2**70 + 1
_WRAPS = 2**64 + 1  # in 64 bits it is 1
# Unsorted, with repeats, and on, just under and just over every bound and mark.
_SWEEP = [1, 6, -1, 2, 0, 5, 1, 3, 7, 4, 2, 1]
LONG = 50
# Its last rows are unlike the others, so that none can be dropped unseen.
_LONG_ROWS = [*(Random("long").choices(range(-1, 6), k=LONG - 4)), -_HUGE, 2**64 + 3, 6, 2]


class SampleWorld(World):
    """The twin of `Sample.world` in `lean/Forte/Instances/Samples.lean`."""

    def inject(self, kind: Kind, source: int, call: int, value: Value) -> Value:
        if isinstance(value, list):
            return [{SVEC: 1, SVEC_L1: 2, SBAG: 3}.get(kind, 0), source, call, *value]
        assert isinstance(value, int)
        return 1000 * source + 100 * call + value

    def draw(self, position: int, centres: Sequence[int], scale: int) -> Sequence[int]:
        return [10 * (position + n) for n in range(len(centres))]

    gaussian = draw

    def select(self, position: int, scores: Sequence[int], scale: int) -> int:
        return 10 * position

    def above_threshold(self, position: int, margins: Sequence[int], scale: int) -> int:
        return 10 * position


def _owner(position: int, entry: int) -> int:
    return entry if abs(entry) >= _WRAPS else position % 2 * (position % 4)


def _value(sort: str, number: int, entries: list[int]) -> Value:
    """A table's people are interleaved. The first has half of its rows, and a late one is new."""
    match sort:
        case "bool":
            return number % 2 == 1
        case "ints":
            return entries
        case "table":
            return tuple([_owner(n, entry), entry] for n, entry in enumerate(entries))
        case "real":
            return Fraction(number, 3)
    return number


def _entries(random: Random, length: int) -> list[int]:
    return [random.randint(-3, 6) for _ in range(length)]


def _sort(primitive: Primitive, param: Param) -> str:
    """A constructor of `Val`, or an integer's role: a `size` must stay small, and `lo` is low."""
    if param.name in primitive.sizes:
        return "size"
    if isinstance(param.type, Token):
        return "token"
    return "lo" if param.name == "lo" else constructor_of(param.type)


def _short(sorts: Sequence[str], stops: bool) -> Iterator[SampleArguments]:
    yield tuple(_value(sort, 0, []) for sort in sorts)
    yield tuple(_value(sort, -1 - 2 * n, [-4, -1, -1]) for n, sort in enumerate(sorts))
    yield tuple(
        _value(sort, 3 * n - 1, [5, 2, 2, 4] if n else _SWEEP) for n, sort in enumerate(sorts)
    )
    if stops:
        # At and around a vector's end, an index or a size is delicate.
        yield from (tuple(_value(sort, n, [4, 0]) for sort in sorts) for n in (0, 1, 2))
    else:
        yield tuple(_value(sort, 2, [4, -3, 0]) for sort in sorts)


def _large(sorts: Sequence[str]) -> Iterator[SampleArguments]:
    """Past 64 bits are all, with the first past 128; then the first alone; then the others."""
    small, wraps = (1, [1, 2, 3]), (_WRAPS, [_WRAPS, _WRAPS + 1, 1])
    huge = [(_HUGE**2 + _HUGE // 3, [_HUGE, 1, -_HUGE - 2]), (_HUGE // 7, [5, _HUGE // 3, -_HUGE])]
    for first, rest in ((huge[0], huge[1]), (wraps, small), (small, wraps))[: len(sorts) + 1]:
        pairs = zip(sorts, (first, *[rest] * len(sorts)), strict=False)
        yield tuple(
            _value(sort, {"size": 2, "lo": 3 - number}.get(sort, number), entries)
            for sort, (number, entries) in pairs
        )


def _long(sorts: Sequence[str], stops: bool) -> Iterator[SampleArguments]:
    """Each vector and each size is long in turn, since two long ones may cost their product."""

    def sample(long: Sequence[int], number: int, short: list[int]) -> SampleArguments:
        return tuple(
            _value(sort, LONG, _LONG_ROWS)
            if n in long
            else _value(sort, {"size": 3, "lo": -2}.get(sort, number + 2 * (n - 1)), short)
            for n, sort in enumerate(sorts)
        )

    vectors = [n for n, sort in enumerate(sorts) if sort in ("ints", "table")]
    yield from (sample([n], 5, [2, 4]) for n in vectors)
    yield from (sample([n], 5, [LONG - 1]) for n, sort in enumerate(sorts) if sort == "size")
    if vectors and sorts[vectors[0] + 1 :][:1] == ("int",):
        yield from (sample(vectors[:1], n, [2, 4]) for n in (LONG // 2 - 1, LONG - 1, LONG))
    elif stops and len(vectors) > 1:
        yield sample(vectors, 5, [])


@cache
def _shared(sorts: tuple[str, ...], stops: bool) -> list[SampleArguments]:
    found = (*_short(sorts, stops), *_large(sorts), *_long(sorts, stops)) if sorts else ()
    return list({repr(args): args for args in found}.values())


def inputs(primitive: Primitive) -> list[SampleArguments]:
    """The witness and the edges; then empty, negative, small, large and long inputs."""
    if primitive is floats.APPLY:
        return []  # Lean's function is opaque
    sorts = tuple(_sort(primitive, param) for param in primitive.signature.params)
    return [primitive.witness.left, *primitive.edges, *_shared(sorts, primitive.stops)]


def output(primitive: Primitive, args: SampleArguments) -> Outcome | None:
    """What Python makes of the arguments, with the witness's closure. None if it stops."""
    effects = Effects(SampleWorld(), _CALLS, [Draw(0, 1, 0)] * _DRAWS)
    leading = primitive.leading(effects, SAMPLE_SOURCE, primitive.witness.closure)
    try:
        returned = primitive.reference(*leading, *args)
    except Stopped:
        return None
    *outs, result = returned if primitive.signature.borrowed else (returned,)
    return Outcome(result, tuple(outs), tuple(effects.draws[_DRAWS:]), effects.spent)


def metric_pairs(kind: Kind) -> Iterator[tuple[Value, Value]]:
    """Empty, large, long and seeded pairs of values that have a distance."""
    random, sort = Random(kind.name), constructor_of(Sensitive(kind, ()))
    yield _value(sort, 0, []), _value(sort, 0, [])
    yield _value(sort, -_HUGE, [-_HUGE, 1, 1]), _value(sort, _HUGE, [1, _HUGE, 1])
    yield _value(sort, LONG, _LONG_ROWS), _value(sort, 1, [*_LONG_ROWS[:-2], 9, 5])
    for length in range(1, 6):
        other = length if kind.sized else random.randint(0, 6)
        left, right = (
            _value(sort, random.randint(-9, 9), [entry // 2 for entry in _entries(random, n)])
            for n in (length, other)
        )
        yield left, right
    if kind.table:
        # The same rows, interleaved otherwise; then with one person's in another order.
        table = ([1, 5], [2, 6], [1, 7])
        yield table, ([2, 6], [1, 5], [1, 7])
        yield table, ([1, 7], [2, 6], [1, 5])


_A, _B = Field(0), Field(1)
CLOSURE_ROWS: rows.Table = ([7, 2], [-7, 2], [7, -2], [-7, -2], [3, 3], [5, 0], [0], [_HUGE, -300])
CLOSURE_CAPTURED = [11, -4]
ROW_EXPRESSIONS: tuple[RowExpr, ...] = (
    *(Binary(operator, _A, _B) for operator in rows.OPERATORS),
    Binary("-", Captured(1), Binary("+", Captured(2), LetValue(0))),
    rows.Bind(_A, rows.Bind(Binary("*", LetValue(0), _B), Binary("-", LetValue(1), LetValue(0)))),
    rows.Choose(_A, Captured(0), Numeral(-1)),
    rows.Wrap(Binary("*", _A, Numeral(19)), INTEGER_TYPES["i8"]),
    rows.Wrap(rows.Fits(_B, INTEGER_TYPES["i8"]), INTEGER_TYPES["u8"]),
)
"""Every form of row expression, to be evaluated on `CLOSURE_ROWS`."""
