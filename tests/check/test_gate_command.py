"""The command line's frame, and the reports of `forte proofs`."""

import contextlib
import os
import pty
import subprocess
import sys
from importlib.metadata import version
from xml.etree import ElementTree

import pytest
from gate_project import EMITTER, ONCE, PROOF

from pyforte.cli import proofs


def test_version_and_help(forte):
    assert forte("--version").out == f"forte {version('pyforte')}\n"
    outcome = forte("proofs", "--help")
    assert outcome.status == 0
    assert "example:\n  forte proofs" in outcome.out


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ([], "COMMAND"),
        (["prove"], "invalid choice"),
        (["proofs", "--upd"], "unrecognized"),
        (["proofs", "--jobs", "0"], "--jobs"),
        (["proofs", "--timeout", "nan"], "--timeout"),
        (["proofs", "--root", "no/such/place"], "is not a project"),
    ],
)
def test_an_unusable_call(forte, words, complaint):
    outcome = forte(*words, "--json")
    assert (outcome.status, outcome.json["format"]) == (2, 1)
    assert complaint in outcome.json["error"]["message"]
    assert complaint in outcome.err


def test_a_bug_is_one_line_and_one_object(forte, monkeypatch):
    def broken(_):
        print("{")
        raise KeyError("oops")

    monkeypatch.delenv("FORTE_DEBUG", raising=False)
    monkeypatch.setattr(proofs, "handle", broken)
    outcome = forte("proofs", "--json")
    assert (outcome.status, outcome.json["error"]["status"], outcome.err.count("\n")) == (3, 3, 1)


def test_the_checkout_around_the_working_directory_is_the_default(mini, forte, monkeypatch):
    monkeypatch.chdir(mini.root / "lean/Forte")
    assert forte("proofs", "--json").json["root"] == str(mini.root)


def test_a_closed_pipe_keeps_the_verdict(mini):
    mini.edit(ONCE, PROOF, "sorry")
    reader, writer = os.pipe()
    os.close(reader)
    run = mini.start(stdout=writer)
    os.close(writer)
    assert (run.communicate()[1], run.returncode) == (b"", 1)


def test_an_ascii_terminal(mini):
    mini.edit(ONCE, PROOF, "α")
    run = mini.start(env={"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"})
    out, err = run.communicate()
    assert (run.returncode, err) == (1, b"")
    assert "\\u03b1" in out.decode("ascii")


def test_progress_shows_on_a_terminal(mini):
    mini.add(ONCE, "-- edited")
    screen, terminal = pty.openpty()
    run = mini.start(stderr=terminal)
    run.communicate()
    os.close(terminal)
    shown = b""
    with contextlib.suppress(OSError), open(screen, "rb", buffering=0) as stream:
        while chunk := stream.read(4096):
            shown += chunk
    assert b"] Forte.Leaves.Once" in shown
    assert shown.endswith(b"\r\x1b[K")


def test_junit_and_summary(mini, tmp_path):
    mini.edit(EMITTER, "Obligation(leaf,", 'Obligation(leaf + "|<b>",')
    line = mini.edit(ONCE, PROOF, "«<a>```&\x01»")
    mini.write("lean/Forte/Lost.lean", "")
    old = tmp_path / "old.toml"
    old.write_text(mini.read("proofs_manifest.toml"))
    xml, summary = tmp_path / "out/junit.xml", tmp_path / "out/summary.md"
    outcome = mini.proofs("--update", "--junit", xml, "--summary", summary, "--against", old)
    assert outcome.status == 1

    suite = ElementTree.parse(xml).find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("3", "2")
    failures = {case.get("name"): case.findtext("failure") for case in suite}
    assert failures["once|<b>"].startswith(f"{ONCE}:{line}: Unknown identifier")
    assert failures["twice|<b>"] is None
    assert "Lost.lean" in failures["tree"]

    text = summary.read_text(encoding="utf-8")
    assert text.startswith("# Proofs FAILED: 1 of 2 obligations verified")
    assert "| twice\\|\\<b\\> | leaf | Count::twice | verified |" in text
    assert "| once | removed |" in text
    assert f"````text\n{ONCE}:{line}: " in text


def test_a_report_that_cannot_be_written(mini):
    outcome = mini.proofs("--junit", mini.root / ONCE / "junit.xml")
    assert outcome.status == 2
    assert "Once.lean" in outcome.json["error"]["message"]


@pytest.mark.parametrize(
    ("words", "loaded"),
    [([], []), (["proofs"], ["pyforte.check"]), (["check"], ["pyforte.calculus"])],
)
def test_no_command_loads_what_another_needs(words, loaded):
    script = (
        f"import sys, pyforte.cli; pyforte.cli.main({[*words, '--help']})\n"
        "print([m for m in ('pyforte.calculus', 'pyforte.check', 'jinja2') if m in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).endswith(
        f"{loaded}\n"
    )
