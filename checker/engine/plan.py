"""A rule set narrowed to one edition of each standard."""

import marshal
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from checker.engine.lookup import Lookup, table_lookup
from checker.language.compiled import load_function
from checker.language.model import Branch, Definition, RuleSet, TableVariant, Variant
from checker.language.tree import Given, Logic, Not, NoValue, QuantityKey, Read, Uncovered, walk
from checker.language.unknown import Unknown

_KEPT_PLANS = 256


class Chosen(NamedTuple):
    definition: Definition
    variant: Variant | None  # None for an input with no default
    edition: str  # the key of the variant's citations


class Recipe(NamedTuple):
    """What it takes to work out a definition in the chosen editions."""

    role: str  # the definition's, or "option"
    has_alternatives: bool
    ancestry: int  # a bit for each definition that it depends on in any edition, and the highest for itself
    code: bytes  # empty for an input with no default
    reads: bytes  # marshalled


class Lazy(dict[Any, Any]):
    """A dict that makes what it lacks."""

    def __init__(self, make: Callable[[Any], Any]) -> None:
        self.make = make

    def __missing__(self, key: Any) -> Any:
        made = self[key] = self.make(key)
        return made


class Plan:
    def __init__(self, rules: RuleSet, editions: Mapping[str, str]) -> None:
        self.rules = rules
        self.editions = dict(editions)
        self.in_force = ("", *editions.values())
        self._edition_bits = rules.edition_bits(self.in_force)
        self.chosen: dict[tuple[str, str], Chosen] = Lazy(self._choose)
        self.recipes: dict[QuantityKey, Recipe] = Lazy(self._recipe)
        self.ancestry: dict[str, dict[str, int | None]] = Lazy(lambda scope: Lazy(partial(self._ancestry, scope)))
        self.reads: dict[QuantityKey, tuple[Read, ...]] = Lazy(self._reads)
        self.tables: dict[str, Lookup] = Lazy(self._lookup)
        self.uncovered: dict[str, Unknown] = Lazy(self._uncovered)
        self.formulas: dict[str, Mapping[str, Callable[[Any], Any]]] = {}  # by scope and then by name
        self._others: dict[str, Plan] = {}
        # What other parts of the engine work out once for these editions, each under a key of its own.
        self.memo: dict[Any, Any] = {}

    def _edition_among(self, editions: tuple[str, ...]) -> str | None:
        for edition in self.in_force:
            if edition in editions:
                return edition
        return None

    def _choose(self, key: tuple[str, str]) -> Chosen:
        section = self.rules.sections[key[0]]
        definition = (section.checks if "." in key[1] else section.definitions)[key[1]]  # only an id has a dot
        for variant in definition.variants:
            if (edition := self._edition_among(variant.editions)) is not None:
                return Chosen(definition, variant, edition)
        return Chosen(definition, _uncovered_variant(definition) if definition.standard else None, "")

    def _recipe(self, key: QuantityKey) -> Recipe:
        role, has_alternatives, ancestry, variants = self.rules.sections[key[0]].recipes[key[1]]
        for editions, code, reads in variants:
            if editions & self._edition_bits:
                return Recipe(role, has_alternatives, ancestry, code, reads)
        code = _uncovered_code(self.chosen[key]) if variants else b""
        return Recipe(role, has_alternatives, ancestry, code, b"")

    def function(self, key: QuantityKey) -> Callable[..., Any]:
        """The compiled formula of a definition that has one."""
        return _functions[self.recipes[key].code]

    def _reads(self, key: QuantityKey) -> tuple[Read, ...]:
        """In any branch, since a wrong number may send the calculation down another one."""
        marshalled = self.recipes[key].reads
        reads: tuple[Read, ...] = marshal.loads(marshalled) if marshalled else ()
        return reads

    def _ancestry(self, scope: str, name: str) -> int | None:
        """None for an inner section or a function, which is bound to its node."""
        if name in self.rules.sections[scope].children or (recipe := self.recipes[scope, name]).role == "function":
            return None
        return recipe.ancestry

    def bit(self, key: QuantityKey) -> int:
        """The one that stands for this definition in the ancestry of any."""
        return 1 << self.recipes[key].ancestry.bit_length() - 1

    def is_in_force(self, editions: tuple[str, ...]) -> bool | None:
        """Whether one of these editions is chosen. None if that depends on an edition that the case does not name."""
        if any(edition in editions for edition in self.in_force):
            return True
        standard = self.rules.standards[self.rules.editions[editions[0]].standard]
        return False if standard.id in self.editions else set(standard.editions) <= set(editions) or None

    def rows(self, table: str) -> TableVariant | None:
        variants = self.rules.tables[table].variants
        return next((each for each in variants if self._edition_among(each.editions) is not None), None)

    def _lookup(self, name: str) -> Lookup:
        table, variant = self.rules.tables[name], self.rows(name)
        return table_lookup(table, variant) if variant else lambda *_: self.uncovered[table.standard]

    def _uncovered(self, standard: str) -> Unknown:
        if standard not in self.editions:
            # The usual remedy is the main edition, where that brings this one with it.
            main = next(iter(self.rules.standards.values()))
            follows = main.id not in self.editions and standard in self.rules.editions[main.editions[-1]].defaults
            return Unknown(missing=(main.key if follows else self.rules.standards[standard].key,))
        return Unknown(f"the provision is not encoded for {self.rules.editions[self.editions[standard]].title}")

    def with_edition(self, edition: str) -> "Plan":
        if edition not in self._others:
            self._others[edition] = plan_for(
                self.rules, {**self.editions, self.rules.editions[edition].standard: edition}
            )
        return self._others[edition]


def _uncovered_variant(definition: Definition) -> Variant:
    """For an edition that a rule does not cover. A check that the case does not ask for still does not apply."""
    branches = []
    if definition.role == "check":
        for branch in definition.variants[-1].branches:
            asks = branch.when and all(isinstance(part, Given | Not | Logic) for part in walk(branch.when))
            if not (asks and isinstance(branch.body, NoValue)):
                break
            branches.append(branch._replace(citations={}))
    uncovered = Branch(None, Uncovered(definition.standard), {})
    return Variant((), (*branches, uncovered), (), (), definition.place)


def _uncovered_code(chosen: Chosen) -> bytes:
    from checker.language.emit import compile_variant

    return compile_variant(chosen.definition, chosen.variant) if chosen.variant else b""


_functions: dict[bytes, Callable[..., Any]] = Lazy(load_function)
_plans: dict[tuple[object, ...], Plan] = {}


def plan_for(rules: RuleSet, editions: Mapping[str, str]) -> Plan:
    # A kept plan holds its rule set, so the id cannot be reused while the entry lives.
    key = (id(rules), *sorted(editions.items()))
    if key not in _plans:
        if len(_plans) >= _KEPT_PLANS:
            _plans.clear()
        _plans[key] = Plan(rules, editions)
    return _plans[key]
