"""Each module's listing and its declarations' uses, through the cache.

Finding them walks every proof term, which is half the work of writing the pages.
"""

from __future__ import annotations

from pyforte.check import layout
from pyforte.check.files import digest_of, digest_of_code
from pyforte.check.lean.cache import Cache, Entry
from pyforte.check.result import Result
from pyforte.report.declarations import Declarations
from pyforte.report.site.listing import Listing, lean_listing

_READERS = ("report/declarations.py", "report/site/*.py", "check/lean/*.py")


def read_modules(result: Result, declarations: Declarations, cache: Cache) -> dict[str, Listing]:
    """Also tells `declarations` the uses that were cached."""
    placed = {(d.module, d.line): d for module in declarations.outermost.values() for d in module}
    readers = digest_of_code(*sorted(str(p) for g in _READERS for p in layout.PACKAGE.glob(g)))
    listings = {}
    for name, outermost in declarations.outermost.items():
        build = result.modules.get(name)
        if not (build and build.ok) or declarations.unread:
            listings[name] = lean_listing(declarations, name)
            continue
        ours = list(filter(declarations.is_ours, outermost))
        key = digest_of("pages", readers, build.key)
        if entry := cache.get(key):
            listings[name] = Listing(entry.payload.decode().split("\n"))
            for found, places in zip(ours, entry.record, strict=True):
                declarations.known_uses[found] = [placed[module, line] for module, line in places]
        else:
            listings[name] = lean_listing(declarations, name)
            record = [[(used.module, used.line) for used in declarations.uses(d)] for d in ours]
            cache.put(key, Entry(record, "\n".join(listings[name].lines).encode()))
    return listings
