"""`forte proofs`: from nothing, on an unchanged tree, and after an edit to one leaf."""

from __future__ import annotations

import compileall
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks import turns
from benchmarks.timing import ROOT, Row, compile_init, forte, over_z3, timed
from pyforte.check.lean.engine import environment
from pyforte.graphs import reachable

LEAF = "Forte.Leaves.Deviations"
BASELINE = "9e97574"
TARGET = 0.75
COLD_RUNS = 3
_TURN = 0.4  # seconds


def _dependents(modules: list[dict[str, Any]], name: str) -> set[str]:
    return reachable([name], lambda used: (m["name"] for m in modules if used in m["imports"]))


def _lines(tree: Path) -> int:
    return sum(path.read_bytes().count(b"\n") for path in (tree / "lean").rglob("*.lean"))


def _over_baseline(ours: Path) -> float:
    """CPU time for each line of Lean, over that of the baseline's own Python on its own tree."""
    with tempfile.TemporaryDirectory() as name:
        theirs, archive = Path(name, "tree"), Path(name, "tree.tar")
        timed(["git", "archive", "--output", archive, BASELINE])
        theirs.mkdir()
        timed(["tar", "-xf", archive], theirs)
        compileall.compile_dir(theirs / "pyforte", quiet=1)

        def start(package: Path, tree: Path, cache: str) -> subprocess.Popen[bytes]:
            command = [sys.executable, "-m", "pyforte", "proofs", "--root", str(tree)]
            env = environment() | {"FORTE_CACHE": f"{name}/{cache}"}
            return subprocess.Popen(command, cwd=package, env=env, stdout=subprocess.DEVNULL)

        # With these turns the two end together, if the target is just met.
        lines = _lines(ours) / _lines(theirs)
        jobs = [
            (start(ROOT, ours, "new"), _TURN * lines * TARGET),
            (start(theirs, theirs, "old"), _TURN),
        ]
        new, old = turns.cpu_seconds(jobs)
        return new / old / lines


def proving() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        tree, cache = Path(name, "tree"), f"{name}/cache"
        for part in ("lean", "examples", "rust/forte"):
            shutil.copytree(ROOT / part, tree / part, ignore=shutil.ignore_patterns("target"))
        shutil.copy(ROOT / "proofs_manifest.toml", tree)

        runs, over_init = [], []
        for _ in range(COLD_RUNS):
            shutil.rmtree(cache, ignore_errors=True)
            runs.append(forte("proofs", "--json", "--root", tree, FORTE_CACHE=cache))
            over_init.append(runs[-1].seconds / compile_init())
        cold = sorted(runs, key=lambda run: run.seconds)[COLD_RUNS // 2]
        modules = json.loads(cold.output)["modules"]
        own = sum(module["seconds"] for module in modules) / (os.cpu_count() or 1)
        detail = f"{cold.seconds:.1f} s for {len(modules)} modules"
        yield Row("cold proofs: time over Init", median(over_init), 25, detail)
        lines = _lines(tree)
        ratios = sorted(_over_baseline(tree) for _ in range(COLD_RUNS))
        detail = f"{ratios[0]:.2f} to {ratios[-1]:.2f}, for {lines} lines"
        what = f"cold proofs: CPU time a line, over {BASELINE}'s"
        yield Row(what, median(ratios), TARGET, detail)
        yield Row("cold proofs: time over Lean's own per core", cold.seconds / own, 1.3)
        yield Row(
            "cold proofs: peak MB of a Lean process", max(m["peak_mb"] for m in modules), 2000
        )

        ratio, warm, _ = over_z3(lambda: forte("proofs", "--root", tree, FORTE_CACHE=cache))
        yield Row("unchanged proofs: time over `import z3`", ratio, 5, f"{warm:.2f} s")

        with (tree / "lean" / f"{LEAF.replace('.', '/')}.lean").open("a") as leaf:
            leaf.write("theorem Forte.edited : True := trivial\n")
        edited = forte("proofs", "--json", "--root", tree, FORTE_CACHE=cache)
        rebuilt = {m["name"] for m in json.loads(edited.output)["modules"] if not m["cached"]}
        needless = rebuilt - _dependents(modules, LEAF)
        detail = f"{len(rebuilt)} rebuilt in {edited.seconds:.1f} s"
        yield Row("edit one leaf: modules rebuilt without need", len(needless), 0, detail)
