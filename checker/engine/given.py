"""A value that the case gives in place of a formula, against what the rules can work out or bound."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property

from checker.case.model import Reported
from checker.case.values import rounding_of
from checker.engine.evaluation import Node, follow
from checker.engine.governing import formula_origin, origin, with_amendments
from checker.engine.result import CheckResult, Plain
from checker.engine.tolerance import effect, is_excusable
from checker.engine.values import in_unit, plain_text
from checker.language.model import Definition, GivenCase
from checker.language.runtime import attempt
from checker.language.tree import Ref
from checker.language.unknown import Unknown, Value

# Beside the statuses of a check: the rules could not judge the value, and the report says that they could not.
UNCHECKED = "unchecked"
TAKEN_AS_GIVEN = "not-applicable"
ONLY_BOUNDED = "it is within its bounds"  # the reason of a pass that still leaves the value itself to the case


def judge_given(node: Node, definition: Definition) -> CheckResult:
    """The status is pass, fail, incomplete, UNCHECKED or TAKEN_AS_GIVEN."""
    return judgement(node, definition)[0]


def judgement(node: Node, definition: Definition) -> tuple[CheckResult, tuple[Node, str] | None]:
    """With what an unsound value is at odds with: a bound, or the quantity itself where that is its formula."""
    item, name = node.item, definition.name
    title = f"{definition.title}: the given {name} agrees with the rest of the case"
    result = CheckResult(
        definition.given_id, item.at, TAKEN_AS_GIVEN, title, "", item.place_of(name), unit=definition.unit
    )
    value = item.values.get(name)
    if value is None or isinstance(value, Unknown):
        return result, None
    comparison = _Comparison(node, definition, value, result)
    for case in definition.when_given:
        if not case.condition or node[case.condition] is True:
            return comparison.by_case(case), comparison.rival
    return comparison.with_formula(), comparison.rival


class _Comparison:
    def __init__(self, node: Node, definition: Definition, value: Plain, result: CheckResult) -> None:
        self.node = node
        self.definition = definition
        self.value = value
        self.result = result
        self.rival: tuple[Node, str] | None = None

    @cached_property
    def given(self) -> Reported:
        item = self.node.item
        return Reported(self.value, rounding_of(item, self.definition), "", item.place)

    def by_case(self, case: GivenCase) -> CheckResult:
        if case.outcome != "bound":
            status = TAKEN_AS_GIVEN if case.outcome == "accept" else case.outcome
            return self.result._replace(status=status, reason=case.reason)
        result = self.result
        for safe, bounds in (("higher", case.at_least), ("lower", case.at_most)):
            for owner, name in self.named(bounds):
                if isinstance(bound := owner[name], Unknown):
                    continue
                if not self.is_sound(bound, safe):
                    self.rival = owner, name
                    governs = owner.evaluation.plan.chosen[owner.item.scope, name].definition.title
                    return self.failure(bound, safe, origin(owner, name)[0], governs)
                result = result._replace(status="pass", reason=ONLY_BOUNDED)
        return result

    def with_formula(self) -> CheckResult:
        node, definition, safe = self.node, self.definition, self.definition.auditing.safe
        plan, key = node.evaluation.plan, (node.item.scope, definition.name)
        chosen = plan.chosen[key]
        assert chosen.variant is not None
        if not safe and not plan.reads[key] and not chosen.variant.tables:
            return self.result  # a constant with no safe side is only a default
        computed: Value = attempt(plan.function(key), node)
        if isinstance(computed, Unknown):
            is_unchecked = computed.applicable and not computed.missing
            return self.result._replace(status=UNCHECKED if is_unchecked else TAKEN_AS_GIVEN, reason=computed.reason)
        permitted = (owner[name] for owner, name in self.named(definition.auditing.alternatives))
        if self.is_sound(computed, safe) or any(self.is_sound(each, safe) for each in permitted):
            return self.result._replace(status="pass")
        self.rival = node, definition.name
        clause, governs = formula_origin(node, chosen)
        failure = self.failure(computed, safe, with_amendments(clause, definition, node.evaluation.plan), governs)
        if safe:
            return failure
        reason = f"{self.difference(computed)}; correct one of them"
        return self.result._replace(status="incomplete", clause=failure.clause, reason=reason)

    def named(self, references: tuple[Ref, ...]) -> Iterator[tuple[Node, str]]:
        for reference in references:
            if owner := follow((self.node,), reference.path):
                yield owner, reference.name

    def is_sound(self, right: Value, safe: str) -> bool:
        if isinstance(right, Unknown):
            return False
        if is_excusable(self.given, right, self.definition):
            return True
        return effect(self.given.value, right, self.definition, safe) == "conservative"

    def failure(self, right: Plain, safe: str, clause: str, governs: str) -> CheckResult:
        name, unit, given = self.definition.name, self.definition.unit, self.given.value
        failure = self.result._replace(status="fail", clause=clause or "the rest of the case", governs=governs)
        remedy = f"correct {name}, or leave it out to have it worked out"
        if not isinstance(given, float) or not isinstance(right, float):
            return failure._replace(note=f"{self.difference(right)}; {remedy}")
        demand, limit = (float(in_unit(each, unit)) for each in ((given, right) if safe == "lower" else (right, given)))
        ratio = demand / limit if demand * limit > 0 and abs(demand) > abs(limit) else None
        return failure._replace(
            demand=demand,
            limit=limit,
            ratio=math.inf if limit == 0 and demand > 0 else ratio,
            at_least=safe != "lower",
            note=remedy,
        )

    def difference(self, right: Plain) -> str:
        given, computed = (plain_text(each, self.definition.unit) for each in (self.given.value, right))
        return f"{self.definition.name} is given as {given}, and the rest of the case makes it {computed}"
