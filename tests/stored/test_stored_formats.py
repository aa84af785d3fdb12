"""What a user stored in an earlier format still opens. Never edit or rewrite these files."""

import tomllib
from pathlib import Path

import pytest

from pyforte import check_file
from pyforte.check.manifest import read_manifest

pytestmark = pytest.mark.parametrize(
    "folder", sorted(Path(__file__).parent.glob("format_*")), ids=lambda path: path.name
)


def test_the_kernel_is_accepted(folder):
    assert {f.status for f in check_file(folder / "kernel.rs")} == {"accepted"}


def test_the_manifest_is_read_whole(folder):
    stored = tomllib.loads((folder / "manifest.toml").read_text(encoding="utf-8"))
    manifest = read_manifest(folder / "manifest.toml")
    claims = [vars(c) | {"signatures": list(c.signatures)} for c in manifest.claims.values()]
    assert claims == stored["obligation"]
    assert (manifest.pinned, list(manifest.emitted)) == (stored["pinned"], stored["emitted"])


def test_lean_accepts_the_certificate_against_todays_library(folder, lean):
    files = (folder / "kernel_rs_statement.lean", folder / "kernel_rs.lean")
    lines = [line for file in files for line in file.read_text(encoding="utf-8").splitlines()]
    imports = [line for line in lines if line.startswith("import ") and "Certificates." not in line]
    body = [line for line in lines if not line.startswith("import ")]
    body.append("#print axioms Forte.Certificates.kernel_rs.fn_publish.privacy")
    module = lean.check_text("\n".join(imports + body) + "\n")
    assert module.ok, module.messages
    (axioms,) = module.messages
    assert "depends on axioms" in axioms.text and "sorryAx" not in axioms.text
