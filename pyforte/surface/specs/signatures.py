"""From a function's Rust types and its spec to its signature."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from pyforte.calculus import types
from pyforte.calculus.index import Formula, Index, Var
from pyforte.calculus.types import Param, Signature, Type
from pyforte.graphs import preorder
from pyforte.surface import shapes
from pyforte.surface.names.sites import Site
from pyforte.surface.shapes import Shape, is_exclusive
from pyforte.surface.specs.bounds import Refinement, absorb_bounds
from pyforte.surface.specs.formulas import Denotation, Elaborator, Quantity, Record, slots_of
from pyforte.surface.specs.matching import matched
from pyforte.surface.specs.parser import (
    Borrowed,
    Constrained,
    Expr,
    Grouped,
    Named,
    NamedType,
    Spec,
    SpecType,
)
from pyforte.surface.syntax import Extent, RustFile

_Place: TypeAlias = Literal["param", "kept", "promised"]
_INDEXED: dict[str, type[types.Indexed]] = {
    "Budget": types.Budget,
    "RhoBudget": types.RhoBudget,
    "Transformation": types.Transformation,
    "Vec": types.Vec,
    "str": types.Vec,
}


class Contract(NamedTuple):
    signature: Signature
    names: Mapping[str, Denotation]  # what the spec binds, for the function's written invariants
    absorbed: Mapping[Var, Index]  # variables of `names` that gave way to their bounds


@dataclass(eq=False, repr=False, slots=True)
class _Side:
    """The variables and facts of a function's entry, or of its exit."""

    variables: list[Var] = field(default_factory=list)
    facts: list[Formula] = field(default_factory=list)


