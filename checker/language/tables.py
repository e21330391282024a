"""The tables that rule files declare."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

from checker.errors import refusal
from checker.language.cells import read_cell, read_number
from checker.language.datafile import with_file
from checker.language.fields import Fields, known_unit, scalar
from checker.language.model import Axis, RuleSet, Table, TableVariant
from checker.language.standards import Header, by_edition
from checker.language.sums import written_values
from checker.language.unknown import Unknown, Value
from checker.text.nodes import Mapping, Node, Scalar, Sequence


def unit_or_type(written: Scalar) -> str:
    return written.text if written.text in ("number", "boolean", "text") else known_unit(written.text, written.place)


def declare_table(name: str, fields: Fields, header: Header, rules: RuleSet) -> Table:
    columns = {key.text: unit_or_type(scalar(node)) for key, node in fields.pairs("columns")}
    columns = columns or {"": fields.text("type") or fields.unit() or "number"}
    table = Table(name, fields.text("title"), fields.place, header.standard, columns, ())
    if "file" in fields:
        return _in_file(table, fields, header)
    ranges = by_edition(header, rules, fields) if "editions" in fields else [(header.editions, fields)]
    return table._replace(variants=tuple(_variant(table, fields, own, editions) for editions, own in ranges))


def amend_table(table: Table, original: Fields, fields: Fields, header: Header) -> Table:
    """The amendment's rows replace or join those of each edition that it covers."""
    if table.file or "values" not in fields or not isinstance(fields.node.entries.get("cite"), Scalar):
        raise refusal(
            fields.place, f"{table.name} cannot be amended so", "give values and one cite, for a table that has values"
        )
    amended = []
    for variant in table.variants:
        editions = tuple(each for each in variant.editions if not header.standard or each in header.editions)
        if variant.editions == ("",):
            editions = header.editions
        if editions:
            shape = Fields(
                Mapping(
                    {**original.node.entries, **fields.node.entries},
                    original.node.key_places | fields.node.key_places,
                    fields.place,
                )
            )
            own = next((inner for _, inner in original.named("editions") if inner.place == variant.place), shape)
            cells = _Cells(table, shape, own if "by" in own else shape).read(fields["values"])
            merged = {**variant.cells, **cells} if isinstance(cells, dict) else cells
            amended.append(variant._replace(editions=editions, cells=merged, amendment=fields.text("cite")))
    return table._replace(variants=(*amended, *table.variants))


def _variant(table: Table, fields: Fields, own: Fields, editions: tuple[str, ...]) -> TableVariant:
    if ("values" not in own and "rows" not in own) or ("by" not in own and "by" not in fields):
        raise refusal(own.place, f"{table.name} needs both by and values", "add what is missing")
    cells = _Cells(table, fields, own if "by" in own else fields)
    if "by" in fields and len(cells.axes) != len(fields.listed("by")):
        raise refusal(own.place, f"{table.name} has another number of axes here", "make it a table of its own")
    return TableVariant(editions, cells.axes, cells.read(written_values(fields, own)), own.place)


def _axis(fields: Fields) -> Axis:
    unit, ends = fields.unit(), fields.texts("ends")
    points = tuple(read_number(point, unit) for point in fields.scalars("points"))
    if points and not ends:
        raise refusal(
            fields.place, "the axis does not say what holds past its ends", "add ends: hold or ends: incomplete"
        )
    if any(first >= second for first, second in pairwise(points)):
        raise refusal(fields.place_of("points"), "the points do not rise", "list them from the least")
    return Axis(fields.text("name"), points, unit, (ends[0], ends[-1]) if ends else ("incomplete", "incomplete"))


class _Cells:
    def __init__(self, table: Table, fields: Fields, shape: Fields) -> None:
        self.columns = table.columns
        self.axes = tuple(map(_axis, shape.listed("by")))
        self.words = [axis.texts("choices") for axis in shape.listed("by")]
        self.markers = {
            word: Unknown(marker.text("incomplete") or marker.text("not_applicable"), (), "incomplete" in marker)
            for word, marker in fields.named("markers")
        }

    def read(self, node: Node, depth: int = 0) -> Any:
        if depth == len(self.axes):
            cells = [node] if "" in self.columns else self.row(node, len(self.columns), "column")
            return tuple(self.cell(scalar(cell), kind) for cell, kind in zip(cells, self.columns.values(), strict=True))
        axis, words = self.axes[depth], self.words[depth]
        if axis.points:
            return [self.read(item, depth + 1) for item in self.row(node, len(axis.points), axis.name)]
        if words and not isinstance(node, Mapping):
            items = self.row(node, len(words), axis.name)
            return {word: self.read(item, depth + 1) for word, item in zip(words, items, strict=True)}
        return {word: self.read(item, depth + 1) for word, item in Fields(node).node.entries.items()}

    def row(self, node: Node, length: int, what: str) -> list[Node]:
        """A marker alone stands for a whole row."""
        if isinstance(node, Scalar) and node.text in self.markers:
            return [node] * length
        if not isinstance(node, Sequence) or len(node.items) != length:
            raise refusal(node.place, f"a list of {length} values is expected here", f"give one for each {what}")
        return node.items

    def cell(self, cell: Scalar, kind: str) -> Value:
        return self.markers[cell.text] if cell.text in self.markers else read_cell(cell, kind)


def _in_file(table: Table, fields: Fields, header: Header) -> Table:
    table, first_column = with_file(table, fields, header)
    axes = tuple(map(_axis, fields.listed("by"))) or (Axis(first_column),)
    if len(axes) != 1 or axes[0].points:
        cause = "a table in a file is looked up by its first column alone"
        raise refusal(fields.place_of("file"), cause, "give it one axis of words")
    return table._replace(variants=(TableVariant(header.editions, axes, None, fields.place),))
