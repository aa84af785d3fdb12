"""A crate's modules, read from its root through each `mod`."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from tree_sitter import Node

from pyforte.surface import limits, syntax
from pyforte.surface.names import items, library
from pyforte.surface.names.attributes import AttributeName, Attributes, attached, read_sources
from pyforte.surface.names.library import Foreign
from pyforte.surface.names.scopes import Binding, Item, Scope, Unknown
from pyforte.surface.syntax import RustFile, excerpt, name_of, parts, text
from pyforte.surface.text import load, normalise

_FUNCTION_ROLES: tuple[AttributeName, ...] = ("spec", "trusted")


class Placed(NamedTuple):
    node: Node
    scope: Scope


class _Folders(NamedTuple):
    """Where a module's children are, by their names and by `#[path]`."""

    named: str
    pathed: str


def _with_attributes(file: RustFile, block: Node) -> Iterator[tuple[Node, list[Node]]]:
    ignored = ("inner_attribute_item", "shebang", "empty_statement")
    return attached(file, (node for node in parts(block) if node.type not in ignored), "item")


def _inner_attributes(block: Node) -> list[Node]:
    return [node for node in parts(block) if node.type == "inner_attribute_item"]


@dataclass(eq=False, repr=False, slots=True)
class ModuleTree:
    """The crates of one package, or a lone file. Only `functions` has any test code."""

    files: dict[str, RustFile] = field(default_factory=dict)
    scopes: list[Scope] = field(default_factory=list)
    functions: list[Item] = field(default_factory=list)
    structs: dict[str, Item] = field(default_factory=dict)
    members: list[Item] = field(default_factory=list)  # of the `impl`s that have no trait
    others: list[Placed] = field(default_factory=list)  # every item but modules, one level down
    own_macros: set[str] = field(default_factory=set)
    macro_crates: list[str] = field(default_factory=list)  # those with `#[macro_use]`
    sources: tuple[str, ...] = ()
    sources_macro: Placed | None = None
    _taken: set[str] = field(default_factory=set)
    _target: str = ""

    def add_root(
        self, path: str, code: str | None = None, crates: dict[str, Scope] | None = None
    ) -> Scope:
        """With `code`, the root is no file, and has none beside it."""
        file = self._open(path, code)
        self._target = os.path.splitext(os.path.basename(path))[0]
        scope, block = Scope(file, (), None, crates=dict(crates or {})), file.parse()
        attributes = Attributes()
        attributes.read(file, _inner_attributes(block), ("sources",))
        if attributes.obstacle:
            raise attributes.obstacle
        first = next((n for n in parts(block) if n.type in items.NAMED), None)
        for attribute in attributes.roles:
            if first and first.start_byte < attribute.node.start_byte:
                file.fail(attribute.node, "name the sources once, at the top of the file")
            assert attribute.arguments is not None
            self._name_sources(file, attribute.node, attribute.arguments)
        folder = os.path.dirname(path)
        self._read(scope, block, attributes, None if code is not None else _Folders(folder, folder))
        return scope

    def _open(self, path: str, code: str | None = None) -> RustFile:
        if path not in self.files:
            code = normalise(load(path) if code is None else code, path)
            self.files[path] = RustFile.of(code, path, is_root=not self.files)
        return self.files[path]

    def _name_sources(self, file: RustFile, node: Node, arguments: Node) -> None:
        if self.sources:
            file.fail(node, "name the sources once, in the crate's root")
        self.sources = read_sources(file, node, arguments)

    def _register(self, item: Item) -> None:
        """A binary may reuse a name of its library, and `cfg` may give one name two items."""
        name = item.name
        if name in self._taken and item.scope.root is not self.scopes[0]:
            name = item.name = f"{self._target}::{name}"
        copies = 1
        while item.name in self._taken:
            item.name = f"{name}#{(copies := copies + 1)}"
        self._taken.add(item.name)
        self.functions.append(item)

    def _attributes(
        self, file: RustFile, node: Node, nodes: list[Node], outer: Attributes
    ) -> Attributes:
        attributes, is_function = outer.inside(), node.type in items.FUNCTIONS
        attributes.read(file, nodes, _FUNCTION_ROLES if is_function else ())
        body = node.child_by_field_name("body")
        if body and not is_function:
            attributes.read(file, _inner_attributes(body))
        if attributes.claims and attributes.obstacle and not (is_function or attributes.test):
            raise attributes.obstacle
        return attributes

    def _read(self, scope: Scope, block: Node, outer: Attributes, folders: _Folders | None) -> None:
        self.scopes.append(scope)
        for node, nodes in _with_attributes(scope.file, block):
            if node.type == "expression_statement" and parts(node)[0].type == "macro_invocation":
                node = parts(node)[0]
            attributes = self._attributes(scope.file, node, nodes, outer)
            if node.type == "mod_item":
                self._module(scope, node, attributes, folders)
            elif node.type in ("impl_item", "trait_item"):
                self._members(scope, node, attributes)
            elif not attributes.test:
                self.others.append(Placed(node, scope))
            self._declare(scope, node, attributes)

    def _declare(self, scope: Scope, node: Node, attributes: Attributes) -> None:
        match node.type:
            case "function_item" | "function_signature_item":
                self._register(items.declare(scope, node, attributes))
            case "expression_statement" | "let_declaration":
                scope.file.refuse(node, "code outside a function")
            case _ if attributes.test:
                pass
            case kind if kind in items.NAMED:
                item = items.declare(scope, node, attributes)
                if kind == "struct_item":
                    while self.structs.setdefault(item.name, item) is not item:
                        item.name = f"{self._target}::{item.name}"
            case "use_declaration":
                items.declare_use(scope, node, attributes)
            case "extern_crate_declaration":
                items.declare_crate(scope, node, attributes)
                name = name_of(syntax.field(node, "name"))
                if attributes.macro_use and library.crate(name).path[0] not in ("std", "forte"):
                    self.macro_crates.append(name)
            case "foreign_mod_item":
                items.declare_foreign(scope, node)
            case "macro_definition":
                self.own_macros.add(name_of(syntax.field(node, "name")))
            case "macro_invocation":
                self._macro(scope, node, attributes)

    def _macro(self, scope: Scope, node: Node, attributes: Attributes) -> None:
        path = scope.file.path_of(syntax.field(node, "macro"))
        if path[-1] == "include":
            scope.file.refuse(node, advice="write `mod`")
        if path[-1] != "sources" or attributes.obstacle:
            scope.macro = excerpt(f"{'::'.join(path)}!")
            return
        self._name_sources(scope.file, node, parts(node)[-1])
        self.sources_macro = Placed(node, scope)
        for name, space in library.made_for(self.sources):
            scope.items.setdefault((name, space), []).append(Binding(Foreign(("forte", name))))

    def _members(self, scope: Scope, block: Node, outer: Attributes) -> None:
        """Those of a trait, or of an `impl` that is generic or has one, are host code."""
        file, body = scope.file, block.child_by_field_name("body")
        subject = block.child_by_field_name("type") or syntax.field(block, "name")
        trait = block.type == "trait_item" or block.child_by_field_name("trait") is not None
        if trait and not outer.test:
            self.others.append(Placed(block, scope))
        owner = re.sub(r"<.*|.*::|\W", "", text(subject), flags=re.DOTALL)
        for node, nodes in _with_attributes(file, body) if body else ():
            attributes = self._attributes(file, node, nodes, outer)
            if not attributes.test:
                self.others.append(Placed(node, scope))
            if node.type not in (*items.FUNCTIONS, "const_item"):
                continue
            item = items.make_item(scope, node, attributes, owner)
            item.impl = block
            if node.type == "function_item" or (node.type in items.FUNCTIONS and attributes.claims):
                self._register(item)
            if not (trait or attributes.test):
                self.members.append(item)

    def _module(
        self, outer: Scope, node: Node, attributes: Attributes, folders: _Folders | None
    ) -> None:
        file, name = outer.file, name_of(syntax.field(node, "name"))
        file.check_depth(node, len(outer.path) + 1)
        if len(self.scopes) >= limits.MODULES:
            file.past_limit(node, f"there are more modules than the limit of {limits.MODULES}")
        block, written = node.child_by_field_name("body"), attributes.file
        if written and (block or "\\" in text(written) or not text(written).startswith('"')):
            file.refuse(written, "this `#[path]`", "put the module's file where its name says")
        if block:
            folders = folders and _Folders(*[os.path.join(folders.named, name)] * 2)
        elif found := self._find(file, node, attributes, folders):
            file, folders = self._open(found[0]), found[1]
            block = file.parse()
            attributes.read(file, _inner_attributes(block))
            if attributes.claims and attributes.obstacle:
                raise attributes.obstacle
        scope = Scope(file, (*outer.path, name), outer)
        if not attributes.test:
            doubt = attributes.obstacle and Unknown(f"`{name}`: {attributes.obstacle.message}")
            items.bind(outer, name, "type", doubt or scope, node)
        if block:
            self._read(scope, block, attributes, folders)

    def _find(
        self, file: RustFile, node: Node, attributes: Attributes, folders: _Folders | None
    ) -> tuple[str, _Folders] | None:
        name = name_of(syntax.field(node, "name"))
        if folders is None:
            file.fail(node, f"the module `{name}` is in a file, and this text has no folder")
        inner = os.path.join(folders.named, name)
        places = [f"{inner}.rs", os.path.join(inner, "mod.rs")]
        if attributes.file:
            places = [os.path.join(folders.pathed, text(attributes.file)[1:-1])]
            inner = os.path.dirname(places[0])
        found = [place for place in places if os.path.isfile(place)]
        if len(found) == 1:
            return found[0], _Folders(inner, os.path.dirname(found[0]))
        if found:
            file.fail(node, f"the module `{name}` is in both {found[0]} and {found[1]}")
        if not (attributes.test or attributes.obstacle):
            file.fail(node, f"the module `{name}` has no file", f"expected {' or '.join(places)}")
        return None
