"""An inferred signature as a `#[spec]`, which the parser reads back as that signature."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain

from pyforte.arithmetic.readable import readable, readable_formula
from pyforte.calculus import types
from pyforte.calculus.index import (
    And,
    Formula,
    Index,
    Not,
    Or,
    Var,
    all_of,
    equal,
    holds,
    substitute,
    substitute_formula,
    variables,
)
from pyforte.calculus.notation import show_formula, show_index, show_tuple
from pyforte.calculus.types import Product, Sensitive, Signature, Type, leaves, outputs_of
from pyforte.surface import shapes
from pyforte.surface.kernel import RustTypes
from pyforte.surface.shapes import Ref, Shape, Struct, TableOf, Vector
from pyforte.surface.specs.formulas import slots_of

_PLAIN_NAME = re.compile(r"[^\W\d]\w*(\.[^\W\d]\w*)*")


def _indices(leaf: Type) -> tuple[Index, ...]:
    """A truth value has its variable, if it is one."""
    return tuple(variables(leaf.formula)) if isinstance(leaf, types.Bool) else types.indices(leaf)


def _rust(shape: Shape) -> str:
    """A struct's name might not be in scope where the spec stands, so it gets its whole path."""
    if isinstance(shape, TableOf):
        return f"{shape.kind}<crate::{shape.row.name}>"
    return shapes.show(shape)


def _plain(shape: Shape) -> str:
    if isinstance(shape, Ref):
        return f"&{'mut ' * shape.mutable}{_plain(shape.target)}"
    numbers = isinstance(shape, Vector) and isinstance(shape.element, str) and shape.length is None
    return _rust(shape) if numbers or isinstance(shape, str | TableOf) else "_"


