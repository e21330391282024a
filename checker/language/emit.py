"""Resolved trees to Python functions.

The source is made only of the templates here, declared names and the repr of literals; none of a rule's own text
reaches it. `n0` is the item that owns the formula and `n1`, `n2` the items of its loops.
"""

from __future__ import annotations

import marshal
from collections.abc import Callable
from functools import lru_cache
from types import CodeType
from typing import Any, assert_never

from checker.language.compiled import BOUND, BRANCH, CHOSEN, PLAIN, NoValueFields, function_of
from checker.language.model import Definition, Variant
from checker.language.runtime import EQUAL_WITHIN
from checker.language.tree import (
    NEIGHBOURS,
    OWN_ITEM,
    PARENT,
    RELATIVES,
    TRUE,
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
    Loop,
    Negative,
    Not,
    NoValue,
    Number,
    OneOf,
    Path,
    Ref,
    Reported,
    Solve,
    TableLookup,
    Tree,
    Uncovered,
    Variable,
    children,
    compared_sides,
    path_of,
    walk,
)

_Compiled = tuple[CodeType, tuple[NoValueFields, ...]]


def compile_variant(definition: Definition, variant: Variant) -> bytes:
    """The code of a function of an item (and the definition's arguments), as bytes that can be cached."""
    return marshal.dumps(_Emitter().variant(definition, variant))


def tree_function(tree: Tree, frames: int, variables: tuple[str, ...]) -> Callable[..., Any]:
    """A function that takes an item for each frame and then a value for each variable, and evaluates the tree."""
    emitter = _Emitter()
    parameters = [*(f"n{frame}" for frame in range(frames)), *(f"a_{name}" for name in variables)]
    return function_of(*emitter.compiled(parameters, [f"return {emitter.code(tree)}"]))


@lru_cache(maxsize=10_000)  # sections that share a rule file have the same source
def _function_code(source: str) -> CodeType:
    return next(each for each in compile(source, "<rule>", "exec").co_consts if isinstance(each, CodeType))


def _at(path: Path) -> str:
    return f"n{path.frame}" + "".join(f".{step}" if step in RELATIVES else f"[{step!r}]" for step in path.steps)


