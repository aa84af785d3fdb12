"""What a function's theorem asks of two real runs, in words. A data owner must assert each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from pyforte.calculus.index import ZERO
from pyforte.calculus.notation import show_type
from pyforte.calculus.terms import Call, Function, Lit, Prim, Span
from pyforte.calculus.types import Sensitive, Token, Type
from pyforte.export.certificate.subject import Subject
from pyforte.surface.code.numbers import UNSIGNED
from pyforte.surface.kernel import RawInput
from pyforte.surface.raw.flows import INJECTION


@dataclass(frozen=True)
class Hypothesis:
    """A place at which a run takes something on trust."""

    kind: Literal["injection", "external", "cast", "closure"]
    name: str
    line: int | None
    words: str


@dataclass(frozen=True)
class Assertions:
    """Both runs have the same `public` inputs. Each `private` one moves as far as its type says."""

    hypotheses: tuple[Hypothesis, ...] = ()
    public: tuple[str, ...] = ()
    private: tuple[str, ...] = ()


def premises(subject: Subject, names: Iterable[str]) -> dict[str, Assertions]:
    """For each function, those of its parameters and of all that its runs can reach."""
    met: dict[str, dict[Hypothesis, None]] = {name: {} for name in names}
    for name in met:
        if own := dict.fromkeys(own_hypotheses(subject, name)):
            for caller in subject.reaching([name]) & met.keys():
                met[caller] |= own
    return {name: _premises(subject, subject.functions[name], met[name]) for name in met}


def own_hypotheses(subject: Subject, name: str) -> Iterator[Hypothesis]:
    """Those of the calls in the function's own body."""
    for call in subject.calls[name]:
        if isinstance(call, Call) and subject.functions[call.name].body is None:
            yield _external(subject, call.name)
            yield from (_raw(subject, raw) for raw in subject.raw if raw.function == call.name)
        elif isinstance(call, Prim) and call.closure is not None:
            words = (
                f"the closure of `{call.name}`{subject.place(call.span)} cannot panic when"
                " compiled, which `forte check` proves and Lean does not"
            )
            yield Hypothesis("closure", call.name, _line(call.span), words)
        elif isinstance(call, Prim) and call.name == UNSIGNED:
            words = f"the unsigned number cast to `i64`{subject.place(call.span)} is below 2⁶³"
            yield Hypothesis("cast", "as i64", _line(call.span), words)
        elif isinstance(call, Prim) and call.name.endswith(INJECTION) and call.source is not None:
            kind, source = call.name.removesuffix(INJECTION), subject.program.sources[call.source]
            yield _injection(subject, kind, source, call.span)


def injects_public_values(subject: Subject) -> set[str]:
    """The functions that may hand `from_source_x` a value that both runs are taken to share."""
    return subject.using(
        lambda call: call.name.endswith(INJECTION) and not isinstance(call.args[0], Lit)
    )


def _external(subject: Subject, name: str) -> Hypothesis:
    private = any(_moves(type_) for _, type_ in _yields(subject, name))
    rest = "its private data included" if private else "and both runs agree on it"
    words = f"the external `{name}` keeps its signature, {rest}"
    return Hypothesis("external", name, None, words)


def _raw(subject: Subject, raw: RawInput) -> Hypothesis:
    origin = f"`{raw.parameter}`" if raw.parameter else f"each call of `{raw.function}`"
    found = _injection(subject, raw.kind, raw.source, raw.span, f", from {origin},")
    return replace(found, words=f"{found.words}, and is below 2⁶³") if raw.unsigned else found


def _injection(
    subject: Subject, kind: str, source: str, span: Span | None, origin: str = ""
) -> Hypothesis:
    called = f"{kind}::from_source_{source}"
    data = f"the data of `{called}`{subject.place(span)}{origin}"
    words = f"{data} moves by at most the distance of {source}"
    return Hypothesis("injection", called, _line(span), words)


def _line(span: Span | None) -> int | None:
    return span.line if span else None


def _premises(subject: Subject, function: Function, met: Iterable[Hypothesis]) -> Assertions:
    own = [_raw(subject, raw) for raw in subject.raw if raw.function == function.name]
    hypotheses = tuple(dict.fromkeys((*own, *met)))
    params = subject.interface(function.name).params
    inputs = [(leaf.label, leaf.type) for param in params for leaf in param.leaves()]
    for hypothesis in hypotheses:
        if hypothesis.kind == "external":
            inputs += _yields(subject, hypothesis.name)
    public, private = [], []
    for name, type_ in inputs:
        if isinstance(type_, Sensitive) and _moves(type_):
            private.append(f"{name}: {show_type(type_, subject.program.sources)}")
            public += [f"{name}.len()"] * type_.kind.sized
        elif not isinstance(type_, Token):
            public.append(name)
    return Assertions(hypotheses, tuple(public), tuple(private))


def _yields(subject: Subject, external: str) -> Iterator[tuple[str, Type]]:
    """What an external hands to its caller."""
    interface = subject.interface(external)
    for leaf in interface.result.leaves():
        yield leaf.label.replace(interface.result.label, f"{external}()", 1), leaf.type
    for out in interface.outs.values():
        yield from ((f"{external}().{leaf.label}", leaf.type) for leaf in out.leaves())


def _moves(type_: Type) -> bool:
    """A sensitive value whose sensitivities are all 0 is the same in both runs."""
    if not isinstance(type_, Sensitive):
        return False
    return not isinstance(type_.env, tuple) or any(c != ZERO for c in type_.env)
