"""The steps behind the values in focus, each given once and filed under its item."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from checker.case.model import Item
from checker.engine.evaluation import Evaluation, Node, nodes_in
from checker.engine.result import CheckResult, Finding, name_of
from checker.explain.derivation import Reworked, Target
from checker.explain.focus import FEW, Focus, is_ordered
from checker.explain.plain import PlainDerivation
from checker.explain.steps import Step, is_handed_down
from checker.explain.substitution import Invocation
from checker.explain.unsound import comparison, reworked_symbol
from checker.language.unknown import Unknown

# Items of one list that are worked because each governs something, such as load combinations.
_MOST_GOVERNING = 3

ListKey = tuple[Item | None, str]


class Filed(NamedTuple):
    step: Step
    gathers: bool  # it rests on values worked out for the items inside its own


def list_of(item: Item) -> ListKey:
    return item.parent, item.scope


class Workings(PlainDerivation):
    """A value on an item that is not in focus is worked on the governing item of the same list instead."""

    def __init__(self, evaluation: Evaluation, focus: Focus, system: str) -> None:
        super().__init__(evaluation, system)
        self.focus = focus
        self.filed: dict[Item, list[Filed]] = defaultdict(list)
        self.worked: dict[ListKey, list[Node]] = defaultdict(list)  # the governing item first
        self.principal: dict[ListKey, set[str]] = defaultdict(set)  # what is asked for, and what a check compares
        self._depth_reached: dict[Target, int] = {}
        for item in focus.asked:
            self.worked[list_of(item)].append(evaluation.node(item))
        for item, names in focus.asked.items():
            node = evaluation.node(item)
            for name in self._all_names(node) if names is None else names:
                self.principal[list_of(item)].add(name)
                self._work((node, name))

    def _step(self, target: Target) -> tuple[Step, list[Target]]:
        node, name = target[:2]
        if given := self.focus.givable[node.item.scope].get(name):
            return comparison(node, given, self.system)
        step, reads = super()._step(target)
        return step._replace(symbol=reworked_symbol(step.symbol)) if isinstance(target, Reworked) else step, reads

    def _all_names(self, node: Node) -> list[str]:
        """Its checks and reported numbers, what is plotted, and its design values if no check weighs its numbers."""
        item = node.item
        section = self.plan.rules.sections[item.scope]
        names = [*map(name_of, self.focus.findings(item)), *self._plotted(node)]
        owners = [item, item.parent] if is_ordered(section) and item.parent else [item]
        findings = (each for owner in owners for each in self.focus.findings(owner) if self._is_of_a_check(owner, each))
        if not any(isinstance(each, CheckResult) and each.demand is not None for each in findings):
            values = (name for name, each in section.definitions.items() if each.auditing.safe and not each.args)
            others = {other.name for each in section.definitions.values() for other in each.auditing.alternatives}
            names += [name for name in values if name not in others and not self.is_plumbing(node, name)]
        # What needs least comes first, so that the steps run from the inputs to the conclusions.
        definitions = {**section.definitions, **section.checks, **self.focus.givable[item.scope]}
        return sorted(dict.fromkeys(names), key=lambda name: definitions[name].rank)

    def _is_of_a_check(self, item: Item, finding: Finding) -> bool:
        return name_of(finding) in self.plan.rules.sections[item.scope].checks

    def _plotted(self, node: Node) -> Iterator[str]:
        sections, parent = self.plan.rules.sections, node.item.parent
        for plot in sections[parent.scope].plots if parent else ():
            series = [each for each in plot.series if each.over == sections[node.item.scope].key]
            if series and not isinstance(node[series[0].x], Unknown):
                yield from (read[1] for each in series for read in self.reads((node, each.x)) if read[0] is node)

    def _work(self, target: Target, caller: Item | None = None) -> int:
        """The depth of the innermost item on which a step behind the target is worked."""
        if target in self._depth_reached:
            return self._depth_reached[target]
        step, reads = self._known[target]
        if step.origin not in ("computed", "check") or isinstance(step.value, Unknown):
            return 0
        item = target[0].item
        if isinstance(target, Invocation) and caller and len(caller.at) > len(item.at):
            item, step = caller, step._replace(at=caller.at)  # a function is shown where it is used
        depth = self._depth_reached[target] = len(target[0].item.at)
        governing = {aside.item for aside in step.asides}
        is_filed = not is_handed_down(step) or step.name in item.reported or isinstance(target, Reworked)
        # The root of an equation is stated first, and the functions that prove it follow.
        is_a_root = any(aside.kind == "root" for aside in step.asides)
        for earlier in sorted(reads, key=lambda each: is_a_root and isinstance(each, Invocation)):
            if is_filed and is_a_root and isinstance(earlier, Invocation):
                self.filed[item].append(Filed(step, depth > len(item.at)))
                is_filed = False
            if step.check:
                self.principal[list_of(earlier[0].item)].add(earlier[1])
            if stand_in := self._in_focus(earlier, governing):
                reached = self._work(stand_in, item)
                if stand_in[0].item.at[: len(item.at)] == item.at:
                    depth = max(depth, reached)
        if is_filed:
            self.filed[item].append(Filed(step, depth > len(item.at)))
        self._depth_reached[target] = depth
        return depth

    def _in_focus(self, target: Target, governing: set[str]) -> Target | None:
        node, name = target[:2]
        item = node.item
        section = self.plan.rules.sections[item.scope]
        worked = self.worked[list_of(item)]
        if node in worked:
            return target
        if name in item.values or (item.parent and node.parent not in self.worked[list_of(item.parent)]):
            return None
        if not section.is_list or (item.name in governing and len(worked) < _MOST_GOVERNING):
            worked.append(node)
            return target
        if isinstance(target, Invocation):
            if not worked or len(nodes_in(node.parent, section)) <= FEW:
                worked.append(node)
            return target if node in worked else None
        if not worked:
            worked.append(max(nodes_in(node.parent, section), key=lambda each: _size(each, name)))
        return worked[0], name


def _size(node: Node, name: str) -> float:
    value = node[name]
    return abs(value) if isinstance(value, float) else 0.0
