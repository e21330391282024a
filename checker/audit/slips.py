"""The slips that people make with a formula, found in the rules themselves, each with the value that it would give."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import NamedTuple

from checker.audit.mix_ups import Slip, look_alikes, service_level, swapped_operands, transposed_digits
from checker.audit.readings import Reading
from checker.engine.dependencies import Slot, key_of, slots_read
from checker.engine.evaluation import Evaluation, Node, Overrides, follow, nodes_in
from checker.engine.governing import branch_taken, governing_reference, origin
from checker.engine.plan import Plan
from checker.language.model import BUILDING, NUMERIC, Definition, Variant
from checker.language.printing import formula_text
from checker.language.runtime import attempt
from checker.language.tree import Arithmetic, Conditional, Number, QuantityKey, Ref, TableLookup, Tree, children
from checker.language.unknown import Unknown, Value, not_applicable
from checker.units import UNITS

# How many unprinted steps back a slip is looked for, and how many such steps at most.
_DEPTH, _MOST_STEPS = 3, 16
_INPUT_DEPTH = 8
# In a longer table several rows share a value, so none is named.
_MOST_NAMED_ROWS = 12
_LEFT_OUT = not_applicable("left out")
_INCHES_IN_A_FOOT = UNITS["ft"].factor / UNITS["in"].factor


class _Step(NamedTuple):
    nodes: list[Node]
    name: str
    variant: Variant
    body: Tree


class Slips:
    def __init__(self, slot: Slot, reading: Reading) -> None:
        self.item, self.name, self.reading = slot[0].item, slot[1], reading
        self.plan = reading.evaluation.plan
        self.node = reading.node(self.item)
        self.value: Value = self.node[self.name]
        self.definition = self.plan.chosen[key_of(slot)].definition
        self.follows_printed = False

    def by_kind(self) -> list[Iterator[Slip]]:
        """The most telling first. Only the first two can explain a wrong category."""
        kinds = [self.bounds_left_out(), self.other_editions()]
        if self.definition.type in NUMERIC:
            kinds += [
                self.unit_slips(),
                transposed_digits(self.item.reported[self.name], self.value),
                self.bounds_as_the_value(),
                self.parts_left_out(),
                self.other_rows(),
                self.factors_of_other_sections(),
                self.lengths_in_feet(),
                service_level(self.node, self.name),
                swapped_operands(self.node, self.name, self.trial),
                look_alikes(self.node, self.name, self.trial, self.reading),
            ]
        return kinds

    @cached_property
    def steps(self) -> list[_Step]:
        """The quantity itself, then those that it was worked out from and that the report does not print."""
        found: dict[QuantityKey, dict[Node, None]] = {}
        layer = [(self.node, self.name)]
        for depth in range(_DEPTH + 1):
            layer = [
                slot
                for slot in dict.fromkeys(layer)
                if _is_computed(*slot) and slot[0] not in found.get(key_of(slot), ())
            ]
            for slot in layer:
                found.setdefault(key_of(slot), {})[slot[0]] = None
            if depth == _DEPTH or len(found) >= _MOST_STEPS:
                break
            inputs = [each for slot in layer for each in slots_read(slot[0], self.plan.reads[key_of(slot)])]
            layer = [slot for slot in inputs if slot[1] not in slot[0].item.reported and slot[1] in slot[0]]
            self.follows_printed |= any(slot[1] in slot[0].item.reported for slot in inputs)
        steps = []
        for (scope, name), nodes in found.items():
            variant = self.plan.chosen[scope, name].variant
            if variant and not self.plan.rules.sections[scope].rows_of:
                steps.append(_Step(list(nodes), name, variant, branch_taken(next(iter(nodes)), name, variant).body))
        return steps[:_MOST_STEPS]

    def trial(self, changes: Overrides, plan: Plan | None = None) -> Value:
        value: Value = self.reading.node(self.item, changes, plan)[self.name]
        return value

    def replacing(self, step: _Step, reference: Ref, value: Value) -> Callable[[], Value]:
        def outcome() -> Value:
            owners = [follow((node,), reference.path) for node in step.nodes]
            return self.trial({(owner.item, reference.name): value for owner in owners if owner})

        return outcome

    def scaling(self, step: _Step, scale: float) -> Callable[[], Value]:
        return lambda: self.trial({(node.item, step.name): node[step.name] * scale for node in step.nodes})

    def described(self, step: _Step, reference: Ref) -> str:
        owner = follow((step.nodes[0],), reference.path)
        if owner and reference.name in owner.item.reported and self.plan.recipes[reference.quantity].code:
            attempt(self.plan.function(reference.quantity), owner)  # a printed number has taken no branch to cite
        clause = origin(owner, reference.name)[0] if owner else ""
        return f"{reference.name} ({clause})" if clause else reference.name

    def referred(self, reference: Ref) -> Definition:
        return self.plan.chosen[reference.quantity].definition

    def bounds_left_out(self) -> Iterator[Slip]:
        for step in self.steps:
            if bound := governing_reference(step.nodes[0], step.name, step.variant):
                yield f"{self.described(step, bound)} was left out", self.replacing(step, bound, _LEFT_OUT)

    def other_editions(self) -> Iterator[Slip]:
        rules = self.plan.rules
        kinds = [(step.nodes[0].item.scope, step.name) for step in self.steps]
        for standard, current in self.plan.editions.items():
            editions = rules.standards[standard].editions
            here = editions.index(current)
            # Habit comes from the editions before. A later one may define the report's earlier numbers differently.
            for edition in (*editions[:here][::-1], *(() if self.follows_printed else editions[here + 1 :])):
                plan = self.plan.with_edition(edition)
                if any(_differs(self.plan, edition, kind) for kind in kinds):
                    cause = f"it is the value under another edition, {rules.editions[edition].title}"
                    yield cause, partial(self.trial, {}, plan)

    def unit_slips(self) -> Iterator[Slip]:
        if not isinstance(value := self.value, float):
            return
        if length := UNITS[self.definition.unit].dimension[1]:
            scale = _INCHES_IN_A_FOOT ** (length if self.definition.unit[-1].isdigit() else 1)
            yield "feet were taken for inches", partial(float, value / scale)
            yield "inches were taken for feet", partial(float, value * scale)
        for scale in (10, 100, 1000):
            yield f"it is a power of ten off: {scale} times too large", partial(float, value * scale)
            yield f"it is a power of ten off: {scale} times too small", partial(float, value / scale)

    def bounds_as_the_value(self) -> Iterator[Slip]:
        for step in self.steps:
            for bound in (*step.variant.at_most, *step.variant.at_least) if len(step.nodes) == 1 else ():
                owner = follow((step.nodes[0],), bound.path)
                if owner and not isinstance(limit := owner[bound.name], Unknown):
                    cause = f"the limit {self.described(step, bound)} was used as {step.name}"
                    yield cause, partial(self.trial, {(step.nodes[0].item, step.name): limit})

    def parts_left_out(self) -> Iterator[Slip]:
        tried = set()
        for step in self.steps:
            is_unbounded = not governing_reference(step.nodes[0], step.name, step.variant)
            arms = (step.body.then, step.body.otherwise) if isinstance(step.body, Conditional) else (step.body,)
            factors = [each for arm in arms for each in _operands(arm, "*/")]
            is_product = sum(not isinstance(part, Number | Arithmetic) for part, _ in factors) > len(arms)
            for part, divides in factors:
                if is_product and isinstance(part, Ref) and not self.referred(part).unit and part.quantity not in tried:
                    tried.add(part.quantity)
                    yield f"the factor {part.name} was left out", self.replacing(step, part, 1.0)
                elif isinstance(part, Number) and part.value and not part.unit and is_unbounded:
                    scale = part.value if divides else 1 / part.value
                    yield f"the factor {formula_text(part)} in {step.name} was left out", self.scaling(step, scale)
            for part, _ in (each for whole in (step.body, *children(step.body)) for each in _operands(whole, "+-")):
                # A name inside a loop is one of the loop's own items, which no trial can replace.
                if isinstance(part, Ref) and not part.path.frame and part.quantity not in tried:
                    tried.add(part.quantity)
                    yield f"the term {part.name} was left out", self.replacing(step, part, 0.0)

    @cached_property
    def inputs(self) -> dict[Slot, bool]:
        """What it was worked out from, through unprinted steps, and whether each goes into a table on the way."""
        seen: dict[Slot, bool] = {(self.node, self.name): False}
        layer = list(seen)
        for _ in range(_INPUT_DEPTH):
            found: dict[Slot, bool] = {}
            for slot in layer:
                variant = self.plan.chosen[key_of(slot)].variant
                is_key = seen[slot] or bool(variant and variant.tables)
                for node, name in slots_read(slot[0], self.plan.reads[key_of(slot)]):
                    is_new = seen.get((node, name)) not in (True, is_key)
                    if is_new and name in node and name not in node.item.reported:
                        found[node, name] = is_key or found.get((node, name), False)
            seen |= found
            layer = [(node, name) for node, name in found if name not in node.item.values][:_MOST_STEPS]
        return {slot: keys for slot, keys in seen.items() if self.plan.chosen[key_of(slot)].definition.role == "input"}

    def other_rows(self) -> Iterator[Slip]:
        for node, name in (slot for slot, is_key in self.inputs.items() if is_key):
            rows = self.plan.chosen[node.item.scope, name].definition.choices
            is_named = len(rows) <= _MOST_NAMED_ROWS
            # In a long table some row fits almost any number worked out from it.
            for row in rows if is_named or self.definition.auditing.rounding == 0 else ():
                if (row == node[name]) is False:
                    cause = "it is another row of the table" + (f": the value for {name} {row}" if is_named else "")
                    yield cause, partial(self.trial, {(node.item, name): row})

    def lengths_in_feet(self) -> Iterator[Slip]:
        for name in (name for node, name in self.inputs if node is self.node):
            length = self.item.values.get(name)
            if isinstance(length, float) and self.plan.chosen[self.item.scope, name].definition.unit == "ft":
                changes = {(self.item, name): length / _INCHES_IN_A_FOOT}
                yield f"feet were taken for inches in {name}", partial(self.trial, changes)

    def factors_of_other_sections(self) -> Iterator[Slip]:
        """A tabulated factor taken from another section's table, which is entered by the same keys."""
        keys = self.table_keys(self.definition) if self.definition.auditing.rounding == 0 else None
        if not keys:
            return
        root, sections = next(iter(self.reading.evaluation.nodes.values())), self.plan.rules.sections
        for section in (sections[path] for path in sections[BUILDING].children.values()):
            for node in () if section.is_list else nodes_in(root, section):
                for name in section.names("exact"):
                    other = section.definitions[name]
                    if other.unit == self.definition.unit and self.table_keys(other) == keys:
                        yield f"it is the value of {name}, {other.title}", partial(_right_value, node, name)

    def table_keys(self, definition: Definition) -> list[str]:
        variant = self.plan.chosen[definition.scope, definition.name].variant
        body = variant.branches[-1].body if variant else None
        return [formula_text(key) for key in body.keys] if isinstance(body, TableLookup) else []


def _right_value(node: Node, name: str) -> Value:
    return Evaluation(node.evaluation.plan).value(node.item, name)


def _is_computed(node: Node, name: str) -> bool:
    return name not in node.item.values and isinstance(node[name], float | str)


def _differs(plan: Plan, edition: str, kind: QuantityKey) -> bool:
    if (edition, kind) not in plan.memo:
        plan.memo[edition, kind] = _provision(plan, kind) != _provision(plan.with_edition(edition), kind)
    return bool(plan.memo[edition, kind])


def _provision(plan: Plan, kind: QuantityKey) -> object:
    """Equal in two editions only if the quantity's own formula and tables are."""
    variant = plan.chosen[kind].variant
    return variant and (plan.recipes[kind].code, [id(plan.rows(table)) for table in variant.tables])


def _operands(tree: Tree, operators: str, inverted: bool = False) -> Iterator[tuple[Tree, bool]]:
    """The factors of a product or the terms of a sum, and whether each divides or is subtracted."""
    if isinstance(tree, Arithmetic) and tree.operator in tuple(operators):
        for side, flipped in ((tree.left, inverted), (tree.right, inverted != (tree.operator == operators[1]))):
            yield side, flipped
            yield from _operands(side, operators, flipped)
