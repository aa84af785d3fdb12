"""A closure on rows. It is lowered as any code is, and the term then becomes a row expression."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple, NoReturn, TypeAlias

from tree_sitter import Node

from pyforte.calculus import rows, terms
from pyforte.calculus.machine import FIXED_WIDTH, TRUTH, Range
from pyforte.calculus.rows import Closure, RowExpr, RowOperator
from pyforte.calculus.terms import Borrow, If, Let, Lit, Prim, Read, Span, Term
from pyforte.surface import shapes, syntax
from pyforte.surface.code import exits, flags, numbers, patterns, tails
from pyforte.surface.code.borrows import Local
from pyforte.surface.code.lowering import UNREADABLE, Enclosing, Lowering, Prefix, Shaped, close
from pyforte.surface.names.definitions import read_shape
from pyforte.surface.shapes import UNKNOWN, Ref, Shape, TableOf, Vector
from pyforte.surface.syntax import has, subpatterns

_OPERATORS: dict[str, RowOperator] = {f"i64::{name}": sign for sign, name in rows.NAMES.items()}
_OPERATORS["bool::eq"] = "=="
_OUTSIDE = "compute that before the closure, and capture the integer"
_IMPURE = {
    "Vec::get": ("index a vector", "read the element before the closure, or use `match`"),
    "Vec::repeat": ("repeat an element", "write each one out"),
    "bool::assert": ("panic", "give every row a value, with `if`"),
    "f64::apply": ("use an `f64`", "scale the numbers to integers"),
    "i64::pow": ("raise to this power", "write the products"),
}


class _Level(NamedTuple):
    """The value of a `Bind`, counted from the outermost."""

    level: int


_Tree: TypeAlias = "_Level | rows.Field | rows.Captured | rows.Numeral | list[_Tree]"


class _Impure(Exception):
    pass


@dataclass(slots=True)
class Lowered:
    """The closures of one call so far. They share what they capture."""

    parts: list[RowExpr] = field(default_factory=list)
    captured: dict[str, tuple[str, Range]] = field(default_factory=dict)  # by the local's name
    fields: tuple[Range, ...] = ()
    prefixes: list[Prefix] = field(default_factory=list)  # these make an integer of each `bool`

    def closure(self) -> Closure:
        names = tuple(name for name, _ in self.captured.values())
        ranges = tuple(bounds for _, bounds in self.captured.values())
        return Closure(tuple(self.parts), names, self.fields, ranges)


@dataclass(slots=True)
class _Translator:
    cx: Lowering
    lowered: Lowered
    outer: Mapping[str, Local]

    def reject(self, span: Span | None, what: str, advice: str) -> NoReturn:
        self.cx.report("closure", span, f"a closure on private rows cannot {what}", advice)
        raise _Impure

    def capture(self, read: Read) -> rows.Captured:
        local, captured = self.outer[read.name], self.lowered.captured
        shape, name = shapes.bare(local.shape), read.name
        if shapes.is_sensitive(shape) or shapes.holds_budget(shape):
            what = f"capture `{local.name}`, of type `{shapes.show(shape)}`"
            self.reject(read.span, what, "release the value first, and capture the public result")
        if shape == UNKNOWN:
            raise _Impure
        bounds = TRUTH if shape == "bool" else numbers.values_of(self.cx, shape)
        if bounds is None:
            self.reject(read.span, f"capture `{local.name}`, a `{shapes.show(shape)}`", _OUTSIDE)
        if name not in captured:
            if shape == "bool":
                name, span = self.cx.fresh("truth"), read.span
                number = If(read, Lit(1, span=span), Lit(0, span=span), span=span)
                self.lowered.prefixes.append(partial(Let, name, number, span=span))
            captured[read.name] = name, bounds
        return rows.Captured(list(captured).index(read.name))

    def bind(
        self, term: Term | Borrow, known: Mapping[str, _Tree], binds: list[RowExpr], level: int
    ) -> _Tree:
        """The term's value, after the `binds` that it adds. They start at the given level."""
        if isinstance(term, terms.Let | terms.Unpack | terms.Seq):
            statements, term = tails.spine(term)
            known = dict(known)
            for statement in statements:
                value = self.bind(terms.children(statement)[0], known, binds, level)
                if isinstance(statement, terms.Let):
                    known[statement.name] = value
                elif isinstance(statement, terms.Unpack):
                    if not isinstance(value, list) or len(value) != len(statement.names):
                        self.reject(statement.span, "take this apart", "bind each number alone")
                    known.update(zip(statement.names, value, strict=True))
        match term:
            case Lit(int(number)):
                return rows.Numeral(int(number))
            case Lit(tuple(entries)):
                return [rows.Numeral(entry) for entry in entries]
            case Read(name):
                return known[name] if name in known else self.capture(term)
            case terms.Tuple(items):
                return [self.bind(item, known, binds, level) for item in items]
        binds.append(self.operation(term, known, level + len(binds)))
        return _Level(level + len(binds) - 1)

    def closed(self, tree: _Tree, binds: list[RowExpr], level: int, span: Span | None) -> RowExpr:
        if isinstance(tree, list):
            if tree:
                self.reject(span, "choose between tuples or arrays", "put an `if` in each part")
            tree = rows.Numeral(0)
        top = level + len(binds) - 1
        if binds and tree == _Level(top):
            *binds, result = binds
        else:
            result = rows.LetValue(top - tree.level) if isinstance(tree, _Level) else tree
        for value in reversed(binds):
            result = rows.Bind(value, result)
        return result

    def expression(self, term: Term | Borrow, known: Mapping[str, _Tree], level: int) -> RowExpr:
        binds: list[RowExpr] = []
        return self.closed(self.bind(term, known, binds, level), binds, level, term.span)

    def operation(self, term: Term | Borrow, known: Mapping[str, _Tree], level: int) -> RowExpr:
        span = term.span
        match term:
            case If():
                test, yes, no = (self.expression(t, known, level) for t in terms.children(term))
                return rows.Choose(test, yes, no)
            case terms.Assign() | Borrow():
                self.reject(span, "write to a local", "bind a new one with `let`")
            case terms.While():
                self.reject(span, "loop", "write the rounds out")
            case terms.Call(name):
                self.reject(span, f"call `{name}`", f"write its body here, or {_OUTSIDE}")
        assert isinstance(term, Prim)
        name, cast = term.name, FIXED_WIDTH.get(term.name.removeprefix("i64::as_"))
        if name == UNREADABLE:
            raise _Impure
        if not (
            cast or name in (*_OPERATORS, "i64::abs", "i64::clamp", "i64::within", "bool::not")
        ):
            for arg in (arg for arg in term.args if isinstance(arg, Read) and "Vec::" not in name):
                self.expression(arg, known, level)  # a captured secret is the plainer fault
            self.reject(span, *_IMPURE.get(name, (f"call `{name}`", _OUTSIDE)))
        args = [self.expression(arg, known, level) for arg in term.args]
        if cast:
            return rows.Wrap(args[0], cast)
        match name, args:
            case "i64::within", [value, rows.Numeral(lo), rows.Numeral(hi)]:
                return rows.Fits(value, Range(lo, hi), span)
            case "i64::clamp", [value, low, high]:
                fixed = isinstance(low, rows.Numeral) and isinstance(high, rows.Numeral)
                safe = fixed and rows.evaluate(low, (), ()) <= rows.evaluate(high, (), ())
                return rows.clamp(value, low if safe else rows.ordered(low, high, span), high)
            case "i64::abs", [value]:
                return rows.magnitude(value)
            case "bool::not", [value]:
                return rows.negation(value)
        return rows.Binary(_OPERATORS[name], args[0], args[1], span)


