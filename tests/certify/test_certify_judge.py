"""Lean is the judge: what a broken checker accepts, Lean refuses."""

from dataclasses import replace
from itertools import zip_longest

import pytest

from pyforte import checking
from pyforte.arithmetic.certificates import find_proof
from pyforte.calculus import types
from pyforte.calculus.index import ZERO, Var, maximum
from pyforte.check.gate import check_certificates
from pyforte.export.certificate import files, why
from pyforte.export.certificate.draft import draft
from pyforte.export.certificate.files import emit_certificates
from pyforte.export.certificate.guarantee import Allowance
from pyforte.export.certificate.statement import statement_file
from pyforte.export.certificate.subject import subject_of
from pyforte.surface import read_source
from pyforte.typecheck import calls, check_program, loops, rules

SOUND = """
#[spec(fn(grown: &mut SInt[@g], kept: &mut SInt[@k])
       ensures grown: SInt[2 * g.a, 2 * g.b, 2 * g.c])]
fn sound(grown: &mut SInt, kept: &mut SInt) { *grown = SInt::scale(*grown, 2); }
"""

ALIASED = """
#[spec(fn(x: SInt[1, 0, 0]) -> SInt[1, 0, 0])]
fn unsound(mut x: SInt) -> SInt { sound(&mut x, &mut x); x }
"""

ADDED = """
#[spec(fn(x: SInt[1, 0, 0]) -> SInt[1, 0, 0])]
fn unsound(x: SInt) -> SInt { SInt::add(x, x) }
"""

LOOPED = """
#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[1, 0, 0])]
fn unsound(x: SInt, n: usize) -> SInt {
    let mut total = SInt::constant(0);
    #[invariant(total.a <= 1)]
    for _ in 0..n { SInt::add_assign(&mut total, x); }
    total
}
"""

RESPENT = """
#[spec(fn(x: SInt[1, 0, 0], budget: Budget[1_000_000]) -> i64)]
fn unsound(x: SInt, budget: Budget) -> i64 {
    laplace_release_a(x, budget, 1, 0) + laplace_release_a(x, budget, 1, 0)
}
"""


def skip_distinctness(patch):
    patch.setattr(calls, "check_distinct", lambda *_: True)
    # The reader has a borrow check of its own.
    patch.setattr(checking, "check_program", lambda program, **_: check_program(program))


def add_by_maximum(patch):
    honest = types.coordinates

    def coordinates(env, *known):
        if not isinstance(env, types.EnvSum):
            return honest(env, *known)
        sides = honest(env.left, *known), honest(env.right, *known)
        return tuple(maximum(a, b) for a, b in zip_longest(*sides, fillvalue=ZERO))

    patch.setattr(types, "coordinates", coordinates)


def trust_invariants(patch):
    patch.setattr(loops, "validate_invariant", lambda *_: [])


def copy_budgets(patch):
    patch.setattr(rules, "consume", lambda context, _: context)


def bluff(patch):
    """Where there is no proof, hand Lean the proof of something else."""
    x = Var("x", whole=False)
    other = find_proof([x >= 1], x >= 0)
    patch.setattr(why, "find_proof", lambda facts, goal: find_proof(facts, goal) or other)


@pytest.mark.parametrize(
    ("source", "sabotage"),
    [
        (ALIASED, skip_distinctness),
        (ADDED, add_by_maximum),
        (LOOPED, trust_invariants),
        (RESPENT, copy_budgets),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_lean_refuses_what_a_broken_checker_accepts(certify, monkeypatch, source, sabotage):
    assert certify(SOUND + source).statuses == {"sound": "verified", "unsound": "rejected"}
    sabotage(monkeypatch)
    bluff(monkeypatch)
    run = certify(SOUND + source)
    assert run.functions["unsound"]["status"] == "accepted"
    assert (run.status, run.statuses) == (1, {"sound": "verified", "unsound": "failed"})
    assert (
        run.reason("unsound") == "Lean's kernel ran the checker on its derivation, and refused it"
    )
    assert not any("unsound" in text for text in run.texts.values())


def test_an_open_inequality_is_named_and_costs_the_callers_too(certify, monkeypatch):
    trust_invariants(monkeypatch)
    caller = "fn caller() { unsound(SInt::constant(0), 1); }"
    run = certify(SOUND + LOOPED + caller)
    assert run.status == 1
    assert run.statuses == {"sound": "verified", "unsound": "missing", "caller": "missing"}
    assert run.reason("unsound").startswith("no proof was found of `")
    assert "<= 1`" in run.reason("unsound")
    assert run.reason("caller") == "it calls `unsound`, which has no certificate"


def test_the_caller_of_what_lean_refuses_has_no_certificate(certify, monkeypatch):
    add_by_maximum(monkeypatch)
    run = certify(SOUND + ADDED + "fn caller() { unsound(SInt::constant(0)); }")
    assert run.statuses == {"sound": "verified", "unsound": "failed", "caller": "missing"}


RELEASE = """
#[spec(fn(x: SInt[3, 0, 0], budget: Budget[777_000]) -> i64)]
fn release(x: SInt, budget: Budget) -> i64 { laplace_release_a(x, budget, 4, 0) }
"""


def drafted(text):
    module = read_source(text, "kernel.rs")
    return draft(subject_of(module, "kernel_rs"), check_program(module.program))


def test_a_privacy_bound_below_the_budget_is_refused(lean, monkeypatch):
    honest = drafted(RELEASE)
    assert check_certificates(lean, emit_certificates([honest], "Forte.Certificates.K")).ok
    smaller = dict.fromkeys(honest.derived, Allowance(ZERO + 776_999))
    monkeypatch.setattr(files, "allowances", lambda _: smaller)
    result = check_certificates(lean, emit_certificates([honest], "Forte.Certificates.K"))
    assert [standing.status for standing in result.standings] == ["failed"]


def test_a_derivation_does_not_prove_another_signature(lean):
    other = drafted(RELEASE.replace("SInt[3,", "SInt[4,")).subject
    forged = replace(drafted(RELEASE), subject=other)
    result = check_certificates(lean, emit_certificates([forged], "Forte.Certificates.K"))
    assert [standing.status for standing in result.standings] == ["failed"]


def test_a_statement_may_not_leave_out_a_callee():
    subject = drafted("fn callee() {} fn caller() { callee(); }").subject
    with pytest.raises(ValueError, match="`callee` is called"):
        statement_file([(subject, {"caller": []})], [])
