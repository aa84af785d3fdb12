"""Fixtures for the whole suite."""

import json
from dataclasses import dataclass

import pytest

from pyforte.check.session import Session
from pyforte.cli import main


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
    with Session() as session:
        yield session
