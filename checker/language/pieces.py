"""A file of numbered pieces, each with its own checksum, so that one can be trusted without reading the rest."""

from collections.abc import Sequence
from itertools import accumulate
from mmap import mmap
from struct import Struct
from zlib import crc32

_COUNT = Struct("<I")
_ENTRY = Struct("<III")  # where a piece starts, where it ends, and its checksum


class Damaged(Exception):
    """A piece is not as it was written."""


def joined(heading: bytes, pieces: Sequence[bytes]) -> bytes:
    """The heading, the number of pieces, an entry for each, and then the pieces."""
    starts = accumulate(map(len, pieces), initial=len(heading) + _COUNT.size + len(pieces) * _ENTRY.size)
    entries = (_ENTRY.pack(at, at + len(piece), crc32(piece)) for piece, at in zip(pieces, starts, strict=False))
    return b"".join([heading, _COUNT.pack(len(pieces)), *entries, *pieces])


class Pieces:
    """Reads what `joined` made. Raises Damaged if it has another heading, or has been cut short."""

    def __init__(self, heading: bytes, data: bytes | mmap) -> None:
        self._data = data
        self._entries = len(heading) + _COUNT.size
        if data[: len(heading)] != heading or len(data) < self._entries:
            raise Damaged
        self.count: int = _COUNT.unpack_from(data, len(heading))[0]
        last_entry = self._entries + (self.count - 1) * _ENTRY.size
        if not self._entries <= last_entry <= len(data) - _ENTRY.size:
            raise Damaged
        if _ENTRY.unpack_from(data, last_entry)[1] != len(data):
            raise Damaged

    def __getitem__(self, number: int) -> bytes:
        start, end, checksum = _ENTRY.unpack_from(self._data, self._entries + number * _ENTRY.size)
        piece = self._data[start:end]
        if not piece or crc32(piece) != checksum:
            raise Damaged
        return piece
