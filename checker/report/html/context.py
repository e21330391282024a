"""What the parts of one case's report share: units, places, and links to calculations. All is plain text."""

from __future__ import annotations

import os

from checker.engine.result import AuditResult, CheckResult, name_of
from checker.errors import Place
from checker.explain.abridgement import Mention
from checker.explain.calculation import ItemWorking, calculation_of
from checker.explain.schedules import Schedule
from checker.explain.steps import Step, words_compared
from checker.report.digest import digest
from checker.report.html.markup import unit_text
from checker.report.numbers import amount, amounts_apart
from checker.report.run import Checked
from checker.report.wording import as_printed

Path = tuple[str, ...]


class Context:
    def __init__(self, checked: Checked, system: str, number: int) -> None:
        self.result, self.case, self.rules = checked
        self.system = system
        self.prefix = f"case{number}"
        self.digest = digest(self.result)
        self.calculation = calculation_of(self.result, self.case, self.rules, system)
        self.chapters = _chapters(self.calculation.working)
        self._findings = {(each.at, name_of(each)): each for each in self.result.findings}
        self._ids: dict[int, str] = {}
        self._targets: dict[tuple[Path, str], str] = {}
        self._words: dict[tuple[Path, str], list[str]] = {}
        self._number(self.calculation.working)

    def _number(self, part: ItemWorking | Schedule) -> None:
        own = self._new_id(part)
        if isinstance(part, Schedule):
            for row in part.rows:
                for column in part.columns:
                    self._targets.setdefault((row.at, column.name), own)
            return
        for entry in (*part.opening, *part.closing):
            for step in entry.steps if isinstance(entry, Mention) else [entry]:
                self._targets[step.at, step.name] = self._new_id(entry)
                self._words[step.at, step.name] = words_compared(step)
        for inner in part.inner:
            self._number(inner)

    def _new_id(self, part: object) -> str:
        return self._ids.setdefault(id(part), f"{self.prefix}-{len(self._ids)}")

    def id_of(self, part: object) -> str:
        """Of a working, a schedule, a mention or a step of the calculation."""
        return self._ids[id(part)]

    def target(self, at: Path, name: str) -> str:
        """The id of the step that works a value or a check, or else of the table that holds it; empty if neither."""
        return self._targets.get((at, name), "")

    def check_of(self, step: Step) -> CheckResult | None:
        """For a step that is a check, what the result says of it, which may be that it is waived."""
        finding = self._findings.get((step.at, step.name))
        return finding if isinstance(finding, CheckResult) else step.check

    def words_compared(self, check: CheckResult) -> list[str]:
        """The words that its demand and its limit are the ranks of, if they are."""
        return self._words.get((check.at, check.rule), [])

    def audit_of(self, step: Step) -> AuditResult | None:
        """What the audit says of the number reported for the step, if one is."""
        finding = self._findings.get((step.at, step.name))
        return finding if isinstance(finding, AuditResult) else None

    def section_title(self, path: str) -> str:
        """With that of the section at the top, where it lies inside another."""
        titles = (self.rules.sections[each].title for each in (path.partition(".")[0], path))
        return ": ".join(dict.fromkeys(titles))

    def file(self, place: Place) -> str:
        """As seen from the case's own folder."""
        folder = os.path.join(os.path.dirname(self.case.file), "")
        return place._replace(file=place.file.removeprefix(folder), line=0).file_and_line

    def where(self, place: Place) -> str:
        return self.file(place) + (f"{', line ' if place.page else ':'}{place.line}" if place.line else "")

    def briefly(self, place: Place) -> str:
        """The case's own file goes without saying."""
        if place.text:
            return f'{self.where(place)}: "{as_printed(place)}"'
        return f"line {place.line}" if place.file == self.case.file and place.line else self.where(place)

    def amount(self, value: float | str | bool, unit: str) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return value if isinstance(value, str) else _typographic(amount(value, unit, self.system))

    def amounts_apart(self, demand: float, limit: float, unit: str) -> list[str]:
        """Both, with enough figures to tell them apart."""
        return [_typographic(each) for each in amounts_apart(demand, limit, unit, self.system)]


def _chapters(building: ItemWorking) -> dict[str, list[ItemWorking | Schedule]]:
    """The parts under each title: one for each section at the top of the case."""
    found: dict[str, list[ItemWorking | Schedule]] = {}
    for part in building.inner:
        found.setdefault(part.title, []).append(part)
    if not (own := building._replace(inner=[])).is_empty:
        found[own.title] = [own]
    return found


def _typographic(printed: str) -> str:
    figure, _, unit = printed.partition(" ")
    return f"{'−' + figure[1:] if figure.startswith('-') else figure} {unit_text(unit)}".strip()
