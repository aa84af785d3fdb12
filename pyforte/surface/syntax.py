"""Rust's syntax tree, from tree-sitter, with the places of its nodes."""

from __future__ import annotations

import re
import time
import unicodedata
from bisect import bisect_left, bisect_right
from functools import cache
from typing import NamedTuple, NoReturn, TypeAlias

import tree_sitter_rust
from tree_sitter import Language, Node, Parser, Tree

from pyforte.calculus.terms import Span
from pyforte.diagnostics import InputError
from pyforte.surface import limits

Extent: TypeAlias = tuple[int, int]
"""A stretch of bytes. Its line and column are worked out only if it is at fault."""

_COMMENTS = frozenset({"line_comment", "block_comment"})
_INTEGER = re.compile(
    r"(0x[0-9a-fA-F_]+|0o[0-7_]+|0b[01_]+|[0-9][0-9_]*)([iu](8|16|32|64|128|size))?"
)
_CHUNK = 4096
_RADIXES = {"0x": 16, "0o": 8, "0b": 2}

# What a user calls a construct, where the grammar's own name for it would not do.
_CONSTRUCTS = {
    "attribute_item": "an attribute in this place",
    "inner_attribute_item": "an attribute in this place",
    "break_expression": "`break`",
    "continue_expression": "`continue`",
    "return_expression": "`return`",
    "loop_expression": "`loop`",
    "match_expression": "`match`",
    "try_expression": "the `?` operator",
    "closure_expression": "a closure",
    "float_literal": "a floating-point number",
    "let_condition": "`if let` or `while let`",
    "let_chain": "`if let` or `while let`",
    "range_expression": "a range outside the head of a `for` loop",
    "unsafe_block": "an `unsafe` block",
    "struct_item": "`struct`",
    "enum_item": "`enum`",
    "union_item": "`union`",
    "impl_item": "`impl`",
    "trait_item": "`trait`",
    "mod_item": "`mod`",
    "static_item": "`static`",
    "type_item": "a `type` alias",
    "function_item": "a function inside a function",
    "foreign_mod_item": "an `extern` block",
    "macro_definition": "`macro_rules!`",
    "type_parameters": "a generic function",
    "generic_function": "a call with type arguments",
    "self_parameter": "`self`",
    "self": "`self`",
    "label": "a loop label",
}


@cache
def _rust() -> Language:
    return Language(tree_sitter_rust.language())


def parts(node: Node) -> list[Node]:
    """The named children, without comments."""
    return [child for child in node.named_children if child.type not in _COMMENTS]


def field(node: Node, name: str) -> Node:
    """A child that the grammar guarantees in a tree without errors."""
    child = node.child_by_field_name(name)
    assert child is not None, f"{node.type} has no {name}"
    return child


def has(node: Node, kind: str) -> bool:
    return kind in [child.type for child in node.children]


def text(node: Node) -> str:
    return (node.text or b"").decode()


def identifier(word: str) -> str:
    """The one spelling of a name that rustc compares."""
    word = word.removeprefix("r#")
    return word if word.isascii() else unicodedata.normalize("NFC", word)


def name_of(node: Node) -> str:
    return identifier(text(node))


def excerpt(code: str) -> str:
    """A user's code, short enough for a message."""
    line = " ".join(code[:200].split())
    return f"`{line if len(line) <= 60 else line[:57] + '...'}`"


def integer(literal: str) -> int:
    """The value of an integer literal. The ValueError of anything else says what it is."""
    found = _INTEGER.fullmatch(literal)
    if found is None:
        what = "a floating-point number" if literal.endswith(("f32", "f64")) else "the literal"
        raise ValueError(f"{what} {excerpt(literal)} is not supported")
    digits = found[1].replace("_", "")
    radix = _RADIXES.get(digits[:2], 10)
    digits = digits if radix == 10 else digits[2:]
    if not digits:
        raise ValueError(f"the literal {excerpt(literal)} has no digits")
    if len(digits) > limits.NUMBER_BITS or int(digits, radix) >> limits.NUMBER_BITS:
        raise ValueError(f"the number is larger than the limit of {limits.NUMBER_BITS} bits")
    return int(digits, radix)


