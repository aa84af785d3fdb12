"""What a type or a constant stands for. Each may mention the other, so they are read together."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias, TypeVar

from tree_sitter import Node

from pyforte.calculus.index import truncate
from pyforte.calculus.machine import INTEGER_TYPES
from pyforte.calculus.metrics import KINDS
from pyforte.surface import limits, literals, shapes
from pyforte.surface.names import attributes
from pyforte.surface.names.items import reach
from pyforte.surface.names.library import Foreign
from pyforte.surface.names.scopes import Associated, Item
from pyforte.surface.names.sites import Names, Site
from pyforte.surface.shapes import UNKNOWN, Ref, Shape, Struct, TableOf, Vector
from pyforte.surface.syntax import (
    Refusal,
    RustPath,
    Where,
    describe,
    excerpt,
    field,
    has,
    name_of,
    parts,
    text,
)

_T = TypeVar("_T")
Fixed: TypeAlias = bool | int | float | bytes | tuple[int, ...]

_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_EQUALITY = {"==": operator.eq, "!=": operator.ne}
_RING = {"+": operator.add, "-": operator.sub, "*": operator.mul}
_OPERATORS: dict[type, dict[str, Callable[..., Any]]] = {
    bool: {"&&": operator.and_, "||": operator.or_, **_EQUALITY},
    int: {"/": truncate, "%": lambda a, b: a - b * truncate(a, b), **_RING, **_ORDER, **_EQUALITY},
    float: {"/": operator.truediv, **_RING, **_ORDER, **_EQUALITY},
}
_HOLDERS: dict[str, type] = {"bool": bool, "f64": float, "str": bytes, "Vec": tuple}
_OPEN = object()


class ConstItem(NamedTuple):
    value: Fixed
    shape: Shape


class Member(NamedTuple):
    """`Type::name`"""

    owner: Shape
    name: str


def _once(names: Names, item: Item, read: Callable[[Site], _T]) -> _T:
    known, site = names.definitions, names.site(item)
    if known.get(item) is _OPEN:
        site.file.fail(item.label, f"`{name_of(item.label)}` depends on itself")
    if item not in known:
        if item.attributes.obstacle:
            raise item.attributes.obstacle
        if generics := item.node.child_by_field_name("type_parameters"):
            site.file.refuse(generics)
        known[item] = _OPEN
        try:
            known[item] = read(site)
        finally:
            if known[item] is _OPEN:
                del known[item]
    found: _T = known[item]
    return found


def _struct(site: Site, item: Item, depth: int) -> Struct:
    body, fields = item.node.child_by_field_name("body"), dict[str, Shape]()
    if body and body.type != "field_declaration_list":
        site.file.refuse(body, "a tuple struct", "name its fields")
    for trait in ("Drop", "Deref"):
        if site.names.traits.defines(item, trait.lower()):
            site.file.refuse(item.label, f"a struct with `{trait}`, which would run host code,")
    for node in parts(body) if body else ():
        if node.type == "attribute_item":
            # One that is for a `derive` cannot change the field.
            if not item.attributes.derives or re.match(r"(cfg|flux)", text(parts(node)[0])):
                attributes.demand(site.file, [node])
            continue
        label, shape = field(node, "name"), read_shape(site, field(node, "type"), depth + 1)
        if any(isinstance(part, Ref) or part == UNKNOWN for part in shapes.nodes(shape)):
            site.file.refuse(node, f"a field of type `{shapes.show(shape)}`")
        if fields.setdefault(name_of(label), shape) is not shape:
            site.file.fail(label, f"the field `{name_of(label)}` is defined twice")
    return check_size(site, item.label, Struct(item.name, tuple(fields.items())))


_S = TypeVar("_S", bound=Shape)


def check_size(site: Site, where: Where, shape: _S) -> _S:
    if sum(1 for _ in shapes.nodes(shape)) > limits.TUPLE_PARTS + 1:
        site.file.past_limit(where, f"this has more parts than the limit of {limits.TUPLE_PARTS}")
    site.file.check_depth(where, shapes.depth(shape))
    return shape


def item_shape(site: Site, where: Where, item: Item, depth: int = 0) -> Shape:
    if item.node.type == "struct_item":
        return _once(site.names, item, lambda own: _struct(own, item, depth))
    if item.node.type == "type_item":
        alias = field(item.node, "type")
        return _once(site.names, item, lambda own: read_shape(own, alias, depth + 1))
    what, advice = describe(item.node)
    site.file.fail(
        where, f"`{name_of(item.label)}` is no type here: {what} is not supported", advice
    )


def is_row(shape: Shape) -> bool:
    return isinstance(shape, Struct) and all(
        type_ == "bool" or shapes.is_integer(type_) for _, type_ in shape.fields
    )


def vector_of(site: Site, where: Where, element: Shape, length: int | None = None) -> Vector:
    if not (element in (UNKNOWN, "f64") or is_row(element) or shapes.is_integer(element)):
        advice = "keep sensitive numbers in an `SVecL1`" if shapes.is_sensitive(element) else None
        site.file.fail(where, f"the type `Vec<{shapes.show(element)}>` is not supported", advice)
    return Vector(element, length)


def table_of(site: Site, where: Where, kind: str, row: Shape) -> TableOf:
    if not (isinstance(row, Struct) and is_row(row)):
        wanted = "a struct of integers and `bool`s"
        site.file.fail(where, f"a row must be {wanted}, and `{shapes.show(row)}` is not")
    if kind == "SUsers":
        if not shapes.is_integer(dict(row.fields).get("id", UNKNOWN)):
            site.file.fail(where, f"`{row.name}` needs an integer `id`, which says whose row it is")
        if site.names.traits.implements(site.names.tree.structs[row.name], "Person"):
            site.file.fail(where, f"`{row.name}` has its own `impl Person`", "derive it")
    return TableOf(kind, row)


def named_shape(
    site: Site, where: Where, path: RustPath, argument: Shape | None = None, depth: int = 0
) -> Shape:
    """The type of this name. Without its `argument`, `Vec` or a table is just that name."""
    if path == ("Self",) and site.impl:
        return read_shape(site._replace(impl=None), field(site.impl, "type"), depth + 1)
    found = site.resolve(where, path, "type")
    if isinstance(found, Item) and argument is None:
        return item_shape(site, where, found, depth)
    name = found.type_name if isinstance(found, Foreign) else None
    if name and argument is None:
        return name
    if name and argument is not None and needs_argument(name):
        make = vector_of(site, where, argument) if name == "Vec" else None
        return make or table_of(site, where, name, argument)
    written = "::".join(path) + ("" if argument is None else "<…>")
    advice = "write `f64`" if path == ("f32",) else "write `&str`" if path == ("String",) else None
    site.file.fail(where, f"the type {excerpt(written)} is not supported", advice)


def needs_argument(shape: Shape) -> bool:
    return shape == "Vec" or (isinstance(shape, str) and shape in KINDS and KINDS[shape].table)


def read_shape(site: Site, node: Node, depth: int = 0) -> Shape:
    file = site.file
    file.check_depth(node, depth)
    match node.type:
        case "unit_type":
            return ()
        case "tuple_type":
            items = tuple(read_shape(site, part, depth + 1) for part in file.listed(node))
            return check_size(site, node, items) if has(node, ",") else items[0]
        case "reference_type":
            target = read_shape(site, field(node, "type"), depth + 1)
            return Ref(target, has(node, "mutable_specifier"))
        case "type_identifier" if text(node) == UNKNOWN:
            return UNKNOWN
        case "primitive_type" | "type_identifier" | "scoped_type_identifier":
            if not needs_argument(
                shape := named_shape(site, node, file.path_of(node), None, depth)
            ):
                return shape
            file.fail(node, f"`{shape}` needs the type of what it holds, as in `{shape}<T>`")
        case "generic_type" if len(arguments := parts(field(node, "type_arguments"))) == 1:
            path = file.path_of(field(node, "type"))
            if needs_argument(named_shape(site, node, path, None, depth)):
                return named_shape(site, node, path, read_shape(site, arguments[0], depth + 1))
        case "array_type":
            size = node.child_by_field_name("length")
            element = read_shape(site, field(node, "element"), depth + 1)
            return vector_of(site, node, element, _length(site, size, depth + 1) if size else None)
    file.refuse(node, f"the type {excerpt(text(node))}")


def attach_members(names: Names) -> None:
    """Give each struct the items of its `impl` blocks. Those of any other type are host code."""
    for item in names.tree.members:
        try:
            owner = named_shape(names.site(item), item.label, ("Self",))
        except Refusal:
            continue
        if isinstance(owner, Struct):
            names.tree.structs[owner.name].members.setdefault(name_of(item.label), []).append(item)


def member(site: Site, where: Where, owner: Struct, name: str) -> Item | None:
    found = site.names.tree.structs[owner.name].members.get(name, [])
    if found[1:]:
        site.file.fail(where, f"`{owner.name}::{name}` is defined twice")
    if found and not site.scope.sees(reach(found[0].scope, found[0].node)):
        site.file.fail(where, f"`{found[0].name}` is private", "make it `pub`")
    return found[0] if found else None


def find_value(
    site: Site, where: Where, path: RustPath, depth: int = 0
) -> Item | Foreign | Member | None:
    """The function, constant or unit struct that a path names."""
    if path[0] == "Self" and len(path) == 2:
        owner = named_shape(site, where, path[:1], None, depth)
    elif isinstance(found := site.resolve(where, path, "value"), Associated):
        owner = item_shape(site, where, found.owner, depth)
    elif isinstance(found, Foreign) and (name := Foreign(found.path[:-1]).type_name):
        return Member(name, found.path[-1])
    else:
        return found if isinstance(found, Item | Foreign) else None
    if isinstance(owner, Struct):
        return member(site, where, owner, path[-1])
    return Member(owner, path[-1])


def find_constant(site: Site, where: Where, path: RustPath, depth: int = 0) -> ConstItem | None:
    match find_value(site, where, path, depth):
        case Item() as item if item.node.type == "const_item":
            return _once(site.names, item, lambda own: _constant(own, item, depth))
        case Item() as item if item.node.type == "static_item":
            site.file.fail(where, "a `static` is not supported", describe(item.node)[1])
        case Member(str(owner), "MIN" | "MAX" as end) if owner in INTEGER_TYPES:
            bounds = INTEGER_TYPES[owner]
            return ConstItem(bounds.lo if end == "MIN" else bounds.hi, owner)
    return None


def _constant(site: Site, item: Item, depth: int) -> ConstItem:
    name, file, written = name_of(item.label), site.file, field(item.node, "type")
    shape = read_shape(site, written, depth + 1)
    inner = shapes.bare(shape)
    element = inner.element if isinstance(inner, Vector) else inner
    if element not in shapes.SCALARS:
        file.refuse(written, f"a constant of type `{shapes.show(shape)}`")
    node = item.node.child_by_field_name("value") or file.fail(item.node, f"`{name}` has no value")
    value = _evaluate(site, node, depth + 1)
    if type(value) is not _HOLDERS.get(shapes.name(shape), int):
        file.fail(node, f"the value of `{name}` is not of type `{shapes.show(shape)}`")
    if bounds := INTEGER_TYPES.get(shapes.name(element)):
        for number in value if isinstance(value, tuple) else (int(value),):
            if number not in bounds:
                file.fail(node, f"{number} does not fit in `{shapes.name(element)}`")
    return ConstItem(value, shape)


def _length(site: Site, node: Node, depth: int) -> int:
    size = _evaluate(site, node, depth)
    if type(size) is not int or size < 0:
        site.file.fail(node, "expected the length of an array")
    return size


def _cast(value: Fixed, target: Shape) -> Fixed | None:
    if isinstance(value, int) and isinstance(target, str) and target in INTEGER_TYPES:
        return INTEGER_TYPES[target].wrap(value)
    return float(str(value)) if type(value) in (int, float) and target == "f64" else None


def _negate(sign: str, value: Fixed) -> Fixed | None:
    if isinstance(value, int | float) and sign == ("!" if type(value) is bool else "-"):
        return not value if sign == "!" else -value
    return None


def _array(site: Site, node: Node, depth: int) -> Fixed | None:
    size = node.child_by_field_name("length")
    count = _length(site, size, depth + 1) if size else 1
    values = [_evaluate(site, part, depth + 1) for part in parts(node) if part != size]
    if count * len(values) > limits.STATEMENTS:
        limit = f"the limit of {limits.STATEMENTS} elements"
        site.file.past_limit(node, f"the array is longer than {limit}")
    numbers = [value for value in values if type(value) is int]
    return tuple(numbers * count) if len(numbers) == len(values) else None


def _evaluate(site: Site, node: Node, depth: int) -> Fixed:
    """rustc rejects an overflow in a constant, so only a cast needs its type."""
    site.file.check_depth(node, depth)
    if (value := _fold(site, node, depth)) is None:
        site.file.refuse(node, f"{excerpt(text(node))} in a constant")
    return value


def _fold(site: Site, node: Node, depth: int) -> Fixed | None:
    inner = parts(node)

    def within(part: Node) -> Fixed:
        return _evaluate(site, part, depth + 1)

    match node.type:
        case kind if kind in literals.KINDS:
            return literals.value(site.file, node)
        case "parenthesized_expression" | "block" | "reference_expression" if len(inner) == 1:
            return within(inner[0])
        case "identifier" | "scoped_identifier":
            found = find_constant(site, node, site.file.path_of(node), depth + 1)
            if found is None:
                site.file.fail(node, f"there is no constant {excerpt(text(node))}")
            return found.value
        case "type_cast_expression":
            return _cast(within(inner[0]), read_shape(site, inner[1], depth + 1))
        case "unary_expression":
            return _negate(node.children[0].type, within(inner[0]))
        case "binary_expression":
            return _operate(site, node, within(inner[0]), within(inner[1]))
        case "if_expression" if len(inner) == 3 and type(test := within(inner[0])) is bool:
            return within(inner[1] if test else parts(inner[2])[0])
        case "array_expression":
            return _array(site, node, depth)
        case "call_expression" if len(inner[1].children) == 2:
            label = inner[0].child_by_field_name("field")
            array = within(field(inner[0], "value")) if label and text(label) == "len" else None
            return len(array) if isinstance(array, tuple) else None
    return None


def _operate(site: Site, node: Node, left: Fixed, right: Fixed) -> Fixed | None:
    sign = field(node, "operator").type
    function = _OPERATORS.get(type(left), {}).get(sign)
    if function is None or type(left) is not type(right):
        return None
    if sign in ("/", "%") and right == 0:
        site.file.fail(node, "this constant divides by zero")
    result: Fixed = function(left, right)
    if isinstance(result, int) and result.bit_length() > limits.NUMBER_BITS:
        limit = f"the limit of {limits.NUMBER_BITS} bits"
        site.file.past_limit(node, f"the number is larger than {limit}")
    return result
