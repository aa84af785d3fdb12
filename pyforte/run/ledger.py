"""What each release cost, and what it needed to cost.

Each sensitive value of a run carries the sensitivity that the primitives' signatures give it. That
is computed from public values alone, and only informs the user: the checker has already decided.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from pyforte.arithmetic.points import root
from pyforte.calculus import types
from pyforte.calculus.index import Number, Var, evaluate, index
from pyforte.calculus.interpreter import Effects, Mechanism, Operation
from pyforte.calculus.notation import show_amount
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.types import Coordinates, Currency, EnvVar, Sensitive, Signature, Type
from pyforte.run.accuracy import WITHIN_95
from pyforte.run.budgets import NAMES

_FAR_LARGER = 2


@dataclass(slots=True)
class Tracked:
    """A sensitive value, with its type's indices."""

    value: Any
    env: Coordinates  # constants
    bounds: tuple[Number, ...]


@dataclass(frozen=True, slots=True)
class Receipt:
    """What is public of one release."""

    line: int | None
    mechanism: Mechanism
    scale: int
    within_95: int
    path: str | None = None  # if the line is not in the kernel's first file


@dataclass
class Indices:
    """Values for a signature's variables."""

    numbers: dict[Var, Number]
    envs: dict[EnvVar, Coordinates] = field(default_factory=dict)
    source: int | None = None

    def tracked(self, type_: Type, value: Any) -> Any:
        if isinstance(type_, types.Product):
            return tuple(map(self.tracked, type_.items, value))
        if not isinstance(type_, Sensitive):
            return value
        env = types.coordinates(type_.env, self.envs, self.source)
        bounds = tuple(evaluate(end, self.numbers) for end in type_.bounds)
        return Tracked(value, tuple(index(evaluate(c, self.numbers)) for c in env), bounds)

    def learn(self, type_: Type, argument: Any) -> Any:
        """Note what a primitive's argument fixes. Returns the argument's own value."""
        match type_:
            case Sensitive(_, env, bounds):
                own = argument if isinstance(argument, Tracked) else Tracked(argument, (), ())
                ends = zip(bounds, own.bounds, strict=True)
                self.numbers.update((end, at) for end, at in ends if isinstance(end, Var))
                self._learn_env(env, own.env)
                return own.value
            case types.Int(Var() as variable) | types.Token(Var() as variable):
                self.numbers[variable] = argument
        return argument

    def _learn_env(self, pattern: types.Env, env: Coordinates) -> None:
        match pattern:
            case EnvVar():
                self.envs[pattern] = env
            case types.EnvScale(Var() as variable, types.OwnSource()) if self.source is not None:
                own = env[self.source : self.source + 1]
                self.numbers[variable] = evaluate(own[0], {}) if own else 0


class _Spending(NamedTuple):
    currency: Currency
    spent: Number  # in millionths
    needed: Number


def _amounts(signature: Signature, numbers: Mapping[Var, Number]) -> Iterator[_Spending]:
    for token in (p.type for p in signature.params if isinstance(p.type, types.Token)):
        assert isinstance(token.value, Var)
        roots = (root(token.value, fact, numbers) for fact in signature.requires)
        needed = max((each for each in roots if each is not None), default=0)
        yield _Spending(token.currency, numbers[token.value], needed)


class Ledger:
    """The releases of one run."""

    def __init__(self) -> None:
        self.receipts: list[Receipt] = []
        self._overpaid: dict[str, _Spending] = {}  # the first at each place

    def tracking(self, operation: Operation, act: Callable[..., Any]) -> Callable[..., Any]:
        """`act`, which computes what the operation does, on tracked values."""
        signature, result = operation.signature, types.returned(operation.signature)
        params = [param.type for param in signature.params]
        if not types.leaves_like(Sensitive, types.types_of(signature)):
            return act
        first = operation.effectful + operation.per_source + operation.per_row
        pays = operation.effectful and any(isinstance(type_, types.Token) for type_ in params)

        def tracked(*args: Any) -> Any:
            indices = Indices(
                {}, source=args[operation.effectful] if operation.per_source else None
            )
            values = list(map(indices.learn, params, args[first:]))
            outcome = act(*args[:first], *values)
            if pays:
                self._record(args[0], list(_amounts(signature, indices.numbers)))
            return indices.tracked(result, outcome)

        return tracked

    def _record(self, effects: Effects, spendings: Sequence[_Spending]) -> None:
        release = effects.releases[-1]
        line, path = (release.span.line, release.span.path) if release.span else (None, None)
        size = len(effects.draws[-1].centres) if release.count else 0
        error = WITHIN_95[release.mechanism](release.scale, size)
        self.receipts.append(
            receipt := Receipt(line, release.mechanism, release.scale, error, path)
        )
        for spending in spendings:
            if spending.spent > _FAR_LARGER * max(spending.needed, 1):
                self._overpaid.setdefault(place(receipt), spending)

    def warnings(self) -> Iterator[str]:
        for where, (currency, spent, needed) in self._overpaid.items():
            paid, enough = (show_amount(Fraction(amount) / MICRO) for amount in (spent, needed))
            yield (
                f"{where}: the release spends {NAMES[currency]} {paid}, but its noise needs only "
                f"{enough}; give it a smaller token, or a smaller scale for a closer answer"
            )


def place(receipt: Receipt) -> str:
    return f"{receipt.path}:{receipt.line}" if receipt.path else f"line {receipt.line}"
