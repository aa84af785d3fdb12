"""Running `forte certify` on source text."""

from dataclasses import dataclass
from pathlib import Path

import pytest


@dataclass(frozen=True)
class Run:
    status: int
    functions: dict
    folder: Path

    def certificate(self, name):
        return self.functions[name]["certificate"]

    def reason(self, name):
        return self.certificate(name)["reasons"][0]["message"]

    @property
    def statuses(self):
        """Each certificate's status, or the checker's verdict where there is none."""
        return {name: f.get("certificate", f)["status"] for name, f in self.functions.items()}

    @property
    def texts(self):
        return {path.name: path.read_text("utf-8") for path in self.folder.glob("*")}


@pytest.fixture
def certify(forte, tmp_path):
    def run(text, name="kernel.rs"):
        (tmp_path / name).write_text(text, "utf-8")
        outcome = forte("certify", tmp_path / name, "-o", tmp_path / "out", "--json")
        assert "files" in outcome.json, outcome.err
        functions = outcome.json["files"][0]["functions"]
        return Run(outcome.status, {f["name"]: f for f in functions}, tmp_path / "out")

    return run
