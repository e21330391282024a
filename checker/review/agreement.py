"""How well printed numbers agree with one another, each by its own formula. This is what chooses among readings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from math import prod

from checker.case.model import Item, Reported
from checker.documents.model import Amount, Statement
from checker.documents.stories import LEVELS
from checker.engine.evaluation import Evaluation, Node, follow
from checker.engine.plan import Plan
from checker.engine.tolerance import agrees, distance, has_one_digit
from checker.errors import NOWHERE
from checker.language.model import BUILDING, Definition, RuleSet
from checker.language.unknown import FAILURES, Unknown, Value
from checker.language.vocabulary import Factor, Printed, vocabulary_of
from checker.review.draft import Draft, Key

_NEARLY = 0.025  # as when a number is rounded up
_FAR_OFF = 30  # times; more likely a misread unit than a slip


class Agreement:
    """A draft, evaluated with every value taken as it is printed."""

    def __init__(self, draft: Draft, plan: Plan, factors: Sequence[Factor]) -> None:
        self.draft, self.plan, self.factors = draft, plan, factors
        self.items = _items(draft, plan)
        supply_absent(self.items.values(), plan.rules)
        self.evaluation = Evaluation(plan)
        self.evaluation.node(self.items[()])
        self.known = {(key.topic, key.name) for key in draft}

    def node(self, key: Key) -> Node | None:
        item = self.items.get(key.at)
        return self.evaluation.node(item) if item else None

    def definition(self, key: Key) -> Definition:
        return self.plan.chosen[key.scope, key.name].definition

    def score(self, topic: str) -> float:
        """One for each quantity of this topic that follows from the others, less one for each that does not."""
        marks: dict[tuple[str, str, str], list[float]] = {}
        for key, statement in self.draft.items():
            if (
                topic in (key.topic, BUILDING, LEVELS)
                and self.definition(key).role == "quantity"
                and not statement.quantity.as_input
            ):
                marks.setdefault(key[:3], []).append(self.mark(key, statement))
        return round(sum(sum(each) / len(each) for each in marks.values()), 6)

    def mark(self, key: Key, statement: Statement) -> float:
        node, quantity = self.node(key), statement.quantity
        values = own_values(node, key.name) if node else []
        if node and not values and quantity.ceiling:
            return float(self.fits(key, statement.amount, [node[quantity.ceiling]], node))
        if not node or not values:
            return 0
        if self.fits(key, statement.amount, [*values, *(node[name] for name in quantity.or_else)], node):
            return 1
        if quantity.needs and not any((key.topic, name) in self.known for name in quantity.needs):
            return 0
        printed, value = statement.amount.value, values[0]
        is_far = (
            isinstance(printed, float)
            and isinstance(value, float)
            and not value / _FAR_OFF <= printed <= value * _FAR_OFF
        )
        return -2 if is_far else 0 if distance(printed, value) < _NEARLY else -1

    def fits(self, key: Key, amount: Amount, values: Iterable[Value], node: Node) -> bool:
        stated = Reported(amount.value, amount.rounding, "", NOWHERE)
        scales = [1.0, *(scale for scale, _ in scales_of(key.topic, key.name, node, self.factors))]
        return any(agrees_at(scale, stated, value, self.definition(key)) for value in values for scale in scales)

    def is_a_step(self, key: Key, statement: Statement) -> bool:
        """Whether it is an earlier step that is printed under the quantity's own label."""
        node = self.node(key)
        return node is not None and self.fits(
            key, statement.amount, [node[name] for name in statement.quantity.steps], node
        )


def supply_absent(items: Iterable[Item], rules: RuleSet) -> list[Printed]:
    """Gives the items each value that a document means by not printing it, and returns those quantities."""
    implied = [each for each in vocabulary_of(rules).quantities.values() if each.if_absent is not None]
    supplied = []
    for item in items:
        for each in implied:
            if (
                item.scope == each.scope
                and each.name not in (*item.values, *item.reported)
                and each.if_absent is not None
            ):
                item.values[each.name] = each.if_absent
                supplied.append(each)
    return supplied


