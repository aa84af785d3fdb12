"""Each Lean declaration of a run: where it stands, and what it uses. No verdict depends on this.

Both are read from Lean's object files. A module that has none, or one of an unknown format, is
read from its text, which tells only roughly where each declaration stands.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from pyforte.check import layout
from pyforte.check.lean.lexer import components
from pyforte.check.lean.objects import Constant, Name, Node, ObjectFile, Sort, UnknownFormat, dotted
from pyforte.check.lean.sources import LeanFile, closure
from pyforte.check.result import Result
from pyforte.export.obligation import Statement

_CONTINUES = re.compile(r"$|[\s|)\]⟩]|(?:deriving|where|termination_by|decreasing_by)\b")


@dataclass(frozen=True, eq=False)
class Declaration:
    """Something that the text declares. What Lean adds to it, such as a recursor, is part of it."""

    name: str
    module: str
    first: int  # the line of its comment, if it has one
    line: int  # of its name
    last: int
    constant: Constant | None = field(default=None, repr=False)

    @property
    def short(self) -> str:
        return self.name.removeprefix("Forte.")

    @property
    def is_theorem(self) -> bool:
        return self.constant is not None and self.constant.sort == Sort.THEOREM


class Vocabulary(NamedTuple):
    """The names in a declaration, as Lean resolved them."""

    constants: set[Name]
    variables: dict[str, set[Name]]  # with the constants at the head of each one's types


class Declarations:
    """Those of the files that a run gave to Lean or pinned, as they were then."""

    def __init__(self, result: Result) -> None:
        sources = (*result.pinned, *(module.source for module in result.modules.values()))
        self.sources = {source.name: source for source in sources}
        self.lines = {s.name: s.text.removesuffix("\n").split("\n") for s in sources}
        self.unread: str | None = None  # why the object files could not be read
        self.outermost: dict[str, list[Declaration]] = {}  # by module, in the text's order
        self.holder: dict[Declaration, Declaration] = {}  # the type, for a constructor or a field
        self.written: dict[Name, Declaration] = {}
        self.known_uses: dict[Declaration, list[Declaration]] = {}
        self._constants: dict[Name, Constant] = {}
        self._named: dict[tuple[str, str], Declaration] = {}
        self._depth = {name: len(closure(self.sources, [name])) for name in self.sources}
        self._read = functools.cache(_vocabulary_of)
        self.vocabulary = functools.cache(self._vocabulary)
        for name, source in self.sources.items():
            build = result.modules.get(name)
            found = self._compiled(source, build.olean) if build and build.ok else None
            self._add(name, found or list(_from_text(source, self.lines[name])))

    def find(self, module: str, name: str) -> Declaration | None:
        return self._named.get((module, ".".join(components(name))))

    def proof(self, statement: Statement) -> Declaration | None:
        return self.find(layout.module_name(statement.file), statement.theorem)

    @functools.cached_property
    def by_name(self) -> dict[str, Declaration]:
        return {found.name: found for found in self._named.values()}

    def members(self, owner: Declaration) -> list[Declaration]:
        """What the same file declares under this name, such as a certificate's derivation."""
        return [d for d in self.outermost[owner.module] if d.name.startswith(f"{owner.name}.")]

    def uses(self, declaration: Declaration) -> list[Declaration]:
        """Those of our outermost declarations that it mentions."""
        if declaration not in self.known_uses:
            names = self.vocabulary(declaration).constants & self.written.keys()
            used = {self.holder[self.written[name]] for name in names} - {declaration}
            self.known_uses[declaration] = sorted(filter(self.is_ours, used), key=self.position)
        return self.known_uses[declaration]

    def position(self, declaration: Declaration) -> tuple[int, str, int]:
        """In this order, each declaration comes after all that it can use."""
        return self._depth[declaration.module], declaration.module, declaration.line

    def text(self, declaration: Declaration) -> str:
        return "\n".join(self.lines[declaration.module][declaration.first - 1 : declaration.last])

    def is_ours(self, declaration: Declaration) -> bool:
        """Not of `Init`, which a toolchain has for itself."""
        return not self.sources[declaration.module].standin

    def _compiled(self, source: LeanFile, olean: bytes) -> list[Declaration] | None:
        try:
            file = ObjectFile(olean)
            constants = {constant.name: constant for constant in file.constants()}
            found = list(_from_ranges(file, constants, source.name, self.lines[source.name]))
            if source.scan.declarations and not found:
                raise UnknownFormat("they do not say where a declaration stands")
        except (UnknownFormat, IndexError, ValueError) as error:
            self.unread = str(error)
            return None
        self._constants |= constants
        self.written |= {d.constant.name: d for d in found if d.constant}
        return found

    def _add(self, module: str, found: list[Declaration]) -> None:
        outermost = self.outermost[module] = []
        for inner in sorted(found, key=lambda d: (d.first, -d.last, len(d.name))):
            if not outermost or inner.line > outermost[-1].last:
                outermost.append(inner)
            self.holder[inner] = outermost[-1]
            self._named[module, inner.name] = inner

    def _vocabulary(self, declaration: Declaration) -> Vocabulary:
        """That of its terms, of its constructors, and of the helpers that Lean made for it.

        The proofs that Lean lifts out of a definition are no part of its meaning.
        """
        found = Vocabulary(set(), {})
        pending = [declaration.constant] if declaration.constant else []
        while pending:
            constant = pending.pop()
            names, variables = self._read(constant)
            if dotted(shown_name(constant.name)).startswith(declaration.name):
                for variable, heads in variables.items():
                    found.variables.setdefault(variable, set()).update(heads)
            for name in names - found.constants:
                part = self._constants.get(name)
                own = name not in self.written or name in constant.constructors
                if part and own and (declaration.is_theorem or part.sort != Sort.THEOREM):
                    pending.append(part)
            found.constants.update(names)
        return found


