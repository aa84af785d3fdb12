"""Certificates and pages on the Lean of `make proofs`, which has the stock `Init` if it can."""

import json
import shutil
import subprocess

import pytest

from pyforte.check.layout import own_root

ROOT = own_root()
STORED = ROOT / "tests/stored/format_1"


@pytest.fixture(autouse=True)
def toolchain(monkeypatch):
    found = subprocess.check_output(["sh", ROOT / ".ci/lean", "--no-install"], text=True).strip()
    monkeypatch.setenv("FORTE_LEAN", found)
    return found


def test_the_gate_reads_the_axioms_itself_and_writes_the_pages(forte, toolchain, tmp_path):
    outcome = forte("proofs", "--root", ROOT, "--json", "--report", tmp_path)
    assert (outcome.status, outcome.json["notes"]) == (0, [])
    assert outcome.json["engine"]["standin"] == (not toolchain)
    assert "Lean " + outcome.json["engine"]["version"] in (tmp_path / "index.html").read_text(
        "utf-8"
    )


def test_a_kernel_is_certified_exported_and_rechecked(forte, tmp_path):
    export, folder = tmp_path / "census.ndjson", tmp_path / "out"
    outcome = forte("certify", ROOT / "examples/census.rs", "-o", folder, "--export", export)
    assert outcome.status == 0, outcome
    rows = map(json.loads, export.read_text("utf-8").splitlines())
    assert sum("axiom" in row for row in rows) == 3
    assert "ε-differentially private" in forte("recheck", folder).out


def test_stored_certificates_hold_and_a_changed_program_does_not(forte, tmp_path):
    assert forte("recheck", STORED).status == 0
    shutil.copy(STORED / "kernel_rs.lean", tmp_path)
    text = (STORED / "kernel_rs_statement.lean").read_text("utf-8")
    changed = text.replace("(.lit (.int 9))", "(.lit (.int 1))", 1)
    (tmp_path / "kernel_rs_statement.lean").write_text(changed, "utf-8")
    outcome = forte("recheck", tmp_path)
    assert (outcome.status, "decide" in outcome.out) == (1, True)
