"""Calls, in both spellings, and the borrows in their arguments."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Literal, NamedTuple

from tree_sitter import Node

from pyforte.calculus import terms
from pyforte.calculus.terms import Borrow, Call, Let, Lit, Prim, Read, Seq, Span, Term
from pyforte.calculus.types import Mode
from pyforte.surface import shapes
from pyforte.surface.code import callees, numbers, operators, places
from pyforte.surface.code.borrows import Loan, Local
from pyforte.surface.code.callees import Builtin, Callee
from pyforte.surface.code.lowering import UNREADABLE, Lowering, Prefix, Shaped, close, prim
from pyforte.surface.code.places import Place, place_of
from pyforte.surface.names import definitions
from pyforte.surface.shapes import UNKNOWN, Ref, Shape, Struct, TableOf, Vector
from pyforte.surface.syntax import excerpt, field, name_of, text, unwrapped

# What the closures of each primitive on rows must give.
_CLOSURES = {
    "filter": ("bool",),
    "map": ("integer",),
    "sum_by": ("integer", "integer"),
    "clipped_sum": ("array",),
}
_POSITIONS = ("len", "select_max_x", "select_min_x", "above_threshold_x")  # these give a `usize`


class _Argument(NamedTuple):
    """A value, or the local that is borrowed as `&mut`."""

    passed: Term | Local
    shape: Shape
    span: Span


def _lend(
    cx: Lowering, place: Place, kind: Literal["reserved", "exclusive"], span: Span
) -> _Argument:
    """A reserved borrow is one that Rust adds by itself, to a receiver or a `&mut` parameter."""
    places.check_writable(cx, place.local, span)
    for leaf in place.local.leaves():
        cx.borrows.lend(Loan(leaf, kind, span))
    return _Argument(place.local, place.shape, span)


def _written_borrow(cx: Lowering, node: Node, mode: Mode | None, span: Span) -> _Argument:
    place = place_of(cx, field(node, "value")) or cx.file.refuse(
        node, "a `&mut` borrow of anything but a local", "bind the value with `let mut` first"
    )
    if place.is_mutable_reference and not place.local.mutable:
        name = place.local.name
        cx.report("type", span, f"`{name}` is a `&mut` borrow already", f"pass `{name}` itself")
    # Rust turns `&mut x` into `&x` where that is wanted, but it counts as exclusive all the same.
    shared = places.share(cx, place, span).term if mode == "&" else None
    lent = _lend(cx, place, "exclusive", span)
    return lent._replace(passed=shared) if shared else lent


def _pass(cx: Lowering, value: Shaped, mode: Mode | None, span: Span) -> _Argument:
    if mode == "&mut" and value.shape != UNKNOWN:
        found = shapes.show(value.shape)
        cx.report("type", span, f"expected a `&mut` borrow of a local, found `{found}`")
    elif mode == "value" and shapes.borrows_budget(value.shape):
        cx.moved_out(span)
    return _Argument(places.hold(cx, value, span), value.shape, span)


def _argument(cx: Lowering, node: Node, mode: Mode | None) -> _Argument:
    span, inner = cx.file.span(node), unwrapped(node)
    if places.is_mutable_borrow(inner):
        return _written_borrow(cx, inner, mode, span)
    place = place_of(cx, inner)
    if place and place.is_mutable_reference and mode == "&mut":
        return _lend(cx, place, "reserved", span)
    return _pass(cx, places.borrowed(cx, node) if mode == "&" else cx.lower(node), mode, span)


def _inspected(cx: Lowering, node: Node) -> _Argument:
    """`&budget`. A read would move it, so the calculus borrows it."""
    inner, span = unwrapped(node), cx.file.span(node)
    place = place_of(cx, field(inner, "value") if inner.type == "reference_expression" else inner)
    if place is None:
        cx.file.refuse(node, "the size of a budget that is in no local", "bind it with `let`")
    places.share(cx, place, span)
    return _Argument(place.local, place.shape, span)


def _receiver(cx: Lowering, node: Node, subject: Place | Shaped, mode: Mode | None) -> _Argument:
    span = cx.file.span(node)
    if isinstance(subject, Shaped):
        value = subject._replace(term=places.owned(subject.term)) if mode == "value" else subject
        return _pass(cx, value, mode, span)
    if places.is_mutable_borrow(node) or mode == "&":
        return _argument(cx, node, mode)
    if mode == "&mut":
        return _lend(cx, subject, "reserved", span)
    value = places.read(cx, Place(subject.local, isinstance(subject.local.shape, Ref)), span)
    return _Argument(value.term, value.shape, span)


def _applied(cx: Lowering, call: Prim | Call, args: Sequence[_Argument], span: Span) -> Term:
    """A struct is a local for each field, so it is put together for a borrow of the whole."""
    passed = [
        Borrow(a.passed.slot, span=a.span) if isinstance(a.passed, Local) else a.passed
        for a in args
    ]
    wholes = {
        n: a.passed for n, a in enumerate(args) if isinstance(a.passed, Local) and a.passed.parts
    }
    before: list[Prefix] = []
    after: list[Prefix] = []
    for position, arg in enumerate(passed if wholes else ()):
        if not isinstance(arg, Borrow):
            more, (passed[position],) = numbers.named(cx, (arg,), span)
            before += more
    for position, local in wholes.items():
        at, name = args[position].span, cx.fresh("whole")
        passed[position] = Borrow(name, span=at)
        before.append(partial(Let, name, places.gathered(local, at), span=at))
        after.append(partial(Seq, places.stored(cx, local, Read(name, span=at), at), span=at))
    term: Term = replace(call, args=tuple(passed))
    if wholes:
        result = cx.fresh("result")
        term = Let(result, term, close(after, Read(result, span=span)), span=span)
    return close(before, term)


def _result(cx: Lowering, node: Node, callee: Callee, args: Sequence[_Argument]) -> Shape:
    first = shapes.bare(args[0].shape) if args else UNKNOWN
    owner, _, name = callee.name.rpartition("::")
    if callee.header:
        return callee.header.result
    if callee.signature is None:
        if callee.source is None or not isinstance(first, Vector):
            return UNKNOWN
        return definitions.table_of(cx.site, node, owner, first.element)
    shape = "usize" if name in _POSITIONS else shapes.of_type(callee.signature.result)
    if isinstance(shape, str) and definitions.needs_argument(shape):
        return TableOf(shape, first.row) if isinstance(first, TableOf) else UNKNOWN
    return shape


def _check_types(cx: Lowering, callee: Callee, args: Sequence[_Argument]) -> None:
    """A primitive's counts may have any integer type, so only a seed decides a literal's."""
    params = callee.signature.params if callee.signature else ()
    for position, (arg, param) in enumerate(zip(args, params, strict=False)):
        wanted: Shape = shapes.of_type(param.type)
        if callee.header:
            wanted = callee.header.params[position][1]
        elif wanted == "i64":
            wanted = "u64" if param.name == "seed" else shapes.Undecided()
        elif isinstance(shapes.bare(arg.shape), TableOf):
            continue
        cx.agree(arg.shape, wanted, arg.span)


def _on_rows(
    cx: Lowering, callee: Callee, args: list[_Argument], nodes: list[Node], span: Span
) -> Term:
    from pyforte.surface.code import closures

    wanted, lowered = _CLOSURES[callee.name.rpartition("::")[2]], closures.Lowered()
    if not args and nodes:
        args.append(_argument(cx, nodes.pop(0), "&"))
    if len(nodes) < len(wanted) or not args:
        cx.report("type", span, f"`{callee.name}` is missing its rows or a closure")
        return Prim(callee.name, span=span)
    for node, gives in zip(nodes, wanted, strict=False):
        closures.lower_closure(cx, node, args[0].shape, gives, lowered)
    closure = lowered.closure()
    args.append(_Argument(terms.captured_vector(closure.captures, span), Vector("i64"), span))
    for node in nodes[len(wanted) :]:
        args.append(later := _argument(cx, node, "value"))
        if not isinstance(later.passed, Local) and places.written(later.passed) & set(
            lowered.captured
        ):
            cx.file.refuse(node, "changing what a closure captures", "do it before the call")
    before: list[Prefix] = []
    if lowered.prefixes and not isinstance(rows := args[0].passed, Local):
        before, (rows,) = numbers.named(cx, (rows,), span)
        args[0] = args[0]._replace(passed=rows)
    call = _applied(cx, Prim(callee.name, closure=closure, span=span), args, span)
    return close(before + lowered.prefixes, call)


def _apply(
    cx: Lowering, at: Node, callee: Callee, args: list[_Argument], nodes: list[Node], span: Span
) -> Shaped:
    if callee.primitive and callee.primitive.per_row:
        term = _on_rows(cx, callee, args, nodes, span)
    else:
        inspects = callee.primitive is not None and callee.primitive.inspects
        for node in nodes:
            if callee.signature is None and node.type == "closure_expression":
                continue  # the checker says that the type has no such operation
            args.append(
                _inspected(cx, node) if inspects else _argument(cx, node, callee.mode(len(args)))
            )
        empty = (
            Call(callee.name, span=span)
            if callee.header
            else Prim(callee.name, (), callee.source, span=span)
        )
        term = _applied(cx, empty, args, span)
    _check_types(cx, callee, args)
    return Shaped(term, _result(cx, at, callee, args))


def _on_vector(
    cx: Lowering, at: Node, found: Builtin, args: list[_Argument], nodes: list[Node], span: Span
) -> Shaped:
    name = found.name
    if name in ("new", "with_capacity"):
        shape = found.owner
        if not isinstance(shape, Vector):
            shape = Vector(cx.undecided(span, shapes.Undecided(of_elements=True)))
        sizes = [partial(Seq, operators.position(cx, node), span=span) for node in nodes]
        return Shaped(close(sizes, Lit((), span=span)), shape)
    push = name == "push"
    args += (_argument(cx, node, "&" if not push and not args else None) for node in nodes)
    if len(args) != 1 + push:
        cx.file.fail(at, f"`{name}` has the wrong number of arguments")
    vector = args[0]
    if push:
        cx.agree(args[1].shape, operators.element_of(cx, at, vector.shape), args[1].span)
        return Shaped(_applied(cx, Prim("Vec::push", span=span), args, span), ())
    if name == "to_vec" and not isinstance(vector.passed, Local):
        copy = places.copied(cx, Shaped(vector.passed, vector.shape), span)
        return Shaped(copy, shapes.bare(vector.shape))
    size = _applied(cx, Prim("Vec::len", span=span), args, span)
    if name == "is_empty":
        return Shaped(prim("i64::eq", span, size, Lit(0, span=span)), "bool")
    return Shaped(size, "usize")


def _builtin(
    cx: Lowering, at: Node, found: Builtin, args: list[_Argument], nodes: list[Node], span: Span
) -> Shaped:
    if shapes.name(found.owner) == "Vec":
        return _on_vector(cx, at, found, args, nodes, span)
    operands = [Shaped(a.passed, a.shape) for a in args if not isinstance(a.passed, Local)]
    operands += map(cx.lower, nodes)
    counts = numbers.FLOAT_METHODS if found.owner == "f64" else numbers.INTEGER_METHODS
    if len(operands) != 1 + counts.get(found.name, 0):
        cx.file.fail(at, f"`{found.name}` has the wrong number of arguments")
    if found.name == "from":
        if found.owner in ("u8", "i8"):  # which are made from no other integer
            shapes.unify(found.owner, operands[0].shape)
        return numbers.convert(cx, operands[0], shapes.name(found.owner), span)
    first = shapes.bare(operands[0].shape)
    cx.agree(
        first, "i64" if found.owner == UNKNOWN and shapes.is_erased(first) else found.owner, span
    )
    if not (shapes.is_integer(first) or first == found.owner):
        operands[0] = operands[0]._replace(shape=found.owner)
    return numbers.method(cx, at, found.name, operands, span)


def _clones(cx: Lowering, label: Node, shape: Shape) -> bool:
    """Whether `clone()` makes a plain copy. It is refused if a struct has code of that name."""
    names = cx.site.names
    structs = [names.tree.structs[s.name] for s in shapes.nodes(shape) if isinstance(s, Struct)]
    if names.traits.may_claim("clone", None) or any(
        names.traits.defines(s, "clone") or "clone" in s.members for s in structs
    ):
        cx.file.fail(label, "`clone` may be host code here", "write `#[derive(Clone)]`")
    return not shapes.holds_budget(shape)


def _method(cx: Lowering, node: Node, arguments: list[Node], span: Span) -> Shaped:
    receiver, label = unwrapped(field(node, "value")), field(node, "field")
    explicit = places.is_mutable_borrow(receiver)
    place = place_of(cx, field(receiver, "value") if explicit else receiver)
    subject = place or cx.lower(receiver)
    owner = shapes.bare(subject.shape)
    if name_of(label) == "clone" and not arguments and _clones(cx, label, owner):
        at = cx.file.span(receiver)
        value = places.share(cx, subject, at) if isinstance(subject, Place) else subject
        return Shaped(places.copied(cx, value, span), owner, value.lenders)
    found: Callee | Builtin = Callee(UNREADABLE)  # whose arguments are still read
    with cx.recovering():
        found = callees.method(cx, label, Ref(owner, True) if explicit else subject.shape)
    if isinstance(found, Builtin):
        vector = shapes.name(owner) == "Vec"
        mode: Mode = "value" if not vector else "&mut" if found.name == "push" else "&"
        return _builtin(cx, label, found, [_receiver(cx, receiver, subject, mode)], arguments, span)
    if found.primitive and found.primitive.inspects:
        return _apply(cx, label, found, [_inspected(cx, receiver)], arguments, span)
    return _apply(
        cx, label, found, [_receiver(cx, receiver, subject, found.mode(0))], arguments, span
    )


def _function(cx: Lowering, node: Node, arguments: list[Node], span: Span) -> Shaped:
    found: Callee | Builtin = Callee(UNREADABLE)
    with cx.recovering():
        if node.type not in ("identifier", "scoped_identifier") or cx.local(node):
            generic = node.type == "generic_function"
            cx.file.refuse(node, None if generic else f"a call of {excerpt(text(node))}")
        found = callees.function(cx, node)
    if isinstance(found, Builtin):
        return _builtin(cx, node, found, [], arguments, span)
    return _apply(cx, node, found, [], arguments, span)


def call(cx: Lowering, node: Node, span: Span) -> Shaped:
    function, arguments = field(node, "function"), cx.file.listed(field(node, "arguments"))
    with cx.borrows.call():
        rule = _method if function.type == "field_expression" else _function
        return rule(cx, function, arguments, span)
