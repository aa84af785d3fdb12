"""Written loop invariants: `#[invariant(acc.a <= 100 * i)]`."""

from __future__ import annotations

from collections.abc import Mapping

from pyforte.calculus import index as ix
from pyforte.calculus.metrics import KINDS
from pyforte.calculus.terms import Hint, Mention
from pyforte.surface import shapes
from pyforte.surface.context import Context
from pyforte.surface.formulas import FIELDS, Elaborator, Meaning, Quantity, Record
from pyforte.surface.spec_parser import Expr, parse_invariant


def read_hint(cx: Context, counters: Mapping[str, str]) -> Hint | None:
    """The invariant above the loop at hand. `counters` has the local behind a `for` variable."""
    attributes, cx.invariants = cx.invariants, []
    if not attributes:
        return None
    mentions: dict[ix.Var, Mention] = {}

    def mention(label: str, local: str, source: int | None = None) -> Quantity:
        # The serial keeps it apart from a variable of the signature with the same name.
        variable = ix.Var(label, whole=source is None, serial=-1)
        mentions[variable] = Mention(variable, local, source)
        return Quantity(variable, coordinate=source is not None)

    def lookup(expr: Expr) -> Meaning | None:
        name = expr.word
        if name in counters:
            return mention(name, counters[name])
        if name not in cx.locals:
            return cx.contract.names.get(name)
        shape = shapes.bare(cx.locals[name].shape)
        if shape in KINDS:
            sources = enumerate(cx.callees.sources)
            return Record({label: mention(f"{name}.{label}", name, i) for i, label in sources})
        if isinstance(shape, str) and shape in FIELDS:
            return Record({FIELDS[shape]: mention(f"{name}.{FIELDS[shape]}", name)})
        if not shapes.is_integer(shape) and shape != shapes.UNKNOWN:
            what = f"`{name}`, of type `{shapes.show(shape)}`"
            cx.source.fail(expr.span, f"an invariant cannot mention {what}")
        return mention(name, name)

    reader = Elaborator(cx.source, cx.constants, lookup)
    conditions = [
        condition
        for attribute in attributes
        if attribute.arguments
        for expr in parse_invariant(cx.source, attribute.arguments)
        for condition in reader.conditions(expr)
    ]
    span = cx.source.span(attributes[0].node)
    cx.source.check_depth(attributes[0].node, len(conditions))
    formula = ix.substitute_formula(ix.all_of(conditions), cx.contract.absorbed)
    used = dict.fromkeys(ix.variables(formula))
    return Hint(formula, tuple(mentions[v] for v in used if v in mentions), span=span)
