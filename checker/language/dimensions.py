"""Checks the type and the physical dimension of an expression. A dimension is a sympy product of powers."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple, assert_never

import sympy

from checker.errors import InputError, Place, refusal, suggest
from checker.language.functions import FUNCTIONS, POWERS, Function
from checker.language.model import NUMERIC, Definition, RuleSet
from checker.language.printing import formula_text
from checker.language.symbolic import to_sympy
from checker.language.tree import (
    Aggregate,
    Arithmetic,
    BuiltIn,
    Call,
    Compare,
    Conditional,
    Constant,
    Extreme,
    Given,
    ItemName,
    Logic,
    Negative,
    Not,
    NoValue,
    Number,
    OneOf,
    Ref,
    Reported,
    Solve,
    TableLookup,
    Tree,
    Uncovered,
    Variable,
    children,
    walk,
    word_of,
)
from checker.units import UNITS

MAX_EXPONENT = 100

_BASES = sympy.symbols("force length time angle", positive=True)


class ValueType(NamedTuple):
    """What an expression's value is: a truth value, a text, or a number of some dimension."""

    category: str  # number, boolean, text, or any
    dimension: Any = None  # None for a plain zero, which fits every dimension
    choices: tuple[str, ...] = ()

    @property
    def without_choices(self) -> "ValueType":
        return self._replace(choices=()) if self.choices else self

    def __str__(self) -> str:
        if self.category != "number":
            return "true or false" if self.category == "boolean" else "text"
        if self.dimension in (None, 1):
            return "a pure number"
        alike = [unit for unit in UNITS if _dimension(unit) == self.dimension]
        return f"{self.dimension} (such as {alike[0]})" if alike else str(self.dimension)


@cache
def _dimension(unit: str) -> Any:
    return sympy.Mul(*(base**power for base, power in zip(_BASES, UNITS[unit].dimension, strict=True)))


@cache
def type_named(name: str) -> ValueType:
    """The type that a unit stands for, or one of the words number, boolean and text."""
    if name in ("boolean", "text"):
        return ValueType(name)
    return ValueType("number", _dimension("" if name == "number" else name))


def declared_type(definition: Definition) -> ValueType:
    """The type that an input or a quantity is declared with."""
    if definition.type in NUMERIC:
        return type_named(definition.unit)
    return BOOLEAN if definition.type in ("boolean", "option") else ValueType("text", None, definition.choices)


BOOLEAN, TEXT, ANYTHING = ValueType("boolean"), ValueType("text"), ValueType("any")
PURE, ANGLE, NUMBER = type_named(""), type_named("deg"), ValueType("number")
# By the words of a function's `takes` and `gives`.
_NAMED = {"pure": PURE, "angle": ANGLE, "alike": NUMBER, "numbers": NUMBER, "anything": ANYTHING, "boolean": BOOLEAN}


