"""`checker.formula` gives what the compiled code gives, at the values of the rules' own examples.

A symbol's value is found from its name alone, by reading that as rule text.
"""

import math
from collections import Counter, defaultdict
from functools import cache, partial
from pathlib import Path

import pytest
import sympy
from sympy.core.function import AppliedUndef

import checker
from checker.engine.evaluation import Evaluation, all_nodes
from checker.engine.plan import functions, plan_for
from checker.errors import NOWHERE, InputError
from checker.explain.formulas.terms import Choice, Word
from checker.language.cache import load_rules
from checker.language.emit import tree_function
from checker.language.locations import RULES
from checker.language.resolver import resolve
from checker.language.runtime import at_most, attempt, less
from checker.language.tree import Ref, Reported, compared_sides
from checker.language.unknown import Unknown
from checker.text.nodes import Scalar
from checker.units import UNITS
from tests.properties.corpus import bound, buildings, examples

MOST_TRIES = 3

formula = cache(checker.formula)
with_capped_SDS = cache(partial(checker.formula, values={"cap_SDS": True}))


class CannotTell(Exception):
    """The expression goes through a list, solves an equation, or needs a symbol that has no value here."""


@cache
def reader(text, scope):
    rules = load_rules()
    try:
        tree = resolve(Scalar(text, NOWHERE), rules, scope)
    except InputError:
        return None, ""
    named = tree.reference if isinstance(tree, Reported) else tree
    unit = rules.sections[named.scope].definitions[named.name].unit if isinstance(named, Ref) else ""
    return tree_function(tree, 1, ()), unit


def exact(value, unit):
    if isinstance(value, Unknown) or (isinstance(value, float) and not math.isfinite(value)):
        raise CannotTell(value)
    if isinstance(value, float):
        return sympy.Rational(f"{value / UNITS[unit if unit in UNITS else ''].factor:.13g}")
    return Word(value) if isinstance(value, str) else sympy.S(value)


def called(call, node):
    """A function of the rules, or a table that is too long to write out."""
    plan, (name, _, column) = node.evaluation.plan, call.func.name.partition(".")
    values = [at(each, node) for each in call.args]
    if name in plan.rules.tables:
        axes, unit = plan.rows(name).axes, plan.rules.tables[name].columns[column]
        keys = (
            v.text if isinstance(v, Word) else float(v) * UNITS[a.unit].factor
            for v, a in zip(values, axes, strict=True)
        )
        found = plan.tables[name](column, *keys)
    else:
        owner = node
        while call.func.name not in plan.rules.sections[owner.item.scope].definitions:
            if not owner.item.parent:
                raise CannotTell
            owner = owner.parent
        definition = plan.chosen[owner.item.scope, name].definition
        plain = (
            each.text
            if kind == "text"
            else each in (1, sympy.true)
            if kind == "boolean"
            else float(each) * UNITS.get(kind, UNITS[""]).factor
            for each, (_, kind) in zip(values, definition.args, strict=True)
        )
        found, unit = owner[name](*plain), definition.unit
    return sympy.Integer(found) if isinstance(found, bool) else exact(found, unit)


def at(expression, node):
    """The expression's value for an item. Only the piece that is taken is worked out."""
    if isinstance(expression, sympy.Sum | sympy.Lambda):
        raise CannotTell
    if expression.is_Symbol:
        read, unit = reader(expression.name, node.item.scope)
        return exact(attempt(read, node) if read else Unknown(), unit)
    if isinstance(expression, sympy.Piecewise):
        return next((at(value, node) for value, when in expression.args if at(when, node)), sympy.nan)
    if isinstance(expression, Choice):
        return at(expression.args[1 if at(expression.args[0], node) else 2], node)
    if isinstance(expression, AppliedUndef):
        return called(expression, node)
    if expression.is_Pow and not expression.exp.is_Integer:  # an exact root of a long fraction takes minutes
        power = at(expression.base, node).evalf(40) ** at(expression.exp, node).evalf(40)
        return sympy.Rational(str(power.evalf(25))) if power.is_real else power
    if not isinstance(expression, sympy.And | sympy.Or | sympy.Min | sympy.Max):
        return expression.func(*(at(each, node) for each in expression.args)) if expression.args else expression
    values, doubts = [], []
    for each in expression.args:
        try:
            values.append(at(each, node))
        except CannotTell as doubt:
            is_skipped = doubt.args and isinstance(doubt.args[0], Unknown) and not doubt.args[0].applicable
            doubts += [] if is_skipped and isinstance(expression, sympy.Min | sympy.Max) else [doubt]
    is_settled = sympy.S(isinstance(expression, sympy.Or)) in values and not isinstance(expression, sympy.Expr)
    if (doubts and not is_settled) or not values:
        raise doubts[0] if doubts else CannotTell
    return expression.func(*values)


