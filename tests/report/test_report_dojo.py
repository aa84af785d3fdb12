"""The export, read by the real LeanDojo from a local repository."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from pyforte.check.layout import own_root
from pyforte.diagnostics import InputError
from pyforte.report.dojo import dojo_theorems
from tests.check.gate_project import ONCE
from tests.repositories import commit_all

# LeanDojo reads its settings on import and changes the working directory, so it runs apart.
READER = """
import json, sys
from pathlib import Path
from pyforte.report.dojo import dojo_theorems

def no_network(event, _):
    assert event not in ("socket.connect", "socket.getaddrinfo"), event

sys.addaudithook(no_network)
theorems = dojo_theorems(sys.argv[1])
from lean_dojo import LeanFile, Pos, Theorem

for theorem, row in zip(theorems, json.loads(Path(sys.argv[1]).read_text()), strict=True):
    assert isinstance(theorem, Theorem) and theorem.repo.exists()
    file = LeanFile(Path(theorem.repo.repo.working_dir), theorem.file_path)
    text = file[Pos(*row["start"]) : Pos(*row["end"])]
    print(json.dumps([theorem.full_name, theorem.repo.commit, theorem.repo.lean_version, text]))
"""


@pytest.fixture
def export(mini, tmp_path):
    shutil.copy(own_root() / "lean-toolchain", mini.root)
    words = ("--root", mini.root, "-o", tmp_path / "pages", "--dojo", tmp_path / "dojo.json")
    return lambda: mini.forte("report", *words)


def test_leandojo_finds_each_theorem_in_the_repository(mini, export, tmp_path):
    mini.edit(ONCE, ":= atMost_self n.next", ":=\n  -- ε\n  atMost_self n.next")
    commit = commit_all(mini.root)
    assert export().status == 0
    done = subprocess.run(
        [sys.executable, "-c", READER, tmp_path / "dojo.json"],
        cwd=tmp_path,
        env={"PATH": os.environ["PATH"], "HOME": str(tmp_path), "DISABLE_REMOTE_CACHE": "1"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    once, twice = map(json.loads, done.stdout.splitlines())
    proof = "theorem once (n : Count) : AtMost n.next n.next :=\n  -- ε\n  atMost_self n.next"
    assert once == ["Forte.once", commit, "v4.35.0", proof]
    assert twice[0] == "Forte.twice"


def test_an_unproved_obligation_is_exported_with_its_status(mini, export, tmp_path):
    mini.edit(ONCE, "atMost_self n.next", "atMost_self n")
    commit_all(mini.root)
    assert export().status == 1
    rows = json.loads((tmp_path / "dojo.json").read_text())
    assert [row["forte"]["status"] for row in rows] == ["failed", "verified"]
    keys = {"url", "commit", "file_path", "full_name", "start", "end", "traced_tactics", "forte"}
    assert set(rows[0]) == keys


def test_the_export_needs_a_commit_that_holds_the_files(mini, export, tmp_path):
    outcome = export()
    assert (outcome.status, "not a Git repository" in outcome.err) == (2, True)
    commit_all(mini.root)
    mini.add(ONCE, "-- new")
    outcome = export()
    assert (outcome.status, f"{ONCE} differs" in outcome.err) == (2, True)
    assert not (tmp_path / "dojo.json").exists()


def test_an_export_whose_repository_is_gone(mini, export, tmp_path):
    commit_all(mini.root)
    export()
    shutil.rmtree(mini.root)
    with pytest.raises(InputError, match="no repository"):
        dojo_theorems(tmp_path / "dojo.json")


@pytest.mark.parametrize("text", ["", "3", "[{}]", '[{"forte": {"format": 2}}]'])
def test_another_file_is_refused(tmp_path, text):
    (tmp_path / "other.json").write_text(text)
    with pytest.raises(InputError, match="not an export"):
        dojo_theorems(tmp_path / "other.json")


def test_only_the_objects_need_leandojo(mini, export, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "lean_dojo", None)
    commit_all(mini.root)
    assert export().status == 0
    with pytest.raises(ImportError, match="extra `dojo`"):
        dojo_theorems(tmp_path / "dojo.json")
