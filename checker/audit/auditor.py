"""The audit of a case's reported numbers, as results."""

from functools import cached_property, partial

from checker.audit.readings import methods
from checker.audit.root_causes import BY_ROUNDED_INPUTS, RootCauses
from checker.engine.dependencies import Slot
from checker.engine.evaluation import Evaluation, Node
from checker.engine.governing import cited
from checker.engine.result import WRONG, AuditResult, Reference
from checker.engine.stated import items_with_reports
from checker.engine.tolerance import effect
from checker.engine.values import in_unit
from checker.language.model import Definition
from checker.language.tree import QuantityKey
from checker.language.unknown import Unknown, Value


class Auditor:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation

    def matched_value(self, node: Node, name: str) -> Value | None:
        """The right value by the method that the report chose, if its number matches that; otherwise None."""
        judgement = self._root_causes.judgements[node, name]
        # A check holds the design to the inputs as the case gives them.
        if judgement.status != "match" or judgement.note == BY_ROUNDED_INPUTS:
            return None
        return self._root_causes.sound.of((node, name))

    def result(self, node: Node, name: str) -> AuditResult:
        item, judgement = node.item, self._root_causes.judgements[node, name]
        definition = self.evaluation.plan.chosen[item.scope, name].definition
        stated, right, unit = item.reported[name], node[name], definition.unit
        clause, governs = cited(node, name)
        about = partial(
            AuditResult,
            name=name,
            at=item.at,
            title=definition.title,
            clause=clause,
            place=stated.place,
            reported=in_unit(stated.value, unit),
            printed=stated.text,
            unit=unit,
            stated_times=stated.times if isinstance(stated.times, float) else 1.0,
        )
        if isinstance(stated.times, Unknown):
            return about(status="incomplete", computed=None, missing=stated.times.missing, reason=stated.times.reason)
        if isinstance(right, Unknown):
            reason = right.reason if right.applicable else f"it does not apply: {right.reason}"
            return about(status="incomplete", computed=None, missing=right.missing, reason=reason)
        is_unexplained = judgement.status == "mismatch" and not judgement.cause
        return about(
            status=judgement.status,
            computed=in_unit(right, unit),
            effect=_effect_of_error(node, name, definition) if judgement.status in WRONG else None,
            carried_from=judgement.carried_from and _reference(judgement.carried_from),
            roots=tuple(map(_reference, judgement.roots)),
            cause_or_search=partial(self._root_causes.likely_cause, (node, name))
            if is_unexplained
            else judgement.cause,
            note=judgement.note,
            governs=governs,
        )

    @cached_property
    def _root_causes(self) -> RootCauses:
        printed: dict[QuantityKey, list[Slot]] = {}
        for item in items_with_reports(next(iter(self.evaluation.nodes))):
            for name in item.reported:
                printed.setdefault((item.scope, name), []).append((self.evaluation.node(item), name))
        return RootCauses(self.evaluation, printed)


def _effect_of_error(node: Node, name: str, definition: Definition) -> str | None:
    stated = node.item.reported[name].value
    effects = [effect(stated, value, definition) for _, value in methods(node, name) if not isinstance(value, Unknown)]
    # On the safe side of any method that the standard permits, it is safe whichever was meant.
    if "conservative" in effects:
        return "conservative"
    return effects[0] if len(set(effects)) == 1 else None


def _reference(slot: Slot) -> Reference:
    return Reference(slot[1], slot[0].item.at)
