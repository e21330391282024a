"""Whether a printed value agrees with a computed one, and which way it errs."""

from __future__ import annotations

import math

from checker.case.model import Reported
from checker.language.model import Definition
from checker.language.runtime import EQUAL_WITHIN
from checker.language.unknown import Unknown, Value
from checker.units import UNITS

# The most that printed rounding, or a rule's tolerance, may hide where it decides a verdict.
MOST_EXCUSED = 0.05

# A guess at what a report did must come closer than a match, since many are tried and one could land near by chance.
_GUESS_TOLERANCE, _GUESS_ROUNDING = 0.005, 0.02
# A number whose rounding is over this part of it has one significant digit: 9 has 0.056, and 10 has 0.05.
_ONE_DIGIT = 0.051


def agrees(stated: Reported, value: Value, definition: Definition) -> bool:
    """Within the rule's tolerance or the printed rounding, whichever is larger."""
    if isinstance(value, Unknown):
        return False
    if not isinstance(value, float) or not isinstance(stated.value, float):
        return stated.value == value
    if not math.isfinite(value):
        return False
    policy, size = definition.auditing, abs(value)
    rounding = stated.rounding if policy.rounding is None else min(stated.rounding, policy.rounding * size)
    if not stated.value:  # 0 ft is no rounding of 5 in
        rounding = min(rounding, UNITS[definition.unit].factor / 2)
    margin = max(policy.tolerance * size, rounding)
    return abs(stated.value - value) <= margin + EQUAL_WITHIN * size


def is_excusable(stated: Reported, value: Value, definition: Definition) -> bool:
    """Whether it agrees closely enough to pass a check."""
    return agrees(stated, value, definition) and is_near(stated.value, value)


def is_near(first: Value, second: Value) -> bool:
    """Whether the larger of two numbers is at most MOST_EXCUSED over the smaller. Words are left to `agrees`."""
    if not isinstance(first, float) or not isinstance(second, float):
        return True
    return abs(first - second) <= (MOST_EXCUSED + EQUAL_WITHIN) * min(abs(first), abs(second))


def has_one_digit(stated: Reported) -> bool:
    return isinstance(stated.value, float) and stated.rounding > _ONE_DIGIT * abs(stated.value)


def reproduces(stated: Reported, value: Value, definition: Definition) -> bool:
    if not agrees(stated, value, definition):
        return False
    if not isinstance(value, float) or not isinstance(stated.value, float):
        return True
    size = abs(stated.value)
    rounding = 0.0 if has_one_digit(stated) else min(stated.rounding, _GUESS_ROUNDING * size)
    return abs(stated.value - value) <= max(_GUESS_TOLERANCE * size, rounding)


def distance(first: Value, second: Value) -> float:
    """As a part of the larger; 1 between words that differ."""
    if isinstance(first, float) and isinstance(second, float):
        return abs(first - second) / max(abs(first), abs(second)) if first != second else 0.0
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        return float(isinstance(first, Unknown) != isinstance(second, Unknown))
    return float(first != second)


def effect(stated: float | str | bool, right: float | str | bool, definition: Definition, safe: str = "") -> str | None:
    """conservative, unconservative, or None if that is not known. `safe` replaces the definition's own."""
    safe, order = safe or definition.auditing.safe, definition.choices
    if not safe:
        return None
    if isinstance(stated, str) or isinstance(right, str):
        if stated not in order or right not in order:
            return None
        stated, right = order.index(str(stated)), order.index(str(right))
    if safe == "larger_magnitude":
        if stated * right < 0:
            return None
        stated, right = abs(stated), abs(right)
    return "conservative" if (stated < right) == (safe == "lower") else "unconservative"
