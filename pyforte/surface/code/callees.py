"""What a called name or method refers to."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from tree_sitter import Node

from pyforte.calculus.notation import name_at
from pyforte.calculus.terms import Span
from pyforte.calculus.types import Mode, Signature
from pyforte.diagnostics import Label, near_name
from pyforte.primitives import PRIMITIVES, Primitive
from pyforte.surface import shapes
from pyforte.surface.code import numbers
from pyforte.surface.code.lowering import Lowering
from pyforte.surface.names import definitions, library
from pyforte.surface.names.definitions import Member
from pyforte.surface.names.library import Foreign
from pyforte.surface.names.scopes import Item
from pyforte.surface.shapes import LIBRARY_TYPES, UNKNOWN, Shape, Struct
from pyforte.surface.specs.headers import Header
from pyforte.surface.syntax import Refusal, RustFile, excerpt, field, name_of, text

_VECTOR_METHODS = ("len", "push", "is_empty", "to_vec", "new", "with_capacity")
_REWRITES = {
    **dict.fromkeys(("iter", "into_iter", "contains"), "write a `for` loop"),
    **dict.fromkeys(("get", "first", "last"), "write `v[i]`"),
    **dict.fromkeys(("into", "try_into", "try_from"), "write `as`"),
    **dict.fromkeys(("checked_add", "checked_sub", "checked_mul"), "write the plain operator"),
    **dict.fromkeys(("wrapping_add", "wrapping_sub", "wrapping_mul"), "cast from a wider type"),
    "powi": "write `powf`",
}


class Callee(NamedTuple):
    """One of the crate's functions, a primitive, or an operation that a library type lacks."""

    name: str
    header: Header | None = None
    primitive: Primitive | None = None
    source: int | None = None

    @property
    def signature(self) -> Signature | None:
        known = self.header.contract if self.header else self.primitive
        return known.signature if known else None

    def mode(self, position: int) -> Mode | None:
        params = self.signature.params if self.signature else ()
        return params[position].mode if position < len(params) else None


class Builtin(NamedTuple):
    """A function of `std`, on numbers or on public vectors."""

    owner: Shape
    name: str


def _declared(cx: Lowering, node: Node, item: Item) -> Callee:
    header = cx.headers.get(item)
    if header is None:
        cx.file.refuse(node, f"a call of {excerpt(text(node))}")
    if isinstance(header, Refusal):
        raise host_call(cx.file, cx.file.span(node), item, header)
    cx.callees.setdefault(item, cx.file.span(node))
    return Callee(item.name, header)


def host_call(file: RustFile, span: Span, callee: Item, cause: Refusal) -> Refusal:
    """The refusal of a call of a function that was not read."""

    if callee.attributes.claims:
        return Refusal(file, span, f"the signature of `{callee.name}` cannot be read", None)
    message = f"`{callee.name}` is host code, which checked code cannot call"
    advice = "mark it `#[trusted]` if it is a loader, or rewrite it"
    refusal = Refusal(file, span, message, advice, "host")
    labels = (Label(cause.span, cause.diagnostic.message),) if cause.span else ()
    refusal.diagnostic = replace(refusal.diagnostic, labels=labels)
    return refusal


def _primitive(cx: Lowering, node: Node, name: str) -> Callee | None:
    sources = cx.site.names.sources
    if found := library.find_primitive(name, sources):
        return Callee(found[0].name, None, *found)
    if name.endswith("::mint"):
        advice = "take the budget as a parameter, and mint it in host code"
        cx.file.fail(node, "checked code cannot mint a budget", advice, "host")
    owner, _, suffix = name.partition("::from_source_")
    table = definitions.needs_argument(owner)
    if table and suffix in sources:
        return Callee(f"{owner}::from_source_x", source=sources.index(suffix))
    if (source := suffix if table else library.named_source(name)) is not None:
        cx.file.fail(node, f"there is no source `{source}`; the sources are {', '.join(sources)}")
    return None


def member(cx: Lowering, node: Node, owner: Shape, name: str) -> Callee | Builtin:
    """`T::name`, for a type `T` of any crate."""
    kind = shapes.name(owner)
    if isinstance(owner, Struct):
        if item := definitions.member(cx.site, node, owner, name):
            return _declared(cx, node, item)
    elif kind in LIBRARY_TYPES or kind == UNKNOWN:
        return _primitive(cx, node, f"{kind}::{name}") or Callee(f"{kind}::{name}")
    elif (
        (kind == "Vec" and name in _VECTOR_METHODS)
        or (kind == "f64" and name in (*numbers.FLOAT_METHODS, "from"))
        or (shapes.is_integer(owner) and name in (*numbers.INTEGER_METHODS, "from"))
    ):
        return Builtin(owner, name)
    cx.file.refuse(node, f"the method `{name}` of `{shapes.show(owner)}`", _REWRITES.get(name))


def method(cx: Lowering, label: Node, receiver: Shape) -> Callee | Builtin:
    """`x.name(…)`"""
    owner, name, names = shapes.bare(receiver), name_of(label), cx.site.names
    found = member(cx, label, owner, name)
    if isinstance(found, Callee) and found.header and not found.header.is_method:
        cx.file.fail(label, f"`{found.name}` takes no `self`")
    wanted = found.mode(0) if isinstance(found, Callee) else None
    # A type's own method comes first only where Rust need not borrow or copy the receiver.
    if wanted != shapes.mode(receiver) and owner != UNKNOWN:
        advice = f"write `{shapes.name(owner)}::{name}(…)`"
        struct = names.tree.structs[owner.name] if isinstance(owner, Struct) else None
        if names.traits.may_claim(name, struct):
            cx.file.fail(label, f"`{name}` may be a method of a trait here", advice)
        if unseen := cx.site.unseen_import():
            cx.file.fail(
                label, f"`{name}` may be a method of `{unseen}`, which is not found", advice
            )
    return found


def function(cx: Lowering, node: Node) -> Callee | Builtin:
    """`path(…)`"""
    if (prefix := node.child_by_field_name("path")) and prefix.type == "generic_type":
        owner = definitions.read_shape(cx.site, prefix)
        return member(cx, node, owner, name_of(field(node, "name")))
    path = cx.file.path_of(node)
    match definitions.find_value(cx.site, node, path):
        case Item() as item:
            return _declared(cx, node, item)
        case Member(owner, name):
            return member(cx, node, owner, name)
        case Foreign(("std", "cmp", "min" | "max" as name)):
            return Builtin(UNKNOWN, name)
        case Foreign(("forte", name)) if found := _primitive(cx, node, name):
            return found
        case Foreign((crate, *_)) as foreign if crate != "forte":
            advice = "call it from host code, or from a `#[trusted]` function"
            cx.file.fail(
                node, f"there is no function `{foreign}` in this crate or the library", advice
            )
        case None if len(path) == 1:
            _primitive(cx, node, path[0])
    missing = f"there is no function {excerpt(text(node))} in this crate or the library"
    cx.file.fail(node, missing, _suggestion(cx, path[-1]))


def _suggestion(cx: Lowering, name: str) -> str:
    source = cx.site.names.sources[0]
    known = [name_at(primitive, source) for primitive in PRIMITIVES]
    own = [item for item in cx.site.names.tree.functions if not item.attributes.test]
    if same := next((item for item in own if name_of(item.label) == name), None):
        return f"did you mean `crate::{same.name}`?"
    near = [name_of(item.label) for item in own if item.scope is cx.site.scope.module]
    near += (each for each in known if each.split("::")[0] not in (*shapes.SCALARS, "Vec"))
    return near_name(name[:100], near) or "define it, or declare it as `#[trusted]`"
