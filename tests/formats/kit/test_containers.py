import bz2
import gzip
import lzma
import pickle
import random
import struct
import tarfile
import tracemalloc
from functools import reduce

import numpy as np
import pytest

from radview.errors import FileError, LimitError
from radview.formats.kit import limits
from radview.formats.kit.blob import FileBlob
from radview.formats.kit.packing import inflate, members
from radview.formats.kit.packing.containers import leaves
from radview.formats.registry import read_path
from radview.model.memo import MEMO
from tests.formats.laid_out.container_bytes import PACKERS, pack, tarred, zipped
from tests.formats.laid_out.kma_bytes import composite

RADAR = composite()
NOISE = random.Random(1).randbytes(200_000)
SPARSE = b"\xd0\x8a" * 100_000


@pytest.fixture
def saved(tmp_path):
    def save(data, name="레이더 자료.BIN.GZ"):
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return save


def blobs(path):
    return [leaf[0] for leaf in leaves(FileBlob(path)) if not isinstance(leaf, FileError)]


@pytest.mark.parametrize(
    "chain", [*PACKERS, "tar.gz", "tar.xz", "gz.tar.bz2", "gz.zip.zip", "bz2.stored.tar.gz"]
)
def test_content_comes_back_whatever_the_name(saved, chain):
    ((blob, head),) = leaves(FileBlob(saved(pack(NOISE, chain))))
    assert (bytes(blob.data()), blob.size, blob.cut_short) == (NOISE, len(NOISE), False)
    assert head == NOISE[:16384]
    assert blob.read(199_990, 50) == NOISE[-10:] and blob.read(-5, 3) == b""
    assert pickle.loads(pickle.dumps(blob)).data() == NOISE


def test_names_lose_the_compressor_suffix(saved):
    assert blobs(saved(gzip.compress(RADAR)))[0].name == "레이더 자료.BIN"
    (blob,) = blobs(saved(zipped(gzip.compress(RADAR), names=["폴더/HAIL 1.bin.gz"])))
    assert blob.name == "HAIL 1.bin" and blob.label.endswith("GZ › 폴더/HAIL 1.bin.gz")


@pytest.mark.parametrize(
    "compress",
    [gzip.compress, bz2.compress, lzma.compress, lambda data: lzma.compress(data) + bytes(8)],
)
@pytest.mark.parametrize(
    "parts",
    [(b"one", b"two"), (b"same", b"same"), (NOISE, b"", b"x"), (SPARSE, SPARSE), (RADAR, SPARSE)],
    ids=["two", "twins", "empty", "sparse twins", "sparse"],
)
def test_every_stream_is_read(saved, compress, parts):
    (blob,) = blobs(saved(b"".join(map(compress, parts))))
    assert blob.data() == b"".join(parts)


@pytest.mark.parametrize(
    ("tail", "is_cut"), [(bytes(512), False), (b"\x1f\x8b", True)], ids=["padding", "stub"]
)
@pytest.mark.parametrize("content", [NOISE, SPARSE], ids=["dense", "sparse"])
def test_what_follows_the_last_stream(saved, content, tail, is_cut):
    (blob,) = blobs(saved(gzip.compress(content) + tail))
    assert (blob.data() == content, blob.cut_short) == (True, is_cut)


@pytest.mark.parametrize("chain", ["gz", "zip", "stored", "tar", "tar.gz", "gz.tar"])
def test_a_cut_container_gives_what_it_holds_and_says_so(saved, chain):
    (blob,) = blobs(saved(pack(NOISE, chain)[:100_000]))
    assert blob.cut_short and blob.size > 90_000 and NOISE.startswith(blob.data())


@pytest.mark.parametrize(("archive", "length"), [(tarred, 5200), (zipped, -30)])
def test_lost_members_are_reported(saved, archive, length):
    contents = read_path(saved(archive(RADAR, RADAR, RADAR)[:length]))
    assert len(contents.datasets) >= 2
    assert "members may be missing" in contents.faults[-1].cause


@pytest.mark.parametrize(
    ("chain", "offset"), [("gz", -6), ("bz2", 11), ("xz", 9), ("zip", 5000), ("stored", 5000)]
)
def test_a_wrong_checksum_is_refused(saved, chain, offset):
    packed = bytearray(pack(RADAR + NOISE, chain))
    packed[offset] ^= 1
    with pytest.raises(FileError, match="corrupt"):
        read_path(saved(packed))


@pytest.mark.parametrize("offset", [-6, -4, -3], ids=["checksum", "longer", "shorter"])
def test_a_wrong_trailer_of_a_sparse_gzip_file_is_refused(offset):
    packed = bytearray(gzip.compress(SPARSE))
    packed[offset] ^= 1
    with pytest.raises(FileError, match="corrupt"):
        inflate.inflate("sparse.gz", "gzip", packed)


@pytest.mark.parametrize(("offset", "byte", "words"), [(6, 1, "encrypted"), (8, 14, "method 14")])
def test_one_bad_member_does_not_spoil_the_rest(saved, offset, byte, words):
    packed = bytearray(zipped(RADAR, RADAR))
    packed[offset] = byte
    contents = read_path(saved(packed))
    assert len(contents.datasets) == 1 and words in contents.faults[0].cause