class _Builder:
    def __init__(self, site: Site) -> None:
        self.site, self.file, self.sources = site, site.file, site.names.sources
        self.names: dict[str, Denotation] = {}
        self.declared: set[str] = set()
        self.used: set[str] = set()
        self.entry, self.exit = _Side(), _Side()
        self.refinements: list[Refinement] = []
        # The variables of each unindexed parameter type, made before any condition is read.
        self.early: dict[int, Denotation] = {}
        self.latest: dict[str, Denotation] = {}  # the indices of each type so far, by its label

    def reader(self, own: Mapping[str, Denotation]) -> Elaborator:
        def lookup(name: Expr) -> Denotation | None:
            meaning = own.get(name.word, self.names.get(name.word))
            if meaning is None and name.word in self.declared:
                message = (
                    f"`{name.word}` has no index here: it has parts, is an `f64`, or comes later"
                )
                self.file.fail(name.span, message)
            return meaning

        return Elaborator(self.site, lookup)

    def fresh(self, side: _Side, name: str, type_: Named, slot: str) -> Quantity:
        while name in self.used:
            name += "'"
        self.used.add(name)
        coordinate = shapes.is_sensitive(type_.shape) and slot in self.sources
        side.variables.append(variable := Var(name, whole=not coordinate))
        return Quantity(variable, coordinate)

    def invent(self, side: _Side, name: str, type_: Named, slots: Sequence[str]) -> Denotation:
        if slots == [""]:
            only = self.fresh(side, name, type_, "")
            return only.value > 0 if type_.shape == "bool" else only
        return Record({slot: self.fresh(side, f"{name}.{slot}", type_, slot) for slot in slots})

    def declare(self, name: str, span: Extent) -> None:
        if name in self.declared and name != "_":
            self.file.fail(span, f"`{name}` is bound twice")
        self.declared.add(name)

    def spread(self, type_: Named) -> list[tuple[Expr, list[str]]]:
        """Each written index with the slots that it fills. A last name may fill several."""
        indices, slots = type_.indices or (), slots_of(type_.shape, self.sources)
        if len(indices) == len(slots) > 1:
            return [(expr, [slot]) for expr, slot in zip(indices, slots, strict=True)]
        single = len(indices) - 1
        whole = single == 0 or (single == 2 and slots[0] == "lo")
        if not whole or (len(slots) > 1 and indices[-1].form == "number"):
            wanted = f"{len(slots)} indices ({', '.join(slots)})" if slots[1:] else "one index"
            name = shapes.name(type_.shape)
            advice = "give each source a sensitivity, with 0 for one that cannot move the value"
            message = f"`{name}` takes {wanted}, not {len(indices)}"
            self.file.fail(type_.span, message, advice if slots[1:] else None)
        leading = [(indices[i], [slots[i]]) for i in range(single)]
        return [*leading, (indices[-1], slots[single:])]

    def gather(self, written: SpecType, label: str, name: str | None) -> None:
        """Bind every name that a parameter's type introduces, so that any condition may use it."""
        match written:
            case Borrowed(inner) | Constrained(inner):
                self.gather(inner, label, name)
            case Grouped(items, _, labels):
                for part, item in zip(labels, items, strict=True):
                    self.gather(item, f"{label}.{part}", name and f"{name}.{part}")
            case Named(indices=None):
                slots = slots_of(written.shape, self.sources)
                meaning = self.invent(self.entry, label, written, slots)
                self.early[id(written)] = meaning
                if name and written.shape != "f64":
                    self.names[name] = meaning
            case Named():
                spread = self.spread(written)
                for expr, slots in spread:
                    if expr.form != "binder":
                        continue
                    if not (expr.word == name and len(spread) == 1):
                        self.declare(expr.word, expr.span)
                    if len(slots) == 1 < len(spread):
                        meaning = self.fresh(self.entry, expr.word, written, slots[0])
                    else:
                        meaning = self.invent(self.entry, expr.word, written, slots)
                    self.names[expr.word] = meaning
                    if name and len(spread) == 1:
                        self.names[name] = meaning

    def indices(self, type_: Named, binders: bool) -> Denotation:
        reader, fields = self.reader({}), {}
        for expr, slots in self.spread(type_):
            if expr.form == "binder":
                if not binders:
                    message = "`@` binds a name only in a parameter; here write `T{v: …}`"
                    self.file.fail(expr.span, message)
                expr = Expr("name", expr.span, word=expr.word)
            if type_.shape == "bool":
                return reader.formula(expr)
            if len(slots) == 1:
                exact = shapes.is_sensitive(type_.shape) and slots[0] in self.sources
                fields[slots[0]] = Quantity(reader.number(expr, exact), exact)
                continue
            fields |= self.pointwise(expr, slots)
        return fields.get("") or Record(fields)

    def pointwise(self, expr: Expr, slots: Sequence[str]) -> dict[str, Quantity]:
        """`s`, or arithmetic such as `2 * s + t`, taken for each source in turn."""
        alone = (part.word for part in _names(expr, owners=False))
        records = {
            name: meaning.fields
            for name in alone
            if isinstance(meaning := self.names.get(name), Record)
            and meaning.fields.keys() >= set(slots)
        }
        if expr.form == "name" and records:
            return {slot: records[expr.word][slot] for slot in slots}
        if not records or "lo" in slots:
            self.reader({}).meaning(expr, True)  # which reports an unknown name
            self.file.fail(expr.span, f"expected an index for each of {', '.join(slots)}")
        readers = (self.reader({name: r[slot] for name, r in records.items()}) for slot in slots)
        values = (Quantity(reader.number(expr, True), True) for reader in readers)
        return dict(zip(slots, values, strict=True))

    def type(
        self,
        written: SpecType,
        place: _Place,
        label: str,
        name: str | None = None,
        outer: Sequence[Expr] = (),
    ) -> Type:
        """`name` is the parameter's, and `outer` the conditions of the `{T | p}` around it."""
        side = self.entry if place == "param" else self.exit
        match written:
            case Borrowed(inner):
                return self.type(inner, place, label, name, outer)
            case Constrained(inner, condition):
                return self.type(inner, place, label, name, (condition, *outer))
            case Grouped():
                return self.product(written, place, label, name, outer)
        if written.indices is not None:
            meaning = self.indices(written, binders=place != "promised")
        elif place == "param":
            meaning = self.early[id(written)]
        else:
            meaning = self.invent(side, label, written, slots_of(written.shape, self.sources))
        if written.shape != "f64":
            self.latest[label] = meaning
            if name and place == "param":
                self.names[name] = meaning
        type_ = _assemble(written.shape, meaning)
        if place == "kept" and written.indices is not None:
            return type_

        own = {name: meaning} if name and label in self.latest else {}
        conditions = [f for expr in outer for f in self.reader(own).conditions(expr)]
        if written.condition:
            # With a binder for the new value, the parameter's own name still means the old one.
            inside = {written.binder: meaning} if written.binder else own
            conditions = self.reader(inside).conditions(written.condition) + conditions
        fresh = self._introduced(written, meaning)
        assumed = place == "param" or bool(fresh)
        side.facts += _implicit(written.shape, type_, fresh, assumed)
        side.facts += conditions
        if isinstance(type_, types.Sensitive) and conditions:
            coordinates = tuple(variable for variable in fresh if not variable.whole)
            self.refinements.append(Refinement(coordinates, tuple(conditions)))
        return type_

    def product(
        self, written: Grouped, place: _Place, label: str, name: str | None, outer: Sequence[Expr]
    ) -> Type:
        items = zip(written.labels, written.items, strict=True)
        parts = [self.type(t, place, f"{label}.{n}", name and f"{name}.{n}") for n, t in items]
        known = {n[len(label) :]: m for n, m in self.latest.items() if n.startswith(f"{label}.")}
        for expr in filter(None, (written.condition, *outer)):
            whole = (expr is written.condition and written.binder) or name
            own = {whole + part: meaning for part, meaning in known.items()} if whole else {}
            (self.entry if place == "param" else self.exit).facts += self.reader(own).conditions(
                expr
            )
        return types.Product(tuple(parts))

    def _introduced(self, type_: Named, meaning: Denotation) -> list[Var]:
        if not isinstance(meaning, Record):
            return []
        slots: Iterable[str] = meaning.fields
        if type_.indices is not None:
            slots = [s for expr, some in self.spread(type_) if expr.form == "binder" for s in some]
        return [v for slot in slots if isinstance(v := meaning.fields[slot].value, Var)]


