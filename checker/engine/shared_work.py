"""The work that the items of a long list have in common, done once for all those that have the same keys.

A speed trick: it takes more than a tenth off the benchmark's rows of 10,000 members.
"""

from typing import Any

from checker.case.model import Item
from checker.engine.checks import Check
from checker.engine.evaluation import Node
from checker.engine.plan import Lazy, Plan
from checker.engine.pruning import is_never_asked_for
from checker.language.compiled import BOUND, BRANCH, CHOSEN
from checker.language.tree import OWN_ITEM, Aggregate, Given, ItemName, Reported, Tree, trees_of, walk

# A number that takes no more than this many values in the first items, as a yield stress does, is taken to recur.
_FEW, _SAMPLE = 4, 200


class SharedWork:
    """Leaves out the checks that the keys rule out, and reuses what follows from recurring inputs alone.

    A schedule names the same shape many times, and half of a member's quantities depend on little else.
    """

    def __init__(self, node: Node, checks: list[Check], verbose: bool) -> None:
        item, plan = node.item, node.evaluation.plan
        self.checks = [each for each in checks if verbose or not is_never_asked_for(each.definition.name, item, plan)]
        section = plan.rules.sections[item.scope]
        sample = node.parent.item.children.get(section.key, [])[:_SAMPLE]
        self.recurring = [
            name
            for name in item.values
            if section.definitions[name].type == "choice"
            or len({repr(each.values.get(name)) for each in sample}) <= _FEW
        ]
        self.is_reusable = _reusable(item, self.recurring, plan)
        self.known: dict[tuple[Any, ...], dict[str, Any]] = {}

    def seed(self, node: Node) -> tuple[Any, ...] | None:
        """Gives the node what is known for its recurring inputs. If nothing is, returns the key to `keep` it under."""
        values = node.item.values
        key = tuple(
            [value if (value := values[name]).__class__ in (float, str, bool) else None for name in self.recurring]
        )
        if key not in self.known:
            return None if None in key else key
        node.update(self.known[key])
        return None

    def keep(self, node: Node, key: tuple[Any, ...]) -> None:
        self.known[key] = {name: value for name, value in node.items() if self.is_reusable[name]}


def _reusable(item: Item, recurring: list[str], plan: Plan) -> dict[str, bool]:
    """For each attribute of a node, whether the recurring inputs and the keys settle it."""
    definitions = plan.rules.sections[item.scope].definitions

    def is_settled(name: str) -> bool:
        definition, variant, _ = plan.chosen[item.scope, name]
        if name in item.values:
            return name in recurring
        if variant is None:
            return True
        # A default must be read by each item, to be counted as its assumption.
        parts = (part for tree in trees_of(variant) for part in walk(tree))
        if definition.role == "input" or any(map(_looks_beyond_the_keys, parts)):
            return False
        return all(path == OWN_ITEM and settled[name] for _, path, (_, name) in variant.reads)

    def is_reusable(attribute: str) -> bool:
        name = attribute.removeprefix(BRANCH).removeprefix(CHOSEN).removeprefix(BOUND)
        return name in definitions and not definitions[name].args and settled[name]

    settled: dict[str, bool] = Lazy(is_settled)
    return Lazy(is_reusable)


def _looks_beyond_the_keys(part: Tree) -> bool:
    return isinstance(part, Aggregate | ItemName | Reported) or (isinstance(part, Given) and part.path != OWN_ITEM)
