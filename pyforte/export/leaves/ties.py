"""Python's outputs on the samples, as facts for Lean's kernel to confirm.

Lean takes far longer to read a number than to compute one. So each input is written once, and a
primitive's outputs as one fingerprint. `lean/Forte/Instances/Fingerprints.lean` is the twin.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import get_args

from pyforte.calculus import rows
from pyforte.calculus.interpreter import Draw, Mechanism, Outcome
from pyforte.calculus.metrics import KINDS, Root, Value
from pyforte.calculus.types import Sensitive
from pyforte.export.lean.index_text import list_term, nat_term
from pyforte.export.lean.row_text import closure_term
from pyforte.export.lean.scheme_text import prim_text
from pyforte.export.lean.value_text import plain
from pyforte.export.leaves import samples
from pyforte.export.leaves.claims import SPACES, constructor_of
from pyforte.primitives import Primitive

_PRIME, _BASE = 2**89 - 1, 0x9E3779B97F4A7C15


def _mix(first: int, rest: int) -> int:
    """Unlike a polynomial, it tells one nesting from another."""
    return (first * (rest + _BASE) + rest * rest + 1) % _PRIME


def _of_all(prints: Iterable[int]) -> int:
    total = 1
    for each in reversed(list(prints)):
        total = _mix(each, total)
    return total


def _of_integer(n: int) -> int:
    return 2 * n if n >= 0 else -2 * n - 1


@dataclass
class _Fingerprint:
    """A rational counts by its position in `reals`."""

    reals: list[Fraction] = field(default_factory=list)

    def value(self, value: Value) -> int:
        match value:
            case bool():
                return _mix(1, int(value))
            case int():
                return _mix(2, _of_integer(value))
            case Fraction():
                self.reals += [value] * (value not in self.reals)
                return _mix(3, self.reals.index(value))
            case list():
                return _mix(4, _of_all(map(_of_integer, value)))
        return _of_all(map(self.value, value))

    def draw(self, draw: Draw) -> int:
        mechanism = get_args(Mechanism).index(draw.mechanism)
        return _of_all(map(_of_integer, (mechanism, draw.scale, draw.output, *draw.centres)))

    def outcome(self, outcome: Outcome | None) -> int:
        if outcome is None:
            return _mix(0, _of_all(()))
        values = _of_all(map(self.value, (outcome.result, *outcome.outs)))
        return _mix(values, _of_all(map(self.draw, outcome.draws)))


def _integers(values: Value) -> str:
    assert isinstance(values, list)
    if len(values) < 4:
        return plain(values)
    return f"(Sample.four {' '.join(map(plain, values[:4]))} {_integers(values[4:])})"


def _table(table: Value) -> str:
    assert isinstance(table, tuple)
    match table:
        case [[first, second], *rest]:
            return f"(Sample.row {plain(first)} {plain(second)} {_table(tuple(rest))})"
    return plain(table)


@dataclass
class InputNames:
    """The definitions that name each vector, table and list of samples once."""

    names: dict[tuple[str, str], str] = field(default_factory=dict)

    def named(self, type_: str, text: str) -> str:
        return self.names.setdefault((type_, text), f"sample{len(self.names)}")

    def plain(self, value: Value) -> str:
        if isinstance(value, list):
            return self.named("List Int", _integers(value))
        if isinstance(value, tuple):
            return self.named("Table", _table(value))
        return plain(value)

    def arguments(self, primitive: Primitive, args: samples.SampleArguments) -> str:
        """In an action's order, which has the `&mut` ones first."""
        pairs = zip(primitive.signature.params, args, strict=True)
        ordered = sorted(pairs, key=lambda pair: pair[0].mode != "&mut")
        return list_term(f"@Val.{constructor_of(p.type)} Q {self.plain(x)}" for p, x in ordered)

    def tie(self, primitive: Primitive) -> list[str]:
        """The clause that says that Lean's action gives Python's outputs."""
        every, prints = samples.inputs(primitive), _Fingerprint()
        total = _of_all(prints.outcome(samples.output(primitive, args)) for args in every)
        texts = [self.arguments(primitive, args) for args in every]
        own = 1 + len(primitive.edges)
        listed = self.named("List (List (Val Q))", list_term(texts[own:]))
        for text in reversed(texts[:own]):
            listed = f"(List.cons {text} {listed})"
        source = samples.SAMPLE_SOURCE if primitive.per_source else None
        prim = prim_text(primitive.name, source, primitive.witness.closure)
        return [
            f"Sample.Agrees (Prim.action Sample.world {prim})",
            f"  {listed}",
            f"  {list_term(map(plain, prints.reals))} {nat_term(total)}",
        ]

    def distances(self) -> Iterator[list[str]]:
        """For each kind, Python's distances between its samples. Bounds add nothing to them."""
        for kind in (kind for kind in KINDS.values() if not kind.bounded):
            space, facts = SPACES[kind], []
            sort = "Q" if constructor_of(Sensitive(kind, ())) == "real" else "Int"
            for left, right in samples.metric_pairs(kind):
                distance = kind.distance(left, right)
                if space.squared:
                    distance = distance.square if isinstance(distance, Root) else distance**2
                call = " ".join([space.distance, self.plain(left), self.plain(right)])
                facts.append(f"@Eq {sort} ({call}) {self.plain(distance)}")
            yield facts

    def row_values(self) -> Iterator[str]:
        """For each form of row expression, Python's values of it."""
        table, captured = samples.CLOSURE_ROWS, samples.CLOSURE_CAPTURED
        for expression in samples.ROW_EXPRESSIONS:
            values = [rows.evaluate(expression, row, captured) for row in table]
            closure = closure_term(rows.Closure((expression,)))
            call = f"Ref.mapRows (closureOf {closure}) {self.plain(table)} {self.plain(captured)}"
            yield f"Eq ({call}) {_integers(values)}"
