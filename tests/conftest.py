"""Fixtures for the whole suite."""

import json
import shutil
from dataclasses import dataclass

import pytest

from pyforte.check.gate import check_project
from pyforte.check.lean.session import Settings
from pyforte.cli import main
from tests.check.gate_project import Project, copy_miniature
from tests.lean_session import LeanSession


@dataclass(frozen=True)
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def forte(capsys):
    """`forte("check", path)` runs the command in this process."""

    def run(*words):
        capsys.readouterr()
        status = main([str(word) for word in words])
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def lean():
    """Real Lean on the project's own library, through the user's cache."""
    with LeanSession() as session:
        yield session


@pytest.fixture(scope="session")
def sound_miniature(tmp_path_factory):
    """A folder with a miniature project that passes, and its cache."""
    folder = tmp_path_factory.mktemp("miniature")
    copy_miniature(folder / "project")
    with LeanSession(folder / "project", Settings(cache=folder / "cache")) as session:
        result = check_project(session, update=True)
    assert result.ok, result.breaches
    return folder


@pytest.fixture
def mini(sound_miniature, tmp_path, monkeypatch, forte):
    """A copy of the miniature, with a warm cache of its own."""
    shutil.copytree(sound_miniature, tmp_path, dirs_exist_ok=True)
    monkeypatch.setenv("FORTE_CACHE", str(tmp_path / "cache"))
    return Project(tmp_path / "project", forte)
