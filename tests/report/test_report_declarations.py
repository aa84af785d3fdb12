"""What the pages read from Lean's object files: links, needs and the graph."""

import json
import re
import subprocess
from dataclasses import replace
from html import unescape
from itertools import combinations

import pytest

from pyforte.check.lean.engine import environment
from pyforte.report.declarations import Declarations
from pyforte.report.site.graph import ProofGraph
from pyforte.report.site.lanes import draw
from pyforte.report.site.links import Linker
from pyforte.report.site.listing import address
from pyforte.report.site.needs import needs_of

TEXT = """import Forte.Spec.Calculus.Stores
namespace Forte
def size (n : Nat) : Nat := n
def Inner.size (n : Nat) : Nat := n + 1
def unused : Nat := 0
theorem fact : 0 < 1 := Nat.zero_lt_succ 0
def matched : Lit → Nat
  | .bool _ => 0
  | _ => 1
namespace Inner
def nearest : Nat := size 1 + Forte.size 2
def shadowed (size : Nat) : Nat := size + Forte.size 2
def again : Lit → Nat
  | .bool _ => 2
  | _ => size 3
end Inner
def both {R : Type} [OrderedField R] (d : Distances R) (scope : Scope) : Prop :=
  d.Proper ∧ scope.Proper
def bounded : {n : Nat // 0 < n} := ⟨1, fact⟩
/-- A comment. -/
def claim : Prop :=

  Inner.again .unit = bounded.1
end Forte
"""


@pytest.fixture(scope="module")
def declared(lean, real):
    build = lean.check_text(TEXT)
    assert build.ok, build.messages
    modules = {**lean.build(["Forte.Spec.Calculus.Stores"]), build.source.name: build}
    return Declarations(replace(real, modules=modules, pinned=()))


@pytest.mark.parametrize(
    ("owner", "word", "targets"),
    [
        ("Inner.nearest", "size", ["Inner.size"]),
        ("Inner.nearest", "Forte.size", ["size"]),
        ("Inner.nearest", "unused", []),
        ("Inner.shadowed", "size", []),
        ("Inner.again", ".bool", ["Lit.bool"]),
        ("both", "d.Proper", ["Distances.Proper"]),
        ("both", "scope.Proper", ["Scope.Proper"]),
        ("both", ".Proper", []),
        ("Ctx.credit", "Ctx.credit", []),
    ],
)
def test_a_name_links_to_what_lean_chose_or_else_to_nothing(declared, owner, word, targets):
    pieces = list(Linker(declared, declared.by_name[f"Forte.{owner}"]).pieces(word))
    assert "".join(text for text, _ in pieces) == word
    assert [target.short for _, target in pieces if target] == targets


def references(real, module, folder):
    """Lean's own record for editors: the constants that end at each line and UTF-16 column."""
    for name, build in real.modules.items():
        path = folder / f"{name.replace('.', '/')}.olean"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(build.olean)
    (folder / "x.lean").write_bytes(real.modules[module].source.data)
    command = [*real.engine.command, "-i", "x.ilean", "x.lean"]
    subprocess.run(command, cwd=folder, env=environment(folder), check=True, timeout=200)
    found = {}
    for key, entry in json.loads((folder / "x.ilean").read_bytes())["references"].items():
        if constant := json.loads(key).get("c"):
            for _, _, line, column, *_ in entry["usages"]:
                found.setdefault((line + 1, column), set()).add(constant["n"])
    return found


@pytest.mark.parametrize("module", ["Forte.Spec.Calculus.Semantics", "Forte.Metatheory.Evaluation"])
def test_no_link_disagrees_with_leans_own_references(real, review, tmp_path, module):
    known, resolved = review.declarations.by_name, references(real, module, tmp_path)
    compared = 0
    for number, line in enumerate(review.listings[module].lines, 1):
        for link in re.finditer(r'<a href="([^"]*)">[^<]*</a>', line):
            before = unescape(re.sub("<[^>]*>", "", line[: link.end()]))
            if names := resolved.get((number, len(before.encode("utf-16-le")) // 2)):
                assert link[1] in {address(known[name]) for name in names & known.keys()}, before
                compared += 1
    assert compared > 150


def test_a_statement_needs_no_proof_and_no_definition_whose_matcher_it_shares(declared):
    needs = needs_of(declared, declared.by_name["Forte.claim"])
    names = [found.short for found in needs.apart]
    assert (names, needs.sigma) == (["Lit", "Inner.size", "Inner.again", "bounded", "claim"], [])


def test_lines_of_code_are_counted_without_comments_and_blanks(review):
    standing = review.standings["metric_preservation"]
    for found in review.needs(standing).apart:
        code = re.sub(r"/-.*?-/|--[^\n]*", "", review.declarations.text(found), flags=re.S)
        assert review.lines(found) == sum(bool(line.strip()) for line in code.split("\n"))


def test_the_headline_statements_stay_short_enough_to_read(review):
    needs = review.needs(review.standings["metric_preservation"])
    assert {"Related", "Derives", "eval", "Neighbours"} <= {found.short for found in needs.apart}
    assert {"Prim.scheme", "Ref.histogram"} <= {found.short for found in needs.sigma}
    assert review.total(needs.apart) < 500
    further = review.past_theorem_1(review.standings["differential_privacy"])
    assert "Privacy.laplaceMass" in {found.short for found in further}
    assert review.total(further) < 150


def test_whatever_a_statement_needs_is_pinned(real, review):
    for standing in real.standings:
        needs = review.needs(standing)
        assert {found.module for found in (*needs.apart, *needs.sigma)} <= review.pinned


def test_the_theorem_beside_a_definition_of_the_map_is_stated_over_it(real, review):
    declarations = review.declarations
    for entry in real.mapped:
        needs = list(map(review.needs, entry.standings))
        needed = {found for own in needs for found in (*own.apart, *own.sigma)}
        for found in map(declarations.by_name.get, entry.passage.declarations):
            assert found.is_theorem or declarations.holder[found] in needed, entry.passage.name


def test_the_graph_is_of_the_proofs(real, review):
    graph = ProofGraph(review.declarations, real.standings)
    edges = {(edge.upper, edge.lower) for edge in graph.whole().drawing.edges}
    assert ("leaf_validity", "The primitives' theorems") in edges
    around = graph.around(review.standings["differential_privacy"])
    assert "leaf_validity" in around.vertices and "correspondence" not in around.vertices
    # Each is in the file of the other, which a graph of imports could not tell apart.
    assert "refinement_maximum" in graph.around(review.standings["semantic_agreement"]).vertices
    assert "semantic_agreement" not in graph.around(review.standings["correspondence"]).vertices


def test_the_drawing_has_just_the_edges_that_no_others_imply():
    drawing = draw({"A": "BCD", "B": "C", "C": "E", "D": "", "E": "", "F": "AEX", "G": "CD"})
    edges = {edge.upper + edge.lower for edge in drawing.edges}
    assert edges == {"AB", "AD", "BC", "CE", "FA", "GC", "GD"}
    dots = {dot.name: dot for dot in drawing.dots}
    assert all(a.y != b.y for a, b in combinations(drawing.dots, 2))
    for upper, lower in edges:
        between = [dot for dot in drawing.dots if dots[upper].y < dot.y < dots[lower].y]
        assert dots[upper].y < dots[lower].y
        assert all(dot.x != dots[lower].x for dot in between), "an edge passes through a dot"
