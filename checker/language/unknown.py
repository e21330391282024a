"""The value of a quantity that has none."""

from __future__ import annotations

from typing import NoReturn


class Unknown:
    """Not applicable, short of inputs, or outside a provision's range.

    Arithmetic on it gives an Unknown that gathers every missing key. Anything that would let it pass for a number or
    a truth value raises `Undecided`, which ends the formula.
    """

    __slots__ = ("applicable", "missing", "reason")

    def __init__(self, reason: str = "", missing: tuple[str, ...] = (), applicable: bool = True) -> None:
        self.reason = reason
        self.missing = missing
        self.applicable = applicable

    def __repr__(self) -> str:
        return f"Unknown({self.reason!r}, {self.missing!r}, {self.applicable!r})"

    def merge(self, other: object = None) -> Unknown:
        # Incomplete outranks not applicable, so that a gap in the inputs is never hidden.
        if not isinstance(other, Unknown) or other is self or not other.applicable:
            return self
        if not self.applicable:
            return other
        return Unknown(self.reason or other.reason, tuple(dict.fromkeys(self.missing + other.missing)))

    def _stop(self) -> NoReturn:
        raise Undecided(self)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = merge
    __pow__ = __rpow__ = __neg__ = __abs__ = __lt__ = __le__ = __gt__ = __ge__ = merge
    __eq__ = __ne__ = merge  # type: ignore[assignment]
    __bool__ = __float__ = __hash__ = __iter__ = __floor__ = __ceil__ = _stop


class Undecided(Exception):
    """Carries an Unknown, its only argument, out of the formula that met it."""


FAILURES = (Undecided, ArithmeticError, ValueError)  # each leaves a formula with no value


def not_applicable(reason: str) -> Unknown:
    return Unknown(reason, applicable=False)


Value = float | str | bool | Unknown
