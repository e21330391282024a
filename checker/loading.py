"""From a case file and options to a case and its rules, for the command and the API alike."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from checker.case.keys import built_in_keys
from checker.case.load import CaseDocument, bind_case, open_case
from checker.case.model import Case
from checker.engine.result import Result
from checker.engine.selection import Selection
from checker.errors import NOWHERE, InputError, Problem, suggest
from checker.language.cache import load_rules
from checker.language.model import BUILDING, RuleSet
from checker.verdict.run import EVERYTHING, run_case


class Source(NamedTuple):
    """A case or a document, with the built-in rules, the given packs and those that the case names."""

    keys: CaseDocument  # empty for a document that is checked with no case
    rules: RuleSet
    packs: list[str]
    has_document: bool

    def check(
        self,
        edition: str | None,
        verbose: bool = False,
        selection: Selection = EVERYTHING,
        strict: bool = False,
        on_page: Callable[[int, int], None] | None = None,
    ) -> tuple[Result, Case]:
        """`on_page` is told how many of a PDF's pages have been read, and how many it has."""
        if self.has_document:
            from checker.review.review import Review

            return Review(self.keys, self.rules, edition, on_page).check(verbose, selection, strict)
        case = bind_case(self.keys, self.rules, edition)
        return run_case(case, self.rules, verbose, selection, strict), case

    def case(self, edition: str | None, standard: str = "") -> Case:
        """`edition` is one of the main standard, unless another is named."""
        if not self.has_document:
            return bind_case(self.keys, self.rules, edition, standard=standard)
        if standard in ("", next(iter(self.rules.standards))):
            return self.check(edition)[1]
        case = self.check(None)[1]
        return case._replace(editions=case.editions | {standard: str(edition)})


def open_source(
    source: str | Mapping[str, Any], packs: Sequence[str] = (), on_compile: Callable[[], None] | None = None
) -> Source:
    if isinstance(source, str) and not source.endswith((".yaml", ".yml")):
        from checker.review.recognition import as_source, is_document

        if is_document(source, lambda: load_rules(packs, on_compile)):
            return Source(as_source(source), load_rules(packs, on_compile), list(packs), True)
    keys = open_case(source)
    packs = [*packs, *keys.pack_folders]
    rules = load_rules(packs, on_compile)
    can_link = "document" in built_in_keys(rules.sections[BUILDING], rules)
    return Source(keys, rules, packs, can_link and keys.linked_document is not None)


def load_case(
    source: str | Mapping[str, Any],
    edition: str | None = None,
    packs: Sequence[str] = (),
    on_compile: Callable[[], None] | None = None,
) -> tuple[Case, RuleSet]:
    opened = open_source(source, packs, on_compile)
    return opened.case(edition), opened.rules


def refuse_unknown_prefixes(selection: Selection, rule_sets: Sequence[RuleSet]) -> None:
    """A mistyped prefix would silently check less, or more, than was meant."""
    unknown = [
        prefix
        for prefix in selection.unknown_prefixes(rule_sets[0])
        if all(prefix in selection.unknown_prefixes(rules) for rules in rule_sets[1:])
    ]
    if unknown:
        ids = sorted({rule for rules in rule_sets for rule in rules.check_ids()})
        known = [*dict.fromkeys(rule.partition(".")[0] for rule in ids), *ids]
        raise InputError(Problem(NOWHERE, f"no rule's id starts with '{p}'", suggest(p, known)) for p in unknown)
