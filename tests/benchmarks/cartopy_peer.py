"""The script that a forecaster would write for a KMA file: gzip, then cartopy's `imshow`.

It draws on the grid's own projection, which is cartopy's fastest case, and no coasts.

    python cartopy_peer.py FILE OUT.png
"""

import gzip
import struct
import sys

import cartopy.crs as ccrs
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure


def draw(path, size=(1600, 1000)):
    with gzip.open(path) as file:
        data = file.read()
    nx, ny, _, step = struct.unpack_from("<4h", data, 20)
    raw = np.frombuffer(data, "<i2", nx * ny, 1024).reshape(ny, nx)
    lambert = ccrs.LambertConformal(126, 38, standard_parallels=(30, 60))
    west, south = -560_000 - step / 2, -840_000 - step / 2
    figure = Figure(figsize=(size[0] / 100, size[1] / 100), dpi=100)
    FigureCanvasAgg(figure)
    axes = figure.add_axes((0, 0, 1, 1), projection=lambert)
    axes.imshow(
        np.ma.masked_less(raw, -10000) / 100,
        origin="lower",
        extent=(west, west + nx * step, south, south + ny * step),
        transform=lambert,
        interpolation="nearest",
        cmap="turbo",
        vmin=0,
        vmax=60,
    )
    figure.canvas.draw()
    return axes


def show(axes, view):
    left, bottom, right, top = view.bounds
    axes.set_xlim(left, right)
    axes.set_ylim(bottom, top)
    axes.figure.canvas.draw()


if __name__ == "__main__":
    from PIL import Image

    canvas = draw(sys.argv[1]).figure.canvas
    Image.fromarray(np.asarray(canvas.buffer_rgba())).save(sys.argv[2])
