"""One case, checked whole."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from checker.case.model import Case
from checker.engine.evaluation import Evaluation
from checker.engine.plan import plan_for
from checker.engine.result import AuditResult, CheckResult, GivableValue, Result, Unchecked
from checker.engine.selection import Selection
from checker.engine.stated import begin, factor_notices
from checker.engine.unused import notices_of
from checker.engine.values import all_values, assumption_of
from checker.engine.waivers import apply_waivers
from checker.errors import InputError
from checker.language.model import BUILDING, RuleSet
from checker.verdict.duties import Agenda
from checker.verdict.inspection import Inspection

EVERYTHING = Selection()


def run_case(
    case: Case, rules: RuleSet, verbose: bool = False, selection: Selection = EVERYTHING, strict: bool = False
) -> Result:
    """Raises InputError if a rule refuses the case. With `strict`, an unchecked limit state is incomplete."""
    plan = plan_for(rules, case.editions)
    evaluation = begin(case.building, plan)
    found = Inspection(evaluation, Agenda(plan, verbose, selection)).through(evaluation.node(case.building))
    if found.problems:
        raise InputError(sorted(found.problems))
    unchecked = [*_table_gaps(case, found.checks, selection), *found.unchecked, *found.unchecked_values]
    if strict:
        unchecked = [each._replace(status="incomplete") for each in unchecked]
    idle_waivers = apply_waivers(found.checks, unchecked, case.waivers, selection)
    edition = case.editions.get(next(iter(rules.standards), ""))
    covered = {each.at[0] for each in found.checks if each.at and each.status != "not-applicable"}
    covered.update(entry.at[0] for entry in found.audit if entry.at)
    given = {key for key, items in case.building.children.items() if items}
    topics = list(
        filter(rules.has_checks, (rules.sections[path] for path in rules.sections[BUILDING].children.values()))
    )
    assumed = (assumption_of(found.evaluation, scope, name) for scope, name in sorted(found.evaluation.assumed))
    return Result(
        file=case.file,
        name=case.name,
        source=case.source,
        edition=edition,
        editions={rules.standards[standard].key: chosen for standard, chosen in case.editions.items()},
        edition_titles=_edition_titles(found, case),
        verdict=verdict(found.checks, found.audit, unchecked),
        checks=tuple(found.checks),
        audit=tuple(found.audit),
        values=tuple(all_values(Evaluation(plan).node(case.building))) if verbose else (),
        assumptions=tuple(filter(None, assumed)),
        notices=(*case.notices, *factor_notices(case.building), *idle_waivers, *notices_of(found.unused)),
        not_covered=tuple(topic.title for topic in topics if topic.key not in given),
        rules_version=rules.version,
        verbose=verbose,
        not_checked=_not_checked(found, given),
        only_computed=tuple(topic.title for topic in topics if topic.key in given - covered),
        unchecked=tuple(unchecked),
        taken_as_given=_givable_values(found.taken_as_given, rules),
        design_values=tuple(found.design_values),
        worked_out=_givable_values(found.worked_out, rules),
    )


def _table_gaps(case: Case, checks: list[CheckResult], selection: Selection) -> list[Unchecked]:
    """To select a section's checks is to ask about all that its tables hold."""
    return [
        Unchecked(gap.rule, gap.at, gap.title, gap.place, reason=gap.reason)
        for gap in case.table_gaps
        if selection.includes_id(gap.rule)
        or (not gap.rule.startswith(tuple(selection.ignore)) and any(each.at[:1] == gap.at[:1] for each in checks))
    ]


def _givable_values(counts: Mapping[str, Counter[str]], rules: RuleSet) -> tuple[GivableValue, ...]:
    return tuple(
        GivableValue(name, scope, rules.sections[scope].definitions[name].title, items)
        for scope in sorted(counts)
        for name, items in sorted(counts[scope].items())
    )


def verdict(checks: list[CheckResult], audit: list[AuditResult], unchecked: list[Unchecked]) -> str:
    """pass, fail or incomplete."""
    statuses = {check.status for check in checks} | {entry.status for entry in audit}
    if "fail" in statuses or any(entry.is_unsafe for entry in audit):
        return "fail"
    is_open = "incomplete" in statuses or any(each.status == "incomplete" for each in unchecked)
    return "incomplete" if is_open or statuses <= {"not-applicable"} else "pass"


def _edition_titles(found: Inspection, case: Case) -> tuple[str, ...]:
    """Those of the building code and the main standard, and of each other one that a result rests on."""
    rules = found.plan.rules
    used = {next(iter(rules.standards), ""), *found.standards}
    titles = [rules.editions[edition].title for standard, edition in case.editions.items() if standard in used]
    return tuple(filter(None, (case.code, *titles)))


def _not_checked(found: Inspection, given: set[str]) -> tuple[str, ...]:
    """The rules of the case's sections that applied to no item. A stated number is the audit's."""
    applied = {(check.at[:1], check.rule) for check in found.checks if check.status != "not-applicable"}
    idle = {
        rule
        for scope, section in found.sections.items()
        if (topic := scope.partition(".")[0]) in given
        for rule, check in section.checks.items()
        if ((topic,), rule) not in applied and not check.compares_reported and found.selection.includes(check)
    }
    return tuple(sorted(idle))
