"""`.ci/lean` finds the toolchain for `make proofs`. Here the installer only makes a folder."""

import shutil
import subprocess

import pytest

from pyforte.check.layout import own_root

INSTALLER = """#!/bin/sh
echo "$*" >> "$HOME/calls"
while [ "$1" != --prefix ]; do shift; done
mkdir -p "$2/bin"
[ ! -f "$HOME/offline" ]
"""


@pytest.fixture
def home(tmp_path):
    folder = tmp_path / "my home"
    (folder / "bin").mkdir(parents=True)
    for name in ("mkdir", "rm"):
        (folder / "bin" / name).symlink_to(shutil.which(name))
    return folder


def offer(home, name):
    (home / "bin" / name).write_text(INSTALLER)
    (home / "bin" / name).chmod(0o755)


def find(home, *words, **variables):
    command = [shutil.which("sh"), own_root() / ".ci/lean", *words]
    env = {"HOME": str(home), "PATH": str(home / "bin"), **variables}
    done = subprocess.run(command, env=env, capture_output=True, text=True, check=True)
    return done.stdout.strip(), done.stderr


@pytest.mark.parametrize("installer", ["micromamba", "mamba", "conda"])
def test_it_installs_once_and_from_one_channel(home, installer):
    offer(home, installer)
    assert find(home, "--no-install") == ("", "")
    folder, said = find(home)
    assert (folder.startswith(f"{home}/.cache/pyforte/"), "Installing" in said) == (True, True)
    assert find(home) == find(home, "--no-install") == (folder, "")
    (call,) = (home / "calls").read_text().splitlines()
    assert "--override-channels --channel conda-forge lean4=" in call


def test_a_failed_installation_is_named_and_tried_again(home):
    offer(home, "micromamba")
    (home / "offline").touch()
    folder, said = find(home)
    assert (folder, "did not install" in said) == ("", True)
    assert list((home / ".cache/pyforte").iterdir()) == []
    (home / "offline").unlink()
    assert find(home)[0]


def test_no_installer_is_named(home):
    folder, said = find(home)
    assert (folder, "no micromamba, mamba or conda" in said) == ("", True)


@pytest.mark.parametrize("chosen", ["/my/lean", ""])
def test_the_users_choice_stands(home, chosen):
    offer(home, "micromamba")
    assert find(home, FORTE_LEAN=chosen) == (chosen, "")
    assert not (home / "calls").exists()