def own_values(node: Node, name: str) -> list[Value]:
    """What the quantity's formula and its permitted alternatives give, whether or not the item has a value for it."""
    definition = node.evaluation.plan.chosen[node.item.scope, name].definition
    try:
        values = [node.formulas[name](node)]
    except FAILURES:
        values = []
    for reference in definition.auditing.alternatives:
        if owner := follow((node,), reference.path):
            values.append(owner[reference.name])
    return [value for value in values if not isinstance(value, Unknown)]


def scales_of(topic: str, name: str, node: Node, factors: Sequence[Factor]) -> Iterator[tuple[float, str]]:
    """Each multiplier that a printed value may already hold, alone or with one other, and its description."""
    found, editions = [], node.evaluation.plan.editions.values()
    for factor in factors:
        is_in_force = not factor.only_in or any(each in factor.only_in for each in editions)
        if factor.topic == topic and name in factor.of and is_in_force:
            times = factor.times if isinstance(factor.times, float) else _stated(node, factor.times)
            if isinstance(times, float) and times != 1:
                found.append((times, factor))
    for count in (1, 2):
        for together in combinations(found, count):
            # Two that both lower a value, or both raise it, are one factor in two forms, unless one is a quantity.
            is_alike = len({times > 1 for times, _ in together}) < count
            if not (is_alike and (together[0][0] > 1 or all(isinstance(b.times, float) for _, b in together))):
                yield prod(times for times, _ in together), " and ".join(f"{a:g} ({b.title})" for a, b in together)


def _stated(node: Node, name: str) -> Value | None:
    """Only a factor that the document prints can have been applied."""
    item: Item | None = node.item
    while item and name not in item.values and name not in item.reported:
        item = item.parent
    return None if item is None else item.values[name] if name in item.values else item.reported[name].value


def agrees_at(scale: float, stated: Reported, value: Value, definition: Definition) -> bool:
    """Whether the printed value is this multiple of the right one. A single digit could be so by chance."""
    return (scale == 1 or not has_one_digit(stated)) and agrees(scaled(stated, scale), value, definition)


def scaled(stated: Reported, scale: float) -> Reported:
    """With the multiplier taken out."""
    if scale == 1 or not isinstance(stated.value, float):
        return stated
    return stated._replace(value=stated.value / scale, rounding=stated.rounding / scale)


def _items(draft: Draft, plan: Plan) -> dict[tuple[str, ...], Item]:
    """By position. They are made directly, since validating a case for each reading that is tried would be slow."""
    items: dict[tuple[str, ...], Item] = {(): Item(BUILDING, "", None, NOWHERE)}
    elevation = plan.rules.sections[LEVELS].order_by
    heights = sorted(
        (float(each.amount.value), key.item) for key, each in draft.items() if key[:2] == (LEVELS, elevation)
    )
    levels = [_child(items, items[()], LEVELS, name) for _, name in heights]
    for key, statement in draft.items():
        item: Item | None = items[()]
        for part, name in key.path:
            if item is not None:
                item = (
                    items.get((*(item.at or (part,)), name))
                    if part == LEVELS
                    else _inner(items, item, part, name, levels, plan)
                )
        if item is not None:
            item.values[key.name] = statement.amount.value
            if statement.quantity.also_gives:
                item.values[statement.quantity.also_gives] = statement.amount.value
    return items


def _inner(
    items: dict[tuple[str, ...], Item], parent: Item, key: str, name: str, levels: list[Item], plan: Plan
) -> Item:
    if found := next((item for item in parent.children.get(key, ()) if item.name == name), None):
        return found
    item = _child(items, parent, key, name)
    inner = plan.rules.sections[item.scope].children
    for level in levels if LEVELS in inner else ():
        _child(items, item, LEVELS, level.name).joined = level
    return item


def _child(items: dict[tuple[str, ...], Item], parent: Item, key: str, name: str) -> Item:
    item = Item(f"{parent.scope}.{key}" if parent.parent else key, name, parent, NOWHERE)
    siblings = parent.children.setdefault(key, [])
    item.index = len(siblings)
    siblings.append(item)
    items[item.at] = item
    return item
