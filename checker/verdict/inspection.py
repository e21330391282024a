"""The walk through a case's items that runs every check, and then finds what the checks left out."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from checker.audit.auditor import Auditor
from checker.case.model import Item
from checker.engine.checks import Check, checks_of
from checker.engine.contradictions import contradicted, contradictions_in
from checker.engine.coverage import limit_states, narrowed, unanswered
from checker.engine.evaluation import Node, all_nodes, nodes_in
from checker.engine.given import ONLY_BOUNDED, TAKEN_AS_GIVEN, UNCHECKED, judge_given
from checker.engine.plan import Lazy, Plan
from checker.engine.pruning import is_never_true
from checker.engine.result import AuditResult, CheckResult, Unchecked, ValueResult
from checker.engine.selection import Selection
from checker.engine.shared_work import SharedWork
from checker.engine.stated import begin
from checker.engine.unused import A_REPORTED_NUMBER, Progress, Unused, unused_inputs
from checker.engine.values import value_of
from checker.errors import Problem
from checker.language.model import Contradiction, Definition, LimitState, Refusal, Section
from checker.language.unknown import Unknown

_MOST_WITH_DESIGN_VALUES = 8  # items of a list
_LONG_LIST = 20  # from this item on, items with the same keys share their work
_VERY_LONG_LIST = 1000  # its items are freed as they are finished, so that memory does not grow with the list


class Duties(NamedTuple):
    """What is to be done at each item of a section, of the rules that are selected."""

    checks: list[Check]
    not_selected: set[str]
    given: frozenset[str]  # the quantities that a case may give
    design_values: list[Definition]
    refusals: list[Refusal]
    contradictions: list[Contradiction]
    limit_states: list[LimitState]
    checked_rows: list[Section]  # the lists that the rules make, where those have checks


class Inspection:
    """Made from a case's building, it holds all the findings."""

    def __init__(self, building: Item, plan: Plan, verbose: bool, selection: Selection) -> None:
        self.plan = plan
        self.sections = plan.rules.sections
        self.verbose = verbose
        self.selection = selection
        self.evaluation = begin(building, plan)
        self.auditor = Auditor(self.evaluation)
        self.duties: dict[str, Duties] = Lazy(partial(_duties, plan, selection))
        self.checks: list[CheckResult] = []
        self.audit: list[AuditResult] = []
        self.unchecked: list[Unchecked] = []
        self.design_values: list[ValueResult] = []
        self.unused: list[Unused] = []
        self.problems: list[Problem] = []
        # The number of items, by section and then by name.
        self.taken_as_given: dict[str, Counter[str]] = defaultdict(Counter)
        self.worked_out: dict[str, Counter[str]] = defaultdict(Counter)
        self._unchecked_values: list[Unchecked] = []
        self._progress: dict[Item, Progress] = {}
        self._open: list[tuple[Node, Duties]] = []  # checked, and not yet looked over for what was left out
        self._shared: dict[tuple[object, ...], tuple[SharedWork, Duties]] = {}
        self._visit(self.evaluation.node(building))
        self._look_over(0)
        self.unchecked += self._unchecked_values  # after the limit states, which matter more

    def _visit(self, node: Node) -> Progress:
        item, duties = node.item, self.duties[node.item.scope]
        section, recurring_inputs = self.sections[item.scope], None
        if item.index >= _LONG_LIST and not (section.order_by or section.joins or section.rows_of):
            shared, duties = self._shared_work(node, duties)
            recurring_inputs = shared.seed(node)
        self._open.append((node, duties))
        progress = self._progress[item] = self._check(node, duties)
        if recurring_inputs is not None:
            shared.keep(node, recurring_inputs)
        if duties.design_values and item.index < _MOST_WITH_DESIGN_VALUES:
            self.design_values += filter(None, (value_of(node, each) for each in duties.design_values))
        if item.reported:
            self._audit(node, progress)
        for key in section.children if item.children else ():
            items = item.children.get(key, ())
            is_freed = item.parent is None and len(items) > _VERY_LONG_LIST and not self.sections[key].order_by
            for inner in items:
                made, opened = len(self.evaluation.nodes), len(self._open)
                _add(progress, self._visit(self.evaluation.node(inner)))
                if is_freed and key not in node and not inner.reported and not inner.children:
                    self._look_over(opened)
                    self._free(inner, made)
        for rows in duties.checked_rows:
            for row in nodes_in(node, rows):
                _add(progress, self._visit(row))
        return progress

    def _check(self, node: Node, duties: Duties) -> Progress:
        progress = answered, stopped = Progress(set(), set(duties.not_selected))
        matched, verbose, values = self.auditor.matched_value, self.verbose, node.item.values
        for check in duties.checks:
            if (result := check.run(node, matched, verbose)) is not None:
                self.checks.append(result)
                if result.status != "not-applicable":
                    answered.add(result.rule)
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
            self._unchecked_values.append(Unchecked(result.rule, result.at, title, result.place, reason=result.reason))
        elif result.status != "pass":
            self.checks.append(result)

    def _audit(self, node: Node, progress: Progress) -> None:
        definitions = self.sections[node.item.scope].definitions
        for name in sorted(node.item.reported, key=lambda name: (definitions[name].rank, name)):
            if is_selected := self.selection.includes(definitions[name]):
                self.audit.append(self.auditor.result(node, name))
            if not is_selected or self.audit[-1].status == "incomplete":
                progress.stopped.add(A_REPORTED_NUMBER)

    def _look_over(self, start: int) -> None:
        """Finishes the open items from this position on. Unused inputs come first, since the rest read inputs too."""
        finished, self._open[start:] = self._open[start:], []
        self.unused += unused_inputs([node for node, _ in finished], self._progress)
        for node, _ in finished:
            counts, given = self.worked_out[node.item.scope], node.item.values
            for name in self.duties[node.item.scope].given.intersection(node):
                if name not in given and node[name].__class__ is not Unknown:
                    counts[name] += 1
        for node, duties in finished:
            if duties.refusals:
                self.problems += refusals(node, duties.refusals)
            for contradiction in duties.contradictions:
                if result := contradicted(node, contradiction):
                    self.checks.append(result)
            self.unchecked += unanswered(node, duties.limit_states, self._progress.pop(node.item).answered)

    def _shared_work(self, node: Node, duties: Duties) -> tuple[SharedWork, Duties]:
        """With the duties that the item's keys do not rule out."""
        item = node.item
        keys = (item.parent, item.scope, *item.values, "", *item.children, "", *item.reported)
        if keys not in self._shared:

            def can_hold(condition: str) -> bool:
                return not (condition and is_never_true(condition, item, self.plan))

            shared = SharedWork(node, duties.checks, self.verbose)
            self._shared[keys] = (
                shared,
                duties._replace(
                    checks=shared.checks,
                    given=duties.given.intersection(item.values),
                    refusals=[each for each in duties.refusals if can_hold(each.condition)],
                    contradictions=[each for each in duties.contradictions if can_hold(each.remark.condition)],
                    limit_states=[narrowed(each, item) for each in duties.limit_states if can_hold(each.condition)],
                ),
            )
        return self._shared[keys]

    def _free(self, item: Item, made: int) -> None:
        """Drops the nodes of a finished item, which are the last ones made."""
        nodes = self.evaluation.nodes
        while len(nodes) > made and (last := next(reversed(nodes))).at[:2] == item.at:
            nodes.pop(last).clear()


def _add(progress: Progress, inner: Progress) -> None:
    progress.answered.update(inner.answered)
    progress.stopped.update(inner.stopped)


def _duties(plan: Plan, selection: Selection, scope: str) -> Duties:
    sections, checks = plan.rules.sections, checks_of(plan, scope)
    section = sections[scope]
    selected = [each for each in checks.values() if selection.includes(each.definition)]
    shown = [section.definitions[name] for name in section.names("design value")]
    inner = (sections[path] for path in section.children.values())
    return Duties(
        checks=selected,
        not_selected=checks.keys() - {each.definition.name for each in selected},
        given=frozenset(section.names("givable quantity")),
        design_values=sorted(filter(selection.includes, shown), key=lambda each: each.rank),
        refusals=section.refusals,
        contradictions=[each for each in contradictions_in(plan, scope) if selection.includes_id(each.id)],
        limit_states=[each for each in limit_states(plan, scope) if selection.includes_limit_state(each)],
        checked_rows=[each for each in inner if each.rows_of and plan.rules.has_checks(each)],
    )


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
