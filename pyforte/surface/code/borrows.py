"""Borrow exclusivity, checked as the body is lowered in the order of its evaluation.

A borrow lasts for one call, or is kept in a local. That local is never assigned again, so the
borrow is live exactly up to its last use.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from pyforte.calculus.terms import Span
from pyforte.diagnostics import Diagnostic
from pyforte.surface.names.scopes import Scope
from pyforte.surface.shapes import Shape, is_exclusive


@dataclass(eq=False, repr=False, slots=True)
class Local:
    name: str
    slot: str  # what the term calls it
    shape: Shape
    mutable: bool
    born: int
    scope: Scope
    lenders: frozenset[Local] = frozenset()  # the locals that its references point into
    parts: dict[str, Local] = field(default_factory=dict)  # each field is a local of its own
    writes: list[tuple[int, Span]] = field(default_factory=list)
    reads: list[tuple[int, Span]] = field(default_factory=list)
    wrapped: bool = False  # it may hold a negative number that was cast to `u64` or `usize`

    def leaves(self) -> list[Local]:
        return [leaf for part in self.parts.values() for leaf in part.leaves()] or [self]


class Loan(NamedTuple):
    """A borrow in an unfinished call. A reserved one, as in `v.push(v.len())`, allows reads."""

    local: Local
    kind: Literal["shared", "reserved", "exclusive"]
    span: Span


class Borrows:
    def __init__(self, report: Callable[[Diagnostic], None]) -> None:
        self.clock = 0
        self._report = report
        self._loans: list[Loan] = []
        self._uses: list[tuple[Local, Span]] = []
        self._untaken: list[range] = []  # the times of the branches beside the current one

    def _clash(self, message: str, span: Span, note: str, other: Span) -> None:
        notes = (f"{note} at line {other.line}, column {other.column}",)
        advice = "end one borrow before the other starts, or work on a copy"
        self._report(Diagnostic("alias", message, span, notes, advice))

    def _exclude(self, local: Local, kinds: tuple[str, ...], action: str, span: Span) -> None:
        for loan in self._loans:
            if loan.local is local and loan.kind in kinds:
                held = "borrowed" if loan.kind == "shared" else "borrowed as `&mut`"
                clash = "twice at once" if action == held else f"while it is {held}"
                message = f"`{local.name}` is {action} {clash}"
                self._clash(message, span, "the other borrow is", loan.span)
                return

    def use(self, local: Local, span: Span) -> None:
        self.clock += 1
        local.reads.append((self.clock, span))
        if local.lenders:
            self._uses.append((local, span))
            self._check_unchanged(local, span)

    def _check_unchanged(self, holder: Local, span: Span) -> None:
        for lender in sorted(holder.lenders, key=lambda local: local.born):
            events = {"changed or moved": lender.writes}
            if is_exclusive(holder.shape):
                events["read"] = lender.reads
            for action, times in events.items():
                if place := self._latest(times, since=holder.born):
                    message = f"`{lender.name}` is {action} while `{holder.name}` borrows it"
                    self._clash(message, place, "the borrow is used later,", span)
                    return

    def _latest(self, events: list[tuple[int, Span]], since: int) -> Span | None:
        for time, span in reversed(events):
            if time <= since:
                break
            if not any(time in branch for branch in self._untaken):
                return span
        return None

    def share(self, local: Local, span: Span) -> None:
        self._exclude(local, ("exclusive",), "borrowed", span)

    def write(self, local: Local, action: str, span: Span) -> None:
        self._exclude(local, ("shared", "reserved", "exclusive"), action, span)
        if is_exclusive(local.shape):
            self.use(local, span)
        self.clock += 1
        local.writes.append((self.clock, span))

    def lend(self, loan: Loan) -> None:
        if loan.kind == "exclusive":
            self.write(loan.local, "borrowed as `&mut`", loan.span)
        elif loan.kind == "reserved":
            kinds = ("shared", "reserved", "exclusive")
            self._exclude(loan.local, kinds, "borrowed as `&mut`", loan.span)
            if is_exclusive(loan.local.shape):
                self.use(loan.local, loan.span)
        self._loans.append(loan)

    @contextmanager
    def call(self) -> Iterator[None]:
        """Loans made inside last until the call, where the reserved ones become exclusive."""
        outer = len(self._loans)
        try:
            yield
            for loan in [loan for loan in self._loans[outer:] if loan.kind == "reserved"]:
                self._exclude(loan.local, ("shared",), "borrowed as `&mut`", loan.span)
                self.clock += 1
                loan.local.writes.append((self.clock, loan.span))
        finally:
            del self._loans[outer:]

    @contextmanager
    def instead_of(self, since: int) -> Iterator[None]:
        """The `else` of a branch that began at the time `since`."""
        self._untaken.append(branch := range(since + 1, self.clock + 1))
        try:
            yield
        finally:
            self._untaken.remove(branch)

    def left(self, since: int) -> None:
        """The code from the time `since` on ends in an exit, so what follows does not follow it."""
        self._untaken.append(range(since + 1, self.clock + 1))

    @contextmanager
    def loop(self) -> Iterator[None]:
        """Each use in a loop may come after each write in it, one round later."""
        first, start = len(self._uses), self.clock
        yield
        for local, span in dict(self._uses[first:]).items():
            if local.born <= start:
                self._check_unchanged(local, span)
