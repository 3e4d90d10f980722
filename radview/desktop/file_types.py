"""The files that radview claims: by a name or a signature that only such files have."""

import re
from collections.abc import Iterator
from dataclasses import replace

from radview.frozen import frozen

_HDF5 = b"\x89HDF\r\n\x1a\n"
_HDF_SUFFIXES = ("h5", "hdf", "hdf5")
_CLOCK = [f"{hour:02}{minute:02}" for hour in range(24) for minute in range(0, 60, 5)]
# Most NetCDF and TIFF files are not weather, so only these names are claimed.
_GRID_WORDS = ("radar", "dbz", "cref", "qpe", "prcp", "RDR_", "COMPREF")
# A packing's signature, and where it puts the name of its first member.
_NAMING_HEADS = {"gz": (b"\x1f\x8b\x08\x08", 10), "zip": (b"PK\x03\x04", 30)}
_CONTAINERS = {
    "gz": ("application/gzip",),
    "bz2": ("application/x-bzip2", "application/x-bzip"),
    "xz": ("application/x-xz",),
    "zip": ("application/zip",),
    "tar": ("application/x-tar",),
}


@frozen
class Magic:
    """Bytes that start at an offset, or at most `slack` bytes after it."""

    offset: int
    value: bytes
    slack: int = 0


@frozen
class FileType:
    mime: str
    title: str
    names: tuple[str, ...]  # patterns, in any case
    signatures: tuple[tuple[Magic, ...], ...] = ()  # any one of them, with all of its marks
    packed_in: tuple[str, ...] = ()  # suffixes that may follow the names
    parents: tuple[str, ...] = ()  # what a desktop would otherwise take the file for
    # GLib skips `names` when it knows the extension, and then heeds only longer literal endings.
    endings: tuple[str, ...] = ()
    member: tuple[Magic, ...] = ()  # in the name of the file inside, where the packing records it


