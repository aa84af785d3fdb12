"""Real Lean, asked about single modules and texts."""

from pyforte.check import layout
from pyforte.check.lean.cache import Cache
from pyforte.check.lean.session import Session
from pyforte.check.lean.sources import make_source
from pyforte.check.result import Build
from pyforte.diagnostics import InputError


class LeanSession(Session):
    def build(self, modules):
        """Build these modules of the library, and all that they import."""
        sources, modules = self.sources(), list(modules)
        if unknown := set(modules) - sources.keys():
            raise InputError(f"there is no module {min(unknown)} in {self.root / layout.LEAN}")
        return self.builder.build(sources, modules)

    def check_text(self, text):
        """Lean's word on one more file, which may import the library.

        The file is neither scanned nor audited. If an import does not build, the result is
        `blocked` and carries that import's problems.
        """
        extra = make_source(f"{layout.LIBRARY}_Text.lean", text.encode(), Cache(None)).unscanned()
        modules = self.builder.build({**self.sources(), extra.name: extra}, [extra.name])
        if modules[extra.name].state != "blocked":
            return modules[extra.name]
        return Build(extra, "blocked", tuple(p for m in modules.values() for p in m.problems))