@pytest.mark.parametrize(
    ("compress", "trailer"),
    [
        (gzip.compress, b""),
        (bz2.compress, b""),
        (lambda data: lzma.compress(data, preset=0), b""),
        (gzip.compress, struct.pack("<I", 60 * 2**20)),
    ],
    ids=["gzip", "bzip2", "xz", "gzip that claims a size within the limit"],
)
def test_a_bomb_is_refused_in_little_memory(saved, monkeypatch, compress, trailer):
    """At a sixteenth of the real limits, to be quick."""
    monkeypatch.setattr(inflate, "MAX_UNPACKED_BYTES", 2**26)
    monkeypatch.setattr(inflate, "_UNMEASURED_BYTES", 6 * 2**20)
    path = saved(compress(RADAR) + compress(bytes(2**21)) * 5000 + trailer)
    tracemalloc.start()
    with pytest.raises(LimitError, match="unpacks to more"):
        read_path(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2**25


@pytest.mark.parametrize(("tail", "most_unpacked"), [(b"", 0), (gzip.compress(b"", mtime=0), 2)])
def test_a_tar_of_bombs_is_refused_early(saved, monkeypatch, tail, most_unpacked):
    """An empty second stream makes the trailer understate the size."""
    bomb, unpacked = gzip.compress(composite([np.zeros((2000, 2000))])) + tail, []

    def counting(*arguments):
        unpacked.append(arguments)
        return inflate.inflate(*arguments)

    monkeypatch.setattr(members, "inflate", counting)
    monkeypatch.setattr(limits, "ANY_RATIO_BYTES", 10 * 2**20)  # which one of them is within
    with pytest.raises(LimitError, match="unpacked bytes"):
        read_path(saved(tarred(*[bomb] * 20)))
    assert len(unpacked) <= most_unpacked


def test_a_stream_that_packs_too_well_is_refused_below_the_ceiling(saved, monkeypatch):
    monkeypatch.setattr(limits, "ANY_RATIO_BYTES", 2**20)
    with pytest.raises(LimitError, match="unpacks to more than 1 MiB"):
        read_path(saved(bz2.compress(RADAR + bytes(2**21))))


def declaring(size):
    packed = bytearray(zipped(b"x"))
    struct.pack_into("<I", packed, packed.rindex(b"PK\1\2") + 24, size)
    return bytes(packed)


def long_tar_name():
    entry = tarfile.TarInfo("././@LongLink")
    entry.type, entry.size = tarfile.GNUTYPE_LONGNAME, 2**32
    return entry.tobuf(tarfile.GNU_FORMAT) + bytes(1024)


EXCESSES = {
    "nest more": lambda: pack(RADAR, "gz.zip.tar.bz2.gz.zip.tar"),
    "members": lambda: reduce(lambda inner, _: zipped(*[inner] * 30), range(2), b"x"),
    "2,147,483,648 unpacked": lambda: declaring(2**31),
    "the limit is 268": lambda: zipped(*[declaring(2**30)] * 2),
    "gzip streams": lambda: gzip.compress(RADAR) + gzip.compress(b"") * 60_000,
    "archive directory": long_tar_name,
}


@pytest.mark.parametrize("words", EXCESSES)
def test_limits(saved, monkeypatch, words):
    monkeypatch.setattr(limits, "MAX_MEMBERS", 500)
    with pytest.raises(LimitError, match=words):
        read_path(saved(EXCESSES[words]()))


@pytest.mark.parametrize("archive", [zipped, tarred])
def test_hostile_names_are_only_labels(saved, tmp_path, archive):
    names = ["BZh", "../../up", "/root/x", "C:\\x\\y", "a\n\x1b[2Jb", "n" * 5000]
    path = saved(archive(*[RADAR] * len(names), names=names))
    sources = [dataset.source for dataset in read_path(path).datasets]
    assert [source.name for source in sources[:4]] == ["BZh", "up", "x", "y"]
    assert all(s.label.isprintable() and len(s.name) < 300 for s in sources) and len(sources) == 6
    assert list(tmp_path.iterdir()) == [path]


def test_macos_attributes_and_notes_are_passed_over(saved):
    attributes = b"\0\5\x16\7\0\2\0\0Mac OS X        " + RADAR
    path = saved(zipped(attributes, b"Read me", RADAR, names=["__MACOSX/._a", "notes", "a"]))
    assert [blob.name for blob in blobs(path)] == ["notes", "a"]
    contents = read_path(path)
    assert (len(contents.datasets), contents.faults) == (1, [])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "is empty"),
        (gzip.compress(b""), "is empty"),
        (zipped(), "holds no radar"),
        (b"<html>404 Not Found</html>", "holds text.*404 Not Found"),
        (gzip.compress("인증키가 유효하지 않습니다".encode()), "holds text.*인증키"),
        (gzip.compress(RADAR)[:12], "cut short"),
        (bz2.compress(RADAR)[:60], "cut short"),
        (zipped(RADAR)[:20], "cut short"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_useless_files_get_a_plain_reason(saved, data, words):
    with pytest.raises(FileError, match=f"레이더 자료.*{words}"):
        read_path(saved(data))


def test_a_file_that_changes_or_goes_is_refused(saved):
    path = saved(gzip.compress(RADAR))
    field = read_path(path).datasets[0].fields[0]
    MEMO.clear()
    saved(b"other")
    with pytest.raises(FileError, match="has changed"):
        field.cells()
    path.unlink()
    with pytest.raises(FileError, match=r"no such file|cannot find"):
        field.cells()


@pytest.mark.parametrize("chain", ["gz", "bz2", "xz", "zip", "stored.zip", "tar", "tar.gz"])
def test_mutated_containers_never_give_other_content_silently(saved, chain):
    packed, chance = pack(RADAR, chain), random.Random(3)
    for _ in range(150):
        mutant = bytearray(packed)
        mutant[chance.randrange(min(len(packed), 512))] = chance.choice(
            (0, 255, chance.randrange(256))
        )
        try:
            contents = read_path(saved(mutant))
        except FileError:
            continue
        (dataset,) = contents.datasets
        assert contents.faults or dataset.incomplete or dataset.source.data() == RADAR