class Dimensions:
    """Checks the expressions written at one place, given the types of their variables."""

    def __init__(self, rules: RuleSet, place: Place, variables: dict[str, ValueType]) -> None:
        self.rules = rules
        self.place = place
        self.variables = variables

    def refused(self, cause: str, remedy: str) -> InputError:
        return refusal(self.place, cause, remedy)

    def expect(self, tree: Tree, wanted: ValueType) -> ValueType:
        """The type that the tree and `wanted` share. Raises InputError if they differ."""
        found = self.infer(tree)
        if found.category == "any" or wanted.category == "any":
            return wanted if found.category == "any" else found
        is_open = found.dimension is None or wanted.dimension is None
        differ = not (is_open or found.dimension is wanted.dimension or found.dimension == wanted.dimension)
        if found.category != wanted.category or differ:
            remedy = "check its units; an empirical constant needs its own" if differ else "check it and the type"
            raise self.refused(f"'{formula_text(tree):.120}' is {found}, where {wanted} is needed", remedy)
        if wanted.choices:
            self.among(_words_of(tree), wanted.choices)
        return found if wanted.dimension is None and not wanted.choices else wanted

    def among(self, words: Sequence[str], choices: tuple[str, ...]) -> None:
        for word in words:
            if choices and word not in choices:
                raise self.refused(f'"{word}" is not one of the choices', suggest(word, choices))

    def common(self, trees: Sequence[Tree], shared: ValueType = ANYTHING) -> ValueType:
        """The type that all the trees have, which must fit `shared`."""
        for tree in trees:
            shared = self.expect(tree, shared.without_choices)
        return shared.without_choices

    def infer(self, tree: Tree) -> ValueType:
        """The type of the tree's value. Raises InputError if its parts do not fit together."""
        match tree:
            case Number(value, _, unit):
                return NUMBER if value == 0 and not unit else type_named(unit)
            case Constant():
                return TEXT if isinstance(tree.value, str) else BOOLEAN
            case (Ref() as reference) | Reported(reference) | Call(reference):
                definition = self.rules.sections[reference.scope].definitions[reference.name]
                for argument, (_, wanted) in zip(children(tree), definition.args, strict=True):
                    self.expect(argument, type_named(wanted))
                return declared_type(definition)
            case ItemName():
                return TEXT
            case Variable(name):
                return self.variables[name]
            case Given() | Not() | Logic():
                return self.common(children(tree), BOOLEAN)
            case Negative(operand):
                return self.common([operand], NUMBER)
            case Arithmetic(operator, left, right):
                return self.arithmetic(operator, left, right)
            case Compare(operator, left, right):
                return self.comparison(operator, left, right)
            case OneOf(operand, words):
                self.among(words, self.expect(operand, TEXT).choices)
                return BOOLEAN
            case Conditional(condition, then, otherwise):
                self.expect(condition, BOOLEAN)
                return self.common([then, otherwise])
            case BuiltIn(name, arguments):
                return self.function(FUNCTIONS[name], arguments)
            case TableLookup(table, column, keys):
                return self.table(table, column, keys)
            case Aggregate(loop, where, terms):
                return self.loop(loop.operation, where, *terms)
            case Solve(variable, left, right, low, high):
                root = self.common([low, high], NUMBER)
                Dimensions(self.rules, self.place, {**self.variables, variable: root}).common([left, right], NUMBER)
                return root
            case Extreme(_, members):
                return self.common(members)
            case NoValue() | Uncovered():
                return ANYTHING
        assert_never(tree)

    def arithmetic(self, operator: str, left: Tree, right: Tree) -> ValueType:
        if operator in "+-":
            return self.common([left, right], NUMBER)
        first = self.expect(left, NUMBER).dimension
        if operator == "**":
            return self.power(first, right)
        second = self.expect(right, NUMBER).dimension
        if first is None or second is None:
            return NUMBER
        return ValueType("number", first * second if operator == "*" else first / second)

    def power(self, base: Any, exponent: Tree) -> ValueType:
        self.expect(exponent, PURE)
        if all(map(_is_plain_arithmetic, walk(exponent))):
            exact = to_sympy(exponent, leaf=lambda _: None).doit()
            if not exact.is_real or abs(exact) > MAX_EXPONENT:
                raise self.refused(
                    f"the exponent {formula_text(exponent):.40} is out of range", f"keep it within {MAX_EXPONENT}"
                )
            return NUMBER if base is None else ValueType("number", base**exact)
        if base not in (None, 1):
            raise self.refused(
                "a value with a unit is raised to a varying power", "divide it by its unit first, as in (h / 1 ft)**x"
            )
        return PURE

    def comparison(self, operator: str, left: Tree, right: Tree) -> ValueType:
        if operator not in ("==", "!="):
            self.common([left, right], NUMBER)
        elif isinstance(left, Constant):
            self.expect(left, self.infer(right))
        else:
            self.expect(right, self.infer(left))
        return BOOLEAN

    def function(self, function: Function, arguments: Sequence[Tree]) -> ValueType:
        if function.gives == "quotient":
            return self.arithmetic("/", *arguments)
        taken = self.common(arguments, _NAMED[function.takes])
        if function.gives not in POWERS:
            return _NAMED[function.gives]
        if taken.dimension is None:
            return taken
        return ValueType("number", taken.dimension ** sympy.Rational(*POWERS[function.gives]))

    def table(self, name: str, column: str, keys: Sequence[Tree]) -> ValueType:
        table = self.rules.tables[name]
        for variant in table.variants:
            for axis, key in zip(variant.axes, keys, strict=True):
                found = self.expect(key, type_named(axis.unit) if axis.points else ANYTHING)
                if not axis.points and found.category == "number":
                    self.expect(key, PURE)
        if not table.file:
            rows = [row for variant in table.variants if isinstance(variant.cells, dict) for row in variant.cells]
            self.among(_words_of(keys[0]), tuple(rows))
        return type_named(table.columns[column])

    def loop(self, operation: str, where: Tree, *expressions: Tree) -> ValueType:
        self.expect(where, BOOLEAN)
        if operation == "count":
            return PURE
        first = self.expect(expressions[0], BOOLEAN if operation in ("any", "all") else NUMBER)
        return self.infer(expressions[1]) if len(expressions) > 1 else first


def _is_plain_arithmetic(part: Tree) -> bool:
    return isinstance(part, Number | Negative) or (isinstance(part, Arithmetic) and part.operator != "**")


def _words_of(tree: Tree) -> list[str]:
    """The literal words that the tree can evaluate to."""
    if isinstance(tree, Conditional):
        return _words_of(tree.then) + _words_of(tree.otherwise)
    return [] if (word := word_of(tree)) is None else [word]
