"""How far a result can move when the inputs that a report printed are known only to their last digit."""

from __future__ import annotations

import re

from checker.audit.readings import Reading
from checker.case.model import Item
from checker.case.values import rounding_of
from checker.engine.dependencies import Slot, by_quantity, direct_inputs
from checker.language.model import Definition

# Of more items than this, one input is moved at all of them together, so that the work does not grow with a list.
_MOST_MOVED_ALONE = 4


def leeway(slot: Slot, reading: Reading) -> tuple[float, float]:
    """The least and the most that the slot's value can be, to first order, with its inputs' rounding."""
    item, name = slot[0].item, slot[1]
    low = high = middle = reading.node(item)[name]
    for inputs in by_quantity(_rounded_inputs(slot)):
        for moved in [[each] for each in inputs] if len(inputs) <= _MOST_MOVED_ALONE else [inputs]:
            ends = [reading.node(item, _moved(moved, way))[name] for way in (-1, 1)]
            # The smaller of the two changes, since the other may come from crossing into another category.
            change = min(abs(end - middle) if isinstance(end, float) else 0.0 for end in ends)
            low, high = low - change, high + change
    return low, high


def _rounded_inputs(slot: Slot) -> list[Slot]:
    """Those that it was worked out from, through steps that the report does not print."""
    slots, seen = [slot], {slot}
    for node, name in slots:
        for earlier in direct_inputs(node, name):
            is_printed = earlier[1] in earlier[0].item.reported and earlier[1] not in earlier[0].item.values
            if earlier not in seen and earlier[1] in earlier[0] and not is_printed:
                seen.add(earlier)
                slots.append(earlier)
    written = [(node, name) for node, name in slots[1:] if name in node.item.texts]
    return [slot for slot in written if _is_rounded(slot[0].item, _definition(slot))]


def _is_rounded(item: Item, definition: Definition) -> bool:
    """A whole number is exact. So is one that ends in a half or a quarter, or has one digit, unless its rule says."""
    number = re.search(r"([0-9]*)\.([0-9]+)", item.texts[definition.name])
    if number is None or definition.auditing.rounding == 0 or not isinstance(item.values[definition.name], float):
        return False
    # On a quantity, the rule's `rounding` is about a reported value, and says nothing of a given one.
    if definition.role == "input" and definition.auditing.rounding:
        return True
    return number[2].rstrip("0") not in ("", "5", "25", "75") and len((number[1] + number[2]).strip("0")) > 1


def _moved(slots: list[Slot], way: int) -> dict[tuple[Item, str], float]:
    return {
        (node.item, name): node[name] + way * rounding_of(node.item, _definition((node, name))) for node, name in slots
    }


def _definition(slot: Slot) -> Definition:
    node, name = slot
    return node.evaluation.plan.chosen[node.item.scope, name].definition
