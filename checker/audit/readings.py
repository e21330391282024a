"""The ways in which a report's earlier numbers can be read, each an evaluation of the case with those numbers in it."""

from collections.abc import Iterable

from checker.case.model import Item
from checker.engine.dependencies import Slot, slots_read
from checker.engine.evaluation import Evaluation, Node, Overrides, follow
from checker.engine.plan import Lazy, Plan
from checker.engine.variation import Variation
from checker.language.model import HAS_ALTERNATIVES
from checker.language.tree import QuantityKey, Read
from checker.language.unknown import Value

Numbers = dict[Item, dict[str, Value]]


class Reading:
    """The case with some of its numbers settled. Any other is worked out by its own formula."""

    def __init__(self, evaluation: Evaluation, settled: Numbers) -> None:
        self.evaluation = evaluation
        self.settled = settled
        self._trials: dict[tuple[object, ...], Evaluation] = {}

    def node(self, item: Item, changes: Overrides | None = None, plan: Plan | None = None) -> Node:
        """With changes or another plan, in an evaluation of its own."""
        if plan:
            return Evaluation(plan, changes, self.settled).node(item)
        if not changes:
            return self.evaluation.node(item)
        # The items of a list are mostly tried with the same changes. By their text, since an Unknown has no hash.
        key = (*changes, *map(repr, changes.values()))
        if key not in self._trials:
            self._trials[key] = Variation(self.evaluation, changes, self.settled)
        return self._trials[key].node(item)

    def aside(self) -> Evaluation:
        """A new evaluation with the same numbers."""
        return Variation(self.evaluation, settled=self.settled)

    def of(self, slot: Slot) -> Value:
        return self.settled[slot[0].item][slot[1]]


class GrowingReading(Reading):
    """Its numbers are settled in order of dependence, so that none alters a value that has been worked out."""

    evaluation: Variation

    def __init__(self, right: Evaluation) -> None:
        settled: Numbers = {}
        super().__init__(Variation(right, settled=settled), settled)

    def settle(self, slot: Slot, value: Value) -> None:
        right, name = slot
        item = right.item
        self.settled.setdefault(item, {})[name] = value
        if value is not right[name]:
            self.evaluation.change(item.scope, name)
        if (node := self.evaluation.nodes.get(item)) is not None:
            node[name] = value
        self._trials.clear()

    def only(self, slots: Iterable[Slot]) -> Reading:
        """A reading with these of its numbers alone, whose nodes know how each value came about."""
        settled: Numbers = {}
        for node, name in slots:
            settled.setdefault(node.item, {})[name] = self.settled[node.item][name]
        return Reading(Evaluation(self.evaluation.plan, settled=settled), settled)


def methods(node: Node, name: str) -> list[tuple[str, Value]]:
    """A quantity's value, and then that of each permitted alternative, with the alternative's title."""
    chosen = node.evaluation.plan.chosen
    found: list[tuple[str, Value]] = [("", node[name])]
    for reference in chosen[node.item.scope, name].definition.auditing.alternatives:
        if name not in node.item.values and (owner := follow((node,), reference.path)):
            found.append((chosen[reference.scope, reference.name].definition.title, owner[reference.name]))
    return found


class NearestPrinted:
    """Finds the nearest printed numbers that a quantity rests on, and the unprinted choices of method on the way."""

    def __init__(self, plan: Plan, printed: frozenset[QuantityKey]) -> None:
        self.plan = plan
        self.known: dict[Slot, dict[Slot, None]] = Lazy(self._find)
        self.sought = HAS_ALTERNATIVES + sum(map(plan.bit, printed))
        self.reads: dict[QuantityKey, list[Read]] = Lazy(self._reads_that_lead_on)

    def printed(self, slot: Slot) -> list[Slot]:
        return [each for each in self.known[slot] if each[1] in each[0].item.reported]

    def choices(self, slot: Slot) -> list[Slot]:
        return [each for each in self.known[slot] if each[1] not in each[0].item.reported]

    def _reads_that_lead_on(self, key: QuantityKey) -> list[Read]:
        return [each for each in self.plan.reads[key] if self.plan.recipes[each[2]].ancestry & self.sought]

    def _find(self, slot: Slot) -> dict[Slot, None]:
        node, name = slot
        found: dict[Slot, None] = {}
        for other in () if name in node.item.values else slots_read(node, self.reads[node.item.scope, name]):
            item = other[0].item
            if other[1] in item.reported:
                found[other] = None
                continue
            if self.plan.recipes[item.scope, other[1]].has_alternatives:
                found[other] = None
            found.update(self.known[other])
        return found
