"""Which names read as symbols of a standard, such as `phiMn`, and which as words, such as `drift_row`."""

from __future__ import annotations

import re

from checker.language.model import Definition
from checker.language.notation import argument_symbols
from checker.language.tree import Tree

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eps": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ",
    "tau": "τ", "phi": "ϕ", "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ",
    "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
}  # fmt: skip
_GREEK_NAME = "|".join(GREEK)
# An optional factor in front, the letter, and its subscript.
SYMBOL = re.compile(
    rf"(?P<factor>(?:{_GREEK_NAME})(?=[A-Z])|phi(?=v[a-z])|G(?=C)|E(?=I)|k(?=lu))?"
    rf"(?:(?P<greek>{_GREEK_NAME})(?P<digits>\d*)"
    r"|(?P<capital>[A-Z])(?P<index>[A-Za-z0-9]{0,3})"
    r"|(?P<small>[a-z])(?P<mark>[A-Za-z0-9]?|[A-Z0-9]\w{1,2}|(?<![aeiou])[^aeiouy]{2}|eff|des))"
)
_WORDS = frozenset(("as", "at", "by", "if", "in", "is", "no", "of", "on", "to", "up", "OD", "PNA", "SDC", "TIR"))


def is_symbol(word: str) -> bool:
    """Whether a word with no underscore is a letter with a subscript."""
    return word not in _WORDS and SYMBOL.fullmatch(word) is not None


def is_a_standards_name(definition: Definition) -> bool:
    """Whether it is written as a symbol or an abbreviation alone: `Fe` and `SDC`, but not `Fe_flexural`."""
    name = definition.name
    return bool(definition.symbol) or ("_" not in name and (is_symbol(name) or name.isupper()))


def is_in_words(definition: Definition) -> bool:
    """Whether its name does not even start with a symbol: `limit_span`, but not `Cp_windward`."""
    head = definition.name.partition("_")[0]
    return not (definition.symbol or is_symbol(head) or head.isupper())


def symbol_of(definition: Definition) -> str:
    """How a calculation writes it."""
    return definition.symbol.partition("(")[0] or definition.name


def written_arguments(function: Definition, arguments: tuple[Tree, ...]) -> tuple[Tree, ...]:
    """Those of a call's arguments that the function's symbol shows."""
    shown = argument_symbols(function.symbol) if "(" in function.symbol else None
    return tuple(
        each for each, (name, _) in zip(arguments, function.args, strict=False) if shown is None or name in shown
    )
