"""An evaluation that differs from another in a few values, and works out again only what rests on those."""

from collections.abc import Mapping
from typing import Any

from checker.case.model import Item
from checker.engine.evaluation import Evaluation, Node, Overrides, Settled

_NO_VALUES: Mapping[str, Any] = {}


class _VariedNode(Node):
    __slots__ = ("ancestry", "original")
    ancestry: Mapping[str, int | None]
    evaluation: "Variation"
    original: Mapping[str, Any]

    def __missing__(self, name: str) -> Any:
        # Only what the original already holds is taken. To work a value out there would count as a use of its inputs.
        if name in self.original and (bits := self.ancestry[name]) and not bits & self.evaluation.changed:
            value = self[name] = self.original[name]
            return value
        return Node.__missing__(self, name)


class Variation(Evaluation):
    """It gives values only: its nodes do not know the branch or the bound behind a value that they take over."""

    node_class = _VariedNode

    def __init__(
        self, original: Evaluation, overrides: Overrides | None = None, settled: Settled | None = None
    ) -> None:
        """`settled` must be the same in the original, but for the quantities that are passed to `change`."""
        super().__init__(original.plan, overrides, settled)
        self.original = original
        self.changed = 0
        for item, name in overrides or ():
            self.change(item.scope, name)

    def change(self, scope: str, name: str) -> None:
        self.changed |= self.plan.bit((scope, name))

    def make(self, item: Item, parent: Node) -> Node:
        node: Any = Evaluation.make(self, item, parent)
        node.ancestry, node.original = self.plan.ancestry[item.scope], self.original.nodes.get(item, _NO_VALUES)
        return node  # type: ignore[no-any-return]
