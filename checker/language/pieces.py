"""A file of numbered pieces, each with its own checksum, so that one can be trusted without reading the rest."""

from collections.abc import Callable, Sequence
from itertools import accumulate
from struct import Struct
from zlib import crc32

_COUNT = Struct("<I")
_ENTRY = Struct("<III")  # where a piece starts, its length, and its checksum


class Damaged(Exception):
    """A piece is not as it was written."""


def joined(heading: bytes, pieces: Sequence[bytes]) -> bytes:
    """The heading, the number of pieces, an entry for each, and then the pieces."""
    starts = accumulate(map(len, pieces), initial=len(heading) + _COUNT.size + len(pieces) * _ENTRY.size)
    entries = (_ENTRY.pack(at, len(piece), crc32(piece)) for piece, at in zip(pieces, starts, strict=False))
    return b"".join([heading, _COUNT.pack(len(pieces)), *entries, *pieces])


class Pieces:
    """Reads what `joined` made. Raises Damaged if it has another heading, or has been cut short."""

    def __init__(self, heading: bytes, size: int, read: Callable[[int, int], bytes]) -> None:
        """`read` takes a length and a position in the file, which has `size` bytes."""
        self._size, self._read = size, read
        start = read(len(heading) + _COUNT.size, 0)
        if len(start) < len(heading) + _COUNT.size or not start.startswith(heading):
            raise Damaged
        self.count: int = _COUNT.unpack_from(start, len(heading))[0]
        self._entries = read(min(self.count * _ENTRY.size, size), len(start))
        if not 0 < len(self._entries) == self.count * _ENTRY.size:
            raise Damaged
        if sum(_ENTRY.unpack(self._entries[-_ENTRY.size :])[:2]) != size:
            raise Damaged

    def __getitem__(self, number: int) -> bytes:
        start, length, checksum = _ENTRY.unpack_from(self._entries, number * _ENTRY.size)
        piece = self._read(length, start) if length <= self._size else b""
        if not piece or len(piece) != length or crc32(piece) != checksum:
            raise Damaged
        return piece
