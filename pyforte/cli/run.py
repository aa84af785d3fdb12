"""`forte run`: check a kernel, then run it on data."""

from __future__ import annotations

import argparse
import contextlib
import csv
import re
import sys
from collections.abc import Iterator, Sequence

from pyforte.checking import CheckedFile
from pyforte.cli.command import ENGINE_FAILED, HOLDS, REJECTED, CommandError, error_json, print_json
from pyforte.cli.run_output import ProgressBar, result_json, result_lines
from pyforte.report import messages
from pyforte.report.verdicts import files_json
from pyforte.run.data.options import Options
from pyforte.run.kernel import NotAccepted, execute
from pyforte.run.literals import Written, as_typed
from pyforte.surface import Kernel, read_file

EXAMPLE = (
    "forte run examples/census.rs census_release --epsilon 2 \\\n"
    "  --arg ages=examples/data/census.csv:age --arg incomes=examples/data/census.csv:income"
)

_ASSIGNMENT = re.compile(r"\s*((?!\d)[\w%][\w.#]*)\s*=(.*)", re.DOTALL)
_FORMS = "a number, a list such as [1,2,3], PATH:COLUMN, or for a table PATH"
_COLUMN_OPTIONS = {
    "scale": ("COLUMN=100", "multiply a column's decimals exactly, and round half to even"),
    "missing": (
        "COLUMN=VALUE",
        "fill a column's empty, NA and null cells; `drop` drops their rows",
    ),
    "categories": ("COLUMN=a,b,c", "number a column's texts 0, 1, 2, and any other text 3"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE FUNCTION [--arg NAME=VALUE ...] [options]"
    parser.add_argument("file", metavar="FILE", help="annotated Rust, or a package's folder")
    parser.add_argument("function", metavar="FUNCTION", help="the function to run")
    parser.add_argument(
        "--arg",
        action="extend",
        nargs="+",
        default=[],
        metavar="NAME=VALUE",
        help=f"VALUE is {_FORMS}",
    )
    parser.add_argument("--epsilon", metavar="E", help="mint the Budget, such as 2 or 0.5")
    parser.add_argument("--rho", metavar="R", help="mint the RhoBudget, for Gaussian noise")
    for name, (form, meaning) in _COLUMN_OPTIONS.items():
        parser.add_argument(
            f"--{name}", action="extend", nargs="+", default=[], metavar=form, help=meaning
        )
    parser.add_argument(
        "--reveal", action="store_true", help="print a result that is still sensitive"
    )
    parser.add_argument(
        "--decimal-mark",
        choices=(".", ","),
        metavar="MARK",
        help="the CSV files' decimal mark (. or ,), for cells such as 1.000",
    )


@contextlib.contextmanager
def _integers_of_any_length() -> Iterator[None]:
    previous = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        sys.set_int_max_str_digits(previous)


def _arguments(words: Sequence[str]) -> dict[str, object]:
    """A word may hold private rows, so no message repeats one."""
    found = [_ASSIGNMENT.fullmatch(word) for word in words]
    if None in found:
        place = f"word {found.index(None) + 1} after --arg"
        raise CommandError(f"{place} is not NAME=VALUE; quote a value that has spaces")
    arguments: dict[str, object] = {}
    for name, text in (each.groups() for each in found if each):
        if name in arguments:
            raise CommandError(f"`{name}` is given twice")
        arguments[name] = Written(text)
    return arguments


def _by_column(option: str, words: Sequence[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for word in words:
        column, _, value = map(str.strip, as_typed(word).partition("="))
        if not (column and value) or "\n" in value:
            raise CommandError(f"write --{option} {_COLUMN_OPTIONS[option][0]}")
        if column in values:
            raise CommandError(f"--{option} is given twice for `{column}`")
        values[column] = value
    return values


def _options(arguments: argparse.Namespace) -> Options:
    scale, missing, texts = (_by_column(n, getattr(arguments, n)) for n in _COLUMN_OPTIONS)
    categories = {n: next(csv.reader([text], skipinitialspace=True)) for n, text in texts.items()}
    return Options(scale, missing, categories, arguments.decimal_mark)


def _refuse(kernel: Kernel, refusal: NotAccepted, as_json: bool) -> int:
    file = CheckedFile(kernel.path, kernel, refusal.verdicts)
    details = messages.render_diagnostics(file, messages.wants_colour(sys.stderr))
    print(f"{details}forte: {messages.harmless(str(refusal))}", file=sys.stderr)
    if as_json:
        print_json(files_json([file]) | error_json(refusal, REJECTED))
    return REJECTED


def handle(arguments: argparse.Namespace) -> int:
    kernel, bar = read_file(arguments.file), ProgressBar()
    with _integers_of_any_length():
        try:
            outcome = execute(
                kernel,
                arguments.function,
                _arguments(arguments.arg),
                {"eps": arguments.epsilon, "rho": arguments.rho},
                _options(arguments),
                reveal=arguments.reveal,
                externals={},
                progress=bar,
            )
        except NotAccepted as refusal:
            return _refuse(kernel, refusal, arguments.json)
        except ImportError as error:
            raise CommandError(str(error), ENGINE_FAILED) from None
        finally:
            bar.erase()
        for warning in outcome.warnings:
            print(f"forte: warning: {messages.harmless(warning)}", file=sys.stderr)
        if arguments.json:
            print_json(result_json(outcome))
        else:
            print(*result_lines(outcome), sep="\n")
    return HOLDS
