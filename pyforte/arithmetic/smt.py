"""Conjuncts as SMT-LIB, and Z3 with a fixed seed and a limit that counts steps."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cache
from itertools import chain
from typing import Any, Literal, TypeAlias, TypeVar

from pyforte.arithmetic.normal_forms import Conjunct, Either, Integral, Sign
from pyforte.arithmetic.polynomial import Atom, WholeTest, normal
from pyforte.calculus.index import Number

_BACKSTOP_MS = 20_000  # a few of Z3's procedures do not count their steps
_RELATIONS = {Sign.ZERO: "=", Sign.WEAK: "<=", Sign.STRICT: "<"}
_T = TypeVar("_T")

Solution: TypeAlias = Mapping[str, Number | None] | Literal["unsat", "unknown"]
"""The value of each constant that matters in a model, or None where it is irrational."""


def _apply(operator: str, parts: Iterable[str], unit: str) -> str:
    first, *others = list(parts) or [unit]
    return f"({operator} {first} {' '.join(others)})" if others else first


def total(terms: Iterable[tuple[int, Iterable[str]]]) -> str:
    sized = (([] if c == 1 else [f"{c}" if c >= 0 else f"(- {-c})"], names) for c, names in terms)
    return _apply("+", (_apply("*", chain(*factors), "1") for factors in sized), "0")


class Encoder:
    """Every atom is a constant with a name of ours. It is an `Int` if it passes `whole`.

    With no such test the conjuncts are relaxed to the reals.
    """

    def __init__(self, whole: WholeTest | None) -> None:
        self._whole, self._names = whole, dict[Atom, str]()
        self.one = cache(self._one)

    def name(self, atom: Atom) -> str:
        return self._names.setdefault(atom, f"x{len(self._names)}")

    def declare(self, conjuncts: Iterable[Conjunct]) -> Iterator[str]:
        for atom in dict.fromkeys(atom for conjunct in conjuncts for atom in conjunct.atoms):
            sort = "Int" if self._whole and self._whole(normal(atom)) else "Real"
            yield f"(declare-const {self.name(atom)} {sort})"

    def all(self, conjuncts: Iterable[Conjunct]) -> str:
        return _apply("and", map(self.one, conjuncts), "true")

    def _one(self, conjunct: Conjunct) -> str:
        if isinstance(conjunct, Either):
            return _apply("or", map(self.all, conjunct.sides), "false")
        term = total((c, map(self.name, m)) for m, c in conjunct.value.terms.items())
        if isinstance(conjunct, Integral):
            test = f"(is_int (* 1.0 {term}))"
            return "true" if self._whole is None else test if conjunct.truth else f"(not {test})"
        return f"({_RELATIONS[conjunct.sign]} 0 {term})"


class Z3:
    """A context of its own, so that its answers depend on no other's questions."""

    def __init__(self) -> None:
        import z3  # type: ignore[import-untyped]

        self.api, self._context = z3, z3.Context()

    def ask(self, script: str, limit: int, read: Callable[[Any], _T], reals: bool = False) -> _T:
        """What `read` makes of a solver that holds the script.

        Z3 would take Ctrl-C for the end of one question, and Python cannot act on it during a
        call. So Z3 works on a thread, which this one stops.
        """
        from concurrent.futures import Future

        answer = Future[_T]()

        def work() -> None:
            if answer.set_running_or_notify_cancel():
                try:
                    answer.set_result(read(self._solver(script, limit, reals)))
                except BaseException as error:
                    answer.set_exception(error)

        try:
            threading.Thread(target=work).start()  # Ctrl-C may come before this returns
            return answer.result()
        finally:
            while not (answer.cancel() or answer.done()):
                self._context.interrupt()
                time.sleep(0.01)

    def _solver(self, script: str, limit: int, reals: bool) -> Any:
        if reals:
            solver = self.api.Tactic("qfnra-nlsat", self._context).solver()
            solver.set(seed=0)
        else:
            solver = self.api.SimpleSolver(ctx=self._context)
            solver.set(random_seed=0)
        solver.set(rlimit=limit, timeout=_BACKSTOP_MS, ctrl_c=False)
        solver.from_string(script)
        return solver

    def solve(self, script: str, limit: int, reals: bool = False) -> Solution:
        return self.ask(script, limit, self._solution, reals)

    def _solution(self, solver: Any) -> Solution:
        if (outcome := solver.check()) != self.api.sat:
            return "unsat" if outcome == self.api.unsat else "unknown"
        model = solver.model()
        return {constant.name(): self._number(model[constant]) for constant in model.decls()}

    def _number(self, value: Any) -> Number | None:
        if self.api.is_int_value(value):
            return int(value.as_long())
        return Fraction(value.as_fraction()) if self.api.is_rational_value(value) else None
