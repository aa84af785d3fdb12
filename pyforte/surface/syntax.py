"""Rust's syntax tree, from tree-sitter, with the places of its nodes."""

from __future__ import annotations

import re
import time
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple, NoReturn, TypeAlias

import tree_sitter_rust
from tree_sitter import Language, Node, Parser, Tree

from pyforte.calculus.terms import Span
from pyforte.diagnostics import Code, Diagnostic, InputError
from pyforte.graphs import preorder
from pyforte.surface import limits

Extent: TypeAlias = tuple[int, int]
"""A stretch of bytes. Its line and column are worked out only if it is at fault."""
Where: TypeAlias = Node | Extent
RustPath: TypeAlias = tuple[str, ...]
"""The segments of a path such as `forte::SInt::add`. After a leading `::` the first is empty."""

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")

_COMMENTS = frozenset({"line_comment", "block_comment"})
_CHUNK = 4096

# What a user calls a construct, and how to write it so that it can be read.
_CONSTRUCTS: dict[str, tuple[str, str | None]] = {
    "attribute_item": ("an attribute in this place", None),
    "inner_attribute_item": ("an attribute in this place", None),
    "try_expression": ("the `?` operator", "handle errors in host code, or in a loader"),
    "closure_expression": (
        "a closure that is not the argument of a primitive on rows",
        "write a function",
    ),
    "let_condition": ("`if let` or `while let`", "write `match`, or a comparison"),
    "let_chain": ("`if let` or `while let`", "write `match`, or a comparison"),
    "range_expression": ("a range outside the head of a `for` loop", None),
    "unsafe_block": ("an `unsafe` block", "move it into a `#[trusted]` function"),
    "struct_item": ("a `struct` inside a function", "move it to the module"),
    "enum_item": ("`enum`", "use integer constants"),
    "union_item": ("`union`", None),
    "impl_item": ("an `impl` inside a function", "move it to the module"),
    "trait_item": ("`trait`", None),
    "mod_item": ("a `mod` inside a function", "move it to the module"),
    "static_item": ("`static`", "write `const`"),
    "function_item": ("a function inside a function", "move it to the module"),
    "function_signature_item": ("a foreign function", "call it from a `#[trusted]` function"),
    "foreign_mod_item": ("an `extern` block", None),
    "macro_definition": ("`macro_rules!`", "write a function"),
    "type_parameters": ("a generic item", "write one for each type"),
    "where_clause": ("a generic item", "write one for each type"),
    "generic_function": ("a call with type arguments", None),
}


class Refusal(InputError):
    """Code that the reader cannot lower. It costs only the function that needs it."""

    def __init__(
        self, file: RustFile, span: Span, what: str, advice: str | None, code: Code = "unsupported"
    ) -> None:
        super().__init__(what + (f"; {advice}" if advice else ""), path=file.path, span=span)
        self.text = file.text
        self.diagnostic = Diagnostic(code, what, span, help=advice)


class PastLimit(Refusal):
    """The rest of the function is not read either."""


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


def describe(node: Node) -> tuple[str, str | None]:
    """What a user calls the construct, and a rewrite if it has one."""
    if node.type == "macro_invocation":
        return f"the macro {excerpt(text(field(node, 'macro')) + '!')}", None
    plain = f"the {node.type.replace('_', ' ')} {excerpt(text(node))}"
    return _CONSTRUCTS.get(node.type, (plain, None))


def unwrapped(node: Node) -> Node:
    while node.type == "parenthesized_expression":
        node = parts(node)[0]
    return node


def simple_pattern(node: Node) -> tuple[str, bool] | None:
    """The name that `x` or `mut x` binds, and whether it is mutable."""
    inner = parts(node)[-1] if node.type == "mut_pattern" else node
    return (name_of(inner), inner is not node) if inner.type in ("identifier", "self") else None


def subpatterns(node: Node) -> list[Node]:
    """The parts of a pattern, among which `_` and `..` are not named nodes."""
    return [c for c in node.children if c.type not in ("(", ")", ",", "|", "&", "@", *_COMMENTS)]


def leaves(node: Node) -> Iterator[Node]:
    """The tokens under a node, without those of comments."""
    inside = preorder(node, lambda part: () if part.type in _COMMENTS else part.children)
    return (part for part in inside if not part.child_count and part.type not in _COMMENTS)


def split_at_commas(tokens: Node) -> list[list[Node]]:
    """The arguments in the token tree of an attribute or a macro."""
    groups: list[list[Node]] = [[]]
    for token in tokens.children[1:-1]:
        if token.type == ",":
            groups.append([])
        elif token.type not in _COMMENTS:
            groups[-1].append(token)
    return groups if groups[-1] else groups[:-1]


class RustFile(NamedTuple):
    """A file, or a piece of it that starts `offset` bytes in and has a tree of its own."""

    path: str
    text: str
    is_root: bool  # the spans of any other file name it
    data: bytes
    line_starts: list[int]
    continuations: list[int]  # the offsets of the bytes that do not start a character
    offset: int = 0

    @staticmethod
    def of(code: str, path: str, is_root: bool) -> RustFile:
        data = code.encode()
        starts = [0, *(found.end() for found in re.finditer(b"\n", data))]
        tails = [] if code.isascii() else [m.start() for m in re.finditer(b"[\x80-\xbf]", data)]
        return RustFile(path, code, is_root, data, starts, tails)

    def _place(self, byte: int) -> tuple[int, int]:
        line = bisect_right(self.line_starts, byte)
        start = self.line_starts[line - 1]
        if tails := self.continuations:
            start += bisect_left(tails, byte) - bisect_left(tails, start)
        return line, byte - start + 1

    def span(self, where: Where) -> Span:
        start, end = where.byte_range if isinstance(where, Node) else where
        places = *self._place(self.offset + start), *self._place(self.offset + end)
        return Span(*places, path=None if self.is_root else self.path)

    def fail(
        self, where: Where, message: str, advice: str | None = None, code: Code = "unsupported"
    ) -> NoReturn:
        raise Refusal(self, self.span(where), message, advice, code)

    def refuse(self, node: Node, what: str | None = None, advice: str | None = None) -> NoReturn:
        if what is None:
            what, usual = describe(node)
            advice = advice or usual
        self.fail(node, f"{what} is not supported", advice)

    def past_limit(self, where: Where, message: str, advice: str | None = None) -> NoReturn:
        raise PastLimit(self, self.span(where), message, advice)

    def check_depth(self, where: Where, depth: int) -> None:
        if depth > limits.NESTING:
            limit = f"the limit of {limits.NESTING} levels"
            self.past_limit(where, f"the code nests deeper than {limit}")

    def listed(self, node: Node) -> list[Node]:
        """The parts of a tuple, or of a list of arguments or parameters."""
        if len(items := parts(node)) > limits.TUPLE_PARTS:
            self.past_limit(node, f"the list is longer than the limit of {limits.TUPLE_PARTS}")
        return items

    def path_of(self, node: Node) -> RustPath:
        segments = []
        rest: Node | None = node
        while rest is not None and rest.type in ("scoped_identifier", "scoped_type_identifier"):
            segments.append(name_of(field(rest, "name")))
            rest = rest.child_by_field_name("path")
        if rest is not None and rest.named_child_count:
            self.refuse(rest, f"the path {excerpt(text(node))}")
        return ("" if rest is None else name_of(rest), *reversed(segments))

    def parse(self) -> Node:
        return self._parse(self.data)

    def reparse(self, start: int, items: bytes) -> tuple[RustFile, Node]:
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
