"""A given value that the rest of the case does not bear out, beside the value or the bound that the rules find."""

from __future__ import annotations

from checker.engine.evaluation import Node
from checker.engine.given import judgement
from checker.engine.result import CheckResult
from checker.explain.derivation import Reworked, Target
from checker.explain.names import symbol_of
from checker.explain.steps import Step, Working
from checker.explain.substitution import Amount, literal
from checker.language.model import Definition
from checker.language.tree import BuiltIn, Compare, Tree, Variable
from checker.units import UNITS

_FIGURES = 4  # enough to tell them apart, since a value within the tolerance is sound


def reworked_symbol(symbol: str) -> str:
    """The steps that follow use the given value under the plain symbol."""
    return f"computed.{symbol}"


def comparison(node: Node, definition: Definition, system: str) -> tuple[Step, list[Target]]:
    """The step of the finding, and what it is to follow."""
    check, rival = judgement(node, definition)
    step = Step(check.at, check.rule, check.rule, check.title, "check", check.status, check.unit, check.clause)
    step = step._replace(title=f"{definition.title}: the given value agrees with the rest of the case", check=check)
    if rival is None:
        return step, []
    owner, name = rival
    is_own_formula = owner is node and name == definition.name
    other = symbol_of(owner.evaluation.plan.chosen[owner.item.scope, name].definition)
    symbols = f"given.{symbol_of(definition)}", reworked_symbol(other) if is_own_formula else other
    by_magnitude = is_own_formula and definition.auditing.safe == "larger_magnitude"
    step = step._replace(working=_requirement(check, symbols, by_magnitude, system))
    return step, [Reworked(owner, name) if is_own_formula else rival]


def _requirement(check: CheckResult, symbols: tuple[str, str], by_magnitude: bool, system: str) -> Working | None:
    """None where no inequality says it: for words, or for a magnitude with the wrong sign."""
    if check.demand is None or check.limit is None or (by_magnitude and check.demand * check.limit < 0):
        return None

    def compared(*sides: Tree) -> Tree:
        given, other = (BuiltIn("abs", (each,)) if by_magnitude else each for each in sides)
        return Compare(">=" if check.at_least else "<=", given, other)

    values = (check.limit, check.demand) if check.at_least else (check.demand, check.limit)
    numbers = (literal(Amount(each * UNITS[check.unit].factor, check.unit), system, _FIGURES) for each in values)
    return Working(compared(*map(Variable, symbols)), compared(*numbers))
