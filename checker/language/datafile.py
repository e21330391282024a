"""Tables that are too long for a rule file, read from CSV when first needed."""

from __future__ import annotations

import csv
from functools import cache
from zlib import crc32

from checker.text.spelling import loose_key


class DataFile:
    def __init__(self, path: str) -> None:
        with open(path, "rb") as file:
            self._data = file.read()
        header, *lines = self._data.decode().removeprefix("\ufeff").splitlines()
        self.header = next(csv.reader([header]))
        # Rows are split only when asked for: a case uses a few of some thousands.
        self._lines = {
            next(csv.reader([line]))[0] if line[0] == '"' else line.partition(",")[0]: line
            for line in lines
            if line.strip()
        }
        self.keys = tuple(self._lines)
        self._rows: dict[str, dict[str, str]] = {}
        self._spellings: dict[str, str] = {}

    @property
    def version(self) -> int:
        return crc32(self._data)

    def row(self, key: str) -> dict[str, str] | None:
        if key not in self._rows and key in self._lines:
            self._rows[key] = dict(zip(self.header, next(csv.reader([self._lines[key]])), strict=False))
        return self._rows.get(key)

    def find(self, text: str) -> str | None:
        """The key that a user's spelling stands for."""
        plain = text.upper()
        if text in self._lines or plain in self._lines:
            return text if text in self._lines else plain
        if not self._spellings:
            if "aliases" in self.header:
                for key in self.keys:
                    aliases = (self.row(key) or {}).get("aliases", "")
                    self._spellings.update((loose_key(alias), key) for alias in aliases.split("|") if alias)
            self._spellings.update((loose_key(key), key) for key in self.keys)
        return self._spellings.get(loose_key(text))


@cache
def data_file(path: str, version: int = 0) -> DataFile:
    """Read once for each version of its contents, since a pack's file can change under a running program."""
    return DataFile(path)
