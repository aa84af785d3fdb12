"""`vec!`, the assertions and the panics."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from tree_sitter import Node

from pyforte.calculus.terms import If, Lit, Seq, Span, Term, Tuple
from pyforte.surface import literals, shapes
from pyforte.surface.code import exits, expressions, numbers, operators, places
from pyforte.surface.code.lowering import Lowering, Shaped, close, prim
from pyforte.surface.code.places import Place
from pyforte.surface.shapes import NEVER, UNKNOWN, Vector
from pyforte.surface.syntax import field, identifier, parts

_PRINTS = "print in host code, which the checked function returns its result to"
_ADVICE = {
    **dict.fromkeys(("print", "println", "eprint", "eprintln", "dbg", "format"), _PRINTS),
    **dict.fromkeys(("debug_assert", "debug_assert_eq", "debug_assert_ne"), "drop the `debug_`"),
    **dict.fromkeys(("todo", "unimplemented"), "mark the function `#[trusted]` if it is a loader"),
    "matches": "write `match`",
}
_RELATIONS = {"assert_eq": "==", "assert_ne": "!="}
_READ = ("vec", "assert", "panic", "unreachable", *_RELATIONS)
_PLACEHOLDER = re.compile(r"\{\{|\{([^{}]*)\}")
_WORD = re.compile(r"[^\W\d]\w*")


def _shown(cx: Lowering, nodes: Sequence[Node], span: Span) -> Iterator[Shaped]:
    """The values in a message: its arguments, and the locals that its text names."""
    for node in nodes:
        named = node is not nodes[0] and node.type == "assignment_expression"
        yield places.borrowed(cx, field(node, "right") if named else node)
    text = literals.value(cx.file, nodes[0]) if nodes and nodes[0].type in literals.KINDS else b""
    for inside in _PLACEHOLDER.findall(text.decode() if isinstance(text, bytes) else ""):
        argument, _, style = inside.partition(":")
        widths = re.findall(r"(\w+)\$", style)
        for word in _WORD.findall(" ".join((argument, *widths))):
            if local := cx.locals.get(identifier(word)):
                yield places.share(cx, Place(local, False), span)


def _message(cx: Lowering, nodes: Sequence[Node], span: Span) -> list[Term]:
    """A panic's message is seen, so each value in it gets a use that needs it to be public."""
    uses: list[Term] = []
    for value in _shown(cx, nodes, span):
        shape = shapes.bare(value.shape)
        if shapes.fields(shape) is not None or shapes.holds_budget(shape):
            cx.file.refuse(nodes[0], f"`{shapes.show(shape)}` in a message", "show its fields")
        if isinstance(shape, Vector) or shape == "str":
            uses += [] if isinstance(value.term, Lit) else [prim("Vec::len", span, value.term)]
        elif shape != UNKNOWN:
            test = "bool::not" if shape == "bool" else "i64::abs"
            uses.append(prim(test, span, places.owned(value.term)))
    return uses


def _assertion(cx: Lowering, node: Node, name: str, items: list[Node], span: Span) -> Term:
    count = 2 if name in _RELATIONS else 1
    if len(items) < count:
        cx.file.fail(node, f"`{name}!` needs {'two values' if count > 1 else 'a condition'}")
    first, *second = (cx.lower(item) for item in items[:count])
    test = places.owned(first.term)
    if second:
        test = operators.compare(cx, items[0], _RELATIONS[name], first, second[0], span)
    prefixes, (test,) = numbers.named(cx, (test,), span)
    check: Term = prim("bool::assert", span, test)
    if uses := _message(cx, items[count:], span):
        failing = Seq(Tuple(tuple(uses), span=span), Tuple(span=span), span=span)
        check = Seq(If(test, Tuple(span=span), failing, span=span), check, span=span)
    return close(prefixes, Seq(check, Tuple(span=span), span=span))


def macro(cx: Lowering, node: Node, span: Span) -> Shaped:
    *crate, name = cx.site.macro_called(node) or ("",)
    if crate != ["std"] or name not in _READ:
        cx.file.refuse(node, advice=_ADVICE.get(name))
    tokens = parts(node)[-1]
    with cx.reparsed(tokens.start_byte + 1, (tokens.text or b"")[1:-1]) as array:
        if name == "vec":
            return expressions.array(cx, array, span)
        if array.child_by_field_name("length"):
            cx.file.fail(array, "expected commas between the arguments")
        if name.startswith("assert"):
            return Shaped(_assertion(cx, array, name, parts(array), span), ())
        uses = _message(cx, parts(array), span)
        stop = exits.stop(cx, array, span)
        return Shaped(Seq(Tuple(tuple(uses), span=span), stop, span=span) if uses else stop, NEVER)
