"""All that a calculation report shows of one case, beyond its result."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from checker.case.model import Case, Item
from checker.engine.evaluation import Evaluation, Node, all_nodes, nodes_in
from checker.engine.plan import plan_for
from checker.engine.result import Assumption, CheckResult, Plain, Result, name_of
from checker.engine.stated import begin
from checker.engine.values import assumption_of, in_unit
from checker.explain.abridgement import Abridger, Mention
from checker.explain.derivation import Derivation
from checker.explain.facts import is_bookkeeping
from checker.explain.focus import FEW, Focus, gravity, is_ordered
from checker.explain.names import symbol_of
from checker.explain.plots import Figure, figures
from checker.explain.remedies import Remedy, remedies
from checker.explain.schedules import MOST_ROWS, Schedule, given_schedule, listed, worked_schedule
from checker.explain.steps import Step
from checker.explain.workings import Workings
from checker.language.model import Definition, RuleSet, Section
from checker.language.tree import OWN_ITEM, Compare, Constant, Number, Ref, Reported, Tree, children, walk
from checker.language.unknown import Unknown

_MOST_SEARCHES = 16  # for what would pass; each tries hundreds of values


class ItemWorking(NamedTuple):
    """The working for one item."""

    at: tuple[str, ...]
    title: str  # of its section
    name: str  # of a list's item
    opening: list[Mention | Step]
    inner: list[ItemWorking | Schedule]
    closing: list[Mention | Step]  # what rests on the inner items
    figures: list[Figure]

    @property
    def is_empty(self) -> bool:
        return not (self.opening or self.inner or self.closing or self.figures)


class Assumed(NamedTuple):
    assumption: Assumption
    symbol: str
    amount: tuple[Plain, str] | None  # its value and unit; None where the default is better said by its formula


class Calculation(NamedTuple):
    given: list[Schedule]
    assumed: list[Assumed]
    working: ItemWorking
    remedies: dict[tuple[tuple[str, ...], str], list[Remedy]]  # by a failing check's item and rule
    utilisation: list[CheckResult]  # for each member or direction, the check with the highest ratio, highest first


def calculation_of(result: Result, case: Case, rules: RuleSet, system: str = "us") -> Calculation:
    """With a verbose result no table is cut short."""
    evaluation = begin(case.building, plan_for(rules, case.editions))
    focus = Focus(result, rules, case.building)
    binder = _Binder(evaluation, focus, Workings(evaluation, focus, system), None if result.verbose else MOST_ROWS)
    working = binder.working(evaluation.node(case.building))
    assumed = _assumed(result, evaluation, case.building)
    return Calculation(
        list(binder.given(case.building)), assumed, working, binder.remedies(), _utilisation(result, rules)
    )


class _Binder:
    def __init__(self, evaluation: Evaluation, focus: Focus, workings: Workings, most_rows: int | None) -> None:
        self.evaluation = evaluation
        self.focus = focus
        self.workings = workings
        self.most_rows = most_rows
        self.sections = evaluation.plan.rules.sections
        self.abridger = Abridger(evaluation.plan.rules)

    def working(self, node: Node) -> ItemWorking:
        item, section = node.item, self.sections[node.item.scope]
        opening = self._passage(item, gathers=False)
        inner: list[ItemWorking | Schedule] = []
        written = list(item.children)
        keys = sorted(section.children, key=lambda key: written.index(key) if key in written else len(written))
        for each in (self.sections[section.children[key]] for key in keys):
            worked = sorted(self.workings.worked[item, each.path], key=lambda node: node.item.index)
            workings = [working for working in map(self.working, worked) if not working.is_empty]
            inner += [*workings, *(self._schedule(node, each, worked) if each.is_list and workings else ())]
        closing = self._passage(item, gathers=True)
        return ItemWorking(item.at, section.title, item.name, opening, inner, closing, list(figures(node)))

    def _passage(self, item: Item, gathers: bool) -> list[Mention | Step]:
        steps = [each.step for each in self.workings.filed[item] if each.gathers is gathers]
        in_full = {name_of(each) for each in self.focus.findings(item) if each.status != "match"}
        in_full |= {each.name for rule, each in self.focus.givable[item.scope].items() if rule in in_full}
        mentions, remaining = self.abridger.mentions(item.scope, steps, in_full)
        return [*mentions, *remaining]

    def _schedule(self, owner: Node, section: Section, worked: list[Node]) -> Iterator[Schedule]:
        items = (
            [each.item for each in nodes_in(owner, section)] if section.rows_of else owner.item.children[section.key]
        )
        if len(items) == len(worked) and not is_ordered(section):
            return
        nodes = [self.evaluation.node(item) for item in listed(section, items, self.focus, self.most_rows)]
        names = dict.fromkeys(each.step.name for node in worked for each in self.workings.filed[node.item])
        names |= dict.fromkeys(self._compared(section, nodes))
        principal = self.workings.principal[owner.item, section.path]
        schedule = worked_schedule(section, nodes, names, principal, self.focus, len(items) - len(nodes))
        if schedule.columns and len(items) > 1:
            yield schedule

    def _compared(self, section: Section, nodes: list[Node]) -> Iterator[str]:
        """What the answered checks compare. It may be folded away for the worked item, and yet differ for another."""
        rules = {
            each.rule for node in nodes for each in self.focus.findings(node.item) if isinstance(each, CheckResult)
        }
        for rule in filter(rules.__contains__, section.checks):
            variant = self.evaluation.plan.chosen[section.path, rule].variant
            for branch in variant.branches if variant else ():
                sides = children(branch.body) if isinstance(branch.body, Compare) else ()
                for side in (each for each in sides if isinstance(each, Ref) and each.path == OWN_ITEM):
                    if section.definitions[side.name].is_folded:
                        yield side.name

    def given(self, item: Item) -> Iterator[Schedule]:
        if item.parent is None and item.values:
            yield given_schedule(self.sections[item.scope], [item], 0)
        for items in filter(None, item.children.values()):
            section = self.sections[items[0].scope]
            shown = listed(section, items, self.focus, self.most_rows)
            is_apart = len(items) <= FEW and any(each.children for each in items)
            for group in [[each] for each in shown] if is_apart else [shown]:
                if any(each.values for each in group):
                    yield given_schedule(section, group, len(items) - len(shown))
                for each in group:
                    yield from self.given(each)

    def remedies(self) -> dict[tuple[tuple[str, ...], str], list[Remedy]]:
        failing = [
            (item, check)
            for item, filed in self.workings.filed.items()
            for each in filed
            if (check := each.step.check) and check.status in ("fail", "warn") and not _weighs_a_statement(each.step)
            if check.rule in self.sections[item.scope].checks  # an unsound given value says its own remedy
        ]
        failing.sort(key=lambda pair: gravity(pair[1]), reverse=True)
        derivation = Derivation(self.evaluation, self.workings.system, thorough=True)
        return {
            (item.at, check.rule): remedies(derivation, self.evaluation.node(item), check.rule)
            for item, check in failing[:_MOST_SEARCHES]
        }


def _weighs_a_statement(step: Step) -> bool:
    """The remedy for such a check is to state the right number."""
    return step.working is not None and any(isinstance(part, Reported) for part in walk(step.working.formula))


def _assumed(result: Result, evaluation: Evaluation, building: Item) -> list[Assumed]:
    """The defaults behind the result, and those behind the further values that the report shows."""
    known = {(each.section, each.name): each for each in result.assumptions}
    found = []
    for scope, name in sorted({*known, *evaluation.assumed}):
        if name in evaluation.plan.rules.sections[scope].children:  # a list that is taken as empty
            found += [Assumed(known[scope, name], name, None)] if (scope, name) in known else []
            continue
        definition, variant, _ = evaluation.plan.chosen[scope, name]
        if variant and (assumption := assumption_of(evaluation, scope, name)):
            value = _default_value(variant.branches[-1].body, definition, evaluation.node(building))
            amount = None if value is None else (in_unit(value, definition.unit), definition.unit)
            found.append(Assumed(known.get((scope, name), assumption), symbol_of(definition), amount))
    return found


def _default_value(default: Tree, definition: Definition, building: Node) -> Plain | None:
    """A constant; or what a default that is bookkeeping about the rest of the case comes to, if that is one value."""
    if isinstance(default, Number | Constant):
        return default.value
    nodes = all_nodes(building, with_rows=False) if is_bookkeeping(default, building) else ()
    name, scope = definition.name, definition.scope
    values = [node[name] for node in nodes if node.item.scope == scope and name not in node.item.values]
    known: set[Plain] = {each for each in values if not isinstance(each, Unknown)}
    return known.pop() if len(known) == 1 else None


def _utilisation(result: Result, rules: RuleSet) -> list[CheckResult]:
    """A pass counts only in strength or stiffness: a stated load that equals the required one is no ratio of 1."""
    worst: dict[tuple[str, ...], CheckResult] = {}
    for check in result.checks:
        is_telling = rules.is_principal(check.rule) or check.status != "pass"
        if is_telling and check.ratio is not None:
            rival = worst.get(check.at[:2])
            if rival is None or check.ratio > (rival.ratio or 0.0):
                worst[check.at[:2]] = check
    return sorted(worst.values(), key=lambda check: -(check.ratio or 0.0))
