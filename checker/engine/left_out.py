"""Which keys a case would have to write for a check to apply."""

from __future__ import annotations

from collections.abc import Iterator

from checker.engine.evaluation import Node, follow
from checker.engine.governing import branch_taken
from checker.language.model import Branch, Variant
from checker.language.runtime import attempt
from checker.language.tree import Given, Logic, Not, NoValue, Ref, Tree, trees_of, walk
from checker.language.unknown import Unknown


def keys_left_out(node: Node, rule: str) -> tuple[str, ...]:
    """For a check that does not apply to the item. Empty if that is for a reason other than an absent key."""
    variant = node.evaluation.plan.chosen[node.item.scope, rule].variant
    assert variant is not None
    outcome = attempt(node.evaluation.plan.function((node.item.scope, rule)), node)
    branch = None if isinstance(outcome, Unknown) else variant.branches[outcome[0]]
    return tuple(dict.fromkeys(_behind(node, variant, branch)))


def _behind(node: Node, variant: Variant, branch: Branch | None) -> Iterator[str]:
    """The absent keys that led to this branch, or that keep a quantity which it reads from applying."""
    if branch is not None and isinstance(branch.body, NoValue):
        if branch.when is not None:
            yield from _absent(node, branch.when, True)
        for earlier in variant.branches[: variant.branches.index(branch)]:
            if earlier.when is not None and not isinstance(earlier.body, NoValue):
                yield from _absent(node, earlier.when, False)
        return
    for tree in [branch.body] if branch else trees_of(variant):
        for part in walk(tree):
            if found := _computed(node, part):
                owner, name, inner = found
                if isinstance(owner[name], Unknown) and not owner[name].applicable:
                    yield from _behind(owner, inner, branch_taken(owner, name, inner))


def _absent(node: Node, condition: Tree, truth: bool) -> Iterator[str]:
    """The keys whose absence helps the condition to have this truth."""
    match condition:
        case Given(path, store, key, written):
            owner = follow((node,), path)
            if not truth and store != "reported" and owner and key not in getattr(owner.item, store):
                yield written
        case Not(operand):
            yield from _absent(node, operand, not truth)
        case Logic(_, operands):
            for operand in operands:
                yield from _absent(node, operand, truth)
        case Ref() if found := _computed(node, condition):
            owner, name, variant = found
            if owner[name] is truth:
                yield from _absent(owner, branch_taken(owner, name, variant).body, truth)


def _computed(node: Node, tree: Tree) -> tuple[Node, str, Variant] | None:
    """The quantity that the tree names, if it has been worked out by its formula."""
    if not isinstance(tree, Ref) or tree.path.frame != 0:
        return None
    owner, name = follow((node,), tree.path), tree.name
    if owner is None or name not in owner or name in owner.item.values:
        return None
    variant = node.evaluation.plan.chosen[tree.scope, name].variant
    return variant and (owner, name, variant)
