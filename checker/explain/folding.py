"""A rule's formula as it stands for one item, with the rule's own plumbing folded away.

What comes out is an ordinary tree with the same value, so it is substituted and checked like any other formula.
"""

from __future__ import annotations

from typing import Any

from checker.engine.dependencies import loop_items
from checker.engine.evaluation import Node, follow
from checker.engine.governing import branch_origin
from checker.explain.conditions import branch_and_facts
from checker.explain.facts import Facts
from checker.explain.moving import can_move, moved
from checker.explain.plumbing import Written, agree, is_folded, may_be_folded, unchanged, vanishes
from checker.explain.simplification import ZERO, asks_what_is_there, simplified, tidied
from checker.explain.substitution import Amount, Variables, applies, evaluate, literal
from checker.language.model import Definition
from checker.language.tree import (
    OWN_ITEM,
    TRUE,
    Aggregate,
    BuiltIn,
    Call,
    Conditional,
    Constant,
    Extreme,
    Given,
    Logic,
    Not,
    NoValue,
    Ref,
    Solve,
    Tree,
    Uncovered,
    children,
    map_children,
    walk,
)
from checker.language.unknown import Unknown
from checker.units import UNITS

_MOST_ITEMS = 60  # of a list whose term is folded for each of them
_DEEPEST = 30  # quantities folded into one another, well within Python's limit on recursion
_FIGURES = 6


