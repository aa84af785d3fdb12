"""The obligations that certificates rest on. `templates/guarantees.lean.j2` states them."""

from __future__ import annotations

from pyforte.calculus.index import Var
from pyforte.calculus.metrics import SINT, SVEC
from pyforte.calculus.terms import Call, Function, Program
from pyforte.calculus.types import Int, Param, Signature, sensitive
from pyforte.export.certificate.statement import crate_printer
from pyforte.export.lean.scheme_text import prim_text
from pyforte.export.lean.stated import Stated
from pyforte.export.lean.templates import render
from pyforte.export.metatheory.statements import described, theorem_file, with_instance
from pyforte.export.metatheory.worked_programs import prim
from pyforte.export.obligation import Emission
from pyforte.primitives import PRIMITIVES

STATEMENTS = "lean/Forte/Generated/Guarantees.lean"
_INSTANCES = "lean/Forte/Instances/Guarantees.lean"

_DAY = Var("day")
_EXTERNALS = (
    Function("today", Signature(result=Int(_DAY), chosen=(_DAY,)), None),
    Function("load", Signature((_DAY,), (Param("day", Int(_DAY)),), sensitive(SVEC, 1)), None),
)
_TOTAL = Function(
    "total",
    Signature(result=sensitive(SINT, 11)),
    prim(
        "SInt::add",
        prim("SVecBnd::sum", prim("SVec::clamp", Call("load", (Call("today"),)), 0, 10)),
        prim("SInt::from_source_x", 5, source=0),
    ),
)
_PROGRAM = Program((*_EXTERNALS, _TOTAL), sources=("a",))


def emit() -> Emission:
    text = render(
        "guarantees.lean.j2",
        externals=[described(external, _PROGRAM) for external in _EXTERNALS],
        total=crate_printer(_PROGRAM).declaration(_TOTAL.name, _TOTAL),
        operators=[prim_text(name) for name in PRIMITIVES if name.startswith("i64::")],
    )
    stated = Stated(STATEMENTS, text)
    obligations = (
        with_instance(stated, "checker_soundness", "lean/Forte/Checker/Soundness.lean", _INSTANCES),
        stated.obligation("hypotheses_hold", "metatheory", _INSTANCES),
        with_instance(stated, "overflow_safety", theorem_file("Overflow"), _INSTANCES),
    )
    return Emission({STATEMENTS: text}, obligations)
