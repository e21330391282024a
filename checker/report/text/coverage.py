"""What a verdict leaves out and what it rests on, in a terminal report."""

from __future__ import annotations

from collections.abc import Iterator

from checker.report import unchecked, wording
from checker.report.digest import grouped
from checker.report.lines import Line, Span, fields, line
from checker.report.text.parts import FOLDED, Entry, Part, View

_FEWEST_UNCHECKED = 4
_STRICT = "in a strict run each must be checked, or waived by its id"


def unchecked_part(view: View) -> Part:
    """With the ids that a waiver needs, under -v and where they decide the verdict."""
    states = view.result.unchecked
    is_strict = any(each.status == "incomplete" for each in states)
    if not view.verbose and not (is_strict and view.result.verdict == "incomplete"):
        entries = [
            [
                line(
                    Span(f"{items}: ", "cyan"),
                    *fields(map(unchecked.briefly, lacking), separator="; "),
                    indent=2,
                    hang=2,
                )
            ]
            for items, lacking in unchecked.by_items(states).items()
        ]
        return Part(unchecked.HEADING, "yellow", entries, _FEWEST_UNCHECKED)
    entries = [
        [
            line(Span(f"{group[0].rule}  ", "bold"), group[0].title, indent=2, hang=2),
            line(Span(f"{items}: ", "cyan"), unchecked.why(group[0]), indent=4, hang=2),
        ]
        for group in unchecked.alike(states)
        for items in [unchecked.items(group, None if view.verbose else FOLDED)]
    ]
    return Part(f"{unchecked.HEADING}: {_STRICT}" if is_strict else unchecked.HEADING, "yellow", entries)


def assumed(view: View) -> Part:
    """The defaults, and the values that are taken as given. Without -v they run on as one paragraph."""
    defaults, given = view.result.assumptions, view.result.taken_as_given
    if view.verbose:
        said = [(wording.assumed(each, view.units), each.because) for each in defaults]
        said += [(f"{wording.taken_as_given([each])} ({each.section})", wording.NOT_COMPARED) for each in given]
        return Part("Assumed", "", [[line(Span(f"{what}: ", "bold"), why, indent=2, hang=2)] for what, why in said])
    if view.is_brief:
        return Part("Assumed", "", [], left_out=len(defaults) + len(given))
    return Part("Assumed", "", [Entry(_paragraph(view))] if defaults or given else [])


def _paragraph(view: View) -> Iterator[Line]:
    defaults_in = grouped(view.result.assumptions, lambda each: each.section.partition(".")[0])
    given_in = grouped(view.result.taken_as_given, lambda each: each.section.partition(".")[0])
    spans: list[Span] = []
    for section in sorted({*defaults_in, *given_in}):
        texts = wording.default_texts(defaults_in[section], view.units)
        texts += [wording.taken_as_given(given_in[section])] if given_in[section] else []
        spans += [Span(f"{section}: ", "dim"), *fields([*texts[:-1], f"{texts[-1]}. "], separator="; ")]
    yield Line(spans, indent=2)


def worked_out(view: View) -> Part:
    entries = [
        [line(Span(f"{section}: ", "dim"), *fields(each.name for each in group), indent=2, hang=2)]
        for section, group in grouped(view.result.worked_out, lambda each: each.section).items()
    ]
    return Part("Worked out, where the case could have given a value", "", entries)
