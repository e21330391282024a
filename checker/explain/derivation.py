"""A value or a check as a hand calculation: each step's formula, substitution, result and clause."""

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from checker.audit.auditor import Auditor
from checker.engine.checks import checks_of
from checker.engine.dependencies import Slot
from checker.engine.evaluation import Evaluation, Node
from checker.engine.governing import branch_origin, cited, formula_origin, governing_reference, with_amendments
from checker.engine.plan import Lazy
from checker.engine.values import in_unit, origin_of
from checker.explain.conditions import branch_and_facts
from checker.explain.steps import Bound, Step, Working
from checker.explain.substitution import Amount, Invocation, Substituter, Variables, evaluate, is_closed, literal
from checker.language.model import Branch, Definition, Variant
from checker.language.runtime import EQUAL_WITHIN, attempt
from checker.language.tree import (
    Arithmetic,
    BuiltIn,
    Extreme,
    NoValue,
    Ref,
    Tree,
    Uncovered,
)
from checker.language.unknown import Unknown, Value
from checker.units import UNITS

_FEWEST_FIGURES, _MOST_FIGURES = 4, 12
# A substitution is printed with enough figures to give its result this closely.
_REPRODUCED_WITHIN = 3e-4


class Reworked(NamedTuple):
    """A quantity that the case gives, by its own formula instead."""

    node: Node
    name: str
    by_formula: bool = True  # so that it does not equal the Slot of the given value


Target = Slot | Invocation | Reworked


