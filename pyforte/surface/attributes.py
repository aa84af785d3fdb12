"""Attributes. One that is neither understood nor known to be harmless is refused."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from tree_sitter import Node

from pyforte.surface import limits
from pyforte.surface.syntax import Source, name_of, parts, text

Role: TypeAlias = Literal["spec", "trusted", "invariant", "sources"]

_ROLES: dict[str, Role] = {
    **{tool + name: "spec" for tool in ("", "flux::", "flux_rs::") for name in ("spec", "sig")},
    **{tool + "trusted": "trusted" for tool in ("", "flux::", "flux_rs::")},
    "invariant": "invariant",
    "forte::invariant": "invariant",
    "forte::sources": "sources",
}
_PLACES: dict[Role, str] = {
    "spec": "directly above a function",
    "trusted": "directly above a function",
    "invariant": "directly above a `while` or `for` loop",
    "sources": "at the top of the file, written `#![forte::sources(…)]`",
}
_HARMLESS = frozenset(
    {"allow", "warn", "deny", "forbid", "expect", "doc", "deprecated", "must_use"}
    | {"inline", "cold", "track_caller", "no_mangle", "no_std", "feature", "register_tool"}
)
_HARMLESS_TOOLS = ("rustfmt::", "clippy::")


class Attribute(NamedTuple):
    role: Role
    node: Node
    arguments: Node | None


def read_attributes(
    source: Source, nodes: Sequence[Node], allowed: tuple[Role, ...] = ()
) -> list[Attribute]:
    """The attributes that mean something, each of which must have an allowed role."""
    found = []
    for node in nodes:
        body = parts(node)[0]
        name = "::".join(source.path_of(parts(body)[0]))
        if name in _HARMLESS or name.startswith(_HARMLESS_TOOLS):
            continue
        role = _ROLES.get(name)
        if role is None:
            source.refuse(node, f"the attribute `{name}`", _advice(name))
        if role not in allowed or (role == "sources") != (node.type == "inner_attribute_item"):
            source.fail(node, f"the attribute `{name}` belongs {_PLACES[role]}")
        arguments = body.child_by_field_name("arguments")
        if role == "trusted":
            given = parts(arguments) if arguments else []
            reason = [part.type for part in given] == ["identifier", "string_literal"]
            if len(parts(body)) > 1 and not (reason and text(given[0]) == "reason"):
                source.fail(node, '`trusted` takes no argument but `reason = "…"`')
        elif arguments is None:
            source.fail(node, f"the attribute `{name}` needs its arguments in parentheses")
        found.append(Attribute(role, node, arguments))
    return found


def _advice(name: str) -> str | None:
    from difflib import get_close_matches

    if name in ("cfg", "cfg_attr", "test"):
        return "what is checked must not depend on how the file is compiled"
    close = get_close_matches(name, _ROLES, n=1)
    return f"did you mean `{close[0]}`?" if close else None


def read_sources(source: Source, attribute: Attribute) -> tuple[str, ...]:
    assert attribute.arguments is not None
    tokens = [t for t in attribute.arguments.children[1:-1] if not t.type.endswith("_comment")]
    names: list[str] = []
    for position, token in enumerate(tokens):
        if token.type != ("," if position % 2 else "identifier") or text(token) == "_":
            source.fail(token, "expected the sources' names, with commas between them")
        if position % 2:
            continue
        name = name_of(token)
        if name in names:
            source.fail(token, f"the source `{name}` is named twice")
        if name in ("lo", "hi"):
            source.fail(token, f"`{name}` names a bound of clamped rows, so no source can have it")
        if f"vec_{name}" in names or name.removeprefix("vec_") in names:
            clash = f"laplace_release_vec_{name.removeprefix('vec_')}"
            source.fail(token, f"with the source `{name}`, `{clash}` would have two meanings")
        if len(names) == limits.SOURCES:
            source.fail(token, f"there are more sources than the limit of {limits.SOURCES}")
        names.append(name)
    if not names:
        source.fail(attribute.node, "name at least one source")
    return tuple(names)
