"""The cache, the limits, and runs that are killed or overlap."""

import contextlib
import functools
import os
import py_compile
import signal
import time
from pathlib import Path

import pytest
from gate_project import (
    EMITTER,
    INIT,
    ONCE,
    ORDER,
    PROOF,
    SIGMA,
    complaints,
    rebuilt,
    slow_proof,
    statuses,
)

from pyforte.check import emission, emit_main
from pyforte.check.lean import cache as caching
from pyforte.check.lean.cache import Cache, Entry
from pyforte.check.lean.session import Settings
from tests.lean_session import LeanSession

AUDIT = "Forte.Generated.Audit"


def entries(mini):
    return sorted((mini.root.parent / "cache/v1").glob("[0-9a-f]*"))


def test_an_unchanged_copy_starts_no_process(mini, monkeypatch):
    monkeypatch.delattr("subprocess.Popen")
    outcome = mini.proofs()
    assert (outcome.status, rebuilt(outcome)) == (0, set())


def test_an_edit_rebuilds_only_what_depends_on_it(mini, monkeypatch):
    monkeypatch.delattr(emission, "_run")
    mini.add(ONCE, "-- edited")
    assert rebuilt(mini.proofs()) == {"Forte.Leaves.Once", AUDIT}
    mini.add(ORDER, "-- edited")
    assert rebuilt(mini.proofs()) == {"Forte.Algebra.Order", "Forte.Leaves.Once", AUDIT}


def test_no_cache_neither_reads_nor_writes(mini):
    before = {path: path.stat().st_mtime_ns for path in entries(mini)}
    outcome = mini.proofs("--no-cache")
    assert (outcome.status, len(rebuilt(outcome))) == (0, len(outcome.json["modules"]))
    assert {path: path.stat().st_mtime_ns for path in entries(mini)} == before


def test_a_damaged_cache_is_rebuilt(mini):
    paths = entries(mini)
    contents = [path.read_bytes() for path in paths]
    for number, (path, data) in enumerate(zip(paths, contents, strict=True)):
        flipped = data[:-1] + bytes([data[-1] ^ 1])
        path.write_bytes([data[:-9], b"", flipped, contents[number - 1]][number % 4])
    outcome = mini.proofs()
    assert (outcome.status, len(rebuilt(outcome))) == (0, len(outcome.json["modules"]))
    assert rebuilt(mini.proofs()) == set()


def test_a_cache_that_cannot_be_written_is_no_error(mini, monkeypatch):
    monkeypatch.setenv("FORTE_CACHE", str(mini.root / INIT))
    with LeanSession(mini.root) as session:
        assert session.build(["Init"])["Init"].ok


