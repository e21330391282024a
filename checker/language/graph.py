"""What depends on what: cycles, the order of evaluation, and the reach of amendments."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import reduce
from graphlib import CycleError, TopologicalSorter
from operator import or_
from typing import NamedTuple

from checker.errors import refusal
from checker.language.model import HAS_ALTERNATIVES, Definition, RuleSet, Variant
from checker.language.tree import (
    Aggregate,
    BuiltIn,
    Call,
    Path,
    QuantityKey,
    Read,
    Ref,
    Reported,
    Solve,
    TableLookup,
    Tree,
    Way,
    children,
    definition_used,
    trees_of,
    walk,
)

# These keep evaluation within Python's stack. A name takes some frames of it, and so does each of these around it.
MAX_CHAIN, MAX_FRAMES = 120, 700
_FRAMES: dict[type | str, int] = {Ref: 3, Call: 3, Aggregate: 7, Solve: 2, "first": 2, "applies": 2, "known": 2}
# Functions are not cached, so nested calls, loops and solves multiply. These are the usual steps of a loop and a solve.
MAX_WORK, _LOOP_WORK, _SOLVE_WORK = 2_000_000, 10, 15

Cost = tuple[int, int]  # of an evaluation: its steps, and the most frames that it has on the stack


class Links(NamedTuple):
    ancestry: int  # a bit for each definition that it depends on in any edition, and the highest for itself
    reads: list[tuple[Read, ...]]  # for each variant, the quantities that any of its branches can use


def link(rules: RuleSet) -> dict[QuantityKey, Links]:
    """Sets every variant's tables, and every definition's rank, amended_by, standards and used_by."""
    definitions = {
        (section.path, name): definition._replace(
            variants=tuple(_with_tables(variant, rules) for variant in definition.variants)
        )
        for section in rules.sections.values()
        for name, definition in (*section.definitions.items(), *section.checks.items())
    }
    reads = {key: _reads_of(definition, rules) for key, definition in definitions.items()}
    uses = {key: dict.fromkeys(_uses(definition, reads[key])) for key, definition in definitions.items()}
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        chain = " -> ".join(name for _, name in cycle)
        culprit = next((key for key in cycle if definitions[key].variants[0].amendment), cycle[0])
        raise refusal(
            definitions[culprit].variants[0].place, f"these depend on each other: {chain}", "break the cycle"
        ) from None
    known: dict[QuantityKey, Cost] = {}
    links: dict[QuantityKey, Links] = {}
    for position, key in enumerate(order, 1):
        definition, used = definitions[key], [definitions[other] for other in uses[key]]
        rank = 1 + max((other.rank for other in used), default=0)
        costs = [[_cost(tree, known) for tree in trees_of(variant)] for variant in definition.variants]
        work = max((sum(steps for steps, _ in each) for each in costs), default=0)
        frames = max((deepest for each in costs for _, deepest in each), default=0)
        known[key] = work, frames
        if rank > MAX_CHAIN or frames > MAX_FRAMES or work > MAX_WORK:
            raise refusal(definition.place, f"{definition.name} rests on too many nested steps", "simplify the rule")
        amendments = [*_amendments(definition, rules), *(each for other in used for each in other.amended_by)]
        standards = {definition.standard, *(each for other in used for each in other.standards)} - {""}
        definitions[key] = definition._replace(
            rank=rank, amended_by=tuple(dict.fromkeys(amendments)), standards=tuple(sorted(standards))
        )
        own_bits = 1 << position | (HAS_ALTERNATIVES if definition.auditing.alternatives else 0)
        links[key] = Links(reduce(or_, (links[other].ancestry for other in uses[key]), own_bits), reads[key])
    used_by: dict[QuantityKey, set[str]] = {key: set() for key in order}
    for key in reversed(order):
        definition, section = definitions[key], rules.sections[key[0]]
        for other in uses[key]:
            used_by[other].update([definition.name] if definition.role == "check" else used_by[key])
        if definition.role == "check":
            bodies = (branch.body for variant in definition.variants for branch in variant.branches)
            parts = (part for body in bodies for part in walk(body))
            definition = definition._replace(compares_reported=any(isinstance(part, Reported) for part in parts))
        if definition.entry:
            definition = definition._replace(used_by=tuple(sorted(used_by[key])))
        (section.checks if definition.role == "check" else section.definitions)[definition.name] = definition
    return links


def _reads_of(definition: Definition, rules: RuleSet) -> list[tuple[Read, ...]]:
    trees = ((*trees_of(variant), *definition.auditing.alternatives) for variant in definition.variants)
    return [tuple(dict.fromkeys(_reads(each, (), rules))) for each in trees]


def _with_tables(variant: Variant, rules: RuleSet) -> Variant:
    parts = [part for tree in trees_of(variant) for part in walk(tree) if isinstance(part, TableLookup | Aggregate)]
    tables = (
        part.table if isinstance(part, TableLookup) else rules.sections[part.loop.scope].rows_of for part in parts
    )
    return variant._replace(tables=tuple(dict.fromkeys(filter(None, tables))))


def _reads(trees: Iterable[Tree], loops: tuple[tuple[Way, str], ...], rules: RuleSet) -> Iterator[Read]:
    for tree in trees:
        inside = (*loops, (_way(tree.loop.path), tree.loop.key)) if isinstance(tree, Aggregate) else loops
        if reference := definition_used(tree):
            yield loops, _way(reference.path), reference.quantity
        elif isinstance(tree, Aggregate) and (where := rules.sections[tree.loop.scope].where):
            yield inside, (tree.loop.frame, ()), (tree.loop.scope, where)
        yield from _reads(children(tree), inside, rules)


def _way(path: Path) -> Way:
    return path.frame, path.steps


def _uses(definition: Definition, reads: list[tuple[Read, ...]]) -> Iterator[QuantityKey]:
    for variant, of_variant in zip(definition.variants, reads, strict=True):
        yield from (quantity for _, _, quantity in of_variant)
        for branch in variant.branches:
            for citation in branch.citations.values():
                if citation.follows:
                    yield citation.follows.quantity


def _cost(tree: Tree, known: dict[QuantityKey, Cost]) -> Cost:
    called, deepest = known[reference.quantity] if (reference := definition_used(tree)) else (0, 0)
    inner = 0
    for child in children(tree):
        steps, frames = _cost(child, known)
        inner, deepest = inner + steps, max(deepest, frames)
    repeats = _LOOP_WORK if isinstance(tree, Aggregate) else _SOLVE_WORK if isinstance(tree, Solve) else 1
    work = 1 + (called if isinstance(tree, Call) else 0) + inner * repeats
    return work, deepest + _FRAMES.get(tree.name if isinstance(tree, BuiltIn) else type(tree), 0)


def _amendments(definition: Definition, rules: RuleSet) -> Iterator[tuple[str, tuple[str, ...]]]:
    tables = [table for variant in definition.variants for table in variant.tables]
    if rows_of := rules.sections[definition.scope].rows_of:
        tables.append(rows_of)
    for variant in definition.variants:
        if variant.amendment:
            yield variant.amendment, variant.editions
    for rows in (rows for table in tables for rows in rules.tables[table].variants):
        if rows.amendment:
            yield rows.amendment, rows.editions
