"""Sending mutants on the journey, and keeping count of what becomes of them."""

import random
import signal
import time
import traceback
import warnings
from collections import Counter
from contextlib import contextmanager

from radview.errors import RadviewError
from radview.formats.registry import read_path
from tests.fuzz import journey, seeds
from tests.fuzz.mutation import mutant

CPU_SECONDS = 10  # for one file


class OutOfTime(BaseException):
    """Not an `Exception`, which a reader would report as damage."""


class Campaign:
    def __init__(self, folder, seed):
        self._folder, self._seed = folder, seed
        self.files = seeds.generated(folder)
        self._places = {}
        self.tried = Counter()
        self.seconds = Counter()
        self.outcomes = Counter()
        self.findings = {}  # for each kind of fault, the first file that showed it

    def step(self, name):
        """The nth mutant of a file depends only on the seed, the file's name and n."""
        case = f"{name} {self._seed}-{self.tried[name]}"
        chance, path = random.Random(case), self._folder / case
        path.write_bytes(mutant(self.files[name], self.header_fields(name), chance))
        started = time.monotonic()
        self.outcomes[self._outcome(path, chance)] += 1
        self.seconds[name] += time.monotonic() - started
        self.tried[name] += 1
        if path not in self.findings.values():
            path.unlink()

    def header_fields(self, name):
        """The offset and size of each, in the sound file."""
        if name not in self._places:
            (path := self._folder / name).write_bytes(self.files[name])
            nodes = journey.leaves(read_path(path).datasets[0].header())[:1500]
            # Long lists count once, or they would take all the blows.
            firsts = {
                (n.name.partition("[")[0], n.offset // 128): n for n in nodes[::-1] if n.offset
            }
            self._places[name] = [(n.offset, n.size) for n in firsts.values() if 0 < n.size <= 8]
        return self._places[name]

    def _outcome(self, path, chance):
        try:
            with _time_cap(), warnings.catch_warnings():
                # A warning would be a second line on the user's terminal.
                warnings.simplefilter("error", RuntimeWarning)
                return _attempt(path, chance)
        except (Exception, OutOfTime) as error:
            frames = traceback.extract_tb(error.__traceback__)
            last = [f for f in frames if "radview" in f.filename or "journey" in f.filename][-1]
            kind = f"{type(error).__name__} at {last.filename}:{last.lineno}"
            self.findings.setdefault(kind, path)
            return "faulty"


def _attempt(path, chance):
    try:
        return "drawn" if journey.travel(path, chance) else "listed"
    except RadviewError as fault:
        journey.check_fault(fault, path)
        return "crashed the helper" if "crashed" in str(fault) else "refused"


@contextmanager
def _time_cap():
    """In CPU time, so that a busy machine finds no more than an idle one. Windows has none."""
    if not hasattr(signal, "setitimer"):
        yield
        return
    earlier = signal.signal(signal.SIGPROF, _give_up)
    signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, earlier)


def _give_up(*_):
    raise OutOfTime
