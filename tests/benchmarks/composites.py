"""A KMA composite, beside gzip with cartopy and with pyqtgraph."""

import itertools
import operator
import tempfile
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from radview.formats.kit.packing.inflate import inflate
from radview.geo.basemap.tiles import read_tile
from radview.model.memo import MEMO
from radview.render.bare import bare_pixels
from radview.ui.paint import basemap
from radview.workspace.state import camera
from tests.benchmarks import cartopy_peer, pyqtgraph_peer, stage
from tests.benchmarks.files import sample, write_kma_series, write_wet_kma
from tests.benchmarks.measuring import SIZE, Job, race
from tests.benchmarks.report import below, faster, say_bytes

KMA = sample("KMA")
_STEPS, _ROUNDS = 20, 4
_DRAG = 60  # steps, which is enough to pay their share for making the margin again
_LARGE = (3840, 2160)


def measure():
    drawings = stage.drawings_from([KMA])
    view = stage.fitted_view(drawings)
    yield from _bare(drawings, view)
    with stage.real_window() as window, tempfile.TemporaryDirectory() as folder:
        _check_same_cells(drawings[0], view)
        yield from _on_canvas(window, view)
        with tempfile.TemporaryDirectory() as wet:
            yield from _on_canvas(window, view, write_wet_kma(Path(wet)), ", echo everywhere")
        yield from _day_loop(window, write_kma_series(Path(folder), 288), view)
    MEMO.clear()
    with stage.real_window(_LARGE) as window:
        yield from _on_canvas(window, stage.fitted_view(drawings, _LARGE), KMA, " at 4K")


def _check_same_cells(drawing, view):
    """Zoomed in, since from afar radview shows a pixel's strongest cell and cartopy its nearest."""
    close = replace(view, scale=231.0)
    stored = np.nan_to_num(100 * stage.values_in(drawing, close), nan=-30_000).round()
    low, high = cartopy_peer.LOW, cartopy_peer.HIGH
    ours = cartopy_peer.COLOURS((stored - low) / (high - low), bytes=True)
    ours[ours[..., 3] == 0] = 255
    assert (stored > low).mean() > 0.01, "there is next to no echo to compare"
    for masked in (False, True):
        same = (cartopy_peer.pixels(cartopy_peer.draw(KMA, close, masked)) == ours).all(axis=2)
        assert same.mean() > 0.99, f"only {same.mean():.1%} of the peer's pixels are ours"
    viewer = pyqtgraph_peer.Viewer(view.size)
    viewer.show()
    viewer.open(KMA, close)
    same = (viewer.pixels() == ours).all(axis=2)
    viewer.close()
    assert same.mean() > 0.99, f"only {same.mean():.1%} of pyqtgraph's pixels are ours"


def _pans(view):
    """By whole pixels, as a drag moves. Each lap starts afresh, far from the last one's end."""
    return itertools.cycle(itertools.accumulate([(7, 3, 1)] * (_DRAG - 1), _moved, initial=view))


def _zoom_steps():
    """In and out again, never to the same scale twice."""
    return itertools.cycle([1.11] * 10 + [1 / 1.109] * 10)


def _zooms(view):
    scales = itertools.accumulate(_zoom_steps(), operator.truediv, initial=view.scale)
    return (replace(view, scale=scale) for scale in scales)


def _bare(drawings, view):
    opening = Job(lambda: stage.file_to_pixels(KMA), MEMO.clear)
    times = race(opening, Job(lambda: cartopy_peer.draw(KMA, view)))
    yield faster("KMA file to pixels, bare", *times)
    mercator = camera.fitted(camera.MapKind.MERCATOR, drawings, view.size).view(*view.size)
    shows = partial(bare_pixels, drawings), partial(cartopy_peer.show, cartopy_peer.draw(KMA))
    for job, moves, start, steps, targets in (
        ("KMA pan, bare", _pans, view, _DRAG, ()),
        ("KMA zoom, bare", _zooms, view, _STEPS, ()),
        ("KMA pan on Mercator, bare", _pans, mercator, _DRAG, (8, 15)),
        ("KMA zoom on Mercator, bare", _zooms, mercator, _STEPS, ()),
    ):
        jobs = (
            Job(lambda show=show, views=views: show(next(views)), steps=steps)
            for show, views in zip(shows, (moves(start), moves(view)), strict=True)
        )
        yield faster(job, *race(*jobs, rounds=_ROUNDS), *targets)


def _on_canvas(window, view, path=KMA, where=""):
    """Every job ends when its finished picture has been painted in a window of the same size."""
    viewer = pyqtgraph_peer.Viewer(view.size)
    for job, ours, cartopy, pyqtgraph, targets in itertools.chain(
        _opening(window, viewer, view, path), _moving(window, viewer, view, path)
    ):
        yield faster(job + where, ours, cartopy, *(() if where else targets))
        if pyqtgraph:
            yield faster(f"{job}{where}, against pyqtgraph", ours, pyqtgraph)
    viewer.close()


