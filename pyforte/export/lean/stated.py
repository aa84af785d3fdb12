"""Obligations read from an emitted Lean file, so that a template states each claim once.

A statement is a docstring, which is the claim in words, above `def Statement.NAME : Prop :=`. It
runs to the next empty line. The theorem `NAME` must prove it.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from pyforte.export.obligation import Evidence, Obligation, Statement

_STATEMENT = re.compile(
    r"^/-- ((?:(?!-/).)*) -/\n(def Statement\.(\S+) : Prop :=.*?)\n\n", re.M | re.S
)


@dataclass(frozen=True)
class Stated:
    """The emitted file at `path`, which holds `text`."""

    path: str
    text: str

    @cached_property
    def _statements(self) -> dict[str, tuple[str, str]]:
        return {name: (words, text) for words, text, name in _STATEMENT.findall(self.text)}

    def statement(self, name: str, proved_in: str) -> tuple[str, Statement]:
        """The statement's words, and the statement."""
        if name not in self._statements:
            raise ValueError(f"{self.path} has no `Statement.{name}` with a docstring")
        words, text = self._statements[name]
        return " ".join(words.split()), Statement(
            f"Forte.{name}", proved_in, f"Forte.Statement.{name}", self.path, text
        )

    def obligation(
        self, name: str, kind: str, proved_in: str, instance_in: str | None = None
    ) -> Obligation:
        """The claim `name`. Its evidence is `NAME_instance`, if `instance_in` proves one."""
        words, statement = self.statement(name, proved_in)
        if instance_in is None:
            return Obligation(name, kind, (), words, statement)
        evidence = Evidence("instance", *self.statement(f"{name}_instance", instance_in))
        return Obligation(name, kind, (), words, statement, (evidence,))
