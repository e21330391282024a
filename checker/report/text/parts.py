"""The parts of a terminal report, and how a long report is cut to fit."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from checker.engine.result import Finding, Result
from checker.language.model import RuleSet
from checker.report import wording
from checker.report.digest import Digest
from checker.report.lines import Line, Span, fields, heading, line, wrap

FOLDED = 10  # phrases in a list, before the rest are counted
MARKS = {"fail": Span("✗ ", "bold red"), "warn": Span("! ", "bold yellow"), "pass": Span("✓ ", "green")}


class View(NamedTuple):
    """What every part is made from."""

    result: Result
    rules: RuleSet
    found: Digest
    units: str
    is_brief: bool = False  # the report is too long, so each finding takes as few lines as it can

    @property
    def verbose(self) -> bool:
        return self.result.verbose


class Entry:
    """Lines that are made when they are first read, since a long report leaves most of them out."""

    def __init__(self, lines: Iterator[Line]) -> None:
        self._unread = lines
        self._lines: list[Line] = []

    def __iter__(self) -> Iterator[Line]:
        self._lines += self._unread
        return iter(self._lines)


class Part(NamedTuple):
    """A heading and its entries, the weightiest first."""

    title: str
    style: str
    entries: Sequence[Iterable[Line]]
    fewest: int | None = None  # the entries that it keeps in a long report; None for all
    left_out: int = 0
    takes_room: bool = True

    def lines(self) -> Iterator[Line]:
        title = f"{self.title}: {self.left_out:,} not shown (-v shows all)" if not self.entries else self.title
        yield from heading(title, self.style) if self.entries or self.left_out else ()
        for entry in self.entries:
            yield from entry
        if self.entries and self.left_out:
            yield line(Span(f"and {self.left_out:,} more (-v shows all)", "dim"), indent=2)


def height(lines: Iterable[Line], most: int = 1000) -> int:
    """The rows that they take on a page of 80 columns, counted only up to `most`."""
    return sum(1 for _ in zip(range(most), wrap(lines), strict=False))


def shortened(parts: list[Part], in_brief: Callable[[], list[Part]], room: int) -> list[Part]:
    """The parts as they are if they fit. Otherwise their brief forms, without the entries that matter least."""
    if height((each for part in parts if part.takes_room for each in part.lines()), room + 1) <= room:
        return parts
    briefs = in_brief()
    kept = [_first(part, len(part.entries) if part.fewest is None else part.fewest) for part in briefs]
    heights = [height(part.lines()) if part.takes_room else 0 for part in kept]
    # What room is left goes to the parts that keep the most in any case, since those matter most.
    for index in sorted(range(len(briefs)), key=lambda index: -(briefs[index].fewest or 0)):
        while (count := len(kept[index].entries)) < len(briefs[index].entries):
            longer = _first(briefs[index], count + 1)
            # The entries that it has already are not measured again.
            rows = heights[index] - _height_of_frame(kept[index]) + _height_of_frame(longer)
            rows += height(longer.entries[count])
            if sum(heights) - heights[index] + rows > room:
                break
            kept[index], heights[index] = longer, rows
    return kept


def _height_of_frame(part: Part) -> int:
    """Of its heading, and of the line that counts what is left out."""
    return height(part._replace(entries=[()] if part.entries else []).lines())


def _first(part: Part, count: int) -> Part:
    return part._replace(entries=part.entries[:count], left_out=part.left_out + len(part.entries[count:]))


def source(finding: Finding) -> list[Span]:
    """Its clause, and where it stands."""
    return fields((finding.clause, finding.place.file_and_line), "dim", "  ")


def source_line(finding: Finding, indent: int, *remarks: str) -> Line:
    said = "; ".join(filter(None, remarks))
    return line(said and f"{said}  ", *source(finding), indent=indent)


def as_printed(finding: Finding, indent: int) -> list[Line]:
    """The line of the document that it was read from, if it was."""
    text = wording.as_printed(finding.place)
    return [line(Span(f"> {text}", "italic"), indent=indent, hang=2)] if text else []


def some_of(phrases: list[str], most: int = FOLDED) -> list[Span]:
    rest = len(phrases) - most
    return fields([*phrases[:most], f"and {rest:,} more"] if rest > 1 else phrases)


def place_span(at: tuple[str, ...]) -> Span:
    return Span(f"{wording.item_path(at)}  ", "cyan")
