"""Nothing but a release shows a sensitive value: rustc refuses each other way, for its reason."""

import shutil
from pathlib import Path

import pytest

from pyforte.calculus.metrics import KINDS
from pyforte.export.rust.holders import HOLDERS
from tests.marks import read_marks

HERE = Path(__file__).parent

# Each is the body of a function of `x: T`, with the error that rustc must give.
PEEKS = {
    "let _ = x.0;": "E0616",  # a private field
    "let Name(_) = x;": "E0532",  # a private constructor
    "let Name { 0: _ } = x;": "E0451",
    'format!("{x:?}");': "E0277",  # no such trait
    'format!("{x}");': "E0277",
    "let _ = x == x;": "E0369",  # no such operator
    "let _ = x < x;": "E0369",
    "std::hash::Hash::hash(&x, &mut std::hash::DefaultHasher::new());": "E0277",
    "let _ = x as i64;": "E0605",  # no such cast
    "let _: i64 = x.into();": "E0277",
    "let _: Result<i64, _> = x.try_into();": "E0277",
    "let _: Vec<i64> = x.into();": "E0277",
    "let _: &[i64] = AsRef::as_ref(&x);": "E0277",
    "let _ = *x;": "E0614",  # no dereferencing
    "let _ = x[0];": "E0608",  # no indexing
    "for _ in x {}": "E0277",
    "for _ in &x {}": "E0277",
}
# rustc looks for private fields in patterns only once the types are right.
LATE = {"E0451"}


def compile_marked(rust, tmp_path, text):
    """The errors that the `//~` marks ask for, and those that rustc gives."""
    (tmp_path / "lib.rs").write_text(text, encoding="utf-8")
    marked = {(mark.line, mark.code) for mark in read_marks(text)}
    errors = rust.errors(tmp_path / "lib.rs", "--crate-type=lib", "--emit=metadata")
    return marked, {(line, code) for _, line, code, _ in errors}


@pytest.mark.parametrize("late", [False, True])
def test_no_sensitive_type_can_be_looked_into(rust, tmp_path, late):
    lines = ["use forte::*;", "#[derive(Debug, Clone, PartialEq, PartialOrd, Hash)] struct Row;"]
    for name in KINDS:
        for body, code in PEEKS.items():
            if (code in LATE) == late:
                header = f"fn f{len(lines)}(x: {name}{HOLDERS[name].generics})"
                lines.append(f"{header} {{ {body.replace('Name', name)} }} //~ {code}")
    marked, found = compile_marked(rust, tmp_path, "\n".join(lines))
    assert len(marked) >= len(KINDS)
    assert found == marked


def test_budgets_closures_and_internals_are_guarded(rust, tmp_path):
    marked, found = compile_marked(rust, tmp_path, (HERE / "refused.rs").read_text("utf-8"))
    assert marked
    assert found == marked


def test_a_closure_that_panics_on_one_row_shows_nothing(rust, tmp_path):
    source = shutil.copy(HERE / "panicking.rs", tmp_path / "main.rs")
    done = rust.execute(source)
    assert done.stdout == "2 30 2 30 30 30\n"
    assert done.stderr.count("panicked") == 1
    assert "the host's own panic" in done.stderr
