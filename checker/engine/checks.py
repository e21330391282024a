"""Running one check on one item."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

from checker.engine.evaluation import Node, follow
from checker.engine.governing import branch_origin, undecided_origin, with_amendments
from checker.engine.plan import Plan
from checker.engine.remarks import true_remarks, worded
from checker.engine.result import CheckResult
from checker.engine.tolerance import is_excusable, is_near
from checker.language.model import Branch
from checker.language.runtime import EQUAL_WITHIN, at_most, failure, gather, less
from checker.language.tree import BuiltIn, Compare, Ref, Reported, Tree, compared_sides
from checker.language.unknown import FAILURES, Unknown, Value
from checker.units import UNITS

# The unrounded value that the audit finds a reported number to stand for; None if the number is wrong.
Matches = Callable[[Node, str], Value | None]

_NOT_A_NUMBER = Unknown("the inputs are outside the range of a formula")


class Check:
    def __init__(self, plan: Plan, scope: str, rule: str) -> None:
        self.plan = plan
        self.chosen = plan.chosen[scope, rule]
        self.definition, variant, _ = self.chosen
        assert variant is not None
        self.branches = variant.branches
        self.evaluate = plan.function((scope, rule))
        self.factor = UNITS[self.definition.unit].factor

    # These read the rule's trees, which a check that does not apply never needs.
    @cached_property
    def sides(self) -> list[tuple[Tree, Tree, bool] | None]:
        return [compared_sides(branch.body) for branch in self.branches]

    @cached_property
    def stated(self) -> list[tuple[Ref, int, bool] | None]:
        return [sides and _stated_side(*sides[:2]) for sides in self.sides]

    def run(self, node: Node, matches: Matches, verbose: bool = True) -> CheckResult | None:
        """None if it does not apply, unless verbose."""
        try:
            index, demand, limit = self.evaluate(node)
        except FAILURES as error:
            return self.undecided(node, failure(error), None, verbose)
        if demand.__class__ is Unknown or limit.__class__ is Unknown:
            if limit is None and not verbose and not demand.applicable:
                return None
            return self.undecided(node, gather((demand, limit)), self.branches[index], verbose)
        if demand != demand or limit != limit:
            return self.undecided(node, _NOT_A_NUMBER, self.branches[index], verbose)
        definition, item, branch, sides = self.definition, node.item, self.branches[index], self.sides[index]
        clause, governs = branch_origin(node, self.chosen, branch)
        if definition.amended_by:
            clause = with_amendments(clause, definition, self.plan)
        note, place, ratio = worded(node, branch.note) if branch.note else "", item.place, None
        if definition.notes:
            note = "; ".join(filter(None, (note, *true_remarks(node, definition.notes))))
        if sides is None:
            passes, demand = demand, None
        else:
            holds = less if sides[2] else at_most
            passes = holds(demand, limit)
            if (stated := self.stated[index]) and (owner := follow((node,), stated[0].path)):
                name = stated[0].name
                place, times = owner.item.reported[name].place, owner.item.reported[name].times
                if times != 1:
                    note = "; ".join(filter(None, (note, f"the stated {name} is divided by its factor of {times:.4g}")))
                # Rounding is judged one item at a time, and `float` parts a group whose numbers are a vector.
                if not passes and self.is_excused(owner, stated, (float(demand), float(limit)), matches):
                    passes, note = True, "; ".join(filter(None, (note, "within the tolerance of a printed number")))
            if limit > max(demand, 0) * EQUAL_WITHIN:  # less than that is only the last digits of a zero
                ratio = demand / limit
            elif not passes:
                ratio = math.inf
            elif demand == 0:
                ratio = 0.0
            demand, limit = demand / self.factor, limit / self.factor
        status = "pass" if passes else "warn" if definition.advisory else "fail"
        at_least = isinstance(branch.body, Compare) and ">" in branch.body.operator
        clause = clause or "as given in the case"
        rule, title, unit = definition.name, definition.title, definition.unit
        return CheckResult(
            rule, item.at, status, title, clause, place, demand, limit, unit, ratio, governs, note, at_least
        )

    def is_excused(
        self, owner: Node, stated: tuple[Ref, int, bool], sides: tuple[float, float], matches: Matches
    ) -> bool:
        """Whether the stated number is the other side as printed, or a match for a value that passes."""
        reference, position, is_magnitude = stated
        printed = owner.item.reported[reference.name]
        definition = self.plan.chosen[reference.scope, reference.name].definition
        if is_excusable(printed._replace(value=sides[position]), sides[1 - position], definition):
            return True
        meant = matches(owner, reference.name)
        if meant is None or not is_near(printed.value, meant):
            return False
        right = owner[reference.name]
        right = abs(right) if is_magnitude else right
        return bool(at_most(sides[0], right) if position else at_most(right, sides[1]))

    def undecided(
        self, node: Node, unknown: Unknown | None, branch: Branch | None, verbose: bool
    ) -> CheckResult | None:
        assert unknown is not None
        if not unknown.applicable and not verbose:
            return None
        definition, item = self.definition, node.item
        clause = branch_origin(node, self.chosen, branch)[0] if branch else ""
        return CheckResult(
            rule=definition.name,
            at=item.at,
            status="incomplete" if unknown.applicable else "not-applicable",
            title=definition.title,
            clause=with_amendments(clause or undecided_origin(node, self.chosen)[0], definition, self.plan),
            place=item.place,
            unit=definition.unit,
            missing=unknown.missing,
            reason=unknown.reason,
        )


def checks_of(plan: Plan, scope: str) -> dict[str, Check]:
    if (Check, scope) not in plan.memo:
        plan.memo[Check, scope] = {rule: Check(plan, scope, rule) for rule in plan.rules.sections[scope].checks}
    found: dict[str, Check] = plan.memo[Check, scope]
    return found


def _stated_side(demand: Tree, limit: Tree) -> tuple[Ref, int, bool] | None:
    """A side that is `reported.x` or its magnitude: the reference, the side's position, and which of the two."""
    for position, side in enumerate((demand, limit)):
        match side:
            case Reported(reference):
                return reference, position, False
            case BuiltIn("abs", [Reported(reference)]):
                return reference, position, True
    return None
