"""A rule orders words through a table of their ranks. A calculation compares the words themselves."""

from __future__ import annotations

from itertools import pairwise

from checker.engine.evaluation import Node
from checker.explain.substitution import evaluate
from checker.language.tree import Compare, Constant, Logic, Ref, TableLookup, Tree


def without_ranks(formula: Tree, substitution: Tree, node: Node) -> tuple[Tree, Tree]:
    """`rank(a) >= rank(b)` and `2 >= 4` become `a >= b` and `"B" >= "D"`."""
    match formula, substitution:
        case Logic(word, parts), Logic(_, numbers) if len(parts) == len(numbers):
            parts, numbers = zip(
                *(without_ranks(*each, node) for each in zip(parts, numbers, strict=True)), strict=True
            )
            return Logic(word, parts), Logic(word, numbers)
        case Compare(sign, TableLookup(table, column, [Ref() as one]), TableLookup(_, _, [Ref() as other]) as right), _:
            words = [evaluate(each, (node,), {}) for each in (one, other)]
            is_ranked = right == TableLookup(table, column, (other,)) and _keeps_order(right, one, other, node)
            if is_ranked and all(isinstance(word, str) for word in words):
                return Compare(sign, one, other), Compare(sign, *map(Constant, words))
    return formula, substitution


def _keeps_order(lookup: TableLookup, one: Ref, other: Ref, node: Node) -> bool:
    """Whether the table only counts off the choices as they are listed, so that its numbers say nothing more."""
    chosen = node.evaluation.plan.chosen
    for choices in (chosen[each.quantity].definition.choices for each in (one, other)):
        ranks = [evaluate(TableLookup(lookup.table, lookup.column, (Constant(each),)), (node,), {}) for each in choices]
        if not ranks or not all(isinstance(each, float) for each in ranks):
            return False
        if any(later - earlier != 1 for earlier, later in pairwise(ranks)):
            return False
    return True
