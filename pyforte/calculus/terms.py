"""The syntax of λ-Forte. `lean/Forte/Spec/Calculus/Syntax.lean` is its twin."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import field
from typing import TypeAlias

from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Formula, Var
from pyforte.calculus.rows import Closure
from pyforte.calculus.spans import Span as Span
from pyforte.calculus.types import Signature
from pyforte.graphs import preorder


@frozen
class _Located:
    span: Span | None = field(default=None, kw_only=True, compare=False, repr=False)


@frozen
class Lit(_Located):
    """A public constant. A tuple of integers stands for a vector."""

    value: bool | int | tuple[int, ...]


@frozen
class Read(_Located):
    """`x`, which moves a budget and copies anything else; or the shared borrow `&x`."""

    name: str
    shared: bool = False


@frozen
class Tuple(_Located):
    items: tuple[Term, ...] = ()


@frozen
class Let(_Located):
    name: str
    value: Term
    body: Term


@frozen
class Unpack(_Located):
    """`let (x, y, …) = value; body`"""

    names: tuple[str, ...]
    value: Term
    body: Term


@frozen
class Assign(_Located):
    name: str
    value: Term


@frozen
class Seq(_Located):
    first: Term
    second: Term


@frozen
class If(_Located):
    guard: Term
    yes: Term
    no: Term


@frozen
class Mention:
    """In a written invariant, `variable` stands for an index of the local's current type."""

    variable: Var
    local: str
    source: int | None = None  # a coordinate of its environment; None for its one index


@frozen
class Hint(_Located):
    """A written loop invariant. Its other variables are those of the function's signature."""

    formula: Formula
    mentions: tuple[Mention, ...]


@frozen
class While(_Located):
    guard: Term
    body: Term
    hint: Hint | None = None


@frozen
class Borrow(_Located):
    """The argument `&mut name`."""

    name: str


@frozen
class Prim(_Located):
    """A call of a primitive or a public operator. `source` numbers the `x` of `from_source_x`.

    With a `closure`, the second argument is the public vector of the values that it captures.
    """

    name: str
    args: tuple[Term | Borrow, ...] = ()
    source: int | None = None
    closure: Closure | None = field(default=None, kw_only=True)


@frozen
class Call(_Located):
    """A call of a declared function or an external."""

    name: str
    args: tuple[Term | Borrow, ...] = ()


Term: TypeAlias = Lit | Read | Tuple | Let | Unpack | Assign | Seq | If | While | Prim | Call
Use: TypeAlias = Read | Assign | Borrow


def pushed(vector: str, items: Sequence[Term], span: Span | None) -> Term:
    """The public vector of the items' values, built in a new local."""
    body: Term = Read(vector, span=span)
    for item in reversed(items):
        body = Seq(Prim("Vec::push", (Borrow(vector, span=span), item), span=span), body, span=span)
    return Let(vector, Lit((), span=span), body, span=span)


def captured_vector(names: Sequence[str], span: Span | None = None) -> Term:
    reads = [Read(name, span=span) for name in names]
    return (
        pushed("|captured|", reads, span) if names else Lit((), span=span)
    )  # no Rust name has `|`


def children(term: Term | Borrow) -> tuple[Term | Borrow, ...]:
    """The term's own parts, left to right."""
    match term:
        case Lit() | Read() | Borrow():
            return ()
        case Tuple(items) | Prim(_, items) | Call(_, items):
            return items
        case Assign(_, value):
            return (value,)
        case Let(_, a, b) | Unpack(_, a, b) | Seq(a, b) | While(a, b):
            return a, b
        case If(guard, yes, no):
            return guard, yes, no


def bound_by(term: Term | Borrow) -> tuple[str, ...]:
    if isinstance(term, Unpack):
        return term.names
    return (term.name,) if isinstance(term, Let) else ()


def subterms(term: Term | Borrow | None) -> Iterator[Term | Borrow]:
    """The term and all within it, in the order of the text. An external's body has none."""
    return iter(()) if term is None else preorder(term, children)


@frozen
class Function(_Located):
    """A declaration. One with no body is an external, which the program's world supplies."""

    name: str
    signature: Signature
    body: Term | None


def callees(function: Function) -> dict[str, None]:
    """The declared functions that the body calls, in the order of the text."""
    return {node.name: None for node in subterms(function.body) if isinstance(node, Call)}


def callers(functions: Iterable[Function]) -> defaultdict[str, list[str]]:
    """For each name, those of the functions that call it."""
    found = defaultdict(list)
    for function in functions:
        for callee in callees(function):
            found[callee].append(function.name)
    return found


@frozen
class Program:
    functions: tuple[Function, ...]
    sources: tuple[str, ...] = ("a", "b", "c")
