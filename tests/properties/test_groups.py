"""Items of a very long list are worked out in groups. Every finding must be the one that they have one at a time."""

import random

import pytest

from checker.case.values import BadValue, read_value
from checker.engine import alike
from checker.language.cache import load_rules
from checker.language.model import BUILDING
from checker.verdict import duties, inspection
from tests.properties.corpus import (
    EFFORT,
    amount_of,
    checked,
    chosen,
    definition_at,
    examples,
    topics,
    verdict_cases,
    without_reported,
)

COPIES = 12
PARTS = 8


def varied(item, key, chance):
    """The item with some of its numbers changed, a few of them by enough to take another branch."""
    copy = dict(item)
    for name, text in item.items():
        definition = definition_at((key, name))
        if definition and definition.type == "number" and (amount := amount_of(text, definition.unit)):
            factor = chance.choice((0.4, 2)) if chance.random() < 0.04 else chance.uniform(0.99, 1.01)
            if is_in_range(amount * factor, definition):
                copy[name] = f"{amount * factor:.6g} {definition.unit}".strip()
    return copy


def is_in_range(amount, definition):
    try:
        read_value(f"{amount:.6g} {definition.unit}".strip(), definition, load_rules())
    except BadValue:
        return False
    return True


def long_lists(part):
    """Each sample that has a list of members, with many copies of its first."""
    sections, chance = load_rules().sections, random.Random(part)
    samples = chosen([*topics(), *verdict_cases(), *examples()[:: max(6 // EFFORT, 1)]])
    for label, data in samples[part::PARTS]:
        for key, items in without_reported(data).items():
            is_plain = key in sections[BUILDING].children and not sections[key].order_by
            if is_plain and isinstance(items, list) and items and "file" not in items[0]:
                copies = [varied(items[0], key, chance) | {"name": f"M{number}"} for number in range(COPIES)]
                yield label, {**data, key: copies, "waivers": []}


def outcome(data, verbose):
    result = checked(data, verbose)
    return result and result.with_causes()


@pytest.mark.parametrize("part", range(PARTS))
def test_groups_change_no_finding(part, monkeypatch):
    monkeypatch.setattr(inspection, "_VERY_LONG_LIST", 1)
    monkeypatch.setattr(inspection, "_MOST_WITH_DESIGN_VALUES", 1)
    for module in (inspection, duties):
        monkeypatch.setattr(module, "LONG_LIST", 1)
    grouped, in_groups = [], alike.in_groups

    def counting(*arguments):
        for group, found in in_groups(*arguments):
            grouped.extend(group.items)
            yield group, found

    monkeypatch.setattr(alike, "in_groups", counting)
    for number, (label, data) in enumerate(long_lists(part)):
        verbose = number % 10 == 0
        monkeypatch.setattr(alike, "FEWEST", COPIES + 1)
        alone = outcome(data, verbose)
        monkeypatch.setattr(alike, "FEWEST", 2)
        assert outcome(data, verbose) == alone, label
    assert len(grouped) > 10 * COPIES
