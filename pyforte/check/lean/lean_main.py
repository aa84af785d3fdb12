"""A script: `python lean_main.py LIBRARY ARGUMENT…` is Lean's command line, from its library.

With no ARGUMENT it initialises Lean, and then forks a process for each request of `forks.py`. It
reads no Lean file itself, so each of them starts from the state that a new Lean would have.
"""

import ctypes
import marshal
import os
import sys
import time

_PR_SET_PDEATHSIG = 1
_SIGKILL = 9  # importing `signal` would add a tenth to the time that Lean takes to start


def main(library: str, *arguments: str) -> int:
    _end_with_parent()
    try:
        lean = ctypes.CDLL(library, mode=os.RTLD_GLOBAL)
    except OSError as error:
        sys.exit(str(error))
    return _run(lean, *arguments) if arguments else _serve(lean)


def _end_with_parent() -> None:
    """The parent enforces the limits, so Lean must not outlive it."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, _SIGKILL)


def _run(lean: ctypes.CDLL, *arguments: str) -> int:
    words = [b"lean", *map(os.fsencode, arguments)]
    return int(lean.lean_main(len(words), (ctypes.c_char_p * (len(words) + 1))(*words, None)))


def _serve(lean: ctypes.CDLL) -> int:
    # Lean's threads wake one another several times a command. As batch work they take turns less.
    ctypes.CDLL(None).sched_setscheduler(0, os.SCHED_BATCH, ctypes.byref(ctypes.c_int(0)))
    lean.lean_initialize()
    _share_tables(lean)
    while not all(map(_asleep, set(os.listdir("/proc/self/task")) - {str(os.getpid())})):
        time.sleep(0.001)  # a thread that is still starting may hold a lock, which a fork inherits
    while True:
        try:
            call, *arguments = marshal.load(sys.stdin.buffer)
        except EOFError:
            return 0
        answer = _fork(lean, *arguments) if call == "fork" else _wait(*arguments)
        os.write(1, marshal.dumps(answer))


def _share_tables(lean: ctypes.CDLL) -> None:
    """Stop counting references to the built-in tables, as each fork would, copying their pages."""
    tables = lean["l___private_Lean_Environment_0__Lean_mkInitialExtensionStates"]
    tables.restype = ctypes.c_void_p
    lean.lean_mark_persistent(ctypes.c_void_p(tables()))


def _asleep(thread: str) -> bool:
    with open(f"/proc/self/task/{thread}/stat", "rb") as status:
        return status.read().rpartition(b") ")[2].startswith(b"S")


def _fork(lean: ctypes.CDLL, words: list[str], cwd: str, env: dict[str, str], output: str) -> int:
    server = os.getpid()
    if child := os.fork():
        os.setpgid(child, child)
        return child
    status = 1
    try:
        _end_with_parent()
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(os.open(output, os.O_WRONLY), 1)
        os.dup2(1, 2)
        os.chdir(cwd)
        os.environ.clear()
        os.environ.update(env)
        if os.getppid() == server:
            status = _run(lean, *words)
        ctypes.CDLL(None).fflush(None)
    finally:
        os._exit(status)


def _wait(child: int, options: int) -> tuple[int, float, int] | None:
    ended, status, usage = os.wait4(child, options)
    return (status, usage.ru_utime + usage.ru_stime, usage.ru_maxrss) if ended else None


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
