"""The one cache: everything large that can be made again, within a budget of bytes.

Datasets stay light, so a series can hold a day of them. Their unpacked bytes, decoded cells and
derived tables live here, until the budget needs the room or their owner is dropped.
"""

import threading
import weakref
from collections import OrderedDict
from collections.abc import Callable, Hashable, Mapping
from typing import Any, TypeVar

T = TypeVar("T")

DEFAULT_BUDGET = 2**30

# Counted for every entry, so that a flood of small ones is bounded too.
_ENTRY_OVERHEAD = 1024


def weigh(value: object) -> int:
    """Bytes held by an array, a buffer, anything with `nbytes`, or a container of those."""
    if isinstance(value, bytes | bytearray):
        return len(value)
    if isinstance(value, Mapping):
        return sum(map(weigh, value.values()))
    if isinstance(value, tuple | list):
        return sum(map(weigh, value))
    return int(getattr(value, "nbytes", 0))


class Memo:
    """Least recently used entries go first. Safe on any thread."""

    def __init__(self, budget: int = DEFAULT_BUDGET) -> None:
        self._budget = budget
        self._entries: OrderedDict[tuple[int, Hashable], tuple[Any, int]] = OrderedDict()
        self._keys_by_owner: dict[int, OrderedDict[Hashable, None]] = {}  # in the same order
        self._departed: list[int] = []
        self._used = 0
        self._lock = threading.Lock()

    @property
    def used(self) -> int:
        with self._lock:
            self._forget_departed()
            return self._used

    @property
    def budget(self) -> int:
        return self._budget

    def set_budget(self, budget: int) -> None:
        with self._lock:
            self._budget = budget
            self._trim()

    def get(self, owner: object, key: Hashable, make: Callable[[], T], *, keep: int = 0) -> T:
        """The owner's value for the key, made if need be. The value must not refer to the owner.

        With `keep`, the key is a tuple and the owner holds only that many entries that share its
        first element: there is no point in remembering every zoom that was passed through.
        """
        if (found := self.peek(owner, key)) is not None:
            return found
        value = make()
        self.put(owner, key, value, keep=keep)
        return value

    def peek(self, owner: object, key: Hashable) -> Any:
        """The value if it is held, else None."""
        with self._lock:
            self._forget_departed()
            if (entry := self._entries.get((id(owner), key))) is None:
                return None
            self._entries.move_to_end((id(owner), key))
            self._keys_by_owner[id(owner)].move_to_end(key)
            return entry[0]

    def put(self, owner: object, key: Any, value: object, *, keep: int = 0) -> None:
        size = weigh(value) + _ENTRY_OVERHEAD
        with self._lock:
            self._forget_departed()
            if id(owner) not in self._keys_by_owner:
                self._keys_by_owner[id(owner)] = OrderedDict()
                # Finalisers run at any moment, even under the lock, so this one only leaves word.
                weakref.finalize(owner, self._departed.append, id(owner)).atexit = False
            self._drop(id(owner), key)
            if keep:
                self._thin(id(owner), key[0], keep - 1)
            self._entries[id(owner), key] = value, size
            self._keys_by_owner[id(owner)][key] = None
            self._used += size
            self._trim()

    def clear(self) -> None:
        with self._lock:
            for owner, key in list(self._entries):
                self._drop(owner, key)

    def _thin(self, owner: int, family: Hashable, count: int) -> None:
        kin = [k for k in self._keys_by_owner[owner] if isinstance(k, tuple) and k[0] == family]
        for key in kin[: max(0, len(kin) - count)]:
            self._drop(owner, key)

    def _drop(self, owner: int, key: Hashable) -> None:
        if (entry := self._entries.pop((owner, key), None)) is not None:
            self._used -= entry[1]
            del self._keys_by_owner[owner][key]

    def _trim(self) -> None:
        # The newest entry stays even when it alone is over budget: it is about to be used.
        while self._used > self._budget and len(self._entries) > 1:
            self._drop(*next(iter(self._entries)))

    def _forget_departed(self) -> None:
        while self._departed:
            owner = self._departed.pop()
            for key in list(self._keys_by_owner[owner]):
                self._drop(owner, key)
            del self._keys_by_owner[owner]


MEMO = Memo()
