"""The obligations about probability hold, and bolder ones do not."""

from pathlib import Path

import pytest

from pyforte.check.gate import check_certificates
from pyforte.export.metatheory import privacy
from pyforte.typecheck import check_program

ROOT = Path(__file__).parents[2]


def test_every_obligation_is_verified(lean):
    standings = check_certificates(lean, privacy.emit()).standings
    assert {v.obligation.id: v.status for v in standings}["differential_privacy"] == "verified"
    assert {v.status for v in standings} == {"verified"}


def test_the_checker_accepts_the_worked_function():
    assert [v.status for v in check_program(privacy.PROGRAM)] == ["accepted"]


def test_lean_refutes_the_bolder_claims(lean):
    build = lean.check_text((Path(__file__).parent / "Refuted.lean").read_text(encoding="utf-8"))
    assert build.ok, build.problems


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("c.credit .eps / 1000000 * d.most", "c.credit .eps / 2000000 * d.most"),
        ("c.credit .eps / 1000000 * d.most", "c.credit .eps / 1000000"),
        ("c.credit .rho = 0", "0 ≤ c.credit .rho"),
        ("Public τ ∧ ∀ υ ∈ outs, Public υ", "Public τ ∧ True"),
        ("(v ≠ [] →", "(True →"),
        ("ofInt (2 * linf u v)", "ofInt (linf u v)"),
    ],
)
def test_a_bolder_statement_fails(lean, monkeypatch, old, new):
    text = privacy.emit().files[privacy.STATEMENTS]
    assert old in text
    monkeypatch.setattr(privacy, "render", lambda *_, **__: text.replace(old, new))
    result = check_certificates(lean, privacy.emit())
    assert {v.status for v in result.standings} == {"failed"}
    assert {b.file for b in result.breaches} == {"lean/Forte/Theorems/DifferentialPrivacy.lean"}


def test_a_certificate_loads_no_proof_about_total_mass(lean):
    needed = lean.build(["Forte.Privacy.Certificate"])
    assert {name.rpartition(".")[2] for name in needed if name.startswith("Forte.Privacy.")} == {
        "Series",
        "Ratios",
        "Composition",
        "Certificate",
    }


def test_the_page_names_each_obligation():
    page = (ROOT / "docs" / "theorems.md").read_text(encoding="utf-8")
    assert [o.id for o in privacy.emit().obligations if f"`{o.id}`" not in page] == []
