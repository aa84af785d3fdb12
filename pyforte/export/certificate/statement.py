"""What a certificate claims. This printer is trusted, and never sees a derivation."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from pyforte.calculus.index import Index
from pyforte.calculus.terms import Call, Function, Prim, Program
from pyforte.export.certificate.guarantee import Allowance
from pyforte.export.certificate.premises import own_hypotheses
from pyforte.export.certificate.subject import Subject
from pyforte.export.certificate.text import certificate_file, comment, function_name
from pyforte.export.lean.index_text import index_term
from pyforte.export.lean.scheme_text import prim_text, scheme_text, variable_numbers
from pyforte.export.lean.term_text import Printer, local_numbers

NAMESPACE = "Forte.Statement"


@dataclass(frozen=True)
class Proposition:
    """One statement about a function. `name` is relative to the subject's namespace."""

    form: str  # the definition of `Spec/` that it applies, such as `Keeps`
    name: str
    words: str
    text: str


def propositions(
    subject: Subject, function: Function, allowance: Allowance | None
) -> list[Proposition]:
    """That the function keeps its signature, and then what follows for its privacy."""
    name = function_name(function.name)

    def stated(form: str, suffix: str, words: str, *budgets: Index) -> Proposition:
        terms = (index_term(budget, variable_numbers(function.signature)) for budget in budgets)
        about = " ".join([str(subject.numbers[function.name]), f"{name}.signature", *terms])
        text = f"def {name}{suffix} : Prop := crate.{form} {about}\n"
        return Proposition(form, name + suffix, words, text)

    keeps = f"`{function.name}` keeps its signature in every pair of runs on neighbouring inputs."
    found = [stated("Keeps", "", keeps)]
    if allowance is None:
        return found
    loss = f"The privacy loss of `{function.name}` is at most {allowance.loss}."
    if allowance.rho is not None:
        return [*found, stated("Spends", ".privacy", loss, allowance.eps, allowance.rho)]
    private = f"`{function.name}` is {allowance.guarantee}."
    return [
        *found,
        stated("LosesAtMost", ".privacy", loss, allowance.eps),
        stated("Private", ".differential_privacy", private, allowance.eps),
    ]


def crate_printer(program: Program, used: dict[str, str] | None = None) -> Printer:
    def callee(call: Prim | Call) -> str:
        if isinstance(call, Prim):
            return f"Callee.library {prim_text(call.name, call.source, call.closure)}"
        return f"Callee.external {printer.numbers[call.name]}"

    printer: Printer = Printer(program, "Callee", callee, used)
    return printer


def legend(title: str, names: Mapping[int, str], indent: str = "") -> str:
    """Such as `-- Locals: 0 data, 1 lo`, on as many lines as it takes."""
    lines = [f"{title}:"]
    for count, (number, name) in enumerate(names.items(), 1):
        if len(lines[-1]) + len(entry := f" {number} {name}") >= 90:
            lines.append(" ")
        lines[-1] += entry + "," * (count < len(names))
    return comment("\n".join(lines), indent) if names else ""


def statement_file(
    parts: Iterable[tuple[Subject, Mapping[str, Sequence[Proposition]]]], imports: Iterable[str]
) -> str:
    """A Lean file that states these propositions about each named function of these kernels."""
    used: dict[str, str] = {}
    sections = [(subject, _section(subject, stated, used)) for subject, stated in parts]
    return certificate_file(
        "certificate_statement.lean.j2", used, namespace=NAMESPACE, imports=imports, parts=sections
    )


def _section(
    subject: Subject, stated: Mapping[str, Sequence[Proposition]], used: dict[str, str]
) -> dict[str, object]:
    """The program that these functions make up, and what is claimed of each.

    A call of a function that is left out would be stuck. That is an error.
    """
    names, functions = stated.keys(), [subject.functions[name] for name in stated]
    called = {c.name for name in names for c in subject.calls[name] if isinstance(c, Call)}
    externals = [f for f in subject.program.functions if f.name in called and f.body is None]
    if missing := called - names - {external.name for external in externals}:
        raise ValueError(f"`{min(missing)}` is called, but is not part of the statement")
    printer = crate_printer(subject.program, used)
    return {
        "externals": [_defined(subject, printer, function) for function in externals],
        "functions": [_defined(subject, printer, function) for function in functions],
        "assumed": dict.fromkeys(h.words for name in names for h in own_hypotheses(subject, name)),
        "propositions": [proposition for group in stated.values() for proposition in group],
    }


def _defined(subject: Subject, printer: Printer, function: Function) -> dict[str, object]:
    name, variables = function_name(function.name), variable_numbers(function.signature)
    return {
        "name": name,
        "number": subject.numbers[function.name],
        "written": subject.written(function),
        "variables": legend("Variables", {n: v.name for v, n in variables.items()}),
        "scheme": scheme_text(function.signature, separator="\n    ", used=printer.used),
        "locals": legend("Locals", {n: x for x, n in local_numbers(function).items()}),
        "declaration": function.body and printer.declaration(f"{name}.decl", function),
    }
