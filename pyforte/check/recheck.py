"""Have Lean judge a stored certificate, with no Rust source and no trust in whoever made it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from pyforte.calculus.notation import show_signature
from pyforte.check import layout, stated
from pyforte.check.certify import Certificate
from pyforte.check.gate import check_certificates
from pyforte.check.lean.data import NotData, Reader
from pyforte.check.lean.environment import compiled, constants
from pyforte.check.lean.objects import Constant, Node, dotted
from pyforte.check.lean.session import Session
from pyforte.check.lean.sources import with_files
from pyforte.check.result import Build, Standing
from pyforte.check.stated import Decoded
from pyforte.check.stored import Stored
from pyforte.export.certificate import files, statement
from pyforte.export.certificate.draft import Reason
from pyforte.export.certificate.guarantee import Allowance, leaves_public
from pyforte.export.certificate.premises import injects_public_values, premises
from pyforte.export.certificate.subject import Subject
from pyforte.export.obligation import Emission, Evidence, Obligation, Statement
from pyforte.typecheck import vacuity
from pyforte.typecheck.program import deep_stack

_OWN_THEOREM = re.compile(rf"{files.NAMESPACE}\.(\w+\.fn[\w']+(?!\.checks$|\.steps\d*$)(?:\.\w+)?)")
_INJECTS = (
    "it hands `from_source_x` a value that both runs are taken to share, which is false if that "
    "value is the private data: certify its source again"
)


@dataclass(frozen=True)
class Rechecked:
    """One function of a stored certificate."""

    name: str
    certificate: Certificate
    signature: str | None = None
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Judgement:
    functions: tuple[Rechecked, ...] = ()
    faults: tuple[str, ...] = ()  # of the certificate as a whole
    engine_failed: bool = False

    @property
    def ok(self) -> bool:
        statuses = {function.certificate.status for function in self.functions}
        return statuses == {"verified"} and not self.faults


def recheck(session: Session, stored: Stored) -> Judgement:
    """Raises `UnknownFormat` for a Lean whose object files cannot be read."""
    module = f"{files.NAMESPACE}.{stored.path.stem}"
    stated_in, file = files.paths(module)
    texts = {stated_in: stored.statements, file: stored.proofs}
    shown = {stated_in: str(stored.statement_path), file: str(stored.path)}

    def placed(text: str) -> str:
        return re.sub("|".join(map(re.escape, shown)), lambda found: shown[found[0]], text)

    sources = with_files(session.sources(), texts, session.cache)
    builds = session.builder.build(sources, [name := layout.module_name(stated_in)])
    if not builds[name].ok:
        problems = (f"{p.file}:{p.line}: {p.text}" for b in builds.values() for p in b.problems)
        crashed = any(build.state == "crashed" for build in builds.values())
        return Judgement((), tuple(map(placed, problems)), crashed)
    decoded, faults = _statements(session, builds, name, stored)
    for theorem, line in sources[module].scan.declarations:
        own = _OWN_THEOREM.fullmatch(theorem)
        if own and own[1] not in decoded:
            faults.append(f"{stored.path}:{line}: `{theorem}` has no statement")
    groups = _by_function(decoded)
    if not groups:
        return Judgement((), (*faults, f"{stored.statement_path}: it states no theorem"))
    obligations = tuple(_obligation(group, stated_in, file, stored.statements) for group in groups)
    result = check_certificates(session, Emission(texts, obligations))
    functions = (_rechecked(g, s, placed) for g, s in zip(groups, result.standings, strict=True))
    faults += [placed(str(breach)) for breach in result.breaches if not breach.obligations]
    return Judgement(tuple(functions), tuple(faults), result.engine_failed)


@deep_stack(200_000)
def _statements(
    session: Session, builds: Mapping[str, Build], module: str, stored: Stored
) -> tuple[dict[str, Decoded], list[str]]:
    """Each proposition of the file, by its name within `Forte.Statement`."""
    *library, own = compiled(builds, session.engine, [module])
    theirs = constants(library)
    # A form that the file defines itself is unfolded, like any other definition of its own.
    forms = {("Forte", "Crate", form) for form in stated.FORMS} & theirs.keys()
    reader, names = Reader({**constants([own]), **theirs}, forms), stored.names
    decoded, faults = {}, []
    lines = dict(builds[module].source.scan.declarations)
    for constant in sorted(
        _propositions(own.file.constants()), key=lambda c: lines.get(dotted(c.name), 0)
    ):
        name = dotted(constant.name)
        try:
            if not re.fullmatch(rf"{statement.NAMESPACE}(\.[\w']+)+", name, re.ASCII):
                raise NotData(f"it is outside `{statement.NAMESPACE}`")
            found = stated.decode(reader.read(constant), names)
            decoded[name.removeprefix(f"{statement.NAMESPACE}.")] = found
        except NotData as error:
            place = f"{stored.statement_path}:{lines.get(name, 1)}"
            faults.append(f"{place}: `{name}` is not a certificate's statement: {error}")
    return decoded, faults


def _propositions(declared: Iterator[Constant]) -> Iterator[Constant]:
    for constant in declared:
        file, type_ = constant.file, constant.type
        if file.tag(type_) == Node.SORT and not file.tag(file.fields(type_)[0]):
            yield constant


def _by_function(decoded: Mapping[str, Decoded]) -> list[dict[str, Decoded]]:
    """Statements of different forms about one function, with one signature and one budget."""
    groups: list[dict[str, Decoded]] = []
    for name, new in decoded.items():
        last = list(groups[-1].values()) if groups else []
        if last and all(_belong_together(old, new) for old in last):
            groups[-1][name] = new
        else:
            groups.append({name: new})
    return groups


def _belong_together(old: Decoded, new: Decoded) -> bool:
    alike = old.program == new.program and old.budgets in ((), new.budgets)
    return alike and files.role_of(new.form) not in ("claim", files.role_of(old.form))


def _obligation(group: Mapping[str, Decoded], stated_in: str, file: str, text: str) -> Obligation:
    held = [
        Statement(f"{files.NAMESPACE}.{n}", file, f"{statement.NAMESPACE}.{n}", stated_in, text)
        for n in group
    ]
    roles = [files.role_of(found.form) for found in group.values()]
    evidence = tuple(Evidence(role, "", s) for role, s in zip(roles[1:], held[1:], strict=True))
    return Obligation(next(iter(group)), "certificate", (), "", held[0], evidence)


def _rechecked(
    group: Mapping[str, Decoded], standing: Standing, placed: Callable[[str], str]
) -> Rechecked:
    first, *_ = group.values()
    function, subject = first.function, Subject("", {}, first.program)
    allowance = None
    budgets = max((found.budgets for found in group.values()), key=len)
    if budgets and leaves_public(function.signature):
        allowance = Allowance(*budgets)
    certificate = Certificate.of(
        standing, allowance, premises(subject, [function.name])[function.name]
    )
    theorems = {
        files.role_of(s.form): t.statement.theorem
        for s, t in zip(group.values(), standing.theorems, strict=True)
    }
    certificate = replace(
        certificate,
        theorems=theorems if certificate.theorems else {},
        reasons=tuple(Reason(placed(reason.message), None) for reason in certificate.reasons),
    )
    shown = show_signature(function.name, function.signature, first.program.sources)
    warnings = (
        *vacuity.warnings(function, first.program.sources),
        *(
            f"of the external `{h.name}`: {warning}"
            for h in certificate.premises.hypotheses
            if h.kind == "external"
            for warning in vacuity.warnings(subject.functions[h.name], first.program.sources)
        ),
        *(_INJECTS,) * (function.name in injects_public_values(subject)),
    )
    return Rechecked(function.name, certificate, shown, warnings)
