"""A certificate's two Lean files, and the obligations that the gate holds them to."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from pyforte.calculus.terms import Function
from pyforte.export.certificate import statement
from pyforte.export.certificate.draft import Draft
from pyforte.export.certificate.guarantee import allowances
from pyforte.export.certificate.statement import Proposition
from pyforte.export.certificate.subject import Subject
from pyforte.export.certificate.text import certificate_file, function_name
from pyforte.export.obligation import Emission, Evidence, Obligation, Statement

NAMESPACE = "Forte.Certificates"
_DECLARATION = re.compile(r"(?:noncomputable def|def|theorem) ")
_OWN_PART = re.compile(
    rf"{_DECLARATION.pattern}(?:(fn[\w']+)\.(?:signature|decl|checks)|steps\d*_(fn[\w']+))"
)
# For each form of statement: its role among the evidence, and its proof.
_PROOFS = {
    "Keeps": ("claim", "all_check.keeps rfl"),
    "LosesAtMost": ("privacy", "Checker.loses_at_most {name} (by decide +kernel)"),
    "Spends": ("privacy", "Checker.spends {name} (by decide +kernel)"),
    "Private": (
        "differential privacy",
        "Privacy.certified {name} {name}.privacy (by decide +kernel)",
    ),
}
# The modules that define a form and that prove it. A file imports only those that it needs.
_IMPORTS = {
    "Keeps": ("Forte.Spec.Guarantee", "Forte.Checker.Certificate"),
    "Private": ("Forte.Spec.Privacy.Guarantee", "Forte.Privacy.Certificate"),
    "Runs": ("Forte.Instances.Example", "Forte.Instances.ExampleCheck"),
}


class Justified(NamedTuple):
    stated: Proposition
    role: str
    proof: str


Further: TypeAlias = Callable[[Subject, Function], Iterable[Justified]]


def paths(module: str) -> tuple[str, str]:
    """Where the statements and the proofs of this Lean module are, from the project's root."""
    stem = f"lean/{module.replace('.', '/')}"
    return f"{stem}_statement.lean", f"{stem}.lean"


def role_of(form: str) -> str:
    return _PROOFS[form][0]


def obligation_id(subject: Subject, function: str) -> str:
    return f"{subject.name}.{function_name(function)}"


def owner(text: str, line: int) -> str | None:
    """The Lean name of the function whose own data or check is at this line of an emitted file."""
    for earlier in reversed(text.split("\n")[:line]):
        if _DECLARATION.match(earlier):
            part = _OWN_PART.match(earlier)
            return part[1] or part[2] if part else None
    return None


def emit_certificates(
    drafts: Sequence[Draft], module: str, further: Further = lambda *_: ()
) -> Emission:
    """The drafts' functions, proved in the Lean module `module` and stated in one beside it."""
    parts = [(draft, _theorems(draft, further)) for draft in drafts if draft.derived]
    if not parts:
        return Emission()
    stated_in, file = paths(module)
    forms = {t.stated.form for _, part in parts for theorems in part.values() for t in theorems}
    imports = [pair for form, pair in _IMPORTS.items() if form in forms]
    stated = statement.statement_file(
        [
            (draft.subject, {name: [t.stated for t in part[name]] for name in part})
            for draft, part in parts
        ],
        (definitions for definitions, _ in imports),
    )
    used = {n: t for d, _ in parts for found in d.derived.values() for n, t in found.used.items()}
    proved = certificate_file(
        "certificate_proofs.lean.j2",
        used,
        namespace=NAMESPACE,
        imports=(*(proofs for _, proofs in imports), f"{module}_statement"),
        parts=[(d.subject, [_derived(d, *each) for each in part.items()]) for d, part in parts],
    )
    obligations = tuple(
        _obligation(draft.subject, name, theorems, module)
        for draft, part in parts
        for name, theorems in part.items()
    )
    return Emission({stated_in: stated, file: proved}, obligations)


def _theorems(draft: Draft, further: Further) -> dict[str, list[Justified]]:
    subject, allowed = draft.subject, allowances(draft.subject)

    def of(function: Function) -> Iterator[Justified]:
        name = function_name(function.name)
        for stated in statement.propositions(subject, function, allowed.get(function.name)):
            role, proof = _PROOFS[stated.form]
            yield Justified(stated, role, proof.format(name=name))
        yield from further(subject, function)

    return {function.name: list(of(function)) for function in draft.functions}


def _obligation(subject: Subject, name: str, theorems: list[Justified], module: str) -> Obligation:
    stated_in, file = paths(module)

    def held(stated: Proposition) -> Statement:
        own = f"{subject.name}.{stated.name}"
        proposition = f"{statement.NAMESPACE}.{own}"
        return Statement(f"{NAMESPACE}.{own}", file, proposition, stated_in, stated.text)

    keeps, *rest = theorems
    return Obligation(
        obligation_id(subject, name),
        "certificate",
        (name,),
        keeps.stated.words,
        held(keeps.stated),
        tuple(Evidence(t.role, t.stated.words, held(t.stated)) for t in rest),
        (subject.written(subject.functions[name]),),
    )


def _derived(draft: Draft, name: str, theorems: list[Justified]) -> dict[str, object]:
    function = draft.subject.functions[name]
    variables = dict(enumerate(v.name for v in function.signature.given))
    return {
        "function": function,
        "name": function_name(name),
        "number": draft.subject.numbers[name],
        "variables": statement.legend("Variables", variables),
        "steps": draft.derived[name].steps,
        "theorems": theorems,
    }
