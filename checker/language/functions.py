"""The functions of the rule language. A row of FUNCTIONS is all that a new one needs."""

import math
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from checker.language.runtime import applies, equal, known, ratio

MOST_ARGUMENTS = 50


class Function(NamedTuple):
    """What a function takes and gives, and how it is worked out in numbers and in symbols. Angles are in degrees."""

    # "alike" is numbers of any one dimension, and "numbers" of any dimensions; "anything" is values of any one type.
    takes: Literal["pure", "angle", "alike", "numbers", "anything"]
    gives: Literal["pure", "angle", "boolean", "same", "square root", "cube root", "quotient"]
    # Of floats. It raises ValueError or ArithmeticError where it has no value, which makes the result incomplete.
    compute: Callable[..., Any] | None
    # Of the sympy module, which a check never imports, and then the arguments.
    symbolic: Callable[..., Any] | None
    arguments: tuple[int, int] = (1, 1)  # the fewest and the most
    also_spelled: str = ""  # sympy's name for it, where that differs


def _whole(rounder: Callable[[float], int]) -> Callable[[float], float]:
    # 36 in / 12 in must floor to 3 even when a conversion left it a hair short.
    return lambda x: float(nearest if equal(x, nearest := math.floor(x + 0.5)) else rounder(x))


def _of_angle(name: str) -> Function:
    plain = getattr(math, name)
    return Function("angle", "pure", lambda x: plain(math.radians(x)), lambda s, x: getattr(s, name)(x * s.pi / 180))


def _to_angle(name: str, takes: Literal["pure", "alike"] = "pure", count: int = 1) -> Function:
    def compute(*values: float) -> float:
        if name == "atan2" and not any(values):
            raise ValueError("the origin has no direction")
        return math.degrees(getattr(math, name)(*values))

    return Function(takes, "angle", compute, lambda s, *xs: getattr(s, name)(*xs) * 180 / s.pi, (count, count))


def _cube_root(x: float) -> float:
    if x < 0:
        raise ValueError("sympy's cube root of a negative number is complex")
    return math.cbrt(x)


def _remainder(x: float, divisor: float) -> float:
    multiple = divisor * _whole(math.floor)(float(x / divisor))
    return 0.0 if equal(x, multiple) else x - multiple


def _sign(x: float) -> float:
    return 1.0 if x > 0 else -1.0 if x < 0 else 0.0


_SEVERAL = (2, MOST_ARGUMENTS)

FUNCTIONS: dict[str, Function] = {
    "sqrt": Function("alike", "square root", math.sqrt, lambda s, x: s.sqrt(x)),
    "cbrt": Function("alike", "cube root", _cube_root, lambda s, x: s.cbrt(x)),
    "abs": Function("alike", "same", abs, lambda s, x: s.Abs(x), also_spelled="Abs"),
    "sign": Function("alike", "pure", _sign, lambda s, x: s.sign(x)),
    "Heaviside": Function("alike", "pure", lambda x: (_sign(x) + 1) / 2, lambda s, x: s.Heaviside(x)),
    "min": Function("alike", "same", min, lambda s, *xs: s.Min(*xs), _SEVERAL, "Min"),
    "max": Function("alike", "same", max, lambda s, *xs: s.Max(*xs), _SEVERAL, "Max"),
    "Mod": Function("alike", "same", _remainder, lambda s, x, divisor: s.Mod(x, divisor), (2, 2)),
    "floor": Function("pure", "pure", _whole(math.floor), lambda s, x: s.floor(x)),
    "ceil": Function("pure", "pure", _whole(math.ceil), lambda s, x: s.ceiling(x), also_spelled="ceiling"),
    "exp": Function("pure", "pure", math.exp, lambda s, x: s.exp(x)),
    "ln": Function("pure", "pure", math.log, lambda s, x: s.log(x)),
    "log": Function("pure", "pure", math.log, lambda s, *xs: s.log(*xs), (1, 2)),
    "log10": Function("pure", "pure", math.log10, lambda s, x: s.log(x, 10)),
    "sin": _of_angle("sin"),
    "cos": _of_angle("cos"),
    "tan": _of_angle("tan"),
    "asin": _to_angle("asin"),
    "acos": _to_angle("acos"),
    "atan": _to_angle("atan"),
    "atan2": _to_angle("atan2", "alike", 2),
    "sinh": Function("pure", "pure", math.sinh, lambda s, x: s.sinh(x)),
    "cosh": Function("pure", "pure", math.cosh, lambda s, x: s.cosh(x)),
    "tanh": Function("pure", "pure", math.tanh, lambda s, x: s.tanh(x)),
    "ratio": Function(
        "numbers", "quotient", ratio, lambda s, a, b: s.Piecewise((0, s.Eq(a, 0)), (a / b, True)), (2, 2)
    ),
    # These ask whether their arguments have values. `emit.py` and `explain/` treat each of them by name.
    "applies": Function("anything", "boolean", applies, None),
    "known": Function("anything", "boolean", known, None),
    "first": Function("anything", "same", None, None, _SEVERAL),
}

# The power of its argument's dimension that a result has.
POWERS = {"same": (1, 1), "square root": (1, 2), "cube root": (1, 3)}