def _vocabulary_of(constant: Constant) -> Vocabulary:
    file = constant.file
    parts = file.subterms(filter(None, (constant.type, constant.value)))
    variables: dict[str, set[Name]] = {}
    for name, type_ in {tuple(file.fields(at)[:2]) for at in parts.binders}:
        # A name that the text cannot spell, such as that of an arrow's argument, has more parts.
        if len(variable := file.name(name)) == 1:
            heads = variables.setdefault(str(variable[0]), set())
            while (tag := file.tag(type_)) == Node.APP:
                type_ = file.fields(type_)[0]
            if tag == Node.CONST:
                heads.add(file.name(file.fields(type_)[0]))
    return Vocabulary(parts.constants.union(constant.constructors), variables)


def shown_name(name: Name) -> Name:
    """A private name is `_private`, its module, 0, and then what the text has."""
    return name[name.index(0) + 1 :] if name[0] == "_private" and 0 in name else name


def _from_ranges(
    file: ObjectFile, constants: dict[Name, Constant], module: str, lines: list[str]
) -> Iterator[Declaration]:
    for entry in file.extension(("Lean", "declRangeExt")):
        name, ranges = file.fields(entry)
        # Each range has its start, a column, its end and a column. A position's line is first.
        (first, last), (line, _) = (
            [file.number(file.fields(end)[0]) for end in file.fields(span)[::2]]
            for span in file.fields(ranges)
        )
        if constant := constants.get(file.name(name)):
            shown = dotted(shown_name(constant.name))
            yield Declaration(shown, module, _with_comment(lines, first), line, last, constant)


def _from_text(source: LeanFile, lines: list[str]) -> Iterator[Declaration]:
    starts = {line for _, line in source.scan.declarations}
    for name, line in source.scan.declarations:
        first = last = line
        while last < len(lines) and last + 1 not in starts and _CONTINUES.match(lines[last]):
            last += 1
        while not lines[last - 1].strip():
            last -= 1
        if first > 1 and lines[first - 2].endswith("-/"):
            opening = next((n for n in range(first - 1, 0, -1) if "/-" in lines[n - 1]), first)
            first = opening if lines[opening - 1].lstrip().startswith("/--") else first
        yield Declaration(name, source.name, _with_comment(lines, first), line, last)


def _with_comment(lines: list[str], first: int) -> int:
    while first > 1 and lines[first - 2].startswith("--"):
        first -= 1
    return first
