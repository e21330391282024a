"""Which rules a run is limited to."""

from typing import NamedTuple

from checker.language.model import Definition, LimitState, RuleSet

_OF_A_DOCUMENT = ("not-read", "total", "expression", "two-values")
# The ids under which SARIF prints what no rule gives. To ignore one leaves it out of SARIF, and changes no verdict.
REMARK_IDS = ("case.notice", "case.empty", *(f"document.{kind}" for kind in _OF_A_DOCUMENT))


class Selection(NamedTuple):
    """Prefixes of rule ids. A reported number goes by `topic.name`, `audit.topic.name` and `reported.name`."""

    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()

    def includes(self, definition: Definition) -> bool:
        return not (self.select or self.ignore) or self.includes_id(*_ids(definition))

    def includes_id(self, *ids: str) -> bool:
        """Whether something that goes by all these ids is to be run."""
        if self.ignore and any(rule.startswith(tuple(self.ignore)) for rule in ids):
            return False
        return not self.select or any(rule.startswith(tuple(self.select)) for rule in ids)

    def includes_limit_state(self, state: LimitState) -> bool:
        """Not if one of its checks is left out, since that one might have answered it."""
        return self.includes_id(state.id, *state.checks) and all(map(self.includes_id, state.checks))

    def unknown_prefixes(self, rules: RuleSet) -> list[str]:
        prefixes = [*self.select, *self.ignore]
        if not prefixes:
            return []
        values = (each for section in rules.sections.values() for each in section.definitions.values())
        ids = [*rules.finding_ids(), *REMARK_IDS, *(rule for each in values for rule in _ids(each))]
        return [prefix for prefix in prefixes if not any(rule.startswith(prefix) for rule in ids)]


def _ids(definition: Definition) -> tuple[str, ...]:
    if definition.role == "check":
        return (definition.name,)
    rule = f"{definition.topic}.{definition.name}"
    return rule, f"audit.{rule}", f"reported.{definition.name}"
