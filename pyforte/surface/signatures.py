"""From a function's Rust types and its spec to its signature."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from pyforte.calculus import types
from pyforte.calculus.index import Formula, Index, Var
from pyforte.calculus.metrics import KINDS
from pyforte.calculus.types import Mode, Param, Signature, Type
from pyforte.surface import shapes
from pyforte.surface.bounds import Refinement, absorb_bounds
from pyforte.surface.constants import Constants
from pyforte.surface.formulas import FIELDS, Elaborator, Meaning, Quantity, Record
from pyforte.surface.shapes import UNKNOWN, Ref, Shape, is_exclusive
from pyforte.surface.spec_parser import (
    Borrowed,
    Constrained,
    Entry,
    Expr,
    Grouped,
    Named,
    Spec,
    Written,
)
from pyforte.surface.syntax import Extent, Source

_INDEXED: dict[str, type[types.Indexed]] = {
    "Budget": types.Budget,
    "Transformation": types.Transformation,
    "Vec": types.Vec,
}


class Contract(NamedTuple):
    signature: Signature
    names: Mapping[str, Meaning]  # what the spec binds, for the function's written invariants
    absorbed: Mapping[Var, Index]  # variables of `names` that gave way to their bounds


@dataclass(slots=True)
class _Side:
    """The variables and facts of a function's entry, or of its exit."""

    variables: list[Var] = field(default_factory=list)
    facts: list[Formula] = field(default_factory=list)


def _erase(written: Written) -> Shape:
    match written:
        case Named(name):
            return name
        case Borrowed(target, mutable):
            return Ref(_erase(target), mutable)
        case Grouped(items):
            return tuple(map(_erase, items))
        case Constrained(inner):
            return _erase(inner)


def _agrees(written: Shape, rust: Shape) -> bool:
    if isinstance(written, Ref) and isinstance(rust, Ref):
        return written.mutable == rust.mutable and _agrees(written.target, rust.target)
    if isinstance(written, tuple) and isinstance(rust, tuple) and len(written) == len(rust):
        return all(map(_agrees, written, rust))
    return written in (UNKNOWN, rust)


def _plain(shape: Shape, span: Extent) -> Written:
    match shape:
        case Ref(target, mutable):
            return Borrowed(_plain(target, span), mutable, span)
        case tuple():
            return Grouped(tuple(_plain(item, span) for item in shape), span)
    return Named(shape, span)


def _filled(written: Written, rust: Shape) -> Written:
    """The type with Rust's own in place of each `_`."""
    match written, rust:
        case Named("_", span, None, None, None), _:
            return _plain(rust, span)
        case Borrowed(target, mutable, span), Ref(inner):
            return Borrowed(_filled(target, inner), mutable, span)
        case Grouped(items, span), tuple(inners):
            return Grouped(tuple(map(_filled, items, inners)), span)
        case Constrained(body, condition, span), _:
            return Constrained(_filled(body, rust), condition, span)
    return written


