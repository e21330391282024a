"""The checks in a terminal report, by their status."""

from __future__ import annotations

from collections.abc import Iterator

from checker.engine.result import CheckResult, Finding, name_of
from checker.report import wording
from checker.report.digest import closest, folded, grouped, missing_titles
from checker.report.lines import Line, Span, fields, line
from checker.report.numbers import ratio_text
from checker.report.text.parts import MARKS, Entry, Part, View, as_printed, place_span, some_of, source, source_line

SHOWN = 3  # findings of one rule, before the rest are counted
_FEWEST_RULES = 12


def not_met(title: str, style: str, groups: list[list[CheckResult]], view: View) -> Part:
    """Failures or warnings: an entry for each rule, with its worst items."""
    entries = [Entry(_briefly(group, view) if view.is_brief else _in_full(group, view)) for group in groups]
    return Part(title, style, entries, _FEWEST_RULES if style == "red" else 1)


def _shown(count: int, view: View) -> int:
    return count if view.verbose or count <= SHOWN + 1 else SHOWN


def _in_full(group: list[CheckResult], view: View) -> Iterator[Line]:
    yield line(Span(f"{group[0].rule}  ", "bold"), group[0].title, indent=2, hang=2)
    shown = _shown(len(group), view)
    for check in group[:shown]:
        numbers = fields(wording.comparison(check, view.units))
        yield line(MARKS[check.status], place_span(check.at), *numbers, indent=4, hang=2)
        yield source_line(check, 6, wording.remarks(check))
        yield from as_printed(check, 6)
    if rest := group[shown:]:
        names = f": {', '.join(check.at[-1] for check in rest)}" if len(rest) <= 12 else ""
        worst = "" if rest[0].ratio is None else f", ratio up to {ratio_text(rest[0].ratio)}"
        yield line(MARKS[rest[0].status], f"{len(rest):,} more{worst}{names} (-v shows all)", indent=4, hang=2)


def _briefly(group: list[CheckResult], view: View) -> Iterator[Line]:
    """The worst item stands for the rest."""
    worst = group[0]
    where = wording.item_path(worst.at) + (f" and {len(group) - 1:,} more" if group[1:] else "")
    *numbers, last = wording.comparison(worst, view.units) or [worst.note or worst.title]
    rule = Span(f"{worst.rule}  ", "bold")
    yield line(
        MARKS[worst.status],
        rule,
        Span(f"{where}  ", "cyan"),
        *fields([*numbers, f"{last}  "]),
        *source(worst),
        indent=2,
        hang=2,
    )
    yield from as_printed(worst, 4)


def waived(view: View) -> Part:
    entries = []
    for (rule, reason), group in grouped(view.found.waived, lambda check: (check.rule, check.reason)).items():
        entry = [line(Span(f"{rule}  ", "bold"), f"reason: {reason}", indent=2, hang=2)]
        group.sort(key=lambda check: -(check.ratio or 0))
        shown = 1 if view.is_brief else _shown(len(group), view)
        for check in group[:shown]:
            entry.append(line(place_span(check.at), *fields(wording.comparison(check, view.units)), indent=4, hang=2))
            entry.append(source_line(check, 6, wording.remarks(check)))
        if group[shown:]:
            entry.append(line(f"and {len(group) - shown:,} more (-v shows all)", indent=4))
        entries.append(entry)
    return Part("Waived", "yellow", entries, 0)


def unanswered(view: View) -> Part:
    """An entry for each cause. Where nothing fails, these are what the verdict is about."""
    entries = [Entry(_cause(cause, group, view)) for cause, group in view.found.unanswered.items()]
    return Part("Could not be checked", "yellow", entries, 1 if view.result.verdict == "fail" else _FEWEST_RULES)


def _cause(cause: str, group: list[Finding], view: View) -> Iterator[Line]:
    mark, titles = Span("? ", "bold yellow"), missing_titles(group[0], view.rules)
    where = (Span("  "), Span(group[0].place.file_and_line, "dim", whole=True))
    if view.is_brief:
        yield line(mark, Span(f"{cause}: ", "bold"), *some_of(folded(group, view.rules), 1), *where, indent=2, hang=2)
        return
    yield line(mark, Span(cause, "bold"), titles and f"  ({titles})", indent=2, hang=2)
    if not view.verbose:
        yield line(*some_of(folded(group, view.rules)), *where, indent=4)
    for finding in group if view.verbose else ():
        yield line(Span(f"{wording.path(finding.at, name_of(finding))}  ", "cyan"), finding.title, indent=4, hang=2)
        yield source_line(finding, 6)


def passed(view: View) -> Part:
    """Every one with -v. Otherwise the few that come closest to their limits."""
    if view.verbose:
        return Part("Passed", "green", [list(_in_full(group, view)) for group in view.found.passed])
    entries = []
    for check in () if view.is_brief else closest(view.found, view.rules):
        ratio = f"{check.ratio:.2f}"
        remark = " (within rounding)" if (check.ratio or 0) > 1 and ratio != "1.00" else ""
        entries.append([line(f"{ratio}  {check.rule}  ", Span(wording.item_path(check.at) + remark, "cyan"), indent=2)])
    return Part("Passed, closest to the limit", "green", entries)


def not_applicable(view: View) -> Part:
    entries = [
        [
            line(Span(f"{rule}  ", "bold"), reason, indent=2, hang=2),
            Line(fields((wording.item_path(check.at) for check in group), "dim"), indent=4),
        ]
        for (rule, reason), group in grouped(view.found.not_applicable, lambda each: (each.rule, each.reason)).items()
    ]
    return Part("Not applicable", "", entries)
