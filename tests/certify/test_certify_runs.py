"""Lean refuses an example's run that does not meet the theorem's hypotheses, or ends otherwise."""

import pytest

from pyforte.check.gate import check_certificates
from pyforte.checking import check_module
from pyforte.export.certificate.draft import draft
from pyforte.export.certificate.files import emit_certificates
from pyforte.export.certificate.runs import example_run
from pyforte.export.certificate.subject import subject_of
from pyforte.surface import read_source

KERNEL = """
#[trusted] #[spec(fn() -> i64{v: v > 3})] fn least() -> i64;
#[spec(fn(x: SInt[1, 0, 0], n: i64{n > 0}) -> i64)]
fn f(x: SInt, n: i64) -> i64 { n + least() }
"""


def drafted(text):
    checked = check_module(read_source(text))
    return draft(subject_of(checked.module, "kernel_rs"), checked.verdicts)


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ("", "", "verified"),
        ("n > 0", "n > 0 && n < 0", "failed"),
        ("v > 3", "v > 3 && v < 3", "failed"),
        ("SInt[1,", "SInt[-1,", "failed"),
        ("n + least()", "n + least() + 1", "failed"),
    ],
)
def test_the_honest_kernels_run_is_no_run_of_an_edited_one(lean, old, new, status):
    honest = drafted(KERNEL).subject
    run = list(example_run(honest, honest.functions["f"]))
    edited = drafted(KERNEL.replace(old, new))
    emission = emit_certificates([edited], "Forte.Certificates.kernel_rs", lambda *_: run)
    (standing,) = check_certificates(lean, emission).standings
    assert standing.status == status