def compiled_value(node, definition, variant):
    found = attempt(functions[variant.code], node)
    if definition.role != "check" or isinstance(found, Unknown):
        return found
    index, demand, limit = found
    sides = compared_sides(variant.branches[index].body)
    return attempt(less if sides[2] else at_most, demand, limit) if sides else demand


def agrees(expression, node, definition, variant):
    """None if the compiled code has no value here, or the expression cannot be worked out."""
    try:
        wanted = exact(compiled_value(node, definition, variant), definition.unit)
        found = at(expression, node)
    except CannotTell:
        return None
    if wanted.is_Rational and found.is_number and found is not sympy.nan:
        return math.isclose(found, wanted, rel_tol=1e-8, abs_tol=1e-8)
    return found == wanted


def trials(sample, definitions):
    """Those of the definitions that the sample computes a value for, each with an item and an edition."""
    try:
        case = bound(sample.data)
    except InputError:
        return
    plan = plan_for(load_rules(), case.editions)
    nodes = {each.item.scope: each for each in all_nodes(Evaluation(plan).node(case.building))}
    for definition in definitions:
        node, variant = nodes.get(definition.scope), plan.chosen[definition.scope, definition.name].variant
        if node is not None and variant.editions and definition.name not in node.item.values:
            yield definition, variant, node, case.editions.get(definition.standard) or case.editions.get("asce7")


def test_every_built_in_quantity_and_check():
    by_file, tries, agreed, wrong = defaultdict(list), Counter(), set(), {}
    for section in load_rules().sections.values():
        for definition in (*section.definitions.values(), *section.checks.values()):
            if definition.role in ("quantity", "check"):
                by_file[Path(definition.place.file)].append(definition)
    everything = [each for group in by_file.values() for each in group]
    samples = [(each, by_file[Path(RULES, each.label.partition(":")[0])]) for each in examples()]
    for sample, definitions in (*samples, *((each, everything) for each in buildings())):
        for definition, variant, node, edition in trials(sample, [each for each in definitions if not each.args]):
            key = (f"{definition.scope}.{definition.name}", variant.editions)
            if tries[key] < MOST_TRIES and not isinstance(compiled_value(node, definition, variant), Unknown):
                tries[key] += 1
                read = reader("cap_SDS", definition.scope)[0]
                written = with_capped_SDS if read and attempt(read, node) is True else formula
                verdict = agrees(written(key[0], edition), node, definition, variant)
                if verdict:
                    agreed.add(key)
                elif verdict is False:
                    wrong[key] = sample.label
    print(f"{len(agreed)} of the {len(tries)} formulas that have a value were worked out in sympy")
    assert not wrong
    assert len(agreed) > 0.8 * len(tries), "too many formulas could not be worked out"


@pytest.mark.parametrize(
    "name",
    [
        *("seismic.SDS", "seismic.directions.Ta", "seismic.directions.Cs_min", "snow.pf"),
        *("steel_members.Mpx", "beams.deflection_live_limit"),
    ],
)
def test_written_out_to_the_inputs(name):
    scope, _, key = name.rpartition(".")
    definition = load_rules().sections[scope].definitions[key]
    verdicts = [
        agrees(formula(name, edition, expand=True), node, definition, variant)
        for sample in buildings()
        for _, variant, node, edition in trials(sample, [definition])
    ]
    assert True in verdicts
    assert False not in verdicts
