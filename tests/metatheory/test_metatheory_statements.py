"""The metatheory's obligations, and the worked programs as Python sees them."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from pyforte.calculus.index import Const
from pyforte.calculus.interpreter import invoke
from pyforte.calculus.metrics import SINT
from pyforte.calculus.terms import Borrow, Call, Function
from pyforte.calculus.types import Param, Sensitive, Signature
from pyforte.check.gate import check_certificates
from pyforte.export.metatheory import agreement
from pyforte.export.metatheory import obligations as metatheory
from pyforte.export.metatheory.worked_programs import PROGRAM
from pyforte.export.obligation import Emission
from pyforte.primitives import PRIMITIVES
from pyforte.typecheck import check_program

ROOT = Path(__file__).parents[2]
PROMISED = {
    "metric_preservation",
    "weakening",
    "frame",
    "strong_update",
    "renaming",
    "function_call",
    "aliased_call_refutation",
    "privacy_loss",
    "type_safety",
    "concentrated_loss",
    "checker_soundness",
    "hypotheses_hold",
    "overflow_safety",
}


def statuses(lean, emission):
    return {v.obligation.id: v.status for v in check_certificates(lean, emission).standings}


def test_every_obligation_is_verified(lean):
    found = statuses(lean, Emission.join([metatheory.emit(), agreement.emit()]))
    assert found.keys() >= PROMISED
    assert set(found.values()) == {"verified"}, found


def restate(monkeypatch, *edits):
    text = metatheory.statements()
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    monkeypatch.setattr(metatheory, "statements", lambda: text)


def test_every_statement_of_the_template_is_an_obligation():
    emission = metatheory.emit()
    listed = sum(1 + len(obligation.evidence) for obligation in emission.obligations)
    assert listed == "".join(emission.files.values()).count("def Statement.")


def test_a_hypothesis_that_the_instance_does_not_meet_is_refused(monkeypatch):
    restate(monkeypatch, ("    x ≠ y →\n", "    x ≠ y →\n    False →\n"))
    with pytest.raises(ValueError, match="`admissible_exchange` does not meet `False`"):
        metatheory.emit()


def test_a_theorem_does_not_fit_a_statement_that_claims_more(lean, monkeypatch):
    """Contraction of a budget, and exchange of two locals of one name, are both false."""
    restate(monkeypatch, ("    τ.Copyable →\n", ""), ("    x ≠ y →\n", ""))
    changed = metatheory.emit()
    # Without their instances, only the theorems themselves can fail.
    structural = [
        replace(o, evidence=()) for o in changed.obligations if o.id.startswith("admissible")
    ]
    assert statuses(lean, replace(changed, obligations=tuple(structural))) == {
        "admissible_weakening": "verified",
        "admissible_exchange": "failed",
        "admissible_contraction": "failed",
    }


def test_the_generic_proofs_know_no_primitive_and_no_metric(lean):
    folder = ROOT / "lean" / "Forte" / "Metatheory"
    needed = lean.build(f"Forte.Metatheory.{path.stem}" for path in folder.glob("*.lean"))
    assert "Forte.Spec.Calculus.Typing" in needed
    assert not [name for name in needed if re.search("Metrics|Scheme|Generated|Leaves", name)]


def test_the_page_of_theorems_names_each_one():
    page = (ROOT / "docs" / "theorems.md").read_text(encoding="utf-8")
    for obligation in (*metatheory.emit().obligations, *agreement.emit().obligations):
        assert f"`{obligation.statement.theorem.removeprefix('Forte.')}`" in page


def test_the_checker_accepts_what_lean_derives_by_hand():
    assert {v.status for v in check_program(PROGRAM)} == {"accepted"}


@pytest.mark.parametrize(
    ("callee", "claimed", "observed"), [("double_into", 1, 2), ("double_both", 3, 4)]
)
def test_python_refuses_the_aliased_call_and_sees_the_same_runs(callee, claimed, observed):
    x = Param("x", Sensitive(SINT, (Const(1),)), "&mut", Sensitive(SINT, (Const(claimed),)))
    caller = Function("caller", Signature(params=(x,)), Call(callee, (Borrow("x"), Borrow("x"))))
    program = replace(PROGRAM, functions=(*PROGRAM.functions, caller))
    assert [d.code for d in check_program(program)[-1].diagnostics] == ["alias"]
    assert [invoke(PRIMITIVES, program, "caller", [x]).outs for x in (0, 1)] == [(0,), (observed,)]
