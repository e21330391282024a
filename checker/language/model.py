"""A compiled rule set: plain data, so that it can be cached and loaded without sympy.

Numbers are in the base units of `checker.units`.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from checker.errors import Place
from checker.language.tree import Ref, Tree
from checker.language.unknown import Value
from checker.text.spelling import loose_key

BUILDING = "building"
# The ids under which a gap in a linked table is listed as unchecked.
TABLE_NOT_READ, TABLE_LOAD_FACTORS = "table.not_read", "table.load_factors"
NUMERIC = ("number", "integer")  # of the types of a definition
HAS_ALTERNATIVES = 1  # in an ancestry: the standard permits another method for one of its definitions
_NOTHING: Mapping[str, Any] = MappingProxyType({})


class Edition(NamedTuple):
    id: str
    standard: str
    label: str  # goes in front of a citation
    title: str
    defaults: dict[str, str]  # standard -> the edition that goes with this one


class Standard(NamedTuple):
    id: str
    key: str  # the top-level key of a case that chooses its edition
    title: str
    editions: tuple[str, ...]  # oldest first
    bases: dict[str, str]  # for each edition that inherits its rules, the one that it inherits from

    def lineage(self, edition: str) -> tuple[str, ...]:
        """The edition, then the one that it inherits from, and so on."""
        return (edition, *self.lineage(self.bases[edition])) if edition in self.bases else (edition,)


class BuildingCode(NamedTuple):
    """A name for one edition of each of several standards."""

    id: str
    title: str
    editions: dict[str, str]  # standard -> edition


class Source(NamedTuple):
    title: str
    address: str
    editions: tuple[str, ...]


class Citation(NamedTuple):
    text: str = ""  # without the edition's label
    sources: tuple[str, ...] = ()
    follows: Ref | None = None  # the quantity named by `cite_from`
    edition: str = ""  # whose clause it is, where an edition has inherited it


Wording = tuple[str | Ref, ...]  # text, and the names whose values stand in it


class Branch(NamedTuple):
    when: Tree | None
    body: Tree
    citations: dict[str, Citation]  # by edition id; "" where the rule has no standard
    bounded: bool = True
    note: Wording = ()


class Variant(NamedTuple):
    """How a definition is worked out in some editions."""

    editions: tuple[str, ...]  # ("",) where the rule has no standard
    branches: Sequence[Branch]
    at_most: tuple[Ref, ...]
    at_least: tuple[Ref, ...]
    place: Place
    amendment: str = ""  # the citation of the pack that replaced the built-in rule
    tables: tuple[str, ...] = ()  # that it looks into, or whose rows it goes through


class Entry(NamedTuple):
    """What a case may write for a definition."""

    minimum: float | None = None
    maximum: float | None = None
    above: float | None = None
    shared: bool = False
    only_in: tuple[str, ...] = ()
    instead: str = ""
    meaning_changes: tuple[str, ...] = ()
    remapped: tuple[str, ...] = ()
    default: str = ""  # as written in the rule
    because: str = ""
    search: tuple[str, ...] = ()  # the column to keep alike, and the one to make least


class Auditing(NamedTuple):
    safe: str = ""
    tolerance: float = 0.01
    rounding: float | None = None
    signless: bool = False
    printed_unit: str = ""  # another unit with which reports print the same number
    alternatives: tuple[Ref, ...] = ()
    stated_times: Ref | None = None  # the factor that a reported value already includes
    rounding_at_most: Ref | None = None


class Remark(NamedTuple):
    """Something to say about an item when a condition holds."""

    condition: str  # the name of an internal definition
    wording: Wording


class GivenCase(NamedTuple):
    """One case of a quantity's `when_given`."""

    condition: str  # the name of an internal definition; "" for always
    outcome: str  # bound, accept, unchecked or incomplete
    reason: str
    at_least: tuple[Ref, ...]
    at_most: tuple[Ref, ...]