class Folder:
    def __init__(self) -> None:
        self.facts = Facts(self)
        self._written: dict[tuple[object, ...], Written] = {}
        self._depth = 0

    def written(self, node: Node, name: str, variables: Variables) -> Written:
        """For a quantity, a function or a check that has a formula."""
        key = node, name, *variables.values()
        if key not in self._written:
            self._depth += 1
            self._written[key] = self._write(node, name, variables)
            self._depth -= 1
        return self._written[key]

    def _write(self, node: Node, name: str, variables: Variables) -> Written:
        chosen = node.evaluation.plan.chosen[node.item.scope, name]
        assert chosen.variant is not None
        branch, conditions = branch_and_facts(chosen.variant, node, variables, thorough=False)
        if branch is None:
            return Written(None, conditions)
        facts = self.facts.telling(conditions, node, variables)
        if isinstance(branch.body, NoValue | Uncovered):
            return Written(branch, facts)
        bounds = (*chosen.variant.at_most, *chosen.variant.at_least) if branch.bounded else ()
        is_bounded = any(applies(evaluate(each, (node,), {})) for each in bounds)
        body, clause = self.tree(branch.body, (node,), variables, facts), branch_origin(node, chosen, branch)[0]
        while (source := self._source(chosen.definition, body, node, variables, facts)) and source.branch:
            body, facts = self.tree(source.branch.body, (node,), variables, facts), [*facts, *source.facts]
            clause = clause or source.clause
        if not agree(*(evaluate(each, (node,), variables) for each in (body, branch.body))):
            body = branch.body
        return Written(branch._replace(body=body), self.facts.tightest(facts, body), clause, is_bounded)

    def _source(
        self, user: Definition, body: Tree, node: Node, variables: Variables, facts: list[Tree]
    ) -> Written | None:
        """The working that takes the place of a formula which is one call, or one name such as `Pn_flexural` for Pn."""
        if not isinstance(body, Ref | Call) or any(body in walk(fact) for fact in facts):
            return None
        used = self.used(body, (node,), variables)
        if used is None or used[1].is_bounded:
            return None
        definition, written = used
        is_a_form = definition.name.startswith(f"{user.name}_") or definition.is_folded
        is_number = definition.type in ("number", "integer")
        is_the_test = user.role == "check" and definition.type == "boolean"
        return written if isinstance(body, Call) or (is_a_form and is_number) or is_the_test else None

    def used(
        self, tree: Ref | Call, frames: tuple[Node, ...], variables: Variables
    ) -> tuple[Definition, Written] | None:
        """What is named or called, with its working as read from `frames`; None if it must stay a name."""
        reference = tree if isinstance(tree, Ref) else tree.function
        owner, name = follow(frames, reference.path), reference.name
        definition, variant, _ = frames[0].evaluation.plan.chosen[reference.quantity]
        if owner is None or variant is None or definition.role == "input":
            return None
        if definition.is_design_value or definition.is_stated or self._depth > _DEEPEST:
            return None
        values = [evaluate(each, frames, variables) for each in (tree, *children(tree))]
        if name in owner.item.values or name in owner.item.reported or any(isinstance(v, Unknown) for v in values):
            return None
        arguments = {
            key: Amount(value, unit if unit in UNITS else "")
            for (key, unit), value in zip(definition.args, values[1:], strict=True)
        }
        written = self.written(owner, name, arguments)
        if written.branch is None or not agree(evaluate(written.branch.body, (owner,), arguments), values[0]):
            return None  # a bound governs
        stays_here = reference.path == OWN_ITEM and all(map(can_move, children(tree)))
        if not (stays_here or can_move(written.branch.body)):
            return None
        trees = dict(zip(arguments, children(tree), strict=True))
        facts = [moved(fact, reference, trees) for fact in written.facts if can_move(fact)]
        branch = written.branch._replace(body=moved(written.branch.body, reference, trees))
        return definition, written._replace(branch=branch, facts=facts)

    def tree(self, tree: Tree, frames: tuple[Node, ...], variables: Variables, facts: list[Tree]) -> Tree:
        """The tree, folded. The conditions on which a folded quantity's formula was chosen are added to `facts`."""

        def inner(child: Tree) -> Tree:
            return self.tree(child, frames, variables, facts)

        def value_of(part: Tree) -> Any:
            return evaluate(part, frames, variables)

        match tree:
            case Ref():
                return self._in_place_of(tree, frames, variables, facts)
            case Call(function, arguments):
                return self._in_place_of(Call(function, tuple(map(inner, arguments))), frames, variables, facts)
            case Extreme(operation, members):
                members = tuple(each for each in members if applies(value_of(each))) or members
                return inner(members[0]) if len(members) == 1 else Extreme(operation, members)
            case BuiltIn("first", options):
                return inner(next((each for each in options if applies(value_of(each))), options[-1]))
            case Conditional(condition, then, otherwise) if isinstance(holds := value_of(condition), bool):
                return inner(then if holds else otherwise)
            case Given() | BuiltIn("applies" | "known") if isinstance(holds := value_of(tree), bool):
                return Constant(holds)
            case Not(operand) if asks_what_is_there(operand) and isinstance(holds := value_of(tree), bool):
                return Constant(holds)
            case Logic(operator, operands) if isinstance(holds := value_of(tree), bool):
                settling = [each for each in operands if value_of(each) is holds is (operator == "or")]
                kept = [each for each in map(inner, settling[:1] or operands) if not isinstance(each, Constant)]
                return Logic(operator, tuple(kept)) if len(kept) > 1 else kept[0] if kept else Constant(holds)
            case Aggregate():
                return self._over_a_list(tree, frames, variables)
            case Solve():
                return self._names_only(tree, frames)
        return simplified(map_children(tree, inner), value_of, lambda part: vanishes(part, frames, variables))

    def _in_place_of(self, tree: Ref | Call, frames: tuple[Node, ...], variables: Variables, facts: list[Tree]) -> Tree:
        plan = frames[0].evaluation.plan
        if isinstance(tree, Ref) and (column := plan.chosen[tree.quantity].definition).role == "column":
            value = evaluate(tree, frames, variables)
            return literal(Amount(value, column.unit), "us", _FIGURES) if isinstance(value, float) else tree
        definition, variant, _ = plan.chosen[(tree if isinstance(tree, Ref) else tree.function).quantity]
        is_in_a_row = bool(plan.rules.sections[definition.scope].rows_of)
        if variant is None or not (is_in_a_row or may_be_folded(definition, variant)):
            return tree
        used = self.used(tree, frames, variables)
        if used and definition.is_bookkeeping and (same := unchanged(tree, used[1], frames, variables)):
            return same
        if used is None or not is_folded(*used, is_in_a_row):
            return tree
        assert used[1].branch is not None
        facts += used[1].facts
        body = used[1].branch.body
        return self.tree(body, frames, variables, facts) if isinstance(tree, Call) else body

    def _over_a_list(self, tree: Aggregate, frames: tuple[Node, ...], variables: Variables) -> Tree:
        """A term is folded where it comes out the same for every item."""
        items = loop_items(tree.loop, frames)
        if isinstance(items, Unknown) or len(items) > _MOST_ITEMS:
            return tree
        counted = [each for each in items if evaluate(tree.where, (*frames, each), variables) is True]
        if not counted and tree.loop.operation == "sum" and agree(evaluate(tree, frames, variables), 0.0):
            return ZERO
        terms = []
        for term in tree.terms:
            forms = {self.tree(term, (*frames, each), variables, []) for each in counted}
            terms.append(forms.pop() if len(forms) == 1 else tidied(self._names_only(term, frames)))
        return Aggregate(tree.loop, TRUE if len(counted) == len(items) else tree.where, tuple(terms))

    def _names_only(self, tree: Tree, frames: tuple[Node, ...]) -> Tree:
        """For a tree that is evaluated many times: only the names whose value stays the same are folded."""
        if isinstance(tree, Ref):
            return self._in_place_of(tree, frames, {}, []) if tree.path.frame < len(frames) else tree
        if isinstance(tree, BuiltIn) and tree.name in ("applies", "known"):
            return tree
        return map_children(tree, lambda child: self._names_only(child, frames))
