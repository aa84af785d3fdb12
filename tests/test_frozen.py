"""`frozen` beside the standard library's frozen dataclass."""

import copy
import dataclasses
import itertools
import os
import pickle
import subprocess
import sys

import pytest

from pyforte.calculus.frozen import frozen
from pyforte.calculus.index import Var


def pair(decorate):
    @decorate
    class Pair:
        left: int
        right: tuple = ()
        place: int = dataclasses.field(default=0, compare=False, repr=False)

    return Pair


STANDARD = dataclasses.dataclass(frozen=True, slots=True)
OURS, THEIRS = pair(frozen), pair(STANDARD)
FIELDS = list(itertools.product((0, 1), ((), (0,)), (0, 1)))


def test_equality_hashes_and_text_are_a_dataclasss():
    for one, other in itertools.product(FIELDS, repeat=2):
        assert (OURS(*one) == OURS(*other)) == (THEIRS(*one) == THEIRS(*other))
        assert len({OURS(*one), OURS(*other)}) == len({THEIRS(*one), THEIRS(*other)})
        assert repr(OURS(*one)) == repr(THEIRS(*one))


def test_another_class_of_the_same_name_and_fields_is_not_equal():
    assert OURS(1) != pair(frozen)(1)


def extended(decorate, base):
    @decorate
    class Extended(base):
        named: int = dataclasses.field(default=5, kw_only=True)
        fresh: list = dataclasses.field(default_factory=list)

    return Extended


@pytest.mark.parametrize("decorate", [frozen, STANDARD])
def test_a_subclass_of_either_making_takes_a_dataclasss_arguments(decorate):
    ours, theirs = extended(decorate, OURS), extended(STANDARD, THEIRS)

    def made(cls, count, names):
        try:
            return dataclasses.astuple(cls(*range(count), **dict.fromkeys(names, 9)))
        except TypeError as error:
            return str(error)

    for call in itertools.product(range(6), ([], ["left"], ["named", "fresh"], ["other"])):
        assert made(ours, *call) == made(theirs, *call)
    assert ours(1).fresh is not ours(1).fresh


def test_a_subclass_cannot_thaw():
    with pytest.raises(TypeError, match="cannot inherit non-frozen"):
        extended(dataclasses.dataclass, extended(frozen, OURS))


def test_a_plain_subclass_may_keep_attributes_of_its_own():
    class Noted(Var):
        pass

    (noted := Noted("n")).note = "rows"
    assert noted.note == "rows"


def test_a_field_cannot_change():
    with pytest.raises(dataclasses.FrozenInstanceError):
        Var("n").name = "m"
    with pytest.raises(dataclasses.FrozenInstanceError):
        del Var("n").name


def test_a_copy_has_the_hash_of_its_own_fields():
    hash(first := Var("n"))
    assert {dataclasses.replace(first, name="m"), copy.deepcopy(first)} == {Var("m"), Var("n")}


def test_a_kept_hash_does_not_travel_to_a_process_that_hashes_otherwise():
    hash(total := Var("n") + 1)
    code = (
        "import pickle, sys; from pyforte.calculus.index import Var;"
        "print(pickle.load(sys.stdin.buffer) in {Var('n') + 1})"
    )
    environment = os.environ | {"PYTHONHASHSEED": "7"}
    command = [sys.executable, "-c", code]
    printed = subprocess.check_output(command, input=pickle.dumps(total), env=environment)
    assert printed == b"True\n"
