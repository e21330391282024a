"""The walk through a case's items that runs every check, and then finds what the checks left out."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import repeat
from typing import Any

from checker.audit.auditor import Auditor
from checker.case.model import Item
from checker.engine.contradictions import contradicted
from checker.engine.coverage import unanswered
from checker.engine.evaluation import Evaluation, Node, all_nodes, nodes_in
from checker.engine.given import ONLY_BOUNDED, TAKEN_AS_GIVEN, UNCHECKED, judge_given
from checker.engine.result import AuditResult, CheckResult, Unchecked, ValueResult
from checker.engine.unused import A_REPORTED_NUMBER, Progress, Unused, unused_inputs
from checker.engine.values import value_of
from checker.errors import Problem
from checker.language.model import Definition, Refusal
from checker.language.unknown import Unknown
from checker.language.vector import Divergence
from checker.verdict.duties import LONG_LIST, Agenda, Duties

_MOST_WITH_DESIGN_VALUES = 8  # items of a list
_VERY_LONG_LIST = 1000  # its items are worked out in groups, and freed as they are finished
_MOST_AT_ONCE = 10_000  # items of such a list, so that memory does not grow with it

_Additions = tuple[list[list[Any]], tuple[Any, ...]]  # lists of findings, and what one item adds to each


class Inspection:
    """Holds the findings of the items that it has been through."""

    def __init__(self, evaluation: Evaluation, agenda: Agenda, auditor: Auditor | None = None) -> None:
        self.evaluation = evaluation
        self.agenda = agenda
        self.plan = agenda.plan
        self.sections = agenda.plan.rules.sections
        self.selection = agenda.selection
        self.auditor = auditor or Auditor(evaluation)
        self.checks: list[CheckResult] = []
        self.audit: list[AuditResult] = []
        self.unchecked: list[Unchecked] = []
        self.unchecked_values: list[Unchecked] = []
        self.design_values: list[ValueResult] = []
        self.unused: list[Unused] = []
        self.problems: list[Problem] = []
        # The number of items, by section and then by name.
        self.taken_as_given: dict[str, Counter[str]] = defaultdict(Counter)
        self.worked_out: dict[str, Counter[str]] = defaultdict(Counter)
        self.standards: set[str] = set()  # that some result rests on
        self.progress = Progress(set(), set())  # of a stand-in
        self._progress: dict[Item, Progress] = {}
        self._open: list[tuple[Node, Duties]] = []  # checked, and not yet looked over for what was left out

    def through(self, building: Node) -> "Inspection":
        self._visit(building)
        self._look_over(0)
        return self

    def _of_stand_in(self, node: Node) -> "Inspection":
        """What is found at the node that stands for a group of items."""
        found = Inspection(node.evaluation, self.agenda, self.auditor)
        found.progress = found._visit(node)
        found._progress[node.parent.item] = found.progress  # read only where the groups are then given up
        read_by_checks = len(node)
        try:
            found._look_over(0)
        except Divergence:
            # Each part of the group starts again from this node, and must not take what was read since for used.
            _forget_since(node, read_by_checks)
            raise
        return found

    def _visit(self, node: Node) -> Progress:
        item, duties = node.item, self.agenda.of_item(node.item)
        self._open.append((node, duties))
        progress = self._progress[item] = self._check(node, duties)
        if duties.design_values and item.index < _MOST_WITH_DESIGN_VALUES:
            self.design_values += filter(None, (value_of(node, each) for each in duties.design_values))
        if item.reported:
            self._audit(node, progress)
        for key in self.sections[item.scope].children if item.children else ():
            items = item.children.get(key, [])
            if item.parent is None and len(items) > _VERY_LONG_LIST and not self.sections[key].order_by:
                self._visit_many(node, key, items, progress)
            else:
                for inner in items:
                    _add(progress, self._visit(self.evaluation.node(inner)))
        for rows in duties.checked_rows:
            for row in nodes_in(node, rows):
                _add(progress, self._visit(row))
        return progress

    def _visit_many(self, building: Node, key: str, items: list[Item], progress: Progress) -> None:
        """The building's very long list `key`. The findings come in the order of its items, however they are found."""
        findings_of: dict[Item, _Additions] = {}
        for item in items:
            # The first items are taken alone. They have the design values, and show whether the list stands alone.
            if item.index % _MOST_AT_ONCE == LONG_LIST and key not in building and not self.sections[key].joins:
                findings_of = self._in_groups(building, key, items[item.index : item.index + _MOST_AT_ONCE], progress)
            if item in findings_of:
                for findings, finding in zip(*findings_of[item], strict=False):
                    findings.append(finding)
                continue
            made, opened = len(self.evaluation.nodes), len(self._open)
            _add(progress, self._visit(self.evaluation.node(item)))
            if key not in building and not item.reported and not item.children:
                self._look_over(opened)
                self._free(item, made)

    def _in_groups(self, building: Node, key: str, items: list[Item], progress: Progress) -> dict[Item, _Additions]:
        """The findings of the items that can be worked out in groups."""
        from checker.engine.alike import in_groups

        plain = [item for item in items if not (item.reported or item.children)]
        read, nodes = len(building), self.evaluation.nodes
        groups = list(in_groups(plain, building, self._of_stand_in))
        if key in building:  # a formula reads the whole list, so each item needs a node of its own
            _forget_since(building, read)
            for item in plain:
                nodes.pop(item, None)
            return {}
        findings_of: dict[Item, _Additions] = {}
        for group, found in groups:
            if found.design_values:  # those of its rows, which are put in their units one by one
                continue
            _add(progress, found.progress)
            self.standards |= found.standards
            for assumption in found.evaluation.assumed:
                self.evaluation.assumed[assumption].update(group.items)
            for totals, of_one in ((self.worked_out, found.worked_out), (self.taken_as_given, found.taken_as_given)):
                for scope, counts in of_one.items():
                    totals[scope].update({name: count * len(group.items) for name, count in counts.items()})
            pairs = [
                (ours, group.at_each_item(finding))
                for ours, theirs in zip(self._lists(), found._lists(), strict=True)
                for finding in theirs
            ]
            rows = zip(*(copies for _, copies in pairs), strict=True) if pairs else repeat(())
            findings_of.update(zip(group.items, zip(repeat([ours for ours, _ in pairs]), rows), strict=False))
        return findings_of

    def _lists(self) -> tuple[list[Any], ...]:
        """Those to which an item with no reported numbers can add."""
        return self.checks, self.unchecked, self.unchecked_values, self.unused, self.problems

    def _check(self, node: Node, duties: Duties) -> Progress:
        progress = answered, stopped = Progress(set(), set(duties.not_selected))
        matched, verbose, values = self.auditor.matched_value, self.agenda.verbose, node.item.values
        for check in duties.checks:
            if (result := check.run(node, matched, verbose)) is not None:
                self.checks.append(result)
                if result.status != "not-applicable":
                    answered.add(result.rule)
                    self.standards.update(check.definition.standards)
                if result.status == "incomplete":
                    stopped.add(result.rule)
        for name in values if duties.given else ():
            if name in duties.given:
                self._judge_given(node, self.plan.chosen[node.item.scope, name].definition)
        return progress

    def _judge_given(self, node: Node, definition: Definition) -> None:
        if not self.selection.includes_id(definition.given_id):
            return
        result = judge_given(node, definition)
        if result.status != TAKEN_AS_GIVEN:
            node[definition.name] = node.item.values[definition.name]  # the comparison is a use of it
        # A sound one is no finding: it must not make a case in which nothing else was checked a pass.
        if result.status == TAKEN_AS_GIVEN or result.reason == ONLY_BOUNDED:
            self.taken_as_given[definition.scope][definition.name] += 1
        elif result.status == UNCHECKED:
            title = f"The given {definition.name}"
            self.unchecked_values.append(Unchecked(result.rule, result.at, title, result.place, reason=result.reason))
        elif result.status != "pass":
            self.checks.append(result)
            self.standards.update(definition.standards)

    def _audit(self, node: Node, progress: Progress) -> None:
        definitions = self.sections[node.item.scope].definitions
        for name in sorted(node.item.reported, key=lambda name: (definitions[name].rank, name)):
            if is_selected := self.selection.includes(definitions[name]):
                self.audit.append(self.auditor.result(node, name))
                self.standards.update(definitions[name].standards)
            if not is_selected or self.audit[-1].status == "incomplete":
                progress.stopped.add(A_REPORTED_NUMBER)

    def _look_over(self, start: int) -> None:
        """Finishes the open items from this position on. Unused inputs come first, since the rest read inputs too."""
        finished, self._open[start:] = self._open[start:], []
        self.unused += unused_inputs([node for node, _ in finished], self._progress)
        for node, _ in finished:
            counts, given = self.worked_out[node.item.scope], node.item.values
            for name in self.agenda.of_section[node.item.scope].given.intersection(node):
                if name not in given and node[name].__class__ is not Unknown:
                    counts[name] += 1
        for node, duties in finished:
            if duties.refusals:
                self.problems += refusals(node, duties.refusals)
            for contradiction in duties.contradictions:
                if result := contradicted(node, contradiction):
                    self.checks.append(result)
            self.unchecked += unanswered(node, duties.limit_states, self._progress.pop(node.item).answered)

    def _free(self, item: Item, made: int) -> None:
        """Drops the nodes of a finished item, which are the last ones made."""
        nodes = self.evaluation.nodes
        while len(nodes) > made and (last := next(reversed(nodes))).at[:2] == item.at:
            nodes.pop(last).clear()


def _forget_since(node: Node, length: int) -> None:
    """Drops the values that it has read since it had this many."""
    while len(node) > length:
        node.popitem()


def _add(progress: Progress, inner: Progress) -> None:
    progress.answered.update(inner.answered)
    progress.stopped.update(inner.stopped)


def refusals(node: Node, rules: Iterable[Refusal]) -> list[Problem]:
    """A problem for each of the rules that turns the item away."""
    item = node.item
    return [Problem(item.place_of(each.key), each.cause, each.remedy) for each in rules if node[each.condition] is True]


def refusals_within(root: Node) -> list[Problem]:
    """Those of the node and of all inside it."""
    sections = root.evaluation.plan.rules.sections
    return sorted(
        each for node in all_nodes(root, with_rows=False) for each in refusals(node, sections[node.item.scope].refusals)
    )
