"""Check the sensitivity of differentially private Rust kernels, and run them.

The names in `__all__`, here and in `pyforte.calculus`, are the public API. Every other module is
private, and may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pyforte.api import Checked, check_file, check_program, check_source, evaluate
    from pyforte.diagnostics import Diagnostic, InputError, Witness
    from pyforte.report.dojo import dojo_theorems
    from pyforte.run import NotAccepted, RunResult
    from pyforte.run import run as run_kernel

__all__ = [
    "Checked",
    "Diagnostic",
    "InputError",
    "NotAccepted",
    "RunResult",
    "Witness",
    "check_file",
    "check_program",
    "check_source",
    "dojo_theorems",
    "evaluate",
    "run_kernel",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        # Loaded on first use, so that a command pays only for the parts that it needs.
        if name in ("Diagnostic", "InputError", "Witness"):
            return getattr(import_module("pyforte.diagnostics"), name)
        if name in ("NotAccepted", "RunResult", "run_kernel"):
            return getattr(import_module("pyforte.run"), name.removesuffix("_kernel"))
        if name == "dojo_theorems":
            return getattr(import_module("pyforte.report.dojo"), name)
        if name in __all__:
            return getattr(import_module("pyforte.api"), name)
        raise AttributeError(f"module 'pyforte' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__]
