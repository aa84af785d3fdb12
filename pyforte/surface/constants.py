"""`const` items, evaluated when the file is read."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence

from tree_sitter import Node

from pyforte.calculus.index import truncate
from pyforte.surface import limits
from pyforte.surface.shapes import INTEGERS, read_shape, show
from pyforte.surface.syntax import Source, excerpt, field, name_of, parts, text

MODULE_ROOTS = ("crate", "self", "super")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_ON_INTEGERS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": truncate,
    "%": lambda left, right: left - right * truncate(left, right),
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_ON_BOOLS = {"&&": operator.and_, "||": operator.or_, "==": operator.eq, "!=": operator.ne}


def _extreme(type_name: str, which: str) -> int:
    bits = 64 if type_name.endswith("size") else int(type_name[1:])
    least = -(1 << bits - 1) if type_name.startswith("i") else 0
    return least if which == "MIN" else least + (1 << bits) - 1


class Constants:
    """The constants of a file, or of a block inside `outer`. Their order does not matter."""

    def __init__(
        self, source: Source, items: Sequence[Node], outer: Constants | None = None
    ) -> None:
        self._source, self._outer = source, outer
        self._items: dict[str, Node] = {}
        self._values: dict[str, int] = {}
        self._open: set[str] = set()
        for item in items:
            name = name_of(field(item, "name"))
            if self._items.setdefault(name, item) is not item:
                source.fail(field(item, "name"), f"the constant `{name}` is defined twice")
        for name in self._items:
            self._own(name, 0)

    def find(self, path: Sequence[str], depth: int = 0) -> int | None:
        """The value that a path names: an `int`, or a `bool`."""
        *prefix, name = path
        if prefix and prefix[-1] in INTEGERS and name in ("MIN", "MAX"):
            return _extreme(prefix[-1], name)
        if name in self._items and not (prefix and (self._outer or prefix[0] not in MODULE_ROOTS)):
            return self._own(name, depth)
        return self._outer.find(path, depth) if self._outer else None

    def _own(self, name: str, depth: int) -> int:
        if name in self._values:
            return self._values[name]
        item, source = self._items[name], self._source
        if name in self._open:
            source.fail(field(item, "name"), f"the constant `{name}` depends on itself")
        self._open.add(name)
        shape = read_shape(source, field(item, "type"))
        if shape != "bool" and shape not in INTEGERS:
            source.refuse(field(item, "type"), f"a constant of type `{show(shape)}`")
        node = item.child_by_field_name("value") or source.fail(item, f"`{name}` has no value")
        value = self._values[name] = self._evaluate(node, depth + 1)
        if isinstance(value, bool) != (shape == "bool"):
            source.fail(node, f"the value of `{name}` is not of type `{show(shape)}`")
        return value

    def _evaluate(self, node: Node, depth: int) -> int:
        source = self._source
        source.check_depth(node, depth)
        match node.type:
            case "integer_literal":
                return source.integer(node)
            case "boolean_literal":
                return text(node) == "true"
            case "parenthesized_expression":
                return self._evaluate(parts(node)[0], depth + 1)
            case "identifier" | "scoped_identifier":
                found = self.find(source.path_of(node), depth + 1)
                if found is None:
                    source.fail(node, f"there is no constant {excerpt(text(node))}")
                return found
            case "type_cast_expression" if text(field(node, "type")) in INTEGERS:
                return int(self._evaluate(field(node, "value"), depth + 1))
            case "unary_expression":
                value, sign = self._evaluate(parts(node)[0], depth + 1), node.children[0].type
                if sign == ("!" if isinstance(value, bool) else "-"):
                    return not value if sign == "!" else -value
            case "binary_expression":
                left = self._evaluate(field(node, "left"), depth + 1)
                right = self._evaluate(field(node, "right"), depth + 1)
                sign = field(node, "operator").type
                table = _ON_BOOLS if isinstance(left, bool) else _ON_INTEGERS
                if sign in table and type(left) is type(right):
                    if sign in ("/", "%") and right == 0:
                        source.fail(node, "this constant divides by zero")
                    result: int = table[sign](left, right)
                    if result.bit_length() > limits.NUMBER_BITS:
                        limit = f"the limit of {limits.NUMBER_BITS} bits"
                        source.fail(node, f"the number is larger than {limit}")
                    return result
        source.refuse(node, f"{excerpt(text(node))} in a constant")
