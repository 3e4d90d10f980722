"""Which cell each pixel shows: the mesh, the index table and pooling, seen from outside."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radview.geo.projection import GEOGRAPHIC, lat_lon
from radview.geo.view import View
from radview.model.cells import Cells, Coding, State
from radview.model.grid import RegularGrid
from radview.model.memo import MEMO
from radview.render.surfaces import index_table
from radview.render.surfaces.grid import GridSurface
from radview.render.surfaces.mesh import Mesh
from radview.render.surfaces.pooling import Ranking, pool
from radview.workspace.files.opening import open_dataset
from tests.products.storm import pixel_places
from tests.render.grids import GRIDS, MAPS, exact_cells, place_of, surface_of, view_at, views_of

SLACK = 0.25  # of a pixel
DBZ = Coding.linear(np.uint8, 1, 0, {0: State.NO_ECHO, 255: State.NO_DATA})


@cache
def numbered(grid):
    """Each cell holds its own position."""
    numbers = np.arange(grid.nx * grid.ny, dtype=float).reshape(grid.ny, grid.nx)
    return surface_of(Cells.from_floats(numbers), grid)


def misplaced_pixels(grid, view):
    """Those that show a cell, or none, that is not found within `SLACK` of their centre."""
    shown = np.stack(np.divmod(numbered(grid).sample(view, None).cells.values(), grid.nx)[::-1])
    exact, size = exact_cells(grid, view), np.array([grid.nx, grid.ny])[:, None, None]

    def apart(first, second):
        gap = np.abs(first - second)
        return np.minimum(gap, np.abs(size - gap)) if grid.wraps else gap

    reach = 1e-3 + sum(apart(exact_cells(grid, view, *to), exact) for to in np.eye(2) * SLACK)
    too_far = (apart(shown, exact) > 0.5 + reach).any(axis=0)
    depth = np.minimum(exact + 0.5, size - 0.5 - exact) - reach
    inside = (depth[1] > 0) & (grid.wraps | (depth[0] > 0))
    blank = np.isnan(shown[0])
    return int((too_far | (blank & inside) | (~blank & np.isnan(exact[0]))).sum())


@settings(max_examples=40)
@given(st.sampled_from(list(GRIDS.values())), st.data())
def test_each_pixel_shows_the_cell_that_pyproj_finds(grid, data):
    assert misplaced_pixels(grid, data.draw(views_of(grid))) == 0


@settings(max_examples=25)
@given(st.sampled_from(list(GRIDS.values())), st.data())
def test_so_it_does_throughout_a_drag(grid, data):
    view, step = data.draw(views_of(grid, least=5)), st.integers(-12, 12)
    for right, up in data.draw(st.lists(st.tuples(step, step), min_size=4, max_size=4)):
        view = replace(view, x=view.x + right * view.scale, y=view.y + up * view.scale)
        assert misplaced_pixels(grid, view) == 0


def test_a_drag_projects_only_when_it_leaves_the_margin(monkeypatch):
    grid, meshes = GRIDS["korea"], []
    monkeypatch.setattr(index_table, "Mesh", lambda *given: meshes.append(given) or Mesh(*given))
    view = view_at(grid, "mercator", 127.1, 36.1, 3e6)
    for right in range(30):
        numbered(grid).sample(replace(view, x=view.x + right * view.scale), None)
    assert len(meshes) == 2


@pytest.mark.parametrize("corner", [20, 255], ids=["echo", "no data"])
def test_beyond_the_grid_is_no_data_whatever_its_first_cell_holds(corner):
    grid = GRIDS["korea"]
    codes, view = np.full((grid.ny, grid.nx), 20, np.uint8), view_at(grid, "polar", 140, 37, 5e6)
    codes[0, 0] = corner
    states = surface_of(Cells(codes, DBZ), grid).sample(view, None).cells.states()
    column, row = exact_cells(grid, view)
    assert (states[(column < -1) | (row > grid.ny)] == State.NO_DATA).all()
    assert (states == State.VALUE).sum() > 1000


@pytest.mark.parametrize("kind", MAPS)
@pytest.mark.parametrize(
    "name, lon, lat, width",
    [
        ("date line", 180, -22, 3e6),
        ("globe", 180, 10, 3e6),
        ("globe", -0.5, 50, 1e6),  # the grid's own seam
        ("globe", 30, 84, 3e6),
        ("globe", -100, -84, 3e6),
        ("arctic", 30, 70, 3e6),
        ("globe", 127, 37, 6e7),  # past the edge of the earth
    ],
)
def test_seams_poles_and_the_edge_of_the_earth(kind, name, lon, lat, width):
    assert misplaced_pixels(GRIDS[name], view_at(GRIDS[name], kind, lon, lat, width)) == 0


def test_the_wedge_that_a_cone_lacks_stays_empty_up_to_the_pole():
    assert misplaced_pixels(GRIDS["arctic"], view_at(None, "lambert", 30, 84, 3e6)) == 0


@pytest.mark.parametrize("size", [(1, 1), (1, 70), (70, 1), (32, 32), (33, 65)])
@pytest.mark.parametrize("kind", ["own", "mercator"])
def test_a_view_of_any_size(kind, size):
    assert misplaced_pixels(GRIDS["korea"], view_at(GRIDS["korea"], kind, 127, 36, 5e3, size)) == 0


@pytest.mark.parametrize("x, y", [(-8e6, -3e6), (0, 3e7)], ids=["elsewhere", "in space"])
@pytest.mark.parametrize("name", ["korea", "japan"])
def test_a_view_that_misses_the_grid_is_no_data(name, x, y):
    sampled = numbered(GRIDS[name]).sample(View(lat_lon(), x, y, 1000, 90, 70), Ranking())
    assert (sampled.cells.states() == State.NO_DATA).all()


def with_core(grid, column, row):
    codes = np.full((grid.ny, grid.nx), 20, np.uint8)
    codes[row, column] = 65
    return surface_of(Cells(codes, DBZ), grid)


@settings(max_examples=60)
@given(
    st.sampled_from(["korea", "japan", "date line", "westward", "rotated"]),
    st.sampled_from(list(MAPS)),
    st.floats(6.3, 7.3),
    st.data(),
)
def test_a_one_cell_core_survives_zooming_out(name, kind, zoom, data):
    grid = GRIDS[name]
    column, row = (data.draw(st.integers(0, count - 1)) for count in (grid.nx, grid.ny))
    core = place_of(grid, column, row)
    view = view_at(grid, kind, core[0] + data.draw(st.floats(-1, 1)), core[1] + 0.7, 10**zoom)
    sampled = with_core(grid, column, row).sample(view, Ranking())
    rows, columns = np.nonzero(sampled.cells.values() == 65)
    assert rows.size
    x, y = view.to_pixel(*core)
    assert np.hypot(columns + 0.5 - x, rows + 0.5 - y).min() < 3
    assert sampled.origin(columns[0], rows[0]) == pytest.approx(core)


@pytest.mark.parametrize("kind", ["own", "mercator"])
def test_a_core_in_the_last_row_or_column_survives_too(kind):
    grid = GRIDS["korea"]
    view = view_at(grid, kind, 126, 37, 1.2e7)
    cores = [(grid.nx - 1, grid.ny - 1), (grid.nx - 1, 100), (100, grid.ny - 1)]
    shown = [with_core(grid, *core).sample(view, Ranking()).cells.values() for core in cores]
    assert all((each == 65).any() for each in shown)


@pytest.mark.parametrize("ranking, is_model", [(None, False), (Ranking(), True)])
def test_signed_and_model_fields_show_the_nearest_cell(ranking, is_model):
    grid = GRIDS["japan"]
    view = view_at(grid, "own", 134, 34, 2e7)
    surface = surface_of(numbered(grid).field.cells(), grid, is_model=is_model)
    sampled, exact = surface.sample(view, ranking), surface.at(*pixel_places(view))
    assert not sampled.pooled
    assert np.array_equal(sampled.cells.values(), exact.values(), equal_nan=True)


@given(
    st.sampled_from([np.uint8, np.int8, np.int16]),
    st.sampled_from([1, -1]),
    st.tuples(st.integers(1, 12), st.integers(1, 12)),
    st.integers(0, 99),
)
def test_a_block_keeps_its_greatest_value_or_else_its_most_telling_state(dtype, gain, block, seed):
    special = {1: State.CLUTTER, 2: State.NO_DATA, 3: State.NO_ECHO, 4: State.RANGE_FOLDED}
    codes = np.random.default_rng(seed).choice([-9, 0, 7, *[1, 4, 3, 3, 2, 2] * 4], (11, 7))
    cells = Cells(codes.astype(dtype), Coding.linear(dtype, gain, 0, special))
    pooled = pool(cells, *block, Ranking())
    for operation, read in ((np.fmax, Cells.values), (np.maximum, Cells.states)):
        expected = operation.reduceat(read(cells), np.arange(0, 11, block[0]), axis=0)
        expected = operation.reduceat(expected, np.arange(0, 7, block[1]), axis=1)
        assert np.array_equal(read(pooled), expected, equal_nan=True)


def test_classes_compete_by_hazard_and_not_by_number():
    cells = Cells(np.array([[50, 6, 14, 50, 99, 0]], np.uint8), DBZ)
    assert pool(cells, 1, 2, Ranking((50, 14, 6))).values().tolist() == [[6, 14, 99]]


def rain_near_jeju(samples, pattern, view):
    field = open_dataset(next(samples.glob(pattern))).fields[0]
    return np.nan_to_num(GridSurface(field).sample(view, Ranking()).cells.values()) >= 1


@pytest.mark.parametrize("kind", ["lambert", "mercator", "latlon"])
def test_kma_and_jma_rain_coincide_near_jeju(samples, kind):
    view = view_at(None, kind, 127, 33.2, 240e3, (480, 400))
    kma = rain_near_jeju(samples, "made/kma/*202410180905*", view)
    jma = rain_near_jeju(samples, "jma/*20241018000500*", view)
    shifts = [(down, right) for down in range(-2, 3) for right in range(-2, 3)]
    differing = {shift: (np.roll(kma, shift, (0, 1)) ^ jma).sum() for shift in shifts}
    assert jma.sum() > 2000
    assert min(differing, key=differing.get) == (0, 0)  # a pixel is 500 m
    assert differing[0, 0] < 0.1 * jma.sum()


def test_the_cache_counts_a_table_of_rows_and_columns_at_its_own_size():
    grid = RegularGrid(GEOGRAPHIC, 120, 30, 0.1, 0.1, 100, 100)
    MEMO.clear()
    index_table.index_table_for(grid, View.around(lat_lon(), 125, 35, 1e6, (400, 300)), False)
    assert 8 * 700 < MEMO.used < 400 * 300 / 10
