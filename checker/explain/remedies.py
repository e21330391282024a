"""What would make a failing check pass, changing one input at a time."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from checker.engine.checks import checks_of
from checker.engine.dependencies import Slot, value_in
from checker.engine.evaluation import Evaluation, Node
from checker.engine.result import CheckResult
from checker.explain.derivation import Derivation, Target
from checker.language.model import Definition, Entry
from checker.language.runtime import at_most
from checker.language.unknown import Value
from checker.units import UNITS, in_system
from checker.verdict.inspection import refusals

_FIGURES = 4
_MOST_INPUTS = 12
# The search moves away from the given value by this factor at a time, as far as a thousandfold.
_STRIDE, _STRIDES = 1.1, 73


class Remedy(NamedTuple):
    at: tuple[str, ...]
    name: str
    relation: str  # ≥, ≤, or = for a row of a table
    value: float | str
    unit: str = ""  # as it is to be printed
    least: str = ""  # the column in which the row is the least that passes
    symbol: str = ""  # how a calculation writes the input, if not by its name


def remedies(derivation: Derivation, node: Node, rule: str) -> list[Remedy]:
    found: list[Remedy] = []
    for slot in _inputs(derivation, node, rule)[:_MOST_INPUTS]:
        definition = derivation.plan.chosen[slot[0].item.scope, slot[1]].definition
        if definition.entry and definition.entry.search:
            found += _least_row(node, rule, slot, definition)
        elif definition.entry:
            nearest = _threshold(node, rule, slot, definition, definition.entry, derivation.system)
            found += [each._replace(symbol=definition.symbol) for each in nearest]
    return found


def _inputs(derivation: Derivation, node: Node, rule: str) -> list[Slot]:
    """What the case gives, and what it could give that the check uses almost directly; the check's own item first."""
    depths: dict[Target, int] = {(node, rule): 0}
    queue = list(depths)
    for target in queue:
        for earlier in derivation.reads(target):
            if earlier not in depths:
                depths[earlier] = depths[target] + 1
                queue.append(earlier)
    inputs = []
    for (owner, name, *_), depth in depths.items():
        definition = derivation.plan.chosen[owner.item.scope, name].definition
        if definition.entry and (definition.entry.search or isinstance(owner[name], float)):
            # Not the demand or the limit itself, and not a constant.
            is_direct = owner is node and depth == 2 and bool(derivation.reads((owner, name)))
            if name in owner.item.values or is_direct:
                inputs.append((owner, name))
    return sorted(inputs, key=lambda slot: (slot[0] is not node, isinstance(value_in(slot), float)))


def _results(node: Node, slot: Slot, value: Value, rules: list[str]) -> list[CheckResult]:
    """None at all if the changed case would be refused."""
    plan = node.evaluation.plan
    evaluation = Evaluation(plan, {(slot[0].item, slot[1]): value})
    if refusals(evaluation.node(slot[0].item), plan.rules.sections[slot[0].item.scope].refusals):
        return []
    checks, trial = checks_of(plan, node.item.scope), evaluation.node(node.item)
    return [result for rule in rules if (result := checks[rule].run(trial, lambda *_: False))]


def _threshold(
    node: Node, rule: str, slot: Slot, definition: Definition, entry: Entry, system: str
) -> Iterator[Remedy]:
    def passes(value: float) -> bool:
        results = _results(node, slot, value, [rule]) if _is_in_range(value, entry) else []
        return any(each.status == "pass" and at_most(each.ratio or 0.0, 1.0) for each in results)

    given = slot[0][slot[1]]
    per_unit, unit = (
        in_system(1 / UNITS[definition.unit].factor, definition.unit, system) if definition.unit else (1.0, "")
    )
    for stride in (_STRIDE, 1 / _STRIDE) if given else ():
        edge = _edge(passes, given, stride)
        if edge is None:
            continue
        shown = _rounded_towards(edge * per_unit, edge > given, whole=definition.type == "integer")
        if passes(shown / per_unit) and not _spoils_another(node, slot, shown / per_unit):
            yield Remedy(slot[0].item.at, slot[1], "≥" if edge > given else "≤", shown, unit)
            return


def _is_in_range(value: float, entry: Entry) -> bool:
    return (
        (entry.minimum is None or value >= entry.minimum)
        and (entry.maximum is None or value <= entry.maximum)
        and (entry.above is None or value > entry.above)
    )


def _spoils_another(node: Node, slot: Slot, value: float) -> bool:
    """Whether a check of the same item that does not fail now would fail then."""
    checks = list(checks_of(node.evaluation.plan, node.item.scope))
    before, after = (
        {result.rule for result in _results(node, slot, each, checks) if result.status == "fail"}
        for each in (value_in(slot), value)
    )
    return not after <= before


def _edge(passes: Callable[[float], bool], failing: float, stride: float) -> float | None:
    """The passing value nearest to the failing one, on one side of it."""
    for _ in range(_STRIDES):
        passing = failing * stride
        if passes(passing):
            while not math.isclose(passing, failing, rel_tol=1e-11):
                middle = (passing + failing) / 2
                passing, failing = (middle, failing) if passes(middle) else (passing, middle)
            return passing
        failing = passing
    return None


def _rounded_towards(value: float, upwards: bool, whole: bool) -> float:
    """To the safe side, so that the printed value itself passes."""
    decimals = 0 if whole else _FIGURES - 1 - math.floor(math.log10(abs(value)))
    scaled = round(value * 10.0**decimals, 4)
    return round((math.ceil(scaled) if upwards else math.floor(scaled)) / 10.0**decimals, decimals + 1)


def _least_row(node: Node, rule: str, slot: Slot, definition: Definition) -> Iterator[Remedy]:
    """The row must pass this check without spoiling any other of the same item."""
    assert definition.entry is not None
    plan, current = node.evaluation.plan, value_in(slot)
    same, least = definition.entry.search
    table, lookup = plan.rules.tables[definition.choices_from], plan.tables[definition.choices_from]
    rows = [
        row
        for row in (table.file_rows if table.file else definition.choices)
        if isinstance(lookup(least, row), float) and (lookup(same, row) == lookup(same, current)) is True
    ]
    checks = list(checks_of(plan, node.item.scope))
    before = {result.rule: result.status for result in _results(node, slot, current, checks)}
    for row in sorted(rows, key=lambda row: (lookup(least, row), row)):
        after = {result.rule: result.status for result in _results(node, slot, row, checks)}
        loses_an_answer = any(now == "incomplete" and before.get(name) != now for name, now in after.items())
        if after.get(rule) == "pass" and "fail" not in after.values() and not loses_an_answer:
            yield Remedy(slot[0].item.at, slot[1], "=", row, least=f"the least {least} in its {same}")
            return
