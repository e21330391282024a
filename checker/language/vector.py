"""The values of one quantity at many items, so that a formula is worked out once for all of them.

A formula can take only one branch. So where the items would part ways, `Divergence` ends it, and each part is then
worked out by itself. Every number is the one that the item would have alone, to the last digit.
"""

import operator
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import repeat
from typing import Any, NoReturn

from checker.language.unknown import FAILURES, Unknown


class Divergence(Exception):
    """The items with equal `keys` can go on together. With no keys, each must be worked out alone."""

    def __init__(self, keys: Sequence[Hashable] = ()) -> None:
        self.keys = keys


def _operator(function: Callable[[Any, Any], Any], is_reflected: bool = False) -> Callable[[Any, Any], Any]:
    gives_truth = function in (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne)

    def method(self: "Vector", other: Any) -> Any:
        if other.__class__ is Unknown:
            return NotImplemented
        operands = (other, self) if is_reflected else (self, other)
        results = _mapped(function, operands)
        return _common(results) if gives_truth else Vector(results)

    return method


class Vector:
    """A number, or a word that the case gives, for each item. Never a truth value or an Unknown: those steer rules."""

    __slots__ = ("values",)

    def __init__(self, values: Sequence[Any]) -> None:
        self.values = values

    def __neg__(self) -> "Vector":
        return Vector(list(map(operator.neg, self.values)))

    def _alone(self, *_: object) -> NoReturn:
        raise Divergence

    __add__, __radd__ = _operator(operator.add), _operator(operator.add, is_reflected=True)
    __sub__, __rsub__ = _operator(operator.sub), _operator(operator.sub, is_reflected=True)
    __mul__, __rmul__ = _operator(operator.mul), _operator(operator.mul, is_reflected=True)
    __truediv__, __rtruediv__ = _operator(operator.truediv), _operator(operator.truediv, is_reflected=True)
    __pow__, __rpow__ = _operator(operator.pow), _operator(operator.pow, is_reflected=True)
    __lt__, __le__, __gt__, __ge__ = map(_operator, (operator.lt, operator.le, operator.gt, operator.ge))
    __eq__, __ne__ = _operator(operator.eq), _operator(operator.ne)
    # Whatever wants a single value, such as a note that prints one, gets the items one at a time.
    __bool__ = __float__ = __abs__ = __hash__ = __repr__ = __str__ = __format__ = __floor__ = __ceil__ = _alone


def each(function: Callable[..., Any], *arguments: Any) -> Any:
    """The function of plain values, at each item of the vectors among its arguments; or once, if there is none."""
    if Vector not in map(type, arguments):
        return function(*arguments)
    results = _mapped(function, arguments)
    classes = set(map(type, results))
    if classes == {float}:
        return Vector(results)
    if classes.isdisjoint((float, Unknown)):
        return _common(results)
    _common([None if result.__class__ is float else repr(result) for result in results])
    return results[0]


def _mapped(function: Callable[..., Any], arguments: Sequence[Any]) -> list[Any]:
    def columns() -> list[Iterable[Any]]:
        return [argument.values if argument.__class__ is Vector else repeat(argument) for argument in arguments]

    try:
        return list(map(function, *columns()))
    except FAILURES:
        _common([_error_of(function, row) for row in zip(*columns(), strict=False)])
        raise  # it is the same at every item


def _error_of(function: Callable[..., Any], arguments: Sequence[Any]) -> str:
    try:
        function(*arguments)
    except FAILURES as error:
        return repr(error)
    return ""


def _common(keys: Sequence[Any]) -> Any:
    if keys.count(keys[0]) < len(keys):
        raise Divergence(keys)
    return keys[0]
