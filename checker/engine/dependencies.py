"""Which values a quantity's formulas can read: by quantity, and item by item."""

from collections.abc import Iterable

from checker.engine.evaluation import Node, follow
from checker.language.runtime import neighbours
from checker.language.tree import NEIGHBOURS, Loop, QuantityKey, Read, Way
from checker.language.unknown import Unknown, Value

Slot = tuple[Node, str]  # one quantity of one item


def value_in(slot: Slot) -> Value:
    value: Value = slot[0][slot[1]]
    return value


def key_of(slot: Slot) -> QuantityKey:
    return slot[0].item.scope, slot[1]


def by_quantity(slots: Iterable[Slot]) -> list[list[Slot]]:
    """Grouped, so that the force at every level counts as one."""
    groups: dict[QuantityKey, list[Slot]] = {}
    for slot in slots:
        groups.setdefault(key_of(slot), []).append(slot)
    return list(groups.values())


def loop_items(loop: Loop, frames: tuple[Node, ...]) -> list[Node] | Unknown:
    return _items(loop.path, loop.key, frames)


def _items(path: Way, key: str, frames: tuple[Node, ...]) -> list[Node] | Unknown:
    holder = follow(frames, path)
    if holder is None:
        return []
    if key in NEIGHBOURS:
        return list(neighbours(holder, key))
    items: list[Node] | Unknown = holder[key]
    return items


def slots_read(node: Node, wanted: Iterable[Read]) -> list[Slot]:
    slots = []
    for loops, path, (_, name) in wanted:
        stacks: list[tuple[Node, ...]] = [(node,)]
        for holder, key in loops:
            lists = [(frames, _items(holder, key, frames)) for frames in stacks]
            stacks = [(*frames, item) for frames, items in lists if not isinstance(items, Unknown) for item in items]
        for frames in stacks:
            if (owner := follow(frames, path)) is not None:
                slots.append((owner, name))
    return slots


def direct_inputs(node: Node, name: str) -> list[Slot]:
    if name in node.item.values:
        return []
    return list(dict.fromkeys(slots_read(node, node.evaluation.plan.reads[node.item.scope, name])))
