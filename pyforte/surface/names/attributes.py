"""Attributes. One that is neither understood nor known to be harmless makes its item unreadable."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from tree_sitter import Node

from pyforte.diagnostics import near_name
from pyforte.surface import limits
from pyforte.surface.syntax import (
    Refusal,
    RustFile,
    RustPath,
    leaves,
    name_of,
    parts,
    split_at_commas,
    text,
)

AttributeName: TypeAlias = Literal["spec", "trusted", "invariant", "sources"]

_TOOLS = ("", "forte::", "flux::", "flux_rs::")
_ROLES: dict[str, AttributeName] = {
    **{tool + name: "spec" for tool in _TOOLS for name in ("spec", "sig")},
    **{tool + "trusted": "trusted" for tool in _TOOLS},
    "invariant": "invariant",
    "forte::invariant": "invariant",
    "forte::sources": "sources",
}
_PLACES: dict[AttributeName, str] = {
    "spec": "directly above a function",
    "trusted": "directly above a function",
    "invariant": "directly above a loop",
    "sources": "at the top of the file, written `#![forte::sources(…)]`",
}
_HARMLESS = frozenset(
    {"allow", "warn", "deny", "forbid", "expect", "doc", "deprecated", "must_use"}
    | {"inline", "cold", "track_caller", "no_mangle", "no_std", "feature", "register_tool"}
    | {"derive", "serde", "repr", "non_exhaustive", "macro_use", "macro_export", "ignore"}
    | {"should_panic", "crate_name", "crate_type", "no_main", "recursion_limit"}
)
_HARMLESS_TOOLS = ("rustfmt::", "clippy::")
WRAPPING_LINT = "overflowing_literals"


class Attribute(NamedTuple):
    role: AttributeName
    path: RustPath
    node: Node
    arguments: Node | None


@dataclass(eq=False, repr=False, slots=True)
class Attributes:
    """What the attributes of one item, and of the modules around it, say."""

    roles: list[Attribute] = field(default_factory=list)
    test: bool = False  # it is compiled only for tests
    obstacle: Refusal | None = None  # why what is compiled may not be what is written
    claims: bool = False  # it has a spec or `#[trusted]`, or something that was meant as one
    derives: set[str] = field(default_factory=set)
    file: Node | None = None  # the text of a module's `#[path]`
    macro_use: bool = False

    def inside(self) -> Attributes:
        """What the items of this module or `impl` start with."""
        return Attributes(test=self.test, obstacle=self.obstacle)

    def read(
        self, file: RustFile, nodes: Sequence[Node], allowed: tuple[AttributeName, ...] = ()
    ) -> None:
        for node in nodes:
            try:
                self._read(file, node, allowed)
            except Refusal as refusal:
                self.obstacle = self.obstacle or refusal

    def _read(self, file: RustFile, node: Node, allowed: tuple[AttributeName, ...]) -> None:
        body = parts(node)[0]
        path = file.path_of(parts(body)[0])
        name, arguments = "::".join(path).removeprefix("::"), body.child_by_field_name("arguments")
        groups = split_at_commas(arguments) if arguments and name not in _ROLES else []
        if role := _ROLES.get(name):
            self.claims = True
            _check_form(file, node, name, role, allowed)
            self.roles.append(Attribute(role, path, node, arguments))
        elif name == "test" or (name == "cfg" and groups and _only_in_tests(groups[0])):
            self.test = True
        elif name == "cfg" and [_spelling(group) for group in groups] == ["not(test)"]:
            pass
        elif name == "path":
            self.file = body.child_by_field_name("value")
        elif _is_harmless(name) or (name == "cfg_attr" and _all_harmless(groups[1:])):
            if name not in ("deny", "forbid", "doc") and WRAPPING_LINT in map(text, leaves(body)):
                advice = "a literal would then wrap in silence; write the value that you mean"
                file.refuse(node, f"allowing `{WRAPPING_LINT}`", advice)
            if name == "derive":
                self.derives |= {name_of(group[-1]) for group in groups if group}
            self.macro_use |= name == "macro_use"
        else:
            self.claims |= not {"fn", "spec", "sig", "trusted"}.isdisjoint(map(text, leaves(body)))
            file.refuse(node, f"the attribute `{name}`", _advice(name))


def attached(file: RustFile, nodes: Iterable[Node], what: str) -> Iterator[tuple[Node, list[Node]]]:
    """Each item or statement, with the attributes above it."""
    pending: list[Node] = []
    for node in nodes:
        if node.type == "attribute_item":
            pending.append(node)
        else:
            yield node, pending
            pending = []
    if pending:
        file.fail(pending[0], f"this attribute has no {what} after it")


def demand(
    file: RustFile, nodes: Sequence[Node], allowed: tuple[AttributeName, ...] = ()
) -> list[Attribute]:
    """The attributes of a statement, a parameter or an arm, which must all be readable."""
    found = Attributes()
    found.read(file, nodes, allowed)
    if found.obstacle:
        raise found.obstacle
    if found.test:
        file.refuse(nodes[0], "the attribute `cfg`", _advice("cfg"))
    return found.roles


def _spelling(tokens: Sequence[Node]) -> str:
    return "".join(text(leaf) for token in tokens for leaf in leaves(token))


def _only_in_tests(predicate: Sequence[Node]) -> bool:
    if len(predicate) == 2 and text(predicate[0]) == "all":
        return "test" in map(_spelling, split_at_commas(predicate[1]))
    return _spelling(predicate) == "test"


def _is_harmless(name: str) -> bool:
    return name in _HARMLESS or name.startswith(_HARMLESS_TOOLS)


def _all_harmless(groups: Sequence[Sequence[Node]]) -> bool:
    names = (_spelling(group).partition("(")[0].partition("=")[0] for group in groups)
    return all(_is_harmless(name) and name != "macro_use" for name in names)


def _check_form(
    file: RustFile, node: Node, name: str, role: AttributeName, allowed: tuple[AttributeName, ...]
) -> None:
    if role not in allowed or (role == "sources") != (node.type == "inner_attribute_item"):
        file.fail(node, f"the attribute `{name}` belongs {_PLACES[role]}")
    body = parts(node)[0]
    arguments = body.child_by_field_name("arguments")
    if role == "trusted":
        given = parts(arguments) if arguments else []
        reason = [part.type for part in given] == ["identifier", "string_literal"]
        if len(parts(body)) > 1 and not (reason and text(given[0]) == "reason"):
            file.fail(node, '`trusted` takes no argument but `reason = "…"`')
    elif arguments is None:
        file.fail(node, f"the attribute `{name}` needs its arguments in parentheses")


def _advice(name: str) -> str | None:
    if name in ("cfg", "cfg_attr"):
        return "what is checked must not depend on how the file is compiled"
    return near_name(name, _ROLES, cutoff=0.7)


def read_sources(file: RustFile, node: Node, arguments: Node) -> tuple[str, ...]:
    """The names in `forte::sources!(…)` or `#![forte::sources(…)]`."""
    tokens = [t for t in arguments.children[1:-1] if not t.type.endswith("_comment")]
    names: list[str] = []
    for position, token in enumerate(tokens):
        if token.type != ("," if position % 2 else "identifier") or text(token) == "_":
            file.fail(token, "expected the sources' names, with commas between them")
        if position % 2:
            continue
        name = name_of(token)
        if name in names:
            file.fail(token, f"the source `{name}` is named twice")
        if name in ("lo", "hi"):
            file.fail(token, f"`{name}` names a bound of clamped rows, so no source can have it")
        if f"vec_{name}" in names or name.removeprefix("vec_") in names:
            clash = f"laplace_release_vec_{name.removeprefix('vec_')}"
            file.fail(token, f"with the source `{name}`, `{clash}` would have two meanings")
        if len(names) == limits.SOURCES:
            file.past_limit(token, f"there are more sources than the limit of {limits.SOURCES}")
        names.append(name)
    if not names:
        file.fail(node, "name at least one source")
    return tuple(names)
