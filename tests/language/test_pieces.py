import pytest

from checker.language.pieces import Damaged, Pieces, joined

WRITTEN = [b"first", b"the second", b"3"]
WHOLE = joined(b"heading", WRITTEN)


def read(data):
    pieces = Pieces(b"heading", len(data), lambda length, start: data[start : start + length])
    return [pieces[number] for number in range(pieces.count)]


def test_each_piece_is_read_as_it_was_written():
    assert read(WHOLE) == WRITTEN


def test_any_flipped_bit_and_any_cut_is_noticed():
    for position in range(len(WHOLE)):
        with pytest.raises(Damaged):
            read(WHOLE[:position])
        for bit in range(8):
            with pytest.raises(Damaged):
                read(WHOLE[:position] + bytes([WHOLE[position] ^ 1 << bit]) + WHOLE[position + 1 :])
