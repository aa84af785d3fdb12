"""What is emitted for the primitives, and that Lean rejects it when Python is wrong."""

from dataclasses import replace

import pytest

from pyforte.calculus.index import Var
from pyforte.calculus.metrics import SINT
from pyforte.calculus.types import EnvScale
from pyforte.export.leaves import obligations as leaves
from pyforte.export.leaves import samples
from pyforte.export.leaves import witnesses as leaf_witnesses
from pyforte.export.leaves.claims import LeafClaim
from pyforte.export.leaves.ties import InputNames
from pyforte.primitives import PRIMITIVES, TightPair
from pyforte.primitives.record import HI, LO, S, data, number, secret, signature

SUM = PRIMITIVES["SVecBnd::sum"]

PAPERS_NAMES = """add_sensitivity sub_sensitivity scale_sensitivity clamp_lipschitz
clamp_rowwise_stable clamp_bounded sum_clamped_k_subst_diameter sum_squares_bounded_k_subst
sum_le_sum_absdiff map_vals_subst_stable histogram_subst_l1 count_le_subst_stable
prefix_sums_l1_linf chunk_sums_l1_stable concat_l1_additive add_at_l1"""


@pytest.fixture(scope="module")
def obligations():
    return {obligation.id: obligation for obligation in leaves.emit().obligations}


def with_constant(primitive, constant):
    result = secret(SINT, EnvScale(constant, S))
    return replace(primitive, signature=replace(primitive.signature, result=result))


def example(module, lines, proof):
    statement = "\n  ".join(lines)
    return f"import Forte.{module}\nnamespace Forte\nexample : {statement} :=\n  {proof}\n"


def test_the_papers_theorems_keep_their_names(obligations):
    assert all(obligations[name].kind == "leaf" for name in PAPERS_NAMES.split())


def test_every_signature_is_covered_with_evidence(obligations):
    found = [o for o in obligations.values() if o.kind == "leaf"]
    assert {name for o in found for name in o.signatures} == set(PRIMITIVES)
    for obligation in found:
        roles = {evidence.role for evidence in obligation.evidence}
        assert "tie" in roles and roles & {"tight", "instance"}, obligation.id


def test_a_primitive_with_no_theorem_has_no_case_of_leaf_validity():
    stray = replace(SUM, name="SVecBnd::total", theorems=())
    emission = leaves.emit({**PRIMITIVES, stray.name: stray})
    assert "| SVecBnd_total" in emission.files["lean/Forte/Generated/Sigma.lean"]
    assert "SVecBnd_total" not in emission.files["lean/Forte/Generated/Validity.lean"]
    assert not any(stray.name in obligation.signatures for obligation in emission.obligations)


@pytest.mark.parametrize(("constant", "fits"), [(HI - LO, True), (HI - LO - 1, False)])
def test_the_proof_fits_only_its_own_constant(lean, constant, fits):
    lines = ["∀ (R : Type) [OrderedField R],", *LeafClaim(with_constant(SUM, constant)).lines()]
    module = lean.check_text(example("Leaves.Sums", lines, "sum_clamped_k_subst_diameter"))
    assert module.ok == fits
    assert fits or "Type mismatch" in module.messages[0].text


@pytest.mark.parametrize(
    ("primitive", "tight"),
    [
        (SUM, True),
        (with_constant(SUM, HI - LO + 1), False),
        (replace(SUM, witness=TightPair(([3],), ([3],))), False),
    ],
    ids=["real", "loose constant", "equal inputs"],
)
def test_a_witness_must_reach_the_constant(lean, primitive, tight):
    module = lean.check_text(
        example(
            "Leaves.Worlds\nimport Forte.Spec.Library.Scheme",
            *leaf_witnesses.witnessed(LeafClaim(primitive, "Q")),
        )
    )
    assert module.ok == tight
    assert tight or "is false" in module.messages[0].text


@pytest.mark.parametrize(
    ("function", "agrees"),
    [(sum, True), (lambda v: sum(v[:20]), False), (lambda v: sum(v) % 2**64, False)],
    ids=["real", "wrong past 20 rows", "wrong past 64 bits"],
)
def test_the_kernel_compares_pythons_outputs(lean, function, agrees):
    inputs = InputNames()
    statement = " ".join(inputs.tie(replace(SUM, reference=function)))
    named = (f"def {name} : {type_} := {text}" for (type_, text), name in inputs.names.items())
    module = lean.check_text(
        "import Forte.Generated.Sigma\nimport Forte.Instances.Fingerprints\nnamespace Forte\n"
        + "\n".join(named)
        + f"\nexample : {statement} := Sample.agrees (by decide +kernel)\n"
    )
    assert module.ok == agrees
    assert agrees or "is false" in module.messages[0].text


@pytest.mark.parametrize("name", [name for name, p in PRIMITIVES.items() if p.stops])
def test_the_samples_both_stop_and_return(name):
    primitive = PRIMITIVES[name]
    stopped = {samples.output(primitive, args) is None for args in samples.inputs(primitive)}
    assert stopped == {True, False}


def scaling(vector, factor):
    """`SInt::scale`, with other names for its parameters."""
    c = Var(factor)
    renamed = signature(
        data(vector, SINT), number(c), requires=(c >= 0,), result=secret(SINT, EnvScale(c, S))
    )
    return replace(PRIMITIVES["SInt::scale"], signature=renamed)


@pytest.mark.parametrize(("vector", "factor"), [("x", "d"), ("d", "R"), ("w", "dot")])
def test_a_parameter_captures_no_binder(lean, vector, factor):
    lines = ["∀ (R : Type) [OrderedField R],", *LeafClaim(scaling(vector, factor)).lines()]
    module = lean.check_text(example("Leaves.Scalars", lines, "fun R _ => (scale_sensitivity R).1"))
    assert module.ok, module.messages


def test_a_parameter_cannot_share_an_environments_name():
    with pytest.raises(ValueError, match="two variables of `SInt::scale` have one name"):
        LeafClaim(scaling("x", "s")).lines()
