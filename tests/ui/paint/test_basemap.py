import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from radview.geo import projection as maps
from radview.geo.basemap import is_land
from radview.geo.overlay import read_overlay
from radview.geo.projection import Projection
from radview.geo.view import View
from radview.model.memo import MEMO
from radview.render.scene import Look, Scene
from radview.render.theme import DARK
from radview.ui.paint.basemap import backdrop_for, paint_ground, paint_lines
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, text_rect
from radview.ui.paint.overlay import paint_overlay
from radview.ui.paint.paths import polyline_path
from radview.ui.paint.places import city_labels, place_cities
from radview.ui.paint.scene import paint_scene
from tests.geo.basemap_shapes import visible_shapes

pytestmark = pytest.mark.usefixtures("qapp")

SIZE = (400, 300)
PROJECTIONS = {
    "lcc": maps.lambert(127, 36),
    "lcc south": maps.lambert(150, -30),
    "merc": maps.mercator(),
    "eqc": maps.lat_lon(35),
    "stere": maps.polar_stereographic(127, 36),
    "stere south": maps.polar_stereographic(0, -70),
    "aeqd": maps.radar_centred(120, 30),
    "laea": Projection("+proj=laea +lat_0=55 +lon_0=10 +ellps=WGS84"),
    "rotated": Projection("+proj=ob_tran +o_proj=eqc +o_lat_p=40 +o_lon_p=0 +lon_0=10 +R=6371229"),
}
KOREA = View.around(PROJECTIONS["lcc"], 127.5, 36, 6e5, SIZE)


