"""A document, checked whole: under the edition that it names, or under each that it may have been written to."""

from __future__ import annotations

from collections.abc import Callable
from itertools import groupby
from typing import NamedTuple

from checker.case.load import CaseDocument, bind_case
from checker.case.model import Case
from checker.documents.contents import Contents, contents_of
from checker.documents.files import read_document
from checker.documents.summary import DocumentSummary, ValueRead
from checker.engine.result import WRONG, Finding, Result, name_of
from checker.engine.selection import Selection
from checker.language.model import RuleSet
from checker.review.allowances import with_allowances
from checker.review.attempt import Attempt
from checker.review.declaring import with_declared_factors
from checker.review.levels import Levels
from checker.review.options import directions_of, value_decisions
from checker.text.nodes import Mapping, Scalar
from checker.verdict.run import EVERYTHING, verdict


class Tried(NamedTuple):
    attempt: Attempt
    result: Result
    case: Case


class Review:
    """`source` is the document itself, with no keys, or a case that links it."""

    def __init__(
        self,
        source: CaseDocument,
        rules: RuleSet,
        edition: str | None = None,
        on_page: Callable[[int, int], None] | None = None,
    ) -> None:
        self.source, self.rules = source, rules
        self.standard = next(iter(rules.standards.values()))
        self.asked = self.asked_edition(edition)
        file, named_at = source.linked_document or (source.file, None)
        self.contents: Contents = contents_of(read_document(file, on_page, named_at), rules)
        directions = directions_of(self.contents)
        self.levels = Levels(self.contents.story_tables, directions, rules)
        self.decisions = [*value_decisions(self.contents, directions), *self.levels.decisions]

    def asked_edition(self, option: str | None) -> str:
        """By the command line or by the case, as it is written there. Raises InputError if it is unknown."""
        root, key = self.source.root, self.standard.key
        entries = {key: root.entries[key]} if isinstance(root, Mapping) and key in root.entries else {}
        alone = Mapping(entries, dict.fromkeys(entries, root.place), root.place)
        chosen = bind_case(CaseDocument(alone, self.source.file), self.rules, option).editions
        written = entries.get(key)
        return (option or (written.text if isinstance(written, Scalar) else "")) if self.standard.id in chosen else ""

    def try_editions(self, verbose: bool, selection: Selection, strict: bool) -> list[Tried]:
        """The best fit first: the fewest failures, then the fewest wrong numbers, and the most that are right."""
        named = {each.edition: each.name for each in self.contents.editions}
        # A building code that the document names comes before the supplements that it leaves open.
        possible = sorted(
            self.in_order(list(named or self.standard.editions)),
            key=lambda each: named.get(each) not in self.rules.codes,
        )
        editions = [self.asked] if self.asked else [named.get(each, each) for each in possible]
        attempts = (Attempt(self.contents, self.decisions, self.rules, each, self.source) for each in editions)
        tried = [Tried(attempt, *attempt.run(verbose, selection, strict)) for attempt in attempts]
        # An edition that has no such quantity cannot find it wrong, and must not win by that.
        fewest = min(map(self.foreign_values, tried))
        tried = [each for each in tried if self.foreign_values(each) == fewest]
        if named and not self.asked:
            tried = [
                each
                for alike in (list(each) for _, each in groupby(tried, self.label))
                for each in _of_one_label(alike)
            ]
        if len(set(map(self.label, tried))) == 1:
            return tried
        return sorted(tried, key=_misfit)

    def label(self, tried: Tried) -> str:
        return self.rules.editions[tried.attempt.standard_edition].label

    def in_order(self, editions: list[str]) -> list[str]:
        """The newest first; of editions that differ by a supplement, the one whose id is the shortest."""
        labels = [self.rules.editions[each].label for each in self.standard.editions]
        return sorted(editions, key=lambda each: (-labels.index(self.rules.editions[each].label), len(each)))

    def foreign_values(self, tried: Tried) -> int:
        """How many printed results belong to other editions only."""
        count = 0
        for key in tried.attempt.draft:
            entry = self.rules.sections[key.scope].definitions[key.name].entry
            is_unused = tried.attempt.results.uses.get((key.at, key.name)) == "unused"
            count += bool(is_unused and entry and entry.only_in and tried.attempt.standard_edition not in entry.only_in)
        return count

    def check(
        self, verbose: bool = False, selection: Selection = EVERYTHING, strict: bool = False
    ) -> tuple[Result, Case]:
        best, *others = tried = self.try_editions(verbose, selection, strict)
        result = with_allowances(best.attempt, best.result, selection)
        result = _failing_only_what_all_fail(result, [each.result for each in others])
        self.best = best.attempt
        summary = best.attempt.summary(self.levels.unjoined)
        named = next((each for each in self.contents.editions if each.edition == best.attempt.standard_edition), None)
        if named and not self.asked:
            read = ValueRead(self.standard.key, (), named.name, "", named.printed, named.place, "input")
            summary = summary._replace(read=(read, *summary.read))
        if not self.asked and (not named or len(set(map(self.label, tried))) > 1):
            fitting = {each.attempt.standard_edition for each in tried if _misfit(each)[:2] == _misfit(best)[:2]}
            summary = summary._replace(
                editions_tried=tuple(
                    each
                    for each in self.standard.editions
                    if any(each == one.attempt.standard_edition for one in tried)
                ),
                editions_that_fit=tuple(each for each in self.standard.editions if each in fitting),
                names_an_edition=bool(named),
            )
        if not summary.read and not self.asked:
            result = result._replace(edition=None, editions={}, edition_titles=())
        is_open = summary.source.unread_pages or any(each.reason and each.is_wanted for each in summary.not_read)
        return result._replace(
            document=summary, verdict="incomplete" if is_open and result.verdict == "pass" else result.verdict
        ), best.case

    def transcript(self) -> tuple[str, DocumentSummary]:
        """The text of a case with what was read, and the summary of that."""
        from checker.review.transcript import Transcript

        summary = self.check()[0].document
        assert summary is not None
        attempt, result, case = with_declared_factors(self.best)
        named = next((each for each in summary.read if not each.at and each.name == self.standard.key), None)
        remark = (
            f"page {named.place.page}" if named and named.place.page else f"line {named.place.line}" if named else ""
        )
        if summary.editions_tried:
            remark = (
                f"confirm it: the document leaves it open, and its numbers fit {', '.join(summary.editions_that_fit)}"
            )
        written = Transcript(case, result, attempt.summary(self.levels.unjoined), self.rules)
        return written.text(self.best.edition, remark), summary


