"""VRADDH: radial velocity with its folds undone. docs/velocity.md has the method and limits."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from radview.errors import FileError
from radview.i18n import N_, tr
from radview.model.cells import Cells, State
from radview.model.field import Field, GridField, Mode, Sweep, VolumeField
from radview.model.memo import MEMO
from radview.model.moments import MOMENTS
from radview.products.parameters import Arguments, Parameter
from radview.products.product import DerivedMoment, MadeFrom, ReadoutLine

if TYPE_CHECKING:
    from radview.products.velocity.unfolding import Unfolded

_SWEEPS = 5  # that are unfolded together: more would make the first picture wait for them
_NO_NYQUIST = N_("The file gives no Nyquist velocity. Enter it under Layers, or give --nyquist.")


def _ppis(field: Field) -> list[Sweep]:
    sweeps = field.sweeps if isinstance(field, VolumeField) else ()
    return [sweep for sweep in sweeps if sweep.mode == Mode.PPI]


def _lacks_nyquist(field: Field) -> bool:
    return not all(sweep.nyquist for sweep in _ppis(field))


NYQUIST = Parameter(
    "nyquist",
    N_("Nyquist velocity"),
    None,
    limits=(1, 200),
    units="m/s",
    flag="--nyquist",
    metavar="M/S",
    help="for dealiasing the sweeps whose file gives none",
    only_for=_lacks_nyquist,
    unset=N_("Not given"),
    step=0.5,
    decimals=2,
)


def _problem(source: Field, arguments: Arguments) -> str:
    return _NO_NYQUIST if _lacks_nyquist(source) and not arguments[NYQUIST] else ""


def _nyquists(sweep: Sweep, arguments: Arguments) -> np.ndarray:
    """Of each ray. NaN for one that cannot be unfolded."""

    def find() -> np.ndarray:
        stated = sweep.nyquists()
        known = np.where(np.isnan(stated), arguments[NYQUIST] or np.nan, stated)
        return np.where(np.isfinite(sweep.azimuths), known, np.nan)

    return MEMO.get(sweep, ("nyquists", arguments[NYQUIST]), find, keep=1)


def _is_beyond(speeds: np.ndarray | float, nyquists: np.ndarray | float) -> np.ndarray:
    """No folding leaves such a speed, so the radar's own processor has unfolded it."""
    return np.asarray(np.abs(speeds) > 1.05 * nyquists + 0.5)


def _is_unfolded_already(sweep: Sweep, arguments: Arguments) -> bool:
    """By the radar's own processor, as with two pulse rates, though the file names one's limit."""

    def judge() -> bool:
        speeds = sweep.cells().values()
        beyond = _is_beyond(speeds, _nyquists(sweep, arguments)[:, None])
        return bool(beyond.sum() > 0.002 * np.isfinite(speeds).sum())

    return MEMO.get(sweep, ("beyond nyquist", arguments[NYQUIST]), judge, keep=1)


def _is_readable(sweep: Sweep) -> bool:
    """A damaged neighbour is only no help. It says what is wrong when it is shown itself."""
    try:
        sweep.cells()
    except FileError:
        return False
    return True


def _unfolded(source: Field, sweep: Sweep, arguments: Arguments) -> "Unfolded":
    from radview.products.velocity.unfolding import unfold  # scipy is slow to import

    ppis, angle = _ppis(source), sweep.fixed_angle
    nearest = sorted(ppis, key=lambda each: (each is not sweep, abs(each.fixed_angle - angle)))
    numbers = sorted(map(ppis.index, nearest[:_SWEEPS]))

    def make() -> dict[int, "Unfolded"]:
        usable = {n: ppis[n] for n in numbers if _is_readable(ppis[n])}
        found = unfold([(each, _nyquists(each, arguments)) for each in usable.values()])
        return dict(zip(usable, found, strict=True))

    return MEMO.get(source, ("unfolded", *numbers, arguments[NYQUIST]), make)[ppis.index(sweep)]


def _dealiased(source: Field, sweep: Sweep | GridField, arguments: Arguments) -> Cells:
    assert isinstance(sweep, Sweep)
    measured = sweep.cells()
    if sweep.mode != Mode.PPI or _problem(source, arguments):
        return measured.pick(np.full(measured.codes.shape, -1))
    if _is_unfolded_already(sweep, arguments):
        return measured
    speeds, nyquists = measured.values(), _nyquists(sweep, arguments)[:, None]
    folds = _unfolded(source, sweep, arguments).folds * ~_is_beyond(speeds, nyquists)
    return Cells.quantised(speeds + 2 * nyquists * folds, measured.states(), 0.01)


def _readout(
    source: Field, sweep: Sweep, ray: int, gate: int, arguments: Arguments
) -> Iterator[ReadoutLine]:
    cell = sweep.cells().pick(np.array(ray * sweep.gates + gate))
    nyquist = float(_nyquists(sweep, arguments)[ray])
    if cell.states() == State.VALUE:
        measured = float(cell.values())
        if _is_unfolded_already(sweep, arguments) or _is_beyond(measured, nyquist):
            yield "fold", "as stored", tr("as stored: the sweep exceeds its Nyquist velocity")
        elif np.isnan(nyquist):
            yield "fold", "unknown", tr("the file gives no Nyquist velocity for this ray")
        elif _unfolded(source, sweep, arguments).in_doubt[ray, gate]:
            yield "fold", "in doubt", tr("⚠ its fold is in doubt")
        said = f"{measured:z.1f}".replace("-", "−")
        yield "measured_ms", measured, tr("measured {speed} m/s").format(speed=said)
    if np.isfinite(nyquist):
        yield "nyquist_ms", nyquist, tr("Nyquist {speed} m/s").format(speed=f"{nyquist:.1f}")


MOMENT = DerivedMoment(
    name="VRADDH",
    quantity=MOMENTS["VRADDH"],
    made_from=MadeFrom("VRADH", lambda field: field.name == "VRADH" and bool(_ppis(field))),
    compute=_dealiased,
    parameters=(NYQUIST,),
    readout=_readout,
    problem=_problem,
)
# This one, or the file's own.
DEALIASED = MadeFrom(MOMENT.name, lambda field: field.name == MOMENT.name and bool(_ppis(field)))
