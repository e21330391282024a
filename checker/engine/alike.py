"""Items of a long list that have the same keys, worked out as one item whose values are vectors."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import repeat
from operator import attrgetter, itemgetter
from typing import Any, NoReturn, TypeVar

from checker.case.model import Item
from checker.engine.evaluation import Evaluation, Node
from checker.errors import Place
from checker.language.vector import Divergence, Vector

Found = TypeVar("Found")
Finding = TypeVar("Finding", bound=tuple[Any, ...])

FEWEST = 8  # items; fewer than this are quicker one at a time


class _OwnDigits(dict[str, str]):
    """The texts of a stand-in. Each item has its own, so whatever goes by them takes the items one at a time."""

    def get(self, *_: object) -> NoReturn:
        raise Divergence


class AlikeItems:
    """`node` stands for all the `items`, in an evaluation of its own. So far the rules have led them the same way."""

    def __init__(self, items: Sequence[Item], values: dict[str, Any], parent: Node, places: dict[str, Place]) -> None:
        """`places` has a made-up one for each key, and one under "" for the item itself."""
        self.items = items
        stand_in = Item(items[0].scope, items[0].name, parent.item, places[""])
        stand_in.index, stand_in.values, stand_in.places = items[0].index, values, places
        stand_in.texts = _OwnDigits()
        stand_in.name = Vector([item.name for item in items])  # type: ignore[assignment]
        evaluation = Evaluation(parent.evaluation.plan)
        evaluation.nodes[parent.item] = parent
        self.node = evaluation.node(stand_in)

    @property
    def is_self_contained(self) -> bool:
        """Whether all that was read and assumed is on record at the node itself, and not at an item inside it."""
        node = self.node
        assumes_inside = any(items != {node.item} for items in node.evaluation.assumed.values())
        return not assumes_inside and Node not in map(type, node.values())

    def part(self, positions: list[int]) -> "AlikeItems":
        """Some of the items, with what is known of them."""
        select, whole = itemgetter(*positions), self.node

        def selected(values: dict[str, Any]) -> dict[str, Any]:
            return {
                name: Vector(select(value.values)) if value.__class__ is Vector else value
                for name, value in values.items()
            }

        part = AlikeItems(select(self.items), selected(whole.item.values), whole.parent, whole.item.places)
        part.node.update(selected(whole.plain_values()))
        for key in whole.evaluation.assumed:
            part.node.evaluation.assumed[key].add(part.node.item)
        return part

    def at_each_item(self, finding: Finding) -> Iterator[Finding]:
        """A finding about the stand-in, as each of the items has it."""
        fields = (self._field(name, value) for name, value in zip(finding._fields, finding, strict=True))  # type: ignore[attr-defined]
        return map(tuple.__new__, repeat(type(finding)), zip(*fields, strict=False))

    def _field(self, name: str, value: Any) -> Iterable[Any]:
        stand_in = self.node.item
        if value.__class__ is Vector:
            values: Sequence[Any] = value.values
            return values
        if value is stand_in:
            return self.items
        if name == "at":
            paths, inside = map(attrgetter("at"), self.items), value[len(stand_in.at) :]
            return (at + inside for at in paths) if inside else paths
        if value is stand_in.place:
            return map(attrgetter("place"), self.items)
        if value.__class__ is Place and stand_in.places.get(value.text) is value:
            return (item.place_of(value.text) for item in self.items)
        return repeat(value, len(self.items))


def in_groups(items: list[Item], parent: Node, inspect: Callable[[Node], Found]) -> Iterator[tuple[AlikeItems, Found]]:
    """Each group of items that the rules lead the same way throughout, with what `inspect` finds at its stand-in.

    An item that is in none of the groups is left to be inspected alone.
    """
    keys = [tuple(item.values) for item in items]
    waiting = [group for each in _positions(keys) for group in _groups(itemgetter(*each)(items), parent)]
    while waiting:
        group = waiting.pop()
        try:
            found = inspect(group.node)
        except Divergence as divergence:
            if group.is_self_contained:
                waiting += map(group.part, _positions(divergence.keys))
        else:
            if group.is_self_contained:
                yield group, found
        group.node.clear()  # it is part of a cycle, and the collector may be off
        group.node.item.values = {}


def _groups(items: Sequence[Item], parent: Node) -> Iterator[AlikeItems]:
    """Of items that have the same keys. A vector holds no truth value and no Unknown, so those set items apart."""
    columns = dict(zip(items[0].values, zip(*(item.values.values() for item in items), strict=True), strict=True))
    values: dict[str, Any] = {}
    for name, column in columns.items():
        if set(map(type, column)) in ({float}, {str}):
            values[name] = column[0] if column.count(column[0]) == len(column) else Vector(column)
            continue
        keys = [None if isinstance(value, float | str) else repr(value) for value in column]
        if len(set(keys)) > 1:
            for positions in _positions(keys):
                yield from _groups(itemgetter(*positions)(items), parent)
            return
        values[name] = column[0]
    yield AlikeItems(items, values, parent, {key: Place("", text=key) for key in ("", *values)})


def _positions(keys: Sequence[Hashable]) -> list[list[int]]:
    """Those of each key, if it has enough to make a group."""
    positions = defaultdict(list)
    for position, key in enumerate(keys):
        positions[key].append(position)
    return [each for each in positions.values() if len(each) >= FEWEST]
