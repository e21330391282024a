"""Arithmetic that nobody would write down: adding nothing, multiplying by one, the size of a positive number."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from checker.language.tree import Arithmetic, BuiltIn, Given, Negative, Number, Tree, map_children, number, walk

ZERO = number(0.0)


def is_zero(tree: Tree) -> bool:
    return isinstance(tree, Number) and tree.value == 0


def _is_one(tree: Tree) -> bool:
    """Not 1.0, which is a factor of the standard's that happens to be one."""
    return isinstance(tree, Number) and tree.digits == "1" and not tree.unit


def asks_what_is_there(tree: Tree) -> bool:
    """Whether any part of it is a question about the case file rather than about the structure."""
    return any(
        isinstance(part, Given) or (isinstance(part, BuiltIn) and part.name in ("applies", "known"))
        for part in walk(tree)
    )


def tidied(tree: Tree) -> Tree:
    """Simplified throughout, as far as holds whatever the values of its names."""
    return simplified(map_children(tree, tidied), lambda _: None, lambda _: False)


def simplified(tree: Tree, value_of: Callable[[Tree], Any], vanishes: Callable[[Tree], bool]) -> Tree:
    """A tree of the same value, for one whose children are simplified already.

    `vanishes` says whether a name is zero for want of a load or a part, so that its term can be left out of a sum.
    """

    def is_nothing(term: Tree) -> bool:
        match term:
            case Arithmetic("*", left, right):
                return is_nothing(left) or is_nothing(right)
            case Arithmetic("/", left) | BuiltIn("abs", [left]):
                return is_nothing(left)
        return is_zero(term) or vanishes(term)

    def is_positive(part: Tree) -> bool:
        return isinstance(value := value_of(part), float) and value > 0

    def comes_to_zero(part: Tree) -> bool:
        return isinstance(value := value_of(part), float) and value == 0

    match tree:
        case Arithmetic("*", left, right) if is_zero(left) or is_zero(right):
            return ZERO
        case Arithmetic("/", left, right) if is_zero(left) and is_positive(right):
            return ZERO
        case BuiltIn("min", options) if any(map(is_zero, options)) and comes_to_zero(tree):
            return ZERO
        case Arithmetic("*", left, Arithmetic("*", middle, right)):
            return Arithmetic("*", simplified(Arithmetic("*", left, middle), value_of, vanishes), right)
        case Arithmetic("*", left, right) if _is_one(left):
            return right
        case Arithmetic("*" | "/", left, right) if _is_one(right):
            return left
        case Arithmetic("+", left, right) if is_nothing(left) or is_nothing(right):
            return left if is_nothing(right) else right
        case Arithmetic("-", left, right) if is_zero(right) or (isinstance(right, Arithmetic) and is_nothing(right)):
            return left
        case Arithmetic("-", left, right) if is_zero(left):
            return Negative(right)
        case BuiltIn("abs", [size]) if is_positive(size) or comes_to_zero(size):
            return size
        case BuiltIn("ratio", [top, bottom]) if is_positive(bottom):
            return Arithmetic("/", top, bottom)
        case BuiltIn("min" | "max" as name, options):
            is_idle = name == "max" and is_positive(tree)
            options = tuple(each for each in dict.fromkeys(options) if not (is_idle and is_zero(each)))
            return options[0] if len(options) == 1 else BuiltIn(name, options)
    return tree
