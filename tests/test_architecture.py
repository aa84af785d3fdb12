"""Imports point one way, and the public names are the documented ones."""

import ast
from collections import defaultdict
from pathlib import Path

import pytest

import pyforte
from pyforte import calculus

ROOT = Path(__file__).parents[1]

# What each part may import directly or through others. `docs/architecture.md` draws it.
BELOW = {
    "graphs": [],
    "calculus": ["graphs"],
    "diagnostics": ["calculus"],
    "arithmetic": ["calculus"],
    "primitives": ["calculus"],
    "surface": ["arithmetic", "primitives", "diagnostics"],
    "typecheck": ["arithmetic", "primitives", "diagnostics"],
    "checking": ["surface", "typecheck"],
    "export": ["checking"],
    "check": ["export"],
    "report": ["check"],
    "run": ["checking"],
    "api": ["checking"],
    "cli": ["report", "run"],
    "__init__": ["api", "report", "run"],
    "__main__": ["cli"],
}


def allowed(part):
    return {part}.union(*map(allowed, BELOW[part]))


def imported(text):
    """The parts of pyforte that the module imports, anywhere in it."""
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, "a relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        for name in names:
            package, _, rest = name.partition(".")
            if package == "pyforte" and rest:
                yield rest.split(".")[0]


def test_imports_point_one_way():
    for path in (ROOT / "pyforte").rglob("*.py"):
        part = path.relative_to(ROOT / "pyforte").parts[0].removesuffix(".py")
        upward = set(imported(path.read_text(encoding="utf-8"))) - allowed(part)
        assert not upward, path


def test_an_import_inside_a_function_is_seen():
    text = "def f():\n    from pyforte import cli\n    import pyforte.check.gate"
    assert set(imported(text)) == {"cli", "check"}


def test_no_two_modules_offer_a_type_under_one_name():
    homes = defaultdict(list)
    for path in (ROOT / "pyforte").rglob("*.py"):
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            if isinstance(node, ast.ClassDef):
                homes[node.name].append(path)
            elif isinstance(node, ast.AnnAssign) and ast.unparse(node.annotation) == "TypeAlias":
                homes[node.target.id].append(path)
    assert "Signature" in homes
    assert {name: paths for name, paths in homes.items() if name[0] != "_" and paths[1:]} == {}


def test_the_metatheory_knows_no_primitive_and_no_metric():
    def imports(module):
        text = (ROOT / "lean" / f"{module.replace('.', '/')}.lean").read_text(encoding="utf-8")
        direct = [line.split()[1] for line in text.splitlines() if line.startswith("import ")]
        return set(direct).union(*map(imports, direct))

    paths = list((ROOT / "lean/Forte/Metatheory").glob("*.lean"))
    assert paths
    for path in paths:
        used = imports(f"Forte.Metatheory.{path.stem}")
        assert not {m for m in used if m.startswith(("Forte.Generated", "Forte.Leaves"))}
        assert "Forte.Spec.Library.Metrics" not in used


@pytest.mark.parametrize("package", [pyforte, calculus])
def test_each_public_name_exists_and_is_documented(package):
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    for name in package.__all__:
        assert getattr(package, name) is not None
        assert f"`{name}" in page, name
