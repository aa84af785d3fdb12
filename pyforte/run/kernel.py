"""Check a kernel, refuse what must be refused, and only then read its data and run it."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any

from pyforte.calculus import terms
from pyforte.calculus.interpreter import Operation, Outcome, Stopped, World, invoke
from pyforte.calculus.metrics import Value
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.terms import Function, Program
from pyforte.calculus.types import Sensitive, leaves
from pyforte.diagnostics import InputError
from pyforte.primitives import PRIMITIVES
from pyforte.run.contract import Call
from pyforte.run.noise import Laplace
from pyforte.run.values import is_array, plain
from pyforte.run.world import RealWorld
from pyforte.surface import Module, read_file
from pyforte.typecheck import Verdict, check_program
from pyforte.typecheck.program import deep_stack

_FRAMES = 200_000  # a call in a kernel takes several of Python's


@dataclass(frozen=True, slots=True)
class RunResult:
    """What a kernel returned. Vectors are lists, and an `SReal` is a `Fraction`."""

    result: Any
    epsilon_spent: Fraction  # the budgets that releases and `Budget::spend` consumed
    outs: Mapping[str, Any]  # what each `&mut` argument holds afterwards, by name


class NotAccepted(Exception):
    """The function, or one that it calls, is rejected or undecided. `verdicts` are theirs."""

    def __init__(self, message: str, verdicts: Sequence[Verdict] = ()) -> None:
        super().__init__(message)
        self.verdicts = tuple(verdicts)


def _called(function: Function, kind: type[terms.Call | terms.Prim]) -> set[str]:
    parts = terms.subterms(function.body) if function.body else ()
    return {part.name for part in parts if isinstance(part, kind)}


def _reachable(module: Module, name: str) -> Program:
    """The function and all that it may call."""
    functions = module.program.functions
    if all(function.name != name for function in functions):
        names = ", ".join(f"`{function.name}`" for function in functions) or "none"
        raise InputError(f"there is no function `{name}`; the file has {names}", path=module.path)
    reached, new = set[str](), {name}
    while new:
        reached |= new
        new = {n for f in functions if f.name in new for n in _called(f, terms.Call)} - reached
    return replace(module.program, functions=tuple(f for f in functions if f.name in reached))


def _demand_accepted(module: Module, program: Program, name: str) -> None:
    verdicts = check_program(program, problems=module.problems)
    if failed := [verdict for verdict in verdicts if verdict.status != "accepted"]:
        reasons = (
            f"`{v.function.name}` is {'rejected' if v.status == 'rejected' else 'undecided'}"
            f" ({v.diagnostics[0].code}: {v.diagnostics[0].message})"
            for v in failed
        )
        raise NotAccepted(f"`{name}` was not run: {'; '.join(reasons)}", failed)


def _demand_public(function: Function) -> None:
    signature = function.signature
    outputs = {"the result": signature.result}
    outputs |= {f"the `&mut` argument `{param.name}`": param.out for param in signature.borrowed}
    for what, type_ in outputs.items():
        if any(isinstance(leaf, Sensitive) for leaf in leaves(type_)):
            raise InputError(
                f"{what} of `{function.name}` is still sensitive; release it in the kernel, or "
                "show it with no privacy: --reveal, or reveal=True from Python"
            )


def _demand_externals(program: Program, name: str, externals: Mapping[str, object]) -> None:
    needed = (f.name for f in program.functions if f.body is None)
    if missing := [f"`{each}`" for each in needed if not callable(externals.get(each))]:
        raise InputError(
            f"`{name}` needs the external {', '.join(missing)}, which only Python can supply: "
            "pass a callable in `externals` to `pyforte.run_kernel`"
        )


def _holds_array(value: object) -> bool:
    return any(map(_holds_array, value)) if isinstance(value, tuple) else is_array(value)


def _library(args: Sequence[Value]) -> Mapping[str, Operation]:
    if not _holds_array(tuple(args)):
        return PRIMITIVES
    from pyforte.run.arrays import LIBRARY

    return LIBRARY


def _execute(module: Module, program: Program, name: str, call: Call, world: World) -> Outcome:
    try:
        args = call.read()
        with deep_stack(_FRAMES):
            return invoke(_library(args), program, name, args, world=world)
    except Stopped as stop:
        error = InputError(f"the run stopped: {stop}", path=module.path, span=stop.span)
        error.text = module.text
    except MemoryError:
        error = InputError("the run stopped: it ran out of memory", path=module.path)
    raise error


def run(
    kernel: str | os.PathLike[str] | Module,
    function: str,
    arguments: Mapping[str, object] | None = None,
    *,
    epsilon: int | float | str | Fraction | Decimal | None = None,
    reveal: bool = False,
    externals: Mapping[str, Callable[..., object]] | None = None,
) -> RunResult:
    """Check a function of a Rust file, and all that it calls, then run it.

    `arguments` maps parameters' names to integers, lists or NumPy arrays. `epsilon` mints the
    function's one budget. A result that is still sensitive needs `reveal`. `externals` maps the
    names of `#[trusted]` functions to callables.

    Raises `NotAccepted` if the check fails, `InputError` if the call is unusable or the run stops,
    and `ImportError` if it needs noise and OpenDP is missing. No message holds a private value.
    """
    module = kernel if isinstance(kernel, Module) else read_file(kernel)
    program = _reachable(module, function)
    _demand_accepted(module, program, function)
    entry = next(each for each in program.functions if each.name == function)
    _demand_externals(program, function, externals or {})
    call = Call(entry, arguments or {}, epsilon)
    if not reveal:
        _demand_public(entry)
    draws = any(PRIMITIVES[p].draws for f in program.functions for p in _called(f, terms.Prim))
    world = RealWorld(externals or {}, Laplace() if draws else None)
    outcome = _execute(module, program, function, call, world)
    outs = zip(entry.signature.borrowed, outcome.outs, strict=True)
    return RunResult(
        plain(outcome.result),
        Fraction(outcome.spent, MICRO),
        {param.name: plain(value) for param, value in outs},
    )
