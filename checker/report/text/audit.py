"""The reported numbers in a terminal report."""

from __future__ import annotations

from collections.abc import Iterator

from checker.engine.result import AuditResult
from checker.report import wording
from checker.report.digest import RootCause, family, folded_names, grouped
from checker.report.lines import Line, Span, fields, line
from checker.report.text.parts import MARKS, Entry, Part, View, as_printed, some_of, source_line

_FEWEST_ROOTS = 5


def root_causes(view: View) -> Part:
    """An entry for each wrong number where an error starts, or for three or more of one name in one list."""
    entries = []
    for alike in grouped(view.found.root_causes, lambda root: (family(root.mismatch), root.mismatch.effect)).values():
        for group in [[root] for root in alike] if view.verbose or len(alike) < 3 else [alike]:
            entries.append(Entry(_root_cause(group, view)))
    if elsewhere := view.found.carried_from_elsewhere:
        entries.append(Entry(_carried(elsewhere, "carried from numbers that are not selected to", view)))
    return Part("Wrong reported numbers, by where each error starts", "red", entries, _FEWEST_ROOTS)


def _root_cause(alike: list[RootCause], view: View) -> Iterator[Line]:
    """One of a name's wrong numbers, with a likely cause if any has, stands for the rest."""
    audit, *others = sorted((root.mismatch for root in alike), key=lambda each: not each.cause)
    carried = [each for root in alike for each in root.carried]
    mark = MARKS["fail" if audit.is_unsafe else "warn"]
    facts = [*wording.stated_and_computed(audit, view.units), audit.effect or "not known to be safe"]
    where = wording.reference_path(audit) + (f" and {len(others):,} more" if others and view.is_brief else "")
    yield line(
        mark,
        Span(f"{where}  ", "cyan"),
        *fields(facts[:2] if view.is_brief and audit.is_unsafe else facts),
        indent=2,
        hang=2,
    )
    if view.is_brief:
        reached = _design_values_among(carried, view)
        remarks = (wording.likely_cause(audit) or audit.title, reached and f"carried to {reached}")
        yield source_line(audit, 4, *remarks)
        yield from as_printed(audit, 4)
        return
    yield source_line(audit, 4, audit.title, wording.remarks(audit) if view.verbose else "")
    yield from as_printed(audit, 4)
    if audit.cause:
        yield line(Span("likely cause: ", "bold"), audit.cause, indent=4, hang=2)
    if others:
        yield line(f"also wrong at {wording.listed([other.at[-1] for other in others], 8)}", indent=4, hang=2)
    yield from _carried(carried, "carried to", view)


def _design_values_among(carried: list[AuditResult], view: View) -> str:
    wanted = {(value.name, value.at) for value in view.result.design_values}
    return ", ".join(dict.fromkeys(each.name for each in carried if (each.name, each.at) in wanted))


def _carried(audits: list[AuditResult], lead: str, view: View) -> Iterator[Line]:
    if audits and not view.verbose:
        yield line(f"{lead} ", *some_of(folded_names(audits, view.rules)), indent=4, hang=2)
    for audit in audits if view.verbose else ():
        origin, also = wording.carried_from(audit), wording.also_rests_on(audit, 4)
        facts = [*wording.stated_and_computed(audit, view.units), audit.effect or "", origin, also]
        where = Span(f"{wording.reference_path(audit)}  ", "cyan")
        yield line("carried to ", where, *fields([*facts, audit.place.file_and_line]), indent=4, hang=2)


def matched(view: View) -> Part:
    entries = []
    for audit in view.found.matched:
        where = Span(f"{wording.reference_path(audit)}  ", "cyan")
        facts = fields([*wording.stated_and_computed(audit, view.units), audit.note])
        entries.append([line(MARKS["pass"], where, *facts, indent=2, hang=2), source_line(audit, 4)])
    return Part("Reported numbers that are right", "green", entries)
