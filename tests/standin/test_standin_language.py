"""The stand-in reads ordinary Lean, and lake's files describe the same library."""

import json
import re
import tomllib
from pathlib import Path

import pytest

from pyforte.check.lean.engine import VERSION
from pyforte.check.lean.sources import closure

LEAN = Path(__file__).parents[2] / "lean"


def test_notation_and_tactics(lean):
    result = lean.check_text(Path(__file__).with_name("Language.lean").read_text("utf-8"))
    assert [message.text for message in result.messages] == []
    assert result.ok


def test_a_long_list_literal_needs_no_deeper_recursion(lean):
    items = ", ".join(["true"] * 1500)
    assert lean.check_text(f"example : [{items}].length = 1500 := by decide +kernel").ok


@pytest.mark.parametrize("proof", ["rfl", "trivial", "decide +kernel"])
def test_a_false_claim_is_refused(lean, proof):
    text = "example : (2 - 3 : Int) = {} := by " + proof + "\n"
    result = lean.check_text(text.format(-1) + text.format(0))
    assert {message.line for message in result.messages if message.severity == "error"} == {2}


def test_the_stand_in_assumes_only_what_the_stock_library_does():
    text = "\n".join(path.read_text("utf-8") for path in (LEAN / "Standin").rglob("*.lean"))
    # An unsafe axiom is a placeholder of the code generator. The kernel keeps it out of theorems.
    assumed = set(re.findall(r"(?<!unsafe )\baxiom (\S+)", text))
    assert assumed == {"propext", "Quot.sound", "choice", "sorryAx"}


def test_lake_builds_the_library_alone_on_the_engines_version():
    root = LEAN.parent
    package = tomllib.loads((root / "lakefile.toml").read_text("utf-8"))
    assert (root / "lean-toolchain").read_text().strip() == f"leanprover/lean4:v{VERSION}"
    assert [(lib["srcDir"], lib["globs"]) for lib in package["lean_lib"]] == [("lean", ["Forte.+"])]
    assert package["leanOptions"] == {"autoImplicit": False}
    assert json.loads((root / "lake-manifest.json").read_text("utf-8"))["name"] == package["name"]
    # LeanDojo finds a file's objects by the file's path from the root.
    assert ("srcDir" in package, package["leanLibDir"]) == (False, "lib/lean/lean")


def test_the_library_cites_its_own_copy_of_each_lemma_that_lean_4_33_lacks(lean):
    sources = lean.sources()
    newer = re.compile(r"\bd?ite_eq_(?:left|right)\b")
    home = "Forte.Algebra.Ring"
    assert len(set(newer.findall(sources[home].text))) == 4
    citing = [n for n, s in sources.items() if not s.standin and newer.search(s.text)]
    assert [name for name in citing if home not in closure(sources, [name])] == []
