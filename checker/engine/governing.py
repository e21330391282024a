"""Which clause a value comes from, and which bound or limit state governs it."""

from __future__ import annotations

from checker.engine.evaluation import Node, follow
from checker.engine.plan import Chosen, Plan
from checker.language.clauses import clause_text
from checker.language.compiled import BOUND, BRANCH, CHOSEN
from checker.language.model import Branch, Definition, Variant
from checker.language.tree import Extreme, NoValue, Ref
from checker.language.unknown import Unknown

_NOTHING = ("", "")
_EITHER = ", or "


def branch_taken(node: Node, name: str, variant: Variant) -> Branch:
    """For a quantity that has been evaluated."""
    branch: Branch = variant.branches[node.get(BRANCH + name, 0)]
    return branch


def governing_reference(node: Node, name: str, variant: Variant) -> Ref | None:
    """The bound, or the member of a least_of or greatest_of, that gave an evaluated quantity its value."""
    state = node
    if BOUND + name in state:
        bound: Ref = (*variant.at_most, *variant.at_least)[state[BOUND + name]]
        return bound
    body = branch_taken(node, name, variant).body if CHOSEN + name in state else None
    member: Ref | None = body.members[state[CHOSEN + name]] if isinstance(body, Extreme) else None
    return member


def origin(node: Node, name: str) -> tuple[str, str]:
    """A quantity's clause, and the title of what governs it. A given value has neither."""
    chosen = node.evaluation.plan.chosen[node.item.scope, name]
    variant = chosen.variant
    if variant is None or name in node.item.values:
        return _NOTHING
    if node[name].__class__ is Unknown:
        return undecided_origin(node, chosen)
    return formula_origin(node, chosen)


def formula_origin(node: Node, chosen: Chosen) -> tuple[str, str]:
    """The same for a formula that has just given a value, even if the case gives another."""
    name, variant = chosen.definition.name, chosen.variant
    assert variant is not None
    reference = governing_reference(node, name, variant)
    if reference is None:
        return branch_origin(node, chosen, branch_taken(node, name, variant))
    clause, governs = _referenced_origin(node, reference)
    title = node.evaluation.plan.chosen[reference.quantity].definition.title
    return clause or branch_origin(node, chosen, branch_taken(node, name, variant))[0], governs or title


def branch_origin(node: Node, chosen: Chosen, branch: Branch) -> tuple[str, str]:
    citation = branch.citations.get(chosen.edition)
    if citation is None:
        return _NOTHING
    clause, governs = _referenced_origin(node, citation.follows) if citation.follows else _NOTHING
    label = "" if chosen.variant and chosen.variant.amendment else chosen.edition
    return clause or clause_text(node.evaluation.plan.rules, citation, label), governs


def undecided_origin(node: Node, chosen: Chosen) -> tuple[str, str]:
    """With no branch to go by: both clauses if there are two, or else that of the general case, which comes last."""
    branches = chosen.variant.branches if chosen.variant else ()
    answering = [each for each in branches if each.bounded and not isinstance(each.body, NoValue)] or branches[-1:]
    clauses = [
        branch_origin(node, chosen, each)[0]
        or (_referenced_origin(node, each.body.members[0])[0] if isinstance(each.body, Extreme) else "")
        for each in answering
    ]
    known = list(dict.fromkeys(filter(None, reversed(clauses))))
    is_pair = len(known) == 2 and not any(_EITHER in clause for clause in known)
    return _EITHER.join(known[::-1]) if is_pair else next(iter(known), ""), ""


def _referenced_origin(node: Node, reference: Ref) -> tuple[str, str]:
    owner = follow((node,), reference.path)
    return _NOTHING if owner is None else origin(owner, reference.name)


def with_amendments(clause: str, definition: Definition, plan: Plan) -> str:
    amendments = [
        citation
        for citation, editions in definition.amended_by
        if citation != clause and any(edition in editions for edition in plan.in_force)
    ]
    if not amendments:
        return clause
    listed = "; ".join(dict.fromkeys(amendments))
    return f"{clause}, as amended by {listed}" if clause else listed


def cited(node: Node, name: str) -> tuple[str, str]:
    """`origin`, with the amendments that the value depends on."""
    clause, governs = origin(node, name)
    if name in node.item.values:
        return clause, governs
    plan = node.evaluation.plan
    return with_amendments(clause, plan.chosen[node.item.scope, name].definition, plan), governs
