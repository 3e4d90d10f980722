"""Timing, and the rows of the report."""

import gc
import time
from dataclasses import dataclass

SIZE = (1600, 1000)


@dataclass(frozen=True)
class Row:
    job: str
    ours: str
    peer: str
    result: str
    target: str
    met: bool | None  # None where there is no target

    def cells(self):
        verdict = {True: "yes", False: "**no**", None: ""}[self.met]
        return self.job, self.ours, self.peer, self.result, self.target, verdict


def seconds(work, prepare=lambda: None):
    prepare()
    gc.collect()
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_time(work, prepare=lambda: None, rounds=15):
    """After one round that pays for imports. Other load on a machine only ever adds time."""
    seconds(work, prepare)
    return min(seconds(work, prepare) for _ in range(rounds))


def mean_time(step, count, prepare=lambda: None, rounds=5):
    """Of a run of steps, such as a drag, of which a few may cost much more than the rest."""
    return best_time(lambda: [step() for _ in range(count)], prepare, rounds) / count


def say(time_taken):
    milliseconds = 1000 * time_taken
    return f"{milliseconds:,.0f} ms" if milliseconds >= 20 else f"{milliseconds:.1f} ms"


def faster(job, ours, peer, target, aim=None):
    """`target` must hold; `aim` is the ratio that is pushed towards."""
    wanted = f"≥ {target}×" + (f", aim {aim}×" if aim else "") if target else ""
    met = peer / ours >= target if target else None
    return Row(job, say(ours), say(peer), f"{peer / ours:.1f}× as fast", wanted, met)


def at_most(job, ours, peer, limit):
    return Row(
        job,
        say(ours),
        say(peer),
        f"{ours / peer:.2f}× as long",
        f"≤ {limit}×",
        ours / peer <= limit,
    )


def below(job, value, limit, units):
    target = f"≤ {limit:,} {units}" if limit else ""
    return Row(job, f"{value:,.0f} {units}", "", "", target, value <= limit if limit else None)