def _names(expr: Expr, owners: bool = True) -> Iterator[Expr]:
    """The names in an expression. `owners` are those before a field, as `s` is in `s.a`."""
    inside = preorder(expr, lambda part: part.operands if owners or part.form != "field" else ())
    return (part for part in inside if part.form == "name")


def _assemble(shape: Shape, meaning: Denotation) -> Type:
    if isinstance(meaning, Quantity):
        return types.Int(meaning.value)
    if not isinstance(meaning, Record):
        return types.Bool(meaning)
    values = [quantity.value for quantity in meaning.fields.values()]
    kind = shapes.kind(shape)
    return types.sensitive(kind, *values) if kind else _INDEXED[shapes.name(shape)](*values)


def _implicit(shape: Shape, type_: Type, fresh: Sequence[Var], assumed: bool) -> list[Formula]:
    """What every value of the type meets. A result with written indices need not repeat it."""
    match type_:
        case types.Int(value):
            return [value >= 0] if shapes.name(shape).startswith("u") else []
        case types.Token(value) | types.Transformation(value) | types.Vec(value) if assumed:
            return [value >= 0]
        case types.Sensitive(_, _, bounds) if assumed:
            ordered = [bounds[0] <= bounds[1]] if bounds else []
            return ordered + [variable >= 0 for variable in fresh if not variable.whole]
    return []


def elaborate(
    site: Site, spec: Spec, params: Sequence[tuple[str, Shape]], result: Shape
) -> Contract:
    file = site.file
    if len(spec.params) != len(params):
        counts = f"{len(spec.params)} parameters, but the function has {len(params)}"
        file.fail(spec.span, f"the spec has {counts}")
    entries = [
        NamedType(entry.name, matched(site, entry.type, shape, f"`{name}`"), entry.span)
        for entry, (name, shape) in zip(spec.params, params, strict=True)
    ]
    labels = [entry.name or name for entry, (name, _) in zip(entries, params, strict=True)]
    builder = _Builder(site)
    for entry, label in zip(entries, labels, strict=True):
        if entry.name:
            builder.declare(entry.name, entry.span)
        builder.gather(entry.type, label, entry.name)
    before = [
        builder.type(entry.type, "param", label, entry.name)
        for entry, label in zip(entries, labels, strict=True)
    ]
    reader = builder.reader({})
    builder.entry.facts += (f for expr in spec.requires for f in reader.conditions(expr))
    returned = builder.type(matched(site, spec.result, result, "the result"), "promised", "result")

    borrowed = {i: shape.target for i, (_, shape) in enumerate(params) if is_exclusive(shape)}
    after: dict[int, Type] = {}
    for clause in spec.ensures:
        if isinstance(clause, Expr):
            _check_about_entry(file, clause, {entries[i].name for i in borrowed})
            builder.exit.facts += reader.conditions(clause)
            continue
        position = next((i for i in borrowed if entries[i].name == clause.name), None)
        if position is None:
            file.fail(clause.span, f"the spec has no `&mut` parameter `{clause.name}`")
        if position in after:
            file.fail(clause.span, f"`{clause.name}` has two `ensures` clauses")
        written = matched(site, clause.type, borrowed[position], f"`*{clause.name}`")
        after[position] = builder.type(written, "promised", f"{clause.name}'", clause.name)
    for position in borrowed:
        if position not in after:
            entry, label = entries[position], f"{labels[position]}'"
            after[position] = builder.type(entry.type, "kept", label, entry.name)

    signature = Signature(
        tuple(builder.entry.variables),
        tuple(
            Param(name, type_, shapes.mode(shape), None if after.get(i) == type_ else after.get(i))
            for i, ((name, shape), type_) in enumerate(zip(params, before, strict=True))
        ),
        returned,
        tuple(builder.entry.facts),
        tuple(builder.exit.variables),
        tuple(builder.exit.facts),
    )
    signature, absorbed = absorb_bounds(signature, builder.refinements)
    return Contract(signature, builder.names, absorbed)


def _check_about_entry(file: RustFile, clause: Expr, borrowed: set[str | None]) -> None:
    """`ensures acc.a <= 5` reads as a claim about the new value, and would be about the old."""
    for expr in _names(clause):
        if expr.word.partition(".")[0] in borrowed:
            advice = f"write `ensures {expr.word}: T{{v: …}}`"
            file.fail(expr.span, f"`{expr.word}` could mean its old or its new value; {advice}")
