"""A rule set as many small pickles, so that a check loads only the topics and the definitions that its case uses.

One piece names another by its number, which pickle calls a persistent id. `stored.py` reads them.
"""

import marshal
import pickle
from collections.abc import Mapping, Sequence
from io import BytesIO
from types import BuiltinFunctionType
from typing import Any

from checker.language.model import KINDS, Auditing, Definition, RuleSet, Section, Table, Variant
from checker.language.stored import LOADER, Loader, StoredIndex, StoredMapping, StoredSequence
from checker.language.tree import Path

# Values of these types recur, so each is a piece of its own. Finding a class by its name is most of a small load.
_SHARED = frozenset((type, type(StoredMapping), BuiltinFunctionType, Auditing, Path))


def pickled(rules: RuleSet) -> list[bytes]:
    """The pieces, of which the last is the rule set itself."""
    writer = _Writer()
    tables = {name: writer.table(table) for name, table in rules.tables.items()}
    sections = {path: writer.section(section) for path, section in rules.sections.items()}
    writer.add(rules._replace(sources=writer.mapping(rules.sources), sections=sections, tables=writer.index(tables)))
    return writer.pieces


class _Writer:
    def __init__(self) -> None:
        self.pieces: list[bytes] = []
        self.shared: dict[tuple[type, object], int] = {}
        self.loader = Loader(self.pieces.__getitem__)

    def add(self, value: Any) -> int:
        """Makes a piece of the value, and returns its number."""
        try:
            piece = marshal.dumps(value)  # which is quicker to load, but takes only built-in types
        except ValueError:
            buffer = BytesIO()
            _Pickler(buffer, self, value).dump(value)
            piece = buffer.getvalue()
        self.pieces.append(piece)
        return len(self.pieces) - 1

    def number_of(self, value: object) -> int:
        key = type(value), value
        if key not in self.shared:
            self.shared[key] = self.add(value)
        return self.shared[key]

    def sequence(self, items: Sequence[Any]) -> Any:
        return StoredSequence(self.loader, self.add(tuple(items)), len(items)) if items else ()

    def mapping(self, values: dict[str, Any]) -> Any:
        return StoredMapping(self.loader, self.add(values), len(values)) if values else {}

    def index(self, values: Mapping[str, Any]) -> Any:
        numbers = {key: self.add(value) for key, value in values.items()}
        return StoredIndex(self.loader, self.add(numbers), len(numbers)) if numbers else {}

    def section(self, section: Section) -> Section:
        return section._replace(
            definitions=self.index({name: self.definition(each) for name, each in section.definitions.items()}),
            checks=self.index({name: self.definition(each) for name, each in section.checks.items()}),
            refusals=self.sequence(section.refusals),
            plots=self.sequence(section.plots),
            coverage=self.mapping(section.coverage),
            contradictions=self.mapping(section.contradictions),
            names_by_kind=self.index({kind: section.names(kind) for kind in KINDS}),
            recipes=self.index(section.recipes),
        )

    def table(self, table: Table) -> Table:
        return table._replace(
            variants=self.sequence(table.variants),
            file_rows=self.index(table.file_rows),
            spellings=self.mapping(dict(table.spellings)),
        )

    def definition(self, definition: Definition) -> Definition:
        return definition._replace(variants=tuple(map(self.variant, definition.variants)))

    def variant(self, variant: Variant) -> Variant:
        """Its trees wait for a clause or a working."""
        return variant._replace(branches=self.sequence(variant.branches))


class _Pickler(pickle.Pickler):
    def __init__(self, file: BytesIO, writer: _Writer, piece: object) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self.writer = writer
        self.piece = piece

    def persistent_id(self, value: object) -> int | None:
        if value.__class__ in _SHARED and value is not self.piece:
            return self.writer.number_of(value)
        return LOADER if value.__class__ is Loader else None

    def reducer_override(self, value: Any) -> Any:
        # A named tuple would be rebuilt through its __new__, which is Python code and several times as slow.
        if isinstance(value, tuple):
            return tuple.__new__, (type(value), tuple(value))
        return NotImplemented
