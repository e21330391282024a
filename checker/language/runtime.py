"""What compiled rules call. These and the rows of `functions.py` are all that a compiled rule can reach."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from math import isclose
from typing import Any

from checker.language.unknown import FAILURES, Undecided, Unknown, not_applicable
from checker.language.vector import Vector, each

# Two numbers this close, relatively, are equal; so a value exactly at its limit passes in any units.
EQUAL_WITHIN = 1e-9

_ARE_CLOSE = partial(isclose, rel_tol=EQUAL_WITHIN)
_NONE_APPLIES = not_applicable("there is no item to which it applies")
_SOLVER_STEPS = 200
_SOLVED_WITHIN = 1e-12

_Point = tuple[float, float]


def at_most(a: Any, b: Any) -> Any:
    """a <= b, counting close numbers as equal. Like `less` and `equal`, it raises Undecided for an Unknown."""
    return a <= b or _is_close(a, b)


def less(a: Any, b: Any) -> Any:
    return a < b and not _is_close(a, b)


def equal(a: Any, b: Any) -> Any:
    if a.__class__ is Vector or b.__class__ is Vector:
        return each(equal, a, b)
    return a == b or (isinstance(a, float) and _is_close(a, b))


def _is_close(a: Any, b: Any) -> Any:
    # `each` would do for plain numbers too, but nearly every comparison comes through here.
    return each(_ARE_CLOSE, a, b) if a.__class__ is Vector or b.__class__ is Vector else _ARE_CLOSE(a, b)


def gather(values: Iterable[Any]) -> Unknown | None:
    """One Unknown for all of those among the values; None if there are none."""
    found = None
    for value in values:
        if value.__class__ is Unknown:
            found = value if found is None else found.merge(value)
    return found


def failure(error: Exception) -> Unknown:
    """The Unknown that stands for one of FAILURES."""
    if isinstance(error, Undecided):
        unknown: Unknown = error.args[0]
        return unknown
    if isinstance(error, ZeroDivisionError):
        return Unknown("a formula divides by zero with these inputs")
    return Unknown("the inputs are outside the range of a formula")


def attempt(compute: Callable[..., Any], *arguments: Any) -> Any:
    """The result of the call, or an Unknown if it raises one of FAILURES."""
    try:
        return compute(*arguments)
    except FAILURES as error:
        return failure(error)


def passing_unknowns(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, made to return an Unknown for all of its arguments that have no value."""

    def guarded(*values: Any) -> Any:
        try:
            return each(function, *values)
        except Undecided:
            return gather(values)

    return guarded


def ratio(demand: Any, capacity: Any) -> Any:
    """demand / capacity; zero with no demand, and infinite with no capacity."""
    if demand.__class__ is Unknown:
        return demand.merge(capacity)
    if demand == 0:
        return 0.0
    if capacity.__class__ is Unknown:
        return capacity
    return demand / capacity if capacity else math.copysign(math.inf, demand)


def applies(value: Any) -> Any:
    """True for a value, false for one that does not apply, and an incomplete one as it is."""
    return True if value.__class__ is not Unknown else value if value.applicable else False


def known(value: Any) -> bool:
    """Whether there is a value: false for one that is incomplete or does not apply."""
    return value.__class__ is not Unknown


def _beyond(first: Any, second: Any, order: Sequence[str]) -> Any:
    return order.index(first) < order.index(second) if order else first < second and less(first, second)


def extreme(node: Any, record: str, greatest: bool, values: Sequence[Any], order: Sequence[str]) -> Any:
    """The least or greatest of those that apply, noting on the node which one it was."""
    best, chosen = None, 0
    for index, value in enumerate(values):
        if value.__class__ is Unknown:
            if value.applicable:
                return gather(values)
        elif best is None or (_beyond(best, value, order) if greatest else _beyond(value, best, order)):
            best, chosen = value, index
    node[record] = chosen
    return values[0] if best is None else best


def bounded(node: Any, record: str, value: Any, caps: int, bounds: Sequence[Any], order: Sequence[str]) -> Any:
    """The value within its bounds, the first `caps` of which are upper ones, noting which governs."""
    if value.__class__ is Unknown:
        return gather([value, *bounds]) if value.applicable else value
    for index, bound in enumerate(bounds):
        if bound.__class__ is Unknown:
            if bound.applicable:
                return gather(bounds)
        elif _beyond(bound, value, order) if index < caps else _beyond(value, bound, order):
            value = bound
            node[record] = index
    return value


_STARTS: dict[str, Any] = {"sum": 0.0, "count": 0.0, "any": False, "all": True}


def _fold(operation: str, total: Any, value: Any) -> Any:
    if value.__class__ is Unknown and not value.applicable:
        return total
    if total is _NONE_APPLIES:
        return value
    if total.__class__ is Unknown or value.__class__ is Unknown:
        return gather((total, value))
    if operation in ("sum", "count"):
        return total + value
    return each(max if operation in ("any", "max") else min, total, value)


