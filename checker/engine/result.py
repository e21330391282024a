"""What a check of one case finds. Numbers are in the unit that stands beside them, unrounded."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from checker.errors import Notice, Place

if TYPE_CHECKING:
    from checker.documents.summary import DocumentSummary
else:  # a name in quotes would have typing start Python's compiler, which costs every run milliseconds
    DocumentSummary = object

Plain = float | str | bool


WRONG = ("mismatch", "carried")  # the statuses of a reported number that is not right


class CheckResult(NamedTuple):
    rule: str
    at: tuple[str, ...]
    status: str  # pass, fail, warn, incomplete, waived or not-applicable
    title: str
    clause: str
    place: Place
    demand: float | None = None  # None for a check that compares no numbers
    limit: float | None = None
    unit: str = ""
    ratio: float | None = None  # infinite where a demand meets no capacity
    governs: str = ""  # the title of the bound or limit state that governs
    note: str = ""
    at_least: bool = False  # written as provided >= required, so the limit is what the design provides
    missing: tuple[str, ...] = ()
    reason: str = ""  # why it is incomplete, not applicable or waived


class Reference(NamedTuple):
    name: str
    at: tuple[str, ...]


class AuditResult(NamedTuple):
    name: str
    at: tuple[str, ...]
    status: str  # match, mismatch, carried or incomplete
    title: str
    clause: str
    place: Place
    reported: Plain
    printed: str  # the reported value as the case writes it
    computed: Plain | None
    unit: str
    effect: str | None = None  # conservative or unconservative
    carried_from: Reference | None = None  # the nearest wrong number that it follows from
    roots: tuple[Reference, ...] = ()  # the mismatches that it goes back to, the weightiest first
    cause_or_search: str | Callable[[], str] = ""  # the search is slow, so it waits until the cause is wanted
    note: str = ""  # how a match was reached, if not directly
    governs: str = ""
    missing: tuple[str, ...] = ()
    reason: str = ""
    stated_times: float = 1.0  # the factor that `printed` includes, and that `reported` has been divided by

    @property
    def cause(self) -> str:
        """The likely slip behind a mismatch."""
        return self.cause_or_search() if callable(self.cause_or_search) else self.cause_or_search

    @property
    def is_unsafe(self) -> bool:
        """Wrong, and not known to be on the safe side: such a number fails its case."""
        return self.status in WRONG and self.effect != "conservative"

    def as_incomplete(self, reason: str) -> "AuditResult":
        """With nothing left of the judgement that it was wrong."""
        return self._replace(
            status="incomplete", reason=reason, effect=None, carried_from=None, roots=(), cause_or_search=""
        )


Finding = CheckResult | AuditResult


def name_of(finding: Finding) -> str:
    return finding.rule if isinstance(finding, CheckResult) else finding.name


class ValueResult(NamedTuple):
    name: str
    at: tuple[str, ...]
    value: Plain
    unit: str
    title: str
    clause: str
    origin: str  # given, assumed or computed
    place: Place | None = None  # of a given value
    governs: str = ""


class Assumption(NamedTuple):
    """A default that some result rests on."""

    name: str
    section: str
    title: str
    default: str
    because: str
    items: int
    value: str = ""  # what the default comes to, where it is a condition and all the items have the same


class GivableValue(NamedTuple):
    """A quantity that a case may give, and the number of items at which it was taken as given, or worked out."""

    name: str
    section: str
    title: str
    items: int


class Unchecked(NamedTuple):
    """A limit state that an item needs, and that no check answered."""

    rule: str
    at: tuple[str, ...]
    title: str
    place: Place
    missing: tuple[str, ...] = ()  # the keys that would ask for it
    reason: str = ""  # why it is not checked, where no key is missing
    checks: tuple[str, ...] = ()  # the rules that could answer it
    status: str = "unchecked"  # or incomplete, in a strict run; or waived
    waiver: str = ""  # the reason that the case gives


class Result(NamedTuple):
    file: str
    name: str
    source: str
    edition: str | None
    editions: dict[str, str]  # case key (edition, steel_edition, ...) -> id
    edition_titles: tuple[str, ...]  # of the standards that were used
    verdict: str  # pass, fail or incomplete
    checks: tuple[CheckResult, ...]  # with those that are not applicable only if verbose
    audit: tuple[AuditResult, ...]
    values: tuple[ValueResult, ...]  # empty unless verbose
    assumptions: tuple[Assumption, ...]
    notices: tuple[Notice, ...]  # unused waivers and inputs among them
    not_covered: tuple[str, ...]  # titles of the sections that the case leaves out
    rules_version: str
    verbose: bool
    not_checked: tuple[str, ...] = ()  # ids of the rules that applied to no item, in the sections that the case has
    only_computed: tuple[str, ...] = ()  # titles of the sections that the case has, but in which nothing was checked
    unchecked: tuple[Unchecked, ...] = ()
    document: DocumentSummary | None = None  # what was read, where the case comes from a document
    taken_as_given: tuple[GivableValue, ...] = ()  # the rules could not work them out
    design_values: tuple[ValueResult, ...] = ()  # the few that an engineer looks for first
    worked_out: tuple[GivableValue, ...] = ()  # the case could have given them, and did not

    @property
    def findings(self) -> list[Finding]:
        return [*self.checks, *self.audit]

    def with_causes(self) -> "Result":
        """With every search for a cause done, so that it holds on to no evaluation and can be pickled."""
        return self._replace(audit=tuple(each._replace(cause_or_search=each.cause) for each in self.audit))