def _fails(finding: Finding) -> bool:
    return finding.status == "fail" or getattr(finding, "is_unsafe", False)


def _misfit(tried: Tried) -> tuple[int, int, int]:
    result = tried.result
    failures = {(name_of(each), each.at[:2]) for each in result.findings if _fails(each) and each.status != "carried"}
    wrong = {(each.name, each.at[:2]) for each in result.audit if each.status == "mismatch"}
    return len(failures), len(wrong), -sum(each.status == "match" for each in result.audit)


def _of_one_label(tried: list[Tried]) -> list[Tried]:
    """A document seldom names a supplement. One is considered only if nothing fails under it.

    It is preferred where it explains a conservative number, and it leaves open what would fail without it.
    """
    plain, *others = tried
    kept = [plain, *(each for each in others if not _misfit(each)[0])]
    return kept if _misfit(plain)[0] else sorted(kept, key=_misfit)


def _failing_only_what_all_fail(result: Result, others: list[Result]) -> Result:
    """What some other possible edition does not find wrong is left open."""
    wrong = [
        (other.edition, {(name_of(each), each.at) for each in other.findings if each.status in ("fail", *WRONG)})
        for other in others
    ]

    def reason(finding: Finding) -> str:
        lenient = [str(edition) for edition, found in wrong if (name_of(finding), finding.at) not in found]
        if not lenient or not _fails(finding):
            return ""
        return f"it is wrong under {result.edition} and not under {', '.join(lenient)}; name the edition with --edition"

    checks = [
        each._replace(status="incomplete", reason=reason(each)) if reason(each) else each for each in result.checks
    ]
    audit = [each.as_incomplete(reason(each)) if reason(each) else each for each in result.audit]
    return result._replace(
        checks=tuple(checks), audit=tuple(audit), verdict=verdict(checks, audit, list(result.unchecked))
    )