def painted(paint, view, *arguments):
    image = QImage(*view.size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(0)
    with QPainter(image) as painter:
        paint(painter, view, *arguments)
    return np.frombuffer(image.constBits(), np.uint32).reshape(view.height, view.width).copy()


def paint_map(painter, view):
    painter.drawImage(0, 0, paint_scene(Scene(view, ())).map)


def paint_names(painter, view, labels):
    for name, corner in place_cities(city_labels(view, DARK, 1), QPoint(), labels):
        name.paint(painter, corner)


def space_for(view):
    return LabelSpace(QRectF(0, 0, *view.size))


def share_of_wrong_ground(view):
    column, row = np.meshgrid(np.arange(2, view.width, 5), np.arange(2, view.height, 5))
    lon, lat = view.to_lonlat(column + 0.5, row + 0.5)
    space, land, sea = (QColor(colour).rgba() for colour in (DARK.space, DARK.land, DARK.sea))
    expected = np.select([np.isnan(lat), is_land(lon, lat)], [space, land], sea)
    return np.mean(painted(paint_ground, view, DARK)[row, column] != expected)


def lines_on_yellow(painter, view):
    painter.fillRect(0, 0, *view.size, QColor("yellow"))
    paint_lines(painter, view, DARK, 1)


@pytest.mark.parametrize("scale", [100, 400, 890, 920])
@pytest.mark.parametrize("place", [(128.95, 37.76), (136.4, 36.42)], ids=["NW–SE", "SW–NE"])
def test_a_coast_has_a_dark_edge_over_echoes_whichever_way_it_runs(place, scale):
    x, y = map(float, KOREA.projection.forward(*place))
    red = painted(lines_on_yellow, View(KOREA.projection, x, y, scale, 200, 30)) >> 16 & 255
    assert np.median(red.min(axis=1)) < 115


@pytest.mark.parametrize("name", PROJECTIONS)
def test_the_whole_world_is_where_the_readout_says(name):
    assert share_of_wrong_ground(View(PROJECTIONS[name], 1e6, 0, 1.2e5, *SIZE)) < 0.015


@pytest.mark.parametrize("name", PROJECTIONS)
@pytest.mark.parametrize("place", [(126.5, 33.4), (180, 66), (-53, -5), (10, -40.5), (0, -86)])
def test_close_views_are_where_the_readout_says(name, place):
    x, y = PROJECTIONS[name].forward(*place)
    assert share_of_wrong_ground(View(PROJECTIONS[name], float(x), float(y), 900, *SIZE)) < 0.01


@pytest.mark.parametrize("name", PROJECTIONS)
@pytest.mark.parametrize("width", [5e3, 2e5])
def test_no_seam_where_four_tiles_meet(name, width):
    view = View.around(PROJECTIONS[name], 15, 24, width, SIZE)
    assert (painted(paint_ground, view, DARK) == QColor(DARK.land).rgba()).all()


@pytest.mark.parametrize("name", ["lcc", "lcc south", "eqc", "laea", "rotated"])
def test_no_line_streaks_across_the_map(name):
    _, *lines = visible_shapes(View(PROJECTIONS[name], 0, 0, 1.2e5, *SIZE))
    points = np.concatenate(lines)
    near = np.hypot(*points[1:].T) < 2.1e7
    assert np.nanmax(np.hypot(*np.diff(points, axis=0).T)[near]) < 2e6


def test_a_repeating_map_repeats():
    period = PROJECTIONS["merc"].period
    pixels = painted(
        paint_ground, View(PROJECTIONS["merc"], 3 * period, 0, period / 200, *SIZE), DARK
    )
    assert np.mean(pixels[:, :200] != pixels[:, 200:]) < 0.001


@pytest.mark.parametrize("step", [7, 7.5, 30, 300])
def test_a_dragged_map_matches_a_fresh_one(step):
    for n in range(4):
        view = replace(KOREA, x=KOREA.x - n * step * KOREA.scale, y=KOREA.y + n * KOREA.scale)
        dragged = painted(paint_map, view).view(np.uint8)
    MEMO.clear()
    fresh = painted(paint_map, view).view(np.uint8)
    assert np.mean(np.abs(dragged.astype(int) - fresh) > 40) < 0.002


def test_two_threads_paint_the_same():
    with ThreadPoolExecutor(2) as pool:
        first, *others = pool.map(lambda _: painted(paint_ground, KOREA, DARK), range(8))
    assert all((first == other).all() for other in others)


def test_cities_keep_their_places_while_panning():
    moved = replace(KOREA, x=KOREA.x + 20 * KOREA.scale)
    before, after = (painted(paint_names, v, space_for(v)) for v in (KOREA, moved))
    assert before[:, 120:300].any()
    assert (before[:, 120:300] == after[:, 100:280]).all()


def test_labels_yield_to_what_is_reserved():
    labels = space_for(KOREA)
    labels.reserve(QRectF(0, 0, 200, 300))
    pixels = painted(paint_names, KOREA, labels)
    assert pixels[:, 201:].any()
    assert not pixels[:, :199].any()
    assert not labels.claim(QRectF(390, 0, 20, 5))


def test_the_graticule_follows_its_meridian():
    view = View.around(PROJECTIONS["eqc"], 180, 0.5, 3e5, SIZE)
    lines = backdrop_for(view, Look())[0].lines
    assert (
        painted(lambda painter, _: lines.paint(painter, QPoint()), view)[:250, 199:201]
        .any(axis=1)
        .all()
    )


def test_an_overlay_is_drawn_in_its_place(tmp_path):
    line = {"type": "LineString", "coordinates": [[127, 35.5], [128, 35.5]]}
    point = {"type": "Point", "coordinates": [127, 37]}
    path = tmp_path / "shapes.geojson"
    path.write_text(json.dumps({"type": "GeometryCollection", "geometries": [line, point]}))
    pixels = painted(paint_overlay, KOREA, read_overlay(path), DARK, 1, space_for(KOREA))
    column, row = np.array(KOREA.to_pixel([127.5, 127, 127.5], [35.5, 37, 36.2]), int)
    assert (pixels[row, column] > 0).tolist() == [True, True, False]


@pytest.mark.parametrize("unit", [1, 1.5, 4])
def test_text_fills_its_rectangle(unit):
    centre, font = QPointF(200, 150), map_font(unit)
    pixels = painted(lambda p, _: draw_haloed_text(p, centre, "Seoul", font, "#fff", "#000"), KOREA)
    columns, rect = np.flatnonzero(pixels.any(axis=0)), text_rect(centre, "Seoul", font)
    assert (columns[0], columns[-1] + 1) == pytest.approx((rect.left(), rect.right()), abs=2 * unit)


def test_nan_breaks_a_path():
    path = polyline_path([0, 1, np.nan, 9, np.inf, 2, 3, 4], np.arange(8))
    elements = [path.elementAt(n) for n in range(path.elementCount())]
    assert [(e.x, e.isMoveTo()) for e in elements] == [(0, 1), (1, 0), (2, 1), (3, 0), (4, 0)]
    assert polyline_path([], []).isEmpty()
