"""Tables that are too long for a rule file, and stand beside it as CSV."""

import csv
import os
from zlib import crc32

from checker import limits
from checker.errors import Place, refusal
from checker.language.cells import read_cell
from checker.language.fields import Fields
from checker.language.locations import is_within
from checker.language.model import Table
from checker.language.standards import Header
from checker.language.unknown import Value
from checker.text.nodes import Scalar
from checker.text.spelling import loose_key


def with_file(table: Table, fields: Fields, header: Header) -> tuple[Table, str]:
    """The table with the rows of the file that it names, and the header of the file's first column."""
    place, name = fields.place_of("file"), fields.text("file")
    path = os.path.abspath(os.path.join(os.path.dirname(header.file.path), name.replace("\0", "")))
    if not (path.lower().endswith(".csv") and os.path.isfile(path) and is_within(path, header.file.pack)):
        raise refusal(place, f"the pack has no CSV file '{name}'", "put it beside the rule file")
    data = limits.read_bytes(path, limits.RULE_TABLE_BYTES, place)
    try:
        headers, *lines = (next(csv.reader([line]), []) for line in data.decode("utf-8-sig").splitlines())
    except (ValueError, csv.Error):
        raise refusal(place, f"'{name}' cannot be read", "save it as UTF-8 CSV with a header row") from None
    for column in table.columns:
        if column not in headers:
            raise refusal(place, f"the file has no column '{column}'", "list the file's own headers under columns")
    rows: dict[str, dict[str, Value]] = {}
    aliases: dict[str, str] = {}
    read: dict[tuple[str, str], Value] = {}  # most numbers recur
    for number, cells in enumerate(lines, start=2):
        if not "".join(cells).strip():
            continue
        texts = dict(zip(headers, cells, strict=False))
        row = rows[cells[0]] = {}
        for column, kind in table.columns.items():
            if text := texts.get(column):
                if (text, kind) not in read:
                    read[text, kind] = read_cell(Scalar(text, Place(path, number)), kind)
                row[column] = read[text, kind]
        aliases[cells[0]] = texts.get("aliases", "")
    spellings = {loose_key(alias): key for key, listed in aliases.items() for alias in listed.split("|") if alias}
    spellings.update((loose_key(key), key) for key in rows)
    return table._replace(file=path, file_version=crc32(data), file_rows=rows, spellings=spellings), headers[0]
