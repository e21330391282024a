"""Which items of a case a report works in full, and which of their values."""

from __future__ import annotations

import math
from collections import defaultdict

from checker.case.model import Item
from checker.engine.result import CheckResult, Finding, Result, name_of
from checker.language.model import Definition, RuleSet, Section

Gravity = tuple[int, float]

# A list this short, unless it is ordered like levels, has every item worked.
FEW = 4
# Of a longer one, this many of the items that have something wrong.
MOST_FAULTY = 8

_RANKS = {"fail": 6, "mismatch": 5, "incomplete": 4, "waived": 4, "warn": 4, "pass": 2, "carried": 1, "match": 1}
_FAULTY = 4
_NO_FINDING: Gravity = (0, 0.0)


def gravity(finding: Finding) -> Gravity:
    ratio = finding.ratio if isinstance(finding, CheckResult) else None
    rank = _RANKS[finding.status]
    return rank, ratio if ratio is not None else math.inf if finding.status == "fail" else 0.0


def is_ordered(section: Section) -> bool:
    return bool(section.order_by or section.joins)


def given_ids(section: Section) -> dict[str, Definition]:
    """The quantities that a case may give, by the id of the finding about each."""
    return {each.given_id: each for each in section.givable().values()}


class Focus:
    def __init__(self, result: Result, rules: RuleSet, building: Item) -> None:
        self.sections = rules.sections
        self.givable = {path: given_ids(section) for path, section in self.sections.items()}
        given = {rule for each in self.givable.values() for rule in each}
        self._findings: dict[tuple[str, ...], list[Finding]] = defaultdict(list)
        self._worst: dict[tuple[str, ...], Gravity] = {}
        for finding in result.findings:
            # Of what is incomplete, only a given value that its formula contradicts has a working, and so a clause.
            is_contradicted = name_of(finding) in given and bool(finding.clause)
            if finding.status in _RANKS and (finding.status != "incomplete" or is_contradicted):
                self._findings[finding.at].append(finding)
                weight = gravity(finding)
                for length in range(1, len(finding.at) + 1):
                    self._worst[finding.at[:length]] = max(self._worst.get(finding.at[:length], weight), weight)
        # The names asked for at each item; None for all of them. Of one list, the governing item comes first.
        self.asked: dict[Item, list[str] | None] = {}
        self._open(building)

    def findings(self, item: Item) -> list[Finding]:
        """Those that have an answer. Items of two lists may share a path, so the names decide."""
        checks, given = self.sections[item.scope].checks, self.givable[item.scope]
        return [
            each
            for each in self._findings.get(item.at, ())
            if (
                each.rule in checks or each.rule in given
                if isinstance(each, CheckResult)
                else each.name in item.reported
            )
        ]

    def worst(self, item: Item) -> Gravity:
        """Of the item and all inside it."""
        return self._worst.get(item.at, _NO_FINDING)

    def _open(self, item: Item) -> None:
        self.asked[item] = None
        for key, path in self.sections[item.scope].children.items():
            section, items = self.sections[path], item.children.get(key, [])
            if not items:
                continue
            if len(items) <= FEW and section.named and not is_ordered(section):
                for each in sorted(items, key=self.worst, reverse=True):
                    self._open(each)
            else:
                self._choose(section, items)

    def _choose(self, section: Section, items: list[Item]) -> None:
        worst = max(map(self.worst, items))
        equals = [item for item in items if self.worst(item) == worst]
        # The ends of a list of levels are special cases, so one between them shows more.
        self._open(equals[len(equals) // 2 if is_ordered(section) else 0])
        if not is_ordered(section):
            faulty = [item for item in items if self.worst(item)[0] >= _FAULTY]
            for item in sorted(faulty, key=self.worst, reverse=True)[:MOST_FAULTY]:
                self._ask(item, [name_of(each) for each in self.findings(item) if gravity(each)[0] >= _FAULTY])
        rivals: dict[str, dict[Item, Gravity]] = defaultdict(dict)
        for item in items:
            for finding in self.findings(item):
                rivals[name_of(finding)][item] = gravity(finding)
        for name, weights in rivals.items():
            self._ask(max(weights, key=lambda item: (weights[item], item in self.asked)), [name])

    def _ask(self, item: Item, names: list[str]) -> None:
        if item.children and item not in self.asked:
            self._open(item)
        elif (asked := self.asked.setdefault(item, [])) is not None:
            asked += names
