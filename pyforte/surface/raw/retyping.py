"""Giving the raw parts of a signature their sensitive types."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from pyforte.calculus import index as ix
from pyforte.calculus import types
from pyforte.calculus.index import Formula, Var
from pyforte.calculus.metrics import KINDS, Kind
from pyforte.calculus.terms import Function
from pyforte.calculus.types import Signature, Type
from pyforte.surface import shapes
from pyforte.surface.kernel import RustTypes
from pyforte.surface.parts import Interface, Part
from pyforte.surface.raw.graph import Port, Protection, Vertex
from pyforte.surface.shapes import Struct, TableOf, Vector


def parts_of(function: Function, rust: RustTypes) -> dict[Port, Part]:
    name, interface = function.name, Interface.of(function.signature, rust)
    ends = {Port(name, None, True): interface.result}
    for n, param in enumerate(interface.params):
        ends[Port(name, n, False)] = param
        if n in interface.outs:
            ends[Port(name, n, True)] = interface.outs[n]
    return {port._replace(path=p.path): p for port, end in ends.items() for p in end.leaves()}


def kind_for(part: Part, protection: Protection) -> Kind | None:
    """The kind that the part becomes, if `from_source_x` takes a value of its type."""
    kind, shape = KINDS[protection.kind], part.shape
    if not isinstance(shape, Vector):
        return kind if shapes.is_integer(shape) and not (kind.vector or kind.table) else None
    if isinstance(shape.element, Struct):
        return shapes.kind(TableOf(kind.name, shape.element)) if kind.table else None
    return kind if kind.vector and shapes.is_integer(shape.element) else None


def _map_ports(type_: Type, port: Port, change: Callable[[Port, Type], Type]) -> Type:
    if not isinstance(type_, types.Product):
        return change(port, type_)
    inner = enumerate(type_.items)
    return types.Product(
        tuple(_map_ports(t, port._replace(path=(*port.path, n)), change) for n, t in inner)
    )


class _Retyping:
    def __init__(
        self, function: Function, parts: Mapping[Port, Part], raw: Mapping[Vertex, Protection]
    ) -> None:
        self.function, self.parts = function, parts
        self.raw = {
            port: types.Sensitive(kind, types.coordinates(types.OwnSource(), None, said.source))
            for port, part in parts.items()
            if (said := raw.get(port)) and (kind := kind_for(part, said))
        }
        signature = function.signature
        self.facts = (*signature.requires, *signature.ensures)
        self.variables = {port: v for port in self.raw if (v := self.own_variable(port))}

    def own_variable(self, port: Port) -> Var | None:
        """The variable that stands for the raw value, or for its length."""
        type_, signature = self.parts[port].type, self.function.signature
        declared = signature.chosen if port.outgoing else signature.given
        return variable if (variable := types.own_variable(type_)) in declared else None

    def is_spoken_of(self, port: Port) -> bool:
        """A loader's promise that tells nothing public about its data is just forgotten."""
        part, variable = self.parts[port], self.variables.get(port)
        shape, kind = part.shape, self.raw[port].kind
        loader = self.function.body is None
        if loader and kind.sized:
            return False  # its length is public
        if variable is None:
            fixed = loader or (isinstance(shape, Vector) and shape.length is not None)
            return not fixed or bool(set(types.mentioned(part.type)))
        implied = isinstance(shape, Vector) or shapes.name(shape).startswith("u")

        def harmless(fact: Formula) -> bool:
            return (
                set(ix.variables(fact)) == {variable}
                if loader
                else implied and fact == (variable >= 0)
            )

        others = (other.type for where, other in self.parts.items() if where != port)
        about = (fact for fact in self.facts if variable in ix.variables(fact))
        return any(variable in types.mentioned(type_) for type_ in others) or not all(
            map(harmless, about)
        )

    def signature(self) -> Signature:
        old, name = self.function.signature, self.function.name
        gone = dict.fromkeys(self.variables.values(), ix.ZERO)

        def change(port: Port, type_: Type) -> Type:
            return self.raw[port] if port in self.raw else types.instantiate(type_, gone)

        def kept(facts: tuple[Formula, ...]) -> tuple[Formula, ...]:
            return tuple(fact for fact in facts if gone.keys().isdisjoint(ix.variables(fact)))

        params = []
        for n, param in enumerate(old.params):
            before = _map_ports(param.type, Port(name, n, False), change)
            after = (
                _map_ports(param.out, Port(name, n, True), change)
                if param.mode == "&mut"
                else before
            )
            params.append(replace(param, type=before, ensures=None if after == before else after))
        return Signature(
            tuple(v for v in old.given if v not in gone),
            tuple(params),
            _map_ports(old.result, Port(name, None, True), change),
            kept(old.requires),
            tuple(v for v in old.chosen if v not in gone),
            kept(old.ensures),
        )


def retyped(
    function: Function, parts: Mapping[Port, Part], raw: Mapping[Vertex, Protection]
) -> tuple[Signature, list[str]]:
    """The new signature, and the raw parts that the spec speaks of."""
    retyping = _Retyping(function, parts, raw)
    if not retyping.raw:
        return function.signature, []
    spoken = (parts[port].label for port in retyping.raw if retyping.is_spoken_of(port))
    return retyping.signature(), list(dict.fromkeys(spoken))
