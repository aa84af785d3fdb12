"""The rows that a run would be given, without a kernel."""

from pyforte.calculus.metrics import SBAG, STABLE
from pyforte.calculus.rows import Column, Layout
from pyforte.calculus.types import sensitive
from pyforte.run.data.options import Options
from pyforte.run.data.sources import DataSources
from pyforte.run.fast.forms import plain
from pyforte.run.values import convert


def read(given, fields=None, *, reads_id=False, **options):
    """A dataset called `v`; or with `fields`, which maps names to Rust types, a table."""
    columns = [Column(*field) for field in (fields or {}).items()]
    type_ = sensitive(STABLE.of(Layout.of("Row", columns)) if fields else SBAG, 1)
    chosen = Options(**options)
    bound = DataSources(chosen, {()} if reads_id else (), None).bind("v", type_, given)
    chosen.check_used()
    return list(plain(convert(type_, bound, "v")))
