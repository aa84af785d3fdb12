"""What Lean makes of a copy of the library in which one definition has changed."""

import shutil

import pytest

from pyforte.check.layout import own_root
from tests.lean_session import LeanSession


@pytest.fixture
def build(tmp_path):
    """`build(modules, path, (old, new), …)` gives each module's build after those edits."""

    def changed(modules, path, *edits):
        shutil.copytree(own_root() / "lean", tmp_path / "lean")
        shutil.copy(own_root() / "proofs_manifest.toml", tmp_path)
        file = tmp_path / "lean" / "Forte" / path
        text = file.read_text(encoding="utf-8")
        for old, new in edits:
            assert text.count(old) == 1
            text = text.replace(old, new)
        file.write_text(text, encoding="utf-8")
        with LeanSession(tmp_path) as session:
            return session.build(modules)

    return changed


def test_a_new_mechanism_changes_nothing_in_the_metatheory(build):
    """Its cost is arbitrary, even negative, so no proof there can lean on a cost."""
    folder = own_root() / "lean" / "Forte" / "Metatheory"
    built = build(
        [f"Forte.Metatheory.{path.stem}" for path in folder.glob("*.lean")],
        "Spec/Privacy/Mechanisms.lean",
        ("  | gaussian\n", "  | gaussian\n  | later (rounds : Nat)\n"),
        ("  | .laplace =>", "  | .later _ => ofInt (a.scale - b.output)\n  | .laplace =>"),
    )
    assert "Forte.Spec.Privacy.Mechanisms" in built
    assert [problem for module in built.values() for problem in module.problems] == []


def test_a_certificate_cannot_assume_what_is_false(build):
    field = "  distances : d.Proper\n"
    built = build(
        ["Forte.Instances.Guarantees"],
        "Spec/Guarantee.lean",
        (field, f"{field}  absurd : False\n"),
    )
    assert [name for name, module in built.items() if not module.ok] == [
        "Forte.Instances.Guarantees"
    ]
