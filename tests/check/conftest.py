import shutil

import pytest
from gate_project import Project, copy_miniature

from pyforte.check.gate import check_project
from pyforte.check.session import Session, Settings


@pytest.fixture(scope="session")
def sound_miniature(tmp_path_factory):
    """A folder with a miniature project that passes, and its cache."""
    folder = tmp_path_factory.mktemp("miniature")
    copy_miniature(folder / "project")
    with Session(folder / "project", Settings(cache=folder / "cache")) as session:
        result = check_project(session, update=True)
    assert result.ok, result.breaches
    return folder


@pytest.fixture
def mini(sound_miniature, tmp_path, monkeypatch, forte):
    """A copy of the miniature, with a warm cache of its own."""
    shutil.copytree(sound_miniature, tmp_path, dirs_exist_ok=True)
    monkeypatch.setenv("FORTE_CACHE", str(tmp_path / "cache"))
    return Project(tmp_path / "project", forte)