class _Printer:
    def __init__(self, signature: Signature, weakest: Signature, sources: Sequence[str]) -> None:
        self.sources, self.chosen = sources, set(signature.chosen)
        self.requires = [fact for fact in signature.requires if fact not in weakest.requires]
        self.ensures = [fact for fact in signature.ensures if fact not in weakest.ensures]
        ends = leaves(outputs_of(signature))
        said = (*self.requires, *self.ensures, *chain(*map(_indices, ends)))
        self.used = {variable for node in said for variable in variables(node)}
        self.taken = {param.name for param in signature.params}
        self.names: dict[Var, str] = {}
        self.flags: set[Var] = set()
        self.own = self.fresh("v")

    def fresh(self, name: str) -> str:
        name = re.sub(r"\W", "_", name.lstrip("%"))
        while name in self.taken:
            name += "0"
        self.taken.add(name)
        return name

    def _renaming(self) -> dict[Var, Index]:
        def written(variable: Var, name: str) -> str:
            return f"(if {name} {{ 1 }} else {{ 0 }})" if variable in self.flags else name

        return {v: replace(v, name=written(v, name)) for v, name in self.names.items()}

    def index(self, value: Index, exact: bool) -> str:
        return show_index(substitute(readable(value), self._renaming()), exact=exact)

    def formula(self, formula: Formula, within: type | None = None) -> str:
        match formula:
            case And(p, q) | Or(p, q):
                sign = " && " if isinstance(formula, And) else " || "
                text = sign.join(self.formula(part, type(formula)) for part in (p, q))
                return f"({text})" if within not in (None, type(formula)) else text
            case Not(And() | Or() | Not() as body):
                return f"!({self.formula(body)})"
        if len(inside := set(variables(formula))) == 1 and inside <= self.flags:
            (flag,) = inside
            low, high = (holds(formula, {flag: bit}) for bit in (0, 1))
            return str(low).lower() if low == high else "!" * low + self.names[flag]
        return show_formula(substitute_formula(readable_formula(formula), self._renaming()))

    def nameable(self, nodes: Iterable[Index | Formula]) -> bool:
        """A spec cannot speak of an `f64`, of which nothing is known anyway."""
        return all(variable in self.names for node in nodes for variable in variables(node))

    def type(
        self, shape: Shape, type_: Type, leaf: Callable[[Shape, Type], str | None]
    ) -> str | None:
        """None if there is nothing to say beyond Rust's type."""
        if isinstance(shape, Ref):
            inner = self.type(shape.target, type_, leaf)
            return inner and f"&{'mut ' * shape.mutable}{inner}"
        if isinstance(shape, tuple | Struct) and isinstance(type_, Product):
            parts = list((shapes.fields(shape) or {}).values())
            texts = [self.type(*pair, leaf) for pair in zip(parts, type_.items, strict=True)]
            filled = [text or _plain(part) for text, part in zip(texts, parts, strict=True)]
            return show_tuple(filled) if any(texts) else None
        raw = isinstance(type_, Sensitive) and not shapes.is_sensitive(shape)
        return None if raw or shape == "f64" else leaf(shape, type_)

    def binding(self, borrowed: bool, shape: Shape, leaf: Type) -> str | None:
        """A parameter's type. Its variables go by its name, or else get binders."""
        indices = _indices(leaf)
        inside = [index for index in indices if isinstance(index, Var)]
        self.flags.update(inside if isinstance(leaf, types.Bool) else ())
        named = not borrowed and all(_PLAIN_NAME.fullmatch(v.name) for v in inside)
        if not inside or (len(inside) == len(indices) and (named or self.used.isdisjoint(inside))):
            self.names |= {variable: variable.name for variable in inside}
            return None if not isinstance(leaf, Sensitive) or inside else self.closed(shape, leaf)
        self.names |= {variable: self.fresh(variable.name) for variable in inside}
        written = (
            f"@{self.names[i]}" if isinstance(i, Var) else self.index(i, True) for i in indices
        )
        return f"{_rust(shape)}[{', '.join(written)}]"

    def closed(self, shape: Shape, leaf: Type) -> str:
        if isinstance(leaf, types.Bool):
            return f"bool[{self.formula(leaf.formula)}]"
        public = len(leaf.bounds) if isinstance(leaf, Sensitive) else 1
        written = (self.index(index, n >= public) for n, index in enumerate(_indices(leaf)))
        return f"{_rust(shape)}[{', '.join(written)}]"

    def promised(self, shape: Shape, leaf: Type) -> str | None:
        indices = _indices(leaf)
        if not any(index in self.chosen for index in indices):
            return self.closed(shape, leaf) if self.nameable(indices) else None
        if isinstance(leaf, types.Bool):
            return None
        facts: list[Formula] = []
        for slot, index in zip(slots_of(shape, self.sources), indices, strict=False):
            name, exact = f"{self.own}.{slot}".rstrip("."), slot not in self.sources
            if isinstance(index, Var) and index in self.chosen:
                self.names[index] = name
                facts += (fact for fact in self.ensures if index in variables(fact))
            else:
                self.names[hole := Var(f"%{slot}", exact)] = name
                facts.append(equal(hole, index) if exact else hole <= index)
        said = [fact for fact in dict.fromkeys(facts) if self.nameable([fact])]
        return f"{_rust(shape)}{{{self.own}: {self.formula(all_of(said))}}}" if said else None


def print_spec(
    signature: Signature, weakest: Signature, rust: RustTypes, sources: Sequence[str]
) -> str:
    """`weakest` is what the reader gave the function. Its facts go without saying."""
    printer = _Printer(signature, weakest, sources)
    params = [
        (p.name.lstrip("%"), p, shape)
        for p, shape in zip(signature.params, rust.params, strict=True)
    ]
    bound = {
        name: printer.type(shape, param.type, partial(printer.binding, param.mode == "&mut"))
        for name, param, shape in params
    }
    entries = (f"{name}: {bound[name] or _plain(shape)}" for name, _, shape in params)
    text = f"fn({', '.join(entries)})"
    ensures = [printer.formula(fact) for fact in printer.ensures if printer.nameable([fact])]
    requires = [printer.formula(fact) for fact in printer.requires if printer.nameable([fact])]
    if rust.result != ():
        result = printer.type(rust.result, signature.result, printer.promised)
        text += f" -> {result or _plain(rust.result)}"
    for name, param, shape in params:
        if param.mode == "&mut" and isinstance(shape, Ref):
            after = printer.type(shape.target, param.out, printer.promised)
            if after or bound[name]:
                ensures.append(f"{name}: {after or _plain(shape.target)}")
    for word, clauses in (("requires", requires), ("ensures", ensures)):
        text += f" {word} {', '.join(clauses)}" if clauses else ""
    return f"#[spec({text})]"
