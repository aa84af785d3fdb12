"""`forte certify` as a user meets it."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
ALLOWED = {"propext", "Quot.sound", "Classical.choice"}

DOUBLE = """#[spec(fn(x: SInt[1, 0, 0]) -> SInt[2, 0, 0])]
fn double(x: SInt) -> SInt { SInt::add(x, x) }
"""
WRONG = DOUBLE.replace("SInt[2,", "SInt[1,")


def test_a_certificate_names_its_theorem_and_shows_the_signature(certify):
    run = certify(DOUBLE)
    certificate = run.certificate("double")
    assert (run.status, certificate["status"]) == (0, "verified")
    assert certificate["theorem"] == "Forte.Certificates.kernel_rs.fn_double"
    assert set(certificate["axioms"]) <= ALLOWED
    assert (certificate["privacy"], certificate["hypotheses"]) == (None, [])
    text = Path(certificate["file"]).read_text("utf-8")
    assert text.startswith("-- Forte certificate, format 1\n")
    assert (
        "-- #[spec(fn(x: SInt[1, 0, 0]) -> SInt[2, 0, 0])]\n"
        "-- fn double(x: SInt) -> SInt\ntheorem fn_double :"
    ) in text
    assert "-- Locals: 0 x\n" in run.texts["kernel_rs_statement.lean"]


def test_hypotheses_are_printed_for_each_function_that_meets_them(forte, tmp_path):
    outcome = forte("certify", EXAMPLES / "sum_bounded.rs", "-o", tmp_path)
    before, after = outcome.out.split("verified  sum_over_days")
    assert outcome.status == 0
    assert "hypothesis" not in before
    assert "assumed   load_day" in before
    assert "hypothesis: the external `load_day` keeps its signature" in after
    assert "hypothesis: the data of `SVec::from_source_a` on line" in after
    assert "the loop's invariant is" in (tmp_path / "sum_bounded_rs.lean").read_text("utf-8")


def test_a_caller_inherits_hypotheses_and_a_release_gets_a_bound(certify):
    run = certify("""
        #[spec(fn() -> SInt[0, 1, 0])]
        fn load() -> SInt { SInt::from_source_b(7) }
        #[spec(fn(k: i64{k >= 500_000}, first: Budget[k], rest: (Budget[10], i64)) -> i64)]
        fn publish(k: i64, first: Budget, rest: (Budget, i64)) -> i64 {
            laplace_release_b(load(), first, 2, 0)
        }
        fn free() -> i64 { release_insensitive(SInt::constant(1)) }
    """)
    publish = run.certificate("publish")
    assert set(run.statuses.values()) == {"verified"}
    assert [(h["kind"], h["name"], h["line"]) for h in publish["hypotheses"]] == [
        ("injection", "SInt::from_source_b", 3)
    ]
    assert publish["privacy"]["theorem"] == publish["theorem"] + ".privacy"
    assert publish["privacy"]["bound"].startswith("k + 10 millionths of ε")
    assert run.certificate("free")["privacy"]["bound"].startswith("0 millionths")


def test_callers_of_a_rejected_function_have_no_certificate_and_the_rest_do(certify):
    run = certify(f"""{DOUBLE}{WRONG.replace("double", "wrong")}
        fn near() {{ wrong(SInt::constant(0)); }}
        fn far() {{ near(); }}
        #[trusted] #[spec(fn(x: SInt[1, 0, 0]) -> i64)] fn declassify(x: SInt) -> i64 {{ 0 }}
        fn leak() -> i64 {{ declassify(SInt::from_source_a(0)) }}
    """)
    assert run.status == 1
    assert run.statuses == {
        "double": "verified",
        "wrong": "rejected",
        "near": "missing",
        "far": "missing",
        "declassify": "rejected",
        "leak": "missing",
    }
    assert run.reason("near") == "it calls `wrong`, which is rejected"
    assert run.reason("far") == "it calls `near`, which has no certificate"
    assert run.certificate("far")["theorem"] is run.certificate("far")["file"] is None


def test_preconditions_that_cannot_be_met_get_a_warning(certify):
    run = certify("""
        #[spec(fn(n: i64{2 * n == 5}))] fn never(n: i64) {}
        #[spec(fn(n: i64{2 * n == 6}))] fn once(n: i64) {}
    """)
    assert run.status == 0
    assert "cannot be met" in run.certificate("never")["warnings"][0]
    assert run.certificate("once")["warnings"] == []


@pytest.mark.parametrize(("changed", "status"), [(WRONG, 1), ("fn broken(", 2)])
def test_no_certificate_outlives_its_source(certify, changed, status):
    assert len(certify(DOUBLE).texts) == 2
    run = certify(changed)
    assert (run.status, run.texts) == (status, {})


def test_a_missing_engine_is_status_3_and_leaves_no_certificate(certify, forte, tmp_path):
    run = certify(DOUBLE)
    outcome = forte("certify", tmp_path / "kernel.rs", "-o", run.folder, "--lean", tmp_path / "no")
    assert (outcome.status, run.texts) == (3, {})


@pytest.mark.parametrize("name", ["kernel_rs.lean", "kernel_rs_statement.lean"])
def test_a_file_that_is_no_certificate_is_left_alone(forte, tmp_path, name):
    (tmp_path / "kernel.rs").write_text(DOUBLE)
    (tmp_path / name).write_text("-- mine")
    outcome = forte("certify", tmp_path / "kernel.rs", "-o", tmp_path)
    assert outcome.status == 2
    assert f"{name}: this is not a certificate" in outcome.err
    assert (tmp_path / name).read_text() == "-- mine"


def test_the_output_must_be_a_folder(forte, tmp_path):
    (tmp_path / "kernel.rs").write_text(DOUBLE)
    outcome = forte("certify", tmp_path / "kernel.rs", "-o", tmp_path / "kernel.rs")
    assert (outcome.status, (tmp_path / "kernel.rs").read_text()) == (2, DOUBLE)


def test_files_of_one_name_get_a_certificate_each(forte, tmp_path):
    sources = [tmp_path / folder / "kernel.rs" for folder in "ab"]
    for path, text in zip(sources, [DOUBLE, DOUBLE.replace("[2,", "[3,")], strict=True):
        path.parent.mkdir()
        path.write_text(text)
    outcome = forte("certify", *sources, tmp_path / "absent.rs", "-o", tmp_path / "out", "--json")
    *found, absent = outcome.json["files"]
    first, second = (Path(file["functions"][0]["certificate"]["file"]) for file in found)
    assert (outcome.status, absent["functions"]) == (2, [])
    assert "SInt[2," in first.read_text("utf-8")
    assert "SInt[3," in second.read_text("utf-8")
    assert forte("certify", sources[0], "-o", tmp_path / "out").status == 0
    assert not second.exists()


def test_without_a_folder_the_certificate_goes_to_the_cache(forte):
    outcome = forte("certify", EXAMPLES / "borrows.rs", "--json")
    written = Path(outcome.json["files"][0]["functions"][0]["certificate"]["file"])
    assert outcome.status == 0
    assert written.is_file()
    assert not written.is_relative_to(EXAMPLES)


def test_certificates_do_not_depend_on_the_place_or_the_hash_seed(tmp_path):
    for seed in "12":
        (tmp_path / seed).mkdir()
        source = tmp_path / seed / "sum_bounded.rs"
        source.write_bytes((EXAMPLES / source.name).read_bytes())
        command = [sys.executable, "-m", "pyforte", "certify", source, "-o", source.parent]
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        subprocess.run(command, env=environment, check=True, capture_output=True)
    first, second = ({p.name: p.read_bytes() for p in (tmp_path / s).iterdir()} for s in "12")
    assert len(first) == 3
    assert first == second


def test_the_fields_of_an_input_have_their_names(certify, forte):
    run = certify("""
        struct Batch { rows: Vec<i64>, top: i64 }
        struct Limits { low: i64, high: i64 }
        #[trusted] fn limits() -> Limits;
        #[spec(fn(batch: Batch, pair: (i64, i64)) -> SInt[1, 0, 0])]
        fn count(batch: Batch, pair: (i64, i64)) -> SInt {
            let known = limits();
            SBag::from_source_a(batch.rows).count()
        }
    """)
    count = run.certificate("count")
    assert count["private_inputs"] == ["batch.rows: SBag[1, 0, 0]"]
    public = ["batch.top", "pair.0", "pair.1", "limits().low", "limits().high"]
    assert count["public_inputs"] == public
    (stored,) = forte("recheck", run.folder, "--json").json["files"][0]["functions"]
    assert stored["certificate"]["private_inputs"] == ["batch.0: SBag[1, 0, 0]"]


def test_a_private_function_is_said_to_be_so_with_its_inputs(certify, forte, tmp_path):
    run = certify("""
        #[trusted] fn scale() -> i64;
        #[spec(fn(v: &SVec[1, 0, 0], known: SInt[0, 0, 0], n: i64, b: Budget[1_250_000]) -> i64)]
        fn publish(v: &SVec, known: SInt, n: i64, b: Budget) -> i64 {
            laplace_release_a(v.clamp(0, 1).sum().add(known), b, scale().max(1), 0) + n
        }
    """)
    publish = run.certificate("publish")
    assert publish["privacy"]["differential_privacy"].endswith("fn_publish.differential_privacy")
    assert "ε = 1.25 per unit" in publish["privacy"]["guarantee"]
    assert publish["public_inputs"] == ["v.len()", "known", "n", "scale()"]
    assert publish["private_inputs"] == ["v: SVec[1, 0, 0]"]
    assert "crate.Private 1 fn_publish.signature" in run.texts["kernel_rs_statement.lean"]
    printed = forte("certify", tmp_path / "kernel.rs").out
    assert "ε-differentially private" in printed
    assert "only with overflow checks" in printed


@pytest.mark.parametrize(
    ("spec", "header", "body"),
    [
        ("x: SInt[1, 0, 0], b: Budget) -> SInt[1, 0, 0]", "x: SInt, b: Budget) -> SInt", "x"),
        ("x: &mut SInt[1, 0, 0], b: Budget)", "x: &mut SInt, b: Budget)", "b.spend()"),
    ],
)
def test_a_function_that_leaves_a_sensitive_value_claims_no_privacy(
    certify, forte, tmp_path, spec, header, body
):
    run = certify(f"#[spec(fn({spec})] fn f({header} {{ {body} }}")
    assert (run.statuses, run.certificate("f")["privacy"]) == ({"f": "verified"}, None)
    assert "privacy" not in run.texts["kernel_rs_statement.lean"]
    printed = forte("certify", tmp_path / "kernel.rs", "-o", tmp_path).out
    assert "privacy loss" not in printed and "differentially" not in printed


def test_the_export_holds_the_certificates_theorems(forte, tmp_path):
    (tmp_path / "kernel.rs").write_text(DOUBLE)
    outcome = forte("certify", tmp_path / "kernel.rs", "--export", tmp_path / "all.ndjson")
    assert outcome.status == 0
    assert '"str":"fn_double"' in (tmp_path / "all.ndjson").read_text("utf-8")


def test_an_inferred_precondition_and_skipped_code_are_shown(forte, tmp_path):
    (tmp_path / "kernel.rs").write_text("""
        fn publish(x: SInt, b: Budget) -> i64 { laplace_release_a(x, b, 10, 0) }
        fn main() { let text = String::new(); }
    """)
    printed = forte("certify", tmp_path / "kernel.rs").out
    assert "verified  publish, only under the inferred" in printed
    assert "skipped   main: host code, since" in printed