def _in_turn(window, viewer, job, uses_viewer=False):
    """Neither window may cover the other, nor may ours still be at work."""

    def prepare():
        viewer.setVisible(uses_viewer)
        job.prepare()
        stage.run_until(lambda: stage.is_idle(window))

    return job._replace(prepare=prepare)


def _opening(window, viewer, view, path):
    def show():
        stage.until_painted(window, lambda: window.open_paths([path]))

    def afresh():
        stage.clear(window)
        MEMO.clear()
        for cached in (basemap._tiles, basemap._graticule_paths, read_tile):
            cached.cache_clear()

    def least():
        inflate(path.name, "gzip", path.read_bytes())
        window.panes.canvases[0].repaint()

    turn = partial(_in_turn, window, viewer)
    cold, warm, cartopy, masking, pyqtgraph, floor = race(
        turn(Job(show, afresh)),
        turn(Job(show, lambda: stage.clear(window))),
        turn(Job(lambda: cartopy_peer.draw(path, view))),
        turn(Job(lambda: cartopy_peer.draw(path, view, masked=True))),
        turn(Job(lambda: viewer.open(path, view)), uses_viewer=True),
        turn(Job(least)),
    )
    yield "KMA file to the canvas", warm, cartopy, pyqtgraph, (10, 20)
    yield "KMA file to the canvas, with the basemap read afresh", cold, cartopy, None, ()
    yield "KMA file to the canvas, against a script that masks first", warm, masking, None, ()
    yield "Only inflating the file and repainting the canvas", floor, cartopy, None, ()


def _moving(window, viewer, view, path):
    pace = view.width / SIZE[0]
    slow = [(round(7 * pace), round(3 * pace), 1)] * _DRAG
    fast = [(round(40 * pace), round(17 * pace), 1)] * _STEPS
    zoom = [(0, 0, factor) for factor in itertools.islice(_zoom_steps(), _STEPS)]
    own, mercator = camera.MapKind.OWN, camera.MapKind.MERCATOR
    axes, turn = cartopy_peer.draw(path, view), partial(_in_turn, window, viewer)

    def ours(kind, moves):
        def fit():
            window.navigator.reproject(kind)
            stage.until_painted(window, window.navigator.fit)

        def step():
            shot = _moved(window.session.workspace.camera, next(coming))
            stage.until_painted(window, lambda: window.session.change(camera=shot))

        coming = itertools.cycle(moves)
        return Job(step, fit, len(moves))

    def theirs(show, moves):
        views = itertools.cycle(list(itertools.accumulate(moves, _moved, initial=view))[1:])
        return Job(lambda: show(next(views)), lambda: show(view), len(moves))

    for job, kind, moves, targets in (
        ("KMA pan on Mercator, canvas", mercator, slow, ()),
        ("KMA pan, canvas", own, slow, (6, 10)),
        ("KMA fast pan, canvas", own, fast, ()),
        ("KMA zoom, canvas", own, zoom, (3, 6)),
    ):
        jobs = (
            turn(ours(kind, moves)),
            turn(theirs(partial(cartopy_peer.show, axes), moves)),
            turn(theirs(viewer.look_at, moves), uses_viewer=True),
        )
        yield job, *race(*jobs, rounds=_ROUNDS if view.size == SIZE else 2), targets


def _moved(shot, move):
    """A camera or a view, after so many pixels right and up, and a zoom."""
    right, up, factor = move
    x, y = shot.x + right * shot.scale, shot.y + up * shot.scale
    return replace(shot, x=x, y=y, scale=shot.scale / factor)


def _day_loop(window, paths, view):
    stage.clear(window)
    MEMO.clear()
    start = time.perf_counter()
    window.open_paths([paths[0].parent])
    stage.run_until(
        lambda: window.panes.canvases[0].painted and window.panes.canvases[0].painted.pictures
    )
    yield below("A day of KMA files (288): first picture", time.perf_counter() - start)
    stage.run_until(lambda: stage.is_idle(window))
    yield below("A day of KMA files: all read", time.perf_counter() - start)
    window.navigator.fit()
    axes, (cells, _) = cartopy_peer.draw(KMA, view), cartopy_peer.read(KMA)

    def playing():
        """Whole passes of the loop. The peer has every frame in memory."""
        loop = window.session.timeline.loop
        times = itertools.cycle(loop)
        return (
            Job(
                lambda: stage.until_painted(window, lambda: window.player.seek(next(times))),
                steps=len(loop),
            ),
            Job(lambda: cartopy_peer.show(axes, cells=cells), steps=len(loop)),
        )

    yield faster("A day's loop: a frame of a later pass", *race(*playing(), rounds=1), 6, 10)
    yield below("A day's loop: the cache", MEMO.used, 5e8, say_bytes)
    window.session.change(loop_minutes=120)
    yield faster("A two-hour loop: a frame of a later pass", *race(*playing(), rounds=_ROUNDS))
