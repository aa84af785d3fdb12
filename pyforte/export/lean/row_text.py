"""Closures as terms of `lean/Forte/Spec/Library/Closures.lean`. This printer is trusted."""

from __future__ import annotations

from pyforte.calculus import rows
from pyforte.calculus.rows import Closure, RowExpr
from pyforte.export.lean.index_text import int_term, list_term, nat_term

_ENTRIES = {rows.Field: "field", rows.Captured: "captured", rows.LetValue: "bound"}


def _row_term(expression: RowExpr) -> str:
    match expression:
        case rows.Field(position) | rows.Captured(position) | rows.LetValue(position):
            head = f"{_ENTRIES[type(expression)]} {nat_term(position)}"
        case rows.Numeral(value):
            head = f"number {int_term(value)}"
        case rows.Bind():
            head = "bind"
        case rows.Choose():
            head = "choose"
        case rows.Binary(operator):
            head = f"binary RowOp.{rows.NAMES[operator]}"
        case rows.Wrap(_, target):
            head = f"wrap {int_term(target.lo)} {int_term(target.hi)}"
        case rows.Fits(body):
            return _row_term(body)
    return f"(RowExpr.{' '.join([head, *map(_row_term, rows.children(expression))])})"


def closure_term(closure: Closure) -> str:
    """A term of type `List RowExpr`, fit to be an argument."""
    return list_term(map(_row_term, closure.parts))
