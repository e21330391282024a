"""A result sorted and grouped in the order that a reader needs, for the formats that people read."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple, TypeVar

from checker.engine.result import AuditResult, CheckResult, Finding, Reference, Result, name_of
from checker.engine.tolerance import distance
from checker.language.model import RuleSet
from checker.report.wording import item_path, obstacle

Thing = TypeVar("Thing")
Key = TypeVar("Key", bound=Hashable)

_MOST_CLOSEST = 3


class RootCause(NamedTuple):
    mismatch: AuditResult
    carried: list[AuditResult]


class Digest(NamedTuple):
    """Checks are in one list a rule, worst first."""

    failed: list[list[CheckResult]]
    warned: list[list[CheckResult]]
    waived: list[CheckResult]
    passed: list[list[CheckResult]]
    not_applicable: list[CheckResult]
    root_causes: list[RootCause]  # those that matter most first
    carried_from_elsewhere: list[AuditResult]  # their root is left out by --select or --ignore
    matched: list[AuditResult]
    unanswered: dict[str, list[Finding]]  # by cause


def grouped(things: Iterable[Thing], key: Callable[[Thing], Key]) -> defaultdict[Key, list[Thing]]:
    groups: defaultdict[Key, list[Thing]] = defaultdict(list)
    for thing in things:
        groups[key(thing)].append(thing)
    return groups


def digest(result: Result) -> Digest:
    checks = grouped(result.checks, lambda check: check.status)
    audits = grouped(result.audit, lambda audit: audit.status)
    carried = grouped(audits["carried"], lambda audit: audit.roots[0] if audit.roots else audit.carried_from)
    roots = [RootCause(audit, carried.pop(Reference(audit.name, audit.at), [])) for audit in audits["mismatch"]]
    unanswered: list[Finding] = [*checks["incomplete"], *audits["incomplete"]]
    return Digest(
        failed=sorted(_by_rule(checks["fail"]), key=lambda group: _mildness(group[0])),
        warned=sorted(_by_rule(checks["warn"]), key=lambda group: _mildness(group[0])),
        waived=checks["waived"],
        passed=sorted(_by_rule(checks["pass"]), key=lambda group: group[0].rule),
        not_applicable=checks["not-applicable"],
        root_causes=_ranked(roots, result),
        carried_from_elsewhere=[audit for group in carried.values() for audit in group],
        matched=audits["match"],
        unanswered=dict(grouped(unanswered, obstacle)),
    )


def _ranked(roots: list[RootCause], result: Result) -> list[RootCause]:
    """Unsafe before conservative, and then by what the error does.

    One that reaches a design value comes first, then one that fails a check, each by its size there. Then come those
    that spoil other numbers, and last the intermediate values that nothing uses: first at items that fail.
    """
    design_values = {(value.name, value.at) for value in result.design_values}
    failed = {check.place: check for check in result.checks if check.status == "fail"}
    failing_items = {check.at for check in failed.values()}

    def precedence(root: RootCause) -> tuple[float, ...]:
        reached = [root.mismatch, *root.carried]
        of_values = [_error(each) for each in reached if (each.name, each.at) in design_values]
        of_checks = [failed[each.place].ratio or 1 for each in reached if each.place in failed]
        fails_there = root.mismatch.at in failing_items
        weight = 0 if of_values else 1 if of_checks else 2 if root.carried else 3 if fails_there else 4
        size = max(of_values or of_checks or [len(root.carried)])
        return not any(each.is_unsafe for each in reached), weight, -size

    return sorted(roots, key=precedence)


def _error(audit: AuditResult) -> float:
    return 1.0 if audit.computed is None else distance(audit.reported, audit.computed)


def closest(found: Digest, rules: RuleSet) -> list[CheckResult]:
    """The few passes with the highest ratios: those of strength and stiffness, and any that rounding excused."""
    worst = [group[0] for group in found.passed if group[0].ratio is not None]
    telling = [check for check in worst if rules.is_principal(check.rule) or round(check.ratio or 0, 2) > 1]
    return sorted(telling or worst, key=_mildness)[:_MOST_CLOSEST]


def _by_rule(checks: list[CheckResult]) -> list[list[CheckResult]]:
    return [sorted(group, key=_mildness) for group in grouped(checks, lambda check: check.rule).values()]


def _mildness(check: CheckResult) -> float:
    if check.ratio is not None:
        return -check.ratio
    return math.inf if check.status == "pass" else -math.inf


def tallies(found: Digest) -> list[str]:
    """`Checks: 2 failed, 31 passed`, and the same for reported numbers."""
    unanswered = [finding for group in found.unanswered.values() for finding in group]
    open_checks = sum(isinstance(finding, CheckResult) for finding in unanswered)
    carried = sum(len(root.carried) for root in found.root_causes) + len(found.carried_from_elsewhere)
    checks = [
        (sum(map(len, found.failed)), "failed"),
        (open_checks, "incomplete"),
        (sum(map(len, found.warned)), "warned"),
        (len(found.waived), "waived"),
        (sum(map(len, found.passed)), "passed"),
    ]
    audits = [
        (len(found.root_causes), "wrong"),
        (carried, "carried from those"),
        (len(unanswered) - open_checks, "incomplete"),
        (len(found.matched), "right"),
    ]
    return [
        f"{label}: {', '.join(f'{count:,} {word}' for count, word in counts if count)}"
        for label, counts in (("Checks", checks), ("Reported numbers", audits))
        if any(count for count, _ in counts)
    ]


def family(finding: Finding) -> tuple[str, tuple[str, ...]]:
    """Equal for one name on the items of one list, such as Fx at each level."""
    return name_of(finding), finding.at[:-1] or finding.at


def folded(findings: Iterable[Finding], rules: RuleSet) -> list[str]:
    """Names and places, with three or more of one family as `Fx at 9 levels of seismic/NS`."""
    phrases = []
    for (name, owner), group in grouped(findings, family).items():
        if len(group) < 3:
            phrases += [f"{name} at {item_path(finding.at)}" for finding in group]
        else:
            key = _list_key(name, group[0].at, rules)
            within = "" if owner == (key,) else f" of {item_path(owner)}"
            phrases.append(f"{name} at {len(group):,} {key.replace('_', ' ')}{within}")
    return phrases


def folded_names(carried: Iterable[AuditResult], rules: RuleSet) -> list[str]:
    """Names alone, such as `V` and `Fx at 9 levels`, since their root cause says where they are."""
    return [
        name if len(group) == 1 else f"{name} at {len(group):,} {_list_key(name, group[0].at, rules).replace('_', ' ')}"
        for (name, _), group in grouped(carried, lambda audit: (audit.name, len(audit.at))).items()
    ]


def _list_key(name: str, at: tuple[str, ...], rules: RuleSet) -> str:
    """The key of the list whose item is at this path. A path gives the key of a list only at the top."""
    for section in rules.sections.values():
        top, *inner = section.path.split(".")
        is_there = section.is_list and at[:1] == (top,) and len(at) == 1 + rules.sections[top].is_list + len(inner)
        if is_there and (name in section.definitions or name in section.checks):
            return section.key
    return "items"


def missing_titles(finding: Finding, rules: RuleSet) -> str:
    """What the missing keys are, where the finding's own topic leaves no doubt."""
    sections = [each for path, each in rules.sections.items() if finding.at[:1] == (path.partition(".")[0],)]
    titles = [{each.definitions[key].title for each in sections if key in each.definitions} for key in finding.missing]
    return (
        "; ".join(title for (title,) in titles) if len(titles) <= 3 and all(len(each) == 1 for each in titles) else ""
    )
