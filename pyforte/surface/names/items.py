"""Entering an item's names, and those that it imports, in its module or block."""

from __future__ import annotations

from collections.abc import Iterator

from tree_sitter import Node

from pyforte.surface.names import library
from pyforte.surface.names.attributes import Attributes
from pyforte.surface.names.library import Namespace
from pyforte.surface.names.scopes import Binding, Import, Item, Meaning, Scope, Unknown
from pyforte.surface.syntax import RustFile, RustPath, field, leaves, name_of, parts, text

FUNCTIONS = ("function_item", "function_signature_item")
_SPACES: dict[str, Namespace] = {
    **dict.fromkeys((*FUNCTIONS, "const_item", "static_item"), "value"),
    **dict.fromkeys(("struct_item", "enum_item", "union_item", "trait_item", "type_item"), "type"),
}
NAMED = frozenset(_SPACES)


def reach(scope: Scope, node: Node) -> Scope | None:
    """The module that the item is private to."""
    modifier = next((part for part in parts(node) if part.type == "visibility_modifier"), None)
    if modifier is None:
        return scope.module
    words = [name_of(leaf) for leaf in leaves(modifier) if leaf.is_named]
    around = list(scope.module.outwards())
    if not words or words[0] in ("self", "super"):
        return around[min(words.count("super"), len(around) - 1)] if words else None
    inward = len(words) - (words[0] == "crate")
    return around[max(len(around) - 1 - inward, 0)]


def bind(scope: Scope, name: str, space: Namespace, meaning: Meaning, node: Node) -> None:
    scope.items.setdefault((name, space), []).append(Binding(meaning, reach(scope, node)))


def make_item(scope: Scope, node: Node, attributes: Attributes, *owner: str) -> Item:
    label = field(node, "name")
    return Item("::".join((*scope.path, *owner, name_of(label))), label, node, scope, attributes)


def declare(scope: Scope, node: Node, attributes: Attributes) -> Item:
    """Code that only tests have takes no name, so checked code cannot reach it."""
    item = make_item(scope, node, attributes)
    name, space = name_of(item.label), _SPACES[node.type]
    if attributes.test or name == "_":
        return item
    for other, _ in scope.items.get((name, space), ()):
        if isinstance(other, Item) and not (attributes.obstacle or other.attributes.obstacle):
            scope.file.fail(item.label, f"`{name}` is defined twice")
    bind(scope, name, space, item, node)
    body = node.child_by_field_name("body")
    if node.type == "struct_item" and (body is None or body.type != "field_declaration_list"):
        bind(scope, name, "value", item, node)
    return item


def imported(
    file: RustFile, tree: Node, prefix: RustPath = (), depth: int = 0
) -> Iterator[tuple[str, RustPath]]:
    """Each name that a `use` brings in, or `*`, with its path."""
    file.check_depth(tree, depth)
    inner = parts(tree)
    match tree.type:
        case "use_list":
            for part in inner:
                yield from imported(file, part, prefix, depth + 1)
        case "scoped_use_list":
            path = file.path_of(inner[0]) if inner[1:] else ("",)
            yield from imported(file, inner[-1], prefix + path, depth + 1)
        case "use_wildcard":
            yield "*", prefix + (file.path_of(inner[0]) if inner else ())
        case "use_as_clause":
            yield name_of(field(tree, "alias")), prefix + file.path_of(field(tree, "path"))
        case _:
            path = prefix + file.path_of(tree)
            yield path[-2] if path[1:] and path[-1] == "self" else path[-1], path


def declare_use(scope: Scope, node: Node, attributes: Attributes) -> None:
    for name, path in imported(scope.file, field(node, "argument")):
        module = len(path) > 1 and path[-1] == "self"
        path = path[:-1] if module else path
        if path == ("",):
            scope.file.refuse(node, "an import of all crates")
        import_ = Import(path, reach(scope, node), attributes.obstacle is not None, module)
        known = scope.globs if name == "*" else scope.imports.setdefault(name, [])
        if import_ not in known:
            known.append(import_)


def declare_foreign(scope: Scope, node: Node) -> None:
    """The items of an `extern` block, which checked code cannot use."""
    for inner in parts(field(node, "body")):
        if label := inner.child_by_field_name("name"):
            reason = f"`{name_of(label)}` is in an `extern` block"
            advice = "call it from a `#[trusted]` function"
            bind(scope, name_of(label), "value", Unknown(reason, advice), inner)


def declare_crate(scope: Scope, node: Node, attributes: Attributes) -> None:
    """`extern crate a as b` in the root also gives every module the name `b`."""
    real = text(field(node, "name"))
    name = name_of(node.child_by_field_name("alias") or field(node, "name"))
    root = scope.root
    meaning = root if real == "self" else root.crates.get(real) or library.crate(real)
    if attributes.obstacle and name != real:
        meaning = Unknown(f"which crate `{name}` is depends on an attribute")
    bind(scope, name, "type", meaning, node)
    if scope is root:
        root.crates[name] = meaning
