"""The `forte` command. Private, except for `main`.

Each command is a module here, with an `EXAMPLE`, `add_arguments(parser)`, and `handle(arguments)`,
which returns the exit status. Only the chosen one is loaded, so no command pays for another.
"""

from __future__ import annotations

import argparse
import atexit
import contextlib
import gc
import importlib
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from typing import Any, NoReturn, TextIO

from pyforte.cli.command import ENGINE_FAILED, UNUSABLE, CommandError, error_json, print_json

__all__ = ["main"]

_COMMANDS = {
    "proofs": "Have Lean check every obligation against the manifest.",
    "check": "Type-check kernels. Needs no Lean.",
    "infer": "Print a #[spec] for each function that has none.",
    "explain": "Say what an error code means, with a rejected and a mended example.",
    "certify": "Check kernels, then have Lean prove each accepted function's two-run theorem.",
    "recheck": "Have Lean check stored certificates, without their Rust source.",
    "run": "Check a kernel, then run it on data.",
    "new": "Make a Cargo package that runs a checked kernel.",
    "report": "Check every obligation, and write the reviewer's pages.",
}
_INTERRUPTED = 130
_EPILOG = """\
example:
  forte check kernel.rs

exit status:
  0  all holds
  1  a claim is rejected, undecided or unproved
  2  the input or the call is unusable
  3  the engine is missing or failed, or an extra is not installed
"""


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        formatter = argparse.RawDescriptionHelpFormatter
        super().__init__(formatter_class=formatter, allow_abbrev=False, **options)

    def error(self, message: str) -> NoReturn:
        self.print_usage(sys.stderr)
        raise CommandError(message)


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print("forte", version("pyforte"))
        parser.exit()


class _Stream:
    """A standard stream that outlasts its reader, so that the exit status is still the verdict."""

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream or io.StringIO()
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._discarding_on_failure():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._discarding_on_failure():
            self._stream.flush()

    @contextlib.contextmanager
    def _discarding_on_failure(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            # Python flushes once more at exit, and would report the same failure there.
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())
            if not isinstance(error, BrokenPipeError):
                raise


def _parser(words: Sequence[str]) -> argparse.ArgumentParser:
    about = "Check the sensitivity of differentially private Rust kernels."
    parser = _Parser(prog="forte", description=about, epilog=_EPILOG)
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    chosen = next((word for word in words if word in _COMMANDS), None)
    for name in words[:1] if words and words[0] == chosen else _COMMANDS:
        own = subparsers.add_parser(name, help=_COMMANDS[name], description=_COMMANDS[name])
        if name == chosen:
            command = importlib.import_module(f"{__name__}.{name}")
            own.epilog = "example:\n  " + command.EXAMPLE.replace("\n", "\n  ")
            own.add_argument("--json", action="store_true", help="print one JSON object")
            own.set_defaults(handler=command.handle)
            command.add_arguments(own)
    return parser


def _parse(words: Sequence[str]) -> argparse.Namespace:
    parser = _parser(words)
    arguments, strays = parser.parse_known_args(words)
    if strays:
        # A word after `run` may hold private rows, so only an option's name is repeated.
        if words[0] == "run":
            strays = [word.partition("=")[0] if word[:2] == "--" else "..." for word in strays]
            strays.append("(write each value as --arg NAME=VALUE)")
        parser.error(f"unrecognized arguments: {' '.join(strays)}")
    return arguments


@contextlib.contextmanager
def _terminating_like_interrupt() -> Iterator[None]:
    """SIGTERM unwinds as Ctrl-C does, which stops Lean and removes scratch files."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


def _run(words: Sequence[str], as_json: bool) -> int:
    # JSON is held back, so that an error replaces a half-printed result.
    held = io.StringIO()
    with contextlib.redirect_stdout(held) if as_json else contextlib.nullcontext():
        try:
            arguments = _parse(words)
            status: int = arguments.handler(arguments)
        except SystemExit as stop:  # --help and --version
            status = stop.code if isinstance(stop.code, int) else UNUSABLE
    print(held.getvalue(), end="", flush=True)
    return status


def _explain(error: BaseException) -> tuple[str, int]:
    from pyforte.diagnostics import InputError

    match error:
        case CommandError():
            return str(error), error.status
        case InputError():
            return str(error), UNUSABLE
        case KeyboardInterrupt():
            return "interrupted", _INTERRUPTED
        case OSError():
            place = f"{error.filename}: " if error.filename else ""
            return f"{place}{error.strerror or error}", UNUSABLE
    if os.environ.get("FORTE_DEBUG"):
        raise error
    cause = f"{type(error).__name__}: {error}"
    return f"internal error ({cause}); set FORTE_DEBUG=1 to see where", ENGINE_FAILED


def _collect_less() -> None:
    """Little of what a command makes is garbage in cycles, and the system frees it all at exit."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


def main(argv: Sequence[str] | None = None) -> int:
    """Run `forte` with these arguments, or the process's own, and return the exit status."""
    if argv is None:
        _collect_less()
    words = list(sys.argv[1:] if argv is None else argv)
    as_json = "--json" in (words[: words.index("--")] if "--" in words else words)
    with (
        contextlib.redirect_stdout(_Stream(sys.stdout)),
        contextlib.redirect_stderr(_Stream(sys.stderr)),
        _terminating_like_interrupt(),
    ):
        try:
            return _run(words, as_json)
        except (Exception, KeyboardInterrupt) as error:
            message, status = _explain(error)
            with contextlib.suppress(OSError):
                print(f"forte: {message}", file=sys.stderr, flush=True)
                if as_json:
                    print_json(error_json(message, status))
                sys.stdout.flush()
            return status
