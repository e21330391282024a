"""The symbols of a formula. Each is named as a rule of the formula's own section would write it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import sympy

from checker.case.values import match_choice
from checker.errors import NOWHERE, refusal, suggest
from checker.explain.formulas.terms import Term, constant, scale_of
from checker.language.model import BUILDING, Definition, RuleSet
from checker.language.names import Names
from checker.language.tree import ABOVE, BELOW, JOINED, PARENT, Path


class Holder(NamedTuple):
    """An item whose values a formula reads: the formula's own, one around it, or one that an index stands for."""

    scope: str
    indices: tuple[Any, ...] = ()  # of the loops that choose it, from the outermost
    neighbours: tuple[str, ...] = ()  # the steps above or below that lead to it

    @property
    def is_plain(self) -> bool:
        return not (self.indices or self.neighbours)


class Symbols:
    """For a formula of the section `scope`. `values` stand in for symbols, by name and in the symbols' units."""

    def __init__(self, rules: RuleSet, scope: str, values: Mapping[str, float | str | bool]) -> None:
        self.tables = rules.tables
        self.values = values
        self.met: set[str] = set()  # every name that could have been expanded or given a value
        self.sections = rules.sections
        self.scope = scope
        self.names = Names(rules.sections, (scope,), NOWHERE)

    def follow(self, frames: tuple[Holder, ...], path: Path) -> Holder:
        """The item at the end of a path."""
        scope, indices, neighbours = frames[path.frame]
        for step in path.steps:
            section = self.sections[scope]
            if step in (ABOVE, BELOW):
                neighbours = (*neighbours, step)
            elif step == JOINED:
                scope, indices = section.joins, indices[-1:]
            elif step == PARENT:
                scope = section.parent
                indices, neighbours = (indices[:-1], ()) if section.is_list else (indices, neighbours)
            else:
                scope = section.children[step]
        return Holder(scope, indices, neighbours)

    def written(self, holder: Holder, name: str, prefix: str = "") -> str:
        """Such as `SDS`, `parent.V`, `below.elevation` or `levels.weight`. `prefix` goes just before the name."""
        found = self.names.visible(name)
        is_own = found.holder.path == holder.scope if found else holder.scope == self.scope
        if holder.indices:
            owner = [holder.scope]
        elif is_own:
            owner = []
        elif holder.scope == self.sections[self.scope].joins:
            owner = [JOINED]
        elif self.scope.startswith(f"{holder.scope}.") and self.sections[holder.scope].is_list:
            owner = [PARENT] * (self.scope.count(".") - holder.scope.count("."))
        else:
            owner = [BUILDING] if holder.scope == BUILDING else [holder.scope]
        return ".".join([*owner, *holder.neighbours, prefix + name])

    def free(self, name: str, holder: Holder, unit: str = "", is_truth: bool = False) -> Term:
        """The symbol of this name, or the value that was given for it."""
        self.met.add(name)
        if name in self.values and not holder.indices:
            return constant(self.values[name])._replace(scale=scale_of(unit))
        return Term(symbol(name, holder.indices, is_truth), scale_of(unit))

    def named(self, holder: Holder, definition: Definition, prefix: str = "") -> Term:
        """The same for an input or a quantity of an item."""
        name = self.written(holder, definition.name, prefix)
        if name in self.values and not holder.indices:
            self.met.add(name)
            return constant(self.checked(name, definition))._replace(scale=scale_of(definition.unit))
        return self.free(name, holder, definition.unit, definition.type in ("boolean", "option"))._replace(
            choices=definition.choices
        )

    def checked(self, name: str, definition: Definition) -> float | str | bool:
        """The value given for a name, with a word as the rules spell it. Raises InputError if it cannot be one."""
        value, table = self.values[name], self.tables.get(definition.choices_from)
        wanted = {"boolean": "True or False", "option": "True or False", "text": "a word", "choice": "a word"}
        found = "True or False" if isinstance(value, bool) else "a word" if isinstance(value, str) else "a number"
        if found != wanted.get(definition.type, "a number"):
            remedy = wanted.get(definition.type) or " in ".join(filter(None, ("a plain number", definition.unit)))
            raise refusal(NOWHERE, f"the value of {name} is {value!r}", f"give {remedy}")
        if definition.type != "choice" or not isinstance(value, str):
            return value
        in_file = table if table and table.file else None
        if word := in_file.key_in_file(value) if in_file else match_choice(value, definition.choices):
            return word
        remedy = suggest(value, in_file.file_rows if in_file else definition.choices)
        raise refusal(NOWHERE, f"{name} cannot be '{value}'", remedy)

    def argument(self, name: str, unit: str) -> Term:
        """The symbol for an argument of the function that is asked for."""
        return self.free(name, Holder(self.scope), unit)


def symbol(name: str, indices: tuple[Any, ...] = (), is_truth: bool = False) -> Any:
    """A Symbol, or with indices an Indexed. sympy has no indexed truth value, so that is a number equal to 1."""
    if not indices:
        return sympy.Symbol(name)
    indexed = sympy.IndexedBase(name)[indices]
    return sympy.Eq(indexed, 1) if is_truth else indexed
