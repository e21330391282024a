"""What is to be done at the items of each section, of the rules that are selected."""

from functools import partial
from typing import NamedTuple

from checker.case.model import Item
from checker.engine.checks import Check, checks_of
from checker.engine.contradictions import contradictions_in
from checker.engine.coverage import limit_states, narrowed
from checker.engine.plan import Lazy, Plan
from checker.engine.selection import Selection
from checker.language.model import Contradiction, Definition, LimitState, Refusal, Section

LONG_LIST = 20  # from this item on, it pays to find what an item's keys rule out


class Duties(NamedTuple):
    checks: list[Check]
    not_selected: set[str]
    given: frozenset[str]  # the quantities that a case may give
    design_values: list[Definition]
    refusals: list[Refusal]
    contradictions: list[Contradiction]
    limit_states: list[LimitState]
    checked_rows: list[Section]  # the lists that the rules make, where those have checks


class Agenda:
    """The duties of one run."""

    def __init__(self, plan: Plan, verbose: bool, selection: Selection) -> None:
        self.plan = plan
        self.verbose = verbose
        self.selection = selection
        self.of_section: dict[str, Duties] = Lazy(partial(_duties, plan, selection))
        self._by_keys: dict[tuple[object, ...], Duties] = {}

    def of_item(self, item: Item) -> Duties:
        section = self.plan.rules.sections[item.scope]
        if item.index < LONG_LIST or section.order_by or section.joins or section.rows_of:
            return self.of_section[item.scope]
        keys = (item.parent, item.scope, *item.values, "", *item.children, "", *item.reported)
        if keys not in self._by_keys:
            self._by_keys[keys] = self._not_ruled_out(item)
        return self._by_keys[keys]

    def _not_ruled_out(self, item: Item) -> Duties:
        from checker.engine.pruning import is_never_asked_for, is_never_true

        def can_hold(condition: str) -> bool:
            return not (condition and is_never_true(condition, item, self.plan))

        def can_apply(check: Check) -> bool:
            return self.verbose or not is_never_asked_for(check.definition.name, item, self.plan)

        duties = self.of_section[item.scope]
        return duties._replace(
            checks=list(filter(can_apply, duties.checks)),
            given=duties.given.intersection(item.values),
            refusals=[each for each in duties.refusals if can_hold(each.condition)],
            contradictions=[each for each in duties.contradictions if can_hold(each.remark.condition)],
            limit_states=[narrowed(each, item) for each in duties.limit_states if can_hold(each.condition)],
        )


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
        refusals=list(section.refusals),
        contradictions=[each for each in contradictions_in(plan, scope) if selection.includes_id(each.id)],
        limit_states=[each for each in limit_states(plan, scope) if selection.includes_limit_state(each)],
        checked_rows=[each for each in inner if each.rows_of and plan.rules.has_checks(each)],
    )
