import gc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from radview.model.memo import Memo, weigh

MEGABYTE = 2**20


class Owner:
    pass


def held(memo, owner, keys):
    return [key for key in keys if memo.peek(owner, key) is not None]


def test_a_value_is_made_once_for_each_owner_and_key():
    memo, first, second = Memo(), Owner(), Owner()
    value = memo.get(first, "a", list)
    assert memo.get(first, "a", list) is value
    assert memo.get(first, "b", list) is not value and memo.get(second, "a", list) is not value


def test_a_failure_is_not_remembered():
    memo, owner = Memo(), Owner()
    with pytest.raises(ZeroDivisionError):
        memo.get(owner, "a", lambda: 1 / 0)
    assert memo.get(owner, "a", lambda: 5) == 5


def test_the_least_recently_used_goes_first():
    memo, owner = Memo(int(3.5 * MEGABYTE)), Owner()
    for key in "abcad":
        memo.get(owner, key, lambda: bytes(MEGABYTE))
    assert held(memo, owner, "abcd") == ["a", "c", "d"]
    assert 3 * MEGABYTE <= memo.used <= memo.budget


def test_a_smaller_budget_empties_it_and_then_holds_only_the_newest_however_large():
    memo, owner = Memo(), Owner()
    memo.put(owner, "a", bytes(MEGABYTE))
    memo.set_budget(10)
    assert memo.used == 0
    for key in "ab":
        memo.put(owner, key, bytes(MEGABYTE))
    assert held(memo, owner, "ab") == ["b"]


def test_a_family_keeps_only_its_latest_members():
    memo, owner = Memo(), Owner()
    keys = [("other", 0), *(("zoom", number) for number in range(5))]
    for key in keys:
        memo.put(owner, key, "value", keep=2)
    assert held(memo, owner, keys) == [("other", 0), ("zoom", 3), ("zoom", 4)]


def test_entries_go_with_their_owner_and_never_pass_to_another_at_its_address():
    memo = Memo()
    assert [memo.get(Owner(), "a", lambda n=n: [n]) for n in range(50)] == [[n] for n in range(50)]
    gc.collect(0)
    assert memo.used == 0


def test_containers_weigh_what_they_hold():
    assert weigh({"a": (np.zeros(10), b"abc"), "b": [bytearray(5), None]}) == 88


def test_threads_keep_the_count_of_bytes_true():
    memo, owners = Memo(50_000), [Owner() for _ in range(3)]

    def ask(number):
        size = number % 17 * 100
        return len(memo.get(owners[number % 3], ("k", size), lambda: bytes(size), keep=9)) == size

    with ThreadPoolExecutor(4) as threads:
        assert all(threads.map(ask, range(2000)))
    assert 0 < memo.used <= memo.budget
    memo.clear()
    assert memo.used == 0


def test_a_long_loop_s_small_frames_outlive_their_large_sources():
    memo, owner = Memo(20 * MEGABYTE), Owner()
    for frame in range(40):
        memo.put(owner, ("source", frame), bytes(3 * MEGABYTE))
        memo.put(owner, ("frame", frame), bytes(MEGABYTE // 4), lasting=True)
    assert all(memo.peek(owner, ("frame", frame)) for frame in range(40))
    for frame in range(40, 200):
        memo.put(owner, ("frame", frame), bytes(MEGABYTE // 4), lasting=True)
    assert memo.used <= 20 * MEGABYTE
    assert memo.peek(owner, ("source", 39)) and not memo.peek(owner, ("frame", 0))
