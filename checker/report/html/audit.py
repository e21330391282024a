"""How the audit's findings are grouped and worded for `templates/audit.html`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from markupsafe import Markup

from checker.engine.result import AuditResult
from checker.explain.names import symbol_of
from checker.language.model import BUILDING
from checker.report import wording
from checker.report.characters import plain
from checker.report.digest import RootCause, family, grouped
from checker.report.html.context import Context
from checker.report.html.mathml import typeset_name

_ALIKE = 3  # this many roots of one name in one list share a table
_NAME = re.compile(r"(?<![\w/.])([A-Za-z]\w*_\w+)(?![\w/])")  # not a part of a path


class RootGroup(NamedTuple):
    mismatches: list[AuditResult]
    carried: list[AuditResult]

    @property
    def is_safe(self) -> bool:
        return all(each.effect == "conservative" for each in self.mismatches)


def root_groups(roots: Iterable[RootCause]) -> Iterator[RootGroup]:
    """The root causes, one for each table: alone, or with those like it."""
    for alike in grouped(roots, lambda root: family(root.mismatch)).values():
        for group in [alike] if len(alike) >= _ALIKE else [[root] for root in alike]:
            yield RootGroup([root.mismatch for root in group], [each for root in group for each in root.carried])


def in_symbols(sentence: str, at: tuple[str, ...], context: Context) -> Markup:
    """With the rules' names, as in "T_max was left out", written as the calculation writes them."""
    top = at[0] if at else BUILDING
    sections = [each for path, each in context.rules.sections.items() if path.partition(".")[0] == top]

    def written(name: str) -> str:
        symbols = {symbol_of(each.definitions[name]) for each in sections if name in each.definitions}
        return typeset_name(symbols.pop()) if len(symbols) == 1 else name

    parts = _NAME.split(plain(sentence))
    return Markup().join(written(part) if index % 2 else part for index, part in enumerate(parts))


def audit_remarks(entry: AuditResult) -> str:
    """All that is said of one reported number, beyond its effect."""
    remarks = (
        wording.likely_cause(entry),
        wording.carried_from(entry),
        wording.also_rests_on(entry, _ALIKE),
        wording.remarks(entry),
    )
    return "; ".join(filter(None, remarks))
