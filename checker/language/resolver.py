"""A syntax tree to a resolved one. This is the whitelist: any form that is not named here is refused."""

from __future__ import annotations

import ast
import math
from itertools import pairwise

from checker.errors import InputError, refusal, suggest
from checker.language.functions import FUNCTIONS, MOST_ARGUMENTS
from checker.language.locations import RULES, is_within
from checker.language.model import RuleSet, Section
from checker.language.names import Found, Names
from checker.language.parsing import MAX_DEPTH, NUMBER, parse, refuse_if_too_deep
from checker.language.sympy_forms import FORMS, piecewise
from checker.language.tree import (
    ABOVE,
    BELOW,
    FALSE,
    NEIGHBOURS,
    OWN_ITEM,
    TRUE,
    Aggregate,
    Arithmetic,
    BuiltIn,
    Call,
    Compare,
    Conditional,
    Constant,
    Given,
    ItemName,
    Logic,
    Loop,
    Negative,
    Not,
    Number,
    OneOf,
    Ref,
    Reported,
    Solve,
    TableLookup,
    Tree,
    Variable,
    children,
    number,
    word_of,
)
from checker.text.nodes import Scalar
from checker.units import UNITS

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_CONSTANTS: dict[str, Tree] = {"pi": number(math.pi, "pi"), "true": TRUE, "false": FALSE}

_BITWISE = {ast.BitAnd: "and", ast.BitOr: "or"}
_SPELLINGS = {spelling: name for name, row in FUNCTIONS.items() for spelling in (name, row.also_spelled) if spelling}

# name -> the number of expressions after the list
LOOPS = {"count": 0, "sum": 1, "min": 1, "max": 1, "any": 1, "all": 1, "at_max": 2, "at_min": 2}
CALLABLE = frozenset((*_SPELLINGS, *FORMS, *LOOPS, "Piecewise", "given", "solve"))
# No table or function of a rule file may have one of these names. Packs are free to use any other, so this set never
# grows: where a pack has its own `log`, that is what its formulas call.
RESERVED_CALLS = frozenset((
    "sqrt", "abs", "exp", "ln", "log10", "floor", "ceil", "sin", "cos", "tan", "asin", "acos", "atan", "applies",
    "first", "ratio", "count", "sum", "min", "max", "any", "all", "at_max", "at_min", "given", "solve",
))  # fmt: skip


def resolve(written: Scalar, rules: RuleSet, scope: str, variables: tuple[str, ...] = ()) -> Tree:
    """The tree of an expression that stands in the section `scope`. Raises InputError if it is not allowed."""
    tree = _Resolver(rules, Names(rules.sections, (scope,), written.place), variables).tree(parse(written))
    # A long Piecewise or Add is flat as it is written, and deep as a tree.
    if len(written.text) > MAX_DEPTH:
        refuse_if_too_deep(tree, children, written)
    return tree


