"""The typing rules, with inference. Private."""

from pyforte.typecheck.program import check_program
from pyforte.typecheck.verdict import Verdict

__all__ = ["Verdict", "check_program"]