_PLAIN_TYPES = (
    FileType(
        "application/x-radview-workspace",
        "radview workspace",
        ("*.radview",),
        parents=("application/json",),
    ),
    FileType(
        "application/x-kma-radar",
        "KMA radar composite",
        ("*RDR_CMP_*.bin",),
        packed_in=("gz",),
        endings=tuple(f"{time}.bin.gz" for time in _CLOCK),
        member=(Magic(0, b"RDR_CMP_"),),
    ),
    FileType(
        "application/x-jma-radar",
        "JMA radar product",
        ("*Z__C_RJTD_*_grib2.bin",),
        packed_in=("gz",),
        endings=("_grib2.bin", "_grib2.bin.gz"),
        member=(Magic(0, b"Z__C_RJTD_"), Magic(24, b"_grib2.bin\0", 80)),
    ),
    FileType(
        "application/x-jma-radar-tar",
        "JMA radar bundle",
        ("Z__C_RJTD_*_RDR_*.tar",),
        ((Magic(0, b"Z__C_RJTD_"), Magic(24, b"_RDR_"), Magic(257, b"ustar")),),
        parents=_CONTAINERS["tar"],
        endings=("_RDR_JMAGPV__grib2.tar",),
    ),
    FileType(
        "application/x-grib",
        "GRIB data",
        ("*.grib", "*.grib1", "*.grib2", "*.grb", "*.grb1", "*.grb2", "*.gb2"),
        tuple((Magic(0, b"GRIB"), Magic(7, edition)) for edition in (b"\1", b"\2")),
        ("gz", "bz2"),
    ),
    FileType(
        "application/x-xiangyu-radar",
        "XiangYu radar volume or product",
        ("*????????_??????.??.???.???_R?", "*????????_??????.??.???.???_*_R?"),
        ((Magic(0, b"\xf2\x04"), Magic(82, b"V1.")),),
        ("zip",),
        endings=tuple(f".00{number}_R{kind}.zip" for number in range(4) for kind in range(10)),
        member=(
            Magic(8, b"_"),
            Magic(15, b"."),
            Magic(18, b"."),
            Magic(22, b"."),
            Magic(26, b"_R"),
        ),
    ),
    FileType(
        "application/x-cma-radar",
        "CMA or CINRAD radar data",
        ("*Z_RADR_?_*_DOR_*.bin", "RADA_CHN_DOR_*.bin"),
        # The older format has no signature but its first radial's length and kind.
        ((Magic(0, b"RSTM"),), (Magic(4, b"\x80\x09"), Magic(12, b"\xb8\x04\1\0"))),
        ("gz", "bz2", "zip"),
        endings=tuple(
            f"_{kind}.bin.{suffix}"
            for kind in ("CAP", "CAR", "FMT")
            for suffix in ("gz", "bz2", "zip")
        ),
    ),
    FileType(
        "application/x-qpesums",
        "QPESUMS radar mosaic",
        tuple(f"*{name}.????????.????" for name in ("COMPREF", "MREF3D*", "PCP_*H*")),
        tuple((Magic(1, b"\7\0\0"), Magic(36, mark)) for mark in (b"LL  ", b"LL\0\0")),
        ("gz",),
        endings=tuple(f".{time}.gz" for time in _CLOCK[::2]),
        member=(Magic(0, b"COMPREF."),),
    ),
    *(
        FileType(
            f"application/x-cwa-radar-{syntax}",
            f"CWA radar mosaic ({syntax.upper()})",
            (f"*O-A0059-001*.{syntax}",),
            parents=(f"application/{syntax}",),
            endings=(f"O-A0059-001.{syntax}",),
        )
        for syntax in ("json", "xml")
    ),
    # Names such as K0108.001 are too like those of split archives to go by.
    FileType(
        "application/x-cwb-radar",
        "CWB radar sweep",
        (),
        ((Magic(26, b"\x41\0"), Magic(46, b"\x8a\0")),),
    ),
    FileType(
        "application/x-odim-radar",
        "ODIM or GAMIC radar data",
        (
            "*.mvol",
            *(
                f"{stem}.{suffix}"
                for stem in ("*pvol*", "*odim*", "*.comp", "*rhivol*", "T_PA????_C_*")
                for suffix in _HDF_SUFFIXES
            ),
        ),
        ((Magic(0, _HDF5), Magic(8, b"ODIM_H5/", 2048)),),
        parents=("application/x-hdf",),
        endings=tuple(
            f"{stem}.{suffix}"
            for stem in ("pvol", "odim", ".scan", ".scanz")
            for suffix in _HDF_SUFFIXES
        ),
    ),
    FileType(
        "application/x-cfradial",
        "CfRadial radar volume",
        ("*cfrad*.nc",),
        tuple((Magic(0, head), Magic(4, b"CF/Radial", 4000)) for head in (_HDF5, b"CDF")),
        parents=("application/x-netcdf", "application/x-hdf"),
        endings=("cfrad.nc", "cfradial.nc", "_SUR.nc", "_PPI.nc", "_RHI.nc"),
    ),
    *(
        FileType(
            f"application/x-radar-{kind.lower()}",
            f"Radar grid ({kind})",
            tuple(f"*{word}*.{suffix}" for word in _GRID_WORDS),
            parents=(parent,),
            endings=tuple(f"{end}.{suffix}" for end in (*_GRID_WORDS, ".prcp-c10")),
        )
        for kind, suffix, parent in (
            ("NetCDF", "nc", "application/x-netcdf"),
            ("GeoTIFF", "tif", "image/tiff"),
        )
    ),
    FileType(
        "application/x-nexrad-level2",
        "NEXRAD Level II volume",
        ("*.ar2v", "????????????_??????_V0?"),
        ((Magic(0, b"AR2V00"),), (Magic(0, b"ARCHIVE2."),)),
        ("gz", "bz2"),
        endings=tuple(f"{digit}_V0{version}.gz" for digit in range(10) for version in (3, 6)),
    ),
    FileType(
        "application/x-nexrad-level3",
        "NEXRAD Level III product",
        ("*.nids", "????_SDUS??_??????_????????????"),
        ((Magic(0, b"SDUS", 16), Magic(18, b"\r\r\n", 20)),),
    ),
    FileType(
        "application/x-cinrad-pup",
        "CINRAD PUP product",
        ("????????.??????.??.??.???",),
        # The dividers of the description and the picture, and the picture's place.
        ((Magic(18, b"\xff\xff"), Magic(108, b"\0\0\0\x3c"), Magic(120, b"\xff\xff\0\1")),),
    ),
    FileType(
        "application/x-iris-radar",
        "IRIS raw radar volume",
        ("*????????????.RAW????",),
        ((Magic(0, b"\x1b\0"), Magic(12, b"\x1a\0"), Magic(24, b"\x0f\0")),),
        ("gz",),
    ),
    FileType(
        "application/x-uf-radar",
        "Universal Format radar volume",
        ("*.uf",),
        tuple((Magic(at, b"UF"), Magic(at + 4, b"\0\x2e")) for at in (0, 2, 4)),
        ("gz", "bz2"),
    ),
    FileType(
        "application/x-rainbow-radar",
        "Rainbow radar volume",
        (),
        ((Magic(0, b"<volume ", 64), Magic(8, b'version="5.', 256), Magic(8, b"<scan ", 512)),),
    ),
    FileType("application/x-furuno-radar", "Furuno radar scan", ("*.scnx",), packed_in=("gz",)),
)


def file_types() -> Iterator[FileType]:
    """Each packing is a type of its own, so that archive managers still offer to open it."""
    for plain in map(_with_xz, _PLAIN_TYPES):
        packings = tuple(f".{suffix}" for suffix in plain.packed_in)
        yield replace(plain, endings=tuple(e for e in plain.endings if not e.endswith(packings)))
        for suffix in plain.packed_in:
            yield replace(
                plain,
                mime=f"{plain.mime}-{suffix}",
                title=f"{plain.title} ({suffix})",
                names=tuple(f"{name}.{suffix}" for name in plain.names),
                signatures=_packed_signatures(plain.member, suffix),
                parents=_CONTAINERS[suffix],
                endings=tuple(e for e in plain.endings if e.endswith(f".{suffix}")),
            )


def _with_xz(plain: FileType) -> FileType:
    """No agency sends xz, but archives repack their gzip files with it."""
    if "gz" not in plain.packed_in:
        return plain
    endings = (each.removesuffix("gz") + "xz" for each in plain.endings if each.endswith(".gz"))
    return replace(plain, packed_in=(*plain.packed_in, "xz"), endings=(*plain.endings, *endings))


def _packed_signatures(member: tuple[Magic, ...], suffix: str) -> tuple[tuple[Magic, ...], ...]:
    if not member or suffix not in _NAMING_HEADS:
        return ()
    head, start = _NAMING_HEADS[suffix]
    return ((Magic(0, head), *(replace(mark, offset=start + mark.offset) for mark in member)),)


def extension_of(pattern: str) -> str | None:
    """The extension, such as "grib", if the pattern says no more than that."""
    match = re.fullmatch(r"\*\.(\w+)", pattern)
    return match[1] if match else None
