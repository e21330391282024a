"""One step of a hand calculation, and what the text and the HTML report both ask of it."""

from typing import NamedTuple

from checker.engine.result import CheckResult
from checker.errors import Place
from checker.explain.substitution import Aside
from checker.language.tree import (
    Compare,
    Constant,
    Number,
    Ref,
    Reported,
    Tree,
    children,
    compared_sides,
    walk,
    word_of,
)
from checker.language.unknown import Value

_SHORT_WORDS = ("An", "At", "By", "If", "In", "It", "No", "Of", "On", "To")


class Working(NamedTuple):
    formula: Tree
    substitution: Tree


class Bound(NamedTuple):
    side: str  # at most, at least
    formula: Tree  # its name, or a number
    value: Value  # in the step's unit
    governs: bool


class Step(NamedTuple):
    at: tuple[str, ...]
    name: str
    symbol: str  # how it is written
    title: str
    origin: str  # given, assumed, computed or check
    value: Value  # in `unit`; an Unknown says why there is none
    unit: str
    clause: str = ""
    governs: str = ""
    place: Place | None = None  # of a given value
    because: str = ""  # why a default may be assumed
    arguments: tuple[Tree, ...] = ()  # of a function's call
    unlisted: tuple[Tree, ...] = ()  # `argument == value`, for those that the function's symbol leaves out
    conditions: tuple[Working, ...] = ()  # each holds, and together they choose the formula
    working: Working | None = None
    asides: tuple[Aside, ...] = ()
    units_taken: tuple[tuple[Ref, str], ...] = ()  # where the working is in bare numbers: the unit of each name
    unbounded: Value | None = None  # what the working gives, where bounds follow
    formula_clause: str = ""  # the working's own clause, where bounds follow
    bounds: tuple[Bound, ...] = ()
    check: CheckResult | None = None
    is_cell: bool = False  # of a row that the rules make, such as a factor of a load combination


def is_handed_down(step: Step) -> bool:
    """Whether it only takes the value of its namesake in an enclosing item."""
    if step.working is None or step.bounds:
        return False
    return isinstance(step.working.formula, Ref) and step.working.formula.name == step.name


def is_an_answer(step: Step) -> bool:
    """Whether it is a yes or a no to its title, with no formula to show."""
    return isinstance(step.value, bool) and step.working is None and step.origin == "computed"


def as_a_clause(title: str) -> str:
    """The title of a yes or no, to follow "since"."""
    title = title.removeprefix("Whether ")
    first = title.partition(" ")[0]
    is_a_symbol = len(first) == 2 and first not in _SHORT_WORDS  # Cb, Ta
    return title if is_a_symbol or title[1:2].isupper() else title[0].lower() + title[1:]


def unit_in_a_sentence(unit: str) -> str:
    """To follow "in", which the inch's own abbreviation would repeat."""
    return "inches" if unit == "in" else unit


def compares_numbers(substitution: Tree) -> bool:
    """Whether a substituted condition is a comparison of numbers, rather than of words."""
    return isinstance(substitution, Compare) and not isinstance(substitution.left, Constant)


def words_compared(step: Step) -> list[str]:
    """Of a check that compares two words, such as categories, its demand and its limit; otherwise nothing."""
    sides = compared_sides(step.working.substitution) if step.check and step.working else None
    words = [word for side in (sides[:2] if sides else ()) if (word := word_of(side)) is not None]
    return words if len(words) == 2 else []


def whole_lookup(step: Step) -> Aside | None:
    """The reading of a table that is the step's whole working."""
    if not step.asides or step.working is None:
        return None
    last = step.asides[-1]
    return last if last.kind == "lookup" and step.working.substitution == last.result else None


def equal_forms(step: Step) -> list[Tree]:
    """What stands between a quantity's name and its result: its formula and substitution, unless trivial."""
    if step.working is None:
        return []
    lookup = whole_lookup(step)
    forms = (step.working.formula, lookup.working if lookup else step.working.substitution)
    return [form for form in dict.fromkeys(forms) if not isinstance(form, Number | Constant)]


def stated_side(step: Step) -> Tree | None:
    """Of a check that sets a minimum for a number which the design states, that number."""
    if step.check is None or not step.check.at_least or step.working is None:
        return None
    side = children(step.working.formula)[0]
    return side if any(isinstance(part, Reported) for part in walk(side)) else None
