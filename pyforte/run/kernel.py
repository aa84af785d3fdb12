"""Check a kernel, refuse what must be refused, and only then read its data and run it."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Any, TypeAlias, TypeVar

from pyforte.calculus import rows, terms
from pyforte.calculus.interpreter import Operation, Outcome, Stopped, World, invoke
from pyforte.calculus.relatedness import MICRO
from pyforte.calculus.terms import Function, Program
from pyforte.calculus.types import Currency, Sensitive, returned
from pyforte.checking import check_module
from pyforte.diagnostics import InputError
from pyforte.graphs import reachable
from pyforte.primitives import PRIMITIVES
from pyforte.run.contract import Arguments
from pyforte.run.data.options import Options, suggestion
from pyforte.run.data.sources import DataSources, ReadProgress
from pyforte.run.externals import External
from pyforte.run.fast.library import accelerated
from pyforte.run.ledger import Ledger, Receipt
from pyforte.run.marshalling import shown
from pyforte.run.noise import Noise
from pyforte.run.world import RealWorld
from pyforte.surface import Kernel, read_file
from pyforte.surface.parts import Interface, Part
from pyforte.typecheck import Verdict
from pyforte.typecheck.program import deep_stack

Amount: TypeAlias = int | float | str | Fraction | Decimal
Externals: TypeAlias = Mapping[str, Callable[..., object]]
_T = TypeVar("_T")
_FRAMES = 200_000  # a call in a kernel takes several of Python's


@dataclass(frozen=True, slots=True)
class RunResult:
    """What a kernel returned. Vectors are lists, and an `SReal` is a `Fraction`."""

    result: Any
    epsilon_spent: Fraction  # the budgets that releases and `Budget::spend` consumed
    outs: Mapping[str, Any]  # what each `&mut` argument holds afterwards, by name
    rho_spent: Fraction = Fraction(0)
    releases: tuple[Receipt, ...] = ()
    warnings: tuple[str, ...] = ()


class NotAccepted(Exception):
    """The function, or one that it calls, is rejected or undecided. `verdicts` are theirs."""

    def __init__(self, message: str, verdicts: Sequence[Verdict] = ()) -> None:
        super().__init__(message)
        self.verdicts = tuple(verdicts)


def _terms(functions: Sequence[Function], kind: type[_T]) -> Iterator[_T]:
    parts = (part for f in functions for part in terms.subterms(f.body))
    return (part for part in parts if isinstance(part, kind))


def _located(kernel: Kernel, message: str, span: terms.Span | None) -> InputError:
    path, text = kernel.text_at(span)
    error = InputError(message, path=path, span=span)
    error.text = text
    return error


def _unknown_function(kernel: Kernel, name: str) -> InputError:
    for skipped in kernel.skipped:
        if skipped.name == name:
            return InputError(f"`{name}` is host code: {skipped.reason}", path=kernel.path)
    names = [function.name for function in kernel.program.functions]
    inner = [each for each in names if each.endswith(f"::{name}")]
    listed = ", ".join(f"`{each}`" for each in names) or "none"
    advice = f"; did you mean `{inner[0]}`?" if inner else suggestion(name, names)
    message = f"there is no function `{name}`; the file has {listed}{advice}"
    return InputError(message, path=kernel.path)


def _reachable(kernel: Kernel, name: str) -> Program:
    """The function and all that it may call."""
    functions = {function.name: function for function in kernel.program.functions}
    if name not in functions:
        raise _unknown_function(kernel, name)
    needed = reachable([name], lambda each: functions.keys() & terms.callees(functions[each]))
    return replace(kernel.program, functions=tuple(functions[n] for n in functions if n in needed))


def _accepted(kernel: Kernel, name: str) -> tuple[Kernel, list[str]]:
    """The part of the kernel that is needed, with inferred signatures; and its warnings."""
    checked = check_module(replace(kernel, program=_reachable(kernel, name)))
    if failed := [verdict for verdict in checked.verdicts if verdict.diagnostics]:
        for fault in (d for v in failed for d in v.diagnostics if d.code == "unsupported"):
            raise _located(kernel, fault.message, fault.span)
        reasons = (
            f"`{v.function.name}` is {'rejected' if v.status == 'rejected' else 'undecided'}"
            f" ({v.diagnostics[0].code}: {v.diagnostics[0].message})"
            for v in failed
        )
        raise NotAccepted(f"`{name}` was not run: {'; '.join(reasons)}", failed)
    assert checked.module is not None
    return checked.module, [
        f"`{v.function.name}`: {w}" for v in checked.verdicts for w in v.warnings
    ]


def _demand_public(interface: Interface, name: str) -> None:
    for part in (interface.result, *interface.outs.values()):
        what = "the result" if part is interface.result else f"the `&mut` argument `{part.label}`"
        if any(isinstance(leaf.type, Sensitive) for leaf in part.leaves()):
            raise InputError(
                f"{what} of `{name}` is still sensitive; release it in the kernel, or "
                "show it with no privacy: --reveal, or reveal=True from Python"
            )


def _externals(
    kernel: Kernel, name: str, supplied: Externals, sources: Callable[[], DataSources]
) -> dict[str, External]:
    needed = [function for function in kernel.program.functions if function.body is None]
    if missing := [f"`{f.name}`" for f in needed if not callable(supplied.get(f.name))]:
        raise InputError(
            f"`{name}` needs the external {', '.join(missing)}, which only Python can supply: "
            "pass a callable in `externals` to `pyforte.run_kernel`"
        )
    externals = {}
    for function in needed:
        signature = function.signature
        own = Interface.of(signature, kernel.rust_types[function.name])
        outs = [part.shape for part in own.outs.values()]
        shape = (*outs, own.result.shape) if outs else own.result.shape
        gives = Part.of("result", returned(signature), shape)
        for leaf in gives.leaves():
            sources().expect(leaf.type)
        externals[function.name] = External(
            signature, own.params, gives, supplied[function.name], sources
        )
    return externals


def _id_readers(program: Program) -> set[tuple[object, ...]]:
    """The field types of each kind of row whose first field some closure reads."""
    closures = (prim.closure for prim in _terms(program.functions, terms.Prim) if prim.closure)
    return {
        closure.fields
        for closure in closures
        if any(rows.Field(0) in rows.subexpressions(part) for part in closure.parts)
    }


def _library(program: Program, ledger: Ledger) -> Mapping[str, Operation]:
    used = (PRIMITIVES[name] for name in {p.name for p in _terms(program.functions, terms.Prim)})
    return {p.name: replace(p, reference=ledger.tracking(p, accelerated(p))) for p in used}


def _invoke(
    kernel: Kernel, name: str, arguments: Arguments, world: World, ledger: Ledger
) -> Outcome:
    try:
        args, program = arguments.read(), kernel.program
        with deep_stack(_FRAMES):
            return invoke(_library(program, ledger), program, name, args, world=world)
    except Stopped as stop:
        error = _located(kernel, f"the run stopped: {stop}", stop.span)
    except MemoryError:
        error = InputError("the run stopped: it ran out of memory", path=kernel.path)
    raise error


def execute(
    kernel: Kernel,
    name: str,
    given: Mapping[str, object],
    offers: Mapping[Currency, object],
    options: Options,
    *,
    reveal: bool,
    externals: Externals,
    progress: ReadProgress | None = None,
) -> RunResult:
    """What `run` and the command share."""
    kernel, warnings = _accepted(kernel, name)
    functions = kernel.program.functions
    entry = next(function for function in functions if function.name == name)
    interface = Interface.of(entry.signature, kernel.rust_types[name])
    sources = partial(DataSources, options, _id_readers(kernel.program), progress)
    loaders = _externals(kernel, name, externals, sources)
    arguments = Arguments(entry, interface.params, given, offers, sources())
    options.check_used()
    if not reveal:
        _demand_public(interface, name)
    draws = any(PRIMITIVES[prim.name].draws for prim in _terms(functions, terms.Prim))
    world, ledger = RealWorld(loaders, Noise() if draws else None), Ledger()
    outcome = _invoke(kernel, name, arguments, world, ledger)
    outs = zip(interface.outs.values(), outcome.outs, strict=True)
    return RunResult(
        shown(interface.result, outcome.result),
        Fraction(outcome.spent, MICRO),
        {part.label: shown(part, value) for part, value in outs},
        Fraction(outcome.rho_spent, MICRO),
        tuple(ledger.receipts),
        (*warnings, *ledger.warnings()),
    )


def run(
    kernel: str | os.PathLike[str] | Kernel,
    function: str,
    arguments: Mapping[str, object] | None = None,
    *,
    epsilon: Amount | None = None,
    rho: Amount | None = None,
    reveal: bool = False,
    externals: Externals | None = None,
    scale: Mapping[str, Amount] | None = None,
    missing: Mapping[str, int | str] | None = None,
    categories: Mapping[str, Sequence[object]] | None = None,
    decimal_mark: str | None = None,
) -> RunResult:
    """Check a function of a Rust file or package, and all that it calls, then run it.

    `arguments` maps parameters' names to numbers, lists, arrays, data frames or paths. `epsilon`
    and `rho` mint the function's budgets. A result that is still sensitive needs `reveal`.
    `externals` maps the names of `#[trusted]` functions to callables. `scale`, `missing` and
    `categories` map the names of columns to what the command's options of those names take.

    Raises `NotAccepted` if the check fails, `InputError` if the call is unusable or the run stops,
    and `ImportError` if it needs the `run` extra. No message holds a private value.
    """
    return execute(
        kernel if isinstance(kernel, Kernel) else read_file(kernel),
        function,
        arguments or {},
        {"eps": epsilon, "rho": rho},
        Options(scale, missing, categories, decimal_mark),
        reveal=reveal,
        externals=externals or {},
    )