class _Emitter:
    def __init__(self) -> None:
        self.unknowns: list[NoValueFields] = []
        self.temporaries = 0

    def compiled(self, parameters: list[str], lines: list[str]) -> _Compiled:
        listed = ", ".join([*parameters, *(f"u{index}" for index in range(len(self.unknowns)))])
        source = f"def rule({listed}):\n" + "".join(f" {line}\n" for line in lines)
        return _function_code(source), tuple(self.unknowns)

    def variant(self, definition: Definition, variant: Variant) -> _Compiled:
        lines = []
        for index, branch in enumerate(variant.branches):
            if definition.role == "check":
                outcome = f"return {self.outcome(index, branch.body)}"
            else:
                outcome = f"return {self.value(definition, variant, branch.body, branch.bounded)}"
                if index and definition.role != "function":
                    outcome = f"n0[{BRANCH + definition.name!r}] = {index}; {outcome}"
            lines.append(outcome if branch.when is None else f"if {self.code(branch.when)}: {outcome}")
        return self.compiled(["n0", *(f"a_{name}" for name, _ in definition.args)], lines)

    def outcome(self, index: int, requirement: Tree) -> str:
        """A check returns its branch, then its demand and limit, or its verdict and None."""
        sides = compared_sides(requirement)
        if sides is None:
            return f"{index}, {self.code(requirement)}, None"
        return f"{index}, {self.code(sides[0])}, {self.code(sides[1])}"

    def value(self, definition: Definition, variant: Variant, body: Tree, is_bounded: bool) -> str:
        order = repr(definition.choices)
        if isinstance(body, Extreme):
            record = CHOSEN + definition.name
            code = (
                f"extreme(n0, {record!r}, {body.operation == 'greatest_of'}, ({self.listed(body.members)},), {order})"
            )
        else:
            code = self.code(body)
        bounds = (*variant.at_most, *variant.at_least)
        if not bounds or not is_bounded or isinstance(body, NoValue):
            return code
        record = BOUND + definition.name
        return f"bounded(n0, {record!r}, {code}, {len(variant.at_most)}, ({self.listed(bounds)},), {order})"

    def temporary(self) -> str:
        self.temporaries += 1
        return f"t{self.temporaries}"

    def listed(self, trees: tuple[Tree, ...]) -> str:
        return ", ".join(map(self.code, trees))

    def attempted(self, tree: Tree) -> str:
        """Code that gives an Unknown where the tree's own would raise."""
        return self.code(tree) if isinstance(tree, Ref) else f"attempt(lambda: {self.code(tree)})"

    def code(self, tree: Tree) -> str:
        """The source of a Python expression that has the tree's value."""
        match tree:
            case Number(value):
                return f"({value!r})"
            case Constant():
                return repr(tree.value)
            case Ref():
                return f"{_at(tree.path)}[{tree.name!r}]"
            case Reported(reference):
                return f"{_at(reference.path)}.reported({reference.name!r})"
            case Call(function, arguments):
                return f"{self.code(function)}({self.listed(arguments)})"
            case ItemName(path):
                return f"{_at(path)}.name"
            case Variable(name):
                return f"a_{name}"
            case Given(path, store, key):
                return f"({key!r} in {_at(path)}.item.{store})"
            case Negative(operand):
                return f"(-{self.code(operand)})"
            case Not(operand):
                return f"(not {self.code(operand)})"
            case Arithmetic("**", base, exponent) if not _is_real_power(base, exponent):
                # Python's own power would return a complex number for a negative base.
                return f"power({self.code(base)}, {self.code(exponent)})"
            case Arithmetic(operator) | Logic(operator):
                return f"({f' {operator} '.join(map(self.code, children(tree)))})"
            case Compare(operator, left, right):
                return self.comparison(operator, left, right)
            case OneOf(operand, words, negated):
                return f"({self.code(operand)} {'not in' if negated else 'in'} {words!r})"
            case Conditional():
                condition, then, otherwise = map(self.code, children(tree))
                return f"({then} if {condition} else {otherwise})"
            case BuiltIn(name, arguments):
                return self.function(name, arguments)
            case TableLookup(table, column, keys):
                return f"n0.tables[{table!r}]({column!r}, {self.listed(keys)})"
            case Aggregate(loop, where, terms):
                return self.loop(loop, where, *terms)
            case Solve(variable, left, right, low, high):
                return f"solve(lambda a_{variable}: ({self.listed((left, right))}), {self.listed((low, high))})"
            case Uncovered(standard):
                return f"n0.evaluation.plan.uncovered[{standard!r}]"
            case NoValue(reason, missing, applicable):
                self.unknowns.append((reason, missing, applicable))
                return f"u{len(self.unknowns) - 1}"
            case Extreme():
                raise TypeError("least_of and greatest_of are compiled only as the whole body of a quantity")
        assert_never(tree)

    def comparison(self, operator: str, left: Tree, right: Tree) -> str:
        a, b = self.code(left), self.code(right)
        if operator in ("==", "!="):
            if (
                isinstance(left, Constant)
                or isinstance(right, Constant)
                or (isinstance(right, Number) and right.value == 0)
            ):
                return f"({a} {operator} {b})"
            return f"equal({a}, {b})" if operator == "==" else f"(not equal({a}, {b}))"
        if isinstance(right, Number):
            # The same comparison as at_most and less, with the margin worked into the literal.
            margin = abs(right.value) * EQUAL_WITHIN
            return f"({a} {operator} {right.value + (margin if operator in ('<=', '>') else -margin)!r})"
        function = "at_most" if "=" in operator else "less"
        return f"{function}({a}, {b})" if operator.startswith("<") else f"{function}({b}, {a})"

    def function(self, name: str, arguments: tuple[Tree, ...]) -> str:
        if name in ("applies", "known"):
            return f"{name}({self.attempted(arguments[0])})"
        if name in PLAIN and len(arguments) <= 2:
            # Nearly every call is with numbers, and those go straight to the function.
            values = [self.temporary() for _ in arguments]
            classes = " is ".join(
                f"({each} := {self.code(tree)}).__class__" for each, tree in zip(values, arguments, strict=True)
            )
            return f"(plain_{name} if {classes} is float else {name})({', '.join(values)})"
        if name != "first":
            return f"{name}({self.listed(arguments)})"
        options = []
        for argument in arguments[:-1]:
            kept = self.temporary()
            options.append(f"{kept} if applies({kept} := {self.attempted(argument)}) is not False else ")
        return f"({''.join(options)}{self.code(arguments[-1])})"

    def loop(self, loop: Loop, where: Tree, *expressions: Tree) -> str:
        term = self.code(expressions[0]) if expressions else "1.0"
        if where != TRUE:
            term = f"{term} if {self.code(where)} else SKIPPED"
        term, holder = f"lambda n{loop.frame}: {term}", _at(loop.path)
        items = f"neighbours({holder}, {loop.key!r})" if loop.key in NEIGHBOURS else f"{holder}[{loop.key!r}]"
        if len(expressions) > 1:
            return f"pick({loop.operation!r}, {items}, {term}, lambda n{loop.frame}: {self.code(expressions[1])})"
        if loop.key in NEIGHBOURS and _is_same_for_siblings(loop, (where, *expressions)):
            return f"running({loop.operation!r}, {holder}, {loop.key!r}, {term})"
        return f"over({loop.operation!r}, {items}, {term})"


def _is_real_power(base: Tree, exponent: Tree) -> bool:
    return (isinstance(base, Number) and base.value > 0) or (
        isinstance(exponent, Number) and exponent.value.is_integer()
    )


def _is_same_for_siblings(loop: Loop, trees: tuple[Tree, ...]) -> bool:
    """Whether the terms read nothing of the calling item but what its siblings share."""
    for part in (part for tree in trees for part in walk(tree)):
        path = path_of(part)
        if isinstance(part, Variable):
            return False
        if path and path.frame < loop.frame and (loop.path != OWN_ITEM or path.frame or path.steps[:1] != (PARENT,)):
            return False
    return True
