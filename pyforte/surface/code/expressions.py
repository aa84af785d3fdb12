"""Literals, names, tuples, structs and vectors."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from tree_sitter import Node

from pyforte.calculus.terms import Lit, Read, Span, Term, Tuple, Unpack, pushed
from pyforte.surface import literals, shapes
from pyforte.surface.code import numbers, operators, places
from pyforte.surface.code.lowering import Lowering, Prefix, Shaped, close, prim
from pyforte.surface.code.places import Place, place_of
from pyforte.surface.names import definitions
from pyforte.surface.names.definitions import ConstItem
from pyforte.surface.names.scopes import Item
from pyforte.surface.shapes import UNKNOWN, Ref, Shape, Struct, Undecided, Vector
from pyforte.surface.syntax import excerpt, field, name_of, parts, text


def literal(cx: Lowering, node: Node, span: Span) -> Shaped:
    value = literals.value(cx.file, node)
    shape: Shape
    if type(value) is int:
        shape = literals.suffix(node) or cx.undecided(
            span, Undecided(value > numbers.I64.size // 2)
        )
        cx.integers[span] = value, shape
    else:
        shape = "bool" if type(value) is bool else "f64" if type(value) is float else Ref("str")
    return numbers.constant(ConstItem(value, shape), span)


def name(cx: Lowering, node: Node, span: Span) -> Shaped:
    if local := cx.local(node):
        return places.read(cx, Place(local, False), span)
    path = cx.file.path_of(node)
    if found := definitions.find_constant(cx.site, node, path):
        return numbers.constant(found, span)
    item = definitions.find_value(cx.site, node, path)
    if path == ("Self",) or (isinstance(item, Item) and item.node.type == "struct_item"):
        shape = definitions.named_shape(cx.site, node, path)
        if isinstance(shape, Struct) and not shape.fields:
            return Shaped(Tuple(span=span), shape)
    if isinstance(item, Item):
        cx.file.refuse(node, "a function as a value", "call it")
    cx.file.fail(node, f"there is no local or constant {excerpt(text(node))} in scope")


def parenthesized(cx: Lowering, node: Node, span: Span) -> Shaped:
    return cx.lower(parts(node)[0])


def tuple_(cx: Lowering, node: Node, span: Span) -> Shaped:
    items = []
    with cx.borrows.call():
        for part in cx.file.listed(node):
            items.append(item := cx.lower(part))
            places.hold(cx, item, cx.file.span(part))
    shape = definitions.check_size(cx.site, node, tuple(item.shape for item in items))
    lenders = frozenset(lender for item in items for lender in item.lenders)
    return Shaped(Tuple(tuple(item.term for item in items), span=span), shape, lenders)


def struct_named(cx: Lowering, label: Node) -> Struct:
    shape = definitions.named_shape(cx.site, label, cx.file.path_of(label))
    if not isinstance(shape, Struct):
        cx.file.fail(label, f"`{shapes.show(shape)}` is not one of the crate's structs")
    return shape


def _rest(cx: Lowering, node: Node, shape: Struct, values: dict[str, Term]) -> list[Prefix]:
    """`..base`, which gives the fields that are not written."""
    span, missing = cx.file.span(node), [label for label, _ in shape.fields if label not in values]
    place = place_of(cx, node)
    base = Shaped(Tuple(), place.shape) if place else cx.lower(node)
    cx.conform(base, shape, span)
    if place and shapes.bare(base.shape) == shape:
        values |= {label: places.read(cx, place.part(label), span).term for label in missing}
        return []
    names = {label: cx.fresh("field") for label, _ in shape.fields}
    values |= {label: Read(names[label], span=span) for label in missing}
    return [partial(Unpack, tuple(names.values()), base.term, span=span)]


def struct(cx: Lowering, node: Node, span: Span) -> Shaped:
    """The fields are evaluated as they are written, and kept as they are declared."""
    shape, written = struct_named(cx, field(node, "name")), parts(field(node, "body"))
    fields, values = dict(shape.fields), dict[str, Term]()
    prefixes: list[Prefix] = []
    in_order = [name_of(parts(part)[0]) for part in written if parts(part)] == list(fields)
    for part in written:
        label, *_, expression = parts(part) * 2
        if part.type == "base_field_initializer":
            prefixes += _rest(cx, expression, shape, values)
            continue
        if label.type == "attribute_item":
            cx.file.refuse(label)
        if (key := name_of(label)) in values or key not in fields:
            cx.file.fail(label, f"`{shape.name}` has no further field `{key}`")
        value = cx.lower(expression)
        cx.conform(value, fields[key], cx.file.span(expression))
        more, (values[key],) = (
            ([], [value.term]) if in_order else numbers.named(cx, [value.term], span)
        )
        prefixes += more
    if missing := [label for label in fields if label not in values]:
        cx.file.fail(node, f"the field `{missing[0]}` of `{shape.name}` has no value")
    return Shaped(close(prefixes, Tuple(tuple(values[key] for key in fields), span=span)), shape)


def _element(cx: Lowering, node: Node, items: Sequence[Shaped], span: Span) -> Shape:
    shape = (
        shapes.bare(items[0].shape) if items else cx.undecided(span, Undecided(of_elements=True))
    )
    if shapes.is_erased(shape) and shape != "f64":
        cx.file.refuse(node, f"a vector of `{shapes.show(shape)}`", "use a tuple or a struct")
    for item in items[1:]:
        cx.agree(item.shape, shape, item.term.span)
    return shape if shapes.is_integer(shape) or shape == "f64" else UNKNOWN


def array(cx: Lowering, node: Node, span: Span) -> Shaped:
    cx.count(node, node.named_child_count)
    size = node.child_by_field_name("length")
    items = [cx.lower(part) for part in parts(node) if part != size]
    shape, terms = Vector(_element(cx, node, items, span)), [places.owned(i.term) for i in items]
    if size:
        return Shaped(prim("Vec::repeat", span, *terms, operators.position(cx, size)), shape)
    if cx.in_closure:
        return Shaped(Tuple(tuple(terms), span=span), shape)
    if len(known := [n for t in terms if (n := numbers.known(t)) is not None]) == len(terms):
        return Shaped(Lit(tuple(known), span=span), shape)
    return Shaped(pushed(cx.fresh("vec"), terms, span), shape)


def index(cx: Lowering, node: Node, span: Span) -> Shaped:
    base, slot = parts(node)
    with cx.borrows.call():
        vector = places.borrowed(cx, base)
        args = places.hold(cx, vector, cx.file.span(base)), operators.position(cx, slot)
    if shapes.is_library(vector.shape):
        return Shaped(prim(f"{shapes.name(vector.shape)}::index", span, *args), UNKNOWN)
    return Shaped(prim("Vec::get", span, *args), operators.element_of(cx, node, vector.shape))
