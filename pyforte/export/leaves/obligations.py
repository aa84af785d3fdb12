"""Σ in Lean, an obligation for each of its theorems, and `leaf_validity`, which joins them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pyforte.calculus.notation import show_signature
from pyforte.export.lean.scheme_text import constructor, scheme_text
from pyforte.export.lean.stated import Stated
from pyforte.export.lean.templates import render
from pyforte.export.leaves import companions, glue, samples, witnesses
from pyforte.export.leaves.claims import LeafClaim
from pyforte.export.leaves.clauses import Clauses
from pyforte.export.leaves.ties import InputNames
from pyforte.export.obligation import Emission, Evidence, Obligation
from pyforte.primitives import PRIMITIVES, Primitive, Theorem

_SIGMA, _CLAIMS, _GLUE, _VALIDITY, _EVIDENCE, _CHECKS = (
    f"lean/Forte/Generated/{module}.lean"
    for module in ("Sigma", "Leaves", "Glue", "Validity", "LeafEvidence", "LeafChecks")
)


def _notation(primitive: Primitive) -> str:
    return show_signature(primitive.name, primitive.signature, sources=())


@dataclass(frozen=True)
class _Leaf:
    """A theorem's statements. Each of `checked` has its role as evidence."""

    theorem: Theorem
    primitives: Sequence[Primitive]
    claim: Clauses
    always: list[Clauses]
    checked: list[tuple[str, Clauses]]

    def obligation(self, claims: Stated, evidence: Stated) -> Obligation:
        proofs = f"lean/Forte/Leaves/{self.theorem.module}.lean"
        *witnessed, tie = (
            Evidence(role, *evidence.statement(s.name, _CHECKS)) for role, s in self.checked
        )
        always = (Evidence("tight", *claims.statement(s.name, proofs)) for s in self.always)
        return Obligation(
            self.theorem.id,
            "leaf",
            tuple(p.name for p in self.primitives),
            *claims.statement(self.theorem.id, proofs),
            (*witnessed, *always, tie),
            tuple(map(_notation, self.primitives)),
        )


def _witnessed(name: str, primitives: Sequence[Primitive]) -> Iterator[tuple[str, Clauses]]:
    claims = [LeafClaim(p, "Q") for p in primitives]
    for role, verdict in (
        ("tight", "The bound is reached"),
        ("instance", "There is no constant. The hypotheses are met"),
    ):
        clauses, calls = Clauses(f"{name}_{role}", ""), []
        for claim in (c for c in claims if witnesses.has_constant(c) == (role == "tight")):
            found = witnesses.witnessed(claim)
            if found and clauses.add(claim.primitive.name, *found):
                calls.append(witnesses.described(claim))
        if calls:
            yield role, replace(clauses, words=f"{verdict} by {'; '.join(calls)}.")


def _leaf(theorem: Theorem, primitives: Sequence[Primitive], inputs: InputNames) -> _Leaf:
    count = sum(len(samples.inputs(p)) for p in primitives)
    claim = Clauses(theorem.id, theorem.claim)
    always = Clauses(
        f"{theorem.id}_always_tight",
        "The bound is reached for every value of the public parameters.",
    )
    tie = Clauses(
        f"{theorem.id}_tie",
        f"Lean computes what Python does on {count} small, large and long inputs.",
    )
    for p in primitives:
        stated = LeafClaim(p)
        claim.add(p.name, stated.bounds_lines() if theorem.bounds_only else stated.lines())
        if samples.inputs(p):
            tie.add(p.name, inputs.tie(p), "Sample.agrees (by decide +kernel)")
        if p.always_tight:
            always.add(p.name, witnesses.always_witnessed(stated))
    checked = [*_witnessed(theorem.id, primitives), ("tie", tie)]
    return _Leaf(theorem, primitives, claim, [always] if always.owners else [], checked)


def _entry(primitive: Primitive, leaves: Mapping[Theorem, _Leaf]) -> dict[str, object]:
    """What the templates need of a primitive."""
    claim = LeafClaim(primitive)
    leaf = next((leaves[t] for t in primitive.theorems if not t.bounds_only), None)
    return {
        "name": constructor(primitive.name),
        "per_source": primitive.per_source,
        "per_row": primitive.per_row,
        "notation": _notation(primitive),
        "scheme": scheme_text(primitive.signature, whole_given=False, separator="\n    "),
        "action": glue.action(claim),
        "theorem": leaf and leaf.theorem.id,
        "glue": leaf and glue.glue(claim, leaf.claim.part(primitive.name, "claim R")),
    }


def emit(library: Mapping[str, Primitive] = PRIMITIVES) -> Emission:
    covered: dict[Theorem, list[Primitive]] = {}
    for primitive in library.values():
        for theorem in primitive.theorems:
            covered.setdefault(theorem, []).append(primitive)
    if len({theorem.id for theorem in covered}) < len(covered):
        raise ValueError("two different theorems of the primitives have the same id")
    inputs = InputNames()
    leaves = {theorem: _leaf(theorem, users, inputs) for theorem, users in covered.items()}
    entries = [_entry(primitive, leaves) for primitive in library.values()]

    by_hand = [s for leaf in leaves.values() for s in (leaf.claim, *leaf.always)]
    by_kernel = {
        "statements": [s for leaf in leaves.values() for _, s in leaf.checked],
        "distances": list(inputs.distances()),
        "row_values": list(inputs.row_values()),
        "inputs": inputs.names,
    }
    modules = sorted({theorem.module for theorem in covered})
    files = {
        _SIGMA: render("sigma.lean.j2", primitives=entries),
        _CLAIMS: render("leaf_claims.lean.j2", statements=by_hand),
        _GLUE: render("leaf_glue.lean.j2", primitives=entries),
        _VALIDITY: render("leaf_validity.lean.j2", primitives=entries, modules=modules),
        _EVIDENCE: render("leaf_evidence.lean.j2", **by_kernel),
        _CHECKS: render("leaf_checks.lean.j2", **by_kernel),
    }

    sigma, claims, evidence = (Stated(path, files[path]) for path in (_SIGMA, _CLAIMS, _EVIDENCE))
    found = {t.id: leaf.obligation(claims, evidence) for t, leaf in leaves.items()}
    validity = replace(
        sigma.obligation("leaf_validity", "metatheory", _VALIDITY),
        evidence=(Evidence("instance", *evidence.statement("worlds_differ", _CHECKS)),),
    )
    agreements = (
        evidence.obligation(name, "agreement", _CHECKS)
        for name in ("metric_agreement", "closure_agreement")
    )
    return Emission.join(
        [
            Emission(files, tuple(found.values())),
            companions.emit(library, found["chain_tt_constant"]),
            Emission({}, (*agreements, validity)),
        ]
    )
