"""The `notation` key of rule files: how a calculation writes a quantity. It changes no value."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache

from checker.errors import Place, refusal, suggest
from checker.language.fields import Problems, scalar
from checker.language.locations import RULES
from checker.language.model import Definition, RuleSet, Section
from checker.language.standards import Header
from checker.text.nodes import Scalar

_SYMBOL = re.compile(r"[A-Za-z]\w*'?(\([\w, =]*\))?", re.ASCII)
_NOT_FROM_THE_STANDARD = re.compile(rb"\W*# Not from the standard", re.IGNORECASE)
_MARKS: dict[str, Callable[[Definition], Definition]] = {
    "folded": lambda each: each._replace(is_folded=True),
    "stated": lambda each: each._replace(is_stated=True),
    "bookkeeping": lambda each: each._replace(is_bookkeeping=True),
}


def add_notation(headers: list[Header], rules: RuleSet, problems: Problems) -> None:
    """Sets the symbols and the marks on the definitions of `rules`. Faults go to `problems`."""
    is_bookkeeping = cache(_is_bookkeeping)
    for section in rules.sections.values():
        for name, definition in section.definitions.items():
            if definition.role in ("quantity", "function") and is_bookkeeping(definition.place.file):
                section.definitions[name] = definition._replace(is_bookkeeping=True)
    for header in (each for each in headers if "notation" in each.file.fields):
        notation = header.file.fields.inner("notation")
        for key, mark in _MARKS.items():
            for written in notation.scalars(key):
                with problems.gathering():
                    for section, name in _meant(written, header, rules):
                        section.definitions[name] = mark(section.definitions[name])
        for written, node in notation.pairs("symbols"):
            with problems.gathering():
                if not _SYMBOL.fullmatch(symbol := scalar(node).text):
                    raise refusal(node.place, f"'{symbol}' is no symbol", "write it as a name, such as Delta_a or fc'")
                for section, name in _meant(written, header, rules):
                    _check_arguments(symbol, section.definitions[name], node.place)
                    if not _is_taken(symbol, name, section, rules):
                        section.definitions[name] = section.definitions[name]._replace(symbol=symbol)


def argument_symbols(symbol: str) -> dict[str, str]:
    """How a function's symbol writes each argument that it lists: `fs(depth=d, c)` writes `depth` as d."""
    return {name: written or name for name, written in re.findall(r"(\w+)(?: *= *(\w+))?", symbol.partition("(")[2])}


def _check_arguments(symbol: str, definition: Definition, place: Place) -> None:
    known = [name for name, _ in definition.args]
    for name in argument_symbols(symbol):
        if name not in known:
            raise refusal(place, f"{definition.name} has no argument '{name}'", "list only its own arguments")


def _is_bookkeeping(path: str) -> bool:
    """Whether the file's first line says that it is not from the standard."""
    with open(path, "rb") as file:
        return _NOT_FROM_THE_STANDARD.match(file.readline()) is not None


def _meant(written: Scalar, header: Header, rules: RuleSet) -> list[tuple[Section, str]]:
    """The quantity in each of the file's sections that has it. A built-in file never means a pack's quantity."""
    sections, found = [rules.sections[scope] for scope in header.scopes], []
    for section in sections:
        name = written.text
        if section.owners and header.file.pack == RULES:
            name = section.owners.renamed.get(name, name)
            if name in section.owners.of_packs:
                continue
        if name in section.definitions:
            found.append((section, name))
    if not found:
        known = {name for section in sections for name in section.definitions}
        cause = f"{', '.join(header.scopes)} has no '{written.text}'"
        raise refusal(written.place, cause, suggest(written.text, sorted(known), listed=6))
    return found


def _is_taken(symbol: str, name: str, section: Section, rules: RuleSet) -> bool:
    """Two quantities of one formula must not look alike, so the later one then keeps its name."""
    others = (each for seen in _outwards(section, rules) for each in seen.definitions.values() if each.name != name)
    return any(symbol in (each.name, each.symbol) for each in others)


def _outwards(section: Section, rules: RuleSet) -> Iterator[Section]:
    yield section
    if section.parent:
        yield from _outwards(rules.sections[section.parent], rules)
