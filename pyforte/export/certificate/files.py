"""A certificate's two Lean files, and the obligations that the gate holds them to."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from pyforte.calculus.terms import Function
from pyforte.export.certificate import statement
from pyforte.export.certificate.draft import Draft
from pyforte.export.certificate.guarantee import allowances
from pyforte.export.certificate.statement import Proposition
from pyforte.export.certificate.subject import Subject
from pyforte.export.certificate.text import comment, function_name, header, shorthand, source_lines
from pyforte.export.obligation import Emission, Evidence, Obligation, Statement

NAMESPACE = "Forte.Certificates"
_CHUNK = 64  # Lean reads a list in time that grows faster than its length.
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
    sections = [_proof_section(draft, part) for draft, part in parts]
    about = "The proofs. Lean's kernel runs a proved checker on each derivation."
    start = header((*(proofs for _, proofs in imports), f"{module}_statement"), about)
    proved = "\n".join([start, shorthand(used, NAMESPACE), *sections])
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


def _proof_section(draft: Draft, theorems: Mapping[str, list[Justified]]) -> str:
    subject, functions = draft.subject, draft.functions
    stated, namespace = f"Statement.{subject.name}", f"{NAMESPACE}.{subject.name}"
    checked = "".join(f"  .cons {function_name(f.name)}.checks <|\n" for f in functions)

    def proved(function: Function, theorem: Justified) -> str:
        name = theorem.stated.name
        about = subject.written(function) if theorem.role == "claim" else theorem.stated.words
        return f"{comment(about)}theorem {name} : {stated}.{name} :=\n  {theorem.proof}\n"

    parts = [
        f"{source_lines(subject.texts)}namespace {namespace}\n",
        "noncomputable def table : Checker.Table :=\n"
        f"  {_table(subject, stated, functions, '    ')}\n",
        *(part for function in functions for part in _derivation(draft, stated, function)),
        "theorem all_check :\n"
        f"    Checker.AllCheck {stated}.crate table {stated}.crate.functions :=\n"
        f"{checked}  .nil\n",
        *(proved(f, theorem) for f in functions for theorem in theorems[f.name]),
        f"end {namespace}\n",
    ]
    return "\n".join(parts)


def _table(subject: Subject, stated: str, functions: Sequence[Function], indent: str) -> str:
    half = len(functions) // 2
    name = functions[half].name
    number = subject.numbers[name]
    if not half:
        return f"(.only {number} {stated}.{function_name(name)}.signature)"
    halves = (
        _table(subject, stated, fs, indent + "  ") for fs in (functions[:half], functions[half:])
    )
    return f"\n{indent}".join([f"(.split {number}", *halves]) + ")"


def _derivation(draft: Draft, stated: str, function: Function) -> Iterator[str]:
    name, steps = function_name(function.name), draft.derived[function.name].steps
    about = comment(f"The derivation of `{function.name}`.")
    about += statement.legend(
        "Variables", dict(enumerate(v.name for v in function.signature.given))
    )
    chunks = [",\n".join(steps[n : n + _CHUNK]) for n in range(0, len(steps), _CHUNK)]
    # No dot, which would give Lean one more namespace to search for each name in the list.
    names = [f"steps{n or ''}_{name}" for n in range(len(chunks))]
    for part, chunk in zip(names, chunks, strict=True):
        yield f"{about}noncomputable def {part} : List Checker.Step := [\n{chunk}]\n"
        about = ""
    whole = " <|\n      ".join([*(f"List.append {part}" for part in names[:-1]), names[-1]])
    number = draft.subject.numbers[function.name]
    yield (
        f"theorem {name}.checks :\n"
        f"    Checker.checks {stated}.crate table {number} {stated}.{name}.decl\n"
        f"      ({whole}) = true := by\n"
        "  decide +kernel\n"
    )
