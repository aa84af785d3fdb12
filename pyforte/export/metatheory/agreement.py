"""Runs of Python's interpreter, as equations for Lean's kernel to decide."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from pyforte.calculus.interpreter import OutOfFuel, Stopped, invoke
from pyforte.calculus.metrics import Value
from pyforte.calculus.terms import Call, Function, Prim, Program
from pyforte.export.lean.scheme_text import prim_text
from pyforte.export.lean.stated import Stated
from pyforte.export.lean.templates import render
from pyforte.export.lean.term_text import Printer
from pyforte.export.lean.value_text import arguments_text, returned_text, stopped_text
from pyforte.export.leaves.samples import SampleWorld
from pyforte.export.metatheory import agreement_programs
from pyforte.export.obligation import Emission
from pyforte.primitives import PRIMITIVES

STATEMENTS = "lean/Forte/Generated/Agreement.lean"
PROOF = "lean/Forte/Instances/Agreement.lean"

_FUEL = 200  # loop rounds and calls. Lean's fuel bounds the depth of a run, and there it has more.


class ScriptedWorld(SampleWorld):
    """The twin of `Agreement.library` in Lean. Its answers show when it was asked."""

    def external(self, function: Function, args: Sequence[Value]) -> Value:
        """Every external is `fn(a: &mut i64, b: i64) -> i64`."""
        a, b = args
        assert isinstance(a, int) and isinstance(b, int)
        return a + b, a * b


@dataclass(frozen=True)
class Run:
    """A call of a function, well typed or not."""

    program: Program
    function: str
    args: Sequence[Value]

    def ending(self) -> str:
        """How Python's interpreter ends the run, as a Lean `Result`. It must not lack fuel."""
        try:
            world = ScriptedWorld()
            outcome = invoke(
                PRIMITIVES, self.program, self.function, self.args, world=world, fuel=_FUEL
            )
        except OutOfFuel:
            raise
        except Stopped as stop:
            return stopped_text(stop)
        return returned_text(outcome.outs, outcome.result, outcome.draws)

    def equation(self, program: str, ending: str) -> str:
        """That Lean's `invoke` gives `ending`, where the program has the name `program`."""
        number = _printer(self.program).numbers[self.function]
        borrowed, others = arguments_text(self.program.functions[number].signature, self.args)
        return f"Agreement.run {program} {number} {borrowed} {others} =\n    {ending}"


def _primitive(call: Prim | Call) -> str:
    if isinstance(call, Call):
        return "Agreement.Op.external"
    return f"Agreement.Op.primitive {prim_text(call.name, call.source)}"


def _printer(program: Program) -> Printer:
    return Printer(program, "Agreement.Op", _primitive)


def definitions(name: str, program: Program) -> str:
    """The program in Lean, under `name`."""
    return _printer(program).whole(name)


def emit() -> Emission:
    program = agreement_programs.PROGRAM
    runs = [Run(program, function, args) for function, args in agreement_programs.CALLS]
    equations = " ∧\n  ".join(run.equation("Agreement.program", run.ending()) for run in runs)
    text = f"def Statement.interpreters_agree : Prop :=\n  {equations}"
    claim = (
        f"On {len(runs)} fixed calls that between them use every construct, Lean's interpreter "
        "gives what Python's gave: the result, the borrowed cells and the releases; or a stop, "
        "with the releases before it; or that the run is stuck."
    )
    file = render(
        "agreement.lean.j2", program=definitions("program", program), claim=claim, statement=text
    )
    obligation = Stated(STATEMENTS, file).obligation("interpreters_agree", "agreement", PROOF)
    return Emission({STATEMENTS: file}, (obligation,))
