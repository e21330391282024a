"""Reported numbers against the right ones, and against their own formulas fed the report's earlier numbers."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from checker.audit.readings import GrowingReading, NearestPrinted, Reading, methods
from checker.audit.rounded_inputs import leeway
from checker.case.model import Item
from checker.engine.dependencies import Slot, by_quantity, key_of, value_in
from checker.engine.evaluation import Evaluation, Node
from checker.engine.result import WRONG
from checker.engine.tolerance import agrees, distance, is_near, reproduces
from checker.engine.variation import Variation
from checker.language.model import Definition
from checker.language.tree import QuantityKey
from checker.language.unknown import Unknown, Value

# The most that rounding earlier numbers may move a result before that counts as an error of its own.
ROUNDING_DRIFT = 0.05
BY_ROUNDED_INPUTS = "within the rounding of the printed inputs"
_HIGHEST_POWER = 2  # a rounded number that is squared moves the result twice as far
_MOST_METHOD_MIXES = 8
_NO_DIFFERENCE = 1e-9


Values = dict[tuple[Item, str], Value]


class Judgement(NamedTuple):
    status: str
    used: Value  # the unrounded value that the report most likely went on with
    method: Value | None = None  # its value by the permitted methods that the report chose, if those are other ones
    carried_from: Slot | None = None
    roots: tuple[Slot, ...] = ()
    cause: str = ""
    note: str = ""


class RootCauses:
    """Goes through the printed numbers in order of dependence, keeping four readings of those before."""

    def __init__(self, evaluation: Evaluation, printed: dict[QuantityKey, list[Slot]]) -> None:
        plan = evaluation.plan
        self.plan = plan
        self.chosen = plan.chosen
        self.printed = printed
        self.nearest_printed = NearestPrinted(plan, frozenset(printed))
        self.judgements: dict[Slot, Judgement] = {}
        self.causes: dict[QuantityKey, dict[Slot, str]] = {}
        self.hidden: dict[Slot, tuple[Slot, ...]] = {}  # for a number that matches, the wrong ones that went into it
        self.meant: dict[Slot, Value] = {}  # for a mismatch that nothing is carried from, its formula's value
        self.sound = GrowingReading(evaluation)  # with no errors, by the report's choice of permitted methods
        self.sound_rounded = GrowingReading(evaluation)  # the same, rounded as the report prints them
        self.used = GrowingReading(evaluation)  # errors included, unrounded
        self.as_printed = GrowingReading(evaluation)
        # The bits of the quantities that are wrong somewhere, and of those found by another permitted method.
        self.wrong = self.otherwise_found = 0
        self.order = sorted(printed, key=lambda key: (self.chosen[key].definition.rank, key))
        for key in self.order:
            self.go_through(printed[key], self.chosen[key].definition)

    def go_through(self, slots: list[Slot], definition: Definition) -> None:
        found = {slot: self.classify(slot, definition) for slot in slots}
        for slot, judgement in found.items():
            sound = self.sound_value(slot) if judgement.method is None else judgement.method
            self.sound.settle(slot, sound)
            printed = judgement.used if judgement.status == "incomplete" else slot[0].item.reported[slot[1]].value
            self.sound_rounded.settle(slot, printed if judgement.status == "match" else sound)
            self.used.settle(slot, judgement.used)
            self.as_printed.settle(slot, printed)
        self.judgements.update(found)
        if any(judgement.status in WRONG for judgement in found.values()):
            self.wrong |= self.plan.bit((definition.scope, definition.name))
        if any(judgement.method is not None for judgement in found.values()):
            self.otherwise_found |= self.plan.bit((definition.scope, definition.name))

    def likely_cause(self, slot: Slot) -> str:
        """Of a mismatch. It is sought for all the items of the quantity at once, since they may share it."""
        from checker.audit.causes import likely_causes

        key = key_of(slot)
        if key not in self.causes:
            judged = ((each, self.judgements[each]) for each in self.printed[key])
            unexplained = [each for each, judgement in judged if judgement.status == "mismatch" and not judgement.cause]
            earlier = [each for before in self.order[: self.order.index(key)] for each in self.printed[before]]
            self.causes[key] = dict(
                likely_causes(unexplained, (self.used.only(earlier), self.as_printed.only(earlier)))
            )
        return self.causes[key].get(slot, "")

    def rests_on(self, slot: Slot, bits: int) -> bool:
        return bool(self.plan.recipes[slot[0].item.scope, slot[1]].ancestry & bits)

    def classify(self, slot: Slot, definition: Definition) -> Judgement:
        node, name = slot
        stated, right = node.item.reported[name], node[name]
        if isinstance(right, Unknown) or isinstance(stated.times, Unknown):
            return Judgement("incomplete", right)

        def follows(reading: Reading, changes: Values | None = None) -> Value | None:
            for _, value in methods(reading.node(node.item, changes), name):
                if agrees(stated, value, definition):
                    return value
            return None

        for title, permitted in methods(node, name):
            if agrees(stated, permitted, definition):
                # An error too small to show here may still be behind it, and grow again later.
                deviates = self.rests_on(slot, self.wrong | self.otherwise_found)
                used = follows(self.used) if deviates else None
                note = title and f"by a permitted alternative: {title}"
                return Judgement("match", permitted if used is None else used, permitted if title else None, note=note)
        suspects = self.suspects(slot)
        for titles, mix in self.method_mixes(slot):
            is_own_method = mix or self.rests_on(slot, self.otherwise_found)
            if is_own_method and (value := follows(self.sound, mix)) is not None and self.allows(mix, node):
                note = f"follows from a permitted alternative used earlier{titles and f': {titles}'}"
                return Judgement("match", value, value, note=note)
            sound = self.sound.node(node.item, mix)[name] if is_own_method else right
            is_close = distance(stated.value, sound) <= ROUNDING_DRIFT
            if is_close and (value := follows(self.sound_rounded, mix)) is not None and self.allows(mix, node):
                return Judgement("match", value, note="follows from earlier numbers as they are rounded")
            for reading in (self.used, self.as_printed) if suspects else ():
                if (value := follows(reading, mix)) is not None and self.allows(mix, node):
                    return self.carried(slot, value, suspects, reading, mix)
        if suspects and (
            carried := self.carried_within_rounding(slot, suspects) or self.carried_past_a_misprint(slot, suspects)
        ):
            return carried
        if isinstance(right, float) and isinstance(stated.value, float) and is_near(stated.value, right):
            low, high = leeway(slot, self.sound)
            if agrees(stated, nearest := min(max(stated.value, low), high), definition):
                return Judgement("match", nearest, note=BY_ROUNDED_INPUTS)
        self.meant[slot] = self.used.node(node.item)[name]
        is_coarse = self.is_within_their_rounding(slot) and follows(self.sound_rounded) is not None
        cause = "earlier numbers were rounded too coarsely" if is_coarse else ""
        return Judgement("mismatch", stated.value, cause=cause)

    def is_within_their_rounding(self, slot: Slot) -> bool:
        """Whether the earlier numbers were rounded by enough to account for the whole error."""
        node, name = slot
        moved = sum(
            max(distance(self.sound_rounded.of(each), self.sound.of(each)) for each in slots)
            for slots in by_quantity(self.nearest_printed.printed(slot))
        )
        return distance(node.item.reported[name].value, node[name]) <= _HIGHEST_POWER * moved

    def method_mixes(self, slot: Slot) -> Iterator[tuple[str, Values]]:
        """Each way of choosing among the permitted methods of unprinted steps, with their titles; first the usual."""
        yield "", {}
        choices: list[dict[str, Values]] = []
        for slots in by_quantity(self.nearest_printed.choices(slot)):
            choices.append({"": {}})
            for node, name in slots:
                for title, value in methods(node, name)[1:]:
                    if not isinstance(value, Unknown):
                        choices[-1].setdefault(title, {})[node.item, name] = value
        for titles in islice(product(*choices), 1, _MOST_METHOD_MIXES):
            options = (options[title] for options, title in zip(choices, titles, strict=True))
            yield "; ".join(filter(None, titles)), {key: value for each in options for key, value in each.items()}

    def allows(self, mix: Values, node: Node) -> bool:
        """Not if another number of the topic is right without these methods and would be wrong with them."""
        if not mix:
            return True
        evaluation = Variation(self.sound.evaluation.original, mix)
        for key, slots in self.printed.items():
            definition = self.chosen[key].definition
            for other, name in slots if key[0].partition(".")[0] == node.item.scope.partition(".")[0] else ():
                stated = other.item.reported[name]
                if agrees(stated, other[name], definition):
                    options = methods(evaluation.node(other.item), name)
                    if not any(agrees(stated, value, definition) for _, value in options):
                        return False
        return True

    def sound_value(self, slot: Slot) -> Value:
        node = self.sound.node(slot[0].item) if self.rests_on(slot, self.otherwise_found) else slot[0]
        value: Value = node[slot[1]]
        return value

    def suspects(self, slot: Slot) -> list[list[Slot]]:
        """The nearest printed numbers that are wrong, or that pass on an earlier error, by quantity."""
        return by_quantity(each for each in self.nearest_printed.printed(slot) if self.wrong_behind(each))

    def wrong_behind(self, slot: Slot) -> tuple[Slot, ...]:
        judgement = self.judgements[slot]
        if judgement.status in WRONG:
            return (slot,)
        if slot not in self.hidden:
            deviates = distance(judgement.used, self.sound.of(slot)) > _NO_DIFFERENCE
            earlier = self.nearest_printed.printed(slot) if deviates else ()
            self.hidden[slot] = tuple(dict.fromkeys(wrong for each in earlier for wrong in self.wrong_behind(each)))
        return self.hidden[slot]

    def carried_within_rounding(self, slot: Slot, suspects: list[list[Slot]]) -> Judgement | None:
        """Of a number where an error starts, only the printed digits are known; the report went on with more."""
        item, name = slot[0].item, slot[1]
        stated, definition = item.reported[name], self.chosen[item.scope, name].definition
        is_close = distance(stated.value, self.used.node(item)[name]) <= 2 * ROUNDING_DRIFT
        for slots in suspects if is_close else ():
            vague = [each for each in slots if self.used.of(each) is each[0].item.reported[each[1]].value]
            ends = [self.used.node(item, _nudged(vague, way))[name] for way in (-1, 1)] if vague else []
            if ends and all(isinstance(end, float) for end in (*ends, stated.value)):
                nearest = min(max(stated.value, min(ends)), max(ends))
                if agrees(stated, nearest, definition) and distance(*ends) <= 2 * ROUNDING_DRIFT:
                    return self.carried(slot, nearest, suspects, self.used, {})
        return None

    def carried_past_a_misprint(self, slot: Slot, suspects: list[list[Slot]]) -> Judgement | None:
        """A number may be printed wrongly and yet used rightly, so that only the other errors are carried."""
        item, name = slot[0].item, slot[1]
        for slots in suspects:
            misprints = [each for each in slots if each in self.meant]
            mended = {(each[0].item, each[1]): self.meant[each] for each in misprints}
            value = self.used.node(item, mended)[name] if mended else None
            if value is not None and reproduces(item.reported[name], value, self.chosen[item.scope, name].definition):
                others = [each for each in suspects if each is not slots] or self.suspects(misprints[0])
                return self.carried(slot, value, others, self.used, mended) if others else None
        return None

    def carried(
        self, slot: Slot, value: Value, suspects: list[list[Slot]], reading: Reading, changes: Values
    ) -> Judgement:
        """Blames the suspects whose correction would move the result, the weightiest first."""
        item, name = slot[0].item, slot[1]
        if len(suspects) > 1:
            weighed = []
            for slots in suspects:
                corrected = changes | {(each[0].item, each[1]): self.sound.of(each) for each in slots}
                weighed.append((distance(reading.node(item, corrected)[name], value), slots))
            weighed.sort(key=lambda entry: -entry[0])
            # If none matters alone, they do together, as when each leads to the same floor.
            suspects = [slots for weight, slots in weighed if weight > _NO_DIFFERENCE] or suspects
        nearest = suspects[0][0]
        if len(suspects[0]) > 1:
            nearest = max(
                suspects[0], key=lambda each: (each[0] is slot[0], distance(value_in(each), reading.of(each)))
            )
        wrong = [each for slots in ([nearest], *suspects) for suspect in slots for each in self.wrong_behind(suspect)]
        roots = dict.fromkeys(root for each in wrong for root in self.judgements[each].roots or (each,))
        self.meant.pop(wrong[0], None)
        return Judgement("carried", value, carried_from=wrong[0], roots=tuple(roots))


def _nudged(slots: list[Slot], way: int) -> Values:
    stated = (((node.item, name), node.item.reported[name]) for node, name in slots)
    return {key: each.value + way * each.rounding for key, each in stated if isinstance(each.value, float)}