class Source(NamedTuple):
    """A file, or a piece of it that starts `offset` bytes in and has a tree of its own."""

    path: str
    data: bytes
    line_starts: list[int]
    continuations: list[int]  # the offsets of the bytes that do not start a character
    offset: int = 0

    @staticmethod
    def of(code: str, path: str) -> Source:
        data = code.encode()
        starts = [0, *(found.end() for found in re.finditer(b"\n", data))]
        tails = [] if code.isascii() else [m.start() for m in re.finditer(b"[\x80-\xbf]", data)]
        return Source(path, data, starts, tails)

    def _place(self, byte: int) -> tuple[int, int]:
        line = bisect_right(self.line_starts, byte)
        start = self.line_starts[line - 1]
        if tails := self.continuations:
            start += bisect_left(tails, byte) - bisect_left(tails, start)
        return line, byte - start + 1

    def between(self, start: int, end: int) -> Span:
        return Span(*self._place(self.offset + start), *self._place(self.offset + end))

    def span(self, node: Node) -> Span:
        return self.between(node.start_byte, node.end_byte)

    def fail(self, where: Node | Extent, message: str) -> NoReturn:
        span = self.span(where) if isinstance(where, Node) else self.between(*where)
        raise InputError(message, path=self.path, span=span)

    def refuse(self, node: Node, what: str | None = None, advice: str | None = None) -> NoReturn:
        if what is None and node.type == "macro_invocation":
            what = f"the macro {excerpt(text(field(node, 'macro')) + '!')}"
        what = what or _CONSTRUCTS.get(node.type)
        what = what or f"the {node.type.replace('_', ' ')} {excerpt(text(node))}"
        self.fail(node, f"{what} is not supported" + (f"; {advice}" if advice else ""))

    def check_depth(self, where: Node | Extent, depth: int) -> None:
        if depth > limits.NESTING:
            self.fail(where, f"the code nests deeper than the limit of {limits.NESTING} levels")

    def listed(self, node: Node) -> list[Node]:
        """The parts of a tuple, or of a list of arguments or parameters."""
        if len(items := parts(node)) > limits.TUPLE_PARTS:
            self.fail(node, f"the list is longer than the limit of {limits.TUPLE_PARTS}")
        return items

    def integer(self, node: Node) -> int:
        try:
            return integer(text(node))
        except ValueError as error:
            self.fail(node, str(error))

    def path_of(self, node: Node) -> list[str]:
        """The segments of a path such as `forte::SInt::add`."""
        segments = []
        rest: Node | None = node
        while rest is not None and rest.type in ("scoped_identifier", "scoped_type_identifier"):
            segments.append(name_of(field(rest, "name")))
            rest = rest.child_by_field_name("path")
        if rest is not None:
            if rest.named_child_count:
                self.refuse(rest, f"the path {excerpt(text(node))}")
            segments.append(name_of(rest))
        return segments[::-1]

    def parse(self) -> Node:
        return self._parse(self.data)

    def reparse(self, start: int, items: bytes) -> tuple[Source, Node]:
        """Code that stands for the text from byte `start` on, read as the items of an array."""
        piece = self._replace(offset=self.offset + start - 1)
        return piece, parts(parts(piece._parse(b"[" + items + b"];"))[0])[0]

    def _parse(self, code: bytes) -> Node:
        parser = Parser(_rust())
        if len(code) <= limits.UNTIMED_BYTES:
            root = parser.parse(code).root_node
        else:
            # The second parse reuses the whole tree, and its nodes take their text from `code`.
            root = parser.parse(code, self._parse_in_time(parser, code)).root_node
        if root.has_error:
            self._report(root)
        return root

    def _parse_in_time(self, parser: Parser, code: bytes) -> Tree:
        start, late = time.thread_time(), False

        def read(offset: int, _: object) -> bytes:
            nonlocal late
            allowed = limits.PARSE_SECONDS + limits.PARSE_SECONDS_PER_MIB * offset / (1 << 20)
            late = late or time.thread_time() - start > allowed
            return b"" if late else code[offset : offset + _CHUNK]

        timed = parser.parse(read)
        if late:
            message = "parsing takes longer than the limit of time; is this file Rust?"
            raise InputError(message, path=self.path)
        return timed

    def _report(self, node: Node) -> NoReturn:
        while inner := next((child for child in node.children if child.has_error), None):
            node = inner
        if node.is_missing:
            wanted = node.type.replace("_", " ") if node.is_named else f"`{node.type}`"
            self.fail(node, f"syntax error: expected {wanted}")
        self._report_open_bracket(node)
        code = text(node)
        if code.startswith("\ufffd"):
            self.fail(node, "the code holds a byte that is not UTF-8; save the file as UTF-8")
        if code.startswith("/*"):
            self.fail(node, "syntax error: this comment is never closed")
        odd = f" (U+{ord(code[0]):04X})" if not code[:1].isascii() else ""
        self.fail(node, f"syntax error at {excerpt(code)}{odd}")

    def _report_open_bracket(self, error: Node) -> None:
        opened = []
        for child in error.children:
            if child.type in ("(", "[", "{"):
                opened.append(child)
            elif child.type in (")", "]", "}") and opened:
                opened.pop()
        if opened and error.next_sibling is None:
            self.fail(opened[-1], f"syntax error: this `{opened[-1].type}` is never closed")
