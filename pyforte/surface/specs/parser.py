"""The syntax of specs and invariants, which Rust's grammar leaves as bare tokens."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple, NoReturn, TypeAlias, TypeVar

from tree_sitter import Node

from pyforte.calculus.index import Number
from pyforte.surface import limits
from pyforte.surface.literals import integer
from pyforte.surface.shapes import UNKNOWN, Shape
from pyforte.surface.syntax import COMPARISONS, Extent, RustFile, RustPath, excerpt, identifier

_T = TypeVar("_T")


class Expr(NamedTuple):
    """`form` is an operator, or one of number, name, binder, field, call and if."""

    form: str
    span: Extent
    operands: tuple[Expr, ...] = ()
    word: str = ""  # a name, with `::` inside a path and `.` before a field of a struct
    number: Number = 0


class Named(NamedTuple):
    """`T`, `T[indices]`, `T{binder: condition}` or `T{condition}`. A slice has no `path`."""

    path: RustPath
    span: Extent
    indices: tuple[Expr, ...] | None = None
    binder: str | None = None
    condition: Expr | None = None
    argument: SpecType | None = None  # as in `Vec<i64>`
    length: Expr | None = None  # as in `[i64; 3]`
    shape: Shape = UNKNOWN  # Rust's own type, once the two are matched


class Borrowed(NamedTuple):
    target: SpecType
    mutable: bool
    span: Extent


class Grouped(NamedTuple):
    """A tuple, or the fields of a struct. `binder` names the whole in `condition`."""

    items: tuple[SpecType, ...]
    span: Extent
    labels: tuple[str, ...] = ()
    binder: str | None = None
    condition: Expr | None = None


class Constrained(NamedTuple):
    """`{T | condition}`"""

    inner: SpecType
    condition: Expr
    span: Extent


SpecType: TypeAlias = Named | Borrowed | Grouped | Constrained


class NamedType(NamedTuple):
    """A parameter, or an `ensures name: T` clause."""

    name: str | None
    type: SpecType
    span: Extent


class Spec(NamedTuple):
    name: str | None
    params: tuple[NamedType, ...]
    result: SpecType
    requires: tuple[Expr, ...]
    ensures: tuple[NamedType | Expr, ...]
    span: Extent


_TOKEN = re.compile(
    rb"\s*+(?://[^\n]*|(?P<comment>/\*)|(?P<token>(?<=\.)[0-9]+|[0-9]\w*(?:\.[0-9]\w*)?"
    rb"|(?:r\#)?[A-Za-z_\x80-\xff][\w\x80-\xff]*|<=>|[<>=!]=|[=-]>|&&|\|\||::|.))"
)
_COMMENT_MARK = re.compile(rb"/\*|\*/")
_DECIMAL = re.compile(r"([0-9][0-9_]*)\.([0-9][0-9_]*)")
_KEYWORDS = ("fn", "requires", "ensures", "if", "else", "mut", "as")
_LEVELS = (("<=>",), ("=>",), ("||",), ("&&",), COMPARISONS, ("+", "-"), ("*", "/", "%"))
_PRECEDENCE = {sign: level for level, signs in enumerate(_LEVELS) for sign in signs}


def _tokens(code: bytes) -> Iterator[tuple[str, int, int]]:
    position, end = 1, len(code) - 1
    while found := _TOKEN.match(code, position, end):
        position = found.end()
        if found.lastgroup == "token":
            yield found["token"].decode(), found.start("token"), position
        depth = int(found.lastgroup == "comment")
        while depth and (mark := _COMMENT_MARK.search(code, position)):
            depth, position = depth + (1 if mark[0] == b"/*" else -1), mark.end()
    yield from [("", end, end + 1)] * 2


def _is_name(token: str) -> bool:
    return token.removeprefix("r#").isidentifier() and token not in _KEYWORDS


class _Parser:
    def __init__(self, file: RustFile, arguments: Node) -> None:
        self.file, self.base = file, arguments.start_byte
        if arguments.end_byte - arguments.start_byte > limits.SPEC_BYTES:
            limit = f"the limit of {limits.SPEC_BYTES >> 10} KiB"
            file.past_limit(arguments, f"the attribute is longer than {limit}")
        self.tokens = list(_tokens(arguments.text or b""))
        self.at = 0

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[self.at + ahead][0]

    def since(self, first: int) -> Extent:
        last = self.at - 1 if self.at > first else first
        return self.base + self.tokens[first][1], self.base + self.tokens[last][2]

    def check_depth(self, depth: int) -> None:
        if depth > limits.NESTING:
            self.file.check_depth(self.since(self.at), depth)

    def unexpected(self, wanted: str) -> NoReturn:
        found = excerpt(self.peek()) if self.peek() else "its end"
        message = f"syntax error in the attribute: expected {wanted}, found {found}"
        self.file.fail(self.since(self.at), message)

    def accept(self, token: str) -> bool:
        found = self.tokens[self.at][0] == token
        self.at += found
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            self.unexpected(f"`{token}`")

    def name(self, wanted: str = "a name") -> str:
        if not _is_name(token := self.peek()):
            self.unexpected(wanted)
        self.at += 1
        return identifier(token)

    def path(self, wanted: str) -> RustPath:
        segments = ["" if self.peek() == "::" else self.name(wanted)]
        while self.accept("::"):
            segments.append(self.name())
        return tuple(segments)

    def label(self) -> str | None:
        if self.peek(1) != ":":
            return None
        name = self.name()
        self.expect(":")
        return name

    def listed(self, item: Callable[[], _T], *ends: str) -> tuple[_T, ...]:
        """Items with commas between them, up to a token that is left unread."""
        items = []
        while self.peek() not in ends:
            items.append(item())
            if not self.accept(","):
                break
        return tuple(items)

    def enclosed(self, item: Callable[[], _T], close: str) -> tuple[_T, ...]:
        items = self.listed(item, close)
        self.expect(close)
        return items

    def finish(self) -> None:
        if self.peek():
            self.unexpected("its end")

    def spec(self) -> Spec:
        self.expect("fn")
        name = None if self.peek() == "(" else self.name("`(`")
        self.expect("(")
        params = self.enclosed(self.entry, ")")
        result = self.type(0) if self.accept("->") else Grouped((), self.since(0))
        requires: list[Expr] = []
        ensures: list[NamedType | Expr] = []
        while self.peek() in (clauses := ("requires", "ensures")):
            self.at += 1
            if self.peek() in ("", *clauses):
                self.unexpected("a condition")
            if self.peek(-1) == "requires":
                requires += self.listed(lambda: self.expr(0), "", *clauses)
            else:
                ensures += self.listed(self.promise, "", *clauses)
        self.finish()
        return Spec(name, params, result, tuple(requires), tuple(ensures), self.since(0))

    def entry(self) -> NamedType:
        first = self.at
        for receiver in (["self"], ["mut", "self"], ["&", "self"], ["&", "mut", "self"]):
            ahead = [token for token, _, _ in self.tokens[first : first + len(receiver) + 1]]
            if ahead[:-1] == receiver and ahead[-1] in (",", ")"):
                self.at += len(receiver)
                span = self.since(first)
                own = Named(("Self",), span)
                lent = Borrowed(own, "mut" in receiver, span)
                return NamedType("self", lent if "&" in receiver else own, span)
        return NamedType(self.label(), self.type(0), self.since(first))

    def promise(self) -> NamedType | Expr:
        return self.entry() if self.peek(1) == ":" else self.expr(0)

    def type(self, depth: int) -> SpecType:
        first = self.at
        self.check_depth(depth)
        if self.accept("&"):
            if self.accept("'"):
                self.name("a lifetime")
            mutable = self.accept("mut") or self.accept("strg")
            return Borrowed(self.type(depth + 1), mutable, self.since(first))
        if self.accept("("):
            items = self.enclosed(lambda: self.type(depth + 1), ")")
            single = len(items) == 1 and self.peek(-2) != ","
            return items[0] if single else Grouped(items, self.since(first))
        if self.accept("{"):
            inner = self.type(depth + 1)
            self.expect("|")
            return Constrained(inner, self.closed(depth, "}"), self.since(first))
        path = () if self.peek() == "[" else self.path("a type")
        argument = length = None
        if self.accept("<" if path else "["):
            argument = self.type(depth + 1)
            length = self.expr(depth + 1) if not path and self.accept(";") else None
            self.expect(">" if path else "]")
        indices = binder = condition = None
        if self.accept("["):
            indices = self.enclosed(self.index, "]")
        elif self.accept("{"):
            binder, condition = self.label(), self.closed(depth, "}")
        return Named(path, self.since(first), indices, binder, condition, argument, length)

    def index(self) -> Expr:
        first = self.at
        if self.accept("@"):
            name = self.name()
            return Expr("binder", self.since(first), word=name)
        return self.expr(0)

    def closed(self, depth: int, close: str) -> Expr:
        inner = self.expr(depth + 1)
        self.expect(close)
        return inner

    def expr(self, depth: int, least: int = 0) -> Expr:
        first = self.at
        left = self.operand(depth)
        while (level := _PRECEDENCE.get(sign := self.peek(), -1)) >= least:
            self.at += 1
            right = self.expr(depth + 1, level + (sign != "=>"))
            if sign in COMPARISONS and self.peek() in COMPARISONS:
                message = "comparisons cannot be chained; join them with `&&`"
                self.file.fail(self.since(self.at), message)
            left = Expr(sign, self.since(first), (left, right))
        return left

    def operand(self, depth: int) -> Expr:
        first, token = self.at, self.peek()
        self.check_depth(depth)
        if self.accept("-") or self.accept("!"):
            inner = self.operand(depth + 1)
            return Expr(token, self.since(first), (inner,))
        if self.accept("("):
            return self.closed(depth, ")")
        if self.accept("if"):
            guard, yes = self.closed(depth, "{"), self.closed(depth, "}")
            self.expect("else")
            if self.peek() == "if":
                no = self.operand(depth + 1)
            else:
                self.expect("{")
                no = self.closed(depth, "}")
            return Expr("if", self.since(first), (guard, yes, no))
        if token[:1].isdigit():
            self.at += 1
            return Expr("number", self.since(first), number=self.number(token))
        word = "::".join(self.path("an expression"))
        if self.accept("("):
            operands = self.enclosed(lambda: self.expr(depth + 1), ")")
            return Expr("call", self.since(first), operands, word)
        while self.accept("."):
            word += "." + self.field()
        owner, dot, last = word.rpartition(".")
        if not dot:
            return Expr("name", self.since(first), word=word)
        if last == "len" and self.accept("("):
            self.expect(")")
        named = Expr("name", self.since(first), word=owner)
        return Expr("field", self.since(first), (named,), last)

    def field(self) -> str:
        if self.peek()[:1].isdigit():
            self.at += 1
            return self.peek(-1)
        return self.name("a field")

    def number(self, token: str) -> Number:
        try:
            if decimal := _DECIMAL.fullmatch(token):
                places = len(decimal[2].replace("_", ""))
                return Fraction(integer(decimal[1] + decimal[2]), 10**places)
            return integer(token)
        except ValueError as error:
            self.file.fail(self.since(self.at - 1), str(error))


def parse_spec(file: RustFile, arguments: Node) -> Spec:
    return _Parser(file, arguments).spec()


def parse_invariant(file: RustFile, arguments: Node) -> tuple[Expr, ...]:
    parser = _Parser(file, arguments)
    conditions = parser.listed(lambda: parser.expr(0), "")
    if not conditions:
        parser.unexpected("a condition")
    parser.finish()
    return conditions
