"""A kernel that is to be certified, with who calls whom."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from os.path import dirname, relpath
from pathlib import Path

from pyforte.calculus import terms
from pyforte.calculus.notation import show_signature
from pyforte.calculus.terms import Call, Function, Prim, Program, Span, subterms
from pyforte.graphs import reachable
from pyforte.surface.kernel import Kernel, RawInput, RustTypes
from pyforte.surface.parts import Interface


@dataclass(frozen=True)
class Subject:
    """`name` is fit for Lean. `texts` has paths from the root's folder, and the root first."""

    name: str
    texts: Mapping[str, str]
    program: Program
    signatures: Mapping[str, str] = field(default_factory=dict)  # as the user wrote them
    raw: tuple[RawInput, ...] = ()
    folder: str = ""  # of the root file. No certificate depends on it.
    rust_types: Mapping[str, RustTypes] = field(default_factory=dict)

    @cached_property
    def functions(self) -> dict[str, Function]:
        return {function.name: function for function in self.program.functions}

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self.functions)}

    @cached_property
    def calls(self) -> dict[str, tuple[Prim | Call, ...]]:
        """The calls in each function's own body."""
        return {
            f.name: tuple(t for t in subterms(f.body) if isinstance(t, Prim | Call))
            for f in self.program.functions
            if f.body is not None
        }

    @cached_property
    def callers(self) -> dict[str, list[str]]:
        return terms.callers(self.program.functions)

    def reaching(self, names: Iterable[str]) -> set[str]:
        """These functions, and all that call them directly or through others."""
        return reachable(names, self.callers.__getitem__)

    def using(self, wanted: Callable[[Prim], bool]) -> set[str]:
        """The functions whose runs can reach such a primitive."""
        return self.reaching(
            name
            for name, calls in self.calls.items()
            if any(isinstance(call, Prim) and wanted(call) for call in calls)
        )

    def interface(self, name: str) -> Interface:
        return Interface.of(self.functions[name].signature, self.rust_types.get(name))

    def written(self, function: Function) -> str:
        """The function's signature in Rust."""
        shown = self.signatures.get(function.name)
        return shown or show_signature(function.name, function.signature, self.program.sources)

    def place(self, span: Span | None) -> str:
        """Such as ` on line 3 of sums.rs`."""
        if span is None:
            return ""
        file = f" of {relpath(span.path, self.folder or '.')}" if span.path else ""
        return f" on line {span.line}{file}"


def subject_of(kernel: Kernel, name: str) -> Subject:
    """No path from outside the kernel is kept, so a certificate is the same wherever it is made."""
    folder = dirname(kernel.path)
    others = {relpath(path, folder or "."): text for path, text in kernel.texts.items()}
    texts = {Path(kernel.path).name: kernel.text, **dict(sorted(others.items()))}
    # A spec that was inferred is nowhere in the source, and is printed from the signature.
    written = {n: text for n, text in kernel.signatures.items() if n not in kernel.unspecified}
    return Subject(name, texts, kernel.program, written, kernel.raw, folder, kernel.rust_types)
