"""Theorem 2: its obligations, the model's view of Σ, and the worked program as Python sees it."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from pyforte.calculus.interpreter import invoke
from pyforte.calculus.types import env_variables
from pyforte.check.gate import check_certificates
from pyforte.export.lean.scheme_text import SOURCE, scheme_text
from pyforte.export.lean.stated import Stated
from pyforte.export.lean.templates import render
from pyforte.export.metatheory import correspondence
from pyforte.primitives import PRIMITIVES
from pyforte.typecheck import check_program

ROOT = Path(__file__).parents[2]


def statuses(lean, emission):
    return {v.obligation.id: v.status for v in check_certificates(lean, emission).standings}


def test_every_obligation_is_verified(lean):
    found = statuses(lean, correspondence.emit())
    assert "correspondence" in found
    assert set(found.values()) == {"verified"}, found


def test_the_lemmas_do_not_fit_statements_without_satisfiability(lean, monkeypatch):
    def bolder(template, **values):
        return render(template, **values).replace("(∃ ν, φ.Holds k ρ ν) →", "")

    monkeypatch.setattr(correspondence, "render", bolder)
    emission = correspondence.emit()
    lemmas = tuple(replace(o, evidence=()) for o in emission.obligations[:4])
    assert statuses(lean, replace(emission, obligations=lemmas)) == {
        "refinement_maximum": "failed",
        "implication_elaborates": "failed",
        "semantic_agreement": "failed",
        "correspondence": "verified",
    }


def test_the_model_can_call_every_primitive_at_any_environment(lean):
    """A signature outside F has no call, and an environment with no parameters is only ever 0."""
    lines = [
        "import Forte.Correspondence.Derivations",
        "namespace Forte.Flux",
        "def Usable (s : Scheme) (envs : Nat) : Prop :=",
        "  (trusted 3 s).InF 3 ∧ (trusted 3 s).given = s.given + envs * 3",
        "noncomputable instance (s envs) : Decidable (Usable s envs) := by",
        "  unfold Usable; infer_instance",
        f"def {SOURCE} := 2",
        "example : ¬(trusted 3 (Prim.SInt_from_source_x 3).scheme).InF 3 := by decide +kernel",
    ]
    schemes = {
        scheme_text(p.signature, whole_given=False): len(env_variables(p.signature))
        for p in PRIMITIVES.values()
    }
    lines += [f"example : Usable {s} {envs} := by decide +kernel" for s, envs in schemes.items()]
    build = lean.check_text("\n".join([*lines, "end Forte.Flux\n"]))
    assert build.ok, build.problems


@pytest.mark.parametrize(("rate", "status"), [(100, "accepted"), (99, "rejected")])
def test_our_checker_agrees_with_the_model(rate, status):
    verdicts = check_program(correspondence.worked_program(rate))
    assert [v.status for v in verdicts] == ["accepted", status, "accepted"]


def test_python_sees_the_runs_that_lean_does():
    program = correspondence.worked_program(100)
    sums = [invoke(PRIMITIVES, program, "sum_days", [3, (row,)]).result for row in (0, 100)]
    assert sums == [0, 300]


def test_each_rule_of_the_appendix_is_named_in_the_model():
    rules = (ROOT / "lean/Forte/Spec/Calculus/ModelRules.lean").read_text(encoding="utf-8")
    named = set(re.findall(r"/-- M-(\w+)", rules))
    assert named == {"Sig", "Sub", "Let", "Assign", "Seq", "If", "While", "Fn"}


def test_the_departures_cite_obligations_that_exist():
    page = (ROOT / "docs/departures.md").read_text(encoding="utf-8")
    manifest = (ROOT / "proofs_manifest.toml").read_text(encoding="utf-8")
    cited = set(re.findall(r"`(\w+_refutation)`", page))
    assert "unsatisfiable_refinement_refutation" in cited
    assert cited <= set(re.findall(r'^id = "(.*)"', manifest, re.M))


def test_a_statement_is_read_with_its_own_docstring():
    text = (
        "/-- Other. -/\ndef other := 1\n/-- Two\nlines. -/\ndef Statement.a : Prop :=\n  True\n\n"
        "def Statement.b : Prop :=\n  True\n\n"
    )
    words, statement = Stated("S.lean", text).statement("a", "A.lean")
    assert (words, statement.text) == ("Two lines.", "def Statement.a : Prop :=\n  True")
    with pytest.raises(ValueError, match=r"no `Statement\.b` with a docstring"):
        Stated("S.lean", text).statement("b", "B.lean")
