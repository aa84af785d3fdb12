"""The table in docs/opendp.md follows the installed OpenDP, and names theorems that exist."""

import re
from importlib.metadata import version
from pathlib import Path

import opendp.transformations

from pyforte.primitives import PRIMITIVES

PAGE = (Path(__file__).parents[2] / "docs" / "opendp.md").read_text(encoding="utf-8")
ROWS = re.findall(r"^\| `(make_\w+)` \| (\w+) \|(.*?)\|(.*?)\|.*\|$", PAGE, re.MULTILINE)
POLARS = {"make_stable_expr", "make_stable_lazyframe"}


def names(cell):
    return set(re.findall(r"`(.+?)`", cell))


def test_the_page_names_the_installed_version():
    assert f"OpenDP {version('opendp')}" in PAGE


def test_each_transformation_has_one_row():
    installed = {name for name in opendp.transformations.__all__ if name.startswith("make_")}
    assert installed >= POLARS
    assert sorted(row[0] for row in ROWS) == sorted(installed - POLARS)


def test_each_row_cites_the_theorems_of_its_primitives():
    for name, covered, primitives, theorems in ROWS:
        proved = {theorem.id for each in names(primitives) for theorem in PRIMITIVES[each].theorems}
        assert names(theorems) == proved, name
        assert covered in (("yes", "partly") if proved else ("no",)), name


def test_the_page_counts_its_rows():
    yes, partly = (sum(row[1] == word for row in ROWS) for word in ("yes", "partly"))
    assert f"Of these {len(ROWS)}, {yes} have a theorem and {partly} have one in part" in PAGE
