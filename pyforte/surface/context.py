"""What lowering one function needs: its file's names, its locals, and the problems so far."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, TypeAlias

from tree_sitter import Node

from pyforte.calculus.terms import Span, Term
from pyforte.diagnostics import Code, Diagnostic
from pyforte.surface import limits, shapes
from pyforte.surface.attributes import Attribute
from pyforte.surface.borrows import Borrows, Local
from pyforte.surface.callees import Callees
from pyforte.surface.constants import Constants
from pyforte.surface.shapes import Shape
from pyforte.surface.signatures import Contract
from pyforte.surface.syntax import Source, name_of


class Typed(NamedTuple):
    """A lowered expression. A shared reference is its value, with the locals that it borrows."""

    term: Term
    shape: Shape
    lenders: frozenset[Local] = frozenset()


Rule: TypeAlias = "Callable[[Context, Node, Span], Typed]"


class Context:
    """Names that the reader makes up start with `%`, so that they hide none of the user's."""

    def __init__(
        self,
        rules: Mapping[str, Rule],
        source: Source,
        constants: Constants,
        callees: Callees,
        contract: Contract,
    ) -> None:
        self.source, self.constants = source, constants
        self.callees, self.contract = callees, contract
        self.problems: dict[tuple[Code, Span | None], Diagnostic] = {}
        self.borrows = Borrows(self._add)
        self.locals: dict[str, Local] = {}
        self.invariants: list[Attribute] = []  # written above the loop that comes next
        self._statements = 0
        self._rules = rules
        self._shadowed: list[tuple[str, Local | None]] = []
        self._depth = 0

    def lower(self, node: Node) -> Typed:
        rule = self._rules.get(node.type) or self.source.refuse(node)
        self._depth += 1
        self.source.check_depth(node, self._depth)
        result = rule(self, node, self.source.span(node))
        self._depth -= 1
        return result

    @contextmanager
    def reparsed(self, start: int, items: bytes) -> Iterator[Node]:
        """The array of `Source.reparse`, whose nodes are to be lowered inside this block."""
        whole = self.source
        self.source, array = whole.reparse(start, items)
        yield array
        self.source = whole

    def count(self, node: Node, statements: int) -> None:
        self._statements += statements
        if self._statements > limits.STATEMENTS:
            limit = f"the limit of {limits.STATEMENTS} statements and vector elements"
            self.source.fail(node, f"the function is longer than {limit}; split it")

    def _add(self, problem: Diagnostic) -> None:
        self.problems.setdefault((problem.code, problem.span), problem)

    def report(self, code: Code, span: Span, message: str, advice: str | None = None) -> None:
        self._add(Diagnostic(code, message, span, help=advice))

    def moved_out(self, span: Span) -> None:
        advice = "take the `Budget` by value, and return what is left of it"
        self.report("moved", span, "a budget cannot be moved out of a borrow", advice)

    def conform(self, value: Typed, wanted: Shape, span: Span) -> None:
        """Report a value that Rust would not accept at the type `wanted`."""
        if shapes.borrows_budget(value.shape) and not shapes.borrows_budget(wanted):
            self.moved_out(span)
        if parts := shapes.mismatch(wanted, value.shape):
            message = f"expected `{shapes.show(wanted)}`, found `{shapes.show(value.shape)}`"
            if shapes.is_sensitive(parts[1]) and not shapes.is_sensitive(parts[0]):
                advice = "only a release makes a sensitive value public"
                self.report("leak", span, f"a sensitive value is used as public: {message}", advice)
            else:
                self.report("type", span, message)

    def local(self, node: Node) -> Local | None:
        return self.locals.get(name_of(node)) if node.type == "identifier" else None

    def declare(
        self, name: str, shape: Shape, mutable: bool, lenders: frozenset[Local] = frozenset()
    ) -> None:
        self._shadowed.append((name, self.locals.get(name)))
        self.borrows.clock += 1
        lenders = lenders if lenders and shapes.holds_reference(shape) else frozenset()
        self.locals[name] = Local(name, shape, mutable, self.borrows.clock, lenders)

    @contextmanager
    def scope(self) -> Iterator[None]:
        outer, constants = len(self._shadowed), self.constants
        yield
        self.constants = constants
        while len(self._shadowed) > outer:
            name, previous = self._shadowed.pop()
            if previous is None:
                del self.locals[name]
            else:
                self.locals[name] = previous
