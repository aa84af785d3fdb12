"""A function's parameters and results, as both Rust and the calculus type them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from pyforte.calculus.frozen import frozen
from pyforte.calculus.types import Product, Signature, Type
from pyforte.graphs import preorder
from pyforte.surface import shapes
from pyforte.surface.kernel import RustTypes
from pyforte.surface.shapes import UNKNOWN, Shape


@frozen
class Part:
    label: str  # such as `p`, or for its members `p.0` and `p.name`
    type: Type
    shape: Shape
    path: tuple[int, ...] = ()  # its position in the outermost part
    members: tuple[Part, ...] = ()

    @classmethod
    def of(cls, label: str, type_: Type, shape: Shape = UNKNOWN, *path: int) -> Part:
        shape, items = shapes.bare(shape), type_.items if isinstance(type_, Product) else ()
        fields = list((shapes.fields(shape) or {}).items()) if items else []
        named = zip(fields or [(str(n), UNKNOWN) for n in range(len(items))], items, strict=True)
        members = (
            cls.of(f"{label}.{name}", item, inner, *path, n)
            for n, ((name, inner), item) in enumerate(named)
        )
        return cls(label, type_, shape, path, tuple(members))

    def within(self) -> Iterator[Part]:
        return preorder(self, lambda part: part.members)

    def leaves(self) -> Iterator[Part]:
        return (part for part in self.within() if not isinstance(part.type, Product))


@frozen
class Interface:
    params: tuple[Part, ...]
    outs: Mapping[int, Part]  # what each `&mut` parameter holds afterwards, by its position
    result: Part

    @classmethod
    def of(cls, signature: Signature, rust: RustTypes | None) -> Interface:
        """Without Rust's types, as in a stored certificate, a field is named by its position."""
        written, result = rust or ((UNKNOWN,) * len(signature.params), UNKNOWN)
        pairs = list(zip(signature.params, written, strict=True))
        return cls(
            tuple(Part.of(param.name, param.type, shape) for param, shape in pairs),
            {n: Part.of(p.name, p.out, s) for n, (p, s) in enumerate(pairs) if p.mode == "&mut"},
            Part.of("result", signature.result, result),
        )
