"""The project's own pages, in Chromium."""

import re
from html import unescape

import pytest

from pyforte.check.layout import own_root
from pyforte.primitives import PRIMITIVES
from pyforte.report.proofs import headline
from pyforte.report.site import manual
from pyforte.report.site.listing import module_page
from pyforte.report.site.pages import obligation_page

LEAF = "histogram_subst_l1"
CERTIFICATE = "sum_bounded_rs.fn_add_clamped_sum"


def shown(page, name):
    rows = page.locator(f"[data-{name}]:not([hidden])")
    return rows.evaluate_all(f"rows => rows.map(row => row.dataset.{name})")


@pytest.mark.parametrize("script", [True, False])
def test_the_front_page_is_the_map_and_leads_to_every_obligation(real, site, visit, script):
    page = visit(site / "index.html", java_script_enabled=script)
    assert page.inner_text("h1") == "Forte: A sensitivity type system for imperative Rust"
    assert "Chiké Abuah" in page.inner_text(".lead")
    assert page.inner_text("#verdict").endswith(headline(real))
    assert shown(page, "passage") == [entry.passage.name for entry in real.mapped]
    assert page.locator("[data-passage] > .badge").all_text_contents() == [
        entry.status for entry in real.mapped
    ]
    linked = page.locator("[data-passage] a, [data-id] a").evaluate_all(
        "links => links.map(link => link.getAttribute('href'))"
    )
    assert {obligation_page(standing.obligation.id) for standing in real.standings} <= set(linked)
    assert shown(page, "id")[0] == "differential_privacy"
    assert page.is_visible("#search") == script


def test_search_finds_the_papers_names(site, visit):
    page = visit(site / "index.html")
    for query, start, count in [
        ("Theorem 2", "Theorem 5.1", 3),
        ("theorem  5.1", "Theorem 5.1", 3),
        ("Theorem 1", "Theorem 4.2", 1),
        ("Definition 1", "Definition 4.1", 1),
        ("Lemma B.2", "Lemma B.2", 1),
        ("Theorem 3", "", 0),
    ]:
        page.fill("#search", query)
        assert [name[: len(start)] for name in shown(page, "passage")] == [start] * count, query
    page.fill("#search", "T-While")
    assert page.locator("[data-passage]:visible").first.get_attribute("data-passage") == "T-While"
    page.click("[data-passage='T-While'] a[href^='#departure']")
    assert "ground invariant" in page.inner_text(":target")
    page.select_option("#status", "refuted")
    assert shown(page, "passage") == ["Theorem 5.1, Correspondence, as printed", "Sum of squares"]


def test_search_finds_signatures_and_every_kind_of_declaration(site, visit):
    page = visit(site / "trusted.html")
    page.fill("nav input", "svec::HISTOGRAM")
    page.press("nav input", "Enter")
    page.wait_for_selector("[data-signature='SVec::histogram']")
    assert shown(page, "signature") == [name for name in PRIMITIVES if "SVec::histogram" in name]
    for name, text in [
        ("Derives.loop", "| loop "),
        ("Neighbours.tape", "tape :"),
        ("sumOver_substituted", "theorem sumOver_substituted"),
    ]:
        page.goto(f"{(site / 'index.html').as_uri()}?q={name}")
        page.locator("#declarations a").first.click()
        assert text in page.inner_text(":target")


def test_the_manual_has_what_the_pages_take_from_it(real, site, visit):
    subjects = [row.subject for row in manual.departures(own_root())]
    assert len(subjects) == len(set(subjects)) > 20
    cited = {subject for entry in real.mapped for subject in entry.passage.departures}
    assert cited - set(subjects) == set(), "pyforte/export/paper/map.toml names no such departure"
    assert visit(site / "index.html").locator("[data-departure]").count() == len(subjects)
    assert manual.assumptions(own_root()), f"{manual.TRUSTED_BASE} has no `{manual.ASSUMED}`"


