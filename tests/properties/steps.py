"""Sweeps one numeric input of a case, and finds where a result jumps and which rule the jump starts in."""

import math
from itertools import pairwise
from typing import NamedTuple

from checker.engine.checks import checks_of
from checker.engine.evaluation import Evaluation, all_nodes
from checker.language.runtime import attempt
from checker.language.unknown import Unknown

JUMP = 0.02  # of the result's size; tabulated values and rounded coefficients leave smaller steps
SPAN = 4  # an input is swept from a quarter of its value to four times it, within its range
_INTERVALS, _NARROWEST = 6, 1e-7


class Jump(NamedTuple):
    scope: str
    name: str
    at: float  # the input's value, in base units
    before: float
    after: float


class Sweep:
    def __init__(self, plan, building, item, name):
        self.plan, self.building, self.item, self.name = plan, building, item, name
        self.watched = [
            (node.item, each)
            for node in all_nodes(Evaluation(plan).node(building), with_rows=False)
            for each in _results_in(plan, node.item.scope)
            if (item.scope, name) in _depends_on(plan, (node.item.scope, each))
        ]

    def evaluation(self, value):
        return Evaluation(self.plan, {(self.item, self.name): value})

    def numbers(self, value, results):
        evaluation = self.evaluation(value)
        found = {(item, name): _value(evaluation.node(item), name) for item, name in results}
        return {key: each for key, each in found.items() if isinstance(each, float) and math.isfinite(each)}

    def unexplained(self, chance):
        """The jumps that no `step` accounts for, each at the first number that jumps."""
        given, entry = self.item.values[self.name], self.plan.chosen[self.item.scope, self.name].definition.entry
        low, high = sorted((given / SPAN, given * SPAN))
        low = max(low, *(bound for bound in (entry.minimum, entry.above and entry.above * 1.001, low) if bound))
        high = min(high, high if entry.maximum is None else entry.maximum)
        # Irregular points, so that none falls on a round number where a rule changes.
        inner = (low + (high - low) * ((n + chance.uniform(-0.3, 0.3)) / _INTERVALS) ** 2 for n in range(1, _INTERVALS))
        points = [(each, self.numbers(each, self.watched)) for each in (low, *inner, high)] if low < high else []
        for start, end in pairwise(points):
            shared = start[1].keys() & end[1].keys()
            sizes = {key: max(abs(start[1][key]), abs(end[1][key])) for key in shared}
            for below, above, jumped in self.brackets(start, end, sizes):
                yield from self.origins(below, above, jumped)

    def brackets(self, start, end, sizes):
        """Halves an interval while some result at its middle is off the straight line between its ends."""
        (low, first), (high, last) = start, end
        if high - low < _NARROWEST * abs(high):
            if jumped := self.true_jumps(start, end, sizes):
                yield low, high, jumped
            return
        value = (low + high) / 2
        middle = self.numbers(value, sizes)
        bent = {
            key: size
            for key, size in sizes.items()
            if key in middle
            and abs(2 * middle[key] - first[key] - last[key]) > JUMP * max(size, abs(middle[key]), 1e-9)
        }
        if bent:
            yield from self.brackets(start, (value, middle), bent)
            yield from self.brackets((value, middle), end, bent)

    def true_jumps(self, start, end, sizes):
        """A result that runs to infinity is steep on both sides too, and one with a step is not."""
        (low, first), (high, last) = start, end
        before, after = self.numbers(2 * low - high, sizes), self.numbers(2 * high - low, sizes)
        return [
            (item.scope, name)
            for (item, name), size in sizes.items()
            if (key := (item, name)) in before and key in after
            if (step := abs(last[key] - first[key])) > JUMP * size
            if abs(before[key] - first[key]) + abs(after[key] - last[key]) < step / 100
        ]

    def origins(self, low, high, jumped):
        first, last = self.everything(low), self.everything(high)
        changes = {key[1:]: (first.get(key), last.get(key)) for key in {*first, *last} if _differs(first, last, key)}

        def causes(key):
            """What it reads that changed too. A function has no value of its own, so it is looked through."""
            read = {quantity for _, _, quantity in self.plan.reads[key]}
            return [each for each in read if each in changes or self.plan.chosen[each].definition.args]

        def is_explained(key):
            return bool(self.plan.chosen[key].definition.step) or any(map(is_explained, causes(key)))

        def is_number(key):
            return all(isinstance(each, float) for each in changes.get(key, [None]))

        def first_number(key):
            return next((first_number(each) for each in sorted(causes(key)) if is_number(each)), key)

        for key in {first_number(key) for key in jumped if not is_explained(key)}:
            yield Jump(*key, high, *changes[key])

    def everything(self, value):
        sections = self.plan.rules.sections
        return {
            (node.item.at, node.item.scope, name): _value(node, name)
            for node in all_nodes(self.evaluation(value).node(self.building))
            for name in (*sections[node.item.scope].definitions, *sections[node.item.scope].checks)
            if not self.plan.chosen[node.item.scope, name].definition.args
            if (self.item.scope, self.name) in _depends_on(self.plan, (node.item.scope, name))
        }


def _results_in(plan, scope):
    section = plan.rules.sections[scope]
    numbers = [name for name, each in section.definitions.items() if each.role == "quantity" and each.type == "number"]
    return [*numbers, *section.checks]


def _value(node, name):
    """Of a check, its ratio."""
    check = checks_of(node.evaluation.plan, node.item.scope).get(name)
    if check is None:
        return node[name]
    outcome = attempt(check.evaluate, node)
    sides = () if isinstance(outcome, Unknown) else outcome[1:]
    return sides[0] / sides[1] if sides and all(isinstance(each, float) for each in sides) and sides[1] else None


def _differs(first, last, key):
    one, other = first.get(key), last.get(key)
    if isinstance(one, float) and isinstance(other, float):
        return not math.isclose(one, other, rel_tol=1e-4, abs_tol=1e-9)
    return repr(one) != repr(other)


def _depends_on(plan, key):
    """The inputs and quantities that it can rest on, and itself."""
    if (_depends_on, key) not in plan.memo:
        earlier = (_depends_on(plan, quantity) for _, _, quantity in plan.reads[key])
        plan.memo[_depends_on, key] = frozenset([key]).union(*earlier)
    return plan.memo[_depends_on, key]
