"""Whatever the checker accepts keeps its signature on random neighbours."""

import random
import re
from pathlib import Path

import pytest

from pyforte.calculus import types
from pyforte.calculus.index import Var, holds, variables
from pyforte.calculus.relatedness import MICRO, concentrated_loss, privacy_loss, related
from pyforte.calculus.terms import Call, Function, Let, Lit, Prim, Program, Read, Seq, callees
from pyforte.calculus.types import Param, Signature, inputs_of
from pyforte.checking import check_file, check_module
from pyforte.diagnostics import InputError
from pyforte.primitives import PRIMITIVES
from pyforte.surface import read_source
from pyforte.typecheck import calls
from pyforte.typecheck.counterexamples.trials import Runner, attempts
from pyforte.typecheck.counterexamples.values import parts
from pyforte.typecheck.program import check_program
from tests import programs

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.rs"))
KERNELS = [
    Path(__file__).parents[1] / name
    for name in (
        "typecheck/inferred/helpers.rs",
        "typecheck/kernels/mechanisms.rs",
        "kernels/cases/raw.rs",
        "kernels/cases/closures.rs",
        "kernels/cases/casts.rs",
    )
]
EDITS = [
    (r"(?<![\w.])\d[\d_]*\b", lambda m: str(int(m[0]) + 1)),
    (r"(?<![\w.])[1-9][\d_]*\b", lambda m: str(int(m[0]) - 1)),
    (r" < ", " <= "),
    (r" <= ", " < "),
    (r" > ", " >= "),
    (r"\.\.(?!=)", "..="),
    (r" - ", " + "),
    (r" \+ ", " - "),
    (r" \* ", " + "),
    (r"_a\(", "_b("),
    (r"\blo\b", "hi"),
    (r"(?m)^ +[^/\n]*;$", r"\g<0> \g<0>"),
    (r"(?m)^ +[^/\n]*;$", ""),
]


def faults(function, trial):
    """How the two runs break the function's signature."""
    if trial.second is None:
        yield "the second run stopped"
        return
    valuation = trial.final_valuation(function)
    # A coordinate that the signature leaves open may be as large as it needs.
    generous = dict.fromkeys(function.signature.chosen, 10**30) | valuation
    for _, type_, left, right in trial.ends(function):
        if not related(type_, left, right, trial.distances, generous):
            yield f"{left} and {right} are not related at {type_}"
    for fact in function.signature.ensures:
        if valuation.keys() >= set(variables(fact)) and not holds(fact, valuation):
            yield f"{fact} is false"
    first, second, apart = trial.first.draws, trial.second.draws, max(trial.distances)
    losses = {
        types.Budget: (privacy_loss(first, second), apart),
        types.RhoBudget: (concentrated_loss(first, second), apart * apart),
    }
    entry = list(parts(inputs_of(function.signature), trial.inputs.left, trial.inputs.right))
    for token, (loss, factor) in losses.items():
        given = sum(v for _, type_, v, _ in entry if isinstance(type_, token))
        kept = sum(v for _, type_, v, _ in trial.ends(function) if isinstance(type_, token))
        if MICRO * loss > (given - kept) * factor:
            yield f"a loss of {loss} for a budget of {given - kept}"


def run_all(program, count, only=None):
    """Run each function on neighbours. Returns the faults, and the number of pairs of runs."""
    found, pairs = [], 0
    for function in program.functions:
        if function.body is not None and only in (None, function.name):
            runner = Runner(program, function, PRIMITIVES)
            for trial in filter(None, map(runner.run, attempts(program, function, count))):
                pairs += 1
                found += [(function.name, fault, trial) for fault in faults(function, trial)]
    return found, pairs


def run_generated(seeds, aliased):
    """For each seed whose kernel is accepted with some bound, the faults at the least one."""
    for seed in seeds:
        if (text := programs.tightest(seed, aliased=aliased)) is not None:
            program = read_source(text, f"seed_{seed}.rs").program
            found, pairs = run_all(program, 40, programs.MAIN_NAME)
            if pairs:
                yield text, found


@pytest.mark.parametrize("aliased", [False, True])
def test_generated_programs_keep_their_tightest_accepted_bound(aliased):
    results = list(run_generated(range(16), aliased))
    assert len(results) >= 6
    for text, found in results:
        assert not found, text


def test_without_the_distinctness_check_a_generated_program_breaks_its_bound(monkeypatch):
    monkeypatch.setattr(calls, "check_distinct", lambda *_: True)
    assert any(found for _, found in run_generated(range(16), aliased=True))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_examples_keep_their_signatures(path):
    program = check_file(path).module.program
    for function in program.functions:
        if function.body is not None:
            found, pairs = run_all(program, 40, function.name)
            assert pairs and not found, function.name


def mutants(text, count):
    code = re.sub(r"(?m)//.*", "", text)
    places = [(match, edit) for pattern, edit in EDITS for match in re.finditer(pattern, code)]
    for match, edit in random.Random(0).sample(places, min(count, len(places))):
        new = edit(match) if callable(edit) else match.expand(edit)
        yield code[: match.start()] + new + code[match.end() :]


def test_mutated_examples_are_rejected_or_keep_their_signatures():
    accepted = rejected = 0
    for path in EXAMPLES:
        for text in mutants(path.read_text(encoding="utf-8"), 6):
            try:
                module = read_source(text, path.name)
            except InputError:
                continue
            checked = check_module(module, witnesses=False)
            if not checked.accepted:
                rejected += 1
                continue
            accepted += 1
            assert not run_all(checked.module.program, 16)[0], text
    assert accepted >= 20 and rejected >= 20


@pytest.mark.parametrize("path", KERNELS, ids=lambda path: path.stem)
def test_accepted_test_kernels_keep_their_signatures(path):
    """Those whose callees are accepted too, since a caller relies on a rejected signature."""
    file = check_file(path, witnesses=False)
    sound, total = {v.function.name for v in file.verdicts if v.status == "accepted"}, 0
    functions = {function.name: function for function in file.module.program.functions}
    while unsound := {name for name in sound if not sound >= callees(functions[name]).keys()}:
        sound -= unsound
    for name in sorted(sound):
        found, pairs = run_all(file.module.program, 24, name)
        assert not found, name
        total += pairs
    assert total >= 4 * len(sound)


ROWS = types.Vec(Var("n"))
LOAD = Function("load", Signature(result=ROWS, chosen=(Var("n"),)), None)


@pytest.mark.parametrize("origin", [Read("rows"), Call("load")], ids=["parameter", "loader"])
def test_the_trials_see_a_raw_input_that_a_reader_has_missed(origin):
    """The rules accept it, since to them the data comes from the world and the input is public."""
    injected = Prim("SVec::from_source_x", (Read("raw"),), 0)
    body = Let("raw", origin, Seq(injected, Prim("Vec::get", (Read("raw"), Lit(0)))))
    first = Var("first")
    signature = Signature((Var("n"),), (Param("rows", ROWS),), types.Int(first), chosen=(first,))
    program = Program((LOAD, Function("f", signature, body)))
    assert {verdict.status for verdict in check_program(program)} == {"accepted"}
    assert any("not related" in fault for _, fault, _ in run_all(program, 40)[0])
