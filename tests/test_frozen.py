"""`@frozen` against the standard library's frozen dataclass."""

import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace
from functools import cached_property

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radview.frozen import frozen
from radview.geo.projection import mercator


def declare(decorator):
    @decorator()
    class Gate:
        ray: int
        bin: int = 7
        notes: list = field(default_factory=list, hash=False, repr=False)

        def __post_init__(self):
            if self.ray == 3:
                raise ValueError

        @cached_property
        def total(self):
            return self.ray + self.bin

    @decorator(kw_only=True)
    class Echo(Gate):
        dbz: int

    return Gate, Echo


OURS = declare(frozen)
THEIRS = declare(lambda **more: dataclass(frozen=True, **more))
NUMBERS = st.integers(0, 3)
CALLS = st.tuples(
    st.integers(0, 1),
    st.lists(NUMBERS, max_size=4),
    st.dictionaries(st.sampled_from(["ray", "bin", "notes", "dbz", "self"]), NUMBERS, max_size=2),
)


def made(kinds, call):
    try:
        return kinds[call[0]](*call[1], **call[2])
    except (TypeError, ValueError) as error:
        return type(error)


def seen(kinds, first, second):
    one, other = made(kinds, first), made(kinds, second)
    if isinstance(one, type):
        return one
    return repr(one), asdict(one), one.total, one == other, replace(one, bin=9).bin


@settings(derandomize=True, max_examples=400)
@given(CALLS, CALLS)
def test_it_is_made_shown_and_compared_as_a_dataclass_is(first, second):
    assert seen(OURS, first, second) == seen(THEIRS, first, second)


def test_equal_values_are_one_key_whatever_their_unhashed_fields():
    gate, echo = OURS
    assert len({gate(1), gate(1, 7), gate(2), echo(1, dbz=0)}) == 3
    assert hash(gate(1, notes=["late"])) == hash(gate(1))
    assert gate(1).notes is not gate(1).notes


def test_without_eq_it_is_only_itself():
    @frozen(eq=False)
    class Sweep:
        number: int

    assert len({Sweep(1), Sweep(1)}) == 2


def test_nothing_can_be_changed():
    gate = OURS[0](1)
    with pytest.raises(FrozenInstanceError):
        gate.ray = 2
    with pytest.raises(FrozenInstanceError):
        del gate.ray


def test_it_can_be_sent_to_another_process():
    assert pickle.loads(pickle.dumps(mercator())) == mercator()
