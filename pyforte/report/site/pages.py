"""Every page of the report, as text."""

from __future__ import annotations

import re
from pathlib import Path

import jinja2
from markupsafe import Markup, escape

from pyforte.check.audit import ALLOWED_AXIOMS
from pyforte.check.result import Result
from pyforte.report import proofs, trusted
from pyforte.report.site import graph
from pyforte.report.site.folder import page_name
from pyforte.report.site.listing import module_page
from pyforte.report.site.review import Review

_HERE = Path(__file__).parent


def obligation_page(obligation: str) -> str:
    return page_name("claim", obligation)


def render(result: Result) -> dict[str, str]:
    """Each file's text, by its name."""
    review = Review(result)
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(words=_words, claim_page=obligation_page, module_page=module_page)
    environment.filters["number"] = "{:,}".format
    environment.globals.update(
        tuple=tuple,
        review=review,
        result=result,
        headline=proofs.headline(result),
        conditions=proofs.CONDITIONS,
        allowed_axioms=ALLOWED_AXIOMS,
        uses=trusted.USES,
        node_height=graph.HEIGHT,
    )

    def page(template: str, **values: object) -> str:
        return environment.get_template(f"{template}.html.j2").render(values)

    files = {f"{name}.html": page(name) for name in ("index", "trusted", "graph")}
    for name, verdict in review.verdicts.items():
        files[obligation_page(name)] = page("claim", verdict=verdict)
    for name in review.sources:
        files[module_page(name)] = page("module", module=name)
    for name in ("report.css", "report.js"):
        files[name] = (_HERE / "static" / name).read_text(encoding="utf-8")
    return files


def _words(text: str) -> Markup:
    """Prose, with what it has between backticks as code."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))
