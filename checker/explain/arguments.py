"""How the working of a function writes its arguments, which its symbol may not all list."""

from __future__ import annotations

from checker.explain.names import is_symbol
from checker.language.model import Definition, Section
from checker.language.notation import argument_symbols


def symbols_of_arguments(function: Definition, section: Section) -> dict[str, str]:
    """One that its own symbol does not list is written as the other functions of the section write it."""
    own = argument_symbols(function.symbol)
    shared = {
        name: symbol
        for each in section.definitions.values()
        for name, symbol in argument_symbols(each.symbol).items()
        if symbol != name
    }
    return {name: shared[name] for name in unlisted_arguments(function) if name in shared} | own


def unlisted_arguments(function: Definition) -> list[str]:
    listed = argument_symbols(function.symbol)
    return [name for name, _ in function.args if "(" in function.symbol and name not in listed]


def nameless_arguments(function: Definition, section: Section) -> list[str]:
    """Those that are neither listed nor have a symbol, so that only their number means anything to a reader."""
    unlisted = [name for name in unlisted_arguments(function) if not is_symbol(name)]
    symbols = symbols_of_arguments(function, section) if unlisted else {}
    return [name for name in unlisted if name not in symbols]