class _Builder:
    def __init__(self, source: Source, constants: Constants, sources: Sequence[str]) -> None:
        self.source, self.constants, self.sources = source, constants, sources
        self.names: dict[str, Meaning] = {}
        self.declared: set[str] = set()
        self.used: set[str] = set()
        self.entry, self.exit = _Side(), _Side()
        self.refinements: list[Refinement] = []
        # The variables of each unindexed parameter type, made before any condition is read.
        self.early: dict[int, Meaning] = {}

    def reader(self, own: Mapping[str, Meaning]) -> Elaborator:
        def lookup(name: Expr) -> Meaning | None:
            meaning = own.get(name.word, self.names.get(name.word))
            if meaning is None and name.word in self.declared:
                message = f"`{name.word}` has no index here: it is a tuple, or is indexed later"
                self.source.fail(name.span, message)
            return meaning

        return Elaborator(self.source, self.constants, lookup)

    def slots(self, type_: Named) -> list[str]:
        """The names of a type's indices, in the order in which they are written."""
        if type_.name == UNKNOWN:
            self.source.fail(type_.span, "`_` cannot be refined; write the type's name")
        if kind := KINDS.get(type_.name):
            return ["lo", "hi"] * kind.bounded + list(self.sources)
        return [FIELDS.get(type_.name, "")]

    def fresh(self, side: _Side, name: str, type_: Named, slot: str) -> Quantity:
        while name in self.used:
            name += "'"
        self.used.add(name)
        coordinate = type_.name in KINDS and slot in self.sources
        side.variables.append(variable := Var(name, whole=not coordinate))
        return Quantity(variable, coordinate)

    def invent(self, side: _Side, name: str, type_: Named, slots: Sequence[str]) -> Meaning:
        if slots == [""]:
            only = self.fresh(side, name, type_, "")
            return only.value > 0 if type_.name == "bool" else only
        return Record({slot: self.fresh(side, f"{name}.{slot}", type_, slot) for slot in slots})

    def declare(self, name: str, span: Extent) -> None:
        if name in self.declared and name != "_":
            self.source.fail(span, f"`{name}` is bound twice")
        self.declared.add(name)

    def spread(self, type_: Named) -> list[tuple[Expr, list[str]]]:
        """Each written index with the slots that it fills. A last name may fill several."""
        indices, slots = type_.indices or (), self.slots(type_)
        if len(indices) == len(slots) > 1:
            return [(expr, [slot]) for expr, slot in zip(indices, slots, strict=True)]
        single = len(indices) - 1
        whole = single == 0 or (single == 2 and slots[0] == "lo")
        if not whole or (len(slots) > 1 and indices[-1].form == "number"):
            wanted = f"{len(slots)} indices ({', '.join(slots)})" if slots[1:] else "one index"
            self.source.fail(type_.span, f"`{type_.name}` takes {wanted}, not {len(indices)}")
        leading = [(indices[i], [slots[i]]) for i in range(single)]
        return [*leading, (indices[-1], slots[single:])]

    def gather(self, written: Written, label: str, name: str | None) -> None:
        """Bind every name that a parameter's type introduces, so that any condition may use it."""
        match written:
            case Borrowed(inner) | Constrained(inner):
                self.gather(inner, label, name)
            case Grouped(items):
                for position, item in enumerate(items):
                    self.gather(item, f"{label}.{position}", None)
            case Named(indices=None):
                meaning = self.invent(self.entry, label, written, self.slots(written))
                self.early[id(written)] = meaning
                if name:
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

    def indices(self, type_: Named, binders: bool) -> Meaning:
        reader, fields = self.reader({}), {}
        for expr, slots in self.spread(type_):
            if expr.form == "binder":
                if not binders:
                    message = "`@` binds a name only in a parameter; here write `T{v: …}`"
                    self.source.fail(expr.span, message)
                expr = Expr("name", expr.span, word=expr.word)
            if type_.name == "bool":
                return reader.formula(expr)
            if len(slots) == 1:
                exact = type_.name in KINDS and slots[0] in self.sources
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
            self.source.fail(expr.span, f"expected an index for each of {', '.join(slots)}")
        readers = (self.reader({name: r[slot] for name, r in records.items()}) for slot in slots)
        values = (Quantity(reader.number(expr, True), True) for reader in readers)
        return dict(zip(slots, values, strict=True))

    def type(
        self,
        written: Written,
        place: Literal["param", "kept", "promised"],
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
            case Grouped(items):
                parts = [self.type(item, place, f"{label}.{i}") for i, item in enumerate(items)]
                side.facts += (f for expr in outer for f in self.reader({}).conditions(expr))
                return types.Product(tuple(parts))
        if written.indices is not None:
            meaning = self.indices(written, binders=place != "promised")
        elif place == "param":
            meaning = self.early[id(written)]
        else:
            meaning = self.invent(side, label, written, self.slots(written))
        if name and place == "param":
            self.names[name] = meaning
        type_ = _assemble(written.name, meaning)
        if place == "kept" and written.indices is not None:
            return type_

        own = {name: meaning} if name else {}
        conditions = [f for expr in outer for f in self.reader(own).conditions(expr)]
        if written.condition:
            # With a binder for the new value, the parameter's own name still means the old one.
            inside = {written.binder: meaning} if written.binder else own
            conditions = self.reader(inside).conditions(written.condition) + conditions
        fresh = self._introduced(written, meaning)
        side.facts += _implicit(written.name, type_, fresh, assumed=place == "param" or bool(fresh))
        side.facts += conditions
        if isinstance(type_, types.Sensitive) and conditions:
            coordinates = tuple(variable for variable in fresh if not variable.whole)
            self.refinements.append(Refinement(coordinates, tuple(conditions)))
        return type_

    def _introduced(self, type_: Named, meaning: Meaning) -> list[Var]:
        if not isinstance(meaning, Record):
            return []
        slots: Iterable[str] = meaning.fields
        if type_.indices is not None:
            slots = [s for expr, some in self.spread(type_) if expr.form == "binder" for s in some]
        return [v for slot in slots if isinstance(v := meaning.fields[slot].value, Var)]


def _names(expr: Expr, owners: bool = True) -> Iterator[Expr]:
    """The names in an expression. `owners` are those before a field, as `s` is in `s.a`."""
    pending = [expr]
    while pending:
        expr = pending.pop()
        pending += expr.operands if owners or expr.form != "field" else ()
        if expr.form == "name":
            yield expr


def _assemble(name: str, meaning: Meaning) -> Type:
    if isinstance(meaning, Quantity):
        return types.Int(meaning.value)
    if not isinstance(meaning, Record):
        return types.Bool(meaning)
    values = [quantity.value for quantity in meaning.fields.values()]
    return types.sensitive(KINDS[name], *values) if name in KINDS else _INDEXED[name](*values)


def _implicit(name: str, type_: Type, fresh: Sequence[Var], assumed: bool) -> list[Formula]:
    """What every value of the type meets. A result with written indices need not repeat it."""
    match type_:
        case types.Int(value):
            return [value >= 0] if name.startswith("u") else []
        case types.Budget(value) | types.Transformation(value) | types.Vec(value) if assumed:
            return [value >= 0]
        case types.Sensitive(_, _, bounds) if assumed:
            ordered = [bounds[0] <= bounds[1]] if bounds else []
            return ordered + [variable >= 0 for variable in fresh if not variable.whole]
    return []


def _mode(shape: Shape) -> Mode:
    return ("&mut" if shape.mutable else "&") if isinstance(shape, Ref) else "value"


def weakest_spec(params: Sequence[tuple[str, Shape]], result: Shape, span: Extent) -> Spec:
    entries = tuple(Entry(None, _plain(shape, span), span) for _, shape in params)
    return Spec(None, entries, _plain(result, span), (), (), span)


def elaborate(
    source: Source,
    constants: Constants,
    sources: Sequence[str],
    spec: Spec,
    params: Sequence[tuple[str, Shape]],
    result: Shape,
) -> Contract:
    def matched(written: Written, rust: Shape, what: str) -> Written:
        if not _agrees(_erase(written), rust):
            ours, theirs = shapes.show(_erase(written)), shapes.show(rust)
            message = f"the spec gives {what} the type `{ours}`, but the function has `{theirs}`"
            source.fail(written.span, message)
        return _filled(written, rust)

    if len(spec.params) != len(params):
        counts = f"{len(spec.params)} parameters, but the function has {len(params)}"
        source.fail(spec.span, f"the spec has {counts}")
    entries = [
        Entry(entry.name, matched(entry.type, shape, f"`{name}`"), entry.span)
        for entry, (name, shape) in zip(spec.params, params, strict=True)
    ]
    labels = [entry.name or name for entry, (name, _) in zip(entries, params, strict=True)]
    builder = _Builder(source, constants, sources)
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
    returned = builder.type(matched(spec.result, result, "the result"), "promised", "result")

    borrowed = {i: shape.target for i, (_, shape) in enumerate(params) if is_exclusive(shape)}
    after: dict[int, Type] = {}
    for clause in spec.ensures:
        if isinstance(clause, Expr):
            _check_about_entry(source, clause, {entries[i].name for i in borrowed})
            builder.exit.facts += reader.conditions(clause)
            continue
        position = next((i for i in borrowed if entries[i].name == clause.name), None)
        if position is None:
            source.fail(clause.span, f"the spec has no `&mut` parameter `{clause.name}`")
        if position in after:
            source.fail(clause.span, f"`{clause.name}` has two `ensures` clauses")
        written = matched(clause.type, borrowed[position], f"`*{clause.name}`")
        after[position] = builder.type(written, "promised", f"{clause.name}'", clause.name)
    for position in borrowed:
        if position not in after:
            entry, label = entries[position], f"{labels[position]}'"
            after[position] = builder.type(entry.type, "kept", label, entry.name)

    signature = Signature(
        tuple(builder.entry.variables),
        tuple(
            Param(name, type_, _mode(shape), None if after.get(i) == type_ else after.get(i))
            for i, ((name, shape), type_) in enumerate(zip(params, before, strict=True))
        ),
        returned,
        tuple(builder.entry.facts),
        tuple(builder.exit.variables),
        tuple(builder.exit.facts),
    )
    signature, absorbed = absorb_bounds(signature, builder.refinements)
    return Contract(signature, builder.names, absorbed)


def _check_about_entry(source: Source, clause: Expr, borrowed: set[str | None]) -> None:
    """`ensures acc.a <= 5` reads as a claim about the new value, and would be about the old."""
    for expr in _names(clause):
        if expr.word in borrowed:
            advice = f"write `ensures {expr.word}: T{{v: …}}`"
            source.fail(expr.span, f"`{expr.word}` could mean its old or its new value; {advice}")