def test_from_a_signature_to_its_theorem_and_on_to_a_definition(real, site, visit):
    (standing,) = (s for s in real.standings if s.obligation.id == LEAF)
    obligation = standing.obligation
    page = visit(site / "signatures.html")
    assert sorted(shown(page, "signature")) == sorted(PRIMITIVES)
    assert page.locator("[data-signature]:has(.then math):has(a.chip)").count() == len(PRIMITIVES)
    page.click("[data-signature='SVec::histogram'] td a")
    assert page.inner_text(".lead") == obligation.claim
    assert page.inner_text("#passages").startswith("histogram (Table 6")
    assert page.inner_text("#signatures") == obligation.sources[0]
    assert page.text_content("#statement .then math:last-child") == "‖r1−r2‖1≤2s⋅d"
    assert obligation.statement.text.strip() in page.text_content("#statement pre")
    assert f"theorem {LEAF} " in page.text_content("#proof pre")
    assert page.locator("#proof .k").first.inner_text() == "theorem"
    assert page.inner_text("#axioms") == ", ".join(standing.axioms)
    assert obligation.evidence[0].description in page.inner_text("#evidence")
    seconds = real.modules["Forte.Leaves.Rows"].cpu_seconds
    assert page.inner_text("#time").startswith(f"{seconds:.1f} s")
    page.click("#statement pre a:text-is('Ref.histogram')")
    assert page.inner_text("h1 code") == "Forte.Spec.Library.Reference"
    assert re.search(r"def (Ref\.)?histogram ", page.inner_text(":target"))


def test_a_certificates_page_shows_its_function_in_rust(site, visit):
    page = visit(site / obligation_page(CERTIFICATE))
    function, whole = page.locator("#rust pre").all_text_contents()
    assert whole == (own_root() / "examples/sum_bounded.rs").read_text(encoding="utf-8")
    assert "#[spec(" in function and function.endswith("\n}\n")
    assert re.findall(r"pub fn (\w+)", function) == ["add_clamped_sum"]


def test_each_certificate_points_at_one_whole_function(real):
    for obligation in (s.obligation for s in real.standings if s.obligation.kind == "certificate"):
        origin = obligation.origin
        text = "\n".join(origin.text.split("\n")[origin.first - 1 : origin.last])
        name = obligation.signatures[0].rpartition("::")[2]
        assert re.findall(r"^ *(?:pub )?fn (\w+)", text, re.M) == [name], obligation.id
        assert text.count("{") == text.count("}"), obligation.id


@pytest.mark.parametrize("width", [360, 1280])
def test_no_page_is_wider_than_the_window(real, site, visit, width):
    longest = max((standing.obligation.id for standing in real.standings), key=len)
    claims = map(obligation_page, (longest, LEAF, "metric_preservation"))
    pages = (f"{name}.html" for name in ("index", "rules", "signatures", "trusted", "graph"))
    page = visit(site / "graph.html", width)
    for name in (*pages, module_page("Init.Core"), *claims):
        page.goto((site / name).as_uri())
        page.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= width, name


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_colours_follow_the_system(site, visit, scheme):
    style = visit(site / "trusted.html", color_scheme=scheme).evaluate(
        "['color', 'backgroundColor'].map(name => getComputedStyle(document.body)[name])"
    )
    ink, paper = (int(re.search(r"\d+", colour)[0]) for colour in style)
    assert (ink - paper if scheme == "dark" else paper - ink) > 150


def test_on_a_phone_a_tap_shows_what_a_theorem_is_tied_to(site, visit):
    page = visit(site / "graph.html", 360, has_touch=True)
    assert page.locator(".graph svg").bounding_box()["width"] < 360 / 3
    page.tap("li[data-vertex=metric_preservation]", position={"x": 8, "y": 22})
    faded = set(page.locator("li.faded").evaluate_all("all => all.map(li => li.dataset.vertex)"))
    assert "correspondence" in faded
    assert not {"metric_preservation", "leaf_validity"} & faded


def test_every_link_leads_to_a_file_of_the_report(site):
    texts = {path.name: path.read_text(encoding="utf-8") for path in site.iterdir()}
    ids = {name: {"", *re.findall(r' id="([^"]*)"', text)} for name, text in texts.items()}
    for name, text in texts.items():
        for target, anchor in set(re.findall(r'(?:href|src)="([^"#?]*)[^"#]*#?([^"]*)"', text)):
            assert anchor in ids[target or name], (name, target)


def test_a_listing_is_exactly_the_text_that_lean_was_given(real, site):
    for name, module in real.modules.items():
        html = (site / module_page(name)).read_text(encoding="utf-8")
        code = html.rpartition("<figure>")[2].partition("</figure>")[0]
        assert unescape(re.sub(r"<[^>]*>", "", code)) == module.source.text, name
