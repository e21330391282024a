"""The mathematics of a step, for `templates/steps.html`. What is Markup here is MathML; the rest is plain text."""

from __future__ import annotations

import re

from markupsafe import Markup

from checker.engine.result import CheckResult
from checker.explain.plain import column_symbol
from checker.explain.steps import (
    Bound,
    Step,
    Working,
    compares_numbers,
    equal_forms,
    stated_side,
    unit_in_a_sentence,
    whole_lookup,
)
from checker.explain.substitution import Aside
from checker.language.tree import (
    Arithmetic,
    Compare,
    Constant,
    Extreme,
    Negative,
    Number,
    Ref,
    Solve,
    TableLookup,
    Tree,
    Variable,
    children,
    walk,
    word_of,
)
from checker.language.unknown import Unknown, Value
from checker.report.characters import plain
from checker.report.html.context import Context
from checker.report.html.markup import unit_text
from checker.report.html.mathml import boxes, call, fenced, led, literal, operator, quantity, typeset, typeset_name
from checker.report.html.symbols import Box, is_in_words, symbol
from checker.report.numbers import amount, number


def math(tree: Tree) -> Markup:
    return typeset(boxes(tree))


def name(step: Step) -> Markup:
    """The step's symbol, with its arguments if it is a function."""
    return typeset(_name(step))


def bound_value(bound: Bound, step: Step, context: Context) -> Markup:
    """`symbol = value`, or the value alone."""
    if isinstance(bound.formula, Ref):
        return math(bound.formula) + equals(bound.value, step.unit, context)
    return typeset(_value(bound.value, step.unit, context))


def equals(value: Value, unit: str, context: Context) -> Markup:
    """`= value`."""
    return typeset(_equals(value, unit, context))


def stated(step: Step, context: Context) -> Markup:
    """`symbol = value`."""
    return typeset([*_name(step), *_equals(step.value, step.unit, context)])


def stated_once(steps: list[Step], context: Context) -> list[tuple[str, Markup]]:
    """The title and `symbol = value` of each, but for those that would print alike, or of a yes or no its title."""
    shown = {
        Markup("{}: {}").format(plain(each.title), context.amount(each.value, ""))
        if isinstance(each.value, bool)
        else stated(each, context): each.title
        for each in steps
    }
    return [(title, markup) for markup, title in shown.items()]


def forms(step: Step) -> list[Markup]:
    """`= formula` and `= substitution`, where they say more than the name and the result do."""
    if isinstance(step.value, bool) or _is_only_read(step):
        return []
    return [typeset(led(operator("="), boxes(form))) for form in equal_forms(step) if _says_more(form, step)]


def requirement_forms(step: Step) -> list[Markup]:
    """A check's requirement and its substitution, unless one is a bare name or truth value."""
    return [math(form) for form in dict.fromkeys(step.working or ()) if not isinstance(form, Constant | Ref)]


def unit_taken(unit: str) -> str:
    """The unit of a bare number."""
    return unit_text(unit_in_a_sentence(unit))


def picks_one(step: Step) -> bool:
    """Whether it is the least or the greatest of several limit states, so that one of them governs."""
    return step.working is not None and isinstance(step.working.formula, Extreme)


def fact(condition: Working) -> str:
    """A condition that holds: the title of a named one, or else its formula with its numbers."""
    formula, substitution = condition
    if isinstance(formula, Ref):
        return formula.written
    match formula:
        case Compare("==", Ref(written=written), Constant(str(word))) if is_in_words(written):
            return f"{written.rpartition('.')[2].replace('_', ' ')} is {word}"
        case Compare("==", Ref(), Number()):
            return math(formula)
        case Compare(sign, left, Number() as limit) if compares_numbers(substitution):
            return math(Compare("==", left, children(substitution)[0])) + typeset(led(operator(sign), boxes(limit)))
    if any(map(compares_numbers, walk(substitution))):
        return math(formula) + " " + typeset(fenced(boxes(substitution)))
    return math(formula)


def reading(aside: Aside, step: Step) -> tuple[str, list[str]]:
    """Of a table that is read: what is found (empty if that is the step's result), and the keys."""
    keys: list[str] = []
    for label, key in zip(aside.labels or (), children(aside.working), strict=False):
        if (word := word_of(key)) is not None:
            keys.append(f"{label.replace('_', ' ')}: {word}")
        else:
            keys.append(math(Compare("==", Variable(label), key) if label else key))
    if aside is whole_lookup(step):
        return "", keys
    column = column_symbol(aside.working)
    return math(Compare("==", Variable(column), aside.result) if column else aside.result), keys


def passing_changes(step: Step, check: CheckResult, context: Context) -> list[tuple[str, str]]:
    """For a check that is not met, each input that could mend it and the words that say how."""
    if check.status not in ("fail", "warn"):
        return []
    changes: list[tuple[str, str]] = []
    if check.demand is not None and (side := stated_side(step)):
        changes.append((math(side), f" ≥ {context.amount(check.demand, check.unit)}"))
    for remedy in context.calculation.remedies.get((check.at, check.rule), ()):
        value = remedy.value if isinstance(remedy.value, str) else f"{number(remedy.value)} {unit_text(remedy.unit)}"
        owner = "" if remedy.at == check.at[: len(remedy.at)] else f" of {remedy.at[-1]}"
        least = f" ({remedy.least} that passes)" if remedy.least else ""
        changes.append(
            (typeset_name(remedy.symbol or remedy.name), f"{owner} {remedy.relation} {value.strip()}{least}")
        )
    return changes


def _name(step: Step) -> list[Box]:
    return call(symbol(step.symbol, is_function=True), step.arguments) if step.arguments else [symbol(step.symbol)]


def _value(value: Value, unit: str, context: Context) -> list[Box]:
    if isinstance(value, Unknown | str | bool):
        return literal("no value" if isinstance(value, Unknown) else value)
    return [quantity(*amount(value, unit, context.system).split(" ", 1))]


def _equals(value: Value, unit: str, context: Context) -> list[Box]:
    return led(operator("="), _value(value, unit, context))


def _says_more(form: Tree, step: Step) -> bool:
    match form:
        case Ref():
            return form.name != step.name
        case Negative(Number()) | TableLookup() | Solve():
            return False
        case Arithmetic("/") if "_over_" in step.symbol:  # the symbol may be that very quotient
            return _letters(math(form)) != _letters(name(step))
    return boxes(form) != _name(step)


def _letters(markup: Markup) -> str:
    return re.sub("[/·]", "", markup.striptags())


def _is_only_read(step: Step) -> bool:
    return bool(whole_lookup(step) and step.working and isinstance(step.working.formula, TableLookup))
