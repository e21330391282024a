"""The ways in which a report's earlier numbers can be read, each an evaluation of the case with those numbers in it."""

from __future__ import annotations

from checker.case.model import Item
from checker.engine.dependencies import Slot, slots_read
from checker.engine.evaluation import Evaluation, Node, Overrides, follow
from checker.engine.plan import Lazy, Plan
from checker.language.tree import QuantityKey, Read
from checker.language.unknown import Value


class Reading:
    """Numbers are settled in order of dependence, so one that is not yet settled is worked out by its own formula."""

    def __init__(self, plan: Plan) -> None:
        self.settled: dict[Item, dict[str, Value]] = {}
        self.evaluation = Evaluation(plan, settled=self.settled)

    def node(self, item: Item, changes: Overrides | None = None, plan: Plan | None = None) -> Node:
        """With changes or another plan, in an evaluation of its own."""
        if not changes and not plan:
            return self.evaluation.node(item)
        return Evaluation(plan or self.evaluation.plan, changes, self.settled).node(item)

    def aside(self) -> Evaluation:
        """A new evaluation with the numbers that are settled so far."""
        return Evaluation(self.evaluation.plan, settled=self.settled)

    def settle(self, item: Item, name: str, value: Value) -> None:
        self.settled.setdefault(item, {})[name] = value
        if node := self.evaluation.nodes.get(item):
            node[name] = value

    def of(self, slot: Slot) -> Value:
        return self.settled[slot[0].item][slot[1]]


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
        self.reads: dict[QuantityKey, list[Read]] = plan.memo.setdefault((Read, printed), _reads_towards(plan, printed))
        # The printed quantities that each one can rest on, however far back.
        self.quantities: dict[QuantityKey, set[QuantityKey]] = plan.memo.setdefault(
            (NearestPrinted, printed), _printed_before(self.reads, printed)
        )

    def printed(self, slot: Slot) -> list[Slot]:
        return [each for each in self.known[slot] if each[1] in each[0].item.reported]

    def choices(self, slot: Slot) -> list[Slot]:
        return [each for each in self.known[slot] if each[1] not in each[0].item.reported]

    def _find(self, slot: Slot) -> dict[Slot, None]:
        node, name = slot
        found: dict[Slot, None] = {}
        for other in () if name in node.item.values else slots_read(node, self.reads[node.item.scope, name]):
            item = other[0].item
            if other[1] in item.reported:
                found[other] = None
                continue
            if self.plan.has_alternatives((item.scope, other[1])):
                found[other] = None
            found.update(self.known[other])
        return found


def _reads_towards(plan: Plan, printed: frozenset[QuantityKey]) -> dict[QuantityKey, list[Read]]:
    """Only the reads that can lead to a printed number or a choice of method."""

    def leads_on(key: QuantityKey) -> bool:
        return key in printed or plan.has_alternatives(key) or bool(towards[key])

    towards: dict[QuantityKey, list[Read]] = Lazy(
        lambda key: [(loops, path, quantity) for loops, path, quantity in plan.reads[key] if leads_on(quantity)]
    )
    return towards


def _printed_before(
    towards: dict[QuantityKey, list[Read]], printed: frozenset[QuantityKey]
) -> dict[QuantityKey, set[QuantityKey]]:
    def find(key: QuantityKey) -> set[QuantityKey]:
        direct = {quantity for _, _, quantity in towards[key]}
        return (direct & printed).union(*(before[each] for each in direct))

    before: dict[QuantityKey, set[QuantityKey]] = Lazy(find)
    return before
