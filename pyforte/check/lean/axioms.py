"""The axioms behind each constant, computed from the object files with no help from Lean."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from pyforte import graphs
from pyforte.check.files import digest_of, digest_of_code
from pyforte.check.lean import objects
from pyforte.check.lean.cache import Cache, Entry
from pyforte.check.lean.environment import Compiled
from pyforte.check.lean.objects import Name, Sort, dotted

Users: TypeAlias = dict[Name, set[Name]]  # for each axiom, the constants that rest on it
_READER = (__file__, objects.__file__, graphs.__file__)


class Axioms:
    """Grows module by module. What a module adds is cached, so each is walked once."""

    def __init__(self, cache: Cache) -> None:
        self._cache = cache
        self._users: Users = defaultdict(set)
        self._added: set[str] = set()

    def add(self, modules: Iterable[Compiled]) -> None:
        """Imports come first."""
        for module in modules:
            if module.key in self._added:
                continue
            self._added.add(module.key)
            key = digest_of("axioms", digest_of_code(*_READER), module.key)
            if (entry := self._cache.get(key)) is None:
                found = _users_within(module, self._users)
                entry = Entry([[axiom, list(users)] for axiom, users in found.items()])
                self._cache.put(key, entry)
            for axiom, users in entry.record:
                self._users[tuple(axiom)].update(map(tuple, users))

    def of(self, name: Name) -> tuple[str, ...]:
        return tuple(sorted(dotted(axiom) for axiom, users in self._users.items() if name in users))


def _users_within(module: Compiled, earlier: Mapping[Name, set[Name]]) -> Users:
    constants = list(module.file.constants())
    own = {constant.name for constant in constants}
    used_by: dict[Name, list[Name]] = defaultdict(list)
    for constant in constants:
        for name in constant.uses():
            used_by[name].append(constant.name)
    imported = used_by.keys() - own
    starts = {axiom: users & imported for axiom, users in earlier.items()}
    starts |= {c.name: {c.name} for c in constants if c.sort == Sort.AXIOM}
    reached = {a: graphs.reachable(each, used_by.__getitem__) & own for a, each in starts.items()}
    return {axiom: users for axiom, users in reached.items() if users}
