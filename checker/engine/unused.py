"""The keys of a case that no result rests on, each with the reason."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from checker.case.model import Item
from checker.engine.checks import checks_of
from checker.engine.coverage import is_needed_by, limit_states
from checker.engine.evaluation import Evaluation, Node, Settled, all_nodes
from checker.engine.remarks import true_remarks
from checker.errors import Notice
from checker.language.model import Definition
from checker.language.runtime import attempt
from checker.language.unknown import Unknown

# Among the checks that stopped short, it stands for a reported number, which might have read any input.
A_REPORTED_NUMBER = "reported"

_MOST_NAMED_CHECKS = 3
_NO_EFFECT = "the results are the same without it, so it does not bear on this design or a condition for it is not met"
_NOT_NEEDED = "not needed by the checks that apply to this design"
_NOT_ASKED = "not needed by anything that the case asks for"


class Progress(NamedTuple):
    """The ids of the checks of an item and of the items inside it."""

    answered: set[str]  # they have a result
    stopped: set[str]  # they are incomplete or were not selected, and so might have read more inputs


class Unused(NamedTuple):
    item: Item
    name: str
    reason: str
    checks: tuple[str, ...] = ()  # that would use it, where none of them was made


def unused_inputs(nodes: list[Node], progress: Mapping[Item, Progress]) -> list[Unused]:
    """Call it when the checks have run, and before anything else reads the nodes."""
    sections = nodes[0].evaluation.plan.rules.sections
    unread = {(name, node.item.place_of(name)) for node in nodes for name in node.item.values if name not in node}
    if unread and nodes[1:]:  # a value that is written once for several items is used if any of them uses it
        unread -= {(name, node.item.place_of(name)) for node in nodes for name in node.item.values if name in node}
    found: list[Unused] = []
    for node in nodes:
        item, section = node.item, sections[node.item.scope]
        may_be_idle = section.names("may be idle")
        for name, value in item.values.items():
            is_unread = bool(unread) and (name, item.place_of(name)) in unread
            if is_unread or name in may_be_idle:
                definition = section.definitions[name]
                is_idle = value.__class__ is Unknown or (definition.type == "option" and not value)
                if definition.entry and name != section.order_by and not is_idle:
                    found += _unused(node, definition, is_unread, progress)
    return _without_those_that_bear_on_coverage(found, nodes[0].evaluation, progress) if found else found


def _unused(node: Node, definition: Definition, is_unread: bool, progress: Mapping[Item, Progress]) -> Iterator[Unused]:
    item, name, reach = node.item, definition.name, _reach(node)
    answered, stopped = progress[reach.item]
    if reason := next(true_remarks(node, definition.unused), ""):
        yield Unused(item, name, reason)
    elif A_REPORTED_NUMBER in stopped or not stopped.isdisjoint(definition.used_by):
        return
    elif is_unread and answered.isdisjoint(definition.used_by):
        yield Unused(item, name, _NOT_ASKED, definition.used_by)
    elif is_unread:
        yield Unused(item, name, _NOT_NEEDED)
    elif definition.type == "option" and not _has_effect(node, name, reach):
        yield Unused(item, name, _NO_EFFECT)


def _reach(node: Node) -> Node:
    """How far an input's readers can lie: its member of a top-level list that nothing else reads, or the building."""
    if node.item.parent is None:
        return node
    while node.parent.item.parent:
        node = node.parent
    key, sections = node.item.scope, node.evaluation.plan.rules.sections
    stands_alone = sections[key].is_list and key not in node.parent and not sections[key].order_by
    return node if stands_alone else node.parent


