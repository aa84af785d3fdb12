"""`forte report` on a small project, with real faults in it."""

import shutil

import pytest

from pyforte.report.site.folder import page_name
from pyforte.report.site.listing import module_page
from tests.check.gate_project import COUNT, EMITTER, ONCE, ORDER, SIGMA

MARKUP = "</pre></title>\"'><img src=x onerror=alert(1)>&amp;"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "my pages"


@pytest.fixture
def report(mini, out):
    return lambda *words: mini.forte("report", "--root", mini.root, "-o", out, *words)


def marks(page, selector, key):
    return dict(page.locator(selector).evaluate_all(f"all => all.map(e => [{key}])"))


def statuses(page):
    return marks(page, "[data-id]:visible", "e.dataset.id, e.querySelector('.badge').innerText")


def test_a_sound_project(report, out, visit):
    outcome = report("--json")
    assert (outcome.status, outcome.json["index"]) == (0, str(out / "index.html"))
    page = visit(out / "index.html")
    assert page.inner_text("h1") == "2 of 2 obligations verified"
    assert statuses(page) == {"once": "verified", "twice": "verified"}


def test_a_failure_shows_leans_message_and_marks_what_depends_on_it(mini, out, visit):
    line = mini.edit(ORDER, "AtMost.same n", "AtMost.same n.next")
    outcome = mini.proofs("--report", out)
    assert outcome.status == 1
    messages = [breach["message"] for breach in outcome.json["breaches"]]
    assert "mismatch" in messages[0]

    page = visit(out / "index.html")
    assert page.inner_text("h1").startswith("Failed: 1 of 2")
    assert page.locator(".breach pre").all_text_contents() == messages
    assert statuses(page) == {"once": "failed", "twice": "verified"}
    assert page.inner_text("[data-signature='Count::once'] td a.failed") == "✗"
    page.select_option("#status", label="Not verified")
    assert statuses(page) == {"once": "failed"}

    page.click("[data-id=once] a")
    assert page.locator(".breach pre").all_text_contents() == messages
    assert page.inner_text("#axioms").startswith("unknown")
    nodes = marks(page, "[data-module]", "e.dataset.module, e.classList[0]")
    assert {name: state for name, state in nodes.items() if state != "built"} == {
        "Forte.Algebra.Order": "failed",
        "Forte.Leaves.Once": "affected",
    }
    page.click(".breach p a")
    assert page.get_attribute(".faulty:target", "id") == f"L{line}"


@pytest.mark.parametrize(
    "path, old, new, status, words",
    [
        (COUNT, "namespace", "-- changed\nnamespace", "stale", "digest"),
        (ONCE, "theorem once ", "theorem other ", "missing", "has no theorem"),
        (ONCE, "atMost_self n.next", "sorry", "failed", "is banned"),
        (ONCE, "n.next n.next := atMost_self n.next", "n n := atMost_self n", "failed", "audit"),
        (ORDER, "import", "import Forte.Leaves.Once\nimport", "failed", "import"),
        (ORDER, "import", "import Forte.Absent\nimport", "failed", "Forte.Absent"),
        ("examples/kernel.rs", "accepted", "wrong", "failed", "nothing could be emitted"),
    ],
)
def test_each_kind_of_breach_has_its_page(mini, report, out, visit, path, old, new, status, words):
    mini.edit(path, old, new)
    assert report().status == 1
    page = visit(out / "claim-once.html")
    assert (page.inner_text("h1 .badge"), page.inner_text("nav .badge")) == (status, "run failed")
    assert words in "".join(page.locator(".breach pre").all_text_contents())


def test_a_breach_that_costs_no_obligation_still_fails_the_run(mini, report, out, visit):
    mini.write("lean/Forte/Stray.lean", "namespace Forte\nend Forte\n")
    assert report().status == 1
    assert visit(out / "index.html").inner_text("h1").startswith("Failed: 2 of 2")


def test_a_leaf_that_is_not_tight_says_so(mini, out, visit):
    mini.edit(SIGMA, '"tight"', '"reachable"')
    assert mini.proofs("--update", "--report", out).status == 0
    assert visit(out / "claim-once.html").inner_text("#tightness").startswith("not tight")


def test_markup_stays_text(mini, out, visit):
    mini.edit(EMITTER, '(signature,), f"At most {constant}."', f"({MARKUP!r},), {MARKUP!r}")
    mini.edit(EMITTER, "Evidence(r, r,", f"Evidence(r, {f'`{MARKUP}`'!r},")
    mini.edit(ONCE, "theorem once ", f"/-- {MARKUP} -/\ntheorem once ")
    mini.edit(ONCE, "atMost_self n.next", f"«{MARKUP}»")
    assert mini.proofs("--update", "--report", out).status == 1
    for name in ("index.html", "claim-once.html", module_page("Forte.Leaves.Once")):
        page = visit(out / name)
        assert MARKUP in "".join(page.locator(".breach pre").all_text_contents())
        assert page.text_content("main").count(MARKUP) >= 3
        assert page.locator("img").count() == 0


def test_page_names_are_safe_and_distinct():
    subjects = ["once", "Once", "../once", "a::b", "a__b", "é", "x" * 300, "x" * 301]
    names = {page_name("claim", subject).lower() for subject in subjects}
    assert len(names) == len(subjects)
    assert all(name.isascii() and "/" not in name and len(name) < 120 for name in names)


def test_only_our_own_pages_are_removed(mini, report, out):
    assert report().status == 0
    shutil.copy(out / "index.html", out / "kept.html")
    (out / "claim-mine.html").write_text("mine")
    (out / "folder.html").mkdir()
    mini.edit(SIGMA, '    "Count::twice"', '    # "Count::twice"')
    mini.proofs("--update", "--report", out)
    assert not (out / "claim-twice.html").exists()
    assert "twice" in (out / "kept.html").read_text(encoding="utf-8")
    assert (out / "claim-mine.html").read_text() == "mine"
    assert (out / "folder.html").is_dir()


@pytest.mark.parametrize("name", ["index.html", "report.css", "claim-once.html"])
@pytest.mark.parametrize("link", [False, True])
def test_a_file_in_the_way_stops_the_report(report, out, name, link):
    out.mkdir()
    if link:
        (out / name).symlink_to(out.parent / "theirs")
    (out / name).write_text("mine")
    outcome = report()
    assert outcome.status == 2
    assert name in outcome.err and "not one of the report's pages" in outcome.err
    assert [(path.name, path.read_text()) for path in out.iterdir()] == [(name, "mine")]


def test_a_file_is_no_folder(report, out):
    out.write_text("mine")
    outcome = report()
    assert (outcome.status, "not a folder" in outcome.err, out.read_text()) == (2, True, "mine")


def test_an_old_verdict_does_not_outlive_a_run_that_gives_none(report, out):
    assert report().status == 0
    assert report("--lean", out / "absent").status == 3
    assert list(out.iterdir()) == []