class Derivation:
    """Each step is given once, however many things are derived. A thorough one shows every condition."""

    def __init__(self, evaluation: Evaluation, system: str = "us", thorough: bool = False) -> None:
        self.plan = evaluation.plan
        self.system = system
        self.thorough = thorough
        self.auditor = Auditor(evaluation)
        self._known: dict[Target, tuple[Step, list[Target]]] = Lazy(self._step)
        self._given: set[Target] = set()

    def reads(self, target: Target) -> list[Target]:
        return self._known[target][1]

    def steps(self, node: Node, name: str) -> list[Step]:
        """The steps not yet given that lead to a quantity or a check, each after those that it uses."""
        return list(self._steps((node, name), is_asked_for=True))

    def _steps(self, target: Target, is_asked_for: bool = False) -> Iterator[Step]:
        step, reads = self._known[target]
        is_moot = isinstance(step.value, Unknown) and not step.value.applicable
        if target not in self._given and (is_asked_for or self.thorough or not is_moot):
            self._given.add(target)
            for earlier in reads:
                yield from self._steps(earlier)
            yield step

    def _step(self, target: Target) -> tuple[Step, list[Target]]:
        node, name = target[:2]
        definition, variant, _ = self.plan.chosen[node.item.scope, name]
        step = self._outcome(target, definition)
        if variant is None or (name in node.item.values and not isinstance(target, Reworked)):
            return step, []
        variables = {}
        if isinstance(target, Invocation):
            for (argument, unit), value in zip(definition.args, target.arguments, strict=True):
                variables[argument] = Amount(value, unit if unit in UNITS else "")
            step = step._replace(
                arguments=tuple(literal(each, self.system, _FEWEST_FIGURES) for each in variables.values())
            )
        branch, conditions = self._branch(node, name, variant, variables)
        reader = Substituter(self.system, _FEWEST_FIGURES)
        step = step._replace(conditions=tuple(self._working(each, node, variables, reader) for each in conditions))
        if branch and not isinstance(branch.body, NoValue | Uncovered):
            reader.asides.clear()
            step = step._replace(working=self._working(branch.body, node, variables, reader))
            if (
                step.working
                and _cancels(step.working.substitution, step.value, step.unit, node)
                and not (variant.at_most or variant.at_least)
            ):
                step = step._replace(value=0.0)
            step = step._replace(asides=tuple(reader.asides))
            own_clause = self._clause(node, name, branch, variables)
            step = step._replace(clause=step.clause or own_clause)
            if branch.bounded and (variant.at_most or variant.at_least):
                step = self._bounded(step, node, variant, reader, variables)._replace(formula_clause=own_clause)
        return step, [*reader.cells, *reader.calls]

    def _branch(
        self, node: Node, name: str, variant: Variant, variables: Variables
    ) -> tuple[Branch | None, list[Tree]]:
        return branch_and_facts(variant, node, variables, self.thorough)

    def _clause(self, node: Node, name: str, branch: Branch, variables: Variables) -> str:
        return branch_origin(node, self.plan.chosen[node.item.scope, name], branch)[0]

    def _bound(self, reference: Ref, node: Node) -> Tree:
        """How a bound is written."""
        return reference

    def _outcome(self, target: Target, definition: Definition) -> Step:
        node, name = target[:2]
        item, unit = node.item, definition.unit
        step = partial(Step, at=item.at, name=name, symbol=name, title=definition.title, unit=unit)
        if definition.role == "check":
            result = checks_of(self.plan, item.scope)[name].run(node, self.auditor.matched_value)
            assert result is not None
            return step(origin="check", value=result.status, clause=result.clause, governs=result.governs, check=result)
        if isinstance(target, Invocation):
            return step(origin="computed", value=_shown(node[name](*target.arguments), unit))
        if isinstance(target, Reworked):
            chosen = self.plan.chosen[item.scope, name]
            assert chosen.variant is not None
            value = _shown(attempt(self.plan.function((item.scope, name)), node), unit)
            clause, governs = formula_origin(node, chosen)
            clause = with_amendments(clause, definition, self.plan)
            return step(origin="computed", value=value, clause=clause, governs=governs)
        origin, value = origin_of(node, definition), _shown(node[name], unit)
        clause, governs = cited(node, name)
        return step(
            origin=origin,
            value=value,
            clause=clause,
            governs=governs,
            place=item.place_of(name) if origin == "given" else None,
            because=definition.entry.because if definition.entry and origin == "assumed" else "",
            is_cell=definition.role == "column",
        )

    def _working(self, formula: Tree, node: Node, variables: Variables, reader: Substituter) -> Working:
        exact = None if isinstance(formula, Extreme) else evaluate(formula, (node,), variables)
        for figures in range(_FEWEST_FIGURES, _MOST_FIGURES + 1):
            trial = Substituter(self.system, figures)
            substitution = trial.tree(formula, (node,), variables)
            if exact is None or isinstance(exact, Unknown) or _reproduces(substitution, exact, node):
                break
            if _cancels(substitution, exact, "", node):
                break
        reader.cells.update(trial.cells)
        reader.calls.update(trial.calls)
        reader.asides.update(trial.asides)
        return Working(formula, substitution)

    def _bounded(self, step: Step, node: Node, variant: Variant, reader: Substituter, variables: Variables) -> Step:
        assert step.working is not None
        governing = None if variables else governing_reference(node, step.name, variant)
        bounds = []
        for side, references in (("at most", variant.at_most), ("at least", variant.at_least)):
            for reference in references:
                formula = self._bound(reference, node)
                reader.quietly(formula, (node,), {})
                value = _shown(evaluate(reference, (node,), {}), step.unit)
                bounds.append(Bound(side, formula, value, reference is governing))
        body = step.working.formula
        if isinstance(body, Extreme):
            members = [value for each in body.members if not isinstance(value := evaluate(each, (node,), {}), Unknown)]
            unbounded = (min if body.operation == "least_of" else max)(members, default=None)
        else:
            unbounded = evaluate(body, (node,), variables)
        return step._replace(
            unbounded=None if unbounded is None else _shown(unbounded, step.unit), bounds=tuple(bounds)
        )


def _shown(value: Value, unit: str) -> Value:
    return value if isinstance(value, Unknown) else in_unit(value, unit)


def _cancels(substitution: Tree, value: Value, unit: str, node: Node) -> bool:
    """Whether its terms leave nothing but the last digits of the arithmetic, as at the root of an equation."""
    if not isinstance(value, float) or not value or not is_closed(substitution):
        return False
    size = evaluate(_magnitudes(substitution), (node,), {})
    return isinstance(size, float) and abs(value) * UNITS[unit].factor < EQUAL_WITHIN * size < math.inf


def _magnitudes(tree: Tree) -> Tree:
    match tree:
        case Arithmetic("+" | "-" | "*" as operator, left, right):
            return Arithmetic(operator.replace("-", "+"), _magnitudes(left), _magnitudes(right))
        case Arithmetic("/", left, right):
            return Arithmetic("/", _magnitudes(left), BuiltIn("abs", (right,)))
    return BuiltIn("abs", (tree,))


def _reproduces(substitution: Tree, exact: Value, node: Node) -> bool:
    again = evaluate(substitution, (node,), {}) if is_closed(substitution) else exact
    if isinstance(exact, float) and isinstance(again, float):
        return math.isclose(again, exact, rel_tol=_REPRODUCED_WITHIN, abs_tol=1e-13)
    return not isinstance(again, Unknown) and again == exact