class _Resolver:
    def __init__(self, rules: RuleSet, names: Names, variables: tuple[str, ...]) -> None:
        self.rules = rules
        self.names = names
        self.variables = variables

    def refused(self, cause: str, remedy: str) -> InputError:
        return refusal(self.names.place, cause, remedy)

    def trees(self, nodes: list[ast.expr]) -> tuple[Tree, ...]:
        return tuple(map(self.tree, nodes))

    def tree(self, node: ast.expr) -> Tree:
        if words := _dotted(node):
            return self.named(words)
        match node:
            case ast.Constant(value=str() | bool() as value):
                return Constant(value)
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return Arithmetic(_OPERATORS[type(operator)], self.tree(left), self.tree(right))
            case ast.BinOp(left, operator, right) if type(operator) in _BITWISE:
                return Logic(_BITWISE[type(operator)], self.trees([left, right]))
            case ast.Compare(left, _, others) if any(map(_is_bitwise, (left, *others))):
                # Python reads `a < b & c < d` as `a < (b & c) < d`.
                raise self.refused("& or | stands inside a comparison", "write (a < b) & (c < d), with the brackets")
            case ast.UnaryOp(ast.USub() | ast.Not() | ast.Invert() as operator, operand):
                return (Negative if isinstance(operator, ast.USub) else Not)(self.tree(operand))
            case ast.BoolOp(operator, values):
                return Logic("and" if isinstance(operator, ast.And) else "or", self.trees(values))
            case ast.IfExp(test, body, otherwise):
                return Conditional(*self.trees([test, body, otherwise]))
            case ast.Compare(left, [ast.In() | ast.NotIn() as operator], [ast.List(elements)]):
                words = [word for tree in self.trees(elements) if (word := word_of(tree)) is not None]
                if len(words) != len(elements):
                    raise self.refused("a list after 'in' holds only words", 'quote each one, as in ["C", "D"]')
                return OneOf(self.tree(left), tuple(words), isinstance(operator, ast.NotIn))
            case ast.Compare(left, operators, others) if all(type(each) in _COMPARISONS for each in operators):
                # The middle of a chain is used twice, so chains in chains would double the work at each level.
                if any(_is_chain(inner) for middle in others[:-1] for inner in ast.walk(middle)):
                    raise self.refused("a chain of comparisons holds another", "split it into named quantities")
                sides = pairwise(self.trees([left, *others]))
                links = [Compare(_COMPARISONS[type(each)], *next(sides)) for each in operators]
                return links[0] if len(links) == 1 else Logic("and", tuple(links))
            case ast.Attribute(ast.Call(ast.Name(table), keys, []), column) if table in self.rules.tables:
                return self.table(table, column, keys)
            case ast.Call(function) if words := _dotted(function):
                return self.call(words, node)
        raise self.refused("this is not an allowed expression", "see Expressions in docs/rule-language.md")

    def named(self, words: list[str]) -> Tree:
        written = ".".join(words)
        if written in self.variables:
            return Variable(written)
        if written in _CONSTANTS:
            return _CONSTANTS[written]
        found = self.names.find(words)
        if found.name == "name":
            return ItemName(found.path)
        definition = found.holder.definitions.get(found.name)
        if definition is None:
            raise self.refused(f"'{written}' is a section, not a value", "name something inside it, or use given()")
        if definition.role == "function":
            raise self.refused(f"'{written}' is a function", "call it with its arguments")
        return Reported(_ref(found, written)) if found.reported else _ref(found, written)

    def call(self, words: list[str], node: ast.Call) -> Tree:
        name, arguments = ".".join(words), node.args
        if name == NUMBER:
            digits, unit = (str(argument.value) for argument in arguments if isinstance(argument, ast.Constant))
            return number(float(digits) * UNITS[unit].factor, digits, unit)
        if name in LOOPS and (name not in FUNCTIONS or (arguments and self.is_list(arguments[0]))):
            return self.loop(name, node)
        if node.keywords:
            raise self.refused(f"{name}() takes no named arguments", "write the values alone")
        if name in CALLABLE and not self.is_redefined(name):
            return self.built_in(name, arguments)
        if name in self.rules.tables:
            return self.table(name, "", arguments)
        if len(words) == 1 and self.names.visible(name) is None:
            raise self.refused(
                f"unknown function or table '{name}'", suggest(name, [*sorted(CALLABLE), *self.rules.tables])
            )
        found = self.names.find(words)
        function = found.holder.definitions.get(found.name)
        if function is None or function.role != "function" or found.reported or _is_neighbour(found):
            raise self.refused(f"'{name}' cannot be called", "write * for a product")
        self.count(name, arguments, len(function.args), len(function.args))
        return Call(_ref(found, name), self.trees(arguments))

    def is_redefined(self, name: str) -> bool:
        """Whether a table or a function of the rules has this name. A pack's own never changes a built-in rule."""
        found = self.names.visible(name)
        function = found.holder.definitions.get(name) if found else None
        own = self.rules.tables.get(name) or (function if function and function.role == "function" else None)
        return own is not None and (is_within(own.place.file, RULES) or not is_within(self.names.place.file, RULES))

    def built_in(self, name: str, arguments: list[ast.expr]) -> Tree:
        if name in _SPELLINGS:
            self.count(name, arguments, *FUNCTIONS[_SPELLINGS[name]].arguments)
            return BuiltIn(_SPELLINGS[name], self.trees(arguments))
        if name not in FORMS:
            return {"Piecewise": self.piecewise, "given": self.given, "solve": self.solve}[name](arguments)
        self.count(name, arguments, *FORMS[name].arguments)
        operands = self.trees(arguments)
        if FORMS[name].of_literals and not all(_is_literal(each, whole=name == "Integer") for each in operands):
            wanted = "whole numbers" if name == "Integer" else "plain numbers"
            raise self.refused(f"{name}() takes only {wanted}", "write a / b for a quotient, and * for a product")
        return FORMS[name].build(*operands)

    def piecewise(self, arguments: list[ast.expr]) -> Tree:
        self.count("Piecewise", arguments, 1, MOST_ARGUMENTS)
        pairs = [each.elts for each in arguments if isinstance(each, ast.Tuple) and len(each.elts) == 2]
        if len(pairs) != len(arguments):
            raise self.refused("Piecewise() takes pairs", "write Piecewise((value, condition), (other, True))")
        return piecewise([(self.tree(value), self.tree(condition)) for value, condition in pairs])

    def count(self, name: str, arguments: list[ast.expr], fewest: int, most: int) -> None:
        if not fewest <= len(arguments) <= most:
            wanted = str(fewest) if fewest == most else f"{fewest} to {most}"
            raise self.refused(f"{name}() has {len(arguments)} arguments", f"give it {wanted}")

    def table(self, name: str, column: str, keys: list[ast.expr]) -> Tree:
        columns = self.rules.tables[name].columns
        if column not in columns:
            remedy = "remove the column" if "" in columns else suggest(column, columns)
            raise self.refused(f"{name} has no column '{column}'" if column else f"{name}() needs a column", remedy)
        axes = len(self.rules.tables[name].variants[0].axes)
        self.count(name, keys, axes, axes)
        return TableLookup(name, column, self.trees(keys))

    def given(self, arguments: list[ast.expr]) -> Tree:
        words = _dotted(arguments[0]) if len(arguments) == 1 else None
        if not words:
            raise self.refused("given() takes one name", "write given(key)")
        found = self.names.find(words)
        store = "reported" if found.reported else "children" if found.name in found.holder.children else "values"
        return Given(found.path, store, found.name, ".".join(words))

    def solve(self, arguments: list[ast.expr]) -> Tree:
        match arguments:
            case [
                ast.Name(variable),
                ast.Compare(left, [ast.Eq()], [right]) | ast.Call(ast.Name("Eq"), [left, right], []),
                low,
                high,
            ]:
                inner = _Resolver(self.rules, self.names, (*self.variables, variable))
                return Solve(variable, inner.tree(left), inner.tree(right), self.tree(low), self.tree(high))
        raise self.refused("solve() is not well formed", "write solve(c, left == right, low, high)")

    def is_list(self, node: ast.expr) -> bool:
        words = _dotted(node)
        if not words or words[0] in self.variables or words[0] in _CONSTANTS:
            return False
        return words[-1] in NEIGHBOURS or self.list_at(self.names.find(words)) is not None

    def list_at(self, found: Found) -> Section | None:
        section = self.rules.sections.get(found.holder.children.get(found.name, ""))
        return section if section and section.is_list and not _is_neighbour(found) else None

    def loop(self, operation: str, node: ast.Call) -> Tree:
        self.count(operation, node.args, LOOPS[operation] + 1, LOOPS[operation] + 1)
        words = _dotted(node.args[0]) or []
        if len(words) == 1 and words[0] in NEIGHBOURS:
            path, section = self.names.innermost
            if not self.names.is_ordered(section):
                raise self.refused(f"{section.path} has no order, so no '{words[0]}'", "give the list an order_by")
        elif words and (listed := self.list_at(found := self.names.find(words))):
            path, section = found.path, listed
        else:
            raise self.refused(f"{operation}() needs a list first", f"write {operation}(levels, ...)")
        if [keyword.arg for keyword in node.keywords] not in ([], ["where"]):
            raise self.refused(f"{operation}() has an unknown named argument", "only where=condition is allowed")
        inner = _Resolver(self.rules, self.names.inside(section.path), self.variables)
        where = inner.tree(node.keywords[0].value) if node.keywords else TRUE
        key = words[0] if len(words) == 1 and words[0] in NEIGHBOURS else section.key
        loop = Loop(operation, path, key, section.path, len(self.names.frames), ".".join(words))
        return Aggregate(loop, where, inner.trees(node.args[1:]))


def _dotted(node: ast.expr) -> list[str] | None:
    if isinstance(node, ast.Name):
        return [node.id]
    if isinstance(node, ast.Attribute) and (words := _dotted(node.value)):
        return [*words, node.attr]
    return None


def _is_chain(node: ast.AST) -> bool:
    return isinstance(node, ast.Compare) and len(node.ops) > 1


def _is_bitwise(node: ast.AST) -> bool:
    return isinstance(node, ast.BinOp) and type(node.op) in _BITWISE


def _is_literal(tree: Tree, whole: bool) -> bool:
    tree = tree.operand if isinstance(tree, Negative) else tree
    return isinstance(tree, Number) and not tree.unit and (tree.value.is_integer() or not whole)


def _is_neighbour(found: Found) -> bool:
    return ABOVE in found.path.steps or BELOW in found.path.steps


def _ref(found: Found, written: str) -> Ref:
    # The usual path as one object, which the cache then holds once.
    return Ref(OWN_ITEM if found.path == OWN_ITEM else found.path, found.holder.path, found.name, written)
