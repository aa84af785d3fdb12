"""`forte check` and `forte certify` on files of a chosen size."""

from __future__ import annotations

import itertools
import re
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.timing import ROOT, Row, compile_init, forte, over_z3, typical
from pyforte.check.lean.process import Finished

PAPER_MODULES = ("sum_bounded", "quantile", "b_ary_tree", "stats", "weekday", "dp_release")
_serial = itertools.count(1)


def _copy(module: str) -> str:
    """The module under new names and with a new precondition, so that no cache has seen it."""
    text = (ROOT / f"examples/{module}.rs").read_text(encoding="utf-8")
    serial = next(_serial)
    for name in {*re.findall(r"^(?:pub )?(?:fn|const) (\w+)", text, re.MULTILINE)}:
        text = re.sub(rf"(?<![.:\w]){name}\b", f"{name}_{serial}", text)
    text = text.replace("100 * n", f"{100 + serial} * n").replace("+ 100", f"+ {100 + serial}")
    return re.sub(r"\b(lo|hi|n|rows|layers)\b", rf"\g<1>{serial}", text)


def kernel(folder: Path, functions: int, modules: tuple[str, ...] = PAPER_MODULES) -> Path:
    """A file of at least that many checked functions, like the paper's."""
    text, cycle = "", itertools.cycle(modules)
    while text.count("pub fn") < functions:
        text += _copy(next(cycle))
    path = folder / f"kernel_{next(_serial)}.rs"
    path.write_text(text, encoding="utf-8")
    return path


def package(folder: Path, functions: int) -> Path:
    """A crate of at least that many checked functions, with each module in a file of its own."""
    (folder / "src").mkdir(parents=True)
    manifest = '[package]\nname = "kernels"\nedition = "2021"\n'
    (folder / "Cargo.toml").write_text(f"{manifest}[profile.release]\noverflow-checks = true\n")
    texts: list[str] = []
    for module in itertools.cycle(PAPER_MODULES):
        if sum(text.count("pub fn") for text in texts) >= functions:
            break
        texts.append(_copy(module))
        (folder / f"src/part{len(texts)}.rs").write_text(texts[-1], encoding="utf-8")
    modules = (f"pub mod part{n};\n" for n in range(1, len(texts) + 1))
    (folder / "src/lib.rs").write_text("".join(modules))
    return folder


def checking() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for what, path, target in (
            ("check 60 functions", kernel(folder, 60), 5),
            ("check a crate of 60 functions", package(folder / "crate", 60), 5),
            ("check 600 functions", kernel(folder, 600), 50),
        ):
            ratio, seconds, peak_mb = over_z3(partial(forte, "check", path))
            yield Row(f"{what}: time over `import z3`", ratio, target, f"{seconds:.2f} s")
        yield Row(f"{what}: peak MB", peak_mb, 300)


def certifying() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def seconds(functions: int, repeats: int) -> float:
            def job() -> Finished:
                path = kernel(folder, functions, PAPER_MODULES[:1])
                # The names repeat from one benchmark to the next, so it has its own cache.
                return forte("certify", path, "-o", folder / "out", FORTE_CACHE=f"{name}/cache")

            return typical(job, repeats)

        seconds(1, 1)  # builds the library
        one = seconds(4, 3)
        yield Row(
            "certify the paper's largest module: time over Init",
            one / compile_init(),
            2,
            f"{one:.1f} s",
        )
        few, many = seconds(20, 1), seconds(100, 1)
        yield Row(
            "certify: time for 100 functions over 20", many / few, 5, f"{many:.1f} s, {few:.1f} s"
        )
