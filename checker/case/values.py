"""One text as the value of one definition."""

from __future__ import annotations

from functools import cache
from math import isclose, log10

from checker.case.model import Item, Reported
from checker.errors import Place, quoted
from checker.language.model import NUMERIC, Definition, RuleSet
from checker.language.runtime import EQUAL_WITHIN
from checker.text.spelling import loose
from checker.units import UNITS, UnitError, parse_quantity

TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_LONGEST_HINT = 100


class BadValue(Exception):
    """Its arguments are the cause and the remedy."""


def same_number(a: float, b: float) -> bool:
    return isclose(a, b, rel_tol=EQUAL_WITHIN)


def read_value(text: str, definition: Definition, rules: RuleSet) -> float | str | bool:
    if definition.type not in NUMERIC:
        return _word(text, definition, rules)
    value = _number(text, definition)[0]
    if definition.type == "integer" and not value.is_integer():
        raise BadValue(f"{definition.name}: {quoted(text)} is not a whole number", "give a whole number")
    return within_range(value, text, definition)


def read_reported(text: str, place: Place, definition: Definition, rules: RuleSet) -> Reported:
    """No range applies: a wrong number is what the audit is for."""
    if definition.type not in NUMERIC:
        return Reported(_word(text, definition, rules), 0.0, text, place)
    value, rounding = _in_printed_unit(text, definition) or _number(text, definition)
    return Reported(abs(value) if definition.auditing.signless else value, rounding, text, place)


def rounding_of(item: Item, definition: Definition) -> float:
    """Half a unit of the last digit that the case writes for a given number, or as much of that as its rule allows."""
    text, most = item.texts.get(definition.name), definition.auditing.rounding
    if text is None or definition.type != "number":
        return 0.0
    value, rounding = _number(text, definition)
    return rounding if most is None else min(rounding, most * abs(value))


def within_range(value: float, text: str, definition: Definition) -> float:
    """The value, or the bound that it equals but for the conversion of its unit."""
    entry = definition.entry
    if entry is None:
        return value
    if entry.minimum is not None and value < entry.minimum:
        if same_number(value, entry.minimum):
            return entry.minimum
    elif entry.maximum is not None and value > entry.maximum:
        if same_number(value, entry.maximum):
            return entry.maximum
    elif entry.above is None or (value > entry.above and not same_number(value, entry.above)):
        return value
    # Where only the sign is wrong, a short description often holds the way out, such as the key for the other sense.
    has_hint = value < 0 and entry.minimum == 0 and 0 < len(definition.description) <= _LONGEST_HINT
    hint = f". {definition.description}" if has_hint else ""
    remedy = f"it must be {range_in_words(definition)}{hint.rstrip('.')}"
    raise BadValue(f"{definition.name}: {quoted(text)} is out of range", remedy)


def range_in_words(definition: Definition) -> str:
    entry, factor = definition.entry, UNITS[definition.unit].factor
    bounds = {"more than": entry.above, "at least": entry.minimum, "at most": entry.maximum} if entry else {}
    return " and ".join(
        f"{words} {bound / factor:.10g} {definition.unit}".rstrip()
        for words, bound in bounds.items()
        if bound is not None
    )


def _number(text: str, definition: Definition) -> tuple[float, float]:
    try:
        return parse_quantity(text, definition.unit)
    except UnitError as error:
        raise BadValue(f"{definition.name}: {error.cause}", error.remedy) from None


def _in_printed_unit(text: str, definition: Definition) -> tuple[float, float] | None:
    """The value and rounding, if the text has the other unit that the rule allows, or a power of ten of it."""
    unit = definition.auditing.printed_unit
    try:
        value, rounding = (each / UNITS[unit].factor for each in parse_quantity(text, unit)) if unit else (0, 0)
    except UnitError:
        return None
    # That unit is a habit and not the true dimension, so any other conversion from it would be wrong.
    if not rounding or not same_number(2 * rounding, 10 ** round(log10(2 * rounding))):
        return None
    return value * UNITS[definition.unit].factor, rounding * UNITS[definition.unit].factor


def _word(text: str, definition: Definition, rules: RuleSet) -> str | bool:
    if definition.type in ("boolean", "option"):
        if text.lower() not in TRUTHS:
            raise BadValue(f"{definition.name}: {quoted(text)} is neither true nor false", "write true or false")
        return TRUTHS[text.lower()]
    if definition.choices:
        choice = match_choice(text, definition.choices)
        if choice is None:
            from checker.case.suggestions import nearest_choice

            raise BadValue(f"unknown {definition.name} {quoted(text)}", nearest_choice(text, definition.choices))
        return choice
    if definition.choices_from:
        table = rules.tables[definition.choices_from]
        key = table.key_in_file(text)
        if key is None:
            from checker.case.suggestions import nearest_row

            raise BadValue(f"unknown {definition.name} {quoted(text)}", nearest_row(text, tuple(table.file_rows)))
        return key
    return text


def match_choice(text: str, choices: tuple[str, ...]) -> str | None:
    return text if text in choices else _spellings(choices).get(loose(text))


@cache
def _spellings(choices: tuple[str, ...]) -> dict[str, str | None]:
    spellings: dict[str, str | None] = {}
    for choice in choices:
        spellings[loose(choice)] = None if loose(choice) in spellings else choice  # two alike: only the exact will do
    return spellings
