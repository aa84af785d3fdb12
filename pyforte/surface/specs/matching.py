"""Holding a spec's types to the function's own."""

from __future__ import annotations

from collections.abc import Sequence

from pyforte.calculus import index as ix
from pyforte.surface import shapes
from pyforte.surface.names import definitions
from pyforte.surface.names.sites import Site
from pyforte.surface.shapes import UNKNOWN, Ref, Shape, Struct, Vector
from pyforte.surface.specs.formulas import Elaborator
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
from pyforte.surface.syntax import Extent


def _is_refined(written: SpecType) -> bool:
    return not isinstance(written, Named) or (written.indices, written.condition) != (None, None)


def _erased(site: Site, written: SpecType) -> Shape:
    match written:
        case Borrowed(target, mutable):
            return Ref(_erased(site, target), mutable)
        case Grouped(items):
            return tuple(_erased(site, item) for item in items)
        case Constrained(inner):
            return _erased(site, inner)
    if written.path == (UNKNOWN,):
        return UNKNOWN
    argument = None if written.argument is None else _erased(site, written.argument)
    if written.argument is not None and _is_refined(written.argument):
        site.file.fail(
            written.argument.span, "the elements of a vector or a table cannot be refined"
        )
    if argument is not None and not written.path:
        return definitions.vector_of(site, written.span, argument)
    return definitions.named_shape(site, written.span, written.path, argument)


def _agrees(written: Shape, rust: Shape) -> bool:
    """A tuple may stand for a struct, to give each field its indices."""
    if isinstance(written, Ref) and isinstance(rust, Ref):
        return written.mutable == rust.mutable and _agrees(written.target, rust.target)
    if isinstance(rust, Ref):
        return written == UNKNOWN
    fields = shapes.fields(rust)
    if isinstance(written, tuple) and fields is not None and len(written) == len(fields):
        return all(map(_agrees, written, fields.values()))
    if isinstance(written, tuple | Ref):
        return False
    return written in (UNKNOWN, rust, Vector(UNKNOWN) if isinstance(rust, Vector) else None) or (
        definitions.needs_argument(written) and written == shapes.name(rust)
    )


def _any(span: Extent) -> Named:
    return Named((UNKNOWN,), span)


def _filled(site: Site, written: SpecType, rust: Shape) -> SpecType:
    """The type with Rust's own shape in each of its parts."""
    target = rust.target if isinstance(rust, Ref) else rust
    fields = shapes.fields(rust)
    match written:
        case Borrowed(inner, mutable, span):
            return Borrowed(_filled(site, inner, target), mutable, span)
        case Constrained(inner, condition, span):
            return Constrained(_filled(site, inner, rust), condition, span)
        case Grouped(items):
            pairs = zip(items, (fields or {}).values(), strict=True)
            items = tuple(_filled(site, item, shape) for item, shape in pairs)
            return written._replace(items=items, labels=tuple(fields or ()))
    span, refined = written.span, _is_refined(written)
    if refined and written.path == (UNKNOWN,):
        site.file.fail(span, "`_` cannot be refined", "write the type's name")
    if refined and rust == "f64":
        site.file.fail(span, "the checker knows nothing of an `f64`, so it cannot be refined")
    if isinstance(rust, Ref):
        return Borrowed(_filled(site, written, target), rust.mutable, span)
    if fields is not None:
        if written.indices is not None:
            what = "struct" if isinstance(rust, Struct) else "tuple"
            advice = "write its fields' types as a tuple, or a condition such as `T{v: v.n > 0}`"
            site.file.fail(span, f"a {what} has no indices of its own", advice)
        parts = Grouped((_any(span),) * len(fields), span, (), written.binder, written.condition)
        return _filled(site, parts, rust)
    if written.length and isinstance(rust, Vector):
        length = Elaborator(site, lambda _: None).number(written.length, exact=False)
        if ix.evaluate(length, {}) != rust.length:
            site.file.fail(written.length.span, "this is not the length of the function's array")
    if isinstance(rust, Vector) and rust.length is not None and not refined:
        written = written._replace(indices=(Expr("number", span, number=rust.length),))
    return written._replace(shape=rust)


def matched(site: Site, written: SpecType, rust: Shape, what: str) -> SpecType:
    if not _agrees(erased := _erased(site, written), rust):
        ours, theirs = shapes.show(erased), shapes.show(rust)
        message = f"the spec gives {what} the type `{ours}`, but the function has `{theirs}`"
        site.file.fail(written.span, message)
    return _filled(site, written, rust)


def weakest_spec(params: Sequence[object], span: Extent) -> Spec:
    """It asks nothing, and promises nothing."""
    return Spec(None, (NamedType(None, _any(span), span),) * len(params), _any(span), (), (), span)
