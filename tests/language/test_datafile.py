import pytest

from checker.language.compiler import compile_rules

TABLE = "format: 1\ntables: {bolts: {title: Bolts, file: bolts.csv, columns: {strength: kip}}}\n"


def table_of(folder, data):
    (folder / "rules.yaml").write_text(TABLE)
    (folder / "bolts.csv").write_bytes(data)
    return compile_rules([folder]).tables["bolts"]


@pytest.mark.parametrize("start", [b"", b"\xef\xbb\xbf"])
@pytest.mark.parametrize("end", [b"\n", b"\r\n", b"\r", b"\n\n"])
def test_a_file_reads_alike_however_it_was_saved(tmp_path, start, end):
    table = table_of(tmp_path, start + end.join([b"size,strength,aliases", b'"M3, fine",1,three', b"M4,,", b""]))
    assert table.file_rows == {"M3, fine": {"strength": 1}, "M4": {}}
    assert list(map(table.key_in_file, ("m4", "Three", "M5"))) == ["M4", "M3, fine", None]


def test_the_alias_of_a_row_goes_with_it_when_a_later_row_has_the_same_key(tmp_path):
    table = table_of(tmp_path, b"size,strength,aliases\nM3,1,three\nM3,30,\n")
    assert table.key_in_file("three") is None
