"""The functions that `emit.py` compiled, made ready to call."""

import marshal
from collections.abc import Callable
from itertools import starmap
from types import CodeType, FunctionType
from typing import Any

from checker.language.functions import FUNCTIONS
from checker.language.runtime import HELPERS, passing_unknowns
from checker.language.unknown import Unknown

# Prefixes of the names under which a node keeps the branch taken, the extreme chosen and the bound that governs.
BRANCH, CHOSEN, BOUND = "_branch_", "_chosen_", "_bound_"

NoValueFields = tuple[str, tuple[str, ...], bool]  # the arguments of an Unknown

PLAIN = {name: function.compute for name, function in FUNCTIONS.items() if function.compute}
NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    "float": float,
    **{name: passing_unknowns(compute) for name, compute in PLAIN.items()},
    **{f"plain_{name}": compute for name, compute in PLAIN.items()},
    **HELPERS,
}


def load_function(code: bytes) -> Callable[..., Any]:
    """The function whose code `compile_variant` returned."""
    return function_of(*marshal.loads(code))


def function_of(code: CodeType, unknowns: tuple[NoValueFields, ...]) -> Callable[..., Any]:
    """The Unknowns that it can give are the defaults of its last parameters, so that each is made only once."""
    return FunctionType(code, NAMESPACE, None, tuple(starmap(Unknown, unknowns)) if unknowns else None)