def over(operation: str, items: Iterable[Any], term: Callable[[Any], Any]) -> Any:
    """The sum, count, min, max, any or all of the term at each item, passing over those that do not apply."""
    if isinstance(items, Unknown):
        return items
    total = _STARTS.get(operation, _NONE_APPLIES)
    for item in items:
        total = _fold(operation, total, attempt(term, item))
    return total


def item_at_extreme(operation: str, items: Iterable[Any], term: Callable[[Any], Any]) -> Any:
    """The first item at which the term is largest (at_max) or least (at_min), or an Unknown."""
    if isinstance(items, Unknown):
        return items
    terms = [(attempt(term, item), item) for item in items]
    best = over(operation[3:], (value for value, _ in terms), lambda value: value)
    if best.__class__ is Unknown:
        return best
    return next((item for value, item in terms if value.__class__ is not Unknown and equal(value, best)), _NONE_APPLIES)


def pick(operation: str, items: Iterable[Any], term: Callable[[Any], Any], wanted: Callable[[Any], Any]) -> Any:
    """`wanted` at the item that `item_at_extreme` finds."""
    item = item_at_extreme(operation, items, term)
    return item if item.__class__ is Unknown else wanted(item)


def neighbours(node: Any, which: str) -> Sequence[Any]:
    """The items of the node's list that lie `which` (such as at_and_above) it, from the lowest."""
    siblings: Sequence[Any] = node.siblings
    index, inclusive = node.item.index, which.startswith("at_and")
    return siblings[index + 1 - inclusive :] if which.endswith("above") else siblings[: index + inclusive]


def running(operation: str, node: Any, which: str, term: Callable[[Any], Any]) -> Any:
    """`over` the neighbours, from running totals that are made once for the whole list."""
    siblings, from_top = node.siblings, which.endswith("above")
    key = (term.__code__, node.item.scope, operation, from_top)
    kept = node.parent.setdefault("_totals", {})
    if key not in kept:
        totals = [_STARTS.get(operation, _NONE_APPLIES)]
        for sibling in reversed(siblings) if from_top else siblings:
            totals.append(_fold(operation, totals[-1], attempt(term, sibling)))
        kept[key] = totals
    passed = len(siblings) - 1 - node.item.index if from_top else node.item.index
    return kept[key][passed + which.startswith("at_and")]


def solve(sides: Callable[[float], tuple[Any, Any]], low: Any, high: Any) -> Any:
    """The value between low and high at which the sides cross.

    This is Chandrupatla's method: it halves the bracket, which is sure even at kinks and small jumps, and interpolates
    where the sides are smooth. That takes about a quarter of the steps, which counts when one solve holds another.
    """
    if (unknown := gather((low, high))) is not None:
        return unknown
    at_low, at_high = sides(low), sides(high)
    for end, (left, right) in ((low, at_low), (high, at_high)):
        if equal(left, right):
            return end
    # A point is an x and the gap between the sides there. The crossing stays between `newest` and `opposite`.
    newest, opposite = (low, at_low[0] - at_low[1]), (high, at_high[0] - at_high[1])
    if (newest[1] < 0) == (opposite[1] < 0):
        return Unknown("the equation has no solution within its bounds")
    share = 0.5
    for _ in range(_SOLVER_STEPS):
        x = newest[0] + share * (opposite[0] - newest[0])
        left, right = sides(x)
        if (left < right) == (newest[1] < 0):
            dropped = newest
        else:
            dropped, opposite = opposite, newest
        newest = x, left - right
        if left == right or isclose(x, opposite[0], rel_tol=_SOLVED_WITHIN):
            break
        least = _SOLVED_WITHIN / 2 * abs(x / (opposite[0] - x))
        share = min(max(_share_to_crossing(newest, opposite, dropped), least), 1 - least)
    return x


def _share_to_crossing(newest: _Point, opposite: _Point, dropped: _Point) -> float:
    """How far to go from the newest point to the opposite one: by a parabola if the three allow it, else half way."""
    (a, at_a), (b, at_b), (c, at_c) = newest, opposite, dropped
    run, rise = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
    if not (rise * rise < run and (1 - rise) * (1 - rise) < 1 - run):
        return 0.5
    return at_a / (at_b - at_c) * (at_c / (at_b - at_a) - (c - a) / (b - a) * at_b / (at_c - at_a))


_HELPERS: tuple[Any, ...] = (
    at_most, less, equal, applies, known, attempt, extreme, bounded, over, pick, neighbours, running, solve,
)  # fmt: skip

# By the names that compiled code uses for them.
HELPERS: dict[str, Any] = {
    "SKIPPED": _NONE_APPLIES,
    "power": passing_unknowns(math.pow),
    **{helper.__name__: helper for helper in _HELPERS},
}
