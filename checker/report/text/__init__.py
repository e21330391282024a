"""The report for a terminal: the verdict, what it leaves unchecked, the design values, then what needs attention."""

from __future__ import annotations

from collections.abc import Iterator

from checker.engine.result import Result
from checker.report import wording
from checker.report.digest import digest, tallies
from checker.report.lines import BLANK, DIVIDER, STATUS_STYLES, Line, Span, fields, heading, line, table
from checker.report.run import Checked, Run
from checker.report.text import audit, background, checks, coverage
from checker.report.text.parts import Part, View, height, shortened

MOST_ROWS = 80  # of one case that does not pass, without -v
SCREENFUL = 30


def lines(run: Run) -> Iterator[Line]:
    """The whole report, not yet wrapped to a width."""
    is_alone = len(run.checked) + len(run.rejected) <= 1
    for index, checked in enumerate(run.checked):
        if index:
            yield from DIVIDER
        yield from _case(checked, run, is_alone)
    if not is_alone:
        yield from heading(wording.totals(run))
        rows = [(Span("BAD INPUT", "bold red"), rejected.file) for rejected in run.rejected]
        yield from table([*rows, *((_verdict(r), r.file) for r in run.results if r.verdict != "pass")])


def _case(checked: Checked, run: Run, is_alone: bool) -> list[Line]:
    result = checked.result
    view = View(result, checked.rules, digest(result), run.units)
    top = list(_summary(view, run))
    # Where the top has scrolled away, the verdict is said again.
    end = [BLANK, line(_verdict(result), "  ", *fields(tallies(view.found)[:1]), hang=2)] if is_alone else []
    parts, room = _parts(view), MOST_ROWS - height([*top, *end])
    # A pass is never cut short, since what it rests on and leaves out is all that it has to say.
    if not result.verbose and result.verdict != "pass":
        parts = shortened(parts, lambda: _parts(view._replace(is_brief=True)), room)
    page = [*top, *(each for part in parts for each in part.lines())]
    return [*page, *end] if result.verbose or height(page, SCREENFUL + 1) > SCREENFUL else page


def _parts(view: View) -> list[Part]:
    found = view.found
    warnings, reading = _of_the_document(view)
    return [
        coverage.unchecked_part(view),
        background.design_values(view),
        checks.not_met("Failed", "red", found.failed, view),
        audit.root_causes(view),
        checks.not_met("Warnings (advisory limits)", "yellow", found.warned, view),
        *warnings,
        checks.waived(view),
        background.notices(view),
        checks.unanswered(view),
        *reading,
        checks.passed(view),
        *((audit.matched(view), checks.not_applicable(view), background.values(view)) if view.verbose else ()),
        coverage.assumed(view),
        *([coverage.worked_out(view)] if view.verbose else ()),
    ]


def _of_the_document(view: View) -> tuple[list[Part], list[Part]]:
    """Its warnings, and what was read from it. They take no room from the findings."""
    summary = view.result.document
    if summary is None:
        return [], []
    from checker.report import document

    def part(title: str, style: str, body: Iterator[Line] | list[Line]) -> Part:
        return Part(title, style, [[each] for each in body], takes_room=False)

    return [part(document.AGAINST_ITSELF, "yellow", list(document.warning_lines(summary, view.verbose)))], [
        part(document.READ, "", list(document.read_lines(summary, view.verbose))),
        part(document.NOT_READ, "yellow", list(document.gap_lines(summary))),
    ]


def _verdict(result: Result) -> Span:
    return Span(result.verdict.upper(), f"bold {STATUS_STYLES[result.verdict]}")


def _summary(view: View, run: Run) -> Iterator[Line]:
    result = view.result
    qualification = wording.qualification(result)
    yield line(
        _verdict(result), "  ", Span(result.file, "bold"), Span(qualification and f"  {qualification}", "yellow")
    )
    if result.name or result.edition_titles:
        yield Line(fields((result.name, *result.edition_titles)))
    if result.verbose:
        editions = ", ".join(result.editions.values())
        yield Line(fields((editions, f"rules {result.rules_version}", result.source), "dim", "; "))
    yield Line(fields(tallies(view.found) or [wording.NOTHING_CHECKED], separator=". "))
    if selection := wording.selection(run):
        yield line(selection, hang=2)
