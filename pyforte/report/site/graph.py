"""Which theorems rest on which, from the proof terms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from operator import or_

from pyforte.check.result import Standing
from pyforte.report.declarations import Declaration, Declarations
from pyforte.report.site.lanes import Drawing, draw

# Obligations of these kinds are many and alike, so each kind is one vertex.
_GROUPS = {"leaf": "The primitives' theorems", "certificate": "The examples' certificates"}
_ALGEBRA = "Forte.Algebra."  # nearly every proof uses it, so it tells nothing of one
_LEMMAS = 6
_SLIGHT = 12  # a lemma that rests on fewer theorems is no landmark


@dataclass(frozen=True, eq=False)
class Box:
    """An obligation's theorem, a group of them, or a lemma that has no obligation."""

    name: str
    theorems: tuple[Declaration, ...]
    standings: tuple[Standing, ...] = ()
    group: str = ""  # the obligations' kind


@dataclass(frozen=True)
class Picture:
    vertices: Mapping[str, Box]
    drawing: Drawing
    alone: Sequence[Box] = ()  # those that have no edge, and are not drawn


class ProofGraph:
    def __init__(self, declarations: Declarations, standings: Sequence[Standing]) -> None:
        self._declarations = declarations
        self._standings = standings
        everything = (d for module in declarations.outermost.values() for d in module)
        self._ours = sorted(filter(declarations.is_ours, everything), key=declarations.position)
        # A set of theorems is a number, with a bit for each.
        self._theorems = [
            d for d in self._ours if d.is_theorem and not d.module.startswith(_ALGEBRA)
        ]
        self._bit = {theorem: 1 << n for n, theorem in enumerate(self._theorems)}
        self._below: dict[Declaration, int] = {}
        self._reach, self._bits = cache(self._reach_of), cache(self._bits_of)
        for found in self._ours:
            used = declarations.uses(found)
            self._below[found] = _union(self._below.get(d, 0) | self._bit.get(d, 0) for d in used)

    def size(self, theorem: Declaration) -> int:
        """How many theorems outside `Algebra/` its proof rests on."""
        return self._below.get(theorem, 0).bit_count()

    def whole(self) -> Picture:
        uses = self._edges(self._landmarks)
        joined = {name for name, used in uses.items() if used}.union(*uses.values())
        alone = [vertex for vertex in self._landmarks if vertex.name not in joined]
        drawing = draw({name: used for name, used in uses.items() if name in joined})
        return Picture({vertex.name: vertex for vertex in self._landmarks}, drawing, alone)

    def around(self, standing: Standing) -> Picture | None:
        """Its nearest users, the landmarks under it, and the largest of its other lemmas."""
        own = self._vertex(standing)
        others = [v for v in self._landmarks if not any(s is standing for s in v.standings)]
        under = [vertex for vertex in others if self._rests(own, vertex)]
        over = [vertex for vertex in others if self._rests(vertex, own)]
        over = [v for v in over if not any(self._rests(v, w) for w in over if w is not v)]
        rest = self._reach(own)
        for vertex in under:
            rest &= ~(self._reach(vertex) | self._bits(vertex))
        lemmas = sorted(self._members(rest), key=self.size, reverse=True)[:_LEMMAS]
        vertices = [*over, own, *under, *(Box(d.name, (d,)) for d in lemmas)]
        if len(vertices) == 1:
            return None
        return Picture({vertex.name: vertex for vertex in vertices}, draw(self._edges(vertices)))

    @cached_property
    def _landmarks(self) -> list[Box]:
        vertices = [self._vertex(s) for s in self._standings]
        stated = [v for v in vertices if v.standings[0].obligation.kind not in _GROUPS]
        for kind, title in _GROUPS.items():
            members = [v for v in vertices if v.standings[0].obligation.kind == kind]
            if len(members) > _LEMMAS:
                theorems = tuple(theorem for v in members for theorem in v.theorems)
                stated.append(Box(title, theorems, tuple(v.standings[0] for v in members), kind))
            else:
                stated += members
        return [*stated, *(Box(d.name, (d,)) for d in self._junctions(stated))]

    def _junctions(self, stated: Sequence[Box]) -> list[Declaration]:
        """Of the lemmas where their proofs first meet: the largest, and each vertex's largest."""
        serves = dict.fromkeys(self._ours, 0)
        passed_on: dict[Declaration, set[int]] = {found: set() for found in self._ours}
        for n, vertex in enumerate(stated):
            serves |= dict.fromkeys(vertex.theorems, 1 << n)
        taken = {found for found, served in serves.items() if served}
        for found in reversed(self._ours):
            for used in self._declarations.uses(found):
                serves[used] |= serves[found]
                passed_on[used].add(serves[found])
        meeting = [
            d
            for d in self._theorems
            if serves[d] and serves[d] not in passed_on[d] and d not in taken
        ]
        meeting.sort(key=self.size, reverse=True)
        chosen = meeting[:_LEMMAS]
        for n in range(len(stated)):
            chosen += [d for d in meeting if serves[d] >> n & 1 and self.size(d) >= _SLIGHT][:1]
        return list(dict.fromkeys(chosen))

    def _vertex(self, standing: Standing) -> Box:
        found = self._declarations.proof(standing.obligation.statement)
        return Box(standing.obligation.id, (found,) if found else (), (standing,))

    def _edges(self, vertices: Sequence[Box]) -> dict[str, set[str]]:
        masks = [(v.name, self._reach(v), self._bits(v)) for v in vertices]
        return {
            name: {other for other, _, bits in masks if reach & bits and other != name}
            for name, reach, _ in masks
        }

    def _rests(self, upper: Box, lower: Box) -> bool:
        return bool(self._reach(upper) & self._bits(lower))

    def _reach_of(self, vertex: Box) -> int:
        return _union(self._below.get(theorem, 0) for theorem in vertex.theorems)

    def _bits_of(self, vertex: Box) -> int:
        return _union(self._bit.get(theorem, 0) for theorem in vertex.theorems)

    def _members(self, mask: int) -> list[Declaration]:
        return [self._theorems[n] for n, bit in enumerate(f"{mask:b}"[::-1]) if bit == "1"]


def _union(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)
