"""Findings that go away under an option of the standard, which the document may have used without being seen to."""

from __future__ import annotations

from copy import copy

from checker.engine.result import WRONG, AuditResult, Finding, Result, name_of
from checker.engine.selection import Selection
from checker.errors import InputError
from checker.language.vocabulary import Allowance, vocabulary_of
from checker.review.attempt import Attempt
from checker.verdict.run import verdict


def with_allowances(attempt: Attempt, result: Result, selection: Selection) -> Result:
    """A number on the safe side is then right. One that would fail is left open, until a case states the option."""
    for allowance in vocabulary_of(attempt.rules).allowances:
        topics = {(scope.partition(".")[0],) for scope, _, _ in allowance.keys}
        if not any(_is_wrong(each) and each.at[:1] in topics for each in result.findings):
            continue
        trial = copy(attempt)
        trial.assumed_keys, trial.refused = allowance.keys, dict(attempt.refused)
        try:
            other, _ = trial.run(False, selection, False)
        except InputError:  # the edition has no such option
            continue
        if _wrong(other) < _wrong(result):
            result = _excused(result, other, allowance)
    return result


def _is_wrong(finding: Finding) -> bool:
    return finding.status in ("fail", *WRONG)


def _wrong(result: Result) -> set[tuple[str, tuple[str, ...]]]:
    return {(name_of(each), each.at) for each in result.findings if _is_wrong(each)}


def _excused(result: Result, other: Result, allowance: Allowance) -> Result:
    right = {(each.name, each.at): each for each in other.audit if each.status == "match"}
    unmet = {(each.rule, each.at) for each in other.checks if each.status in ("fail", "incomplete")}
    keys = ", ".join(f"{key}: {value}" for _, key, value in allowance.keys)
    reason = (
        f"it is right only with {allowance.title}; if that holds, say so in a case that links the document ({keys})"
    )

    def settled(each: AuditResult) -> AuditResult:
        if not _is_wrong(each) or (each.name, each.at) not in right:
            return each
        if each.is_unsafe:
            return each.as_incomplete(reason)
        return right[each.name, each.at]._replace(note=f"it is right with {allowance.title}")

    audit = list(map(settled, result.audit))
    checks = [
        each._replace(status="incomplete", reason=reason)
        if _is_wrong(each) and (each.rule, each.at) not in unmet
        else each
        for each in result.checks
    ]
    return result._replace(
        checks=tuple(checks), audit=tuple(audit), verdict=verdict(checks, audit, list(result.unchecked))
    )