def _has_effect(node: Node, option: str, reach: Node) -> bool:
    """Whether any value that was worked out, or any check, would differ without the option."""
    plan, place = node.evaluation.plan, node.item.place_of(option)
    nodes = list(dict.fromkeys([*all_nodes(node, with_rows=False), *all_nodes(reach, with_rows=False)]))
    holders = [each.item for each in nodes if option in each.item.values and each.item.place_of(option) == place]
    without = Evaluation(plan, {(item, option): False for item in holders})
    for each in nodes:
        other, definitions = without.node(each.item), plan.rules.sections[each.item.scope].definitions
        names = [name for name in each if name in definitions and name != option and not definitions[name].args]
        # By their text, since an Unknown cannot be compared.
        if any(repr(each[name]) != repr(other[name]) for name in names):
            return True
        for rule, check in checks_of(plan, each.item.scope).items():
            reads_it = rule in plan.chosen[node.item.scope, option].definition.used_by
            if reads_it and repr(attempt(check.evaluate, each)) != repr(attempt(check.evaluate, other)):
                return True
    return False


def _without_those_that_bear_on_coverage(
    unused: list[Unused], evaluation: Evaluation, progress: Mapping[Item, Progress]
) -> list[Unused]:
    """A key that lists a limit state as unchecked, or clears one, is used. A rule's own reason still stands."""
    holders: dict[tuple[Node, str, str], list[Item]] = {}
    for item, name, reason, _ in unused:
        if reason in (_NO_EFFECT, _NOT_NEEDED, _NOT_ASKED):
            holders.setdefault((_reach(evaluation.node(item)), item.scope, name), []).append(item)
    used = {
        (name, item.place_of(name))
        for (reach, _, name), items in holders.items()
        if _changes_what_is_unchecked(name, items, reach, progress)
        for item in items
    }
    return [each for each in unused if (each.name, each.item.place_of(each.name)) not in used] if used else unused


def _changes_what_is_unchecked(name: str, holders: list[Item], reach: Node, progress: Mapping[Item, Progress]) -> bool:
    plan = reach.evaluation.plan
    nodes = [each for each in all_nodes(reach, with_rows=False) if each.item in progress]
    open_states = [
        (node.item, state)
        for node in nodes
        for state in limit_states(plan, node.item.scope)
        if state.condition and progress[node.item].answered.isdisjoint(state.checks)
    ]
    # What the checks worked out does not depend on the key, and so is not worked out again.
    settled: Settled = {
        node.item: {key: value for key, value in node.plain_values().items() if key != name} for node in nodes
    }

    def needed() -> list[bool]:
        trial = Evaluation(plan, settled=settled)
        return [is_needed_by(trial.node(item), state) for item, state in open_states]

    with_it, written = needed(), [item.values for item in holders]
    try:  # an override would leave `given` true, so the key is taken out of the case itself
        for item in holders:
            item.values = {key: value for key, value in item.values.items() if key != name}
        return needed() != with_it
    finally:
        for item, values in zip(holders, written, strict=True):
            item.values = values


def notices_of(unused: Iterable[Unused]) -> list[Notice]:
    """One notice for all the items of a list that leave the same keys unused for the same reason."""
    by_item: dict[tuple[Item, str], list[Unused]] = {}
    for each in unused:
        by_item.setdefault((each.item, each.reason), []).append(each)
    alike: dict[tuple[str, ...], list[list[Unused]]] = {}
    for (item, reason), keys in by_item.items():
        alike.setdefault((item.scope, reason, *(each.name for each in keys)), []).append(keys)
    return [_notice(items[0], len(items) - 1) for items in alike.values()]


def _notice(keys: list[Unused], other_items: int) -> Notice:
    item, name, reason, _ = keys[0]
    subject = f"{', '.join(each.name for each in keys)} are" if keys[1:] else f"{name} is"
    where = f" at {'/'.join(item.at)}" if item.at else ""
    if other_items:
        where += f" and {other_items:,} more"
    if checks := list(dict.fromkeys(rule for each in keys for rule in each.checks)):
        named = ", ".join(checks[:_MOST_NAMED_CHECKS]) + (" and others" if checks[_MOST_NAMED_CHECKS:] else "")
        reason = f"needed only by {named}, which the case does not ask for"
    return Notice(f"{subject} not used{where}: {reason}", item.place_of(name))
