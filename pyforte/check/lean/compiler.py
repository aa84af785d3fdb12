"""One Lean run: a source and its imports' object files in, messages and an object file out."""

from __future__ import annotations

import json
import math
import os
import signal
import tempfile
import threading
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from pyforte.check import layout
from pyforte.check.lean import process
from pyforte.check.lean.engine import Engine, EngineError, environment
from pyforte.check.lean.sources import LeanFile
from pyforte.check.result import Build, Message


def options(source: LeanFile) -> tuple[str, ...]:
    """Those of Lean's arguments that can change what it accepts or prints."""
    # Lean's own threads add about a sixth to its work. That pays only where there is nothing else
    # to build at the same time, as for a user's certificate.
    threaded = source.path.startswith(layout.CERTIFICATES)
    chosen = ["-j2", "-DElab.async=true"] if threaded else ["-j1", "-DElab.async=false"]
    if not source.path.startswith(layout.SPEC):
        # A linter can find a slip in a definition. In a proof it finds only faults of style.
        chosen += ["-Dlinter.all=false", "-Dlinter.deprecated=true"]
    if source.standin:
        chosen += ["-Dcompiler.extract_closed=false"]  # its grammar is compiled, and run just once
    else:
        chosen += ["-DautoImplicit=false", "-Dpp.fullNames=true"]
    return tuple(chosen)


def compile_module(
    source: LeanFile,
    imports: Mapping[str, Path],
    engine: Engine,
    limits: process.Limits,
    scratch: Path,
    stop: threading.Event,
    start: process.Start,
) -> Build:
    """Run Lean in a fresh folder that holds only this source and these object files."""
    with tempfile.TemporaryDirectory(dir=scratch) as name:
        folder = Path(name)
        links = {f"{name}/imports/{m.replace('.', '/')}.olean": to for m, to in imports.items()}
        for parent in set(map(os.path.dirname, links)):
            os.makedirs(parent, exist_ok=True)
        for link, olean in links.items():
            try:
                os.link(olean, link)  # far cheaper to make and remove than a symbolic link
            except OSError:
                os.symlink(olean, link)
        file = folder / f"{source.name.replace('.', '/')}.lean"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(source.data)
        output = folder / "output.olean"
        mebibytes = math.ceil(limits.megabytes / 1.048576)
        command = [*engine.command, "--json", f"-M{mebibytes}", *options(source)]
        command += ["-o", output.name, str(file.relative_to(folder))]
        env = environment(folder / "imports")
        try:
            done = process.run(command, limits=limits, cwd=folder, env=env, stop=stop, start=start)
        except OSError as error:
            raise EngineError(f"Lean does not start: {error}") from None
        payload = output.read_bytes() if output.exists() else b""
    build = _judge(source, done, limits, bool(payload))
    return replace(build, olean=payload) if build.ok else build


def _judge(source: LeanFile, done: process.Finished, limits: process.Limits, wrote: bool) -> Build:
    messages, noise = _parse(done.output, source.path)
    figures = (done.seconds, done.cpu_seconds, done.peak_mb)

    def with_error(text: str) -> tuple[Message, ...]:
        return (*messages, Message("error", text, source.path, 1))

    stopped = done.stopped
    if done.status and "excessive memory consumption" in done.output:
        stopped = process.out_of_memory(limits)
    if stopped:
        return Build(source, "failed", with_error(f"Lean {stopped}"), *figures)
    if done.status >= 0 and any(message.severity != "information" for message in messages):
        return Build(source, "failed", messages, *figures)
    if done.status or noise or not wrote:
        ending = f"exited with status {done.status}"
        if done.status < 0:
            ending = f"was ended by a signal ({signal.strsignal(-done.status)})"
        text = f"Lean {ending} and gave no verdict\n{noise[-2000:]}".strip()
        return Build(source, "crashed", with_error(text), *figures)
    return Build(source, "built", messages, *figures)


def _parse(output: str, path: str) -> tuple[tuple[Message, ...], str]:
    """Lean's messages, and whatever else it printed."""
    messages, noise = [], []
    for line in filter(str.strip, output.split("\n")):
        try:
            fields = json.loads(line)
            text, place = fields["data"], fields["pos"]
            # Lean reports a panic as mere information, and carries on with a default value.
            severity = "error" if "PANIC" in text else fields["severity"]
            messages.append(Message(severity, text, path, place["line"], place["column"]))
        except (ValueError, KeyError, TypeError):
            noise.append(line)
    return tuple(messages), "\n".join(noise)
