"""The gate for files that are not in the tree."""

from dataclasses import replace

import pytest
from gate_project import COUNT, INIT, ORDER

from pyforte.check.gate import check_certificates
from pyforte.diagnostics import InputError
from pyforte.export.obligation import Emission, Obligation, Statement
from tests.lean_session import LeanSession

STATED = "lean/Forte/Certificates/Stated.lean"
PROVED = "lean/Forte/Certificates/Proved.lean"


def certificates(proof=": Says.b := atMost_self", statement_imports="Forte.Spec.Count"):
    texts = {name: f"def Forte.Says.{name} : Prop := ∀ n, Forte.AtMost n n" for name in "ab"}
    files = {
        STATED: "\n".join([f"import {statement_imports}", *texts.values()]),
        PROVED: "import Forte.Certificates.Stated import Forte.Algebra.Order namespace Forte\n"
        f"theorem a : Says.a := atMost_self\ntheorem b {proof}\nend Forte",
    }
    stated = [Statement(f"Forte.{n}", PROVED, f"Forte.Says.{n}", STATED, texts[n]) for n in "ab"]
    return Emission(files, tuple(Obligation(s.theorem, "certificate", (), "", s) for s in stated))


def check(mini, emission):
    with LeanSession(mini.root) as session:
        return check_certificates(session, emission)


def summary(result):
    breaches = [(breach.condition, breach.file, breach.line) for breach in result.breaches]
    return [standing.status for standing in result.standings], breaches


def test_one_run_for_each_file_and_one_audit(mini):
    before = mini.snapshot()
    result = check(mini, certificates())
    assert result.ok
    assert [(standing.line, standing.axioms) for standing in result.standings] == [(2, ()), (3, ())]
    assert sum(not module.cached for module in result.modules.values()) == 3
    assert all(module.peak_mb > 0 and module.seconds > 0 for module in result.modules.values())
    assert mini.snapshot() == before


def test_a_proof_of_something_else(mini):
    result = check(mini, certificates(": True := True.intro"))
    assert summary(result) == (["verified", "failed"], [(2, PROVED, 3)])


def test_a_banned_word(mini):
    result = check(mini, certificates(": Says.b := sorry"))
    assert summary(result) == (["failed", "failed"], [(4, PROVED, 3)])


@pytest.mark.parametrize("path", [COUNT, INIT])
def test_a_library_that_is_not_the_pinned_one(mini, path):
    mini.write(path, mini.read(path) + "-- changed\n")
    assert summary(check(mini, certificates())) == (["stale", "stale"], [(5, path, 1)])


def test_a_statement_that_imports_what_is_not_pinned(mini):
    result = check(mini, certificates(statement_imports="Forte.Algebra.Order"))
    assert summary(result) == (["stale", "stale"], [(5, ORDER, 1)])


@pytest.mark.parametrize("path", [COUNT, ORDER, INIT, "lean/Forte/../../x.lean"])
def test_a_certificate_cannot_replace_the_library(mini, path):
    emission = certificates()
    with pytest.raises(InputError, match="may not"):
        check(mini, replace(emission, files={**emission.files, path: ""}))


def test_check_text(mini):
    with LeanSession(mini.root) as session:
        text = "import Forte.Algebra.Order\nexample : False :=\n  Forte.atMost_self"
        assert [message.line for message in session.check_text(text).problems] == [3]
        mini.edit(ORDER, "AtMost.same n", "n")
        blocked = session.check_text(text)
        assert (blocked.state, blocked.problems[0].file) == ("blocked", ORDER)
        with pytest.raises(InputError, match="no module"):
            session.build(["Forte.Nowhere"])
