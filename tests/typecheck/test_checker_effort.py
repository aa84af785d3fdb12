"""The checker does no more work than a function's claims need, and stops when it is told to."""

import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from pyforte import check_file, check_source
from pyforte.arithmetic import smt
from pyforte.typecheck.inference import closed_forms

HARD = Path(__file__).parent / "hard"
CUBES = """(declare-const x Int) (declare-const y Int) (declare-const z Int)
(assert (= 33 (+ (* x x x) (* y y y) (* z z z))))"""


@pytest.fixture
def no_search(monkeypatch):
    monkeypatch.setattr(closed_forms, "infer", lambda *_: pytest.fail("an invariant was sought"))
    monkeypatch.setattr(smt.Z3, "ask", lambda *_: pytest.fail("Z3 was asked"))


def test_a_function_that_claims_nothing_needs_no_search(no_search):
    assert {checked.status for checked in check_file(HARD / "slow_without_claims.rs")} == {
        "accepted"
    }


def test_nor_does_a_claim_that_no_loop_touches(no_search):
    churn = "for _ in 0..n { if h % 3 == 0 { h = h * h + n; } else { h = h % n * h; } }" * 12
    spec = "#[spec(fn(x: SInt[1, 0, 0], n: i64) -> SInt[2, 0, 0])]"
    [checked] = check_source(
        f"{spec} fn f(x: SInt, n: i64) -> SInt {{ let mut h = n; {churn} x * 2 }}"
    )
    assert checked.status == "accepted"


def test_ctrl_c_stops_a_question_that_has_no_limit():
    outcomes, main = [], threading.get_ident()

    def read(solver):
        solver.set(timeout=0)
        signal.pthread_kill(main, signal.SIGINT)
        solver.check()
        outcomes.append(solver.reason_unknown())

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            smt.Z3().ask(CUBES, 0, read)
    finally:
        signal.signal(signal.SIGINT, previous)
    assert outcomes in (["canceled"], ["interrupted"])


def test_ctrl_c_as_a_question_starts_leaves_nothing_running(monkeypatch):
    start, asked, outcomes = threading.Thread.start, threading.Event(), []

    def read(solver):
        asked.set()
        solver.check()
        outcomes.append(solver.reason_unknown())

    def interrupted(thread):
        start(thread)
        asked.wait()
        raise KeyboardInterrupt

    monkeypatch.setattr(threading.Thread, "start", interrupted)
    with pytest.raises(KeyboardInterrupt):
        smt.Z3().ask(CUBES, 0, read)
    assert outcomes in (["canceled"], ["interrupted"])


def test_ctrl_c_in_the_solver_ends_the_command():
    script = """
import os, signal, sys, z3
from pyforte.cli import main
signal.signal(signal.SIGINT, signal.default_int_handler)
def check(solver, honest=z3.Solver.check):
    print("asked", flush=True)
    os.kill(os.getpid(), signal.SIGINT)
    return honest(solver)
z3.Solver.check = check
sys.exit(main(["check", sys.argv[1]]))
"""
    command = [sys.executable, "-c", script, str(HARD / "interrupt.rs")]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stdout, done.stderr) == (130, "asked\n", "forte: interrupted\n")