def _row(data: Shape) -> tuple[Shape, _Tree, tuple[Range, ...]]:
    """What a closure is given: its type, its value, and the range of each entry."""
    kind, data = shapes.kind(data), shapes.bare(data)
    if not (isinstance(data, TableOf) and kind and kind.layout):
        return "i64" if kind else UNKNOWN, rows.Field(0), (numbers.I64,)
    columns = kind.layout.columns
    order = [column.name for column in columns]
    entries: list[_Tree] = [rows.Field(order.index(name)) for name, _ in data.row.fields]
    return Ref(data.row), entries, tuple(column.range for column in columns)


def _body(cx: Lowering, node: Node, row: Shaped) -> Shaped:
    span, params = cx.file.span(node), subpatterns(syntax.field(node, "parameters"))
    if len(params) != 1 or has(node, "async") or has(node, "static"):
        cx.file.fail(node, "expected a closure of one row")
    pattern, result = params[0], node.child_by_field_name("return_type")
    if pattern.type == "parameter":
        cx.conform(row, read_shape(cx.site, syntax.field(pattern, "type")), span)
        pattern = syntax.field(pattern, "pattern")
    whole = Enclosing(None, exits.RETURN, read_shape(cx.site, result) if result else None)
    outside = cx.enclosing, cx.in_closure, dict(cx.left_with)
    cx.enclosing, cx.in_closure = [whole], True
    try:
        with cx.scope():
            bindings = patterns.bind(cx, pattern, row, span, set())
            value = cx.lower(syntax.field(node, "body"))
        if whole.shape is not None:
            cx.conform(value, whole.shape, span)
        term = flags.function_body(cx, value.term) or Prim("bool::assert", span=span)
    finally:
        cx.enclosing, cx.in_closure, cx.left_with = outside
    return Shaped(close(bindings, term), value.shape if whole.shape is None else whole.shape)


def lower_closure(cx: Lowering, node: Node, data: Shape, wanted: str, lowered: Lowered) -> None:
    """Add the closure's parts. It must give a `bool`, an `integer` or an `array`."""
    node = syntax.unwrapped(node)
    if node.type != "closure_expression":
        cx.file.fail(node, "expected a closure", "write it in the call, as in `|row| row.age`")
    shape, entries, lowered.fields = _row(data)
    outer = dict(cx.slots)
    name, span = cx.fresh("row"), cx.file.span(node)
    value = _body(cx, node, Shaped(Read(name, span=span), shape))
    found, translator = shapes.bare(value.shape), _Translator(cx, lowered, outer)
    binds: list[RowExpr] = []
    try:
        tree = translator.bind(value.term, {name: entries}, binds, 0)
        gives = (
            "array"
            if isinstance(found, Vector)
            else "integer"
            if shapes.is_integer(found)
            else found
        )
        if gives not in (wanted, UNKNOWN, "bool" if wanted == "integer" else wanted):
            message = f"this closure must give one {wanted}, not `{shapes.show(found)}`"
            cx.report("type", span, message)
            return
        trees = tree if wanted == "array" and isinstance(tree, list) else [tree]
        lowered.parts += (translator.closed(part, binds, 0, span) for part in trees)
    except _Impure:
        return