class Definition(NamedTuple):
    name: str
    scope: str
    role: str  # input, quantity, function, column (of a rows_of list), check, or internal
    title: str
    place: Place
    topic: str = ""
    description: str = ""
    type: str = "number"  # number, integer, boolean, option, text or choice
    unit: str = ""
    choices: tuple[str, ...] = ()  # empty for a choice from a table in a file: ask the table
    choices_from: str = ""
    entry: Entry | None = None  # None if a case may not give it
    auditing: Auditing = Auditing()
    args: tuple[tuple[str, str], ...] = ()  # name, and its unit or type
    advisory: bool = False
    principal: bool = False
    standard: str = ""
    variants: Sequence[Variant] = ()
    rank: int = 0  # greater than that of everything it depends on
    amended_by: tuple[tuple[str, tuple[str, ...]], ...] = ()  # amendments that it depends on, with their editions
    standards: tuple[str, ...] = ()  # its own, and those of everything that it depends on
    used_by: tuple[str, ...] = ()  # of what a case may give: the checks that can depend on it
    compares_reported: bool = False  # of a check: its requirement reads a number that the design states
    optional: bool = False  # of a check: a design does not need it unless the case asks for it
    is_design_value: bool = False  # every report shows it
    step: str = ""  # why the standard lets it jump
    when_given: tuple[GivenCase, ...] = ()
    unused: tuple[Remark, ...] = ()
    notes: tuple[Remark, ...] = ()
    symbol: str = ""  # how a calculation writes it, if not by its name
    is_folded: bool = False  # a calculation writes its formula wherever it is used
    is_stated: bool = False  # a calculation gives its value without the working
    is_bookkeeping: bool = False  # it is not from the standard

    @property
    def given_id(self) -> str:
        """The id of the finding that a value given for this quantity is not sound."""
        return f"{self.topic}.given.{self.name}".lstrip(".")


# All that it takes to work a definition out, apart from its words and trees: its role (or "option"), whether it has
# alternatives, its ancestry, and then for each variant the editions as bits, the code, and the marshalled reads.
# These are plain tuples, which load in a fraction of the time. `Plan.recipes` has them under names.
PlainRecipe = tuple[str, bool, int, tuple[tuple[int, bytes, bytes], ...]]

# The kinds of definition that a check lists, and how to tell one.
KINDS: dict[str, Callable[[Definition], object]] = {
    "givable": lambda each: each.entry,
    "givable quantity": lambda each: each.entry and each.role == "quantity",
    "shared": lambda each: each.entry and each.entry.shared,
    "reportable": lambda each: each.role in ("input", "quantity"),
    "may be idle": lambda each: each.unused or each.type == "option",  # it can be read and still have no effect
    "exact": lambda each: each.auditing.rounding == 0,  # as a tabulated factor is
    "design value": lambda each: each.is_design_value,
}


class LimitState(NamedTuple):
    """Something that the design of an item needs to have checked."""

    id: str
    title: str
    place: Place
    condition: str = ""  # the name of an internal definition; "" where every item needs it
    checks: tuple[str, ...] = ()  # a result of any of them answers it
    missing: tuple[str, ...] = ()  # the keys that would ask for it
    reason: str = ""
    editions: tuple[str, ...] = ("",)
    is_declared: bool = True  # if not, it stands for a check that no declaration names
    is_narrowed: bool = False  # `missing` is only what the items at hand lack


class Contradiction(NamedTuple):
    id: str
    title: str
    place: Place
    remark: Remark
    key: str
    editions: tuple[str, ...]


class Refusal(NamedTuple):
    condition: str  # the name of an internal definition
    key: str
    cause: str
    remedy: str


class Series(NamedTuple):
    label: str
    style: str
    x: str  # names of internal definitions: in `over`, or functions of the swept variable
    y: str
    over: str = ""
    sweep: tuple[str, ...] = ()


class Plot(NamedTuple):
    title: str
    x_label: str
    x_unit: str
    y_label: str
    y_unit: str
    series: tuple[Series, ...]


class Ownership(NamedTuple):
    """Whose a section's names are, where there are packs. `collisions.py` says why that matters."""

    renamed: dict[str, str]  # a built-in name that a pack has too -> what the built-in one is called instead
    of_packs: frozenset[str]
    recent: frozenset[str]  # the built-in names that format 1 did not have


