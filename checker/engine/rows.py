"""Which rows of its table a `rows_of` list has for an item."""

from collections.abc import Callable
from typing import Any

from checker.engine.plan import Plan
from checker.language.model import Section
from checker.language.runtime import gather
from checker.language.tree import OWN_ITEM, PARENT, RELATIVES, Aggregate, Call, Given, Ref, path_of, trees_of, walk
from checker.language.unknown import Unknown, Value


class RowFilter:
    """Most rows are filtered out, so the answer is kept for items that agree in all that the filter reads of them."""

    def __init__(self, plan: Plan, section: Section) -> None:
        self.where = section.where
        table, variant = plan.rules.tables[section.rows_of], plan.rows(section.rows_of)
        self.uncovered = None if variant else plan.uncovered[table.standard]
        if (RowFilter, table.name) not in plan.memo:
            cells = variant.cells.items() if variant else ()
            plan.memo[RowFilter, table.name] = {name: dict(zip(table.columns, row, strict=True)) for name, row in cells}
        self.values: dict[str, dict[str, Value]] = plan.memo[RowFilter, table.name]
        self.outside = _outside_reads(plan, section)
        self.kept: dict[tuple[object, ...], list[str] | Unknown] = {}

    def names(self, node: Any, make_row: Callable[[str], Any]) -> list[str] | Unknown:
        if self.uncovered is not None:
            return self.uncovered
        if self.outside is None:
            return self.filtered(make_row)
        key = tuple([_read(tree, node) for tree in self.outside])
        if key not in self.kept:
            self.kept[key] = self.filtered(make_row)
        return self.kept[key]

    def filtered(self, make_row: Callable[[str], Any]) -> list[str] | Unknown:
        if not self.where or not self.values:
            return list(self.values)
        kept, row = {}, make_row(next(iter(self.values)))
        for name, values in self.values.items():  # one node serves for all the rows in turn
            row.item.name, row.item.values = name, values
            row.clear()
            row.update(values)
            kept[name] = row[self.where]
        unknown = gather(kept.values())
        return unknown if unknown is not None and unknown.applicable else [name for name in kept if kept[name] is True]


def _read(tree: Ref | Given, node: Any) -> object:
    """What a row would find there, starting from the item that holds it."""
    for step in tree.path.steps[1:]:
        node = getattr(node, step) if step in RELATIVES else node[step]
    value = tree.key in getattr(node.item, tree.store) if isinstance(tree, Given) else node[tree.name]
    return repr(value) if isinstance(value, Unknown) else value


def _outside_reads(plan: Plan, section: Section) -> list[Ref | Given] | None:
    """The names and given() tests outside the row; None if the filter is not so simple."""
    found: dict[Ref | Given, None] = {}
    names = [section.where] if section.where else []
    for name in names:
        variant = plan.chosen[section.path, name].variant
        for part in (part for tree in (trees_of(variant) if variant else ()) for part in walk(tree)):
            is_outside = (path_of(part) or OWN_ITEM).steps[:1] == (PARENT,)
            if is_outside and isinstance(part, Ref | Given):
                found[part] = None
            elif is_outside or isinstance(part, Call | Aggregate):
                return None
            elif isinstance(part, Ref) and part.name not in names:
                names.append(part.name)
    return list(found)