def test_the_cache_follows_xdg(monkeypatch):
    monkeypatch.delenv("FORTE_CACHE", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", "/somewhere")
    assert caching.default_folder() == Path("/somewhere/pyforte")


def test_pruning_keeps_what_was_used_last_and_what_is_not_ours(tmp_path):
    cache, keys = Cache(tmp_path), [digit * 64 for digit in "0123"]
    ages = [caching.MAX_AGE + 9, 30, 20, 10]
    for key, age in zip(keys, ages, strict=True):
        cache.put(key, Entry(None, bytes(1000)))
        os.utime(tmp_path / "v1" / key, (time.time() - age,) * 2)
    (tmp_path / "v1/notes.txt").touch()
    os.utime(tmp_path / "v1/notes.txt", (0, 0))
    cache.prune()
    assert cache.get(keys[0]) is None
    assert cache.get(keys[1])
    cache.prune(max_bytes=2500)
    assert sorted(os.listdir(tmp_path / "v1")) == [keys[1], keys[3], "notes.txt"]


def test_stale_bytecode_does_not_hide_an_edit(mini):
    sigma = mini.root / SIGMA
    py_compile.compile(sigma)
    stamp = sigma.stat().st_mtime_ns
    mini.edit(SIGMA, '"constant": 2', '"constant": 1')
    os.utime(sigma, ns=(stamp, stamp))
    assert statuses(mini.proofs())["twice"] == "failed"


@pytest.mark.parametrize(
    ("own", "age", "used"), [(True, 60, True), (True, 1, False), (False, 60, False)]
)
def test_only_the_running_packages_settled_bytecode_is_used(tmp_path, monkeypatch, own, age, used):
    source = tmp_path / "pyforte/emitter.py"
    source.parent.mkdir()
    source.write_text("answer = 1")
    stamp, bytecode = source.stat().st_mtime_ns, py_compile.compile(source)
    source.write_text("answer = 2")
    os.utime(source, ns=(stamp, stamp))
    os.utime(bytecode, (source.stat().st_ctime + age,) * 2)
    if own:
        monkeypatch.setattr(emit_main, "__file__", str(source.parent / "check/emit_main.py"))
    names = {}
    exec(emit_main._FromSource("emitter", str(source)).get_code("emitter"), names)
    assert names["answer"] == (1 if used else 2)


def test_a_lean_file_that_an_emitter_reads_is_one_of_its_inputs(mini):
    reads = f'assert "spoilt" not in (root / "{ONCE}").read_text(encoding="utf-8")'
    mini.edit(EMITTER, "    return Emission.join", f"    {reads}\n    return Emission.join")
    assert mini.proofs().status == 0
    mini.add(ONCE, "-- spoilt")
    assert "AssertionError" in complaints(mini.proofs())


def test_a_new_library_version_is_emitted_afresh(mini, monkeypatch, tmp_path):
    with LeanSession(mini.root) as session:
        assert emission.recall(session)
        (tmp_path / "site/sympy-99.dist-info").mkdir(parents=True)
        monkeypatch.syspath_prepend(tmp_path / "site")
        assert emission.recall(session) is None


def test_lean_is_given_the_bytes_that_were_scanned(mini):
    mini.edit(ONCE, PROOF, "atMost_self n")
    with LeanSession(mini.root) as session:
        sources = session.sources()
        mini.edit(ONCE, "atMost_self n", PROOF)
        modules = session.builder.build(sources, ["Forte.Leaves.Once"])
    assert modules["Forte.Leaves.Once"].state == "failed"


def test_the_longest_chain_starts_first(mini):
    mini.write("lean/Forte/A.lean", "-- alone\n")
    mini.write("lean/Forte/Y.lean", "import Forte.Z\n")
    mini.write("lean/Forte/Z.lean", "")
    seen = []
    with LeanSession(
        mini.root, Settings(jobs=1, progress=lambda *state: seen.append(state))
    ) as session:
        session.build(["Forte.A", "Forte.Y"])
    assert seen[0] == (1, 4, ["Forte.Z"])
    assert max(len(running) for _, _, running in seen) == 1


def test_independent_modules_build_at_once(mini):
    for name in "AB":
        mini.write(f"lean/Forte/{name}.lean", "")
    seen = []
    with LeanSession(
        mini.root, Settings(jobs=2, progress=lambda *state: seen.append(state))
    ) as session:
        session.build(["Forte.A", "Forte.B"])
    assert seen[0] == (1, 3, ["Forte.A", "Forte.B"])


@pytest.mark.parametrize(
    ("limit", "complaint"),
    [(["--timeout", "0.5"], "time limit of 0.5 s"), (["--memory", "40"], "memory limit of 40 MB")],
)
def test_a_limit(mini, limit, complaint):
    mini.add(ONCE, slow_proof())
    outcome = mini.proofs(*limit)
    assert (outcome.status, statuses(outcome)["once"]) == (1, "failed")
    assert complaint in complaints(outcome)


def test_two_runs_at_once_share_the_work(mini):
    mini.edit(SIGMA, '"tight"', '"reachable"')
    mini.add(ORDER, "-- edited")
    runs = [mini.start("--update") for _ in range(2)]
    assert [(run.communicate()[1], run.returncode) for run in runs] == [(b"", 0)] * 2
    outcome = mini.proofs()
    assert (outcome.status, rebuilt(outcome)) == (0, set())
    assert not list(mini.root.rglob("*.tmp"))


def command_line(pid):
    with contextlib.suppress(OSError):
        return Path(f"/proc/{pid}/cmdline").read_bytes()
    return b""


def descendants(pid):
    for children in Path(f"/proc/{pid}/task").glob("*/children"):
        for child in map(int, children.read_text().split()):
            yield child
            yield from descendants(child)


def lean_child(run):
    """The id of the Lean process that this run starts for the slow proof."""
    while run.poll() is None:
        with contextlib.suppress(OSError):
            for pid in descendants(run.pid):
                if Path(f"/proc/{pid}/cwd/Forte/Leaves/Once.lean").exists():
                    return pid
        time.sleep(0.02)
    raise AssertionError(run.communicate())


@pytest.mark.parametrize(
    ("how", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 130), (signal.SIGKILL, -9)]
)
def test_a_killed_run_leaves_no_lean_and_no_verdict(mini, tmp_path, how, status):
    mini.add(ONCE, slow_proof())
    before = mini.snapshot()
    (scratch := tmp_path / "scratch").mkdir()
    # A suite that runs in the background would pass on its deafness to Ctrl-C.
    listen = functools.partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    run = mini.start(env={"TMPDIR": str(scratch)}, preexec_fn=listen)
    lean = lean_child(run)
    started = list(descendants(run.pid))
    assert lean in started
    run.send_signal(how)
    out, err = run.communicate(timeout=60)
    assert (run.returncode, out) == (status, b"")
    if how != signal.SIGKILL:
        assert (err, os.listdir(scratch)) == (b"forte: interrupted\n", [])
    deadline = time.monotonic() + 30
    while any(map(command_line, started)):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    assert mini.snapshot() == before
    assert statuses(mini.proofs("--timeout", "0.5"))["once"] == "failed"


def test_a_killed_lean_is_the_engines_failure(mini):
    mini.add(ONCE, slow_proof())
    run = mini.start()
    os.kill(lean_child(run), signal.SIGKILL)
    out = run.communicate(timeout=60)[0].decode()
    assert run.returncode == 3
    assert f"{ONCE}:1: Lean was ended by a signal" in out
    assert "verified  twice" in out


def test_a_killed_launcher_is_the_engines_failure(mini):
    mini.add(ONCE, slow_proof())
    run = mini.start()
    lean_child(run)
    os.kill(next(descendants(run.pid)), signal.SIGKILL)
    err = run.communicate(timeout=60)[1].decode()
    assert run.returncode == 3
    assert "its launcher ended" in err
    assert "Traceback" not in err