class Section(NamedTuple):
    path: str  # "building", "seismic", "seismic.directions"
    key: str
    parent: str  # "" for the building
    title: str
    place: Place
    children: dict[str, str]  # key -> path
    definitions: dict[str, Definition]
    checks: dict[str, Definition]
    refusals: list[Refusal]
    plots: list[Plot]
    coverage: dict[str, LimitState]
    contradictions: dict[str, Contradiction]
    description: str = ""
    is_list: bool = False
    named: bool = True
    optional: bool = False
    order_by: str = ""
    joined_from_zero: bool = False  # the lists that join this one leave out its items whose order_by is negative
    joins: str = ""
    rows_of: str = ""  # a case never writes such a list
    where: str = ""  # the name of an internal definition
    implied: str = ""  # the name of the one item that the list has when its keys are written on the enclosing section
    owners: Ownership | None = None
    names_by_kind: dict[str, tuple[str, ...]] | None = None  # kept with the cache, so that listing them loads none
    recipes: Mapping[str, PlainRecipe] = _NOTHING  # of its definitions and its checks

    def names(self, kind: str) -> tuple[str, ...]:
        """Of its definitions of one of KINDS."""
        if self.names_by_kind is not None:
            return self.names_by_kind[kind]
        return tuple(name for name, each in self.definitions.items() if KINDS[kind](each))

    def givable(self, any_quantity: bool = False) -> dict[str, Definition]:
        """What a case may write here, by name. A rule's example may write `any_quantity`."""
        if any_quantity:
            return self.reportable()
        return {name: self.definitions[name] for name in self.names("givable")}

    def reportable(self) -> dict[str, Definition]:
        """What a case may state under `reported` here, by name."""
        return {name: self.definitions[name] for name in self.names("reportable")}


class Axis(NamedTuple):
    name: str
    points: tuple[float, ...] = ()  # empty for an axis of words
    unit: str = ""
    ends: tuple[str, str] = ("incomplete", "incomplete")


class TableVariant(NamedTuple):
    editions: tuple[str, ...]
    axes: tuple[Axis, ...]
    cells: Any  # nested by axis: a dict for words, a list for points; then a tuple with one cell a column
    place: Place
    amendment: str = ""


class Table(NamedTuple):
    name: str
    title: str
    place: Place
    standard: str
    columns: dict[str, str]  # name -> unit or type; the only name is "" in a table of single values
    variants: Sequence[TableVariant]
    file: str = ""  # an absolute path, where its rows are in a CSV file
    file_version: int = 0  # a checksum of that file
    file_rows: Mapping[str, Mapping[str, Value]] = _NOTHING  # by key and then by column, without the empty cells
    spellings: Mapping[str, str] = _NOTHING  # the key for each alias and each key, in their loose forms

    def key_in_file(self, text: str) -> str | None:
        """The one that a user's spelling stands for."""
        exact = (key for key in (text, text.upper()) if key in self.file_rows)
        return next(exact, None) or self.spellings.get(loose_key(text))


class RuleSet(NamedTuple):
    standards: dict[str, Standard]  # the first is the one that --edition chooses
    editions: dict[str, Edition]
    codes: dict[str, BuildingCode]
    sources: dict[str, Source]
    sections: dict[str, Section]
    tables: dict[str, Table]
    version: str  # a digest of the rule files
    printed: bytes = b""  # how documents print its quantities; `vocabulary.py` unpacks it

    def edition_names(self, standard: Standard) -> tuple[str, ...]:
        """What a case may write under the standard's key: its editions, and building codes for the main one."""
        is_main = standard.id == next(iter(self.standards))
        return (*standard.editions, *(code for code in self.codes if is_main and code not in standard.editions))

    def edition_bits(self, editions: Iterable[str]) -> int:
        """A bit for each of these editions. "" stands for those of a rule that has no standard."""
        order = ("", *self.editions)
        return sum(1 << order.index(edition) for edition in set(editions))

    def check_ids(self) -> list[str]:
        return sorted({rule for section in self.sections.values() for rule in section.checks})

    def finding_ids(self) -> list[str]:
        """All that a waiver can name: checks, limit states, contradictions and given values."""
        ids = {*self.check_ids(), TABLE_NOT_READ, TABLE_LOAD_FACTORS}
        for section in self.sections.values():
            ids.update(section.coverage, section.contradictions)
            ids.update(section.definitions[name].given_id for name in section.names("givable quantity"))
        return sorted(ids)

    def has_checks(self, section: Section) -> bool:
        """Whether the section, or one inside it, has any."""
        return bool(section.checks) or any(self.has_checks(self.sections[path]) for path in section.children.values())

    def is_principal(self, rule: str) -> bool:
        return any(section.checks[rule].principal for section in self.sections.values() if rule in section.checks)
