"""What lowering one function needs: its names, its locals, and the faults so far."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple, TypeAlias

from tree_sitter import Node

from pyforte.calculus.terms import Borrow, If, Lit, Prim, Seq, Span, Term
from pyforte.diagnostics import Code, Diagnostic
from pyforte.surface import limits, shapes
from pyforte.surface.code.borrows import Borrows, Local
from pyforte.surface.names.attributes import Attribute
from pyforte.surface.names.scopes import Item, Unknown
from pyforte.surface.shapes import UNKNOWN, Shape, Undecided
from pyforte.surface.specs.headers import Header
from pyforte.surface.syntax import PastLimit, Refusal, RustFile, name_of

UNREADABLE = "unreadable"
"""The name of no primitive. It stands for refused code, which no rule can then accept."""


class Shaped(NamedTuple):
    """A lowered expression. A shared reference is its value, with the locals that it borrows."""

    term: Term
    shape: Shape
    lenders: frozenset[Local] = frozenset()


Rule: TypeAlias = "Callable[[Lowering, Node, Span], Shaped]"
Prefix: TypeAlias = Callable[[Term], Term]
"""A statement, waiting for the rest of its block."""


def close(prefixes: Sequence[Prefix], last: Term) -> Term:
    for prefix in reversed(prefixes):
        last = prefix(last)
    return last


def sequence(steps: Sequence[Term], span: Span | None) -> Term:
    return close([partial(Seq, step, span=span) for step in steps[:-1]], steps[-1])


def joined(tests: Sequence[Term], every: bool, span: Span) -> Term:
    """The tests, with `&&` or else `||` between them."""
    *others, term = tests or [Lit(every, span=span)]
    for test in reversed(others):
        short = Lit(not every, span=span)
        term = If(test, term, short, span=span) if every else If(test, short, term, span=span)
    return term


def prim(name: str, span: Span | None, *args: Term | Borrow) -> Prim:
    return Prim(name, args, span=span)


@dataclass(eq=False, repr=False, slots=True)
class Hindsight:
    """What an earlier pass over the function learned too late."""

    literals: dict[Span, str] = field(default_factory=dict)  # the types that later uses decided
    distinct: bool = False  # code will move across scopes, so no name may hide another


@dataclass(eq=False, repr=False, slots=True)
class Enclosing:
    """The function, a closure or a loop: what an early exit can leave."""

    label: str | None
    way_out: int  # `continue` has the next number
    shape: Shape | None  # of the value that it is left with, once that is known


class Lowering:
    """Names that the reader makes up start with `%`, so that they hide none of the user's."""

    def __init__(
        self,
        rules: Mapping[str, Rule],
        header: Header,
        headers: Mapping[Item, Header | Refusal],
        hindsight: Hindsight,
    ) -> None:
        self.header, self.headers, self.site = header, headers, header.site
        self.problems: dict[tuple[Code, Span | None], Diagnostic] = {}
        self.refusals: list[Refusal] = []
        self.callees: dict[Item, Span] = {}
        self.borrows = Borrows(self._add)
        self.locals: dict[str, Local] = {}
        self.slots: dict[str, Local] = {}  # the latest local that the term has under each name
        self.invariants: list[Attribute] = []  # written above the loop that comes next
        self.enclosing: list[Enclosing] = []
        self.left_with: dict[int, Shape] = {}  # the shape of the value of each way out
        self.integers: dict[Span, tuple[int, Shape]] = {}  # each literal
        self.in_closure = False
        self.moves_code = False  # there is an early exit, or a local that stands for another
        self.counts = Counter[str]()
        self._rules, self._hindsight = rules, hindsight
        self._literals: dict[Span, Undecided] = {}
        self._guessed: list[Undecided] = []
        self._shadowed: list[tuple[str, Local | None]] = []
        self._hides = False
        self._depth = 0

    @property
    def file(self) -> RustFile:
        return self.site.file

    def lower(self, node: Node) -> Shaped:
        """A refusal is kept, and reading goes on."""
        span = self.file.span(node)
        depth, site = self._depth, self.site
        self._depth += 1
        try:
            self.file.check_depth(node, self._depth)
            return (self._rules.get(node.type) or self.file.refuse(node))(self, node, span)
        except PastLimit:
            raise
        except Refusal as refusal:
            return self.refused(refusal, span)
        finally:
            self._depth, self.site = depth, site

    def refused(self, refusal: Refusal, span: Span | None = None) -> Shaped:
        self.refusals.append(refusal)
        return Shaped(Prim(UNREADABLE, span=span), UNKNOWN)

    @contextmanager
    def recovering(self) -> Iterator[None]:
        try:
            yield
        except PastLimit:
            raise
        except Refusal as refusal:
            self.refusals.append(refusal)

    @contextmanager
    def reparsed(self, start: int, items: bytes) -> Iterator[Node]:
        """The array of `RustFile.reparse`, whose nodes are to be lowered inside this block."""
        whole = self.site
        piece, array = whole.file.reparse(start, items)
        self.site = whole._replace(file=piece)
        try:
            yield array
        finally:
            self.site = whole

    def count(self, node: Node, statements: int) -> None:
        self.counts["statements"] += statements
        if self.counts["statements"] > limits.STATEMENTS:
            limit = f"the limit of {limits.STATEMENTS} statements and vector elements"
            self.file.past_limit(node, f"the function is longer than {limit}", "split it")

    def _add(self, problem: Diagnostic) -> None:
        self.problems.setdefault((problem.code, problem.span), problem)

    def report(
        self, code: Code, span: Span | None, message: str, advice: str | None = None
    ) -> None:
        self._add(Diagnostic(code, message, span, help=advice))

    def moved_out(self, span: Span) -> None:
        advice = "take the budget by value, and return what is left of it"
        self.report("moved", span, "a budget cannot be moved out of a borrow", advice)

    def conform(self, value: Shaped, wanted: Shape, span: Span) -> None:
        """Report a value that Rust would not accept at the type `wanted`."""
        if shapes.borrows_budget(value.shape) and not shapes.borrows_budget(wanted):
            self.moved_out(span)
        if parts := shapes.unify(wanted, value.shape):
            self._mismatch(wanted, value.shape, parts, span)

    def agree(self, found: Shape, wanted: Shape, span: Span | None) -> None:
        """The same where the checker compares the two types, and so reports what it can see."""
        if (parts := shapes.unify(wanted, found)) and any(map(shapes.is_erased, parts)):
            self._mismatch(wanted, found, parts, span)

    def _mismatch(
        self, wanted: Shape, found: Shape, parts: tuple[Shape, Shape], span: Span | None
    ) -> None:
        message = f"expected `{shapes.show(wanted)}`, found `{shapes.show(found)}`"
        if shapes.is_sensitive(parts[1]) and not shapes.is_sensitive(parts[0]):
            advice = "only a release makes a sensitive value public"
            self.report("leak", span, f"a sensitive value is used as public: {message}", advice)
        else:
            self.report("type", span, message)

    def undecided(self, span: Span, unknown: Undecided) -> Shape:
        """The type of the literal, or of the elements of the empty vector, at this place."""
        if known := self._hindsight.literals.get(span):
            return known
        self._literals[span] = unknown
        return unknown

    def width(self, shape: Shape) -> str | Undecided:
        """An integer's type. If a later use decides it, the function is lowered again."""
        if isinstance(shape := shapes.bare(shape), Undecided):
            self._guessed.append(shape)
            return shape
        return shapes.name(shape)

    def second_thoughts(self) -> Hindsight | None:
        """What another pass must know, if this one acted on too little."""
        known = self._hindsight
        distinct = known.distinct or (self.moves_code and self._hides)
        settled = {at: shapes.bare(shape) for at, shape in self._literals.items()}
        literals = {at: shape for at, shape in settled.items() if isinstance(shape, str)}
        guessed = any(isinstance(shapes.bare(shape), str) for shape in self._guessed)
        if guessed or distinct != known.distinct:
            return Hindsight(known.literals | literals, distinct)
        return None

    def local(self, node: Node) -> Local | None:
        """An item or an import of an inner block hides a local, and so may one of its globs."""
        if node.type not in ("identifier", "self"):
            return None
        local = self.locals.get(name_of(node))
        for scope in self.site.scope.lexical() if local else ():
            if local is None or scope is local.scope:
                break
            if found := self.site.names.resolver.member(scope, local.name, "value"):
                if isinstance(found.meaning, Unknown):
                    self.file.fail(node, found.meaning.reason, found.meaning.advice)
                return None
        return local

    def fresh(self, stem: str) -> str:
        self.counts[stem := f"%{stem}"] += 1
        return f"{stem}{self.counts[stem]}"

    def declare(
        self,
        name: str,
        shape: Shape,
        mutable: bool,
        lenders: frozenset[Local] = frozenset(),
        slot: str | None = None,
    ) -> Local:
        """`slot` is for a `&mut` borrow, which the term knows by the name of what it borrows."""
        hidden = self.locals.get(name)
        self._shadowed.append((name, hidden))
        self._hides |= hidden is not None
        self.borrows.clock += 1
        lenders = lenders if lenders and shapes.holds_reference(shape) else frozenset()
        own = name
        if hidden and self._hindsight.distinct:
            own += "'"
            self.counts[own] += 1
            own += str(self.counts[own]) * (self.counts[own] > 1)
        local = Local(
            name, slot or own, shape, mutable, self.borrows.clock, self.site.scope, lenders
        )
        self.locals[name] = local
        if slot is None:
            self.slots[own] = local
        return local

    @contextmanager
    def scope(self) -> Iterator[None]:
        outer, site = len(self._shadowed), self.site
        try:
            yield
        finally:
            self.site = site
            while len(self._shadowed) > outer:
                name, previous = self._shadowed.pop()
                if previous is None:
                    del self.locals[name]
                else:
                    self.locals[name] = previous
                    if not self._hindsight.distinct:
                        self.slots[name] = previous
